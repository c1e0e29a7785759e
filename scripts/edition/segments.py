"""A passage's body and its two translations, cut where they can be matched."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from edition.markup import CUT, Piece, plain

LONGEST = 80
"""The most Chinese characters that a segment may have."""
_PARAGRAPH_BREAK = "\n\n"
_CUTS = re.compile(rf" *(?:{CUT} *)?{_PARAGRAPH_BREAK}| *{CUT} *")


class Segment(NamedTuple):
    """The translations are Markdown. Each keeps the space that follows it, so that the segments join into the whole."""

    text: str
    en: str
    zh: str


def cut(translation: str, space: str) -> list[str]:
    """A translation's parts. `space` is what parts two words of its language."""
    ends = [_PARAGRAPH_BREAK if "\n" in each else space for each in _CUTS.findall(translation)]
    return [part + end for part, end in zip(_CUTS.split(translation), [*ends, ""], strict=True)]


def _texts(pieces: Sequence[Piece]) -> list[str]:
    runs = groupby(pieces, lambda piece: piece.segment)
    return [plain([*run], "edited") for number, run in runs if number is not None]


def side_by_side(segments: Sequence[Segment]) -> str:
    rows = (f"{at:>3} " + "\n    ".join(part.strip() or "—" for part in each) for at, each in enumerate(segments, 1))
    return "\n".join(rows)


def aligned(pieces: Sequence[Piece], en: str, zh: str) -> tuple[Segment, ...]:
    return tuple(Segment(*row) for row in zip_longest(_texts(pieces), cut(en, " "), cut(zh, ""), fillvalue=""))


def segment_faults(segments: Sequence[Segment]) -> Iterator[str]:
    counts = [sum(bool(part.strip()) for part in column) for column in zip(*segments, strict=True)]
    if any(count != len(segments) for count in counts):
        found = "the text has {} segments, 'en' {} and 'zh' {}".format(*counts)
        yield f"{found}: cut all three alike with {CUT}\n{side_by_side(segments)}"
    for at, each in enumerate(segments, 1):
        if len(each.text) > LONGEST:
            yield f"segment {at} has {len(each.text)} characters: cut it with {CUT} into parts of {LONGEST} or fewer"
        for part in (each.en, each.zh):
            if part.count("*") % 2 or part.count("`") % 2 or part.count("[[") != part.count("]]"):
                yield f"segment {at} is cut in the middle of a link or an emphasis"
