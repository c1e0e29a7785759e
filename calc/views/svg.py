"""The parts that every drawing is made of. Their looks are in `docs/assets/drawings.css`."""

from collections.abc import Iterable
from typing import TypeAlias

from views.markup import Child, Html, tag

Point: TypeAlias = tuple[float, float]

WIDTH = 480
"""Every drawing is this many units wide, so that one size of lettering suits them all."""
LETTER = 15.5
"""The size of lettering on a narrow screen, where it is largest. Layouts leave room for it."""
LINE = 19


def unit(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


def text_width(words: str) -> float:
    """A generous estimate: Chinese characters are square, and others a little over half as wide."""
    return LETTER * sum(1 if char >= "\u2e80" else 0.54 for char in words)


def wrapped(words: str, width: float) -> list[str]:
    lines: list[str] = []
    for word in words.split():
        if lines and text_width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def text(at: Point, words: Child, class_: str | None = None, anchor: str = "middle", **attributes: object) -> Html:
    """Lettering, centred vertically on a point."""
    return tag("text", words, x=unit(at[0]), y=unit(at[1]), dy=".35em", class_=class_, text_anchor=anchor, **attributes)


def path(points: Iterable[Point], class_: str, closed: bool = False) -> Html:
    route = " ".join(f"{unit(x)},{unit(y)}" for x, y in points)
    return tag("polygon" if closed else "polyline", points=route, class_=class_)


def circle(at: Point, radius: float, class_: str, **attributes: object) -> Html:
    return tag("circle", cx=unit(at[0]), cy=unit(at[1]), r=unit(radius), class_=class_, **attributes)


def box(corner: Point, width: float, height: float, class_: str, **attributes: object) -> Html:
    x, y = corner
    return tag("rect", x=unit(x), y=unit(y), width=unit(width), height=unit(height), class_=class_, **attributes)


def drawing(title: str, height: float, *parts: Child, class_: str = "", **attributes: object) -> Html:
    """An `<svg>` that a screen reader announces by its title."""
    return tag(
        "svg",
        *parts,
        viewBox=f"0 0 {WIDTH} {unit(height)}",
        class_=f"drawing {class_}".strip(),
        role="img",
        aria_label=title,
        **attributes,
    )
