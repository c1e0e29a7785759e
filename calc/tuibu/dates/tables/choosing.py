"""Choosing the sheet of a workbook."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.tables.formats import needing_openpyxl
from tuibu.dates.tables.likeness import DATE, likeness
from tuibu.dates.tables.source import Opener, Source, doubt_in, opening
from tuibu.dates.wording import first_of

if TYPE_CHECKING:
    from tuibu.dates.tables.workbooks.worksheet import Worksheet

Trial = Callable[[Source], Sequence[bool]]
"""Whether each of a sheet's first filled rows converts. It raises if no column can be chosen."""
_EMPTY, _UNDATED, _SOME_DATES, _DATES = range(4)


class SheetError(TuibuError):
    """A fault in one sheet of several, so that another may be chosen."""

    sheet: str | None = None
    sheets: Sequence[str] = ()


def sheet_names(names: Sequence[str]) -> Message:
    return first_of(names, 12)


@contextmanager
def within(sheet: str | None, sheets: Sequence[str]) -> Iterator[None]:
    """Names the sheet in a fault, if there are several."""
    try:
        yield
    except TuibuError as error:
        if len(sheets) < 2:
            raise
        cause = error.message
        if sheet is not None:
            others = sheet_names([each for each in sheets if each != sheet])
            cause = Message(
                "in sheet {name}, {cause}; the workbook also has {others}",
                name=quoted(sheet),
                cause=cause,
                others=others,
            )
        fault = SheetError(cause, error.field)
        fault.sheet, fault.sheets = sheet, sheets
        raise fault from None


def choose(opened: Opener, wanted: str | int | None, trial: Trial, most_rows: int, most_bytes: int) -> "Worksheet":
    """The sheet of that name or number; or the first visible one that holds dates; or the nearest to that."""
    with needing_openpyxl():
        from tuibu.dates.tables.workbooks.book import Book
    book = Book(opened, most_bytes)
    names = list(book.tabs)

    def measured(name: str) -> "Worksheet":
        with within(name, names):
            return book.worksheet(name, most_rows)

    if wanted is not None and wanted != "":
        with within(None, names):
            name = _named(wanted, names)
        return measured(name)
    visible = [name for name, tab in book.tabs.items() if tab.is_visible] or names
    if len(visible) == 1:
        return measured(visible[0])
    graded = []
    for sheet in map(measured, visible):
        if (grade := _grade(sheet, trial)) == _DATES:
            return sheet
        graded.append((grade, sheet))
    return max(graded, key=lambda each: each[0])[1]


def _named(wanted: str | int, names: Sequence[str]) -> str:
    """A name outranks a number, since sheets are often named for years."""
    text = str(wanted).strip()
    if isinstance(wanted, str):
        for name in (wanted, *(each for each in names if each.strip().casefold() == text.casefold())):
            if name in names:
                return name
    if text.isdecimal() and len(text) < 6 and 1 <= int(text) <= len(names):
        return names[int(text) - 1]
    cause = Message(
        "there is no sheet {name}: give a name ({names}) or a number from 1 to {count}",
        name=quoted(wanted),
        names=sheet_names(names),
        count=len(names),
    )
    raise TuibuError(cause, "sheet")


def _grade(sheet: Source, trial: Trial) -> int:
    """One date on a sheet of notes does not make it the table. Two columns of dates do, though one must be chosen."""
    try:
        rows = [row for row in opening(sheet) if any(row)]
    except TuibuError:
        return _EMPTY
    dated = [[at for at, cell in enumerate(row) if likeness(cell) == DATE] for row in rows]
    try:
        good = trial(sheet)
    except TuibuError:
        good = [sum(not doubt_in(row, [at]) for at in found) > 1 for row, found in zip(rows, dated, strict=True)]
    if any(good) and 2 * sum(good) >= len(good):
        return _DATES
    return _SOME_DATES if any(good) or any(dated) else _UNDATED
