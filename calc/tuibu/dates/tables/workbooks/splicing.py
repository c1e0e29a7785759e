"""Setting cells into a sheet's XML as it streams by, and leaving the rest as it was."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import IO, NamedTuple
from xml.parsers.expat import ParserCreate

from openpyxl.utils.cell import get_column_letter

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.tables.limits import MOST_COLUMNS
from tuibu.dates.tables.workbooks.archive import reading
from tuibu.dates.tables.workbooks.worksheet import column_number, row_number

LONGEST_TEXT = 32_767
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;", "\n": "&#10;", "\t": "&#9;"}
_MARKUP = re.compile(f"[{''.join(_ENTITIES)}]")
# What XML forbids, and text that would be taken for the escape of it.
_FORBIDDEN = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_PIECE = 1 << 16


class NewRow(NamedTuple):
    """Cells for one row. Text is always stored as text, so none becomes a formula."""

    number: int
    cells: Sequence[str | int]
    style: int | None = 0
    """That of its text. None is the style of the last cell before it, as suits a heading."""


class Block(NamedTuple):
    """The cells to be set into columns that hold nothing. Rows and columns count from 1."""

    left: int
    widths: Sequence[float]
    rows: Iterable[NewRow]
    """In order."""
    bottom: int
    """The last row of the sheet that will hold anything."""


def _escaped(text: str) -> str:
    return _MARKUP.sub(lambda found: _ENTITIES[found[0]], text)


def _tag(name: str, attributes: Mapping[str, object]) -> str:
    return f"<{name}" + "".join(f' {key}="{_escaped(str(value))}"' for key, value in attributes.items()) + ">"


class Splicer:
    """Copies one sheet. Names keep their prefixes, which Excel relies on and ElementTree would change."""

    def __init__(self, block: Block) -> None:
        self._block, self._rows = block, iter(block.rows)
        self._columns = range(block.left, block.left + len(block.widths))
        self._letters = list(map(get_column_letter, self._columns))
        self._next = next(self._rows, None)
        self._prefix = ""
        self._path: list[str] = []
        self._spans: list[dict[str, str]] = []
        self._skipped_depth = self._row = self._column = self._last_style = 0
        self._is_changed = False

    def copy(self, source: IO[bytes], target: IO[bytes]) -> None:
        self._target, self._pieces = target, ['<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n']
        parser = ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        while piece := source.read(_PIECE):
            parser.Parse(piece, False)
            self._flush()
        parser.Parse(b"", True)
        self._flush()

    def _flush(self) -> None:
        self._target.write("".join(self._pieces).encode())
        self._pieces.clear()

    def _text(self, text: str) -> None:
        if not self._skipped_depth:
            self._pieces.append(_escaped(text))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        local = name.rpartition(":")[2]
        self._path.append(local)
        match self._path:
            case [_, "sheetData", "row", "c"]:
                self._start_cell(attributes)
            case [_, "sheetData", "row", _]:
                self._finish_row()
            case [_, "sheetData", "row"]:
                self._start_row(attributes)
            case [_, "sheetData"]:
                self._prefix = name.removesuffix(local)
                with reading():
                    self._write_widths()
            case [_, "cols"]:
                self._skipped_depth = len(self._path)
            case [_, "cols", "col"]:
                self._spans.append(attributes)
            case [_, "dimension"]:
                attributes["ref"] = f"A1:{self._letters[-1]}{self._block.bottom}"
        if not self._skipped_depth:
            self._pieces.append(_tag(name, attributes))

    def _end(self, name: str) -> None:
        match self._path:
            case [_, "sheetData", "row"]:
                self._finish_row()
            case [_, "sheetData"]:
                self._write_rows_before(None)
        if not self._skipped_depth:
            self._pieces.append(f"</{name}>")
        elif self._skipped_depth == len(self._path):
            self._skipped_depth = 0
        self._path.pop()

    def _start_row(self, attributes: dict[str, str]) -> None:
        self._row, self._column, self._last_style = row_number(attributes.get("r"), self._row), 0, 0
        self._write_rows_before(self._row)
        self._is_changed = self._next is not None and self._next.number == self._row
        attributes["r"] = str(self._row)
        attributes.pop("spans", None)

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._column = column_number(attributes.get("r"), self._column)
        attributes.setdefault("r", f"{get_column_letter(self._column)}{self._row}")
        if self._column < self._columns.start:
            self._last_style = int(style) if (style := attributes.get("s", "")).isdecimal() else 0
        elif self._column >= self._columns.stop:
            self._finish_row()
        elif self._is_changed:
            # An empty cell makes way, with its format, which might show a day number as a date.
            self._skipped_depth = len(self._path)

    def _finish_row(self) -> None:
        if self._next and self._next.number == self._row:
            self._write_cells(self._next)

    def _write_rows_before(self, number: int | None) -> None:
        """The rows that the sheet lacks."""
        while self._next and (number is None or self._next.number < number):
            self._pieces.append(f'<{self._prefix}row r="{self._next.number}">')
            self._last_style = 0
            self._write_cells(self._next)
            self._pieces.append(f"</{self._prefix}row>")
            self._flush()

    def _write_cells(self, row: NewRow) -> None:
        x, style = self._prefix, self._last_style if row.style is None else row.style
        for letters, value in zip(self._letters, row.cells, strict=False):
            place = f"{letters}{row.number}"
            if isinstance(value, int):
                self._pieces.append(f'<{x}c r="{place}"><{x}v>{value}</{x}v></{x}c>')
            elif value:
                text = f'<{x}t xml:space="preserve">{_stored(value, place)}</{x}t>'
                self._pieces.append(f'<{x}c r="{place}" s="{style}" t="inlineStr"><{x}is>{text}</{x}is></{x}c>')
        self._next = next(self._rows, None)

    def _write_widths(self) -> None:
        """The sheet's own spans of columns, cut back from the new ones, which must not be left hidden."""
        new = zip(self._columns, self._block.widths, strict=True)
        spans = [{"min": str(at), "max": str(at), "width": str(width), "customWidth": "1"} for at, width in new]
        for span in self._spans:
            for first, last in ((1, self._columns.start - 1), (self._columns.stop, MOST_COLUMNS)):
                first, last = max(first, int(span["min"])), min(last, int(span["max"]))
                spans += [span | {"min": str(first), "max": str(last)}] * (first <= last)
        x = self._prefix
        spans.sort(key=lambda span: int(span["min"]))
        self._pieces += (f"<{x}cols>", *(f"{_tag(f'{x}col', span)}</{x}col>" for span in spans), f"</{x}cols>")


def _stored(text: str, place: str) -> str:
    # Excel counts a rare character, such as 𢎞, as two.
    if 2 * len(text) > LONGEST_TEXT and len(text.encode("utf-16-le", "surrogatepass")) > 2 * LONGEST_TEXT:
        cause = Message(
            "cell {place} is over the {most:,} characters that a workbook allows: shorten it, or write CSV",
            place=place,
            most=LONGEST_TEXT,
        )
        raise TuibuError(cause, "output")
    return _escaped(_FORBIDDEN.sub(lambda found: f"_x{ord(found[0]):04X}_", text))
