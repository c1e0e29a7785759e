"""The marked-up Chinese, from which both the transmitted and the edited text derive."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Literal, NamedTuple, TypeAlias

from tuibu.core.numerals import numerals_in

Side: TypeAlias = Literal["transmitted", "edited"]

CELL_BREAK, LINE_BREAK = "\t", "\n"
CUT = "//"
"""Ends a segment, in the Chinese and in its translations. So does the end of a paragraph."""
_TOKEN = re.compile(r"\{[^{}]*\}|<\+?|[>()\n]| *(?:\||//) *|(?<=>)：|[^{}<>()\n|]+?(?= *(?:\||//)|[{}<>()\n]|\Z)|.")
_LACUNA = re.compile("〔闕([一二三四五六七八九十百]+)字〕")
_KEY = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")


class MarkupError(ValueError):
    pass


class Piece(NamedTuple):
    """A run of text that is all of one sort. `key` names its apparatus entry; a script error has none."""

    transmitted: str
    edited: str
    key: str | None = None
    heading: bool = False
    commentary: bool = False
    supplied: bool = False
    standardised: bool = False
    segment: int | None = None
    """Counts from 0. The heading, and the colon or line break after it, are in no segment."""

    @property
    def is_script_error(self) -> bool:
        return self.key is None and not (self.supplied or self.standardised) and self.transmitted != self.edited

    @property
    def lost(self) -> int:
        """The number of characters that the base text has lost here, if this marks a gap."""
        gap = _LACUNA.fullmatch(self.edited)
        return int(numerals_in(gap[1])[0]) if gap else 0


def _readings(token: str) -> tuple[str, str, str | None]:
    fields = token[1:-1].split("|")
    keyed = bool(_KEY.fullmatch(fields[-1]))
    if any(mark in token for mark in (*"<>()", CUT)):
        raise MarkupError(f"{token} holds a heading, commentary or segment mark: put the mark outside the braces")
    if len(fields) == 2:
        return (fields[0], fields[0], fields[1]) if keyed else (fields[0], fields[1], None)
    if len(fields) == 3 and keyed and fields[0] != fields[1]:
        return fields[0], fields[1], fields[2]
    raise MarkupError(f"{token} is none of {{transmitted|edited|key}}, {{reading|key}} and {{鬥|斗}}")


def _pieces(text: str) -> Iterator[Piece | None]:
    """None stands for a cut."""
    heading = commentary = supplied = False
    for at, token in enumerate(_TOKEN.findall(text)):
        if token in ("<", "<+") and at == 0:
            heading, supplied = True, token == "<+"
        elif token == ">" and heading:
            heading = supplied = False
        elif token == ")("[not commentary]:
            commentary = not commentary
        elif token in ("<", "<+", ">", "(", ")", "{", "}"):
            raise MarkupError(f"'{token}' is unmatched or out of place")
        elif token.strip(" ") == CUT:
            yield None
        elif token.startswith("{"):
            yield Piece(*_readings(token), heading, commentary)
        else:
            run = CELL_BREAK if token.strip(" ") == "|" else token
            yield Piece("" if supplied else run, run, None, heading, commentary, supplied)
    if heading or commentary:
        raise MarkupError(f"the {'heading' if heading else 'commentary'} is never closed")


def _numbered(pieces: Iterator[Piece | None]) -> Iterator[Piece]:
    segment, has_begun, is_cut = 0, False, False
    for piece in pieces:
        if piece is None:
            is_cut = True
        elif piece.heading or (not has_begun and piece.edited in ("：", LINE_BREAK)):
            yield piece
        else:
            is_break = piece.edited == LINE_BREAK
            segment += is_cut and not is_break
            has_begun, is_cut = True, is_break
            yield piece._replace(segment=segment)


def _standardised(piece: Piece, forms: Mapping[str, str]) -> Iterator[Piece]:
    if piece.key or piece.transmitted != piece.edited:
        yield piece
        return
    for is_variant, characters in groupby(piece.edited, forms.__contains__):
        run = "".join(characters)
        standard = "".join(forms.get(each, each) for each in run)
        yield piece._replace(transmitted=run, edited=standard, standardised=is_variant)


def parse(text: str, standard_forms: Mapping[str, str] | None = None) -> tuple[Piece, ...]:
    """`standard_forms` maps graphic variants to what the edited text prints, outside the marked readings."""
    pieces = _numbered(_pieces(text.strip()))
    return tuple(
        (each for piece in pieces for each in _standardised(piece, standard_forms)) if standard_forms else pieces
    )


def plain(pieces: Sequence[Piece], side: Side) -> str:
    return "".join(getattr(piece, side) for piece in pieces)


def split(pieces: Sequence[Piece], mark: str) -> list[list[Piece]]:
    """The pieces between line breaks, or between cell breaks."""
    groups: list[list[Piece]] = [[]]
    for piece in pieces:
        if piece.edited == mark and piece.key is None:
            groups.append([])
        else:
            groups[-1].append(piece)
    return groups
