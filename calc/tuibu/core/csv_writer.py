"""The one way in which the command, the converter and the site write CSV."""

import csv
import io
import re
from collections.abc import Iterable
from fractions import Fraction
from typing import IO

MARK = "\ufeff"
"""Excel takes a file for UTF-8 only if it begins with this byte-order mark."""

_FORMULA = re.compile(r"[\s\u200b]*[=+\-@＝＋－＠]|[\t\r\n]")
_PLAIN_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")


def inert(cell: str) -> str:
    """The cell, with an apostrophe before it if a spreadsheet would run it as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) and not _PLAIN_NUMBER.fullmatch(cell) else cell


def _cell(value: object) -> object:
    if isinstance(value, str):
        return inert(value)
    if isinstance(value, Fraction):
        return inert(str(value))
    return str(value).lower() if isinstance(value, bool) else value


class CsvWriter:
    """Rows to a stream. Text is made inert, None is an empty cell, and numbers are written exactly."""

    # With \r\n the library quotes every cell that holds either character.
    def __init__(self, output: IO[str], line_end: str = "\r\n") -> None:
        self._writer = csv.writer(output, lineterminator=line_end)

    def write(self, row: Iterable[object]) -> None:
        self._writer.writerow(map(_cell, row))


def csv_file(rows: Iterable[Iterable[object]]) -> str:
    """A whole file, as a spreadsheet opens it."""
    output = io.StringIO()
    writer = CsvWriter(output)
    for row in rows:
        writer.write(row)
    return MARK + output.getvalue()
