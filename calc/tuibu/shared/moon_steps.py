"""Showing a rule of another passage, or a run of a table's rows, among a lunar procedure's own steps."""

from collections.abc import Collection, Sequence

from tuibu.core.carried import Number, tabulated
from tuibu.core.steps import UNTRACED, Source, Steps, Value
from tuibu.core.units import Unit


class _Borrowed(Steps):
    def __init__(self, step: Steps, clause: str, detail: str, terms: Collection[str]) -> None:
        self._step, self._clause, self._detail, self._terms = step, clause, detail, terms

    def __call__(
        self,
        term: str,
        value: Value,
        unit: Unit,
        clause: str,
        source: Source | None = None,
        row: str | int | None = None,
        detail: str = "",
    ) -> Value:
        if self._terms and term not in self._terms:
            return value
        return self._step(term, value, unit, self._clause, source, row, f"{self._detail}, {detail}".rstrip(", "))

    def result(
        self, term: str, value: Value, unit: Unit, clause: str, row: str | int | None = None, detail: str = ""
    ) -> Value:
        return self(term, value, unit, clause, row=row, detail=detail)


def borrowed(step: Steps, clause: str, detail: str, terms: Collection[str] = ()) -> Steps:
    """Steps for a rule that is worked over again (依前求之), in a case that no passage's inputs can name.

    They stand under one clause, and none is a result. `terms` keeps only the steps so named.
    """
    return step if step is UNTRACED else _Borrowed(step, clause, detail, terms)


def sum_of_rows(cells: Sequence[Number], term: str, rows: Sequence[int], passage: str) -> Number:
    """累計: some cells of a column added up. A line lists their rows, since the cycle can pass one by."""
    return tabulated(sum(cells[1:], cells[0]), term, ", ".join(map(str, rows)), passage)
