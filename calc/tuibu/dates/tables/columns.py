"""What each column of a table is, judged by its values and its heading together."""

from collections import Counter
from typing import NamedTuple

from tuibu.core.errors import quoted
from tuibu.core.messages import Message
from tuibu.dates.tables.headings import Heading, Rows, filled, heading_of, heading_texts
from tuibu.dates.tables.likeness import FLAGS, Content, as_typed, content_of
from tuibu.dates.text.characters import fold
from tuibu.dates.text.parts import DAY, YEAR

_JUDGED = 40
"""The different values of a column that are looked at. In a very wide table they are fewer."""
_JUDGED_IN_ALL = 4000
_DATES = ("date", "faulty", "wordy")
_BY_VALUES = {"dynasty": "dynasty", "era": "era", "era_year": "year", "month": "month", "day": "day", "name": "name"}
_BY_VALUES |= {"leap": "leap", "calendar": "calendar"}
_PARTIAL = ("era_year", "month", "day", "name")
_COUNTED = ("year", "month", "day")


def column_name(heading: str, at: int) -> str:
    return heading.strip() or Message("column {number}", number=at + 1)


class Column(NamedTuple):
    number: int
    """From 0."""
    heading: Heading
    values: tuple[str, ...]
    """Some of its different values."""
    contents: tuple[Content, ...]
    """Those of the values that say something."""
    part: str = ""
    """A part of a date, or `date` for a whole one. A sexagenary `name` can be a year's or a day's."""

    @property
    def name(self) -> str:
        return column_name(self.heading.text, self.number)

    @property
    def title(self) -> str:
        """3 'date'."""
        return f"{self.number + 1} {quoted(self.heading.text, 20)}" if self.heading.text else str(self.number + 1)

    def count(self, *kinds: str) -> int:
        return sum(content.kind in kinds for content in self.contents)

    def is_mostly(self, *kinds: str) -> bool:
        return 2 * self.count(*kinds) > len(self.contents)

    @property
    def finest(self) -> int:
        """The rank of the last part that most of its dates give."""
        ranks = Counter(each.finest for each in self.contents if each.kind not in ("text", "faulty", "count"))
        return max(ranks, key=lambda rank: (ranks[rank], -rank), default=DAY)

    @property
    def is_flag(self) -> bool:
        return bool(self.values) and all(fold(as_typed(value)) in FLAGS for value in self.values)

    @property
    def is_western_year(self) -> bool:
        numbered = sum(each.number > 900 and each.finest == YEAR for each in self.contents)
        return self.part == "year" and 2 * numbered > len(self.contents)


def columns_of(rows: Rows, heading_row: int | None, first_row: int) -> list[Column]:
    """Every column that has a heading or a value. One pass over the cells finds them."""
    width = max(map(len, rows))
    texts = [""] * width if heading_row is None else heading_texts(rows, heading_row, width)
    values: dict[int, dict[str, None]] = {at: {} for at, text in enumerate(texts) if text}
    most = max(2, min(_JUDGED, _JUDGED_IN_ALL // max(1, filled(max(rows, key=len)))))
    for row in rows[first_row:]:
        for at, cell in enumerate(row):
            if cell and not cell.isspace() and len(seen := values.setdefault(at, {})) < most:
                seen[cell] = None
    # Alone, y or d is as likely to be anything else.
    has_initials = len({"y", "m", "d"}.intersection(map(str.lower, texts))) > 1
    found = []
    for at in sorted(values):
        heading = (
            Heading(texts[at]) if texts[at].lower() in ("y", "m", "d") and not has_initials else heading_of(texts[at])
        )
        contents = tuple(each for each in map(content_of, values[at]) if each.kind not in ("blank", "ditto"))
        column = Column(at, heading, tuple(values[at]), contents)
        found.append(column._replace(part=_part(column)))
    return found


def _part(column: Column) -> str:
    said = column.heading.part
    if not column.contents:
        return "" if said in ("code", "name") else said
    if said == "leap" and not column.is_mostly("month", "date"):
        return said
    if _holds_dates(column):
        return "date"
    if column.is_mostly("era") or (column.count("era") and (said == "era" or column.is_mostly("era", "dynasty"))):
        return "era"
    if said in _COUNTED and not (column.is_mostly("text") and _is_numeric(column)):
        return said
    if said == "name":
        return _part_of_names(column)
    by_values = next((part for kind, part in _BY_VALUES.items() if column.is_mostly(kind)), "")
    if not by_values and column.is_mostly(*_PARTIAL):
        by_values = next(_BY_VALUES[kind] for kind in _PARTIAL if column.count(kind))
    if by_values == "dynasty" and said == "era":
        return said
    is_other_leap = by_values == "leap" and "leap" in column.heading.parts
    return "" if is_other_leap else by_values or _part_by_heading(column)


def _holds_dates(column: Column) -> bool:
    """Annals give a whole date only now and then. A row that opens a year does not make the eras' column a date's."""
    dates, said = column.count("date"), column.heading.part
    if not dates or dates <= column.count("era") * (said == "era"):
        return False
    return (
        said in ("date", "era")
        or column.is_mostly(*_DATES, *_PARTIAL)
        or (said == "year" and not column.is_mostly("count", "year_number"))
    )


def _part_of_names(column: Column) -> str:
    """Sexagenary names of months and hours are not read, nor a database's codes for them."""
    units = column.heading.parts & set(_COUNTED)
    if not column.is_mostly(*_PARTIAL) or "month" in units or column.heading.event in ("時", "朔", "hour"):
        return ""
    return min(units) if len(units) == 1 else "name"


def _part_by_heading(column: Column) -> str:
    """For numbers and unknown words, which say little themselves."""
    heading = column.heading
    if column.is_mostly("count") and not heading.part and content_of(heading.reign).kind == "era":
        return "year"
    if heading.part == "date" and column.is_mostly("count"):
        return "day" if "date" in heading.parts else ""
    if heading.part == "date" and column.is_mostly("year_number") and heading.calendar:
        return "year"
    if heading.part in ("era", "dynasty", "calendar"):
        # Numbers there are a database's own codes, and a "state" may be a place or a condition.
        return heading.part if column.count(heading.part) or (heading.part == "era" and not _is_numeric(column)) else ""
    is_event_s = heading.is_dated_event and column.is_mostly("year_number", "day_number", *_DATES)
    return "date" if heading.part == "date" or (is_event_s and heading.part != "code") else ""


def _is_numeric(column: Column) -> bool:
    values = (as_typed(value) for value in column.values if content_of(value).kind != "blank")
    return all(value.lstrip("-").replace(".", "").isdecimal() for value in values)
