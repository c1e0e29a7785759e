"""The permanent address of each passage, `/p/<id>/`: a light page that is complete without JavaScript."""

from collections.abc import Iterator, Sequence
from html import escape
from textwrap import shorten

from edition.model import Chapter, Edition, Passage
from edition.prose import plain_prose
from sitegen.output import Page, root_of
from sitegen.parts import relations
from sitegen.parts.bearings import passage_bearings
from sitegen.parts.colophon import colophon
from sitegen.parts.examples import own_example
from sitegen.parts.passages import passage_html
from tuibu.core.messages import Message
from tuibu.systems import descriptor
from views.markup import Html, in_either, join, tag
from views.request import passage_path

_LONGEST_DESCRIPTION = 200
_MOST_IN_VIEW = 12


def _link(passage: Passage, root: str, **attributes: object) -> Html:
    words = tag("span", passage.number, class_="number"), " ", in_either(passage.title, passage.heading)
    return tag("a", words, href=root + passage_path(passage.id), **attributes)


def _related(edition: Edition, heading: str, passages: Sequence[str], root: str, kind: str = "") -> Html | None:
    items = [tag("li", _link(edition.passages[each], root)) for each in passages]
    rest = items[_MOST_IN_VIEW:] if items[_MOST_IN_VIEW + 2 :] else []
    more = tag("details", tag("summary", Message("{count} more", count=len(rest))), tag("ul", rest))
    listed = tag("h2", heading), tag("ul", items[: len(items) - len(rest)]), more if rest else None
    return tag("section", listed, class_=kind or None, data_roving=True) if items else None


def _relations(edition: Edition, passage: Passage, root: str) -> Html:
    elsewhere = (
        _related(edition, Message("In the {system}", system=descriptor(system).title), passages, root, "counterparts")
        for system, passages in relations.counterparts(edition, passage).items()
    )
    return tag(
        "div",
        _related(edition, Message("Draws on"), relations.draws_on(edition, passage), root),
        _related(edition, Message("Used by"), relations.used_by(edition, passage), root),
        elsewhere,
        class_="relations",
    )


def _neighbours(edition: Edition, chapter: Chapter, passage: Passage, root: str) -> Html:
    book = [*edition.books[passage.system].passages]
    at = [each.id for each in book].index(passage.id)

    def side(label: Message, passages: Sequence[Passage], relation: str) -> Html:
        return tag("p", (join(tag("small", label), _link(each, root, rel=relation)) for each in passages))

    place = tag("a", Message("Read it in its chapter"), href=f"{root}{chapter.path}#{passage.id}", data_in_chapter=True)
    return tag(
        "nav",
        side(Message("Before"), book[:at][-1:], "prev"),
        tag("p", place),
        side(Message("After"), book[at + 1 :][:1], "next"),
        class_="neighbours",
        aria_label=Message("Neighbouring passages"),
    )


def _page(edition: Edition, chapter: Chapter, passage: Passage) -> Page:
    path = passage_path(passage.id)
    root = root_of(path)
    body = tag(
        "div",
        passage_html(edition, passage, root, own_example(passage), setting="alone"),
        _neighbours(edition, chapter, passage, root),
        _relations(edition, passage, root),
        colophon(root, path, edition.source_of(passage)),
        class_="passage-page",
        data_module="passage-page",
    )
    return Page.of_html(
        f"{path}index.md",
        f"{descriptor(passage.system).title} {passage.number}: {passage.title} {passage.heading}",
        body,
        # The theme puts it in an attribute as it stands.
        description=escape(shorten(plain_prose(edition, passage.en), _LONGEST_DESCRIPTION, placeholder=" …")),
        bearings=str(passage_bearings(chapter, passage, root)),
        is_passage=True,
    )


def pages(edition: Edition) -> Iterator[Page]:
    return (_page(edition, chapter, passage) for chapter in edition.chapters for passage in chapter.passages)
