from fractions import Fraction
from math import hypot

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.shoushi import sun, sun_lodges, sun_places
from tuibu.shoushi.system import TREATISE

SYSTEM = TREATISE.system()
SUN = SYSTEM.sun
DIAMETER = 121.75
RADIUS = DIAMETER / 2


def by_arc_and_sagitta(arc):
    """The sagitta of an ecliptic arc, and its arc on the equator, as WYG 069-1a to 6a finds them."""
    low, high = 0.0, RADIUS
    for _ in range(50):
        sagitta = (low + high) / 2
        half_chord = (sagitta * (DIAMETER - sagitta)) ** 0.5
        low, high = (sagitta, high) if half_chord + sagitta**2 / DIAMETER < arc else (low, sagitta)
    projected = (RADIUS - sagitta) * 56.0268 / RADIUS
    scale = RADIUS / hypot(half_chord, projected)
    return sagitta, half_chord * scale + (RADIUS - projected * scale) ** 2 / DIAMETER


def test_the_constants_agree_with_one_another():
    assert SUN.circuit == SYSTEM.calendar.year_dividend + SUN.precession == 2 * SUN.half_circuit == 4 * SUN.quadrant
    assert SUN.winter_limit == SUN.year_quadrant - SUN.greatest_inequality
    assert SUN.summer_limit == SUN.year_quadrant + SUN.greatest_inequality
    assert sun_lodges.solstice_on_equator(SYSTEM, 1281) == ("箕", 10)


def test_both_cubics_reach_the_greatest_inequality():
    for differences, limit in ((SUN.winter_differences, SUN.winter_limit), (SUN.summer_differences, SUN.summer_limit)):
        assert abs(sun.cubic(differences, limit) - SUN.greatest_inequality) < Fraction(1, 10_000)


@pytest.mark.parametrize(
    ("near_winter", "day", "printed"),
    [(True, 0, 1.051085), (False, 0, 0.951516), (False, 93, 0.999703), (True, 88, 1.000505)],
)
def test_daily_motions_of_the_ming_history(near_winter, day, printed):
    # WYG Ming shi 035-13a and 13b, which cut the table's steps after six places.
    assert float(sun.tabulated_motion(SYSTEM, near_winter, day)) == pytest.approx(printed, abs=1e-6)


@given(st.integers(-3000, 3000), st.integers(0, 16), st.integers(0, 3))
def test_the_table_follows_the_cubic(year, lunation, phase):
    by_cubic = sun.solar_inequality(SYSTEM, year, lunation, phase)
    assert abs(sun.solar_inequality_by_table(SYSTEM, year, lunation, phase) - by_cubic) < Fraction(1, 10_000)


def test_every_row_of_the_table_follows_from_arc_and_sagitta():
    for ecliptic, equator, sagitta in zip(SUN.ecliptic_arcs, SUN.equator_arcs, SUN.sagittas, strict=True):
        assert by_arc_and_sagitta(float(ecliptic)) == pytest.approx((float(sagitta), float(equator)), abs=0.001)


def test_xings_row_for_44_du():
    # WYG 069-23a and 070-12a.
    assert (SUN.equator_arcs[44], SUN.sagittas[44]) == (Fraction("46.3085"), Fraction("16.5682"))


@given(st.fractions(0, 91, max_denominator=1000), st.booleans())
def test_the_two_readings_of_the_table_undo_each_other(du, after_equinox):
    there = sun_lodges.read_equator(SYSTEM, du, after_equinox).du
    assert sun_lodges.read_ecliptic(SYSTEM, there, after_equinox).du == du


def twelfths_on_the_ecliptic():
    widths, solstice = SUN.equatorial_widths, sun_lodges.solstice_on_equator(SYSTEM, 1281)
    for at in range(12):
        gate = count_off(widths, SUN.origin, SUN.circuit * (2 * at + 1) / 24)
        ends = (distance_between(widths, solstice, each) for each in (LodgePlace(gate.lodge, Fraction(0)), gate))
        start, end = (sun_lodges.equator_to_ecliptic(SYSTEM, each) for each in ends)
        yield (end - start) % SUN.circuit


@pytest.mark.parametrize(("as_transmitted", "wrong"), [(False, []), (True, ["氐", "斗"])])
def test_the_stations_are_equal_twelfths_of_the_equator(as_transmitted, wrong):
    pairs = zip(TREATISE.system(as_transmitted=as_transmitted).sun.stations, twelfths_on_the_ecliptic(), strict=True)
    assert [printed.lodge for printed, du in pairs if abs(printed.du - du) > Fraction("0.004")] == wrong


@pytest.mark.parametrize(("day", "printed"), [(8, "12.94954868"), (36, "42.071101"), (66, "72.78538786")])
def test_xings_midnights_of_1599(day, printed):
    # WYG 043-22b to 24a, in du from the start of Basket, where his solstice stands at 4.6380.
    system = TREATISE.system("yuan")
    longitude = sun_places.midnight_longitude(system, sun_places.seasons(system, 1599)[0].first_day + day)
    assert abs(longitude + Fraction("4.6380") - Fraction(printed)) < Fraction("0.0001")


def test_the_datong_still_counts_through_the_lodges_of_1281():
    # WYG 049-19a: the Sun at the eclipse of 1596, 272.657897 du from the solstice.
    lodge, du = sun_lodges.ecliptic_place(TREATISE.system("datong"), 1596, Fraction("272.657897"))
    assert lodge == "翼"
    assert abs(du - Fraction("19.627997")) < Fraction("0.0001")
    assert sun_lodges.ecliptic_widths(SYSTEM, 1596) != SUN.ecliptic_widths
