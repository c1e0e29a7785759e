from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence.shadow import sample_days
from tuibu import TuibuError, sky, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.hours import night_watch
from tuibu.core.lodges import distance_between
from tuibu.daming import shadow, shadow_gnomon, shadow_night
from tuibu.daming.calendar import mean_term
from tuibu.daming.constants.calendar import DAY

SYSTEM = treatise("daming").system()
BEIJING = treatise("shoushi").capital


def test_the_table_has_the_printed_totals():
    """WYG 021-23a and 23b. Its figure for Grain Rain repeats the next row's; Start of Autumn mirrors it."""
    printed = "10.40 28.73 43.56 55.19 63.90 69.18 64.69 59.09 50.84 39.86 26.06 9.35 9.35 26.06 39.86 50.84"
    assert [abs(row[2]) for row in shadow.sunrise_table(SYSTEM).rows[:16]] == list(map(Fraction, printed.split()))


@pytest.mark.parametrize("term", range(24))
def test_daily_changes_add_up_to_the_term(term):
    changes, sunrises = shadow.daily_changes(SYSTEM, term), SYSTEM.shadow.sunrises
    sixteenth = SYSTEM.shadow.equinox_rates.get((term, 15), 2 * changes[-1] - changes[-2])
    total = sum(changes) + sixteenth * (SYSTEM.calendar.term_interval / DAY - 15)
    assert total == pytest.approx(sunrises[(term + 1) % 24] - sunrises[term], abs=0.2)
    assert shadow.daylight_parts(SYSTEM, mean_term(SYSTEM, 1200, term).jdn).sunrise == sunrises[term]


def test_the_regular_series_meet_the_printed_equinox_rates():
    assert shadow.daily_changes(SYSTEM, 5)[12] == Fraction("-4.6716")  # WYG Yuan shi 056-24b
    assert shadow.daily_changes(SYSTEM, 18)[3] == Fraction("4.68")  # WYG 021-24b


@settings(max_examples=40)
@given(st.integers(FIRST_DAY, LAST_DAY), st.integers(1, 5), st.integers(1, 5))
def test_the_night_closes(day, watch, point):
    parts = shadow.daylight_parts(SYSTEM, day)
    assert 0 <= shadow_gnomon.noon_from_solstice(SYSTEM, day) < 365.244
    assert night_watch(shadow_night.watch_time(SYSTEM, day, watch, point).fraction, parts.dawn / DAY) == (watch, point)
    assert [each.fraction * DAY for each in shadow_night.sunrise_and_sunset(SYSTEM, day)] == [*parts[1:3]]
    stars = shadow_night.culminating_stars(SYSTEM, day)
    turn = distance_between(SYSTEM.sun.equatorial_widths, stars[0], stars[-1])
    assert turn == pytest.approx(2 * parts.dawn / DAY * 366.2568, abs=0.02)
    longest_night = 200 * SYSTEM.shadow.sunrises[0] / DAY
    there = shadow_night.clepsydra_elsewhere(SYSTEM, day, longest_night)
    assert there == pytest.approx(shadow_night.day_and_night(SYSTEM, day), abs=0.01)


def test_the_rule_for_other_places_fits_the_jin_capital_and_not_the_centre():
    days = sample_days(1182)
    for day in days:
        assert shadow_gnomon.shadow_elsewhere(SYSTEM, day) == pytest.approx(sky.noon_shadow(BEIJING, day), abs=0.1)
    own = SYSTEM.shadow.winter_shadow, SYSTEM.shadow.summer_shadow
    gaps = [shadow_gnomon.noon_shadow(SYSTEM, day) - shadow_gnomon.shadow_elsewhere(SYSTEM, day, *own) for day in days]
    assert 0.4 < max(gaps) < 0.5


def test_the_clepsydra_rule_at_beijing():
    for day in sample_days(1182):
        night = shadow_night.clepsydra_elsewhere(SYSTEM, day, Fraction(62)).night
        assert night == pytest.approx(200 * sky.sunrise(BEIJING, day), abs=0.8)


def test_shadows_the_wrong_way_round_are_refused():
    with pytest.raises(TuibuError, match="not longer"):
        shadow_gnomon.shadow_elsewhere(SYSTEM, 2152881, Fraction(2), Fraction(16))
