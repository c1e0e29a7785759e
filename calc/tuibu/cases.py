"""One case for many procedures: the inputs that a day gives each of them, and the day that some inputs stand for."""

from collections.abc import Container, Iterable, Iterator, Mapping
from functools import cached_property
from typing import cast

from tuibu import systems
from tuibu.almanac import Almanac
from tuibu.core import inputs
from tuibu.core.days import FIRST_YEAR, LAST_YEAR, western_date
from tuibu.core.names import FULL, NEW
from tuibu.core.records import Eclipse, MoonPhase, SolarTerm
from tuibu.core.registry import Procedure

PHASE_OF = {"solar": NEW, "lunar": FULL}
# An eclipse of either kind can be seen from any one place within so many years.
_SEARCHED_YEARS = 12
_CYCLES_IN_A_YEAR = 6
_LONG_YEAR = 370  # Twelve months have fewer days, and thirteen more.


def _years_about(jdn: int, before: int, after: int) -> range:
    year = western_date(jdn).year
    return range(max(year - before, FIRST_YEAR), min(year + after, LAST_YEAR) + 1)


def as_edited(almanac: Almanac) -> Almanac:
    return Almanac(almanac.name, almanac.variant)


def eclipse_day(eclipse: Eclipse) -> int:
    return eclipse.phases["greatest"].jdn


def eclipses_from(almanac: Almanac, jdn: int, backward: bool = False) -> Iterator[Eclipse]:
    """The predicted eclipses on and after a day, or on and before it, nearest first."""
    years = reversed(_years_about(jdn, _SEARCHED_YEARS, 0)) if backward else _years_about(jdn, 1, _SEARCHED_YEARS)
    for year in years:
        found = almanac.eclipses(year)[:: -1 if backward else 1]
        yield from (each for each in found if (eclipse_day(each) <= jdn if backward else eclipse_day(each) >= jdn))


def nearest_seen(almanac: Almanac, jdn: int, phase: int) -> int:
    """The day of the nearest eclipse of one kind that was to be visible at the capital."""
    found = []
    for backward in (False, True):
        seen = (each for each in eclipses_from(almanac, jdn, backward) if each.visible and PHASE_OF[each.kind] == phase)
        found += [eclipse_day(each)] if (each := next(seen, None)) else []
    return min(found, key=lambda day: abs(day - jdn), default=jdn)


def eclipse_phases(procedures: Iterable[Procedure]) -> set[int]:
    """The phases at which the eclipses fall that some procedures are about."""
    found: set[int] = set()
    for field in (each.field for procedure in procedures for each in procedure.inputs):
        if field is inputs.SYZYGY:
            found |= {NEW, FULL}
        elif isinstance(field, inputs.LunationCount) and field.phase is not None:
            found.add(field.phase)
    return found


class Case:
    """A day, and a planet. `eclipses` maps a phase to the day on which the rules for that kind of eclipse are tried.

    Inputs are found as the edition reads the text, so that another reading or figure is tried on the very same ones.
    """

    def __init__(self, almanac: Almanac, jdn: int, planet: str = "", eclipses: Mapping[int, int] | None = None) -> None:
        self.almanac, self.jdn, self.planet, self.eclipses = almanac, jdn, planet, eclipses or {}
        self.system, self.edition = almanac.system_on(jdn), as_edited(almanac)
        self._phases: dict[int, list[MoonPhase]] = {}

    def _phases_about(self, jdn: int) -> list[MoonPhase]:
        for year in _years_about(jdn, 1, 0):
            if year not in self._phases:
                self._phases[year] = self.edition.phases(year)
        return [each for year in _years_about(jdn, 1, 0) for each in self._phases[year]]

    def syzygy_near(self, jdn: int, phases: Iterable[int] = (NEW, FULL)) -> MoonPhase:
        wanted = (each for each in self._phases_about(jdn) if each.phase in phases)
        return min(wanted, key=lambda each: abs(each.moment.jdn - jdn))

    @cached_property
    def phase(self) -> MoonPhase:
        """The day's own syzygy where eclipses are in question, and otherwise the last phase entered by the morrow.

        Two systems, or a system and the almanac as issued, often put one phase on neighbouring days.
        """
        if self.eclipses:
            return self.syzygy_near(self.jdn)
        phases = self._phases_about(self.jdn + 1)
        return next((each for each in reversed(phases) if each.jdn <= self.jdn + 1), phases[0])

    def counted(self, phase: MoonPhase) -> dict[str, int]:
        """A phase's year, lunation and place in the month. A year's count begins with the month of its solstice."""
        year, lunation = (cast(int, phase.links[0].inputs[name]) for name in ("year", "lunation"))
        if year < LAST_YEAR:
            answers = systems.year_answers(self.almanac.name)
            system = self.edition.system_in(year)
            opening, following = (answers.lunations(system, each).opening for each in (year, year + 1))
            if lunation >= (months := 12 if following - opening < _LONG_YEAR else 13):
                year, lunation = year + 1, lunation - months
        return {"year": year, "lunation": lunation, "phase": phase.phase}

    @cached_property
    def times(self) -> dict[str, int]:
        """The day, and the year, lunation and phase that go with it. A system with no phases has only the year."""
        has_phases = self._phases_about(self.jdn)
        return {"day": self.jdn, **(self.counted(self.phase) if has_phases else {"year": western_date(self.jdn).year})}

    def term(self, offered: Container[object] = range(24)) -> tuple[int, SolarTerm]:
        """The last mean term to begin by the day, and its place in its year."""
        years = _years_about(self.jdn, 0, 1)
        terms = [(at, each) for year in years for at, each in enumerate(self.edition.terms(year)) if at in offered]
        return next((pair for pair in reversed(terms) if pair[1].jdn <= self.jdn), terms[0])

    def inputs(self, procedure: Procedure) -> dict[str, object]:
        """A value for each of a procedure's inputs. One that no day fixes keeps the example's."""
        fields = {each.name: each.field for each in procedure.inputs}
        found = {each.name: each.default for each in procedure.inputs}
        known: dict[str, object] = {**self.times}
        phase = getattr(fields.get("lunation"), "phase", None)
        if phase is not None and phase in self.eclipses:
            known |= self.counted(self.syzygy_near(self.eclipses[phase], [phase]))
        if isinstance(terms := fields.get("term"), inputs.Choice):
            at, term = self.term({option.value for option in terms.options})
            known |= {"year": term.year, "term": at}
        if isinstance(planets := fields.get("planet"), inputs.Choice):
            known["planet"] = planet = planets.parse(self.planet) or found["planet"]
            if "cycle" in fields:
                known |= self.edition.planet_cycle(self.jdn, str(planet))[0].links[0].inputs
        return found | {name: value for name, value in known.items() if name in fields}


def _in_cycle(almanac: Almanac, year: int, planet: str, cycle: int) -> int | None:
    jdn = almanac.terms(year)[0].jdn
    for _ in range(_CYCLES_IN_A_YEAR):
        phases = almanac.planet_cycle(jdn, planet)
        if (phases[0].links[0].inputs["year"], phases[0].links[0].inputs["cycle"]) == (year, cycle):
            return phases[0].jdn
        jdn = phases[-1].jdn + phases[-1].days
    return None


def day_of(almanac: Almanac, procedure: Procedure, values: Mapping[str, object]) -> int | None:
    """A day whose case gives a procedure these inputs. None if they fix only a year, or no time at all."""
    numbers = {name: value for name, value in values.items() if isinstance(value, int)}
    if "day" in numbers or "year" not in numbers:
        return numbers.get("day")
    year = numbers["year"]
    if "term" in numbers:
        return almanac.terms(year)[numbers["term"]].jdn
    if "cycle" in numbers and "planet" in values:
        return _in_cycle(almanac, year, str(values["planet"]), numbers["cycle"])
    if "lunation" not in numbers:
        return None
    field = next(each.field for each in procedure.inputs if each.name == "lunation")
    system, phase = almanac.system_in(year), numbers.get("phase", getattr(field, "phase", None) or NEW)
    if phase == NEW:
        return systems.year_answers(almanac.name).lunations(system, year).first_day(numbers["lunation"]).jdn
    jdn: int = systems.procedure_for(almanac.name, "true phase")(system, year, numbers["lunation"], phase).jdn
    return jdn
