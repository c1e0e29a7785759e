"""Back and Forward restore fields, results and the reader's place."""

import pytest
from playwright.sync_api import expect


def compute(passage, **fields):
    for name, value in fields.items():
        passage.locator(f"[name={name}]").fill(value)
    passage.get_by_role("button", name="Compute").click()
    expect(passage.locator(".example [data-result]")).to_have_attribute("data-state", "live")


def expect_top(passage, top):
    passage.page.wait_for_function(
        "([each, top]) => Math.abs(each.getBoundingClientRect().top - top) < 3", arg=[passage.element_handle(), top]
    )


@pytest.mark.parametrize("way", ["by a link", "out of the site"])
def test_a_chapter_comes_back_as_it_was_left(page, base, way):
    page.goto(f"{base}shoushi/5/")
    first, second = (page.locator(f'[id="shoushi.5.{each}"]') for each in (24, 26))
    compute(first, year="1542", lunation="8")
    compute(second, year="1542", lunation="8")
    second.locator(".presets > summary").click()
    second.get_by_role("link", name="View source").scroll_into_view_if_needed()
    shown, top = first.locator(".answer").inner_text(), second.bounding_box()["y"]
    if way == "by a link":
        second.get_by_role("link", name="View source").click()
        expect(page.locator(".listing")).to_be_visible()
    else:
        page.goto(f"{base}assets/seal.svg")
    page.go_back()
    expect(first.locator("[name=year]")).to_have_value("1542")
    expect(first.locator(".answer")).to_have_text(shown, use_inner_text=True)
    expect(second.locator(".presets")).to_have_attribute("open", "")
    expect_top(second, top)


def test_forward_and_a_fragment_return_to_the_place(page, base):
    page.goto(f"{base}shoushi/")
    page.get_by_role("link", name="Eclipses").first.click()
    passage = page.locator('[id="shoushi.5.26"]')
    passage.evaluate("(each) => scrollTo(0, each.offsetTop - 150)")
    top = passage.bounding_box()["y"]
    page.go_back()
    expect(page.locator(".book")).to_be_visible()
    page.go_forward()
    expect_top(passage, top)
    page.click(".bearings summary")
    page.click('.contents a[href="#shoushi.5.14"]')
    expect(page.locator('[id="shoushi.5.14"]')).to_be_in_viewport()
    page.go_back()
    expect_top(passage, top)


def test_dates_keeps_a_pasted_column_and_an_address_without_a_query_is_the_default(page, base):
    page.goto(f"{base}dates/")
    one, many = (page.locator(f".live:has([name={each}])").first for each in ("date", "rows"))
    opening = one.locator("[name=date]").input_value(), one.locator("[data-result]").inner_text()

    def expect_the_opening():
        expect(one.locator("[name=date]")).to_have_value(opening[0])
        expect(one.locator("[data-result]")).to_have_text(opening[1], use_inner_text=True)

    many.locator("[name=rows]").fill("洪武元年正月初四")
    many.locator("[type=submit]").click()
    expect(many.locator("[data-state=live]")).to_contain_text("1368-01-23")
    page.get_by_role("link", name="1582-10-15").first.click()
    expect(one.locator("[data-state=live]")).to_contain_text("萬曆十年")
    page.go_back()
    expect_the_opening()
    page.go_forward()
    expect(one.locator("[data-state=live]")).to_contain_text("萬曆十年")
    page.locator(".md-tabs").get_by_text("Shoushi").click()
    expect(page.locator(".book")).to_be_visible()
    page.go_back()
    expect(many.locator("[name=rows]")).to_have_value("洪武元年正月初四")
    expect(many.locator("[data-state=live]")).to_contain_text("1368-01-23")
    page.locator(".md-tabs").get_by_text("Dates").click()
    expect_the_opening()


def test_the_console_keeps_code_that_was_never_run(page, base, mounted):
    page.goto(f"{base}workbench/console/")
    mounted(page)
    page.evaluate("document.querySelector('[name=code]').value = 'unfinished ='")
    page.locator(".md-tabs").get_by_text("Shoushi").click()
    expect(page.locator(".book")).to_be_visible()
    page.go_back()
    expect(page.locator("[name=code]")).to_have_value("unfinished =")


def test_a_figures_panel_names_the_figure_in_use_after_back(page, base):
    page.goto(f"{base}guantian/1/")
    row = page.locator('[id="guantian.1.6"]')
    row.locator("[data-try]").click()
    for figure in ("355254", "355255"):
        row.locator("[name=figure]").fill(figure)
        row.locator("[name=figure]").press("Enter")
        page.wait_for_url(f"**{figure}*")
        if figure == "355254":
            page.click(".bearings summary")
            page.click('.contents a[href="#guantian.1.18"]')
    page.go_back()
    expect(row.locator("[name=figure]")).to_have_value("355254")
    expect(row).not_to_contain_text("355,255")


def test_the_whole_working_returns_to_its_opening_case_with_its_fields(page, base):
    page.goto(f"{base}working/")
    date = page.locator("[name=case]")
    opening = date.input_value()
    date.fill("1542-08-11")
    date.press("Enter")
    expect(page.locator("[data-state=live]")).to_be_visible()
    page.locator(".md-tabs").get_by_text("Whole working").click()
    expect(date).to_have_value(opening)
    expect(page.locator("select[name=variant]")).to_have_value("datong")


def test_a_search_and_a_filter_come_back(page, base):
    page.goto(f"{base}search/?q=eclipse")
    hit = page.locator(".hits a").nth(40)
    hit.click()
    expect(page.locator(".hits")).to_have_count(0)
    page.go_back()
    expect(hit).to_be_in_viewport()
    page.goto(f"{base}apparatus/?system=daming")
    page.locator(".siblings").get_by_text("Apparatus").click()
    expect(page.locator("[name=system]")).to_have_value("")
    page.go_back()
    expect(page.locator("[name=system]")).to_have_value("daming")
