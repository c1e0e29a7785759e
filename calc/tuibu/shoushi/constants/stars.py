"""The constants of 步中星. Arcs are in du, and times in parts, 10,000 to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.system import Changes, Readings
from tuibu.shoushi.constants.stars_tables import NANJING_DAWNS, ROWS, Dawns, Row


@dataclass(frozen=True, eq=False)
class Stars:
    pole_height: Fraction = Fraction("40.75")  # 北極出地, "and a little more"
    winter_polar_distance: Fraction = Fraction("115.2173")
    summer_polar_distance: Fraction = Fraction("67.4113")
    shortest_day: Fraction = Fraction("3815.92")
    longest_day: Fraction = Fraction("6184.08")
    twilight: int = 250  # 昏明
    table: tuple[Row, ...] = ROWS

    # The Datong's table, and whether its rules for the dawn and for the culminating stars are in force.
    nanjing: tuple[Dawns, ...] = NANJING_DAWNS
    uses_nanjing: bool = False
    counts_from_midnight: bool = False

    @property
    def quadrant(self) -> Fraction:
        """The du from pole to equator, 91.3143: midway between the two polar distances."""
        return (self.winter_polar_distance + self.summer_polar_distance) / 2


READINGS: Readings = ()

VARIANTS: dict[str, Changes] = {"datong": {"stars.uses_nanjing": True, "stars.counts_from_midnight": True}}
