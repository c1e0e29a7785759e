"""Chapter 5, 步月離: from the true phases to the days that the almanac prints."""

from fractions import Fraction
from functools import lru_cache, partial

from tuibu.core import units
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.messages import Message
from tuibu.core.months import MonthName, name_month
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import intercalary_remainder, mean_term, solstice_year
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.eclipses import first_contact
from tuibu.daming.moon import true_phase
from tuibu.daming.shadow import TIME, daylight_parts
from tuibu.daming.system import Daming
from tuibu.shared import moon_months as rules
from tuibu.shared.moon_months import Start

FOR_FULL_MOON = Message("Advanced a day, so that the full moon does not fall on the 17th (十七日望).")
_BEFORE_SEVENTEENTH = Message("The full moon of this month comes before the 17th, so nothing is moved.")
# New moon to full is under 15.65 days, so only a new moon after noon can put the full moon past sunrise on the 17th.
NOON = Fraction(1, 2)


def advancing_limit(system: Daming, day: int, step: Steps = UNTRACED) -> Fraction:
    """The part of a day from which its new moon is advanced."""
    year = solstice_year(system, day)
    spring = mean_term(system, year, 6).jdn
    if not spring <= day < mean_term(system, year, 18).jdn:
        step("進朔限", system.shadow.three_quarter_day, TIME, "秋分後，在日法四分之三以上者")
        return rules.THREE_QUARTERS
    sunrise, at_equinox = daylight_parts(system, day).sunrise, daylight_parts(system, spring).sunrise
    step("日出分", sunrise, TIME, "春分後，定朔日出分", link(daylight_parts, day=day), detail="on the day")
    step("日出分", at_equinox, TIME, "與春分日出分", link(daylight_parts, day=spring), detail="at the spring equinox")
    third = step("所得", rules.earlier_than_equinox(at_equinox, sunrise) / 3, units.number, "相減之餘，三約之")
    return step("進朔限", system.shadow.three_quarter_day - third, TIME, "用減四分之三") / DAY


@procedure("daming.5.20")
def civil_month(system: Daming, year: Year = 1183, lunation: Lunation = 13, step: Steps = UNTRACED) -> MonthName:
    """The length and number of a lunation's month, and whether it is a leap month.

    月大小及閏月, daming.5.20.
    """
    first, following = first_day(system, year, lunation).jdn, first_day(system, year, lunation + 1).jdn
    step("朔日", first, rules.stem, "定朔前干名", first_day, detail="this month")
    step("朔日", following, rules.stem, "與後干名", detail="next month")
    step.result("月大小", following - first, rules.month_size, "同者，其月大；不同者，其月小")
    name = name_month(year, lunation, range(first, following), lambda mid: mean_term(system, year, 2 * mid).jdn)
    for term in (name.term, name.term + 2) if name.leap else (name.term,):
        source = link(mean_term, year=year + term // 24, term=term % 24)
        step("中氣", mean_term(system, year, term).jdn, units.day, "月內無中氣者", source, detail=TERMS[term % 24])
    return step.result("月", name, rules.named_month, "月內無中氣者為閏")


@procedure("daming.5.21")
def advanced_new_moon(system: Daming, year: Year = 1182, lunation: Lunation = 3, step: Steps = UNTRACED) -> Start:
    """The day under which the almanac enters a new moon: the next one, if it comes late in the evening.

    進朔, daming.5.21.
    """
    new_moon = true_phase(system, year, lunation, NEW)
    if step is not UNTRACED:
        source = link(true_phase, year=year, lunation=lunation, phase=NEW)
        step("定朔", new_moon, units.moment, "視定朔小餘", source)
        step("小餘", new_moon.fraction * DAY, TIME, "視定朔小餘")
    limit = advancing_limit(system, new_moon.jdn, step)
    start = rules.start_by_limit(new_moon, limit)
    clause = "進一日" if limit == rules.THREE_QUARTERS else "定朔小餘及此數以上者，亦進一日"
    could_be_held = limit <= new_moon.fraction < rules.TOO_LATE_FOR_ECLIPSE
    if could_be_held and (contact := first_contact(system, year, lunation, NEW)):
        sunset = daylight_parts(system, new_moon.jdn).sunset
        step("初虧", contact, units.moment, "或有交，虧初")
        step("日入分", sunset, TIME, "在日入前者", link(daylight_parts, day=new_moon.jdn))
        if (spare := new_moon.jdn + sunset / DAY - contact.days) > 0:
            start, clause = Start(new_moon.jdn, new_moon, spare, rules.HELD), "不進之"
    step.result("進朔", start.jdn > new_moon.jdn, units.yes_no, clause)
    step.result("朔日", start.jdn, units.day, clause)
    return start


def _backdated(system: Daming, year: int, lunation: int, phase: int, step: Steps = UNTRACED) -> int:
    """The day of a quarter or full moon by sunrise and eclipses alone."""
    true = step(PHASES[phase], true_phase(system, year, lunation, phase), units.moment, "定弦、望小餘", true_phase)
    remainder = step("小餘", true.fraction * DAY, TIME, "定弦、望小餘")
    sunrise = daylight_parts(system, true.jdn).sunrise
    step("日出分", sunrise, TIME, "在日出分以下者", link(daylight_parts, day=true.jdn))
    is_early, clause = remainder <= sunrise, "在日出分以下者，退一日"
    if phase == FULL and not is_early and (contact := first_contact(system, year, lunation, FULL)):
        step("初虧", contact, units.moment, "望或有交，虧初在日出前者")
        is_early, clause = contact.days < true.jdn + sunrise / DAY, "小餘雖在日出後，亦退之"
    step.result("退日", is_early, units.yes_no, clause)
    return true.jdn - is_early


@procedure("daming.5.22")
def entered_phase(
    system: Daming, year: Year = 1182, lunation: Lunation = 8, phase: Phase = FULL, step: Steps = UNTRACED
) -> int:
    """The day under which the almanac enters a quarter or full moon: the day before, if it comes before sunrise.

    退弦望, daming.5.22.
    """
    if phase == NEW:
        step.remark(Message("A new moon is never put back by this rule. It is entered on the first day of its month."))
        return step.result("朔日", first_day(system, year, lunation).jdn, units.day, "定弦、望")
    day = _backdated(system, year, lunation, phase, step)
    if phase == FULL and day - _kept_off_seventeenth(system, year, lunation).jdn == 16:
        step.remark(Message("The full moon would fall on the 17th, and the next rule puts it back a day."))
        day -= 1
    return step.result("注曆", day, units.day, "退一日")


@procedure("daming.5.23")
def seventeenth_day(system: Daming, year: Year = 1191, lunation: Lunation = 5, step: Steps = UNTRACED) -> Start:
    """The month's first day, once the new or the full moon has been moved to keep the full moon off the 17th.

    十七日望, daming.5.23.
    """
    start = advanced_new_moon(system, year, lunation)
    step("朔日", start.jdn, units.day, "如十七日望者", advanced_new_moon, detail="after advancing")
    new_moon = start.new_moon
    could_be = start.jdn == new_moon.jdn and new_moon.fraction > NOON
    full = true_phase(system, year, lunation, FULL) if could_be else None
    if full is None or full.jdn - start.jdn < 16 or _backdated(system, year, lunation, FULL) < full.jdn:
        step.remark(_BEFORE_SEVENTEENTH)
        step.result("朔日", start.jdn, units.day, "如十七日望者")
        return start
    step("望", full, units.moment, "如十七日望者", link(true_phase, year=year, lunation=lunation, phase=FULL))
    short = (advancing_limit(system, new_moon.jdn) - new_moon.fraction) * DAY
    step("距進退限", short, PARTS.parts, "又視定朔小餘在四分之三以下之數", detail="new moon, short of its limit")
    over = full.fraction * DAY - daylight_parts(system, full.jdn).sunrise
    step("距進退限", over, PARTS.parts, "與定望小餘在日出分以上之數相較之", detail="full moon, past sunrise")
    advances = short < over and start.rule != rules.HELD and system.moon.advances_for_full_moon
    clause = "朔少望多者，望不退，而朔猶進之" if advances else "望少朔多者，朔不進，而望猶退之"
    if advances:
        start = Start(start.jdn + 1, new_moon, min(short, over - short) / DAY, FOR_FULL_MOON)
    step.result("朔日", start.jdn, units.day, clause)
    step.result("注曆", full.jdn - (not advances), units.day, clause, detail="full moon")
    return start


_remembered = lru_cache(maxsize=512)(seventeenth_day)


def _kept_off_seventeenth(system: Daming, year: int, lunation: int) -> Start:
    """Neighbouring months and years ask for the same new moons, so each is worked once, under its own year."""
    calendar, remainder = system.calendar, intercalary_remainder(system, year)
    own = rules.under_own_year(year, lunation, remainder, calendar.month_dividend, calendar.year_dividend)
    return _remembered(system, *own)


@procedure("daming.5.24")
def first_day(system: Daming, year: Year = 1248, lunation: Lunation = 9, step: Steps = UNTRACED) -> Start:
    """The first day of a month, once runs of four long or three short months have been broken.

    三大二小, daming.5.24.
    """
    advanced = partial(_kept_off_seventeenth, system, year)
    step("朔日", advanced(lunation).jdn, units.day, "當察其時早晚", seventeenth_day, detail="after advancing")
    clauses = "或有四大三小", "隨所近而進退之"
    start = rules.with_runs_broken(lunation, advanced, partial(advancing_limit, system), clauses, step)
    step.result("朔日", start.jdn, units.day, "使不過三大二小")
    return start
