"""The bar that sets one case for every example of a page."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from tuibu import Run, treatise
from tuibu.core.inputs import PLANET
from tuibu.core.messages import Message
from tuibu.core.system import Emendation
from views import forms
from views.case import Example, Page
from views.markup import Html, tag
from views.request import Request


def date_field(value: str) -> Html:
    return forms.text_field("case", Message("Date"), value, Message("(reign, Western, or a year)"), 20)


class CaseBar(NamedTuple):
    page: Page
    html: Html

    @property
    def examples(self) -> dict[str, Example]:
        return {each.link.passage: each for each in self.page.examples}


def case_bar(
    passages: Sequence[str], case: Mapping[str, str], root: str, bearing: Iterable[Emendation] = ()
) -> CaseBar:
    """`case` has a `date`, and perhaps a `variant` and a `planet`.

    The bar offers the emendations that this case reads, and the others `bearing` on the passages.
    """
    examples = ("examples", " ".join(passages))
    page = Page(Request([examples, ("case", case["date"]), *case.items()], root))
    system = page.case.almanac.name
    runs = (each.worked for each in page.examples if isinstance(each.worked, Run))
    keys = {each.key for each in (*bearing, *(one for worked in runs for one in worked.emendations))}
    steps = ((-1, Message("‹ Previous eclipse")), (1, Message("Next eclipse ›"))) if page.case.eclipses else ()
    controls = (
        date_field(case["date"]),
        forms.input_field("planet", PLANET, case["planet"]) if "planet" in case else None,
        forms.variant_field(system, case.get("variant", ""), in_force=True),
    )
    below = (
        tag(
            "div",
            (tag("button", words, type="button", data_step=step) for step, words in steps),
            class_="steps-between",
        )
        if steps
        else None,
        forms.switches([each for key, each in treatise(system).emendations.items() if key in keys]),
    )
    form = forms.live_form(
        "case",
        Message("The case that the examples follow"),
        controls,
        page.summary(),
        below=below,
        submit=Message("Set all"),
        modules="case",
        shown=page.query(),
        data_system=system,
        data_examples=examples[1],
        kind="case-bar",
    )
    return CaseBar(page, form)
