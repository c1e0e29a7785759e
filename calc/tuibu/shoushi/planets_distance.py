"""Chapter 6, 步五星: a planet's distance from the Sun at a midnight, for the rules that search the daily places."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.lodges import distance_between
from tuibu.core.registry import link
from tuibu.core.steps import Steps
from tuibu.shared.planets_cycle import cycle_holding, shorter_arc
from tuibu.shared.planets_motion import motion_on
from tuibu.shoushi.planets import FRAME, true_days
from tuibu.shoushi.planets_motion import daily_places, remaining_motions
from tuibu.shoushi.sun_places import midnight_longitude, midnight_place
from tuibu.shoushi.system import Shoushi


def planet_less_sun(system: Shoushi, planet: str, day: int) -> Fraction:
    """The du by which a planet is east of the Sun."""
    this = cycle_holding(FRAME, system, planet, day, true_days)
    motions = this.of(remaining_motions)
    du = motions[motion_on(motions, day)].place(day) + this.precession_to(FRAME.solstice_year(system, day))
    return shorter_arc(du - midnight_longitude(system, day), system.sun.circuit)


def report_places(
    system: Shoushi, planet: str, day: int, gap: Fraction, leads: bool, step: Steps, clause: str, row: str, detail: str
) -> Fraction:
    """Report the two places, and find from them the `gap` by which the planet `leads` the Sun, or else trails it."""
    source = link(daily_places, planet=planet, day=day)
    star = step("夜半宿次", daily_places(system, planet, day), units.place, clause, source, row, detail)
    sun = step("夜半日度", midnight_place(system, day), units.place, clause, link(midnight_place, day=day), row, detail)
    widths = FRAME.widths(system, FRAME.solstice_year(system, day))
    # The lodges give the same arc as the longitudes, unless a reading leaves them short of the circuit or over it.
    if sum(map(bare, widths)) != bare(system.sun.circuit):
        return gap
    behind, ahead = (sun, star) if leads else (star, sun)
    return distance_between(widths, behind, ahead) if bare(gap) >= 0 else -distance_between(widths, ahead, behind)
