"""Where the twelve stations begin on the ecliptic, in an age for which the printed boundaries do not serve."""

from fractions import Fraction
from typing import Annotated, TypeAlias

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.inputs import Choice, Year
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.messages import Message
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.sun_lodges import (
    PALACE_KEYS,
    STATIONS,
)
from tuibu.shoushi.sun_lodges import (
    printed_widths_serve,
    read_ecliptic,
    solstice_on_equator,
)
from tuibu.shoushi.system import Shoushi

Station: TypeAlias = Annotated[int, Choice.of_places("Station", STATIONS, PALACE_KEYS)]
FINE_DU = units.counted("度", "du", 6)
_PRINTED_BOUNDARY_SERVES = Message(
    "This boundary is for comparison: in this year, the Sun's entry uses the printed one."
)


def _onto_ecliptic(system: Shoushi, year: int, place: LodgePlace, detail: str, step: Steps) -> Fraction:
    """The du along the ecliptic from a year's opening solstice to a place that is given on the equator."""
    sun = system.sun
    du = distance_between(sun.equatorial_widths, solstice_on_equator(system, year), place)
    step("赤道積度", du, units.du, "its distance along the equator from the winter solstice", detail=detail)
    quadrants, arc = divmod(du, sun.quadrant)
    step("不盡", arc, units.du, "Cast out the quadrants", detail=detail)
    reading = read_ecliptic(system, arc, bare(quadrants) % 2 == 1)
    reading.remark_if_past_table(step)
    within = step("所得", reading.du, units.du, "turn the rest into du of the ecliptic", detail=detail)
    return step("黃道積度", within + quadrants * sun.quadrant, units.du, "put the quadrants back", detail=detail)


@procedure("shoushi.2.34")
def derived_boundary(system: Shoushi, year: Year = 1599, station: Station = 0, step: Steps = UNTRACED) -> LodgePlace:
    """The place on the ecliptic at which a station begins, worked out for a year's solstice.

    推黃道十二次宿度, shoushi.2.34.
    """
    sun = system.sun
    twelfth = step("十二次", sun.circuit / 12, FINE_DU, "a twelfth of the circuit", detail="width")
    gate = count_off(sun.equatorial_widths, sun.origin, (2 * station + 1) * twelfth / 2)
    step("入次宿度", gate, units.place, "where the station begins", detail="on the equator")
    step("冬至", solstice_on_equator(system, year), units.place, "the winter solstice", solstice_on_equator)
    end = _onto_ecliptic(system, year, gate, "boundary", step)
    start = _onto_ecliptic(system, year, LodgePlace(gate.lodge, Fraction(0)), "start of its lodge", step)
    if step is not UNTRACED and printed_widths_serve(system, year):
        step.remark(_PRINTED_BOUNDARY_SERVES)
    place = LodgePlace(gate.lodge, (end - start) % sun.circuit)
    return step.result("入次宿度", place, units.place, "The difference between the two")


def station_boundary(system: Shoushi, year: int, station: int) -> LodgePlace:
    """Where a station begins among a year's ecliptic lodges: printed if those are printed, and otherwise derived."""
    if printed_widths_serve(system, year):
        return system.sun.stations[station]
    return derived_boundary(system, year, station)
