"""The planet lesson: the inequality of each phase, and the text's places against the sky's."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import cast

from sitegen.lessons.frames import Frame, Slider, draggable
from sitegen.lessons.mars import ALMANAC, DAY, PHASES, PLANET, Night, night_of, nights, true_stations
from tuibu.core.days import western_date
from tuibu.core.glossary import english
from tuibu.core.messages import Message
from tuibu.shoushi.planets import anomalies, inequalities, inequality_at
from tuibu.shoushi.system import TREATISE
from views import svg
from views.markup import Html, join, tag
from views.plot import Scale, round_ticks, x_axis
from views.svg import WIDTH
from views.workbench.parts import iso, number
from views.workbench.planet_course import motion

_LEFT, _TOP, _FOOT = 42, 30, 220


def _y_axis(y: Scale, label: Message) -> Iterator[Html]:
    yield svg.text((2, 10), label, "axis-label", "start")
    for value, name in round_ticks(y.low, y.high):
        if y.low <= value <= y.high:
            yield svg.path([(_LEFT, y(value)), (WIDTH - 8, y(value))], "grid" if value else "axis")
            yield svg.text((_LEFT - 6, y(value)), name, "tick", "end")


def _shift_in_words(at: int, ahead: Fraction) -> Message:
    values = {"phase": english(PHASES[at].name), "du": number(abs(ahead)), "date": iso(PHASES[at].jdn)}
    if ahead > 0:
        return Message(
            "The phase “{phase}” begins {du} du ahead of its mean place and {du} days late, on {date}.", **values
        )
    return Message("The phase “{phase}” begins {du} du behind its mean place and {du} days early, on {date}.", **values)


def inequality() -> Html:
    system, inputs = TREATISE.system(ALMANAC.variant), PHASES[0].links[0].inputs
    case = system, cast(int, inputs["year"]), PLANET, cast(int, inputs["cycle"])
    circuit, entries = system.planets.circuit, anomalies(*case)
    # A cycle of phases takes the planet more than once round its orbit.
    onward = [*accumulate(((later - one) % circuit for one, later in pairwise(entries)), initial=entries[0])]
    x, y = Scale(float(onward[0]) - 12, float(onward[-1]) + 12, _LEFT, WIDTH - 8), Scale(-30, 30, _FOOT, _TOP)
    points = [(x(anomaly), y(ahead)) for anomaly, ahead in zip(onward, inequalities(*case), strict=True)]
    frames = [
        Frame([(point[0], y(0))], {"dot": point, "stem": [(point[0], y(0)), point]}, [_shift_in_words(at, ahead)])
        for at, (point, ahead) in enumerate(zip(points, inequalities(*case), strict=True))
    ]
    opening = next(each for each, phase in zip(frames, PHASES, strict=True) if motion(phase) == "station")
    curve = (
        (x(du), y(inequality_at(system, PLANET, du % circuit))) for du in range(int(x.low) + 1, int(x.high) + 1, 3)
    )
    apses = [(circuit * half / 2, Message("slowest") if half % 2 else Message("fastest")) for half in range(5)]
    drawing = svg.drawing(
        Message("A phase is ahead of its mean place after Mars’s fastest point, and behind after its slowest."),
        _FOOT + 48,
        _y_axis(y, Message("Du ahead of the mean place")),
        x_axis(x, _FOOT, apses),
        svg.text((WIDTH / 2, _FOOT + 38), Message("Where Mars is in its orbit"), "axis-label"),
        svg.path(curve, "curve"),
        tag("g", (svg.circle(each, 3, "phase-start") for each in points), class_=PLANET),
        opening.line("stem", "leader"),
        opening.shape("dot", svg.circle((0, 0), 5.5, "dot")),
    )
    return draggable(drawing, frames, opening, Slider(Message("Phase"), len(frames)))


def _miss_in_words(each: Night) -> Message:
    values = {"date": iso(each.jdn), "lodge": english(each.place.lodge), "du": number(each.place.du)}
    miss = number(abs(each.du - each.true_du), 1)
    if each.du > each.true_du:
        return Message("{date}: the text puts Mars {du} du into {lodge}, {miss} du too far east.", miss=miss, **values)
    return Message("{date}: the text puts Mars {du} du into {lodge}, {miss} du too far west.", miss=miss, **values)


def _key(left: float, class_: str, name: Message) -> Html:
    level = _FOOT + 42
    return join(
        svg.path([(left, level), (left + 28, level)], class_), svg.text((left + 34, level), name, anchor="start")
    )


def places() -> Html:
    every = nights()
    reached = [du for each in every for du in (each.du, each.true_du)]
    x = Scale(every[0].jdn, every[-1].jdn, _LEFT, WIDTH - 8)
    y = Scale(min(reached) - 1, max(reached) + 1, _FOOT, _TOP)
    frames = {
        each.jdn: Frame(
            [(x(each.jdn), _FOOT)],
            {"text": (x(each.jdn), y(each.du)), "sky": (x(each.jdn), y(each.true_du))},
            [_miss_in_words(each)],
        )
        for each in nights(2)
    }
    opening = frames[DAY]
    months = [(each.jdn, iso(each.jdn)[:7]) for each in every if western_date(each.jdn).day == 1]
    stations = (each for each in PHASES if motion(each) == "station")
    drawing = svg.drawing(
        Message("The place of Mars from day to day, by the text and in the sky."),
        _FOOT + 54,
        (
            svg.box((x(each.jdn), _TOP), x(each.jdn + each.days) - x(each.jdn), _FOOT - _TOP, "band station")
            for each in stations
        ),
        _y_axis(y, Message("Du east of the winter solstice point")),
        x_axis(x, _FOOT, months),
        (svg.path([(x(day), _FOOT), (x(day), y(night_of(day).true_du))], "leader") for day in true_stations()),
        svg.path(((x(each.jdn), y(each.true_du)) for each in every), "true-path"),
        svg.path(((x(each.jdn), y(each.du)) for each in every), "curve"),
        opening.shape("sky", svg.circle((0, 0), 5, "chosen")),
        opening.shape("text", svg.circle((0, 0), 5, "dot")),
        _key(110, "curve", Message("by the text")),
        _key(270, "true-path", Message("in the sky")),
    )
    return draggable(drawing, [*frames.values()], opening, Slider(Message("Day"), len(frames)))
