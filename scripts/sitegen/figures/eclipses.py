"""The magnitude of a solar eclipse against the Moon's distance from the node, in the three systems."""

from fractions import Fraction

from tuibu.daming.system import TREATISE as DAMING
from tuibu.guantian.system import TREATISE as GUANTIAN
from tuibu.shoushi.system import TREATISE as SHOUSHI
from views.markup import Html
from views.plot import Series, line_plot


def _tent(name: str, corners: list[Fraction], peak: Fraction) -> Series:
    return Series(name, [(corners[0], 0), (corners[1], peak), (corners[2], 0)])


def solar_magnitudes() -> Html:
    guantian, daming, shoushi = GUANTIAN.edited.eclipses, DAMING.edited.eclipses, SHOUSHI.edited.eclipses
    song = [0, guantian.yang_limit, guantian.yang_limit + guantian.yin_limit]
    jin = [0, daming.near_limit, daming.near_limit + daming.far_limit]
    crossing = shoushi.nodal_circuit - shoushi.first_crossing
    series = [
        _tent(
            "Guantian",
            [parts * guantian.nodal_circuit / guantian.nodal_month for parts in song],
            Fraction(guantian.yang_limit, guantian.yang_divisor),
        ),
        _tent(
            "Revised Daming",
            [parts * daming.nodal_circuit / daming.nodal_month for parts in jin],
            Fraction(daming.near_limit, daming.near_divisor),
        ),
        _tent(
            "Shoushi",
            [crossing - shoushi.yang_limit, crossing, crossing + shoushi.yin_limit],
            Fraction(100 * shoushi.yang_limit, shoushi.yang_divisor),
        ),
    ]
    return line_plot(
        "The magnitude of a solar eclipse",
        "Du from the node, with the Moon north of the ecliptic",
        "Tenths of the Sun covered",
        series,
        "The distance is taken after the corrections for season and hour. Without parallax the peak would stand at"
        " the node itself; all three systems move it five or six du into the northern half.",
    )
