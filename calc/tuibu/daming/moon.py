"""Chapter 5, 步月離: the Moon's anomaly, its time correction, and the true phases.

The chapter goes on in moon_months, moon_places, moon_daily and moon_roads.
"""

from collections.abc import Callable
from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import Exact, quotient
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.daming.calendar import first_mean_new_moon, intercalary_remainder, mean_phase, new_moon_parts
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.constants.moon import MOON_PARTS
from tuibu.daming.sun import CORRECTION, solar_correction
from tuibu.daming.system import Daming
from tuibu.shared.eclipses import plain_parts
from tuibu.shared.moon import Lookup, look_up, table_day
from tuibu.shared.moon_months import is_offered, under_own_year
from tuibu.shared.moon_steps import sum_of_rows
from tuibu.shared.sun import signed

RATE = signed(plain_parts, "益", "損")


def own_year(system: Daming, year: int, lunation: int) -> tuple[int, int]:
    """The one year and count for a lunation that neighbouring years also reach."""
    calendar, remainder = system.calendar, intercalary_remainder(system, year)
    return under_own_year(year, lunation, remainder, calendar.month_dividend, calendar.year_dividend)


def month_link(system: Daming, function: Callable[..., object], year: int, lunation: int, **inputs: object) -> Link:
    """A link for a neighbouring lunation, which may lie outside the counts that this year takes."""
    if not is_offered(lunation):
        year, lunation = own_year(system, year, lunation)
    return link(function, year=year, lunation=lunation, **inputs)


def anomaly_at(system: Daming, moment: Moment) -> Fraction:
    """入轉: the parts from perigee to any moment."""
    return (moment.days - system.calendar.epoch_jdn) * DAY % system.moon.anomalistic_parts


def true_motion(system: Daming, anomaly: Exact) -> int:
    """轉定分: the Moon's motion, in hundredths of a du, on the day of the table that holds an anomaly."""
    return system.moon.true_motions[anomaly // DAY]


def lunar_inequality(system: Daming, anomaly: Exact) -> Fraction:
    """遲疾度: the du by which the Moon is ahead of its mean place (疾) or, if negative, behind it (遲)."""
    moon = system.moon
    row, remainder = divmod(anomaly, DAY)
    start, end = moon.inequalities[row], moon.inequalities[(row + 1) % 28]
    span = min(Fraction(DAY), moon.anomalistic_month - row * DAY)
    return (start + (end - start) * quotient(remainder, span)) / 100


def noon_anomaly(system: Daming, day: int) -> Fraction:
    """午中入轉, which picks a day's row of the table."""
    return anomaly_at(system, Moment(day, Fraction(1, 2)))


def midnight_anomaly(system: Daming, day: int) -> Fraction:
    """夜半入轉, at the midnight that begins a day."""
    return anomaly_at(system, Moment(day, Fraction()))


def accumulated_motion(
    system: Daming, days: range, anomaly_on: Callable[[Daming, int], Fraction] = noon_anomaly
) -> Fraction:
    """轉積度: the tabulated motions of some days, added up, in du."""
    rows = [anomaly_on(system, day) // DAY for day in days]
    motions = [system.moon.true_motions[row] for row in rows]
    return quotient(sum_of_rows(motions, "轉定分", [row + 1 for row in rows], "daming.5.17"), 100)


def look_up_correction(system: Daming, anomaly: Exact) -> Lookup:
    moon = system.moon
    return look_up(moon.corrections, anomaly, DAY, moon.first_numbers, moon.last_numbers)


def correction_of(system: Daming, found: Lookup) -> Fraction:
    """The correction at a place in the table. Without the lost clause, every divided day ends as day 14 does."""
    if found.is_last and found.day != 14 and not system.moon.keeps_total_late_in_day:
        return -found.change
    return found.value


@procedure("daming.5.16")
def lunar_anomaly(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The parts from the Moon's perigee to a mean new moon, quarter or full moon.

    求經朔弦望入轉, daming.5.16.
    """
    moon = system.moon
    parts = step("朔積分", new_moon_parts(system, year), PARTS.parts, "置天正朔積分", first_mean_new_moon)
    left = step("不盡", parts % moon.anomalistic_parts, MOON_PARTS.parts, "以轉終分及秒去之，不盡")
    step("入轉", left, MOON_PARTS.days, "即天正十一月經朔入轉日及餘秒", detail="opening new moon")
    months = step("朔差日", lunation * moon.monthly_difference, MOON_PARTS.days, "以朔差加之", detail=f"× {lunation}")
    quarters = step("象策", phase * moon.quarter_interval, MOON_PARTS.days, "以象策累加之", detail=f"× {phase}")
    anomaly = (left + months + quarters) % moon.anomalistic_month
    return step.result("入轉", anomaly, MOON_PARTS.days, "去命如前，即得弦、望經日加時入轉日及餘秒")


@procedure("daming.5.18", remember=True)
def lunar_correction(
    system: Daming, year: Year = 1183, lunation: Lunation = 13, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The parts that the Moon's uneven motion adds to a mean phase: positive for 朒, negative for 朓.

    求朔弦望入轉朓朒定數, daming.5.18.
    """
    anomaly = step("入轉", lunar_anomaly(system, year, lunation, phase), MOON_PARTS.days, "置入轉小餘", lunar_anomaly)
    found = look_up_correction(system, anomaly)
    if not found.is_divided:
        rate, share, total = "損益率乘之", "如日法而一，所得", "所得，以損益朓朒積為定數"
    elif not found.is_last:
        rate, share, total = "初率乘之", "初數而一", "初數而一，以損益朓朒積為定數"
    elif found.day != 14 and system.moon.keeps_total_late_in_day:
        rate, share, total = "初數減之，餘乘末率", "末數而一", "add what is left to the accumulated time correction"
    else:
        rate, share, total = "初數減之，餘乘末率", "末數而一", "便為朓朒定數"
    if step is not UNTRACED:
        step("轉日", found.day, table_day, "以其日算外")
        step("朓朒積", found.entry.total, CORRECTION, total)
        step("餘", found.elapsed, MOON_PARTS.parts, rate, detail="beyond the first number" if found.is_last else "")
        step("末率" if found.is_last else "損益率", found.growth, RATE, rate)
        step("所得", abs(found.change), plain_parts, share)
    return step.result("入轉朓朒定數", correction_of(system, found), CORRECTION, total)


@procedure("daming.5.19", remember=True)
def true_phase(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Moment:
    """A true new moon, quarter or full moon, before the almanac moves it to another day.

    求朔弦望定日, daming.5.19.
    """
    mean = mean_phase(system, year, lunation, phase)
    step(PHASES[phase], mean, units.moment, "置經朔、弦、望小餘", mean_phase, detail="mean")
    solar, lunar = solar_correction(system, year, lunation, phase), lunar_correction(system, year, lunation, phase)
    step("朓朒定數", solar, CORRECTION, "入氣", solar_correction, detail="Sun")
    step("入轉朓朒定數", lunar, CORRECTION, "入轉朓朒定數", lunar_correction)
    true = mean.plus(solar + lunar, DAY)
    if step is not UNTRACED:
        step("小餘", true.fraction * DAY, PARTS.parts, "朓減朒加入氣入轉朓朒定數")
        step("大餘", (true.jdn - system.calendar.epoch_jdn) % 60, units.cycle_day, "滿與不足，進退大餘")
    return step.result(PHASES[phase], true, units.moment, "命甲子算外，各得定朔、弦、望日辰及餘", detail="true")


def bring_phase(system: Daming, year: int, lunation: int, phase: int, clause: str, step: Steps) -> Moment:
    """A true phase, as a step of a later passage. Phase 4 is the new moon that closes the lunation."""
    months, phase = divmod(bare(phase), 4)
    true = true_phase(system, year, lunation + months, phase)
    if step is not UNTRACED:
        source = month_link(system, true_phase, year, lunation + months, phase=phase)
        step(PHASES[phase], true, units.moment, clause, source, detail="true, the next" if months else "true")
    return true
