"""Rules that the Daming and the Shoushi both have, held to the definitions that they are short cuts for."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evidence.calendar import SKY
from tuibu import Almanac, treatise
from tuibu.daming import calendar as daming
from tuibu.daming import seasons as daming_seasons
from tuibu.shoushi import calendar as shoushi
from tuibu.shoushi import calendar_seasons as shoushi_seasons

YEARS = st.integers(-3000, 3000)
DAMING, DATONG = treatise("daming").system(), treatise("shoushi").system("datong")
CALENDARS = st.sampled_from([(daming, DAMING), (shoushi, DATONG)])
SEASONS = st.sampled_from([(daming, daming_seasons, DAMING), (shoushi, shoushi_seasons, DATONG)])


def step_days(start, end, count):
    """The days on which `count` equal steps begin, and the day on which the last one ends."""
    return [(start.days + (end.days - start.days) * Fraction(n, count)) // 1 for n in range(count + 1)]


@given(CALENDARS, YEARS, st.integers(0, 23))
def test_a_vanishing_day_is_the_day_in_which_no_step_begins(calendar, year, term):
    module, system = calendar
    days = step_days(module.mean_term(system, year, term), module.mean_term(system, year, term + 1), 15)
    skipped = sorted(set(range(days[0], days[-1])) - set(days))
    found = module.vanishing_day(system, year, term)
    assert ([] if found is None else [found]) == skipped


@given(CALENDARS, YEARS, st.integers(0, 12))
def test_an_extinction_day_is_the_day_in_which_two_steps_begin(calendar, year, lunation):
    module, system = calendar
    days = step_days(module.mean_phase(system, year, lunation, 0), module.mean_phase(system, year, lunation + 1, 0), 30)
    found = module.extinction_day(system, year, lunation)
    assert ([] if found is None else [found]) == sorted({day for day in days if days.count(day) == 2})


@given(CALENDARS, YEARS)
def test_the_opening_new_moon_is_the_last_before_the_solstice(calendar, year):
    module, system = calendar
    solstice = module.winter_solstice(system, year)
    assert module.first_mean_new_moon(system, year) <= solstice < module.mean_phase(system, year, 1, 0)
    assert module.mean_term(system, year, 24) == module.winter_solstice(system, year + 1)
    assert [module.solstice_year(system, solstice.jdn + offset) for offset in (-1, 0)] == [year - 1, year]


@given(SEASONS, YEARS, st.integers(0, 23))
def test_pentads_cut_a_term_in_three(seasons, year, term):
    calendar, module, system = seasons
    days = [each.days for each in (*module.pentads(system, year, term), calendar.mean_term(system, year, term + 1))]
    assert days[1] - days[0] == days[2] - days[1] == days[3] - days[2]


@given(SEASONS, YEARS)
def test_earth_rules_the_last_twentieth_of_a_year_before_each_season(seasons, year):
    calendar, module, system = seasons
    length = calendar.winter_solstice(system, year + 1).days - calendar.winter_solstice(system, year).days
    starts = [calendar.mean_term(system, year, term).days - length / 20 for term in (3, 9, 15, 21)]
    assert [each.days for each in module.earth_days(system, year)] == starts


@pytest.mark.parametrize(
    ("system", "year", "earliest", "latest"),
    # In hours. The Shoushi's solstice was measured; the Yuan astronomers found the Daming 19 ke, 4.6 hours, late.
    [("shoushi", 1281, -0.5, 0.5), ("daming", 1281, 4, 5), ("guantian", 1094, -2, 2)],
)
def test_the_solstice_against_the_sky(system, year, earliest, latest):
    (error,) = SKY[0].errors(Almanac(system), year)
    assert earliest < error < latest
