"""Chapter 3, 步日躔, second part: the solstices among the lodges, and the lodges on the ecliptic."""

from fractions import Fraction
from functools import lru_cache

from tuibu.core import units
from tuibu.core.arithmetic import Exact, quotient, truncate
from tuibu.core.inputs import Year
from tuibu.core.lodges import LODGES, LodgePlace, count_off
from tuibu.core.registry import procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Column, Table
from tuibu.daming.calendar import solstice_parts, winter_solstice
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.system import Daming
from tuibu.shared.sun_lodges import (
    CARDINAL_POINTS,
    PRINTED_WIDTHS_SERVE,
    LodgeArc,
    Widths,
    as_lodge_table,
    into_lodge,
    lodge_arcs,
    lodge_table,
    rest_of_lodge,
    rounded_widths,
    within_a_du,
)
from tuibu.shared.working import Working


def reduction(system: Daming, arc: Exact) -> Fraction:
    """黃赤道差: the du by which ecliptic and equator differ, so many equatorial du from a solstice or an equinox."""
    return truncate(quotient(arc * (system.sun.reduction_base - arc), 1000), 4)


def _with_sources(lodges: Table, folios: tuple[str, str], misprints: dict[str, str]) -> Table:
    """The northern and western lodges stand on the first folio, the southern and eastern on the second."""
    rows = []
    for at, (lodge, row) in enumerate(zip(LODGES, lodges.rows, strict=True)):
        source = f"WYG {folios[at // 14]}"
        rows.append([*row, f"corrected; {misprints[lodge]}" if lodge in misprints else source])
    return Table([*lodges.columns, Column("出處")], rows)


@table("daming.3.8")
def equatorial_table(system: Daming) -> Table:
    return _with_sources(
        lodge_table(system.sun.equatorial_widths), ("021-13a", "021-13a to 13b"), {"井": "WYG has 32¼"}
    )


@table("daming.3.14")
def ecliptic_table(system: Daming) -> Table:
    lodges = lodge_table(system.sun.equatorial_widths, system.sun.ecliptic_widths)
    return _with_sources(lodges, ("021-15a", "021-15b"), {"斗": "WYG has 22", "奎": "WYG has 27¾", "鬼": "WYG has 20½"})


@procedure("daming.3.9")
def solstice_on_equator(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the equator at the winter solstice that opens a year.

    求冬至赤道日度, daming.3.9.
    """
    sun = system.sun
    total = step("通積分", solstice_parts(system, year), units.number, "the accumulated parts", winter_solstice)
    left = step("不盡", total % sun.circuit_parts, units.number, "Cast out the circuit parts")
    du = step("度", truncate(left / DAY, 4), units.du, "divide what is left by the day divisor")
    place = count_off(sun.equatorial_widths, sun.origin, du)
    return step.result("赤道日度", place, units.place, "Count these off along the equatorial lodges")


@procedure("daming.3.10")
def cardinal_points_on_equator(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The places on the equator of the winter solstice, spring equinox, summer solstice and autumn equinox.

    求春分夏至秋分赤道日度, daming.3.10.
    """
    places = [step("冬至", solstice_on_equator(system, year), units.place, "the winter solstice", solstice_on_equator)]
    quadrant = step("象限", system.sun.quadrant, units.du, "one quadrant further")
    for name in CARDINAL_POINTS[1:]:
        place = count_off(system.sun.equatorial_widths, places[-1], quadrant)
        places.append(step.result(name, place, units.place, "counted off along the equatorial lodges"))
    return places


@procedure("daming.3.11")
def equatorial_arcs(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> list[LodgeArc]:
    """The du along the equator from the last solstice or equinox to the end of each lodge.

    求四正赤道宿積度, daming.3.11.
    """
    points = cardinal_points_on_equator(system, year)
    arcs = lodge_arcs(system.sun.equatorial_widths, dict(enumerate(points)))
    for name, place in zip(CARDINAL_POINTS, points, strict=True):
        step(name, place, units.place, "Each solstice and equinox cuts a lodge in two", cardinal_points_on_equator)
        step("距後度", rest_of_lodge(arcs, place), units.du, "is its distance to the next lodge", detail=name)
    for arc in arcs:
        step.result("赤道積度", arc.du, units.du, "Add the widths of the following lodges one by one", row=arc.lodge)
    return arcs


@procedure("daming.3.12")
def lodge_limits(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> dict[str, Fraction]:
    """The du from the end of each lodge to the nearest solstice or equinox.

    求赤道宿積度入初末限, daming.3.12.
    """
    sun, limits = system.sun, {}
    for lodge, _, du in equatorial_arcs(system, year):
        step("赤道積度", du, units.du, "an accumulated equatorial arc", equatorial_arcs, row=lodge)
        if du <= sun.half_quadrant:
            name, limit, clause = "初限", du, "it is in the first stretch, and is itself the argument"
        else:
            name, limit, clause = "末限", sun.quadrant - du, "is taken from the quadrant"
        step.result("初末限", name, units.word, clause, row=lodge)
        limits[lodge] = step.result("入初末限度", limit, units.du, clause, row=lodge)
    return limits


@procedure("daming.3.13")
def derived_widths(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> Widths:
    """The widths of the lodges on the ecliptic, worked out for a year's solstice.

    求二十八宿黃道度, daming.3.13.
    """
    sun, limits, arcs = system.sun, lodge_limits(system, year), []
    for lodge, point, du in equatorial_arcs(system, year):
        step("入初末限度", limits[lodge], units.du, "a lodge's argument", lodge_limits, row=lodge)
        difference = step("黃赤道差", reduction(system, limits[lodge]), units.du, "divide by 1000", row=lodge)
        step("赤道積度", du, units.du, "the accumulated equatorial arc", equatorial_arcs, row=lodge)
        ecliptic = du + difference if point % 2 else du - difference
        step("黃道積度", ecliptic, units.du, "the accumulated ecliptic arc", row=lodge)
        arcs.append(LodgeArc(lodge, point, ecliptic))
    work = Working(step, {"黃道度": "less that of the lodge before", "黃道宿度": "Round it to the nearest quarter"})
    widths = rounded_widths(arcs, sun.quadrant, sun.circuit, Fraction(1, 4), work)
    if step is not UNTRACED and _printed_widths_serve(system, year):
        step.remark(PRINTED_WIDTHS_SERVE)
    return widths


def _printed_widths_serve(system: Daming, year: int) -> bool:
    then = solstice_on_equator(system, system.calendar.reference_year)
    return within_a_du(system.sun.equatorial_widths, then, solstice_on_equator(system, year))


@lru_cache(maxsize=64)
def ecliptic_widths(system: Daming, year: int) -> Widths:
    """A year's ecliptic lodges: the printed ones until the solstice has moved a du, then derived (daming.3.14)."""
    if _printed_widths_serve(system, year):
        return system.sun.ecliptic_widths
    return as_lodge_table(derived_widths(system, year), "daming.3.13")


@procedure("daming.3.15")
def solstice_on_ecliptic(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the winter solstice that opens a year.

    求天正冬至加時黃道日度, daming.3.15.
    """
    equatorial = solstice_on_equator(system, year)
    step("赤道日度", equatorial, units.place, "the solstice's du within its equatorial lodge", solstice_on_equator)
    difference = step("黃赤道差", reduction(system, equatorial.du), units.du, "the ecliptic–equator difference")
    place = into_lodge(ecliptic_widths(system, year), equatorial.lodge, equatorial.du - difference)
    return step.result("黃道日度", place, units.place, "the solstice's place on the ecliptic")


def ecliptic_place(system: Daming, year: int, distance: Exact) -> LodgePlace:
    """The place so many du along the ecliptic from a year's opening solstice (以冬至加時黃道日度加而命之)."""
    return count_off(ecliptic_widths(system, year), solstice_on_ecliptic(system, year), distance)
