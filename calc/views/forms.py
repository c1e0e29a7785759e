"""Live forms. `docs/assets/live.js` sends a form's fields to its view and shows what comes back."""

from collections.abc import Collection, Iterable, Sequence

from tuibu import treatise
from tuibu.core.glossary import english
from tuibu.core.inputs import YEAR, Choice, Field, Whole
from tuibu.core.messages import Message
from tuibu.core.system import Emendation
from views.language import say
from views.markup import Child, Html, join, mixed, tag


def labelled(label: str, control: Html, hint: str = "", **attributes: object) -> Html:
    """A control with its label. A message about its input is put after it, in the same box."""
    caption = tag("span", label, " ", tag("small", mixed(hint)) if hint else None)
    return tag("div", tag("label", caption, control), class_="field", **attributes)


def text_field(name: str, label: str, value: str, hint: str = "", size: int = 8) -> Html:
    """Plain text even for numbers, so that full-width digits reach Python, which reads them."""
    control = tag("input", type="text", name=name, value=value, size=size, autocomplete="off", spellcheck="false")
    return labelled(label, control, hint)


def select_field(name: str, label: str, options: Iterable[tuple[str, str]], chosen: str, hint: str = "") -> Html:
    """`options` are pairs of value and caption."""
    choices = (tag("option", caption, value=value, selected=value == chosen) for value, caption in options)
    return labelled(label, tag("select", choices, name=name), hint)


def input_field(name: str, field: Field, value: object) -> Html:
    """The control that a procedure's annotation asks for."""
    if isinstance(field, Choice):
        options = ((option.key, f"{option.term} {english(option.term)}".strip()) for option in field.options)
        return select_field(name, field.label, options, field.write(value), field.hint)
    is_short = isinstance(field, Whole) and field is not YEAR
    return text_field(name, field.label, field.write(value), field.hint, 5 if is_short else 10)


def variant_field(system: str, chosen: str, in_force: bool = False) -> Html | None:
    options = [(each.key, each.key) for each in treatise(system).variants]
    first = [("", Message("the one in force"))] * in_force
    return select_field("variant", Message("Variant"), [*first, *options], chosen) if options else None


def switch(emendation: Emendation, is_switched: bool = False) -> Html:
    """The two readings. `form-fields.js` sends the one that is not the edition's as `off` or `on`, with its key."""

    def choice(words: str, is_emended: bool) -> Html:
        is_ours = is_emended == emendation.adopted
        value = "" if is_ours else "on" if is_emended else "off"
        button = tag(
            "input", type="radio", name=f"reading:{emendation.key}", value=value, checked=is_ours != is_switched
        )
        return tag("label", button, words)

    grade = emendation.certainty if emendation.adopted else Message("not adopted")
    return tag(
        "fieldset",
        tag("legend", mixed(emendation.summary), " ", tag("i", f"({say(grade)})")),
        choice(Message("as transmitted"), False),
        choice(Message("as emended"), True),
        class_="reading-choice",
    )


def switches(emendations: Sequence[Emendation], switched: Collection[str] = (), **attributes: object) -> Html | None:
    summary = tag("summary", Message("Emendations ({count})", count=len(emendations)))
    choices = tag("div", (switch(each, each.key in switched) for each in emendations))
    return tag("details", summary, choices, class_="switches", **attributes) if emendations else None


def hidden(pairs: Iterable[tuple[str, str]]) -> Html:
    return join(tag("input", type="hidden", name=name, value=value) for name, value in pairs)


def live_form(
    view: str,
    label: str,
    controls: Child,
    result: Child,
    *,
    below: Child = None,
    submit: str = "Compute",
    address: bool = True,
    modules: str | None = None,
    shown: str | None = None,
    kind: str = "",
    **attributes: object,
) -> Html:
    """A form and its precomputed result.

    `view` names a module of `views`, and `label` names the form for a screen reader. `below` follows the row of
    controls. With `address` the fields travel in the page's address, which only one form of a page can do unless each
    has a field `p`. `modules` names files of `docs/assets` whose `mount(element)` is called with the whole.
    `shown` is the query that gives the precomputed result. `kind` is a class for the whole.
    Other `attributes` go to the form.
    """
    button = tag("button", submit, type="submit", class_="primary")
    form = tag(
        "form",
        tag("div", controls, button, class_="fields"),
        below,
        aria_label=label,
        novalidate=True,
        # A browser would refill the fields on a return or a reload, and leave the result as it was built.
        autocomplete="off",
        data_view=view,
        data_address=address,
        **attributes,
    )
    return tag(
        "div",
        form,
        tag("div", role="status", class_="status"),
        tag("div", result, data_result=True, data_state="precomputed", data_query=shown, data_roving=view == "working"),
        class_=f"live {kind}".strip(),
        data_module=modules,
    )
