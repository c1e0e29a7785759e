"""The constants of 步交會. Times and distances from a node are in parts, 5230 to the day; arcs are in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.core.units import Parts

NODAL_PARTS = Parts(5230, 10_000)


def _in_parts(days: int, remainder: int, seconds: int) -> Fraction:
    return days * NODAL_PARTS.per_day + remainder + Fraction(seconds, 10_000)


@dataclass(frozen=True, eq=False)
class Eclipses:
    nodal_month_parts: Fraction = _in_parts(0, 142_319, 9368)
    nodal_month: Fraction = _in_parts(27, 1109, 9368)
    half_nodal_month: Fraction = _in_parts(13, 3169, 9684)
    monthly_advance: Fraction = _in_parts(2, 1665, 632)  # 交朔日
    full_moon_interval: Fraction = _in_parts(14, 4002, 5000)  # 交望日
    seconds_denominator: int = 10_000
    nodal_circuit: Fraction = Fraction("363.7936")  # 交終
    half_nodal_circuit: Fraction = Fraction("181.8968")  # 交中
    nodal_quadrant: Fraction = Fraction("90.9484")  # 交象
    nodal_octant: Fraction = Fraction("45.4742")  # 半交象
    near_limit: int = 2400
    near_divisor: int = 248
    far_limit: int = 3100
    far_divisor: int = 320
    lunar_limit: int = 5100
    totality_limit: int = 1700
    lunar_divisor: int = 340
    arc_denominator: int = 100  # 分秒母

    # What an emendation changes inside a procedure.
    lunar_duration_base: int = 35
    duration_counts_depth: bool = False

    midnight_step: Fraction = _in_parts(0, 4120, 632)


READINGS: Readings = (
    Emendation(
        "lunar-duration",
        "daming.6.31",
        Message("a lunar eclipse's duration is found with 35, for the transmitted 30"),
        "certain",
        {"eclipses.lunar_duration_base": 30},
    ),
    Emendation(
        "total-duration",
        "daming.6.31",
        Message("a total eclipse's duration counts its depth beyond ten tenths, as the Gengwu system says"),
        "open",
        {"eclipses.duration_counts_depth": True},
        adopted=False,
    ),
)
