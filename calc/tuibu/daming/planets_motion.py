"""Chapter 7, 步五星: a planet's motion from day to day."""

from collections.abc import Mapping
from fractions import Fraction

from tuibu.core import units
from tuibu.core.carried import tabulated
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day, Planet, Year
from tuibu.core.lodges import LodgePlace
from tuibu.core.messages import Message
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.planets import FRAME, midnight_places, true_days
from tuibu.daming.sun_lodges import solstice_on_ecliptic
from tuibu.daming.system import Daming
from tuibu.shared import planets_motion as shared
from tuibu.shared.planets_cycle import Cycle, CycleNumber, cycle_holding
from tuibu.shared.planets_motion import Motion, Span
from tuibu.shared.working import Clause, Working

EXAMPLE_DAY = jdn_from_julian(1182, 9, 1)


@procedure("daming.7.61")
def spans(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Span, ...]:
    """The whole days that each phase lasts, and the du that it covers.

    求諸段日率度率, daming.7.61.
    """
    work = Working(
        step,
        {
            "日辰": Clause("各以其段日辰", true_days),
            "夜半定星": Clause("以其段夜半宿次", midnight_places),
            "冬至日度": Clause("與後段夜半宿次相減", solstice_on_ecliptic),
            "日率": "距後段日辰為日率",
            "度率": "與後段夜半宿次相減，餘為度率",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.spans(this, true_days, midnight_places, work)


@procedure("daming.7.62")
def mean_motions(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The mean daily motion of each phase.

    求諸段平行分, daming.7.62.
    """
    work = Working(
        step,
        {
            "度率": Clause("各置其段度率及分秒", spans),
            "日率": Clause("以其段日率除之", spans),
            "平行分": "即其段平行度及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.mean_motions(this.of(spans), work)


@procedure("daming.7.63")
def ordinary_motions(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[int, Motion]:
    """The first and last daily motions, and the daily difference, of the direct phases that lie between two others.

    求諸段總差日差, daming.7.63.
    """
    work = Working(
        step,
        {
            "平行分": Clause("加減其段平行分", mean_motions),
            "汎差": "以本段前後平行分相減",
            "增減差": "倍而退位為增減差",
            "初日行分": "為初末日行分",
            "末日行分": "為初末日行分",
            "總差": "倍增減差為總差",
            "日率": Clause("以日率減一除之", spans),
            "日差": "以日率減一除之，為日差",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.ordinary_motions(this.of(mean_motions), work)


def _half_range_clauses(planet: str) -> dict[str, str]:
    """The words for each phase that is not a slow one."""
    if planet == "venus":
        hidden, seen = "三因平行分，半而退位，為增減差", "以本段平行分減，餘為增減差"
    else:
        hidden, seen = "半平行分為增減差", "六因平行分，退一位，為增減差"
    by_phases = {"合伏 晨伏 夕伏": "以減伏段平行分，餘為增減差", "夕退伏 合退伏": hidden, "晨退 夕退": seen}
    return {f"增減差 {phase}": clause for phases, clause in by_phases.items() for phase in phases.split()}


@procedure("daming.7.64")
def remaining_motions(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The first and last daily motions, and the daily difference, of the hidden, slow and retrograde phases.

    求前後伏遲退段增減差, daming.7.64.
    """
    work = Working(
        step,
        {
            "平行分": Clause("加減平行分", mean_motions),
            "行分": Clause("置後段初日行分，加其日差之半，為末日行分。後伏者，置前段末日行分", ordinary_motions),
            "鄰段日差": Clause("其日差", ordinary_motions, term="日差"),
            "增減差": "以遲段平行分減之，餘為增減差",
            **_half_range_clauses(planet),
            "初日行分": "皆以增減差加減平行分，為初末日行分",
            "末日行分": "皆以增減差加減平行分，為初末日行分",
            "總差": "又倍增減差為總差",
            "日率": Clause("以日率減一除之", spans),
            "日差": "以日率減一除之，為日差",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.remaining_motions(planet, this.of(mean_motions), this.of(ordinary_motions), work)


def _is_level(motions: tuple[Motion, ...], at: int) -> bool:
    """Whether a phase is faster or slower than both its neighbours, or its whole change is under a hundredth."""
    motion = motions[at]
    if motion.span.direction > 0 and shared.has_neighbours(motions, at):
        before, after = (
            tabulated(each.mean, "平行分", each.span.name, "daming.7.62") for each in (motions[at - 1], motions[at + 1])
        )
        if (before > motion.mean and after > motion.mean) or (before < motion.mean and after < motion.mean):
            return True
    return motion.total_difference < Fraction(1, 100)


def adjusted_motions(system: Daming, year: int, planet: str, cycle: int) -> tuple[Motion, ...]:
    """Each phase's series as the commentary on daming.7.65 has it entered: level (平注) or unchanged."""
    motions = Cycle(FRAME, system, year, planet, cycle).of(remaining_motions)
    return tuple(each._replace(lead=Fraction(0)) if _is_level(motions, at) else each for at, each in enumerate(motions))


@procedure("daming.7.65")
def daily_places(
    system: Daming, planet: Planet = "jupiter", day: Day = EXAMPLE_DAY, step: Steps = UNTRACED
) -> LodgePlace:
    """A planet's place at each midnight of the phase that holds a day, and at that day's own.

    求每日晨前夜半星行宿次, daming.7.65.
    """
    this = cycle_holding(FRAME, system, planet, day, true_days)
    motions = this.of(adjusted_motions)
    at = shared.motion_on(motions, day)
    motion, by_rule = motions[at], this.of(remaining_motions)
    series = ordinary_motions if at in this.of(ordinary_motions) else remaining_motions
    source = this.link(series if motion.span.direction else mean_motions)
    work = Working(
        step,
        {
            "日辰": Clause("其段初日", this.link(spans)),
            "日率": Clause("各置其段", this.link(spans)),
            "段目": "各置其段",
            "初日行分": Clause("初日行分", source),
            "日差": Clause("以日差累損益之", source),
            "行分": "為每日行度及分秒",
            "夜半定星": Clause("乃順加退減", this.link(midnight_places)),
            "冬至日度": Clause("滿宿次去之", link(solstice_on_ecliptic, year=this.year)),
            "宿次": "乃順加退減之，滿宿次去之",
            "夜半宿次": "即得每日晨前夜半星行宿次",
        },
    )
    if motion.lead or not by_rule[at].lead:
        return shared.daily_places(this, motion, day, work)
    shared.name_phase(motion.span, work)
    step("總差", by_rule[at].total_difference, units.du, "或總差之秒，不盈一分，亦平注之", source)
    work("初日行分", motion.first, units.du, source=this.link(mean_motions))
    # Asked again here, so that the remark comes with the test that calls for it.
    if _is_level(by_rule, at):
        step.remark(Message("As the commentary directs, this phase is entered level."))
    work.derived("日差", Fraction(0), units.du)
    return shared.step_through(this, motion, day, work)
