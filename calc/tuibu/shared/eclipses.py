"""Eclipses: the geometry of the nodes and the order of the phases, on which the three texts agree.

Each text counts the nodal cycle from the descending node, so its first half, the yang 陽曆, is south of the ecliptic.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import Literal, NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import decimal, quotient
from tuibu.core.days import Moment
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.system import AnySystem
from tuibu.shared.shadow import span_in_parts
from tuibu.shared.sun import signed

YANG, YIN = "陽曆", "陰曆"
BEFORE, AFTER = "交前", "交後"
WHOLE_DISC = 10
# No text's limits and corrections together reach so far from a node.
REACH_IN_DAYS = 3

_NO_ECLIPSE = {
    NEW: Message("There is no eclipse of the Sun at this new moon."),
    FULL: Message("There is no eclipse of the Moon at this full moon."),
}
FAR_FROM_NODE = {
    NEW: Message(
        "There is no eclipse of the Sun at this new moon: the Moon is outside the limits, far from either node."
    ),
    FULL: Message(
        "There is no eclipse of the Moon at this full moon: the Moon is outside the limits, far from either node."
    ),
}
IN_YANG_HALF = Message(
    "There is no eclipse of the Sun at this new moon: the Moon is in the yang half, and passes south of the Sun."
)
PASSES_NORTH = Message("There is no eclipse of the Sun at this new moon: the Moon passes north of the Sun.")
PASSES_SOUTH = Message("There is no eclipse of the Sun at this new moon: the Moon passes south of the Sun.")

plain_parts = units.counted("分", "parts", 2)
adjustment = signed(plain_parts, "加", "減")


class NodeDistance(NamedTuple):
    """The Moon's half of the nodal cycle, whether it is before or after the nearer node, and by how much."""

    half: str
    side: str
    distance: Fraction

    @property
    def is_descending(self) -> bool:
        """Whether the nearer node is the one that opens the cycle."""
        return (self.half == YANG) == (self.side == AFTER)


class Depth(NamedTuple):
    """An eclipse's magnitude in tenths, above 10 if it is total, and the side of the disc that is darkest."""

    tenths: Fraction
    side: Literal["north", "south"]


class Course(NamedTuple):
    """An eclipse from end to end. Durations are in the system's parts, on either side of greatest eclipse."""

    phase: int
    greatest: Moment
    depth: Depth
    duration: Fraction
    """定用分: from first contact to greatest eclipse."""
    totality: Fraction | None
    """既內分: from the beginning of totality to greatest eclipse."""
    per_day: int

    @property
    def time(self) -> Fraction:
        """Greatest eclipse, in parts since midnight."""
        return self.greatest.fraction * self.per_day

    @property
    def phases(self) -> dict[str, Moment]:
        offsets = {"first_contact": -self.duration, "greatest": Fraction(0), "last_contact": self.duration}
        if self.totality is not None:
            offsets |= {"totality_begins": -self.totality, "totality_ends": self.totality}
        return {key: self.greatest.plus(offsets[key], self.per_day) for key in PHASE_TERMS if key in offsets}


PHASE_TERMS = {
    "first_contact": "初虧",
    "totality_begins": "食既",
    "greatest": "食甚",
    "totality_ends": "生光",
    "last_contact": "復圓",
}


def half_and_rest(entry: Fraction, half_cycle: Fraction) -> tuple[str, Fraction]:
    """The half in which a point of the nodal cycle lies, and how far into it."""
    return (YANG, entry) if entry <= half_cycle else (YIN, entry - half_cycle)


def node_distance(entry: Fraction, half_cycle: Fraction) -> NodeDistance:
    """A point of the nodal cycle, measured from the nearer node."""
    half, rest = half_and_rest(entry, half_cycle)
    return NodeDistance(half, AFTER, rest) if 2 * rest <= half_cycle else NodeDistance(half, BEFORE, half_cycle - rest)


def from_node(unit: units.Unit, descending: str = "descending node", ascending: str = "ascending node") -> units.Unit:
    """The unit for a `NodeDistance`, whose distance is written in `unit`."""

    def write(place: NodeDistance) -> units.Written:
        text, gloss = unit(place.distance)
        node = descending if place.is_descending else ascending
        where = f"{'before' if place.side == BEFORE else 'after'} the {node}"
        return units.Written(f"{place.half}{place.side} {text}", f"{gloss} {where}")

    return write


def latitude(north: Fraction) -> units.Written:
    """The unit for the Moon's du north of the ecliptic, negative to the south."""
    half, side = (YANG, "south") if north < 0 else (YIN, "north")
    return units.Written(f"{half} {units.du(abs(north)).text}", f"{decimal(abs(north), 4)} du {side} of the ecliptic")


def shadowed_side(place: NodeDistance) -> Literal["north", "south"]:
    """A Moon south of the ecliptic meets the shadow with its northern limb."""
    return "north" if place.half == YANG else "south"


def quarter_of_day(time: Fraction, per_day: int) -> tuple[str, Fraction]:
    """The texts' name for the quarter of the day that holds a time, and its parts from the nearer noon or midnight."""
    noon = quotient(per_day, 2)
    if time <= noon:
        return ("卯前分", time) if 2 * time <= noon else ("卯後分", noon - time)
    return ("酉前分", time - noon) if 2 * time <= 3 * noon else ("酉後分", per_day - time)


def from_noon(
    greatest_eclipse: Callable[[AnySystem, int, int, int], Moment],
    per_day: int,
    clause: str,
    system: AnySystem,
    year: int,
    lunation: int,
    step: Steps,
) -> tuple[int, Fraction]:
    """午前後分: the day of a solar eclipse, and its parts after noon; negative before noon."""
    greatest = greatest_eclipse(system, year, lunation, NEW)
    hour = greatest.fraction * per_day - per_day // 2
    if step is not UNTRACED:
        source = link(greatest_eclipse, year=year, lunation=lunation, phase=NEW)
        step("午前分" if hour <= 0 else "午後分", abs(hour), span_in_parts(per_day), clause, source)
    return greatest.jdn, hour


def no_eclipse(step: Steps, phase: int, cause: str = "") -> None:
    """Say that the syzygy has no eclipse, and why if a cause is given."""
    if not cause:
        step.remark(_NO_ECLIPSE[phase])
    elif phase == NEW:
        step.remark(Message("There is no eclipse of the Sun at this new moon: {cause}.", cause=cause))
    else:
        step.remark(Message("There is no eclipse of the Moon at this full moon: {cause}.", cause=cause))
