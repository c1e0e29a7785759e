"""The glossary: its page, and the file from which a term's card is filled."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from edition.model import Edition
from edition.tables import table_of
from sitegen.output import Asset, Page
from sitegen.parts.examples import example
from sitegen.parts.pinyin import pinyin, toneless
from sitegen.parts.terms import standard, terms_in
from tuibu.core.glossary import Entry, glossary
from tuibu.core.registry import procedures, tables
from views.markup import Html, chinese, join, mixed, tag
from views.request import Request

_LINKS_IN_VIEW, _MOST_LINKS = 8, 40


def passages_by_term(edition: Edition) -> dict[str, list[str]]:
    """The passages whose text, steps or table use each term."""
    users = defaultdict(list)
    phrases = [term for term in glossary() if len(term) > 1]
    for passage in edition.passages.values():
        text = standard(passage.edited)
        terms = {term for term in phrases if term in text} | {term for _, _, term in terms_in(text)}
        if passage.id in procedures(passage.system):
            working = example(passage.id)
            terms |= {word for step in working.steps for word in (step.term, step.written.text.split()[0])}
        if passage.id in tables(passage.system):
            table = table_of(passage)
            terms |= {column.term for column in table.columns}
            terms |= {cell for row in table.rows for cell in row if isinstance(cell, str)}
        for term in terms:
            users[term].append(passage.id)
    for term in glossary().keys() - users.keys():
        users[term] = [passage.id for passage in edition.passages.values() if term in standard(passage.edited)]
    return users


def _uses(term: str, passages: list[str]) -> Html | None:
    links = [join(tag("a", each, href=Request((), "../").passage_url(each)), " ") for each in passages[:_MOST_LINKS]]
    if passages[_MOST_LINKS:]:
        links.append(tag("a", "and more", href=f"../search/?q={term}"))
    listing = tag("p", links, class_="counterparts")
    if passages[_LINKS_IN_VIEW:]:
        return tag("details", tag("summary", f"{len(passages)} passages"), listing)
    return listing if passages else None


def _item(entry: Entry, passages: list[str]) -> Html:
    return tag(
        "li",
        tag(
            "div", tag("dfn", chinese(entry.term)), " ", tag("span", pinyin(entry.term), lang="zh-Latn"), class_="place"
        ),
        tag("div", tag("p", tag("b", entry.english), ". ", mixed(entry.meaning)), _uses(entry.term, passages)),
        id=entry.term,
    )


def pages(edition: Edition) -> Iterator[Page]:
    users = passages_by_term(edition)
    ordered = sorted(glossary().values(), key=lambda entry: [*map(toneless, entry.term), entry.term])
    letters = {letter: list(entries) for letter, entries in groupby(ordered, lambda entry: toneless(entry.term[0])[:1])}
    index = tag(
        "nav",
        (tag("a", each.upper(), href=f"#{each}") for each in letters),
        class_="siblings",
        aria_label="Letters",
        data_roving=True,
    )
    sections = (
        join(
            tag("h2", letter.upper(), id=letter),
            tag("ul", (_item(e, users[e.term]) for e in entries), class_="register", data_roving=True),
        )
        for letter, entries in letters.items()
    )
    yield Page.from_docs("glossary.md", entries=tag("div", index, sections))


def assets(edition: Edition) -> Iterator[Asset]:
    entries = {term: [pinyin(term), entry.english, entry.meaning] for term, entry in glossary().items()}
    yield Asset("glossary.json", json.dumps(entries, ensure_ascii=False, separators=(",", ":")))
