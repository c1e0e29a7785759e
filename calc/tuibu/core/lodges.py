"""The twenty-eight lodges 宿, and counting a place off along them."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from tuibu.core.arithmetic import Exact

# Eastward from Dipper, as the Guantian and the Daming list them. Every table of widths is in this order.
LODGES = tuple("斗牛女虛危室壁奎婁胃昴畢觜參井鬼柳星張翼軫角亢氐房心尾箕")


class LodgePlace(NamedTuple):
    """A place in the sky: so many du into a lodge."""

    lodge: str
    du: Fraction


def count_off(widths: Sequence[Exact], start: LodgePlace, distance: Exact) -> LodgePlace:
    """The place `distance` du east of `start`, casting out each lodge passed (滿宿次去之)."""
    place = LODGES.index(start.lodge)
    du = Fraction(start.du + distance) % sum(widths)
    while du >= widths[place]:
        du -= widths[place]
        place = (place + 1) % len(LODGES)
    return LodgePlace(LODGES[place], du)


def distance_between(widths: Sequence[Exact], start: LodgePlace, end: LodgePlace) -> Fraction:
    """The du from `start` eastward to `end`."""

    def from_dipper(place: LodgePlace) -> Fraction:
        return sum(widths[: LODGES.index(place.lodge)]) + place.du

    return (from_dipper(end) - from_dipper(start)) % sum(widths)
