"""The time difference that the Ming bureau gave a lunar eclipse, supplied from Gujin luli kao 48."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.inputs import LunarLunation, Year
from tuibu.core.names import FULL
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.eclipses import adjustment, plain_parts, quarter_of_day
from tuibu.shared.shadow import time_in_parts
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.moon import true_phase
from tuibu.shoushi.system import Shoushi


@procedure("shoushi.5.35")
def datong_lunar_shift(
    system: Shoushi, year: Year = 1605, lunation: LunarLunation = 3, step: Steps = UNTRACED
) -> Fraction:
    """The parts by which the Ming bureau put greatest eclipse later than a true full moon.

    大統月食時差, shoushi.5.35.
    """
    true, clause = true_phase(system, year, lunation, FULL), "the parts of the true full moon"
    step("定望", true, units.moment, clause, link(true_phase, year=year, lunation=lunation, phase=FULL))
    quarter, arm = quarter_of_day(step("小餘", true.fraction * DAY, time_in_parts(DAY), clause), DAY)
    step(quarter, arm, plain_parts, "the parts before or after mao or you")
    return step.result("時差", (DAY - arm) / 100, adjustment, "Take them from 10,000 and divide the rest by 100")
