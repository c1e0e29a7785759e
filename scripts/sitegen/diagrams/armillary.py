"""The armillary's three nests, one inside another."""

from sitegen.diagrams.board import dot, name
from sitegen.figures.armillary import EQUATOR_TOP, OBLIQUITY, POLE
from sitegen.figures.perspective import NORTH, UP, WEST, View, turned
from sitegen.figures.strokes import BLUE, INK, RED, figure, leader, stroke
from tuibu.core.messages import Message
from views.markup import Html, join
from views.svg import Point

_CENTRE, _COLUMN = (156, 172), 338


def _key(part: Point, y: float, *lines: str) -> Html:
    return join(leader(part, (_COLUMN - 22, y), (_COLUMN - 6, y)), name((_COLUMN, y), *lines, anchor="start"))


def nests(system: str) -> Html:
    """Only one treatise describes the instrument, so `system` changes nothing."""
    outer, middle, inner = (View(_CENTRE, radius) for radius in (152, 116, 76))
    colure = turned(EQUATOR_TOP, WEST, -18)
    aim = turned(EQUATOR_TOP, POLE, -32)
    pole = outer.at(POLE, 1.1)
    parts = join(
        stroke([pole, outer.at(POLE, -1.1)], 1, dashes="5 4"),
        inner.ring(POLE, EQUATOR_TOP, 3.4, RED),
        stroke([inner.at(aim, 0.97), inner.at(aim, -0.97)], 7, RED),
        dot(_CENTRE, INK, 2.6),
        middle.ring(POLE, EQUATOR_TOP, 3.4, BLUE),
        middle.ring(EQUATOR_TOP, WEST, 1.8, BLUE),
        middle.ring(turned(colure, POLE, OBLIQUITY), turned(EQUATOR_TOP, WEST, 72), 1.8, BLUE),
        outer.ring(NORTH, UP, 4.2),
        outer.ring(NORTH, WEST, 4.2),
        name((4, 22), "北極", Message("pole"), anchor="start"),
        _key(outer.at(turned(NORTH, UP, 128)), 40, "六合儀", Message("Six Directions:"), Message("fixed")),
        _key(
            middle.at(turned(NORTH, UP, 158)),
            130,
            "三辰儀",
            Message("Three Luminaries:"),
            Message("turns with the sky"),
        ),
        _key(inner.at(turned(NORTH, UP, 232)), 250, "四遊儀", Message("Four Excursions:"), Message("aims the tube")),
    )
    return figure(
        Message("The armillary’s three nests"),
        Message("Three sets of rings lie one inside another on a tilted axis, with a sighting tube at the centre."),
        2 * _CENTRE[1],
        parts,
        Message(
            "The outer nest holds the observer’s horizon and meridian, the middle one the equator and the ecliptic, and"
            " the inner one the sighting tube 望筒. The gaps are widened, and the lesser rings and the stand left out."
        ),
    )
