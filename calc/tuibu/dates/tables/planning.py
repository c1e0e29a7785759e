"""Deciding, from a table's first rows, which dates to convert and how to read them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.options import Options
from tuibu.dates.tables.columns import Column
from tuibu.dates.tables.grouping import Group, groups_of, own_parts, parts_of
from tuibu.dates.tables.headings import Rows, first_data_row, heading_row
from tuibu.dates.tables.layout import Layout
from tuibu.dates.tables.leftovers import calendar_remarks, leftovers
from tuibu.dates.tables.naming import named_groups
from tuibu.dates.tables.reading import DateReader
from tuibu.dates.text.characters import fold
from tuibu.dates.text.parts import MONTH
from tuibu.dates.wording import all_of, flags

MOST_DATES = 20
_MOST_PARTS = 10 * MOST_DATES
_TRIED = 20
_DATE_HEADING = "(?:[a-z]+[ _-]){0,2}(?:dates?|datum|jdn?)(?:[ _(-].*)?|.{0,4}(?:日期|時間|年月日|紀年|中曆|西曆).{0,6}"
_EMPTY, _UNDATED, _ASIDE, _BY_VALUES, _HEADED = range(5)


class Plan(NamedTuple):
    layouts: list[Layout]
    """One for each date of a row."""
    columns: list[Column]
    unused: list[Column]
    """Those that hold a date, or may hold part of one, and are not read."""
    doubtful: list[Column]
    """Those among them that could change an answer."""
    remarks: list[Message]


def plan_for(rows: Rows, wanted: Sequence[str] = (), options: Options | None = None) -> Plan:
    """`wanted` names each date's columns; with none, they are found."""
    settings = options or Options()
    heading, columns, named = named_groups(rows, heading_row(rows), wanted)
    first = first_data_row(rows) if heading is None else heading + 1
    sample = [list(row) for row in rows[first:] if any(row)][:_TRIED]

    def layout(group: Group) -> Layout:
        return _layout(group, heading, first, settings)

    def score(group: Group) -> int:
        reader = DateReader(layout(group), settings, carry=True)
        return sum(bool(reader.read(row).readings) for row in sample)

    is_crowded = sum(bool(column.part) for column in columns) > _MOST_PARTS
    found = [] if is_crowded else groups_of(columns, score)
    if named:
        groups = [_with_companions(group, found) if is_open else group for group, is_open in named]
    else:
        chosen = _chosen(found, columns) if not is_crowded else []
        groups = [group for group in chosen if not _is_in_either_calendar(group, layout(group))]
        if chosen and not groups:
            raise _which_calendar(chosen[0])
    if not 0 < len(groups) <= MOST_DATES:
        values = {"most": MOST_DATES, "flags": flags("--column")}
        raise TuibuError(Message("over {most} columns hold dates: name those to convert{flags}", **values), "column")
    layouts = _with_names(groups, [layout(group) for group in groups])
    is_settled = settings.calendar or settings.is_lunar
    remarks = [] if is_settled else calendar_remarks(rows[: first if heading is None else heading], groups)
    return Plan(layouts, columns, *leftovers(columns, groups, found), remarks)


def find_layout(rows: Rows, wanted: str | None) -> Layout:
    """Where the table's first date is. `wanted` is a heading or a number from 1; several are joined with +."""
    return plan_for(rows, [wanted] if wanted else []).layouts[0]


def _with_companions(group: Group, found: list[Group]) -> Group:
    """A leap flag or a dynasty is easily forgotten, and changes the answer. So it joins the columns that were named."""
    numbers, parts = {column.number for column in group}, parts_of(group)
    whole = next((each for each in found if numbers <= {column.number for column in each} and "" not in parts), [])
    joining = {"dynasty", "calendar", *(["leap"] if {"month", "date"} & set(parts) else [])} - set(parts)
    return group + [column for column in whole if column.part in joining]


def _standing(group: Group) -> int:
    """A year alone, or the day on which a record was entered, is only an aside where the table has other dates."""
    own = own_parts(group)
    if not any(column.contents for column in own):
        return _EMPTY
    if not own[1:] and not own[0].count("date", "wordy", "faulty", "year_number", "day_number", "name"):
        return _UNDATED
    if any(2 * sum(each.number > 1911 for each in column.contents) > len(column.contents) for column in own):
        return _ASIDE
    if any(column.heading.is_dated_event for column in own):
        return _HEADED
    if own[1:] or own[0].heading.part == "date" or (own[0].finest >= MONTH and own[0].part == "date"):
        is_headed = any(column.heading.part for column in own) if own[1:] else own[0].heading.part == "date"
        return _HEADED if is_headed else _BY_VALUES
    return _BY_VALUES if own[0].count("date") and not own[0].is_western_year else _ASIDE


def _chosen(groups: list[Group], columns: list[Column]) -> list[Group]:
    if groups:
        best = max(map(_standing, groups))
        return [group for group in groups if _standing(group) == best][: None if best > _UNDATED else 1]
    # Last come dates among words, faulty ones, bare numbers, and a table's only column.
    for kinds in (("date",), ("wordy", "faulty"), ("year_number", "day_number"), ("era_year", "month")):
        likely = [column for column in columns if column.count(*kinds) and column.heading.part != "code"]
        if len(likely) > 1:
            values = {"columns": all_of(column.title for column in likely[:6]), "flags": flags("--column")}
            raise TuibuError(Message("columns {columns} could each be the date: choose one{flags}", **values), "column")
        if likely:
            return [[likely[0]._replace(part="date")]]
    parts = [column for column in columns if column.part or column.is_mostly("count")]
    if len(columns) == 1 or parts_of(parts) == ["era"]:
        return [[(parts or columns)[0]._replace(part="date")]]
    cause = Message(
        "no column holds dates such as 正統十四年八月壬戌 or 1449-09-01: name one{flags}", flags=flags("--column")
    )
    raise TuibuError(cause, "column")


def _layout(group: Group, heading: int | None, first: int, options: Options) -> Layout:
    units = tuple("day" if part == "name" else part for part in parts_of(group))
    reign = " ".join(dict.fromkeys(column.heading.reign for column in own_parts(group) if column.heading.reign))
    if units == ("year",) and not reign:
        units = ("date",)
    columns = tuple(column.number for column in group)
    return Layout(heading, first, columns, () if "" in units else units, _calendar(group, options), reign)


def _calendar(group: Group, options: Options) -> str:
    """The calendar that the headings name; or else, for a date in parts, the one that the parts show."""
    parts = parts_of(group)
    finer = [column for column in group if column.part in ("month", "day")]
    for column in finer + [each for each in group if each.part in ("date", "year")]:
        # Under a year headed 公元, the months beside it are as often Chinese.
        is_of_year = column.heading.calendar == "Western" and column not in finer and parts != ["date"]
        if column.heading.calendar and not (is_of_year and (finer or column.part == "year")):
            return column.heading.calendar
    if "month" not in parts or "calendar" in parts:
        return ""
    values = [content for column in finer for content in column.contents]
    is_of_database = any(column.heading.text.lower().startswith("c_") for column in finer)
    if "leap" in parts or is_of_database or any(each.is_chinese or each.kind == "name" for each in values):
        return "Chinese"
    if any(column.is_western_year for column in group) and not {"era", "date"} & set(parts):
        is_western = options.calendar or any((each.kind, each.number) == ("count", 31) for each in values)
        return "Chinese" if options.is_lunar else "Western" if is_western else ""
    return ""


def _is_in_either_calendar(group: Group, layout: Layout) -> bool:
    """Under year, month and day, 1281, 3 and 21 can be Western or Chinese."""
    if layout.calendar or "calendar" in layout.units:
        return False
    years = [column for column in group if column.part in ("era", "year", "date")]
    months = [column for column in group if column.part == "month" and column.is_mostly("count")]
    return all(column.is_western_year for column in years) and any("".join(each.values).isascii() for each in months)


def _which_calendar(group: Group) -> TuibuError:
    cause = Message(
        "the date is spread over columns, and may be Western or Chinese: give {columns} as the column{flags}"
        " if it is Western, or say that it is Chinese{lunar}",
        columns="+".join(column.heading.text or str(column.number + 1) for column in group),
        flags=flags("--column"),
        lunar=flags("--lunar"),
    )
    return TuibuError(cause, "column")


def _leading(groups: list[Group]) -> int | None:
    """The date that would be the table's only one: alone in being headed as a date, or else first in plain parts."""

    def is_headed(column: Column) -> bool:
        return column.part == "date" and re.fullmatch(_DATE_HEADING, fold(column.heading.text)) is not None

    headed = [at for at, group in enumerate(groups) if any(map(is_headed, group))]
    plain = (at for at, group in enumerate(groups) if group[1:] and not any(each.heading.event for each in group))
    return headed[0] if len(headed) == 1 else None if headed else next(plain, None)


def _with_names(groups: list[Group], layouts: list[Layout]) -> list[Layout]:
    """Of several dates, each gets a name for its added columns. The leading one needs none, and comes first."""
    if len(groups) < 2:
        return layouts
    found: list[Layout] = []
    leading = _leading(groups)
    for at, (group, layout) in enumerate(zip(groups, layouts, strict=True)):
        own = own_parts(group) or group
        event = next((column.heading.event for column in own if column.heading.event), "")
        name = re.sub(r"\W+", "_", event if own[1:] else own[0].heading.text).strip("_")
        if not name or name.isdigit() or name in [each.name for each in found]:
            name = f"date{at + 1}"
        found.append(layout._replace(name="" if at == leading else name))
    return sorted(found, key=lambda layout: bool(layout.name))
