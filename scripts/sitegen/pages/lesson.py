"""The first lesson: an essay from `docs/lesson.md`, with a live example beside each of its steps."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from edition.model import Edition
from sitegen.output import Page
from sitegen.parts.case_bar import case_bar
from sitegen.parts.examples import live_example
from sitegen.parts.prose import prose
from sitegen.paths import DOCS
from tuibu import Run, treatise
from tuibu.core.steps import Link
from tuibu.running import find_procedure, run_with
from views.case import Example
from views.markup import Html, tag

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
    live = live_example(working.id, _ROOT, Example(Link(working.id, working.inputs), working))
    label = tag("p", edition.passages[working.id].title, class_="label")
    return tag("div", label, live, class_="example", id=working.id)


def pages(edition: Edition) -> Iterator[Page]:
    found = [*sections()]
    bar = case_bar([each.working.id for each in found if each.working], {"date": str(YEAR), "variant": "xing"}, _ROOT)
    opening, *steps = (
        tag("section", tag("div", prose(edition, _ROOT, markdown)), _example(edition, working) if working else None)
        for markdown, working in found
    )
    yield Page.of_html(_FILE, "First lesson", tag("div", opening, bar.html, steps, class_="lesson"))
