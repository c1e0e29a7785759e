"""Numbers that carry the arithmetic that made them.

A procedure that is given them computes exactly as it does with plain ones. `tuibu.tracing` then reads its lines
off the results, so no rule is written down a second time.
"""

import operator
from collections.abc import Callable
from contextvars import ContextVar
from fractions import Fraction
from numbers import Rational
from typing import Any, Literal, NamedTuple, TypeVar

Number = TypeVar("Number", int, Fraction)


class Label(NamedTuple):
    """What a line calls a figure."""

    kind: Literal["constant", "cell", "step", "input"]
    term: str
    passage: str = ""
    """The one that states a constant, or holds a table."""
    row: str = ""
    path: str = ""
    """A constant's place among the system's."""
    order: int = 0
    """A step's place in its run, from 1."""


# Hears of each comparison, and with "[]" of each number that picks from a list.
on_choice: ContextVar[Callable[[str, Any, Any], None] | None] = ContextVar("on_choice", default=None)

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": operator.pow,
    "neg": operator.neg,
    "abs": abs,
}
COMPARISONS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "=": operator.eq}


def bare(number: Any) -> Any:
    """The plain value of a number that may be carried."""
    return number.value if type(number) is Carried else number


def _operation(sign: str, reflected: bool = False) -> Callable[["Carried", Any], Any]:
    def work(self: "Carried", other: Any) -> Any:
        if not isinstance(other, Carried | int | Fraction):
            return NotImplemented
        left, right = (other, self) if reflected else (self, other)
        return Carried(OPERATIONS[sign](bare(left), bare(right)), sign, (left, right))

    return work


def _comparison(sign: str) -> Callable[["Carried", Any], Any]:
    def compare(self: "Carried", other: Any) -> Any:
        if not isinstance(other, Carried | int | Fraction):
            return NotImplemented
        holds = COMPARISONS[sign](self.value, bare(other))
        if listener := on_choice.get():
            listener(sign if holds else {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠"}[sign], self, other)
        return holds

    return compare


class Carried:
    """A value, with the operation and the operands that gave it, or else with a label."""

    __slots__ = ("is_day", "label", "operands", "sign", "value")

    def __init__(
        self,
        value: Any,
        sign: str = "",
        operands: tuple[Any, ...] = (),
        label: Label | None = None,
        is_day: bool = False,
    ) -> None:
        self.value, self.sign, self.operands, self.label = value, sign, operands, label
        # A Julian day number stays one when days are added to it or its fraction is dropped. Two leave a count.
        if sign in ("+", "-") or (sign == "//" and bare(operands[1]) == 1):
            is_day = getattr(operands[0], "is_day", False) != getattr(operands[1], "is_day", False)
        self.is_day = is_day

    __add__, __radd__ = _operation("+"), _operation("+", reflected=True)
    __sub__, __rsub__ = _operation("-"), _operation("-", reflected=True)
    __mul__, __rmul__ = _operation("*"), _operation("*", reflected=True)
    __truediv__, __rtruediv__ = _operation("/"), _operation("/", reflected=True)
    __floordiv__, __rfloordiv__ = _operation("//"), _operation("//", reflected=True)
    __mod__, __rmod__ = _operation("%"), _operation("%", reflected=True)
    __pow__, __rpow__ = _operation("**"), _operation("**", reflected=True)
    __lt__, __le__, __gt__, __ge__, __eq__ = map(_comparison, COMPARISONS)

    def __divmod__(self, other: Any) -> tuple[Any, Any]:
        return self // other, self % other

    def __rdivmod__(self, other: Any) -> tuple[Any, Any]:
        return other // self, other % self

    def __neg__(self) -> "Carried":
        return Carried(-self.value, "neg", (self,))

    def __abs__(self) -> "Carried":
        return Carried(abs(self.value), "abs", (self,))

    def __index__(self) -> int:
        if listener := on_choice.get():
            listener("[]", self, self.value)
        return operator.index(self.value)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __hash__(self) -> int:
        return hash(self.value)

    def __format__(self, spec: str) -> str:
        return format(self.value, spec)

    def __repr__(self) -> str:
        return str(self.value)

    # Code that takes a number apart still works, but what it makes of the parts has no history.
    @property
    def numerator(self) -> Any:
        return self.value.numerator

    @property
    def denominator(self) -> Any:
        return self.value.denominator

    def as_integer_ratio(self) -> Any:
        return self.value.as_integer_ratio()


Rational.register(Carried)


def tabulated(value: Number, term: str, row: object, passage: str) -> Number:
    """A cell of a working table that the code draws up. A line names its column and row, and not its making."""
    cell: Any = value
    if isinstance(cell, Carried):
        cell = Carried(cell.value, label=Label("cell", term, passage, str(row)))
    found: Number = cell
    return found
