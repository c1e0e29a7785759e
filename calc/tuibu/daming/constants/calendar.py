"""The constants of the epoch and of 步氣朔, from WYG 021-2b to 021-4b. Times are in parts, 5230 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.arithmetic import Exact
from tuibu.core.system import Readings
from tuibu.core.units import Parts

DAY = 5230
PARTS = Parts(DAY, 90)


def in_parts(days: int, remainder: int, seconds: Exact = 0) -> Fraction:
    """A time as the first two chapters state it, with seconds 秒 in ninetieths."""
    return days * DAY + remainder + Fraction(seconds, 90)


@dataclass(frozen=True, eq=False)
class Calendar:
    reference_year: int = 1180  # 大定庚子
    accumulated_years: int = 88_639_656  # 積年
    # Not in the text: the day of the superior epoch, fixed by the solstice of 15 December 1179.
    epoch_jdn: int = -32_372_914_549

    day_divisor: int = DAY  # 日法
    year_dividend: int = 1_910_224  # 歲實
    year_surplus: int = 27_424  # 通餘
    month_dividend: int = 154_445  # 朔實
    yearly_intercalation: int = 56_884  # 通閏
    year_interval: Fraction = in_parts(365, 1274)  # 歲策
    month_interval: Fraction = in_parts(29, 2775)  # 朔策
    term_interval: Fraction = in_parts(15, 1142, 60)  # 氣策
    full_moon_interval: Fraction = in_parts(14, 4002, 45)  # 望策
    quarter_interval: Fraction = in_parts(7, 2001, Fraction("22.5"))  # 象策
    vanishing_limit: Fraction = in_parts(0, 4087, 30)  # 沒限
    month_deficit: int = 2455  # 朔虛分
    sixty_day_cycle: int = 313_800  # 旬周
    cycle_divisor: int = 60  # 紀法
    seconds_denominator: int = 90  # 秒母

    vanishing_dividend: int = 477_556
    vanishing_divisor: int = 6856
    extinction_divisor: int = 491


READINGS: Readings = ()
