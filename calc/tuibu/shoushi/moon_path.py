"""Chapter 3, 步月離, fifth part: the lodges along the Moon's own path 白道, and its true phases among them."""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import proportion
from tuibu.core.carried import bare, tabulated
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import LODGES, LodgePlace
from tuibu.core.names import FULL
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shoushi.moon_nodes import (
    EquatorCrossing,
    bring_node,
    equator_crossing,
    node_longitude,
    path_differences,
    path_quadrant,
)
from tuibu.shoushi.moon_places import phase_on_equator
from tuibu.shoushi.system import Shoushi

QUARTERS = ("正交後", "半交後", "中交後", "半交後")


class LodgeEnd(NamedTuple):
    """A lodge, and the du from the equator crossing to its eastern end."""

    lodge: str
    du: Fraction


class Slant(NamedTuple):
    """The path's greatest du from the equator, and that figure over the radius."""

    du: Fraction
    factor: Fraction


class Path(NamedTuple):
    """One month's path. Places on it are du east of its crossing with the equator."""

    crossing: EquatorCrossing
    limit: Fraction
    ends: tuple[LodgeEnd, ...]

    def place(self, system: Shoushi, du: Fraction) -> LodgePlace:
        """Name a place: the crossing keeps the du into its lodge that it has on the equator."""
        du %= system.sun.circuit
        start = -self.crossing.place.du
        for lodge, end in self.ends:
            if bare(du) < bare(end):
                return LodgePlace(lodge, du - start)
            start = end
        return LodgePlace(self.crossing.place.lodge, du - start)


def _limit_of(system: Shoushi, du: Fraction) -> tuple[int, Fraction, Fraction]:
    """The quarter of the path, the du into it, and the du from its nearer end."""
    quadrant = path_quadrant(system)
    quarter, arc = divmod(du % system.sun.circuit, quadrant)
    # Four quadrants of the year fall just short of the circuit.
    return bare(quarter) % 4, arc, min(arc, quadrant - arc, key=bare)


def _path_difference(limit: Fraction, quarter: int, nearer: Fraction) -> Fraction:
    """定差: what turns du along the equator from the crossing into du along the path."""
    size = nearer * (limit - nearer) / 1000
    return -size if quarter % 2 else size


def _in_quarter(value: tuple[int, Fraction]) -> units.Written:
    text, gloss = units.du(value[1])
    name, english = units.word(QUARTERS[value[0]])
    return units.Written(f"{name} {text}", f"{gloss} {english}")


@procedure("shoushi.3.34")
def crossing_arcs(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> list[LodgeEnd]:
    """The du along the equator from a month's crossing to the end of each lodge.

    求正交後赤道宿積度入初末限, shoushi.3.34.
    """
    place = equator_crossing(system, year, lunation).place
    step("赤道正交", place, units.place, "以月離赤道正交宿度及分減之", equator_crossing)
    first, du, ends = LODGES.index(place.lodge), -place.du, []
    for count in range(len(LODGES)):
        at = (first + count) % len(LODGES)
        du = step("正交後積度", du + system.sun.equatorial_widths[at], units.du, "以赤道宿次累加之", row=LODGES[at])
        quarter, arc, nearer = _limit_of(system, du)
        clause = "以赤道宿次累加之，滿象限去之" if count else "餘為正交後積度"
        step.result("交後積度", (quarter, arc), _in_quarter, clause, row=LODGES[at])
        clause = "在半象已下為初限" if arc <= path_quadrant(system) / 2 else "已上用減象限，餘為末限"
        step.result("初末限", nearer, units.du, clause, row=LODGES[at])
        ends.append(LodgeEnd(LODGES[at], du))
    return ends


@procedure("shoushi.3.35")
def path_slant(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> Slant:
    """The greatest distance of a month's path from the equator.

    求月離赤道正交後半交白道出入赤道內外度及定差, shoushi.3.35.
    """
    moon, ratio = system.moon, system.moon.inclination_ratio
    fixed = step(
        "定差度", path_differences(system, year, lunation).fixed, units.du, "置各交定差度及分", path_differences
    )
    change = step("所得", proportion(fixed, ratio.numerator, ratio.denominator), units.du, "以二十五乘之，如六十一而一")
    after_winter = bring_node(system, year, lunation, "視月離黃道正交", step) <= system.sun.half_year
    step("加減", "減" if after_winter else "加", units.word, "在冬至後宿度為減，夏至後宿度為加")
    du = moon.obliquity - change if after_winter else moon.obliquity + change
    step.result("內外度", du, units.du, "半交白道出入赤道內外度及分", detail="greatest")
    factor = step.result("出入定差", du / moon.radius, units.number, "除之，為定差")
    step.result(
        "半交", "內" if runs_north_first(system, year, lunation) else "外", units.word, "月離赤道正交後為外，中交後為內"
    )
    return Slant(du, factor)


def runs_north_first(system: Shoushi, year: int, lunation: int) -> bool:
    """Whether the path lies inside 內, north of the equator, for the half circuit after its crossing."""
    return node_longitude(system, year, lunation) <= system.sun.half_year and system.moon.spring_crossing_inside


@procedure("shoushi.3.37")
def path_lodges(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> Path:
    """The widths of the lodges along a month's path.

    求每交月離白道積度及宿次, shoushi.3.37.
    """
    crossing = equator_crossing(system, year, lunation)
    limit = step("定限度", path_differences(system, year, lunation).limit, units.du, "置定限度", path_differences)
    step("赤道正交", crossing.place, units.place, "以前宿白道定積度減之", equator_crossing)
    ends, before = [], -crossing.place.du
    for lodge, du in crossing_arcs(system, year, lunation):
        step("交後積度", du, units.du, "正交後赤道積度", crossing_arcs, row=lodge)
        quarter, _, nearer = _limit_of(system, du)
        step("初末限", nearer, units.du, "與初末限相減相乘", crossing_arcs, row=lodge)
        difference = step("白道定差", _path_difference(limit, quarter, nearer), units.du, "退位為分，為定差", row=lodge)
        end = step("白道定積度", du + difference, units.du, "為月離白道定積度", row=lodge)
        step.result("白道宿次", end - before, units.du, "以前宿白道定積度減之，各得月離白道宿次及分", row=lodge)
        ends.append(LodgeEnd(lodge, end))
        before = end
    return Path(crossing, limit, tuple(ends))


@lru_cache(maxsize=16)
def path_of(system: Shoushi, year: int, lunation: int) -> Path:
    """A month's path, with the ends of its lodges as a table."""
    crossing, limit, ends = path_lodges(system, year, lunation)
    lodge, du = crossing.place
    place = LodgePlace(lodge, tabulated(du, "赤道正交", lodge, "shoushi.3.33"))
    cells = (LodgeEnd(name, tabulated(end, "白道定積度", name, "shoushi.3.37")) for name, end in ends)
    return Path(crossing._replace(place=place), limit, tuple(cells))


def onto_path(system: Shoushi, path: Path, from_solstice: Fraction, step: Steps = UNTRACED) -> Fraction:
    """The du along a path that answer to a place on the equator."""
    start = path.crossing.from_solstice
    step("定積度", start, units.du, "各以月離赤道正交宿度", equator_crossing, detail="crossing, on the equator")
    du = (from_solstice - start) % system.sun.circuit
    step("交後積度", du, units.du, "為正交後積度", detail="from the crossing")
    quarter, arc, nearer = _limit_of(system, du)
    step("交後積度", (quarter, arc), _in_quarter, "滿象限去之為半交後，又去之為中交後，再去之為半交後")
    if arc <= path_quadrant(system) / 2:
        step("初限", nearer, units.du, "在半象已下為初限")
    else:
        step("末限", nearer, units.du, "已上用減象限為末限")
    step("定限度", path.limit, units.du, "以初末限與定限度相減相乘", path_differences)
    difference = step(
        "白道定差", _path_difference(path.limit, quarter, nearer), units.du, "退位為分，分滿百為度，為定差"
    )
    return step("白道定積度", du + difference, units.du, "以差加減月離赤道正交後積度，為定積度")


@procedure("shoushi.3.38")
def phase_on_path(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The Moon at a true phase, in du along its own path from the month's equator crossing.

    推定朔弦望加時月離白道宿度, shoushi.3.38.
    """
    path = path_of(system, year, lunation)
    step("赤道正交", path.crossing.place, units.place, "各以月離赤道正交宿度", equator_crossing)
    equatorial = phase_on_equator(system, year, lunation, phase)
    clause = "定朔弦望加時月離赤道宿度"
    step("赤道月度", equatorial, units.du, clause, phase_on_equator, detail="from the winter solstice")
    du = onto_path(system, path, equatorial, step)
    place = path.place(system, du)
    if bare(start := du % system.sun.circuit - place.du) > 0:
        step("白道定積度", start, units.du, "以其所當月離白道宿次去之", path_lodges, detail="lodge before")
    step.result("白道月度", place, units.place, "各得定朔弦望加時月離白道宿度及分秒")
    return du
