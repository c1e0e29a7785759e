"""The edition against itself and against the calculator."""

import re
from collections import Counter
from collections.abc import Iterator

from edition import messages
from edition.constants import constant_faults
from edition.markup import CUT
from edition.model import REFERENCE, Chapter, Edition, EditionError, Passage
from edition.segments import segment_faults
from edition.tables import table_of
from edition.workings import example_faults
from tuibu import treatise
from tuibu.core import glossary, registry
from tuibu.core.index import index
from tuibu.core.system import Caveat
from tuibu.systems import descriptor

_FOLIO = re.compile("[0-9]{3}-[1-9][0-9]*[ab]")


def _apparatus_faults(chapter: Chapter, passage: Passage) -> Iterator[str]:
    marked = {key for piece in passage.marked if piece.key for key in (piece.key, *passage.keys_at(piece))}
    for key in sorted(marked ^ passage.apparatus.keys()):
        yield f"the reading '{key}' " + ("has no apparatus entry" if key in marked else "is not marked in the text")
    declared = {(each.transmitted, each.edited) for each in chapter.script}
    for piece in passage.marked:
        is_lacuna = piece.key in passage.apparatus and passage.apparatus[piece.key].kind == "lacuna"
        if is_lacuna != bool(piece.lost):
            yield f"'{piece.key}': a lacuna, and nothing else, is marked with its length, as {{|〔闕九字〕|key}}"
        if piece.is_script_error and (piece.transmitted, piece.edited) not in declared:
            yield f"{piece.transmitted} for {piece.edited} is not declared under 'script'"
    emendations = treatise(passage.system).emendations
    for key, reading in passage.apparatus.items():
        if key in emendations and emendations[key].certainty != reading.certainty:
            yield f"'{key}' is {reading.certainty} here, but {emendations[key].certainty} in the calculator"


def _table_faults(passage: Passage) -> Iterator[str]:
    table = table_of(passage)
    for column in table.columns:
        if column.term not in glossary.glossary():
            yield f"the column {column.term} is not in the glossary"
    if any(len(row) != len(table.columns) for row in table.rows):
        yield "a row of the table has not one cell for each column"
    if passage.plot and max(passage.plot.x, *passage.plot.y) >= len(table.columns):
        yield "the plot names a column that the table lacks"


def _kind_faults(passage: Passage) -> Iterator[str]:
    runs, tabulated = passage.id in registry.procedures(passage.system), passage.id in registry.tables(passage.system)
    demands = {
        "a constant needs an entry in its system's index": passage.kind == "constant" and not passage.constants,
        "a procedure needs a function under @procedure": passage.kind == "procedure" and not runs,
        "a table needs a function under @table": (passage.kind == "table" or passage.plot) and not tabulated,
        "'provenance' is missing": passage.kind in ("table", "supplement") and not passage.provenance,
        "a constant cannot have a function": passage.kind == "constant" and (runs or tabulated),
        "cells need a function under @table": passage.cells and not tabulated,
        "'folio' is missing": descriptor(passage.system).work and passage.kind != "supplement" and not passage.folio,
        "'folio' is a juan and a leaf, such as 077-1b": passage.folio and not _FOLIO.fullmatch(passage.folio),
        f"a table or a supplement is not cut with {CUT}": f" {CUT} " in passage.en + passage.zh,
        "presets need a function": passage.presets and not runs,
        "the text needs a <heading>": not passage.heading,
        "a supplement's text is only a heading": passage.kind == "supplement" and passage.edited != passage.heading,
    }
    yield from (cause for cause, broken in demands.items() if broken)
    yield from segment_faults(passage.segments)
    if passage.constants:
        yield from constant_faults(passage)
    if runs:
        yield from example_faults(passage)
    if tabulated:
        yield from _table_faults(passage)


def _reference_faults(edition: Edition, *texts: str) -> Iterator[str]:
    for match in REFERENCE.finditer("\n".join(texts)):
        if match[1] not in edition.passages:
            yield f"{match[0]} names no passage"


def chapter_faults(edition: Edition, chapter: Chapter) -> Iterator[EditionError]:
    ids = [passage.id for passage in chapter.passages]
    expected = {f"{chapter.id}.{number}" for number in range(1, len(ids) + 1)}
    for passage in chapter.passages:
        if passage.id not in expected or ids.count(passage.id) > 1:
            cause = f"ids run from {chapter.id}.1 to {chapter.id}.{len(ids)}, each once"
            yield EditionError(chapter.file, passage.id, cause)
            continue
        prose = [passage.en, passage.zh, passage.note, passage.provenance]
        prose += [reading.evidence for reading in passage.apparatus.values()]
        causes = [*_apparatus_faults(chapter, passage), *_kind_faults(passage), *_reference_faults(edition, *prose)]
        yield from (EditionError(chapter.file, passage.id, cause) for cause in dict.fromkeys(causes))
    yield from (EditionError(chapter.file, "", cause) for cause in _reference_faults(edition, chapter.intro))
    yield from _calculator_faults(chapter)


def _calculator_faults(chapter: Chapter) -> Iterator[EditionError]:
    """Whatever the calculator files under this chapter must have its passage."""
    passages = {passage.id: passage for passage in chapter.passages}
    readings = [each for each in treatise(chapter.system).readings if each.passage.startswith(chapter.id + ".")]
    named = [*registry.procedures(chapter.system), *registry.tables(chapter.system), *(r.passage for r in readings)]
    named += (each.passage for each in index(chapter.system).values())
    for passage in named:
        if passage.startswith(chapter.id + ".") and passage not in passages:
            yield EditionError(chapter.file, passage, "the calculator names this passage, but the chapter lacks it")
    keys = Counter(each.key for each in treatise(chapter.system).readings if not isinstance(each, Caveat))
    for each in readings:
        if isinstance(each, Caveat) or each.passage not in passages:
            continue
        if each.key not in passages[each.passage].apparatus:
            yield EditionError(chapter.file, each.passage, f"the emendation '{each.key}' has no apparatus entry")
        if keys[each.key] > 1:
            yield EditionError(chapter.file, each.passage, f"two emendations have the key '{each.key}'")


def glossary_faults() -> Iterator[str]:
    entries = glossary.read_entries()
    for term, count in Counter(entry.term for entry in entries).items():
        if count > 1:
            yield f"glossary: {term} stands in {', '.join(each.topic for each in entries if each.term == term)}"
    for entry in entries:
        if not entry.english or not entry.meaning:
            yield f"glossary: {entry.topic}.tsv: {entry.term} needs its English and its meaning, after tabs"


def faults(edition: Edition) -> Iterator[str]:
    """Every fault of the edition, each with its file, passage and cause."""
    yield from glossary_faults()
    yield from messages.faults()
    for book in edition.books.values():
        yield from (str(EditionError(book.file, "", cause)) for cause in _reference_faults(edition, book.intro))
    for chapter in edition.chapters:
        yield from map(str, chapter_faults(edition, chapter))
    for problem in edition.concordance:
        for system, ids in problem.passages.items():
            for passage in ids:
                if passage not in edition.passages or not passage.startswith(system + "."):
                    yield str(EditionError(problem.file, problem.title, f"{passage} is no passage of {system}"))
