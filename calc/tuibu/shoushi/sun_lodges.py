"""Chapter 2, 步日躔, second part: ecliptic and equator, the solstices among the lodges, and the ecliptic lodges."""

from bisect import bisect_right
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, decimal
from tuibu.core.carried import bare, tabulated
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import Year
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.messages import Message
from tuibu.core.registry import procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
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
from tuibu.shoushi.calendar import accumulated_days, centuries, winter_solstice
from tuibu.shoushi.constants.sun_tables import FOLIOS, MISPRINTS
from tuibu.shoushi.sun import MYRIAD
from tuibu.shoushi.system import Shoushi

PAST_LAST_ROW = Message(
    "The table of ecliptic and equator stops just short of the quadrant, and an arc here lies beyond it. The text has"
    " no row for that, so the edition carries the last rate on."
)


class TableReading(NamedTuple):
    """One use of the table 黃赤道率: the row's arc and rate in the column entered, and in the column read."""

    left: Fraction
    entered_rate: Fraction
    read_arc: Fraction
    read_rate: Fraction

    @property
    def du(self) -> Fraction:
        return self.read_arc + self.left * self.read_rate / self.entered_rate

    def remark_if_past_table(self, step: Steps) -> None:
        if step is not UNTRACED and bare(self.left) > bare(self.entered_rate):
            step.remark(PAST_LAST_ROW)


class _Column(NamedTuple):
    """The arcs of the ecliptic or of the equator, and the text's name for their differences."""

    arcs: tuple[Fraction, ...]
    rate_term: str

    def rate(self, row: int) -> Fraction:
        return tabulated(self.arcs[row + 1] - self.arcs[row], self.rate_term, row, "shoushi.2.20")


def _read(entered: _Column, read: _Column, arc: Exact) -> TableReading:
    row, last = bisect_right(entered.arcs, bare(arc), key=bare) - 1, len(entered.arcs) - 1
    # The table stops 0.001875 du short of the quadrant, so its last rate serves for a row's length beyond.
    if row == last and arc < entered.arcs[last] + 1:
        row -= 1
    elif not 0 <= row < last:
        raise TuibuError(
            Message(
                "an arc of {arc} du lies outside the table of ecliptic and equator, which covers one quadrant:"
                " restore the quadrant and the widths of the lodges",
                arc=decimal(arc, 4),
            )
        )
    return TableReading(arc - entered.arcs[row], entered.rate(row), read.arcs[row], read.rate(row))


def read_ecliptic(system: Shoushi, arc: Exact, after_equinox: bool = False) -> TableReading:
    """Enter the table with du of the equator from a solstice or an equinox, to read du of the ecliptic."""
    ecliptic, equator = _Column(system.sun.ecliptic_arcs, "黃道率"), _Column(system.sun.equator_arcs, "赤道率")
    return _read(ecliptic, equator, arc) if after_equinox else _read(equator, ecliptic, arc)


def read_equator(system: Shoushi, arc: Exact, after_equinox: bool = False) -> TableReading:
    """Enter the table with du of the ecliptic from a solstice or an equinox, to read du of the equator."""
    return read_ecliptic(system, arc, not after_equinox)


def equator_to_ecliptic(system: Shoushi, du: Exact) -> Fraction:
    """The du along the ecliptic that answer to so many along the equator, both from the winter solstice."""
    quadrants, arc = divmod(du, system.sun.quadrant)
    return quadrants * system.sun.quadrant + read_ecliptic(system, arc, quadrants % 2 == 1).du


@table("shoushi.2.16")
def equatorial_table(system: Shoushi) -> Table:
    return lodge_table(system.sun.equatorial_widths, first="角")


@table("shoushi.2.22")
def ecliptic_table(system: Shoushi) -> Table:
    return lodge_table(system.sun.equatorial_widths, system.sun.ecliptic_widths, first="角")


@table("shoushi.2.20")
def rate_table(system: Shoushi) -> Table:
    arcs = system.sun.ecliptic_arcs, system.sun.equator_arcs, system.sun.sagittas
    rows: list[list[Cell]] = [[] for _ in arcs[0]]
    for column in arcs:
        for row, here, following in zip(rows, column, (*column[1:], None), strict=True):
            row += [here, None if following is None else following - here]
    terms = ("至後黃道", "黃道率", "至後赤道", "赤道率", "積差", "差率")
    for at, row in enumerate(rows):
        folio = FOLIOS[max(first for first in FOLIOS if first <= at)]
        row.append(f"WYG Yuan shi {folio} has {MISPRINTS[at]}" if at in MISPRINTS else "Yuan history")
    return Table([*(Column(term, "du") for term in terms), Column("出處", "WYG Yuan shi")], rows)


@procedure("shoushi.2.17")
def solstice_on_equator(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the equator at the winter solstice that opens a year.

    推冬至赤道日度, shoushi.2.17.
    """
    sun = system.sun
    days = step("中積", accumulated_days(system, year), units.days, "置中積", winter_solstice)
    total = step("通積", days * MYRIAD + sun.circuit_offset, units.number, "以加周應為通積", detail="in 1/10,000 du")
    circuit = sun.circuit_parts + sun.circuit_change * centuries(system, year)
    step("周天分", circuit, units.number, "滿周天分去之")
    du = step("不盡", total % circuit / MYRIAD, units.du, "不盡，以日周約之為度，不滿，退約為分秒")
    place = count_off(sun.equatorial_widths, sun.origin, du)
    return step.result("赤道日度", place, units.place, "命起赤道虛宿六度外去之，至不滿宿")


def equatorial_place(system: Shoushi, year: int, distance: Exact) -> LodgePlace:
    """The place so many du along the equator from a year's opening solstice."""
    return count_off(system.sun.equatorial_widths, solstice_on_equator(system, year), distance)


@procedure("shoushi.2.18")
def cardinal_points_on_equator(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The places on the equator of the winter solstice, spring equinox, summer solstice and autumn equinox.

    求四正赤道日度, shoushi.2.18.
    """
    winter = solstice_on_equator(system, year)
    places = [step("冬至", winter, units.place, "置天正冬至加時赤道日度", solstice_on_equator)]
    quadrant = step("象限", system.sun.quadrant, units.du, "累加象限")
    for name in CARDINAL_POINTS[1:]:
        place = count_off(system.sun.equatorial_widths, places[-1], quadrant)
        places.append(step.result(name, place, units.place, "滿赤道宿次去之，各得春、夏、秋正日所在宿度及分秒"))
    return places


@procedure("shoushi.2.19")
def equatorial_arcs(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> list[LodgeArc]:
    """The du along the equator from the last solstice or equinox to the end of each lodge.

    求四正赤道宿積度, shoushi.2.19.
    """
    points = cardinal_points_on_equator(system, year)
    arcs = lodge_arcs(system.sun.equatorial_widths, dict(enumerate(points)))
    for name, place in zip(CARDINAL_POINTS, points, strict=True):
        step(name, place, units.place, "以四正赤道日度及分減之", cardinal_points_on_equator)
        step("距後度", rest_of_lodge(arcs, place), units.du, "以四正赤道日度及分減之，餘為距後度", detail=name)
    for arc in arcs:
        step.result("赤道積度", arc.du, units.du, "以赤道宿度累加之，各得四正後赤道宿積度及分", row=arc.lodge)
    return arcs


@procedure("shoushi.2.21")
def derived_widths(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> Widths:
    """The widths of the lodges on the ecliptic, worked out for a year's solstice.

    推黃道宿度, shoushi.2.21.
    """
    arcs = []
    for lodge, point, du in equatorial_arcs(system, year):
        step("赤道積度", du, units.du, "置四正後赤道宿積度", equatorial_arcs, row=lodge)
        reading = read_ecliptic(system, du, point % 2 == 1)
        reading.remark_if_past_table(step)
        ecliptic = step("黃道積度", reading.du, units.du, "所得以加黃道積度，為二十八宿黃道積度", row=lodge)
        arcs.append(LodgeArc(lodge, point, ecliptic))
    work = Working(step, {"黃道度": "以前宿黃道積度減之，為其宿黃道度及分", "黃道宿度": "其秒就近為分"})
    widths = rounded_widths(arcs, system.sun.quadrant, system.sun.circuit, Fraction(1, 100), work)
    if step is not UNTRACED and printed_widths_serve(system, year):
        step.remark(PRINTED_WIDTHS_SERVE)
    return widths


def printed_widths_serve(system: Shoushi, year: int) -> bool:
    """Whether a year keeps the ecliptic of the epoch: its lodges, and the stations' boundaries among them."""
    then = solstice_on_equator(system, system.calendar.epoch_year)
    return not system.sun.reworks_lodges or within_a_du(
        system.sun.equatorial_widths, then, solstice_on_equator(system, year)
    )


@lru_cache(maxsize=64)
def ecliptic_widths(system: Shoushi, year: int) -> Widths:
    """A year's ecliptic lodges: the printed ones until the solstice has moved a du, then derived (shoushi.2.23)."""
    if printed_widths_serve(system, year):
        return system.sun.ecliptic_widths
    return as_lodge_table(derived_widths(system, year), "shoushi.2.21")


@procedure("shoushi.2.24")
def solstice_on_ecliptic(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the winter solstice that opens a year.

    推冬至加時黃道日度, shoushi.2.24.
    """
    equatorial = solstice_on_equator(system, year)
    step("赤道日度", equatorial, units.place, "置天正冬至加時赤道日度", solstice_on_equator)
    reading = read_ecliptic(system, equatorial.du)
    step("餘", reading.left, units.du, "以其赤道積度減之")
    step("黃道率", reading.read_rate, units.du, "餘以黃道率乘之")
    step("赤道率", reading.entered_rate, units.du, "如赤道率而一")
    step("黃道積度", reading.read_arc, units.du, "所得以加黃道積度")
    place = into_lodge(ecliptic_widths(system, year), equatorial.lodge, reading.du)
    step.result("黃道日度", place, units.place, "即所求年天正冬至加時黃道日度及分秒")
    if step is not UNTRACED:
        shorter_way = solstice_by_first_rate(system, year)
        step("黃道日度", shorter_way, units.place, "如赤道率而一", detail="by the first rate alone")
    return place


def solstice_by_first_rate(system: Shoushi, year: int) -> LodgePlace:
    """The same place as Xing finds it in his own examples (WYG 043-2a): divided by the table's first rate, 1.0865."""
    lodge, du = solstice_on_equator(system, year)
    return LodgePlace(lodge, du / system.sun.equator_arcs[1])


def ecliptic_place(system: Shoushi, year: int, distance: Exact) -> LodgePlace:
    """The place so many du along the ecliptic from a year's opening solstice (以冬至加時黃道日度加而命之)."""
    return count_off(ecliptic_widths(system, year), solstice_on_ecliptic(system, year), distance)
