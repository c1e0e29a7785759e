"""Chapter 7, 步五星: when and where each phase of a planet begins."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.inputs import Planet, Year
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.answers.year import months
from tuibu.daming.calendar import (
    first_mean_new_moon,
    intercalary_remainder,
    solstice_parts,
    solstice_year,
    winter_solstice,
)
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.sun import inequality_at
from tuibu.daming.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.daming.system import Daming
from tuibu.shared import planets as shared
from tuibu.shared.planets import CivilDate, MeanPhase
from tuibu.shared.planets_cycle import SECONDS, Cycle, CycleNumber, Frame, rest_of
from tuibu.shared.working import Clause, Working

PARTS = units.Parts(DAY, 100)
_APPLIED = {"venus": "金星倍之", "mercury": "水星三因之"}


def parts_to_conjunction(system: Daming, year: int, planet: str) -> Fraction:
    """後合分: the parts from the opening solstice to a planet's next mean conjunction."""
    period: Fraction = getattr(system.planets, planet).period
    return rest_of(period, solstice_parts(system, year) % period)


FRAME = Frame(
    solstice=winter_solstice,
    solstice_year=solstice_year,
    solstice_place=solstice_on_ecliptic,
    widths=ecliptic_widths,
    solar_inequality=inequality_at,
    months=months,
    period=lambda system, planet: getattr(system.planets, planet).period / DAY,
    first_conjunction=lambda system, year, planet: quotient(parts_to_conjunction(system, year, planet), DAY),
)


@procedure("daming.7.54")
def mean_phases(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[MeanPhase, ...]:
    """The mean day and place at which each phase of a cycle begins.

    求五星天正冬至後平合及諸段中積中星, daming.7.54.
    """
    work = Working(step, {"中積": "以段日累加中積，即為諸段中積", "諸段中星": "以平度累加中星，經退減之，即為諸段中星"})
    this = Cycle(FRAME, system, year, planet, cycle)
    parts = step("通積分", solstice_parts(system, year), PARTS.parts, "置通積分", winter_solstice)
    step("前合", parts % this.constants.period, PARTS.parts, "各以其星周率去之，不盡，為前合分")
    after = step("後合", parts_to_conjunction(system, year, planet), PARTS.parts, "覆減周率，餘為後合分")
    if cycle:
        after = step("後合", after + cycle * this.constants.period, PARTS.parts, "後合分", detail="of this cycle")
    step("平合中積", truncate(after / DAY, SECONDS), units.days, "如日法而一，不滿退除為分秒")
    return shared.mean_phases(this, work)


@procedure("daming.7.55")
def anomalies(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's anomaly at the beginning of each phase.

    求五星平合及諸段入曆, daming.7.55.
    """
    work = Working(step, {"入曆": "以諸段限度累加之，即得諸段入曆"})
    this = Cycle(FRAME, system, year, planet, cycle)
    constants = this.constants
    solstice = step("通積分", solstice_parts(system, year), PARTS.parts, "置前通積分", winter_solstice)
    parts = solstice + step("後合", this.conjunction * DAY, PARTS.parts, "各加其星後合分", mean_phases)
    left = step("不盡", parts % constants.anomaly_period, PARTS.parts, "以曆率去之，不盡")
    du = step("度", truncate(left / constants.du_divisor, SECONDS), units.du, "各以其星曆度法除為度，不滿退為分秒")
    return shared.anomalies(this, du, constants.circuit, work)


@procedure("daming.7.56")
def inequalities(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's inequality at the beginning of each phase, in du: positive in excess.

    求五星平合及諸段盈縮差, daming.7.56.
    """
    work = Working(
        step,
        {
            "入曆": Clause("各置其星其段入曆度及分秒", anomalies),
            "盈縮曆": "如在曆中以下，為在盈；以上，減去曆中，餘為在縮",
            "策數": "以其星曆策除之為策數",
            "入策": "不盡為入策度及分",
            "損益率": "命策數算外，以其策數下損益率乘之",
            "盈縮差": Clause("以損益其下盈縮積度", term="盈縮定差"),
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    rows, half, interval = this.constants.inequality, this.constants.half_circuit, this.constants.interval
    return shared.tabulated_inequalities(this, this.of(anomalies), rows, half, interval, work)


@procedure("daming.7.57")
def true_days(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The days from the solstice to the true beginning of each phase.

    求五星平合及諸段定積, daming.7.57.
    """
    work = Working(
        step,
        {
            "天正冬至": Clause("以加天正冬至大餘及約分", winter_solstice),
            "中積": Clause("各置其星其段中積", mean_phases),
            "盈縮差": Clause("以其盈縮定差盈加縮減之", inequalities, term="盈縮定差"),
            "定積": "即其段定積日及分",
            "大餘": "滿紀法六十去之",
            "日辰": "命甲子算外，即得日辰",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.true_days(this, this.of(mean_phases), this.of(inequalities), system.calendar.cycle_divisor, work)


@procedure("daming.7.58")
def civil_dates(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[CivilDate, ...]:
    """The month and day on which each phase begins.

    求五星及諸段所在日月, daming.7.58.
    """
    work = Working(
        step,
        {
            "閏餘": "以加天正閏日及分",
            "定積": Clause("各置其段定積日及分", true_days),
            "月數": "滿朔策及約分除之為月數",
            "入月": "不盡，為入月已來日數及分",
            "日辰": Clause("以日辰相距", true_days),
            "朔日": "定朔",
            "所在月日": "以日辰相距為所在定朔月日",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    parts = intercalary_remainder(system, year)
    step("閏餘", parts, PARTS.days, "以加天正閏日及分", first_mean_new_moon, detail="in parts")
    month = truncate(system.calendar.month_interval / DAY, SECONDS)
    return shared.civil_dates(this, this.of(true_days), quotient(parts, DAY), month, work)


@procedure("daming.7.59")
def true_places(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The place at the moment when each phase begins, in du from the solstice point.

    求五星平合及諸段加時定星, daming.7.59.
    """
    work = Working(
        step,
        {
            "冬至日度": Clause("以加天正冬至加時黃道日度", solstice_on_ecliptic),
            "諸段中星": Clause("各置中星", mean_phases),
            "盈縮差": Clause(_APPLIED.get(planet, "以盈縮定差盈加縮減之"), inequalities, term="盈縮定差"),
            "定星": "即為五星諸段定星",
            "宿次": "依宿命之，即其星其段加時所在宿度及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.true_places(this, this.of(mean_phases), this.of(inequalities), work)


@procedure("daming.7.60")
def midnight_places(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The place at the midnight before each phase begins, in du from the solstice point.

    求五星諸段初日晨前夜半定星, daming.7.60.
    """
    work = Working(
        step,
        {
            "定星": Clause("其日加時定星", true_places),
            "冬至日度": Clause("所在宿度", solstice_on_ecliptic),
            "初行率": "各以其段初行率",
            "日辰": Clause("其段定積日下加時分", true_days),
            "加時分": "乘其段定積日下加時分",
            "夜半定星": "百約之，乃順減退加其日加時定星",
            "宿次": "即為其段初日晨前夜半定星所在宿度",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.midnight_places(this, this.of(true_days), this.of(true_places), work)
