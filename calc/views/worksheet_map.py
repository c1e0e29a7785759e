"""A map of a whole working: its passages from top to bottom, with an arc from each to those that it feeds."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from tuibu import Run, Worksheet
from tuibu.core.messages import Message
from views.markup import Html, tag

_ROW, _ARCS, _WIDTH = 19, 52, 250
_MOST_LETTERS, _MOST_CHARACTERS = 26, 12


def anchor(at: int) -> str:
    return f"w{at + 1}"


def _cut(name: str, most: int) -> str:
    return name if len(name) <= most else name[: most - 1].rstrip() + "…"


class Stretch(NamedTuple):
    """A passage of the main line, or a run of side computations, by their places."""

    places: range
    is_main: bool


def stretches(worksheet: Worksheet) -> Iterator[Stretch]:
    main = worksheet.main_line()
    for is_main, run in groupby(range(len(worksheet.passages)), main.__contains__):
        places = [*run]
        if is_main:
            yield from (Stretch(range(at, at + 1), True) for at in places)
        else:
            yield Stretch(range(places[0], places[-1] + 1), False)


def _finding(worked: Run, title: str) -> str:
    results = [step for step in worked.steps if step.is_result]
    if len({step.term for step in results}) != 1:
        return title.removeprefix("Finding ").removeprefix("the ")
    return ", ".join(filter(None, (results[-1].name, results[-1].detail)))


def worksheet_map(worksheet: Worksheet, headings: Sequence[str], titles: Sequence[str]) -> Html:
    """A stretch goes by what it finds in English, and by its last heading for a reader who has chosen Chinese."""
    rows = [*stretches(worksheet)]
    row_of = {at: row for row, each in enumerate(rows) for at in each.places}
    feeds = {(row_of[source], row_of[user]) for user, sources in enumerate(worksheet.feeds()) for source in sources}

    def height(row: int) -> int:
        return _ROW * row + _ROW // 2

    def arc(source: int, user: int) -> Html:
        # A long arc bulges less than a circle would, so that all fit beside the names.
        bulge = round(1.3 * (_ARCS - 6) * ((user - source) / len(rows)) ** 0.6 + 4)
        path = f"M{_ARCS},{height(source)}c-{bulge},0 -{bulge},{_ROW * (user - source)} 0,{_ROW * (user - source)}"
        ends = " ".join(anchor(rows[each].places[-1]) for each in (source, user))
        return tag(
            "path", d=path, data_ends=ends, class_=None if rows[source].is_main and rows[user].is_main else "side"
        )

    def stop(row: int) -> Html:
        at, level = rows[row].places[-1], height(row) + 4
        english = _cut(_finding(worksheet.passages[at], titles[at]), _MOST_LETTERS)
        return tag(
            "a",
            tag("title", titles[at]),
            tag("rect", x=_ARCS - 6, y=_ROW * row, width=_WIDTH - _ARCS + 6, height=_ROW),
            tag("circle", cx=_ARCS, cy=height(row), r=3),
            tag("text", at + 1, x=_ARCS + 24, y=level, text_anchor="end", class_="number"),
            tag("text", english, x=_ARCS + 30, y=level, lang="en"),
            tag("text", _cut(headings[at], _MOST_CHARACTERS), x=_ARCS + 30, y=level, lang="zh-Hant"),
            href=f"#{anchor(at)}",
            class_=None if rows[row].is_main else "side",
        )

    arcs = (arc(source, user) for source, user in sorted(feeds) if source != user)
    box = f"0 0 {_WIDTH} {_ROW * len(rows)}"
    drawing = tag("svg", arcs, map(stop, range(len(rows))), viewBox=box, data_roving=True)
    caption = Message("How the passages feed each other, from the top down. A hollow point is a side computation.")
    return tag("figure", tag("figcaption", caption), drawing, class_="worksheet-map")
