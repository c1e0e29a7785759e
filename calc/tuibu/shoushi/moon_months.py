"""Chapter 3, 步月離, second part: from true phases to the days and months of an almanac."""

from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import quotient
from tuibu.core.carried import bare
from tuibu.core.days import STEMS, Moment, cycle_place
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shoushi.calendar import mean_term, own_year
from tuibu.shoushi.constants.calendar import DAY, parts_of_day
from tuibu.shoushi.moon import true_phase
from tuibu.shoushi.stars import daylight_parts
from tuibu.shoushi.system import Shoushi

_OWN_DAY = Message("A new moon is always entered under its own day.")


class MonthRule(NamedTuple):
    """A month's length in days, and the mid term that it holds: None for a leap month."""

    days: int
    mid_term: str | None


def mid_term(system: Shoushi, year: int, count: int) -> Moment:
    """The mid term so many after a year's opening solstice, taken from the solstice that is nearest before it."""
    return mean_term(system, year + count // 12, 2 * (count % 12))


@procedure("shoushi.3.23")
def phase_day(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 4, phase: Phase = FULL, step: Steps = UNTRACED
) -> int:
    """The day under which an almanac enters a true phase.

    弦望退日, shoushi.3.23.
    """
    moment = step(PHASES[phase], true_phase(system, year, lunation, phase), units.moment, "定弦望", true_phase)
    goes_back = False
    if phase == NEW:
        step.remark(_OWN_DAY)
    else:
        step("小餘", moment.fraction, parts_of_day, "若定弦望分")
        parts, source = daylight_parts(system, moment.jdn).sunrise, link(daylight_parts, day=moment.jdn)
        step("日出分", parts, units.number, "在日出分已下者", source, detail="in parts")
        sunrise = step("日出分", quotient(parts, DAY), parts_of_day, "在日出分已下者")
        goes_back = step("退一日", moment.fraction <= sunrise, units.yes_no, "退一日")
    return step.result("日辰", moment.jdn - goes_back, units.day, "其日命甲子算外，各得定朔弦望日辰")


@procedure("shoushi.3.24")
def month_rule(system: Shoushi, year: Year = 1281, lunation: Lunation = 10, step: Steps = UNTRACED) -> MonthRule:
    """Whether a lunation's month is long or short, and whether it is the leap month.

    月大小及閏月, shoushi.3.24.
    """

    def first_day(count: int, clause: str, detail: str) -> int:
        own, number = own_year(system, year, count)
        source = link(true_phase, year=own, lunation=number, phase=NEW)
        return step("定朔", true_phase(system, own, number, NEW), units.moment, clause, source, detail=detail).jdn

    start, end = first_day(lunation, "定朔干名", "this month"), first_day(lunation + 1, "後朔干", "next month")
    is_long = STEMS[cycle_place(start) % 10] == STEMS[cycle_place(end) % 10]
    step.result("月大小", "大" if is_long else "小", units.word, "同者，其月大" if is_long else "不同者，其月小")

    count = bare(lunation) - 2
    while mid_term(system, year, count).jdn < start:
        count += 1
    name, due = TERMS[2 * count % 24], mid_term(system, year, count)
    source = link(mean_term, year=year + count // 12, term=2 * count % 24)
    step(name, due, units.moment, "中氣", source, detail="first mid term from the month's first day")
    is_leap = step.result("閏月", due.jdn >= end, units.yes_no, "內無中氣者為閏月")
    return MonthRule(30 if is_long else 29, None if is_leap else name)
