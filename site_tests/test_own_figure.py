"""A reader's own figure for a constant."""

import re

import pytest
from playwright.sync_api import expect

from evidence import moon, scoring
from evidence.sampling import SUBJECTS
from evidence.survey import compare, observe
from views.api import render
from views.request import Request

TRANSMITTED = "三十二萬七千三百六十一、秒九千九百四十四"
SETTING = "set=eclipses.nodal_month_parts%3A327361.9944"
CONSTANT, FIRST = '[data-passage="guantian.6.1"]', '[data-passage="guantian.6.17"] .example [data-result]'


def no_progress(done, total):
    assert 0 <= done < total


def scored(system, figures):
    return {each.title: each for each in scoring.scores(system, figures, no_progress)}


def test_a_figure_is_scored_by_what_it_bears_on_with_the_evidence_pages_own_figures():
    found = scored("guantian", {"moon.anomalistic_parts": "331483"})
    months = found["Month starts, 1094–1102"]
    assert months.edition == compare(moon.COMPARISONS[0]).tally
    assert months.reader.figure < months.edition.figure
    for each in observe(SUBJECTS[0], "guantian"):
        assert found[each.title].edition.figure == pytest.approx(each.errors.rms)
    assert all(title.startswith("Mars") for title in scored("shoushi", {"planets.mars.conjunction_offset": "600000"}))
    assert scored("guantian", {"calendar.month_dividend": "355253"}) == {}


def test_a_figure_that_breaks_the_calendar_is_scored_as_no_result_with_the_cause():
    html = render("score", Request([("system", "guantian"), ("set", "calendar.year_circuit:4393881")]))
    assert "no result" in html
    assert "over half a year from its place" in html


def enter(page, figure):
    page.fill(f"{CONSTANT} [name=figure]", figure)
    page.press(f"{CONSTANT} [name=figure]", "Enter")


def test_a_figure_drives_the_chapter_goes_with_the_reader_and_can_be_cited_and_dropped(page, base):
    page.goto(f"{base}guantian/6/?case=1094-03-19")
    expect(page.locator(FIRST)).to_have_attribute("data-state", "live")
    page.click(f"{CONSTANT} [data-try]")
    for figure, cause in (("0", "cannot be 0"), ("9" * 30, "cannot be"), ("<img src=x>", "<img src=x>")):
        enter(page, figure)
        expect(page.locator(f"{CONSTANT} .error")).to_contain_text(cause)
    enter(page, TRANSMITTED)
    for is_reloaded in (False, True):
        expect(page.locator(FIRST)).to_contain_text(re.compile("With your figure.*24.4530.*The edition’s.*4.2929"))
        expect(page.locator(".case-bar .own-figure")).to_contain_text("交終分 is 327,361.9944, for 327,362.9944")
        expect(page.locator(f"{CONSTANT} >> text=Score it")).to_be_visible()
        assert SETTING in page.url
        if not is_reloaded:
            page.reload()
    page.click('[aria-label="Cite guantian.6.17"]')
    expect(page.locator('[data-format="Permanent address"]')).to_contain_text(SETTING)
    expect(page.locator('[data-format="Chicago note"]')).to_contain_text("the reader’s own figure")
    page.keyboard.press("Escape")

    page.locator(FIRST).get_by_role("link", name="Whole working").click()
    expect(page.locator(".worksheet > header")).to_contain_text(re.compile("Your own figure.*24.4530"))
    page.click(".md-tabs >> text=Workbench")
    expect(page.locator(".bench .own-figure")).to_contain_text("交終分")
    assert "system=guantian" in page.url
    assert SETTING in page.url
    page.uncheck(".stray input")
    expect(page.locator("[data-result] .own-figure")).to_have_count(0)
    page.click(".siblings >> text=Eclipses")
    expect(page.locator("h1")).to_contain_text("Eclipses")
    assert "set=" not in page.url


def test_one_click_scores_a_figure_with_progress_and_it_can_be_cancelled(page, base):
    page.goto(f"{base}p/guantian.1.6/?set=calendar.month_dividend:355253.0001")
    scoring_box = page.locator('[data-passage="guantian.1.6"] .scoring')
    scoring_box.get_by_role("button", name="Score it").click()
    scoring_box.get_by_role("button", name="Cancel").click()
    expect(scoring_box.locator(".status")).to_contain_text("Cancelled")
    scoring_box.get_by_role("button", name="Score it").click()
    expect(scoring_box.locator("progress")).to_be_visible()
    agreed, total = compare(moon.COMPARISONS[0]).tally
    expect(scoring_box.locator("tbody tr").first).to_contain_text(f"{agreed} of {total}", timeout=180_000)
