"""How a passage stands to others: what it draws on, what uses it, and its counterparts in the other systems."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from edition.model import Edition, Passage
from edition.workings import run_preset
from sitegen.cache import cached, code_digest, digest
from sitegen.parts.examples import example_runs
from sitegen.paths import CALC
from tuibu import Run, treatise
from tuibu.core.messages import Message
from tuibu.core.registry import passage_order, procedures
from tuibu.tracing.formula import Shown
from views.markup import Html, in_either, tag
from views.request import Request


def _named_in(worked: Run) -> Iterator[str]:
    """The passages from which a working brings a value, or whose constants and tables its arithmetic names."""
    yield from (source.passage for step in worked.steps if (source := worked.source_of(step)))
    lines = worked.lines()
    for line in filter(None, (*lines.steps, *lines.remarks)):
        labels = (each.figure.label for each in line.tokens if isinstance(each, Shown))
        yield from (label.passage for label in labels if label and label.passage)


def _drawn_on(passage: Passage) -> list[str]:
    """Read from the workings of the example, its other choices and its presets, so that a reader can check it."""
    runs = (*example_runs(passage.id), *(run_preset(passage, preset) for preset in passage.presets))
    return sorted({each for run in runs for each in _named_in(run)} - {passage.id}, key=passage_order)


@cache
def _sources(edition: Edition, system: str) -> dict[str, list[str]]:
    """Kept from one build to the next, since tracing every example takes some seconds."""
    passages = [edition.passages[each] for each in procedures(system)]
    code = (CALC / "tuibu" / name for name in ("core", "shared", "tracing", "running.py", system))
    key = digest(
        code_digest(*code, Path(__file__), Path(__file__).with_name("examples.py")),
        repr([each.presets for each in passages]),
    )
    file = cached(f"sources-{key}.json", lambda: json.dumps({each.id: _drawn_on(each) for each in passages}).encode())
    return dict(json.loads(file.read_bytes()))


def draws_on(edition: Edition, passage: Passage) -> list[str]:
    return _sources(edition, passage.system).get(passage.id, [])


def used_by(edition: Edition, passage: Passage) -> list[str]:
    return [user for user, sources in _sources(edition, passage.system).items() if passage.id in sources]


def counterparts(edition: Edition, passage: Passage) -> dict[str, list[str]]:
    rows = [problem for problem in edition.concordance if passage.id in problem.passages[passage.system]]
    others = (system for system in edition.books if system != passage.system)
    found = {system: [*dict.fromkeys(each for row in rows for each in row.passages[system])] for system in others}
    return {system: passages for system, passages in found.items() if passages}


def counterparts_html(edition: Edition, passage: Passage, root: str, most_in_view: int) -> Html | None:
    others = counterparts(edition, passage)

    def links(system: str) -> Iterator[Html]:
        yield tag("span", Message("In the {system}:", system=treatise(system).title))
        for each in map(edition.passages.__getitem__, others[system]):
            yield tag(
                "a", in_either(each.title, each.heading), href=Request((), root).passage_url(each.id), title=each.id
            )

    count = sum(map(len, others.values()))
    listing = tag("div", (tag("p", links(system)) for system in others), class_="counterparts")
    if count > most_in_view:
        return tag("details", tag("summary", Message("In the other systems ({count})", count=count)), listing)
    return listing if count else None
