"""Eclipses that might have been: the Moon nearer its node, or new at another hour.

Only the epoch's offsets are moved. Every figure then comes from the Shoushi's own procedures and constants.
"""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from tuibu.core.names import FULL, NEW
from tuibu.shoushi.eclipses_latitude import nodal_arc
from tuibu.shoushi.eclipses_magnitude import crossing_limit, depth
from tuibu.shoushi.moon import true_phase
from tuibu.shoushi.system import TREATISE, Shoushi


class Syzygy(NamedTuple):
    system: Shoushi
    year: int
    lunation: int
    phase: int

    @property
    def arc(self) -> Fraction:
        """交定度: the du from the descending node."""
        return nodal_arc(*self)

    @property
    def tenths(self) -> Fraction:
        return found.tenths if (found := depth(*self)) else Fraction(0)

    @property
    def time(self) -> Fraction:
        """The part of its day at which the true syzygy falls."""
        return true_phase(*self).fraction

    @property
    def crossing(self) -> Fraction:
        """交限度: the arc at which a new moon would cover the Sun centrally."""
        return crossing_limit(self.system, self.year, self.lunation)

    def at_arc(self, arc: Fraction) -> "Syzygy":
        """The same moment, with the node moved so that the Moon is `arc` du past it."""
        moved = self
        # The nodal month and the nodal circuit differ in their last digits, which a second pass makes good.
        for _ in range(2):
            system, circuit = moved.system, moved.system.eclipses.nodal_circuit
            short = (arc - moved.arc + circuit / 2) % circuit - circuit / 2
            offset = system.eclipses.node_offset + short / system.moon.mean_motion
            moved = self._replace(system=replace(system, eclipses=replace(system.eclipses, node_offset=offset)))
        return moved

    def at_time(self, time: Fraction) -> "Syzygy":
        """The same Sun and Moon, at another time of the same day."""
        calendar = self.system.calendar
        offset = calendar.solstice_offset + time - self.time
        return self._replace(system=replace(self.system, calendar=replace(calendar, solstice_offset=offset)))


SOLAR = Syzygy(TREATISE.system("datong"), 1596, 10, NEW)
LUNAR = SOLAR._replace(lunation=4, phase=FULL)
NEW_MOONS = [SOLAR._replace(lunation=each) for each in range(2, 14)]
"""Those of 1596, from January to December."""
HOURS = [Fraction(half_hours, 48) for half_hours in range(-7, 8)]
"""Days before and after the real new moon. Within them the Sun is up at every season."""


def passing(syzygy: Syzygy, centre: Fraction, reach: int, exactly: Iterable[Fraction | int]) -> dict[Fraction, Syzygy]:
    """The Moon at each quarter du within `reach` of an arc, at its real place, and `exactly` at some more."""
    quarters = (Fraction(each, 4) for each in range(-4 * reach, 4 * reach + 1))
    distances = sorted({*quarters, *map(Fraction, exactly), syzygy.arc - centre})
    return {each: syzygy.at_arc(centre + each) for each in distances}


def seasons_and_hours() -> list[Syzygy]:
    """The new moon of the eclipse, as far from its node as it really was, in each month and at each hour."""
    return [each.at_arc(SOLAR.arc).at_time(SOLAR.time + hour) for each in NEW_MOONS for hour in HOURS]
