"""The Revised Daming's planets: its constants, and the rules that it alone has."""

from fractions import Fraction

import pytest

from evidence.measures import rms
from evidence.planets import conjunction_errors
from tuibu import Almanac, run, treatise
from tuibu.core.arithmetic import truncate
from tuibu.core.days import jdn_from_julian, western_date
from tuibu.core.names import PLANETS
from tuibu.daming.planets_motion import adjusted_motions, remaining_motions

SYSTEM = treatise("daming").system()


@pytest.mark.parametrize("planet", PLANETS)
def test_the_derived_constants_follow_from_the_rates(planet):
    constants = getattr(SYSTEM.planets, planet)
    assert abs(constants.period / 5230 - constants.period_days) < Fraction("0.0001")
    assert truncate(constants.anomaly_period / constants.du_divisor, 4) == constants.circuit
    assert constants.half_circuit == constants.circuit / 2
    assert abs(constants.interval - constants.circuit / 24) < Fraction("0.0001")


@pytest.mark.parametrize("planet", PLANETS)
def test_no_planet_carries_a_warning(planet):
    almanac = Almanac("daming").watched()
    almanac.place(jdn_from_julian(1200, 5, 1), planet)
    almanac.planet_events(1200, planet)
    assert not almanac.caveats()


def test_the_transmitted_speed_moves_only_the_midnight_of_jupiters_opposition():
    edited, transmitted = (run("daming.7.60", off=off).result for off in ([], ["jupiter-retrograde-speed"]))
    moved = {row.name: b - a for row, a, b in zip(SYSTEM.planets.jupiter.phases, edited, transmitted, strict=True)}
    assert 0 < moved.pop("夕退") <= Fraction("0.02")
    assert not any(moved.values())


def test_months_eclipses_and_the_sun_and_moon_carry_no_warning():
    almanac = Almanac("daming").watched()
    almanac.eclipses(1277)
    for body in ("sun", "moon"):
        almanac.place(almanac.months(1277)[8].jdn, body)
    assert not almanac.caveats()


def test_the_table_of_mars_is_near_the_values_behind_the_shoushi():
    # WYG Ming shi 033-15a (every second value) and 033-18b, cut to hundredths.
    rows = SYSTEM.planets.mars.inequality
    assert [row.excess for row in rows[1:5]] == pytest.approx([11.60, 19.66, 24.16, 25.61], abs=0.151)
    printed = [4.53, 9.10, 13.53, 17.47, 20.84, 23.43, 25.09, 25.61]
    assert [row.deficit for row in rows[1:9]] == pytest.approx(printed, abs=0.151)


@pytest.mark.parametrize(
    ("planet", "phase", "words"),
    [
        ("mars", "合伏", "以減伏段"),
        ("mars", "晨末遲", "以遲段"),
        ("mars", "晨退", "六因"),
        ("venus", "夕退", "以本段"),
        ("venus", "合退伏", "三因"),
        ("mercury", "合退伏", "半平行分"),
    ],
)
def test_each_half_range_is_tied_to_the_clause_for_its_own_phase(planet, phase, words):
    (step,) = (each for each in run("daming.7.64", planet=planet).steps if (each.term, each.row) == ("增減差", phase))
    assert step.clause.startswith(words)


@pytest.mark.parametrize("planet", ["saturn", "venus"])
def test_the_transmitted_anomaly_rate_spoils_the_conjunctions(planet):
    edited, transmitted = (
        rms([error for year in range(1200, 1205) for error in conjunction_errors(planet, almanac, year)])
        for almanac in (Almanac("daming"), Almanac("daming", off=[f"{planet}-anomaly-period"]))
    )
    assert transmitted > 1.5 * edited


def test_mercury_is_not_seen_on_spring_mornings_or_autumn_evenings():
    almanac, months = Almanac("daming"), {"晨": set(), "夕": set()}
    for event in (each for year in range(1182, 1192) for each in almanac.planet_events(year, "mercury")):
        if event.event == "first_visibility":
            mercury, sun = (almanac.place(event.jdn, body).from_solstice for body in ("mercury", "sun"))
            months["夕" if (mercury - sun) % 365 < 180 else "晨"].add(western_date(event.jdn).month)
    assert not months["晨"] & {2, 3, 4}
    assert not months["夕"] & {8, 9, 10}
    assert months["晨"] >= {8, 9, 10}
    assert months["夕"] >= {2, 3, 4}


def test_a_phase_entered_level_still_covers_its_arc():
    by_rule, entered = (each(SYSTEM, 1182, "venus", 0) for each in (remaining_motions, adjusted_motions))
    assert {after.lead for before, after in zip(by_rule, entered, strict=True) if after != before} == {0}
    assert not any(0 < each.total_difference < Fraction(1, 100) for each in entered)
    assert all(each.covered(each.span.days) == each.span.du for each in entered)
