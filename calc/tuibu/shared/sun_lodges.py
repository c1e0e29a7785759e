"""Carrying the lodges from the equator to the ecliptic, and finding the Sun among them: what the texts share."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Annotated, NamedTuple, TypeAlias

from tuibu.core import units
from tuibu.core.arithmetic import Exact
from tuibu.core.carried import bare, tabulated
from tuibu.core.days import BRANCH_PINYIN, BRANCHES
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import Choice
from tuibu.core.lodges import LODGES, LodgePlace, count_off, distance_between
from tuibu.core.messages import Message, listed
from tuibu.core.tables import Column, Table
from tuibu.shared.working import Working

Widths: TypeAlias = tuple[Fraction, ...]

CARDINAL_POINTS = ("冬至", "春分", "夏至", "秋分")
# The Sun passes the twelve palaces against the order of the branches, and the texts list them from 亥.
PALACES = tuple(f"{branch}宮" for branch in reversed(BRANCHES))
PALACE_KEYS = tuple(reversed(BRANCH_PINYIN))
STATIONS = ("娵訾", "降婁", "大梁", "實沈", "鶉首", "鶉火", "鶉尾", "壽星", "大火", "析木", "星紀", "玄枵")
PRINTED_WIDTHS_SERVE = Message(
    "These widths are for comparison: in this year, places are counted through the printed ones."
)
ENTERS_LATE = Message(
    "The Sun has not reached this boundary when the day of the next solstice begins. The text has no rule for that,"
    " so the edition counts on from the midnight before."
)
Palace: TypeAlias = Annotated[int, Choice.of_places("Palace", PALACES, PALACE_KEYS)]


class LodgeArc(NamedTuple):
    """積度: the du from a solstice or an equinox to the eastern end of a lodge."""

    lodge: str
    point: int
    """The point counted from: 0 to 3 for the winter solstice, spring equinox, summer solstice and autumn equinox."""
    du: Fraction


def lodge_arcs(widths: Widths, points: Mapping[int, LodgePlace]) -> list[LodgeArc]:
    """Every lodge, from that of the winter solstice, with its end counted from the last of the points before it."""
    point_in = {place.lodge: point for point, place in points.items()}
    first = LODGES.index(points[0].lodge)
    arcs: list[LodgeArc] = []
    for at in (*range(first, len(LODGES)), *range(first)):
        lodge = LODGES[at]
        if lodge in point_in:
            arcs.append(LodgeArc(lodge, point_in[lodge], widths[at] - points[point_in[lodge]].du))
        else:
            arcs.append(LodgeArc(lodge, arcs[-1].point, arcs[-1].du + widths[at]))
    return arcs


def rest_of_lodge(arcs: Sequence[LodgeArc], point: LodgePlace) -> Fraction:
    """距後度: the du from a solstice or an equinox to the end of its own lodge."""
    return next(arc.du for arc in arcs if arc.lodge == point.lodge)


def _widths_between(arcs: Sequence[LodgeArc], span: Exact) -> dict[str, Fraction]:
    """Each lodge's arc less that of the lodge before. `span` is added where the count has begun afresh."""
    return {
        arc.lodge: arc.du - before.du + (0 if arc.point == before.point else span)
        for before, arc in zip((arcs[-1], *arcs), arcs, strict=False)
    }


def _closed_ring(widths: Mapping[str, Fraction], circuit: Fraction, unit: Fraction) -> Widths:
    """The widths rounded to a unit, so that they still fill the circuit.

    The texts order the rounding and print tables that close, but do not say how. Here 虛 keeps the circuit's
    odd fraction, as in those tables, and the widths that come nearest to rounding the other way give way.
    """
    odd = {lodge: circuit % unit if lodge == "虛" else 0 for lodge in LODGES}
    whole = {lodge: (widths[lodge] - odd[lodge]) // unit for lodge in LODGES}
    share, extra = divmod(bare(circuit // unit - sum(whole.values())), len(LODGES))
    rounded_up = sorted(LODGES, key=lambda lodge: -bare((widths[lodge] - odd[lodge]) % unit))[:extra]
    return tuple((whole[lodge] + (share + (lodge in rounded_up))) * unit + odd[lodge] for lodge in LODGES)


def _misses(rounded: Fraction, exact: Fraction, unit: Fraction) -> bool:
    return bool(2 * abs(bare(rounded - exact)) > unit)


def rounded_widths(arcs: Sequence[LodgeArc], span: Exact, circuit: Fraction, unit: Fraction, work: Working) -> Widths:
    """黃道宿度: the lodges' widths from their ecliptic arcs, which begin afresh after every `span` du."""
    exact = _widths_between(arcs, span)
    widths = _closed_ring(exact, circuit, unit)
    for lodge, width in exact.items():
        work("黃道度", width, units.du, lodge)
        work.result("黃道宿度", widths[LODGES.index(lodge)], units.du, lodge)
    if work.is_kept and (turned := [at for at in exact if _misses(widths[LODGES.index(at)], exact[at], unit)]):
        work.remark(
            Message(
                "Rounded one by one, the widths would not fill the circuit. The text has no rule for that, so the"
                " edition rounds {lodges} the other way.",
                lodges=listed(turned),
            )
        )
    return widths


def as_lodge_table(widths: Widths, passage: str) -> Widths:
    """A year's own widths as the table that the passage draws up."""
    return tuple(tabulated(width, "宿度", lodge, passage) for lodge, width in zip(LODGES, widths, strict=True))


def within_a_du(widths: Widths, one: LodgePlace, other: LodgePlace) -> bool:
    return any(bare(distance_between(widths, *ends)) < 1 for ends in ((one, other), (other, one)))


def from_one_lodge(widths: Widths, one: LodgePlace, other: LodgePlace) -> tuple[Fraction, Fraction]:
    """Two nearby places as du from the start of the same lodge: the western one, if a boundary parts them."""
    is_east = bare(distance_between(widths, one, other)) <= bare(distance_between(widths, other, one))
    start = LodgePlace((one if is_east else other).lodge, Fraction(0))
    return distance_between(widths, start, one), distance_between(widths, start, other)


def into_lodge(widths: Widths, lodge: str, du: Exact) -> LodgePlace:
    """So many du from the start of a lodge, which rounding may have left just too narrow to hold them."""
    return count_off(widths, LodgePlace(lodge, Fraction(0)), du)


def last_midnight_before(longitude: Callable[[int], Fraction], days: range, target: Fraction) -> int:
    """The last of the days at whose opening midnight the Sun has not passed the target."""
    count = bisect_right(days, bare(target), key=lambda day: bare(longitude(day)))
    if not count:
        raise TuibuError(
            Message(
                "with these constants the Sun has passed the boundary before the year's first midnight:"
                " restore the Sun's constants"
            )
        )
    return days[count - 1]


def lodge_table(equatorial: Widths, ecliptic: Widths | None = None, first: str = "斗") -> Table:
    """The equatorial widths; or the ecliptic ones, beside the equatorial that they come from."""
    start = LODGES.index(first)
    order = (*range(start, len(LODGES)), *range(start))
    if ecliptic is None:
        return Table([Column("宿"), Column("赤道宿度", "du")], [[LODGES[at], equatorial[at]] for at in order])
    columns = [Column("宿"), Column("黃道宿度", "du"), Column("赤道宿度", "du")]
    return Table(columns, [[LODGES[at], ecliptic[at], equatorial[at]] for at in order])
