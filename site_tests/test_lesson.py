"""The first lesson says what the text says, and its figures are the calculator's."""

import re
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from evidence.month_tables import SONG_YUAN_MING, tabulated_months
from sitegen.pages.lesson import YEAR, sections
from tuibu import Almanac, run, sky, treatise
from tuibu.core.days import Moment, clock, day_name, western_date

SECTIONS = list(sections())
STEPS = {section.working.id: section for section in SECTIONS if section.working}
ESSAY = "\n".join(section.markdown for section in SECTIONS)
SUM = re.compile(r"^    (.+) ([=≈]) (\S+)$", re.MULTILINE)


def exact(text):
    return Fraction(text.replace(",", ""))


def dated(jdn):
    date = western_date(jdn)
    return f"{date.day} { {1: 'January', 2: 'February', 12: 'December'}[date.month] } {date.year}"


def test_every_sum_can_be_checked_with_a_pencil():
    sums = SUM.findall(ESSAY)
    assert len(sums) == len(re.findall(r"^    ", ESSAY, re.MULTILINE)) > 15
    for left, sign, right in sums:
        python = re.sub(r"[0-9][0-9,.]*", r"exact('\g<0>')", left).translate(str.maketrans("×÷−", "*/-"))
        value = eval(python, {"exact": exact})
        assert (value if sign == "=" else round(value, len(right.partition(".")[2]))) == exact(right), left


@pytest.mark.parametrize("passage", STEPS)
def test_every_sum_reaches_a_value_of_the_calculators_working(passage):
    markdown, working = STEPS[passage]
    earlier = [run("shoushi.3.16", year=YEAR, lunation=2, phase=0)] if passage == "shoushi.3.19" else []
    values = []
    for step in (step for each in (working, *earlier) for step in each.steps):
        value = step.value
        if isinstance(value, Moment):
            value = (value.days - working.system.calendar.epoch_jdn) % 60
        if isinstance(value := getattr(value, "days", value), int | Fraction):
            values += [abs(value), abs(value) * 10_000]
    for _, _, right in SUM.findall(markdown):
        assert any(abs(value - exact(right)) <= exact(right) / 20_000 for value in values), right


@pytest.mark.parametrize("passage", STEPS)
def test_each_quotation_is_in_its_passage(edition, passage):
    chinese, cited = re.search(r"^> (.+)\n>\n> .*\[\[(.+)\|.+\]\]$", STEPS[passage].markdown, re.MULTILINE).groups()
    assert cited == passage
    assert all(clause in edition.passages[passage].edited for clause in chinese.split("……"))


def test_the_days_and_times_are_the_calculators():
    solstice, mean, true = (STEPS[f"shoushi.{each}"] for each in ("1.22", "1.26", "3.22"))
    for markdown, working in (solstice, mean, true):
        assert clock(working.result.fraction) in markdown
    assert day_name(solstice.working.result.jdn) in solstice.markdown
    assert dated(solstice.working.result.jdn) in solstice.markdown
    assert STEPS["shoushi.3.24"].working.result.mid_term == "雨水"
    for year in (YEAR, YEAR + 1):
        jdn = Almanac("shoushi", "xing").months(year)[0].jdn
        assert f"{day_name(jdn)}, {dated(jdn)}" in ESSAY
    assert any(month.leap for month in Almanac("shoushi", "xing").months(YEAR))


def test_the_answer_agrees_with_the_tables_and_the_sky():
    moment = STEPS["shoushi.3.22"].working.result
    assert tabulated_months(SONG_YUAN_MING, range(YEAR, YEAR + 1))[0].jdn == moment.jdn
    real = Fraction(sky.moon_phase(treatise("shoushi").capital, moment.days, 0))
    assert f"{clock(real)} by the sundial at Beijing, {round(1440 * (moment.days - real))} minutes before" in ESSAY


def test_a_step_can_be_run_for_the_next_year(page, base):
    page.goto(base + "lesson/")
    example = page.locator('[id="shoushi.3.22"]')
    expect(example.locator(".answer")).to_contain_text("1281-01-22")
    example.locator("[name=year]").fill("1282")
    example.get_by_role("button", name="Compute").click()
    expect(example.locator(".answer")).to_contain_text("1282-02-10")
