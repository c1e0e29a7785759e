"""Chapter 2, 步日躔, first part: the solar inequality, by the cubic and by its table.

An excess 盈 is positive. The lodges are in `sun_lodges`, the daily places in `sun_places`.
"""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, nested_cubic, quotient
from tuibu.core.carried import bare, tabulated
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.names import NEW
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.sun import INEQUALITY
from tuibu.shoushi.calendar import intercalary_remainder, mean_leap_month
from tuibu.shoushi.constants.sun import Differences
from tuibu.shoushi.system import Shoushi

MYRIAD = 10_000
HUNDRED_MILLION = 10**8


class CycleEntry(NamedTuple):
    """A moment's place in the Sun's year. Both counts are in days."""

    half: str
    """盈 after the winter solstice, 縮 after the summer one."""
    into_half: Fraction
    from_solstice: Fraction
    """Since the last winter solstice."""


class _Limit(NamedTuple):
    """Where the cubic is entered: days from the solstice on that side of the equinox, and which solstice it is."""

    days: Fraction
    near_winter: bool
    sign: int


def cubic(differences: Differences, days: Exact) -> Fraction:
    """The size of the inequality in du, so many days from the solstice to which the differences belong."""
    return nested_cubic(days, *differences, HUNDRED_MILLION)


def _limit(system: Shoushi, days: Exact, step: Steps = UNTRACED) -> _Limit:
    sun = system.sun
    halves, into_half = divmod(quotient(days), sun.half_year)
    if bare(halves) % 2 == 0:
        if into_half <= sun.winter_limit:
            return _Limit(step("初限", into_half, units.days, "在盈初縮末限已下，為初限"), True, 1)
        return _Limit(step("末限", sun.half_year - into_half, units.days, "已上，反減半歲周，餘為末限"), False, 1)
    if into_half <= sun.summer_limit:
        return _Limit(step("初限", into_half, units.days, "在縮初盈末限已下，為初限"), False, -1)
    return _Limit(step("末限", sun.half_year - into_half, units.days, "已上，反減半歲周，餘為末限"), True, -1)


def differences_of(system: Shoushi, near_winter: bool) -> Differences:
    return system.sun.winter_differences if near_winter else system.sun.summer_differences


def inequality_at(system: Shoushi, days: Exact) -> Fraction:
    """盈縮差: the du by which the true Sun leads the mean, so many days after a winter solstice."""
    limit = _limit(system, days)
    return limit.sign * cubic(differences_of(system, limit.near_winter), limit.days)


def _cell(value: Fraction, term: str, near_winter: bool, day: int) -> Fraction:
    """A figure of the daily table that the cubic makes, so many whole days from a solstice."""
    return tabulated(value, term, f"{'盈初縮末' if near_winter else '縮初盈末'} {day}", "shoushi.2.14")


@lru_cache(maxsize=1024)
def accumulated_inequality(system: Shoushi, near_winter: bool, day: int) -> Fraction:
    """盈縮積: the size of the inequality in du, `day` whole days from a solstice."""
    return _cell(cubic(differences_of(system, near_winter), day), "盈縮積", near_winter, day)


def tabulated_motion(system: Shoushi, near_winter: bool, day: int) -> Fraction:
    """行度: the du that the Sun covers in the day that lies `day` whole days from a solstice, before it or after."""
    change = accumulated_inequality(system, near_winter, day + 1) - accumulated_inequality(system, near_winter, day)
    return _cell(1 + change if near_winter else 1 - change, "行度", near_winter, day)


@procedure("shoushi.2.13")
def cycle_entry(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> CycleEntry:
    """The half of the Sun's year in which a mean phase falls, and the days into it.

    推天正經朔弦望入盈縮曆, shoushi.2.13.
    """
    half_year = system.sun.half_year
    remainder = step("閏餘", intercalary_remainder(system, year), units.days, "以閏餘日及分減之", mean_leap_month)
    step("入盈縮曆", half_year - remainder, units.days, "即得天正經朔入縮曆", detail="opening new moon, in 縮")
    quarters = 4 * lunation + phase
    added = quarters * system.calendar.quarter_interval
    step("弦策", added, units.days, "以弦策累加之", detail=f"× {quarters}")
    halves, into_half = divmod(added - remainder, half_year)
    half = step.result("盈縮", "盈" if halves % 2 == 0 else "縮", units.word, "滿半歲周去之，即交盈縮")
    step.result("入盈縮曆", into_half, units.days, "各得弦望及次朔入盈縮曆日及分秒")
    return CycleEntry(half, into_half, into_half + half_year if halves % 2 else into_half)


@procedure("shoushi.2.14")
def solar_inequality(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The du by which the true Sun leads the mean at a mean phase, by the cubic; negative if it lags.

    求盈縮差, shoushi.2.14.
    """
    entry = cycle_entry(system, year, lunation, phase)
    step("入盈縮曆", entry.into_half, units.days, "視入曆", cycle_entry, detail=entry.half)
    days, near_winter, sign = _limit(system, entry.from_solstice, step)
    differences = differences_of(system, near_winter)
    size = cubic(differences, days)
    if step is not UNTRACED:
        clauses = _WINTER_CLAUSES if near_winter else _SUMMER_CLAUSES
        inner = step("立差", differences.solid * days, units.number, clauses[0], detail="× the argument")
        outer = step(
            "平差", (inner + differences.plane) * days, units.number, clauses[1], detail="added, × the argument"
        )
        step("定差", differences.fixed - outer, units.number, clauses[2], detail="less that product")
        step("所得", size * HUNDRED_MILLION, units.number, "再以初末限乘之")
    return step.result("盈縮差", sign * size, INEQUALITY, "即所求盈縮差")


_WINTER_CLAUSES = ("置立差三十一，以初末限乘之", "加平差二萬四千六百，又以初末限乘之", "用減定差五百一十三萬三千二百")
_SUMMER_CLAUSES = ("置立差二十七，以初末限乘之", "加平差二萬二千一百，又以初末限乘之", "用減定差四百八十七萬六百")


@procedure("shoushi.2.15")
def solar_inequality_by_table(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The same inequality, read between two whole days of a table made from the cubic.

    又術, shoushi.2.15.
    """
    return tabulated_inequality_at(system, cycle_entry(system, year, lunation, phase).from_solstice, step)


def tabulated_inequality_at(system: Shoushi, from_solstice: Exact, step: Steps = UNTRACED) -> Fraction:
    """盈縮差 by the table, so many days after a winter solstice."""
    days, near_winter, sign = _limit(system, from_solstice)
    differences = differences_of(system, near_winter)
    day, fraction = divmod(step("初末限", days, units.days, "置入限分", solar_inequality), 1)
    parts = step("入限分", fraction * MYRIAD, units.number, "置入限分")
    opening = _cell(cubic(differences, day) * MYRIAD, "盈縮積", near_winter, day)
    change = _cell(cubic(differences, day + 1) * MYRIAD - opening, "盈縮分", near_winter, day)
    step("盈縮分", change, units.number, "以其日盈縮分乘之", detail=f"gained in day {day}, in 1/10,000 du")
    gained = step("所得", parts * change / MYRIAD, units.number, "萬約為分")
    step("盈縮積", opening, units.number, "以加其下盈縮積", detail=f"at day {day}, in 1/10,000 du")
    return step.result("盈縮差", sign * (opening + gained) / MYRIAD, INEQUALITY, "萬約為度，不滿為分秒，亦得所求盈縮差")
