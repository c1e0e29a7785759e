"""Chapter 5, 步月離: from the true phases to the days that the almanac prints."""

from fractions import Fraction
from functools import lru_cache, partial

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.messages import Message
from tuibu.core.months import MonthName
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.daming.calendar import mean_term, solstice_year
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.eclipses import first_contact, lunar_contacts, solar_contacts
from tuibu.daming.moon import month_link, own_year, true_phase
from tuibu.daming.shadow import TIME, daylight_parts
from tuibu.daming.system import Daming
from tuibu.shared import moon_months as rules
from tuibu.shared.moon_months import Start

FOR_FULL_MOON = Message("Postponed a day, so that the full moon does not fall on the 17th (十七日望).")
_BEFORE_SEVENTEENTH = Message("The full moon of this month comes before the 17th, so nothing is moved.")
# New moon to full is under 15.65 days, so only a new moon after noon can put the full moon past sunrise on the 17th.
NOON = Fraction(1, 2)


def _term(system: Daming, year: int, term: int) -> tuple[Moment, Link]:
    """A mean term, counted from a year's opening solstice, and where it is worked out."""
    return mean_term(system, year, term), link(mean_term, year=year + term // 24, term=term % 24)


def _equinox(system: Daming, year: int, term: int, step: Steps) -> int:
    moment = mean_term(system, year, term)
    if step is not UNTRACED:
        step(TERMS[term], moment, units.moment, f"{TERMS[term]}後", link(mean_term, year=year, term=term))
    return moment.jdn


def advancing_limit(system: Daming, day: int, step: Steps = UNTRACED) -> Fraction:
    """The part of a day from which its new moon is postponed."""
    year = solstice_year(system, day)
    spring = _equinox(system, year, 6, step)
    if day < spring or day >= _equinox(system, year, 18, step):
        if step is not UNTRACED:
            step("進朔限", system.shadow.three_quarter_day, TIME, "秋分後，在日法四分之三以上者")
        return rules.THREE_QUARTERS
    sunrise, at_equinox = daylight_parts(system, day).sunrise, daylight_parts(system, spring).sunrise
    if step is not UNTRACED:
        step("日出分", sunrise, TIME, "春分後，定朔日出分", link(daylight_parts, day=day), detail="on the day")
        step(
            "日出分", at_equinox, TIME, "與春分日出分", link(daylight_parts, day=spring), detail="at the spring equinox"
        )
    third = step("所得", rules.earlier_than_equinox(at_equinox, sunrise) / 3, units.number, "相減之餘，三約之")
    return step("進朔限", system.shadow.three_quarter_day - third, TIME, "用減四分之三") / DAY


@procedure("daming.5.20")
def civil_month(system: Daming, year: Year = 1183, lunation: Lunation = 13, step: Steps = UNTRACED) -> MonthName:
    """The length and number of a lunation's month, and whether it is a leap month.

    月大小及閏月, daming.5.20.
    """
    first, following = first_day(system, year, lunation).jdn, first_day(system, year, lunation + 1).jdn
    step("朔日", first, rules.stem, "定朔前干名", first_day, detail="this month")
    step(
        "朔日",
        following,
        rules.stem,
        "與後干名",
        month_link(system, first_day, year, lunation + 1),
        detail="next month",
    )
    step.result("月大小", following - first, rules.month_size, "同者，其月大；不同者，其月小")
    clauses = "月內無中氣者", "月內無中氣者為閏"
    return rules.named_by_mid_term(year, lunation, (first, following), partial(_term, system, year), clauses, step)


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
    could_be_held = start.rule == rules.ADVANCED and bare(new_moon.fraction) < rules.TOO_LATE_FOR_ECLIPSE
    if contact := first_contact(system, year, lunation, NEW) if could_be_held else None:
        sunset = daylight_parts(system, new_moon.jdn).sunset
        step("初虧", contact, units.moment, "或有交，虧初", solar_contacts)
        step("日入分", sunset, TIME, "在日入前者", link(daylight_parts, day=new_moon.jdn))
    elif step is UNTRACED:
        return start
    clause = "進一日" if bare(limit) == rules.THREE_QUARTERS else "定朔小餘及此數以上者，亦進一日"
    is_advanced = new_moon.fraction * DAY >= limit * DAY
    if contact and (begins := rules.parts_from_midnight(contact, new_moon.jdn, DAY)) < sunset:
        start = Start(new_moon.jdn, new_moon, (sunset - begins) / DAY, rules.HELD)
        is_advanced, clause = False, "不進之"
    step.result("進朔", is_advanced, units.yes_no, clause)
    step.result("朔日", start.jdn, units.day, clause)
    return start


def _backdated(system: Daming, year: int, lunation: int, phase: int, step: Steps = UNTRACED) -> int:
    """The day of a quarter or full moon by sunrise and eclipses alone."""
    true = step(PHASES[phase], true_phase(system, year, lunation, phase), units.moment, "定弦、望小餘", true_phase)
    remainder = step("小餘", true.fraction * DAY, TIME, "定弦、望小餘")
    sunrise = daylight_parts(system, true.jdn).sunrise
    step("日出分", sunrise, TIME, "在日出分以下者", link(daylight_parts, day=true.jdn))
    is_early, clause = remainder <= sunrise, "在日出分以下者，退一日"
    if bare(phase) == FULL and not is_early and (contact := first_contact(system, year, lunation, FULL)):
        step("初虧", contact, units.moment, "望或有交，虧初在日出前者", lunar_contacts)
        is_early, clause = rules.parts_from_midnight(contact, true.jdn, DAY) < sunrise, "小餘雖在日出後，亦退之"
    step.result("退日", is_early, units.yes_no, clause)
    return true.jdn - is_early


@procedure("daming.5.22")
def entered_phase(
    system: Daming, year: Year = 1182, lunation: Lunation = 8, phase: Phase = FULL, step: Steps = UNTRACED
) -> int:
    """The day under which the almanac enters a quarter or full moon: the day before, if it comes before sunrise.

    退弦望, daming.5.22.
    """
    if bare(phase) == NEW:
        step.remark(Message("A new moon is never antedated by this rule. It is entered on the first day of its month."))
        first = step(
            "朔日", first_day(system, year, lunation).jdn, units.day, "定弦、望", first_day, detail="of the month"
        )
        return step.result("朔日", first, units.day, "定弦、望")
    day = _backdated(system, year, lunation, phase, step)
    if bare(phase) == FULL and day - (first := _kept_off_seventeenth(system, year, lunation).jdn) == 16:
        step("朔日", first, units.day, "退一日", seventeenth_day, detail="of the month")
        step.remark(Message("The full moon would fall on the 17th, and the next rule antedates it by a day."))
        day -= 1
    return step.result("注曆", day, units.day, "退一日")


def _is_on_seventeenth(system: Daming, year: int, lunation: int, first: int, step: Steps) -> bool:
    """Whether a month's full moon falls on its 17th day, and is not antedated by sunrise or an eclipse."""
    full, at_full = true_phase(system, year, lunation, FULL), {"year": year, "lunation": lunation, "phase": FULL}
    step("望", full, units.moment, "如十七日望者", link(true_phase, **at_full))
    if full.jdn - first < 16:
        return False
    if is_put_back := bare(_backdated(system, year, lunation, FULL)) < bare(full.jdn):
        step("退日", is_put_back, units.yes_no, "如十七日望者", link(entered_phase, **at_full))
    return not is_put_back


@procedure("daming.5.23")
def seventeenth_day(system: Daming, year: Year = 1191, lunation: Lunation = 5, step: Steps = UNTRACED) -> Start:
    """The month's first day, once the new or the full moon has been moved to keep the full moon off the 17th.

    十七日望, daming.5.23.
    """
    start = advanced_new_moon(system, year, lunation)
    step("朔日", start.jdn, units.day, "如十七日望者", advanced_new_moon, detail="after postponing")
    new_moon = start.new_moon
    could_be = bare(start.jdn) == bare(new_moon.jdn) and bare(new_moon.fraction) > NOON
    # A reader is shown the full moon even where it cannot reach the 17th.
    is_late = (could_be or step is not UNTRACED) and _is_on_seventeenth(system, year, lunation, start.jdn, step)
    if not (could_be and is_late):
        step.remark(_BEFORE_SEVENTEENTH)
        step.result("朔日", start.jdn, units.day, "如十七日望者")
        return start
    clause = "又視定朔小餘在四分之三以下之數"
    remainder = step("小餘", new_moon.fraction * DAY, TIME, clause, advanced_new_moon, detail="new moon")
    limit = step("進朔限", advancing_limit(system, new_moon.jdn) * DAY, TIME, clause, advanced_new_moon)
    short = step("距進退限", limit - remainder, PARTS.parts, clause, detail="new moon, short of its limit")
    full, clause = true_phase(system, year, lunation, FULL), "與定望小餘在日出分以上之數相較之"
    sunrise = step("日出分", daylight_parts(system, full.jdn).sunrise, TIME, clause, link(daylight_parts, day=full.jdn))
    over = step("距進退限", full.fraction * DAY - sunrise, PARTS.parts, clause, detail="full moon, past sunrise")
    advances = short < over and start.rule != rules.HELD and system.moon.advances_for_full_moon
    clause = "朔少望多者，望不退，而朔猶進之" if advances else "望少朔多者，朔不進，而望猶退之"
    if advances:
        start = Start(start.jdn + 1, new_moon, min(bare(short), bare(over - short)) / DAY, FOR_FULL_MOON)
    step.result("朔日", start.jdn, units.day, clause)
    step.result("注曆", full.jdn - (not advances), units.day, clause, detail="full moon")
    return start


_remembered = lru_cache(maxsize=512)(seventeenth_day)


def _kept_off_seventeenth(system: Daming, year: int, lunation: int) -> Start:
    """Neighbouring months and years ask for the same new moons, so each is worked once, under its own year."""
    return _remembered(system, *own_year(system, year, lunation))


@procedure("daming.5.24")
def first_day(system: Daming, year: Year = 1248, lunation: Lunation = 9, step: Steps = UNTRACED) -> Start:
    """The first day of a month, once runs of four long or three short months have been broken.

    三大二小, daming.5.24.
    """
    postponed = partial(_kept_off_seventeenth, system, year)
    step("朔日", postponed(lunation).jdn, units.day, "當察其時早晚", seventeenth_day, detail="after postponing")
    if step is not UNTRACED:
        of_day, of_limit = (partial(month_link, system, each, year) for each in (seventeenth_day, advanced_new_moon))
        rules.bring_runs(
            lunation,
            postponed,
            lambda day: advancing_limit(system, day) * DAY,
            (of_day, of_limit),
            TIME,
            "當察其時早晚",
            step,
        )
    clauses = "或有四大三小", "隨所近而進退之"
    start = rules.with_runs_broken(lunation, postponed, partial(advancing_limit, system), clauses, step)
    step.result("朔日", start.jdn, units.day, "使不過三大二小")
    return start
