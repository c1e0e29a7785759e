"""The planet lesson: the loop among the lodges, its cause, and the text's phases laid along it."""

from collections.abc import Iterator
from itertools import groupby
from math import cos, dist, radians, sin

from sitegen.lessons.frames import Frame, Part, Slider, draggable, night
from sitegen.lessons.mars import CAPITAL, DAY, PLANET, REACH, RING, Night, night_of, nights, true_stations
from tuibu import sky
from tuibu.core.glossary import english
from tuibu.core.messages import Message
from views import svg
from views.markup import Child, Html, join, tag
from views.plot import Scale
from views.svg import WIDTH, Point
from views.workbench.lettering import medallion
from views.workbench.parts import iso, number
from views.workbench.planet_course import motion
from views.workbench.ring import lodge_strip

STRETCH = 3
"""How many times north and south are magnified, so that the loop opens."""
# East is to the left, as for one who faces south.
_X = Scale(night_of(DAY).true_du - REACH, night_of(DAY).true_du + REACH, WIDTH - 10, 10)
_MARGIN = 10 / (_X(0) - _X(1))
_EDGE_TO_EDGE = Scale(_X.low - _MARGIN, _X.high + _MARGIN, WIDTH, 0)
_STRIP, _ECLIPTIC, _FOOT, _CROPPED = 22, 256, 278, 232
_SUN, _UNIT = (WIDTH / 2, _CROPPED + 258), 122


def _on_sky(each: Night) -> Point:
    return _X(each.true_du), _ECLIPTIC - STRETCH * (_X(0) - _X(1)) * each.true_latitude


def _sky(foot: float, *parts: Child) -> Html:
    """The lodges, and beneath them the night."""
    return join(
        night(
            _STRIP,
            foot - _STRIP,
            svg.text((8, _STRIP + 14), Message("← east"), "minor tick", "start"),
            svg.text((WIDTH - 8, _STRIP + 14), Message("west →"), "minor tick", "end"),
            svg.path([(0, _ECLIPTIC), (WIDTH, _ECLIPTIC)], "ecliptic"),
            svg.text((8, _ECLIPTIC - 11), Message("ecliptic"), "minor tick", "start"),
            tag("g", parts, class_=PLANET),
        ),
        tag("g", lodge_strip(RING, _EDGE_TO_EDGE, 0, foot), class_="lodges"),
    )


def _trail() -> Html:
    """The path, with a dot every ten days."""
    dots = (svg.circle(_on_sky(each), 1.8, "mark") for each in nights(10))
    return join(svg.path(map(_on_sky, nights(2)), "way"), dots)


def _planet(frame: Frame, name: str) -> Html:
    return frame.shape(name, svg.circle((0, 0), 6.5, "planet"))


def _daily(each: Night) -> float:
    return night_of(each.jdn + 1).true_du - each.true_du


def _figure(title: Message, height: float, frames: dict[int, Frame], *parts: Child) -> Html:
    slider = Slider(Message("Day"), len(frames))
    return draggable(svg.drawing(title, height, parts), [*frames.values()], frames[DAY], slider)


def _stands(each: Night) -> bool:
    return any(abs(each.jdn - station) <= 1 for station in true_stations())


def loop() -> Html:
    def words(each: Night) -> Message:
        values = {"date": iso(each.jdn), "du": number(abs(_daily(each)))}
        if _stands(each):
            return Message("{date}: Mars stands still, and turns.", date=iso(each.jdn))
        if _daily(each) > 0:
            return Message("{date}: Mars moves east, {du} du a day.", **values)
        return Message("{date}: Mars moves back west, {du} du a day.", **values)

    frames = {each.jdn: Frame([_on_sky(each)], {"mars": _on_sky(each)}, [words(each)]) for each in nights(2)}
    title = Message("The path of Mars among the lodges makes a loop.")
    return _figure(title, _FOOT, frames, _sky(_FOOT, _trail(), _planet(frames[DAY], "mars")))


def from_above(jdn: int) -> tuple[Point, Point]:
    """The Earth and Mars, seen from the north. The middle of the strip of sky lies straight up the page."""
    up = sky.longitude(CAPITAL, DAY, PLANET)

    def towards(body: str) -> Point:
        place = sky.position(CAPITAL, jdn, body)
        angle, length = radians(place.longitude - up), sky.distance(CAPITAL, jdn, body) * cos(radians(place.latitude))
        return -_UNIT * length * sin(angle), -_UNIT * length * cos(angle)

    sun, planet = towards("sun"), towards(PLANET)
    earth = _SUN[0] - sun[0], _SUN[1] - sun[1]
    return earth, (earth[0] + planet[0], earth[1] + planet[1])


def _sight(earth: Point, planet: Point) -> list[Point]:
    beyond = 1 + 44 / dist(earth, planet)
    return [earth, (earth[0] + (planet[0] - earth[0]) * beyond, earth[1] + (planet[1] - earth[1]) * beyond)]


def overtaking() -> Html:
    def words(each: Night) -> Message:
        if _stands(each):
            return Message("{date}: the line of sight keeps its slant, and Mars stands still.", date=iso(each.jdn))
        if _daily(each) > 0:
            return Message("{date}: the line of sight swings left, and Mars moves east.", date=iso(each.jdn))
        return Message("{date}: the line of sight swings right, and Mars moves back west.", date=iso(each.jdn))

    places, frames = {each.jdn: from_above(each.jdn) for each in nights(2)}, {}
    for each in nights(2):
        earth, planet = places[each.jdn]
        parts: dict[str, Part] = {"seen": _on_sky(each), "earth": earth, "mars": planet, "sight": _sight(earth, planet)}
        frames[each.jdn] = Frame([_on_sky(each), earth, planet], parts, [words(each)])
    opening, top = frames[DAY], _CROPPED + 6
    height = max(earth[1] for earth, _ in places.values()) + 32
    above = night(
        top,
        height - top,
        svg.text((8, top + 14), Message("From above"), "minor tick", "start"),
        (svg.path(_sight(*places[each.jdn]), "past-sight") for each in nights(20)),
        (svg.path((pair[body] for pair in places.values()), "way") for body in (0, 1)),
        svg.circle(_SUN, 11, "sun-disc"),
        svg.text((_SUN[0], _SUN[1] + 24), Message("Sun"), "minor"),
        opening.line("sight", "sight"),
        opening.shape(
            "earth",
            svg.circle((0, 0), 6.5, "earth small"),
            svg.text((0, 19), Message("Earth"), "minor cleared"),
        ),
        tag(
            "g",
            opening.shape(
                "mars", svg.circle((0, 0), 6.5, "planet"), svg.text((11, -9), Message("Mars"), "minor cleared", "start")
            ),
            class_=PLANET,
        ),
    )
    title = Message("As the Earth overtakes Mars, the line of sight swings backward and Mars makes its loop.")
    return _figure(title, height, frames, _sky(_CROPPED, _trail(), _planet(opening, "seen")), above)


def _phase_strip(days: Scale, top: float) -> Iterator[Html]:
    """The phases in order of time, each under its Chinese name if that fits."""
    for phase, within in groupby(nights(), lambda each: each.phase):
        jdns = [each.jdn for each in within]
        left, right = days(jdns[0] - 0.5), days(jdns[-1] + 0.5)
        name = next((name for name in (phase.name, phase.name[-1]) if 0.86 * svg.text_width(name) < right - left), "")
        yield svg.box((left, top), right - left, 24, f"stretch {motion(phase)}")
        yield svg.text(((left + right) / 2, top + 12), name if phase.days == len(jdns) else "", "han minor")


def _key(level: float) -> Iterator[Html]:
    names = {"direct": Message("eastward"), "station": Message("station"), "retrograde": Message("retrograde")}
    for at, (kind, name) in enumerate(names.items()):
        yield svg.box((66 + 124 * at, level - 6), 20, 12, f"stretch {kind}")
        yield svg.text((92 + 124 * at, level), name, "minor", "start")


def phases() -> Html:
    every, top = nights(), _FOOT + 14
    days = Scale(every[0].jdn - 0.5, every[-1].jdn + 0.5, 0, WIDTH)

    def frame(each: Night) -> Frame:
        phase = each.phase
        words = Message(
            "{date} is day {day} of {days} in the phase “{phase}”.",
            date=iso(each.jdn),
            day=each.jdn - phase.jdn + 1,
            days=phase.days,
            phase=english(phase.name),
        )
        parts = {"sky": _on_sky(each), "text": (_X(each.du), _ECLIPTIC), "now": (days(each.jdn), top)}
        return Frame([parts["sky"], parts["now"]], parts, [words])

    frames = {each.jdn: frame(each) for each in every}
    opening, stretches = frames[DAY], []
    for phase, within in groupby(every, lambda each: each.phase):
        points = [_on_sky(each) for each in within]
        points.append(_on_sky(night_of(min(phase.jdn + phase.days, every[-1].jdn))))
        stretches += [svg.path(points, f"stretch {motion(phase)}")]
    starts = (svg.circle(_on_sky(each), 2.6, "mark") for each in every if each.jdn == each.phase.jdn)
    return _figure(
        Message("The real loop of Mars, coloured by the text’s phase for each day."),
        top + 54,
        frames,
        _sky(_FOOT, stretches, starts, _planet(opening, "sky"), opening.shape("text", medallion(PLANET, (0, 0)))),
        _phase_strip(days, top),
        opening.shape("now", svg.path([(-6, -10), (6, -10), (0, 1)], "dot", closed=True)),
        _key(top + 42),
    )
