"""The constants of 步發斂. Times are in parts, 12030 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.guantian.constants.calendar import in_parts


@dataclass(frozen=True, eq=False)
class Seasons:
    pentad_interval: Fraction = in_parts(5, 876, 4)
    hexagram_interval: Fraction = in_parts(6, 1051, 12)
    earth_interval: Fraction = in_parts(3, 525, 24)
    monthly_intercalation: Fraction = in_parts(0, 10_903, 24)
    double_hour_divisor: int = 2005
    half_double_hour_divisor: Fraction = Fraction("1002.5")
    ke_divisor: int = 1203
    seconds_denominator: int = 36


READINGS: Readings = (
    Emendation(
        "ke-divisor",
        "guantian.2.7",
        Message("刻法 is 1203, for the transmitted 1303"),
        "certain",
        {"seasons.ke_divisor": 1303},
    ),
)
