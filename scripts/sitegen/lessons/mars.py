"""The loop that Mars made in the winter of 1283–84, night by night, by the text and in the sky."""

from functools import cache
from itertools import count, takewhile
from typing import NamedTuple

from tuibu import Almanac, sky
from tuibu.core.days import jdn_from_julian
from tuibu.core.records import Place, PlanetPhase
from views.workbench import modern

PLANET, DAY = "mars", jdn_from_julian(1284, 1, 10)
ALMANAC = Almanac("shoushi", "xing")
CAPITAL = ALMANAC.treatise.capital
RING, PHASES = ALMANAC.lodge_ring(DAY), ALMANAC.planet_cycle(DAY, PLANET)
REACH = 15
"""The du of sky that are shown on either side of the planet's place on the lesson's day."""


class Night(NamedTuple):
    """One midnight. Places are in du from the winter solstice point."""

    jdn: int
    phase: PlanetPhase
    place: Place
    true_du: float
    true_latitude: float

    @property
    def du(self) -> float:
        return float(self.place.from_solstice)


@cache
def night_of(jdn: int) -> Night:
    true, phase = sky.position(CAPITAL, jdn, PLANET), next(each for each in reversed(PHASES) if each.jdn <= jdn)
    longitude, latitude = modern.in_du(true.longitude, RING), modern.in_du(true.latitude, RING)
    return Night(jdn, phase, ALMANAC.place(jdn, PLANET), longitude, latitude)


def nights(stride: int = 1) -> list[Night]:
    """Those on which the planet is within reach, the lesson's own among them."""

    def from_the_day(step: int) -> list[Night]:
        onward = map(night_of, count(DAY + step, step))
        return [*takewhile(lambda each: abs(each.true_du - night_of(DAY).true_du) < REACH, onward)]

    return [*reversed(from_the_day(-stride)), night_of(DAY), *from_the_day(stride)]


@cache
def true_stations() -> list[int]:
    """The days on which the planet really turned."""
    first, *_, last = nights()
    return [
        int(each.time) for each in sky.planet_events(CAPITAL, first.jdn, last.jdn, PLANET) if each.event == "station"
    ]
