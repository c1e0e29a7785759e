from fractions import Fraction
from itertools import accumulate

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tuibu.core.arithmetic import truncate
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.daming import calendar, sun, sun_lodges, sun_places
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.system import TREATISE

SYSTEM = TREATISE.system()
SUN = SYSTEM.sun


def to_ecliptic(du):
    """Du from the winter solstice, carried from the equator by the rule of daming.3.13."""
    quadrants, arc = divmod(du, SUN.quadrant)
    difference = sun_lodges.reduction(SYSTEM, min(arc, SUN.quadrant - arc))
    return du + difference if quadrants % 2 else du - difference


def correction_at(days):
    row, remainder = sun.row_at(SYSTEM, days * DAY)
    return row.correction + row.correction_change * remainder / DAY


def test_the_constants_follow_from_the_year():
    assert SUN.circuit_parts == SYSTEM.calendar.year_dividend + SUN.precession
    assert abs(SUN.quadrant - Fraction(SYSTEM.calendar.year_dividend, 4 * DAY)) < Fraction(1, 10_000)
    assert SUN.limit_after_solstice + SUN.limit_after_equinox == SUN.quadrant == 2 * SUN.half_quadrant
    assert (SUN.solstice_root**2, SUN.equinox_root**2) == (SUN.solstice_square, SUN.equinox_square)


def test_the_time_table_is_the_moons_time_over_the_inequality():
    for inequality, parts in zip(accumulate(SUN.inequality_changes), accumulate(SUN.correction_changes), strict=True):
        assert abs(Fraction(inequality, 10_000) * DAY / Fraction("13.36875") - parts) < 1


def test_the_table_is_near_the_values_behind_the_shoushi():
    # WYG Ming shi 033-3b, in ten-thousandths of a du.
    printed = (7058.9904, 12978.658, 17696.679, 21150.7296, 23278.486, 24017.6244)
    assert list(accumulate(SUN.inequality_changes[:6])) == pytest.approx(printed, abs=3)


@pytest.mark.parametrize(("table", "misses"), [(0, {(9, "first_rate"), (21, "first_rate")}), (1, set())])
def test_the_rule_for_the_daily_rates_gives_the_printed_ones(table, misses):
    gaps = {}
    for term in range(24):
        printed, worked = sun.tabled_rates(SYSTEM, term)[table], sun.term_rates(SYSTEM, term)[table]
        gaps |= {(term, name): abs(getattr(printed, name) - getattr(worked, name)) for name in printed._fields}
    assert {cell for cell, gap in gaps.items() if gap > Fraction("0.0002")} == misses
    assert max(gaps.values()) < Fraction("0.0022")


@pytest.mark.parametrize("term", range(24))
def test_the_printed_accumulations_follow_from_the_term_interval(term):
    days, inequality = term * SYSTEM.calendar.term_interval / DAY, Fraction(sum(SUN.inequality_changes[:term]), 10_000)
    assert abs(SUN.mean_days[term] - days) < Fraction(1, 10_000)
    assert abs(SUN.travelled[term] - days - inequality) < Fraction(1, 10_000)


@pytest.mark.parametrize("term", range(1, 25))
def test_the_daily_rates_carry_each_term_to_the_next(term):
    days = term * SYSTEM.calendar.term_interval / DAY
    just_before = days - Fraction(1, 10**6)
    assert abs(sun.inequality_at(SYSTEM, just_before) - sun.inequality_at(SYSTEM, days)) < Fraction(1, 10_000)
    assert abs(correction_at(just_before) - correction_at(days)) < Fraction(1, 10)


@given(st.integers(-3000, 3000), st.integers(0, 16), st.integers(0, 3))
def test_a_phase_enters_its_term_by_its_distance_from_the_solstice(year, lunation, phase):
    days = calendar.mean_phase(SYSTEM, year, lunation, phase).days - calendar.winter_solstice(SYSTEM, year).days
    assert sun.solar_correction(SYSTEM, year, lunation, phase) == correction_at(days)


@pytest.mark.parametrize("year", [1182, 1308, 1309])
def test_the_24th_term_reaches_the_next_solstice_even_across_a_lodge_boundary(year):
    # The solstice slips from Dipper into Basket between 1308 and 1309. Along the ecliptic it slips about a tenth less.
    slip = SUN.circuit - sun_places.term_longitude(SYSTEM, year, 24)
    assert Fraction("0.88") < slip / (SUN.precession / DAY) < Fraction("0.94")


@settings(max_examples=40, deadline=None)
@given(st.integers(FIRST_DAY, LAST_DAY))
def test_the_square_roots_undo_the_parabola(day):
    year, point, arc = sun_places.noon_arc(SYSTEM, day)
    solstice = sun_lodges.cardinal_points_on_equator(SYSTEM, year)[point]
    on_equator = distance_between(SUN.equatorial_widths, solstice, sun_places.noon_equatorial_place(SYSTEM, day))
    assert abs(to_ecliptic(on_equator) - arc) < Fraction(3, 10_000)


def test_the_palaces_are_equal_twelfths_of_the_equator():
    widths, solstice = SUN.equatorial_widths, sun_lodges.solstice_on_equator(SYSTEM, 1180)
    for at, printed in enumerate(SUN.palaces):
        gate = count_off(widths, SUN.origin, SUN.circuit * (2 * at + 1) / 24)
        ends = (distance_between(widths, solstice, each) for each in (LodgePlace(gate.lodge, Fraction(0)), gate))
        start, end = map(to_ecliptic, ends)
        assert gate.lodge == printed.lodge
        assert abs((end - start) % SUN.circuit - printed.du) < Fraction("0.002")


def test_the_peak_of_the_table_is_the_one_that_the_base_text_implies():
    # daming.6.25: the true equinoxes are 2 days and 2100 parts from the mean ones.
    assert Fraction(sum(SUN.inequality_changes[:6]), 10_000) == truncate(2 + Fraction(2100, DAY), 4)
