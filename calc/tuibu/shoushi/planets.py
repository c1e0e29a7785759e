"""Chapter 6, 步五星: when and where each phase of a planet begins."""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.carried import tabulated
from tuibu.core.inputs import Planet, Year
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared import planets as shared
from tuibu.shared.planets import CivilDate, MeanPhase
from tuibu.shared.planets_cycle import SECONDS, Cycle, CycleNumber, Frame, rest_of
from tuibu.shared.planets_tables import InequalityRow
from tuibu.shared.sun import INEQUALITY
from tuibu.shared.working import Clause, Working
from tuibu.shoushi.answers.year import months
from tuibu.shoushi.calendar import (
    accumulated_days,
    intercalary_remainder,
    mean_leap_month,
    solstice_year,
    winter_solstice,
)
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.constants.planets import Cubic
from tuibu.shoushi.constants.planets import Planet as PlanetConstants
from tuibu.shoushi.sun import inequality_at as solar_inequality_at
from tuibu.shoushi.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.shoushi.system import Shoushi


def parts_to_conjunction(system: Shoushi, year: int, planet: str) -> Fraction:
    """後合: the parts from the opening solstice to a planet's next mean conjunction.

    Before the epoch the 中積 is negative, which is all that the commentary's rule for the past comes to.
    """
    constants: PlanetConstants = getattr(system.planets, planet)
    return -(accumulated_days(system, year) * DAY + constants.conjunction_offset) % constants.period


FRAME = Frame(
    solstice=winter_solstice,
    solstice_year=solstice_year,
    solstice_place=solstice_on_ecliptic,
    widths=ecliptic_widths,
    solar_inequality=solar_inequality_at,
    months=months,
    period=lambda system, planet: quotient(getattr(system.planets, planet).period, DAY),
    first_conjunction=lambda system, year, planet: quotient(parts_to_conjunction(system, year, planet), DAY),
)


@procedure("shoushi.6.67")
def mean_phases(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[MeanPhase, ...]:
    """The mean day and place at which each phase of a cycle begins.

    推天正冬至後五星平合及諸段中積中星, shoushi.6.67.
    """
    work = Working(step, {"中積": "以段日累加中積，即諸段中積", "諸段中星": "以平度累加中星，經退則減之，即為諸段中星"})
    this = Cycle(FRAME, system, year, planet, cycle)
    elapsed = step("中積", accumulated_days(system, year), units.days, "置中積", winter_solstice, detail="of the year")
    before = (elapsed * DAY + this.constants.conjunction_offset) % this.constants.period
    before = step("前合", before / DAY, units.days, "加合應，以其星周率去之，不盡為前合")
    step("後合", rest_of(FRAME.period(system, planet), before), units.days, "復減周率，餘為後合")
    return shared.mean_phases(this, work)


@procedure("shoushi.6.68")
def anomalies(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's anomaly at the beginning of each phase.

    推五星平合及諸段入曆, shoushi.6.68.
    """
    work = Working(step, {"入曆": "以諸段限度累加之，即諸段入曆"})
    this = Cycle(FRAME, system, year, planet, cycle)
    constants = this.constants
    days = step("中積", accumulated_days(system, year), units.days, "各置中積", winter_solstice, detail="of the year")
    days += step("後合", this.conjunction, units.days, "加曆應及所求後合分", mean_phases)
    left = (days * DAY + constants.anomaly_offset) % constants.anomaly_period
    step("不盡", left, units.number, "滿曆率去之，不盡")
    du = step("度", truncate(left / constants.du_divisor, SECONDS), units.du, "如度率而一為度，不滿退除為分秒")
    return shared.anomalies(this, du, system.planets.circuit, work)


_MARS_STRETCHES = {
    True: "盈曆在六十度八十七分六十二秒半已下為初限，已上用減曆中",
    False: "縮曆在一百二十一度七十五分二十五秒已下為初限，已上用減曆中",
}


def cubic(differences: Cubic, du: Fraction) -> Fraction:
    """The size of an inequality, so many du from the apse."""
    inner = differences.square + differences.cube_sign * differences.cube * du
    if differences.always_subtracts:
        return (differences.linear - abs(inner) * du) * du / 10**8
    return (differences.linear + differences.square_sign * inner * du) * du / 10**8


def inequality_at(system: Shoushi, planet: str, anomaly: Fraction, step: Steps = UNTRACED, row: str = "") -> Fraction:
    """盈縮差: the du by which a planet leads its mean place at an anomaly."""
    constants: PlanetConstants = getattr(system.planets, planet)
    half = system.planets.half_circuit
    in_excess = step("入曆", anomaly, units.du, "置入曆度及分秒", anomalies, row) <= half
    sign, into_half = (1, anomaly) if in_excess else (-1, anomaly - half)
    step("盈縮曆", sign * into_half, INEQUALITY, "在曆中已下為盈，已上減去曆中，餘為縮", row=row)
    is_first = into_half <= (constants.excess_limit if in_excess else constants.deficit_limit)
    clause = _MARS_STRETCHES[in_excess] if planet == "mars" else "在九十一度三十一分四十三秒太已下為初限，已上用減曆中"
    step("初末", "初限" if is_first else "末限", units.word, clause, row=row)
    du = step("初末限", into_half if is_first else half - into_half, units.du, "以初末限乘之", row=row)
    # Mars has a cubic for each apse; Saturn has one for each half.
    takes_first = in_excess == is_first if planet == "mars" else in_excess
    size = truncate(cubic(constants.excess if takes_first else constants.deficit or constants.excess, du), SECONDS)
    return step.result("盈縮差", sign * size, INEQUALITY, "滿億為度，不滿退除為分秒，即所求盈縮差", row)


@procedure("shoushi.6.69")
def inequalities(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's inequality at the beginning of each phase, in du: positive in excess.

    求盈縮差, shoushi.6.69.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    return tuple(
        inequality_at(system, planet, anomaly, step, phase.name)
        for phase, anomaly in zip(this.phases, this.of(anomalies), strict=True)
    )


@lru_cache(maxsize=32)
def inequality_rows(system: Shoushi, planet: str) -> tuple[InequalityRow, ...]:
    """The table that the second method reads and the text does not print: the cubic at every 曆策."""
    du = [abs(inequality_at(system, planet, row * system.planets.interval)) for row in range(25)]

    def cells(row: int, half: str, start: int) -> tuple[Fraction, Fraction]:
        rate = 100 * (du[start + row + 1] - du[start + row])
        name = f"{half} {row}"
        return tabulated(rate, "損益率", name, "shoushi.6.69"), tabulated(
            du[start + row], "盈縮積", name, "shoushi.6.69"
        )

    return tuple(InequalityRow(*cells(row, "盈", 0), *cells(row, "縮", 12)) for row in range(12))


@procedure("shoushi.6.70")
def inequalities_by_table(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The planet's inequality at the beginning of each phase, by proportion within a table.

    又術, shoushi.6.70.
    """
    work = Working(
        step,
        {
            "入曆": Clause("置盈縮曆", anomalies),
            "盈縮曆": "置盈縮曆",
            "策數": "以曆策除之為策數",
            "入策": Clause("不盡為策餘", term="策餘"),
            "損益率": "以其下損益率乘之",
            "盈縮差": "益加損減其下盈縮積，亦為所求盈縮差",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    rows, half, interval = inequality_rows(system, planet), system.planets.half_circuit, system.planets.interval
    return shared.tabulated_inequalities(this, this.of(anomalies), rows, half, interval, work)


def inequality_method(system: Shoushi) -> Callable[..., tuple[Fraction, ...]]:
    """Which of the two methods the later procedures draw on."""
    return inequalities_by_table if system.planets.uses_table else inequalities


@procedure("shoushi.6.71")
def true_days(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The days from the solstice to the true beginning of each phase.

    求平合諸段定積, shoushi.6.71.
    """
    method = inequality_method(system)
    work = Working(
        step,
        {
            "天正冬至": Clause("以天正冬至日分加之", winter_solstice),
            "中積": Clause("各置其星其段中積", mean_phases),
            "盈縮差": Clause("以其盈縮差盈加縮減之", method),
            "定積": "即其段定積日及分秒",
            "大餘": "滿紀法去之",
            "日辰": "命甲子算外，即得日辰",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.true_days(this, this.of(mean_phases), this.of(method), system.calendar.sixty_day_cycle, work)


@procedure("shoushi.6.72")
def civil_dates(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[CivilDate, ...]:
    """The month and day on which each phase begins.

    求平合及諸段所在月日, shoushi.6.72.
    """
    work = Working(
        step,
        {
            "閏餘": "以天正閏日及分加之",
            "定積": Clause("各置其段定積", true_days),
            "月數": "滿朔策除之為月數",
            "入月": "不盡為入月已來日數及分秒",
            "日辰": Clause("以日辰相距", true_days),
            "定朔": "以日辰相距",
            "所在月日": "以日辰相距，為所在定月日",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    intercalary, month = intercalary_remainder(system, year), system.calendar.month_dividend
    step("閏餘", intercalary, units.days, "以天正閏日及分加之", mean_leap_month, detail="in full")
    return shared.civil_dates(this, this.of(true_days), intercalary, month, work, moves_first_days=False)


@procedure("shoushi.6.73")
def true_places(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The place at the moment when each phase begins, in du from the solstice point.

    求平合及諸段加時定星, shoushi.6.73.
    """
    method = inequality_method(system)
    work = Working(
        step,
        {
            "冬至日度": Clause("以天正冬至加時黃道日度加而命之", solstice_on_ecliptic),
            "諸段中星": Clause("各置其段中星", mean_phases),
            "盈縮差": Clause("以盈縮差盈加縮減之", method),
            "定星": "即諸段定星",
            "宿次": "即其星其段加時所在宿度及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.true_places(this, this.of(mean_phases), this.of(method), work)


@procedure("shoushi.6.74")
def midnight_places(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> tuple[Fraction, ...]:
    """The place at the midnight before each phase begins, in du from the solstice point.

    求諸段初日晨前夜半定星, shoushi.6.74.
    """
    work = Working(
        step,
        {
            "定星": Clause("其日加時定星", true_places),
            "冬至日度": Clause("加命如前", solstice_on_ecliptic),
            "初行率": "各以其段初行率",
            "日辰": Clause("其段加時分", true_days),
            "加時分": "乘其段加時分",
            "夜半定星": "百約之，乃順減退加其日加時定星",
            "宿次": "加命如前",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.midnight_places(this, this.of(true_days), this.of(true_places), work)
