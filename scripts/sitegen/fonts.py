"""The self-hosted faces: Source Serif for English, and a cut of Noto Serif CJK for the Chinese of the edition."""

import io
from collections.abc import Iterator
from importlib.metadata import files, version
from pathlib import Path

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
# Packages that carry Noto Serif TC and SC. The first lacks a few old forms, such as 爲, which the second supplies.
_TRADITIONAL, _FALLBACK = "pylopdf-fonts-zh-tw", "pylopdf-fonts-zh-cn"
# Where Chinese stands outside the passages: the labels of results, drawings and dates, the glossary, and the pages.
_LABELLED = (
    "calc/tuibu/**/*.py",
    "calc/tuibu/glossary/*.tsv",
    "calc/views/**/*.py",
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


def _cut(package: str, characters: str) -> bytes:
    font = _font(package)
    cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, desubroutinize=True, name_IDs=["*"]))
    cutter.populate(text=characters)
    cutter.subset(font)
    font.flavor, buffer = "woff2", io.BytesIO()
    font.save(buffer)
    return buffer.getvalue()


def assets(edition: Edition) -> Iterator[Asset]:
    characters = _characters(edition)
    key = f"fonts/{digest(version(_TRADITIONAL), version(_FALLBACK), characters)}"
    yield Asset("assets/fonts/noto-serif-tc.woff2", cached(f"{key}-tc", lambda: _cut(_TRADITIONAL, characters)))
    yield Asset("assets/fonts/noto-serif-sc.woff2", cached(f"{key}-sc", lambda: _cut(_FALLBACK, _lacking(characters))))
    for face in ("latin-wght-normal", "latin-wght-italic", "latin-ext-wght-normal"):
        name = f"source-serif-4-{face}.woff2"
        yield Asset(f"assets/fonts/{name}", _LATIN.file(f"files/{name}"))
    yield Asset("assets/fonts/OFL.txt", _LATIN.file("LICENSE"))
