"""The constants of 步月離. Times are in parts, 12030 to the day, and arcs in du."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Emendation, Readings
from tuibu.core.units import Parts
from tuibu.guantian.constants import moon_tables
from tuibu.guantian.constants.calendar import DAY
from tuibu.shared.moon import Entry

MOON_PARTS = Parts(DAY, 10_000)


@dataclass(frozen=True, eq=False)
class Moon:
    anomalistic_parts: Fraction = Fraction("331482.0389")
    anomalistic_month: Fraction = 27 * DAY + Fraction("6672.0389")
    monthly_difference: Fraction = DAY + Fraction("11740.9611")
    quarter_interval: Fraction = 7 * DAY + Fraction("4603.25")
    full_moon_interval: Fraction = 14 * DAY + Fraction("9206.5")
    seconds_denominator: int = 10_000

    # Days 7, 14, 21 and 28: 初數 and 末數 in parts, and 初約 and 末約 in hundredths of a day.
    first_numbers: tuple[int, ...] = (10_690, 9351, 8011, 6672)
    last_numbers: tuple[int, ...] = (1340, 2679, 4019)
    first_hundredths: tuple[int, ...] = (89, 78, 67, 55)
    last_hundredths: tuple[int, ...] = (11, 22, 33)

    # New moon, 上弦, 望 and 下弦.
    elongations: tuple[Fraction, ...] = (Fraction(0), Fraction("91.3141"), Fraction("182.6282"), Fraction("273.9423"))
    mean_motion: Fraction = Fraction("13.36875")
    du_seconds_denominator: int = 100

    true_motions: tuple[int, ...] = moon_tables.TRUE_MOTIONS
    inequalities: tuple[Entry, ...] = moon_tables.INEQUALITIES
    corrections: tuple[Entry, ...] = moon_tables.CORRECTIONS

    # Figures that the quick method states in its own rules.
    long_month_motion: Fraction = Fraction("35.8061")
    short_month_motion: Fraction = Fraction("22.43735")
    anomalistic_days: Fraction = Fraction("27.5546")


def _restored(column: tuple[object, ...], cells: Mapping[int, object]) -> tuple[object, ...]:
    return tuple(cells.get(day, cell) for day, cell in enumerate(column, 1))


READINGS: Readings = (
    Emendation(
        "lunar-table",
        "guantian.4.18",
        Message("eight cells of the lunar table are corrected from its own sums"),
        "certain",
        {
            "moon.true_motions": _restored(moon_tables.TRUE_MOTIONS, moon_tables.WITNESS_MOTIONS),
            "moon.inequalities": _restored(moon_tables.INEQUALITIES, moon_tables.WITNESS_INEQUALITIES),
            "moon.corrections": _restored(moon_tables.CORRECTIONS, moon_tables.WITNESS_CORRECTIONS),
        },
    ),
)
