"""A map of a whole working: its passages from top to bottom, with an arc from each to those that it feeds."""

from collections.abc import Sequence

from tuibu import Worksheet
from tuibu.core.messages import Message
from views.markup import Html, tag

_ROW, _ARCS, _WIDTH = 19, 52, 250
_MOST_LETTERS, _MOST_CHARACTERS = 28, 12


def anchor(at: int) -> str:
    return f"w{at + 1}"


def _cut(name: str, most: int) -> str:
    return name if len(name) <= most else name[: most - 1].rstrip() + "…"


def worksheet_map(worksheet: Worksheet, headings: Sequence[str], titles: Sequence[str]) -> Html:
    """A passage goes by what it finds in English, and by its heading for a reader who has chosen Chinese."""
    main, count = worksheet.main_line(), len(worksheet.passages)

    def height(at: int) -> int:
        return _ROW * at + _ROW // 2

    def arc(source: int, user: int) -> Html:
        # A long arc bulges less than a circle would, so that all fit beside the names.
        bulge = round(1.3 * (_ARCS - 6) * ((user - source) / count) ** 0.6 + 4)
        path = f"M{_ARCS},{height(source)}c-{bulge},0 -{bulge},{_ROW * (user - source)} 0,{_ROW * (user - source)}"
        return tag(
            "path",
            d=path,
            data_ends=f"{anchor(source)} {anchor(user)}",
            class_=None if {source, user} <= main else "side",
        )

    def stop(at: int) -> Html:
        found = [step.name for step in worksheet.passages[at].steps if step.is_result] or [titles[at]]
        return tag(
            "a",
            tag("title", titles[at]),
            tag("rect", x=_ARCS - 6, y=_ROW * at, width=_WIDTH - _ARCS + 6, height=_ROW),
            tag("circle", cx=_ARCS, cy=height(at), r=3),
            tag("text", at + 1, x=_ARCS + 24, y=height(at) + 4, text_anchor="end", class_="number"),
            tag("text", _cut(found[-1], _MOST_LETTERS), x=_ARCS + 30, y=height(at) + 4, lang="en"),
            tag("text", _cut(headings[at], _MOST_CHARACTERS), x=_ARCS + 30, y=height(at) + 4, lang="zh-Hant"),
            href=f"#{anchor(at)}",
            tabindex=-1,
            class_=None if at in main else "side",
        )

    arcs = (arc(source, user) for user, sources in enumerate(worksheet.feeds()) for source in sources)
    drawing = tag("svg", arcs, map(stop, range(count)), viewBox=f"0 0 {_WIDTH} {_ROW * count}", aria_hidden="true")
    caption = Message(
        "How the passages feed each other. Each draws on those above it; hollow ones are side computations."
    )
    return tag("figure", tag("figcaption", caption), drawing, class_="worksheet-map")
