"""Chapter 3, 步日躔, first part: the solar inequality and the time correction that it causes.

An excess 盈 and a late 朒 correction are positive. The lodges are in `sun_lodges`, the daily places in `sun_places`.
"""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, proportion, quotient, truncate
from tuibu.core.carried import bare
from tuibu.core.days import Moment, jdn_from_julian
from tuibu.core.inputs import Day, Lunation, Phase, Term, Year
from tuibu.core.names import NEW, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import first_mean_new_moon, intercalary_remainder, mean_term, solstice_year
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.system import Guantian
from tuibu.shared.moon import time_correction
from tuibu.shared.sun import INEQUALITY, SolarRow, signed

EXAMPLE_DAY = jdn_from_julian(1094, 2, 14)
CORRECTION = time_correction("朏")
RISE_AND_FALL = signed(units.du, "升", "降")
RATE = signed(units.counted("分", "parts", 2), "益", "損")
_COLUMNS = ("盈縮分", "升降分", "朏朒積", "損益率")


class CycleEntry(NamedTuple):
    """A moment's place in the Sun's year. Both counts are in parts and run forward."""

    limit: str
    """盈初, 盈末, 縮初 or 縮末."""
    into_limit: Exact
    from_solstice: Exact
    """Since the last winter solstice."""


def _parabola(system: Guantian, in_excess: bool, day: int, step: Steps = UNTRACED) -> tuple[Fraction, Fraction]:
    """The signed inequality and time correction, so many whole days after a solstice."""
    sun = system.sun
    is_first = day * DAY <= (sun.winter_limit if in_excess else sun.summer_limit)
    if is_first:
        days = step("初限", quotient(day), units.days, "各在初限已下為初限", detail="argument")
    else:
        clause = "已上，用減二至限，餘為末限"
        days = step("末限", quotient(sun.half_year, DAY) - day, units.days, clause, detail="argument")
    if is_first == in_excess:
        limit, divisor, time_divisor = sun.winter_limit, sun.winter_divisor, sun.winter_correction_divisor
        clause, time_clause = "在盈初、縮末，以三千二百九十四除之", "在盈初縮末，以三百六十六而一"
    else:
        limit, divisor, time_divisor = sun.summer_limit, sun.summer_divisor, sun.summer_correction_divisor
        clause, time_clause = "在盈末、縮初，以三千六百五十九除之", "在盈末縮初，以四百七而一"
    doubled = step("盈縮限", quotient(2 * limit, DAY), units.days, "倍初、末限日及約分於下", detail="doubled")
    product = step("所得", days * (doubled - days), units.number, "相減相乘")
    sign = 1 if in_excess else -1
    inequality = step.result("盈縮分", truncate(proportion(product, sign, divisor), 4), INEQUALITY, clause)
    correction = truncate(proportion(product, sign * sun.correction_shift, time_divisor), 2)
    return inequality, step.result("朏朒積", correction, CORRECTION, time_clause)


# Each day's figures serve two rows of the table.
_opening_figures = lru_cache(maxsize=4096)(_parabola)


@lru_cache(maxsize=4096)
def table_row(system: Guantian, in_excess: bool, day: int) -> SolarRow:
    """The daily table's row for so many whole days after the winter solstice (`in_excess`) or the summer one."""
    inequality, correction = _opening_figures(system, in_excess, bare(day))
    next_inequality, next_correction = _opening_figures(system, in_excess, bare(day) + 1)
    row = SolarRow(inequality, next_inequality - inequality, correction, next_correction - correction)
    return row.as_cells(_COLUMNS, "冬至" if in_excess else "夏至", day, "guantian.3.7")


def row_at(system: Guantian, parts: Exact) -> tuple[SolarRow, Exact]:
    """The row that holds a moment so many parts after a winter solstice, and the parts elapsed in that row."""
    halves, into_half = divmod(parts, system.sun.half_year)
    day, remainder = divmod(into_half, DAY)
    return table_row(system, bare(halves) % 2 == 0, bare(day)), remainder


def inequality_at(system: Guantian, days: Exact) -> Fraction:
    """盈縮分: the du by which the true Sun leads the mean, so many days after a winter solstice."""
    row, remainder = row_at(system, days * DAY)
    return row.inequality + proportion(row.inequality_change, remainder, DAY)


def correction_at(system: Guantian, days: Exact) -> Fraction:
    """朏朒定數: the parts to add to a mean time, so many days after a winter solstice."""
    row, remainder = row_at(system, days * DAY)
    return row.correction + proportion(row.correction_change, remainder, DAY)


def last_solstice(system: Guantian, day: int) -> tuple[int, bool, Moment]:
    """The last solstice on or before a day: the year that it belongs to, whether it is the winter one, and when."""
    year = solstice_year(system, day)
    summer = mean_term(system, year, 12)
    return (year, False, summer) if bare(summer.jdn) <= bare(day) else (year, True, mean_term(system, year, 0))


def report_solstice(year: int, is_winter: bool, solstice: Moment, clause: str, step: Steps) -> None:
    """What `last_solstice` found, as a step brought from the mean terms."""
    if step is not UNTRACED:
        term = 0 if is_winter else 12
        step(TERMS[term], solstice, units.moment, clause, link(mean_term, year=year, term=term))


@procedure("guantian.3.7")
def daily_inequality(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> SolarRow:
    """A day's row of the solar table: the inequality, the time correction, and their changes to the next day.

    求每日盈縮分, guantian.3.7.
    """
    year, in_excess, solstice = last_solstice(system, day)
    report_solstice(year, in_excess, solstice, "置入二至後全日", step)
    count = step("入二至後日", day - solstice.jdn, units.days, "置入二至後全日")
    row = table_row(system, in_excess, bare(count))
    if step is not UNTRACED:
        inequality, correction = _parabola(system, in_excess, count, step)
        following = table_row(system, in_excess, bare(count) + 1)
        step.result("升降分", following.inequality - inequality, RISE_AND_FALL, "以盈縮相減，餘為升降分")
        change = following.correction - correction
        step.result("損益率", change if in_excess else -change, RATE, "以朏朒積相減，餘為損益率")
    return row


@procedure("guantian.3.8")
def cycle_entry(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> CycleEntry:
    """The stretch of the Sun's year in which a mean phase falls, and how far into it.

    求經朔弦望入盈縮限, guantian.3.8.
    """
    sun = system.sun
    remainder = step("閏餘", intercalary_remainder(system, year), PARTS.days, "置天正閏日及餘", first_mean_new_moon)
    clause = "減縮末限日及餘，為天正十一月經朔入縮末限日及餘"
    step("入盈縮限", sun.winter_limit - remainder, PARTS.days, clause, detail="opening new moon, in 縮末")
    quarters = 4 * lunation + phase
    added = quarters * system.calendar.quarter_interval
    step("弦策", added, PARTS.days, "以弦策累加之", detail=f"× {quarters}")
    from_solstice = (added - remainder) % (2 * sun.half_year)
    step("中積", from_solstice, PARTS.days, "以弦策累加之", detail="since the winter solstice")
    limit, into_limit = "盈初", from_solstice
    for length, following in ((sun.winter_limit, "盈末"), (sun.summer_limit, "縮初"), (sun.summer_limit, "縮末")):
        if into_limit < length:
            break
        limit, into_limit = following, into_limit - length
    step.result("盈縮限", limit, units.word, "滿盈縮限日去之")
    step.result("入盈縮限", into_limit, PARTS.days, "即各得弦望及次朔入盈縮限日及餘秒")
    return CycleEntry(limit, into_limit, from_solstice)


@procedure("guantian.3.9", remember=True)
def solar_correction(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The parts to add to a mean phase on account of the Sun's inequality; negative if it comes early.

    求經朔弦望朏朒定數, guantian.3.9.
    """
    entry = cycle_entry(system, year, lunation, phase)
    row, remainder = row_at(system, entry.from_solstice)
    change = proportion(row.correction_change, remainder, DAY)
    if step is not UNTRACED:
        step("入盈縮限", entry.into_limit, PARTS.days, "各置所入盈縮限日小餘", cycle_entry, detail=entry.limit)
        step("中積", entry.from_solstice, PARTS.days, "各置所入盈縮限日小餘", cycle_entry)
        step("入二至後日", entry.from_solstice % system.sun.half_year, PARTS.days, "各置所入盈縮限日小餘")
        sign = 1 if entry.limit.startswith("盈") else -1
        step("損益率", sign * row.correction_change, RATE, "以其日下損益率乘之")
        step("所得", sign * change, RATE, "如統法而一，所得")
        step("朏朒積", row.correction, CORRECTION, "損益其下朏朒積")
    return step.result("朏朒定數", row.correction + change, CORRECTION, "損益其下朏朒積為定數")


@procedure("guantian.3.10")
def true_term(system: Guantian, year: Year = 1094, term: Term = 6, step: Steps = UNTRACED) -> Moment:
    """The moment at which the true Sun reaches the place of a term.

    求定氣, guantian.3.10.
    """
    mean = step("常氣", mean_term(system, year, term), units.moment, "常氣", mean_term, detail=TERMS[term % 24])
    if term % 12 == 0:
        return step.result("定氣", mean, units.moment, "冬夏二至以常氣為定氣")
    days = step("入二至後日", term % 12 * system.calendar.term_interval, PARTS.days, "其氣限日") / DAY
    half_years = quotient(term // 12 * system.sun.half_year, DAY)
    inequality = step("盈縮分", inequality_at(system, half_years + days), INEQUALITY, "以其氣限日下盈縮分")
    true = mean.plus(system.sun.true_term_sign * inequality)
    return step.result("定氣", true, units.moment, "盈減縮加常氣約餘，即為所求之氣定日及分秒")
