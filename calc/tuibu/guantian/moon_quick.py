"""Chapter 4, 步月離: the quick method, which corrects a mean Moon on the ecliptic at midnight."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.carried import bare
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day, Lunation, Phase, Year
from tuibu.core.lodges import LodgePlace
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import first_mean_new_moon, intercalary_remainder, mean_phase, solstice_year
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.constants.moon import MOON_PARTS
from tuibu.guantian.moon import bring_phase, new_moon_anomaly
from tuibu.guantian.moon_months import first_day
from tuibu.guantian.sun_lodges import ecliptic_place, solstice_on_ecliptic
from tuibu.guantian.system import Guantian
from tuibu.shared.moon import hundredths, inequality, look_up, remark_if_past_table, table_day

EXAMPLE_DAY = jdn_from_julian(1094, 2, 11)  # A last quarter.


def lunation_of(system: Guantian, day: int) -> tuple[int, int]:
    """A day's solstice year, and the lunation whose month holds it; lunation 0 for any day before that."""
    year = solstice_year(system, day)
    lunation = bare((day + 2 - first_mean_new_moon(system, year).jdn) * DAY // system.calendar.month_dividend)
    while lunation > 0 and bare(first_day(system, year, lunation).jdn) > bare(day):
        lunation -= 1
    return year, lunation


def _circuit(system: Guantian) -> Fraction:
    return truncate(system.sun.circuit, 4)


def _bring_first_day(system: Guantian, year: int, lunation: int, clause: str, step: Steps) -> int:
    source = link(first_day, year=year, lunation=lunation)
    return step("朔日", first_day(system, year, lunation).jdn, units.day, clause, source, detail=f"lunation {lunation}")


@procedure("guantian.4.40")
def opening_mean_moon(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> Fraction:
    """The mean Moon's du from the winter solstice point, at the mean new moon that opens a year.

    求天正十一月經朔加時平行月, guantian.4.40.
    """
    circuit = step("歲周", system.calendar.year_circuit, PARTS.parts, "置歲周")
    remainder = step("閏餘", intercalary_remainder(system, year), PARTS.parts, "以天正閏餘減之", first_mean_new_moon)
    du = truncate(quotient(circuit - remainder, DAY), 4)
    return step.result("平行月", du, units.du, "餘以統法約之為度，不滿，退除為分秒")


@procedure("guantian.4.41")
def opening_midnight_mean_moon(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> Fraction:
    """The mean Moon at the midnight that begins the month of a year's opening solstice.

    求天正十一月定朔夜半平行月, guantian.4.41.
    """
    mean, motion = first_mean_new_moon(system, year), system.moon.mean_motion
    step("小餘", mean.fraction * DAY, PARTS.parts, "置天正經朔小餘", first_mean_new_moon)
    since = step("所得", truncate(mean.fraction * motion, 4), units.du, "以平行月度分秒乘之，如統法而一為度")
    du = opening_mean_moon(system, year)
    step("平行月", du, units.du, "以減天正十一月經朔加時平行月積度", opening_mean_moon, detail="mean new moon")
    step("平行月", du - since, units.du, "即天正十一月經朔晨前夜半平行月", detail="the midnight before")
    clause = "其定朔大餘有進退者，亦進退平行度"
    step("天正經朔", mean, units.moment, clause, first_mean_new_moon)
    first = step("朔日", first_day(system, year, 0).jdn, units.day, clause, link(first_day, year=year, lunation=0))
    days = step("進退", first - mean.jdn, units.days, clause)
    du = (du - since + days * motion) % _circuit(system)
    return step.result("平行月", du, units.du, "即天正十一月定朔晨前夜半平行月積度及分秒")


@procedure("guantian.4.42")
def first_day_mean_moon(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, step: Steps = UNTRACED
) -> Fraction:
    """The mean Moon at the midnight that begins a month.

    求次定朔夜半平行月, guantian.4.42.
    """
    du, clause = opening_midnight_mean_moon(system, year), "置天正十一月定朔晨前夜半平行月積度及分秒"
    step("平行月", du, units.du, clause, opening_midnight_mean_moon, detail="opening month")
    moon, long_months = system.moon, 0
    start = _bring_first_day(system, year, 0, "大月加", step)
    for month in range(lunation):
        end = _bring_first_day(system, year, month + 1, "大月加", step)
        if end - start > 29:
            long_months += 1
            added, clause = moon.long_month_motion, "大月加三十五度八十分、秒六十一"
        else:
            added, clause = moon.short_month_motion, "小月加二十二度四十三分、秒七十三半"
        step("所得", added, units.du, clause, detail=f"for lunation {month}")
        start = end
    short_months: int = bare(lunation) - long_months
    du = du + long_months * moon.long_month_motion + short_months * moon.short_month_motion
    clause = "滿周天度及約分、秒去之，即得次定朔晨前夜半平行月積度及分秒"
    return step.result("平行月", du % _circuit(system), units.du, clause)


@procedure("guantian.4.43")
def phase_day_mean_moon(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The mean Moon at the midnight that begins the day of a true phase.

    求弦望定日夜半平行月, guantian.4.43.
    """
    first = step("朔日", first_day(system, year, lunation).jdn, units.day, "各計朔", first_day)
    day = step(PHASES[phase], bring_phase(system, year, lunation, phase, "弦、望", step).jdn, units.day, "弦、望")
    days = step("相距日", day - first, units.days, "各計朔、弦、望相距之日")
    added = step("所得", days * system.moon.mean_motion, units.du, "乘平行度及分秒")
    du, clause = first_day_mean_moon(system, year, lunation), "以加其月定朔晨前夜半平行月積度及分秒"
    step("平行月", du, units.du, clause, first_day_mean_moon, detail="first day")
    return step.result("平行月", (du + added) % _circuit(system), units.du, "即其月弦望定日晨前夜半平行月積度及分秒")


@procedure("guantian.4.44")
def midnight_anomaly(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The Moon's anomaly, in days, at the midnight that begins a day.

    求定朔晨前夜半入轉, guantian.4.44.
    """
    moon, (year, lunation) = system.moon, lunation_of(system, day)
    mean = mean_phase(system, year, lunation, NEW)
    parts = (new_moon_anomaly(system, year, lunation) - mean.fraction * DAY) % moon.anomalistic_month
    source = link(new_moon_anomaly, year=year, lunation=lunation)
    step("夜半入轉", parts, MOON_PARTS.days, "置其月經朔晨前夜半入轉日及餘秒", source, detail="mean new moon")
    clause = "若定朔大餘有進退者，亦進退轉日"
    step("經朔", mean, units.moment, clause, link(mean_phase, year=year, lunation=lunation, phase=NEW))
    first = _bring_first_day(system, year, lunation, clause, step)
    moved = step("進退", first - mean.jdn, units.days, clause)
    days = truncate((parts + moved * DAY) % moon.anomalistic_month / DAY, 4)
    step("夜半入轉", days, units.days, "其餘如統法退除為分秒，即得其月定朔晨前夜半入轉日及分秒", detail="first day")
    if bare(day) < bare(first):
        step.remark(
            Message(
                "The month that opens this solstice's year has not yet begun. The text only counts forward from a"
                " first day, so the edition counts back from it."
            )
        )
    days += step("相距日", day - first, units.days, "因求次日，累加一日")
    clause = "滿轉周二十七日五十五分、秒四十六去之，即每日晨前夜半入轉"
    return step.result("夜半入轉", days % moon.anomalistic_days, units.days, clause)


def midnight_longitude(system: Guantian, day: int, step: Steps = UNTRACED) -> Fraction:
    """The true Moon's du from the winter solstice point at the midnight that begins a day."""
    moon, (year, lunation) = system.moon, lunation_of(system, day)
    anomaly = midnight_anomaly(system, day)
    step("夜半入轉", anomaly, units.days, "置定朔、弦、望晨前夜半入轉分", midnight_anomaly)
    found = look_up(moon.inequalities, anomaly * 100, 100, moon.first_hundredths, moon.last_hundredths)
    remark_if_past_table(found, step)
    step("轉日", found.day, table_day, "其日算外")
    step("遲疾增減差", abs(found.rate), hundredths, "乘其日算外增減差")
    step("所得", abs(found.change), hundredths, "百約為分，分滿百為度")
    step("遲疾度", quotient(found.entry.total, 100), inequality, "增減其下遲疾度")
    true = step("遲疾定度", found.value / 100, inequality, "為遲疾定度")
    mean, source = first_day_mean_moon(system, year, lunation), link(first_day_mean_moon, year=year, lunation=lunation)
    step("平行月", mean, units.du, "晨前夜半平行月積度及分秒", source, detail="first day of the month")
    first = _bring_first_day(system, year, lunation, "晨前夜半平行月積度及分秒", step)
    mean = (mean + (day - first) * moon.mean_motion) % _circuit(system)
    step("平行月", mean, units.du, "晨前夜半平行月積度及分秒", detail="this day")
    return step("定月", (mean + true) % _circuit(system), units.du, "遲減疾加")


@procedure("guantian.4.45")
def midnight_moon(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Moon's place on the ecliptic at the midnight that begins a day.

    求定朔弦望晨前夜半定月, guantian.4.45.
    """
    year, longitude = solstice_year(system, day), midnight_longitude(system, day, step)
    solstice, source = solstice_on_ecliptic(system, year), link(solstice_on_ecliptic, year=year)
    step("黃道日度", solstice, units.place, "以天正冬至加時黃道日度加而命之", source, detail="winter solstice")
    place = ecliptic_place(system, year, longitude)
    return step.result("夜半月度", place, units.place, "即各得定朔、弦、望晨前夜半月離宿度及分秒")
