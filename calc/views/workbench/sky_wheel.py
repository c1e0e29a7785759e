"""One day's seven bodies on the ring of the lodges.

Each part that moves is drawn pointing up and then turned by one of `angles`, which its `data-turned` names. So
`workbench-play.js` shows another day by setting other angles.
"""

from collections.abc import Iterator, Mapping, Sequence
from math import cos, degrees, radians, sin

from tuibu.core.days import cycle_pinyin, cycle_place, day_name
from tuibu.core.glossary import english
from tuibu.core.messages import Message
from tuibu.core.names import BODIES
from tuibu.core.records import LodgeRing
from views import svg
from views.markup import Child, Html, tag
from views.svg import WIDTH, unit
from views.workbench.lettering import halo, medallion
from views.workbench.parts import iso
from views.workbench.ring import CENTRE, SKY_RADIUS, Dial
from views.workbench.sky_drawings import Sighting, key

# A track for each body keeps them apart. Their order is that of their speeds, and says nothing of the texts.
_TRACKS = {"moon": 48, "mercury": 65, "venus": 82, "sun": 99, "mars": 116, "jupiter": 133, "saturn": 150}
_HUB = 30


def angles(ring: LodgeRing, sightings: Sequence[Sighting]) -> dict[str, float]:
    """Degrees clockwise from the top: of the solstice point, of each body, and of each true place."""
    dial, places = Dial(ring), {"solstice": 0.0}
    for each in sightings:
        places |= {each.body: each.du, f"true-{each.body}": each.du - each.error}
    return {name: round(dial.turns(du) % 1 * 360, 2) for name, du in places.items()}


def wheel(jdn: int, ring: LodgeRing, sightings: Sequence[Sighting]) -> Html:
    dial, centre = Dial(ring), (CENTRE, CENTRE)
    return svg.drawing(
        Message("The Sun, Moon and planets among the 28 lodges on {date}", date=iso(jdn)),
        WIDTH + 30,
        dial.face(),
        tag(
            "g",
            (svg.circle(centre, radius, "track") for radius in (_HUB, *_TRACKS.values())),
            svg.text((CENTRE, CENTRE - 6), day_name(jdn), "han day-name", data_says="name"),
            svg.text((CENTRE, CENTRE + 13), cycle_pinyin(cycle_place(jdn)), "fine tick", data_says="sound"),
            (_gap(dial, each) for each in sightings),
            tag("g", _moving(angles(ring, sightings), sightings), transform=f"translate({CENTRE:g} {CENTRE:g})"),
            class_="on-night",
        ),
        key("sun", WIDTH + 17),
        svg.path([(300, WIDTH + 17), (322, WIDTH + 17)], "solstice"),
        svg.text((328, WIDTH + 17), "冬至 solstice point", "minor", "start"),
    )


def _gap(dial: Dial, each: Sighting) -> Html:
    route = dial.arc(each.du, each.du - each.error, _TRACKS[each.body])
    return tag("path", d=route, class_=f"pointer gap {each.body}")


def _moving(turns: Mapping[str, float], sightings: Sequence[Sighting]) -> Iterator[Html]:
    """Layer by layer, so that no line crosses a body."""

    def turned(name: str, *parts: Child) -> Html:
        return tag("g", *parts, transform=f"rotate({turns[name]:g})", data_turned=name)

    bodies = [(each.body, _TRACKS[each.body]) for each in sightings]
    yield turned("solstice", tag("path", d=f"M0 {-_HUB}V{-SKY_RADIUS}", class_="solstice"))
    for body, radius in bodies:
        yield turned(body, tag("path", d=f"M0 {-radius}V{-SKY_RADIUS - 6}", class_=f"pointer {body}"))
    for each in sightings:
        yield turned(each.body, _names(each, turns[each.body]))
    for body, radius in bodies:
        yield turned(f"true-{body}", halo(body, (0, -radius)))
    for body, radius in bodies:
        upright = tag("g", medallion(body, (0, 0)), transform=f"rotate({-turns[body]:g})", data_upright=body)
        yield turned(body, tag("g", upright, transform=f"translate(0 {-radius})"))


def _names(each: Sighting, angle: float) -> Iterator[Html]:
    """A body's English name along its track, on the side away from its true place.

    It is written both ways round. The one shows whose `data-top` is turned into the upper half.
    """
    radius, away = _TRACKS[each.body], 1 if each.error > 0 else -1
    near, far = (_on_track(radius, away * units) for units in (14, 74))
    for clockwise in (True, False):
        from_near, name = clockwise == (away > 0), f"track-{each.body}{away:+}-{clockwise:d}"
        start, end = (near, far) if from_near else (far, near)
        top = round(degrees(away * 30 / radius)) + (0 if clockwise else 180)
        yield tag("path", d=f"M{start}A{radius} {radius} 0 0 {clockwise:d} {end}", id=name, fill="none")
        yield tag(
            "text",
            tag("textPath", english(BODIES[each.body]), href=f"#{name}", startOffset="0" if from_near else "100%"),
            dy=".35em",
            text_anchor="start" if from_near else "end",
            class_=f"fine tinted {each.body}",
            visibility="visible" if cos(radians(angle + top)) > 0 else "hidden",
            data_top=top,
        )


def _on_track(radius: int, along: float) -> str:
    return f"{unit(radius * sin(along / radius))} {unit(-radius * cos(along / radius))}"
