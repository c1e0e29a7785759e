"""Line plots as inline SVG."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from math import ceil, floor, log10
from typing import NamedTuple, TypeAlias

from views import svg
from views.markup import Child, Html, join, mixed, tag
from views.svg import LINE, WIDTH, Point

Number: TypeAlias = float | Fraction
Ticks: TypeAlias = Sequence[tuple[Number, str]]

_HEIGHT, _RIGHT, _STYLES = 210, WIDTH - 14, 6
_MARKERS = (
    "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
    "m-2.7-2.7h5.4v5.4h-5.4z",
    "m0-3.8 3.5 6.2h-7z",
    "m0-3.8 3.8 3.8-3.8 3.8-3.8-3.8z",
    "m0 3.8 3.5-6.2h-7z",
    "m-3.8 0 6.2 3.5v-7z",
)


class Series(NamedTuple):
    """A named run of (x, y) points, drawn as a line, as markers, or as both."""

    name: str
    points: Sequence[tuple[Number, Number]]
    markers: bool = False
    line: bool = True


class Scale(NamedTuple):
    """Values from `low` to `high`, laid between two places in a drawing."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: Number) -> float:
        return self.start + (float(value) - self.low) / (self.high - self.low) * (self.end - self.start)

    @property
    def written(self) -> str:
        """Its four numbers, by which a point can be placed on a finished plot."""
        return " ".join(f"{each:.10g}" for each in self)


def round_ticks(low: float, high: float, most: int = 6, group: bool = True) -> list[tuple[float, str]]:
    """Labelled multiples of 1, 2 or 5 times a power of ten, which enclose a range in about `most` steps."""
    power = floor(log10((high - low) / most))
    step = next(each * 10.0**power for each in (1, 2, 5, 10) if each * 10.0**power * most >= high - low)
    places = max(0, -floor(log10(step) + 1e-9))
    comma = "," if group and max(-low, high) >= 10_000 else ""
    values = (count * step for count in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1))
    return [(value, f"{value:{comma}.{places}f}".replace("-", "−")) for value in values]


def _extent(values: Iterable[Number]) -> tuple[float, float]:
    floats = [float(value) for value in values] or [0.0]
    low, high = min(floats), max(floats)
    return (low, high) if high > low else (low - 1, high + 1)


def line_plot(
    title: str,
    x_label: str,
    y_label: str,
    series: Sequence[Series],
    caption: Child = None,
    *,
    x_ticks: Ticks | None = None,
    y_from_zero: bool = False,
) -> Html:
    """A `<figure>`. `x_ticks` are (value, name) pairs; names that would collide are thinned."""
    picture = plot_drawing(title, x_label, y_label, series, x_ticks=x_ticks, y_from_zero=y_from_zero)
    said = mixed(caption) if type(caption) is str else caption
    heading = tag("strong", mixed(title if not caption or title[-1:] in ".?" else f"{title}."))
    return tag("figure", picture, tag("figcaption", heading, join(" ", said) if said else None), class_="plot")


def plot_drawing(
    title: str,
    x_label: str,
    y_label: str,
    series: Sequence[Series],
    *,
    x_ticks: Ticks | None = None,
    y_from_zero: bool = False,
) -> Html:
    """The `<svg>` of a line plot, with its legend."""
    points = [point for each in series for point in each.points]
    y_ticks = round_ticks(*_extent([y for _, y in points] + [0] * y_from_zero))
    heading = svg.wrapped(y_label, WIDTH - 4)
    top = LINE * len(heading) + 14
    left = max(svg.text_width(name) for _, name in y_ticks) + 10
    x = Scale(*_extent(x for x, _ in points), left + 4, _RIGHT - 4)
    y = Scale(y_ticks[0][0], y_ticks[-1][0], top + _HEIGHT, top)

    parts = [svg.text((2, 10 + LINE * at), words, "axis-label", "start") for at, words in enumerate(heading)]
    for value, name in y_ticks:
        parts.append(svg.path([(left, y(value)), (_RIGHT, y(value))], "grid" if value else "axis"))
        parts.append(svg.text((left - 6, y(value)), name, "tick", "end"))
    parts += x_axis(x, y.start, x_ticks or round_ticks(x.low, x.high))
    footing = svg.wrapped(x_label, WIDTH - 4)
    parts += [svg.text((WIDTH / 2, y.start + 38 + LINE * at), words, "axis-label") for at, words in enumerate(footing)]
    for at, each in enumerate(series):
        placed = [(x(across), y(up)) for across, up in each.points]
        parts.append(_marks(at, each, placed, placed))
    bottom = y.start + 32 + LINE * len(footing)
    if len(series) > 1:
        legend, bottom = _legend(series, bottom + 12)
        parts += legend
    name = f"{title}: {y_label} against {x_label}"
    return svg.drawing(name, bottom, parts, data_x_scale=x.written, data_y_scale=y.written)


def x_axis(x: Scale, level: float, ticks: Ticks) -> Iterator[Html]:
    """A horizontal axis. Every tick is marked, and every nth named, with n as small as the names allow."""
    shown = sorted((x(value), name) for value, name in ticks if x.low <= value <= x.high)

    def fits(named: Sequence[tuple[float, str]]) -> bool:
        return all(
            right - left >= svg.text_width(left_name + right_name) / 2 + 8
            for (left, left_name), (right, right_name) in pairwise(named)
        )

    every = next((every for every in range(1, len(shown) + 1) if fits(shown[::every])), 1)
    yield svg.path([(x.start, level), (x.end, level)], "axis")
    for at, (place, name) in enumerate(shown):
        yield svg.path([(place, level), (place, level + (3 if at % every else 6))], "axis")
        if at % every == 0:
            half = svg.text_width(name) / 2
            yield svg.text((min(max(place, half), WIDTH - half), level + 17), name, "tick")


def _marks(at: int, series: Series, line: Sequence[Point], marked: Sequence[Point]) -> Html:
    style = at % _STYLES
    markers = "".join(f"M{svg.unit(x)} {svg.unit(y)}{_MARKERS[style]}" for x, y in marked)
    wants_markers = series.markers or not series.line or len(series.points) == 1
    return tag(
        "g",
        svg.path(line, "line") if series.line else None,
        tag("path", d=markers, class_="markers lone" if len(series.points) == 1 else "markers")
        if wants_markers and markers
        else None,
        class_=f"series series-{style}",
    )


def _legend(series: Sequence[Series], y: float) -> tuple[list[Html], float]:
    parts: list[Html] = []
    x = 2.0
    for at, each in enumerate(series):
        if not each.points:
            continue
        width = 36 + svg.text_width(each.name)
        if parts and x + width > WIDTH:
            x, y = 2, y + LINE + 2
        parts.append(_marks(at, each, [(x, y), (x + 30, y)], [(x + 15, y)]))
        for row, words in enumerate(svg.wrapped(each.name, WIDTH - 38)):
            y += LINE if row else 0
            parts.append(svg.text((x + 36, y), words, anchor="start"))
        x += width + 14
    return parts, y + 12
