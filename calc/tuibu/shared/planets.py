"""When and where each phase of a planet begins: the arithmetic on which all three texts agree.

Every function answers for a whole cycle, in the order of its phases.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, quotient, truncate
from tuibu.core.carried import bare
from tuibu.core.days import cycle_place
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.core.names import month_name
from tuibu.core.numerals import write_numeral
from tuibu.core.records import Month
from tuibu.shared.moon import hundredths
from tuibu.shared.planets_cycle import SECONDS, Cycle, cast_out, recall
from tuibu.shared.planets_tables import InequalityRow
from tuibu.shared.sun import INEQUALITY
from tuibu.shared.working import Working

_LATER_CONJUNCTION = Message(
    "The text finds the first conjunction after the solstice. A later one is whole periods after it."
)

# 金星倍之，水星三之: in place, the inequality of an inner planet counts two or three times.
PLACE_FACTORS = {"venus": 2, "mercury": 3}


class MeanPhase(NamedTuple):
    """The beginning of a phase by the mean motions: days after the solstice, and du from the solstice point."""

    days: Fraction
    du: Fraction


class CivilDate(NamedTuple):
    year: int
    month: int
    leap: bool
    day: int


def civil_date(date: CivilDate) -> units.Written:
    month = f"{'leap ' if date.leap else ''}month {date.month}"
    text = f"{month_name(date.month, date.leap)}{write_numeral(date.day)}日"
    return units.Written(text, f"{date.year}, {month}, day {date.day}")


def mean_phases(cycle: Cycle, work: Working) -> tuple[MeanPhase, ...]:
    """中積 and 中星. At conjunction the planet is with the mean Sun, so its days and its du are one number."""
    days = truncate(cycle.conjunction, SECONDS)
    du = quotient(days)  # 重列之: set out again, so that each column's lines name their own figure.
    if cycle.number:
        work.remark(_LATER_CONJUNCTION)
    starts = []
    for phase in cycle.phases:
        work.result("中積", days, units.days, phase.name)
        work.result("諸段中星", du, units.du, phase.name)
        starts.append(MeanPhase(days, du))
        days, du = days + phase.days, du + phase.du
    return tuple(starts)


def anomalies(cycle: Cycle, at_conjunction: Fraction, circuit: Fraction, work: Working) -> tuple[Fraction, ...]:
    """入曆: the du past the beginning of the planet's excess."""
    found, anomaly = [], at_conjunction
    for phase in cycle.phases:
        found.append(work.result("入曆", cast_out(anomaly, circuit), units.du, phase.name))
        anomaly = found[-1] + phase.anomaly
    return tuple(found)


def _row_number(intervals: int, rows: int, work: Working, phase: str) -> int:
    if bare(intervals) < rows:
        return intervals
    if bare(intervals) > rows:
        raise TuibuError(
            Message(
                "with these constants the anomaly of {phase} lies more than a row past the end of the planet's table:"
                " make the interval 曆策 a twelfth of the half circuit",
                phase=phase,
            )
        )
    work.remark(
        Message(
            "The anomaly of {phase} lies just past the table's twelve intervals. The text has no row for it, so the"
            " edition carries the last row on.",
            phase=phase,
        )
    )
    return rows - 1


def _tabulated_inequality(
    rows: Sequence[InequalityRow], anomaly: Fraction, half: Fraction, interval: Fraction, work: Working, row: str
) -> Fraction:
    in_excess = work("入曆", anomaly, units.du, row) < half
    into_half = anomaly if in_excess else anomaly - half
    work("盈縮曆", into_half if in_excess else -into_half, INEQUALITY, row)
    number = work("策數", _row_number(into_half // interval, len(rows), work, row), units.number, row)
    left = work("入策", into_half - number * interval, units.du, row)
    entry = rows[number]
    rate, start = (entry.excess_rate, entry.excess) if in_excess else (entry.deficit_rate, entry.deficit)
    work("損益率", rate, units.number, row)
    size = truncate(start + rate * left / interval / 100, SECONDS)
    return work.result("盈縮差", size if in_excess else -size, INEQUALITY, row)


def tabulated_inequalities(
    cycle: Cycle,
    entries: Sequence[Fraction],
    rows: Sequence[InequalityRow],
    half: Fraction,
    interval: Fraction,
    work: Working,
) -> tuple[Fraction, ...]:
    """盈縮差 at each phase's 入曆, by proportion within a table of twelve rows: positive in excess."""
    return tuple(
        _tabulated_inequality(rows, anomaly, half, interval, work, phase.name)
        for phase, anomaly in zip(cycle.phases, entries, strict=True)
    )


def true_days(
    cycle: Cycle, means: Sequence[MeanPhase], inequalities: Sequence[Fraction], day_cycle: int, work: Working
) -> tuple[Fraction, ...]:
    """定積: the days from the solstice to each phase. A planet ahead of its mean place is overtaken that much later."""
    work("天正冬至", cycle.solstice, units.moment)
    found = []
    for phase, mean, inequality in zip(cycle.phases, means, inequalities, strict=True):
        work("中積", mean.days, units.days, phase.name)
        work("盈縮差", inequality, INEQUALITY, phase.name)
        found.append(work.result("定積", mean.days + inequality, units.days, phase.name))
        name_day(cycle, found[-1], day_cycle, work, phase.name)
    return tuple(found)


def name_day(cycle: Cycle, days: Fraction, day_cycle: int, work: Working, row: str) -> None:
    """Report the day and hour that so many days from the solstice reach."""
    if work.is_kept:
        count = cycle_place(cycle.solstice.jdn) + truncate(cycle.solstice.fraction, SECONDS) + days
        work("大餘", count // 1 % day_cycle, units.cycle_day, row)
        work.result("日辰", cycle.moment(days), units.moment, row)


def _month_holding(cycle: Cycle, jdn: int) -> Month:
    year = recall(cycle.frame.solstice_year, cycle.system, jdn)
    months = recall(cycle.frame.months, cycle.system, year)
    if jdn < bare(months[0].jdn):
        months = recall(cycle.frame.months, cycle.system, year - 1)
    return next(month for month in reversed(months) if bare(month.jdn) <= jdn)


def civil_dates(
    cycle: Cycle,
    starts: Sequence[Fraction],
    intercalary_days: Fraction,
    month_days: Exact,
    work: Working,
    moves_first_days: bool = True,
) -> tuple[CivilDate, ...]:
    """The mean month in which each phase begins, and then its day in the civil month.

    Unless the system `moves_first_days`, a month is known by its true new moon.
    """
    intercalary = work("閏餘", truncate(intercalary_days, SECONDS), units.days)
    dates = []
    for phase, start in zip(cycle.phases, starts, strict=True):
        months, days = divmod(work("定積", start, units.days, phase.name) + intercalary, month_days)
        work("月數", months, units.number, phase.name)
        work("入月", truncate(days, SECONDS), units.days, phase.name)
        jdn = work("日辰", cycle.moment(start), units.moment, phase.name).jdn
        month = _month_holding(cycle, bare(jdn))
        source = month.first_day.links[-1]
        if moves_first_days:
            first = work("朔日", month.jdn, units.day, phase.name, source=source)
        else:
            first = work("定朔", month.first_day.new_moon, units.moment, phase.name, source=source).jdn
        date = CivilDate(bare(month.year), bare(month.month), month.leap, jdn - first + 1)
        dates.append(work.result("所在月日", date, civil_date, phase.name))
    return tuple(dates)


def multiplied_inequality(inequality: Fraction, factor: int, work: Working, row: str) -> Fraction:
    """盈縮差, counted as many times as the rule has it for this planet."""
    if bare(factor) == 1:
        return work("盈縮差", inequality, INEQUALITY, row)
    work("盈縮差", inequality, INEQUALITY, row, "before multiplying")
    return work.derived("盈縮差", factor * inequality, INEQUALITY, row)


def true_places(
    cycle: Cycle, means: Sequence[MeanPhase], inequalities: Sequence[Fraction], work: Working
) -> tuple[Fraction, ...]:
    """定星: the du from the solstice point at the moment when each phase begins."""
    work("冬至日度", cycle.solstice_place, units.place)
    found = []
    for phase, mean, inequality in zip(cycle.phases, means, inequalities, strict=True):
        work("諸段中星", mean.du, units.du, phase.name)
        applied = multiplied_inequality(inequality, PLACE_FACTORS.get(cycle.planet, 1), work, phase.name)
        found.append(work("定星", mean.du + applied, units.du, phase.name))
        if work.is_kept:
            work.result("宿次", cycle.lodge_place(found[-1]), units.place, phase.name)
    return tuple(found)


def _remark_on_lost_speeds(cycle: Cycle, work: Working) -> None:
    for before, phase in pairwise(cycle.phases):
        if phase.speed is None and before.direction and phase.direction:
            work.remark(
                Message(
                    "The table gives no initial speed for {phase}, although the planet is moving, so the edition"
                    " leaves its place uncorrected.",
                    phase=phase.name,
                )
            )


def midnight_places(
    cycle: Cycle, starts: Sequence[Fraction], places: Sequence[Fraction], work: Working
) -> tuple[Fraction, ...]:
    """夜半定星: each place carried back to the midnight before. A phase with no initial speed starts from rest."""
    if work.is_kept:
        _remark_on_lost_speeds(cycle, work)
        work("冬至日度", cycle.solstice_place, units.place)
    found = []
    for phase, start, place in zip(cycle.phases, starts, places, strict=True):
        work("定星", place, units.du, phase.name)
        speed = work("初行率", phase.speed or 0, hundredths, phase.name)
        moment = work("日辰", cycle.moment(start), units.moment, phase.name)
        elapsed = work("加時分", 100 * moment.fraction, units.ke, phase.name)
        moved = truncate(speed * elapsed / 100 / 100, SECONDS)
        midnight = place - phase.direction * moved if phase.direction else place
        found.append(work.result("夜半定星", midnight, units.du, phase.name))
        if work.is_kept:
            work.result("宿次", cycle.lodge_place(found[-1]), units.place, phase.name)
    return tuple(found)
