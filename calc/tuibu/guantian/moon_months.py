"""Chapter 4, 步月離: from the true phases to the days that the almanac prints."""

from fractions import Fraction
from functools import lru_cache, partial

from tuibu.core import units
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.messages import Message
from tuibu.core.months import MonthName, name_month
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import intercalary_remainder, mean_term, solstice_year
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.eclipses import first_contact
from tuibu.guantian.moon import true_phase
from tuibu.guantian.shadow import TIME, daylight_parts
from tuibu.guantian.system import Guantian
from tuibu.shared import moon_months as rules
from tuibu.shared.moon_months import Start

_WINTER_LIMIT = rules.THREE_QUARTERS * DAY


def advancing_limit(system: Guantian, day: int, step: Steps = UNTRACED) -> Fraction:
    """The part of a day from which its new moon is advanced."""
    year = solstice_year(system, day)
    spring = mean_term(system, year, 6).jdn
    if not spring <= day < mean_term(system, year, 18).jdn:
        step("進朔限", _WINTER_LIMIT, TIME, "秋分後在統法四分之三已上者")
        return rules.THREE_QUARTERS
    dawn, at_equinox = daylight_parts(system, day).dawn, daylight_parts(system, spring).dawn
    step("晨分", dawn, TIME, "若春分後定朔晨昏", link(daylight_parts, day=day), detail="on the day")
    step("晨分", at_equinox, TIME, "差如春分之日者", link(daylight_parts, day=spring), detail="at the spring equinox")
    third = step("所得", rules.earlier_than_equinox(at_equinox, dawn) / 3, units.number, "三約之")
    return step("進朔限", _WINTER_LIMIT - third, TIME, "用減四分之三") / DAY


@procedure("guantian.4.21")
def civil_month(system: Guantian, year: Year = 1094, lunation: Lunation = 6, step: Steps = UNTRACED) -> MonthName:
    """The length and number of a lunation's month, and whether it is a leap month.

    月大小及閏月, guantian.4.21.
    """
    first, following = first_day(system, year, lunation).jdn, first_day(system, year, lunation + 1).jdn
    step("朔日", first, rules.stem, "若定朔干名", first_day, detail="this month")
    step("朔日", following, rules.stem, "與後朔干名", detail="next month")
    step.result("月大小", following - first, rules.month_size, "同者月大，不同者月小")
    name = name_month(year, lunation, range(first, following), lambda mid: mean_term(system, year, 2 * mid).jdn)
    for term in (name.term, name.term + 2) if name.leap else (name.term,):
        source = link(mean_term, year=year + term // 24, term=term % 24)
        step("中氣", mean_term(system, year, term).jdn, units.day, "其月內無中氣者", source, detail=TERMS[term % 24])
    return step.result("月", name, rules.named_month, "其月內無中氣者為閏月")


@procedure("guantian.4.22")
def advanced_new_moon(system: Guantian, year: Year = 1094, lunation: Lunation = 10, step: Steps = UNTRACED) -> Start:
    """The day under which the almanac enters a new moon: the next one, if it comes late in the evening.

    進朔, guantian.4.22.
    """
    new_moon = true_phase(system, year, lunation, NEW)
    if step is not UNTRACED:
        source = link(true_phase, year=year, lunation=lunation, phase=NEW)
        step("定朔", new_moon, units.moment, "觀定朔小餘", source)
        step("小餘", new_moon.fraction * DAY, TIME, "觀定朔小餘")
    limit = advancing_limit(system, new_moon.jdn, step)
    start = rules.start_by_limit(new_moon, limit)
    clause = "進一日" if limit == rules.THREE_QUARTERS else "定朔小餘在此數已上者，亦進一日"
    could_be_held = limit <= new_moon.fraction < rules.TOO_LATE_FOR_ECLIPSE
    if could_be_held and (contact := first_contact(system, year, lunation, NEW)):
        sunset = daylight_parts(system, new_moon.jdn).sunset
        step("初虧", contact, units.moment, "或當交虧初")
        step("日入分", sunset, TIME, "在日入已前者", link(daylight_parts, day=new_moon.jdn))
        if (spare := new_moon.jdn + sunset / DAY - contact.days) > 0:
            start, clause = Start(new_moon.jdn, new_moon, spare, rules.HELD), "其朔不進"
    step.result("進朔", start.jdn > new_moon.jdn, units.yes_no, clause)
    step.result("朔日", start.jdn, units.day, clause)
    return start


@procedure("guantian.4.23")
def entered_phase(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Phase = FULL, step: Steps = UNTRACED
) -> int:
    """The day under which the almanac enters a quarter or full moon: the day before, if it comes before sunrise.

    退弦望, guantian.4.23.
    """
    if phase == NEW:
        step.remark(Message("A new moon is never put back by this rule. It is entered on the first day of its month."))
        return step.result("朔日", first_day(system, year, lunation).jdn, units.day, "弦、望")
    true = step(PHASES[phase], true_phase(system, year, lunation, phase), units.moment, "弦、望定小餘", true_phase)
    remainder = step("小餘", true.fraction * DAY, TIME, "弦、望定小餘")
    sunrise = daylight_parts(system, true.jdn).sunrise
    step("日出分", sunrise, TIME, "不滿日出分者", link(daylight_parts, day=true.jdn))
    is_early, clause = remainder < sunrise, "不滿日出分者，退一日"
    if phase == FULL and not is_early and (contact := first_contact(system, year, lunation, FULL)):
        step("初虧", contact, units.moment, "望若有交，虧初在日出分已前者")
        is_early, clause = contact.days < true.jdn + sunrise / DAY, "其定望小餘雖滿日出分，亦退一日"
    step.result("退日", is_early, units.yes_no, clause)
    return step.result("注曆", true.jdn - is_early, units.day, clause)


_remembered = lru_cache(maxsize=512)(advanced_new_moon)


def _advanced(system: Guantian, year: int, lunation: int) -> Start:
    """Neighbouring months and years ask for the same new moons, so each is worked once, under its own year."""
    calendar, remainder = system.calendar, intercalary_remainder(system, year)
    own = rules.under_own_year(year, lunation, remainder, calendar.month_dividend, calendar.year_circuit)
    return _remembered(system, *own)


@procedure("guantian.4.24")
def first_day(system: Guantian, year: Year = 1097, lunation: Lunation = 2, step: Steps = UNTRACED) -> Start:
    """The first day of a month, once runs of four long or three short months have been broken.

    三大二小, guantian.4.24.
    """
    advanced = partial(_advanced, system, year)
    step("朔日", advanced(lunation).jdn, units.day, "當察加時早晚", advanced_new_moon, detail="after advancing")
    clauses = "則有四大三小", "隨其所近而進退之"
    start = rules.with_runs_broken(lunation, advanced, partial(advancing_limit, system), clauses, step)
    step.result("朔日", start.jdn, units.day, "使不過三大二小")
    return start
