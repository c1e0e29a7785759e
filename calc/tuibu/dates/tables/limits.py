"""Measuring a whole table, so that one too large or wrongly quoted is refused before any row is converted."""

import csv
from typing import IO

from tuibu.core.errors import TuibuError
from tuibu.dates.tables.dialect import ONE_COLUMN, SAMPLE, Dialect

MOST_COLUMNS = 16_384


def measure(file: IO[bytes], dialect: Dialect, most_rows: int) -> tuple[Dialect, int, int]:
    """The dialect in which the whole file can be read, the number of its rows, and the cells in the widest."""
    length = width = 0
    try:
        for length, row in enumerate(dialect.rows(file), 1):
            width = max(width, len(row))
            # Titles and headings do not count, and they are not yet known.
            if length > most_rows + SAMPLE:
                raise too_many_rows(most_rows)
    except csv.Error as error:
        if dialect.quoted and dialect.delimiter in ("\t", ONE_COLUMN):
            # In plain text a quotation mark is only a character.
            return measure(file, dialect._replace(quoted=False), most_rows)
        raise _unreadable(length + 1, error) from None
    if width > MOST_COLUMNS:
        raise TuibuError(f"a row has {width:,} cells: give at most {MOST_COLUMNS:,}, and one row a line", "file")
    return dialect, length, width


def too_many_rows(most_rows: int) -> TuibuError:
    return TuibuError(f"there are more than {most_rows:,} rows: split the file into parts of at most that", "file")


def _unreadable(row: int, error: csv.Error) -> TuibuError:
    cause = "has a cell that is too long, or " if "limit" in str(error) else "has "
    return TuibuError(
        f"row {row:,} {cause}a stray quotation mark: enclose the whole cell in quotes, and double those inside it",
        "file",
    )
