"""A pasted column or a file of dates: a count, the first rows, the first faults, and the whole as a download."""

import io
import json
from binascii import b2a_base64
from collections.abc import Sequence
from typing import Any

from tuibu import TuibuError
from tuibu.core.messages import Message
from tuibu.dates import Reading
from tuibu.dates.tables.choosing import SheetError
from tuibu.dates.tables.rows import Row
from tuibu.dates.tables.sheet import Sheet
from tuibu.dates.wording import clauses, without_flags
from views.dates import date_url, settings
from views.language import say
from views.markup import Html, chinese, join, mixed, scrolling, tag
from views.request import Request

MOST_ROWS = 50_000
MOST_BYTES = 20_000_000
MOST_UNPACKED = 100_000_000
_SHOWN = 25
_PROGRESS_EVERY = 100
_FIELDS = ("column", "encoding", "calendar", "order", "system")
_MEDIA_TYPES = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}


def _sheet(request: Request) -> Sheet:
    pasted = request.file is None
    content = request.get("rows").encode(errors="replace") if request.file is None else request.file
    if len(content) > MOST_BYTES:
        raise TuibuError(
            Message(
                "the page takes at most {most} MB: split the file, or use `tuibu convert`", most=MOST_BYTES // 10**6
            )
        )
    encoding = "utf-8" if pasted else request.get("encoding") or None
    column = request.get("column").strip() or None
    return Sheet(
        io.BytesIO(content),
        column=column,
        sheet=None if pasted else request.get("sheet"),
        encoding=encoding,
        most_rows=MOST_ROWS,
        most_unpacked=MOST_UNPACKED,
        **settings(request),
    )


def render(request: Request) -> Html:
    try:
        sheet = _sheet(request)
    except SheetError as error:
        # A result, not a refusal, since only a result can offer the other sheets.
        cause = Message("Not converted: {cause}.", cause=without_flags(error.message))
        return tag("p", mixed(cause), class_="date-fault", data_announce=True, **_choices(error.sheet, error.sheets))
    except TuibuError as error:
        source = "rows" if request.file is None else "file"
        raise TuibuError(without_flags(error.message), error.field if error.field in _FIELDS else source) from None
    first: list[Row] = []
    failed: list[Row] = []
    every: list[Row] = []

    def watch(row: Row, done: int) -> None:
        if sheet.sheets:
            every.append(row)
        if len(first) < _SHOWN and (row.readings or row.error):
            first.append(row)
        elif len(failed) < _SHOWN and row.error:
            failed.append(row)
        if done % _PROGRESS_EVERY == 0:
            request.progress(done, sheet.total)

    output = io.BytesIO()
    tally = sheet.write(output, "csv", watch)
    workbook = join(_workbook(sheet, every), " ") if sheet.sheets else None
    download = join(workbook, _download(Message("Download CSV"), "csv", output))
    hidden = tally.converted + tally.failed - len(first) - len(failed)
    rest = Message("The download has the other {count:,} too.", count=hidden)
    count = tag("strong", Message("{tally}.", tally=tally.summary))
    summary = tag("span", count, " ", mixed(_source(request, sheet)), data_announce=True)
    return join(
        tag("p", summary, " ", download, class_="date-tally", **_choices(sheet.sheet, sheet.sheets)),
        (tag("p", Message("Note: {remark}.", remark=each), class_="date-note") for each in sheet.remarks),
        _table(request, first + failed) if first else None,
        tag("p", rest, class_="date-note") if hidden else None,
    )


def _choices(sheet: str | None, sheets: Sequence[str]) -> dict[str, Any]:
    """The attributes from which `dates.js` makes the list of sheets."""
    return {"data_sheet": sheet, "data_sheets": json.dumps(sheets)} if len(sheets) > 1 else {}


def _download(caption: Message, format: str, file: io.BytesIO) -> Html:
    data = b2a_base64(file.getvalue(), newline=False).decode()
    address = f"data:{_MEDIA_TYPES.get(format, 'application/octet-stream')};base64,{data}"
    return tag("a", caption, href=address, download=f"dates-converted.{format}")


def _workbook(sheet: Sheet, rows: list[Row]) -> Html | None:
    output = io.BytesIO()
    try:
        sheet.write(output, sheet.encoding, rows=rows)
    except TuibuError as error:
        sheet.remarks.append(error.message)
        return None
    return _download(Message("Download .{format}", format=sheet.encoding), sheet.encoding, output)


def _source(request: Request, sheet: Sheet) -> Message:
    column, encoding = say(sheet.date_heading)[:60], sheet.encoding
    if sheet.sheet is not None:
        return Message("From column “{column}” of the sheet “{sheet}”.", column=column, sheet=sheet.sheet)
    if request.file is None:
        if len(sheet.headings) > 1:
            return Message("From column “{column}” of the pasted text.", column=column)
        return Message("From the pasted text.")
    if len(sheet.headings) > 1:
        return Message("From column “{column}” of the file (read as {encoding}).", column=column, encoding=encoding)
    return Message("From the file (read as {encoding}).", encoding=encoding)


def _table(request: Request, rows: list[Row]) -> Html:
    names = (Message("Row"), Message("As written"), Message("Chinese"), Message("Western"), Message("Remarks"))
    head = tag("tr", (tag("th", name, scope="col") for name in names))
    body = (
        tag("tr", tag("th", row.number, scope="row"), tag("td", mixed(row.date[:60])), _cells(request, row))
        for row in rows
    )
    table = tag("table", tag("thead", head), tag("tbody", body), class_="data date-rows")
    return scrolling(Message("Converted dates"), table)


def _cells(request: Request, row: Row) -> Html:
    if row.error:
        return tag("td", mixed(without_flags(row.error)), colspan=3, class_="sentence date-fault")
    remarks = [Message("{count} readings", count=len(row.readings))] * (len(row.readings) > 1)
    remarks += dict.fromkeys(filter(None, map(_remark, row.readings)))
    chosen = [(name, request.get(name)) for name in ("calendar", "order") if request.get(name)]
    address = date_url(request, row.date) + "".join(f"&{name}={value}" for name, value in chosen)
    why = tag("a", Message("why"), href=address, aria_label=Message("why, row {row}", row=row.number))
    return join(
        tag("td", (tag("div", chinese(each.chinese)) for each in row.readings)),
        tag("td", (tag("div", each.western) for each in row.readings)),
        tag("td", clauses((*remarks, why))),
    )


def _remark(reading: Reading) -> Message | None:
    if reading.hypothetical:
        return Message("hypothetical")
    return Message("sources differ") if reading.disputed else None
