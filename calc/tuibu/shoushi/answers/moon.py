"""The Moon's place on the ecliptic at midnight."""

from tuibu.core.records import Place
from tuibu.core.registry import link
from tuibu.shoushi.calendar import solstice_year
from tuibu.shoushi.moon_daily import midnight_longitude, quarter_holding
from tuibu.shoushi.moon_places import phase_longitudes
from tuibu.shoushi.sun_lodges import ecliptic_place
from tuibu.shoushi.system import Shoushi


def place(system: Shoushi, jdn: int) -> Place:
    du = midnight_longitude(system, jdn)
    links = link(phase_longitudes, **quarter_holding(system, jdn)._asdict()), link(midnight_longitude, day=jdn)
    return Place(*ecliptic_place(system, solstice_year(system, jdn), du), du, links)
