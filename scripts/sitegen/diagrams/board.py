"""The lettering, measures and arcs that the diagrams share."""

from collections.abc import Iterable
from math import ceil

from sitegen.figures.strokes import INK, disc, polar, stroke
from tuibu import treatise
from tuibu.core.glossary import glossary
from tuibu.core.messages import Message
from tuibu.core.questions import Quantity
from tuibu.systems import constant_answers
from views import svg
from views.language import say
from views.markup import CHINESE_RUN, Html, join, tag
from views.svg import LINE, Point


def chief(name: str, quantity: Quantity) -> float:
    """One of a system's chief constants: a period in days, or an angle in du."""
    return float(constant_answers(name).CHIEF[quantity].read(treatise(name).system()))


def in_days(count: float) -> Message:
    return Message("{count:.2f} days", count=count)


def english(term: str) -> str:
    return glossary()[term].english


def both(term: str) -> str:
    """A term in Chinese and in English."""
    return f"{term} {english(term)}"


def _lettered(at: Point, words: str, anchor: str, class_: str | None) -> Html:
    runs = CHINESE_RUN.split(say(words))
    marked = (tag("tspan", run, lang="zh-Hant") if odd % 2 else run for odd, run in enumerate(runs))
    return svg.text(at, marked, class_, anchor)


def name(at: Point, words: str, *notes: str, anchor: str = "middle") -> Html:
    """A name, with any notes in paler lines beneath it."""
    below = (note((at[0], at[1] + LINE * row), each, anchor) for row, each in enumerate(notes, 1))
    return join(_lettered(at, words, anchor, None), below)


def note(at: Point, words: str, anchor: str = "middle") -> Html:
    return _lettered(at, words, anchor, "tick")


def hairline(*points: Point) -> Html:
    return stroke(points, 0.7, opacity=0.6)


def measure(left: float, right: float, y: float, colour: str = INK) -> Html:
    """A level line with a stop at each end."""
    stops = (stroke([(x, y - 4), (x, y + 4)], 1.1, colour) for x in (left, right))
    return join(stroke([(left, y), (right, y)], 1.1, colour), stops)


def wash(points: Iterable[Point], colour: str, shade: float = 0.16) -> Html:
    """An area of pale colour."""
    route = " ".join(f"{svg.unit(x)},{svg.unit(y)}" for x, y in points)
    return tag("polygon", points=route, fill=colour, fill_opacity=shade)


def band(left: float, right: float, top: float, bottom: float, colour: str, shade: float = 0.16) -> Html:
    return wash([(left, top), (right, top), (right, bottom), (left, bottom)], colour, shade)


def dot(at: Point, colour: str = INK, radius: float = 3.6) -> Html:
    return disc(at, radius, 1.2, colour, shade=1)


def hollow(at: Point, colour: str = INK, radius: float = 3.6) -> Html:
    return svg.circle(at, radius, "hollow", stroke=colour, stroke_width=1.2)


def on_dial(centre: Point, radius: float, turns: float) -> Point:
    """The point so far clockwise from the top."""
    return polar(centre, radius, 90 - 360 * turns)


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Part of a dial, between two fractions of a turn."""
    count = ceil(abs(end - start) * 90)
    return [on_dial(centre, radius, start + (end - start) * at / count) for at in range(count + 1)]
