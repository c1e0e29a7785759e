"""The epoch, and chapter 1, 步氣朔: mean terms and mean new moons."""

from tuibu.core import units
from tuibu.core.arithmetic import Exact
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Term, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.system import Guantian
from tuibu.shared.calendar import DayNaming, solstice_year_by

_DAY_NAMING = DayNaming(PARTS.parts, "滿旬周去之，不盡", "以統法約之為大餘", "不滿為小餘")


def moment_at(system: Guantian, parts: Exact) -> Moment:
    """The moment so many parts after the superior epoch."""
    return Moment.after(system.calendar.epoch_jdn, parts, DAY)


def years_since_epoch(system: Guantian, year: int) -> int:
    return system.calendar.accumulated_years + year - system.calendar.reference_year


def solstice_parts(system: Guantian, year: int) -> int:
    """氣積分: parts from the superior epoch to the solstice that opens the year."""
    return years_since_epoch(system, year) * system.calendar.year_circuit


def intercalary_remainder(system: Guantian, year: int) -> int:
    """閏餘: parts from the last mean new moon to the solstice that opens the year."""
    return solstice_parts(system, year) % system.calendar.month_dividend


def new_moon_parts(system: Guantian, year: int) -> int:
    """經朔加時積分: parts from the superior epoch to the mean new moon before the opening solstice."""
    return solstice_parts(system, year) - intercalary_remainder(system, year)


@procedure("guantian.1.1")
def accumulated_years(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> int:
    """The years from the superior epoch to the solstice that opens a year.

    演紀, guantian.1.1.
    """
    calendar = system.calendar
    count = step("歲積", calendar.accumulated_years, units.years, "歲積五百九十四萬四千八百八算", detail="to 1092")
    elapsed = year - calendar.reference_year
    if elapsed < 0:
        return step.result("積年", count + elapsed, units.years, "上考往古，每年減一")
    return step.result("積年", count + elapsed * calendar.added_each_year, units.years, "下驗將來，每年加一")


@procedure("guantian.1.18", remember=True)
def winter_solstice(system: Guantian, year: Year = 1092, step: Steps = UNTRACED) -> Moment:
    """The winter solstice that opens a year, in the December before it.

    推天正冬至, guantian.1.18.
    """
    years = step("積年", years_since_epoch(system, year), units.years, "置距所求積年", accumulated_years)
    parts = step("氣積分", years * system.calendar.year_circuit, PARTS.parts, "以歲周乘之，為氣積分")
    _DAY_NAMING.report(system.calendar, parts, step)
    solstice = moment_at(system, parts)
    return step.result("天正冬至", solstice, units.moment, "其大餘命甲子，算外，即所求年天正冬至日辰及餘")


solstice_year = solstice_year_by(winter_solstice)


@procedure("guantian.1.19", remember=True)
def mean_term(system: Guantian, year: Year = 1094, term: Term = 3, step: Steps = UNTRACED) -> Moment:
    """One of the 24 mean terms of a year.

    求次氣, guantian.1.19.
    """
    solstice = step("天正冬至", winter_solstice(system, year), units.moment, "置天正冬至大、小餘", winter_solstice)
    added = step("氣策", term * system.calendar.term_interval, PARTS.days, "以氣策及餘秒累加之", detail=f"× {term}")
    moment = solstice.plus(added, DAY)
    if step is not UNTRACED:
        step("小餘", moment.fraction * DAY, PARTS.parts, "秒盈秒法從小餘一，小餘盈統法從大餘一")
        step("大餘", (moment.jdn - system.calendar.epoch_jdn) % 60, units.cycle_day, "大餘盈紀法去之")
    return step.result(TERMS[term % 24], moment, units.moment, "命甲子，算外，即各得次氣日辰及餘秒")


@procedure("guantian.1.20", remember=True)
def first_mean_new_moon(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> Moment:
    """The mean new moon at or before the solstice that opens a year.

    推天正經朔, guantian.1.20.
    """
    solstice = step("氣積分", solstice_parts(system, year), PARTS.parts, "置天正冬至氣積分", winter_solstice)
    remainder = step("閏餘", intercalary_remainder(system, year), PARTS.days, "以朔實去之，不盡為閏餘")
    parts = step("加時積分", solstice - remainder, PARTS.parts, "以減天正冬至氣積分，餘為天正十一月經朔加時積分")
    _DAY_NAMING.report(system.calendar, parts, step)
    new_moon = moment_at(system, parts)
    return step.result("天正經朔", new_moon, units.moment, "其大餘命甲子，算外，即所求年天正十一月經朔日辰及餘")


@procedure("guantian.1.21", remember=True)
def mean_phase(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Moment:
    """A mean new moon, quarter or full moon.

    求弦望及次朔經日, guantian.1.21.
    """
    start = first_mean_new_moon(system, year)
    step("天正經朔", start, units.moment, "置天正十一月經朔大、小餘", first_mean_new_moon)
    quarters = 4 * lunation + phase
    added = step(
        "弦策", quarters * system.calendar.quarter_interval, PARTS.days, "以弦策累加之", detail=f"× {quarters}"
    )
    moment = start.plus(added, DAY)
    if step is not UNTRACED:
        step("小餘", moment.fraction * DAY, PARTS.parts, "去命如前")
    return step.result(PHASES[phase], moment, units.moment, "即各得弦、望及次朔經日及餘秒", detail="mean")


@procedure("guantian.1.22")
def vanishing_day(system: Guantian, year: Year = 1094, term: Term = 1, step: Steps = UNTRACED) -> int | None:
    """The vanishing day that falls within a term, if the term has one.

    求沒日, guantian.1.22.
    """
    calendar = system.calendar
    start = step(TERMS[term % 24], mean_term(system, year, term), units.moment, "置有沒之氣小餘", mean_term)
    remainder = step("小餘", start.fraction * DAY, PARTS.parts, "凡氣小餘在沒限以上者，為有沒之氣")
    if remainder < calendar.vanishing_limit:
        if step is not UNTRACED:
            limit = calendar.vanishing_limit
            step.remark(Message("This term has no vanishing day: its minor remainder is below {limit}.", limit=limit))
        return None
    # Seconds are thirty-sixths, so moving them up one place is the same as multiplying by 360.
    product = step("所得", 360 * remainder, units.number, "以三百六十乘之，其秒進一位，從之")
    left = step("餘", calendar.year_circuit - product, units.number, "用減歲周")
    days = step("日", left // calendar.year_surplus, units.days, "餘滿歲餘除之為日")
    return step.result("沒日", start.jdn + days, units.day, "其日，命其氣初日日辰，算外，即為其氣沒日日辰")


@procedure("guantian.1.23")
def extinction_day(system: Guantian, year: Year = 1094, lunation: Lunation = 3, step: Steps = UNTRACED) -> int | None:
    """The extinction day that falls within a mean month, if the month has one.

    求滅日, guantian.1.23.
    """
    deficit = system.calendar.month_deficit
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    start = step("經朔", mean_phase(system, year, lunation, NEW), units.moment, "置有滅之朔小餘", source)
    remainder = step("小餘", start.fraction * DAY, PARTS.parts, "凡經朔小餘不滿朔虛分者，為有滅之朔")
    if remainder >= deficit:
        if step is not UNTRACED:
            step.remark(
                Message(
                    "This month has no extinction day: the minor remainder of its new moon is not below {limit}.",
                    limit=deficit,
                )
            )
        return None
    product = step("所得", 30 * remainder, units.number, "以三十乘之")
    days = step("日", product // deficit, units.days, "滿朔虛分除之為日")
    return step.result("滅日", start.jdn + days, units.day, "其日命其月經朔初日日辰，算外，即為其月滅日日辰")
