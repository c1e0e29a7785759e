"""The constants of 步中星. Arcs are in du, and times in parts, 10,000 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Caveat, Changes, Readings
from tuibu.shoushi.constants.stars_tables import ROWS, Row


@dataclass(frozen=True, eq=False)
class Stars:
    pole_height: Fraction = Fraction("40.75")  # 北極出地, "and a little more"
    winter_polar_distance: Fraction = Fraction("115.2173")
    summer_polar_distance: Fraction = Fraction("67.4113")
    shortest_day: Fraction = Fraction("3815.92")
    longest_day: Fraction = Fraction("6184.08")
    twilight: int = 250  # 昏明
    table: tuple[Row, ...] = ROWS

    @property
    def quadrant(self) -> Fraction:
        """The du from pole to equator, 91.3143: midway between the two polar distances."""
        return (self.winter_polar_distance + self.summer_polar_distance) / 2


READINGS: Readings = (
    Caveat(
        "stars.table",
        "shoushi.4.7",
        Message(
            "The table of declinations and half days is recomputed by the arc-sagitta method, since no transcription"
            " preserves it. Its last digits may differ from the print."
        ),
        "last digits",
    ),
)

VARIANTS: dict[str, Changes] = {}
