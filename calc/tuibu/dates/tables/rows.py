"""A table's rows once converted, and the count of them."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from tuibu.core.messages import Message
from tuibu.dates.readings import COLUMNS, Reading

ADDED = (*COLUMNS, "error")
NUMERIC = ("year", "month", "day", "jdn", "last_jdn")


class Row(NamedTuple):
    """One row of a table, with its readings or the reason why it has none. An empty row has neither."""

    number: int
    cells: list[str]
    date: str
    readings: list[Reading]
    error: str

    @property
    def added(self) -> list[str]:
        """The cells under `ADDED`. Where a date has several readings, each cell gives them all."""
        if not self.readings:
            return [""] * len(COLUMNS) + [self.error]
        if len(self.readings) == 1:
            return [*self.readings[0].as_cells(), ""]
        *values, notes = zip(*map(Reading.as_cells, self.readings), strict=True)
        warning = Message("Ambiguous: {count} readings, in the same order in each cell.", count=len(self.readings))
        joined = (" | ".join(each) if any(each) else "" for each in values)
        return [*joined, " ".join(dict.fromkeys((warning, *notes))).strip(), ""]

    def as_json(self) -> dict[str, object]:
        """The row as `tuibu convert --json` gives it."""
        found = [reading.as_json() for reading in self.readings]
        return {
            "row": self.number,
            "cells": self.cells,
            "date": self.date,
            "readings": found,
            "error": self.error or None,
        }

    def __repr__(self) -> str:
        return f"<Row {self.number} {self.date}: {self.error or ' or '.join(each.western for each in self.readings)}>"


class Tally(NamedTuple):
    """How many dates were converted, how many of those have several readings, and how many failed."""

    converted: int = 0
    ambiguous: int = 0
    failed: int = 0

    def plus(self, row: Row) -> "Tally":
        count = len(row.readings)
        return Tally(self.converted + (count > 0), self.ambiguous + (count > 1), self.failed + bool(row.error))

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

    def __iter__(self) -> Iterator[Row]:
        for done, row in enumerate(self._rows, 1):
            yield row
            self.tally = self.tally.plus(row)
            if self._watch:
                self._watch(row, done)
