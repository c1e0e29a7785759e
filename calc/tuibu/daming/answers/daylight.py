"""Dawn, sunrise, sunset and the noon shadow at the capital."""

from tuibu.core.records import Daylight
from tuibu.core.registry import link
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.shadow import daylight_parts
from tuibu.daming.shadow_gnomon import noon_shadow
from tuibu.daming.system import Daming


def daylight(system: Daming, jdn: int) -> Daylight:
    links = link(daylight_parts, day=jdn), link(noon_shadow, day=jdn)
    return daylight_parts(system, jdn).as_daylight(DAY, noon_shadow(system, jdn), links)
