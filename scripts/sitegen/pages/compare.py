"""The page that sets the systems side by side, for one row of the Concordance."""

from collections.abc import Iterator
from itertools import groupby

from edition.model import Edition
from sitegen.output import BuildError, Page
from sitegen.parts.case_bar import date_field
from sitegen.parts.texts import ROOT, texts
from tuibu.core.inputs import PLANET
from tuibu.core.messages import Message
from views import compare, forms
from views.markup import Html, tag
from views.request import Request
from views.true_sky import MEASURES

_OPENING = {"problem": "true-phases", "case": "1281", "planet": "mars"}


def _problem_field(edition: Edition) -> Html:
    groups = (
        tag(
            "optgroup",
            (tag("option", each.title, value=each.key, selected=each.key == _OPENING["problem"]) for each in problems),
            label=topic,
        )
        for topic, problems in groupby(edition.concordance, lambda problem: problem.topic)
    )
    return forms.labelled(Message("Problem"), tag("select", groups, name="problem"))


def pages(edition: Edition) -> Iterator[Page]:
    keys = [each.key for each in edition.concordance]
    for each in edition.concordance:
        if keys.count(each.key) > 1 or each.sky not in ("", *MEASURES):
            raise BuildError(
                f"concordance.yaml: {each.title} needs a key of its own, and a sky among {', '.join(MEASURES)}"
            )
    form = forms.live_form(
        "compare",
        Message("The systems side by side"),
        (
            _problem_field(edition),
            date_field(_OPENING["case"]),
            forms.input_field("planet", PLANET, _OPENING["planet"]),
            # The system to which a reader's own figures belong.
            forms.hidden([("system", "")]),
        ),
        compare.render(Request([*_OPENING.items()], ROOT, texts=texts(edition))),
        modules="workbench-tabs",
        kind="comparison",
    )
    yield Page.from_docs("compare.md", form=form)
