"""Strokes, labels and a perspective for the diagrams of the clock tower."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from math import atan2, cos, pi, radians, sin
from typing import NamedTuple, TypeAlias

from views import svg
from views.markup import Child, Html, join, mixed, tag
from views.svg import Point

# North, west and up.
Vector: TypeAlias = tuple[float, float, float]

INK = "currentColor"
RED, BLUE, OCHRE = (f"var(--hue-{hue}, currentColor)" for hue in (0, 1, 3))
LABEL_COLUMN = 282
POLE_HEIGHT = 34.7  # Degrees
_TURN, _TILT = radians(24), radians(13)


def stroke(
    points: Iterable[Point], width: float = 1.4, colour: str = INK, opacity: float = 1, dashes: str | None = None
) -> Html:
    route = "M" + "L".join(f"{svg.unit(x)} {svg.unit(y)}" for x, y in points)
    faded = None if opacity == 1 else opacity
    return tag("path", d=route, stroke=colour, stroke_width=width, opacity=faded, stroke_dasharray=dashes)


def block(x: float, y: float, width: float, height: float, colour: str = INK, shade: float = 0.12) -> Html:
    return svg.box((x, y), width, height, "part", stroke=colour, fill=colour, fill_opacity=shade)


def disc(centre: Point, radius: float, width: float = 1.4, colour: str = INK, shade: float = 0) -> Html:
    return svg.circle(centre, radius, "part", stroke=colour, stroke_width=width, fill=colour, fill_opacity=shade)


def polar(centre: Point, radius: float, angle: float) -> Point:
    """The point at so many degrees anticlockwise from the right."""
    return centre[0] + radius * cos(radians(angle)), centre[1] - radius * sin(radians(angle))


def arrow(points: Sequence[Point], colour: str = BLUE) -> Html:
    (x, y), tip = points[-2:]
    back = atan2(tip[1] - y, x - tip[0]) * 180 / pi
    return join(stroke(points, 2, colour), stroke([polar(tip, 8, back - 28), tip, polar(tip, 8, back + 28)], 2, colour))


def words(at: Point, text: str, anchor: str = "start", bold: bool = False) -> Html:
    lettering = [tag("tspan", part, lang="zh-Hant") if part >= "\u2e80" else part for part in text.partition(" ")]
    return svg.text(at, lettering, anchor=anchor, fill=INK, stroke="none", font_weight="bold" if bold else None)


def stacked(at: Point, chinese: str, english: str, anchor: str = "middle") -> Html:
    return join(words(at, chinese, anchor), words((at[0], at[1] + svg.LINE), english, anchor))


def leader(*points: Point) -> Html:
    """A fine line from a dot on a part to its label."""
    return join(disc(points[0], 1.8, 1, shade=1), stroke(points, 0.7, opacity=0.7))


def label(part: Point, y: float, text: str) -> Html:
    """A name in the column on the right."""
    return join(leader(part, (LABEL_COLUMN - 22, y), (LABEL_COLUMN - 5, y)), words((LABEL_COLUMN, y), text))


def figure(title: str, description: str, height: float, parts: Child, caption: str) -> Html:
    strokes = tag("g", parts, fill="none", stroke_linejoin="round")
    drawing = svg.drawing(title, height, tag("title", title), tag("desc", description), strokes)
    return tag("figure", drawing, tag("figcaption", tag("strong", f"{title}."), " ", mixed(caption)), class_="plot")


def combine(one: Vector, other: Vector, first: float, second: float) -> Vector:
    north, west, up = (first * of_one + second * of_other for of_one, of_other in zip(one, other, strict=True))
    return north, west, up


def turned(start: Vector, toward: Vector, angle: float) -> Vector:
    """The direction so many degrees from one direction toward another that is square to it."""
    return combine(start, toward, cos(radians(angle)), sin(radians(angle)))


class View(NamedTuple):
    """A sphere on the page, seen from a little south of west and a little above."""

    centre: Point
    radius: float

    def at(self, place: Vector, scale: float = 1) -> Point:
        north, west, up = place
        right = -north * cos(_TURN) - west * sin(_TURN)
        near = west * cos(_TURN) - north * sin(_TURN)
        size = self.radius * scale
        return self.centre[0] + size * right, self.centre[1] - size * (up * cos(_TILT) - near * sin(_TILT))

    def ring(
        self,
        start: Vector,
        toward: Vector,
        width: float = 3.2,
        colour: str = INK,
        opacity: float = 1,
        dashes: str | None = None,
        centre: Vector = (0, 0, 0),
    ) -> Html:
        """The circle through the ends of two radii, with its far half paler unless it faces the viewer."""
        faces_viewer = start[1] == toward[1] == 0

        def is_near(angles: tuple[int, int]) -> bool:
            north, west, up = turned(start, toward, sum(angles) / 2)
            return faces_viewer or (west * cos(_TURN) - north * sin(_TURN)) * cos(_TILT) + up * sin(_TILT) > 0

        arcs = []
        for near, run in groupby(pairwise(range(0, 361, 6)), is_near):
            spans = list(run)
            angles = [spans[0][0], *(end for _, end in spans)]
            points = [self.at(combine(centre, turned(start, toward, angle), 1, 1)) for angle in angles]
            arcs.append(stroke(points, width, colour, opacity if near else round(opacity * 0.45, 2), dashes))
        return join(arcs)
