"""One day's seven bodies, close up against their true places."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tuibu.core.glossary import english
from tuibu.core.names import BODIES
from tuibu.core.records import Place
from views import svg
from views.markup import Html, join
from views.plot import Scale, round_ticks, x_axis
from views.svg import WIDTH
from views.workbench.lettering import halo, medallion
from views.workbench.parts import number


class Sighting(NamedTuple):
    """A body's place by the text, and how many du that lies east of its true place."""

    body: str
    place: Place
    error: float

    @property
    def du(self) -> float:
        return float(self.place.from_solstice)


def key(body: str, y: float) -> Html:
    return join(
        medallion(body, (42, y)),
        svg.text((56, y), "推 by the text", "minor", "start"),
        halo(body, (182, y)),
        svg.text((198, y), "天 true place", "minor", "start"),
    )


def error_drawing(sightings: Sequence[Sighting]) -> Html:
    """Each body on a scale of du, with its true place in the middle."""
    reach = max([2.0, *(abs(each.error) * 1.3 for each in sightings)])
    x, bottom = Scale(-reach, reach, 118, WIDTH - 10), 30.0 * len(sightings) + 6
    return svg.drawing(
        "How far each body's computed place lies from its true one. The table gives the same.",
        bottom + 50,
        svg.path([(x(0), 0), (x(0), bottom)], "axis"),
        (_error_row(x, 16 + 30 * at, each) for at, each in enumerate(sightings)),
        x_axis(x, bottom, round_ticks(-reach, reach)),
        svg.text((x.start, bottom + 39), "← 西 behind", "tick", "start"),
        svg.text((x(0), bottom + 39), "度 du", "tick"),
        svg.text((x.end, bottom + 39), "ahead 東 →", "tick", "end"),
    )


def _error_row(x: Scale, y: float, each: Sighting) -> Iterator[Html]:
    side = 1 if each.error >= 0 else -1
    yield svg.text((0, y), f"{BODIES[each.body]} {english(BODIES[each.body])}", anchor="start")
    yield svg.path([(x.start, y), (x.end, y)], "grid")
    yield svg.path([(x(0), y), (x(each.error), y)], f"error {each.body}")
    yield join(halo(each.body, (x(0), y)), medallion(each.body, (x(each.error), y)))
    yield svg.text(
        (x(0) - side * 16, y), number(each.error, sign=True), "minor tick cleared", "end" if side > 0 else "start"
    )
