"""The Moon's circuit from node to node, and the two kinds of eclipse at one node."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from math import hypot, sin, tau
from typing import Any, NamedTuple

from sitegen.diagrams.board import both, dot, hairline, hollow, measure, name, note, wash
from sitegen.figures.strokes import BLUE, GREEN, INK, OCHRE, RED, arrow, disc, figure, stroke
from tuibu import treatise
from tuibu.core.messages import Message
from tuibu.guantian.eclipses_magnitude import TOTALITY_LIMIT
from views.markup import Html, join
from views.svg import Point


class Limits(NamedTuple):
    """Du from the node. The Sun's are counted into the yin half."""

    lunar: Fraction
    total: Fraction
    solar_start: Fraction
    deepest: Fraction
    solar_end: Fraction


def _in_du(eclipses: Any, *parts: int) -> Limits:
    return Limits(*(each * eclipses.nodal_circuit / eclipses.nodal_month for each in parts))


def _guantian(eclipses: Any) -> Limits:
    # The lunar limit is no constant of this text's, but a figure within guantian.6.34.
    return _in_du(eclipses, 11_700, TOTALITY_LIMIT, 0, eclipses.yang_limit, eclipses.yang_limit + eclipses.yin_limit)


def _daming(eclipses: Any) -> Limits:
    near, far = eclipses.near_limit, eclipses.far_limit
    return _in_du(eclipses, eclipses.lunar_limit, eclipses.totality_limit, 0, near, near + far)


def _shoushi(eclipses: Any) -> Limits:
    crossing = eclipses.middle_crossing - eclipses.half_nodal_circuit
    total = eclipses.lunar_limit - Fraction(10 * eclipses.lunar_divisor, 100)
    return Limits(eclipses.lunar_limit, total, crossing - eclipses.yang_limit, crossing, crossing + eclipses.yin_limit)


_LIMITS: dict[str, Callable[[Any], Limits]] = {"guantian": _guantian, "daming": _daming, "shoushi": _shoushi}
_CROSSING = {"shoushi": "中交"}
_LEFT, _RIGHT, _NODE = 8, 472, 240
_DU, _SLOPE = 14, 0.19


def _ecliptic(y: float) -> Html:
    return stroke([(_LEFT, y), (_RIGHT, y)], 1.6, OCHRE)


def _on_path(y: float, du: float, crossing: float = 0) -> Point:
    return _NODE + _DU * du, y - _SLOPE * _DU * (du - crossing)


def _circuit(y: float) -> Iterator[Html]:
    wave = [(_LEFT + (_RIGHT - _LEFT) * at / 80, y + 32 * sin(tau * at / 80)) for at in range(81)]
    yield join(wash(wave[:41], RED, 0.12), wash(wave[40:], BLUE, 0.12), _ecliptic(y), stroke(wave, 1.6))
    yield from (dot(wave[at]) for at in (0, 40, 80))
    yield name((wave[20][0], y + 14), Message("陽曆 yang: south"))
    yield name((wave[60][0], y - 13), Message("陰曆 yin: north"))
    yield name((_NODE - 4, y - 15), both("交"), anchor="end")
    yield note((_LEFT + 10, y - 14), both("黃道"), "start")
    yield note((_RIGHT - 10, y + 15), Message("one circuit of the Moon"), "end")


def _lunar(y: float, limits: Limits) -> Iterator[Html]:
    # The two limits fix the sizes: the discs touch outside at one, and inside at the other.
    limit, total, across = float(limits.lunar), float(limits.total), _DU * _SLOPE / hypot(1, _SLOPE)
    shadow, moon = across * (limit + total) / 2, across * (limit - total) / 2
    yield name((_LEFT, y - 46), Message("月食 Eclipse of the Moon"), anchor="start")
    yield join(_ecliptic(y), stroke([_on_path(y, -16.5), _on_path(y, 16.5)], 1.6))
    for du in (-limit, 0, limit):
        yield disc((_NODE + _DU * du, y), shadow, 0, shade=0.25)
        centre = _on_path(y, du / (1 + _SLOPE**2))
        yield hollow(centre, INK, moon) if du else disc(centre, moon, 1.2, RED, 0.75)
    yield note((_NODE + 26, y + 20), Message("the shadow"), "start")
    yield measure(_NODE - _DU * limit, _NODE + _DU * limit, y + 56)
    yield name((_NODE, y + 71), Message("{term}: {du:.2f} du either side", term=both("食限"), du=limit))


def _solar(y: float, limits: Limits, crossing: str | None) -> Iterator[Html]:
    start, deepest, end = map(float, limits[2:])
    sun = _on_path(y, deepest, deepest)
    yield name((_LEFT, y - 46), Message("日食 Eclipse of the Sun"), anchor="start")
    yield join(_ecliptic(y), stroke([_on_path(y, -16.5), _on_path(y, 16.5)], 1.1, opacity=0.6, dashes="5 4"))
    yield stroke([_on_path(y, -16.5, deepest), _on_path(y, 16.5, deepest)], 1.6)
    yield join(dot((_NODE, y)), name((_NODE - 4, y - 15), both("交"), anchor="end"))
    yield join(dot(sun, OCHRE, 13), hollow(_on_path(y, deepest - 0.6, deepest), INK, 12))
    yield arrow([_on_path(y, 12.5), _on_path(y, 12.5, deepest)], GREEN)
    yield note((_NODE + _DU * 12.5, y - 52), Message("parallax"))
    yield note((112, y + 62), Message("the path as seen"))
    yield hairline((sun[0], y + 15), (sun[0], y + 30))
    yield measure(_NODE + _DU * start, _NODE + _DU * end, y + 30)
    middle = _NODE + _DU * (start + end) / 2
    centre = (
        Message("{term} at {du:.2f}", term=both(crossing), du=deepest)
        if crossing
        else Message("deepest at {du:.2f}", du=deepest)
    )
    yield name((middle, y + 46), Message("{start:.2g} to {end:.2f} du past the node", start=start, end=end), centre)


def limits_of(system: str) -> Limits:
    return _LIMITS[system](treatise(system).system().eclipses)


def nodes(system: str) -> Html:
    limits = limits_of(system)
    return figure(
        Message("Eclipses at the node"),
        Message(
            "The Moon’s path runs south of the ecliptic and then north. Near the node between, it passes through the"
            " shadow; and, lowered by parallax, it crosses the Sun some du past the node."
        ),
        404,
        [*_circuit(40), *_lunar(156, limits), *_solar(326, limits, _CROSSING.get(system))],
        Message(
            "The Moon is eclipsed on either side of a node. Parallax lowers its path, so the Sun’s eclipses move into"
            " the yin half, by more or less with the season and the hour; the tilt and the discs are enlarged."
        ),
    )
