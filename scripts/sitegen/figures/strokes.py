"""The strokes and the frame of a drawing that is no plot."""

from collections.abc import Iterable, Sequence
from math import atan2, cos, pi, radians, sin

from views import svg
from views.markup import Child, Html, join, mixed, tag
from views.svg import Point

INK = "currentColor"
RED, BLUE, GREEN, OCHRE = (f"var(--hue-{hue}, currentColor)" for hue in range(4))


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


def leader(*points: Point) -> Html:
    """A fine line from a dot on a part to its label."""
    return join(disc(points[0], 1.8, 1, shade=1), stroke(points, 0.7, opacity=0.7))


def figure(title: str, description: str, height: float, parts: Child, caption: str) -> Html:
    strokes = tag("g", parts, fill="none", stroke_linejoin="round")
    drawing = svg.drawing(title, height, tag("title", title), tag("desc", description), strokes)
    return tag("figure", drawing, tag("figcaption", tag("strong", title, "."), " ", mixed(caption)), class_="plot")
