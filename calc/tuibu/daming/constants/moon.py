"""The constants of 步月離. Times are in parts, 5230 to the day, and arcs in du."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.core.units import Parts
from tuibu.daming.constants import moon_tables
from tuibu.daming.constants.calendar import DAY
from tuibu.shared.moon import Entry

MOON_PARTS = Parts(DAY, 10_000)


@dataclass(frozen=True, eq=False)
class Moon:
    anomalistic_parts: Fraction = Fraction("144110.6066")
    anomalistic_month: Fraction = 27 * DAY + Fraction("2900.6066")
    half_anomalistic_month: Fraction = 13 * DAY + Fraction("4065.3033")
    monthly_difference: Fraction = DAY + Fraction("5104.3934")
    quarter_interval: Fraction = 7 * DAY + 2001 + Fraction("22.5") / 90  # 象策, whose seconds are ninetieths
    seconds_denominator: int = 10_000

    # New moon, 上弦, 望 and 下弦.
    elongations: tuple[Fraction, ...] = (Fraction(0), Fraction("91.3142"), Fraction("182.6284"), Fraction("273.9426"))
    mean_motion: Fraction = Fraction("13.36875")
    du_seconds_denominator: int = 100  # 分秒母

    # 初數 and 末數 of days 7, 14, 21 and 28.
    first_numbers: tuple[int, ...] = (4648, 4065, 3483, 2901)
    last_numbers: tuple[int, ...] = (582, 1165, 1747, 2329)

    true_motions: tuple[int, ...] = moon_tables.TRUE_MOTIONS
    inequalities: tuple[int, ...] = moon_tables.INEQUALITIES
    corrections: tuple[Entry, ...] = moon_tables.CORRECTIONS

    keeps_total_late_in_day: bool = True  # the clause that 求朔弦望入轉朓朒定數 has lost
    advances_for_full_moon: bool = True  # 朔猶進之
    parts_per_hundred_du: int = 39_121  # the time in which the mean Moon moves 100 du
    rows_by_midnight: bool = False  # which anomaly is 其日入轉 in 求加時及夜半月度


READINGS: Readings = (
    Emendation(
        "lunar-correction-clause",
        "daming.5.18",
        Message("restore the lost rule for the last stretch of days 7 and 21"),
        "certain",
        {"moon.keeps_total_late_in_day": False},
    ),
    Emendation(
        "seventeenth-day",
        "daming.5.23",
        Message("never postpone a new moon for the sake of the full moon, as in 1191"),
        "open",
        {"moon.advances_for_full_moon": False},
        adopted=False,
    ),
    Emendation(
        "midnight-anomaly",
        "daming.5.29",
        Message("pick each day's true motion by the anomaly at midnight, and not at noon"),
        "open",
        {"moon.rows_by_midnight": True},
        adopted=False,
    ),
)
