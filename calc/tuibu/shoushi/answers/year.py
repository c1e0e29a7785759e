"""A Shoushi year: its months, terms, phases and marked days."""

from collections.abc import Iterator

from tuibu.core.months import Lunations, check_opening
from tuibu.core.names import NEW, PHASES, TERMS
from tuibu.core.records import FirstDay, MarkedDay, Month, MoonPhase, SolarTerm
from tuibu.core.registry import link
from tuibu.core.steps import Link
from tuibu.shoushi.calendar import (
    extinction_day,
    lunations_in,
    mean_phase,
    mean_term,
    own_year,
    vanishing_day,
    winter_solstice,
)
from tuibu.shoushi.moon import equation_procedures, true_phase
from tuibu.shoushi.moon_months import mid_term, month_rule, phase_day
from tuibu.shoushi.system import Shoushi


def _working(system: Shoushi, year: int, lunation: int, phase: int) -> tuple[Link, ...]:
    procedures = (mean_phase, *equation_procedures(system), true_phase)
    return tuple(link(each, year=year, lunation=lunation, phase=phase) for each in procedures)


def _first_day(system: Shoushi, year: int, lunation: int) -> FirstDay:
    year, lunation = own_year(system, year, lunation)
    new_moon = true_phase(system, year, lunation, NEW)
    links = (*_working(system, year, lunation, NEW), link(month_rule, year=year, lunation=lunation))
    return FirstDay(new_moon.jdn, new_moon, min(new_moon.fraction, 1 - new_moon.fraction), "", links)


def lunations(system: Shoushi, year: int) -> Lunations:
    return Lunations(
        year,
        mean_phase(system, year, 0, NEW).jdn,
        lambda lunation: _first_day(system, year, lunation),
        lambda count: mid_term(system, year, count).jdn,
    )


def months(system: Shoushi, year: int) -> list[Month]:
    return lunations(system, year).months()


def terms(system: Shoushi, year: int) -> list[SolarTerm]:
    check_opening(year, winter_solstice(system, year).jdn)
    solstice = link(winter_solstice, year=year)
    return [
        SolarTerm(year, name, *mean_term(system, year, term), (solstice, link(mean_term, year=year, term=term)))
        for term, name in enumerate(TERMS)
    ]


def _own_lunations(system: Shoushi, year: int) -> Iterator[tuple[int, int]]:
    """The lunation of each month of a Chinese year, as `own_year` counts it."""
    year_months = months(system, year)
    first = 1
    while _first_day(system, year, first).jdn < year_months[0].jdn:
        first += 1
    return (own_year(system, year, first + count) for count in range(len(year_months)))


def phases(system: Shoushi, year: int) -> list[MoonPhase]:
    found = []
    for own, lunation in _own_lunations(system, year):
        for phase in range(len(PHASES)):
            links = (*_working(system, own, lunation, phase), link(phase_day, year=own, lunation=lunation, phase=phase))
            moment = true_phase(system, own, lunation, phase)
            found.append(MoonPhase(phase, phase_day(system, own, lunation, phase), moment, links))
    return found


def marked_days(system: Shoushi, year: int) -> list[MarkedDay]:
    year_months = months(system, year)
    days = range(year_months[0].jdn, year_months[-1].jdn + year_months[-1].days)
    found = []
    for own in (year, year + 1):
        for term in range(len(TERMS)):
            if (jdn := vanishing_day(system, own, term)) is not None:
                found.append(MarkedDay("沒日", jdn, (link(vanishing_day, year=own, term=term),)))
        for lunation in range(lunations_in(system, own)):
            if (jdn := extinction_day(system, own, lunation)) is not None:
                found.append(MarkedDay("滅日", jdn, (link(extinction_day, year=own, lunation=lunation),)))
    return sorted((each for each in found if each.jdn in days), key=lambda each: each.jdn)
