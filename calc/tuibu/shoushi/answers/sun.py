"""The Sun's place and the year's ecliptic lodges."""

from tuibu.shared.answers.sun import SunRules
from tuibu.shoushi import calendar, sun_lodges, sun_places

_RULES = SunRules(
    solstice_year=calendar.solstice_year,
    derived_widths=sun_lodges.derived_widths,
    ecliptic_widths=sun_lodges.ecliptic_widths,
    solstice_on_ecliptic=sun_lodges.solstice_on_ecliptic,
    midnight_longitude=sun_places.midnight_longitude,
    midnight_place=sun_places.midnight_place,
)

place, lodge_ring = _RULES.place, _RULES.lodge_ring
