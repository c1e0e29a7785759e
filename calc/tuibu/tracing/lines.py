"""A run again with carried numbers, to find the line of arithmetic that goes with each of its steps."""

import re
import sys
from collections.abc import Iterator, Sequence
from fractions import Fraction
from types import FrameType
from typing import Any, NamedTuple, cast

from tuibu.core import units
from tuibu.core.carried import Carried, Label, bare, on_choice
from tuibu.core.days import Moment, cycle_place
from tuibu.core.inputs import Date
from tuibu.core.registry import Procedure, procedures
from tuibu.core.steps import Source, Steps, Value
from tuibu.core.system import System
from tuibu.tracing.constants import carried_constants
from tuibu.tracing.formula import Figure, Formula, Operation, Shown, Token, expression, figures, places_needed, tokens
from tuibu.tracing.names import Names, is_explained, numbers_in
from tuibu.tracing.tidying import counted_from_jiazi, operation

_MOST_TESTS, _CHOICES_KEPT = 2, 12
_PLACES, _FINE_PLACES = 4, 6
# Beside arithmetic a test must be brief. Where it is the whole line, it may be as long as any.
_BRIEF_TEST, _LONE_TEST = 4, 7


class Line(NamedTuple):
    """What a step shows of its making."""

    tests: tuple[tuple[Token, ...], ...]
    """The comparisons that chose this branch of the rule, each as it came out."""
    working: tuple[Token, ...]
    expression: str | None
    """The working in whole numbers and Python's signs, if the step's value is one number."""
    places: int = _PLACES
    """The decimals to which a pencil can check the value."""

    @property
    def tokens(self) -> list[Token]:
        tests = [token for test in self.tests for token in ("; ", *test)][1:]
        return [*tests, *[" ⇒ "] * bool(tests and self.working), *self.working]

    @property
    def arithmetic(self) -> str:
        return "".join(map(str, self.tokens))

    @property
    def figures(self) -> list[Figure]:
        return [token.figure for token in self.tokens if isinstance(token, Shown)]


class Lines(NamedTuple):
    """One for each step, and one for each remark: the test that called for it. None where there is nothing to show."""

    steps: list[Line | None]
    remarks: list[Line | None]


class _Choice(NamedTuple):
    sign: str
    left: Carried
    right: Any


def _is_named(formula: Formula) -> bool:
    return any(each.label and each.label.kind == "step" for each in figures(formula))


def _places(value: Any, unit: units.Unit) -> int:
    """A small value that its unit writes finely, such as a part of a day in ten-thousandths, is checked as finely."""
    is_small = isinstance(bare(value), Fraction) and abs(bare(value)) < 100
    return _FINE_PLACES if is_small and re.search(r"\.[0-9]{5}", " ".join(unit(bare(value)))) else _PLACES


class _Sheet(Steps):
    """Steps that are kept as lines."""

    def __init__(self, procedure: Procedure, constants: Any) -> None:
        self.lines = Lines([], [])
        self._declared = {each.function.__code__ for each in procedures(procedure.system).values()}
        self._epoch = bare(getattr(constants.calendar, "epoch_jdn", None))
        self._names = Names(getattr(constants.calendar, "day_divisor", None))
        self._choices: list[_Choice] = []
        self._values: list[object] = []
        self._stated: set[tuple[Token, ...]] = set()
        self._major_remainder: Any = None

    def hear(self, sign: str, left: Carried, right: Any) -> None:
        """Note a choice, unless it is made inside another passage's procedure, which has its own lines."""
        frame: FrameType | None = sys._getframe(2)
        while frame and frame.f_code not in self._declared:
            frame = frame.f_back
        if frame and frame.f_back and frame.f_back.f_code is lines_of.__code__:
            self._choices.append(_Choice(sign, left, right))

    def _written(self, formula: Formula, is_day: bool = False, places: int = _PLACES) -> list[Token]:
        counted = counted_from_jiazi(formula, self._epoch, is_day)
        return tokens(counted, places_needed(counted, places))

    def _test(self, choice: _Choice, row: str, is_number: bool) -> tuple[Token, ...] | None:
        # Beside a number, a test of sign or of equality says nothing that the number does not.
        if is_number and (
            choice.sign in ("=", "≠", "[]") or (not choice.right and not isinstance(choice.right, Carried))
        ):
            return None
        if choice.sign in ("=", "≠") and choice.left.label and choice.left.label.kind == "input":
            return None
        left = self._names.formula(choice.left, row)
        right = Figure(choice.right) if choice.sign == "[]" else self._names.formula(choice.right, row)
        if left == right:
            return None
        both = Operation("-", (left, right))
        found = [*figures(both)]
        if len(found) > (_BRIEF_TEST if is_number else _LONE_TEST) or not is_explained(both):
            return None
        if not _is_named(both) and (is_number or not any(each.label for each in found)):
            return None
        if any(each.is_day for each in found):
            counted = counted_from_jiazi(both, self._epoch, False)
            if not isinstance(counted, Operation) or counted.sign != "-":
                return None
            left, right = counted.operands
        places = places_needed(both, _PLACES)
        if choice.sign == "[]" and isinstance(left, Figure):
            return tuple(tokens(left, places))
        return (*tokens(left, places), f" {choice.sign.replace('[]', '=')} ", *tokens(right, places))

    def _tests(self, row: str, is_number: bool) -> tuple[tuple[Token, ...], ...]:
        found: dict[tuple[Token, ...], None] = {}
        for choice in reversed(self._choices[-_CHOICES_KEPT:]):
            if len(found) < _MOST_TESTS and (test := self._test(choice, row, is_number)):
                found[test] = None
        self._choices.clear()
        if is_number:
            found = {test: None for test in found if test not in self._stated}
        self._stated.update(found)
        return tuple(reversed(found))

    def _moment(self, moment: Moment, row: str) -> list[Token]:
        """A moment is its remainders, where they have been shown, and otherwise the sum that gave it."""
        minor, jdn = self._names.formula(moment.fraction, row), moment.jdn
        if _is_named(minor) and self._major_remainder == cycle_place(bare(jdn)):
            major = Figure(self._major_remainder, Label("step", "大餘"))
            return self._written(Operation("+", (major, minor)))
        day = self._names.formula(jdn, row)
        if isinstance(day, Figure) and _is_named(day) and _is_named(minor) and len([*figures(minor)]) <= 2:
            return self._written(Operation("+", (day, minor)), is_day=True)
        if isinstance(jdn, Carried) and jdn.sign == "+" and getattr(jdn.operands[1], "sign", "") == "//":
            start, (count, per_day) = jdn.operands[0], jdn.operands[1].operands
            total = self._names.formula(count, row), self._names.formula(per_day, row)
            return self._written(operation("+", self._names.formula(start, row), operation("/", *total)), is_day=True)
        return self._written(self._names.formula(moment.days, row), is_day=True)

    def _record(self, record: tuple[Any, ...], row: str) -> Iterator[Token]:
        parts = [self._names.working(number, row) for number in numbers_in(record)]
        telling = [each for each in parts if isinstance(each, Operation) or each.label or each.is_unexplained]
        for at, formula in enumerate(telling):
            yield from (*["; "] * bool(at), *self._written(formula))

    def _line(self, value: Any, row: str, is_day: bool, places: int) -> Line | None:
        is_number = [*numbers_in(value)] != []
        tests, exact = self._tests(row, is_number), None
        if isinstance(value, Moment):
            working = self._moment(value, row)
        elif isinstance(value, tuple):
            working = [*self._record(value, row)]
        elif is_number:
            formula = self._names.working(value, row)
            working = self._written(formula, is_day, places)
            exact = expression(formula if is_day else counted_from_jiazi(formula, self._epoch, False))
            # A step that only gives an earlier one a new name comes of that one's arithmetic.
            if isinstance(formula, Figure) and formula.label and formula.label.kind == "step":
                earlier = self.lines.steps[formula.label.order - 1]
                exact = earlier.expression if earlier and self._values[formula.label.order - 1] == bare(value) else None
        else:
            working = []
        if len(working) == 1 and isinstance(working[0], Shown) and working[0].figure == Figure(working[0].figure.value):
            working = []
        return Line(tests, tuple(working), exact, places) if tests or working else None

    def __call__(
        self,
        term: str,
        value: Value,
        unit: units.Unit,
        clause: str,
        source: Source | None = None,
        row: str | int | None = None,
        detail: str = "",
    ) -> Value:
        listening = on_choice.set(None)
        row_name = "" if row is None else str(row)
        is_day = unit is units.day or (isinstance(bare(value), int) and getattr(value, "is_day", False))
        self.lines.steps.append(None if source else self._line(value, row_name, is_day, _places(value, unit)))
        if type(value) in (int, Fraction):
            # A figure read from a list or found by trial has no history, but what is made of it must have.
            value = cast(Value, Carried(value, is_day=is_day))
        self._values.append(bare(value))
        self._names.add(value, term, row_name, is_day)
        if unit is units.cycle_day:
            self._major_remainder = bare(value)
        on_choice.reset(listening)
        return value

    def result(
        self, term: str, value: Value, unit: units.Unit, clause: str, row: str | int | None = None, detail: str = ""
    ) -> Value:
        return self(term, value, unit, clause, row=row)

    def remark(self, sentence: str) -> None:
        listening, choices = on_choice.set(None), self._choices[:]
        stated, tests = set(self._stated), self._tests("", is_number=False)
        self.lines.remarks.append(Line(tests, (), None) if tests else None)
        self._choices, self._stated = choices, stated
        on_choice.reset(listening)


def _carried_inputs(procedure: Procedure, values: Sequence[object]) -> Iterator[object]:
    for (name, field, _), value in zip(procedure.inputs, values, strict=True):
        is_number = type(value) in (int, Fraction)
        yield Carried(value, label=Label("input", name), is_day=isinstance(field, Date)) if is_number else value


def lines_of(procedure: Procedure, system: System, values: Sequence[object]) -> Lines:
    """The lines of a procedure's steps, with these constants and with its inputs in order."""
    constants = carried_constants(system)
    sheet = _Sheet(procedure, constants)
    listening = on_choice.set(sheet.hear)
    try:
        procedure.function(constants, *_carried_inputs(procedure, values), step=sheet)
    finally:
        on_choice.reset(listening)
    return sheet.lines
