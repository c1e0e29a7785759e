"""One day's seven bodies: on the ring of the lodges, and close up against their true places."""

from collections.abc import Iterator, Sequence
from math import tau
from typing import NamedTuple

from tuibu.core.days import cycle_pinyin, cycle_place, day_name
from tuibu.core.glossary import english
from tuibu.core.names import BODIES
from tuibu.core.records import LodgeRing, Place
from views import svg
from views.markup import Html, join, tag
from views.plot import Scale, round_ticks, x_axis
from views.svg import WIDTH
from views.workbench.lettering import halo, medallion
from views.workbench.parts import iso, number
from views.workbench.ring import CENTRE, SKY_RADIUS, Dial

# A track for each body keeps them apart. Their order is that of their speeds, and says nothing of the texts.
_TRACKS = {"moon": 48, "mercury": 65, "venus": 82, "sun": 99, "mars": 116, "jupiter": 133, "saturn": 150}


class Sighting(NamedTuple):
    """A body's place by the text, and how many du that lies east of its true place."""

    body: str
    place: Place
    error: float

    @property
    def du(self) -> float:
        return float(self.place.from_solstice)


def ring_drawing(jdn: int, ring: LodgeRing, sightings: Sequence[Sighting]) -> Html:
    dial, centre = Dial(ring), (CENTRE, CENTRE)
    return svg.drawing(
        f"The Sun, Moon and planets among the 28 lodges on {iso(jdn)}. The table gives their places.",
        WIDTH + 30,
        dial.face(),
        tag(
            "g",
            (svg.circle(centre, radius, "track") for radius in (30, *_TRACKS.values())),
            dial.solstice(),
            svg.text((CENTRE, CENTRE - 6), day_name(jdn), "han day-name"),
            svg.text((CENTRE, CENTRE + 13), cycle_pinyin(cycle_place(jdn)), "fine tick"),
            (_pointer(dial, each) for each in sightings),
            (_track_name(dial, each) for each in sightings),
            (halo(each.body, dial.point(each.du - each.error, _TRACKS[each.body])) for each in sightings),
            (medallion(each.body, dial.point(each.du, _TRACKS[each.body])) for each in sightings),
            class_="on-night",
        ),
        key("sun", WIDTH + 17),
        svg.path([(300, WIDTH + 17), (322, WIDTH + 17)], "solstice"),
        svg.text((328, WIDTH + 17), "冬至 solstice point", "minor", "start"),
    )


def key(body: str, y: float) -> Html:
    return join(
        medallion(body, (42, y)),
        svg.text((56, y), "推 by the text", "minor", "start"),
        halo(body, (182, y)),
        svg.text((198, y), "天 true place", "minor", "start"),
    )


def _pointer(dial: Dial, each: Sighting) -> Html:
    radius = _TRACKS[each.body]
    route = dial.spoke(each.du, radius, SKY_RADIUS + 6) + dial.arc(each.du, each.du - each.error, radius)
    return tag("path", d=route, class_=f"pointer {each.body}")


def _track_name(dial: Dial, each: Sighting) -> Html:
    """A body's English name along its track: upright, and on the side away from its true place."""
    radius, name = _TRACKS[each.body], f"track-{each.body}"
    away = 1 if each.error > 0 else -1
    du_per_unit = dial.circuit / (tau * radius)
    near, far = (each.du + away * units * du_per_unit for units in (14, 74))
    clockwise = not 0.25 < dial.turns(each.du + away * 30 * du_per_unit) % 1 < 0.75
    from_near = clockwise == (away > 0)
    route = dial.arc(near, far, radius) if from_near else dial.arc(far, near, radius)
    words = tag("textPath", english(BODIES[each.body]), href=f"#{name}", startOffset="0" if from_near else "100%")
    return join(
        tag("path", d=route, id=name, fill="none"),
        tag("text", words, dy=".35em", text_anchor="start" if from_near else "end", class_=f"fine tinted {each.body}"),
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
