"""Chapter 4, 步月離: the Sun and the Moon on the ecliptic at the true phases."""

from tuibu.core import units
from tuibu.core.arithmetic import truncate
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.moon import true_phase
from tuibu.guantian.sun import RISE_AND_FALL, daily_inequality
from tuibu.guantian.sun_lodges import ecliptic_widths
from tuibu.guantian.sun_places import midnight_place
from tuibu.guantian.system import Guantian


@procedure("guantian.4.25")
def sun_at_phase(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Sun's place on the ecliptic at the moment of a true phase.

    求定朔弦望加時日度, guantian.4.25.
    """
    true = true_phase(system, year, lunation, phase)
    step(PHASES[phase], true, units.moment, "置定朔、弦、望", true_phase, detail="true")
    part = step("約分", truncate(true.fraction, 4), units.days, "置定朔、弦、望約分，副之")
    rise = daily_inequality(system, true.jdn).inequality_change
    step("升降分", rise, RISE_AND_FALL, "以乘其日升降分", link(daily_inequality, day=true.jdn))
    covered = step("所得", part * (1 + rise), units.du, "一萬約之，所得，升加降減其副")
    midnight = midnight_place(system, true.jdn)
    step("夜半日度", midnight, units.place, "以加其日夜半日度", link(midnight_place, day=true.jdn))
    place = count_off(ecliptic_widths(system, year), midnight, covered)
    return step.result("加時日度", place, units.place, "命如前，各得定朔、弦、望加時日躔黃道宿度及分秒")


@procedure("guantian.4.32")
def moon_at_phase(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Moon's place on the ecliptic at the moment of a true phase.

    求定朔弦望加時月離黃道宿度, guantian.4.32.
    """
    sun = sun_at_phase(system, year, lunation, phase)
    step("加時日度", sun, units.place, "置定朔、弦、望加時日躔黃道宿度及分", sun_at_phase)
    if phase == NEW:
        return step.result("加時月度", sun, units.place, "與太陽同度，是為加時月度")
    elongation = step("弦望度", system.moon.elongations[phase], units.du, "各以弦、望度加其所當日度")
    place = count_off(ecliptic_widths(system, year), sun, elongation)
    return step.result("加時月度", place, units.place, "滿黃道宿次去之，即各得定朔、弦、望加時月離黃道宿度及分秒")
