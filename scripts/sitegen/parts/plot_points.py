"""The mark of an example's case on a plot, as the page opens. `plot-points.js` moves it by the same rule."""

import re
from collections.abc import Mapping

from tuibu import Run
from tuibu.core.messages import Message
from views import svg
from views.case import Example
from views.markup import Html, join, tag
from views.plot import Scale
from views.points import PLOTS, CasePoint, case_points

_LABEL_OFFSET = 10, 15


def scales_of(figure: str) -> tuple[Scale, Scale]:
    x, y = (Scale(*map(float, each.split())) for each in re.findall('data-[xy]-scale="([^"]*)"', figure))
    return x, y


def _mark(x: Scale, y: Scale, point: CasePoint | None) -> Html:
    ring = svg.circle((0, 0), 4.6, "ring")
    if not point:
        return tag("g", ring, svg.text((0, 0), None), class_="case-point")
    # The label leans toward the middle of the plot, where it cannot be cut off.
    right, down = 1 if 2 * point.x < x.low + x.high else -1, 1 if 2 * point.y > y.low + y.high else -1
    at = right * _LABEL_OFFSET[0], down * _LABEL_OFFSET[1]
    place = f"translate({svg.unit(x(point.x))} {svg.unit(y(point.y))})"
    label = svg.text(at, point.label, anchor="start" if right > 0 else "end")
    return tag("g", ring, label, class_="case-point", transform=place)


def with_case(plot: str, figure: Html, examples: Mapping[str, Example]) -> Html:
    """The figure of the passage `plot`, with a mark if the example that it follows is among those on the page."""
    if plot not in PLOTS or PLOTS[plot][0] not in examples:
        return figure
    source, (x, y) = PLOTS[plot][0], scales_of(figure)
    worked = examples[source].worked
    point = case_points(worked).get(plot) if isinstance(worked, Run) else None
    if point and not (x.low <= point.x <= x.high and y.low <= point.y <= y.high):
        point = None
    key = (
        Message("The ring marks this passage’s example.")
        if source == plot
        else Message("The ring marks the example of {passage}.", passage=tag("a", source, href=f"#{source}"))
    )
    picture, _, caption = figure[figure.index("<svg") : figure.index("</figcaption>")].partition("</svg>")
    return tag(
        "figure",
        join(Html(picture), _mark(x, y, point), Html(f"</svg>{caption} ")),
        join(tag("span", key, class_="case-key"), Html("</figcaption>")),
        class_="plot has-case" if point else "plot",
        data_module="plot-points",
        data_plot=plot,
        data_follows=source,
    )
