"""Reporting the steps of shared arithmetic in the words of one text."""

from collections.abc import Mapping
from typing import NamedTuple, TypeVar

from tuibu.core.carried import Number, tabulated
from tuibu.core.registry import link
from tuibu.core.steps import UNTRACED, Link, Source, Steps
from tuibu.core.units import Unit

Value = TypeVar("Value")


class Clause(NamedTuple):
    """The words that order a step, the procedure that its value comes from, and the text's own term if it differs."""

    words: str
    source: Source | None = None
    term: str = ""


class Working:
    """Reports the steps of shared arithmetic in the words of one text.

    `clauses` is keyed by term, or by "term row" where one row follows words of its own. Every step must have one,
    so that a mistyped key is a `KeyError` and not a step that the reader never sees.
    """

    def __init__(self, step: Steps, clauses: Mapping[str, str | Clause]) -> None:
        self._step, self._clauses = step, clauses
        self.remark = step.remark
        # Naming a lodge is slow, and only a reader needs it.
        self.is_kept = step is not UNTRACED

    def _clause(self, term: str, row: str | int | None) -> Clause:
        own = f"{term} {row}"
        clause = self._clauses[own if own in self._clauses else term]
        return Clause(clause) if isinstance(clause, str) else clause

    def __call__(
        self,
        term: str,
        value: Value,
        unit: Unit,
        row: str | int | None = None,
        detail: str = "",
        source: Source | None = None,
    ) -> Value:
        """Report a step. A `source` takes the place of the clause's own, as for a value of another year."""
        if self.is_kept:
            clause = self._clause(term, row)
            self._step(clause.term or term, value, unit, clause.words, source or clause.source, row, detail)
        return value

    def derived(self, term: str, value: Value, unit: Unit, row: str | int | None = None) -> Value:
        """Report a value that is worked out here, although its clause names a source for another form of it."""
        if self.is_kept:
            clause = self._clause(term, row)
            self._step(clause.term or term, value, unit, clause.words, None, row)
        return value

    def cell(self, term: str, value: Number, row: str) -> Number:
        """Name a value by its place in a table that the reader already has, where a step would only repeat it."""
        if not self.is_kept:
            return value
        _, source, own_term = self._clause(term, row)
        passage = (source if isinstance(source, Link) else link(source)).passage if source else ""
        return tabulated(value, own_term or term, row, passage)

    def result(self, term: str, value: Value, unit: Unit, row: str | int | None = None) -> Value:
        if self.is_kept:
            clause = self._clause(term, row)
            self._step.result(clause.term or term, value, unit, clause.words, row)
        return value
