"""The constants of 步月離. Times are in days and arcs in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Changes, Emendation, Readings
from tuibu.shoushi.constants.moon_tables import DAILY, DailyRow


@dataclass(frozen=True, eq=False)
class Moon:
    anomalistic_parts: int = 275_546
    anomalistic_month: Fraction = Fraction("27.5546")
    half_anomalistic_month: Fraction = Fraction("13.7773")
    first_limit: int = 84
    middle_limit: Fraction = Fraction(168)
    circuit_limit: int = 336
    mean_motion: Fraction = Fraction("13.36875")
    anomaly_advance: Fraction = Fraction("1.975993")
    quarter_interval: Fraction = Fraction("7.38264825")
    first_quarter: Fraction = Fraction("91.314375")
    full_moon: Fraction = Fraction("182.62875")
    last_quarter: Fraction = Fraction("273.943125")
    anomaly_offset: Fraction = Fraction("13.1904")

    daily: tuple[DailyRow, ...] = DAILY

    steps_per_day: Fraction = Fraction("12.2")
    solid_difference: int = 325
    plane_difference: int = 28_100
    fixed_difference: int = 11_110_000
    step_length: Fraction = Fraction("0.082")  # 八百二十
    # Not in this chapter: the step of Xing's working table (WYG 049-6a), and the mean Moon's du in it.
    table_step: Fraction = Fraction("0.082008")
    mean_speed: Fraction = Fraction("1.09634")
    # The table's second differences at steps 81 and 82, which round off the cubic's peak: WYG Ming shi 033-11b.
    closing_differences: tuple[Fraction, ...] = (Fraction("0.00017809"), Fraction("0.00017808"))
    uses_table: bool = False
    prefers_cubics: bool = False  # overrules a variant that uses the tables

    greatest_shift: Fraction = Fraction("14.66")
    mean_limit: int = 98
    limit_swing: int = 24
    obliquity: Fraction = Fraction("23.9")
    inclination_ratio: Fraction = Fraction(25, 61)
    radius: Fraction = Fraction("60.87625")

    node_equation_in_time: bool = True
    last_limit_reversed: bool = True
    spring_crossing_inside: bool = True

    # The Datong's ways with the Moon's place: WYG Ming shi 035-22b, 035-18b and 035-24b.
    phases_by_year_quadrant: bool = False
    path_by_year_quadrant: bool = False
    drops_seconds: bool = False


READINGS: Readings = (
    Emendation(
        "cubics",
        "shoushi.3.20",
        Message("the Datong too takes the Sun and Moon from the cubics, as Xing urges"),
        "certain",
        {"moon.prefers_cubics": True},
        adopted=False,
    ),
    Emendation(
        "node-equation-in-time",
        "shoushi.3.28",
        Message("turn the lunar equation into time before it is applied to the day of the crossing"),
        "likely",
        {"moon.node_equation_in_time": False},
    ),
    Emendation(
        "node-last-limit",
        "shoushi.3.30",
        Message("take the node's distance from the half year, and not the half year from it"),
        "likely",
        {"moon.last_limit_reversed": False},
    ),
    Emendation(
        "spring-crossing",
        "shoushi.3.35",
        Message("the path runs north of the equator after a crossing near the spring equinox"),
        "conjecture",
        {"moon.spring_crossing_inside": False},
    ),
)

_REVISED = {"moon.anomaly_offset": Fraction("13.0205")}

VARIANTS: dict[str, Changes] = {
    "revised": _REVISED,
    "datong": {
        **_REVISED,
        "moon.middle_limit": Fraction("168.08306"),
        "moon.uses_table": True,
        "moon.phases_by_year_quadrant": True,
        "moon.path_by_year_quadrant": True,
        "moon.drops_seconds": True,
    },
}
