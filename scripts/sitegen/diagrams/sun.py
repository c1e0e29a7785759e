"""The true Sun beside the mean one, round the year."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any

from sitegen.diagrams.board import arc, both, chief, dot, hairline, hollow, in_days, name, note, on_dial
from sitegen.figures.strokes import BLUE, INK, RED, arrow, figure, stroke
from tuibu import treatise
from tuibu.core.arithmetic import Exact
from tuibu.core.messages import Message
from tuibu.daming import sun as daming
from tuibu.guantian import sun as guantian
from tuibu.shoushi import sun as shoushi
from views.markup import Html, join

_INEQUALITY: dict[str, Callable[[Any, Exact], Fraction]] = {
    "guantian": guantian.inequality_at,
    "daming": daming.inequality_at,
    "shoushi": shoushi.inequality_at,
}
# Days from the winter solstice to the greatest excess. The Daming's table has no stretches.
_WINTER_STRETCH: dict[str, Callable[[Any], Exact]] = {
    "guantian": lambda system: Fraction(system.sun.winter_limit, system.calendar.day_divisor),
    "shoushi": lambda system: system.sun.winter_limit,
}
_CENTRE, _MEAN, _TRUE = (240, 196), 118, 144
_ENLARGED = 5


def _suns(system: str, year: float) -> Iterator[Html]:
    constants = treatise(system).system()
    for term in range(24):
        lead = float(_INEQUALITY[system](constants, Fraction(year) * term / 24))
        mean, true = on_dial(_CENTRE, _MEAN, term / 24), on_dial(_CENTRE, _TRUE, term / 24 + _ENLARGED * lead / year)
        colour = INK if term % 12 == 0 else RED if lead > 0 else BLUE
        yield join(stroke([mean, true], 1.1, colour), hollow(mean), dot(true, colour, 4.4))


def _stretches(winter: float, year: float) -> Iterator[Html]:
    lengths = (winter, year / 2 - winter, year / 2 - winter, winter)
    first, last = Message("first stretch"), Message("last stretch")
    corners = (("盈初", first, 428, 44), ("盈末", last, 428, 310), ("縮初", first, 52, 310), ("縮末", last, 52, 44))
    turns = pairwise(accumulate((days / year for days in lengths), initial=0.0))
    for (term, words, x, y), days, (start, end) in zip(corners, lengths, turns, strict=True):
        yield stroke(arc(_CENTRE, _TRUE + 15, start + 0.006, end - 0.006), 2.4, RED if end < 0.6 else BLUE, 0.55)
        yield name((x, y), term, words, in_days(days))


def unequal_speed(system: str) -> Html:
    year, (x, y) = chief(system, "year"), _CENTRE
    winter = _WINTER_STRETCH.get(system)
    parts = join(
        (stroke(arc(_CENTRE, radius, 0, 1), 0.8, opacity=0.3) for radius in (_MEAN, _TRUE)),
        hairline((x, y - _MEAN + 32), (x, y + _MEAN - 32)),
        _suns(system, year),
        _stretches(float(winter(treatise(system).system())), year) if winter else None,
        name((x, 18), both("冬至")),
        note((x, y - _MEAN + 19), Message("fastest")),
        name((x, 2 * y - 18), both("夏至")),
        note((x, y + _MEAN - 19), Message("slowest")),
        name((x + 56, y - 9), both("盈"), Message("ahead")),
        name((x - 56, y - 9), both("縮"), Message("behind")),
        arrow(arc(_CENTRE, _MEAN - 17, 0.08, 0.15), INK),
        hollow((140, 2 * y + 12)),
        name((152, 2 * y + 12), Message("mean Sun"), anchor="start"),
        dot((264, 2 * y + 12), INK, 4.4),
        name((276, 2 * y + 12), Message("true Sun"), anchor="start"),
    )
    return figure(
        Message("The true Sun and the mean"),
        Message(
            "Two rings of 24 Suns. The mean Suns are evenly spaced. The true Suns are ahead of them from the winter"
            " solstice to the summer one, and behind them for the rest of the year."
        ),
        2 * y + 24,
        parts,
        Message(
            "The two Suns at each of the 24 terms. They are together at the solstices, and {gap:.2f} du apart near"
            " the equinoxes; the gap is drawn {times} times too wide.",
            gap=chief(system, "solar inequality"),
            times=_ENLARGED,
        ),
    )
