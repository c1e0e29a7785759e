"""Chapter 5, 步月離: the Sun and the Moon on the ecliptic at the true phases, and the Moon at each midnight."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import proportion, quotient, truncate
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.names import FULL, NEW, PHASES, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import mean_phase, winter_solstice
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.constants.moon import MOON_PARTS
from tuibu.daming.moon import (
    accumulated_motion,
    bring_phase,
    lunar_anomaly,
    midnight_anomaly,
    month_link,
    noon_anomaly,
    true_motion,
    true_phase,
)
from tuibu.daming.shadow import TIME
from tuibu.daming.sun import MYRIAD, cycle_entry, daily_inequality, row_at
from tuibu.daming.sun_lodges import ecliptic_place, ecliptic_widths, solstice_on_ecliptic
from tuibu.daming.sun_places import midnight_place
from tuibu.daming.system import Daming
from tuibu.shared.moon import hundredths
from tuibu.shared.moon_roads import DIFFERENCE
from tuibu.shared.moon_stages import Stage, day_row
from tuibu.shared.retold import borrowed
from tuibu.shared.sun import INEQUALITY


class Accumulation(NamedTuple):
    """中積: the mean Sun's du, one for each day, from the solstice that opens `year`."""

    year: int
    du: Fraction


class DailyAnomaly(NamedTuple):
    """The Moon's anomaly, in parts, at the midnight that begins a day and at its noon."""

    midnight: Fraction
    noon: Fraction


def since_solstice(system: Daming, year: int, moment: Moment) -> tuple[int, Fraction]:
    """The year whose opening solstice is the last before a moment, and the parts since then."""
    years, parts = divmod((moment.days - winter_solstice(system, year).days) * DAY, system.calendar.year_dividend)
    return year + years, parts


def motion_on(system: Daming, day: int) -> int:
    """轉定分: a day's true motion, from the row of the table in which its noon falls."""
    return true_motion(system, noon_anomaly(system, day))


@procedure("daming.5.25")
def true_accumulation(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Accumulation:
    """The mean Sun's du from the winter solstice at the moment of a true phase.

    求定朔弦望中積, daming.5.25.
    """
    clause, interval = "置定朔、弦、望大小餘與經朔、弦、望大小餘相減之餘", system.calendar.term_interval
    true, mean = bring_phase(system, year, lunation, phase, clause, step), mean_phase(system, year, lunation, phase)
    step(PHASES[phase], mean, units.moment, clause, mean_phase, detail="mean")
    gap = step("所得", (true.days - mean.days) * DAY, PARTS.days, clause, detail="true less mean")
    entry, clause = cycle_entry(system, year, lunation, phase), "以加減經朔、弦、望入氣日餘"
    step("入氣", entry.into_term, PARTS.days, clause, cycle_entry, detail=f"mean phase, in {TERMS[entry.term]}")
    terms, into_term = divmod(entry.into_term + gap, interval)
    term = bare(entry.term + terms) % 24
    step("入氣", into_term, PARTS.days, "即為定朔、弦、望入氣", detail=f"true phase, in {TERMS[term]}")
    start = step("中積", term * interval, PARTS.days, "以加其氣中積", detail=TERMS[term])
    du = step.result("中積", truncate((start + into_term) / DAY, 4), units.du, "即為定朔、弦、望中積")
    own_year, _ = since_solstice(system, year, true)
    return Accumulation(own_year, du)


def sun_from_midnight(system: Daming, year: int, moment: Moment, step: Steps = UNTRACED) -> LodgePlace:
    """The second way of daming.5.26: the Sun carried on from the midnight before."""
    day, detail = moment.jdn, "second way"
    part = step("約分", truncate(moment.fraction, 4), units.days, "又置定朔、弦、望約餘，副置之", detail=detail)
    rate, source = daily_inequality(system, day).inequality_change, link(daily_inequality, day=day)
    listed = step("損益率", rate * MYRIAD, units.number, "以乘其日盈縮之損益率", source, detail="in 1/10,000 du")
    rate = step("損益率", listed / MYRIAD, DIFFERENCE, "以乘其日盈縮之損益率", detail=detail)
    covered = step("所得", part * (1 + rate), units.du, "應益者盈加縮減，應損者盈減縮加其副", detail=detail)
    midnight = step(
        "夜半日度", midnight_place(system, day), units.place, "以加其日夜半日度", link(midnight_place, day=day)
    )
    place = count_off(ecliptic_widths(system, year), midnight, covered)
    return step.result("加時日度", place, units.place, "各得其日加時日躔黃道宿次", detail=detail)


@procedure("daming.5.26")
def sun_at_phase(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Sun's place on the ecliptic at the moment of a true phase.

    求定朔弦望加時日度, daming.5.26.
    """
    own_year, mean = true_accumulation(system, year, lunation, phase)
    step("中積", mean, units.du, "置定朔、弦、望約餘", true_accumulation, detail="to enter the table")
    row, remainder = row_at(system, mean * DAY)
    part = step("約分", truncate(quotient(remainder, DAY), 4), units.days, "置定朔、弦、望約餘")
    step("損益率", row.inequality_change, DIFFERENCE, "以所入氣日損益率乘")
    inequality = step("盈縮積", row.inequality + part * row.inequality_change, INEQUALITY, "以損益其下盈縮積")
    step("中積", mean, units.du, "乃盈加縮減定朔弦望中積", true_accumulation)
    source = link(solstice_on_ecliptic, year=own_year)
    step("冬至", solstice_on_ecliptic(system, own_year), units.place, "又以冬至加時日躔黃道宿度加之", source)
    place = ecliptic_place(system, own_year, mean + inequality)
    step.result("加時日度", place, units.place, "依宿次去之，即得定朔、弦、望加時日所在度及分秒")
    if step is not UNTRACED:
        sun_from_midnight(system, year, bring_phase(system, year, lunation, phase, "又置定朔、弦、望約餘", step), step)
    return place


@procedure("daming.5.27")
def moon_at_phase(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Moon's place on the ecliptic at the moment of a true phase.

    求定朔弦望加時月度, daming.5.27.
    """
    sun = step("加時日度", sun_at_phase(system, year, lunation, phase), units.place, "加時黃道日度", sun_at_phase)
    elongation, clause = system.moon.elongations[phase], "即為定朔加時黃道月度"
    if phase != NEW:
        step("弦望度", elongation, units.du, "弦、望各以弦、望度加定弦、望加時黃道日度")
        clause = "依宿次去之，即得定朔、弦、望加時黃道月度及分秒"
    return step.result("加時月度", count_off(ecliptic_widths(system, year), sun, elongation), units.place, clause)


@procedure("daming.5.28")
def daily_anomalies(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, step: Steps = UNTRACED
) -> dict[int, DailyAnomaly]:
    """The Moon's anomaly at midnight and noon on each day from one true new moon to the next.

    求夜半午中入轉, daming.5.28.
    """
    cycle, mean, unit = system.moon.anomalistic_month, mean_phase(system, year, lunation, NEW), MOON_PARTS.days
    source = link(lunar_anomaly, year=year, lunation=lunation, phase=NEW)
    anomaly = step("入轉", lunar_anomaly(system, year, lunation, NEW), unit, "置經朔入轉", source)
    step("經朔", mean, units.moment, "以經朔小餘減之", link(mean_phase, year=year, lunation=lunation, phase=NEW))
    remainder = step("小餘", mean.fraction * DAY, TIME, "以經朔小餘減之")
    midnight = step("夜半入轉", (anomaly - remainder) % cycle, unit, "為經朔夜半入轉", detail="mean new moon")
    noon = step("午中入轉", (anomaly + DAY // 2 - remainder) % cycle, unit, "為經朔午中入轉", detail="mean new moon")
    clause = "若定朔大餘有進退者，亦加減轉日"
    first = bring_phase(system, year, lunation, NEW, clause, step).jdn
    added = step("進退", first - mean.jdn, units.days, clause) * DAY
    anomalies, clause = {}, "每日累加一日，滿終日及餘秒去命如前，各得每日夜半、午中入轉"
    for day in range(first, true_phase(system, year, lunation + 1, NEW).jdn):
        midnight = step.result("夜半入轉", (midnight + added) % cycle, unit, clause, day_row(day))
        noon = step.result("午中入轉", (noon + added) % cycle, unit, clause, day_row(day))
        anomalies[day], added = DailyAnomaly(midnight, noon), DAY
    return anomalies


def _daily_anomaly(system: Daming) -> tuple[str, Callable[[Daming, int], Fraction]]:
    """其日入轉 in daming.5.29: the name of the anomaly that picks a day's row, and how to find it."""
    return ("夜半入轉", midnight_anomaly) if system.moon.rows_by_midnight else ("午中入轉", noon_anomaly)


def _midnight_before(
    system: Daming, year: int, lunation: int, phase: int, step: Steps = UNTRACED
) -> tuple[int, LodgePlace]:
    """The day of a true phase, and the Moon at the midnight that begins it."""
    day, part = bring_phase(system, year, lunation, phase, "置其日", step)
    source = month_link(system, daily_anomalies, year, lunation)
    name, anomaly_on = _daily_anomaly(system)
    anomaly = step(name, anomaly_on(system, day), MOON_PARTS.days, "置其日入轉算外", source)
    motion = step("轉定分", true_motion(system, anomaly), hundredths, "置其日入轉算外轉定分")
    remainder = step("小餘", part * DAY, TIME, "以定朔、弦、望小餘乘之", true_phase, detail=PHASES[phase])
    covered = step("加時轉分", proportion(motion, remainder, DAY), hundredths, "如日法而一，為加時轉分")
    moon, source = (
        moon_at_phase(system, year, lunation, phase),
        month_link(system, moon_at_phase, year, lunation, phase=phase),
    )
    step("加時月度", moon, units.place, "減定朔、弦、望加時月度", source)
    place = count_off(ecliptic_widths(system, year), moon, -covered / 100)
    return day, step("夜半月度", place, units.place, "為夜半月度", detail="this phase")


@procedure("daming.5.29")
def midnight_moons(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> dict[int, LodgePlace]:
    """The Moon on the ecliptic at each midnight, from the day of a true phase to the day of the next.

    求加時及夜半月度, daming.5.29.
    """
    widths = ecliptic_widths(system, year)
    first, start = _midnight_before(system, year, lunation, phase, step)
    (months, following), clause = divmod(bare(phase) + 1, 4), "置所求前後夜半相距月度"
    name, anomaly_on = _daily_anomaly(system)
    again = borrowed(step, clause, "next phase", (PHASES[following], name, "加時轉分", "加時月度"))
    last, end = _midnight_before(system, year, lunation + months, following, again)
    step("夜半月度", end, units.place, clause, detail="next phase")
    distance = step("相距月度", distance_between(widths, start, end), units.du, "置所求前後夜半相距月度為行度")
    days = range(first, last)
    stage = Stage(days, start, distance, tuple(true_motion(system, anomaly_on(system, day)) for day in days))
    if step is not UNTRACED:
        total = step("轉積度", accumulated_motion(system, days, anomaly_on), units.du, "計其相距入轉積度")
        step("日差", (distance - total) / (last - first), DIFFERENCE, "與行度相減，餘以相距日數除為日差")
    places = stage.places(widths)
    for day, place in places.items():
        step.result("夜半月度", place, units.place, "以所得轉定分累加之，即得每日夜半月度", day_row(day))
    return places


@procedure("daming.5.42")
def moon_for_roads(
    system: Daming, year: Year = 1187, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Moon's place on the ecliptic at a true phase, as the rules for the nine roads restate it.

    求定朔弦望加時月所在度, daming.5.42.
    """
    sun = sun_at_phase(system, year, lunation, phase)
    step("加時日度", sun, units.place, "置定朔加時日躔黃道宿次" if phase == NEW else "加時日躔黃道宿度", sun_at_phase)
    clause = "與太陽同度，是為加時月離宿次"
    if phase != NEW:
        step("弦望度", system.moon.elongations[phase], units.du, "各以弦、望度及分秒")
        clause = "滿宿次去之，命如前，各得定朔、弦、望加時月所在黃道宿度及分秒"
    return step.result("加時月度", moon_at_phase(system, year, lunation, phase), units.place, clause)
