from tuibu.sample.calendar import winter_solstice

from tuibu.core.days import Moment
from tuibu.core.months import Lunations
from tuibu.core.names import TERMS
from tuibu.core.records import FirstDay, SolarTerm
from tuibu.core.registry import link


def _term(system, year, term):
    return winter_solstice(system, year).plus(term * system.calendar.year_circuit, 4 * 24)


def _links(year):
    return (link(winter_solstice, year=year),)


def lunations(system, year):
    calendar = system.calendar
    elapsed = (winter_solstice(system, year).days - calendar.epoch_jdn) // calendar.month

    def first_day(lunation):
        new_moon = Moment.after(calendar.epoch_jdn, (elapsed + lunation) * calendar.month, 1)
        return FirstDay(new_moon.jdn, new_moon, min(new_moon.fraction, 1 - new_moon.fraction), "", _links(year))

    return Lunations(year, first_day(0).jdn, first_day, lambda mid_term: _term(system, year, 2 * mid_term).jdn)


def months(system, year):
    return lunations(system, year).months()


def terms(system, year):
    return [SolarTerm(year, name, *_term(system, year, term), _links(year)) for term, name in enumerate(TERMS)]


def phases(system, year):
    return []


def marked_days(system, year):
    return []
