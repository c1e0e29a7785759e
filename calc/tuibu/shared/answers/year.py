"""A year's months, terms, phases and marked days, composed from the Guantian's or the Revised Daming's procedures."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from tuibu.core.days import Moment
from tuibu.core.months import Lunations, check_opening, lunation_of
from tuibu.core.names import NEW, TERMS
from tuibu.core.records import FirstDay, MarkedDay, Month, MoonPhase, SolarTerm
from tuibu.core.registry import link
from tuibu.core.steps import Link
from tuibu.shared.moon_months import Start


class YearRules(NamedTuple):
    """The procedures of one system that these answers call or link to."""

    mean_term: Callable[..., Moment]
    first_mean_new_moon: Callable[..., Moment]
    vanishing_day: Callable[..., int | None]
    extinction_day: Callable[..., int | None]
    toward_true_phase: tuple[Callable[..., object], ...]
    """The mean phase and its corrections."""
    true_phase: Callable[..., Moment]
    entered_phase: Callable[..., int]
    advanced_new_moon: Callable[..., Start]
    moved_by: Mapping[str, Callable[..., Start]]
    """The procedure that applies each further rule for moving a first day."""
    first_day: Callable[..., Start]
    civil_month: Callable[..., object]

    def _phase_links(self, year: int, lunation: int, phase: int) -> list[Link]:
        working = *self.toward_true_phase, self.true_phase
        return [link(each, year=year, lunation=lunation, phase=phase) for each in working]

    def _first_day(self, system: Any, year: int, lunation: int) -> FirstDay:
        start = self.first_day(system, year, lunation)
        rules = filter(None, (self.advanced_new_moon, self.moved_by.get(start.rule), self.civil_month))
        links = self._phase_links(year, lunation, NEW) + [link(rule, year=year, lunation=lunation) for rule in rules]
        return FirstDay(*start, tuple(links))

    def lunations(self, system: Any, year: int) -> Lunations:
        return Lunations(
            year,
            self.first_mean_new_moon(system, year).jdn,
            lambda lunation: self._first_day(system, year, lunation),
            lambda mid_term: self.mean_term(system, year, 2 * mid_term).jdn,
        )

    def months(self, system: Any, year: int) -> list[Month]:
        return self.lunations(system, year).months()

    def terms(self, system: Any, year: int) -> list[SolarTerm]:
        check_opening(year, self.mean_term(system, year, 0).jdn)
        return [
            SolarTerm(year, name, *self.mean_term(system, year, term), (link(self.mean_term, year=year, term=term),))
            for term, name in enumerate(TERMS)
        ]

    def phases(self, system: Any, year: int) -> list[MoonPhase]:
        months, found = self.months(system, year), []
        first = lunation_of(months[0], self.first_mean_new_moon(system, year).jdn)
        for lunation, month in enumerate(months, first):
            found.append(MoonPhase(NEW, month.jdn, month.first_day.new_moon, month.first_day.links[:-1]))
            for phase in range(1, 4):
                entered = link(self.entered_phase, year=year, lunation=lunation, phase=phase)
                jdn = self.entered_phase(system, year, lunation, phase)
                moment = self.true_phase(system, year, lunation, phase)
                found.append(MoonPhase(phase, jdn, moment, (*self._phase_links(year, lunation, phase), entered)))
        return found

    def marked_days(self, system: Any, year: int) -> list[MarkedDay]:
        months, found = self.months(system, year), []
        days = range(months[0].jdn, months[-1].jdn + months[-1].days)
        # The civil year runs on past the next solstice, as far as that year's 雨水.
        for years, term in (divmod(count, 24) for count in range(29)):
            if (jdn := self.vanishing_day(system, year + years, term)) is not None:
                found.append(MarkedDay("沒日", jdn, (link(self.vanishing_day, year=year + years, term=term),)))
        for lunation in range(17):
            if (jdn := self.extinction_day(system, year, lunation)) is not None:
                found.append(MarkedDay("滅日", jdn, (link(self.extinction_day, year=year, lunation=lunation),)))
        return sorted((day for day in found if day.jdn in days), key=lambda day: day.jdn)
