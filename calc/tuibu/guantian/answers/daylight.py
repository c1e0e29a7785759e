"""Dawn, sunrise, sunset and the noon shadow at the capital."""

from tuibu.core.records import Daylight
from tuibu.core.registry import link
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.shadow import daylight_parts, noon_shadow
from tuibu.guantian.system import Guantian


def daylight(system: Guantian, jdn: int) -> Daylight:
    links = link(daylight_parts, day=jdn), link(noon_shadow, day=jdn)
    return daylight_parts(system, jdn).as_daylight(DAY, noon_shadow(system, jdn), links)
