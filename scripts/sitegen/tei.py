"""Each system as TEI P5: the text with its apparatus inline, and the translations aligned to it by id."""

from collections.abc import Iterator
from itertools import groupby

from edition.export import plain_prose
from edition.markup import CELL_BREAK, LINE_BREAK, Piece, split
from edition.model import Book, Chapter, Edition, Passage
from edition.tables import table_of
from sitegen.page import Asset
from tuibu import __version__, treatise
from tuibu.core.registry import tables
from views.markup import Child, Html, join, tag

_CERTAINTY = {"certain": "high", "likely": "medium", "conjecture": "low", "open": "unknown"}


def _xml(name: str, *children: Child, id: str | None = None, lang: str | None = None, **attributes: object) -> Html:
    return tag(name, *children, **{"xml:id": id, "xml:lang": lang}, **attributes)


def _piece(edition: Edition, passage: Passage, piece: Piece) -> Child:
    def lines(text: str) -> Child:
        return (join(Html("<lb/>") if at else None, line) for at, line in enumerate(text.split(LINE_BREAK)))

    if piece.supplied:
        return _xml("supplied", piece.edited, resp="#edition")
    if piece.is_script_error:
        readings = _xml("lem", piece.edited, resp="#edition"), _xml("rdg", piece.transmitted, wit="#base")
        return _xml("app", readings, type="script")
    if piece.key is None:
        return piece.edited
    reading, kept = passage.apparatus[piece.key], piece.transmitted == piece.edited
    source = {"wit": "#base"} if kept else {"resp": "#edition"}
    lemma = tag("lem", lines(piece.edited), cert=_CERTAINTY[reading.certainty], **source)
    other = tag("rdg", reading.other) if reading.other else None
    note = _xml("note", plain_prose(edition, reading.evidence), lang="en", type=reading.certainty)
    variant = other if kept else tag("rdg", lines(piece.transmitted), wit="#base")
    return _xml("app", lemma, variant, note, type=reading.kind, n=piece.key)


def _run(edition: Edition, passage: Passage, pieces: list[Piece]) -> Iterator[Child]:
    for (heading, commentary), alike in groupby(pieces, lambda piece: (piece.heading, piece.commentary)):
        content = [_piece(edition, passage, piece) for piece in alike]
        marked = tag("note", content, type="commentary", place="inline") if commentary else content
        yield tag("seg", marked, type="heading") if heading else marked


def _original(edition: Edition, passage: Passage) -> Iterator[Html]:
    lines = [split(line, CELL_BREAK) for line in split(passage.pieces, LINE_BREAK) if line]
    for tabular, group in groupby(lines, lambda cells: len(cells) > 1):
        if tabular:
            yield tag("table", (tag("row", (tag("cell", _run(edition, passage, c)) for c in cells)) for cells in group))
        else:
            yield from (tag("p", _run(edition, passage, cells[0])) for cells in group)


def _figures(passage: Passage) -> Html | None:
    if passage.id not in tables(passage.system):
        return None
    table = table_of(passage)
    head = tag("row", (tag("cell", f"{column.term} {column.unit}".strip()) for column in table.columns), role="label")
    rows = (tag("row", (tag("cell", None if cell is None else str(cell)) for cell in row)) for row in table.rows)
    return _xml("div", tag("table", head, rows), type="figures", resp="#edition")


def _passage(edition: Edition, passage: Passage) -> Html:
    def layer(kind: str, lang: str, markdown: str) -> Html | None:
        paragraphs = (tag("p", each.strip()) for each in plain_prose(edition, markdown).split("\n\n"))
        link = {"corresp": f"#{passage.id}.text", "resp": "#edition"}
        return (
            _xml("div", paragraphs, id=f"{passage.id}.{kind}.{lang}", lang=lang, type=kind, **link)
            if markdown
            else None
        )

    supplied = tag("p", _xml("supplied", passage.heading, reason="lost", resp="#edition"))
    text = supplied if passage.kind == "supplement" else _original(edition, passage)
    return _xml(
        "div",
        _xml("head", passage.title, lang="en"),
        _xml("div", text, id=f"{passage.id}.text", lang="zh-Hant", type="edition"),
        layer("translation", "en", passage.en),
        layer("translation", "zh-Hans", passage.zh),
        layer("commentary", "en", passage.note),
        layer("provenance", "en", passage.provenance),
        _figures(passage),
        id=passage.id,
        type=passage.kind,
    )


def _chapter(edition: Edition, chapter: Chapter) -> Html:
    heads = _xml("head", chapter.chinese, lang="zh-Hant"), _xml("head", chapter.title, lang="en")
    passages = (join("\n", _passage(edition, passage)) for passage in chapter.passages)
    return _xml("div", heads, passages, id=chapter.id, type="chapter", n=chapter.number)


def _header(book: Book) -> Html:
    source = treatise(book.system)
    juan = ", ".join(dict.fromkeys(passage.juan for passage in book.passages if passage.kind != "supplement"))
    credit = tag("resp", "Collation, translations and notes, model-made from transcriptions"), tag("name", "Tuibu")
    title = tag("title", f"The {source.title} system {source.chinese}"), _xml("respStmt", credit, id="edition")
    licence = tag("licence", "The source text is in the public domain. The rest is under the MIT licence.")
    witness = _xml("witness", f"{book.compiler}, {book.work_en} {book.work}, juan {juan}", id="base")
    description = tag(
        "fileDesc",
        tag("titleStmt", title),
        tag("editionStmt", tag("edition", f"Version {__version__}", n=__version__)),
        tag("publicationStmt", tag("publisher", "Tuibu 推步"), tag("availability", licence)),
        tag("sourceDesc", tag("listWit", witness)),
    )
    encoding = tag("variantEncoding", method="parallel-segmentation", location="internal")
    return tag("teiHeader", description, tag("encodingDesc", encoding))


def assets(edition: Edition) -> Iterator[Asset]:
    for book in edition.books.values():
        text = tag("text", tag("body", (join("\n", _chapter(edition, chapter)) for chapter in book.chapters)))
        document = _xml("TEI", _header(book), text, lang="en", xmlns="http://www.tei-c.org/ns/1.0")
        yield Asset(f"downloads/{book.system}.tei.xml", f'<?xml version="1.0" encoding="UTF-8"?>\n{document}\n')
