"""The systems side by side."""

import re

from playwright.sync_api import expect

from sitegen.parts.texts import texts
from views.api import render
from views.markup import text_of
from views.request import Request


def compared(edition, problem, date):
    return render("compare", Request([("problem", problem), ("case", date), ("planet", "venus")], texts=texts(edition)))


def test_every_row_of_the_concordance_opens_with_each_of_its_passages(edition):
    for problem in edition.concordance:
        html = compared(edition, problem.key, "1277")
        assert html.count('class="compared"') == sum(map(len, problem.passages.values()))
        assert html.count('class="true-sky"') == sum(bool(each and problem.sky) for each in problem.passages.values())
        assert "gives no answer" not in html, problem.key


def test_all_three_are_tried_on_one_eclipse_and_miss_the_sky_by_minutes(edition):
    """The solar eclipse of 28 October 1277, which Yuan shi 53 computes by two of them."""
    html = compared(edition, "solar-contacts", "1277-10-28")
    errors = re.findall(r"Greatest solar eclipse ?1277-10-28 \d\d:\d\d ?1277-10-28 \d\d:\d\d ?(\S+) min", text_of(html))
    assert len(errors) == 3
    assert all(abs(int(each.replace("−", "-"))) < 120 for each in errors)


def test_a_row_opens_for_a_date_and_its_address_repeats_it(page, base):
    page.goto(f"{base}concordance/")
    page.get_by_role("link", name="The winter solstice", exact=True).click()
    result = page.locator("[data-result]")
    expect(result).to_have_attribute("data-state", "live")
    page.fill("[name=case]", "紹聖元年")
    page.press("[name=case]", "Enter")
    expect(result.locator("hgroup")).to_contain_text("1094-01-19")
    assert [each.count("1093-12-1") for each in result.locator(".answer").all_inner_texts()] == [1, 1, 1]
    columns = [each.bounding_box() for each in result.locator(".side-by-side > section").all()]
    assert columns[0]["x"] < columns[1]["x"] < columns[2]["x"]
    shown = result.text_content()
    page.reload()
    expect(result).to_have_attribute("data-state", "live")
    assert result.text_content() == shown
