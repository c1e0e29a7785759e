"""Dawn, sunrise and sunset at the capital. The Shoushi has no rule for the noon shadow."""

from fractions import Fraction

from tuibu.core.records import Daylight
from tuibu.core.registry import link
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.stars import daylight_parts
from tuibu.shoushi.system import Shoushi


def daylight(system: Shoushi, jdn: int) -> Daylight:
    parts = daylight_parts(system, jdn)
    dawn, sunrise, sunset = (Fraction(each, DAY) for each in (parts.dawn, parts.sunrise, parts.sunset))
    return Daylight(dawn, sunrise, sunset, None, (link(daylight_parts, day=jdn),))
