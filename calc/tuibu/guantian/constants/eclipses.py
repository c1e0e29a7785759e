"""The constants of 步交會. Times and distances from a node are in parts, 12030 to the day; arcs are in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.core.units import Parts
from tuibu.guantian.constants.calendar import DAY

NODAL_PARTS = Parts(DAY, 10_000)


def _in_parts(days: int, remainder: int, seconds: int) -> Fraction:
    return days * DAY + remainder + Fraction(seconds, 10_000)


@dataclass(frozen=True, eq=False)
class Eclipses:
    nodal_month_parts: Fraction = _in_parts(0, 327_362, 9944)
    nodal_month: Fraction = _in_parts(27, 2552, 9944)
    half_nodal_month: Fraction = _in_parts(13, 7291, 4972)
    monthly_advance: Fraction = _in_parts(2, 3830, 56)
    full_moon_interval: Fraction = _in_parts(14, 9206, 5000)
    after_limit: Fraction = _in_parts(1, 1915, 28)
    before_limit: Fraction = _in_parts(12, 5376, 4944)
    seconds_denominator: int = 10_000
    node_rate: int = 183
    node_number: int = 2331
    nodal_circuit: Fraction = Fraction("363.76")
    half_nodal_circuit: Fraction = Fraction("181.88")
    nodal_quadrant: Fraction = Fraction("90.94")
    nodal_octant: Fraction = Fraction("45.47")
    yang_limit: int = 4900
    yang_divisor: int = 490
    yin_limit: int = 7900
    yin_divisor: int = 790

    # Figures that stand inside procedures, and that an emendation changes.
    midnight_step: Fraction = _in_parts(0, 9477, 56)
    latitude_divisor: int = 138
    hour_divisor: Fraction = Fraction("3007.5")
    solar_duration_shift: int = 100  # 進二位


READINGS: Readings = (
    Emendation(
        "nodal-month",
        "guantian.6.1",
        Message("交終分 is 327,362.9944, for the transmitted 327,361.9944"),
        "conjecture",
        {
            "eclipses.nodal_month_parts": _in_parts(0, 327_361, 9944),
            "eclipses.nodal_month": _in_parts(27, 2551, 9944),
            "eclipses.half_nodal_month": _in_parts(13, 7290, 9972),
            "eclipses.monthly_advance": _in_parts(2, 3831, 56),
            "eclipses.after_limit": _in_parts(1, 1915, 5028),
            "eclipses.before_limit": _in_parts(12, 5375, 4944),
            "eclipses.midnight_step": _in_parts(0, 9478, 56),
        },
    ),
    Emendation(
        "latitude-divisor",
        "guantian.6.25",
        Message("the Moon's latitude is divided by 138, for the transmitted 128"),
        "certain",
        {"eclipses.latitude_divisor": 128},
    ),
    Emendation(
        "hour-divisor",
        "guantian.6.29",
        Message("刻差 is divided by a quarter day, 3007½, for the transmitted 3700½"),
        "likely",
        {"eclipses.hour_divisor": Fraction("3700.5")},
    ),
    Emendation(
        "solar-duration",
        "guantian.6.32",
        Message("a solar eclipse's duration is shifted up two places"),
        "certain",
        {"eclipses.solar_duration_shift": 1},
    ),
)
