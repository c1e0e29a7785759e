"""Where a table's rows come from: a text file, or one sheet of a workbook."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from io import TextIOBase
from itertools import islice
from typing import IO, Protocol, TypeAlias

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.tables.decoding import find_encoding
from tuibu.dates.tables.dialect import SAMPLE, find_dialect
from tuibu.dates.tables.likeness import chinese_sense
from tuibu.dates.tables.limits import measure

FilePath: TypeAlias = str | os.PathLike[str]
Opener: TypeAlias = Callable[[], AbstractContextManager[IO[bytes]]]
"""Gives the file for one pass over it."""
_FENCE = re.compile(r"```[A-Za-z]*\s*")


class Source(Protocol):
    """Rows of text, already measured. They can be read any number of times."""

    encoding: str
    """That of a text file; for a workbook, xlsx or its like."""
    length: int
    width: int

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Every row, empty ones too, with the number that a spreadsheet shows. A row may be shorter than `width`."""


class Cell(str):
    """A workbook's cell of which there is more to know than its text."""

    doubt: str = ""
    """Why the text may not be what the reader typed, and how to mend it."""
    origin: tuple[int, int] | None = None
    """The row and column, from 0, at which its merged range begins, if it is in one."""


def doubt_in(cells: Sequence[str], columns: Iterable[int]) -> str:
    """The reason, if there is one, not to trust these columns of a row."""
    used = (cells[at] for at in columns if at < len(cells))
    return next((cell.doubt for cell in used if isinstance(cell, Cell) and cell.doubt), "")


def unrepeated(cells: list[str], columns: Sequence[int] | None = None) -> list[str]:
    """The row with a range that is merged across said only once: among `columns`, or else in the whole row."""
    once, seen = cells.copy(), set()
    for at in range(len(cells)) if columns is None else sorted(at for at in set(columns) if at < len(cells)):
        cell = cells[at]
        first = cell.origin[1] if isinstance(cell, Cell) and cell.origin else at
        if first in seen:
            once[at] = ""
        seen.add(first)
    return once


def beneath(cells: list[str], first_row: int) -> list[str]:
    """The row without the headings that are merged down into it."""
    return ["" if isinstance(cell, Cell) and cell.origin and cell.origin[0] < first_row else cell for cell in cells]


def opening(source: Source) -> list[list[str]]:
    """The first rows, as far as a fair sample of those that hold something. A merged title is one cell, as it looks."""
    rows, filled = [], 0
    for _, row in islice(source.rows(), 50 * SAMPLE):
        rows.append(unrepeated(row))
        filled += any(map(str.strip, row))
        if filled == SAMPLE:
            break
    if not filled:
        raise TuibuError(Message("the rows are empty: give a table, or one date a line"), "file")
    return rows


def opener(file: IO[bytes] | FilePath) -> Opener:
    """A caller's file is left open. A path is opened for each pass, so that nothing is left to close."""
    if isinstance(file, str | os.PathLike):
        return _path_opener(file)
    _check_seekable(file)
    return lambda: nullcontext(file)


def _check_seekable(file: IO[bytes]) -> None:
    if isinstance(file, TextIOBase) or not hasattr(file, "seekable") or not file.seekable():
        cause = Message(
            'a table is read from a path, or a binary file that can seek: give open(path, "rb") or io.BytesIO(data)'
        )
        raise TuibuError(cause, "file")


def _path_opener(path: FilePath) -> Opener:
    name, absolute, states = quoted(os.fspath(path), 200), os.path.abspath(path), set()

    @contextmanager
    def opened() -> Iterator[IO[bytes]]:
        try:
            file = open(absolute, "rb")  # noqa: SIM115
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", error)
            raise TuibuError(Message("cannot read {name}: {cause}", name=name, cause=cause), "file") from None
        with file:
            _check_seekable(file)
            status = os.fstat(file.fileno())
            states.add((status.st_size, status.st_mtime_ns))
            if len(states) > 1:
                raise TuibuError(Message("{name} has changed since it was opened: open it again", name=name), "file")
            yield file

    return opened


class TextSource:
    """A CSV, a TSV or a list of dates."""

    def __init__(self, opened: Opener, encoding: str | None, most_rows: int) -> None:
        self._opened = opened
        with opened() as file:
            self.encoding = find_encoding(file, encoding, chinese_sense)
            self._dialect, self.length, self.width = measure(file, find_dialect(file, self.encoding), most_rows)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        with self._opened() as file:
            is_fenced = False
            for at, row in enumerate(self._dialect.rows(file)):
                # A table copied from Markdown stands between two fences, which are no rows of it.
                is_fence = (is_fenced or not at) and len(row) == 1 and _FENCE.fullmatch(row[0]) is not None
                is_fenced |= is_fence
                yield at + self._dialect.skipped + 1, [] if is_fence else row
