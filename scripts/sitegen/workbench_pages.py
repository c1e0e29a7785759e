"""The workbench's pages: a year, a span's eclipses, a day's sky and a planet's cycle."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from edition.model import Edition
from sitegen.forms import input_field, live_form, select_field, switches, text_field
from sitegen.page import Page, root_of
from tuibu import SYSTEMS, treatise
from views.api import render
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import Request, query
from views.workbench.eclipses import LONGEST_SPAN
from views.workbench.planet import PLANET
from views.workbench.sky import STEPS


class Question(NamedTuple):
    """A page. It opens on the first of its `examples`, each a caption and the fields that ask it."""

    name: str
    chinese: str
    intro: str
    examples: Mapping[str, Mapping[str, str]]
    steps: Sequence[tuple[int, str]] = ()
    plays: bool = False
    sky: bool = True


QUESTIONS = (
    Question(
        "year",
        "曆日",
        "The almanac of any year, by the rules alone. An underlined figure opens the passage that works it out.",
        {
            "the Shoushi's first year": {"system": "shoushi", "year": "1281"},
            "the Guantian's first year": {"system": "guantian", "year": "1094"},
            "the Revised Daming's first year": {"system": "daming", "year": "1182"},
            "the last year of the Ming": {"system": "shoushi", "year": "1644"},
        },
        sky=False,
    ),
    Question(
        "eclipses",
        "交食",
        "What a system predicted, beside what really happened at its capital.",
        {
            "the Guantian's first years": {"system": "guantian", "years": "1094..1097"},
            "all the Guantian's years": {"system": "guantian", "years": "1094..1102"},
            "1277 by the Revised Daming": {"system": "daming", "years": "1277"},
            "1277 as the Yuan history computes it": {"system": "shoushi", "variant": "yuan", "years": "1277"},
        },
    ),
    Question(
        "sky",
        "七曜",
        "The Sun, Moon and five planets where a system puts them, and where they really were.",
        {
            "mid-autumn of the Shoushi's first year": {"system": "shoushi", "date": "至元十八年八月十五日"},
            "the planets gather in 1186": {"system": "daming", "date": "1186-09-15"},
            "the Guantian's first New Year": {"system": "guantian", "date": "1094-01-19"},
            "the Datong after three centuries": {"system": "shoushi", "date": "1629-06-21"},
        },
        [(step, f"{step:+d} day{'s' * (abs(step) > 1)}".replace("-", "−")) for step in STEPS],
        plays=True,
    ),
    Question(
        "planet",
        "五星",
        "A planet from one conjunction with the Sun to the next, through the phases that the text names.",
        {
            "Mars by the Shoushi": {"system": "shoushi", "planet": "mars", "date": "1283-06-01"},
            "Venus by the Shoushi": {"system": "shoushi", "planet": "venus", "date": "1283-01-01"},
            "Jupiter by the Revised Daming": {"system": "daming", "planet": "jupiter", "date": "1186-09-15"},
            "Mercury by the Guantian": {"system": "guantian", "planet": "mercury", "date": "1094-06-01"},
        },
        [(-1, "Previous cycle"), (1, "Next cycle")],
    ),
)

_TEXT_FIELDS = {
    "year": ("Year", "", 6),
    "years": ("Years", f"(up to {LONGEST_SPAN})", 11),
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
        buttons.insert(len(buttons) // 2, tag("button", "Play", type="button", data_play=True, aria_pressed="false"))
    return tag("div", buttons, class_="bench-steps", role="group", aria_label="Step through time") if buttons else None


def _page(question: Question) -> Page:
    address, view, title = f"workbench/{question.name}/", f"workbench.{question.name}", question.name.capitalize()
    opening = next(iter(question.examples.values()))
    readings = (
        _for_system(name, opening["system"], switches([*treatise(name).emendations.values()])) for name in SYSTEMS
    )
    form = live_form(
        view,
        title,
        _controls(opening),
        render(view, Request([*opening.items()], root_of(address))),
        below=join(_steps(question), tag("div", readings, class_="bench-readings")),
        sky=question.sky,
        modules="workbench",
    )
    examples = (
        join(" · " if at else None, tag("a", caption, href=f"?{query(fields.items())}"))
        for at, (caption, fields) in enumerate(question.examples.items())
    )
    head = join(
        tag("h1", chinese(question.chinese), " ", title),
        tag("p", mixed(question.intro), class_="bench-intro"),
        tag("p", "Try ", examples, class_="bench-aside"),
    )
    return Page(address, title, tag("div", head, form, class_="bench"))


def pages(edition: Edition) -> Iterator[Page]:
    return map(_page, QUESTIONS)
