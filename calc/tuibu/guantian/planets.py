"""Chapter 7, 步五星: when and where each phase of a planet begins."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.inputs import Planet, Year
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.answers.year import months
from tuibu.guantian.calendar import (
    accumulated_years,
    first_mean_new_moon,
    intercalary_remainder,
    solstice_parts,
    solstice_year,
    winter_solstice,
    years_since_epoch,
)
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.constants.sun import SKY_PARTS
from tuibu.guantian.sun import inequality_at
from tuibu.guantian.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.guantian.system import Guantian
from tuibu.shared import planets as shared
from tuibu.shared.planets import CivilDate, MeanPhase
from tuibu.shared.planets_cycle import SECONDS, Cycle, CycleNumber, Frame, rest_of
from tuibu.shared.working import Clause, Working


def parts_to_conjunction(system: Guantian, year: int, planet: str) -> Fraction:
    """The parts from the opening solstice to a planet's next mean conjunction."""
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


@procedure("guantian.7.33")
def mean_phases(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[MeanPhase, ...]:
    """The mean day and place at which each phase of a cycle begins.

    求五星天正冬至後平合中積中星, guantian.7.33.
    """
    work = Working(step, {"中積": "各以前段變日加平合中積", "諸段中星": "又以前段變度加平合中星，其經退行者即減之"})
    this = Cycle(FRAME, system, year, planet, cycle)
    parts = step("氣積分", solstice_parts(system, year), PARTS.parts, "置天正冬至氣積分", winter_solstice)
    step("不盡", parts % this.constants.period, SKY_PARTS.parts, "各以其星周率去之，不盡")
    step("餘", parts_to_conjunction(system, year, planet), SKY_PARTS.parts, "用減周率")
    days = truncate(this.conjunction, SECONDS)
    step("平合中積", days, units.days, "餘滿統法約之為日，不滿，退除為分秒，命之為平合中積")
    return shared.mean_phases(this, work)


@procedure("guantian.7.34")
def anomalies(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's anomaly at the beginning of each phase.

    求五星入曆, guantian.7.34.
    """
    work = Working(step, {"入曆": "各以前段限度累加之"})
    this = Cycle(FRAME, system, year, planet, cycle)
    years = step("積年", years_since_epoch(system, year), units.years, "所求積年", accumulated_years)
    parts = years * this.constants.apse_motion % system.sun.circuit_parts
    step("不盡", parts, units.number, "各以其星歲差乘所求積年，滿周天分去之，不盡")
    origin = step("度", truncate(parts / DAY, SECONDS), units.du, "以統法約之為度，不滿，退除為分秒")
    mean = step("諸段中星", this.of(mean_phases)[0].du, units.du, "以減平合中星", mean_phases)
    return shared.anomalies(this, mean - origin, truncate(system.sun.circuit, SECONDS), work)


@procedure("guantian.7.35")
def inequalities(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's inequality at the beginning of each phase, in du: positive in excess.

    求五星諸變盈縮定差, guantian.7.35.
    """
    work = Working(
        step,
        {
            "入曆": Clause("各置其星其變入曆度及分秒", anomalies),
            "盈縮曆": "如半周天已下為盈；已上去之，為縮",
            "策數": "以五星曆策度除之為策數",
            "入策": "不盡，為入策度及分秒",
            "損益率": "以其策下損益率乘之",
            "盈縮差": Clause("以損益其下盈縮積度", term="盈縮定差"),
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    rows, half, interval = this.constants.inequality, truncate(system.sun.circuit / 2, SECONDS), system.planets.interval
    return shared.tabulated_inequalities(this, this.of(anomalies), rows, half, interval, work)


@procedure("guantian.7.36")
def true_days(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The days from the solstice to the true beginning of each phase.

    求五星平合及諸變定積, guantian.7.36.
    """
    work = Working(
        step,
        {
            "天正冬至": Clause("以天正冬至大餘及約分加之", winter_solstice),
            "中積": Clause("各置其星其變中積", mean_phases),
            "盈縮差": Clause("以其段盈縮定差盈加縮減之", inequalities, term="盈縮定差"),
            "定積": "即其段定積日及分",
            "大餘": "滿紀法去之",
            "日辰": "命甲子，算外，即定日辰及分",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.true_days(this, this.of(mean_phases), this.of(inequalities), system.planets.phase_day_cycle, work)


@procedure("guantian.7.37")
def civil_dates(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[CivilDate, ...]:
    """The month and day on which each phase begins.

    求五星諸變入所在月日, guantian.7.37.
    """
    work = Working(
        step,
        {
            "閏餘": "以天正閏日及約分加之",
            "定積": Clause("各置其星其變定積", true_days),
            "月數": "滿朔策及約分除之為月數",
            "入月": "不盡，為入月已來日數",
            "日辰": Clause("乃以其朔日、辰相距", true_days),
            "朔日": "乃以其朔日、辰相距",
            "所在月日": "即所在月、日",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    parts = intercalary_remainder(system, year)
    step("閏餘", parts, PARTS.days, "以天正閏日及約分加之", first_mean_new_moon, detail="in parts")
    month = truncate(system.calendar.month_interval / DAY, SECONDS)
    return shared.civil_dates(this, this.of(true_days), quotient(parts, DAY), month, work)


@procedure("guantian.7.38")
def true_places(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The place at the moment when each phase begins, in du from the solstice point.

    求五星平合及諸變加時定星, guantian.7.38.
    """
    work = Working(
        step,
        {
            "冬至日度": Clause("以天正冬至加時黃道日度加而命之", solstice_on_ecliptic),
            "諸段中星": Clause("各置其星其變中星", mean_phases),
            "盈縮差": Clause("以盈縮定差盈加縮減之", inequalities, term="盈縮定差"),
            "定星": "即五星諸段定星",
            "宿次": "即其星其段加時所在宿度及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.true_places(this, this.of(mean_phases), this.of(inequalities), work)


@procedure("guantian.7.39")
def midnight_places(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The place at the midnight before each phase begins, in du from the solstice point.

    求五星諸變初日晨前夜半定星, guantian.7.39.
    """
    work = Working(
        step,
        {
            "定星": Clause("其日加時定星", true_places),
            "冬至日度": Clause("加命如前", solstice_on_ecliptic),
            "初行率": "各以其段初行率",
            "日辰": Clause("其段加時分", true_days),
            "加時分": "乘其段加時分",
            "夜半定星": "百約之，以順減退加其日加時定星",
            "宿次": "加命如前",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.midnight_places(this, this.of(true_days), this.of(true_places), work)
