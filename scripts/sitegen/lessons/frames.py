"""A drawing that a reader drags: its opening state, its sliders, and every frame that they can pick."""

import json
from collections.abc import Mapping, Sequence
from math import prod
from typing import NamedTuple, TypeAlias

from tuibu.core.messages import Message
from views import svg
from views.language import say
from views.markup import Child, Html, tag
from views.svg import WIDTH, Point, unit

Part: TypeAlias = Point | list[Point]
"""Where a shape stands, or the points of a line."""


def _written(part: Part) -> str:
    return " ".join(f"{unit(x)},{unit(y)}" for x, y in (part if isinstance(part, list) else [part]))


class Frame(NamedTuple):
    handles: Sequence[Point]
    """A drag picks the frame whose handle is nearest."""
    parts: Mapping[str, Part]
    sentences: Sequence[Message]

    @property
    def words(self) -> str:
        return " ".join(map(say, self.sentences))

    def shape(self, name: str, *drawn: Child) -> Html:
        """What is drawn about the origin, carried to a part's place."""
        return tag("g", drawn, transform=f"translate({_written(self.parts[name])})", data_part=self._index(name))

    def line(self, name: str, class_: str) -> Html:
        return tag("polyline", points=_written(self.parts[name]), class_=class_, data_part=self._index(name))

    def _index(self, name: str) -> str:
        return str([*self.parts].index(name))


class Slider(NamedTuple):
    label: Message
    length: int


def night(top: float, height: float, *parts: Child, left: float = 0, width: float = WIDTH) -> Html:
    """A panel of night sky, which cuts off whatever strays beyond it."""
    frame = {"x": unit(left), "y": unit(top), "width": unit(width), "height": unit(height)}
    ground = svg.box((left, top), width, height, "night", rx=4)
    return tag("svg", ground, parts, viewBox=" ".join(frame.values()), class_="on-night", **frame)


def still(drawing: Html) -> Html:
    return tag("figure", drawing, class_="plot")


def draggable(drawing: Html, frames: Sequence[Frame], opening: Frame, *sliders: Slider) -> Html:
    """`drawing` shows the `opening` frame. With two sliders, the second counts the faster through `frames`."""
    at, controls = frames.index(opening), []
    for place, (label, length) in enumerate(sliders, 1):
        value = at // prod(each.length for each in sliders[place:]) % length
        settings = {"min": "0", "max": length - 1, "value": str(value), "aria_valuetext": opening.words}
        controls.append(tag("label", tag("span", label), tag("input", type="range", autocomplete="off", **settings)))
    rows = [
        [[[round(x), round(y)] for x, y in each.handles], each.words, *map(_written, each.parts.values())]
        for each in frames
    ]
    data = json.dumps(rows, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return tag(
        "figure",
        drawing,
        tag("div", controls, class_="sliders"),
        tag("script", Html(data), type="application/json"),
        tag("figcaption", opening.words),
        class_="plot frames",
        data_module="frames",
    )
