"""Chapter 5, 步月離: the Moon at each day's dusk or dawn, on the ecliptic or on the nine roads.

A lunation's phases are numbered from 0, and phase 4 is the new moon that closes it, measured on the same path.
"""

from fractions import Fraction
from functools import partial
from typing import Annotated, TypeAlias

from tuibu.core import units
from tuibu.core.inputs import Choice, Lunation, Phase, Year
from tuibu.core.lodges import count_off
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.constants.moon import MOON_PARTS
from tuibu.daming.moon import accumulated_motion, bring_phase, month_link, noon_anomaly, true_motion, true_phase
from tuibu.daming.moon_places import daily_anomalies, moon_at_phase, motion_on
from tuibu.daming.moon_roads import month_road, moon_on_road, put_on_road, road_widths
from tuibu.daming.shadow import TIME, daylight_parts
from tuibu.daming.sun_lodges import ecliptic_widths
from tuibu.daming.system import Daming
from tuibu.shared.moon import hundredths
from tuibu.shared.moon_roads import DIFFERENCE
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

Path: TypeAlias = Annotated[str, Choice.of_keys("Measured on", {"ecliptic": "黃道", "nine_roads": "九道"})]

_STAGE_CLAUSES = (
    "各以其朔昏定月，減上弦昏定月，餘為朔後昏定程",
    "以上弦昏定月，減望昏定月，餘為上弦後昏定程",
    "以望晨定月，減下弦晨定月，餘為望後晨定程",
    "以下弦晨定月，減後朔晨定月，餘為下弦後晨定程",
)


def _widths(system: Daming, year: int, lunation: int, path: str) -> tuple[Fraction, ...]:
    return ecliptic_widths(system, year) if path == "ecliptic" else road_widths(system, year, lunation)


@procedure("daming.5.30")
def twilight_moon(
    system: Daming,
    year: Year = 1182,
    lunation: Lunation = 2,
    phase: Phase = FULL,
    path: Path = "ecliptic",
    step: Steps = UNTRACED,
) -> Twilights:
    """The Moon at dawn and at dusk on the day of a true phase.

    求晨昏月度, daming.5.30.
    """
    own = divmod(4 * lunation + phase, 4)
    day, part = true_phase(system, year, *own)
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "置其日晨分", link(daylight_parts, day=day))
    noon = step("午中入轉", noon_anomaly(system, day), MOON_PARTS.days, "其日算外", daily_anomalies)
    motion = step("轉定分", true_motion(system, noon), hundredths, "乘其日算外轉定分")
    to_dawn = step("晨轉分", motion * dawn / DAY, hundredths, "日法而一，為晨轉分")
    to_dusk = step("昏轉分", motion - to_dawn, hundredths, "用減轉定分，餘為昏轉分")
    step("小餘", part * DAY, TIME, "又以朔、弦、望定小餘", true_phase)
    to_phase = step("加時轉分", motion * part, hundredths, "乘轉定分，日法而一，為加時分")
    moon = moon_at_phase(system, year, *own)
    if path == "ecliptic":
        step("加時月度", moon, units.place, "加時月度", moon_at_phase)
    else:
        moon = step(
            "九道月度", month_road(system, year, lunation).place_on_road(moon), units.place, "加時月度", moon_on_road
        )
    widths, places = _widths(system, year, lunation, path), []
    for name, detail, covered in (("晨月", "dawn", to_dawn), ("昏月", "dusk", to_dusk)):
        gap = (covered - to_phase) / 100
        step("所得", gap, AHEAD_OR_BEHIND, "不足，覆減之，為後" if gap < 0 else "以減晨、昏轉分，為前", detail=detail)
        places.append(step.result(name, count_off(widths, moon, gap), units.place, "即晨昏月所在宿度及分秒"))
    return Twilights(day, *places)


def _show_closing_dawn(system: Daming, year: int, lunation: int, step: Steps) -> None:
    """The next new moon's dawn, put on this lunation's road. No other passage measures it there."""
    step, following = borrowed(step, "後朔晨定月", "next new moon"), lunation + 1
    source = month_link(system, moon_at_phase, year, following, phase=NEW)
    moon = step("加時月度", moon_at_phase(system, year, following, NEW), units.place, "", source)
    put_on_road(month_road(system, year, lunation), moon, step)
    day, part = true_phase(system, year, following, NEW)
    motion = motion_on(system, day)
    gap = (motion * daylight_parts(system, day).dawn / DAY - motion * part) / 100
    step("所得", gap, AHEAD_OR_BEHIND, "", month_link(system, twilight_moon, year, following, phase=NEW), detail="dawn")


@procedure("daming.5.31")
def true_stages(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, path: Path = "ecliptic", step: Steps = UNTRACED
) -> list[Stage]:
    """The Moon's travel from each phase of a month to the next: dusk to dusk as it waxes, dawn to dawn as it wanes.

    求朔弦望晨昏定程, daming.5.31.
    """
    widths = _widths(system, year, lunation, path)
    twilights = [twilight_moon(system, year, lunation, phase, path) for phase in range(5)]
    sources = [link(twilight_moon, year=year, lunation=lunation, phase=phase, path=path) for phase in range(4)]
    if path == "ecliptic":
        sources.append(month_link(system, twilight_moon, year, lunation + 1, phase=NEW, path=path))
    elif step is not UNTRACED:
        _show_closing_dawn(system, year, lunation, step)
    return stages_between(twilights, widths, partial(motion_on, system), sources, _STAGE_CLAUSES, step)


@procedure("daming.5.32")
def daily_moon(
    system: Daming, year: Year = 1182, lunation: Lunation = 2, path: Path = "ecliptic", step: Steps = UNTRACED
) -> list[DailyMoon]:
    """The Moon for each day of a lunation: at dusk up to full moon, and at dawn after.

    求每日轉定度, daming.5.32.
    """
    stages = true_stages(system, year, lunation, path)
    motions: dict[int, Fraction] = {}
    days = [bring_phase(system, year, lunation, phase, "每程相距日", step).jdn for phase in range(5)]
    for phase, stage in enumerate(stages):
        detail = f"after {PHASES[phase]}"
        if step is not UNTRACED:
            total = accumulated_motion(system, stage.days, noon_anomaly)
            step("轉積度", total, units.du, "累計每程相距日下轉積度", detail=detail)
            step("定程", stage.distance, units.du, "與晨昏定程相減", true_stages, detail=detail)
            share = (stage.distance - total) / (days[phase + 1] - days[phase])
            step("日差", share, DIFFERENCE, "餘以相距日數除之，為日差", detail=detail)
            source = link(twilight_moon, year=year, lunation=lunation, phase=phase, path=path)
            step("晨昏月", stage.start, units.place, "因朔、弦、望晨昏月", source, detail=PHASES[phase])
        motions |= stage.adjusted_motions()
    entries = almanac_entries(stages, _widths(system, year, lunation, path))
    for day, at_dusk, place in entries:
        step("轉定度", motions[day], units.du, "以加減每日轉定分，為轉定度", row=day_row(day), detail="adjusted")
        name, clause = ("昏月", "朔日以後注昏月") if at_dusk else ("晨月", "望後一日注晨月")
        step.result(name, place, units.place, clause, row=day_row(day))
    return entries
