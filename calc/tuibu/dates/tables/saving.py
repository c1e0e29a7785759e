"""Writing a converted table in the format asked for."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, TYPE_CHECKING

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.files import is_same_file, written_whole
from tuibu.core.messages import Message
from tuibu.dates.tables.formats import WORKBOOKS, needing_openpyxl
from tuibu.dates.tables.source import FilePath, Opener
from tuibu.dates.tables.writers import Table, as_text, write_csv, write_tsv

if TYPE_CHECKING:
    from tuibu.dates.tables.workbooks.worksheet import Worksheet


def write_table(table: Table, format: str, worksheet: "Worksheet | None", output: IO[bytes]) -> list[Message]:
    """Write the table, into a copy of its own workbook if it has one. Gives what the reader should know of that."""
    if format in ("csv", "tsv"):
        # Excel takes text for UTF-8 only if it has a byte-order mark.
        with as_text(output, "utf-8-sig") as text:
            (write_csv if format == "csv" else write_tsv)(table, text)
        return []
    # Excel will not open a workbook under the name of another kind, such as one with macros as .xlsx.
    own = worksheet.encoding if worksheet else WORKBOOKS[0]
    if format != own:
        cause = Message(
            "this table cannot be written as {format}: give a name that ends with .{own} or .csv",
            format=quoted(format),
            own=own,
        )
        raise TuibuError(cause, "output")
    with needing_openpyxl():
        from tuibu.dates.tables.workbooks.writing import add_columns, write_new
    if worksheet:
        return add_columns(table, worksheet, output)
    write_new(table, output)
    return []


@contextmanager
def saving(path: FilePath, source: Opener) -> Iterator[IO[bytes]]:
    """The file to write for `path`, which must not be the source."""
    name = quoted(os.fspath(path), 200)
    with source() as file:
        if is_same_file(file, path):
            raise TuibuError(Message("{name} is the file being read: give another name", name=name), "output")
    try:
        with written_whole(path) as output:
            yield output
    except OSError as error:
        cause = Message("cannot write {name}: {cause}", name=name, cause=error.strerror or str(error))
        raise TuibuError(cause, "output") from error
