"""Each system as TEI P5: the text with its apparatus inline, and the translations aligned to it by id."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import TypeAlias
from xml.etree.ElementTree import Element, tostring

from edition.markup import CELL_BREAK, LINE_BREAK, Piece, split
from edition.model import Book, Chapter, Edition, Passage, Reading
from edition.prose import plain_prose, plain_segments
from edition.tables import table_of
from tuibu import __version__
from tuibu.core.registry import tables
from tuibu.systems import descriptor

Child: TypeAlias = "str | Element | Iterable[Child] | None"

_CERTAINTY = {"certain": "high", "likely": "medium", "conjecture": "low", "open": "unknown"}
_XML = "{http://www.w3.org/XML/1998/namespace}"


def _append(parent: Element, child: Child) -> None:
    if isinstance(child, Element):
        parent.append(child)
    elif isinstance(child, str) and len(parent):
        parent[-1].tail = (parent[-1].tail or "") + child
    elif isinstance(child, str):
        parent.text = (parent.text or "") + child
    elif child is not None:
        for each in child:
            _append(parent, each)


def _element(name: str, *children: Child, **attributes: str) -> Element:
    """`id` and `lang` are XML's own."""
    element = Element(name, {_XML * (key in ("id", "lang")) + key: value for key, value in attributes.items()})
    _append(element, children)
    return element


def _lines(text: str) -> Child:
    return ((_element("lb") if at else None, line) for at, line in enumerate(text.split(LINE_BREAK)))


def _evidence(edition: Edition, reading: Reading) -> Element:
    return _element("note", plain_prose(edition, reading.evidence), lang="en", type=reading.certainty)


def _piece(edition: Edition, passage: Passage, piece: Piece) -> Child:
    if piece.supplied:
        return _element("supplied", piece.edited, resp="#edition")
    if piece.standardised:
        return _element("choice", _element("orig", piece.transmitted), _element("reg", piece.edited))
    if piece.is_script_error:
        readings = _element("lem", piece.edited, resp="#edition"), _element("rdg", piece.transmitted, wit="#base")
        return _element("app", readings, type="script")
    if piece.key is None:
        return piece.edited
    reading, kept = passage.apparatus[piece.key], piece.transmitted == piece.edited
    witness = "#base" if piece in passage.pieces else "#tables"
    source = {"wit": witness} if kept else {"resp": "#edition"}
    adopted = (
        _element("gap", reason="lost", quantity=str(piece.lost), unit="chars") if piece.lost else _lines(piece.edited)
    )
    lemma = _element("lem", adopted, cert=_CERTAINTY[reading.certainty], **source)
    other = _element("rdg", reading.other) if reading.other else None
    variant = other if kept else _element("rdg", _lines(piece.transmitted), wit=witness)
    rivals = {key: passage.apparatus[key] for key in passage.keys_at(piece)[1:]}
    proposed = ((_element("rdg", each.other, n=key), _evidence(edition, each)) for key, each in rivals.items())
    return _element("app", lemma, variant, _evidence(edition, reading), proposed, type=reading.kind, n=piece.key)


class _Segments:
    """The ids of a passage's segments. One that runs into or out of a commentary is in parts, chained by `prev`."""

    def __init__(self, passage: Passage) -> None:
        self.passage, self.parts = passage, defaultdict[int, list[str]](list)

    def original(self, number: int | None, content: Child) -> Child:
        if number is None or not self.passage.segments:
            return content
        parts = self.parts[number]
        earlier = {"prev": f"#{parts[-1]}"} if parts else {}
        parts.append(f"{self.passage.id}.s{number + 1}" + (f".{len(parts) + 1}" if parts else ""))
        return _element("seg", content, id=parts[-1], **earlier)

    def translation(self, texts: Sequence[str]) -> Iterator[Element]:
        paragraph: list[Element] = []
        for number, text in enumerate(texts):
            originals = " ".join(f"#{each}" for each in self.parts[number])
            paragraph.append(_element("seg", text.rstrip("\n"), corresp=originals))
            if text.endswith("\n") or number == len(texts) - 1:
                yield _element("p", paragraph)
                paragraph = []


def _run(edition: Edition, passage: Passage, pieces: list[Piece], segments: _Segments) -> Iterator[Child]:
    for (heading, commentary), alike in groupby(pieces, lambda piece: (piece.heading, piece.commentary)):
        content = [
            segments.original(number, [_piece(edition, passage, piece) for piece in run])
            for number, run in groupby(alike, lambda piece: piece.segment)
        ]
        marked: Child = _element("note", content, type="commentary", place="inline") if commentary else content
        yield _element("seg", marked, type="heading") if heading else marked


def _row(cells: Iterable[Child], **attributes: str) -> Element:
    return _element("row", (_element("cell", each) for each in cells), **attributes)


def _original(edition: Edition, passage: Passage, pieces: Sequence[Piece], segments: _Segments) -> Iterator[Element]:
    lines = [split(line, CELL_BREAK) for line in split(pieces, LINE_BREAK) if line]
    for tabular, group in groupby(lines, lambda cells: len(cells) > 1):
        if tabular:
            yield _element("table", (_row(_run(edition, passage, cell, segments) for cell in cells) for cells in group))
        else:
            yield from (_element("p", _run(edition, passage, cells[0], segments)) for cells in group)


def _figures(passage: Passage) -> Element | None:
    if passage.id not in tables(passage.system):
        return None
    table = table_of(passage)
    head = _row((f"{column.term} {column.unit}".strip() for column in table.columns), role="label")
    rows = (_row(None if cell is None else str(cell) for cell in row) for row in table.rows)
    return _element("div", _element("table", head, rows), type="figures", resp="#edition")


def _passage(edition: Edition, passage: Passage) -> Element:
    segments, matched = _Segments(passage), plain_segments(edition, passage)

    def layer(kind: str, lang: str, markdown: str, texts: Sequence[str] = ()) -> Element | None:
        whole = (_element("p", each) for each in plain_prose(edition, markdown, lang == "en").split("\n\n"))
        paragraphs = segments.translation(texts) if texts else whole
        names = {"id": f"{passage.id}.{kind}.{lang}", "lang": lang, "type": kind, "corresp": f"#{passage.id}.text"}
        return _element("div", paragraphs, **names, resp="#edition") if markdown else None

    supplied = _element("p", _element("supplied", passage.heading, reason="lost", resp="#edition"))
    text: Child = supplied if passage.kind == "supplement" else _original(edition, passage, passage.pieces, segments)
    folio = _element("bibl", f"WYG {passage.folio}", type="folio") if passage.folio else None
    cells = _element("div", _original(edition, passage, passage.cells, segments), lang="zh-Hant", type="cells")
    return _element(
        "div",
        _element("head", passage.title, lang="en"),
        folio,
        _element("div", text, id=f"{passage.id}.text", lang="zh-Hant", type="edition"),
        layer("translation", "en", passage.en, [each.en for each in matched]),
        layer("translation", "zh-Hans", passage.zh, [each.zh for each in matched]),
        layer("commentary", "en", passage.note),
        layer("provenance", "en", passage.provenance),
        cells if passage.cells else None,
        _figures(passage),
        id=passage.id,
        type=passage.kind,
    )


def _chapter(edition: Edition, chapter: Chapter) -> Element:
    heads = _element("head", chapter.chinese, lang="zh-Hant"), _element("head", chapter.title, lang="en")
    passages = (("\n", _passage(edition, passage)) for passage in chapter.passages)
    return _element("div", heads, passages, id=chapter.id, type="chapter", n=str(chapter.number))


def _header(book: Book) -> Element:
    facts = descriptor(book.system)
    juan = ", ".join(dict.fromkeys(passage.juan for passage in book.passages if passage.kind != "supplement"))
    work = _element("resp", "Collation, translations and notes, model-made from transcriptions")
    credit = _element("respStmt", work, _element("name", "Tuibu"), id="edition")
    licence = _element("licence", "The source text is in the public domain. The rest is under the MIT licence.")
    witness = _element("witness", f"{book.compiler}, {book.work_en} {book.work}, juan {juan}", id="base")
    of_tables = _element("witness", "The transcription that a table's provenance names", id="tables")
    description = _element(
        "fileDesc",
        _element("titleStmt", _element("title", f"The {facts.title} system {facts.chinese}"), credit),
        _element("editionStmt", _element("edition", f"Version {__version__}", n=__version__)),
        _element("publicationStmt", _element("publisher", "Tuibu 推步"), _element("availability", licence)),
        _element("sourceDesc", _element("listWit", witness, of_tables)),
    )
    encoding = _element("variantEncoding", method="parallel-segmentation", location="internal")
    return _element("teiHeader", description, _element("encodingDesc", encoding))


def tei(edition: Edition, book: Book) -> str:
    text = _element("text", _element("body", (("\n", _chapter(edition, chapter)) for chapter in book.chapters)))
    document = _element("TEI", _header(book), text, lang="en", xmlns="http://www.tei-c.org/ns/1.0")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(document, encoding="unicode")}\n'
