"""Writing a table as a workbook: the reader's own with columns added, or a new one.

In saving a workbook that it has loaded, openpyxl drops pictures, shapes, the stored values of formulas and more. So
the reader's workbook is copied part by part, and only the one sheet is touched.
"""

import io
import re
from collections.abc import Iterator
from itertools import chain
from shutil import copyfileobj
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Font

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.tables.limits import MOST_COLUMNS
from tuibu.dates.tables.workbooks.splicing import Block, NewRow, Splicer
from tuibu.dates.tables.workbooks.worksheet import Worksheet
from tuibu.dates.tables.writers import Line, Table

_LAST_ROW = 1_048_576
_WHOLE = re.compile("-?[0-9]{1,15}")


def add_columns(table: Table, sheet: Worksheet, output: IO[bytes]) -> list[Message]:
    """Write the sheet's workbook with the table's added columns. Gives what the reader should know of the result."""
    remarks = []
    lines = (line for line in table.lines if any(line.added))
    first = next(lines, None)
    rows: Iterator[NewRow] = (
        NewRow(each.number, _added(each, table)) for each in chain([first] if first else [], lines)
    )
    top = table.heading_number or (first.number - 1 if first else 0)
    if top:
        rows = chain([NewRow(top, table.added, None)], rows)
    else:
        # A new first row would put every formula, range and note one row out.
        rows = chain(rows, [NewRow(sheet.length + 1, table.added)])
        remarks.append(Message("the sheet has no row for headings, so the added ones stand beneath its last row"))
    bottom = sheet.length + (not top)
    in_the_way = (merge.right for merge in sheet.merges if merge.bottom >= top and merge.top <= bottom)
    left = max((sheet.width, *in_the_way)) + 1
    if sheet.has_filter:
        remarks.append(Message("widen the sheet's table or filter over the added columns before you sort it"))
    with sheet.book.archive() as archive:
        if any(name.startswith("_xmlsignatures/") for name in archive.namelist()):
            remarks.append(Message("the workbook's digital signature no longer holds"))
        _copy(archive, sheet.part, Block(left, _widths(table), rows, bottom), output)
    return remarks


def write_new(table: Table, output: IO[bytes]) -> None:
    """Write a table as a workbook of one sheet. The reader's cells stay text, just as they were."""
    book, blank = Workbook(), io.BytesIO()
    sheet, top = book.worksheets[0], len(table.titles) + 1
    sheet.title, sheet.freeze_panes, book.properties.creator = "Dates", f"A{top + 1}" if top < 5 else None, None
    # Formatted as text, a cell becomes neither a date nor a formula when it is edited.
    heading, text = sheet.cell(top, 1), sheet.cell(top, 2)
    heading.font = Font(name=text.font.name, size=text.font.size, bold=True)
    heading.number_format = text.number_format = "@"
    bold, plain = heading.style_id, text.style_id
    book.save(blank)
    rows = chain(
        (NewRow(number, title, plain) for number, title in enumerate(table.titles, 1)),
        [NewRow(top, [*table.headings, *table.added], bold)],
        (NewRow(at, [*line.cells, *_added(line, table)], plain) for at, line in enumerate(table.lines, top + 1)),
    )
    widths = [20] * len(table.headings) + _widths(table)
    with ZipFile(blank) as archive:
        _copy(archive, sheet.path.lstrip("/"), Block(1, widths, rows, top + table.length), output)


def _added(line: Line, table: Table) -> list[str | int]:
    return [int(cell) if at in table.numeric and _WHOLE.fullmatch(cell) else cell for at, cell in enumerate(line.added)]


def _widths(table: Table) -> list[int]:
    return [max(9 if at in table.numeric else 12, len(name) + 2) for at, name in enumerate(table.added)]


def _copy(archive: ZipFile, sheet: str, block: Block, output: IO[bytes]) -> None:
    if block.left + len(block.widths) - 1 > MOST_COLUMNS or block.bottom > _LAST_ROW:
        cause = Message(
            "with the added cells the sheet would pass the {columns:,} columns or {rows:,} rows that a workbook"
            " allows: write CSV",
            columns=MOST_COLUMNS,
            rows=_LAST_ROW,
        )
        raise TuibuError(cause, "output")
    with ZipFile(output, "w") as copy:
        for part in archive.infolist():
            entry = ZipInfo(part.filename, part.date_time)
            entry.compress_type = ZIP_DEFLATED
            # Only a long sheet can pass 2 GB, and not every program reads the form that allows it.
            is_long = part.filename == sheet and block.bottom * len(block.widths) > 8_000_000
            with archive.open(part) as source, copy.open(entry, "w", force_zip64=is_long) as target:
                if part.filename == sheet:
                    Splicer(block).copy(source, target)
                else:
                    copyfileobj(source, target)
