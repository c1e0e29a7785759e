"""The constants of 步日躔, after WYG 021-8a to 19b. The circuit is in parts, 5230 to the du; lodges are in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.lodges import LodgePlace
from tuibu.core.system import Readings
from tuibu.daming.constants import sun_tables
from tuibu.daming.constants.sun_tables import TabledRates

# North, west, south and east, from Dipper.
_EQUATORIAL = """
    25 7.25 11.25 9.2568 15.5 17 8.75         16.5 12 15 11.25 17.25 0.5 10.5
    33.25 2.5 13.75 6.75 17.25 18.75 17       12 9.25 16 5.75 6.25 19.25 10.5
"""
_ECLIPTIC = """
    23 7 11 9.2568 16 18.25 9.5               17.75 12.75 15.5 11 16.5 0.5 9.75
    30.5 2.5 13.25 6.75 17.75 20 18.5         12.75 9.75 16.25 5.75 6 18.25 9.5
"""
_PALACES = """
    危13.3959 奎2.3585 胃4.2433 畢7.9606 井9.4710 柳4.9526 張15.5635 軫10.4405 氐1.7777 尾3.9792 斗4.3662 女2.9191
"""


def _through_the_year(*first_quarter: int) -> tuple[int, ...]:
    """The 24 signed changes of a table whose four quarters mirror one another."""
    excess = (*first_quarter, *(-change for change in reversed(first_quarter)))
    return (*excess, *(-change for change in excess))


@dataclass(frozen=True, eq=False)
class Sun:
    circuit_parts: Fraction = Fraction("1910293.0530")
    precession: Fraction = Fraction("69.0530")
    circuit: Fraction = Fraction("365.2568")  # 周天度, in du
    quadrant: Fraction = Fraction("91.3109")  # 象限: a quarter of the year, not of the sky

    # 損益率 of each term from the winter solstice: of the inequality in ten-thousandths of a du, of the time in parts.
    inequality_changes: tuple[int, ...] = _through_the_year(7059, 5920, 4718, 3453, 2126, 739)
    correction_changes: tuple[int, ...] = _through_the_year(276, 232, 185, 135, 83, 29)

    origin: LodgePlace = LodgePlace("虛", Fraction(7))
    half_quadrant: Fraction = Fraction("45.65545")
    reduction_base: int = 101
    limit_after_solstice: Fraction = Fraction("43.1287")
    limit_after_equinox: Fraction = Fraction("48.1822")
    solstice_root: Fraction = Fraction("449.5")
    solstice_square: Fraction = Fraction("202050.25")
    equinox_root: Fraction = Fraction("550.5")
    equinox_square: Fraction = Fraction("303050.25")
    equatorial_widths: tuple[Fraction, ...] = tuple(map(Fraction, _EQUATORIAL.split()))  # 赤道宿度
    ecliptic_widths: tuple[Fraction, ...] = tuple(map(Fraction, _ECLIPTIC.split()))  # 黃道宿度
    # 十二次入宮宿度, from the palace 亥 backward through the branches.
    palaces: tuple[LodgePlace, ...] = tuple(LodgePlace(each[0], Fraction(each[1:])) for each in _PALACES.split())
    seconds_denominator: int = 10_000

    inequality_rates: tuple[TabledRates, ...] = sun_tables.INEQUALITY_RATES
    correction_rates: tuple[TabledRates, ...] = sun_tables.CORRECTION_RATES
    travelled: tuple[Fraction, ...] = sun_tables.TRAVELLED
    mean_days: tuple[Fraction, ...] = sun_tables.MEAN_DAYS


READINGS: Readings = ()
