"""One sheet of a workbook as rows of text. It is read as a stream, and its own word on its size is not taken."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple
from xml.etree.ElementTree import Element, iterparse

from openpyxl.utils.cell import column_index_from_string, get_column_letter, range_boundaries
from openpyxl.xml.constants import SHEET_MAIN_NS

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.tables.dialect import SAMPLE
from tuibu.dates.tables.limits import LONGEST_CELL, MOST_COLUMNS, too_many_rows
from tuibu.dates.tables.source import Cell
from tuibu.dates.tables.workbooks.archive import damaged, reading

if TYPE_CHECKING:
    from tuibu.dates.tables.workbooks.book import Book

_ROW, _CELL, _MERGE, _FILTER, _TABLE = (
    f"{{{SHEET_MAIN_NS}}}{name}" for name in ("row", "c", "mergeCell", "autoFilter", "tablePart")
)


class Merge(NamedTuple):
    """Rows and columns count from 1."""

    top: int
    left: int
    bottom: int
    right: int


def row_number(written: str | None, last: int) -> int:
    """A row that does not give its number follows the last."""
    return int(float(written)) if written else last + 1


def column_number(written: str | None, last: int) -> int:
    """A cell that does not give its place, such as B2, follows the last."""
    return column_index_from_string(written.rstrip("0123456789")) if written else last + 1


class Worksheet:
    """A `Source`. Its length and width reach the last cells that hold something, whatever is formatted beyond."""

    def __init__(self, book: "Book", name: str, most_rows: int) -> None:
        self.book, self.name, self.part, self.encoding = book, name, book.tabs[name].part, book.format
        self.length = self.width = 0
        self.merges: list[Merge] = []
        self.has_filter = False
        """Whether a range of it sorts as one: a filter, or what Excel calls a table."""
        for number, row in self._filled_rows(self._note):
            self.length, self.width = number, max(self.width, len(row))
            # Titles and headings do not count, and they are not yet known.
            if self.length > most_rows + SAMPLE:
                raise too_many_rows(most_rows)
        self.merges.sort()

    def _note(self, element: Element) -> None:
        self.has_filter |= element.tag in (_FILTER, _TABLE)
        if element.tag == _MERGE:
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            self.merges.append(Merge(top or 1, left or 1, bottom or self.length, right or self.width))

    def _filled_rows(self, note: Callable[[Element], None] | None = None) -> Iterator[tuple[int, list[str]]]:
        """The rows that hold something. `note` is shown each element that is no part of a row."""
        with self.book.archive() as archive, reading(), archive.open(self.part) as file:
            parents: list[Element] = []
            number, column, row, cell = 0, 0, list[str](), None
            for event, element in iterparse(file, ("start", "end")):
                if cell is not None and element is not cell:
                    continue
                is_row = element.tag == _ROW
                if event == "start":
                    parents.append(element)
                    if element.tag == _CELL:
                        cell = element
                    elif is_row:
                        last, number, column, row = number, row_number(element.get("r"), number), 0, []
                        if number <= last:
                            raise damaged()
                    continue
                parents.pop()
                if cell is not None and element is cell:
                    cell, column = None, column_number(element.get("r"), column)
                    if len(element):
                        self._put(row, element, number, column)
                elif is_row and row:
                    yield number, row
                elif note:
                    note(element)
                # What has been read is let go, so that memory does not grow with the sheet.
                if parents:
                    del parents[-1][:]

    def _put(self, row: list[str], element: Element, number: int, column: int) -> None:
        place = f"{get_column_letter(column)}{number}"
        if (text := self.book.cells.text(element, place)) is None:
            return
        if column > MOST_COLUMNS:
            raise damaged()
        if len(text) > LONGEST_CELL:
            cause = Message("cell {place} is over {most:,} characters: shorten it", place=place, most=LONGEST_CELL)
            raise TuibuError(cause, "file")
        row += [""] * (column - len(row))
        row[column - 1] = text

    def _all_rows(self) -> Iterator[tuple[int, list[str]]]:
        last = 0
        for number, row in self._filled_rows() if self.length else ():
            yield from ((empty, []) for empty in range(last + 1, number))
            yield (last := number), row
            if number == self.length:
                return

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Every cell of a merged range holds the range's value."""
        waiting = self.merges[::-1]
        covered: dict[int, tuple[int, str]] = {}  # By column: the last row of its range, and the value.
        for number, row in self._all_rows():
            while waiting and waiting[-1].top <= number:
                top, left, bottom, right = waiting.pop()
                if left <= len(row) and (value := row[left - 1]):
                    copy = Cell(value)
                    copy.origin, copy.doubt = (top - 1, left - 1), getattr(value, "doubt", "")
                    covered |= dict.fromkeys(range(left - 1, min(right, self.width)), (bottom, copy))
            covered = {at: each for at, each in covered.items() if each[0] >= number}
            row += [""] * (max(covered, default=-1) + 1 - len(row))
            for at, (_, value) in covered.items():
                row[at] = value
            yield number, row
