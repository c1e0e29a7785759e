"""How a passage stands to others: what it draws on, what uses it, and its counterparts in the other systems."""

from collections.abc import Iterator
from functools import cache

from edition.model import Edition, Passage
from sitegen.pages.source.uses import uses_of
from sitegen.parts.examples import example_runs
from tuibu import treatise
from tuibu.core.index import index
from tuibu.core.messages import Message
from tuibu.core.registry import passage_order, procedures
from views.markup import Html, in_either, tag
from views.request import Request


@cache
def _sources(system: str) -> dict[str, list[str]]:
    """For each procedure, the passages whose results or constants its code takes."""
    found, constants = {}, index(system)
    for passage, procedure in procedures(system).items():
        uses, runs = uses_of(procedure), example_runs(passage)
        sources = {each.id for each in uses.procedures}
        sources |= {link.passage for run in runs for step in run.steps if (link := run.source_of(step))}
        sources |= {constants[path].passage for each in uses.constants for path in each.paths if path in constants}
        found[passage] = sorted(sources - {passage}, key=passage_order)
    return found


def draws_on(passage: Passage) -> list[str]:
    return _sources(passage.system).get(passage.id, [])


def used_by(passage: Passage) -> list[str]:
    return [user for user, sources in _sources(passage.system).items() if passage.id in sources]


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
