"""Chapter 4, 步月離: the Moon's anomaly, its time correction, and the true phases.

The chapter goes on in moon_months, moon_places, moon_roads, moon_daily and moon_quick.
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
from tuibu.guantian.calendar import first_mean_new_moon, intercalary_remainder, mean_phase, new_moon_parts
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.constants.moon import MOON_PARTS
from tuibu.guantian.sun import CORRECTION, RATE, solar_correction
from tuibu.guantian.system import Guantian
from tuibu.shared.moon import Lookup, look_up, remark_if_past_table, table_day
from tuibu.shared.moon_months import is_offered, under_own_year
from tuibu.shared.moon_steps import sum_of_rows


def own_year(system: Guantian, year: int, lunation: int) -> tuple[int, int]:
    """The one year and count for a lunation that neighbouring years also reach."""
    calendar, remainder = system.calendar, intercalary_remainder(system, year)
    return under_own_year(year, lunation, remainder, calendar.month_dividend, calendar.year_circuit)


def month_link(system: Guantian, function: Callable[..., object], year: int, lunation: int, **inputs: object) -> Link:
    """A link for a neighbouring lunation, which may lie outside the counts that this year takes."""
    if not is_offered(lunation):
        year, lunation = own_year(system, year, lunation)
    return link(function, year=year, lunation=lunation, **inputs)


def anomaly_at(system: Guantian, moment: Moment) -> Fraction:
    """入轉: the parts from apogee to any moment."""
    return (moment.days - system.calendar.epoch_jdn) * DAY % system.moon.anomalistic_parts


def true_motion(system: Guantian, anomaly: Exact) -> int:
    """轉定分: the Moon's motion, in hundredths of a du, on the day of the table that holds an anomaly."""
    return system.moon.true_motions[anomaly // DAY]


def noon_anomaly(system: Guantian, day: int) -> Fraction:
    """午中入轉, which picks a day's row of the table."""
    return anomaly_at(system, Moment(day, Fraction(1, 2)))


def accumulated_motion(system: Guantian, days: range) -> Fraction:
    """轉積度: the tabulated motions of some days, added up, in du."""
    rows = [noon_anomaly(system, day) // DAY for day in days]
    motions = [system.moon.true_motions[row] for row in rows]
    return quotient(sum_of_rows(motions, "轉定分", [row + 1 for row in rows], "guantian.4.18"), 100)


def look_up_correction(system: Guantian, anomaly: Exact) -> Lookup:
    moon = system.moon
    return look_up(moon.corrections, anomaly, DAY, moon.first_numbers, moon.last_numbers)


@procedure("guantian.4.16")
def new_moon_anomaly(system: Guantian, year: Year = 1094, lunation: Lunation = 2, step: Steps = UNTRACED) -> Fraction:
    """The parts from the Moon's apogee to a mean new moon.

    求天正十一月經朔加時入轉, guantian.4.16.
    """
    moon = system.moon
    parts = new_moon_parts(system, year)
    step("加時積分", parts, PARTS.parts, "置天正十一月經朔加時積分", first_mean_new_moon)
    left = step("不盡", parts % moon.anomalistic_parts, MOON_PARTS.parts, "以轉周分秒去之，不盡")
    step("入轉", left, MOON_PARTS.days, "以統法約之為日，不滿為餘", detail="opening new moon")
    added = lunation * moon.monthly_difference
    step("朔差日", added, MOON_PARTS.days, "若以朔差日及餘秒加之", detail=f"× {lunation}")
    anomaly = (left + added) % moon.anomalistic_month
    step.result("入轉", anomaly, MOON_PARTS.days, "滿轉周日及餘秒去之，即次朔加時入轉日及餘秒")
    step("轉日", anomaly // DAY + 1, table_day, "命日，算外")
    remainder = (parts + lunation * system.calendar.month_dividend) % DAY
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    step("小餘", remainder, PARTS.parts, "各以其月經朔小餘減之", source)
    step.result("夜半入轉", (anomaly - remainder) % moon.anomalistic_month, MOON_PARTS.days, "餘為其月經朔夜半入轉")
    return anomaly


@procedure("guantian.4.17")
def lunar_anomaly(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The parts from the Moon's apogee to a mean new moon, quarter or full moon.

    求弦望入轉, guantian.4.17.
    """
    moon, quarters = system.moon, 4 * lunation + phase
    start, source = new_moon_parts(system, year) % moon.anomalistic_parts, link(new_moon_anomaly, year=year, lunation=0)
    step("入轉", start, MOON_PARTS.days, "因天正十一月經朔加時入轉日及餘秒", source, detail="opening new moon")
    added = step("弦策", quarters * moon.quarter_interval, MOON_PARTS.days, "以弦策累加之", detail=f"× {quarters}")
    anomaly = (start + added) % moon.anomalistic_month
    return step.result("入轉", anomaly, MOON_PARTS.days, "去命如前，即得弦、望入轉日及餘秒")


@procedure("guantian.4.19", remember=True)
def lunar_correction(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The parts that the Moon's uneven motion adds to a mean phase: positive for 朒, negative for 朏.

    求朔弦望入轉朏朒定數, guantian.4.19.
    """
    anomaly = step("入轉", lunar_anomaly(system, year, lunation, phase), MOON_PARTS.days, "置入轉餘", lunar_anomaly)
    found = look_up_correction(system, anomaly)
    if not found.is_divided:
        rate, share, total = "乘其日算外損益率", "如統法而一，所得", "所得，以損益其下朏朒積為定數"
    elif not found.is_last:
        rate, share, total = "初率乘之", "初數而一", "初數而一，以損益其下朏朒積為定數"
    elif found.day == 14:
        rate, share, total = "者，初數減之，餘乘末率", "末數而一，便為", "便為朏定數"
    else:
        rate, share, total = "以初數減之，餘乘末率", "末數而一，用減初率", "用減初率，餘加其日下朏朒積為定數"
    if step is not UNTRACED:
        remark_if_past_table(found, step)
        step("轉日", found.day, table_day, "其日算外")
        step("朏朒積", found.entry.total, CORRECTION, total)
        step("餘", found.elapsed, MOON_PARTS.parts, rate, detail="beyond the first number" if found.is_last else "")
        step("損益率", found.growth, RATE, rate)
        step("所得", found.growth * found.elapsed / quotient(found.span), RATE, share)
    return step.result("入轉朏朒定數", found.value, CORRECTION, total)


@procedure("guantian.4.20", remember=True)
def true_phase(
    system: Guantian, year: Year = 1094, lunation: Lunation = 2, phase: Phase = NEW, step: Steps = UNTRACED
) -> Moment:
    """A true new moon, quarter or full moon, before the almanac moves it to another day.

    求朔弦望定日, guantian.4.20.
    """
    mean = mean_phase(system, year, lunation, phase)
    step(PHASES[phase], mean, units.moment, "經朔、弦、望小餘", mean_phase, detail="mean")
    solar, lunar = solar_correction(system, year, lunation, phase), lunar_correction(system, year, lunation, phase)
    step("朏朒定數", solar, CORRECTION, "各以入限", solar_correction, detail="Sun")
    step("入轉朏朒定數", lunar, CORRECTION, "入轉朏朒定數", lunar_correction)
    true = mean.plus(solar + lunar, DAY)
    if step is not UNTRACED:
        step("小餘", true.fraction * DAY, PARTS.parts, "朏減朒加經朔、弦、望小餘")
        step("大餘", (true.jdn - system.calendar.epoch_jdn) % 60, units.cycle_day, "滿若不足，進退大餘")
    return step.result(PHASES[phase], true, units.moment, "命甲子，算外，各得定日及餘", detail="true")


def bring_phase(system: Guantian, year: int, lunation: int, phase: int, clause: str, step: Steps) -> Moment:
    """A true phase, as a step of a later passage. Phase 4 is the new moon that closes the lunation."""
    months, phase = divmod(bare(phase), 4)
    true = true_phase(system, year, lunation + months, phase)
    if step is not UNTRACED:
        source = month_link(system, true_phase, year, lunation + months, phase=phase)
        step(PHASES[phase], true, units.moment, clause, source, detail="true, the next" if months else "true")
    return true
