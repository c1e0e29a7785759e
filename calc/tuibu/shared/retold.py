"""Showing one passage's working inside another, which only says "proceed as before"."""

from tuibu.core.steps import UNTRACED, Source, Steps, Value
from tuibu.core.units import Unit


class _Retold(Steps):
    def __init__(self, step: Steps, clause: str) -> None:
        self._step, self._clause = step, clause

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
        return self._step(term, value, unit, self._clause, source, row, detail)


def retold(step: Steps, clause: str) -> Steps:
    """Steps that are all reported under one clause. Results and remarks are left to the passage that borrows them."""
    return step if step is UNTRACED else _Retold(step, clause)
