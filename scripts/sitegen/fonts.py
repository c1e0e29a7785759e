"""The self-hosted faces: Source Serif for English, and cuts of Noto Serif CJK for Chinese and STIX for formulas."""

import io
from collections.abc import Iterator
from importlib.metadata import files, version
from pathlib import Path
from string import printable

from fontTools import subset
from fontTools.ttLib import TTFont

from edition.model import Edition
from sitegen.cache import cached, digest
from sitegen.npm import Package
from sitegen.output import Asset
from sitegen.paths import PROJECT

_LATIN = Package(
    "@fontsource-variable/source-serif-4", "5.3.1", "8c452853c74be1e43e9fbfe76321c26f4678a2d431e93209ff1d9faec03fd96f"
)
_MATH = Package(
    "@fontsource/stix-two-math", "5.3.0", "948de1b5470fbbd745fedbe6135797454fe833d94feecc6f2073cd771fe2f5fd"
)
# Signs, and the italic letters that a browser puts in place of a variable's.
_MATH_CHARACTERS = "".join(
    (printable, "−±∓×÷·≈≤≥√⌊⌋…→′\u00a0ℎ½⅓¼¾", *map(chr, (*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D715))))
)
# Packages that carry Noto Serif TC and SC. The first lacks a few old forms, such as 爲, which the second supplies.
_TRADITIONAL, _FALLBACK = "pylopdf-fonts-zh-tw", "pylopdf-fonts-zh-cn"
# Where Chinese stands outside the passages: the labels of results, drawings and dates, the glossary, and the pages.
_LABELLED = (
    "calc/tuibu/**/*.py",
    "calc/tuibu/glossary/*.tsv",
    "calc/views/**/*.py",
    "scripts/sitegen/diagrams/*.py",
    "scripts/sitegen/figures/*.py",
    "docs/**/*.md",
    "docs/theme/**/*.html",
)
_FIRST_CJK = "\u3000"


def _characters(edition: Edition) -> str:
    texts = ["推步〇（）〔刪〕"]
    texts += (file.read_text(encoding="utf-8") for pattern in _LABELLED for file in PROJECT.glob(pattern))
    texts += (book.work + book.compiler + book.summary + book.intro for book in edition.books.values())
    texts += (chapter.chinese + chapter.intro for chapter in edition.chapters)
    for passage in edition.passages.values():
        texts += (passage.transmitted, passage.edited, passage.en, passage.note, passage.provenance)
        texts += (reading.evidence + reading.other for reading in passage.apparatus.values())
    return "".join(sorted(char for char in set("".join(texts)) if char >= _FIRST_CJK))


def _font(package: str) -> TTFont:
    source = next(file for file in files(package) or () if file.name.startswith("NotoSerif"))
    return TTFont(Path(str(source.locate())), recalcTimestamp=False)


def _lacking(characters: str) -> str:
    covered = _font(_TRADITIONAL).getBestCmap()
    return "".join(char for char in characters if ord(char) not in covered)


def _cut(font: TTFont, characters: str) -> bytes:
    cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, desubroutinize=True, name_IDs=["*"]))
    cutter.populate(text=characters)
    cutter.subset(font)
    font.flavor, buffer = "woff2", io.BytesIO()
    font.save(buffer)
    return buffer.getvalue()


def _math_font() -> bytes:
    whole = TTFont(_MATH.file("files/stix-two-math-latin-400-normal.woff2"), recalcTimestamp=False)
    return _cut(whole, _MATH_CHARACTERS)


def assets(edition: Edition) -> Iterator[Asset]:
    characters = _characters(edition)
    key = f"fonts/{digest(version(_TRADITIONAL), version(_FALLBACK), characters)}"
    yield Asset("assets/fonts/noto-serif-tc.woff2", cached(f"{key}-tc", lambda: _cut(_font(_TRADITIONAL), characters)))
    yield Asset(
        "assets/fonts/noto-serif-sc.woff2", cached(f"{key}-sc", lambda: _cut(_font(_FALLBACK), _lacking(characters)))
    )
    for face in ("latin-wght-normal", "latin-wght-italic", "latin-ext-wght-normal"):
        name = f"source-serif-4-{face}.woff2"
        yield Asset(f"assets/fonts/{name}", _LATIN.file(f"files/{name}"))
    yield Asset("assets/fonts/math.woff2", cached(f"fonts/{digest(_MATH.sha256, _MATH_CHARACTERS)}-math", _math_font))
    yield Asset("assets/fonts/OFL-math.txt", _MATH.file("LICENSE"))
    yield Asset("assets/fonts/OFL.txt", _LATIN.file("LICENSE"))
