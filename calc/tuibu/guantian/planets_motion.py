"""Chapter 7, 步五星: a planet's motion from day to day."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day, Planet, Year
from tuibu.core.lodges import LodgePlace
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.planets import FRAME, midnight_places, true_days
from tuibu.guantian.system import Guantian
from tuibu.shared import planets_motion as shared
from tuibu.shared.planets_cycle import Cycle, CycleNumber, cycle_holding
from tuibu.shared.planets_motion import Motion, Span
from tuibu.shared.working import Clause, Working

EXAMPLE_DAY = jdn_from_julian(1096, 4, 20)


@procedure("guantian.7.40")
def spans(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Span, ...]:
    """The whole days that each phase lasts, and the du that it covers.

    求諸變日率度率, guantian.7.40.
    """
    work = Working(
        step,
        {
            "日辰": Clause("各以其段日辰", true_days),
            "夜半定星": Clause("以其段夜半定星", midnight_places),
            "日率": "距至後段日辰，為其段日率",
            "度率": "與後段夜半定星相減，餘為其段度率",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.spans(this, true_days, midnight_places, work)


@procedure("guantian.7.41")
def mean_motions(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The mean daily motion of each phase.

    求諸變平行分, guantian.7.41.
    """
    work = Working(
        step,
        {
            "度率": Clause("各置其段度率", spans),
            "日率": Clause("以其段日率除之", spans),
            "平行分": "為其段平行度及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.mean_motions(this.of(spans), work)


def _from_neighbours(means: tuple[Motion, ...], at: int) -> tuple[Fraction, Motion]:
    """The 汎差 of a phase that has a moving phase on either side, and its series."""
    before, motion, after = means[at - 1 : at + 2]
    forward = abs(motion.mean - after.mean)
    total = 4 * (forward + abs(before.mean - motion.mean)) / 10
    slows = after.mean < motion.mean if motion.span.direction > 0 else at >= len(means) // 2
    return forward, motion._replace(lead=total / 2 if slows else -total / 2)


@procedure("guantian.7.42")
def total_differences(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The amount by which the daily motion changes in the course of each phase.

    求諸變總差, guantian.7.42.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    means, found = this.of(mean_motions), []
    ordinary = {at: _from_neighbours(means, at) for at in range(len(means)) if shared.has_neighbours(means, at)}
    for at, motion in enumerate(means):
        row = motion.span.name
        step("平行分", motion.mean, units.du, "各以其段平行分", mean_motions, row)
        if not motion.span.direction:
            found.append(motion)
            continue
        if motion.span.direction < 0 and planet != "venus":
            clause = "以本段平行分十四乘之，十五而一，為總差"
            half = motion.mean * 14 / 15 / 2
            motion = motion._replace(lead=half if at >= len(means) // 2 else -half)
        elif at in ordinary:
            clause = "併前段汎差，四因，退一位，為總差"
            forward, motion = ordinary[at]
            step("汎差", forward, units.du, "與後段平行分相減，餘為汎差", row=row)
        elif at + 1 in ordinary:
            clause = "因後段初日行分與其段平行分相減，為半總差，倍之，為總差"
            motion = motion._replace(lead=motion.mean - ordinary[at + 1][1].first)
        else:
            clause = "因前段末日行分與其段平行分相減，為半總差，倍之，為總差"
            motion = motion._replace(lead=ordinary[at - 1][1].last - motion.mean)
        step.result("總差", motion.total_difference, units.du, clause, row)
        found.append(motion)
    return tuple(found)


@procedure("guantian.7.43")
def first_and_last_motions(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The motion on the first day and on the last day of each phase.

    求初末日行分, guantian.7.43.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    motions = this.of(total_differences)
    for motion in filter(lambda each: each.span.direction, motions):
        row = motion.span.name
        step("半總差", abs(motion.lead), units.du, "各半其段總差", total_differences, row)
        step("平行分", motion.mean, units.du, "加減其段平行分", mean_motions, row)
        step.result("初日行分", motion.first, units.du, "為其星其段初、末日行分", row)
        step.result("末日行分", motion.last, units.du, "為其星其段初、末日行分", row)
    return motions


@procedure("guantian.7.44")
def daily_places(
    system: Guantian, planet: Planet = "jupiter", day: Day = EXAMPLE_DAY, step: Steps = UNTRACED
) -> LodgePlace:
    """A planet's place at each midnight of the phase that holds a day, and at that day's own.

    求每日晨前夜半星行宿次, guantian.7.44.
    """
    this = cycle_holding(FRAME, system, planet, day, true_days)
    motions = this.of(first_and_last_motions)
    source = this.link(first_and_last_motions)
    work = Working(
        step,
        {
            "段目": Clause("置其段總差", source, term="變目"),
            "初日行分": Clause("累損益初日行分", source),
            "日差": "減日率一，以除之，為日差",
            "行分": "為每日行度及分秒",
            "宿次": "乃順加退減其星其段初日晨前夜半定星，命之",
            "夜半宿次": "即每日夜半星行所在宿次",
        },
    )
    return shared.daily_places(this, motions[shared.motion_on(motions, day)], day, work)


@procedure("guantian.7.45")
def place_directly(
    system: Guantian, planet: Planet = "jupiter", day: Day = EXAMPLE_DAY, step: Steps = UNTRACED
) -> LodgePlace:
    """A planet's place at one midnight, without the days before it.

    徑求其日宿次, guantian.7.45.
    """
    this = cycle_holding(FRAME, system, planet, day, true_days)
    motions = this.of(first_and_last_motions)
    motion = motions[shared.motion_on(motions, day)]
    span = motion.span
    step("變目", span.name, units.word, "其星其段", this.link(spans))
    days = step("日", day - span.jdn, units.days, "置所求日", detail="since the phase began")
    step("日差", abs(motion.daily_change), units.du, "減一，半之，以日差乘", link(daily_places, planet=planet, day=day))
    step("初日行分", motion.first, units.du, "加減初日行分", this.link(first_and_last_motions))
    step("積度", motion.covered(days), units.du, "以所求日乘之，為積度")
    start = shared.lodge_on(this, span.place, day)
    step("宿次", start, units.place, "以順加退減其星其段初日夜半宿次", this.link(midnight_places), detail="first day")
    return step.result("夜半宿次", shared.lodge_on(this, motion.place(day), day), units.place, "即所求日夜半宿次")
