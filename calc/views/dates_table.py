"""A pasted column or a file of dates: a count, the first rows, the first faults, and the whole as a download."""

import io
import json
from binascii import b2a_base64
from collections.abc import Iterator, Sequence
from typing import Any

from tuibu import TuibuError
from tuibu.core.messages import Message
from tuibu.dates import Reading
from tuibu.dates.tables.choosing import SheetError
from tuibu.dates.tables.layout import Layout
from tuibu.dates.tables.reading import RowDate
from tuibu.dates.tables.rows import Row
from tuibu.dates.tables.sheet import Sheet
from tuibu.dates.wording import clauses, without_flags
from views.dates import date_url, settings, written_out
from views.dates_columns import chooser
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
        carry=bool(request.get("carry")),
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
        if len(first) < _SHOWN and any(date.readings or date.error for date in row.dates):
            first.append(row)
        elif len(failed) < _SHOWN and any(date.error for date in row.dates):
            failed.append(row)
        if done % _PROGRESS_EVERY == 0:
            request.progress(done, sheet.total)

    output = io.BytesIO()
    tally = sheet.write(output, "csv", watch)
    remarks = sheet.remarks
    workbook = join(_workbook(sheet, every), " ") if sheet.sheets else None
    remarks = list(dict.fromkeys(remarks + sheet.remarks))
    download = join(workbook, _download(Message("Download CSV"), "csv", output))
    hidden = (
        tally.converted
        + tally.failed
        - sum(bool(date.readings or date.error) for row in first + failed for date in row.dates)
    )
    rest = Message("The download has the other {count:,} too.", count=hidden)
    count = tag("strong", Message("{tally}.", tally=tally.summary))
    summary = tag("span", count, " ", mixed(_source(request, sheet)), data_announce=True)
    return join(
        tag("p", summary, " ", download, class_="date-tally", **_choices(sheet.sheet, sheet.sheets)),
        (
            tag("p", mixed(Message("Note: {remark}.", remark=without_flags(each))), class_="date-note")
            for each in remarks
        ),
        chooser(sheet),
        _table(request, sheet, first + failed) if first else None,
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
    column, encoding = say(clauses(sheet.date_headings))[:200], sheet.encoding
    if sheet.sheet is not None:
        return Message("From column “{column}” of the sheet “{sheet}”.", column=column, sheet=sheet.sheet)
    if request.file is None:
        if len(sheet.headings) > 1:
            return Message("From column “{column}” of the pasted text.", column=column)
        return Message("From the pasted text.")
    if len(sheet.headings) > 1:
        return Message("From column “{column}” of the file (read as {encoding}).", column=column, encoding=encoding)
    return Message("From the file (read as {encoding}).", encoding=encoding)


def _table(request: Request, sheet: Sheet, rows: list[Row]) -> Html:
    names = (Message("Row"), Message("As written"), Message("Chinese"), Message("Western"), Message("Remarks"))
    head = tag("tr", (tag("th", name, scope="col", class_="lead" if at < 2 else None) for at, name in enumerate(names)))
    body = (
        tag(
            "tr",
            tag(
                "th",
                row.number,
                tag("small", " ", mixed(layout.name)) if layout.name else None,
                scope="row",
                class_="lead",
            ),
            tag("td", mixed(date.date[:60]), class_="lead"),
            _cells(request, row.number, date, layout),
        )
        for row in rows
        for date, layout in zip(row.dates, sheet.plan.layouts, strict=True)
        if date.readings or date.error
    )
    table = tag("table", tag("thead", head), tag("tbody", body), class_="data date-rows stacked", data_roving=True)
    return scrolling(Message("Converted dates"), table)


def _address(request: Request, date: RowDate, layout: Layout) -> str:
    """A date that owes something to its table is written out, since the link has no table."""
    is_carried = any(note.kind == "carried" for note in date.readings[0].notes)
    if (
        is_carried
        or layout.calendar
        or layout.reign
        or not set(layout.units) <= {"date", "era", "year", "month", "day"}
    ):
        return date_url(request, written_out(date.readings[0]))
    chosen = [(name, request.get(name)) for name in ("calendar", "order") if request.get(name)]
    return date_url(request, date.date) + "".join(f"&{name}={value}" for name, value in chosen)


def _cells(request: Request, number: int, date: RowDate, layout: Layout) -> Html:
    if date.error:
        return tag("td", mixed(without_flags(date.error)), colspan=3, class_="sentence date-fault")
    remarks = [Message("{count} readings", count=len(date.readings))] * (len(date.readings) > 1)
    remarks += dict.fromkeys(remark for reading in date.readings for remark in _remarks(reading))
    why = tag(
        "a", Message("why"), href=_address(request, date, layout), aria_label=Message("why, row {row}", row=number)
    )
    unread = dict.fromkeys(note for note in date.readings[0].notes if note.kind == "unread")
    return join(
        tag("td", (tag("div", chinese(each.chinese)) for each in date.readings)),
        tag("td", (tag("div", each.western) for each in date.readings)),
        tag("td", clauses((*remarks, why)), (tag("div", tag("small", mixed(note))) for note in unread)),
    )


def _remarks(reading: Reading) -> Iterator[Message]:
    if any(note.kind == "carried" for note in reading.notes):
        yield Message("carried down")
    if reading.hypothetical:
        yield Message("hypothetical")
    elif reading.disputed:
        yield Message("sources differ")
