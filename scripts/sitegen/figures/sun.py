"""The solar inequality, the three differences, the arc and its sagitta, and the reduction to the equator."""

from collections.abc import Callable
from fractions import Fraction
from math import atan, cos, degrees, radians, sin, tan
from typing import Any

from tuibu import sky, treatise
from tuibu.core.arithmetic import Exact
from tuibu.daming import sun as daming_sun
from tuibu.daming import sun_lodges as daming_lodges
from tuibu.guantian import sun as guantian_sun
from tuibu.guantian import sun_lodges as guantian_lodges
from tuibu.shoushi import sun as shoushi_sun
from tuibu.shoushi import sun_lodges as shoushi_lodges
from views import svg
from views.markup import Html, tag
from views.plot import Series, line_plot

_YEAR = 365.2422
_DU_IN_A_DEGREE = 365.2564 / 360
_DAYS = range(0, 366, 5)
_SEASON_TICKS = [(0, "0"), (91, "91"), (183, "183"), (274, "274"), (365, "365")]
# The obliquity of about 1200, in degrees.
_OBLIQUITY = 23.54
# 日平差 at the ends of six spans of 14.82 days, in ten-thousandths of a du: WYG Ming shi 033-2a and 2b.
_SPAN, _MEAN_GAINS = 14.82, (476.25, 437.80, 397.97, 356.76, 314.17, 270.20)


def _inequality(name: str, year: int, inequality_at: Callable[[Any, Exact], Fraction], caption: str) -> Html:
    source = treatise(name)
    solstice = sky.winter_solstice(source.capital, year)

    def true_lead(days: int) -> float:
        return sky.signed(sky.longitude(source.capital, solstice + days, "sun") - 360 * days / _YEAR) * _DU_IN_A_DEGREE

    series = [
        Series(source.title, [(days, inequality_at(source.system(), days)) for days in _DAYS]),
        Series(f"The sky in {year}", [(days, true_lead(days)) for days in _DAYS]),
    ]
    labels = "Days after the winter solstice", "True Sun less mean Sun, in du"
    return line_plot("The solar inequality", *labels, series, caption, x_ticks=_SEASON_TICKS)


def guantian_inequality() -> Html:
    caption = "Four arcs of parabolas. The shape is right, but the swing is about a fifth too large."
    return _inequality("guantian", 1094, guantian_sun.inequality_at, caption)


def daming_inequality() -> Html:
    caption = "The table, read day by day. Its quarters mirror one another, and its swing is about a fifth too large."
    return _inequality("daming", 1182, daming_sun.inequality_at, caption)


def shoushi_inequality() -> Html:
    caption = "Four arcs of cubics. The swing is that of the older systems, about a fifth too large."
    return _inequality("shoushi", 1281, shoushi_sun.inequality_at, caption)


def three_differences() -> Html:
    differences = treatise("shoushi").system().sun.winter_differences
    days = range(0, 91, 3)
    fixed, plane, _ = (each / 10_000 for each in differences)
    cubic = [(day, shoushi_sun.cubic(differences, day) * 10_000 / day if day else fixed) for day in days]
    series = [
        Series("All three differences", cubic),
        Series("Without the solid difference", [(day, fixed - plane * day) for day in days]),
        Series(
            "The six spans", [(_SPAN * at, gain) for at, gain in enumerate(_MEAN_GAINS, 1)], markers=True, line=False
        ),
    ]
    caption = (
        "The inequality divided by the days. The curve starts at the fixed difference, falls by the plane difference "
        "each day, and is bent down by the solid difference."
    )
    labels = "Days from the winter solstice", "Mean daily gain, in ten-thousandths of a du"
    return line_plot("The three differences", *labels, series, caption)


def arc_and_sagitta() -> Html:
    """Half of a circular segment, with the three lines of the arc-sagitta rule."""
    centre, radius, angle = (70.0, 250.0), 290.0, radians(50)

    def on_circle(turn: float) -> svg.Point:
        return centre[0] + radius * cos(turn), centre[1] - radius * sin(turn)

    solstice, sun = on_circle(0), on_circle(angle)
    foot = (sun[0], centre[1])

    def line(style: int, *points: svg.Point) -> Html:
        return tag("g", svg.path(points, "line"), class_=f"series series-{style}")

    picture = svg.drawing(
        "An arc of the ecliptic with its half chord and sagitta",
        285,
        svg.path([foot, centre, sun], "axis"),
        line(0, *(on_circle(angle * at / 40) for at in range(41))),
        line(1, sun, foot),
        line(2, foot, solstice),
        svg.text((centre[0], centre[1] + 18), "centre"),
        svg.text((sun[0] + 10, sun[1] - 10), "Sun", anchor="start"),
        svg.text((solstice[0] + 10, solstice[1]), "solstice", anchor="start"),
        svg.text((150, 125), "radius 60.875", anchor="end"),
        svg.text((345, 125), "arc a 弧", anchor="start"),
        svg.text((sun[0] - 8, 205), "half chord c 弦", anchor="end"),
        svg.text(((foot[0] + solstice[0]) / 2, centre[1] + 18), "sagitta v 矢"),
    )
    caption = " The arc is taken to exceed the half chord by v² divided by the diameter."
    return tag("figure", picture, tag("figcaption", tag("strong", "Arc and sagitta."), caption), class_="plot")


def reductions() -> Html:
    """The ecliptic–equator difference of each system, and that of the sphere."""
    daming, shoushi = treatise("daming").system(), treatise("shoushi").system()
    quadrant = daming.sun.quadrant
    arcs = [quadrant * at / 36 for at in range(37)]

    def on_sphere(arc: Fraction) -> float:
        ascension = radians(90 * float(arc / quadrant))
        return float(arc) - degrees(atan(tan(ascension) * cos(radians(_OBLIQUITY)))) * float(quadrant) / 90

    series = [
        Series("Guantian", [(arc, guantian_lodges.reduction(min(arc, quadrant - arc))) for arc in arcs]),
        Series("Daming", [(arc, daming_lodges.reduction(daming, min(arc, quadrant - arc))) for arc in arcs]),
        Series("Shoushi", [(arc, arc - shoushi_lodges.equator_to_ecliptic(shoushi, arc)) for arc in arcs]),
        Series("The sphere", [(arc, on_sphere(arc)) for arc in arcs]),
    ]
    caption = (
        "The Guantian and the Daming fold a parabola at mid-quadrant, which leaves a corner. "
        "The Shoushi's curve is smooth, but runs a little low."
    )
    labels = "Du along the equator from a solstice", "Equator less ecliptic, in du"
    return line_plot("The ecliptic–equator difference", *labels, series, caption)
