"""Finding which columns make up each of a table's dates. A column joins a date only on its heading's word."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from tuibu.dates.tables.columns import Column
from tuibu.dates.tables.headings import Heading
from tuibu.dates.text.parts import DAY, MONTH, YEAR

Group: TypeAlias = list[Column]
Score: TypeAlias = Callable[[Group], int]
"""How many of the first rows a group converts."""
_WESTERN = ("Western", "Julian", "Gregorian")
_IN_ORDER = ("year", "month", "day")
_RULERS = ("ruler", "emperor", *"帝君廟庙")


def groups_of(columns: list[Column], score: Score) -> list[Group]:
    """Every set of columns that makes a date, from left to right."""
    if found := _groups(columns, score):
        return found
    # Headings that are not understood say no more than none. An era and three numbers are then still a date.
    headings = {column.number: column.heading for column in columns}
    bare = [column if column.heading.part else column._replace(heading=Heading()) for column in columns]
    sure = (group for group in _groups(bare, score) if len(group) > 3 or any(each.heading.part for each in group[1:]))
    return [[column._replace(heading=headings[column.number]) for column in group] for group in sure]


def _groups(columns: list[Column], score: Score) -> list[Group]:
    groups = _by_heading([column for column in _by_position(columns) if column.part])
    lone_eras = {each.number for group in groups for each in group if each.part == "era" and not has_year(group)}
    _share(groups, "era", lambda group: any(_is_counted_in_era(each, lone_eras) for each in group))
    dates = [group for group in groups if has_year(group)]
    for group in groups:
        if not has_year(group) and (host := _host(group, dates)):
            host += group
    dates = _with_western_years([_with_names_placed(date, score) for date in dates], score)
    for part in ("dynasty", "calendar"):
        _share(groups + dates, part, has_year)
    return sorted((sorted(date, key=_number) for date in dates), key=lambda date: _number(own_parts(date)[-1]))


def _number(column: Column) -> int:
    return column.number


def parts_of(group: Sequence[Column]) -> list[str]:
    return [column.part for column in group]


def own_parts(group: Group) -> Group:
    """The columns that give the date, as against those that say how to read it."""
    return [column for column in group if column.part not in ("dynasty", "calendar")]


def has_year(group: Sequence[Column]) -> bool:
    """Whether the columns can fix a year by themselves."""
    parts = parts_of(group)
    if "date" in parts or any(
        each.is_western_year or (each.part == "year" and each.is_mostly("name")) for each in group
    ):
        return True
    has_reign = "era" in parts or "dynasty" in parts or any(column.heading.reign for column in group)
    return has_reign and not {"year", "name"}.isdisjoint(parts)


def _slot(column: Column) -> str:
    """A date has one column at most in each slot. A day's number and its name are in two."""
    if column.is_western_year:
        return "western year"
    if column.part == "month" and column.contents and all(value.strip() in "春夏秋冬" for value in column.values):
        return "season"
    if column.part == "dynasty" and any(word in column.heading.text.lower() for word in _RULERS):
        return "ruler"
    return f"{column.part} name" if column.is_mostly("name") or "name" in column.heading.parts else column.part


def _fits(columns: Group, group: Group) -> bool:
    """Whether the columns give only parts that the group lacks."""
    both = [*group, *columns]
    slots = [_slot(column) for column in both]
    taken = set()
    for date in (column for column in both if column.part == "date"):
        taken |= {"year", "era"} if date.count("date") else set()
        taken |= {"western year", "year name"} if date.finest > YEAR or date.is_mostly("year_number") else set()
        taken |= {"month", "season"} if date.finest >= MONTH else set()
        taken |= {"day", "day name", "name name"} if date.finest == DAY else set()
    return len(set(slots)) == len(slots) and taken.isdisjoint(slots)


def _by_position(columns: list[Column]) -> list[Column]:
    """Unheaded numbers after an era are its year, month and day. More than three could be in several orders."""
    found = list(columns)
    for at in (at for at, column in enumerate(columns) if column.part == "era"):
        run: Group = []
        for each in columns[at + 1 : at + 5]:
            is_part = each.part in (*_IN_ORDER, "name") or (each.is_mostly("count") and not each.heading.text)
            if not is_part or each.number != columns[at].number + len(run) + 1:
                break
            run.append(each)
        if len(run) <= len(_IN_ORDER):
            placed = (each._replace(part=each.part or part) for each, part in zip(run, _IN_ORDER, strict=False))
            found[at + 1 : at + 1 + len(run)] = placed
    return found


def _by_heading(columns: list[Column]) -> list[Group]:
    """Columns whose headings speak of one event, in one calendar. A part that comes again begins another date."""
    groups: list[Group] = []
    last: dict[tuple[str, bool], Group] = {}
    for column in columns:
        key = column.heading.event, column.heading.calendar in _WESTERN
        group = last.get(key)
        is_apart = group and not column.heading.text and column.number > group[-1].number + 1
        if not group or is_apart or not _fits([column], group):
            groups.append(group := [])
            if not is_apart:
                last[key] = group
        group.append(column)
    return groups


def _event(group: Group) -> str:
    return next((column.heading.event for column in group if column.heading.event), "")


def _is_western(group: Group) -> bool:
    return any(column.heading.calendar in _WESTERN and column.part != "year" for column in group)


def _host(group: Group, dates: list[Group]) -> Group | None:
    """The date that the columns complete: the one of their own event; or, for plain parts, the only one they fit."""
    event, is_leap = _event(group), parts_of(group) == ["leap"]
    hosts = [
        date
        for date in dates
        if _fits(group, date) and (_is_western(group) == _is_western(date) or group[0].part == "year")
    ]
    own = [date for date in hosts if _event(date) == event]
    if not own and (not event or (is_leap and not group[0].heading.is_dated_event)) and len(hosts) == 1:
        own = hosts
    return min(own, key=lambda date: min(abs(group[0].number - each.number) for each in date), default=None)


def _with_western_years(dates: list[Group], score: Score) -> list[Group]:
    """A Western year joins the date that it agrees with, and tells two eras of one name apart."""
    years = [date for date in dates if len(date) == 1 and date[0].is_western_year]
    found = [date for date in dates if date not in years]
    for year in years:
        host = _host(year, found)
        if host and _event(host) == _event(year) and 2 * score(host + year) > score(host):
            host += year
        else:
            found.append(year)
    return found


def _is_counted_in_era(column: Column, lone_eras: set[int]) -> bool:
    """生年 is counted in the table's one era, and so is 刊年 just after it. 享年 is an age, and 在位年數 a length."""
    follows_era = column.number - 1 in lone_eras and not column.heading.text.endswith(("數", "数"))
    return column.part == "year" and column.is_mostly("count") and (column.heading.is_dated_event or follows_era)


def _share(groups: list[Group], part: str, needs_it: Callable[[Group], bool]) -> None:
    """One plainly headed column of eras, dynasties or calendars serves each date that has none."""
    shared = {each.number: each for group in groups for each in group if each.part == part and not each.heading.event}
    for group in filter(needs_it, groups):
        for column in shared.values():
            group += [column] * (_slot(column) not in map(_slot, group))


def _with_names_placed(group: Group, score: Score) -> Group:
    """A sexagenary column names the year if it stands before the month, or if the rows fit only that; else the day."""
    months = [each.number for each in group if each.part == "month" or (each.part == "date" and each.finest >= MONTH)]
    for at, column in enumerate(group):
        if column.part == "name":
            ways = ("year",) if not months else ("day", "year") if column.number > months[0] else ("year", "day")
            group = max(([*group[:at], column._replace(part=part), *group[at + 1 :]] for part in ways), key=score)
    return group
