"""The constants of 步交會. Times are in days and arcs in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Changes, Emendation, Readings


@dataclass(frozen=True, eq=False)
class Eclipses:
    nodal_month_parts: Fraction = Fraction("272122.24")  # 交終分, in ten-thousandths of a day
    nodal_month: Fraction = Fraction("27.212224")  # 交終
    half_nodal_month: Fraction = Fraction("13.606112")  # 交中
    monthly_advance: Fraction = Fraction("2.318369")
    full_moon_interval: Fraction = Fraction("14.7652965")
    node_offset: Fraction = Fraction("26.018786")
    nodal_circuit: Fraction = Fraction("363.7934")
    half_nodal_circuit: Fraction = Fraction("181.8967")
    first_crossing: Fraction = Fraction("357.64")
    middle_crossing: Fraction = Fraction("188.05")
    yang_limit: int = 6
    yang_divisor: int = 60
    yin_limit: int = 8
    yin_divisor: int = 80
    lunar_limit: Fraction = Fraction("13.05")
    lunar_divisor: int = 87

    # What the variants and emendations change inside procedures.
    wraps_past_node: bool = True
    lunar_duration_factor: int = 4920
    totality_base: int = 10
    # The text does not define 入定限行度. Xing's juan 48 takes the Sun's motion in one step from the Moon's.
    sun_step: Fraction = Fraction("0.082")
    corrects_lunar_time: bool = True
    lunar_time_of_juan_48: bool = False
    # The same rule as a variant's own. Unlike the switch, it gives way where the lunar time is left uncorrected.
    bureaus_lunar_time: bool = False
    totality_at_horizon: bool = True

    midnight_step: Fraction = Fraction("0.787776")
    after_limit: Fraction = Fraction("15.5")
    before_limit: Fraction = Fraction("166.3968")


READINGS: Readings = (
    Emendation(
        "node-offset",
        "shoushi.5.6",
        Message("交應 is 26.018786 days, for the misread 26.188786"),
        "certain",
        {"eclipses.node_offset": Fraction("26.188786")},
    ),
    Emendation(
        "lunar-time",
        "shoushi.5.19",
        Message("a lunar eclipse's 時差 follows the rule of Xing's juan 48"),
        "certain",
        {"eclipses.lunar_time_of_juan_48": True},
        adopted=False,
    ),
    Emendation(
        "no-time-difference",
        "shoushi.5.19",
        Message("a lunar eclipse has no 時差, as the Ming history says"),
        "certain",
        {"eclipses.corrects_lunar_time": False},
        adopted=False,
    ),
    Emendation(
        "node-wrap",
        "shoushi.5.24",
        Message("a new moon just past the descending node is counted on beyond the nodal circuit"),
        "certain",
        {"eclipses.wraps_past_node": False},
    ),
    Emendation(
        "totality-base",
        "shoushi.5.29",
        Message("totality is found with 15 for 10, as in Xing's juan 48"),
        "certain",
        {"eclipses.totality_base": 15},
        adopted=False,
    ),
)

_YUAN = {"eclipses.lunar_duration_factor": 5740, "eclipses.sun_step": Fraction(0)}
_REVISED_OFFSET = {"eclipses.node_offset": Fraction("26.0388")}

VARIANTS: dict[str, Changes] = {
    "yuan": _YUAN,
    "revised": {**_YUAN, **_REVISED_OFFSET},
    "datong": {**_REVISED_OFFSET, "eclipses.bureaus_lunar_time": True, "eclipses.totality_at_horizon": False},
}
