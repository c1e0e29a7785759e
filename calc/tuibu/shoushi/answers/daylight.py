"""Dawn, sunrise and sunset at the capital. The Shoushi has no rule for the noon shadow."""

from tuibu.core.records import Daylight
from tuibu.core.registry import link
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.stars import daylight_parts
from tuibu.shoushi.system import Shoushi


def daylight(system: Shoushi, jdn: int) -> Daylight:
    return daylight_parts(system, jdn).as_daylight(DAY, None, (link(daylight_parts, day=jdn),))
