"""Chapter 3, 步月離, first part: the Moon's anomaly, equation and speed, and the true phases.

Times are in days, arcs in du. Months are in `moon_months`, places in `moon_places`, the Moon's own path in `moon_path`.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, decimal, nested_cubic, quotient, truncate
from tuibu.core.carried import bare, tabulated
from tuibu.core.days import Moment
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Column, Table
from tuibu.shared.sun import INEQUALITY
from tuibu.shoushi.calendar import accumulated_days, intercalary_remainder, mean_leap_month, mean_phase, winter_solstice
from tuibu.shoushi.constants.calendar import DAY, days_and_parts, parts_of_day
from tuibu.shoushi.constants.moon_tables import CORRECTED
from tuibu.shoushi.sun import solar_inequality, solar_inequality_by_table
from tuibu.shoushi.system import Shoushi

_PAST_LAST_STEP = Message(
    "This moment lies in the few parts by which a half of the anomalistic month outlasts its 168 steps. The text has"
    " no step for them, so the edition takes the speed of the last one."
)
_PAST_THE_TABLE = Message(
    "with these constants the Moon's anomaly runs past the end of its table: make the steps 限 fill half the"
    " anomalistic month"
)

steps_of_anomaly = units.counted("限", "steps")


class HalfEntry(NamedTuple):
    """遲疾曆: days into the fast half 疾, which begins at perigee, or the slow half 遲."""

    fast: bool
    days: Fraction

    @property
    def name(self) -> str:
        return "疾" if self.fast else "遲"


def half_entry(entry: HalfEntry) -> units.Written:
    text, gloss = days_and_parts(entry.days)
    return units.Written(f"{entry.name} {text}", f"{gloss} into the {'fast' if entry.fast else 'slow'} half")


def lunar_equation(du: Fraction) -> units.Written:
    """The unit for an equation that is positive when the Moon is ahead of its mean place."""
    size = decimal(abs(du), 8)
    return units.Written(
        f"{'遲' if du < 0 else '疾'} {size} 度", f"du {'behind' if du < 0 else 'ahead of'} the mean Moon"
    )


def half_of(system: Shoushi, anomaly: Fraction) -> HalfEntry:
    """The half, and the days into it, of any number of days from a perigee."""
    halves, days = divmod(anomaly, system.moon.half_anomalistic_month)
    if not bare(days) and bare(halves) % 2:  # 在轉中已下: apogee itself ends the fast half
        return HalfEntry(True, system.moon.half_anomalistic_month)
    return HalfEntry(halves % 2 == 0, days)


def cubic(system: Shoushi, limit: Exact) -> Fraction:
    """The size of the equation so many steps from perigee or apogee."""
    moon = system.moon
    return nested_cubic(limit, moon.fixed_difference, moon.plane_difference, moon.solid_difference, 10**8)


@lru_cache(maxsize=8)
def tabulated_equations(system: Shoushi) -> tuple[Fraction, ...]:
    """遲疾度 at each whole step of a half, from 0 to 168: the working table that the chapter assumes."""
    closing = system.moon.closing_differences
    rising = [cubic(system, row) for row in range(system.moon.first_limit + 1 - len(closing))]
    for difference in closing:
        rising.append(2 * rising[-1] - rising[-2] - difference)
    return tuple(tabulated(du, "遲疾度", row, "shoushi.3.20") for row, du in enumerate((*rising, *rising[-2::-1])))


def equation_by_cubic(system: Shoushi, entry: HalfEntry, step: Steps = UNTRACED) -> Fraction:
    moon = system.moon
    limit = step("限", entry.days * moon.steps_per_day, steps_of_anomaly, "以十二限二十分乘之")
    if limit <= moon.first_limit:
        step("初限", limit, steps_of_anomaly, "在初限已下為初限")
    else:
        limit = step("末限", moon.middle_limit - limit, steps_of_anomaly, "已上覆減中限，餘為末限")
    size = cubic(system, limit)
    if step is not UNTRACED:
        inner = moon.solid_difference * limit
        step("立差", inner, units.number, "置立差三百二十五，以初末限乘之", detail="× the argument")
        outer = (inner + moon.plane_difference) * limit
        step("平差", outer, units.number, "加平差二萬八千一百，又以初末限乘之", detail="added, × the argument")
        rest = moon.fixed_difference - outer
        step("定差", rest, units.number, "用減定差一千一百一十一萬", detail="less that product")
        step("所得", rest * limit, units.number, "餘再以初末限乘之")
    return step.result("遲疾差", size if entry.fast else -size, lunar_equation, "滿億為度，不滿退除為分秒，即遲疾差")


def equation_by_table(system: Shoushi, entry: HalfEntry, step: Steps = UNTRACED) -> Fraction:
    moon, equations = system.moon, tabulated_equations(system)
    row = entry.days // moon.table_step
    # The table cuts each row's days at whole parts, so a row can begin just before its exact multiple.
    if bare(row) + 2 < len(equations) and truncate((row + 1) * moon.table_step, 4) <= entry.days:
        row += 1
    if bare(row) + 1 >= len(equations):
        raise TuibuError(_PAST_THE_TABLE)
    step("限", row, steps_of_anomaly, "以遲疾曆日率減之", detail="row")
    row_days = step("遲疾曆日率", truncate(row * moon.table_step, 4), days_and_parts, "以遲疾曆日率減之")
    beyond = step("餘", entry.days - row_days, parts_of_day, "減之，餘")
    change = step("損益分", equations[row + 1] - equations[row], units.du, "以其下損益分乘之")
    share = step("所得", beyond * change / moon.step_length, units.du, "如八百二十而一")
    size = step("遲疾度", equations[row], units.du, "益加損減其下遲疾度") + share
    return step.result("遲疾差", size if entry.fast else -size, lunar_equation, "亦為所求遲疾差")


def uses_tables(system: Shoushi) -> bool:
    """Whether the Sun's inequality and the Moon's equation are read from the tables (又術), and not from the cubics."""
    return system.moon.uses_table and not system.moon.prefers_cubics


def equation_at(system: Shoushi, anomaly: Fraction, step: Steps = UNTRACED) -> Fraction:
    """遲疾差 so many days from a perigee, by the variant's own method. It is positive in the fast half."""
    method = equation_by_table if uses_tables(system) else equation_by_cubic
    return method(system, half_of(system, anomaly), step)


def _step_speed(system: Shoushi, fast: bool, row: int, step: Steps = UNTRACED) -> Fraction:
    """The Moon's motion in one step, from the change in the equation over it."""
    equations = tabulated_equations(system)
    change = step("損益分", equations[row + 1] - equations[row], units.du, "the change in the equation")
    clause = "Add it to 1.09634 du in the fast half" if fast else "take it away in the slow half"
    motion = truncate(system.moon.mean_speed + (change if fast else -change), 4)
    return step.result("限下行度", motion, units.du, clause)


@lru_cache(maxsize=1024)
def _tabulated_speed(system: Shoushi, fast: bool, row: int) -> Fraction:
    return tabulated(_step_speed(system, fast, row), "限下行度", f"{'疾' if fast else '遲'} {row}", "shoushi.3.21")


def _step_holding(system: Shoushi, entry: HalfEntry, step: Steps) -> int:
    row, rows = entry.days * system.moon.steps_per_day // 1, 2 * system.moon.first_limit
    if bare(row) < bare(rows):
        return row
    if bare(row) > bare(rows):
        raise TuibuError(_PAST_THE_TABLE)
    step.remark(_PAST_LAST_STEP)
    return rows - 1


def remark_if_past_last_step(system: Shoushi, anomaly: Fraction, step: Steps) -> None:
    """For a passage that shows a speed which no other passage works out."""
    if step is not UNTRACED:
        _step_holding(system, half_of(system, anomaly), step)


def speed_at(system: Shoushi, anomaly: Fraction, step: Steps = UNTRACED) -> Fraction:
    """限下行度 so many days from a perigee: the du that the Moon covers in that step of 820 parts."""
    entry = half_of(system, anomaly)
    row = _step_holding(system, entry, step)
    if step is UNTRACED:
        return _tabulated_speed(system, entry.fast, bare(row))
    step("限", row, steps_of_anomaly, "Multiply its days by 12.2 and keep the whole steps")
    return _step_speed(system, entry.fast, row, step)


@procedure("shoushi.3.15", remember=True)
def first_anomaly(system: Shoushi, year: Year = 1282, step: Steps = UNTRACED) -> Fraction:
    """The days from perigee to the mean new moon that opens a year.

    推天正經朔入轉, shoushi.3.15.
    """
    days = step("中積", accumulated_days(system, year), days_and_parts, "置中積", winter_solstice)
    offset = step("轉應", system.moon.anomaly_offset, days_and_parts, "加轉應")
    remainder = step("閏餘", intercalary_remainder(system, year), days_and_parts, "減閏餘", mean_leap_month)
    total = days + offset - remainder
    clause = "滿轉終去之，不盡，以減轉終" if days < 0 else "即天正經朔入轉日及分"
    return step.result("入轉", total % quotient(system.moon.anomalistic_parts, DAY), days_and_parts, clause)


@procedure("shoushi.3.16")
def anomaly(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The days from perigee to a mean phase.

    求弦望及次朔入轉, shoushi.3.16.
    """
    first = first_anomaly(system, year)
    step("入轉", first, days_and_parts, "置天正經朔入轉日及分", first_anomaly, detail="opening new moon")
    quarters = 4 * lunation + phase
    added = quarters * system.moon.quarter_interval
    step("弦策", added, days_and_parts, "以弦策累加之", detail=f"× {quarters}")
    days = (first + added) % system.moon.anomalistic_month
    return step.result("入轉", days, days_and_parts, "滿轉終去之，即弦望及次朔入轉日及分秒")


@procedure("shoushi.3.17")
def anomaly_half(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> HalfEntry:
    """The half of the anomalistic month, fast or slow, in which a mean phase falls, and the days into it.

    求經朔弦望入遲疾曆, shoushi.3.17.
    """
    days = step("入轉", anomaly(system, year, lunation, phase), days_and_parts, "各視入轉日及分秒", anomaly)
    clause = "在轉中已下為疾曆" if days <= system.moon.half_anomalistic_month else "已上減去轉中為遲曆"
    return step.result("遲疾曆", half_of(system, days), half_entry, clause)


@table("shoushi.3.18")
def daily_table(system: Shoushi) -> Table:
    columns = [Column("入轉日"), Column("初末限", "steps"), Column("遲疾度", "du, fast +"), Column("轉定度", "du")]
    rows = [
        (day, *row, f"Yuan history; WYG has {CORRECTED[day]}" if day in CORRECTED else "Yuan history")
        for day, row in enumerate(system.moon.daily)
    ]
    return Table([*columns, Column("轉積度", "du"), Column("出處")], rows)


@procedure("shoushi.3.19")
def equation(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The Moon's equation at a mean phase, by the cubic. It is positive when the Moon is ahead of its mean place.

    求遲疾差, shoushi.3.19.
    """
    entry = step("遲疾曆", anomaly_half(system, year, lunation, phase), half_entry, "置遲疾曆日及分", anomaly_half)
    return equation_by_cubic(system, entry, step)


@procedure("shoushi.3.20")
def table_equation(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The Moon's equation at a mean phase, by the table. It is positive when the Moon is ahead of its mean place.

    又術, shoushi.3.20.
    """
    entry = step("遲疾曆", anomaly_half(system, year, lunation, phase), half_entry, "置遲疾曆日及分", anomaly_half)
    return equation_by_table(system, entry, step)


@procedure("shoushi.3.21")
def speed(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The du that the Moon covers in the step of 820 parts that holds a mean phase.

    限下行度, shoushi.3.21.
    """
    days = anomaly(system, year, lunation, phase)
    step("遲疾曆", half_of(system, days), half_entry, "the entry into the fast or slow half", anomaly_half)
    return speed_at(system, days, step)


def time_correction(days: Fraction) -> units.Written:
    """The unit for 加減差: days that are added when positive."""
    text, gloss = parts_of_day(abs(days))
    return units.Written(f"{'減' if days < 0 else '加'} {text}", f"{gloss} {'earlier' if days < 0 else 'later'}")


def equation_procedures(system: Shoushi) -> tuple[Callable[..., Fraction], Callable[..., Fraction]]:
    """The procedures from which a variant takes the solar inequality and the lunar equation: cubics, or tables."""
    return (solar_inequality_by_table, table_equation) if uses_tables(system) else (solar_inequality, equation)


def correction(system: Shoushi, year: int, lunation: int, phase: int, step: Steps = UNTRACED) -> Fraction:
    """加減差: the days from a mean phase to the true one."""
    of_sun, of_moon = equation_procedures(system)
    days = anomaly(system, year, lunation, phase)
    solar = step("盈縮差", of_sun(system, year, lunation, phase), INEQUALITY, "以經朔弦望盈縮差", of_sun)
    lunar = step("遲疾差", equation_at(system, days), lunar_equation, "與遲疾差", of_moon)
    clause = "同名相從" if (solar < 0) != (lunar < 0) else "異名相消"
    gap = step("所得", solar - lunar, units.du, clause, detail="the Sun's lead over the Moon")
    rate = step("限下行度", speed_at(system, days), units.du, "以所入遲疾限下行度除之", speed)
    return step("加減差", gap * system.moon.step_length / rate, time_correction, "即為加減差")


@procedure("shoushi.3.22", remember=True)
def true_phase(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Moment:
    """A true new moon, quarter or full moon.

    求朔弦望定日, shoushi.3.22.
    """
    days = correction(system, year, lunation, phase, step)
    mean = mean_phase(system, year, lunation, phase)
    step(PHASES[phase], mean, units.moment, "以加減經朔弦望日及分", mean_phase, detail="mean")
    moment = mean.plus(days)
    step("小餘", moment.fraction, parts_of_day, "即定朔弦望日及分")
    return step.result(PHASES[phase], moment, units.moment, "即定朔弦望日及分", detail="true")


def phase_shift(system: Shoushi, year: int, lunation: int, phase: int) -> Fraction:
    """加減差 for a later passage, read back from the true phase that is already worked out."""
    return true_phase(system, year, lunation, phase).days - mean_phase(system, year, lunation, phase).days
