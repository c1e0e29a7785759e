"""The constants of 步卦候, from WYG 021-5a and 021-5b. Times are in parts, 5230 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.system import Readings
from tuibu.daming.constants.calendar import in_parts


@dataclass(frozen=True, eq=False)
class Seasons:
    pentad_interval: Fraction = in_parts(5, 380, 80)
    hexagram_interval: Fraction = in_parts(6, 457, 6)
    half_hexagram_interval: Fraction = in_parts(3, 228, 48)

    # These count sixths of a part, and their seconds are hundredths.
    double_hour_divisor: int = 2615
    half_double_hour_divisor: Fraction = Fraction("1307.5")
    ke_divisor: Fraction = Fraction("313.8")
    double_hour_ke: tuple[int, Fraction] = (8, Fraction("104.6"))  # 辰刻
    half_double_hour_ke: tuple[int, Fraction] = (4, Fraction("52.3"))  # 半辰刻

    seconds_denominator: int = 90
    ke_seconds_denominator: int = 100


READINGS: Readings = ()
