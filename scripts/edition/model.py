"""The edition as values: systems, chapters, passages and their apparatus."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edition.markup import Piece, plain
from edition.segments import Segment
from tuibu import treatise
from tuibu.core.index import Constant, constants

KINDS = ("constant", "procedure", "table", "prose", "supplement")
SEGMENTED_KINDS = ("constant", "procedure", "prose")
# Faults of an electronic text, which say nothing about how the treatise was handed down.
SLIP_KINDS = ("slip", "ocr")
READING_KINDS = (
    *("number", "character", "omission", "duplication", "order", "punctuation", "variant", "modern", "lacuna"),
    *SLIP_KINDS,
)
CERTAINTIES = ("certain", "likely", "conjecture", "open")
# [[guantian.1.18]] or [[guantian.1.18|other words]], in any of the edition's Markdown.
REFERENCE = re.compile(r"\[\[([a-z]+\.[0-9]+\.[0-9]+)(?:\|([^\]]+))?\]\]")
_PUNCTUATION = re.compile("[，。、；：？！「」『』《》〈〉·]")


class Reading(NamedTuple):
    """An apparatus entry. `other` is the variant or proposal for a reading that stays."""

    kind: str
    certainty: str
    evidence: str
    other: str

    @property
    def is_slip(self) -> bool:
        return self.kind in SLIP_KINDS


class ScriptError(NamedTuple):
    transmitted: str
    edited: str
    evidence: str


class Plot(NamedTuple):
    x: int
    y: tuple[int, ...]
    caption: str


class Preset(NamedTuple):
    label: str
    source: str
    inputs: dict[str, str]
    variant: str | None
    printed: dict[str, str]
    on: tuple[str, ...] = ()
    off: tuple[str, ...] = ()
    note: str = ""


@dataclass(frozen=True)
class Passage:
    id: str
    kind: str
    title: str
    pieces: tuple[Piece, ...]
    en: str
    zh: str
    segments: tuple[Segment, ...]
    note: str
    apparatus: dict[str, Reading]
    provenance: str
    plot: Plot | None
    figure: str
    presets: tuple[Preset, ...]
    juan: str
    folio: str
    """Where it begins in the Siku copy, such as 077-1b. Empty if it has no place there."""
    editorial_punctuation: bool
    cells: tuple[Piece, ...]
    """The Chinese of a table that the base text lacks, as another transcription has it."""

    @property
    def system(self) -> str:
        return self.id.split(".")[0]

    @property
    def number(self) -> str:
        """Its chapter and place, such as 5.26."""
        return self.id.partition(".")[2]

    @property
    def is_aligned(self) -> bool:
        """Whether a page marks its segments. A constant in one segment already stands level with its translation."""
        return len(self.segments) > (self.kind == "constant")

    @property
    def marked(self) -> tuple[Piece, ...]:
        """All its Chinese."""
        return self.pieces + self.cells

    def keys_at(self, piece: Piece) -> list[str]:
        """The apparatus entries for a marked reading: its own, then any rival proposal for the same figure."""
        keys = [piece.key, *treatise(self.system).rivals(piece.key)] if piece.key else []
        return [key for key in keys if key in self.apparatus]

    @cached_property
    def constants(self) -> dict[str, Constant]:
        """Those that the calculator's index files under this passage, by path."""
        return {each.path: each for each in constants(self.system) if each.passage == self.id}

    @cached_property
    def heading(self) -> str:
        return "".join(piece.edited for piece in self.pieces if piece.heading)

    @cached_property
    def edited(self) -> str:
        return plain(self.pieces, "edited")

    @cached_property
    def transmitted(self) -> str:
        """The base text. A supplement has none."""
        text = "" if self.kind == "supplement" else plain(self.pieces, "transmitted")
        return _PUNCTUATION.sub("", text) if self.editorial_punctuation else text


@dataclass(frozen=True)
class Chapter:
    file: Path
    system: str
    number: int
    chinese: str
    title: str
    juan: str
    intro: str
    diagram: str
    script: tuple[ScriptError, ...]
    passages: tuple[Passage, ...]
    case: dict[str, str]
    """What its examples follow until a reader chooses: a `date`, and perhaps a `variant` and a `planet`."""

    @property
    def id(self) -> str:
        return f"{self.system}.{self.number}"

    @property
    def path(self) -> str:
        return f"{self.system}/{self.number}/"


@dataclass(frozen=True)
class Book:
    """One system's text."""

    file: Path
    system: str
    work: str
    work_en: str
    compiler: str
    summary: str
    intro: str
    chapters: tuple[Chapter, ...]

    @property
    def passages(self) -> Iterator[Passage]:
        return (passage for chapter in self.chapters for passage in chapter.passages)


class Problem(NamedTuple):
    """A row of the concordance."""

    file: Path
    topic: str
    title: str
    passages: dict[str, tuple[str, ...]]
    key: str
    """Its name in an address."""
    sky: str
    """What the true sky has to set beside it, if anything."""


@dataclass(frozen=True, eq=False)
class Edition:
    books: dict[str, Book]
    concordance: tuple[Problem, ...]

    @cached_property
    def chapters(self) -> tuple[Chapter, ...]:
        return tuple(chapter for book in self.books.values() for chapter in book.chapters)

    @cached_property
    def passages(self) -> dict[str, Passage]:
        return {passage.id: passage for chapter in self.chapters for passage in chapter.passages}

    def source_of(self, passage: Passage) -> str:
        """The work, juan and folio of a passage, as a citation gives them. A supplement has none."""
        book, folio = self.books[passage.system], f" (Siku quanshu, {passage.folio})" if passage.folio else ""
        source = f"{book.compiler}, {book.work_en} {book.work}, juan {passage.juan}{folio}"
        return "" if passage.kind == "supplement" else source

    @cached_property
    def headings(self) -> dict[str, str]:
        return {passage.id: passage.heading for passage in self.passages.values()}


class EditionError(Exception):
    """A fault in the edition's files: where it is, and what it is."""

    def __init__(self, file: Path, passage: str, cause: str) -> None:
        super().__init__(": ".join(part for part in ("/".join(file.parts[-4:]), passage, cause) if part))
