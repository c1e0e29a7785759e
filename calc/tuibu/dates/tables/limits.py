"""Measuring a whole table, so that one too large or wrongly quoted is refused before any row is converted."""

import csv
from collections.abc import Iterator
from typing import IO

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.tables.dialect import ONE_COLUMN, SAMPLE, Dialect

MOST_COLUMNS = 16_384
LONGEST_CELL = 131_072
"""The limit of the csv module."""
MOST_UNPACKED = 500_000_000
"""The bytes of a workbook once it is unpacked."""


def measure(file: IO[bytes], dialect: Dialect, most_rows: int) -> tuple[Dialect, int, int]:
    """The dialect in which the whole file can be read, the number of its rows, and the cells in the widest."""
    length = width = 0
    unfinished: list[str] = []

    def remembered_lines() -> Iterator[str]:
        for line in dialect.lines(file):
            unfinished.append(line)
            yield line

    try:
        for length, row in enumerate(dialect.cut(remembered_lines()), 1):
            unfinished.clear()
            width = max(width, len(row))
            # Titles and headings do not count, and they are not yet known.
            if length > most_rows + SAMPLE:
                raise too_many_rows(most_rows)
    except csv.Error:
        if dialect.quoted and dialect.delimiter in ("\t", ONE_COLUMN):
            # In plain text a quotation mark is only a character.
            return measure(file, dialect._replace(quoted=False), most_rows)
        raise TuibuError(_unreadable(length + 1, unfinished, dialect), "file") from None
    if width > MOST_COLUMNS:
        raise TuibuError(
            Message(
                "a row has {count:,} cells: give at most {most:,}, and one row a line", count=width, most=MOST_COLUMNS
            ),
            "file",
        )
    return dialect, length, width


def too_many_rows(most_rows: int) -> TuibuError:
    cause = Message("there are more than {most:,} rows: split the file into parts of at most that", most=most_rows)
    return TuibuError(cause, "file")


def _unreadable(row: int, lines: list[str], dialect: Dialect) -> Message:
    # csv.Error has no code for its cause. A lenient reading forgives the quotation marks, but not the length.
    try:
        list(dialect.cut(lines, strict=False))
    except csv.Error:
        return Message(
            "row {row:,} has a cell that is too long, or a stray quotation mark: enclose the whole cell in quotes,"
            " and double those inside it",
            row=row,
        )
    return Message(
        "row {row:,} has a stray quotation mark: enclose the whole cell in quotes, and double those inside it", row=row
    )
