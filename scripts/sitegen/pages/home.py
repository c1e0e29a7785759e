"""The home page: where to begin, a picture, one passage that runs, and a card for each system."""

from collections.abc import Iterator

from edition.model import Book, Edition
from sitegen.output import Page
from sitegen.parts.examples import own_example
from sitegen.parts.home_picture import home_picture
from sitegen.parts.passages import passage_html
from tuibu.systems import descriptor
from views.markup import chinese

_PASSAGE = "guantian.1.18"


def _card(book: Book) -> str:
    facts = descriptor(book.system)
    return (
        f"<div markdown>\n## [{chinese(facts.chinese)} {facts.title}]({book.system}/index.md)\n{book.summary}\n</div>"
    )


def pages(edition: Edition) -> Iterator[Page]:
    shown = edition.passages[_PASSAGE]
    passage = passage_html(edition, shown, "", own_example(shown), setting="home")
    yield Page.from_docs(
        "index.md", picture=home_picture(""), passage=passage, systems="\n\n".join(map(_card, edition.books.values()))
    )
