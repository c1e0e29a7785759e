"""The constants of the epoch and of 步氣朔, from WYG 021-2b to 4b. Times are in parts, 5230 to the day."""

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

    day_divisor: int = DAY
    year_dividend: int = 1_910_224
    year_surplus: int = 27_424
    month_dividend: int = 154_445
    yearly_intercalation: int = 56_884
    year_interval: Fraction = in_parts(365, 1274)
    month_interval: Fraction = in_parts(29, 2775)
    term_interval: Fraction = in_parts(15, 1142, 60)
    full_moon_interval: Fraction = in_parts(14, 4002, 45)
    quarter_interval: Fraction = in_parts(7, 2001, Fraction("22.5"))
    vanishing_limit: Fraction = in_parts(0, 4087, 30)
    month_deficit: int = 2455
    sixty_day_cycle: int = 313_800
    cycle_divisor: int = 60
    seconds_denominator: int = 90

    vanishing_dividend: int = 477_556
    vanishing_divisor: int = 6856
    extinction_divisor: int = 491


READINGS: Readings = ()
