"""The Sun's place and the year's ecliptic lodges, composed from any system's procedures."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from tuibu.core.lodges import LODGES, LodgePlace, distance_between
from tuibu.core.records import LodgeRing, Place
from tuibu.core.registry import link
from tuibu.shared.sun_lodges import Widths


class SunRules(NamedTuple):
    """The procedures of one system that these answers call or link to."""

    solstice_year: Callable[[Any, int], int]
    derived_widths: Callable[..., object]
    ecliptic_widths: Callable[[Any, int], Widths]
    solstice_on_ecliptic: Callable[[Any, int], LodgePlace]
    midnight_longitude: Callable[[Any, int], Fraction]
    midnight_place: Callable[[Any, int], LodgePlace]

    def place(self, system: Any, jdn: int) -> Place:
        year = self.solstice_year(system, jdn)
        from_solstice = self.midnight_longitude(system, jdn) % sum(self.ecliptic_widths(system, year))
        links = link(self.solstice_on_ecliptic, year=year), link(self.midnight_place, day=jdn)
        return Place(*self.midnight_place(system, jdn), from_solstice, links)

    def lodge_ring(self, system: Any, jdn: int) -> LodgeRing:
        year = self.solstice_year(system, jdn)
        widths, solstice = self.ecliptic_widths(system, year), self.solstice_on_ecliptic(system, year)
        links = link(self.derived_widths, year=year), link(self.solstice_on_ecliptic, year=year)
        return LodgeRing(widths, distance_between(widths, LodgePlace(LODGES[0], Fraction(0)), solstice), links)
