"""A synodic cycle in three drawings: round the lodges, phase by phase, and close up at the retrograde loop."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from math import sqrt

from tuibu.core.glossary import english
from tuibu.core.names import PLANETS
from views import svg
from views.markup import Html, join, tag
from views.plot import Scale, round_ticks
from views.svg import WIDTH, Point
from views.workbench.lettering import halo, medallion, spread
from views.workbench.parts import iso
from views.workbench.planet_course import Course, Sample, motion
from views.workbench.ring import CENTRE, SKY_RADIUS, Dial, lodge_strip

_NAMES_LEFT, _PHASE_GAP = 256, 33


def _paths(course: Course, samples: list[Sample], jdn: int, point: Callable[[float, Sample], Point]) -> Html:
    """The true path and the text's, with a dot where each phase begins and a medallion on the chosen day."""
    starts = {phase.jdn for phase in course.phases}
    today = [each for each in samples if each.jdn == jdn]
    return tag(
        "g",
        svg.path((point(each.true_du, each) for each in samples), "true-path"),
        svg.path((point(each.du, each) for each in samples), "path"),
        (svg.circle(point(each.du, each), 2.6, "phase-start") for each in samples if each.jdn in starts),
        (halo(course.planet, point(each.true_du, each)) for each in today),
        (medallion(course.planet, point(each.du, each)) for each in today),
        class_=course.planet,
    )


def _key(course: Course, y: float) -> Html:
    return tag(
        "g",
        svg.path([(8, y), (36, y)], "path"),
        svg.text((42, y), "推 by the text", "minor", "start"),
        svg.path([(146, y), (174, y)], "true-path"),
        svg.text((180, y), "天 true", "minor", "start"),
        svg.circle((250, y), 2.6, "phase-start"),
        svg.text((259, y), "段 phase", "minor", "start"),
        medallion(course.planet, (348, y)),
        svg.text((362, y), "是日 this day", "minor", "start"),
        class_=course.planet,
    )


def orbit_drawing(course: Course, jdn: int) -> Html:
    dial, samples = Dial(course.ring), list(course.samples.values())
    farthest = max(each.true_distance for each in samples)

    def point(du: float, sample: Sample) -> Point:
        return dial.point(du, (SKY_RADIUS - 14) * sqrt(sample.true_distance / farthest))

    return svg.drawing(
        f"The path of {english(PLANETS[course.planet])} round the lodges. The table of phases gives its places.",
        WIDTH + 30,
        dial.face(),
        tag(
            "g",
            svg.text((CENTRE, CENTRE - 6), "地", "han lodge"),
            svg.text((CENTRE, CENTRE + 9), "Earth", "fine tick"),
            _paths(course, samples, jdn, point),
            class_="on-night",
        ),
        _key(course, WIDTH + 17),
    )


def _du_scale(samples: list[Sample], left: float, right: float) -> Scale:
    """East is to the left, as for one who faces south."""
    places = [du for each in samples for du in (each.du, each.true_du)]
    margin = (max(places) - min(places)) * 0.06 + 0.1
    return Scale(min(places) - margin, max(places) + margin, right, left)


def phase_drawing(course: Course, jdn: int) -> Html:
    """Place across and time downward, with a band for each phase."""
    samples, phases = list(course.samples.values()), course.phases
    x = _du_scale(samples, 0, _NAMES_LEFT - 22)
    y = Scale(*course.bounds, 44, 44 + max(400, _PHASE_GAP * (len(phases) + 1)))
    levels = spread([y(phase.jdn + phase.days / 2) for phase in phases], _PHASE_GAP)
    # Crowding may push names past either end; so that none is lost, the whole column is then squeezed back.
    fit = Scale(min(levels[0], 22), max(levels[-1], y.end), 22, y.end)
    levels = [fit(level) for level in levels]
    borders = [
        min(y.start, levels[0] - 15),
        *((one + other) / 2 for one, other in pairwise(levels)),
        max(y.end, levels[-1] + 15),
    ]
    bands = []
    for at, (phase, level) in enumerate(zip(phases, levels, strict=True)):
        top, bottom, above, below = y(phase.jdn), y(phase.jdn + phase.days), borders[at], borders[at + 1]
        outline = [(0, top), (x.start, top), (_NAMES_LEFT - 4, above), (WIDTH, above)]
        outline += [(WIDTH, below), (_NAMES_LEFT - 4, below), (x.start, bottom), (0, bottom)]
        bands += [
            svg.path(outline, f"band {motion(phase)}{' odd' * (at % 2)}", closed=True),
            svg.text((_NAMES_LEFT, level - 7), phase.name, "han minor", "start"),
            svg.text((WIDTH - 4, level - 7), iso(phase.jdn), "fine tick", "end"),
            svg.text((_NAMES_LEFT, level + 7.5), english(phase.name), "fine", "start"),
        ]
    return svg.drawing(
        "The planet's place through the cycle, with the text's phases named. The table of phases gives the same.",
        y.end + 44,
        bands,
        _directions(x, 9),
        lodge_strip(course.ring, x, 22, y.end),
        _paths(course, samples, jdn, lambda du, each: (x(du), y(each.jdn))),
        _key(course, y.end + 31),
    )


def _directions(x: Scale, level: float) -> Html:
    return join(
        svg.text((x.end, level), "← 東 east", "minor tick", "start"),
        svg.text((x.start, level), "west 西 →", "minor tick", "end"),
    )


def loop_drawing(course: Course, jdn: int) -> Html | None:
    """The retrograde loop as it lies on the sky."""
    turning = course.retrograde
    if not turning:
        return None
    days = range(turning[0].jdn, turning[-1].jdn + turning[-1].days + 1)
    within = [du for each in course.samples.values() if each.jdn in days for du in (each.du, each.true_du)]
    if len(within) < 4:
        return None
    # The room on either side of the loop holds the stations' names.
    room = (max(within) - min(within)) * 0.45
    x = Scale(min(within) - room, max(within) + room, WIDTH, 38)
    samples = [
        each
        for each in course.samples.values()
        if x.low < min(each.du, each.true_du) and max(each.du, each.true_du) < x.high
    ]
    latitudes = [each.true_latitude for each in samples]
    margin = (max(latitudes) - min(latitudes)) * 0.08 + 0.01
    y = Scale(min(latitudes) - margin, max(latitudes) + margin, 290, 62)
    ticks = [(value, name) for value, name in round_ticks(y.low, y.high, 5) if y.low <= value <= y.high]

    def point(du: float, sample: Sample) -> Point:
        return x(du), y(sample.true_latitude)

    return svg.drawing(
        "The retrograde loop among the lodges. The table of phases gives the stations.",
        346,
        _directions(x, 9),
        svg.text((30, 52), "北 N", "fine tick", "end"),
        lodge_strip(course.ring, x, 22, 306),
        (svg.path([(x.end, y(value)), (x.start, y(value))], "grid" if value else "axis") for value, _ in ticks),
        (svg.text((x.end - 6, y(value)), name, "minor tick", "end") for value, name in ticks),
        _paths(course, samples, jdn, point),
        _station_names(course, point),
        _key(course, 332),
    )


def _station_names(course: Course, point: Callable[[float, Sample], Point]) -> Iterator[Html]:
    stations = [phase for phase in course.phases if motion(phase) == "station" and phase.jdn in course.samples]
    for at, phase in enumerate(stations):
        sample = course.samples[phase.jdn]
        x, y = point(sample.du, sample)
        # The first station is the loop's eastern end.
        true_x = point(sample.true_du, sample)[0]
        x, anchor = (min(x, true_x) - 12, "end") if at == 0 else (max(x, true_x) + 12, "start")
        yield svg.text((x, y - 8), f"{phase.name} station", "minor strong cleared", anchor)
        yield svg.text((x, y + 8), iso(phase.jdn), "fine tick cleared", anchor)
