"""The year as a wheel, cut four ways."""

from collections.abc import Iterator
from itertools import pairwise

from sitegen.diagrams.board import arc, both, chief, english, name, on_dial, wash
from sitegen.figures.strokes import BLUE, GREEN, INK, OCHRE, RED, arrow, figure, leader, stroke
from tuibu import treatise
from tuibu.core.messages import Message
from views.markup import Html, join

# The interval by which Earth takes charge before a season's last mid term.
_EARTH_INTERVAL = {"guantian": "earth_interval", "daming": "half_hexagram_interval"}
# Each agent, with the term that starts its season.
_AGENTS = (("木", 3, GREEN), ("火", 9, RED), ("金", 15, INK), ("水", 21, BLUE))
_CENTRE, _COLUMN = (156, 184), 336
_HUB, _AGENTS_EDGE, _RING = 26, 98, 18


def _sector(inner: float, outer: float, start: float, end: float, colour: str, shade: float) -> Html:
    return wash([*arc(_CENTRE, outer, start, end), *arc(_CENTRE, inner, end, start)], colour, shade)


def _ring(inner: float, count: int) -> Iterator[Html]:
    for at, (start, end) in enumerate(pairwise(each / count for each in range(count + 1))):
        yield _sector(inner, inner + _RING - 4, start, end, INK, 0.1 if at % 2 else 0.34)


def _agents(earth: float) -> Iterator[Html]:
    """`earth` is the part of the year that Earth takes from the end of each season."""
    for agent, term, colour in _AGENTS:
        start, end = term / 24, (term + 6) / 24
        yield _sector(_HUB, _AGENTS_EDGE, start, end - earth, colour, 0.08 if colour == INK else 0.22)
        yield _sector(_HUB, _AGENTS_EDGE, end - earth, end, OCHRE, 0.42)
        x, y = on_dial(_CENTRE, 64, (start + end - earth) / 2)
        yield name((x, y - 9), agent, english(agent))
        yield name(on_dial(_CENTRE, 82, end - earth / 2), "土")


def _key(radius: float, y: float, term: str, *notes: str) -> Html:
    """A name in the column on the right, level with a point of its ring."""
    x = _CENTRE[0] + (radius**2 - (y - _CENTRE[1]) ** 2) ** 0.5
    return join(leader((x, y), (_COLUMN - 6, y)), name((_COLUMN, y), both(term), *notes, anchor="start"))


def wheel(system: str) -> Html:
    constants, year = treatise(system).system(), chief(system, "year")
    seasons, day = constants.seasons, constants.calendar.day_divisor
    term = float(constants.calendar.term_interval / day)
    earth = term + float(getattr(seasons, _EARTH_INTERVAL[system]) / day)
    rings = (
        ("氣", term, 66),
        ("候", float(seasons.pentad_interval / day), 116),
        ("卦", float(seasons.hexagram_interval / day), 166),
    )
    parts: list[Html] = []
    for at, (division, days, y) in enumerate(rings):
        inner, count = _AGENTS_EDGE + 4 + _RING * (2 - at), round(year / days)
        lengths = Message("{count} of {days:.2f} days", count=count, days=days)
        parts += [*_ring(inner, count), _key(inner + 7, y, division, lengths)]
    rim = _AGENTS_EDGE + 3 * _RING
    fifths = Message("{count} of {days:.2f} days", count=5, days=year / 4 - earth)
    parts += [*_agents(earth / year), _key(92, 216, "五行", fifths)]
    parts += (stroke([on_dial(_CENTRE, rim - 14, turn), on_dial(_CENTRE, rim + 7, turn)]) for turn in (0, 0.5))
    parts += [
        name((_CENTRE[0], 12), both("冬至")),
        name((_CENTRE[0], 2 * _CENTRE[1] - 12), both("夏至")),
        arrow(arc(_CENTRE, rim + 9, 0.045, 0.095), INK),
    ]
    return figure(
        Message("The year, cut four ways"),
        Message("A wheel of the year, with rings for the terms, the pentads, the hexagrams and the five agents."),
        2 * _CENTRE[1],
        parts,
        Message(
            "Terms, pentads and hexagrams all start from the winter solstice. Earth 土 takes the last {days:.2f} days"
            " of every season, which leaves each agent a fifth of the year.",
            days=earth,
        ),
    )
