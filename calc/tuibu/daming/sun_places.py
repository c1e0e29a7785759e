"""Chapter 3, 步日躔, third part: the Sun day by day, at midnight and at noon, and its entry into the palaces.

A longitude is du along the ecliptic from the solstice that opens `solstice_year(system, day)`.
"""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import proportion, square_root
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Day, Term, Year
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.names import TERMS
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.daming.calendar import last_term, mean_term, solstice_year, winter_solstice
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.seasons import clock_time, time_of_day
from tuibu.daming.sun import EXAMPLE_DAY, daily_inequality, table_row
from tuibu.daming.sun_lodges import (
    cardinal_points_on_equator,
    ecliptic_place,
    ecliptic_widths,
    reduction,
    solstice_on_ecliptic,
    solstice_on_equator,
)
from tuibu.daming.system import Daming
from tuibu.shared.retold import retold
from tuibu.shared.sun import INEQUALITY, SolsticeArc
from tuibu.shared.sun_lodges import (
    CARDINAL_POINTS,
    ENTERS_LATE,
    PALACES,
    STATIONS,
    Palace,
    from_one_lodge,
    last_midnight_before,
)

_STATES = ("Wey", "Lu", "Zhao", "Jin", "Qin", "Zhou", "Chu", "Zheng", "Song", "Yan", "Wu and Yue", "Qi")


class NoonLimit(NamedTuple):
    """The noon Sun's du along the ecliptic after a solstice or equinox (first stretch), or before the next (last)."""

    year: int
    point: int
    """The last point passed: 0 to 3 from the winter solstice."""
    is_first: bool
    du: Fraction


def daily_motion(system: Daming, day: int) -> Fraction:
    """太陽行分: the du that the Sun covers in a day."""
    return 1 + daily_inequality(system, day).inequality_change


@lru_cache(maxsize=64)
def _reductions(system: Daming, year: int) -> tuple[Fraction, Fraction]:
    """The ecliptic–equator differences of a year's opening solstice and the next, measured in one lodge."""
    solstices = solstice_on_equator(system, year), solstice_on_equator(system, year + 1)
    this, following = from_one_lodge(system.sun.equatorial_widths, *solstices)
    return reduction(system, this), reduction(system, following)


def term_longitude(system: Daming, year: int, term: int, step: Steps = UNTRACED) -> Fraction:
    """The true Sun's du from a year's opening solstice at the moment of a mean term."""
    this, following = _reductions(system, year)
    if step is not UNTRACED:
        for each, name in ((year, "this year"), (year + 1, "next year")):
            place, source = solstice_on_equator(system, each), link(solstice_on_equator, year=each)
            step("赤道日度", place, units.place, "at the winter solstice", source, detail=name)
    step("黃赤道差", this, units.du, "this year's ecliptic–equator difference", detail="this year")
    step("黃赤道差", following, units.du, "next year's", detail="next year")
    share = step("所得", (this - following) * term / 24, units.du, "divide by 24")
    mean = step("中積", term * system.calendar.term_interval / DAY, units.du, "the term's mean accumulation")
    inequality = step("盈縮積", table_row(system, term % 24, 0).inequality, INEQUALITY, "its accumulated inequality")
    return share + mean + inequality


@procedure("daming.3.16")
def term_place(system: Daming, year: Year = 1182, term: Term = 3, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the moment of a mean term.

    求二十四氣加時黃道日度, daming.3.16.
    """
    longitude = term_longitude(system, year, term, step)
    source = link(solstice_on_ecliptic, year=year)
    step("冬至", solstice_on_ecliptic(system, year), units.place, "from the solstice's place", source)
    place = ecliptic_place(system, year, longitude)
    return step.result("黃道日度", place, units.place, "Count the total off along the ecliptic lodges")


@lru_cache(maxsize=64)
def _covered(system: Daming, year: int, term: int) -> Fraction:
    """The du that the Sun covers from the midnight before a mean term to the term itself."""
    motion = 1 + table_row(system, term, 0).inequality_change
    return proportion(motion, mean_term(system, year, term).fraction * DAY, DAY)


@lru_cache(maxsize=64)
def _first_midnight_place(system: Daming, year: int, term: int) -> LodgePlace:
    at_term = ecliptic_place(system, year, term_longitude(system, year, term))
    return count_off(ecliptic_widths(system, year), at_term, -_covered(system, year, term))


def _travel_in_term(system: Daming, day: int, step: Steps) -> tuple[int, int, Fraction]:
    """A day's year and term, and the du from the midnight that begins the term to the one that begins the day."""
    year, term, start = last_term(system, day)
    days = day - start.jdn
    gained = table_row(system, term, days).inequality - table_row(system, term, 0).inequality
    if step is not UNTRACED:
        source = link(mean_term, year=year, term=term)
        step("小餘", start.fraction * DAY, PARTS.parts, "the term's minor remainder", source)
        step("所得", _covered(system, year, term), units.du, "divide by the day divisor")
        place, source = term_place(system, year, term), link(term_place, year=year, term=term)
        step("黃道日度", place, units.place, "the Sun's place at the term", source, detail=TERMS[term])
        place = _first_midnight_place(system, year, term)
        step("夜半日度", place, units.place, "the midnight that begins the term's first day", detail="first day")
        step("入氣", days, units.days, "For each later day add one du", link(daily_inequality, day=day))
        step("損益率", gained, units.du, "the rate of change of the day just ended", detail="summed over those days")
    return year, term, days + gained


def midnight_longitude(system: Daming, day: int, step: Steps = UNTRACED) -> Fraction:
    """The Sun's longitude at the midnight that begins a day: just below zero on the day of the winter solstice."""
    year, term, travel = _travel_in_term(system, day, step)
    return term_longitude(system, year, term) - _covered(system, year, term) + travel


@procedure("daming.3.17")
def midnight_place(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the midnight that begins a day.

    求二十四氣每日晨前夜半黃道日度, daming.3.17.
    """
    year, term, travel = _travel_in_term(system, day, step)
    place = count_off(ecliptic_widths(system, year), _first_midnight_place(system, year, term), travel)
    return step.result("夜半日度", place, units.place, "the place at each midnight")


def noon_longitude(system: Daming, day: int) -> Fraction:
    return midnight_longitude(system, day) + daily_motion(system, day) / 2


@procedure("daming.3.18")
def noon_place(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at noon.

    求每日午中黃道日度, daming.3.18.
    """
    motion = step("太陽行分", daily_motion(system, day), units.du, "The Sun's motion for the day")
    midnight = step("夜半日度", midnight_place(system, day), units.place, "the place at midnight", midnight_place)
    place = count_off(ecliptic_widths(system, solstice_year(system, day)), midnight, motion / 2)
    return step.result("午中日度", place, units.place, "the place at noon")


@procedure("daming.3.19")
def noon_arc(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> SolsticeArc:
    """The du along the ecliptic from the last solstice to the Sun at noon.

    求每日午中黃道積度, daming.3.19.
    """
    opened, longitude = solstice_year(system, day), bare(noon_longitude(system, day))
    year = opened - 1 if longitude < 0 else opened
    term = 0 if 0 <= longitude < bare(term_longitude(system, opened, 12)) else 12
    widths, source = ecliptic_widths(system, year), link(term_place, year=year, term=term)
    start = step(TERMS[term], term_place(system, year, term), units.place, "its place at the last solstice", source)
    noon = step("午中日度", noon_place(system, day), units.place, "its place at noon", noon_place)
    if year == opened:
        du = distance_between(widths, start, noon)
    else:
        # The winter solstice is later today, so noon's place has been counted back from it, in the new year's lodges.
        clause, source = "The distance that the Sun has come", link(solstice_on_ecliptic, year=opened)
        closing = term_place(system, year, 24, retold(step, clause))
        step("黃道日度", closing, units.place, clause, detail="today's solstice, in the old year")
        opening = solstice_on_ecliptic(system, opened)
        step("黃道日度", opening, units.place, clause, source, detail="today's solstice, in the new year")
        du = distance_between(widths, start, closing) - distance_between(ecliptic_widths(system, opened), noon, opening)
    return SolsticeArc(year, term // 6, step.result("黃道積度", du, units.du, "accumulated ecliptic arc"))


@procedure("daming.3.20")
def noon_limit(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> NoonLimit:
    """The first or last stretch in which the noon Sun stands, and its argument.

    求每日午中黃道入初末限, daming.3.20.
    """
    sun = system.sun
    year, point, du = noon_arc(system, day)
    step("黃道積度", du, units.du, "the accumulated ecliptic arc", noon_arc, detail=f"from {CARDINAL_POINTS[point]}")
    if du < sun.quadrant:
        is_first, clause = du <= sun.limit_after_solstice, "After a solstice the first stretch reaches to 43.1287 du"
    else:
        point, du = point + 1, du - sun.quadrant
        step("黃道積度", du, units.du, "cast the quadrant out", detail=f"from {CARDINAL_POINTS[point]}")
        is_first, clause = du <= sun.limit_after_equinox, "after an equinox, to 48.1822 du"
    if is_first:
        return NoonLimit(year, point, True, step.result("初限", du, units.du, clause))
    return NoonLimit(year, point, False, step.result("末限", sun.quadrant - du, units.du, "is taken from the quadrant"))


@procedure("daming.3.21")
def noon_equatorial_place(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the equator at noon.

    求每日午中赤道日度, daming.3.21.
    """
    sun = system.sun
    year, point, is_first, du = noon_limit(system, day)
    step("初限" if is_first else "末限", du, units.du, "the argument by 1000", noon_limit)
    if is_first == (point % 2 == 0):
        square = step("所得", sun.solstice_square + 1000 * du, units.number, "add 202,050¼")
        root = step("開方", square_root(square, 4), units.number, "extract the square root")
        arc = step("赤道積度", root - sun.solstice_root, units.du, "subtract 449½", detail="from the nearer solstice")
    else:
        square = step("所得", sun.equinox_square - 1000 * du, units.number, "take the product from 303,050¼")
        root = step("開方", square_root(square, 4), units.number, "take the root from 550½")
        arc = step("赤道積度", sun.equinox_root - root, units.du, "from 550½", detail="from the nearer equinox")
    if not is_first:
        arc = step("餘", sun.quadrant - arc, units.du, "In a last stretch, take the result from the quadrant")
    start, source = cardinal_points_on_equator(system, year)[point], link(cardinal_points_on_equator, year=year)
    step(CARDINAL_POINTS[point], start, units.place, "the last solstice or equinox", source)
    place = count_off(sun.equatorial_widths, start, arc)
    return step.result("赤道日度", place, units.place, "Count it off along the equatorial lodges")


@table("daming.3.22")
def palace_table(system: Daming) -> Table:
    rows: list[list[Cell]] = [
        [PALACES[at], STATIONS[at], *gate, _STATES[at], TERMS[(4 + 2 * at) % 24]]
        for at, gate in enumerate(system.sun.palaces)
    ]
    columns = [Column("宮"), Column("十二次"), Column("宿"), Column("入宮宿度", "du"), Column("分野"), Column("中氣")]
    return Table(columns, rows)


@procedure("daming.3.23")
def palace_entry(system: Daming, year: Year = 1182, palace: Palace = 1, step: Steps = UNTRACED) -> Moment:
    """The moment, between a year's opening solstice and the next, at which the Sun enters a palace.

    求入宮時刻, daming.3.23.
    """
    gate, widths, solstice = system.sun.palaces[palace], ecliptic_widths(system, year), winter_solstice(system, year)
    target = distance_between(widths, solstice_on_ecliptic(system, year), gate)
    days = range(solstice.jdn, winter_solstice(system, year + 1).jdn)
    found = last_midnight_before(lambda each: midnight_longitude(system, each), days, target)
    step("入宮宿度", gate, units.place, "the palace's boundary", detail=PALACES[palace])
    step("天正冬至", solstice, units.moment, "Find the midnight", winter_solstice)
    day = step("日辰", solstice.jdn + days.index(found), units.day, "Find the midnight", detail="found by trial")
    source = link(midnight_place, day=day)
    midnight = step(
        "夜半日度", midnight_place(system, day), units.place, "the midnight at which the Sun stands", source
    )
    left = step("餘", distance_between(widths, midnight, gate), units.du, "the distance still to go")
    motion = step("太陽行分", daily_motion(system, day), units.du, "the Sun's motion for that day")
    moment = Moment.after(day, left * DAY / motion, DAY)
    if bare(moment.jdn) >= days.stop:
        step.remark(ENTERS_LATE)
    remainder = step("小餘", moment.fraction * DAY, PARTS.parts, "the parts from midnight")
    source = link(time_of_day, remainder=remainder)
    step("加時", time_of_day(system, remainder), clock_time, "Turn them into double hours and ke", source)
    return step.result("入宮", moment, units.moment, "the time of entry")
