"""Whole questions put to a system: its months, terms, eclipses, planets and sky."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, TypeVar

from tuibu import systems
from tuibu.arguments import read_jdn, read_year, read_years
from tuibu.core import records
from tuibu.core.days import western_date
from tuibu.core.names import PLANETS, check_body, check_planet
from tuibu.core.provenance import Watch
from tuibu.core.results import Results
from tuibu.core.system import Caveat, Emendation, System, refusing_what_breaks

Answer = TypeVar("Answer")
Years: TypeAlias = int | float | str | range
"""`1281`, `"至元十八年"`, `"1094–1100"` or a `range`. Any whole number will do, numpy's too."""
Day: TypeAlias = Any
"""A Julian day number, a Python date, which is Gregorian, or text such as `"1281-03-21"` or `"至元十八年三月丙申"`."""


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

    A year may also be a reign year or a span, and a day a date. Systems and bodies may be named in Chinese.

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
        self.name, self.variant = systems.read_system(system, variant)
        self.treatise = systems.treatise(self.name)
        chosen = self.treatise.system(self.variant, off, on, as_transmitted, figures)
        self._figures = figures and dict(figures)
        self._off = [key for key in chosen.switched if self.treatise.emendations[key].adopted]
        self._on = [key for key in chosen.switched if key not in self._off]
        self._systems: dict[str | None, System] = {}

    def __repr__(self) -> str:
        return f"<Almanac {self.treatise.title} {self.treatise.chinese}{f' ({self.variant})' if self.variant else ''}>"

    def variant_in(self, year: int | str) -> str | None:
        """The variant that answers questions about a year."""
        return self.variant or self.treatise.variant_in(year if type(year) is int else read_year(year))

    def system_in(self, year: int | str) -> System:
        """The constants that answer questions about a year, as procedures take them."""
        variant = self.variant_in(read_year(year))
        if variant not in self._systems:
            self._systems[variant] = self._constants(variant)
        return self._systems[variant]

    def system_on(self, jdn: Day) -> System:
        """The constants that answer questions about a day."""
        jdn = read_jdn(jdn)
        year = western_date(jdn).year
        # A variant takes over at the Chinese New Year, some weeks into the Western one.
        if self.variant_in(year) != self.variant_in(year - 1) and jdn < self._new_year(year):
            year -= 1
        return self.system_in(year)

    def year_in_force(self, jdn: int) -> int:
        """A day's Western year; or the year before, if the New Year that began or ended a system's time is to come."""
        year = western_date(jdn).year
        spans = [self.treatise.in_force, *(each.in_force for each in self.treatise.variants)]
        is_edge = any(year in (span.start, span.stop) for span in spans if span)
        return year - 1 if is_edge and jdn < self._new_year(year) else year

    def _new_year(self, year: int) -> int:
        return systems.year_answers(self.name).months(self.treatise.system(self.variant_in(year)), year)[0].jdn

    def _constants(self, variant: str | None) -> System:
        system: System = self.treatise.system(variant, self._off, self._on, figures=self._figures)
        return system

    def _by_year(self, question: Callable[..., list[Answer]], years: Years, *about: object) -> Results[Answer]:
        return Results(
            each for year in read_years(years) for each in _answer(question, self.system_in(year), year, *about)
        )

    def _on_day(self, question: Callable[..., Answer], day: Day, *about: object) -> Answer:
        jdn = read_jdn(day)
        return _answer(question, self.system_on(jdn), jdn, *about)

    def months(self, year: Years) -> Results[records.Month]:
        """The year's twelve or thirteen months, by the rules alone."""
        return self._by_year(systems.year_answers(self.name).months, year)

    def terms(self, year: Years) -> Results[records.SolarTerm]:
        """The 24 mean terms, from the winter solstice in the December before."""
        return self._by_year(systems.year_answers(self.name).terms, year)

    def phases(self, year: Years) -> Results[records.MoonPhase]:
        """The true new moon, quarters and full moon of each month."""
        return self._by_year(systems.year_answers(self.name).phases, year)

    def marked_days(self, year: Years) -> Results[records.MarkedDay]:
        """The year's vanishing days 沒日 and extinction days 滅日."""
        return self._by_year(systems.year_answers(self.name).marked_days, year)

    def eclipses(self, year: Years) -> Results[records.Eclipse]:
        """The year's predicted eclipses, unseen ones too."""
        return self._by_year(systems.eclipse_answers(self.name).eclipses, year)

    def planet_events(self, year: Years, planet: str) -> Results[records.PlanetEvent]:
        """A planet's conjunctions, stations, appearances and disappearances in the year."""
        return self._by_year(systems.planet_answers(self.name).events, year, check_planet(planet))

    def planets(self, year: Years, planet: str | None = None) -> Results[records.PlanetEvent]:
        """The events of all five planets, or of one, in order of time."""
        events = (each for name in (PLANETS if planet is None else [planet]) for each in self.planet_events(year, name))
        return Results(sorted(events, key=lambda each: (each.jdn, each.fraction)))

    def planet_cycle(self, jdn: Day, planet: str) -> Results[records.PlanetPhase]:
        """The phases of the synodic cycle that holds the day."""
        return Results(self._on_day(systems.planet_answers(self.name).cycle, jdn, check_planet(planet)))

    def place(self, jdn: Day, body: str) -> records.Place:
        """The place of "sun", "moon" or a planet at the midnight that begins the day."""
        body = check_body(body)
        if body in PLANETS:
            return self._on_day(systems.planet_answers(self.name).place, jdn, body)
        luminary = systems.sun_answers(self.name) if body == "sun" else systems.moon_answers(self.name)
        return self._on_day(luminary.place, jdn)

    def lodge_ring(self, jdn: Day) -> records.LodgeRing:
        """The ecliptic lodges in which the day's places are counted."""
        return self._on_day(systems.sun_answers(self.name).lodge_ring, jdn)

    def daylight(self, jdn: Day) -> records.Daylight:
        """Dawn, sunrise, sunset and the noon shadow at the capital."""
        return self._on_day(systems.daylight_answers(self.name).daylight, jdn)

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
