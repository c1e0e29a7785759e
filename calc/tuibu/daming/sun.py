"""Chapter 3, 步日躔, first part: the solar inequality and the time correction that it causes.

An excess 盈 and a late 朒 correction are positive. The lodges are in `sun_lodges`, the daily places in `sun_places`.
"""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, over_one_denominator, proportion, quotient
from tuibu.core.carried import bare, tabulated
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day, Lunation, Phase, Term, Year
from tuibu.core.messages import Message
from tuibu.core.names import NEW, TERMS
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.daming.calendar import first_mean_new_moon, intercalary_remainder, last_term, mean_term
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.system import Daming
from tuibu.shared.moon import time_correction
from tuibu.shared.sun import INEQUALITY, SolarRow

_UNITS_OF_RATES = Message("The inequality 盈縮 is in ten-thousandths of a du, and the time correction 朓朒 in parts.")

EXAMPLE_DAY = jdn_from_julian(1182, 2, 21)
MYRIAD = 10_000
CORRECTION = time_correction("朓")
_COLUMNS = ("盈縮積", "損益率", "朓朒積", "損益率")
_TABLES = {"盈縮": "daming.3.2", "朓朒": "daming.3.3"}


class TermRates(NamedTuple):
    """How a tabulated quantity runs through one term, day by day. All four are signed."""

    opening: int
    first_rate: Fraction
    last_rate: Fraction
    daily_difference: Fraction

    def gained_before(self, day: int) -> Fraction:
        """The sum of the rates of the days already past."""
        (first, daily), unit = over_one_denominator(self.first_rate, self.daily_difference)
        return quotient(first * day + daily * (day * (day - 1) // 2), unit)

    def on_day(self, day: int) -> tuple[Fraction, Fraction]:
        """The value as a day of the term begins, and its change during that day."""
        return self.gained_before(day) + self.opening, self.first_rate + self.daily_difference * day


class CycleEntry(NamedTuple):
    """A moment's place in the Sun's year. Both counts are in parts."""

    term: int
    into_term: Exact
    from_solstice: Exact


def _opening(changes: tuple[int, ...], term: int, row: str) -> int:
    return tabulated(sum(changes[:term]), f"{row}積", TERMS[term], _TABLES[row])


def tabled_rates(system: Daming, term: int) -> tuple[TermRates, TermRates]:
    """A term's rows of the two tables, which the later rules read. `term_rates` works them out afresh."""
    sun = system.sun
    return (
        TermRates(_opening(sun.inequality_changes, term, "盈縮"), *sun.inequality_rates[term]),
        TermRates(_opening(sun.correction_changes, term, "朓朒"), *sun.correction_rates[term]),
    )


def _rates(changes: tuple[int, ...], quadrant: Fraction, term: int, row: str, step: Steps = UNTRACED) -> TermRates:
    def mean_rate(at: int) -> Fraction:
        return 6 * changes[at] / quadrant

    step("損益率", changes[term], units.number, "Take the term's rate of change", row=row)
    middle = step("中率", mean_rate(term), units.number, "multiply by 6 and divide by the quadrant", row=row)
    if term % 6 == 5:
        spread = step("合差", middle - mean_rate(term - 1), units.number, "borrows that of the term before", row=row)
    else:
        spread = step("合差", mean_rate(term + 1) - middle, units.number, "The next term's middle rate less", row=row)
    daily = step.result("日差", 6 * spread / quadrant, units.number, "gives the daily difference", row=row)
    reach = (spread - daily) / 2
    first = step.result("初率", middle - reach, units.number, "the rates of the first and last days", row=row)
    last = step.result("末率", middle + reach, units.number, "the rates of the first and last days", row=row)
    return TermRates(_opening(changes, term, row), first, last, daily)


@procedure("daming.3.4", remember=True)
def term_rates(system: Daming, term: Term = 3, step: Steps = UNTRACED) -> tuple[TermRates, TermRates]:
    """The daily rates within a term: of the inequality, in ten-thousandths of a du, and of the time, in parts.

    求每日盈縮朓朒, daming.3.4.
    """
    sun = system.sun
    step.remark(_UNITS_OF_RATES)
    return (
        _rates(sun.inequality_changes, sun.quadrant, term, "盈縮", step),
        _rates(sun.correction_changes, sun.quadrant, term, "朓朒", step),
    )


@lru_cache(maxsize=4096)
def table_row(system: Daming, term: int, day: int) -> SolarRow:
    """The daily table's row for so many whole days into a term."""
    inequality_rates, correction_rates = tabled_rates(system, term)
    inequality, change = inequality_rates.on_day(day)
    row = SolarRow(inequality / MYRIAD, change / MYRIAD, *correction_rates.on_day(day))
    return row.as_cells(_COLUMNS, TERMS[bare(term)], day, "daming.3.6")


def row_at(system: Daming, parts: Exact) -> tuple[SolarRow, Exact]:
    """The row that holds a moment so many parts after a winter solstice, and the parts elapsed in that row."""
    terms, into_term = divmod(parts, system.calendar.term_interval)
    day, remainder = divmod(into_term, DAY)
    return table_row(system, bare(terms) % 24, bare(day)), remainder


def inequality_at(system: Daming, days: Exact) -> Fraction:
    """盈縮: the du by which the true Sun leads the mean, so many days after a winter solstice."""
    row, remainder = row_at(system, days * DAY)
    return row.inequality + proportion(row.inequality_change, remainder, DAY)


@table("daming.3.1")
def constants_table(system: Daming) -> Table:
    sun = system.sun
    rows: list[list[Cell]] = [
        ["周天分", sun.circuit_parts, None, "WYG 021-8a"],
        ["歲差", sun.precession, None, "WYG 021-8a"],
        ["周天", None, sun.circuit, "WYG 021-8a"],
        ["象限", None, sun.quadrant, "corrected; WYG 021-8a has 91.3009"],
    ]
    return Table([Column("名"), Column("分", "5230 to the du"), Column("度"), Column("出處")], rows)


def _rate_cells(rates: TermRates, change: int) -> list[Cell]:
    return [change, rates.first_rate, rates.last_rate, rates.daily_difference, rates.opening]


@table("daming.3.2")
def inequality_table(system: Daming) -> Table:
    rows = []
    for term, change in enumerate(system.sun.inequality_changes):
        rows.append([TERMS[term], system.sun.travelled[term], *_rate_cells(tabled_rates(system, term)[0], change)])
    figures = [Column(term, "1/10,000 du") for term in ("損益率", "初率", "末率", "日差", "盈縮積")]
    return Table([Column("氣"), Column("日積度", "du"), *figures], rows)


@table("daming.3.3")
def correction_table(system: Daming) -> Table:
    rows = []
    for term, change in enumerate(system.sun.correction_changes):
        rows.append([TERMS[term], system.sun.mean_days[term], *_rate_cells(tabled_rates(system, term)[1], change)])
    figures = [Column(term, "parts") for term in ("損益率", "初率", "末率", "日差", "朓朒積")]
    return Table([Column("氣"), Column("中積", "days"), *figures], rows)


@procedure("daming.3.5")
def cycle_entry(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> CycleEntry:
    """The mean term in which a mean phase falls, and how far into it.

    求經朔弦望入氣, daming.3.5.
    """
    calendar = system.calendar
    remainder = intercalary_remainder(system, year)
    step("閏餘", remainder, PARTS.days, "Count the intercalary remainder back", first_mean_new_moon)
    if step is not UNTRACED:
        terms, opening = divmod(-remainder, calendar.term_interval)
        clause = "the opening mean new moon's entry into its term"
        step("入氣", opening, PARTS.days, clause, detail=f"opening new moon, in {TERMS[terms]}")
    quarters = 4 * lunation + phase
    added = quarters * calendar.quarter_interval
    step("象策", added, PARTS.days, "Add a quarter interval for each later phase", detail=f"× {quarters}")
    terms, into_term = divmod(added - remainder, calendar.term_interval)
    step.result("氣", TERMS[terms % 24], units.word, "passing to the next term")
    step.result("入氣", into_term, PARTS.days, "whenever a term interval is filled")
    return CycleEntry(terms % 24, into_term, terms % 24 * calendar.term_interval + into_term)


@procedure("daming.3.6")
def daily_inequality(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> SolarRow:
    """A day's row of the solar table: the inequality, the time correction, and their changes during the day.

    求每日損益盈縮朓朒, daming.3.6.
    """
    year, term, start = last_term(system, day)
    step(TERMS[term], start, units.moment, "the term's first day", link(mean_term, year=year, term=term))
    count = step("入氣", day - start.jdn, units.days, "once for each day elapsed")
    if step is not UNTRACED:
        totals = []
        for name, rates in zip(_TABLES, tabled_rates(system, term), strict=True):
            step("初率", rates.first_rate, units.number, "Start from the first rate", row=name)
            step("日差", rates.daily_difference, units.number, "apply the daily difference", row=name)
            total, rate = rates.on_day(count)
            step.result("損益率", rate, units.number, "that day's rate of change", row=name)
            step(
                "所得", rates.gained_before(count), units.number, "Add up the rates of the days already past", row=name
            )
            totals.append(total)
        step.result("盈縮積", totals[0] / MYRIAD, INEQUALITY, "the day's accumulated inequality")
        step.result("朓朒積", totals[1], CORRECTION, "its accumulated time correction")
    return table_row(system, term, count)


@procedure("daming.3.7", remember=True)
def solar_correction(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The parts to add to a mean phase on account of the Sun's inequality; negative if it comes early.

    求經朔弦望入氣朓朒定數, daming.3.7.
    """
    term, into_term, _ = cycle_entry(system, year, lunation, phase)
    step("入氣", into_term, PARTS.days, "the phase's entry into its term", cycle_entry, detail=TERMS[term])
    day, remainder = divmod(into_term, DAY)
    _, _, total, rate = table_row(system, bare(term), bare(day))
    step("損益率", rate, units.number, "that day's rate of change")
    change = step("所得", proportion(rate, remainder, DAY), units.number, "divide by the day divisor")
    step("朓朒積", total, CORRECTION, "the day's accumulated time correction")
    return step.result("朓朒定數", total + change, CORRECTION, "the true time correction")
