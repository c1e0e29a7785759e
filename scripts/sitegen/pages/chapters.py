"""The pages of the text: each system's introduction and each chapter."""

from collections.abc import Iterator
from itertools import groupby

from edition.model import Book, Chapter, Edition
from sitegen.output import Page, root_of
from sitegen.parts.bearings import chapter_bearings
from sitegen.parts.case_bar import case_bar
from sitegen.parts.colophon import colophon, imprint
from sitegen.parts.drawn import drawn
from sitegen.parts.examples import bearing_emendations
from sitegen.parts.passages import constants_html, passage_html
from sitegen.parts.prose import prose
from tuibu import treatise
from tuibu.core.messages import Message
from tuibu.core.registry import procedures
from views.markup import Html, chinese, in_either, join, mixed, tag


def _chapter_links(book: Book, root: str, current: Chapter | None = None) -> Html:
    items = (
        tag(
            "li",
            tag(
                "a",
                tag("span", each.number, class_="number"),
                chinese(each.chinese),
                tag("small", each.title),
                href=root + each.path,
                aria_current="page" if each is current else None,
                data_first_stop=each is current,
            ),
        )
        for each in book.chapters
    )
    return tag(
        "nav",
        tag("ol", items),
        class_="chapters",
        data_roving=True,
        aria_label=f"Chapters of the {treatise(book.system).title}",
    )


def _script_errors(edition: Edition, chapter: Chapter, root: str) -> Html | None:
    errors = [
        tag("li", prose(edition, root, f"{edited} for the transmitted {transmitted}. {evidence}", chapter.system))
        for transmitted, edited, evidence in chapter.script
    ]
    return join(tag("h2", "Script errors corrected throughout", id="script"), tag("ul", errors)) if errors else None


def _skip_to_rules(chapter: Chapter) -> Html:
    first = next((each for each in chapter.passages if each.kind != "constant"), chapter.passages[0])
    return tag("a", Message("Skip the introduction and constants"), href=f"#{first.id}", class_="skip")


def _chapter_page(edition: Edition, book: Book, chapter: Chapter) -> Page:
    root, source = root_of(chapter.path), treatise(book.system)
    runnable = [passage.id for passage in chapter.passages if passage.id in procedures(book.system)]
    bearing = (each for passage in runnable for each in bearing_emendations(edition.passages[passage]))
    bar = case_bar(runnable, {"date": str(source.in_force[0]), **chapter.case}, root, bearing) if runnable else None
    examples, blocks = bar.examples if bar else {}, list[Html]()
    for constant, run in groupby(chapter.passages, lambda passage: passage.kind == "constant"):
        if constant:
            blocks.append(constants_html(edition, run, root, examples))
        else:
            blocks += (passage_html(edition, passage, root, examples) for passage in run)
    kicker = tag("a", mixed(f"{source.title} {source.chinese}"), href=f"{root}{book.system}/")
    work = f"{book.compiler}, {book.work_en} {book.work}, juan {chapter.juan}"
    where = join(f" · Chapter {chapter.number} · ", in_either(book.work_en, book.work), f", juan {chapter.juan}")
    opening = tag(
        "div",
        tag("p", kicker, where, class_="kicker"),
        tag("h1", chinese(chapter.chinese), " ", chapter.title),
        prose(edition, root, chapter.intro, book.system),
        class_="intro",
    )
    body = tag(
        "div",
        _skip_to_rules(chapter),
        imprint(chapter.path),
        _chapter_links(book, root, chapter),
        tag(
            "div",
            opening,
            drawn("diagrams", chapter.diagram, book.system) if chapter.diagram else None,
            class_="opening",
        ),
        bar and bar.html,
        blocks,
        colophon(root, chapter.path, work, _script_errors(edition, chapter, root)),
        class_="chapter",
    )
    return Page.of_html(
        f"{chapter.path}index.md",
        f"{chapter.number}. {chapter.title} {chapter.chinese}",
        body,
        lists_chapters=True,
        bearings=str(chapter_bearings(chapter)),
    )


def _book_page(edition: Edition, book: Book) -> Page:
    source = treatise(book.system)
    years = f"In force {source.in_force[0]}–{source.in_force[-1]} · {book.work_en} {book.work}"
    opening = tag(
        "div",
        tag("p", mixed(years), class_="kicker"),
        tag("h1", chinese(source.chinese), f" The {source.title} system"),
        prose(edition, "../", book.intro, book.system),
        class_="intro",
    )
    body = tag("div", opening, _chapter_links(book, "../"), class_="opening book")
    return Page.of_html(f"{book.system}/index.md", f"{source.title} {source.chinese}", body, lists_chapters=True)


def pages(edition: Edition) -> Iterator[Page]:
    for book in edition.books.values():
        yield _book_page(edition, book)
        yield from (_chapter_page(edition, book, chapter) for chapter in book.chapters)
