"""One mean synodic cycle, phase by phase."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from sitegen.diagrams.board import band, both, chief, dot, english, name, note
from sitegen.figures.strokes import BLUE, INK, OCHRE, RED, figure, stroke
from tuibu import treatise
from tuibu.core.messages import Message
from tuibu.core.questions import Quantity
from tuibu.shared.planets_tables import PhaseRow
from views.markup import Html, join
from views.plot import Scale, round_ticks

# The planet on which each chapter's examples open, and the text's word for a phase.
_PLANETS: dict[str, tuple[Quantity, str, str]] = {
    "guantian": ("jupiter", "木星", "變目"),
    "daming": ("jupiter", "木星", "段目"),
    "shoushi": ("saturn", "土星", "段目"),
}
_LEFT, _RIGHT, _COLUMN, _TOP, _BOTTOM = 44, 218, 234, 48, 448


def _phases(phases: Sequence[PhaseRow], x: Scale, y: Scale) -> Iterator[Html]:
    days = accumulate((float(each.days) for each in phases), initial=0.0)
    du = accumulate((float(each.du) for each in phases), initial=0.0)
    corners = [(x(east), y(day)) for east, day in zip(du, days, strict=True)]
    for at, phase in enumerate(phases):
        start, end = corners[at : at + 2]
        is_hidden = "伏" in phase.name
        colour = INK if is_hidden else (OCHRE, BLUE, RED)[phase.direction]
        yield band(_LEFT, 478, start[1] + 0.7, end[1] - 0.7, colour, 0.09)
        yield stroke([start, end], 1.6 if is_hidden else 2.6, colour, dashes="3 3" if is_hidden else None)
        yield name((_COLUMN, (start[1] + end[1]) / 2), both(phase.name), anchor="start")
    yield from (dot(corner, INK, 1.9) for corner in corners)


def synodic_cycle(system: str) -> Html:
    planet, term, heading = _PLANETS[system]
    phases = getattr(treatise(system).system().planets, planet).phases
    days, du = float(sum(each.days for each in phases)), float(sum(each.du for each in phases))
    x, y = Scale(0, du, _LEFT + 6, _RIGHT), Scale(0, days, _TOP, _BOTTOM)
    parts = join(
        note(((_LEFT + _RIGHT) / 2, 10), Message("du eastward")),
        (note((x(value), _TOP - 16), words) for value, words in round_ticks(0, du, 4) if value <= du),
        note((_LEFT - 8, _BOTTOM - 4), Message("days"), "end"),
        (note((_LEFT - 8, y(value)), words, "end") for value, words in round_ticks(0, days, 4) if value <= days),
        name((_COLUMN, _TOP - 16), both(heading), anchor="start"),
        _phases(phases, x, y),
    )
    return figure(
        Message("One cycle of {planet}", planet=english(term)),
        Message(
            "Time runs down the page. The planet moves east, slows, stands still, goes back west, stands again and"
            " moves east, with the name of each phase beside it."
        ),
        _BOTTOM + 8,
        parts,
        Message(
            "The mean phases, from one conjunction with the Sun to the next: {days:.2f} days, in which the planet gains"
            " {du:.1f} du. The inequality then moves the day and the place at which each begins.",
            days=chief(system, planet),
            du=du,
        ),
    )
