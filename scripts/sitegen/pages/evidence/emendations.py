"""The Evidence page's scores with and without each emendation."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from evidence.survey import Compared, Errors, Finding, Tally
from sitegen.pages.evidence.scores import REQUEST, amount, table
from tuibu import treatise
from tuibu.core.system import Emendation
from views.markup import Html, join, mixed, tag

_ROWS_SHOWN = 2


class Score(NamedTuple):
    """`fault` is the count of misses, or the typical error."""

    text: str
    fault: float


class Effect(NamedTuple):
    """A measure's score with an emendation and without it."""

    measure: str
    emended: Score
    transmitted: Score
    is_count: bool

    @property
    def size(self) -> float:
        """For ranking: the ratio of the two faults, with one added to counts. A lack of results ranks last."""
        low, high = sorted(score.fault + self.is_count for score in (self.emended, self.transmitted))
        return 1 if high == inf else high / low if low else inf


def _score(outcome: Tally | Errors | None, found: Finding) -> Score:
    if isinstance(outcome, Tally):
        return Score(str(outcome), outcome.total - outcome.agreed)
    if outcome is None or isinstance(found, Compared):
        return Score("no result", inf)
    return Score(amount(outcome.rms, found.unit), outcome.rms)


def effects(emendation: Emendation, findings: Sequence[Finding]) -> Iterator[Effect]:
    """One for each measure in which the emendation changes a computed figure, even if not the score."""
    for found in findings:
        if emendation.key in found.switched:
            edited = _score(found.tally if isinstance(found, Compared) else found.errors, found)
            switched = _score(found.switched[emendation.key], found)
            variant = f" ({found.variant})" if isinstance(found, Compared) and found.variant else ""
            scores = (edited, switched) if emendation.adopted else (switched, edited)
            yield Effect(found.title + variant, *scores, isinstance(found, Compared))


def _name(emendation: Emendation) -> Html:
    link = tag("a", emendation.key, href=f"{REQUEST.passage_url(emendation.passage)}-{emendation.key}")
    grade = tag("span", emendation.certainty, class_=f"badge {emendation.certainty}")
    return join(link, " ", grade, " ", None if emendation.adopted else tag("span", "not adopted", class_="badge"))


def _rows(moved: Sequence[Effect]) -> Html:
    def cell(score: Score, other: Score) -> Html:
        return tag("td", tag("b", score.text) if score.fault < other.fault else score.text)

    rows = (
        tag("tr", tag("th", measure, scope="row"), cell(emended, transmitted), cell(transmitted, emended))
        for measure, emended, transmitted, _ in moved
    )
    return tag("tbody", rows)


def _item(emendation: Emendation, moved: Sequence[Effect]) -> Html:
    headings, rest = ("Measure", "With", "Without"), moved[_ROWS_SHOWN:]
    shown = table(f"Scores of {emendation.key}", headings, _rows(moved[:_ROWS_SHOWN]), "effects")
    more = table(f"More scores of {emendation.key}", headings, _rows(rest), "effects")
    return tag(
        "li",
        tag("div", _name(emendation), tag("p", mixed(emendation.summary), class_="footnote")),
        tag("div", shown, tag("details", tag("summary", f"{len(rest)} more"), more) if rest else None),
    )


def _unscored(summary: str, emendations: Sequence[Emendation]) -> Html | None:
    items = (tag("li", tag("div", _name(each)), tag("div", mixed(each.summary))) for each in emendations)
    fold = tag(
        "details",
        tag("summary", f"{summary} ({len(emendations)})"),
        tag("ul", items, class_="register", data_roving=True),
    )
    return fold if emendations else None


def emendation_list(system: str, findings: Sequence[Finding]) -> Html:
    own = [found for found in findings if found.system == system]
    items, slight, unmeasured = [], [], []
    for emendation in treatise(system).emendations.values():
        changed = list(effects(emendation, own))
        if moved := [each for each in changed if each.emended.text != each.transmitted.text]:
            items.append(_item(emendation, sorted(moved, key=lambda each: -each.size)))
        elif changed:
            slight.append(emendation)
        else:
            unmeasured.append(emendation)
    return tag(
        "div",
        tag("ul", items, class_="register emendations", data_roving=True),
        _unscored("These change a measured figure, but too little to move its score", slight),
        _unscored("No measure is sensitive to these, so this page says nothing for or against them", unmeasured),
    )
