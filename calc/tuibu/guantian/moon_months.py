"""Chapter 4, 步月離: from the true phases to the days that the almanac prints."""

from fractions import Fraction
from functools import lru_cache, partial

from tuibu.core import units
from tuibu.core.arithmetic import proportion
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.messages import Message
from tuibu.core.months import MonthName
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.guantian.calendar import mean_term, solstice_year
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.eclipses import contacts, first_contact
from tuibu.guantian.moon import month_link, own_year, true_phase
from tuibu.guantian.shadow import TIME, daylight_parts
from tuibu.guantian.system import Guantian
from tuibu.shared import moon_months as rules
from tuibu.shared.moon_months import Start


def _winter_limit(system: Guantian) -> Fraction:
    return proportion(system.calendar.day_divisor, 3, 4)


def _term(system: Guantian, year: int, term: int) -> tuple[Moment, Link]:
    """A mean term, counted from a year's opening solstice, and where it is worked out."""
    return mean_term(system, year, term), link(mean_term, year=year + term // 24, term=term % 24)


def _equinox(system: Guantian, year: int, term: int, step: Steps) -> int:
    moment = mean_term(system, year, term)
    if step is not UNTRACED:
        step(TERMS[term], moment, units.moment, f"{TERMS[term]}後", link(mean_term, year=year, term=term))
    return moment.jdn


def advancing_limit(system: Guantian, day: int, step: Steps = UNTRACED) -> Fraction:
    """The part of a day from which its new moon is postponed."""
    year = solstice_year(system, day)
    spring = _equinox(system, year, 6, step)
    if day < spring or day >= _equinox(system, year, 18, step):
        if step is not UNTRACED:
            step("進朔限", _winter_limit(system), TIME, "秋分後在統法四分之三已上者")
        return rules.THREE_QUARTERS
    dawn, at_equinox = daylight_parts(system, day).dawn, daylight_parts(system, spring).dawn
    if step is not UNTRACED:
        step("晨分", dawn, TIME, "若春分後定朔晨昏", link(daylight_parts, day=day), detail="on the day")
        step(
            "晨分", at_equinox, TIME, "差如春分之日者", link(daylight_parts, day=spring), detail="at the spring equinox"
        )
    third = step("所得", rules.earlier_than_equinox(at_equinox, dawn) / 3, units.number, "三約之")
    return step("進朔限", _winter_limit(system) - third, TIME, "用減四分之三") / DAY


@procedure("guantian.4.21")
def civil_month(system: Guantian, year: Year = 1094, lunation: Lunation = 6, step: Steps = UNTRACED) -> MonthName:
    """The length and number of a lunation's month, and whether it is a leap month.

    月大小及閏月, guantian.4.21.
    """
    first, following = first_day(system, year, lunation).jdn, first_day(system, year, lunation + 1).jdn
    step("朔日", first, rules.stem, "若定朔干名", first_day, detail="this month")
    step(
        "朔日",
        following,
        rules.stem,
        "與後朔干名",
        month_link(system, first_day, year, lunation + 1),
        detail="next month",
    )
    step.result("月大小", following - first, rules.month_size, "同者月大，不同者月小")
    clauses = "其月內無中氣者", "其月內無中氣者為閏月"
    return rules.named_by_mid_term(year, lunation, (first, following), partial(_term, system, year), clauses, step)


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
    could_be_held = start.rule == rules.ADVANCED and bare(new_moon.fraction) < rules.TOO_LATE_FOR_ECLIPSE
    if contact := first_contact(system, year, lunation, NEW) if could_be_held else None:
        sunset = daylight_parts(system, new_moon.jdn).sunset
        step("初虧", contact, units.moment, "或當交虧初", link(contacts, year=year, lunation=lunation, phase=NEW))
        step("日入分", sunset, TIME, "在日入已前者", link(daylight_parts, day=new_moon.jdn))
    elif step is UNTRACED:
        return start
    clause = "進一日" if bare(limit) == rules.THREE_QUARTERS else "定朔小餘在此數已上者，亦進一日"
    is_advanced = new_moon.fraction * DAY >= limit * DAY
    if contact and (begins := rules.parts_from_midnight(contact, new_moon.jdn, DAY)) < sunset:
        start = Start(new_moon.jdn, new_moon, (sunset - begins) / DAY, rules.HELD)
        is_advanced, clause = False, "其朔不進"
    step.result("進朔", is_advanced, units.yes_no, clause)
    step.result("朔日", start.jdn, units.day, clause)
    return start


@procedure("guantian.4.23")
def entered_phase(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Phase = FULL, step: Steps = UNTRACED
) -> int:
    """The day under which the almanac enters a quarter or full moon: the day before, if it comes before sunrise.

    退弦望, guantian.4.23.
    """
    if bare(phase) == NEW:
        step.remark(Message("A new moon is never antedated by this rule. It is entered on the first day of its month."))
        first = step(
            "朔日", first_day(system, year, lunation).jdn, units.day, "弦、望", first_day, detail="of the month"
        )
        return step.result("朔日", first, units.day, "弦、望")
    true = step(PHASES[phase], true_phase(system, year, lunation, phase), units.moment, "弦、望定小餘", true_phase)
    remainder = step("小餘", true.fraction * DAY, TIME, "弦、望定小餘")
    sunrise = daylight_parts(system, true.jdn).sunrise
    step("日出分", sunrise, TIME, "不滿日出分者", link(daylight_parts, day=true.jdn))
    is_early, clause = remainder < sunrise, "不滿日出分者，退一日"
    if bare(phase) == FULL and not is_early and (contact := first_contact(system, year, lunation, FULL)):
        step("初虧", contact, units.moment, "望若有交，虧初在日出分已前者", contacts)
        is_early, clause = rules.parts_from_midnight(contact, true.jdn, DAY) < sunrise, "其定望小餘雖滿日出分，亦退一日"
    step.result("退日", is_early, units.yes_no, clause)
    return step.result("注曆", true.jdn - is_early, units.day, clause)


_remembered = lru_cache(maxsize=512)(advanced_new_moon)


def _advanced(system: Guantian, year: int, lunation: int) -> Start:
    """Neighbouring months and years ask for the same new moons, so each is worked once, under its own year."""
    return _remembered(system, *own_year(system, year, lunation))


@procedure("guantian.4.24")
def first_day(system: Guantian, year: Year = 1097, lunation: Lunation = 2, step: Steps = UNTRACED) -> Start:
    """The first day of a month, once runs of four long or three short months have been broken.

    三大二小, guantian.4.24.
    """
    postponed = partial(_advanced, system, year)
    step("朔日", postponed(lunation).jdn, units.day, "當察加時早晚", advanced_new_moon, detail="after postponing")
    if step is not UNTRACED:
        source = partial(month_link, system, advanced_new_moon, year)
        rules.bring_runs(
            lunation,
            postponed,
            lambda day: advancing_limit(system, day) * DAY,
            (source, source),
            TIME,
            "當察加時早晚",
            step,
        )
    clauses = "則有四大三小", "隨其所近而進退之"
    start = rules.with_runs_broken(lunation, postponed, partial(advancing_limit, system), clauses, step)
    step.result("朔日", start.jdn, units.day, "使不過三大二小")
    return start
