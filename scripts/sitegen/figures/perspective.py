"""The sphere of the sky, in perspective."""

from itertools import groupby, pairwise
from math import cos, radians, sin
from typing import NamedTuple, TypeAlias

from sitegen.figures.strokes import INK, stroke
from views.markup import Html, join
from views.svg import Point

# North, west and up.
Vector: TypeAlias = tuple[float, float, float]

NORTH: Vector = (1, 0, 0)
WEST: Vector = (0, 1, 0)
UP: Vector = (0, 0, 1)
_TURN, _TILT = radians(24), radians(13)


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
