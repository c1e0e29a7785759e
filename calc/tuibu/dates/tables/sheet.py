"""Converting a column of dates in a table, row by row, and writing the table again."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import IO

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Joined, Message
from tuibu.core.results import MOST_SHOWN, html_table, records
from tuibu.dates.options import MOST_ROWS, Options
from tuibu.dates.tables import writers
from tuibu.dates.tables.choosing import choose, within
from tuibu.dates.tables.columns import column_name
from tuibu.dates.tables.converting import converted_rows
from tuibu.dates.tables.formats import format_named, is_workbook
from tuibu.dates.tables.limits import MOST_UNPACKED, too_many_rows
from tuibu.dates.tables.planning import plan_for
from tuibu.dates.tables.rows import ADDED, NUMERIC, Counted, Row, Tally, Watch
from tuibu.dates.tables.saving import saving, write_table
from tuibu.dates.tables.source import FilePath, Source, TextSource, opener, opening
from tuibu.dates.wording import first_of, flags

_TRIED = _MOST_NAMED = 20


class Sheet:
    """A table in a workbook, a CSV, a TSV or a list of dates. Iterating converts its rows one at a time.

    `file` is a path, or a binary file that can seek. The whole table is checked here, so that a fault of encoding,
    quoting or size is refused before any row is converted. `column` is a heading or a number from 1, or several
    joined with +; a list of them names several dates. `sheet` is a name or a number from 1. With `carry`, a date takes
    the era, year or month that it lacks from the row above. The other options are those of `convert`.
    """

    def __init__(
        self,
        file: IO[bytes] | FilePath,
        *,
        column: str | int | Sequence[str | int] | None = None,
        sheet: str | int | None = None,
        carry: bool = False,
        encoding: str | None = None,
        calendar: str | None = None,
        order: str | None = None,
        system: str | None = None,
        variant: str | None = None,
        as_transmitted: bool = False,
        most_rows: int = MOST_ROWS,
        most_unpacked: int = MOST_UNPACKED,
    ) -> None:
        self._opened, self._carry = opener(file), carry
        self._wanted = [
            str(each) for each in (column if isinstance(column, list | tuple) else [column]) if each not in (None, "")
        ]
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
        """What the reader should know of the table last written."""
        with within(self.sheet, self.sheets):
            rows = opening(self._source)
            self.plan = plan_for(rows, self._wanted, self._options)
            """The columns of each date, and those that are not used."""
            self._layout = self.plan.layouts[0]
            self.total = self._source.length - self._layout.first_row
            """The rows beneath the headings."""
            if self.total > most_rows:
                raise too_many_rows(most_rows)
        heading = self._layout.heading_row
        self.titles = [self._padded(row) for row in rows[: self._layout.first_row if heading is None else heading]]
        self.headings = self._made_up_headings() if heading is None else self._padded(rows[heading])
        prefixes = [layout.name and f"{layout.name}_" for layout in self.plan.layouts]
        self.added = _unused([prefix + name for prefix in prefixes for name in ADDED], self.headings)
        self.date_headings = [
            Joined(" + ", (column_name(self.headings[at], at) for at in layout.columns)) for layout in self.plan.layouts
        ]
        self.date_heading = self.date_headings[0]
        self.unused = [column.name for column in self.plan.unused]
        """The headings of the columns that hold a date, or may hold part of one, and are not read."""

    def __repr__(self) -> str:
        return f"<Sheet of {self.total:,} rows in {self.encoding}, dates under {self.date_heading!r}>"

    def _repr_html_(self) -> str:
        shown = list(islice(self, MOST_SHOWN))
        more = Message("The first {shown} of {count:,} are shown.", shown=MOST_SHOWN, count=self.total)
        return html_table(records(shown), [more] * (self.total > MOST_SHOWN) + self._plan_remarks())

    def _plan_remarks(self) -> list[Message]:
        names = first_of(self.unused, _MOST_NAMED)
        remark = Message(
            "not used, though like a date or part of one{flags}: {names}", flags=flags("--column"), names=names
        )
        return [remark] * bool(self.unused) + self.plan.remarks

    def _padded(self, row: list[str]) -> list[str]:
        return row + [""] * (self._source.width - len(row))

    def _made_up_headings(self) -> list[str]:
        return ["date" if (at,) == self._layout.columns else f"column_{at + 1}" for at in range(self._source.width)]

    def __iter__(self) -> Iterator[Row]:
        return converted_rows(self._source, self.plan, self._options, self._carry)

    def _trial(self, source: Source) -> list[bool]:
        plan = plan_for(opening(source), self._wanted, self._options)
        dates = (date for row in converted_rows(source, plan, self._options, self._carry) for date in row.dates)
        return list(islice((bool(date.readings) for date in dates if date.date.strip()), _TRIED))

    def _table(self, rows: Iterable[Row]) -> writers.Table:
        """These rows of the sheet, with its titles and headings, as the writers take them."""
        heading = self._layout.heading_row
        numeric = {at for at, name in enumerate(ADDED * len(self.plan.layouts)) if name in NUMERIC}
        lines = (writers.Line(row.number, row.cells, row.added) for row in rows)
        number = None if heading is None else heading + 1
        return writers.Table(self.titles, self.headings, number, self.added, numeric, self.total, lines)

    def write_csv(self, output: IO[str], watch: Watch | None = None) -> Tally:
        """Write the table again with the converted columns added. `watch` is given each row, and how many are done."""
        rows = Counted(self, watch)
        writers.write_csv(self._table(rows), output)
        self.remarks = [*self._plan_remarks(), *rows.remarks]
        return rows.tally

    def write_json(self, output: IO[str], watch: Watch | None = None) -> Tally:
        """Write each row's cells, readings and error."""
        rows = Counted(self, watch)
        writers.write_json((row.as_json() for row in rows), output)
        self.remarks = [*self._plan_remarks(), *rows.remarks]
        return rows.tally

    def write(
        self, output: IO[bytes], format: str, watch: Watch | None = None, rows: Iterable[Row] | None = None
    ) -> Tally:
        """Write a file as xlsx, csv, tsv or json. Given the `rows` of an earlier pass, it converts nothing again."""
        counted = Counted(self if rows is None else rows, watch)
        remarks: Iterable[str] = ()
        if format == "json":
            with writers.as_text(output, "utf-8") as text:
                writers.write_json((row.as_json() for row in counted), text)
        else:
            remarks = [*write_table(self._table(counted), format, self._worksheet, output)]
        self.remarks = [*self._plan_remarks(), *counted.remarks, *remarks]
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
        while name.lower() in taken:
            name = f"tuibu_{name}"
        found.append(name)
    return found
