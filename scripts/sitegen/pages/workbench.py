"""The workbench's pages: a year, a span's eclipses, a day's sky and a planet's cycle."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from edition.model import Edition
from sitegen.output import Page, root_of
from tuibu import SYSTEMS, treatise
from tuibu.core.inputs import PLANET
from tuibu.core.messages import Message
from views.api import render
from views.forms import input_field, live_form, select_field, switches, text_field
from views.markup import Child, Html, join, tag
from views.request import Request
from views.workbench.eclipses import LONGEST_SPAN
from views.workbench.sky import STEPS


class Question(NamedTuple):
    """A page of `docs/workbench`, with the fields that it opens on."""

    name: str
    opening: Mapping[str, str]
    steps: Sequence[tuple[int, str]] = ()
    plays: bool = False


QUESTIONS = (
    Question("year", {"system": "shoushi", "year": "1281"}),
    Question("eclipses", {"system": "guantian", "years": "1094..1097"}),
    Question(
        "sky",
        {"system": "shoushi", "date": "至元十八年八月十五日"},
        [(step, f"{step:+d} day{'s' * (abs(step) > 1)}".replace("-", "−")) for step in STEPS],
        plays=True,
    ),
    Question(
        "planet",
        {"system": "shoushi", "planet": "mars", "date": "1283-06-01"},
        [(-1, "Previous cycle"), (1, "Next cycle")],
    ),
)

_TEXT_FIELDS = {
    "year": ("Year", "(or a reign year)", 12),
    "years": ("Years", f"(up to {LONGEST_SPAN})", 16),
    "date": ("Date", "(Chinese, or Julian to 1582)", 22),
}


def _for_system(name: str, chosen: str, controls: Child) -> Html:
    """Controls that only one system has. `workbench.js` shows those of the chosen one."""
    return tag("fieldset", controls, data_system=name, hidden=name != chosen, disabled=name != chosen)


def _variant_field(name: str, chosen: str) -> Html:
    options = [(each.key, f"{each.key}: {each.summary}") for each in treatise(name).variants]
    return select_field("variant", "Variant", [("", "the one in force"), *options], chosen)


def _controls(fields: Mapping[str, str]) -> Iterator[Html]:
    systems = ((name, f"{treatise(name).title} {treatise(name).chinese}") for name in SYSTEMS)
    yield select_field("system", "System", systems, fields["system"])
    for name in SYSTEMS:
        if treatise(name).variants:
            yield _for_system(name, fields["system"], _variant_field(name, fields.get("variant", "")))
    if "planet" in fields:
        yield input_field("planet", PLANET, fields["planet"])
    for name, (label, hint, size) in _TEXT_FIELDS.items():
        if name in fields:
            yield text_field(name, label, fields[name], hint, size)


def _steps(question: Question) -> Html | None:
    buttons = [tag("button", label, type="button", data_step=step) for step, label in question.steps]
    if question.plays:
        buttons.insert(len(buttons) // 2, tag("button", Message("Play"), type="button", data_play=True))
    return tag("div", buttons, class_="bench-steps", role="group", aria_label="Step through time") if buttons else None


def _page(question: Question) -> Page:
    address, view, title = f"workbench/{question.name}/", f"workbench.{question.name}", question.name.capitalize()
    opening = question.opening
    readings = (
        _for_system(name, opening["system"], switches([*treatise(name).emendations.values()])) for name in SYSTEMS
    )
    form = live_form(
        view,
        title,
        _controls(opening),
        render(view, Request([*opening.items()], root_of(address))),
        below=join(_steps(question), tag("div", readings, class_="bench-readings")),
        modules="workbench workbench-tabs" + " workbench-play" * question.plays,
        kind="bench-plays" * question.plays,
    )
    return Page.from_docs(f"workbench/{question.name}.md", form=form)


def pages(edition: Edition) -> Iterator[Page]:
    return map(_page, QUESTIONS)
