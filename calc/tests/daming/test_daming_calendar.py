"""The Daming's first two chapters."""

from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from evidence.calendar import DAMING_SOLSTICES
from tuibu import treatise
from tuibu.core.days import day_name
from tuibu.daming import calendar, seasons

SYSTEM = treatise("daming").system()


def test_the_solstices_that_the_yuan_astronomers_computed():
    # 572 and 585 are out by 20 and 40 ke, and break the run of their neighbours. The others are out by one.
    assert DAMING_SOLSTICES.misses() == [f"December {year}" for year in (439, 572, 585, 1007, 1280)]


def test_the_solstice_of_the_reference_year():
    jdn, fraction = calendar.winter_solstice(SYSTEM, 1180)
    assert (day_name(jdn), 100 * fraction // 1) == ("己巳", 64)  # WYG Yuan shi 052-31a


def test_every_constant_follows_from_the_year_and_the_month():
    given, parts = SYSTEM.calendar, SYSTEM.seasons
    day, year, month = given.day_divisor, given.year_dividend, given.month_dividend
    assert year == given.year_interval == 24 * given.term_interval == 360 * day + given.year_surplus
    assert year == 72 * parts.pentad_interval == 60 * parts.hexagram_interval == 120 * parts.half_hexagram_interval
    assert month == given.month_interval == 2 * given.full_moon_interval == 4 * given.quarter_interval
    assert (given.yearly_intercalation, given.month_deficit) == (year - 12 * month, 30 * day - month)
    assert given.vanishing_limit == 16 * day - given.term_interval
    assert 6 * day == 12 * parts.double_hour_divisor == 24 * parts.half_double_hour_divisor == 100 * parts.ke_divisor
    assert parts.double_hour_ke == divmod(parts.double_hour_divisor, parts.ke_divisor)
    assert parts.half_double_hour_ke == divmod(parts.half_double_hour_divisor, parts.ke_divisor)


@given(st.integers(-3000, 3000), st.sampled_from(range(0, 24, 2)))
def test_the_outer_hexagram_begins_at_the_nodal_term(year, term):
    assert seasons.hexagrams(SYSTEM, year, term)[3] == calendar.mean_term(SYSTEM, year, term + 1)


def test_one_moment_has_two_names():
    remainder = Fraction(5230 * (14 * 60 + 20), 1440)
    names = [seasons.clock_time(seasons.time_of_day(SYSTEM, remainder, origin)) for origin in ("middle", "start")]
    assert [name.gloss for name in names] == ["1 whole ke after 14:00", "5 whole ke after 13:00"]
    assert [name.text.split()[0] for name in names] == ["未正後一刻", "未五刻"]
