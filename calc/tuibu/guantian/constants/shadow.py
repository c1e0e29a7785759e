"""The constants of 步晷漏. Days and du are in decimals, shadows in chi, and times in parts, 12030 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings


@dataclass(frozen=True, eq=False)
class Shadow:
    solstice_interval: Fraction = Fraction("182.62")
    quadrant: Fraction = Fraction("91.31")
    waning_divisor: int = 9703
    half_day: int = 6015
    double_hour_divisor: int = 2005
    half_double_hour_divisor: Fraction = Fraction("1002.5")
    ke_divisor: int = 1203
    double_hour_ke: Fraction = 8 + Fraction(401, 1203)
    twilight: Fraction = Fraction("300.75")
    twilight_ke: Fraction = 2 + Fraction("601.5") / 1203
    winter_shadow: Fraction = Fraction("12.85")
    summer_shadow: Fraction = Fraction("1.57")
    winter_limit: Fraction = Fraction("45.62")  # 冬至後初限夏至後末限
    summer_limit: int = 137  # 冬至後末限夏至後初限

    # Figures and operations within the procedures.
    inequality_divisor: Fraction = Fraction(4135, 100)  # Dividing by 4135 gives du; the rule wants hundredths.
    # 極度. The text gives no figure; it is the greatest inequality, in hundredths of a du.
    greatest_inequality: int = 240
    winter_dawn: Fraction = Fraction("3308.25")
    summer_dawn: Fraction = Fraction("2105.25")
    watches_span_the_night: bool = True
    south_when_subtraction_fails: bool = True


READINGS: Readings = (
    Emendation(
        "shadow-double-hour",
        "guantian.5.5",
        Message("辰法 is 2005, for the transmitted 25"),
        "likely",
        {"shadow.double_hour_divisor": 25},
    ),
    Emendation(
        "shadow-half-double-hour",
        "guantian.5.6",
        Message("半辰法 is 1002½, for the transmitted 12½"),
        "likely",
        {"shadow.half_double_hour_divisor": Fraction("12.5")},
    ),
    Emendation(
        "shadow-ke-divisor",
        "guantian.5.7",
        Message("刻法 is 1203, for the transmitted 1202"),
        "certain",
        {"shadow.ke_divisor": 1202},
    ),
    Emendation(
        "shadow-inequality-divisor",
        "guantian.5.16",
        Message("the shadow's 盈縮積 is divided by 4135"),
        "certain",
        {"shadow.inequality_divisor": 1},
    ),
    Emendation(
        "summer-dawn",
        "guantian.5.21",
        Message("dawn at midsummer is 2105¼ parts, for the transmitted 2100¼"),
        "certain",
        {"shadow.summer_dawn": Fraction("2100.25")},
    ),
    Emendation(
        "watch-arc",
        "guantian.5.22",
        Message("a watch is a fifth of twice 距子度, not of 距中度"),
        "certain",
        {"shadow.watches_span_the_night": False},
    ),
    Emendation(
        "shadow-to-the-south",
        "guantian.5.28",
        Message("the shadow falls south only when the subtraction fails"),
        "likely",
        {"shadow.south_when_subtraction_fails": False},
    ),
)
