"""Chapter 7, 步五星: a planet's motion from day to day."""

from collections.abc import Callable
from fractions import Fraction

from tuibu.core import units
from tuibu.core.carried import bare, tabulated
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day, Planet, Year
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.messages import Message
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.guantian.planets import FRAME, midnight_places, true_days
from tuibu.guantian.sun_lodges import solstice_on_ecliptic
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
            "冬至日度": Clause("與後段夜半定星相減", solstice_on_ecliptic),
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


def _mean_of(motion: Motion) -> Fraction:
    return tabulated(motion.mean, "平行分", motion.span.name, "guantian.7.41")


def _from_neighbours(means: tuple[Motion, ...], at: int) -> tuple[Fraction, Fraction]:
    """The 汎差 and 總差 of a phase that has a moving phase on either side."""
    before, motion, after = means[at - 1 : at + 2]
    forward = abs(motion.mean - _mean_of(after))
    return forward, 4 * (forward + abs(before.mean - motion.mean)) / 10


def _by_gloss(means: tuple[Motion, ...], at: int, total: Fraction) -> Fraction:
    """Half the 總差, signed as the gloss of 7.43 directs: positive if the phase slows."""
    motion = means[at]
    slows = bare(means[at + 1].mean) < bare(motion.mean) if motion.span.direction > 0 else at >= len(means) // 2
    return total / 2 if slows else -total / 2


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
            total = motion.mean * 14 / 15
        elif at in ordinary:
            clause = "併前段汎差，四因，退一位，為總差"
            forward, total = ordinary[at]
            step("汎差", forward, units.du, "與後段平行分相減，餘為汎差", row=row)
        elif at + 1 in ordinary:
            clause = "因後段初日行分與其段平行分相減，為半總差，倍之，為總差"
            after = means[at + 1]
            its_total = tabulated(ordinary[at + 1][1], "總差", after.span.name, "guantian.7.42")
            total = 2 * (motion.mean - (_mean_of(after) + _by_gloss(means, at + 1, its_total)))
        else:
            clause = "因前段末日行分與其段平行分相減，為半總差，倍之，為總差"
            total = 2 * (found[-1].last - motion.mean)
        step.result("總差", abs(total), units.du, clause, row)
        # The last phase has no later motion for the gloss to go by, so it begins as the one before it ends.
        lead = total / 2 if at == len(means) - 1 else _by_gloss(means, at, abs(total))
        found.append(motion._replace(lead=lead))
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
    if step is UNTRACED:
        return motions
    for motion in filter(lambda each: each.span.direction, motions):
        row = motion.span.name
        total = step("總差", motion.total_difference, units.du, "其段總差", total_differences, row)
        half = step("半總差", total / 2, units.du, "各半其段總差", row=row)
        motion = motion._replace(lead=half if bare(motion.lead) > 0 else -half)
        step("平行分", motion.mean, units.du, "加減其段平行分", mean_motions, row)
        step.result("初日行分", motion.first, units.du, "為其星其段初、末日行分", row)
        step.result("末日行分", motion.last, units.du, "為其星其段初、末日行分", row)
        if min(bare(motion.first), bare(motion.last)) < 0:
            step.remark(
                Message(
                    "In {phase} half the total difference exceeds the mean daily motion, so the motion beside the"
                    " station comes out negative. The text does not foresee this.",
                    phase=row,
                )
            )
    return motions


def _series_link(cycle: Cycle, motion: Motion, procedure: Callable[..., object]) -> Link:
    """Where a figure of a phase's series is found. A station has no series, only its mean motion of nothing."""
    return cycle.link(procedure if motion.span.direction else mean_motions)


@procedure("guantian.7.44")
def daily_places(
    system: Guantian, planet: Planet = "jupiter", day: Day = EXAMPLE_DAY, step: Steps = UNTRACED
) -> LodgePlace:
    """A planet's place at each midnight of the phase that holds a day, and at that day's own.

    求每日晨前夜半星行宿次, guantian.7.44.
    """
    this = cycle_holding(FRAME, system, planet, day, true_days)
    motions = this.of(first_and_last_motions)
    motion = motions[shared.motion_on(motions, day)]
    step("日辰", motion.span.jdn, units.day, "其段初日", this.link(spans), detail="first day")
    step("日率", motion.span.days, units.days, "減日率一", this.link(spans))
    step("變目", motion.span.name, units.word, "置其段總差")
    step("初日行分", motion.first, units.du, "累損益初日行分", _series_link(this, motion, first_and_last_motions))
    step("總差", motion.total_difference, units.du, "置其段總差", _series_link(this, motion, total_differences))
    step("日差", motion.daily_difference, units.du, "減日率一，以除之，為日差")
    work = Working(
        step,
        {
            "夜半定星": Clause("其星其段初日晨前夜半定星", this.link(midnight_places)),
            "冬至日度": Clause("命之", link(solstice_on_ecliptic, year=this.year)),
            "行分": "為每日行度及分秒",
            "宿次": "乃順加退減其星其段初日晨前夜半定星，命之",
            "夜半宿次": "即每日夜半星行所在宿次",
        },
    )
    return shared.step_through(this, motion, day, work)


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
    span, daily = motion.span, link(daily_places, planet=planet, day=day)
    first = step("日辰", span.jdn, units.day, "其星其段初日", this.link(spans), detail="first day")
    step("日率", span.days, units.days, "其星其段", this.link(spans))
    step("變目", span.name, units.word, "其星其段")
    days = step("日", day - first, units.days, "置所求日", detail="since the phase began")
    step("日差", motion.daily_difference, units.du, "減一，半之，以日差乘", daily)
    step("初日行分", motion.first, units.du, "加減初日行分", _series_link(this, motion, first_and_last_motions))
    covered = step("積度", motion.covered(days), units.du, "以所求日乘之，為積度")
    # The daily places have it in the lodges of its own year, which need not be the cycle's.
    start = shared.lodge_on(this, span.place, day)
    step("宿次", start, units.place, "以順加退減其星其段初日夜半宿次", daily, detail="first day")
    place = count_off(shared.widths_on(this, day), start, -covered if span.direction < 0 else covered)
    return step.result("夜半宿次", place, units.place, "即所求日夜半宿次")
