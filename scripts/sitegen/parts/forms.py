"""Live forms. `docs/assets/live.js` sends a form's fields to its view and shows what comes back."""

from collections.abc import Iterable, Sequence

from tuibu.core.glossary import english
from tuibu.core.inputs import Choice, Field, Whole
from tuibu.core.system import Emendation
from views.markup import Child, Html, mixed, tag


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
    return text_field(name, field.label, field.write(value), field.hint, 5 if isinstance(field, Whole) else 10)


def switch(emendation: Emendation) -> Html:
    """A box that undoes an adopted emendation, or applies one that is not adopted."""
    name, verb = ("off", "Undo") if emendation.adopted else ("on", "Apply")
    box = tag("input", type="checkbox", name=name, value=emendation.key)
    caption = tag("span", tag("b", verb), " ", mixed(emendation.summary), " ", tag("i", f"({emendation.certainty})"))
    return tag("label", box, caption, class_="switch")


def switches(emendations: Sequence[Emendation], **attributes: object) -> Html | None:
    summary = tag("summary", f"Emendations ({len(emendations)})")
    return tag("details", summary, map(switch, emendations), class_="switches", **attributes) if emendations else None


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
) -> Html:
    """A form and its precomputed result.

    `view` names a module of `views`, and `label` names the form for a screen reader. `below` follows the row of
    controls. With `address` the fields travel in the page's address, which only one form of a page can do unless each
    has a field `p`. `modules` names files of `docs/assets` whose `mount(element)` is called with the whole.
    """
    button = tag("button", submit, type="submit", class_="primary")
    form = tag(
        "form",
        tag("div", controls, button, class_="fields"),
        below,
        aria_label=label,
        novalidate=True,
        data_view=view,
        data_address=address,
    )
    return tag(
        "div",
        form,
        tag("div", role="status", class_="status"),
        tag("div", result, data_result=True, data_state="precomputed"),
        class_="live",
        data_module=modules,
    )
