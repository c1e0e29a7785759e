"""The Guantian's planets: its two routes to a daily place, and its readings."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence.measures import rms
from evidence.planets import place_errors
from tuibu import Almanac, TuibuError, run, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.names import PLANETS
from tuibu.guantian import planets_motion

SYSTEM = treatise("guantian").system()
READINGS = [each for each in treatise("guantian").emendations.values() if each.passage.startswith("guantian.7.")]


@pytest.mark.parametrize("planet", PLANETS)
def test_the_period_is_stated_twice_alike(planet):
    constants = getattr(SYSTEM.planets, planet)
    assert constants.period == constants.period_days


@settings(max_examples=15)
@given(st.sampled_from(list(PLANETS)), st.integers(FIRST_DAY, LAST_DAY))
def test_the_direct_rule_gives_the_same_place_as_adding_day_by_day(planet, day):
    assert planets_motion.place_directly(SYSTEM, planet, day) == planets_motion.daily_places(SYSTEM, planet, day)


@pytest.mark.parametrize("planet", ["jupiter", "saturn"])
def test_the_derived_speed_at_opposition_is_the_tabulated_one(planet):
    phases = getattr(SYSTEM.planets, planet).phases
    middle = len(phases) // 2
    derived = planets_motion.first_and_last_motions(SYSTEM, 1094, planet)[middle].first
    assert abs(100 * derived - phases[middle].speed) < 1


@pytest.mark.parametrize("planet", PLANETS)
def test_a_direct_phase_slows_just_when_the_next_is_slower(planet):
    for year in range(1094, 1103):
        motions = planets_motion.first_and_last_motions(SYSTEM, year, planet)
        for motion, later in pairwise(motions):
            if motion.span.direction > 0:
                assert (motion.first > motion.last) == (later.mean < motion.mean), (year, motion.span.name)
        assert motions[-1].first == motions[-2].last


def test_the_gloss_holds_even_where_it_keeps_two_phases_from_meeting():
    hidden, fast, *_ = planets_motion.first_and_last_motions(SYSTEM, 1095, "venus")
    assert fast.mean < hidden.mean < fast.first
    assert hidden.last < hidden.mean < hidden.first == fast.first


def test_a_negative_motion_is_remarked_on():
    assert any("夕遲初" in remark for remark in run("guantian.7.43", planet="jupiter").remarks)
    assert not run("guantian.7.43", planet="saturn").remarks


@pytest.mark.parametrize("reading", READINGS, ids=lambda each: each.key)
def test_every_reading_computes_both_ways(reading):
    (path,) = reading.switch
    planet = path.split(".")[1] if path.count(".") > 1 else "mercury"
    switched = Almanac("guantian", **{"off" if reading.adopted else "on": [reading.key]})
    assert getattr(switched.system_in(1095).planets, path.split(".")[1]) != getattr(SYSTEM.planets, path.split(".")[1])
    assert switched.planet_events(1095, planet)


def test_fitted_constants_are_off_by_default_and_warned_of_when_on():
    assert {each.key for each in READINGS if not each.adopted} == {
        *("jupiter-period", "jupiter-apse", "jupiter-apse-22", "saturn-apse", "venus-period")
    }
    assert not run("guantian.7.33").caveats
    assert [each.passage for each in run("guantian.7.33", on=["jupiter-period"]).caveats] == ["guantian.7.2"]


def test_jupiters_two_conjectures_cannot_both_be_switched_on():
    with pytest.raises(TuibuError, match="jupiter-apse and jupiter-apse-22 are rivals"):
        Almanac("guantian", on=["jupiter-apse-22", "jupiter-period", "jupiter-apse"])


@pytest.mark.parametrize(("key", "error", "worst"), [("jupiter-apse", 2.5, 4.6), ("jupiter-apse-22", 1.7, 2.5)])
def test_each_of_jupiters_conjectures_comes_as_near_the_sky_as_the_apparatus_says(key, error, worst):
    almanac = Almanac("guantian", on=["jupiter-period", key])
    errors = [each for year in range(1094, 1103) for each in place_errors("jupiter", almanac, year)]
    assert (rms(errors), max(map(abs, errors))) == pytest.approx((error, worst), abs=0.05)


@pytest.mark.parametrize(
    ("planet", "error"), [("mars", 1.4), ("saturn", 3.7), ("venus", 4.5), ("mercury", 5.0), ("jupiter", 12.2)]
)
def test_each_planet_is_as_far_from_the_sky_as_the_introduction_says(planet, error):
    almanac = Almanac("guantian")
    errors = [each for year in range(1094, 1103) for each in place_errors(planet, almanac, year)]
    assert rms(errors) == pytest.approx(error, abs=0.05)


def test_the_whole_circuit_throws_an_inner_planets_visibility_weeks_out():
    edited, transmitted = (run("guantian.7.49", off=off).result for off in ([], ["inner-visibility-fold"]))
    assert max(abs(edited[event] - transmitted[event]) for event in edited) > 14
