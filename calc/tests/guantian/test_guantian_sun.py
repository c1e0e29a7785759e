from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tuibu import sky
from tuibu.core.lodges import distance_between
from tuibu.guantian import calendar, sun, sun_lodges
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.system import TREATISE

SYSTEM = TREATISE.system()


def test_the_constants_follow_from_the_year():
    constants, year = SYSTEM.sun, SYSTEM.calendar.year_circuit
    assert constants.circuit_parts == year + constants.precession == constants.circuit * DAY
    assert constants.winter_limit + constants.summer_limit == constants.half_year == year / 2


@pytest.mark.parametrize("days", [88, 89, 90])
def test_the_two_parabolas_meet_at_the_equinox(days):
    assert abs(sun.inequality_at(SYSTEM, days) - Fraction("2.4")) < Fraction("0.0005")


@given(st.fractions(0, 366, max_denominator=100))
def test_the_time_correction_is_the_moons_time_over_the_inequality(days):
    moons_time = sun.inequality_at(SYSTEM, days) * DAY / Fraction("13.36875")
    assert abs(sun.correction_at(SYSTEM, days) - moons_time) < 3


@given(st.integers(-3000, 3000), st.integers(0, 16), st.integers(0, 3))
def test_a_phase_enters_the_cycle_by_its_distance_from_the_solstice(year, lunation, phase):
    days = calendar.mean_phase(SYSTEM, year, lunation, phase).days - calendar.winter_solstice(SYSTEM, year).days
    assert sun.cycle_entry(SYSTEM, year, lunation, phase).from_solstice == days * DAY % SYSTEM.calendar.year_circuit
    assert sun.solar_correction(SYSTEM, year, lunation, phase) == sun.correction_at(SYSTEM, days)


def test_shifted_down_the_correction_vanishes():
    assert sun.correction_at(SYSTEM, 89) > 2150
    assert sun.correction_at(TREATISE.system(off=["solar-correction-shift"]), 89) < Fraction(1, 4)


@pytest.mark.parametrize("term", [6, 18])
def test_the_true_equinoxes_need_the_emended_sign(term):
    true = sky.solar_term(TREATISE.capital, 1094, term)
    assert abs(sun.true_term(SYSTEM, 1094, term).days - true) < 0.5
    assert abs(sun.true_term(TREATISE.system(off=["true-term-sign"]), 1094, term).days - true) > 4


def test_the_equatorial_sun_keeps_an_even_pace_across_both_solstices():
    for term in (0, 12):
        day = calendar.mean_term(SYSTEM, 1094, term).jdn
        before, after = (sun_lodges.following_midnight_on_equator(SYSTEM, each) for each in (day - 1, day))
        assert abs(distance_between(SYSTEM.sun.equatorial_widths, before, after) - 1) < Fraction(1, 10_000)
