"""A short formula over named figures: as a reader sees it, and as a program can work it."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from tuibu.core.arithmetic import Exact, decimal, square_root, truncate
from tuibu.core.carried import OPERATIONS, Label


class Figure(NamedTuple):
    value: Exact
    label: Label | None = None
    is_day: bool = False
    """Whether it is a Julian day number."""
    day_name: str = ""
    """The name of a day that has been reduced to its count from 甲子."""
    is_unexplained: bool = False
    """Whether it comes of arithmetic that no step shows."""


class Operation(NamedTuple):
    sign: str
    operands: tuple["Formula", ...]


class Shown(NamedTuple):
    """A figure in a line."""

    figure: Figure
    digits: str

    def __str__(self) -> str:
        label = self.figure.label
        name = "" if not label else f"{label.term} [{label.row}]" if label.row else label.term
        return " ".join(filter(None, (name, self.figure.day_name, self.digits)))


Formula: TypeAlias = Figure | Operation
Token: TypeAlias = str | Shown

_WORK: dict[str, Callable[..., Exact]] = OPERATIONS | {"cut": truncate, "root": square_root}
_SUM, _REMAINDER, _PRODUCT, _NEGATION, _WHOLE = range(5)
_INFIX = {"+": ("+", _SUM), "-": ("−", _SUM), "*": ("×", _PRODUCT), "/": ("÷", _PRODUCT), "%": ("mod", _REMAINDER)}
_LOW_DIGITS, _HIGH_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"), str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LONGEST_DECIMAL = 8


def figures(formula: Formula) -> Iterator[Figure]:
    if isinstance(formula, Figure):
        yield formula
    else:
        # The places of a cut or a root are part of its sign.
        for operand in formula.operands[: 1 if formula.sign in ("cut", "root") else None]:
            yield from figures(operand)


def _is_short(value: Exact) -> bool:
    return pow(10, _LONGEST_DECIMAL, value.denominator) == 0


def _places_of(value: Exact, least: int) -> int:
    """Enough for a small figure to keep three digits."""
    if _is_short(value):
        return _LONGEST_DECIMAL
    return next((places for places in range(least, 12) if value * 10**places >= 100 or value * 10**places <= -100), 12)


def digits(value: Exact, places: int) -> str:
    """A figure in full if its decimals soon end, and otherwise cut."""
    return decimal(value, _places_of(value, places))


def worked(formula: Formula, places: int | None = None) -> Exact:
    """Its exact value; or what a pencil would get, from its figures as they are shown to so many places."""
    if isinstance(formula, Figure):
        return formula.value if places is None else truncate(formula.value, _places_of(formula.value, places))
    return _WORK[formula.sign](*(worked(each, places) for each in formula.operands))


def places_needed(formula: Formula, checked: int) -> int:
    """The fewest decimals with which a pencil gets the result to so many places, within three units of the last."""
    for places in range(checked, checked + 6, 2):
        try:
            if abs(Fraction(worked(formula, places) - worked(formula))) < Fraction(3, 10**checked):
                return places
        except (ZeroDivisionError, ValueError):
            continue
    return checked + 6


def _bracketed(formula: Formula, places: int, least: int) -> list[Token]:
    written, binding = _written(formula, places)
    return written if binding >= least else ["(", *written, ")"]


def _written(formula: Formula, places: int) -> tuple[list[Token], int]:
    """The tokens, and how tightly they bind."""
    if isinstance(formula, Figure):
        return [Shown(formula, digits(formula.value, places))], _SUM if formula.value < 0 else _WHOLE
    sign, (left, *rest) = formula
    if sign == "neg" and isinstance(left, Operation) and left.sign == "//":
        dividend, divisor = left.operands
        if isinstance(dividend, Operation) and dividend.sign == "neg":
            return ["⌈", *_written(Operation("/", (dividend.operands[0], divisor)), places)[0], "⌉"], _WHOLE
    if sign == "neg":
        return ["−", *_bracketed(left, places, _PRODUCT)], _SUM
    if sign == "abs":
        return ["|", *_written(left, places)[0], "|"], _WHOLE
    right = rest[0]
    if sign in ("cut", "root"):
        inner = _written(left, places)[0] if sign == "cut" else ["√", *_bracketed(left, places, _WHOLE)]
        return ["⌊", *inner, "⌋" + str(worked(right)).translate(_LOW_DIGITS)], _WHOLE
    if sign == "//":
        whole = left if right == Figure(1) else Operation("/", (left, right))
        return ["⌊", *_written(whole, places)[0], "⌋"], _WHOLE
    if sign == "*" and left == right:
        sign, right = "**", Figure(2)
    if sign == "**":
        return ["(", *_written(left, places)[0], ")" + str(worked(right)).translate(_HIGH_DIGITS)], _WHOLE
    symbol, binding = _INFIX[sign]
    # Readers differ on how "mod" binds, so it takes brackets wherever it meets another sign.
    before = _WHOLE if sign == "%" else binding
    after = _WHOLE if sign in ("%", "/") else _PRODUCT
    first = _bracketed(left, places, before)
    if sign != "%" and isinstance(left, Operation) and left.sign == "%":
        first = _bracketed(left, places, _WHOLE)
    return [*first, f" {symbol} ", *_bracketed(right, places, after)], binding


def tokens(formula: Formula, places: int) -> list[Token]:
    return _written(formula, places)[0]


def _whole_numbers(formula: Formula, is_inner: bool = True) -> str:
    if isinstance(formula, Figure):
        return str(formula.value) if formula.value >= 0 and formula.value.denominator == 1 else f"({formula.value})"
    first = _whole_numbers(formula.operands[0], formula.sign != "abs")
    if formula.sign == "abs":
        return f"abs({first})"
    if formula.sign == "neg":
        written = f"-{first}"
    elif formula.sign == "cut":
        scale = 10 ** worked(formula.operands[1])
        is_negative = worked(formula.operands[0]) < 0
        written = f"{first} * {scale} // -1 / -{scale}" if is_negative else f"{first} * {scale} // 1 / {scale}"
    else:
        written = f"{first} {formula.sign} {_whole_numbers(formula.operands[1])}"
    return f"({written})" if is_inner else written


def _has_root(formula: Formula) -> bool:
    return isinstance(formula, Operation) and (formula.sign == "root" or any(map(_has_root, formula.operands)))


def expression(formula: Formula) -> str | None:
    """The formula in whole numbers and Python's signs. A bare figure has none, and a square root cannot be written."""
    return None if isinstance(formula, Figure) or _has_root(formula) else _whole_numbers(formula, is_inner=False)
