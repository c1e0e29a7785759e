"""Whole questions put to a system: its months, terms, eclipses, planets and sky."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from tuibu import systems
from tuibu.core import records
from tuibu.core.days import FIRST_DAY, FIRST_YEAR, LAST_DAY, LAST_YEAR, western_date
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.core.names import PLANETS, check_body, check_planet
from tuibu.core.provenance import Watch
from tuibu.core.system import Caveat, Emendation, System, refusing_what_breaks

Answer = TypeVar("Answer")


def _check(value: int, low: int, high: int, name: str) -> int:
    if not isinstance(value, int) or isinstance(value, bool):
        raise TuibuError(
            Message("{name} is given as {type}: give a whole number, as an int", name=name, type=type(value).__name__),
            name,
        )
    if not low <= value <= high:
        given = {"name": name, "value": quoted(value), "low": low, "high": high}
        raise TuibuError(
            Message("{name} {value} is not accepted: give a whole number from {low} to {high}", **given), name
        )
    return value


def _answer(question: Callable[..., Answer], system: System, *about: object) -> Answer:
    if not system.figures:
        return question(system, *about)
    from tuibu.core.soundness import check_answer

    with refusing_what_breaks(system):
        answer = question(system, *about)
    check_answer(answer)
    return answer


class Almanac:
    """One system, ready for questions. Years are Chinese years, from -3000 to 3000; days are Julian day numbers.

    Without a `variant`, each question uses the one in force in its year. `off` and `on` switch
    emendations by key, and `as_transmitted` undoes them all. `figures` sets constants, by their paths.
    """

    def __init__(
        self,
        system: str,
        variant: str | None = None,
        *,
        off: Iterable[str] = (),
        on: Iterable[str] = (),
        as_transmitted: bool = False,
        figures: Mapping[str, object] | None = None,
    ) -> None:
        self.name = system
        self.treatise = systems.treatise(system)
        self.variant = variant
        chosen = self.treatise.system(variant, off, on, as_transmitted, figures)
        self._figures = figures and dict(figures)
        self._off = [key for key in chosen.switched if self.treatise.emendations[key].adopted]
        self._on = [key for key in chosen.switched if key not in self._off]
        self._systems: dict[str | None, System] = {}

    def __repr__(self) -> str:
        return f"<Almanac {self.treatise.title} {self.treatise.chinese}{f' ({self.variant})' if self.variant else ''}>"

    def variant_in(self, year: int) -> str | None:
        """The variant that answers questions about a year."""
        return self.variant or self.treatise.variant_in(year)

    def system_in(self, year: int) -> System:
        """The constants that answer questions about a year, as procedures take them."""
        variant = self.variant_in(_check(year, FIRST_YEAR, LAST_YEAR, "year"))
        if variant not in self._systems:
            self._systems[variant] = self._constants(variant)
        return self._systems[variant]

    def system_on(self, jdn: int) -> System:
        """The constants that answer questions about a day."""
        year = western_date(_check(jdn, FIRST_DAY, LAST_DAY, "jdn")).year
        # A variant takes over at the Chinese New Year, some weeks into the Western one.
        if self.variant_in(year) != self.variant_in(year - 1) and jdn < self._new_year(year):
            year -= 1
        return self.system_in(year)

    def _new_year(self, year: int) -> int:
        return systems.year_answers(self.name).months(self.treatise.system(self.variant_in(year)), year)[0].jdn

    def _constants(self, variant: str | None) -> System:
        system: System = self.treatise.system(variant, self._off, self._on, figures=self._figures)
        return system

    def months(self, year: int) -> list[records.Month]:
        """The year's twelve or thirteen months, by the rules alone."""
        return _answer(systems.year_answers(self.name).months, self.system_in(year), year)

    def terms(self, year: int) -> list[records.SolarTerm]:
        """The 24 mean terms, from the winter solstice in the December before."""
        return _answer(systems.year_answers(self.name).terms, self.system_in(year), year)

    def phases(self, year: int) -> list[records.MoonPhase]:
        """The true new moon, quarters and full moon of each month."""
        return _answer(systems.year_answers(self.name).phases, self.system_in(year), year)

    def marked_days(self, year: int) -> list[records.MarkedDay]:
        """The year's vanishing days 沒日 and extinction days 滅日."""
        return _answer(systems.year_answers(self.name).marked_days, self.system_in(year), year)

    def eclipses(self, year: int) -> list[records.Eclipse]:
        """The year's predicted eclipses, unseen ones too."""
        return _answer(systems.eclipse_answers(self.name).eclipses, self.system_in(year), year)

    def planet_events(self, year: int, planet: str) -> list[records.PlanetEvent]:
        """A planet's conjunctions, stations, appearances and disappearances in the year."""
        check_planet(planet)
        return _answer(systems.planet_answers(self.name).events, self.system_in(year), year, planet)

    def planet_cycle(self, jdn: int, planet: str) -> list[records.PlanetPhase]:
        """The phases of the synodic cycle that holds the day."""
        check_planet(planet)
        return _answer(systems.planet_answers(self.name).cycle, self.system_on(jdn), jdn, planet)

    def place(self, jdn: int, body: str) -> records.Place:
        """The place of "sun", "moon" or a planet at the midnight that begins the day."""
        check_body(body)
        system = self.system_on(jdn)
        if body in PLANETS:
            return _answer(systems.planet_answers(self.name).place, system, jdn, body)
        luminary = systems.sun_answers(self.name) if body == "sun" else systems.moon_answers(self.name)
        return _answer(luminary.place, system, jdn)

    def lodge_ring(self, jdn: int) -> records.LodgeRing:
        """The ecliptic lodges in which the day's places are counted."""
        return _answer(systems.sun_answers(self.name).lodge_ring, self.system_on(jdn), jdn)

    def daylight(self, jdn: int) -> records.Daylight:
        """Dawn, sunrise, sunset and the noon shadow at the capital."""
        return _answer(systems.daylight_answers(self.name).daylight, self.system_on(jdn), jdn)

    def watched(self) -> "WatchedAlmanac":
        """A copy that notes which doubtful constants its answers rest on."""
        return WatchedAlmanac(self.name, self.variant, off=self._off, on=self._on, figures=self._figures)


class WatchedAlmanac(Almanac):
    """An `Almanac` whose `caveats` cover every answer that it has given so far."""

    def __init__(
        self,
        system: str,
        variant: str | None,
        *,
        off: Iterable[str],
        on: Iterable[str],
        figures: Mapping[str, object] | None = None,
    ) -> None:
        super().__init__(system, variant, off=off, on=on, figures=figures)
        self._watches: list[Watch[Any]] = []
        self._copies: list[WatchedAlmanac] = []

    def watched(self) -> "WatchedAlmanac":
        copy = super().watched()
        if self._figures:
            self._copies.append(copy)
        return copy

    def _constants(self, variant: str | None) -> System:
        watch: Watch[System] = Watch(self.treatise, super()._constants(variant))
        self._watches.append(watch)
        return watch.system

    def caveats(self) -> list[Caveat]:
        """The conjectures and unattested tables behind the answers so far."""
        return list(dict.fromkeys(caveat for watch in self._watches for caveat in watch.caveats()))

    def emendations(self) -> list[Emendation]:
        """Those, switched either way, whose constants the answers so far have read."""
        return list({each.key: each for watch in self._watches for each in watch.emendations()}.values())

    def reads_figures(self) -> bool:
        """Whether the answers so far, its own or a watched copy's, have read anything that `figures` altered."""
        readers: list[Watch[Any] | WatchedAlmanac] = [*self._watches, *self._copies]
        return any(each.reads_figures() for each in readers)
