"""Chapter 6, 步交會, first part: where a syzygy falls in the nodal month. The lunar chapter builds on this."""

from fractions import Fraction

from tuibu.core.inputs import Lunation, Syzygy, Year
from tuibu.core.names import FULL
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import first_mean_new_moon, new_moon_parts
from tuibu.daming.constants.eclipses import NODAL_PARTS
from tuibu.daming.moon import lunar_correction
from tuibu.daming.sun import CORRECTION, solar_correction
from tuibu.daming.system import Daming


@procedure("daming.6.16", remember=True)
def nodal_entry(
    system: Daming, year: Year = 1277, lunation: Lunation = 5, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """Parts from the descending node to a mean new or full moon.

    求朔望入交, daming.6.16.
    """
    eclipses, unit = system.eclipses, NODAL_PARTS.days
    parts = step("朔積分", new_moon_parts(system, year), NODAL_PARTS.parts, "置天正朔積分", first_mean_new_moon)
    entry = step("不盡", parts % eclipses.nodal_month_parts, NODAL_PARTS.parts, "以交終分去之，不盡")
    step("入交汎日", entry, unit, "如日法而一，為日，不滿為餘", detail="opening new moon")
    entry += step("交朔", lunation * eclipses.monthly_advance, unit, "交朔加之，得次朔", detail=f"× {lunation}")
    if phase == FULL:
        entry += step("交望", eclipses.full_moon_interval, unit, "交望加之，得次望")
    return step.result("入交汎日", entry % eclipses.nodal_month, unit, "各為朔、望入交泛日及餘秒")


@procedure("daming.6.21", remember=True)
def true_entry(
    system: Daming, year: Year = 1277, lunation: Lunation = 5, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """A syzygy's parts from the descending node, corrected for the inequalities of Sun and Moon.

    求朔望加時入交常日及定日, daming.6.21.
    """
    month, unit = system.eclipses.nodal_month, NODAL_PARTS.days
    entry = step("入交汎日", nodal_entry(system, year, lunation, phase), unit, "置朔望入交泛日", nodal_entry)
    solar, lunar = solar_correction(system, year, lunation, phase), lunar_correction(system, year, lunation, phase)
    step("朓朒定數", solar, CORRECTION, "以入氣朓朒定數，朓減朒加之", solar_correction)
    regular = step("入交常日", (entry + solar) % month, unit, "朓減朒加之，為入交常日")
    step("入轉朓朒定數", lunar, CORRECTION, "又置入轉朓朒定數", lunar_correction)
    share = step("所得", lunar * 10 / 127, CORRECTION, "進一位，一百二十七而一，所得")
    return step.result("入交定日", (regular + share) % month, unit, "朓減朒加入交常日，為入交定日")
