"""The nine roads 九道: measuring the lodges along the Moon's own path. Each text brings its own differences."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import nearest_quarter
from tuibu.core.carried import bare, tabulated
from tuibu.core.glossary import english
from tuibu.core.lodges import LODGES, LodgePlace, distance_between
from tuibu.core.steps import Source, Steps
from tuibu.shared.sun import signed

DIFFERENCE = signed(units.du, "加", "減")

# By the eighth of the sky, from the winter solstice, in which the Moon goes south: the road, and where it lies.
_ROADS = (
    *(("白道", "west"), ("朱道", "southwest"), ("朱道", "south"), ("青道", "southeast")),
    *(("青道", "east"), ("黑道", "northeast"), ("黑道", "north"), ("白道", "northwest")),
)


class Limit(NamedTuple):
    """The du from a point of the ecliptic to the nearest node or half crossing."""

    du: Fraction
    is_first: bool
    sign: int
    """+1 between a node and the next half crossing, and −1 from there to the next node."""


class Road(NamedTuple):
    """The Moon's path in one month. Arcs are du eastward from `crossing`, where the Moon goes south."""

    ecliptic_widths: tuple[Fraction, ...]
    circuit: Fraction
    crossing: LodgePlace
    from_solstice: Fraction
    """The crossing's du along the ecliptic from the winter solstice."""
    quadrant: Fraction
    differences: Callable[["Road", Fraction], tuple[Fraction, Fraction]]
    """From a limit to the road's differences from ecliptic and equator, signed as just after a node."""

    @property
    def is_same_name(self) -> bool:
        """同名: the Moon goes south in the half of the sky in which the Sun does."""
        return self.from_solstice >= self.circuit / 2

    @property
    def from_equinox(self) -> Fraction:
        """The crossing's du from the nearer equinox."""
        return abs(self.from_solstice % (self.circuit / 2) - self.circuit / 4)

    @property
    def name(self) -> tuple[str, str]:
        return _ROADS[8 * self.from_solstice // self.circuit]

    @property
    def crossing_on_road(self) -> LodgePlace:
        lodge, du = self.crossing
        from_ecliptic, from_equator = self.differences(self, du)
        return LodgePlace(lodge, du + from_ecliptic + from_equator)

    def limit(self, arc: Fraction) -> Limit:
        quadrants, du = divmod(arc, self.quadrant)
        is_first = du <= self.quadrant / 2
        return Limit(du if is_first else self.quadrant - du, is_first, -1 if quadrants % 2 else 1)

    def along_road(self, arc: Fraction) -> Fraction:
        """九道積度: an arc of the ecliptic, measured on the road."""
        quadrants, du = divmod(arc, self.quadrant)
        from_ecliptic, from_equator = self.differences(self, min(du, self.quadrant - du, key=bare))
        return arc - from_ecliptic - from_equator if quadrants % 2 else arc + from_ecliptic + from_equator

    def lodge_ends(self) -> dict[str, Fraction]:
        """The arc of the ecliptic to the end of each lodge, beginning with the crossing's own."""
        first, arc, ends = LODGES.index(self.crossing.lodge), -self.crossing.du, {}
        for count in range(len(LODGES)):
            at = (first + count) % len(LODGES)
            ends[LODGES[at]] = arc = arc + self.ecliptic_widths[at]
        return ends

    def widths(self) -> tuple[Fraction, ...]:
        """The lodges' widths on the road, to the nearest quarter du, in the order of `LODGES`."""
        before, widths = -self.crossing_on_road.du, {}
        for lodge, arc in self.lodge_ends().items():
            end = self.along_road(arc)
            widths[lodge], before = nearest_quarter(end - before), end
        return tuple(widths[lodge] for lodge in LODGES)

    def arc_to(self, place: LodgePlace) -> Fraction:
        return distance_between(self.ecliptic_widths, self.crossing, place)

    def lodge_start(self, place: LodgePlace) -> tuple[Fraction, Fraction]:
        """The arcs to the start of a place's lodge, on the ecliptic and on the road; negative behind the crossing."""
        start = self.arc_to(place) - place.du
        return start, self.along_road(start) if bare(start) >= 0 else -self.crossing_on_road.du

    def place_on_road(self, place: LodgePlace) -> LodgePlace:
        return LodgePlace(place.lodge, self.along_road(self.arc_to(place)) - self.lodge_start(place)[1])


def circuit_of(widths: tuple[Fraction, ...]) -> Fraction:
    """The du in all the lodges, which a line shows as one figure."""
    return tabulated(sum(widths, Fraction()), "宿度", f"{LODGES[0]}…{LODGES[-1]}", "")


class RoadSources(NamedTuple):
    """The passages that work out a road's crossing, on the ecliptic and on itself, and its lodges' ends on each."""

    crossing: Source
    crossing_on_road: Source
    ends: Source
    ends_on_road: Source


def onto_road(
    road: Road,
    place: LodgePlace,
    sources: RoadSources,
    show_differences: Callable[[Road, Limit, str, Steps], None],
    clauses: tuple[str, str, str, str, str],
    step: Steps,
) -> LodgePlace:
    """`Road.place_on_road`, step by step. In the crossing's own lodge, the lodge before ends behind the crossing."""
    adding, added, turning, taking, left = clauses
    on_ecliptic, on_road = road.lodge_start(place)
    if is_behind := bare(on_ecliptic) < 0:
        on_ecliptic = -step("正交", road.crossing, units.place, adding, sources.crossing).du
    step("正交後黃道積度", on_ecliptic, units.du, adding, None if is_behind else sources.ends, detail="lodge before")
    arc = step("正交後黃道積度", on_ecliptic + place.du, units.du, added, detail="Moon")
    show_differences(road, step("初末限", road.limit(arc), first_or_last, turning), turning, step)
    along = step("九道積度", road.along_road(arc), units.du, turning, detail="Moon")
    if is_behind:
        step("九道月度", road.crossing_on_road, units.place, taking, sources.crossing_on_road, detail="the crossing")
    step("九道積度", on_road, units.du, taking, None if is_behind else sources.ends_on_road, detail="lodge before")
    return step.result("九道月度", LodgePlace(place.lodge, along - on_road), units.place, left)


def road_name(name: tuple[str, str]) -> units.Written:
    road, side = name
    return units.Written(road, f"{english(road).lower()}, {side} of the ecliptic")


def same_or_different(is_same: bool) -> units.Written:
    return units.word("同名" if is_same else "異名")


def first_or_last(limit: Limit) -> units.Written:
    word = "初限" if limit.is_first else "末限"
    text, gloss = units.du(limit.du)
    return units.Written(f"{word} {text}", f"{english(word)}: {gloss}")
