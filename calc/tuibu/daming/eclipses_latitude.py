"""Chapter 6, 步交會, second part: the true Moon's place in the nodal month, and its latitude."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Syzygy, Year
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import mean_phase
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.constants.eclipses import NODAL_PARTS, Eclipses
from tuibu.daming.constants.moon import MOON_PARTS
from tuibu.daming.eclipses_node import nodal_entry
from tuibu.daming.moon import anomaly_at, lunar_anomaly, lunar_correction, lunar_inequality, true_phase
from tuibu.daming.sun import CORRECTION, solar_correction
from tuibu.daming.system import Daming
from tuibu.shared.eclipses import MEAN_SYZYGY, TRUE_SYZYGY, YANG, half_and_rest, latitude, next_new_moon
from tuibu.shared.moon import hundredths, inequality

# Released, so kept. The rule reads the system, where a reader's figure can reach it.
MIDNIGHT_STEP = Eclipses.midnight_step
_ANOMALY = "定朔、望加時入轉"


@procedure("daming.6.17")
def midnight_entry(
    system: Daming, year: Year = 1277, lunation: Lunation = 5, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Fraction:
    """Parts from the descending node to the midnight that begins the day of a true new or full moon.

    求定朔每日夜半入交, daming.6.17.
    """
    month, unit = system.eclipses.nodal_month, NODAL_PARTS.days
    entry = step("入交汎日", nodal_entry(system, year, lunation, phase), unit, "各置入交泛日及餘秒", nodal_entry)
    mean, true = mean_phase(system, year, lunation, phase), true_phase(system, year, lunation, phase)
    step(MEAN_SYZYGY[phase], mean, units.moment, "經朔、望", mean_phase)
    entry -= step("小餘", mean.fraction * DAY, NODAL_PARTS.parts, "減去經朔、望小餘")
    clause = "若定朔、望有進退者，亦進退交日" if true.jdn != mean.jdn else "否則因經為定"
    step(TRUE_SYZYGY[phase], true, units.moment, clause, true_phase)
    entry += DAY * step("進退", true.jdn - mean.jdn, units.days, clause)
    entry = step.result("夜半入交", entry % month, unit, "即為定朔、望夜半入交泛日及餘秒")
    if phase == NEW and step is not UNTRACED:
        length = next_new_moon(true_phase, system, year, lunation, step).jdn - true.jdn
        days = step("日", length - 28, units.days, "大月加二日" if length == 30 else "小月加一日", detail="added")
        added = days * DAY + step(
            "餘", system.eclipses.midnight_step, NODAL_PARTS.parts, "餘皆加四千一百二十秒六百三十二"
        )
        step.result("夜半入交", (entry + added) % month, unit, "即次朔夜半入交", detail="next new moon")
        for day in range(length):
            step("夜半入交", (entry + day * DAY) % month, unit, "累加一日，滿交終日及餘秒去之", row=day + 1)
    return entry


@procedure("daming.6.18")
def entry_at_true_syzygy(
    system: Daming, year: Year = 1277, lunation: Lunation = 5, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """Parts from the mean Moon's descending node to the moment of a true new or full moon.

    求定朔望加時入交, daming.6.18.
    """
    entry, clause = nodal_entry(system, year, lunation, phase), "以入氣入轉朓朒定數，朓減朒加之"
    step("入交汎日", entry, NODAL_PARTS.days, "置經朔、望加時入交泛日及餘秒", nodal_entry, detail="mean syzygy")
    entry += step("朓朒定數", solar_correction(system, year, lunation, phase), CORRECTION, clause, solar_correction)
    entry += step("入轉朓朒定數", lunar_correction(system, year, lunation, phase), CORRECTION, clause, lunar_correction)
    entry %= system.eclipses.nodal_month
    return step.result("入交汎日", entry, NODAL_PARTS.days, "即定朔望加時入交泛日及餘秒", detail="true syzygy")


def report_anomaly(system: Daming, year: int, lunation: int, phase: int, shift: Fraction, step: Steps) -> Fraction:
    """加時入轉: a mean syzygy's anomaly, moved by the parts from it to the true one."""
    mean = step("入轉", lunar_anomaly(system, year, lunation, phase), MOON_PARTS.days, _ANOMALY, lunar_anomaly)
    return step("加時入轉", (mean + shift) % system.moon.anomalistic_month, MOON_PARTS.days, _ANOMALY)


def arc_at(system: Daming, entry: Fraction, moment: Moment, step: Steps = UNTRACED) -> tuple[str, Fraction]:
    """The true Moon's half of the nodal circuit and its du into it, from the mean Moon's entry at that moment."""
    arc = entry * 100 / system.moon.parts_per_hundred_du
    step("入交積度", arc, units.du, "進二位，如三萬九千一百二十一而一為度")
    ahead = lunar_inequality(system, anomaly_at(system, moment))
    arc += step("遲疾度", ahead, inequality, "以定朔、望加時入轉遲疾度，遲減疾加之")
    arc = step("入交定積度", arc % system.eclipses.nodal_circuit, units.du, "即月行入交定積度")
    return half_and_rest(arc, system.eclipses.half_nodal_circuit)


@procedure("daming.6.19")
def nodal_arc(
    system: Daming, year: Year = 1277, lunation: Lunation = 3, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> tuple[str, Fraction]:
    """The Moon's half of the nodal circuit at a true syzygy, yang (south) or yin (north), and its du into it.

    求定朔望加時入交積度及陰陽曆, daming.6.19.
    """
    entry, true = entry_at_true_syzygy(system, year, lunation, phase), true_phase(system, year, lunation, phase)
    step("入交汎日", entry, NODAL_PARTS.days, "置定朔、望加時入交泛日", entry_at_true_syzygy)
    if step is not UNTRACED:
        mean = step(MEAN_SYZYGY[phase], mean_phase(system, year, lunation, phase), units.moment, _ANOMALY, mean_phase)
        step(TRUE_SYZYGY[phase], true, units.moment, _ANOMALY, true_phase)
        anomaly = report_anomaly(system, year, lunation, phase, (true.days - mean.days) * DAY, step)
        at_midnight, month = anomaly - true.fraction * DAY, system.moon.anomalistic_month
        if bare(month) // DAY in (bare(anomaly) // DAY, bare(at_midnight % month) // DAY):
            step("餘", month % DAY, MOON_PARTS.parts, _ANOMALY, detail="the length of the table's last day")
    half, arc = arc_at(system, entry, true, step)
    step.result("陰陽曆", half, units.word, clause := "如交中度以下，入陽曆積度" if half == YANG else "餘為入陰曆積度")
    step.result("陰陽曆積度", arc, units.du, clause)
    if step is not UNTRACED:
        clause = "每日夜半，準此求之"
        entry = step(
            "夜半入交", midnight_entry(system, year, lunation, phase), NODAL_PARTS.days, clause, midnight_entry
        )
        anomaly = step("夜半入轉", at_midnight % month, MOON_PARTS.days, clause)
        step("遲疾度", lunar_inequality(system, anomaly), inequality, clause, detail="at the midnight before")
        midnight = arc_at(system, entry, Moment(true.jdn, Fraction(0)))
        step("陰陽曆積度", midnight[1], units.du, clause, detail=f"{midnight[0]}, at the midnight before")
    return half, arc


@procedure("daming.6.20")
def lunar_latitude(
    system: Daming, year: Year = 1277, lunation: Lunation = 3, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The Moon's du north of the ecliptic at a true syzygy; negative to the south.

    求月去黃道度, daming.6.20.
    """
    eclipses = system.eclipses
    half, arc = nodal_arc(system, year, lunation, phase)
    step("陰陽曆積度", arc, units.du, "視月入陰陽曆積度及分", nodal_arc, detail=half)
    if arc <= eclipses.nodal_quadrant:
        step("少象", arc, units.du, "如交象以下，為少象")
    else:
        arc = step("老象", eclipses.half_nodal_circuit - arc, units.du, "以上，覆減交中，餘為老象")
    bend = step("所得", arc * (eclipses.nodal_quadrant - arc) * 2 / 10, hundredths, "相減相乘，倍而退位為分")
    arc = step("餘", arc - bend / 100, units.du, "用減所入老少象度及分")
    height = arc * (eclipses.half_nodal_circuit - arc) * 8 / 110
    step("所得", height, hundredths, "餘又與交中度相減相乘，八因之，以百一十除為分")
    return step.result("月去黃道度", (-height if half == YANG else height) / 100, latitude, "即得月去黃道度")
