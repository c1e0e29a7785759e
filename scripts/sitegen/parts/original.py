"""The Chinese of a passage as HTML, with its commentary, emendations and glossary terms marked."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from edition.markup import CELL_BREAK, LINE_BREAK, Piece, split
from edition.model import Passage
from sitegen.parts.terms import terms_in
from tuibu import treatise
from tuibu.core.glossary import glossary
from tuibu.core.messages import Message
from views.markup import Html, join, scrolling, tag
from views.request import chapter_path


def reading_anchor(passage: Passage, key: str) -> str:
    return f"{passage.id}-{key}"


def _with_terms(text: str, root: str, seen: set[str]) -> Iterator[str]:
    """Each term is marked once in a passage: more would be noise, and a long way round by keyboard."""
    done = 0
    for start, end, term in terms_in(text):
        if term not in seen:
            seen.add(term)
            yield text[done:start]
            yield tag("a", text[start:end], href=f"{root}glossary/#{term}", class_="term")
            done = end
    yield text[done:]


def _emended(passage: Passage, piece: Piece, page: str) -> Html:
    assert piece.key is not None
    kept = piece.transmitted == piece.edited
    # A figure can stand as transmitted while the calculator uses another.
    emendation = treatise(passage.system).emendations.get(piece.key)
    followed = kept and not (emendation and emendation.adopted)
    reading = passage.apparatus[piece.key]
    sort = "slip" if reading.is_slip else "lacuna" if piece.lost else "kept" if followed else "changed"
    return tag(
        "a",
        piece.edited,
        href=f"{page}#{reading_anchor(passage, piece.key)}",
        class_=f"reading {sort} {reading.certainty}",
        title=None if kept or piece.lost else f"Transmitted: {piece.transmitted[:40] or 'nothing'}",
        aria_label=None if piece.edited.strip() else "Text deleted here",
    )


def _words(passage: Passage, pieces: Iterable[Piece], root: str, seen: set[str] | None) -> Iterator[str]:
    """Without `seen`, they are quoted on another page: they have no glossary marks, and their readings lead home."""
    page = "" if seen is not None else root + chapter_path(passage.id)
    for keyed, run in groupby(pieces, lambda piece: piece.key is not None):
        if keyed:
            yield from (_emended(passage, piece, page) for piece in run)
        else:
            text = "".join(piece.edited for piece in run)
            yield from [text] if seen is None else _with_terms(text, root, seen)


def _run(passage: Passage, pieces: Sequence[Piece], root: str, seen: set[str] | None) -> Iterator[Html]:
    for (heading, commentary), alike in groupby(pieces, lambda piece: (piece.heading, piece.commentary)):
        parts = []
        for segment, run in groupby(alike, lambda piece: piece.segment if passage.is_aligned else None):
            words = join(_words(passage, run, root, seen))
            parts.append(words if segment is None else tag("span", words, data_segment=segment))
        if heading and passage.pieces[0].supplied:
            yield tag("b", parts, class_="editorial", title="A heading that the edition supplies")
        elif heading:
            yield tag("b", parts)
        else:
            yield tag("small", parts, class_="commentary") if commentary else join(parts)


def _chinese(passage: Passage, pieces: Sequence[Piece], root: str, seen: set[str] | None) -> Html:
    lines = [split(line, CELL_BREAK) for line in split(pieces, LINE_BREAK) if line]
    blocks = []
    for tabular, group in groupby(lines, lambda cells: len(cells) > 1):
        if tabular:
            rows = (tag("tr", (tag("td", _run(passage, cell, root, seen)) for cell in cells)) for cells in group)
            blocks.append(scrolling(f"{passage.title}, as printed", tag("table", rows, class_="printed")))
        else:
            blocks += (tag("p", _run(passage, cells[0], root, seen)) for cells in group)
    return tag("div", blocks, class_="original", lang="zh-Hant", data_roving=True)


def original_html(passage: Passage, root: str, quoted: bool = False) -> Html:
    return _chinese(passage, passage.pieces, root, None if quoted else set())


def cells_html(passage: Passage, root: str) -> Html:
    """A table that the base text lacks, as another transcription has it."""
    summary = tag("summary", Message("The table in Chinese"))
    return tag("details", summary, _chinese(passage, passage.cells, root, set(glossary())), class_="cells")
