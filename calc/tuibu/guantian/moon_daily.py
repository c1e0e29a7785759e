"""Chapter 4, 步月離: the Moon at each day's dusk or dawn, on the nine roads.

A lunation's phases are numbered from 0, and phase 4 is the new moon that closes it, measured on the same road.
"""

from fractions import Fraction
from functools import partial

from tuibu.core import units
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import count_off
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.guantian.calendar import mean_phase
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.constants.moon import MOON_PARTS
from tuibu.guantian.moon import (
    accumulated_motion,
    bring_phase,
    month_link,
    new_moon_anomaly,
    noon_anomaly,
    true_motion,
    true_phase,
)
from tuibu.guantian.moon_places import moon_at_phase
from tuibu.guantian.moon_roads import month_road, moon_on_road, put_on_road, road_widths
from tuibu.guantian.shadow import TIME, daylight_parts
from tuibu.guantian.system import Guantian
from tuibu.shared.moon import hundredths
from tuibu.shared.moon_stages import (
    AHEAD_OR_BEHIND,
    DailyMoon,
    Stage,
    Twilights,
    almanac_entries,
    day_row,
    stages_between,
)
from tuibu.shared.retold import borrowed
from tuibu.shared.sun import INEQUALITY

_STAGE_CLAUSES = (
    "各以其朔昏定月減上弦昏定月，餘為朔後昏定程",
    "以上弦昏定月減望昏定月，餘為上弦後昏定程",
    "以望晨定月減下弦晨定月，餘為望後晨定程",
    "以下弦晨定月減後朔晨定月，餘為下弦後晨定程",
)


def _motion_on(system: Guantian, day: int) -> int:
    return true_motion(system, noon_anomaly(system, day))


@procedure("guantian.4.34")
def noon_anomalies(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED
) -> dict[int, Fraction]:
    """The Moon's anomaly at noon on each day from one true new moon to the next.

    求定朔午中入轉, guantian.4.34.
    """
    cycle, mean = system.moon.anomalistic_month, mean_phase(system, year, lunation, NEW)
    midnight = (new_moon_anomaly(system, year, lunation) - mean.fraction * DAY) % cycle
    step("夜半入轉", midnight, MOON_PARTS.days, "各視經朔夜半入轉日及餘秒", new_moon_anomaly)
    noon = step("午中入轉", (midnight + DAY // 2) % cycle, MOON_PARTS.days, "以半法加之", detail="mean new moon")
    clause = "若定朔大餘有進退者，亦進退轉日"
    step("經朔", mean, units.moment, clause, link(mean_phase, year=year, lunation=lunation, phase=NEW))
    first = bring_phase(system, year, lunation, NEW, clause, step).jdn
    moved = step("進退", first - mean.jdn, units.days, clause)
    noon = step.result(
        "午中入轉", (noon + moved * DAY) % cycle, MOON_PARTS.days, "否則因經為定", detail="true new moon"
    )
    anomalies = {first: noon}
    for day in range(first + 1, true_phase(system, year, lunation + 1, NEW).jdn):
        noon = anomalies[day] = step(
            "午中入轉", (noon + DAY) % cycle, MOON_PARTS.days, "因求次日，累加一日", row=day_row(day)
        )
    return anomalies


@procedure("guantian.4.35")
def twilight_moon(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, phase: Phase = FULL, step: Steps = UNTRACED
) -> Twilights:
    """The Moon on the nine roads at dawn and at dusk on the day of a true phase.

    求晨昏月度, guantian.4.35.
    """
    own = divmod(4 * lunation + phase, 4)
    road, (day, part) = month_road(system, year, lunation), true_phase(system, year, *own)
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "以晨分乘", link(daylight_parts, day=day))
    noon = step("午中入轉", noon_anomaly(system, day), MOON_PARTS.days, "其日算外", noon_anomalies)
    motion = step("轉定分", true_motion(system, noon), hundredths, "以晨分乘其日算外轉定分")
    to_dawn = step("晨轉分", motion * dawn / DAY, hundredths, "如統法而一，為晨轉分")
    to_dusk = step("昏轉分", motion - to_dawn, hundredths, "用減轉定分，餘為昏轉分")
    step("小餘", part * DAY, TIME, "乃以朔、弦、望小餘", true_phase)
    to_phase = step("加時轉分", motion * part, hundredths, "如統法而一，為加時分")
    moon = road.place_on_road(moon_at_phase(system, year, *own))
    step("九道月度", moon, units.place, "定朔、弦、望月度", moon_on_road)
    widths, places = road_widths(system, year, lunation), []
    for name, detail, covered in (("晨月", "dawn", to_dawn), ("昏月", "dusk", to_dusk)):
        gap = (covered - to_phase) / 100
        clause = "不足減者，覆減之，餘為後" if gap < 0 else "以減晨昏轉分，餘為前"
        step("所得", gap, AHEAD_OR_BEHIND, clause, detail=detail)
        places.append(step.result(name, count_off(widths, moon, gap), units.place, "即晨、昏月所在度"))
    return Twilights(day, *places)


def _show_closing_dawn(system: Guantian, year: int, lunation: int, step: Steps) -> None:
    """The next new moon's dawn, put on this lunation's road. No other passage measures it there."""
    step, following = borrowed(step, "後朔晨定月", "next new moon"), lunation + 1
    source = month_link(system, moon_at_phase, year, following, phase=NEW)
    moon = step("加時月度", moon_at_phase(system, year, following, NEW), units.place, "", source)
    put_on_road(month_road(system, year, lunation), moon, step)
    day, part = true_phase(system, year, following, NEW)
    motion = _motion_on(system, day)
    gap = (motion * daylight_parts(system, day).dawn / DAY - motion * part) / 100
    step("所得", gap, AHEAD_OR_BEHIND, "", month_link(system, twilight_moon, year, following, phase=NEW), detail="dawn")


@procedure("guantian.4.36")
def true_stages(system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED) -> list[Stage]:
    """The Moon's travel from each phase of a month to the next: dusk to dusk as it waxes, dawn to dawn as it wanes.

    求朔弦望晨昏定程, guantian.4.36.
    """
    widths = road_widths(system, year, lunation)
    twilights = [twilight_moon(system, year, lunation, phase) for phase in range(5)]
    sources = [link(twilight_moon, year=year, lunation=lunation, phase=phase) for phase in range(4)]
    if step is not UNTRACED:
        _show_closing_dawn(system, year, lunation, step)
    return stages_between(twilights, widths, partial(_motion_on, system), sources, _STAGE_CLAUSES, step)


@procedure("guantian.4.37")
def adjusted_motions(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, phase: Phase = NEW, step: Steps = UNTRACED
) -> dict[int, Fraction]:
    """The du that the Moon moves on each day of the stage that follows a phase.

    求每日轉定度數, guantian.4.37.
    """
    stage = true_stages(system, year, lunation)[phase]
    total = step("轉積度", accumulated_motion(system, stage.days), units.du, "累計每程相距日轉定分")
    step("定程", stage.distance, units.du, "以減定程", true_stages)
    gap = step("所得", stage.distance - total, INEQUALITY, "餘為盈；不足減者，覆減之，餘為縮")
    first, last = (bring_phase(system, year, lunation, each, "相距日", step).jdn for each in (phase, phase + 1))
    days = step("相距日", last - first, units.days, "以相距日除之")
    step("日差", gap / days, INEQUALITY, "以相距日除之，所得")
    motions = stage.adjusted_motions()
    for (day, du), tabulated in zip(motions.items(), stage.motions, strict=True):
        step("轉定分", tabulated, hundredths, "盈加縮減每日轉定分", row=day_row(day), detail="tabulated")
        step.result("轉定度", du, units.du, "為每日轉定度及分秒", row=day_row(day), detail="adjusted")
    return motions


@procedure("guantian.4.38")
def daily_moon(system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED) -> list[DailyMoon]:
    """The Moon on the nine roads for each day of a lunation: at dusk up to full moon, and at dawn after.

    求每日晨昏月, guantian.4.38.
    """
    stages = true_stages(system, year, lunation)
    motions: dict[int, tuple[Fraction, Link]] = {}
    for phase, stage in enumerate(stages):
        source = link(twilight_moon, year=year, lunation=lunation, phase=phase)
        step("晨昏月", stage.start, units.place, "置朔、弦、望晨昏月", source, detail=PHASES[phase])
        if step is not UNTRACED:
            source = link(adjusted_motions, year=year, lunation=lunation, phase=phase)
            motions |= {day: (du, source) for day, du in stage.adjusted_motions().items()}
    entries = almanac_entries(stages, road_widths(system, year, lunation))
    for day, at_dusk, place in entries:
        name, clause = ("昏月", "自朔日注昏月") if at_dusk else ("晨月", "望後一日注晨月")
        step.result(name, place, units.place, clause, row=day_row(day))
        if day in motions:
            step("轉定度", motions[day][0], units.du, "以每日轉定度及分加之", motions[day][1], day_row(day))
    return entries
