"""Finding how a file's lines are cut into cells, and cutting them."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import IO, NamedTuple

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.tables.decoding import lines
from tuibu.dates.tables.headings import heading_of
from tuibu.dates.tables.likeness import DATE, likeness
from tuibu.dates.text.parsing import statement_of
from tuibu.dates.text.parts import NAMED

SAMPLE = 200
"""The filled rows from which a table's form is judged."""
ONE_COLUMN = "\x1f"
"""A delimiter that no text holds."""
_DELIMITERS = ("\t", ",", ";", "|", "，")


class Dialect(NamedTuple):
    """How a file's rows are written."""

    encoding: str
    delimiter: str
    skipped: int
    """The lines before the table."""
    spaced: bool
    """Whether a space stands between a delimiter and a quoted cell."""
    quoted: bool = True

    def rows(self, file: IO[bytes]) -> Iterator[list[str]]:
        """The file's rows, from its start."""
        return self.cut(self.lines(file))

    def lines(self, file: IO[bytes]) -> Iterator[str]:
        return islice(lines(file, self.encoding), self.skipped, None)

    def cut(self, text: Iterable[str], strict: bool = True) -> Iterator[list[str]]:
        """Lines as rows. Unless `strict`, a stray quotation mark is let pass."""
        return csv.reader(
            text,
            delimiter=self.delimiter,
            skipinitialspace=self.spaced,
            quoting=csv.QUOTE_MINIMAL if self.quoted else csv.QUOTE_NONE,
            strict=strict,
        )


def find_dialect(file: IO[bytes], encoding: str) -> Dialect:
    """The dialect that the file's first lines show."""
    sample = list(islice(filter(str.strip, lines(file, encoding)), SAMPLE))
    if not sample:
        raise TuibuError(Message("there are no rows: give a CSV or TSV table, or one date a line"), "file")
    # Excel reads and writes a first line that names the delimiter.
    declared = re.fullmatch(r'"?sep=([^"\r\n])"?\s*', sample[0])
    try:
        delimiter = declared[1] if declared else find_delimiter(sample)
    except csv.Error:
        raise TuibuError(
            Message("a cell is too long, or a quotation mark is never closed: check the file"), "file"
        ) from None
    spaced = any(f'{delimiter} "' in line for line in sample)
    return Dialect(encoding, delimiter, 1 if declared else 0, spaced)


def _is_one_date(line: str, delimiter: str) -> bool:
    """Whether the line is a date as it stands. An ASCII comma belongs to one only beside a month's name."""
    try:
        statement = statement_of(line.strip())
    except TuibuError:
        return False
    date = statement.spans[0].start
    is_whole = date.parts.has_year and not (statement.left_out or date.glosses)
    return is_whole and (delimiter != "," or (date.parts.style == NAMED and date.parts.month is not None))


def find_delimiter(sample: Sequence[str]) -> str:
    """The delimiter under which the lines hold dates and have a steady number of cells."""
    filled = [line for line in sample if line.strip()]

    def fit(delimiter: str) -> tuple[bool, float, int]:
        rows = list(csv.reader(filled, delimiter=delimiter, skipinitialspace=True))
        widths = [len(row) for row in rows if len(row) > 1]
        steady = max(map(widths.count, set(widths)), default=0)
        dates = sum(any(likeness(cell) == DATE for cell in row[:50]) for row in rows[:60] if len(row) > 1)
        return steady > 0, steady / len(rows) + dates / len(rows[:60]), -_DELIMITERS.index(delimiter)

    fits = {each: fit(each) for each in _DELIMITERS if any(each in line for line in filled)}
    best = max(fits, key=fits.__getitem__, default=None)
    if best is None or not fits[best][0]:
        return ONE_COLUMN
    # The comma in March 21, 1281 or in 至元十八年，三月 belongs to the date.
    split = [line for line in filled if best in line]
    is_headed = sum(bool(heading_of(cell).part) for cell in filled[0].split(best)[:50]) > 1
    if best in ",，" and not is_headed and 2 * sum(_is_one_date(line, best) for line in split) >= len(split):
        return ONE_COLUMN
    # A stray mark in a list of dates makes no table. A comma may, since spreadsheets drop empty last cells.
    return ONE_COLUMN if best in "|，" and 2 * len(split) < len(filled) else best
