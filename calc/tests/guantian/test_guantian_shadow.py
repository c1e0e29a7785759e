from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence import shadow as evidence
from tuibu import Almanac, TuibuError, sky, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.hours import night_watch
from tuibu.core.lodges import distance_between
from tuibu.guantian import shadow, shadow_elsewhere, shadow_night
from tuibu.guantian.constants.calendar import DAY

GUANTIAN = treatise("guantian")
SYSTEM = GUANTIAN.system()
WINTER, SUMMER = 2120625, 2120808  # The solstices of December 1093 and June 1094.
any_day = st.integers(FIRST_DAY, LAST_DAY)

# Days after each solstice on which the Siku copy of the daily table departs from the rule.
WINTER_MISSES = "8 28 35 41 50 52 53 57 60 72 74 78 80 82 92 97 100 101 109 129 133 149 154 162 169 172 173 174"
SUMMER_MISSES = "13 14 15 18 41 53 55 56 57 58 64 74 81 82 90 114 149 150 164 178 182"


def test_the_daily_table_of_song_shi_76():
    expected = [f"winter solstice + {day}" for day in WINTER_MISSES.split()]
    expected += [f"summer solstice + {day}" for day in SUMMER_MISSES.split()]
    assert evidence.COMPARISONS[0].misses() == expected
    assert len(evidence.COMPARISONS[0].cases(Almanac("guantian"))) == 355


def test_the_two_shadow_formulas_meet():
    winter = SYSTEM.shadow.winter_shadow - shadow.winter_shortening(SYSTEM, SYSTEM.shadow.winter_limit)
    summer = SYSTEM.shadow.summer_shadow + shadow.summer_lengthening(SYSTEM, Fraction(SYSTEM.shadow.summer_limit))
    assert abs(winter - summer) < 0.002


def test_a_noon_before_the_solstice_counts_from_the_solstice_before():
    assert shadow.noon_from_solstice(SYSTEM, WINTER) == (False, pytest.approx(182.44, abs=0.011))
    assert shadow.noon_from_solstice(SYSTEM, WINTER + 1).after_winter


def test_the_solstices_have_40_and_60_ke():
    assert shadow_night.day_and_night(SYSTEM, WINTER) == pytest.approx((40, 60), abs=0.001)
    assert shadow_night.day_and_night(SYSTEM, SUMMER) == pytest.approx((60, 40), abs=0.001)


def test_the_stars_are_right_in_mean_time():
    errors = evidence.dusk_star_errors(Almanac("guantian"), 1094)
    days = evidence.sample_days(1094)
    assert max(abs(error - 360 * sky.equation_of_time(day)) for error, day in zip(errors, days, strict=True)) < 0.6


@settings(max_examples=40)
@given(any_day)
def test_the_night_closes(day):
    parts = shadow.daylight_parts(SYSTEM, day)
    tally = 2 * parts.dawn / 25
    times = shadow_night.watch_times(SYSTEM, day)
    assert times[0].fraction * DAY == parts.dusk
    assert times[-1].fraction * DAY + tally == parts.dawn
    assert night_watch(times[16].fraction, parts.dawn / DAY) == (4, 2)
    stars = shadow_night.culminating_stars(SYSTEM, day)
    turn = distance_between(SYSTEM.sun.equatorial_widths, stars[0], stars[-1])
    assert turn == pytest.approx(2 * parts.dawn / DAY * SYSTEM.sun.circuit, abs=0.03)


def test_the_palace_watches_end_ten_ke_early():
    day = WINTER + 40
    *_, before, last = (each.fraction for each in shadow_night.watch_times(SYSTEM, day, "palace"))
    assert 2 * last - before + Fraction(1, 10) == shadow.daylight_parts(SYSTEM, day).dawn / DAY
    palace, ordinary = (shadow_night.culminating_stars(SYSTEM, day, kind) for kind in ("palace", "ordinary"))
    assert (palace[0], palace[-1]) == (ordinary[0], ordinary[-1])
    assert distance_between(SYSTEM.sun.equatorial_widths, palace[4], ordinary[4]) == Fraction("36.525") * 4 / 5


@settings(max_examples=40)
@given(any_day)
def test_the_rules_for_other_places_give_the_capital_its_own_figures(day):
    assert shadow_elsewhere.clepsydra_elsewhere(SYSTEM, day, Fraction(60), Fraction(40)) == shadow_night.day_and_night(
        SYSTEM, day
    )
    for side in ("north", "south"):
        assert shadow_elsewhere.shadow_elsewhere(SYSTEM, day, side, 0) == pytest.approx(
            shadow.noon_shadow(SYSTEM, day), abs=0.002
        )


@pytest.mark.parametrize(("latitude", "side"), [(35.5, "north"), (33, "south"), (22, "south")])
def test_offset_days_from_the_sky_give_the_solstice_shadow(latitude, side):
    place = GUANTIAN.capital._replace(latitude=latitude)
    solstice, wanted = (WINTER, 12.85) if side == "north" else (SUMMER, 1.57)
    match = min(range(solstice + 1, solstice + 70), key=lambda day: abs(sky.noon_shadow(place, day) - wanted))
    offset = shadow_elsewhere.offset_days(SYSTEM, side, match)
    assert offset == match - solstice
    computed = shadow_elsewhere.shadow_elsewhere(SYSTEM, solstice, side, offset)
    assert computed == pytest.approx(sky.noon_shadow(place, solstice), abs=0.15)


def test_the_clepsydra_rule_at_beijing():
    beijing = treatise("shoushi").capital
    for day in evidence.sample_days(1094):
        night = shadow_elsewhere.clepsydra_elsewhere(SYSTEM, day, Fraction(62), Fraction(38)).night
        assert night == pytest.approx(200 * sky.sunrise(beijing, day), abs=0.8)


def test_a_match_in_the_wrong_season_is_refused():
    with pytest.raises(TuibuError, match="after the summer solstice"):
        shadow_elsewhere.offset_days(SYSTEM, "south", WINTER + 10)


def test_the_transmitted_readings():
    def without(key):
        return GUANTIAN.system(off=[key])

    assert shadow.noon_shadow(without("shadow-inequality-divisor"), WINTER + 45) > 40
    assert shadow.daylight_parts(without("summer-dawn"), SUMMER).dawn == pytest.approx(2100.25, abs=0.1)
    arcs = shadow_night.meridian_arcs(without("watch-arc"), SUMMER)
    assert arcs.per_watch == arcs.to_meridian / 5
    assert shadow_night.day_and_night(without("shadow-ke-divisor"), WINTER).night > 60.04
    assert shadow_elsewhere.shadow_elsewhere(without("shadow-to-the-south"), WINTER, "south", 20) < 0
    with pytest.raises(TuibuError, match="no rule"):
        shadow_elsewhere.shadow_elsewhere(without("shadow-to-the-south"), SUMMER, "south", 70)
