from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence import shadow as evidence
from tuibu import Almanac, sky, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.hours import night_watch
from tuibu.core.lodges import distance_between
from tuibu.shoushi import stars, stars_night, stars_sagitta

SHOUSHI = treatise("shoushi")
SYSTEM, DATONG = SHOUSHI.system(), SHOUSHI.system("datong")


def test_arcs_and_sagittas_give_the_transmitted_table_but_for_its_last_digits():
    pairs = [(row, stars_sagitta.table_row(SYSTEM, row.ecliptic)) for row in SYSTEM.stars.table]
    declinations = [abs(row.declination - found.declination) for row, found in pairs]
    half_days = [abs(row.short_half - found.short_half) for row, found in pairs]
    assert (declinations.count(0), max(declinations)) == (61, Fraction("0.0004"))
    assert (half_days.count(0), max(half_days)) == (69, Fraction("0.02"))


def test_xings_worked_example():
    assert evidence.COMPARISONS[1].misses() == []
    assert len(evidence.COMPARISONS[1].cases(Almanac("shoushi"))) == 12


def test_the_first_row_gives_the_printed_constants():
    _, _, _, winter, summer, short, long, _ = stars.declination_table(SYSTEM).rows[0]
    constants = SYSTEM.stars
    assert (winter, summer) == (constants.winter_polar_distance, constants.summer_polar_distance)
    assert (2 * short, 2 * long) == (constants.shortest_day, constants.longest_day)


def test_sunrise_needs_no_warning():
    almanac = Almanac("shoushi").watched()
    almanac.daylight(2189064)
    assert almanac.caveats() == []


def test_nanjings_dawns_run_smoothly_and_include_those_that_xing_quotes():
    after_winter, after_summer = zip(*DATONG.stars.nanjing, strict=True)
    assert after_summer[0] + 250 == Fraction("2068.30"), "WYG 049-10b"
    assert after_winter[105] == Fraction("2145.18"), "WYG 050-11a"
    for dawns in (after_winter, after_summer):
        differences = dawns
        for _ in range(3):
            differences = [later - earlier for earlier, later in pairwise(differences)]
        assert len(dawns) == 183
        assert max(map(abs, differences)) <= Fraction("0.08")


def test_the_datongs_sunrise_is_nanjings_to_about_a_minute():
    almanac, nanjing = Almanac("shoushi"), SHOUSHI.capital._replace(latitude=32.06, longitude=118.8)
    for day in evidence.sample_days(1599):
        assert almanac.daylight(day).sunrise == pytest.approx(sky.sunrise(nanjing, day), abs=1.2 / 1440)


def test_xings_dusk_stars():
    cases = evidence.COMPARISONS[2].cases(Almanac("shoushi", "datong"))
    assert [case.margin for case in cases] == ["", "", "", "-0.61 du"]


def test_the_datongs_dusk_star_is_that_of_the_evening_before():
    """The Shoushi's rule works from noon. One day's change in the dawn accounts for up to a quarter of a du."""
    from_noon = replace(DATONG, stars=replace(DATONG.stars, counts_from_midnight=False))
    for day in evidence.sample_days(1599):
        star, before = stars_night.datong_dusk_star(DATONG, day), stars_night.culminating_stars(from_noon, day - 1)[0]
        gap = distance_between(DATONG.sun.equatorial_widths, before, star)
        assert min(gap, DATONG.sun.circuit - gap) < 0.3


@settings(max_examples=40)
@given(
    st.sampled_from([each.key for each in SHOUSHI.variants]),
    st.integers(FIRST_DAY, LAST_DAY),
    st.integers(1, 5),
    st.integers(1, 5),
)
def test_the_night_closes(variant, day, watch, point):
    system = SHOUSHI.system(variant)
    parts = stars.daylight_parts(system, day)
    assert night_watch(stars_night.watch_time(system, day, watch, point), parts.dawn / 10_000) == (watch, point)
    assert stars_night.day_and_night(system, day).day == parts.half_day / 50
    if variant != "datong":  # Its table goes by whole days, and not by the Sun's place.
        assert (stars.declination(system, day).north > 0) == (parts.half_day > 2500)
    places = stars_night.culminating_stars(system, day)
    turn = distance_between(system.sun.equatorial_widths, places[0], places[-1])
    assert turn == 2 * parts.dawn / 10_000 * Fraction("366.2575")


@pytest.mark.parametrize(("pole", "night", "worst"), [(15, 46, 0.4), (35, 40, 0.7), (45, 36, 0.7), (65, 18, 3.1)])
def test_the_stations_of_the_yuan_survey(pole, night, worst):
    """The pole's height in du and the summer night in ke, from WYG 047-2a to 3a, against the sky there."""
    place = SHOUSHI.capital._replace(latitude=pole * evidence.DEGREES_PER_DU)
    for day in evidence.sample_days(1281):
        computed = stars_night.clepsydra_elsewhere(SYSTEM, day, Fraction(night)).night
        assert computed == pytest.approx(200 * sky.sunrise(place, day), abs=worst)
