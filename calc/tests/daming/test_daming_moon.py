"""步月離 of the Revised Daming."""

from fractions import Fraction
from itertools import pairwise
from math import atan2, cos, radians, sin, tau

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence.measures import rms
from evidence.moon import COMPARISONS
from tests.shown import shown
from tuibu import Almanac, run, sky
from tuibu.core.days import Moment
from tuibu.core.lodges import distance_between
from tuibu.core.names import FULL, NEW
from tuibu.daming import moon, moon_daily, moon_months, moon_places, moon_roads
from tuibu.daming.calendar import last_term, mean_phase, winter_solstice
from tuibu.daming.shadow import daylight_parts
from tuibu.daming.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.daming.system import TREATISE
from tuibu.shared import moon_months as rules

SYSTEM, KAIFENG, DAY = TREATISE.system(), TREATISE.capital, 5230
CIRCUIT = Fraction("365.2568")
years, lunations = st.integers(-3000, 3000), st.integers(0, 16)


def sky_error(year, place, time):
    du = distance_between(ecliptic_widths(SYSTEM, year), solstice_on_ecliptic(SYSTEM, year), place)
    return sky.signed(float(du * 360 / CIRCUIT) - sky.longitude(KAIFENG, time, "moon"))


def test_the_constants_follow_from_one_another():
    constants, month = SYSTEM.moon, SYSTEM.calendar.month_dividend
    assert constants.anomalistic_month == constants.anomalistic_parts == month - constants.monthly_difference
    assert 2 * constants.half_anomalistic_month == constants.anomalistic_month
    assert 4 * constants.quarter_interval == month
    for quarter, (first, last) in enumerate(zip(constants.first_numbers, constants.last_numbers, strict=True), 1):
        assert first == round(constants.anomalistic_month * quarter / 4 % DAY) == DAY - last
    assert constants.parts_per_hundred_du == round(100 * DAY / constants.mean_motion)


def test_the_motions_fit_the_time_corrections():
    constants = SYSTEM.moon
    for entry, following in pairwise([*constants.corrections, constants.corrections[0]]):
        assert entry.total + entry.rate + (entry.last_rate or 0) == following.total
    for day, (arc, time) in enumerate(zip(constants.inequalities, constants.corrections, strict=True)):
        assert arc == sum(constants.true_motions[:day]) - 1337 * day
        assert arc == round(Fraction(-time.total * 1337, DAY))


def largest_step(system):
    parts = (each % 144_110 for each in range(0, 144_200, 50))
    values = [moon.correction_of(system, moon.look_up_correction(system, each)) for each in parts]
    return max(abs(after - before) for before, after in pairwise(values))


def test_the_correction_is_continuous_only_with_the_lost_clause():
    assert largest_step(SYSTEM) < 6
    assert largest_step(TREATISE.system(off=["lunar-correction-clause"])) > 2100
    assert run("daming.5.18").result > 2100
    assert 0 <= run("daming.5.18", off=["lunar-correction-clause"]).result <= 11


def test_the_lunar_table_brings_no_warning():
    assert not run("daming.6.20").caveats


def test_the_summer_clause_advances_a_new_moon_before_six():
    start = moon_months.advanced_new_moon(SYSTEM, 1239, 9)
    assert start.new_moon.fraction < Fraction(3, 4)
    assert start.jdn == start.new_moon.jdn + 1


def test_an_evening_eclipse_keeps_its_new_moon_in_place():
    start = moon_months.advanced_new_moon(SYSTEM, 1267, 6)
    assert (start.jdn, start.rule) == (start.new_moon.jdn, rules.HELD)
    assert start.new_moon.fraction > moon_months.advancing_limit(SYSTEM, start.jdn)
    assert [each.kind for each in sky.eclipses(KAIFENG, start.jdn, start.jdn + 1)] == ["solar"]


@pytest.mark.parametrize(("year", "lunation", "moves"), [(1186, 11, "full"), (1191, 5, "new"), (1197, 14, "full")])
def test_a_full_moon_is_kept_off_the_seventeenth(year, lunation, moves):
    new, full = (moon.true_phase(SYSTEM, year, lunation, phase).jdn for phase in (0, FULL))
    assert full - new == 16
    entered = moon_months.first_day(SYSTEM, year, lunation).jdn, moon_months.entered_phase(SYSTEM, year, lunation, FULL)
    assert entered == ((new + 1, full) if moves == "new" else (new, full - 1))


def test_leaving_the_new_moon_in_place_mends_1191_alone():
    cases = COMPARISONS[1].cases(Almanac("daming", on=["seventeenth-day"]))
    assert [case.label for case in cases if not case.agrees] == ["1205 month 5", "1207 month 5"]


@given(st.integers(1150, 1210), st.integers(1, 11), st.integers(0, 3))
def test_the_two_ways_to_the_sun_agree(year, lunation, phase):
    first = moon_places.sun_at_phase(SYSTEM, year, lunation, phase)
    second = moon_places.sun_from_midnight(SYSTEM, year, moon.true_phase(SYSTEM, year, lunation, phase))
    gap = distance_between(ecliptic_widths(SYSTEM, year), first, second)
    assert min(gap, CIRCUIT - gap) < 0.01


@settings(max_examples=10)
@given(years, lunations)
def test_the_daily_anomalies_are_those_counted_from_the_epoch(year, lunation):
    for day, (midnight, noon) in moon_places.daily_anomalies(SYSTEM, year, lunation).items():
        assert midnight == moon.anomaly_at(SYSTEM, Moment(day, Fraction()))
        assert noon == moon.anomaly_at(SYSTEM, Moment(day, Fraction(1, 2)))


def test_the_midnight_anomaly_moves_the_moon_little_and_fits_the_sky_as_well():
    other, gaps, errors = TREATISE.system(on=["midnight-anomaly"]), [], ([], [])
    for quarter in range(4, 48):
        by_noon, by_midnight = (moon_places.midnight_moons(each, 1182, *divmod(quarter, 4)) for each in (SYSTEM, other))
        for day in by_noon:
            for found, places in zip(errors, (by_noon, by_midnight), strict=True):
                found.append(sky_error(1182, places[day], day))
            gaps.append(abs(errors[0][-1] - errors[1][-1]))
    assert 0.1 < max(gaps) < 0.65
    assert abs(rms(errors[0]) - rms(errors[1])) < 0.05


def test_the_nine_roads_say_that_their_ring_is_open():
    working = run("daming.5.40")
    assert sum(working.result.values()) == Fraction("366.25")
    assert "come to 366.25 du, and the circuit is 365.2568" in working.remarks[0]


@pytest.mark.parametrize(("year", "lunation"), [(1182, 0), (1186, 3), (1191, 6), (1195, 9), (1200, 13)])
def test_the_true_crossing_against_the_sky(year, lunation):
    time = moon_roads.true_crossing(SYSTEM, year, lunation).days
    assert sky.position(KAIFENG, time - 0.4, "moon").latitude > 0 > sky.position(KAIFENG, time + 0.4, "moon").latitude
    assert abs(sky_error(year, moon_roads.crossing_place(SYSTEM, year, lunation), time)) < 3.5


def exact_difference(node, arc):
    """Du on a path tilted 6 du, less du on the ecliptic, from the descending node to the same hour circle."""
    node, arc, tilt, obliquity = node * tau / 365.2568 - tau / 4, arc * tau / 365.2568, radians(5.9), radians(23.55)

    def ascension(along, inclination):
        x, y, z = cos(along), sin(along) * cos(inclination), -sin(along) * sin(inclination)
        x, y = x * cos(node) - y * sin(node), x * sin(node) + y * cos(node)
        return atan2(y * cos(obliquity) - z * sin(obliquity), x)

    along = arc
    for _ in range(20):
        along += sin(ascension(arc, 0) - ascension(along, tilt))
    return (along - arc) * 365.2568 / tau


@pytest.mark.parametrize(("quarter", "name"), [(1, "朱道"), (3, "黑道")])
def test_a_road_that_crosses_at_an_equinox_follows_spherical_trigonometry(quarter, name):
    road = moon_roads.month_road(SYSTEM, 1182, 2)._replace(from_solstice=quarter * CIRCUIT / 4)
    assert road.name[0] == name
    for arc in range(0, 365, 7):
        assert abs(road.along_road(Fraction(arc)) - arc - exact_difference(float(road.from_solstice), arc)) < 0.25


def test_a_road_that_crosses_at_a_solstice_does_not():
    road = moon_roads.month_road(SYSTEM, 1182, 2)._replace(from_solstice=Fraction())
    assert abs(road.along_road(Fraction(45)) - 45) < 0.001
    assert max(abs(exact_difference(0, arc)) for arc in range(0, 365, 7)) > 2


def test_the_dawn_and_dusk_moon_against_the_sky():
    errors = []
    for lunation in range(1, 12, 2):
        for day, at_dusk, place in moon_daily.daily_moon(SYSTEM, 1182, lunation)[::2]:
            light = daylight_parts(SYSTEM, day)
            errors.append(sky_error(1182, place, day + (light.dusk if at_dusk else light.dawn) / DAY))
    assert rms(errors) < 1.6


@settings(max_examples=6)
@given(years, lunations)
def test_the_moon_on_the_nine_roads_keeps_near_the_moon_on_the_ecliptic(year, lunation):
    road = moon_roads.month_road(SYSTEM, year, lunation)
    assert abs(sum(road.widths()) - CIRCUIT) < 1.5
    paths = (moon_daily.daily_moon(SYSTEM, year, lunation, path) for path in ("ecliptic", "nine_roads"))
    for on_ecliptic, on_road in zip(*paths, strict=True):
        gap = distance_between(road.ecliptic_widths, on_ecliptic.place, on_road.place)
        assert min(gap, CIRCUIT - gap) < 3


@pytest.mark.parametrize("lunation", range(13))
def test_the_terms_accumulation_is_its_distance_from_the_solstice(lunation):
    inputs = {"year": 1187, "lunation": lunation}
    (into_term,), (of_term, of_new_moon) = (shown("daming.5.36", term, **inputs) for term in ("入氣", "中積"))
    year, _, start = last_term(SYSTEM, mean_phase(SYSTEM, 1187, lunation, NEW).plus(-into_term, DAY).jdn)
    assert of_term / DAY == start.days - winter_solstice(SYSTEM, year).days
    assert 0 <= (of_term + into_term) / DAY - of_new_moon < Fraction(1, 10_000)
