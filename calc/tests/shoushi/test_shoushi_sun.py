from fractions import Fraction
from math import hypot

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evidence.sun import COMPARISONS
from tests.shown import shown
from tuibu import Almanac
from tuibu.shoushi import sun, sun_lodges, sun_places, sun_stations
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


@pytest.mark.parametrize(("as_transmitted", "wrong"), [(False, []), (True, ["氐", "斗"])])
def test_the_stations_are_equal_twelfths_of_the_equator(as_transmitted, wrong):
    derived = (sun_stations.derived_boundary(SYSTEM, 1281, station).du for station in range(12))
    pairs = zip(TREATISE.system(as_transmitted=as_transmitted).sun.stations, derived, strict=True)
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


@pytest.mark.parametrize(
    ("year", "point", "printed", "allowed"),
    # He has multiplied the first by 0.999103, for 0.999703.
    [(1599, 1, "0.08414945", "0.00006"), (1599, 3, "0.508275", "0"), (1600, 1, "0.326725", "0")],
)
def test_the_datongs_travel_from_midnight_to_an_equinox(year, point, printed, allowed):
    # WYG 043-36a to 37a.
    covered = shown("shoushi.2.26", "所得", variant="datong", year=year)[point]
    assert abs(covered - Fraction(printed)) <= Fraction(allowed)


def test_the_datongs_motions_for_an_equinox_go_by_the_length_of_the_season():
    # WYG Ming shi 035-13a to 13b.
    printed, system = {93: Fraction("0.999703"), 94: 1, 88: Fraction("1.000505"), 89: 1}, TREATISE.system("datong")
    found = {
        (season.days, motion)
        for year in range(1590, 1610)
        for season, motion in zip(
            sun_places.seasons(system, year)[1::2], sun_places.datong_equinox_motions(system, year), strict=True
        )
    }
    assert found == set(printed.items())


def test_xings_boundaries_for_1599():
    # WYG 043-22b to 33b, from 娵訾.
    printed = [
        "12.801",
        "1.7731",
        "3.697",
        "6.8047",
        "8.3575",
        "3.9094",
        "15.4348",
        "10.0599",
        "1.1314",
        "2.9791",
        "3.7985",
        "2.0891",
    ]
    found = [sun_stations.derived_boundary(TREATISE.system("yuan"), 1599, station) for station in range(12)]
    errors = {lodge: round(float(du) - float(his), 3) for (lodge, du), his in zip(found, printed, strict=True)}
    misses = {lodge: error for lodge, error in errors.items() if abs(error) > 0.001}
    assert misses == {"奎": -0.044, "柳": 0.005, "張": 0.01, "斗": -0.019}


def test_xings_entries_for_1599_miss_by_these_margins():
    (comparison,) = (each for each in COMPARISONS if "stations" in each.title and each.variant == "yuan")
    cases = comparison.cases(Almanac("shoushi", "yuan"))
    assert [case.computed[:2] for case in cases] == [case.expected[:2] for case in cases]
    misses = {case.label[-2:]: case.margin for case in cases if not case.agrees}
    assert misses == {"星紀": "-1.1 ke", "降婁": "+14.2 ke", "大梁": "-10.5 ke", "實沈": "-1.2 ke", "鶉尾": "+1.9 ke"}


@pytest.mark.parametrize(
    ("variant", "year", "is_printed"), [("xing", 1347, True), ("xing", 1348, False), ("datong", 1599, True)]
)
def test_the_boundaries_are_reworked_just_when_the_lodges_are(variant, year, is_printed):
    system = TREATISE.system(variant)
    assert (sun_lodges.ecliptic_widths(system, year) is system.sun.ecliptic_widths) == is_printed
    assert (sun_stations.station_boundary(system, year, 0) == system.sun.stations[0]) == is_printed
