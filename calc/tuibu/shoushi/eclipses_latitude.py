"""Chapter 5, 步交會, second part: the true Moon's place in the nodal cycle, from which its latitude is judged."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.inputs import Lunation, Syzygy, Year
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.eclipses import MEAN_SYZYGY, TRUE_SYZYGY, next_new_moon
from tuibu.shared.sun import INEQUALITY
from tuibu.shoushi.calendar import mean_phase
from tuibu.shoushi.constants.calendar import days_and_parts, parts_of_day
from tuibu.shoushi.constants.eclipses import Eclipses
from tuibu.shoushi.eclipses_node import nodal_entry
from tuibu.shoushi.moon import correction, equation_procedures, time_correction, true_phase
from tuibu.shoushi.system import Shoushi

# Released, so kept. The rule reads the system, where a reader's figure can reach it.
MIDNIGHT_STEP = Eclipses.midnight_step


@procedure("shoushi.5.16")
def midnight_entry(
    system: Shoushi, year: Year = 1596, lunation: Lunation = 10, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Fraction:
    """Days from the descending node to the midnight that begins the day of a true new or full moon.

    求定朔望及每日夜半入交, shoushi.5.16.
    """
    month, unit = system.eclipses.nodal_month, days_and_parts
    entry = step("入交汎日", nodal_entry(system, year, lunation, phase), unit, "各置入交汎日及分秒", nodal_entry)
    mean, true = mean_phase(system, year, lunation, phase), true_phase(system, year, lunation, phase)
    entry -= step("小餘", mean.fraction, parts_of_day, "減去經朔望小餘", mean_phase)
    clause = "若定日有增損者，亦如之" if true.jdn != mean.jdn else "否則因經為定"
    step(MEAN_SYZYGY[phase], mean, units.moment, clause, mean_phase)
    step(TRUE_SYZYGY[phase], true, units.moment, clause, true_phase)
    entry += step("大餘", true.jdn - mean.jdn, units.days, clause, detail="true less mean")
    entry = step.result("夜半入交", entry % month, unit, "即為定朔望夜半入交")
    if phase == NEW and step is not UNTRACED:
        length = next_new_moon(true_phase, system, year, lunation, step).jdn - true.jdn
        days = step("日", length - 28, units.days, "大月加二日" if length == 30 else "小月加一日")
        added = days + step("餘", system.eclipses.midnight_step, parts_of_day, "餘皆加七千八百七十七分七十六秒")
        step.result("夜半入交", (entry + added) % month, unit, "即次朔夜半入交", detail="next new moon")
        for day in range(length):
            step("夜半入交", (entry + day) % month, unit, "累加一日，滿交終日去之", row=day + 1)
    return entry


@procedure("shoushi.5.17")
def entry_at_true_syzygy(
    system: Shoushi, year: Year = 1605, lunation: Lunation = 3, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """Days from the mean Moon's descending node to the moment of a true new or full moon.

    求定朔望加時入交, shoushi.5.17.
    """
    entry, shift = nodal_entry(system, year, lunation, phase), correction(system, year, lunation, phase)
    step("入交汎日", entry, days_and_parts, "置經朔望入交汎日及分秒", nodal_entry)
    step("加減差", shift, time_correction, "以定朔望加減差加減之", true_phase)
    entry = (entry + shift) % system.eclipses.nodal_month
    return step.result("加時入交", entry, days_and_parts, "即定朔望加時入交日及分秒")


@procedure("shoushi.5.18")
def nodal_arc(
    system: Shoushi, year: Year = 1605, lunation: Lunation = 3, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The Moon's du from the descending node at a syzygy.

    求交常交定度, shoushi.5.18.
    """
    entry = nodal_entry(system, year, lunation, phase)
    step("入交汎日", entry, days_and_parts, "置經朔望入交汎日及分秒", nodal_entry)
    arc = step("交常度", entry * system.moon.mean_motion, units.du, "以月平行度乘之，為交常度")
    of_sun, _ = equation_procedures(system)
    arc += step("盈縮差", of_sun(system, year, lunation, phase), INEQUALITY, "以盈縮差盈加縮減之", of_sun)
    return step.result("交定度", arc % system.eclipses.nodal_circuit, units.du, "為交定度")
