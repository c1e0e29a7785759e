"""The first lesson: an essay from `docs/lesson.md`, with a live example beside each of its steps."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from edition.model import Edition
from sitegen.output import Page
from sitegen.parts import forms
from sitegen.parts.prose import prose
from sitegen.paths import DOCS
from tuibu import Run, treatise
from tuibu.running import find_procedure, run_with
from views.markup import Html, tag
from views.request import Request
from views.working import working_html

YEAR = 1281
_FILE, _ROOT = "lesson.md", "../"
# A line such as `example: shoushi.3.22 lunation=2 phase=0`.
_EXAMPLE = re.compile(r"^example: (\S+)(.*)$", re.MULTILINE)


class Section(NamedTuple):
    markdown: str
    working: Run | None


def sections() -> Iterator[Section]:
    """The essay, cut at its headings."""
    for markdown in re.split(r"\n(?=## )", (DOCS / _FILE).read_text(encoding="utf-8")):
        working = None
        if example := _EXAMPLE.search(markdown):
            inputs = {"year": YEAR, **dict(pair.split("=") for pair in example[2].split())}
            working = run_with(find_procedure(example[1]), treatise("shoushi").system(), inputs)
        yield Section(_EXAMPLE.sub("", markdown), working)


def _example(edition: Edition, working: Run) -> Html:
    variants = [(each.key, each.key) for each in treatise("shoushi").variants]
    controls = (
        tag("input", type="hidden", name="p", value=working.id),
        (forms.input_field(name, field, working.inputs[name]) for name, field, _ in find_procedure(working.id).inputs),
        forms.select_field("variant", "Variant", variants, str(working.system.variant)),
    )
    live = forms.live_form("working", f"Example for {working.id}", controls, working_html(Request((), _ROOT), working))
    label = tag("p", edition.passages[working.id].title, class_="label")
    return tag("div", label, live, class_="example", id=working.id)


def pages(edition: Edition) -> Iterator[Page]:
    parts = (
        tag("section", tag("div", prose(edition, _ROOT, markdown)), _example(edition, working) if working else None)
        for markdown, working in sections()
    )
    yield Page.of_html(_FILE, "First lesson", tag("div", parts, class_="lesson"))
