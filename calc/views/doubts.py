"""Warnings: in full once for a page, and as a small mark beside each result."""

from collections.abc import Sequence

from tuibu.core.messages import Message
from tuibu.core.system import Caveat, Grade, distinct
from views.markup import Html, join, mixed, tag
from views.request import Request

# Gravest first.
_MARKS: dict[Grade, tuple[str, Message]] = {
    "conjecture": ("†", Message("Rests on a conjecture")),
    "unattested": ("‡", Message("Rests on restored figures")),
    "last digits": ("≈", Message("Last digits uncertain")),
}


def _class(grade: Grade) -> str:
    return grade.replace(" ", "-")


def _by_grade(caveats: Sequence[Caveat]) -> list[Caveat]:
    return sorted(distinct(caveats), key=lambda each: [*_MARKS].index(each.grade))


def _said(request: Request, caveat: Caveat) -> Html:
    return join(mixed(caveat.text), " ", tag("a", caveat.passage, href=request.passage_url(caveat.passage)))


def caution(caveat: Caveat, words: Html) -> Html:
    return tag("p", words, class_=f"caution {_class(caveat.grade)}", data_mark=_MARKS[caveat.grade][0])


def cautions(request: Request, caveats: Sequence[Caveat]) -> Html:
    """The warnings that go with a page's results, each with a link to the passage that explains it."""
    return join(caution(each, _said(request, each)) for each in _by_grade(caveats))


def mark(request: Request, caveats: Sequence[Caveat]) -> Html | None:
    """The gravest doubt in a few words. It unfolds to all of them, for a reader who comes straight here."""
    if not (ordered := _by_grade(caveats)):
        return None
    sign, words = _MARKS[ordered[0].grade]
    return tag(
        "details",
        tag("summary", words, data_mark=sign),
        (tag("p", _said(request, each)) for each in ordered),
        class_=f"doubt {_class(ordered[0].grade)}",
    )
