"""Chapter 3, 步日躔, third part: the Sun on the ecliptic day by day, and its passage into the twelve palaces.

A longitude is du along the ecliptic from the solstice that opens `solstice_year(system, day)`.
"""

from fractions import Fraction
from functools import lru_cache

from tuibu.core import units
from tuibu.core.arithmetic import proportion
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Day, Year
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.guantian.calendar import mean_term, winter_solstice
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.seasons import clock_time, time_of_day
from tuibu.guantian.sun import EXAMPLE_DAY, RISE_AND_FALL, daily_inequality, last_solstice, table_row
from tuibu.guantian.sun_lodges import (
    ecliptic_place,
    ecliptic_widths,
    solstice_on_ecliptic,
    summer_solstice_on_ecliptic,
)
from tuibu.guantian.system import Guantian
from tuibu.shared.sun_lodges import ENTERS_LATE, PALACES, Palace, last_midnight_before

_STATES = ("Wey", "Lu", "Zhao", "Jin", "Qin", "Zhou", "Chu", "Zheng", "Song", "Yan", "Wu", "Qi")


def daily_motion(system: Guantian, day: int) -> Fraction:
    """太陽行分: the du that the Sun covers in a day."""
    return 1 + daily_inequality(system, day).inequality_change


@lru_cache(maxsize=64)
def _first_midnight(system: Guantian, year: int, is_winter: bool) -> tuple[Fraction, Fraction]:
    """A solstice's longitude, and the du that the Sun had covered since the midnight before."""
    solstice = mean_term(system, year, 0 if is_winter else 12)
    covered = proportion(1 + table_row(system, is_winter, 0).inequality_change, solstice.fraction * DAY, DAY)
    if is_winter:
        return Fraction(0), covered
    winter, summer = solstice_on_ecliptic(system, year), summer_solstice_on_ecliptic(system, year)
    return distance_between(ecliptic_widths(system, year), winter, summer), covered


def _solstice_place(system: Guantian, year: int, is_winter: bool) -> LodgePlace:
    return ecliptic_place(system, year, _first_midnight(system, year, is_winter)[0])


@lru_cache(maxsize=64)
def _first_midnight_place(system: Guantian, year: int, is_winter: bool) -> LodgePlace:
    _, covered = _first_midnight(system, year, is_winter)
    return count_off(ecliptic_widths(system, year), _solstice_place(system, year, is_winter), -covered)


@procedure("guantian.3.21")
def solstice_midnights(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The Sun's place on the ecliptic at the midnights that begin the days of the winter and summer solstices.

    求二至初日晨前夜半黃道日度, guantian.3.21.
    """
    places = []
    for name, term in (("冬至", 0), ("夏至", 12)):
        _, covered = _first_midnight(system, year, term == 0)
        motion = 1 + table_row(system, term == 0, 0).inequality_change
        step("太陽行分", motion, units.du, "置一萬分，以其日升降分升加降減之", row=name)
        source = link(mean_term, year=year, term=term)
        step("小餘", mean_term(system, year, term).fraction * DAY, PARTS.parts, "以乘二至小餘", source, name)
        step("所得", covered, units.du, "如統法而一，所得", row=name)
        at_solstice = _solstice_place(system, year, term == 0)
        step("黃道日度", at_solstice, units.place, "以減二至加時黃道日度", solstice_on_ecliptic, name)
        place = _first_midnight_place(system, year, term == 0)
        places.append(step.result("夜半日度", place, units.place, "餘為二至初日晨前夜半黃道日度及分", row=name))
    return places


def midnight_longitude(system: Guantian, day: int) -> Fraction:
    """The Sun's longitude at the midnight that begins a day: just below zero on the day of the winter solstice."""
    year, is_winter, solstice = last_solstice(system, day)
    longitude, covered = _first_midnight(system, year, is_winter)
    days = day - solstice.jdn
    # The daily rises and falls are the differences of the inequality, so their sum is the inequality itself.
    return longitude - covered + days + table_row(system, is_winter, days).inequality


@procedure("guantian.3.22")
def midnight_place(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the midnight that begins a day.

    求每日晨前夜半黃道日度, guantian.3.22.
    """
    year, is_winter, solstice = last_solstice(system, day)
    start, days = _first_midnight_place(system, year, is_winter), day - solstice.jdn
    gained = table_row(system, is_winter, days).inequality
    if step is not UNTRACED:
        name, source = "winter solstice" if is_winter else "summer solstice", link(solstice_midnights, year=year)
        step("夜半日度", start, units.place, "置二至初日晨前夜半黃道日度及分", source, detail=name)
        step("入二至後日", days, units.days, "每日加一度", daily_inequality)
        clause = "百約其日下升降分，升加降減之"
        step("升降分", gained, RISE_AND_FALL, clause, daily_inequality, detail="summed over those days")
    place = count_off(ecliptic_widths(system, year), start, days + gained)
    return step.result("夜半日度", place, units.place, "滿黃道宿次去之，即各得二至後每日晨前夜半黃道日度及分")


@procedure("guantian.3.23")
def palace_entry(system: Guantian, year: Year = 1094, palace: Palace = 1, step: Steps = UNTRACED) -> Moment:
    """The moment, between a year's opening solstice and the next, at which the Sun passes into a palace.

    求太陽過宮日時刻, guantian.3.23.
    """
    gate, widths, solstice = system.sun.palaces[palace], ecliptic_widths(system, year), winter_solstice(system, year)
    target = distance_between(widths, solstice_on_ecliptic(system, year), gate)
    days = range(solstice.jdn, winter_solstice(system, year + 1).jdn)
    found = last_midnight_before(lambda each: midnight_longitude(system, each), days, target)
    step("入宮宿度", gate, units.place, "置黃道過宮宿度", detail=PALACES[palace])
    step("天正冬至", solstice, units.moment, "其日", winter_solstice)
    day = step("日辰", solstice.jdn + days.index(found), units.day, "其日", detail="found by trial")
    source = link(midnight_place, day=day)
    midnight = step("夜半日度", midnight_place(system, day), units.place, "以其日晨前夜半黃道宿度及分減之", source)
    left = step("餘", distance_between(widths, midnight, gate), units.du, "餘以統法乘之")
    motion = step("太陽行分", daily_motion(system, day), units.du, "如其太陽行分而一")
    moment = Moment.after(day, left * DAY / motion, DAY)
    if bare(moment.jdn) >= days.stop:
        step.remark(ENTERS_LATE)
    remainder = step("小餘", moment.fraction * DAY, PARTS.parts, "為加時小餘")
    step("加時", time_of_day(system, remainder), clock_time, "如發斂求之", link(time_of_day, remainder=remainder))
    return step.result("入宮", moment, units.moment, "即得太陽過宮日、時、刻及分")


@table("guantian.3.24")
def palace_table(system: Guantian) -> Table:
    rows: list[list[Cell]] = [
        [name, *gate, state] for name, gate, state in zip(PALACES, system.sun.palaces, _STATES, strict=True)
    ]
    return Table([Column("宮"), Column("宿"), Column("入宮宿度", "du"), Column("分野")], rows)
