"""The Shoushi's White Road through one turn of the node, beside the spherical triangle that it approximates."""

from math import atan2, cos, pi, radians, sin

from tuibu.shoushi.moon_nodes import equator_crossing, node_longitude
from tuibu.shoushi.system import TREATISE
from views.markup import Html
from views.plot import Series, line_plot

_OBLIQUITY, _INCLINATION = radians(23.53), radians(5.145)


def _true_shift(node: float) -> float:
    """Radians from an equinox east to the crossing, for a descending node so far from the winter solstice."""
    along = sin(_OBLIQUITY) * cos(_INCLINATION) - cos(_OBLIQUITY) * sin(_INCLINATION) * sin(node)
    return atan2(sin(_INCLINATION) * cos(node), along)


def white_road() -> Html:
    system = TREATISE.system()
    du_per_radian = float(system.sun.circuit) / (2 * pi)
    by_rule = []
    for year in range(1281, 1300):
        for lunation in (0, 3, 6, 9):
            crossing = equator_crossing(system, year, lunation)
            equinox = (1 if crossing.near_spring else 3) * system.sun.quadrant
            by_rule.append((node_longitude(system, year, lunation), crossing.from_solstice - equinox))
    exact = [(du, _true_shift(du / du_per_radian) * du_per_radian) for du in range(0, 366, 10)]
    return line_plot(
        "Where the Moon's path crosses the equator",
        "Descending node, in du from the winter solstice",
        "Crossing, in du east of the equinox",
        [Series("By the rule", sorted(by_rule)), Series("Spherical trigonometry", exact, line=False)],
        "The rule draws straight lines where the sphere has a lopsided wave. The path meets the equator at a shallow"
        " angle, so an error in the crossing moves the Moon north or south by less than half as much.",
        x_ticks=[(du, str(du)) for du in range(0, 361, 60)],
    )
