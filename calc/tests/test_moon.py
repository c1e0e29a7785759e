"""Months and the Moon in all three systems: against the tables, against the sky, and as identities."""

import re
from fractions import Fraction
from itertools import groupby, pairwise

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from evidence import moon
from evidence.measures import rms
from tuibu import Almanac, run
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.lodges import LODGES
from tuibu.core.registry import written_inputs
from tuibu.systems import SYSTEMS

years = st.integers(-3000, 2999)
ADVANCING_SYSTEMS = ("guantian", "daming")
KNOWN_MISSES = {
    "guantian": [],
    "daming": [
        "1191 month 4",  # advanced by the rule for a full moon on the 17th, with 13 parts to spare
        "1205 month 5",  # 89 minutes past the limit, yet not advanced in the table
        "1207 month 5",  # 37 minutes past it
    ],
}


@pytest.mark.parametrize(("comparison", "months"), list(zip(moon.COMPARISONS, (112, 643), strict=True)))
def test_month_starts_against_the_table(comparison, months):
    cases = comparison.cases(Almanac(comparison.system))
    assert len(cases) == months
    assert [case.label for case in cases if not case.agrees] == KNOWN_MISSES[comparison.system]


@pytest.mark.parametrize(("system", "year"), [("guantian", 1097), ("daming", 1200), ("shoushi", 1281)])
def test_against_the_sky(system, year):
    assert rms(moon.new_moon_errors(Almanac(system), year)) < 45
    # The evection and variation, which no system has, alone come to 1.0° rms.
    assert rms(moon.daily_moon_errors(Almanac(system), year)) < 1.6


@pytest.mark.parametrize("system", SYSTEMS)
@settings(max_examples=25)
@given(year=years)
@example(year=-3000)
@example(year=2999)
def test_months_fill_the_years(system, year):
    almanac = Almanac(system, Almanac(system).variant_in(year))
    months = almanac.months(year)
    assert [month.month for month in months if not month.leap] == list(range(1, 13))
    assert len(months) in (12, 13)
    assert {month.days for month in months} == {29, 30}
    for month, following in pairwise([*months, almanac.months(year + 1)[0]]):
        assert month.jdn + month.days == following.jdn
    mid_terms = [term.jdn for each in (year, year + 1) for term in almanac.terms(each)[::2]]
    for month in months:
        if month.jdn + month.days <= mid_terms[-1]:
            assert month.leap != any(0 <= day - month.jdn < month.days for day in mid_terms)


@pytest.mark.parametrize("system", ADVANCING_SYSTEMS)
@settings(max_examples=15)
@given(year=years)
def test_no_more_than_three_long_or_two_short_months(system, year):
    lengths = [month.days for each in (year, year + 1) for month in Almanac(system).months(each)]
    assert all(len(list(months)) <= days - 27 for days, months in groupby(lengths))


@pytest.mark.parametrize("system", SYSTEMS)
@settings(max_examples=6)
@given(year=years)
def test_phases_and_marked_days_lie_in_their_year(system, year):
    almanac = Almanac(system)
    months, phases = almanac.months(year), almanac.phases(year)
    assert [phase.phase for phase in phases] == [0, 1, 2, 3] * len(months)
    assert [phase.jdn for phase in phases[::4]] == [month.jdn for month in months]
    assert all(6.5 < later.moment.days - phase.moment.days < 8.3 for phase, later in pairwise(phases))
    assert all(phase.moment.jdn - phase.jdn in (0, 1) for phase in phases if phase.phase)
    for name, gaps in (("沒日", {69, 70, 71}), ("滅日", {62, 63, 64, 65})):
        days = [day.jdn for day in almanac.marked_days(year) if day.name == name]
        assert {later - day for day, later in pairwise(days)} <= gaps
        assert 0 <= days[0] - months[0].jdn < max(gaps)
        assert 0 < months[-1].jdn + months[-1].days - days[-1] <= max(gaps)


@pytest.mark.parametrize("system", SYSTEMS)
@settings(max_examples=12)
@given(day=st.integers(FIRST_DAY, LAST_DAY - 9))
@example(day=FIRST_DAY)
@example(day=LAST_DAY - 9)
def test_the_moon_never_jumps(system, day):
    """Nine days hold a phase, where a misread rule would show."""
    almanac = Almanac(system, Almanac(system).variant_in(1281))
    places = [almanac.place(day + count, "moon") for count in range(10)]
    assert all(place.lodge in LODGES and place.du >= 0 for place in places)
    for place, following in pairwise(places):
        assert 11.5 < (following.from_solstice - place.from_solstice) % Fraction("365.2566") < 15.2


@pytest.mark.parametrize(("system", "year"), [("guantian", 1097), ("daming", 1191), ("daming", 1248)])
def test_a_first_days_links_reproduce_it(system, year):
    for month in Almanac(system).months(year):
        results = [run(link.passage, **written_inputs(link)).result for link in month.first_day.links]
        mean, solar, lunar, true, *_, start, name = results
        assert mean.plus(solar + lunar, {"guantian": 12030, "daming": 5230}[system]) == true
        assert (true, start.jdn) == (month.first_day.new_moon, month.jdn)
        assert name[:3] == (month.year, month.month, month.leap)


def _line_of(term, passage, **inputs):
    working = run(passage, **inputs)
    lines = zip(working.steps, working.lines().steps, strict=True)
    return next(line.arithmetic for step, line in lines if step.term == term and step.is_result)


@pytest.mark.parametrize(
    ("passage", "inputs", "term", "test"),
    [
        ("guantian.4.22", {"year": 1094, "lunation": 10}, "進朔", r"^小餘 \S+ ≥ 進朔限 \S+$"),
        ("guantian.4.22", {"year": 1094, "lunation": 3}, "進朔", r"^小餘 \S+ < 進朔限 \S+$"),
        ("daming.5.21", {"year": 1202, "lunation": 12}, "進朔", r"^小餘 \S+ ≥ 進朔限 \S+; 初虧小餘 \S+ ≥ 日入分"),
        ("daming.5.20", {"year": 1183, "lunation": 13}, "月", r"^中氣 .* < 朔日 .*; 中氣 .* ≥ 朔日"),
        ("daming.5.23", {"year": 1191, "lunation": 4}, "朔日", r"^望 .* − 朔日 .* < 16"),
        ("guantian.4.24", {"year": 1097, "lunation": 2}, "朔日", r"^距進退限 \S+ . 距進退限"),
    ],
)
def test_a_choice_that_fixes_a_month_states_its_test(passage, inputs, term, test):
    assert re.search(test, _line_of(term, passage, **inputs))
