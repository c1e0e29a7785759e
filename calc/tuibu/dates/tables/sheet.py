"""Converting a column of dates in a table, row by row, and writing the table again."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import IO

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Joined, Message
from tuibu.dates.conversion import readings
from tuibu.dates.options import MOST_ROWS, Options
from tuibu.dates.tables import writers
from tuibu.dates.tables.choosing import choose, within
from tuibu.dates.tables.formats import format_named, is_workbook
from tuibu.dates.tables.layout import Layout, date_of, find_layout
from tuibu.dates.tables.limits import MOST_UNPACKED, too_many_rows
from tuibu.dates.tables.rows import ADDED, NUMERIC, Counted, Row, Tally, Watch
from tuibu.dates.tables.saving import saving, write_table
from tuibu.dates.tables.source import FilePath, Source, TextSource, beneath, doubt_in, opener, opening, unrepeated

_TRIED = 20


class Sheet:
    """A table in a workbook, a CSV, a TSV or a list of dates. Iterating converts its rows one at a time.

    `file` is a path, or a binary file that can seek. The whole table is checked here, so that a fault of encoding,
    quoting or size is refused before any row is converted. `column` is a heading or a number from 1, and `sheet` a
    name or a number from 1. The other options are those of `convert`.
    """

    def __init__(
        self,
        file: IO[bytes] | FilePath,
        *,
        column: str | int | None = None,
        sheet: str | int | None = None,
        encoding: str | None = None,
        calendar: str | None = None,
        order: str | None = None,
        system: str | None = None,
        variant: str | None = None,
        as_transmitted: bool = False,
        most_rows: int = MOST_ROWS,
        most_unpacked: int = MOST_UNPACKED,
    ) -> None:
        self._opened, self._column = opener(file), None if column is None else str(column)
        self._options = Options.checked(calendar, order, system, variant, as_transmitted)
        self._worksheet = None
        if is_workbook(self._opened):
            self._worksheet = choose(self._opened, sheet, self._trial, most_rows, most_unpacked)
        elif sheet not in (None, ""):
            raise TuibuError(Message("the file is text, not a workbook: name no sheet"), "sheet")
        self._source: Source = self._worksheet or TextSource(self._opened, encoding, most_rows)
        self.encoding = self._source.encoding
        """That of a text file; for a workbook, xlsx or its like."""
        self.sheet = self._worksheet.name if self._worksheet else None
        self.sheets = list(self._worksheet.book.tabs) if self._worksheet else []
        """The names of all the workbook's sheets."""
        self.remarks: list[str] = []
        """What the reader should know of the workbook last written."""
        with within(self.sheet, self.sheets):
            rows = opening(self._source)
            self._layout = find_layout(rows, self._column)
            self.total = self._source.length - self._layout.first_row
            """The rows beneath the headings."""
            if self.total > most_rows:
                raise too_many_rows(most_rows)
        heading = self._layout.heading_row
        self.titles = [self._padded(row) for row in rows[: self._layout.first_row if heading is None else heading]]
        self.headings = self._made_up_headings() if heading is None else self._padded(rows[heading])
        self.added = _unused(ADDED, self.headings)
        self.date_heading = Joined(" + ", map(self._column_name, self._layout.columns))

    def __repr__(self) -> str:
        return f"<Sheet of {self.total:,} rows in {self.encoding}, dates under {self.date_heading!r}>"

    def _column_name(self, at: int) -> str:
        return self.headings[at].strip() or Message("column {number}", number=at + 1)

    def _padded(self, row: list[str]) -> list[str]:
        return row + [""] * (self._source.width - len(row))

    def _made_up_headings(self) -> list[str]:
        return ["date" if (at,) == self._layout.columns else f"column_{at + 1}" for at in range(self._source.width)]

    def __iter__(self) -> Iterator[Row]:
        return self._converted(self._source, self._layout)

    def _converted(self, source: Source, layout: Layout) -> Iterator[Row]:
        for number, row in islice(source.rows(), layout.first_row, None):
            cells = beneath(row, layout.first_row)
            date = date_of(unrepeated(cells, layout.columns), layout)
            found, reason = [], doubt_in(cells, layout.columns)
            if not reason and any(map(str.strip, cells)):
                try:
                    found = readings(date, self._options)
                except TuibuError as error:
                    reason = error.message
            yield Row(number, cells + [""] * (source.width - len(cells)), date, found, reason)

    def _trial(self, source: Source) -> list[bool]:
        rows = self._converted(source, find_layout(opening(source), self._column))
        return list(islice((bool(row.readings) for row in rows if row.date.strip()), _TRIED))

    def _table(self, rows: Iterable[Row]) -> writers.Table:
        """These rows of the sheet, with its titles and headings, as the writers take them."""
        heading = self._layout.heading_row
        numeric = {at for at, name in enumerate(ADDED) if name in NUMERIC}
        lines = (writers.Line(row.number, row.cells, row.added) for row in rows)
        number = None if heading is None else heading + 1
        return writers.Table(self.titles, self.headings, number, self.added, numeric, self.total, lines)

    def write_csv(self, output: IO[str], watch: Watch | None = None) -> Tally:
        """Write the table again with the converted columns added. `watch` is given each row, and how many are done."""
        rows = Counted(self, watch)
        writers.write_csv(self._table(rows), output)
        return rows.tally

    def write_json(self, output: IO[str], watch: Watch | None = None) -> Tally:
        """Write each row's cells, readings and error."""
        rows = Counted(self, watch)
        writers.write_json(map(Row.as_json, rows), output)
        return rows.tally

    def write(
        self, output: IO[bytes], format: str, watch: Watch | None = None, rows: Iterable[Row] | None = None
    ) -> Tally:
        """Write a file as xlsx, csv, tsv or json. Given the `rows` of an earlier pass, it converts nothing again."""
        counted = Counted(self if rows is None else rows, watch)
        if format == "json":
            with writers.as_text(output, "utf-8") as text:
                writers.write_json(map(Row.as_json, counted), text)
        else:
            self.remarks = [*write_table(self._table(counted), format, self._worksheet, output)]
        return counted.tally

    def save(self, path: FilePath, watch: Watch | None = None) -> Tally:
        """Write in the format that the name ends with, or else as CSV. A failure leaves an existing file as it was."""
        format = format_named(path) or "csv"
        with saving(path, self._opened) as output:
            return self.write(output, format, watch)


def _unused(names: Sequence[str], headings: Sequence[str]) -> list[str]:
    """The added headings, each with a prefix if the table already has one of that name."""
    taken = {heading.strip().lower() for heading in headings}
    found = []
    for name in names:
        while name in taken:
            name = f"tuibu_{name}"
        found.append(name)
    return found
