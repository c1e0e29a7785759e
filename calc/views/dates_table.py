"""A pasted column or a file of dates: a count, the first rows, the first faults, and the whole as a download."""

import io
from binascii import b2a_base64

from tuibu import TuibuError
from tuibu.dates import Reading, Row, Sheet
from views.dates import date_url, settings, without_flags
from views.markup import Html, chinese, join, mixed, scrolling, tag
from views.request import Request

MOST_ROWS = 50_000
MOST_BYTES = 20_000_000
_SHOWN = 25
_PROGRESS_EVERY = 100
_FIELDS = ("column", "encoding", "calendar", "order", "system")


def _sheet(request: Request) -> Sheet:
    pasted = request.file is None
    content = request.get("rows").encode(errors="replace") if request.file is None else request.file
    if len(content) > MOST_BYTES:
        raise TuibuError(f"the page takes at most {MOST_BYTES // 10**6} MB: split the file, or use `tuibu convert`")
    encoding = "utf-8" if pasted else request.get("encoding") or None
    column = request.get("column").strip() or None
    return Sheet(io.BytesIO(content), column=column, encoding=encoding, most_rows=MOST_ROWS, **settings(request))


def render(request: Request) -> Html:
    try:
        sheet = _sheet(request)
    except TuibuError as error:
        source = "rows" if request.file is None else "file"
        raise TuibuError(without_flags(str(error)), error.field if error.field in _FIELDS else source) from None
    first: list[Row] = []
    failed: list[Row] = []

    def watch(row: Row, done: int) -> None:
        if len(first) < _SHOWN and (row.readings or row.error):
            first.append(row)
        elif len(failed) < _SHOWN and row.error:
            failed.append(row)
        if done % _PROGRESS_EVERY == 0:
            request.progress(done, sheet.total)

    output = io.StringIO()
    tally = sheet.write_csv(output, watch)
    # Excel takes a CSV for UTF-8 only if it has a byte-order mark.
    data = b2a_base64(output.getvalue().encode("utf-8-sig"), newline=False).decode()
    download = tag("a", "Download CSV", href=f"data:text/csv;base64,{data}", download="dates-converted.csv")
    source = "the pasted text" if request.file is None else f"the file (read as {sheet.encoding})"
    column = f"column “{sheet.date_heading[:60]}” of " if len(sheet.headings) > 1 else ""
    hidden = tally.converted + tally.failed - len(first) - len(failed)
    return join(
        tag(
            "p",
            tag(
                "span",
                tag("strong", f"{tally}."),
                mixed(f" From {column}{source}."),
                data_announce=True,
            ),
            " ",
            download,
            class_="date-tally",
        ),
        _table(request, first + failed) if first else None,
        tag("p", f"The download has the other {hidden:,} too.", class_="date-note") if hidden else None,
    )


def _table(request: Request, rows: list[Row]) -> Html:
    head = tag("tr", (tag("th", name, scope="col") for name in ("Row", "As written", "Chinese", "Western", "Remarks")))
    body = (
        tag("tr", tag("th", row.number, scope="row"), tag("td", mixed(row.date[:60])), _cells(request, row))
        for row in rows
    )
    return scrolling("Converted dates", tag("table", tag("thead", head), tag("tbody", body), class_="data date-rows"))


def _cells(request: Request, row: Row) -> Html:
    if row.error:
        return tag("td", mixed(without_flags(row.error)), colspan=3, class_="sentence date-fault")
    flags = [f"{len(row.readings)} readings"] * (len(row.readings) > 1)
    flags += dict.fromkeys(filter(None, map(_flag, row.readings)))
    chosen = [(name, request.get(name)) for name in ("calendar", "order") if request.get(name)]
    address = date_url(request, row.date) + "".join(f"&{name}={value}" for name, value in chosen)
    return join(
        tag("td", (tag("div", chinese(each.chinese)) for each in row.readings)),
        tag("td", (tag("div", each.western) for each in row.readings)),
        tag(
            "td",
            "".join(f"{flag}; " for flag in flags),
            tag("a", "why", href=address, aria_label=f"why, row {row.number}"),
        ),
    )


def _flag(reading: Reading) -> str:
    return "hypothetical" if reading.hypothetical else "sources differ" if reading.disputed else ""
