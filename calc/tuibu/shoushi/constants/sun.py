"""The constants of 步日躔. Arcs are in du and times in days."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from tuibu.core.lodges import LODGES, LodgePlace
from tuibu.core.messages import Message
from tuibu.core.system import Changes, Emendation, Readings
from tuibu.shoushi.constants.sun_tables import ECLIPTIC_ARCS, EQUATOR_ARCS, SAGITTAS

# North, west, south and east, from Dipper. The text begins with the east.
_EQUATORIAL = """
    25.20 7.20 11.35 8.9575 15.40 17.10 8.60      16.60 11.80 15.60 11.30 17.40 0.05 11.10
    33.30 2.20 13.30 6.30 17.25 18.75 17.30       12.10 9.20 16.30 5.60 6.50 19.10 10.40
"""
_ECLIPTIC = """
    23.47 6.90 11.12 9.0075 15.95 18.32 9.34      17.87 12.36 15.81 11.08 16.50 0.05 10.28
    31.03 2.11 13.00 6.31 17.79 20.09 18.75       12.87 9.56 16.40 5.48 6.27 17.95 9.59
"""
_STATIONS = """
    危12.6491 奎1.7363 胃3.7456 畢6.8805 井8.3494 柳3.8680 張15.2606 軫10.0797 氐1.1452 尾3.0115 斗3.7685 女2.0638
"""


class Differences(NamedTuple):
    """The three differences of a cubic, in hundred-millionths of a du."""

    fixed: int
    plane: int
    solid: int


@dataclass(frozen=True, eq=False)
class Sun:
    circuit_parts: int = 3_652_575  # 周天分, in ten-thousandths of a du
    circuit: Fraction = Fraction("365.2575")
    half_circuit: Fraction = Fraction("182.62875")
    quadrant: Fraction = Fraction("91.314375")
    precession: Fraction = Fraction("0.0150")
    ecliptic_precession: Fraction = Fraction("0.0138")
    circuit_offset: int = 3_151_075  # 周應, in ten-thousandths of a du
    circuit_change: int = 0  # 消長 of the circuit: ten-thousandths of a du gained in a century
    half_year: Fraction = Fraction("182.62125")
    year_quadrant: Fraction = Fraction("91.310625")
    winter_limit: Fraction = Fraction("88.909225")  # 盈初縮末限, on either side of the winter solstice
    summer_limit: Fraction = Fraction("93.712025")
    greatest_inequality: Fraction = Fraction("2.4014")

    winter_differences: Differences = Differences(5_133_200, 24_600, 31)
    summer_differences: Differences = Differences(4_870_600, 22_100, 27)

    origin: LodgePlace = LodgePlace("虛", Fraction(6))
    equatorial_widths: tuple[Fraction, ...] = tuple(map(Fraction, _EQUATORIAL.split()))  # 赤道宿度
    ecliptic_widths: tuple[Fraction, ...] = tuple(map(Fraction, _ECLIPTIC.split()))  # 黃道宿度
    reworks_lodges: bool = True  # 每移一度，依術推變
    # 黃赤道率, as it is read after a solstice. After an equinox the first two change places.
    ecliptic_arcs: tuple[Fraction, ...] = ECLIPTIC_ARCS
    equator_arcs: tuple[Fraction, ...] = EQUATOR_ARCS
    sagittas: tuple[Fraction, ...] = SAGITTAS
    # 黃道十二次宿度, from the station 娵訾 (亥) backward through the branches.
    stations: tuple[LodgePlace, ...] = tuple(LodgePlace(each[0], Fraction(each[1:])) for each in _STATIONS.split())
    # The Datong's du for the day of the spring or autumn equinox in a short season: WYG Ming shi 035-13a to 13b.
    equinox_motions: tuple[Fraction, Fraction] = (Fraction("0.999703"), Fraction("1.000505"))
    prescribes_equinox_motion: bool = False


def _width(changed: str, du: str) -> Callable[[tuple[Fraction, ...]], tuple[Fraction, ...]]:
    return lambda widths: tuple(Fraction(du) if LODGES[at] == changed else old for at, old in enumerate(widths))


def _station(lodge: str, du: str) -> Callable[[tuple[LodgePlace, ...]], tuple[LodgePlace, ...]]:
    return lambda stations: tuple(LodgePlace(lodge, Fraction(du)) if old.lodge == lodge else old for old in stations)


READINGS: Readings = (
    Emendation(
        "void-width",
        "shoushi.2.16",
        Message("虛 is 8.9575 du on the equator, for the transmitted 8.95"),
        "certain",
        {"sun.equatorial_widths": _width("虛", "8.95")},
    ),
    Emendation(
        "heart-width",
        "shoushi.2.22",
        Message("心 is 6.27 du on the ecliptic, for the transmitted 6.37"),
        "certain",
        {"sun.ecliptic_widths": _width("心", "6.37")},
    ),
    Emendation(
        "great-fire-station",
        "shoushi.2.31",
        Message("大火 begins at 氐 1.1452, for the transmitted 2.2452"),
        "certain",
        {"sun.stations": _station("氐", "2.2452")},
    ),
    Emendation(
        "star-record-station",
        "shoushi.2.31",
        Message("星紀 begins at 斗 3.7685, for the transmitted 2.7685"),
        "certain",
        {"sun.stations": _station("斗", "2.7685")},
    ),
)

_YUAN = {"sun.circuit_change": 1}

VARIANTS: dict[str, Changes] = {
    "yuan": _YUAN,
    "revised": _YUAN,
    "datong": {
        "sun.reworks_lodges": False,
        "sun.prescribes_equinox_motion": True,
        "sun.stations": _station("奎", "1.7362"),  # WYG Ming shi 035-14b
    },
}
