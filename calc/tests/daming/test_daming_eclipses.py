"""The Revised Daming's eclipses against the times that the Yuan astronomers computed with it."""

from fractions import Fraction

import pytest

from evidence.eclipses import COMPARISONS
from tuibu import Almanac, run, treatise

SOLAR, LUNAR = (each for each in COMPARISONS if each.system == "daming")

# The known misses, with the most by which each may be late, or early if negative. These are in ke past the printed one.
SOLAR_MISSES = {
    "221-08-05 greatest": "1",
    "576-07-12 greatest": "0.4",
    "707-07-04 greatest": "0.3",
    "1053-11-13 greatest": "1.2",
    "1059-02-15 last contact": "2",
}
# These are in fifths of a watch.
LUNAR_MISSES = {
    "434-09-05 first contact": "-2",
    "434-09-05 totality begins": "-1",
    "948-01-29 first contact": "5",  # 四更一點 may be a misprint: our 五更一點 suits the grade that the text gives it.
    "1074-10-08 first contact": "2",
}


@pytest.mark.parametrize(
    ("comparison", "count", "known", "unit"),
    [(SOLAR, 20, SOLAR_MISSES, "ke"), (LUNAR, 25, LUNAR_MISSES, "fifth")],
    ids=["solar", "lunar"],
)
def test_the_printed_times(comparison, count, known, unit):
    cases = comparison.cases(Almanac("daming"))
    assert len(cases) == count
    margins = {case.label: case.margin for case in cases if not case.agrees}
    assert margins.keys() == known.keys()
    for label, margin in margins.items():
        size, _, words = margin.partition(" ")
        assert words.startswith(unit), label
        assert 0 < Fraction(size) / Fraction(known[label]) <= 1, label


def test_the_printed_contacts_need_35():
    def agreeing(**switches):
        return sum(case.agrees for case in LUNAR.cases(Almanac("daming", **switches)) if "contact" in case.label)

    assert (agreeing(), agreeing(off=["lunar-duration"]), agreeing(on=["total-duration"])) == (11, 3, 11)


def test_the_gengwu_gloss_lengthens_only_total_eclipses():
    def duration(year, lunation, on):
        return run("daming.6.31", year=year, lunation=lunation, on=on).result.duration

    assert 1 < duration(1277, 5, ["total-duration"]) / duration(1277, 5, []) <= Fraction(6, 5)
    assert duration(1270, 4, ["total-duration"]) == duration(1270, 4, [])


def test_the_constants_derive_from_the_nodal_month():
    system = treatise("daming").system()
    eclipses = system.eclipses
    assert eclipses.nodal_month == eclipses.nodal_month_parts == 2 * eclipses.half_nodal_month
    assert eclipses.nodal_month + eclipses.monthly_advance == system.calendar.month_dividend
    assert eclipses.nodal_circuit == 2 * eclipses.half_nodal_circuit == 8 * eclipses.nodal_octant
