"""Finding a table's heading row and date column from its first rows."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.dates.tables.likeness import DATE, FAULTY, NOT, NUMBER, likeness
from tuibu.dates.text.characters import fold
from tuibu.dates.wording import all_of, flags

_DATE_HEADING = (
    "(?:[a-z]+[ _-]){0,2}(?:dates?|datum|jdn?)(?:[ _(-].*)?"  # Date, issue date, date of birth
    "|.{0,4}(?:日期|時間|年月日|紀年|中曆|西曆).{0,6}"
)
_PART_HEADINGS = {
    "": ("era", "reign", "nianhao", "年號"),
    "年": ("year", "年", "年份"),
    "閏": ("leap", "intercalary", "閏", "閏月"),
    "月": ("month", "月", "月份"),
    "日": ("day", "日"),
}
_LEAP_HEADING = "(?!.*(?:year|年)).{0,8}(?:leap|intercalary|閏).{0,8}"  # is_leap, Leap month?, 是否閏月
_YES, _NO = ("1", "true", "yes", "y", "閏", "是"), ("", "0", "false", "no", "n", "否")

Rows = Sequence[Sequence[str]]


class Layout(NamedTuple):
    """Rows and columns count from 0."""

    heading_row: int | None
    first_row: int
    """The first row to convert. Those before it are titles and headings."""
    columns: tuple[int, ...]
    """The date's column, or the columns that hold its parts."""
    units: tuple[str, ...] = ()
    """What each of those parts counts, where the headings say."""


def _column_scores(rows: Rows) -> list[tuple[int, int]]:
    """For each column: its dates, faulty ones too, and its bare numbers that could be dates."""
    scores = []
    for column in range(max(map(len, rows), default=0)):
        kinds = [likeness(row[column]) for row in rows if column < len(row)]
        scores.append((kinds.count(DATE) + kinds.count(FAULTY), kinds.count(NUMBER)))
    return scores


def _is_date_heading(cell: str) -> bool:
    return len(cell) < 60 and bool(re.fullmatch(_DATE_HEADING, fold(cell))) and likeness(cell) == NOT


def _filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _cell(row: Sequence[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def _heading_row(rows: Rows, column: int) -> int | None:
    """The row of headings above a column's dates, beneath any titles."""
    kinds = [likeness(_cell(row, column)) for row in rows]
    first_date = next((at for at, kind in enumerate(kinds) if kind in (DATE, NUMBER)), len(rows))
    above = [at for at in range(min(first_date, 30)) if _filled(rows[at])]
    widest = max(map(_filled, rows))
    wide = [at for at in above if kinds[at] == NOT and (widest < 2 or 2 * _filled(rows[at]) > widest)]
    named = [at for at in above if _is_date_heading(_cell(rows[at], column))]
    if found := [at for at in named if at in wide][-1:] or named[-1:]:
        return found[0]
    # A row that opens with its serial number is data, however unlike a date its date is.
    return next((at for at in wide if _cell(rows[at], column).strip() and not rows[at][0].strip().isdigit()), None)


def _layout(rows: Rows, columns: tuple[int, ...], heading: int | None) -> Layout:
    if heading is not None:
        return Layout(heading, heading + 1, columns)
    # With no headings, a lone cell above a wider table is its title.
    is_wide = sum(_filled(row) > 1 for row in rows) * 2 > len(rows)
    is_title = (is_wide and _filled(row) == 1 and all(likeness(cell) == NOT for cell in row) for row in rows)
    return Layout(None, next((at for at, title in enumerate(is_title) if not title), 0), columns)


def _describe(rows: Rows, column: int) -> str:
    heading = _heading_row(rows, column)
    return f"{column + 1}" + ("" if heading is None else f" {quoted(_cell(rows[heading], column).strip(), 20)}")


def _parts_under(headings: Sequence[str]) -> dict[str, int]:
    """The columns headed era, year, leap, month and day, by their units."""
    names = ["leap" if re.fullmatch(_LEAP_HEADING, name) else name for name in map(fold, headings)]
    return {unit: names.index(name) for unit, part in _PART_HEADINGS.items() for name in part if name in names}


def _parts_layout(rows: Rows) -> Layout | None:
    """A Chinese date spread over columns. The era has its own, or stands with the year."""
    for at, row in enumerate(rows[:30]):
        if any(map(_is_date_heading, row)):
            return None
        found = _parts_under(row)
        if "年" in found and ("" in found or ("月" in found and _holds_dates(rows, found["年"]))):
            return Layout(at, at + 1, tuple(found.values()), tuple(found))
    return None


def _holds_dates(rows: Rows, column: int) -> bool:
    return any(likeness(_cell(row, column)) == DATE for row in rows)


def _refuse_year_alone(headings: Sequence[str], column: int) -> None:
    """Under year, month and day, 1281, 3 and 21 can be Western or Chinese; and the year alone is not the date."""
    found = _parts_under(headings)
    if found.get("年") == column and "月" in found:
        joined = "+".join(headings[at].strip() for unit, at in found.items() if unit != "閏")
        raise TuibuError(
            Message(
                "the date is spread over columns, and may be Western or Chinese: give {columns} as the column{flags}"
                " if it is Western, or add a column headed era",
                columns=joined,
                flags=flags("--column"),
            ),
            "column",
        )


def find_layout(rows: Rows, wanted: str | None) -> Layout:
    """Where the dates are. `wanted` is a heading or a number from 1; several are joined with +."""
    if wanted:
        return _wanted_layout(rows, wanted)
    if parts := _parts_layout(rows):
        return parts
    scores = _column_scores(rows)
    headed = [
        column
        for column in range(len(scores))
        if (at := _heading_row(rows, column)) is not None and _is_date_heading(_cell(rows[at], column))
    ]
    most = max(dates for dates, _ in scores)
    likely = [column for column, (dates, _) in enumerate(scores) if dates and (2 * dates >= most or column in headed)]
    likely = likely or headed or [column for column, (_, numbers) in enumerate(scores) if numbers]
    likely = [column for column in likely if column in headed] or likely or [0] * (len(scores) == 1)
    if not likely:
        raise TuibuError(
            Message(
                "no column holds dates such as 正統十四年八月壬戌 or 1449-09-01: name one{flags}",
                flags=flags("--column"),
            ),
            "column",
        )
    if len(likely) > 1:
        names = all_of(_describe(rows, column) for column in likely[:6])
        raise TuibuError(
            Message(
                "columns {columns} could each be the date: choose one{flags}", columns=names, flags=flags("--column")
            ),
            "column",
        )
    heading = _heading_row(rows, likely[0])
    if heading is not None:
        _refuse_year_alone(rows[heading], likely[0])
    return _layout(rows, (likely[0],), heading)


def _wanted_layout(rows: Rows, wanted: str) -> Layout:
    for names in ([fold(wanted)], [fold(name) for name in wanted.split("+")]):
        for at, row in enumerate(rows[:30]):
            headings = [fold(cell) for cell in row]
            if all(name in headings and not name.isdigit() for name in names):
                if repeated := next((name for name in names if headings.count(name) > 1), None):
                    cause = Message("two columns are headed {name}: give the number of one", name=quoted(repeated))
                    raise TuibuError(cause, "column")
                columns = tuple(map(headings.index, names))
                units = tuple(unit for name in names for unit, part in _PART_HEADINGS.items() if name in part)
                is_chinese = len(units) == len(names) > 1 and (not units[0] or _holds_dates(rows, columns[0]))
                return Layout(at, at + 1, columns, units if is_chinese else ())
    width = max(map(len, rows))
    if all(re.fullmatch("[0-9]{1,5}", name) and 1 <= int(name) <= width for name in names):
        columns = tuple(int(name) - 1 for name in names)
        joined = [[joined_date(row, columns), *row[1:]] for row in rows] if len(columns) > 1 else rows
        return _layout(rows, columns, _heading_row(joined, 0 if len(columns) > 1 else columns[0]))
    widest = max(rows[:30], key=_filled)
    headings = [quoted(cell.strip(), 20) for cell in widest[:12] if cell.strip()]
    raise TuibuError(
        Message(
            "there is no column {name}: give a heading ({headings}) or a number from 1 to {count}",
            name=quoted(wanted),
            headings=listed(headings),
            count=width,
        ),
        "column",
    )


def joined_date(row: Sequence[str], columns: Sequence[int]) -> str:
    """A row's date: one cell, or several read as one."""
    if len(columns) == 1:
        return _cell(row, columns[0])
    parts = [re.sub(r"^([0-9]+)\.0$", r"\1", _cell(row, column).strip()) for column in columns]
    # A number after a gap would be read as the part that is missing.
    marked = (
        "?" if not part and any(parts[:at]) and "".join(parts[at:])[:1].isdigit() else part
        for at, part in enumerate(parts)
    )
    return " ".join(marked).strip()


def date_of(row: Sequence[str], layout: Layout) -> str:
    """A row's date. Parts under known headings get their units, so that none is taken for its neighbour."""
    if not layout.units:
        return joined_date(row, layout.columns)
    words = []
    for column, unit in zip(layout.columns, layout.units, strict=True):
        part = fold(_cell(row, column))
        if unit == "閏":
            words.append("閏" if part in _YES else "" if part in _NO else f"?{part}")
        elif part:
            needs_unit = unit != "日" and not part.endswith(unit)
            words.append(part.removesuffix(".0") + unit * needs_unit)
    return "".join(words)
