"""A reader's figures, scored beside the edition's against the tabulated months and the true sky."""

from evidence.scoring import Outcome, Score, scores
from tuibu import treatise
from tuibu.core.messages import Message
from views.markup import Html, join, scrolling, tag
from views.request import Request

NEEDS = ("evidence",)


def _cell(score: Score, own: Outcome | str, other: Outcome | str) -> Html:
    if isinstance(own, str):
        return tag("td", Message("no result"))
    if not score.unit:
        words: str = Message("{count} of {total}", count=round(own.figure), total=own.samples)
        return tag("td", tag("b", words) if isinstance(other, str) or own.figure > other.figure else words)
    words = f"{own.figure:.3g}"
    if isinstance(other, str):
        return tag("td", tag("b", words))
    if own.samples != other.samples:
        # An error among fewer eclipses is no better for being smaller.
        return tag("td", words, " ", tag("small", Message("in {count} cases", count=own.samples)))
    return tag("td", tag("b", words) if own.figure < other.figure and words != f"{other.figure:.3g}" else words)


def _row(score: Score) -> Html:
    kind = Message("typical error, in {unit}", unit=score.unit) if score.unit else Message("as the tables have them")
    name = tag("th", score.title, " ", tag("small", kind), scope="row", class_="words")
    return tag("tr", name, _cell(score, score.edition, score.reader), _cell(score, score.reader, score.edition))


def render(request: Request) -> Html:
    found = scores(treatise(request.get("system")).name, request.readings().get("figures", {}), request.progress)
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
    cause = next((each.reader for each in found if isinstance(each.reader, str)), None)
    why = tag("p", Message("No result: {cause}.", cause=cause), class_="remark") if cause else None
    return join(scrolling(Message("Scores"), table), why, tag("p", note, class_="remark"))
