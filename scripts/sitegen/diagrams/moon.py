"""The Moon's lead and lag through one anomalistic month, and what each does to a new moon."""

from collections.abc import Iterator
from typing import NamedTuple

from sitegen.diagrams.board import both, chief, dot, hairline, hollow, in_days, measure, name, note, wash
from sitegen.figures.strokes import BLUE, INK, RED, arrow, figure, stroke
from tuibu import treatise
from tuibu.core.messages import Message
from tuibu.core.registry import tables
from views.markup import Html, join
from views.plot import Scale


class _Text(NamedTuple):
    """A system's daily table, and its words."""

    table: str
    month: str
    early: str
    late: str


_TEXTS = {
    "guantian": _Text("guantian.4.18", "轉周日", both("朏"), both("朒")),
    "daming": _Text("daming.5.17", "轉終日", both("朓"), both("朒")),
    "shoushi": _Text("shoushi.3.18", "轉終", Message("減 subtract"), Message("加 add")),
}
_LEFT, _RIGHT, _AXIS, _SWING, _NEW_MOONS = 32, 448, 160, 76, 290
_ENLARGED = 8


def _leads(system: str) -> list[float]:
    """The du by which the Moon is ahead of its mean place, at the start of each day of the anomaly."""
    table = tables(system)[_TEXTS[system].table](treatise(system).system())
    column = [each.term for each in table.columns].index("遲疾度")
    return [float(row[column] or 0) for row in table.rows]


def _half(system: str, x: Scale, days: list[tuple[float, float]]) -> Iterator[Html]:
    """One half of the month, and below it the new moon that falls at its peak."""
    day, lead = max(days, key=lambda each: abs(each[1]))
    is_fast, text = lead > 0, _TEXTS[system]
    colour, side = (RED, -1) if is_fast else (BLUE, 1)
    curve = [(x(at), _AXIS - _SWING * du / abs(lead)) for at, du in days]
    yield join(wash(curve, colour), stroke(curve, 2, colour))
    gap = Message("{du:.1f} du ahead", du=lead) if is_fast else Message("{du:.1f} du behind", du=-lead)
    yield name((x(day), _AXIS + side * 32 - 9), both("疾" if is_fast else "遲"), gap)
    if not is_fast:
        yield note((x(day), _AXIS - 12), Message("mean place"))
    delay = -lead / float(treatise(system).system().moon.mean_motion)
    mean, true = x(day), x(day + _ENLARGED * delay)
    yield stroke([(mean, _AXIS if is_fast else _AXIS + _SWING), (mean, _NEW_MOONS)], 0.8, opacity=0.5, dashes="2 3")
    yield arrow([(mean, _NEW_MOONS), (true - side * 9, _NEW_MOONS)], colour)
    yield join(hollow((mean, _NEW_MOONS), INK, 5), dot((true, _NEW_MOONS), colour, 5))
    hours = Message("{hours:.0f} hours", hours=abs(24 * delay))
    yield name(((mean + true) / 2, _NEW_MOONS + 22), text.early if is_fast else text.late, hours)


def fast_and_slow(system: str) -> Html:
    month, leads = chief(system, "anomalistic month"), _leads(system)
    x, days = Scale(0, month, _LEFT, _RIGHT), list(enumerate(leads))
    turn = (month / 2, 0.0)
    halves = (
        [*(each for each in days if each[0] < turn[0]), turn],
        [turn, *(each for each in days if each[0] > turn[0]), (month, 0.0)],
    )
    speeds = [Message("fastest"), Message("slowest")][:: 1 if leads[1] > 0 else -1]
    parts = join(
        name((240, 12), f"{both(_TEXTS[system].month)}, {in_days(month)}"),
        measure(_LEFT, _RIGHT, 28),
        (
            join(note((x(day), 52), speeds[at % 2]), hairline((x(day), 64), (x(day), _AXIS)))
            for at, day in enumerate((0, month / 2, month))
        ),
        stroke([(_LEFT, _AXIS), (_RIGHT, _AXIS)], 1),
        stroke([(_LEFT, _NEW_MOONS), (_RIGHT, _NEW_MOONS)], 1, opacity=0.25),
        (_half(system, x, [*half]) for half in halves),
        hollow((66, 364), INK, 5),
        name((79, 364), both("經朔"), anchor="start"),
        dot((266, 364), INK, 5),
        name((279, 364), both("定朔"), anchor="start"),
    )
    return figure(
        Message("The Moon, fast and slow"),
        Message(
            "A wave shows the Moon ahead of its mean place for half the anomalistic month, and behind it for the other"
            " half. Under the fast half a true new moon comes before the mean one, and under the slow half after it."
        ),
        376,
        parts,
        Message(
            "A Moon that is ahead of its mean place meets the Sun early, and one that is behind meets it late."
            " The shifts of the new moon are drawn {times} times too long, and leave out the Sun’s share.",
            times=_ENLARGED,
        ),
    )
