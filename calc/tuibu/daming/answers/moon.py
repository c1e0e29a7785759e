"""The Moon's place at midnight, filled in between the true phases."""

from functools import lru_cache

from tuibu.core.lodges import count_off, distance_between
from tuibu.core.records import Place
from tuibu.core.registry import link
from tuibu.daming.calendar import first_mean_new_moon, solstice_year
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.moon import true_phase
from tuibu.daming.moon_places import midnight_moons, moon_at_phase
from tuibu.daming.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.daming.system import Daming

# Seven days running ask for the same stage.
_stage = lru_cache(maxsize=8)(midnight_moons)


def _last_phase(system: Daming, year: int, jdn: int) -> tuple[int, int, int]:
    """The year, lunation and phase of the last true phase on or before a day."""
    quarters = (jdn + 2 - first_mean_new_moon(system, year).jdn) * DAY // system.calendar.quarter_interval
    while true_phase(system, year, *divmod(quarters, 4)).jdn > jdn:
        quarters -= 1
    return (year, *divmod(quarters, 4)) if quarters >= 0 else _last_phase(system, year - 1, jdn)


def place(system: Daming, jdn: int) -> Place:
    ring_year = solstice_year(system, jdn)
    year, lunation, phase = _last_phase(system, ring_year, jdn)
    widths = ecliptic_widths(system, ring_year)
    moon = count_off(widths, _stage(system, year, lunation, phase)[jdn], 0)
    working = true_phase, moon_at_phase, midnight_moons
    links = tuple(link(each, year=year, lunation=lunation, phase=phase) for each in working)
    return Place(*moon, distance_between(widths, solstice_on_ecliptic(system, ring_year), moon), links)
