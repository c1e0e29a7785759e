"""The twenty-eight lodges 宿, and counting a place off along them."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from tuibu.core.arithmetic import Exact
from tuibu.core.carried import Carried, bare, tabulated

# Eastward from Dipper, as the Guantian and the Daming list them. Every table of widths is in this order.
LODGES = tuple("斗牛女虛危室壁奎婁胃昴畢觜參井鬼柳星張翼軫角亢氐房心尾箕")


class LodgePlace(NamedTuple):
    """A place in the sky: so many du into a lodge."""

    lodge: str
    du: Fraction


def _run_of(widths: Sequence[Exact], first: int, count: int) -> Exact:
    """The du in so many lodges, which a line shows as one figure."""
    places = [(first + each) % len(LODGES) for each in range(count)]
    total = sum(widths[place] for place in places)
    if count < 2 or not isinstance(total, Carried):
        return total
    table = getattr(widths[first], "label", None)
    return tabulated(total, "宿度", f"{LODGES[first]}…{LODGES[places[-1]]}", table.passage if table else "")


def whole_ring(widths: Sequence[Exact]) -> Exact:
    """The du in all twenty-eight lodges."""
    return _run_of(widths, 0, len(LODGES))


def count_off(widths: Sequence[Exact], start: LodgePlace, distance: Exact) -> LodgePlace:
    """The place `distance` du east of `start`, casting out each lodge passed (滿宿次去之)."""
    first = place = LODGES.index(start.lodge)
    reach = start.du + distance
    if isinstance(reach, Carried) or isinstance(widths[0], Carried):
        found = count_off([*map(bare, widths)], LodgePlace(start.lodge, bare(start.du)), bare(distance))
        if isinstance(start.du, Carried) and not start.du.sign and not start.du.label:
            reach = tabulated(start.du, start.lodge, "", "") + distance
        circuit, passed = sum(map(bare, widths)), (LODGES.index(found.lodge) - first) % len(LODGES)
        if -circuit < 2 * bare(reach) < 0:
            return LodgePlace(found.lodge, reach + _run_of(widths, LODGES.index(found.lodge), len(LODGES) - passed))
        if not 0 <= bare(reach) < circuit:
            reach %= whole_ring(widths)
        return LodgePlace(found.lodge, reach - _run_of(widths, first, passed))
    du = Fraction(reach) % sum(widths)
    while du >= widths[place]:
        du -= widths[place]
        place = (place + 1) % len(LODGES)
    return LodgePlace(LODGES[place], du)


def distance_between(widths: Sequence[Exact], start: LodgePlace, end: LodgePlace) -> Fraction:
    """The du from `start` eastward to `end`."""
    first = LODGES.index(start.lodge)
    passed = (LODGES.index(end.lodge) - first) % len(LODGES)
    du = _run_of(widths, first, passed) + end.du - start.du
    circuit = whole_ring(widths)
    return du if 0 <= bare(du) < bare(circuit) else du % circuit
