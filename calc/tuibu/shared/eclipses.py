"""Eclipses: the geometry of the nodes and the order of the phases, on which the three texts agree.

Each text counts the nodal cycle from the descending node, so its first half, the yang 陽曆, is south of the ecliptic.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import Literal, NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import decimal, quotient
from tuibu.core.carried import bare
from tuibu.core.days import LAST_YEAR, Moment
from tuibu.core.inputs import LunationCount
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.core.system import AnySystem
from tuibu.shared.shadow import span_in_parts, time_in_parts
from tuibu.shared.sun import signed

YANG, YIN = "陽曆", "陰曆"
BEFORE, AFTER = "交前", "交後"
MEAN_SYZYGY, TRUE_SYZYGY = {NEW: "經朔", FULL: "經望"}, {NEW: "定朔", FULL: "定望"}
WHOLE_DISC = 10
# No text's limits and corrections together reach so far from a node.
REACH_IN_DAYS = 3
_LAST_LUNATION = LunationCount().high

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
        if self.totality is None:
            offsets = {"first_contact": -self.duration, "greatest": Fraction(0), "last_contact": self.duration}
            return {key: self.greatest.plus(offset, self.per_day) for key, offset in offsets.items()}
        # The texts reach each of a total eclipse's five moments from the one before.
        outside, moment, found = self.duration - self.totality, self.greatest, {}
        for key, span in zip(
            PHASE_TERMS, (-self.duration, outside, self.totality, self.totality, outside), strict=True
        ):
            found[key] = moment = moment.plus(span, self.per_day)
        return found


PHASE_TERMS = {
    "first_contact": "初虧",
    "totality_begins": "食既",
    "greatest": "食甚",
    "totality_ends": "生光",
    "last_contact": "復圓",
}


def report_phases(eclipse: Course, term: str, source: Link, clauses: tuple[str, ...], step: Steps) -> Course:
    """Report each moment under its clause. `term` is the text's name for the parts of greatest eclipse."""
    if step is UNTRACED:
        return eclipse
    unit = time_in_parts(eclipse.per_day)
    step("食甚", eclipse.greatest, units.moment, term, source, detail="for its day")
    step(term, eclipse.time, unit, term, source)
    for (key, moment), clause in zip(eclipse.phases.items(), clauses, strict=True):
        if key != "greatest":
            step("小餘", moment.fraction * eclipse.per_day, unit, clause, detail=PHASE_TERMS[key])
        step.result(PHASE_TERMS[key], moment, units.moment, clause)
    return eclipse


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


def next_new_moon(
    true_phase: Callable[[AnySystem, int, int, int], Moment], system: AnySystem, year: int, lunation: int, step: Steps
) -> Moment:
    """The true new moon that ends a lunation. The last lunation of a year's count takes it from the next year's."""
    if bare(lunation) == _LAST_LUNATION and bare(year) < LAST_YEAR:
        days = true_phase(system, year + 1, 0, NEW).jdn - true_phase(system, year, 0, NEW).jdn
        year, lunation = year + 1, lunation - days // 29
    is_offered = bare(lunation) < _LAST_LUNATION
    source = link(true_phase, year=year, lunation=lunation + 1, phase=NEW) if is_offered else None
    return step(
        "定朔",
        true_phase(system, year, lunation + 1, NEW),
        units.moment,
        "大月加二日，小月加一日",
        source,
        detail="next",
    )


def no_eclipse(step: Steps, phase: int, cause: str = "") -> None:
    """Say that the syzygy has no eclipse, and why if a cause is given."""
    if not cause:
        step.remark(_NO_ECLIPSE[phase])
    elif phase == NEW:
        step.remark(Message("There is no eclipse of the Sun at this new moon: {cause}.", cause=cause))
    else:
        step.remark(Message("There is no eclipse of the Moon at this full moon: {cause}.", cause=cause))
