"""The columns that a reader names: `date`, `3`, `era+year+month`, `year=c_by+leap=7`, or several dates with commas."""

import re
from collections.abc import Sequence

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.dates.tables.columns import Column, columns_of
from tuibu.dates.tables.grouping import Group, has_year, parts_of
from tuibu.dates.tables.headings import SEARCHED, Heading, Rows, filled, first_data_row
from tuibu.dates.tables.layout import UNITS
from tuibu.dates.text.characters import fold

_IN_ORDER = ("year", "month", "day")
Named = list[list[tuple[str, str]]]
"""For each date, each column's unit, if it is stated, and its name."""


def _ways_to_read(wanted: Sequence[str]) -> list[Named]:
    """A heading may itself hold a comma or a plus, so the reading that cuts least comes first."""

    def pair(name: str) -> tuple[str, str]:
        unit, _, rest = name.partition("=")
        return (unit.strip(), rest.strip()) if rest and unit.strip() in UNITS else ("", name.strip())

    names = [fold(each) for each in wanted]
    dates = [date for each in names for date in each.split(",")]
    return [
        [[("", name)] for name in names],
        [[pair(name) for name in date.split("+")] for date in names],
        [[pair(name) for name in date.split("+")] for date in dates],
    ]


def _places(named: Named, headings: list[str], width: int) -> dict[str, int] | None:
    found = {}
    for name in (name for date in named for _, name in date):
        if re.fullmatch("[0-9]{1,5}", name) and 1 <= int(name) <= width:
            found[name] = int(name) - 1
        elif name and name in headings:
            if headings.count(name) > 1:
                cause = Message("two columns are headed {name}: give the number of one", name=quoted(name))
                raise TuibuError(cause, "column")
            found[name] = headings.index(name)
        else:
            return None
    return found


def _columns_under(rows: Rows, heading: int | None) -> list[Column]:
    return columns_of(rows, heading, first_data_row(rows) if heading is None else heading + 1)


def named_groups(
    rows: Rows, heading: int | None, wanted: Sequence[str]
) -> tuple[int | None, list[Column], list[tuple[Group, bool]]]:
    """The row of headings, every column, and each named date with whether other columns may join it."""
    if not wanted:
        return heading, _columns_under(rows, heading), []
    width = max(map(len, rows))
    for named in _ways_to_read(wanted):
        for at in (heading, *range(min(len(rows), SEARCHED))):
            places = _places(named, [] if at is None else [fold(cell) for cell in rows[at]], width)
            if places is not None:
                columns = _columns_under(rows, at)
                by_number = {column.number: column for column in columns}
                groups = [
                    [
                        (unit, by_number.get(places[name], Column(places[name], Heading(), (), ())))
                        for unit, name in date
                    ]
                    for date in named
                ]
                return at, columns, [(_with_units(date), not any(unit for unit, _ in date)) for date in groups]
    widest = max(rows[:SEARCHED], key=filled)
    raise TuibuError(
        Message(
            "there is no column {name}: give a heading ({headings}) or a number from 1 to {count}",
            name=quoted(",".join(wanted)),
            headings=listed(quoted(cell.strip(), 20) for cell in widest[:12] if cell.strip()),
            count=width,
        ),
        "column",
    )


def _with_units(date: list[tuple[str, Column]]) -> Group:
    """Each column as the reader says, or as it shows itself, or as its place among the others leaves."""
    if len(date) == 1:
        unit, column = date[0]
        return [column._replace(part=unit if unit and unit != "year" else "date")]
    group = [column._replace(part=unit or column.part) for unit, column in date]
    unknown = [at for at, column in enumerate(group) if not column.part]
    missing = [
        part for part in _IN_ORDER if part not in parts_of(group) and not (part == "year" and "date" in parts_of(group))
    ]
    flags = [at for at in unknown if group[at].is_flag]
    is_extra = len(unknown) > len(missing)
    worded = [at for at in flags if not group[at].is_mostly("count") and group[at].contents]
    if "leap" not in parts_of(group) and (worded or (flags and is_extra)):
        if len(worded or flags) > 1:
            cause = Message(
                "more than one column could be the leap flag: say which, as in leap={name}",
                name=group[flags[-1]].number + 1,
            )
            raise TuibuError(cause, "column")
        at = (worded or flags)[0]
        group[at] = group[at]._replace(part="leap")
        unknown.remove(at)
    if len(unknown) <= len(missing) and all(group[at].is_mostly("count", "year_number") for at in unknown):
        for at, part in zip(unknown, missing, strict=False):
            group[at] = group[at]._replace(part=part)
    is_stated = any(unit for unit, _ in date)
    is_whole = "" not in parts_of(group) and parts_of(group).count("date") < 2 and (is_stated or has_year(group))
    is_in_order = is_stated or any(column.heading.part for column in group) or not group[-1].is_mostly("year_number")
    if is_whole and is_in_order:
        return group
    if is_stated or "leap" in parts_of(group):
        names = listed(UNITS)
        raise TuibuError(
            Message("say what each column holds, as in year=2; the words are {units}", units=names), "column"
        )
    return [column._replace(part="") for column in group]
