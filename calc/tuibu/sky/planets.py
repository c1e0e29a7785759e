"""The planets' conjunctions and stations."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from tuibu.core.columns import Record
from tuibu.core.names import INNER_PLANETS, check_planet
from tuibu.core.results import Results, shown_as_table
from tuibu.core.system import Capital
from tuibu.sky.checks import checked_time
from tuibu.sky.positions import (
    Time,
    elongation,
    longitude,
    signed,
)
from tuibu.sky.times import SECOND, root, time_columns

Event: TypeAlias = Literal["conjunction", "inferior_conjunction", "station"]


@shown_as_table
class TrueEvent(NamedTuple):
    planet: str
    event: Event
    time: float

    def as_record(self) -> Record:
        return {"planet": self.planet, "event": self.event} | time_columns(self.time)


def planet_events(capital: Capital, start: Time, end: Time, planet: str) -> Results[TrueEvent]:
    """A planet's conjunctions with the Sun and its stations, both in longitude, in order of time."""
    planet = check_planet(planet)

    def motion(time: float) -> float:
        return signed(longitude(capital, time + 0.05, planet) - longitude(capital, time - 0.05, planet))

    # Mercury is retrograde for at least 19 days, and Venus for 40.
    span = checked_time(start), checked_time(end), 15 if planet == "mercury" else 35
    events = [TrueEvent(planet, "station", time) for time in _crossings(motion, *span)]
    for time in _crossings(lambda time: elongation(capital, time, planet), *span):
        inferior = planet in INNER_PLANETS and motion(time) < 0
        events.append(TrueEvent(planet, "inferior_conjunction" if inferior else "conjunction", time))
    return Results(sorted(events, key=lambda event: event.time))


def _crossings(angle: Callable[[float], float], start: float, end: float, step: float) -> Iterator[float]:
    """The times at which an angle passes through 0, but not through 180."""
    before = angle(start)
    while start < end:
        later = min(start + step, end)
        after = angle(later)
        if before * after < 0 and abs(after - before) < 180:
            yield root(angle, start, later, 60 * SECOND)
        start, before = later, after
