"""The epoch, and chapter 1, 步氣朔: mean terms and mean new moons. The base text lacks this chapter."""

from tuibu.core import units
from tuibu.core.arithmetic import Exact
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Term, Year
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.system import Daming
from tuibu.shared.calendar import NO_EXTINCTION_DAY, NO_VANISHING_DAY, DayNaming, solstice_year_by

_DAY_NAMING = DayNaming(
    PARTS.parts,
    "Cast out the sixty-day cycle",
    "the quotient is the major remainder",
    "the rest is the minor remainder",
)


def moment_at(system: Daming, parts: Exact) -> Moment:
    """The moment so many parts after the superior epoch."""
    return Moment.after(system.calendar.epoch_jdn, parts, DAY)


def years_since_epoch(system: Daming, year: int) -> int:
    return system.calendar.accumulated_years + year - system.calendar.reference_year


def solstice_parts(system: Daming, year: int) -> int:
    """通積分: parts from the superior epoch to the solstice that opens the year."""
    return years_since_epoch(system, year) * system.calendar.year_dividend


def intercalary_remainder(system: Daming, year: int) -> int:
    """閏餘: parts from the last mean new moon to the solstice that opens the year."""
    return solstice_parts(system, year) % system.calendar.month_dividend


def new_moon_parts(system: Daming, year: int) -> int:
    """朔積分: parts from the superior epoch to the mean new moon before the opening solstice."""
    return solstice_parts(system, year) - intercalary_remainder(system, year)


def last_term(system: Daming, day: int) -> tuple[int, int, Moment]:
    """The last mean term on or before a day: its year, its place from the winter solstice, and when it falls."""
    year = solstice_year(system, day)
    term = min(23, bare(day - winter_solstice(system, year).jdn) // 15)
    while bare((start := mean_term(system, year, term)).jdn - day) > 0:
        term -= 1
    return year, term, start


def in_days(parts: Exact) -> tuple[Cell, Cell, Cell]:
    """An interval as the treatise lists it: days, remainder and ninetieths."""
    days, remainder = divmod(parts, DAY)
    return days or None, remainder // 1, remainder % 1 * PARTS.per_part or None


@procedure("daming.1.1")
def accumulated_years(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> int:
    """The years from the superior epoch to the solstice that opens a year.

    演紀, daming.1.1.
    """
    step("歲積", system.calendar.accumulated_years, units.years, "88,639,656 years", detail="to 1180")
    clause = "add one for each later year, or take one away for each earlier year"
    return step.result("積年", years_since_epoch(system, year), units.years, clause)


@table("daming.1.2")
def constants_table(system: Daming) -> Table:
    calendar = system.calendar
    rows: list[tuple[Cell, ...]] = [
        ("日法", None, calendar.day_divisor, None, "WYG 021-2b"),
        ("歲實", None, calendar.year_dividend, None, "WYG 021-2b"),
        ("通餘", None, calendar.year_surplus, None, "WYG 021-2b"),
        ("朔實", None, calendar.month_dividend, None, "WYG 021-2b"),
        ("通閏", None, calendar.yearly_intercalation, None, "WYG 021-3a"),
        ("歲策", *in_days(calendar.year_interval), "WYG 021-3a"),
        ("朔策", *in_days(calendar.month_interval), "WYG 021-3a"),
        ("氣策", *in_days(calendar.term_interval), "WYG 021-3a"),
        ("望策", *in_days(calendar.full_moon_interval), "WYG 021-3a"),
        ("象策", *in_days(calendar.quarter_interval), "corrected; WYG 021-3a has 2002"),
        ("沒限", *in_days(calendar.vanishing_limit), "WYG 021-3a"),
        ("朔虛分", None, calendar.month_deficit, None, "WYG 021-3a"),
        ("旬周", None, calendar.sixty_day_cycle, None, "WYG 021-3b"),
        ("紀法", calendar.cycle_divisor, None, None, "WYG 021-3b"),
        ("秒母", None, None, calendar.seconds_denominator, "WYG 021-3b"),
    ]
    return Table([Column("名"), Column("日"), Column("分"), Column("秒", "ninetieths"), Column("出處")], rows)


@procedure("daming.1.3", remember=True)
def winter_solstice(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> Moment:
    """The winter solstice that opens a year, in the December before it.

    求天正冬至, daming.1.3.
    """
    years = step("積年", years_since_epoch(system, year), units.years, "the accumulated years", accumulated_years)
    parts = step("通積分", years * system.calendar.year_dividend, PARTS.parts, "gives the accumulated parts")
    _DAY_NAMING.report(system.calendar, parts, step)
    solstice = moment_at(system, parts)
    return step.result("天正冬至", solstice, units.moment, "Count the day off from jiazi, counting exclusively")


solstice_year = solstice_year_by(winter_solstice)


@procedure("daming.1.4", remember=True)
def mean_term(system: Daming, year: Year = 1182, term: Term = 3, step: Steps = UNTRACED) -> Moment:
    """One of the 24 mean terms of a year.

    求次氣, daming.1.4.
    """
    solstice = winter_solstice(system, year)
    step("天正冬至", solstice, units.moment, "the opening winter solstice", winter_solstice)
    added = term * system.calendar.term_interval
    step("氣策", added, PARTS.days, "one term interval after the last", detail=f"× {term}")
    moment = solstice.plus(added, DAY)
    if step is not UNTRACED:
        step("小餘", moment.fraction * DAY, PARTS.parts, "90 seconds carry as one part, and 5230 parts as one day")
    return step.result(TERMS[term % 24], moment, units.moment, "Each term")


@procedure("daming.1.5", remember=True)
def first_mean_new_moon(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> Moment:
    """The mean new moon at or before the solstice that opens a year.

    求天正經朔, daming.1.5.
    """
    total = step("通積分", solstice_parts(system, year), PARTS.parts, "the accumulated parts", winter_solstice)
    remainder = step("閏餘", intercalary_remainder(system, year), PARTS.days, "is the intercalary remainder")
    parts = step("朔積分", total - remainder, PARTS.parts, "leaves the accumulated new-moon parts")
    _DAY_NAMING.report(system.calendar, parts, step)
    new_moon = moment_at(system, parts)
    return step.result("天正經朔", new_moon, units.moment, "the opening mean new moon")


@procedure("daming.1.6", remember=True)
def mean_phase(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Moment:
    """A mean new moon, quarter or full moon.

    求弦望及次朔, daming.1.6.
    """
    start = first_mean_new_moon(system, year)
    step("天正經朔", start, units.moment, "the opening mean new moon", first_mean_new_moon)
    quarters = 4 * lunation + phase
    added = quarters * system.calendar.quarter_interval
    step("象策", added, PARTS.days, "steps of one quarter interval", detail=f"× {quarters}")
    clause = "the mean first quarter, full moon, last quarter and next new moon"
    return step.result(PHASES[phase], start.plus(added, DAY), units.moment, clause, detail="mean")


@procedure("daming.1.7")
def vanishing_day(system: Daming, year: Year = 1182, term: Term = 3, step: Steps = UNTRACED) -> int | None:
    """The vanishing day that falls within a term, if the term has one.

    求沒日, daming.1.7.
    """
    calendar = system.calendar
    start = step(TERMS[term % 24], mean_term(system, year, term), units.moment, "A mean term", mean_term)
    remainder = step("小餘", start.fraction * DAY, PARTS.parts, "its minor remainder reaches the vanishing limit")
    if remainder < calendar.vanishing_limit:
        step.remark(NO_VANISHING_DAY)
        return None
    seconds = step("秒", remainder * calendar.seconds_denominator, units.number, "Turn that remainder into seconds")
    left = step("餘", calendar.vanishing_dividend - seconds, units.number, "take them from 477,556")
    days = step("日", left // calendar.vanishing_divisor, units.days, "divide by 6856")
    return step.result("沒日", start.jdn + days, units.day, "so many days after the day of the term")


@procedure("daming.1.8")
def extinction_day(system: Daming, year: Year = 1182, lunation: Lunation = 3, step: Steps = UNTRACED) -> int | None:
    """The extinction day that falls within a mean month, if the month has one.

    求滅日, daming.1.8.
    """
    calendar = system.calendar
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    start = step("經朔", mean_phase(system, year, lunation, NEW), units.moment, "its mean new moon", source)
    remainder = step("小餘", start.fraction * DAY, PARTS.parts, "is below the month deficit")
    if remainder >= calendar.month_deficit:
        step.remark(NO_EXTINCTION_DAY)
        return None
    product = step("所得", 6 * remainder, units.number, "Multiply that remainder by 6")
    days = step("日", product // calendar.extinction_divisor, units.days, "divide by 491")
    return step.result("滅日", start.jdn + days, units.day, "so many days after the day of the mean new moon")
