"""The constants of 步五星. Periods are in parts, 12030 to the day, and a second 秒 is a hundredth."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Changes, Emendation, Readings
from tuibu.guantian.constants import planets_tables as tables
from tuibu.guantian.constants.calendar import DAY
from tuibu.shared.planets_tables import InequalityRow, PhaseRow, with_cells


@dataclass(frozen=True, eq=False)
class Planet:
    period: Fraction
    period_days: Fraction  # 周日: the same, stated in days and parts
    apse_motion: Fraction  # 歲差: parts by which the anomaly's starting point gains on the solstice in a year
    visibility: Fraction  # 伏見度, in du
    phases: tuple[PhaseRow, ...]
    inequality: tuple[InequalityRow, ...]
    retrograde_visibility: Fraction | None = None  # 晨見夕伏度, for Mercury alone


JUPITER = Planet(
    period=Fraction("4798526.92"),
    period_days=398 * DAY + Fraction("10586.92"),
    apse_motion=Fraction("116.72"),
    visibility=Fraction("13.5"),
    phases=tables.JUPITER_PHASES,
    inequality=tables.JUPITER_INEQUALITY,
)
MARS = Planet(
    period=Fraction("9382560.76"),
    period_days=779 * DAY + Fraction("11190.76"),
    apse_motion=Fraction("116.13"),
    visibility=Fraction(18),
    phases=tables.MARS_PHASES,
    inequality=tables.MARS_INEQUALITY,
)
SATURN = Planet(
    period=Fraction("4548431.85"),
    period_days=378 * DAY + Fraction("1091.85"),
    apse_motion=Fraction("116.30"),
    visibility=Fraction("16.5"),
    phases=tables.SATURN_PHASES,
    inequality=tables.SATURN_INEQUALITY,
)
VENUS = Planet(
    period=Fraction("7024321.34"),
    period_days=583 * DAY + Fraction("10831.34"),
    apse_motion=Fraction("116.69"),
    visibility=Fraction("11.5"),
    phases=tables.VENUS_PHASES,
    inequality=tables.VENUS_INEQUALITY,
)
MERCURY = Planet(
    period=Fraction("1394002.07"),
    period_days=115 * DAY + Fraction("10552.07"),
    apse_motion=Fraction("116.40"),
    visibility=Fraction(15),
    retrograde_visibility=Fraction(21),
    phases=tables.MERCURY_PHASES,
    inequality=tables.MERCURY_INEQUALITY,
)


@dataclass(frozen=True, eq=False)
class Planets:
    interval: Fraction = Fraction("15.2190")  # 五星曆策, in du
    jupiter: Planet = JUPITER
    mars: Planet = MARS
    saturn: Planet = SATURN
    venus: Planet = VENUS
    mercury: Planet = MERCURY

    phase_day_cycle: int = 60  # 紀法
    conjunction_day_cycle: int = 60
    inner_fold: Fraction = Fraction(1, 2)  # 半周天, in circuits


def _fitted(key: str, passage: int, summary: Message, switch: Changes) -> Emendation:
    return Emendation(key, f"guantian.7.{passage}", summary, "open", switch, adopted=False)


READINGS: Readings = (
    _fitted(
        "jupiter-period",
        2,
        Message("Jupiter's 周率 ends in 95 seconds, fitted to the sky, for the transmitted 92"),
        {"planets.jupiter.period": Fraction("4798526.95")},
    ),
    _fitted(
        "jupiter-apse",
        4,
        Message("Jupiter's 歲差 ends in 92 seconds, fitted to the sky, for the transmitted 72"),
        {"planets.jupiter.apse_motion": Fraction("116.92")},
    ),
    _fitted(
        "jupiter-apse-22",
        4,
        Message("Jupiter's 歲差 ends in 22 seconds, a closer fit than 92, for the transmitted 72"),
        {"planets.jupiter.apse_motion": Fraction("116.22")},
    ),
    Emendation(
        "jupiter-last-anomaly",
        "guantian.7.6",
        Message("Jupiter's 夕伏 has 限度 2.73, for the transmitted 2.75"),
        "likely",
        {"planets.jupiter.phases": with_cells(13, anomaly="2.75")},
    ),
    Emendation(
        "mars-fourth-anomaly",
        "guantian.7.12",
        Message("Mars's 晨次疾初 has 限度 29.46, for the transmitted 39.46"),
        "certain",
        {"planets.mars.phases": with_cells(3, anomaly="39.46")},
    ),
    Emendation(
        "mars-fifth-anomaly",
        "guantian.7.12",
        Message("Mars's 晨次疾末 has 限度 26.79, for the transmitted 16.79"),
        "certain",
        {"planets.mars.phases": with_cells(4, anomaly="16.79")},
    ),
    Emendation(
        "mars-last-speed",
        "guantian.7.12",
        Message("Mars's 夕伏 has 初行率 72, where the table is blank"),
        "likely",
        {"planets.mars.phases": with_cells(17, speed=None)},
    ),
    _fitted(
        "saturn-apse",
        16,
        Message("Saturn's 歲差 ends in 38 seconds, fitted to the sky, for the transmitted 30"),
        {"planets.saturn.apse_motion": Fraction("116.38")},
    ),
    Emendation(
        "saturn-slow-anomaly",
        "guantian.7.18",
        Message("Saturn's 夕遲 has 限度 0.84, for the transmitted 0.85"),
        "likely",
        {"planets.saturn.phases": with_cells(8, anomaly="0.85")},
    ),
    Emendation(
        "saturn-first-excess",
        "guantian.7.19",
        Message("Saturn's excess starts from nothing, for the transmitted 2 du"),
        "certain",
        {"planets.saturn.inequality": with_cells(0, excess="2")},
    ),
    _fitted(
        "venus-period",
        20,
        Message("Venus's 周率 ends in 31 seconds, fitted to the sky, for the transmitted 34"),
        {"planets.venus.period": Fraction("7024321.31")},
    ),
    Emendation(
        "venus-slow-anomaly",
        "guantian.7.24",
        Message("Venus's 夕遲末 has 限度 11.52, for the transmitted 11.51"),
        "likely",
        {"planets.venus.phases": with_cells(6, anomaly="11.51")},
    ),
    Emendation(
        "venus-retrograde-anomaly",
        "guantian.7.24",
        Message("Venus's 夕退 has 限度 1.23, for the transmitted 1.22"),
        "likely",
        {"planets.venus.phases": with_cells(8, anomaly="1.22")},
    ),
    Emendation(
        "mercury-last-speed",
        "guantian.7.31",
        Message("Mercury's 晨伏 has 初行率 178, for the transmitted 179"),
        "likely",
        {"planets.mercury.phases": with_cells(9, speed="179")},
    ),
    Emendation(
        "mercury-row-two",
        "guantian.7.32",
        Message("row 2 of Mercury's inequality has 1.13 du, for the transmitted 1.12"),
        "certain",
        {"planets.mercury.inequality": with_cells(2, excess="1.12", deficit="1.12")},
    ),
    Emendation(
        "mercury-row-ten",
        "guantian.7.32",
        Message("row 10 of Mercury's excess has 1.13 du, for the transmitted 1.15"),
        "certain",
        {"planets.mercury.inequality": with_cells(10, excess="1.15")},
    ),
    Emendation(
        "phase-day-cycle",
        "guantian.7.36",
        Message("a phase's day casts out 60 (紀法), for the transmitted 12030 (統法)"),
        "certain",
        {"planets.phase_day_cycle": DAY},
    ),
    Emendation(
        "conjunction-day-cycle",
        "guantian.7.48",
        Message("a conjunction's day casts out 60 (紀法), for the transmitted 12030 (統法)"),
        "certain",
        {"planets.conjunction_day_cycle": DAY},
    ),
    Emendation(
        "inner-visibility-fold",
        "guantian.7.49",
        Message("for Venus and Mercury subtract from half the circuit, for the transmitted whole"),
        "certain",
        {"planets.inner_fold": Fraction(1)},
    ),
)
