"""The Revised Daming's eclipses against the times that the Yuan astronomers computed with it."""

from fractions import Fraction

import pytest

from evidence.eclipses import COMPARISONS
from tuibu import Almanac, run, treatise
from tuibu.core.days import read_day, western_date
from tuibu.core.numerals import numerals_in
from tuibu.daming.eclipses_appearance import eclipse_watches
from tuibu.shared.eclipses import PHASE_TERMS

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
# Every first and last contact of the Moon at WYG Yuan shi 053-20b to 28a, under a Julian date of its night.
CONTACTS = {
    "434-09-05": ("四更二點", None),
    "437-12-28": ("二更四點", None),
    "543-05-04": ("三更三點", None),
    "592-08-28": ("一更五點", None),
    "595-12-22": ("一更五點", "二更五點"),
    "596-12-10": (None, "四更五點"),
    "948-01-28": ("四更一點", None),
    "1052-12-08": ("寅一刻", None),
    "1069-12-30": ("子初刻", "丑四刻"),
    "1071-12-09": ("卯四刻", None),
    "1073-04-24": ("亥二刻", "子四刻"),
    "1074-10-07": ("四更三點", None),
    "1106-01-21": (None, "戌二刻"),
    "1270-04-07": ("丑四刻", "寅七刻"),
    "1272-08-10": ("丑二刻", "寅二刻"),
    "1277-05-18": ("丑初刻", "寅六刻"),
    "1279-03-29": ("子七刻", "丑七刻"),
    "1279-09-21": ("丑七刻", "寅四刻"),
    "1280-09-10": (None, "戌四刻"),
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


def is_in(printed, almanac, eclipse, phase):
    if "更" in printed:
        watch = eclipse_watches(almanac.system_in(1200), **eclipse.links["contacts"].inputs)[PHASE_TERMS[phase]]
        return [watch.watch, watch.point] == numerals_in(printed)
    # These ke are counted from the start of the double hour.
    hour, into = divmod((eclipse.phases[phase].fraction + Fraction(1, 24)) % 1, Fraction(1, 12))
    return ("子丑寅卯辰巳午未申酉戌亥"[hour], 100 * into // 1) == (printed[0], *numerals_in(printed))


def missed_contacts(**switches):
    almanac, missed = Almanac("daming", **switches), []
    for date, times in CONTACTS.items():
        jdn = read_day(date)
        year = western_date(jdn - 60).year
        nearby = (each for at in (year, year + 1) for each in almanac.eclipses(at))
        eclipse = next(each for each in nearby if abs(each.phases["greatest"].jdn - jdn) <= 1)
        phases = zip(("first_contact", "last_contact"), times, strict=True)
        missed += [date for phase, printed in phases if printed and not is_in(printed, almanac, eclipse, phase)]
    return missed


def test_the_printed_contacts_need_35():
    assert sum(bool(time) for times in CONTACTS.values() for time in times) == 27
    total_eclipses = ["434-09-05", "596-12-10", "948-01-28", "1052-12-08", "1074-10-07"]
    assert missed_contacts() == missed_contacts(on=["total-duration"]) == total_eclipses
    assert len(missed_contacts(off=["lunar-duration"])) == 21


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
