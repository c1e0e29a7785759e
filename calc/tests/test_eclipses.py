"""Eclipses in all three systems: against the sky, against second routes in the texts, and over all the years."""

from fractions import Fraction
from functools import cache
from importlib import import_module

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence.eclipses import SKY, pairs
from evidence.measures import rms
from tuibu import Almanac, run, sky, treatise
from tuibu.core.days import western_date
from tuibu.core.hours import night_watch
from tuibu.core.lodges import LodgePlace, distance_between
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import procedures, written_inputs
from tuibu.shared.eclipses import PHASE_TERMS

READINGS = [("guantian", None), ("daming", None), *(("shoushi", each.key) for each in treatise("shoushi").variants)]
OWN_YEARS = {"guantian": range(1094, 1103), "daming": range(1183, 1190), "shoushi": range(1281, 1291)}
# The first procedure that is about an eclipse, and not about any syzygy.
FIRST_ABOUT_ECLIPSES = {"guantian": (6, 26), "daming": (6, 22), "shoushi": (5, 19)}
# Supplements that bear later numbers, but prepare any syzygy for the rules.
ABOUT_ANY_SYZYGY = {"shoushi.5.35", "shoushi.5.36"}
# How the Song graded a prediction (WYG Song shi 075-37b): within one tenth and two ke it is close 親, within two tenths
# and four ke near 近, and from three tenths and five ke far 遠.
CLOSE_KE, NEAR_KE, FAR_KE, NEAR_TENTHS, FAR_TENTHS = 2, 4, 5, 2, 3
# The known misses, both solar, with the most ke by which each may be early (negative) or late.
FAR_OFF = {"guantian": {"1094-03-19": -7}, "daming": {"1188-08-24": 7}, "shoushi": {}}


def chapter(name, part=""):
    return import_module(f"tuibu.{name}.eclipses{part}")


@cache
def own_eclipses(name):
    """Each predicted eclipse of the sample years, with its constants and the inputs that name its syzygy."""
    almanac = Almanac(name)
    return [
        (almanac, almanac.system_in(year), eclipse, eclipse.links["greatest"].inputs)
        for year in OWN_YEARS[name]
        for eclipse in almanac.eclipses(year)
    ]


def errors_against_the_sky(name):
    """By date, each real eclipse's error in ke and in tenths: all the lunar ones, and the solar ones that were seen."""
    almanac = Almanac(name)
    found = [pair for year in OWN_YEARS[name] for kind in ("solar", "lunar") for pair in pairs(almanac, year, kind)]
    counted = [(true, ours) for true, ours in found if true.kind == "lunar" or true.visible]
    assert all(ours for _, ours in counted)
    assert sum(true.kind == "solar" for true, _ in counted) >= 3
    return {
        western_date(int(true.phases["greatest"])).iso: (
            100 * (float(ours.phases["greatest"].days) - true.phases["greatest"]),
            float(min(ours.magnitude, 10)) - min(true.magnitude, 10),
        )
        for true, ours in counted
    }


@pytest.mark.parametrize(("name", "usual_ke"), [("guantian", CLOSE_KE), ("daming", NEAR_KE), ("shoushi", CLOSE_KE)])
def test_times_and_magnitudes_meet_the_song_astronomers_standard(name, usual_ke):
    errors = errors_against_the_sky(name)
    far = {date: ke for date, (ke, _) in errors.items() if abs(ke) >= FAR_KE}
    assert far.keys() == FAR_OFF[name].keys()
    assert all(0 < far[date] / most < 1 for date, most in FAR_OFF[name].items())
    assert rms([ke for date, (ke, _) in errors.items() if date not in far]) <= usual_ke
    assert all(abs(tenths) < FAR_TENTHS for _, tenths in errors.values())
    assert rms([tenths for _, tenths in errors.values()]) <= NEAR_TENTHS


@pytest.mark.parametrize("name", OWN_YEARS)
def test_the_published_measures_are_of_the_same_errors(name):
    almanac, errors = Almanac(name), errors_against_the_sky(name).values()
    published = {"minutes": [], "tenths": []}
    for measure in SKY:
        published[measure.unit] += [error for year in OWN_YEARS[name] for error in measure.errors(almanac, year)]
    assert sorted(published["minutes"]) == pytest.approx(sorted(14.4 * ke for ke, _ in errors))
    assert sorted(published["tenths"]) == pytest.approx(sorted(tenths for _, tenths in errors))


@pytest.mark.parametrize("name", OWN_YEARS)
def test_partial_eclipses_darken_the_side_that_the_sky_does(name):
    almanac = Almanac(name)
    found = [pair for year in OWN_YEARS[name] for kind in ("solar", "lunar") for pair in pairs(almanac, year, kind)]
    partial = [(true, ours) for true, ours in found if ours and true.magnitude < 7]
    partial = [(true, ours) for true, ours in partial if true.kind == "lunar" or true.visible]
    assert len(partial) >= 4
    for true, ours in partial:
        assert ours.side == true.side, ours
        appearance, inputs = chapter(name, "_appearance"), ours.links["magnitude"].inputs
        rule = appearance.solar_directions if ours.kind == "solar" else appearance.lunar_directions
        directions = rule(almanac.system_in(inputs["year"]), **inputs)
        assert directions.greatest == (None if ours.magnitude >= 8 else "正北" if true.side == "north" else "正南")
        at_first = sky.discs(almanac.treatise.capital, true.phases["first_contact"], true.kind)
        assert ("東" if at_first.east > 0 else "西") in directions.first_contact or true.magnitude < 1


# The Guantian gives a central eclipse up to 20 ke, an hour more than any real one lasts.
@pytest.mark.parametrize(("name", "minutes"), [("guantian", 45), ("daming", 30), ("shoushi", 30)])
def test_lunar_eclipses_last_about_as_long_as_real_ones(name, minutes):
    almanac = Almanac(name)
    errors = [
        1440 * float(ours.phases["last_contact"].days - ours.phases["first_contact"].days)
        - 1440 * (true.phases["last_contact"] - true.phases["first_contact"])
        for year in OWN_YEARS[name]
        for true, ours in pairs(almanac, year, "lunar")
        if ours and true.magnitude > 5
    ]
    assert len(errors) >= 8
    assert rms(errors) < minutes


@pytest.mark.parametrize("name", ["guantian", "daming"])
def test_latitude_follows_the_sky(name):
    almanac, year = Almanac(name), OWN_YEARS[name][0]
    system, true_phase = almanac.system_in(year), import_module(f"tuibu.{name}.moon").true_phase
    errors = [
        float(chapter(name, "_latitude").lunar_latitude(system, year, lunation, phase)) * 5 / 6
        - sky.position(almanac.treatise.capital, true_phase(system, year, lunation, phase).days, "moon").latitude
        for lunation in range(13)
        for phase in (NEW, FULL)
    ]
    # The texts' greatest latitude, 6 du, is too large. Scaled to the sky's 5° at a syzygy, the shape can be judged.
    assert rms(errors) < 0.3


@pytest.mark.parametrize("name", OWN_YEARS)
def test_an_eclipse_stands_where_the_daily_sun_does(name):
    for almanac, system, eclipse, inputs in own_eclipses(name):
        jdn, fraction = eclipse.phases["greatest"]
        sun, widths = almanac.place(jdn, "sun"), almanac.lodge_ring(jdn).widths
        place = chapter(name, "_appearance").eclipse_place(system, **inputs)
        expected = fraction + (sum(widths) / 2 if eclipse.kind == "lunar" else 0)
        assert abs(distance_between(widths, LodgePlace(sun.lodge, sun.du), place) - expected) < 0.1, eclipse


@pytest.mark.parametrize("name", OWN_YEARS)
def test_watches_divide_the_night_into_twenty_five(name):
    for almanac, system, eclipse, _ in own_eclipses(name):
        if eclipse.kind == "lunar":
            watches = chapter(name, "_appearance").eclipse_watches(system, **eclipse.links["magnitude"].inputs)
            jdn, fraction = eclipse.phases["greatest"]
            assert watches["食甚"] == night_watch(fraction, almanac.daylight(jdn).dawn)


@pytest.mark.parametrize("name", OWN_YEARS)
def test_an_eclipse_shows_at_the_horizon_just_when_it_spans_sunrise_or_sunset(name):
    at_horizon = 0
    for almanac, system, eclipse, inputs in own_eclipses(name):
        jdn, fraction = eclipse.phases["greatest"]
        light, phases = almanac.daylight(jdn), {key: moment.days - jdn for key, moment in eclipse.phases.items()}
        crossed = [at for at in (light.sunrise, light.sunset) if phases["first_contact"] < at < phases["last_contact"]]
        seen = chapter(name, "_appearance").horizon_magnitude(system, **inputs)
        assert (seen is not None) == bool(crossed)
        is_up = (light.sunrise < fraction < light.sunset) == (eclipse.kind == "solar")
        assert eclipse.visible == (is_up or bool(crossed))
        if crossed:
            at_horizon += 1
            assert 0 < seen <= min(eclipse.magnitude, 10)
            assert (seen == 10) == (phases.get("totality_begins", 1) <= crossed[0] <= phases.get("totality_ends", 0))
    assert at_horizon


@pytest.mark.parametrize("passage", ["guantian.6.20", "daming.6.17", "shoushi.5.16"])
@pytest.mark.parametrize("transmitted", [False, True])
def test_the_monthly_step_reaches_the_next_midnight_entry(passage, transmitted):
    for lunation in range(3):
        this, following = (run(passage, lunation=at, as_transmitted=transmitted) for at in (lunation, lunation + 1))
        stepped = next(step.value for step in this.steps if step.detail == "next new moon")
        assert stepped == next(step.value for step in following.steps if step.row == 1)


@pytest.mark.parametrize("name", OWN_YEARS)
def test_every_procedure_says_when_there_is_no_eclipse(name):
    number, first = FIRST_ABOUT_ECLIPSES[name]
    almanac, year = Almanac(name), OWN_YEARS[name][0]
    eclipsed = {each.links["greatest"].inputs["lunation"] for each in almanac.eclipses(year)}
    lunation = next(at for at in range(3, 12) if at not in eclipsed)
    asked = [at for at in procedures(name) if at.startswith(f"{name}.{number}.") and int(at.split(".")[2]) >= first]
    asked = [at for at in asked if at not in ABOUT_ANY_SYZYGY]
    assert len(asked) >= 15
    for passage in asked:
        remarks = run(passage, variant=almanac.variant_in(year), year=year, lunation=lunation).remarks
        assert sum("There is no eclipse" in remark for remark in remarks) == 1, passage


@pytest.mark.parametrize("name", OWN_YEARS)
def test_links_lead_to_the_same_eclipse(name):
    almanac, year = Almanac(name), OWN_YEARS[name][0]
    assert almanac.eclipses(year)
    for eclipse in almanac.eclipses(year):
        variant = almanac.variant_in(year)
        runs = {key: run(at.passage, variant=variant, **written_inputs(at)) for key, at in eclipse.links.items()}
        assert runs["greatest"].result == eclipse.phases["greatest"]
        assert runs["magnitude"].result == (eclipse.magnitude, eclipse.side)
        assert eclipse.phases["first_contact"] in [step.value for step in runs["contacts"].steps]


@settings(max_examples=20)
@given(st.sampled_from(READINGS), st.integers(-3000, 3000) | st.sampled_from([-3000, 3000]), st.booleans())
def test_any_year_has_its_phases_in_order(reading, year, transmitted):
    almanac = Almanac(*reading, as_transmitted=transmitted)
    months, eclipses, system = almanac.months(year), almanac.eclipses(year), almanac.system_in(year)
    times = [each.phases["greatest"].days for each in eclipses]
    assert times == sorted(times)
    assert all(months[0].jdn - 2 < time < months[-1].jdn + months[-1].days for time in times)
    for eclipse in eclipses:
        assert list(eclipse.phases) == [key for key in PHASE_TERMS if key in eclipse.phases]
        moments = [moment.days for moment in eclipse.phases.values()]
        assert moments == sorted(moments)
        assert 0 < moments[-1] - moments[0] < Fraction(1, 4)
        assert 0 < eclipse.magnitude <= (10 if eclipse.kind == "solar" else 15)
        assert len(moments) == (5 if eclipse.kind == "lunar" and eclipse.magnitude >= 10 else 3)
        appearance, inputs = chapter(almanac.name, "_appearance"), eclipse.links["greatest"].inputs
        assert appearance.eclipse_place(system, **inputs).du >= 0
        assert 0 <= (appearance.horizon_magnitude(system, **inputs) or 0) <= eclipse.magnitude


@settings(max_examples=50)
@given(st.sampled_from(READINGS), st.integers(-3000, 3000), st.integers(0, 16), st.sampled_from([NEW, FULL]))
def test_the_quick_sieve_loses_no_eclipse(reading, year, lunation, phase):
    name, system = reading[0], Almanac(*reading).system_in(year)
    by_rule = chapter(name, "_magnitude").depth(system, year, lunation, phase)
    assert (chapter(name).course(system, year, lunation, phase) is None) == (by_rule is None)
