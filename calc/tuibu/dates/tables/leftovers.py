"""What a table holds that may bear on its dates, and is not read. The reader is told of all of it."""

from tuibu.core.errors import quoted
from tuibu.core.messages import Message
from tuibu.dates.tables.columns import Column
from tuibu.dates.tables.grouping import Group, own_parts, parts_of
from tuibu.dates.tables.headings import Rows, mentions_calendar
from tuibu.dates.tables.likeness import NO
from tuibu.dates.text.parts import DAY, MONTH
from tuibu.dates.wording import flags

_DATE_LIKE = ("date", "wordy", "faulty", "year_number", "day_number", "era", "era_year", "month", "day", "name")


def leftovers(columns: list[Column], groups: list[Group], found: list[Group]) -> tuple[list[Column], list[Column]]:
    """The columns that are like a date or part of one and are not used; and those that could change an answer."""
    used = {column.number for group in groups for column in group}
    other_dates = (group for group in found if used.isdisjoint(column.number for column in own_parts(group)))
    elsewhere = {column.number for group in other_dates for column in group}
    others = [each for each in columns if each.number not in used and not {*map(str.lower, each.values)} <= NO]
    doubtful = {
        each.number: each
        for each in others
        if each.number not in elsewhere and any(_could_complete(each, group) for group in groups)
    }
    return [each for each in others if each.number in doubtful or _is_date_like(each)], list(doubtful.values())


def _is_serial(column: Column) -> bool:
    heading = column.heading
    return heading.parts == {"serial"} and not heading.is_dated_event and "".join(column.values).isdecimal()


def _is_date_like(column: Column) -> bool:
    is_headed = bool(column.heading.parts - {"serial", "code"}) or (
        column.heading.parts and column.heading.is_dated_event
    )
    by_values = 4 * column.count(*_DATE_LIKE) > len(column.contents) or column.count("leap", "calendar")
    return bool(column.part or is_headed or by_values) and not _is_serial(column)


def _could_complete(column: Column, group: Group) -> bool:
    """Whether the column could hold a part that the date lacks."""
    parts, heading = set(parts_of(group)), column.heading
    if "range" in heading.parts:
        return heading.event in ("", *(each.heading.event for each in group))
    if _is_serial(column) or (heading.part == "code" and len(heading.parts) > 1):
        return False
    if heading.calendar and column.is_flag:
        return True
    dates = [each for each in group if each.part in ("date", "")]
    is_in_figures = "month" in parts or any(each.heading.calendar == "Chinese" or each.heading.reign for each in dates)
    if "leap" in (column.part, *heading.parts) or (not column.part and column.is_flag and is_in_figures):
        return "leap" not in parts
    has_month = "month" in parts or any(each.finest >= MONTH for each in dates)
    is_small = column.is_mostly("count") and max(each.number for each in column.contents) <= (31 if has_month else 12)
    if column.part in ("month", "day", "name") or heading.part == "name" or (is_small and not column.part):
        return "day" not in parts and not any(each.finest == DAY for each in dates)
    return column.part in ("dynasty", "calendar")


def calendar_remarks(titles: Rows, groups: list[Group]) -> list[Message]:
    """A calendar's name in a title, or among a heading's other words, may be about something else."""
    unnamed = [group for group in groups if not any(column.heading.calendar for column in group)]
    in_figures = [group for group in unnamed if "era" not in parts_of(group)]
    texts = [column.heading.text for group in in_figures for column in own_parts(group)]
    texts += [cell.strip() for row in titles for cell in row] if in_figures else []
    return [
        Message(
            "{text} names a calendar, but is not taken for that of the dates{flags}",
            text=quoted(text),
            flags=flags("--lunar", "--julian", "--gregorian"),
        )
        for text in texts
        if text and mentions_calendar(text)
    ][:1]
