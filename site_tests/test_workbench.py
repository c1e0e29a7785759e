"""The workbench's pages in a browser, against the command line."""

import csv
import io
import json
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit
from xml.etree import ElementTree

import pytest
from axe_playwright_python.sync_playwright import Axe
from lxml.html import fromstring
from playwright.sync_api import expect

from tuibu import Almanac, treatise, western_date
from tuibu.core.days import clock
from views.api import render
from views.request import Request

PAGES = ("year", "eclipses", "sky", "planet")


def command(*arguments):
    calc = Path(__file__).parents[1] / "calc"
    return json.loads(subprocess.check_output([sys.executable, "-m", "tuibu", *arguments, "--json"], cwd=calc))


def result(page, state="live"):
    found = page.locator("[data-result]")
    expect(found).to_have_attribute("data-state", state)
    return found


def ask(page, name, value):
    page.fill(f"form [name={name}]", value)
    page.click("form button.primary")


def download(page, label):
    with page.expect_download() as waiting:
        page.locator(f"button[aria-label^='{label}']").first.click()
    return waiting.value.suggested_filename, Path(waiting.value.path()).read_text(encoding="utf-8-sig")


def saved_rows(page, title):
    return list(csv.DictReader(io.StringIO(download(page, f"Download CSV: {title}")[1])))


def assert_reloads_to_the_same(page):
    shown = result(page).inner_html()
    page.reload()
    assert result(page).inner_html() == shown


@pytest.mark.parametrize("name", PAGES)
def test_a_page_opens_on_an_example_that_is_legible_on_a_phone(new_page, base, name):
    page = new_page(viewport={"width": 375, "height": 900}, color_scheme="dark")
    page.goto(f"{base}workbench/{name}/")
    expect(result(page, "precomputed").locator("svg.drawing").first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    faults = Axe().run(page, context=".bench", options={"resultTypes": ["violations"]}).response["violations"]
    assert [fault["id"] for fault in faults if fault["impact"] in ("serious", "critical")] == []


def test_year(page, base):
    requested = []
    page.context.on("request", lambda request: requested.append(request.url))
    page.goto(f"{base}workbench/year/")
    page.select_option("form [name=variant]", "yuan")
    ask(page, "year", "1300")
    expect(result(page)).to_contain_text("The year 1300")
    months = command("months", "shoushi", "1300", "--variant", "yuan")
    rows = saved_rows(page, "Months")
    assert [(int(row["JDN"]), int(row["Days"][:2])) for row in rows] == [(each["jdn"], each["days"]) for each in months]
    assert "variant “yuan”" in rows[0]["Notes"]
    terms = command("terms", "shoushi", "1300", "--variant", "yuan")
    dates = [row["Date (Julian)"] for row in saved_rows(page, "The 24 terms")]
    assert dates == [western_date(each["jdn"]).iso for each in terms]
    assert page.url.endswith("?system=shoushi&variant=yuan&year=1300")
    assert_reloads_to_the_same(page)
    assert [url for url in requested if "runtime/calculator-" in url]
    assert not [url for url in requested if "runtime/sky-" in url]


def test_a_figure_opens_its_passage_with_its_inputs(page, base):
    page.goto(f"{base}workbench/year/?system=guantian&year=1100")
    figure = result(page).locator("[data-table=guantian-1100-terms] a").nth(5)
    date, passage = figure.inner_text(), figure.get_attribute("href").partition("#")[2]
    figure.click()
    working = page.locator(f"[data-passage='{passage}'] [data-result]")
    expect(working).to_have_attribute("data-state", "live")
    expect(working).to_contain_text(date)


def test_an_emendation_is_switched_and_stays_with_its_system(page, base):
    def first_days(*off):
        return [month.jdn for month in Almanac("guantian", off=off).months(1100)]

    adopted = (key for key, each in treatise("guantian").emendations.items() if each.adopted)
    key = next(key for key in adopted if first_days(key) != first_days())
    page.goto(f"{base}workbench/year/?system=guantian&year=1100")
    result(page)
    page.locator("fieldset[data-system=guantian] summary").click()
    page.check(f'fieldset[data-system=guantian] [name="reading:{key}"][value=off]')
    expect(result(page)).to_contain_text(f"{key} off")
    assert [int(row["JDN"]) for row in saved_rows(page, "Months")] == first_days(key)
    assert_reloads_to_the_same(page)
    page.select_option("form [name=system]", "daming")
    expect(result(page).locator("header")).to_contain_text("Revised Daming")
    assert page.url.endswith("?system=daming&year=1100")
    page.goto(f"{base}workbench/year/?system=daming&variant=yuan&year=1100")
    expect(page.get_by_role("alert")).to_contain_text("no variant 'yuan'")


def test_eclipses(page, base):
    page.goto(f"{base}workbench/eclipses/?system=daming&years=1275..1277")
    result(page)
    rows = [row for row in saved_rows(page, "Eclipses") if row["Greatest: predicted"]]
    for row, eclipse in zip(rows, command("eclipses", "daming", "1275..1277"), strict=True):
        greatest = eclipse["phases"]["greatest"]
        assert row["Date (Julian)"] == western_date(greatest["jdn"]).iso
        assert row["Greatest: predicted"] == clock(Fraction(greatest["fraction"]))
        assert float(row["Tenths: predicted"]) == pytest.approx(Fraction(eclipse["magnitude"]), abs=0.0051)
        assert (row["Outcome"] in ("foretold", "false alarm")) == eclipse["visible"]
    assert_reloads_to_the_same(page)
    folded = page.locator("details[id]:not([open])").first.get_attribute("id")
    page.locator(f"a[href$='#{folded}']").first.click()
    expect(page.locator(f"#{folded} svg")).to_be_visible()


def test_a_long_span_is_cancelled_and_a_longer_one_refused(page, base):
    page.goto(f"{base}workbench/eclipses/")
    ask(page, "years", "1000..1100")
    expect(page.get_by_role("alert")).to_contain_text("at most 100")
    ask(page, "years", "1000..1099")
    expect(page.locator(".status progress")).to_have_attribute("max", "100")
    page.get_by_role("button", name="Cancel").click()
    expect(result(page, "error")).to_contain_text("The eclipses of 1094")
    ask(page, "years", "1100..1103")
    ask(page, "years", "1102")
    expect(result(page).locator("h2")).to_have_text("The eclipses of 1102")


def test_sky(page, base):
    page.goto(f"{base}workbench/sky/?system=daming&date=1186-09-15")
    result(page)
    for label in ("−1 day", "+30 days", "+1 day", "+1 day"):
        page.get_by_role("button", name=label).click()
    expect(page.locator("[data-result] h2")).to_contain_text("1186-10-16")
    bodies = command("day", "daming", "1186-10-16")["bodies"]
    for row, place in zip(saved_rows(page, "Places"), bodies.values(), strict=True):
        lodge, _, du = row["By the text (du)"].split()
        assert (lodge, float(du)) == (place["lodge"], pytest.approx(Fraction(place["du"]), abs=0.0051))
    assert_reloads_to_the_same(page)

    name, drawing = download(page, "Download SVG: The seven bodies")
    styles = {each.get("class"): each.get("style") for each in ElementTree.fromstring(drawing).iter()}
    assert name == "daming-sky-1186-10-16.svg"
    assert "fill: rgb(19, 27, 51)" in styles["night"]
    assert "var(" not in drawing


def angles(page):
    """How the parts of the wheel in view are turned."""
    return page.locator(".bench-sky > figure > svg:visible [data-turned]").evaluate_all(
        "parts => parts.map(each => Number(each.getAttribute('transform').slice(7, -1)) % 360)"
    )


def moon_through_frames(page, count):
    return page.evaluate(
        """async count => {
            const seen = new Set();
            while (seen.size < count) {
                await new Promise(requestAnimationFrame);
                const moon = document.querySelector(".stand-in [data-turned=moon]");
                if (moon) seen.add(Number(moon.getAttribute("transform").slice(7, -1)));
            }
            return [...seen];
        }""",
        count,
    )


def test_play_glides_quietly_and_pauses_on_the_day_that_is_drawn(page, base):
    page.goto(f"{base}workbench/sky/?system=daming&date=1186-09-15")
    table, play = result(page).locator("table").first, page.locator("[data-play]")
    for whole in (page.locator(".bench-sky > figure > svg"), page.locator("form[data-view]")):
        expect(whole).to_be_in_viewport(ratio=1)
    run = json.loads(
        fromstring(render("workbench.sky_run", Request(parse_qsl(urlsplit(page.url).query)))).get("data-run")
    )
    at_midnight = {day["angles"]["moon"] for day in run["days"]}

    def standing():
        return (
            page.url,
            page.input_value("[name=date]"),
            page.evaluate("history.length"),
            table.bounding_box(),
            play.bounding_box(),
        )

    before = standing()
    play.click()
    expect(play).to_have_text("Pause")
    assert set(moon_through_frames(page, 5)) - at_midnight
    expect(page.locator("hgroup:visible h2")).to_contain_text("1186-1")
    expect(page.locator("hgroup:visible p")).to_contain_text("stay at 1186-09-15")
    assert standing() == before
    assert page.locator(".status").text_content() == ""

    date, drawn = play.evaluate(
        """play => {
            play.click();
            const parts = [...document.querySelectorAll(".stand-in [data-turned]")];
            return [play.form.date.value, parts.map(each => Number(each.getAttribute("transform").slice(7, -1)))];
        }"""
    )
    expect(play).to_have_text("Play")
    expect(page.locator(".stand-in")).to_have_count(0)
    assert angles(page) == drawn
    assert page.url.endswith(f"?system=daming&date={date}")
    expect(result(page).locator("h2")).to_contain_text(date)

    page.fill("[name=date]", "1186-09-15")
    page.emulate_media(reduced_motion="reduce")
    play.click()
    assert set(moon_through_frames(page, 3)) <= at_midnight
    heading = page.locator(".stand-in h2").element_handle()
    page.locator(".siblings").get_by_role("link", name="Console").click()
    expect(page.locator("h1")).to_have_text("Console")
    last = heading.text_content()
    page.wait_for_timeout(700)
    assert heading.text_content() == last


def test_the_tabs_keep_the_system_and_the_time(page, base):
    page.goto(f"{base}workbench/sky/?system=shoushi&variant=yuan&date=1301-01-20")
    readings = "system=shoushi&variant=yuan"
    for tab, asked in (
        ("Year", f"{readings}&year=1300"),
        ("Side by side", "case=1301-01-20"),
        ("Eclipses", f"{readings}&years=1300"),
        ("Sky", f"{readings}&date=1301-01-20"),
    ):
        result(page)
        page.locator(".siblings").get_by_role("link", name=tab).click()
        expect(page.locator("h1")).to_contain_text(tab)
        result(page)
        assert page.url.endswith(asked)
    page.locator(".siblings").get_by_role("link", name="Year").click()
    expect(page.locator("[data-result] h2")).to_contain_text("The year 1300")
    ask(page, "year", "1281")
    planet = page.locator(".siblings").get_by_role("link", name="Planet")
    expect(planet).to_have_attribute("href", f"{base}workbench/planet/?{readings}&planet=mars&date=1281-01-22")


def test_planet(page, base):
    page.goto(f"{base}workbench/sky/?system=shoushi&date=1283-06-01")
    result(page).get_by_role("link", name="Jupiter").click()
    expect(page.locator("[data-result] h2")).to_contain_text("Jupiter 木星 on 1283-06-01")
    page.get_by_role("button", name="Next cycle").click()
    expect(page.locator("[data-result] h2")).to_contain_text("1284-")
    events = [each for each in command("planets", "shoushi", "1283..1285") if each["planet"] == "jupiter"]
    dates = [row["By the text (Julian)"] for row in saved_rows(page, "Conjunctions and stations")]
    assert len(dates) == 6
    assert set(dates) <= {western_date(each["jdn"]).iso for each in events}
    assert_reloads_to_the_same(page)


def test_a_saved_table_has_plain_numbers_and_its_caveats(page, base, mounted):
    page.goto(f"{base}workbench/eclipses/")
    mounted(page)
    rows = saved_rows(page, "Eclipses")
    late = [row["Late by (min)"] for row in rows if row["Late by (min)"]]
    assert min(map(int, late)) < 0 < max(map(int, late))
    assert rows[0]["Notes"].startswith("By the Guantian system")
    assert "Rests on a conjecture" in rows[0]["Notes"]
