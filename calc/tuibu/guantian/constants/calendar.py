"""The constants of the epoch and of 步氣朔. Times are in parts, 12030 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.core.units import Parts

DAY = 12030
PARTS = Parts(DAY, 36)


def in_parts(days: int, remainder: int, seconds: int = 0) -> Fraction:
    """A time as the first two chapters state it, with seconds 秒 in thirty-sixths."""
    return days * DAY + remainder + Fraction(seconds, 36)


@dataclass(frozen=True, eq=False)
class Calendar:
    reference_year: int = 1092  # 元祐七年
    accumulated_years: int = 5_944_808
    added_each_year: int = 1
    # Not in the text: the day of the superior epoch, fixed by the 戊子 solstice of 16 December 1091.
    epoch_jdn: int = -2_169_182_929

    day_divisor: int = DAY
    year_circuit: int = 4_393_880
    year_surplus: int = 63_080
    term_interval: Fraction = in_parts(15, 2628, 12)
    month_dividend: int = 355_253
    month_interval: Fraction = in_parts(29, 6383)
    full_moon_interval: Fraction = in_parts(14, 9206, 18)
    quarter_interval: Fraction = in_parts(7, 4603, 9)
    yearly_intercalation: int = 130_844
    mid_term_excess: Fraction = in_parts(0, 5256, 24)
    month_deficit: int = 5647
    vanishing_limit: int = 9402
    intercalation_limit: Fraction = in_parts(0, 344_349, 12)
    sixty_day_cycle: int = 721_800
    cycle_divisor: int = 60
    seconds_denominator: int = 36


READINGS: Readings = (
    Emendation(
        "years-forward",
        "guantian.1.1",
        Message("add one for each later year, for the transmitted two; this bears on the epoch's own example alone"),
        "certain",
        {"calendar.added_each_year": 2},
    ),
    Emendation(
        "term-interval",
        "guantian.1.5",
        Message("氣策 ends in 12 seconds, for the transmitted 11"),
        "certain",
        {"calendar.term_interval": in_parts(15, 2628, 11)},
    ),
)
