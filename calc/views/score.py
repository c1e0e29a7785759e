"""A reader's figures, scored beside the edition's against the tabulated months and the true sky."""

from evidence.scoring import Score, scores
from tuibu.core.messages import Message
from views.markup import Html, join, scrolling, tag
from views.request import Request

NEEDS = ("evidence",)


def _cell(score: Score, figure: float | None, other: float | None) -> Html:
    if figure is None:
        return tag("td", Message("no result"))
    if score.unit:
        words: str = f"{figure:.3g}"
        is_better = other is None or (figure < other and words != f"{other:.3g}")
    else:
        words = Message("{count} of {total}", count=round(figure), total=score.total)
        is_better = other is None or figure > other
    return tag("td", tag("b", words) if is_better else words)


def _row(score: Score) -> Html:
    kind = Message("typical error, in {unit}", unit=score.unit) if score.unit else Message("as the tables have them")
    name = tag("th", score.title, " ", tag("small", kind), scope="row", class_="words")
    return tag("tr", name, _cell(score, score.edition, score.reader), _cell(score, score.reader, score.edition))


def render(request: Request) -> Html:
    found = scores(request.get("system"), request.readings().get("figures", {}), request.progress)
    if not found:
        words = Message("No month, eclipse or place depends on this change, so there is nothing to score.")
        return tag("p", words, class_="remark")
    head = tag("tr", tag("td"), (tag("th", each, scope="col") for each in (Message("The edition’s"), Message("Yours"))))
    evidence = tag("a", Message("Evidence page"), href=f"{request.root}evidence/")
    note = Message(
        "The better of each pair is bold. The samples and methods are those of the {evidence}. A better fit to the sky"
        " does not show that the astronomers used the figure.",
        evidence=evidence,
    )
    table = tag("table", tag("thead", head), tag("tbody", map(_row, found)), class_="data scored")
    return join(scrolling(Message("Scores"), table), tag("p", note, class_="remark"))
