"""Chapter 6, 步五星: a planet's motion from day to day."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Annotated, TypeAlias

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.inputs import Choice, Day, Planet, Year
from tuibu.core.lodges import LodgePlace
from tuibu.core.messages import Message
from tuibu.core.names import PLANETS
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Column, Table
from tuibu.shared import planets_motion as shared
from tuibu.shared.planets_cycle import Cycle, CycleNumber, cycle_holding
from tuibu.shared.planets_motion import Motion, Span
from tuibu.shared.working import Clause, Working
from tuibu.shoushi.constants.planets import SHORTEST_DISORDER
from tuibu.shoushi.planets import FRAME, midnight_places, true_days
from tuibu.shoushi.sun_lodges import solstice_on_ecliptic
from tuibu.shoushi.system import Shoushi

EXAMPLE_DAY = jdn_from_gregorian(1599, 10, 25)
BY_THE_DATONG = "by the Datong's rule"
_DISORDERED_PLANETS, _DISORDERED_PHASES = ("venus", "mars"), ("夕遲末", "晨遲初")
VenusOrMars: TypeAlias = Annotated[str, Choice.of_keys("Planet", {key: PLANETS[key] for key in _DISORDERED_PLANETS})]


@procedure("shoushi.6.75")
def spans(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Span, ...]:
    """The whole days that each phase lasts, and the du that it covers.

    求諸段日率度率, shoushi.6.75.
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


@procedure("shoushi.6.76")
def mean_motions(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The mean daily motion of each phase.

    求諸段平行分, shoushi.6.76.
    """
    work = Working(
        step,
        {
            "度率": Clause("各置其段度率", spans),
            "日率": Clause("以其段日率除之", spans),
            "平行分": "即其段平行度及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.mean_motions(this.of(spans), work)


@procedure("shoushi.6.87")
def datong_slopes(
    system: Shoushi, year: Year = 1599, planet: Planet = "mars", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[int, str]:
    """Whether the Datong has a planet slow or quicken, in each direct phase that lies between two others.

    大統加差減差, shoushi.6.87.
    """
    means, found = Cycle(FRAME, system, year, planet, cycle).of(mean_motions), {}
    for at, (span, mean, _) in enumerate(means):
        if span.direction > 0 and shared.has_neighbours(means, at):
            row, clause = span.name, "Compare the phase's mean daily motion with that of the next phase"
            step("平行分", mean, units.du, clause, mean_motions, row)
            following = step("平行分", means[at + 1].mean, units.du, clause, mean_motions, row, "of the next phase")
            slope, clause = ("減差", "the planet slows") if mean > following else ("加差", "the planet quickens")
            found[at] = step.result("加減", slope, units.word, clause, row)
    return found


@procedure("shoushi.6.77")
def ordinary_motions(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[int, Motion]:
    """The first and last daily motions, and the daily difference, of the direct phases that lie between two others.

    求諸段增減差及日差, shoushi.6.77.
    """
    work = Working(
        step,
        {
            "平行分": Clause("以加減其段平行分", mean_motions),
            "汎差": "以本段前後平行分相減，為其段汎差",
            "增減差": "倍而退位，為增減差",
            "初日行分": "為初末日行分",
            "末日行分": "為初末日行分",
            "總差": "倍增減差為總差",
            "日率": Clause("以日率減一除之", spans),
            "日差": "以日率減一除之，為日差",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    means = this.of(mean_motions)

    def slows(at: int) -> bool:
        slope, row = this.of(datong_slopes)[at], means[at].span.name
        return step("加減", slope, units.word, "前多後少者", datong_slopes, row, BY_THE_DATONG) == "減差"

    return shared.ordinary_motions(means, work, slows if system.planets.compares_with_next_phase else None)


@table("shoushi.6.88")
def disorder_factors(system: Shoushi) -> Table:
    factors = enumerate(system.planets.disorder_factors, SHORTEST_DISORDER)
    return Table([Column("日率", "days"), Column("不倫分")], [[days, factor] for days, factor in factors])


@procedure("shoushi.6.88")
def disorder_ranges(
    system: Shoushi, year: Year = 1599, planet: VenusOrMars = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[str, Fraction]:
    """The half-ranges that the Datong gives to slow phases which would otherwise turn back.

    大統不倫分, shoushi.6.88.
    """
    factors, found = dict(enumerate(system.planets.disorder_factors, SHORTEST_DISORDER)), {}
    for span, mean, _ in Cycle(FRAME, system, year, planet, cycle).of(mean_motions):
        if (row := span.name) not in _DISORDERED_PHASES:
            continue
        days = bare(step("日率", span.days, units.days, "the factor for its day rate", spans, row))
        if days not in factors:
            step.remark(Message("{phase} lasts {days} days, for which there is no factor.", phase=row, days=days))
            continue
        step("平行分", mean, units.du, "Multiply the phase's mean daily motion", mean_motions, row)
        factor = step("不倫分", factors[days], units.number, "the factor for its day rate", row=row)
        found[row] = step.result("增減差", mean * factor, units.du, "take the product as the half-range", row)
    return found


@procedure("shoushi.6.78")
def remaining_motions(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Motion, ...]:
    """The first and last daily motions, and the daily difference, of the hidden, slow and retrograde phases.

    求前後伏遲退段增減差, shoushi.6.78.
    """
    work = Working(
        step,
        {
            "平行分": Clause("加減平行分", mean_motions),
            "行分": Clause("置後段初日行分，加其日差之半，為末日行分。後伏者，置前段末日行分", ordinary_motions),
            "鄰段日差": Clause("其日差", ordinary_motions, term="日差"),
            "增減差": "皆以增減差",
            "初日行分": "皆以增減差加減平行分，為初末日行分",
            "末日行分": "皆以增減差加減平行分，為初末日行分",
            "總差": "又倍增減差為總差",
            "日率": Clause("以日率減一除之", spans),
            "日差": "以日率減一除之，為日差",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)

    def ease(motion: Motion, work: Working) -> Motion:
        row = motion.span.name
        if abs(bare(motion.lead)) <= bare(motion.mean) or row not in this.of(disorder_ranges):
            return motion
        work.remark(
            Message(
                "By this rule the planet would turn back during {phase}, so the Datong takes the half-range from its"
                " table of factors.",
                phase=row,
            )
        )
        half_range = work("增減差", this.of(disorder_ranges)[row], units.du, row, BY_THE_DATONG, disorder_ranges)
        return motion._replace(lead=half_range if bare(motion.lead) > 0 else -half_range)

    eases = system.planets.eases_slow_phases and planet in _DISORDERED_PLANETS
    return shared.remaining_motions(planet, this.of(mean_motions), this.of(ordinary_motions), work, eases, ease)


@procedure("shoushi.6.79")
def daily_places(
    system: Shoushi, planet: Planet = "saturn", day: Day = EXAMPLE_DAY, step: Steps = UNTRACED
) -> LodgePlace:
    """A planet's place at each midnight of the phase that holds a day, and at that day's own.

    求每日晨前夜半星行宿次, shoushi.6.79.
    """
    this = cycle_holding(FRAME, system, planet, day, true_days)
    motions = this.of(remaining_motions)
    at = shared.motion_on(motions, day)
    series = ordinary_motions if at in this.of(ordinary_motions) else remaining_motions
    source = this.link(series if motions[at].span.direction else mean_motions)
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
            "宿次": "乃順加退減，滿宿次去之",
            "夜半宿次": "即每日晨前夜半星行宿次",
        },
    )
    return shared.daily_places(this, motions[at], day, work)
