"""A planet's events, places and phases, composed from any system's procedures."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from tuibu.core.names import INNER_PLANETS
from tuibu.core.records import Place, PlanetEvent, PlanetPhase
from tuibu.core.registry import link
from tuibu.shared.planets_cycle import Cycle, Frame, cycle_holding, recall
from tuibu.shared.planets_events import Conjunction, Event
from tuibu.shared.planets_motion import Motion, motion_on


def _always_seen(cycle: Cycle) -> Collection[str]:
    return ()


class PlanetRules(NamedTuple):
    """The procedures of one system that these answers call or link to."""

    frame: Frame
    true_days: Callable[..., Sequence[Fraction]]
    spans: Callable[..., object]
    motions: Callable[..., Sequence[Motion]]
    """Every phase's daily motions, as the daily places use them."""
    daily_place: Callable[..., object]
    conjunctions: Callable[..., Mapping[Event, Conjunction]]
    outer_visibility: Callable[..., Mapping[Event, Fraction]]
    inner_visibility: Callable[..., Mapping[Event, Fraction]]
    unseen: Callable[[Cycle], Collection[str]] = _always_seen
    """The names of the appearances and disappearances that do not happen."""

    def _holding(self, system: Any, jdn: int, planet: str) -> Cycle:
        return cycle_holding(self.frame, system, planet, jdn, self.true_days)

    def _events_of(self, cycle: Cycle) -> Iterator[PlanetEvent]:
        planet, starts = cycle.planet, cycle.link(self.true_days)
        for event, conjunction in cycle.of(self.conjunctions).items():
            links = (starts, cycle.link(self.conjunctions))
            yield PlanetEvent(planet, event.kind, *cycle.moment(conjunction.days), links)
        visibility = self.inner_visibility if planet in INNER_PLANETS else self.outer_visibility
        for event, days in cycle.of(visibility).items():
            if event.name not in self.unseen(cycle):
                yield PlanetEvent(planet, event.kind, *cycle.moment(days), (starts, cycle.link(visibility)))
        for phase, days in zip(cycle.phases, cycle.of(self.true_days), strict=True):
            if not phase.direction:
                yield PlanetEvent(planet, "station", *cycle.moment(days), (starts,))

    def events(self, system: Any, year: int, planet: str) -> list[PlanetEvent]:
        """A station is dated, as the texts date it, by the beginning of the days for which the planet stands still."""
        months = recall(self.frame.months, system, year)
        first, end = months[0].jdn, months[-1].jdn + months[-1].days
        # A true conjunction can fall some days before its cycle begins, so the cycle after the year's last is read too.
        cycle, after = self._holding(system, first, planet), self._holding(system, end, planet).moved(1)
        found = list(self._events_of(after))
        while (cycle.year, cycle.number) < (after.year, after.number):
            found += self._events_of(cycle)
            cycle = cycle.moved(1)
        return sorted((each for each in found if first <= each.jdn < end), key=lambda each: (each.jdn, each.fraction))

    def place(self, system: Any, jdn: int, planet: str) -> Place:
        cycle = self._holding(system, jdn, planet)
        motions = cycle.of(self.motions)
        du = motions[motion_on(motions, jdn)].place(jdn)
        year = recall(self.frame.solstice_year, system, jdn)
        from_solstice = (du + cycle.precession_to(year)) % recall(_circuit, self.frame, system, year)
        links = (cycle.link(self.true_days), link(self.daily_place, planet=planet, day=jdn))
        return Place(*cycle.lodge_place(du, year), from_solstice, links)

    def cycle(self, system: Any, jdn: int, planet: str) -> list[PlanetPhase]:
        cycle = self._holding(system, jdn, planet)
        links = (cycle.link(self.true_days), cycle.link(self.spans))
        return [PlanetPhase(span.name, span.jdn, span.days, links) for span, _, _ in cycle.of(self.motions)]


def _circuit(frame: Frame, system: Any, year: int) -> Fraction:
    return Fraction(sum(recall(frame.widths, system, year)))
