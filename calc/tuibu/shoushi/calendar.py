"""Chapter 1, 步氣朔, first part: the epoch, mean terms and mean new moons. Times are in days."""

from fractions import Fraction
from functools import lru_cache

from tuibu.core import units
from tuibu.core.arithmetic import Exact, truncate
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Term, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.calendar import NO_EXTINCTION_DAY, NO_VANISHING_DAY, solstice_year_by
from tuibu.shoushi.constants.calendar import days_and_parts, parts_of_day
from tuibu.shoushi.system import Shoushi

_NO_SECULAR_CHANGE = Message("The Datong system gave up the secular change: its year is the same in every century.")
_BY_MULTIPLIER = Message(
    "The Datong multiplies by a rounded figure in place of this division. The step links to its rule."
)


def centuries(system: Shoushi, year: int) -> int:
    """Whole centuries from the epoch, negative in the past: what the secular change 消長 counts."""
    elapsed = year - system.calendar.epoch_year
    return elapsed // 100 if elapsed >= 0 else -(-elapsed // 100)


@lru_cache(maxsize=64)
def accumulated_days(system: Shoushi, year: int) -> Fraction:
    """中積: days from the solstice of the epoch to the one that opens the year; negative before 1281."""
    return years_since_epoch(system, year) * year_length(system, year)


@lru_cache(maxsize=64)
def intercalary_remainder(system: Shoushi, year: int) -> Fraction:
    """閏餘: days from the last mean new moon to the solstice that opens the year."""
    return (accumulated_days(system, year) + system.calendar.intercalary_offset) % system.calendar.month_dividend


@lru_cache(maxsize=64)
def total_days(system: Shoushi, year: int) -> Fraction:
    """通積: days from the 甲子 midnight before the epoch to the solstice that opens the year."""
    return accumulated_days(system, year) + system.calendar.solstice_offset


@lru_cache(maxsize=64)
def new_moon_days(system: Shoushi, year: int) -> Fraction:
    """朔積: days from the 甲子 midnight before the epoch to the opening mean new moon."""
    return total_days(system, year) - intercalary_remainder(system, year)


def moment_at(system: Shoushi, days: Exact) -> Moment:
    """The moment so many days after the 甲子 midnight before the epoch."""
    return Moment.after(system.calendar.epoch_jdn, days)


@lru_cache(maxsize=64)
def lunations_in(system: Shoushi, year: int) -> int:
    """The mean months, 12 or 13, from a year's opening mean new moon to the next year's."""
    return (new_moon_days(system, year + 1) - new_moon_days(system, year)) // system.calendar.month_dividend


def own_year(system: Shoushi, year: int, lunation: int) -> tuple[int, int]:
    """The same lunation, counted from the last opening new moon that is not after it.

    The secular change moves each year's solstice, so two years would give one lunation slightly different corrections.
    """
    while lunation < 0:
        year -= 1
        lunation += lunations_in(system, year)
    while lunation >= lunations_in(system, year):
        lunation -= lunations_in(system, year)
        year += 1
    return year, lunation


@procedure("shoushi.1.2")
def years_since_epoch(system: Shoushi, year: Year = 1599, step: Steps = UNTRACED) -> int:
    """The years from the epoch of 1281 to a year; negative for an earlier one.

    曆元, shoushi.1.2.
    """
    return step.result("距算", year - system.calendar.epoch_year, units.years, "距至元辛巳為元")


@procedure("shoushi.1.3")
def year_length(system: Shoushi, year: Year = 1599, step: Steps = UNTRACED) -> Fraction:
    """The length of the year, after the secular change, with which a year's solstice is computed.

    歲實, shoushi.1.3.
    """
    calendar = system.calendar
    step("歲實", calendar.year_dividend, days_and_parts, "三百六十五日二十四刻二十五分", detail="at the epoch")
    step("距算", years_since_epoch(system, year), units.years, "百年", years_since_epoch)
    passed = step("百年", centuries(system, year), units.number, "百年")
    change = step("消長", -passed * calendar.secular_change, parts_of_day, "上長一" if passed < 0 else "下消一")
    if not calendar.secular_change:
        step.remark(_NO_SECULAR_CHANGE)
    return step.result("歲實", calendar.year_dividend + change, days_and_parts, "百年上長一，下消一")


@procedure("shoushi.1.22", remember=True)
def winter_solstice(system: Shoushi, year: Year = 1282, step: Steps = UNTRACED) -> Moment:
    """The winter solstice that opens a year, in the December before it.

    推天正冬至, shoushi.1.22.
    """
    step("距算", years_since_epoch(system, year), units.years, "置所求距算", years_since_epoch)
    step("歲實", year_length(system, year), days_and_parts, "以歲實乘之", year_length)
    step("中積", accumulated_days(system, year), days_and_parts, "為中積")
    total = step("通積", total_days(system, year), days_and_parts, "加氣應為通積")
    solstice = moment_at(system, total)
    if step is not UNTRACED:
        clause = "以氣應減中積，滿旬周去之，不盡，以減旬周" if total < 0 else "滿旬周去之，不盡"
        left = step("不盡", total % system.calendar.sixty_day_cycle, days_and_parts, clause)
        step("大餘", left // 1, units.cycle_day, "以日周約之為日")
        step("小餘", solstice.fraction, parts_of_day, "不滿為分")
    return step.result("天正冬至", solstice, units.moment, "其日命甲子算外，即所求天正冬至日辰及分")


solstice_year = solstice_year_by(winter_solstice)


@procedure("shoushi.1.23", remember=True)
def mean_term(system: Shoushi, year: Year = 1281, term: Term = 3, step: Steps = UNTRACED) -> Moment:
    """One of the 24 mean terms of a year.

    求次氣, shoushi.1.23.
    """
    solstice = step("天正冬至", winter_solstice(system, year), units.moment, "置天正冬至分", winter_solstice)
    added = step("氣策", term * system.calendar.term_interval, days_and_parts, "以氣策累加之", detail=f"× {term}")
    moment = solstice.plus(added)
    step("大餘", (moment.jdn - system.calendar.epoch_jdn) % 60, units.cycle_day, "其日滿紀法去之")
    step("小餘", moment.fraction, parts_of_day, "日及分秒")
    return step.result(TERMS[term % 24], moment, units.moment, "命如前，各得次氣日及分秒")


@procedure("shoushi.1.24")
def mean_leap_month(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> int | None:
    """The intercalary remainder of a year, and the number of the leap month that it foretells, if any.

    推天正閏餘, shoushi.1.24.
    """
    calendar = system.calendar
    days = step("中積", accumulated_days(system, year), days_and_parts, "置中積", winter_solstice)
    step("閏積", days + calendar.intercalary_offset, days_and_parts, "加閏應為閏積")
    remainder = step.result("閏餘", intercalary_remainder(system, year), days_and_parts, "滿朔實去之，不盡為閏餘")
    reached = remainder > calendar.intercalation_limit
    if not step.result("閏限", reached, units.yes_no, "已上者，其年有閏，已下者無", detail="reached"):
        step.remark(Message("By the mean motions, no leap month falls between this solstice and the next."))
        return None
    wanting = step("餘", calendar.month_dividend - remainder, days_and_parts, "餘分", detail="short of a month")
    # The mid term that fills the month is the first after the leap month, which repeats the number before it.
    months = step("月閏", -(-wanting // calendar.monthly_intercalation), units.number, "以月閏累去餘分", detail="times")
    step.remark(Message("This is the leap month by the mean motions. True new moons can move it by a month or two."))
    if bare(months) <= 2:
        step.remark(Message("It falls before the New Year, and so belongs to the year before."))
    return step.result("閏月", (months + 9) % 12 + 1, units.number, "以次得閏某月", detail="follows month")


@procedure("shoushi.1.25", remember=True)
def first_mean_new_moon(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> Moment:
    """The mean new moon at or before the solstice that opens a year.

    推天正經朔, shoushi.1.25.
    """
    step("通積", total_days(system, year), days_and_parts, "置通積", winter_solstice)
    clause = "以減朔實為閏餘" if year < system.calendar.epoch_year else "減閏餘"
    step("閏餘", intercalary_remainder(system, year), days_and_parts, clause, mean_leap_month)
    days = step("朔積", new_moon_days(system, year), days_and_parts, "置通積，減閏餘")
    new_moon = moment_at(system, days)
    if step is not UNTRACED:
        left = step("不盡", days % system.calendar.sixty_day_cycle, days_and_parts, "滿旬周去之，不盡")
        step("大餘", left // 1, units.cycle_day, "以日周約之為日")
        step("小餘", new_moon.fraction, parts_of_day, "不滿為分")
    return step.result("天正經朔", new_moon, units.moment, "即所求天正經朔日及分秒")


@procedure("shoushi.1.26")
def mean_phase(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Moment:
    """A mean new moon, quarter or full moon.

    求弦望及次朔, shoushi.1.26.
    """
    start = step("天正經朔", first_mean_new_moon(system, year), units.moment, "置天正經朔日及分秒", first_mean_new_moon)
    quarters = 4 * lunation + phase
    added = quarters * system.calendar.quarter_interval
    step("弦策", added, days_and_parts, "以弦策累加之", detail=f"× {quarters}")
    moment = start.plus(added)
    step("大餘", (moment.jdn - system.calendar.epoch_jdn) % 60, units.cycle_day, "其日滿紀法去之")
    step("小餘", moment.fraction, parts_of_day, "各得弦望及次朔日及分秒")
    return step.result(PHASES[phase], moment, units.moment, "各得弦望及次朔日及分秒", detail="mean")


@procedure("shoushi.1.27")
def excess_and_deficit(system: Shoushi, step: Steps = UNTRACED) -> tuple[Fraction, Fraction]:
    """What a term has over 15 days, and what a mean month lacks of 30.

    氣盈朔虛, shoushi.1.27.
    """
    calendar = system.calendar
    excess = step.result("氣盈", calendar.term_interval % 1, parts_of_day, "氣策之餘數為氣盈")
    return excess, step.result("朔虛", 30 - calendar.month_dividend, parts_of_day, "三十日減朔實為朔虛")


@procedure("shoushi.1.28")
def vanishing_day(system: Shoushi, year: Year = 1281, term: Term = 4, step: Steps = UNTRACED) -> int | None:
    """The vanishing day that falls within a term, if the term has one.

    沒日, shoushi.1.28.
    """
    calendar = system.calendar
    limit = step("沒限", 16 - calendar.term_interval, parts_of_day, "置十六日減氣策為沒限")
    start = step(TERMS[term % 24], mean_term(system, year, term), units.moment, "視有沒之恒氣分秒", mean_term)
    if step("小餘", start.fraction, parts_of_day, "恒氣小餘如在沒限以上，為有沒之氣") < limit:
        step.remark(NO_VANISHING_DAY)
        return None
    if calendar.multiplies_for_vanishing:
        step.remark(_BY_MULTIPLIER)
        days = step("日", _days_by_multiplier(system, start), units.days, "餘滿氣盈而一為日", datong_vanishing_day)
    else:
        product = step("所得", 15 * start.fraction, days_and_parts, "以半月十五日乘之")
        left = step("餘", calendar.term_interval - product, days_and_parts, "用減氣策")
        days = step("日", left // calendar.term_excess, units.days, "餘滿氣盈而一為日")
    return step.result("沒日", start.jdn + days, units.day, "併入恒氣日，命為沒日")


def _days_by_multiplier(system: Shoushi, start: Moment, step: Steps = UNTRACED) -> int:
    calendar = system.calendar
    share = step("所得", calendar.term_interval / 15, days_and_parts, "a fifteenth of the term interval", detail="÷ 15")
    left = step("餘", share - start.fraction, parts_of_day, "Take the minor remainder from")
    multiplier = step(
        "乘率", truncate(15 / calendar.term_excess, 2), units.number, "15 days divided by the term excess"
    )
    product = step("所得", left * multiplier, units.days, "Multiply the rest by 68.66", detail="× the multiplier")
    days: int = step("日", product // 1, units.days, "the whole days of the product")
    return days


@procedure("shoushi.1.39")
def datong_vanishing_day(system: Shoushi, year: Year = 1281, term: Term = 4, step: Steps = UNTRACED) -> int | None:
    """The vanishing day that falls within a term, if the term has one, as the Datong finds it.

    大統盈日, shoushi.1.39.
    """
    start = step(TERMS[term % 24], mean_term(system, year, term), units.moment, "a mean term", mean_term)
    if step("小餘", start.fraction, parts_of_day, "reaches the vanishing limit") < 16 - system.calendar.term_interval:
        step.remark(NO_VANISHING_DAY)
        return None
    return step.result(
        "沒日", start.jdn + _days_by_multiplier(system, start, step), units.day, "to the day of the term"
    )


@procedure("shoushi.1.29")
def extinction_day(system: Shoushi, year: Year = 1281, lunation: Lunation = 1, step: Steps = UNTRACED) -> int | None:
    """The extinction day that falls within a mean month, if the month has one.

    滅日, shoushi.1.29.
    """
    deficit = system.calendar.month_deficit
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    start = step("經朔", mean_phase(system, year, lunation, NEW), units.moment, "視有滅之朔分秒", source)
    if step("小餘", start.fraction, parts_of_day, "經朔小餘如在朔虛以下，為有滅之朔") > deficit:
        step.remark(NO_EXTINCTION_DAY)
        return None
    product = step("所得", 30 * start.fraction, days_and_parts, "以一月三十日乘之")
    days = step("日", product // deficit, units.days, "滿朔虛而一為日")
    return step.result("滅日", start.jdn + days, units.day, "併入經朔日，命為滅日")
