"""The panel in which a reader tries another figure for a constant. `own-figure.js` opens it."""

from edition.model import Passage
from tuibu import treatise
from tuibu.core.arithmetic import exact_text
from tuibu.core.figures import settable, why_fixed
from tuibu.core.index import Constant, value_at
from tuibu.core.messages import Message
from views import forms
from views.markup import Html, mixed, tag


def _settable(passage: Passage) -> list[Constant]:
    return [each for each in settable(passage.system) if each.passage == passage.id]


def try_button(passage: Passage) -> Html | None:
    label = Message("Try a figure of your own for {passage}", passage=passage.id)
    button = tag(
        "button", Message("Try"), type="button", data_try=True, aria_expanded="false", aria_label=label, title=label
    )
    return button if passage.constants else None


def figure_panel(passage: Passage) -> Html | None:
    if not (constants := _settable(passage)):
        reasons = [why_fixed(passage.system, each) for each in passage.constants.values()]
        said = (tag("p", mixed(each), ".", class_="sentence") for each in reasons)
        return tag("template", tag("div", said, class_="figure-panel"), data_figures="") if reasons else None
    system, own = treatise(passage.system).system(), forms.hidden([("system", passage.system)])
    values = {each.path: exact_text(value_at(system, each.path)) for each in constants}
    options = [(each.path, f"{each.term} {values[each.path]}") for each in constants]
    which = forms.select_field("path", Message("In place of"), options, constants[0].path)
    hint = Message("(in Arabic numerals, or as the text writes it)")
    figure = forms.live_form(
        "figure",
        Message("Your figure for {passage}", passage=passage.id),
        (own, which, forms.text_field("figure", Message("Your figure"), "", hint, 22)),
        None,
        submit=Message("Use it"),
        address=False,
    )
    label = Message("Score your figure for {passage}", passage=passage.id)
    against = Message("Beside the edition’s figure, against the months, eclipses or planets that it bears on.")
    score = forms.live_form(
        "score", label, (own, tag("small", against)), None, submit=Message("Score it"), address=False, kind="scoring"
    )
    return tag("template", tag("div", figure, score, class_="figure-panel"), data_figures=" ".join(values))
