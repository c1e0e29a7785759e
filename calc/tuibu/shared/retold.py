"""Showing one passage's working inside another, which only says "proceed as before"."""

from collections.abc import Collection

from tuibu.core.steps import UNTRACED, Source, Steps, Value
from tuibu.core.units import Unit


class _Retold(Steps):
    def __init__(self, step: Steps, clause: str, detail: str = "", terms: Collection[str] = ()) -> None:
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
        return self._step(term, value, unit, self._clause, source, row, ", ".join(filter(None, (self._detail, detail))))


class _Borrowed(_Retold):
    def result(
        self, term: str, value: Value, unit: Unit, clause: str, row: str | int | None = None, detail: str = ""
    ) -> Value:
        return self(term, value, unit, clause, row=row, detail=detail)


def retold(step: Steps, clause: str) -> Steps:
    """Steps that are all reported under one clause. Results and remarks are left to the passage that borrows them."""
    return step if step is UNTRACED else _Retold(step, clause)


def borrowed(step: Steps, clause: str, detail: str, terms: Collection[str] = ()) -> Steps:
    """The same for a case that no passage's inputs can name (依前求之), so its results are shown too, as steps.

    `terms` keeps only the steps so named.
    """
    return step if step is UNTRACED else _Borrowed(step, clause, detail, terms)
