"""Converting a column of dates in a table, row by row, and writing the table again."""

from collections.abc import Callable, Iterator, Sequence
from io import TextIOBase
from itertools import islice
from typing import IO

from tuibu.core.csv_writer import CsvWriter
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Joined, Message
from tuibu.dates.conversion import readings
from tuibu.dates.options import MOST_ROWS, Options
from tuibu.dates.tables.decoding import find_encoding
from tuibu.dates.tables.dialect import SAMPLE, find_dialect
from tuibu.dates.tables.layout import date_of, find_layout
from tuibu.dates.tables.likeness import chinese_sense
from tuibu.dates.tables.limits import measure, too_many_rows
from tuibu.dates.tables.rows import ADDED, Row, Tally


class Sheet:
    """A CSV, a TSV or a list of dates, in a binary file that can seek. Iterating converts its rows one at a time.

    The whole file is checked here, so that a fault of encoding, quoting or size is refused before any row is
    converted. `column` is a heading or a number from 1. The other options are those of `convert`.
    """

    def __init__(
        self,
        file: IO[bytes],
        *,
        column: str | int | None = None,
        encoding: str | None = None,
        calendar: str | None = None,
        order: str | None = None,
        system: str | None = None,
        variant: str | None = None,
        as_transmitted: bool = False,
        most_rows: int = MOST_ROWS,
    ) -> None:
        if isinstance(file, TextIOBase) or not hasattr(file, "seekable") or not file.seekable():
            raise TuibuError(
                Message('a table is read from a binary file that can seek: give open(path, "rb") or io.BytesIO(data)'),
                "file",
            )
        self._file = file
        self._options = Options.checked(calendar, order, system, variant, as_transmitted)
        self.encoding = find_encoding(file, encoding, chinese_sense)
        self._dialect, length, self._width = measure(file, find_dialect(file, self.encoding), most_rows)
        opening = self._opening()
        self._layout = find_layout(opening, None if column is None else str(column))
        self.total = length - self._layout.first_row
        """The rows beneath the headings."""
        if self.total > most_rows:
            raise too_many_rows(most_rows)
        heading = self._layout.heading_row
        self.titles = [self._padded(row) for row in opening[: self._layout.first_row if heading is None else heading]]
        self.headings = self._made_up_headings() if heading is None else self._padded(opening[heading])
        self.added = _unused(ADDED, self.headings)
        self.date_heading = Joined(" + ", map(self._column_name, self._layout.columns))

    def __repr__(self) -> str:
        return f"<Sheet of {self.total:,} rows in {self.encoding}, dates under {self.date_heading!r}>"

    def _opening(self) -> list[list[str]]:
        """The first rows, as far as a fair sample of those that hold something."""
        rows, filled = [], 0
        for row in islice(self._dialect.rows(self._file), 50 * SAMPLE):
            rows.append(row)
            filled += any(map(str.strip, row))
            if filled == SAMPLE:
                break
        if not filled:
            raise TuibuError(Message("the rows are empty: give a CSV or TSV table, or one date a line"), "file")
        return rows

    def _column_name(self, at: int) -> str:
        return self.headings[at].strip() or Message("column {number}", number=at + 1)

    def _padded(self, row: list[str]) -> list[str]:
        return row + [""] * (self._width - len(row))

    def _made_up_headings(self) -> list[str]:
        return ["date" if (at,) == self._layout.columns else f"column_{at + 1}" for at in range(self._width)]

    def __iter__(self) -> Iterator[Row]:
        first = self._layout.first_row
        rows = islice(self._dialect.rows(self._file), first, None)
        for number, cells in enumerate(rows, first + self._dialect.skipped + 1):
            date, found, reason = date_of(cells, self._layout), [], ""
            if any(map(str.strip, cells)):
                try:
                    found = readings(date, self._options)
                except TuibuError as error:
                    reason = error.message
            yield Row(number, self._padded(cells), date, found, reason)

    def write_csv(self, output: IO[str], watch: Callable[[Row, int], None] | None = None) -> Tally:
        """Write the table again with the converted columns added. `watch` is given each row, and how many are done."""
        writer = CsvWriter(output)
        for row in (*(title + [""] * len(ADDED) for title in self.titles), self.headings + self.added):
            writer.write(row)
        tally = Tally()
        for done, converted in enumerate(self, 1):
            writer.write(converted.cells + converted.added)
            tally = tally.plus(converted)
            if watch:
                watch(converted, done)
        return tally


def _unused(names: Sequence[str], headings: Sequence[str]) -> list[str]:
    """The added headings, each with a prefix if the table already has one of that name."""
    taken = {heading.strip().lower() for heading in headings}
    found = []
    for name in names:
        while name in taken:
            name = f"tuibu_{name}"
        found.append(name)
    return found
