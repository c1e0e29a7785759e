"""The records of the pages, read from their finished HTML: a new page is found without being listed anywhere."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import urljoin

from lxml.etree import iterwalk
from lxml.html import HtmlElement, fragment_fromstring

from edition.model import Edition
from sitegen.pages.search.folios import folios_of
from sitegen.pages.search.of_edition import syllables
from sitegen.pages.search.record import Record
from tuibu.core.messages import Message
from tuibu.systems import descriptor

# Controls, drawings, the result for one case, and passages, which have records of their own.
_NOT_PROSE = (
    ".//nav | .//form | .//button | .//noscript | .//script | .//style | .//svg | .//math"
    " | .//*[@data-result or @data-passage] | .//table[.//@data-passage]/thead"
)
# Lists of what has its own records: terms, the passages' apparatus, and functions.
_LISTS = {"glossary/": ".//li[.//dfn]", "apparatus/": ".//li[@data-certainty]", "source/": ".//table"}
_HEADINGS = frozenset(("h1", "h2", "h3", "h4", "h5"))
_WITHIN_WORDS = frozenset(("a", "b", "code", "em", "i", "span", "strong", "sub", "sup"))
_CHINESE_AT_AN_END = re.compile("^[\u3400-\u9fff]+ | [\u3400-\u9fff]+$")


class BuiltPage(NamedTuple):
    url: str
    title: str
    """As the navigation has it."""
    part: str
    """The part of the navigation that holds it, if any."""
    html: str


@dataclass
class _Section:
    title: str = ""
    anchor: str = ""
    words: list[str] = field(default_factory=list)
    folios: list[str] = field(default_factory=list)

    def record(self, url: str) -> Record:
        chinese = _CHINESE_AT_AN_END.search(self.title)
        heading = chinese[0].strip() if chinese else ""
        # The manual anchors a function by its dotted name.
        is_code = self.anchor.startswith("tuibu.")
        return Record(
            "code" if is_code else "section",
            f"{url}#{self.anchor}" if self.anchor else url,
            self.anchor if is_code else self.title.replace(heading, "", 1).strip(),
            heading,
            en=_spaced("".join(self.words)),
            sound=syllables(heading),
            cites=tuple(dict.fromkeys(self.folios)),
        )


def _spaced(text: str) -> str:
    return " ".join(text.split())


def _prose_of(page: BuiltPage) -> HtmlElement:
    body = fragment_fromstring(page.html, create_parent=True)
    for unwanted in body.xpath(" | ".join(filter(None, (_NOT_PROSE, _LISTS.get(page.url))))):
        unwanted.drop_tree()
    return body


def _sections(body: HtmlElement) -> list[_Section]:
    """The first is the page's opening, from its title on. Each later heading begins another."""
    sections, walk = [_Section()], iterwalk(body, events=("start", "end", "comment"))
    for event, node in walk:
        gap = "" if node.tag in _WITHIN_WORDS else " "
        if event != "start":
            sections[-1].words += [gap, node.tail or ""]
        elif node.tag in _HEADINGS:
            walk.skip_subtree()
            title = _spaced(node.text_content())
            if node.tag == "h1":
                sections = [_Section(title)]
            else:
                sections.append(_Section(title, node.get("id") or node.getparent().get("id", "")))
        else:
            sections[-1].words += [gap, node.text or ""]
            sections[-1].folios += folios_of(node)
    return sections


def _link_words(bodies: dict[str, HtmlElement]) -> dict[str, dict[str, None]]:
    words = defaultdict[str, dict[str, None]](dict)
    for url, body in bodies.items():
        for link in body.iterfind(".//a[@href]"):
            words[urljoin(f"/{url}", link.get("href"))[1:]][_spaced(link.text_content())] = None
    return words


def _system_names(edition: Edition, system: str) -> tuple[str, ...]:
    facts, book = descriptor(system), edition.books[system]
    variants = (name for names in facts.variant_names.values() for name in names if len(name) > 1)
    names = (system, facts.title, facts.chinese, *facts.other_names, *facts.successors, *variants)
    sounds = (syllables(name) for name in names if not name.isascii())
    return tuple(dict.fromkeys((*names, *sounds, book.work, book.work_en)))


def _opening_record(edition: Edition, page: BuiltPage, opening: Record) -> Record:
    if (system := page.url.removesuffix("/")) in edition.books:
        return opening._replace(kind="system", id=system, place=Message("System"), names=_system_names(edition, system))
    if chapter := next((each for each in edition.chapters if each.path == page.url), None):
        place = f"{descriptor(chapter.system).title} {chapter.number}"
        return opening._replace(kind="chapter", id=chapter.id, place=place)
    names = (page.title,) if page.title != opening.title else ()
    return opening._replace(kind="page", title=opening.title or page.title, place=page.part or page.title, names=names)


def _code_records(page: BuiltPage) -> Iterator[Record]:
    """A module's listing gives its name and those of its public functions and classes, and none of its text."""
    yield Record("code", page.url, page.title, place=Message("Source"))
    for name in fragment_fromstring(page.html, create_parent=True).xpath(".//pre/@id"):
        if not name.startswith("_"):
            yield Record("code", f"{page.url}#{name}", f"{page.title}.{name}", place=Message("Source"))


def page_records(edition: Edition, built: Iterable[BuiltPage]) -> Iterator[Record]:
    unsearched = {"search/", *(f"p/{passage}/" for passage in edition.passages)}
    pages = [page for page in built if page.url not in unsearched]
    listings = [page for page in pages if page.url.startswith("source/tuibu")]
    bodies = {page.url: _prose_of(page) for page in pages if page not in listings}
    link_words = _link_words(bodies)
    for page in (page for page in pages if page.url in bodies):
        opening, *later = (section.record(page.url) for section in _sections(bodies[page.url]))
        opening = _opening_record(edition, page, opening)
        linked_as = " · ".join(filter(None, (page.part, *link_words[page.url])))
        yield opening._replace(linked_as=linked_as) if opening.kind == "page" else opening
        place = opening.place if opening.id else ": ".join(filter(None, (page.part, page.title)))
        # A letter of the glossary is a heading, but no section.
        yield from (each._replace(place=place) for each in later if len(each.title) > 1)
    yield from (record for page in listings for record in _code_records(page))
