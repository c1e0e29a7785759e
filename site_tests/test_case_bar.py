"""One case for a chapter."""

import json
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from sitegen.parts.case_bar import case_bar
from tuibu import Almanac, TuibuError
from tuibu.cases import eclipse_day
from tuibu.core.days import western_date
from tuibu.core.registry import procedures
from views.api import render
from views.markup import text_of
from views.request import Request

BAR = ".case-bar"
SHOWN = "[...document.querySelectorAll('.example [data-result]')].map((each) => each.dataset.query)"


def box(page, passage):
    return page.locator(f'[data-passage="{passage}"] .example')


def settled(page):
    """Every example's query, once the bar has spread its case."""
    expect(page.locator(f"{BAR} > [data-result]")).to_have_attribute("data-state", "live")
    return page.evaluate(SHOWN)


def set_date(page, date):
    page.fill(f"{BAR} [name=case]", date)
    page.press(f"{BAR} [name=case]", "Enter")
    return settled(page)


def chapter(name):
    return [each for each in procedures(name.split(".")[0]) if each.startswith(f"{name}.")]


def inputs_for(name, date, **more):
    return {key: each.link.inputs for key, each in case_bar(chapter(name), {"date": date, **more}, "").examples.items()}


def test_a_chapter_opens_on_one_case_or_on_one_solar_and_one_lunar(site, edition):
    for each in edition.chapters:
        html = (site / each.path / "index.html").read_text(encoding="utf-8")
        shown = [dict(parse_qsl(query.replace("&amp;", "&"))) for query in re.findall('data-query="(p=[^"]*)"', html)]
        assert sorted(one["p"] for one in shown) == sorted(chapter(each.id))
        assert len({one.get("variant") for one in shown}) <= 1
        assert len({one["day"] for one in shown if "day" in one}) <= 1
        months = {(one["year"], one["lunation"]) for one in shown if "lunation" in one}
        assert len(months) <= (2 if "clipse" in each.title else 1), each.id


@pytest.mark.parametrize(
    "date", ["至元十九年", "1282", "１２８２年", "至元十九年正月", "至元十九年正月初一", "10 February 1282"]
)
def test_a_reign_date_a_western_date_and_a_year_lead_to_the_same_month(date):
    new_moon = case_bar(["shoushi.3.22"], {"date": date}, "").examples["shoushi.3.22"].worked.result
    assert western_date(new_moon.jdn).iso == "1282-02-10"


@pytest.mark.parametrize("date", ["", "abc", "3001", "1282-02-30", "至元九十年", "1" * 5000])
def test_a_date_that_is_none_is_refused_beside_its_field(date):
    with pytest.raises(TuibuError) as refusal:
        inputs_for("shoushi.3", date)
    assert refusal.value.field == "case"


@pytest.mark.parametrize("year", ["-3000", "3000"])
def test_the_first_and_last_years_have_a_case_in_every_chapter(edition, year):
    for each in (each for each in edition.chapters if chapter(each.id)):
        assert inputs_for(each.id, year, **{name: each.case[name] for name in each.case.keys() & {"planet"}})


@pytest.mark.parametrize(("name", "year"), [("guantian.6", 1096), ("daming.6", 1200), ("shoushi.5", 1542)])
def test_stepping_visits_each_predicted_eclipse_in_turn(name, year):
    almanac, examples = Almanac(name.split(".")[0]), ("examples", " ".join(chapter(name)[:3]))
    days = [western_date(eclipse_day(each)).iso for each in (*almanac.eclipses(year), *almanac.eclipses(year + 1))]
    for before, day, after in zip(days, days[1:], days[2:], strict=False):
        html = render("case", Request([examples, ("case", day)]))
        neighbours = re.search('data-neighbours="([^"]*)"', html)[1].replace("&quot;", '"')
        assert json.loads(neighbours) == {"-1": before, "1": after}
        assert f"eclipse of {day}" in text_of(html)


def test_a_warning_stands_in_full_once_in_a_chapter_and_folded_in_its_examples(page, base):
    page.goto(f"{base}guantian/6/")
    warnings = page.locator(f"{BAR} .caution").all_inner_texts()
    assert warnings == list(dict.fromkeys(warnings))
    assert page.locator(".example .caution").count() == 0
    assert set(page.locator(".example .doubt p").all_text_contents()) == set(warnings) != set()


def test_the_bar_sets_every_example_and_its_address_repeats_them(page, base):
    page.goto(f"{base}shoushi/5/")
    shown = set_date(page, "嘉靖二十一年")
    expect(page.locator(f"{BAR} [data-announce]")).to_contain_text("eclipse of 1542-")
    page.select_option(f"{BAR} [name=variant]", "yuan")
    shown = settled(page)
    assert all("variant=yuan" in each and "year=1596" not in each for each in shown)
    first = page.input_value(f"{BAR} [name=case]")
    page.click(f"{BAR} >> text=Next eclipse")
    assert settled(page) != shown
    assert page.input_value(f"{BAR} [name=case]") > first
    page.click(f"{BAR} >> text=Previous eclipse")
    assert settled(page) == shown
    texts = page.locator(".example [data-result]").all_text_contents()
    page.reload()
    assert settled(page) == shown
    assert page.locator(".example [data-result]").all_text_contents() == texts

    page.fill(f"{BAR} [name=case]", "<img src=x>")
    page.press(f"{BAR} [name=case]", "Enter")
    expect(page.locator(f"{BAR} .error")).to_contain_text("<img src=x>")
    assert page.evaluate(SHOWN) == shown


def test_a_cited_computation_leads_the_chapter_and_keeps_its_released_defaults(page, base):
    page.goto(f"{base}shoushi/5/?p=shoushi.5.26&year=1542&lunation=8")
    shown = settled(page)
    assert "p=shoushi.5.24&year=1542&lunation=8&variant=xing" in shown
    assert urlsplit(page.url).query == "p=shoushi.5.26&year=1542&lunation=8&variant=xing"
    page.goto(f"{base}shoushi/5/?p=shoushi.5.27&variant=yuan")
    assert "p=shoushi.5.27&year=1605&lunation=3&variant=yuan" in settled(page)
    page.get_by_role("link", name="shoushi.5.27", exact=True).click()
    expect(page).to_have_url(f"{base}p/shoushi.5.27/?year=1605&lunation=3&variant=yuan")


def test_a_reading_shows_both_results_in_every_example_or_that_it_has_no_effect(page, base):
    page.goto(f"{base}guantian/6/?case=1094-03-19&off=latitude-divisor")
    settled(page)
    first = box(page, "guantian.6.17")
    first.locator(".switches summary").click()
    first.get_by_label("as transmitted").check()
    expect(page.locator(f'{BAR} [name="reading:nodal-month"][value=off]')).to_be_checked()
    for _ in range(2):
        assert all("off=nodal-month" in each for each in settled(page))
        expect(first.locator("[data-result]")).to_contain_text(
            re.compile("As transmitted.*24.4530.*As emended.*4.2929")
        )
        expect(first.locator("li.changed").first).to_contain_text("交終分 327,361.9944")
        expect(first.locator(".no-effect")).to_have_text("No effect here: latitude-divisor.")
        assert "case=1094-03-19" in page.url
        page.reload()


def test_a_link_to_a_counterpart_keeps_the_case(page, base):
    page.goto(f"{base}guantian/4/")
    set_date(page, "1100-05-11")
    page.click('[data-passage="guantian.4.20"] .counterparts a[href*="shoushi.3.22"]')
    expect(box(page, "shoushi.3.22").locator(".answer")).to_contain_text("1100-05-11")
    expect(page.locator('[data-passage="shoushi.3.22"]')).to_be_in_viewport()
    assert "case=1100-05-11" in page.url


def test_the_lessons_bar_sets_its_seven_boxes(page, base):
    page.goto(f"{base}lesson/")
    assert [each.count("year=1282") for each in set_date(page, "1282")] == [1] * 7
    expect(page.locator('[id="shoushi.3.22"] .answer')).to_contain_text("1282-02-10")
