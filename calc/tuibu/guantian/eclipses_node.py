"""Chapter 6, 步交會: where the mean syzygies fall in the nodal month. The lunar chapter builds on this."""

from fractions import Fraction

from tuibu.core.inputs import Lunation, Syzygy, Year
from tuibu.core.names import FULL
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import first_mean_new_moon, mean_phase, new_moon_parts
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.constants.eclipses import NODAL_PARTS
from tuibu.guantian.system import Guantian


@procedure("guantian.6.17")
def first_nodal_entry(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> Fraction:
    """Parts from the descending node to the mean new moon before a year's opening solstice.

    求天正十一月經朔加時入交汎日, guantian.6.17.
    """
    parts = new_moon_parts(system, year)
    step("加時積分", parts, NODAL_PARTS.parts, "置天正十一月經朔加時積分", first_mean_new_moon)
    left = step("不盡", parts % system.eclipses.nodal_month_parts, NODAL_PARTS.parts, "以交終分及秒去之，不盡")
    return step.result("入交汎日", left, NODAL_PARTS.days, "滿統法為日，不滿為餘秒")


@procedure("guantian.6.18", remember=True)
def nodal_entry(
    system: Guantian, year: Year = 1099, lunation: Lunation = 6, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """Parts from the descending node to a mean new or full moon.

    求次朔及望加時入交汎日, guantian.6.18.
    """
    eclipses, unit = system.eclipses, NODAL_PARTS.days
    entry = first_nodal_entry(system, year)
    step("入交汎日", entry, unit, "置天正經朔加時入交汎日及餘秒", first_nodal_entry, detail="opening new moon")
    entry += step("朔差日", lunation * eclipses.monthly_advance, unit, "求次朔，以朔差加之", detail=f"× {lunation}")
    if phase == FULL:
        entry += step("望策", eclipses.full_moon_interval, unit, "求望，以望策加之")
    entry = step.result("入交汎日", entry % eclipses.nodal_month, unit, "滿交終日及餘秒去之")
    remainder = mean_phase(system, year, lunation, phase).fraction * DAY
    step("小餘", remainder, NODAL_PARTS.parts, "若以經朔小餘減之", mean_phase)
    step("夜半入交", (entry - remainder) % eclipses.nodal_month, unit, "餘為夜半入交汎日")
    return entry
