"""The Sun in all three systems: printed figures, the sky, and identities."""

from fractions import Fraction
from importlib import import_module
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence import sun as evidence
from evidence.measures import rms
from tuibu import Almanac, sky, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.lodges import LodgePlace, count_off, distance_between

OWN_YEARS = {"guantian": 1094, "daming": 1182, "shoushi": 1281}
EDITIONS = [("guantian", None), ("daming", None), *(("shoushi", each.key) for each in treatise("shoushi").variants)]
KNOWN_MISSES = {
    # The printed table is the Mingtian system's, made by another rule.
    ("Ecliptic lodge widths", "guantian"): ["斗", "奎", "胃", "井", "張", "軫", "房"],
    # Each by 0.01 du: the printed table closes its ring by other roundings than ours.
    ("Ecliptic lodge widths", "shoushi"): ["斗", "虛", "婁", "畢"],
    # The comparison's reference gives the causes, and test_shoushi_sun.py the margins.
    ("The Sun's entries into the stations, as Xing Yunlu reworked them", "shoushi"): [
        f"1599: {station}" for station in ("星紀", "降婁", "大梁", "實沈", "鶉尾")
    ],
}
LONGITUDE, SOLSTICE = evidence.SKY


def module(name, chapter):
    return import_module(f"tuibu.{name}.{chapter}")


@pytest.mark.parametrize(
    "comparison", evidence.COMPARISONS, ids=lambda each: f"{each.title} {each.system} {each.variant}"
)
def test_printed_figures(comparison):
    assert comparison.cases(Almanac(comparison.system, comparison.variant))
    assert comparison.misses() == KNOWN_MISSES.get((comparison.title, comparison.system), [])


@pytest.mark.parametrize(("name", "year"), OWN_YEARS.items())
def test_the_sun_is_near_the_real_one(name, year):
    # Every system's inequality is 2.40 du where the sky's was 2.0, and that makes nearly all of the error.
    errors = LONGITUDE.errors(Almanac(name), year)
    assert rms(errors) < 0.4
    assert max(map(abs, errors)) < 0.55


@pytest.mark.parametrize(("name", "low", "high"), [("guantian", 2.5, 2.7), ("daming", 0, 0.4), ("shoushi", -0.3, 0)])
def test_the_solstice_against_the_star_that_begins_dipper(name, low, high):
    assert low < SOLSTICE.errors(Almanac(name), OWN_YEARS[name])[0] < high


@pytest.mark.parametrize("name", ["daming", "shoushi"])
def test_the_noon_sun_on_the_equator_is_near_the_real_one(name):
    source, year = treatise(name), OWN_YEARS[name]
    system = source.system()
    widths, solstice = system.sun.equatorial_widths, module(name, "sun_lodges").solstice_on_equator(system, year)
    for term in Almanac(name).terms(year):
        du = distance_between(widths, solstice, module(name, "sun_places").noon_equatorial_place(system, term.jdn + 3))
        true = sky.position(source.capital, term.jdn + 3.5, "sun").right_ascension
        assert abs(sky.signed(float(du * 360 / sum(widths)) - true)) < 0.7


@pytest.mark.parametrize(("name", "allowed"), [("guantian", 0.05), ("daming", 0.01), ("shoushi", 0.0001)])
def test_the_sun_moves_by_its_daily_motion_through_a_whole_year(name, allowed):
    almanac, places = Almanac(name), module(name, "sun_places")
    system, first = almanac.system_in(OWN_YEARS[name]), almanac.terms(OWN_YEARS[name])[0].jdn - 3
    days = range(first, first + 372)
    for day, (today, tomorrow) in zip(days, pairwise(places.midnight_place(system, day) for day in days), strict=False):
        moved = distance_between(system.sun.ecliptic_widths, today, tomorrow)
        assert abs(moved - places.daily_motion(system, day)) < allowed


@pytest.mark.parametrize(("name", "variant"), EDITIONS)
@settings(max_examples=25, deadline=None)
@given(day=st.integers(FIRST_DAY, LAST_DAY))
def test_lodges_fill_the_circuit_and_hold_the_sun(name, variant, day):
    almanac = Almanac(name, variant)
    ring, place, constants = almanac.lodge_ring(day), almanac.place(day, "sun"), almanac.system_on(day).sun
    assert sum(ring.widths) == sum(constants.equatorial_widths)
    assert abs(sum(ring.widths) - constants.circuit) < Fraction(1, 10_000)
    for ecliptic, equatorial in zip(ring.widths, constants.equatorial_widths, strict=True):
        assert ecliptic > 0
        assert abs(ecliptic - equatorial) <= equatorial / 9 + Fraction(1, 4)
    counted = count_off(ring.widths, LodgePlace("斗", Fraction(0)), ring.solstice + place.from_solstice)
    assert counted == (place.lodge, place.du)


@pytest.mark.parametrize(("name", "variant"), EDITIONS)
@settings(max_examples=12, deadline=None)
@given(year=st.integers(-2999, 2999), term=st.sampled_from([0, 6, 12, 18]))
def test_no_leap_at_a_solstice_or_equinox_in_any_year(name, variant, year, term):
    almanac = Almanac(name, variant)
    day = almanac.terms(year)[term].jdn
    circuit = sum(almanac.lodge_ring(day).widths)
    # The Guantian starts each half year afresh, in lodges that are rounded to quarters.
    allowed = 0.9 if name == "guantian" else 0.1
    # The secular change moves the solstice by up to half a day at each century of the Shoushi.
    allowed += 0.9 if name == "shoushi" and abs(year - 1281) % 100 in (0, 99) else 0
    for today, tomorrow in pairwise(almanac.place(each, "sun") for each in range(day - 3, day + 4)):
        assert abs((tomorrow.from_solstice - today.from_solstice) % circuit - 1) < allowed


@pytest.mark.parametrize("name", OWN_YEARS)
@settings(max_examples=12, deadline=None)
@given(year=st.integers(-2999, 2999), palace=st.integers(0, 11))
def test_the_sun_enters_a_palace_between_two_midnights(name, year, palace):
    system, places = treatise(name).system(), module(name, "sun_places")
    if name == "shoushi":
        moment, gate = places.station_entry(system, year, palace), places.station_boundary(system, year, palace)
    else:
        moment, gate = places.palace_entry(system, year, palace), system.sun.palaces[palace]
    widths = module(name, "sun_lodges").ecliptic_widths(system, year)
    short = distance_between(widths, places.midnight_place(system, moment.jdn), gate)
    assert abs((short + 1) % sum(widths) - 1 - moment.fraction) < (0.9 if name == "guantian" else 0.06)


@pytest.mark.parametrize(
    ("name", "first", "last"), [("guantian", 1015, 1169), ("daming", 1105, 1255), ("shoushi", 1215, 1347)]
)
def test_the_printed_lodges_serve_until_the_solstice_has_moved_a_du(name, first, last):
    system, widths_in = treatise(name).system(), module(name, "sun_lodges").ecliptic_widths
    printed = [widths_in(system, year) is system.sun.ecliptic_widths for year in (first - 1, first, last, last + 1)]
    assert printed == [False, True, True, False]


@pytest.mark.parametrize(
    ("name", "key", "excess"), [("guantian", "mane-width", "1"), ("shoushi", "heart-width", "0.1")]
)
def test_a_transmitted_width_overruns_the_circuit(name, key, excess):
    day = Almanac(name).terms(OWN_YEARS[name])[3].jdn
    transmitted, edited = Almanac(name, off=[key]).lodge_ring(day), Almanac(name).lodge_ring(day)
    assert sum(transmitted.widths) - sum(edited.widths) == Fraction(excess)
