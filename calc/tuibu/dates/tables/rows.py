"""A table's rows once converted, and the count of them."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from tuibu.core.messages import Message, Plural
from tuibu.core.results import shown_as_table
from tuibu.dates.readings import COLUMNS, Reading
from tuibu.dates.tables.reading import RowDate

ADDED = (*COLUMNS, "error")
NUMERIC = ("year", "month", "day", "jdn", "last_jdn")


@shown_as_table
class Row(NamedTuple):
    """One row of a table, with its readings or the reason why it has none. An empty row has neither."""

    number: int
    cells: list[str]
    date: str
    readings: list[Reading]
    error: str

    @property
    def dates(self) -> list[RowDate]:
        """Each of the row's dates. `date`, `readings` and `error` are those of the first."""
        return [RowDate(self.date, self.readings, self.error)]

    @property
    def added(self) -> list[str]:
        """The cells under `ADDED`, for each date. Where one has several readings, each cell gives them all."""
        return [cell for date in self.dates for cell in _added(date)]

    def as_json(self) -> dict[str, object]:
        """The row as `tuibu convert --json` gives it."""
        return {"row": self.number, "cells": self.cells, **_json(self.dates[0])}

    def as_records(self) -> list[dict[str, object]]:
        """A row of a data frame for each reading of each date, or for its error."""
        return _records(self.number, self.dates[0])

    def __repr__(self) -> str:
        dates = (
            f"{each.date}: {each.error or ' or '.join(one.western for one in each.readings)}" for each in self.dates
        )
        return f"<Row {self.number} {'; '.join(dates)}>"


class RowOfDates(Row):
    """A row with several dates."""

    named: dict[str, RowDate]

    @classmethod
    def of(cls, number: int, cells: list[str], named: dict[str, RowDate]) -> "RowOfDates":
        row = cls(number, cells, *next(iter(named.values())))
        row.named = named
        return row

    @property
    def dates(self) -> list[RowDate]:
        return list(self.named.values())

    def as_json(self) -> dict[str, object]:
        return super().as_json() | {"dates": [{"name": name, **_json(date)} for name, date in self.named.items()]}

    def as_records(self) -> list[dict[str, object]]:
        return [{"name": name} | each for name, date in self.named.items() for each in _records(self.number, date)]


def _records(number: int, date: RowDate) -> list[dict[str, object]]:
    found = [reading.as_record() for reading in date.readings] or [dict.fromkeys(COLUMNS)]
    return [{"row": number, "date": date.date, **each, "error": date.error or None} for each in found]


def _json(date: RowDate) -> dict[str, object]:
    return {"date": date.date, "readings": [each.as_json() for each in date.readings], "error": date.error or None}


def _added(date: RowDate) -> list[str]:
    if not date.readings:
        return [""] * len(COLUMNS) + [date.error]
    if len(date.readings) == 1:
        return [*date.readings[0].as_cells(), ""]
    *values, notes = zip(*map(Reading.as_cells, date.readings), strict=True)
    warning = Message("Ambiguous: {count} readings, in the same order in each cell.", count=len(date.readings))
    joined = (" | ".join(each) if any(each) else "" for each in values)
    return [*joined, " ".join(dict.fromkeys((warning, *notes))).strip(), ""]


class Tally(NamedTuple):
    """How many dates were converted, how many of those have several readings, and how many failed."""

    converted: int = 0
    ambiguous: int = 0
    failed: int = 0

    def plus(self, row: Row) -> "Tally":
        converted, ambiguous, failed = self
        for _, readings, error in row.dates:
            converted, ambiguous, failed = (
                converted + bool(readings),
                ambiguous + (len(readings) > 1),
                failed + bool(error),
            )
        return Tally(converted, ambiguous, failed)

    @property
    def summary(self) -> Message:
        if self.ambiguous:
            return Message(
                "{converted:,} converted ({ambiguous:,} with more than one reading), {failed:,} failed",
                **self._asdict(),
            )
        return Message("{converted:,} converted, {failed:,} failed", converted=self.converted, failed=self.failed)

    def __str__(self) -> str:
        return str(self.summary)


Watch = Callable[[Row, int], None]
"""Is given each row, and how many are done."""


class Counted:
    """Rows that are tallied, and shown to `watch`, as they pass."""

    def __init__(self, rows: Iterable[Row], watch: Watch | None) -> None:
        self._rows, self._watch, self.tally = rows, watch, Tally()
        self._noted: Counter[str] = Counter()

    def __iter__(self) -> Iterator[Row]:
        for done, row in enumerate(self._rows, 1):
            yield row
            self.tally = self.tally.plus(row)
            for date in row.dates:
                if date.readings and date.readings[0].notes:
                    self._noted.update({note.kind for note in date.readings[0].notes})
            if self._watch:
                self._watch(row, done)

    @property
    def remarks(self) -> list[Message]:
        """What the notes of single rows should not be left to say alone."""
        carried, unread = self._noted["carried"], self._noted["unread"]
        found = (
            carried
            and Plural(
                "{count:,} date has parts carried down", "{count:,} dates have parts carried down", count=carried
            ),
            unread
            and Plural(
                "something was left out of {count:,} date, as its notes say",
                "something was left out of {count:,} dates, as their notes say",
                count=unread,
            ),
        )
        return [remark for remark in found if remark]
