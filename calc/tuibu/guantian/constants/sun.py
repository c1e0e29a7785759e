"""The constants of 步日躔. Times and the circuit are in parts, 12030 to the day or du; lodges are in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.lodges import LODGES, LodgePlace
from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.core.units import Parts
from tuibu.guantian.constants.calendar import DAY

# This chapter's seconds 秒 are hundredths.
SKY_PARTS = Parts(DAY, 100)

# North, west, south and east, from Dipper.
_EQUATORIAL = "26 8 12 10.2564 17 16 9  16 12 14 11 17 1 10  33 3 15 7 18 18 17  12 9 15 5 5 18 11"
_ECLIPTIC = """
    23.5 7.5 11.5 10.2564 17.75 17.25 9.75    17.75 12.75 14.5 10.75 16 1 9.25
    30 2.75 14.25 7 18.75 19.5 18.75          13 9.5 15.5 5 4.75 17 10
"""
_PALACES = "危15.25 奎3.5 胃5.5 畢10.5 井12 柳7.5 張17.25 軫12 氐3.25 尾8 斗9 女6.25"


@dataclass(frozen=True, eq=False)
class Sun:
    circuit_parts: Fraction = Fraction("4394034.57")
    circuit: Fraction = (365 * DAY + Fraction("3084.57")) / DAY  # 周天度, in du
    precession: Fraction = Fraction("154.57")
    half_year: int = 182 * DAY + 7480  # 二至限日
    winter_limit: int = 88 * DAY + 10_958  # 盈初縮末限日, on either side of the winter solstice
    summer_limit: int = 93 * DAY + 8552  # 縮初盈末限日

    winter_divisor: int = 3294
    summer_divisor: int = 3659
    correction_shift: Fraction = Fraction(100)  # 進二位
    winter_correction_divisor: int = 366
    summer_correction_divisor: int = 407
    true_term_sign: int = -1  # 盈減縮加

    origin: LodgePlace = LodgePlace("虛", Fraction(4))
    quadrant: Fraction = Fraction("91.3109")
    half_quadrant: Fraction = Fraction("45.65545")
    equatorial_widths: tuple[Fraction, ...] = tuple(map(Fraction, _EQUATORIAL.split()))  # 赤道宿度
    ecliptic_widths: tuple[Fraction, ...] = tuple(map(Fraction, _ECLIPTIC.split()))  # 黃道宿度
    # 黃道過宮, from the palace 亥 backward through the branches.
    palaces: tuple[LodgePlace, ...] = tuple(LodgePlace(each[0], Fraction(each[1:])) for each in _PALACES.split())


def _with_transmitted_mane(widths: tuple[Fraction, ...]) -> tuple[Fraction, ...]:
    return tuple(Fraction("11.75") if lodge == "昴" else width for lodge, width in zip(LODGES, widths, strict=True))


READINGS: Readings = (
    Emendation(
        "solar-correction-shift",
        "guantian.3.7",
        Message("shift the product up two places, for the transmitted down"),
        "certain",
        {"sun.correction_shift": Fraction(1, 100)},
    ),
    Emendation(
        "true-term-sign",
        "guantian.3.10",
        Message("subtract an excess and add a deficit, for the transmitted reverse"),
        "likely",
        {"sun.true_term_sign": 1},
    ),
    Emendation(
        "mane-width",
        "guantian.3.18",
        Message("昴 is 10¾ du on the ecliptic, for the transmitted 11¾"),
        "certain",
        {"sun.ecliptic_widths": _with_transmitted_mane},
    ),
)
