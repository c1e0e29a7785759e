"""The ring of the 28 lodges, as a star chart has it: seen from below, so that the bodies move clockwise."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import ceil, cos, floor, sin, tau

from tuibu.core.glossary import english
from tuibu.core.lodges import LODGES
from tuibu.core.records import LodgeRing
from views import svg
from views.markup import Html, join, tag
from views.plot import Scale
from views.svg import WIDTH, Point, unit
from views.workbench.lettering import spread

CENTRE = WIDTH / 2
SKY_RADIUS = 164
_SCALE, _BAND = 170, 194
_PALACES = (
    ("north", "北方玄武", "Dark Warrior", 1, -1),
    ("west", "西方白虎", "White Tiger", 1, 1),
    ("south", "南方朱鳥", "Vermilion Bird", -1, 1),
    ("east", "東方蒼龍", "Azure Dragon", -1, -1),
)


def lodge_edges(ring: LodgeRing) -> list[float]:
    """Where each lodge begins, and where the last ends, in du from the winter solstice point."""
    return list(accumulate(map(float, ring.widths), initial=-float(ring.solstice)))


class Dial:
    """Places on the ring, given in du from the winter solstice point. Dipper begins at the top."""

    def __init__(self, ring: LodgeRing) -> None:
        self.edges = lodge_edges(ring)
        self.circuit = self.edges[-1] - self.edges[0]

    def turns(self, du: float) -> float:
        return (du - self.edges[0]) / self.circuit

    def point(self, du: float, radius: float) -> Point:
        angle = tau * self.turns(du)
        return CENTRE + radius * sin(angle), CENTRE - radius * cos(angle)

    def written(self, du: float, radius: float) -> str:
        return " ".join(map(unit, self.point(du, radius)))

    def arc(self, start: float, end: float, radius: float, move: str = "M") -> str:
        """A path's data for less than half a turn."""
        size = unit(radius)
        return f"{move}{self.written(start, radius)}A{size} {size} 0 0 {int(end > start)} {self.written(end, radius)}"

    def spoke(self, du: float, inner: float, outer: float) -> str:
        return f"M{self.written(du, inner)}L{self.written(du, outer)}"

    def face(self) -> Html:
        """The night sky within the lodges, their scale of du, and their names."""
        edges = self.edges
        # Each lodge's du are counted from its own beginning.
        ticks = (
            self.spoke(start + du, SKY_RADIUS + (0 if du % 5 == 0 else 3), _SCALE)
            for start, end in pairwise(edges)
            for du in range(ceil(end - start))
        )
        return join(
            svg.circle((CENTRE, CENTRE), _SCALE + 0.5, "night"),
            tag("path", d="".join(self.spoke(edge, 30, SKY_RADIUS) for edge in edges[:-1]), class_="meridians"),
            tag("path", d="".join(ticks), class_="du-scale"),
            self._palaces(),
            self._names(),
        )

    def _palaces(self) -> Iterator[Html]:
        for at, (key, name, gloss, across, down) in enumerate(_PALACES):
            start, end = self.edges[7 * at], self.edges[7 * at + 7]
            outline = self.arc(start, end, _BAND) + self.arc(end, start, _SCALE, "L") + "z"
            x, y, anchor = (
                CENTRE + across * (CENTRE - 1),
                CENTRE + down * (CENTRE - 18),
                "end" if across > 0 else "start",
            )
            yield tag(
                "g",
                tag("path", d=outline, class_="palace"),
                svg.text((x, y - 9), name, "han palace-name", anchor),
                svg.text((x, y + 9), gloss, "fine tick", anchor),
                class_=key,
            )

    def _names(self) -> Iterator[Html]:
        middles = spread([(start + end) / 2 for start, end in pairwise(self.edges)], 5.3)
        # A narrow lodge's name needs more room than the lodge has, so its borders bend outward to make some.
        for at, edge in enumerate(self.edges[:-1]):
            bent = min(max(edge, middles[at - 1] + 2.65), middles[at] - 2.65) if at else edge
            border = self.spoke(edge, _SCALE, _SCALE + 1.5) + "L" + self.spoke(bent, _SCALE + 6, _BAND)[1:]
            yield tag("path", d=border, class_="lodge-border")
        for lodge, du in zip(LODGES, middles, strict=True):
            yield svg.text(self.point(du, (_SCALE + _BAND) / 2 + 0.5), lodge, "han lodge")
            at_rim, on_right = self.point(du, _BAND + 4), self.turns(du) < 0.5
            turn = f"rotate({unit(self.turns(du) * 360 + (-90 if on_right else 90))} {self.written(du, _BAND + 4)})"
            yield svg.text(at_rim, english(lodge), "fine rim tick", "start" if on_right else "end", transform=turn)


def lodge_strip(ring: LodgeRing, x: Scale, top: float, bottom: float) -> Iterator[Html]:
    """The lodges laid flat over a chart whose scale is in du from the solstice point, with their borders down it."""
    edges = lodge_edges(ring)
    circuit = edges[-1] - edges[0]
    # Where single lodges would be too narrow to name, they go by sevens.
    each = 7 if abs(x(1) - x(0)) < 1.2 else 1
    for turn in range(floor((x.low - edges[0]) / circuit), floor((x.high - edges[0]) / circuit) + 1):
        for at in range(0, len(LODGES), each):
            start, end, lodge = edges[at] + turn * circuit, edges[at + each] + turn * circuit, LODGES[at]
            if end <= x.low or start >= x.high:
                continue
            left, right = sorted((x(max(start, x.low)), x(min(end, x.high))))
            names = (f"{lodge} {english(lodge)}", lodge) if each == 1 else (f"{LODGES[at + 6]} – {lodge}", lodge)
            name = next((name for name in names if 0.8 * svg.text_width(name) < right - left), "")
            yield tag("g", svg.box((left, top), right - left, 22, "palace"), class_=_PALACES[at // 7][0])
            yield svg.text(((left + right) / 2, top + 11), name, "minor")
            if start > x.low:
                yield svg.path([(x(start), top), (x(start), top + 22)], "lodge-border")
                yield svg.path([(x(start), top + 22), (x(start), bottom)], "grid")
