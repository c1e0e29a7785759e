"""The Shoushi's Moon and its own path, against the text's second routes and the modern sky."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evidence.measures import rms
from tests.shown import shown
from tuibu import Almanac, run, sky, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.lodges import LODGES, distance_between
from tuibu.core.names import FULL, NEW
from tuibu.shoushi import moon, moon_daily, moon_nodes, moon_path, moon_places
from tuibu.shoushi.calendar import winter_solstice
from tuibu.shoushi.stars import daylight_parts
from tuibu.shoushi.sun_lodges import ecliptic_widths

TREATISE = treatise("shoushi")
XING, REVISED, BEIJING = TREATISE.system(), TREATISE.system("revised"), TREATISE.capital
DATONG = TREATISE.system("datong")
SYSTEMS = st.sampled_from([TREATISE.system(variant.key) for variant in TREATISE.variants])
YEARS, LUNATIONS, PHASES = st.integers(-3000, 3000), st.integers(0, 16), st.integers(0, 3)
DEGREES = 360 / float(XING.sun.circuit)
ONE_TURN_OF_THE_NODE = range(2189000, 2195800, 163)
CROSSINGS = [(year, lunation) for year in range(1281, 1300) for lunation in (1, 7)]


def test_the_daily_table_follows_from_the_cubic():
    rows, near = XING.moon.daily, Fraction(3, 10_000)
    steps = [divmod(day * XING.moon.steps_per_day, 168) for day in range(29)]
    equations = [(-1) ** half * moon.cubic(XING, min(limit, 168 - limit)) for half, limit in steps]
    for day, row in enumerate(rows):
        assert row.limit == min(steps[day][1], 168 - steps[day][1])
        assert abs(row.equation - equations[day]) < near
        assert row.accumulated == sum(each.motion for each in rows[:day])
    gains = [other - one for one, other in pairwise(equations)]
    departs = [day for day in range(28) if abs(rows[day].motion - XING.moon.mean_motion - gains[day]) > near]
    assert departs == [13, 27]  # the days in which a half ends


@given(st.integers(0, 137_772))
def test_the_cubic_and_the_table_agree(parts):
    entry = moon.HalfEntry(True, Fraction(parts, 10_000))
    # The table fills a notch of 0.006 du at step 84, and the cubic's round 168 steps are 0.009 du short at the end.
    assert abs(moon.equation_by_cubic(XING, entry) - moon.equation_by_table(XING, entry)) < Fraction(1, 100)


def test_the_table_by_steps_rises_to_the_end_of_the_first_limit():
    equations = moon.tabulated_equations(XING)
    assert all(one < other for one, other in pairwise(equations[:85]))
    assert equations[1] == Fraction("0.11081575")  # WYG Ming shi 033-11b


@pytest.mark.parametrize(
    ("days", "printed"),
    [("0", "1.2071"), ("23.310758", "1.1526"), ("23.463422", "1.1557"), ("25.1185", "1.1823"), ("25.4866", "1.1867")],
)
def test_the_speeds_that_xing_quotes(days, printed):
    assert moon.speed_at(XING, Fraction(days)) == Fraction(printed)  # WYG 049-7a, 049-9b, 050-6a, 050-7a


def test_only_quarters_and_full_moons_before_sunrise_go_back_a_day():
    phases = Almanac("shoushi").phases(1281)
    for each in phases:
        jdn, fraction = each.moment
        margin = float(fraction) - sky.sunrise(BEIJING, jdn)
        if abs(margin) > 0.005:
            assert each.jdn == jdn - (each.phase != NEW and margin < 0)
    assert {each.phase for each in phases if each.jdn != each.moment.jdn} == {1, 2, 3}


def test_the_midnight_moon_against_the_sky():
    almanac = Almanac("shoushi")
    errors = [
        sky.signed(float(almanac.place(day, "moon").from_solstice) * DEGREES - sky.longitude(BEIJING, day, "moon"))
        for day in ONE_TURN_OF_THE_NODE
    ]
    assert rms(errors) < 1.6  # most of it is the evection and the variation, which the system lacks


def twilight(system, day):
    light = daylight_parts(system, day)
    return day + float(light.dusk if moon_daily.quarter_holding(system, day).phase < FULL else light.dawn) / 10_000


def declination_errors(system):
    errors = []
    for day in ONE_TURN_OF_THE_NODE:
        true = sky.position(BEIJING, twilight(system, day), "moon").declination
        errors.append(float(moon_daily.declination(system, day).north) * DEGREES - true)
    return errors


def test_the_declination_against_the_sky():
    assert rms(declination_errors(REVISED)) < 1


@pytest.mark.parametrize(("key", "least"), [("spring-crossing", 15), ("node-last-limit", 3)])
def test_the_declination_fails_as_transmitted(key, least):
    assert rms(declination_errors(TREATISE.system("revised", off=[key]))) > least


def latitudes_at_the_crossing(system, later=0):
    times = (moon_nodes.true_crossing(system, *each).days + later for each in CROSSINGS)
    return [sky.position(BEIJING, time, "moon").latitude for time in times]


def test_the_moon_crosses_the_ecliptic_southward_at_the_true_crossing():
    assert rms(latitudes_at_the_crossing(REVISED)) < 0.25
    assert max(latitudes_at_the_crossing(REVISED, later=1)) < 0
    assert rms(latitudes_at_the_crossing(TREATISE.system("revised", off=["node-equation-in-time"]))) > 2


def test_the_node_and_the_equatorial_places_against_the_sky():
    nodes, ascensions = [], []
    for year, lunation in CROSSINGS:
        true = sky.longitude(BEIJING, moon_nodes.true_crossing(REVISED, year, lunation).days, "moon")
        nodes.append(sky.signed(float(moon_nodes.node_longitude(REVISED, year, lunation)) * DEGREES - true))
        true = sky.position(BEIJING, moon.true_phase(REVISED, year, lunation, FULL).days, "moon").right_ascension
        ascensions.append(
            sky.signed(float(moon_places.phase_on_equator(REVISED, year, lunation, FULL)) * DEGREES - true)
        )
    assert rms(nodes) < 2
    assert rms(ascensions) < 1.5  # the rule ignores the Moon's latitude


def test_the_path_stays_within_the_bounds_that_the_yuan_astronomers_state():
    slants = [moon_path.path_slant(XING, *each).du for each in CROSSINGS]
    assert (round(min(slants)), round(max(slants))) == (18, 30)  # WYG Yuan shi 052-38b


@given(SYSTEMS, YEARS, LUNATIONS)
def test_the_lodges_of_the_path_go_round_once_in_order(system, year, lunation):
    ends = moon_path.path_lodges(system, year, lunation).ends
    assert len({each.lodge for each in ends}) == 28
    assert all(one < other for one, other in pairwise([0, *(each.du for each in ends), system.sun.circuit + 1]))


@given(SYSTEMS, YEARS, LUNATIONS, PHASES)
def test_daily_places_run_from_one_phase_to_the_next(system, year, lunation, phase):
    places = moon_daily.daily_places(system, year, lunation, phase)
    assert all(11 < (other.du - one.du) % system.sun.circuit < 16 for one, other in pairwise(places))
    if phase < 3:
        assert places[-1].du == moon_daily.twilights_on_path(system, year, lunation, phase + 1)[phase < FULL]


@given(SYSTEMS, st.integers(FIRST_DAY, LAST_DAY - 4))
def test_the_midnight_moon_never_jumps(system, first):
    places = [moon_daily.midnight_longitude(system, day) for day in range(first, first + 4)]
    assert all(11 < (other - one) % system.sun.circuit < 16 for one, other in pairwise(places))


@pytest.mark.parametrize("year", range(1283, 1288))
def test_across_a_years_end_the_midnight_moon_leads_to_the_lodge_of_each_phase(year):
    solstice, widths = winter_solstice(XING, year).jdn, ecliptic_widths(XING, year)
    phases = [{"year": year, "lunation": lunation, "phase": phase} for lunation in (0, 1) for phase in range(4)]
    days = [moon.true_phase(XING, **at).jdn for at in phases]
    assert days[0] < solstice < days[-1]
    for at, day in zip(phases, days, strict=True):
        (at_midnight,), (at_phase,) = shown("shoushi.3.43", "夜半月度", day=day), shown("shoushi.3.25", "太陰", **at)
        (travelled,) = shown("shoushi.3.40", "加時轉度", **at)
        # A third of the 0.015 du by which the solstice point, from which each year counts, slips among the lodges.
        assert abs(distance_between(widths, at_midnight, at_phase) - travelled) < Fraction(5, 1000)


def test_the_polar_distance_against_the_sky():
    errors = []
    for day in ONE_TURN_OF_THE_NODE:
        (polar,) = shown("shoushi.3.36", "去極度", variant="revised", day=day)
        errors.append(float(polar) * DEGREES - (90 - sky.position(BEIJING, twilight(REVISED, day), "moon").declination))
    assert rms(errors) < 1


@pytest.mark.parametrize(("year", "lunation"), CROSSINGS[::5])
def test_the_lodges_of_the_path_fill_the_circuit_and_are_about_as_wide_as_on_the_equator(year, lunation):
    steps = run("shoushi.3.37", year=year, lunation=lunation).steps
    widths = {step.row: step.value for step in steps if step.term == "白道宿次"}
    # A path tilted by 30 du at most stretches or shrinks an arc by the cosine of that, about a seventh.
    for lodge, on_equator in zip(LODGES, XING.sun.equatorial_widths, strict=True):
        assert abs(widths[lodge] / on_equator - 1) < Fraction(1, 6), lodge
    # A known gap: the part of the first lodge that lies before the crossing is not stretched.
    before_crossing = moon_nodes.equator_crossing(XING, year, lunation).place.du
    assert 0 <= XING.sun.circuit - sum(widths.values()) <= before_crossing / 6


@pytest.mark.parametrize("phase", range(4))
@pytest.mark.parametrize("lunation", [3, 8])
def test_the_moon_moves_on_its_path_from_midnight_to_a_phase_as_the_real_one_does(lunation, phase):
    at_phase, at_midnight = shown("shoushi.3.40", "白道定積度", year=1281, lunation=lunation, phase=phase)
    moment = moon.true_phase(XING, 1281, lunation, phase)
    real = sky.longitude(BEIJING, moment.days, "moon") - sky.longitude(BEIJING, moment.jdn, "moon")
    # The evection and the variation, which the system lacks, can change a day's motion by over half a degree.
    assert abs(sky.signed(float(at_phase - at_midnight) * DEGREES - real)) < 1


# The speeds in steps 0 to 83, in ten-thousandths of a du: Ming shi 34, in the Daizhige transcription.
MING_FAST = """
    12071 12065 12059 12053 12047 12040 12033 12026 12019 12012 12004 11996 11988 11980
    11972 11963 11955 11946 11937 11927 11918 11908 11898 11888 11878 11867 11856 11846
    11835 11823 11812 11800 11788 11776 11764 11751 11739 11726 11713 11700 11686 11673
    11659 11645 11631 11616 11602 11587 11572 11557 11541 11526 11510 11494 11478 11462
    11445 11428 11411 11394 11377 11359 11342 11324 11306 11287 11269 11250 11231 11212
    11193 11174 11154 11134 11114 11094 11073 11053 11032 11011 10990 10968 10966 10965
"""
MING_SLOW = """
    09855 09861 09867 09873 09879 09886 09893 09900 09907 09914 09922 09929 09937 09946
    09954 09962 09971 09980 09989 09999 10008 10018 10028 10038 10048 10059 10069 10080
    10091 10103 10114 10126 10138 10150 10162 10174 10187 10200 10213 10226 10239 10253
    10267 10281 10295 10309 10324 10339 10354 10369 10384 10400 10416 10432 10448 10464
    10481 10497 10514 10531 10549 10566 10584 10602 10620 10638 10657 10676 10694 10713
    10733 10752 10772 10792 10812 10832 10852 10873 10894 10915 10936 10958 10959 10961
"""


def test_the_speeds_of_the_ming_table():
    misses = {
        (fast, row): int(
            moon.speed_at(XING, start + (row + Fraction(1, 2)) / XING.moon.steps_per_day) * 10_000 - int(each)
        )
        for fast, start, printed in ((True, 0, MING_FAST), (False, XING.moon.half_anomalistic_month, MING_SLOW))
        for row, each in enumerate(printed.split())
    }
    assert len(misses) == 168
    # The first is a slip: the same speed is right where it comes again, in slow step 132.
    assert {at: miss for at, miss in misses.items() if miss} == {(True, 35): 1, (False, 67): -1}


def test_apogee_itself_ends_the_fast_half():
    half = XING.moon.half_anomalistic_month
    assert [moon.half_of(XING, count * half) for count in range(3)] == [(True, 0), (True, half), (True, 0)]


@given(YEARS, LUNATIONS, PHASES)
def test_the_datongs_places_at_a_phase_are_near_the_shoushis(year, lunation, phase):
    shoushi_rule = replace(DATONG, moon=replace(DATONG.moon, phases_by_year_quadrant=False))
    ours, theirs = (moon_places.phase_longitudes(each, year, lunation, phase) for each in (DATONG, shoushi_rule))
    for one, other in zip(ours, theirs, strict=True):
        assert abs((one - other + 1) % DATONG.sun.circuit - 1) < Fraction(2, 100)


@pytest.mark.parametrize(("lunation", "quadrants"), [(3, [0, 1, 2, 3]), (9, [0, 1, -2, -1])])
def test_the_datong_puts_the_moon_whole_year_quadrants_from_the_sun(lunation, quadrants):
    # WYG Ming shi 035-22b: in deficit the Sun has two already, and the Moon two, three, none and one.
    for phase, count in enumerate(quadrants):
        of_sun, of_moon = moon_places.datong_longitudes(DATONG, 1599, lunation, phase)
        assert (of_moon - of_sun - count * Fraction("91.310625")) % DATONG.sun.circuit == 0


def test_the_datongs_moon_at_the_eclipse_of_1596():
    # WYG 049-19a has 272.657897 du at greatest eclipse, which is less than a ke from the true new moon.
    assert abs(moon_places.datong_longitudes(DATONG, 1596, 10, NEW).moon - Fraction("272.657897")) < Fraction(1, 100)


def test_the_datong_lays_out_its_cardinal_points_by_the_year_quadrant():
    # WYG Ming shi 035-18b.
    places = moon_nodes.cardinal_places(DATONG, 1599)
    arcs = {distance_between(DATONG.sun.equatorial_widths, *ends) for ends in pairwise(places)}
    assert arcs == {Fraction("91.310625")}
