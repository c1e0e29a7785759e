"""步月離 of the Guantian."""

from fractions import Fraction
from itertools import pairwise
from operator import truediv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence.measures import rms
from tuibu import Almanac, sky
from tuibu.core.days import Moment, day_name
from tuibu.core.lodges import LODGES, LodgePlace, distance_between
from tuibu.core.names import FULL, NEW
from tuibu.guantian import moon, moon_daily, moon_months, moon_places, moon_quick, moon_roads
from tuibu.guantian.eclipses import first_contact
from tuibu.guantian.shadow import daylight_parts
from tuibu.guantian.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.guantian.sun_places import midnight_place
from tuibu.guantian.system import TREATISE
from tuibu.shared import moon_months as rules

SYSTEM, KAIFENG, DAY = TREATISE.system(), TREATISE.capital, 12030
CIRCUIT = Fraction("365.2564")
years, lunations = st.integers(-3000, 3000), st.integers(0, 16)


def longitude(year, place):
    return distance_between(ecliptic_widths(SYSTEM, year), solstice_on_ecliptic(SYSTEM, year), place)


def apart(one, other):
    return float((one - other + CIRCUIT / 2) % CIRCUIT - CIRCUIT / 2)


def test_the_constants_follow_from_one_another():
    constants, month = SYSTEM.moon, SYSTEM.calendar.month_dividend
    assert constants.anomalistic_month == constants.anomalistic_parts == month - constants.monthly_difference
    assert 4 * constants.quarter_interval == 2 * constants.full_moon_interval == month
    for quarter, first in enumerate(constants.first_numbers, 1):
        assert abs(constants.anomalistic_month * quarter / 4 % DAY - first) < 1
    assert constants.long_month_motion == 30 * constants.mean_motion - CIRCUIT
    assert constants.short_month_motion == 29 * constants.mean_motion - CIRCUIT


def test_the_table_agrees_with_its_own_sums():
    constants = SYSTEM.moon
    for column in (constants.inequalities, constants.corrections):
        for entry, following in pairwise([*column, column[0]]):
            assert entry.total + entry.rate + (entry.last_rate or 0) == following.total
    for motion, arc in zip(constants.true_motions[:27], constants.inequalities, strict=False):
        assert motion - 1337 == arc.rate + (arc.last_rate or 0)
    for arc, time in zip(constants.inequalities, constants.corrections, strict=True):
        assert abs(time.rate + 9 * arc.rate) <= 9


def test_the_witness_differs_in_eight_cells_that_move_no_month_of_the_period():
    edited, witness = SYSTEM.moon, TREATISE.system(off=["lunar-table"]).moon
    columns = ("true_motions", "inequalities", "corrections")
    cells = [pair for name in columns for pair in zip(getattr(edited, name), getattr(witness, name), strict=True)]
    assert sum(ours != theirs for ours, theirs in cells) == 8
    restored = Almanac("guantian", off=["lunar-table"])
    for year in TREATISE.in_force:
        assert [each.jdn for each in restored.months(year)] == [each.jdn for each in Almanac("guantian").months(year)]


def test_the_correction_is_continuous():
    values = [moon.look_up_correction(SYSTEM, parts % 331_482).value for parts in range(0, 331_600, 100)]
    assert max(abs(after - before) for before, after in pairwise(values)) < 11


@settings(max_examples=15)
@given(years, lunations)
def test_three_routes_to_the_anomaly_agree(year, lunation):
    by_quarters = moon.lunar_anomaly(SYSTEM, year, lunation, NEW)
    assert by_quarters == moon.new_moon_anomaly(SYSTEM, year, lunation)
    for day, anomaly in list(moon_daily.noon_anomalies(SYSTEM, year, lunation).items())[::9]:
        assert anomaly == moon.anomaly_at(SYSTEM, Moment(day, Fraction(1, 2)))


def test_the_new_year_of_1097_is_not_postponed_so_as_to_break_a_run_of_four_long_months():
    assert day_name(moon_months.advanced_new_moon(SYSTEM, 1097, 2).jdn) == "丁亥"
    assert day_name(moon_months.first_day(SYSTEM, 1097, 2).jdn) == "丙戌"


def test_summer_lowers_the_limit_by_a_third_of_dawns_advance():
    winter, summer = (Almanac("guantian").terms(1094)[term].jdn for term in (0, 12))
    assert moon_months.advancing_limit(SYSTEM, winter) == Fraction(3, 4)
    # Dawn comes 5 ke earlier at the solstice than at the true equinox, which is two days before the mean one.
    assert 22 < (Fraction(3, 4) - moon_months.advancing_limit(SYSTEM, summer)) * 1440 < 24


def test_an_evening_eclipse_keeps_its_new_moon_in_place():
    start = moon_months.advanced_new_moon(SYSTEM, 1124, 9)
    assert start.new_moon.fraction > moon_months.advancing_limit(SYSTEM, start.new_moon.jdn)
    assert (start.jdn, start.rule) == (start.new_moon.jdn, rules.HELD)


def test_a_phase_is_antedated_before_sunrise_or_for_an_eclipse_that_begins_before_it():
    for_eclipse = 0
    for phase in (each for year in (1094, 1106) for each in Almanac("guantian").phases(year) if each.phase):
        sunrise = phase.moment.jdn + daylight_parts(SYSTEM, phase.moment.jdn).sunrise / DAY
        contact = first_contact(SYSTEM, **phase.links[0].inputs) if phase.phase == FULL else None
        begins = contact.days if contact else phase.moment.days
        assert phase.jdn == phase.moment.jdn - (begins < sunrise)
        for_eclipse += begins < sunrise <= phase.moment.days
    assert for_eclipse


@pytest.mark.parametrize("lunation", [2, 5, 8, 11])
def test_the_sun_at_a_phase_against_the_sky(lunation):
    place, time = moon_places.sun_at_phase(SYSTEM, 1094, lunation, FULL), moon.true_phase(SYSTEM, 1094, lunation, FULL)
    degrees = float(longitude(1094, place) * 360 / CIRCUIT)
    assert abs(sky.signed(degrees - sky.longitude(KAIFENG, time.days, "sun"))) < 0.8


@pytest.mark.parametrize("lunation", range(0, 14, 2))
def test_the_crossing_has_the_right_time_but_the_suns_place(lunation):
    time = moon_roads.true_crossing(SYSTEM, 1094, lunation).moment.days
    assert sky.position(KAIFENG, time - 1, "moon").latitude > 0 > sky.position(KAIFENG, time + 1, "moon").latitude
    degrees = float(longitude(1094, moon_roads.sun_at_crossing(SYSTEM, 1094, lunation)) * 360 / CIRCUIT)
    assert abs(sky.signed(degrees - sky.longitude(KAIFENG, time, "sun"))) < 0.8


def daily_moon_errors():
    """The Moon by the nine roads, brought back to the ecliptic: du from the quick method, and degrees from the sky."""
    from_quick, from_sky = [], []
    for lunation in range(1, 12, 3):
        road = moon_daily.month_road(SYSTEM, 1094, lunation)
        scale = dict(zip(LODGES, map(truediv, road.ecliptic_widths, road.widths()), strict=True))
        for day, at_dusk, (lodge, into_lodge) in moon_daily.daily_moon(SYSTEM, 1094, lunation)[::2]:
            light = daylight_parts(SYSTEM, day)
            part = (light.dusk if at_dusk else light.dawn) / DAY
            midnight, following = (moon_quick.midnight_longitude(SYSTEM, each) for each in (day, day + 1))
            du = longitude(1094, LodgePlace(lodge, into_lodge * scale[lodge]))
            from_quick.append(apart(du, midnight + part * ((following - midnight) % CIRCUIT)))
            from_sky.append(sky.signed(float(du * 360 / CIRCUIT) - sky.longitude(KAIFENG, day + part, "moon")))
    return rms(from_quick), rms(from_sky)


def test_the_nine_roads_keep_near_the_quick_method_and_the_sky():
    from_quick, from_sky = daily_moon_errors()
    # The road's differences reach 3 du between one phase and the next.
    assert from_quick < 1.5
    assert from_sky < 2.5


def test_on_a_road_without_differences_the_two_methods_agree(monkeypatch):
    def level_road(*month):
        return moon_roads.month_road(*month)._replace(differences=lambda road, limit: (0, 0))

    monkeypatch.setattr(moon_daily, "month_road", level_road)
    monkeypatch.setattr(moon_daily, "road_widths", lambda *month: level_road(*month).widths())
    from_quick, from_sky = daily_moon_errors()
    assert from_quick < 0.5
    assert from_sky < 1.6


@settings(max_examples=8)
@given(years, lunations)
def test_the_daily_moon_runs_through_the_phases_without_a_jump(year, lunation):
    widths = moon_roads.month_road(SYSTEM, year, lunation).widths()
    assert abs(sum(widths) - CIRCUIT) < 1.5
    entries = moon_daily.daily_moon(SYSTEM, year, lunation)
    assert len(entries) in (29, 30)
    for entry, following in pairwise(entries):
        assert following.jdn == entry.jdn + 1
        # From the last dusk to the first dawn is only a night.
        low, high = (11, 15.8) if entry.at_dusk == following.at_dusk else (3.5, 9)
        assert low < distance_between(widths, entry.place, following.place) < high
    for stage, following in pairwise(moon_daily.true_stages(SYSTEM, year, lunation)[2:]):
        assert stage.places(widths)[stage.days.stop] == following.start


@settings(max_examples=15)
@given(years, st.integers(0, 12), st.integers(0, 3))
def test_the_quick_mean_moon_meets_the_mean_sun(year, lunation, phase):
    """Stepping by months and days gives what the mean motion gives directly."""
    mean, day = moon.mean_phase(SYSTEM, year, lunation, phase), moon.true_phase(SYSTEM, year, lunation, phase).jdn
    sun = mean.days - Almanac("guantian").terms(year)[0].jdn - Almanac("guantian").terms(year)[0].fraction
    expected = sun + SYSTEM.moon.elongations[phase] + (day - mean.days) * SYSTEM.moon.mean_motion
    assert abs(apart(moon_quick.phase_day_mean_moon(SYSTEM, year, lunation, phase), expected)) < 0.02


@pytest.mark.parametrize("lunation", range(1, 12))
def test_the_sun_at_a_phase_divides_the_days_arc_as_the_phase_divides_the_day(lunation):
    jdn, fraction = moon.true_phase(SYSTEM, 1094, lunation, FULL)
    before, after = (longitude(1094, midnight_place(SYSTEM, day)) for day in (jdn, jdn + 1))
    found = longitude(1094, moon_places.sun_at_phase(SYSTEM, 1094, lunation, FULL))
    assert abs(found - before - fraction * (after - before)) < Fraction(2, 10_000)  # the time is cut at four places
