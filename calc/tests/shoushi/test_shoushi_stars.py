from fractions import Fraction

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
SYSTEM = SHOUSHI.system()


def test_the_table_is_recomputed_by_arcs_and_sagittas():
    assert tuple(stars_sagitta.table_row(SYSTEM, row.ecliptic) for row in SYSTEM.stars.table) == SYSTEM.stars.table


def test_xings_worked_example():
    assert evidence.COMPARISONS[1].misses() == []
    assert len(evidence.COMPARISONS[1].cases(Almanac("shoushi"))) == 12


def test_the_first_row_gives_the_printed_constants():
    _, _, _, winter, summer, short, long, _ = stars.declination_table(SYSTEM).rows[0]
    constants = SYSTEM.stars
    assert (winter, summer) == (constants.winter_polar_distance, constants.summer_polar_distance)
    assert (2 * short, 2 * long) == (constants.shortest_day, constants.longest_day)


def test_sunrise_says_that_the_table_is_recomputed():
    almanac = Almanac("shoushi").watched()
    almanac.daylight(2189064)
    assert any("recomputed" in each.text and each.passage == "shoushi.4.7" for each in almanac.caveats())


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
