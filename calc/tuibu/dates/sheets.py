"""Converting a column of dates in a table, row by row."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from io import TextIOBase
from itertools import islice
from typing import IO, NamedTuple

from tuibu.core.csv_writer import CsvWriter
from tuibu.core.errors import TuibuError
from tuibu.dates.conversion import readings
from tuibu.dates.decoding import find_encoding, lines
from tuibu.dates.layout import ONE_COLUMN, chinese_sense, date_of, find_delimiter, find_layout
from tuibu.dates.options import MOST_ROWS, Options
from tuibu.dates.readings import COLUMNS, Reading

MOST_COLUMNS = 16_384
ADDED = (*COLUMNS, "error")
_SAMPLE = 200


class Row(NamedTuple):
    """One row of a table, with its readings or the reason why it has none. An empty row has neither."""

    number: int
    cells: list[str]
    date: str
    readings: list[Reading]
    error: str

    @property
    def added(self) -> list[str]:
        """The cells under `ADDED`. Where a date has several readings, each cell gives them all."""
        if not self.readings:
            return [""] * len(COLUMNS) + [self.error]
        if len(self.readings) == 1:
            return [*self.readings[0].as_cells(), ""]
        *values, notes = zip(*map(Reading.as_cells, self.readings), strict=True)
        warning = f"Ambiguous: {len(self.readings)} readings, in the same order in each cell."
        joined = (" | ".join(each) if any(each) else "" for each in values)
        return [*joined, " ".join(dict.fromkeys((warning, *notes))).strip(), ""]

    def __repr__(self) -> str:
        return f"<Row {self.number} {self.date}: {self.error or ' or '.join(each.western for each in self.readings)}>"


class Tally(NamedTuple):
    """How many dates were converted, how many of those have several readings, and how many failed."""

    converted: int = 0
    ambiguous: int = 0
    failed: int = 0

    def plus(self, row: Row) -> "Tally":
        count = len(row.readings)
        return Tally(self.converted + (count > 0), self.ambiguous + (count > 1), self.failed + bool(row.error))

    def __str__(self) -> str:
        ambiguous = f" ({self.ambiguous:,} with more than one reading)" if self.ambiguous else ""
        return f"{self.converted:,} converted{ambiguous}, {self.failed:,} failed"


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
                'a table is read from a binary file that can seek: give open(path, "rb") or io.BytesIO(data)', "file"
            )
        self._file = file
        self._options = Options.checked(calendar, order, system, variant, as_transmitted)
        self.encoding = find_encoding(file, encoding, chinese_sense)
        self._find_dialect()
        self._length, self._width = self._measure(most_rows)
        opening = self._opening()
        self._layout = find_layout(opening, None if column is None else str(column))
        self.total = self._length - self._layout.first_row
        """The rows beneath the headings."""
        if self.total > most_rows:
            raise self._too_long(most_rows)
        heading = self._layout.heading_row
        self.titles = [self._padded(row) for row in opening[: self._layout.first_row if heading is None else heading]]
        self.headings = self._made_up_headings() if heading is None else self._padded(opening[heading])
        self.added = _unused(ADDED, self.headings)
        self.date_heading = " + ".join(self.headings[at].strip() or f"column {at + 1}" for at in self._layout.columns)

    def __repr__(self) -> str:
        return f"<Sheet of {self.total:,} rows in {self.encoding}, dates under {self.date_heading!r}>"

    def _find_dialect(self) -> None:
        sample = list(islice(filter(str.strip, lines(self._file, self.encoding)), _SAMPLE))
        if not sample:
            raise TuibuError("there are no rows: give a CSV or TSV table, or one date a line", "file")
        # Excel reads and writes a first line that names the delimiter.
        declared = re.fullmatch(r'"?sep=([^"\r\n])"?\s*', sample[0])
        self._skipped = 1 if declared else 0
        try:
            self._delimiter = declared[1] if declared else find_delimiter(sample)
        except csv.Error:
            raise TuibuError(
                "a cell is too long, or a quotation mark is never closed: check the file", "file"
            ) from None
        self._spaced = any(f'{self._delimiter} "' in line for line in sample)
        self._quoted = True

    def _reader(self) -> Iterator[list[str]]:
        return csv.reader(
            islice(lines(self._file, self.encoding), self._skipped, None),
            delimiter=self._delimiter,
            skipinitialspace=self._spaced,
            quoting=csv.QUOTE_MINIMAL if self._quoted else csv.QUOTE_NONE,
            strict=True,
        )

    def _measure(self, most_rows: int) -> tuple[int, int]:
        """The number of rows, and the cells in the widest."""
        length = width = 0
        try:
            for length, row in enumerate(self._reader(), 1):
                width = max(width, len(row))
                if length > most_rows + _SAMPLE:
                    raise self._too_long(most_rows)
        except csv.Error as error:
            if self._quoted and self._delimiter in ("\t", ONE_COLUMN):
                # In plain text a quotation mark is only a character.
                self._quoted = False
                return self._measure(most_rows)
            cause = "has a cell that is too long, or " if "limit" in str(error) else "has "
            raise TuibuError(
                f"row {length + 1:,} {cause}a stray quotation mark: enclose the whole cell in quotes, and double"
                " those inside it",
                "file",
            ) from None
        if width > MOST_COLUMNS:
            raise TuibuError(f"a row has {width:,} cells: give at most {MOST_COLUMNS:,}, and one row a line", "file")
        return length, width

    def _opening(self) -> list[list[str]]:
        """The first rows, as far as a fair sample of those that hold something."""
        rows, filled = [], 0
        for row in islice(self._reader(), 50 * _SAMPLE):
            rows.append(row)
            filled += any(map(str.strip, row))
            if filled == _SAMPLE:
                break
        if not filled:
            raise TuibuError("the rows are empty: give a CSV or TSV table, or one date a line", "file")
        return rows

    @staticmethod
    def _too_long(most_rows: int) -> TuibuError:
        return TuibuError(f"there are more than {most_rows:,} rows: split the file into parts of at most that", "file")

    def _padded(self, row: list[str]) -> list[str]:
        return row + [""] * (self._width - len(row))

    def _made_up_headings(self) -> list[str]:
        return ["date" if (at,) == self._layout.columns else f"column_{at + 1}" for at in range(self._width)]

    def __iter__(self) -> Iterator[Row]:
        first = self._layout.first_row
        for number, cells in enumerate(islice(self._reader(), first, None), first + self._skipped + 1):
            date, found, reason = date_of(cells, self._layout), [], ""
            if any(map(str.strip, cells)):
                try:
                    found = readings(date, self._options)
                except TuibuError as error:
                    reason = str(error)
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
