"""The constants of 步五星. Periods are in parts, 5230 to the day, and a second 秒 is a hundredth."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.daming.constants import planets_tables as tables
from tuibu.shared.planets_tables import InequalityRow, PhaseRow, with_cells


@dataclass(frozen=True, eq=False)
class Planet:
    period: Fraction
    anomaly_period: Fraction
    du_divisor: Fraction  # 曆度法: the parts in which the anomaly gains one du
    period_days: Fraction
    circuit: Fraction  # 曆度, in du
    half_circuit: Fraction
    interval: Fraction
    visibility: Fraction  # 伏見
    phases: tuple[PhaseRow, ...]
    inequality: tuple[InequalityRow, ...]
    half_period: Fraction | None = None  # 合日, for Venus and Mercury
    retrograde_visibility: Fraction | None = None  # 夕伏晨見, for Mercury alone


JUPITER = Planet(
    period=Fraction("2086142.54"),
    anomaly_period=Fraction(22_650_507),
    du_divisor=Fraction(62_014),
    period_days=Fraction("398.88"),
    circuit=Fraction("365.2482"),
    half_circuit=Fraction("182.6241"),
    interval=Fraction("15.2187"),
    visibility=Fraction(13),
    phases=tables.JUPITER_PHASES,
    inequality=tables.JUPITER_INEQUALITY,
)
MARS = Planet(
    period=Fraction("4079041.97"),
    anomaly_period=Fraction("3592758.32"),
    du_divisor=Fraction("9836.5"),
    period_days=Fraction("779.9316"),
    circuit=Fraction("365.2476"),
    half_circuit=Fraction("182.6238"),
    interval=Fraction("15.2186"),
    visibility=Fraction(19),
    phases=tables.MARS_PHASES,
    inequality=tables.MARS_INEQUALITY,
)
SATURN = Planet(
    period=Fraction("1977412.46"),
    anomaly_period=Fraction(56_223_229),
    du_divisor=Fraction(153_928),
    period_days=Fraction("378.0903"),
    circuit=Fraction("365.2566"),
    half_circuit=Fraction("182.6283"),
    interval=Fraction("15.2190"),
    visibility=Fraction(17),
    phases=tables.SATURN_PHASES,
    inequality=tables.SATURN_INEQUALITY,
)
VENUS = Planet(
    period=Fraction("3053804.23"),
    anomaly_period=Fraction("1910241.11"),
    du_divisor=Fraction(5230),
    period_days=Fraction("583.9014"),
    half_period=Fraction("291.9507"),
    circuit=Fraction("365.2468"),
    half_circuit=Fraction("182.6234"),
    interval=Fraction("15.2186"),
    visibility=Fraction("10.5"),
    phases=tables.VENUS_PHASES,
    inequality=tables.VENUS_INEQUALITY,
)
MERCURY = Planet(
    period=Fraction("606031.84"),
    anomaly_period=Fraction("1910242.35"),
    du_divisor=Fraction(5230),
    period_days=Fraction("115.876"),
    half_period=Fraction("57.938"),
    circuit=Fraction("365.2471"),
    half_circuit=Fraction("182.62355"),
    interval=Fraction("15.2186"),
    visibility=Fraction(14),
    retrograde_visibility=Fraction(19),
    phases=tables.MERCURY_PHASES,
    inequality=tables.MERCURY_INEQUALITY,
)


@dataclass(frozen=True, eq=False)
class Planets:
    jupiter: Planet = JUPITER
    mars: Planet = MARS
    saturn: Planet = SATURN
    venus: Planet = VENUS
    mercury: Planet = MERCURY


READINGS: Readings = (
    Emendation(
        "jupiter-retrograde-speed",
        "daming.7.9",
        Message("Jupiter's 夕退 has 初行率 16, for the transmitted 18"),
        "likely",
        {"planets.jupiter.phases": with_cells(7, speed="18")},
    ),
    Emendation(
        "saturn-anomaly-period",
        "daming.7.22",
        Message("Saturn's 曆率 is 56,223,229, for the transmitted 56,223,219"),
        "certain",
        {"planets.saturn.anomaly_period": Fraction(56_223_219)},
    ),
    Emendation(
        "venus-anomaly-period",
        "daming.7.32",
        Message("Venus's 曆率 is 1,910,241.11, for the transmitted 1,900,240.11"),
        "certain",
        {"planets.venus.anomaly_period": Fraction("1900240.11")},
    ),
)
