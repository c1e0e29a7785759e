"""The Guantian's eclipses, with and without the conjectured nodal month."""

from fractions import Fraction

import pytest

from evidence.eclipses import COMPARISONS, pairs
from tests.shown import shown
from tuibu import Almanac, run, treatise
from tuibu.guantian.calendar import first_mean_new_moon
from tuibu.guantian.eclipses_node import first_nodal_entry

(REAL,) = (each for each in COMPARISONS if each.system == "guantian")


def test_the_conjecture_finds_every_eclipse_and_the_transmitted_node_none():
    assert [case.agrees for case in REAL.cases(Almanac("guantian"))] == [True] * 12
    assert [case.agrees for case in REAL.cases(Almanac("guantian", off=["nodal-month"]))] == [False] * 12


def test_the_two_false_lunar_predictions():
    almanac, years = Almanac("guantian"), range(1094, 1103)
    real = [found for year in years for _, found in pairs(almanac, year, "lunar")]
    false = [each for year in years for each in almanac.eclipses(year) if each.kind == "lunar" and each not in real]
    # On 1097-07-27 the Moon just missed the umbra. The history says that month 5 of 1098's failed: WYG 052-35b.
    assert [each.phases["greatest"].jdn for each in false] == [2121945, 2122269]


def test_the_conjecture_puts_the_node_where_modern_elements_do():
    system = treatise("guantian").system()
    centuries = (float(first_mean_new_moon(system, 1092).days) - 0.5 - 114.31 / 360 + 0.014 - 2451545) / 36525
    # The Moon's mean argument of latitude (Meeus), which counts from the ascending node.
    argument = 93.2720950 + 483202.0175233 * centuries - 0.0036539 * centuries**2
    modern = (argument - 180) % 360 / 360 * 27.212221
    assert abs(first_nodal_entry(system, 1092) / 12030 - modern) < 0.1


@pytest.mark.parametrize("off", [[], ["nodal-month"]])
def test_one_switch_keeps_the_dependent_constants_consistent(off):
    system = treatise("guantian").system(off=off)
    eclipses = system.eclipses
    assert eclipses.nodal_month == eclipses.nodal_month_parts == 2 * eclipses.half_nodal_month
    assert eclipses.monthly_advance == system.calendar.month_dividend - eclipses.nodal_month == 2 * eclipses.after_limit
    assert eclipses.before_limit == eclipses.half_nodal_month - eclipses.after_limit
    assert eclipses.midnight_step == 28 * 12030 - eclipses.nodal_month


def test_results_are_called_conjectural_only_while_they_are():
    assert any("conjecture" in caveat.text for caveat in run("guantian.6.34").caveats)
    assert not run("guantian.6.34", off=["nodal-month"]).caveats


def test_the_transmitted_figures_give_the_texts_own_answers():
    assert run("guantian.6.32", off=["solar-duration"]).result * 100 == run("guantian.6.32").result
    ratio = run("guantian.6.29", off=["hour-divisor"]).result / run("guantian.6.29").result
    assert ratio == Fraction("3007.5") / Fraction("3700.5")
    heights = (run("guantian.6.25", lunation=3, off=off).result for off in ([], ["latitude-divisor"]))
    assert abs(next(heights)) < 6.1 < abs(next(heights))


def test_the_parts_outside_totality_run_from_first_contact_to_totality():
    almanac = Almanac("guantian")
    total = [each for year in range(1094, 1103) for each in pairs(almanac, year, "lunar") if each[0].magnitude > 13]
    assert len(total) == 4
    for true, ours in total:
        (outside,) = shown("guantian.6.41", "既外分", **ours.links["magnitude"].inputs)
        assert outside / 12030 == ours.phases["totality_begins"].days - ours.phases["first_contact"].days
        # Within four ke, which the Song called near (WYG Song shi 075-37b).
        assert abs(outside / 12030 - (true.phases["totality_begins"] - true.phases["first_contact"])) < 0.04
