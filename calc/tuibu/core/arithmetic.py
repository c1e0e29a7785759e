"""Exact arithmetic: the few operations that the texts order beyond the four rules."""

from collections.abc import Callable
from fractions import Fraction
from math import isqrt, lcm
from typing import Any, TypeAlias, cast

from tuibu.core.carried import Carried

Exact: TypeAlias = int | Fraction


def _carried(operation: Callable[..., Fraction], sign: str, value: Any, places: int) -> Fraction:
    return cast(Fraction, Carried(operation(value.value, places), sign, (value, places)))


def quotient(dividend: Exact, divisor: Exact = 1) -> Fraction:
    """如…而一: exact division, even of whole numbers. `Fraction` would do the same, but lose the step's arithmetic."""
    if isinstance(dividend, Carried) or isinstance(divisor, Carried):
        return cast(Fraction, dividend / divisor)
    return Fraction(dividend, divisor)


def proportion(value: Exact, multiplier: Exact, divisor: int) -> Fraction:
    """以…乘之，如…而一: the value multiplied and divided, with one reduction to lowest terms and not two."""
    if isinstance(value, Carried) or isinstance(multiplier, Carried) or isinstance(divisor, Carried):
        return quotient(value * multiplier, divisor)
    (top, bottom), (times, over) = value.as_integer_ratio(), multiplier.as_integer_ratio()
    return Fraction(top * times, bottom * over * divisor)


def over_one_denominator(*values: Exact) -> tuple[list[int], int]:
    """通分: the values' numerators over their least common denominator, and that denominator."""
    if Carried in map(type, values):
        return cast(list[int], [*values]), 1
    unit = lcm(*[value.denominator for value in values])
    return [value.numerator * (unit // value.denominator) for value in values], unit


def nested_cubic(count: Exact, fixed: Exact, plane: Exact, solid: Exact, divisor: int) -> Fraction:
    """招差: the count times what is left of the fixed difference after the plane and solid ones, over a divisor."""
    top, bottom = (count, 1) if isinstance(count, Carried) else count.as_integer_ratio()
    rest = fixed * bottom * bottom - (solid * top + plane * bottom) * top
    return quotient(rest * top, bottom**3 * divisor)


def truncate(value: Exact, places: int = 0) -> Fraction:
    """The value cut toward zero after so many decimal places, as counting rods leave it."""
    if isinstance(value, Carried):
        return _carried(truncate, "cut", value, places)
    (top, bottom), scale = value.as_integer_ratio(), 10**places
    kept = abs(top) * scale // bottom
    return Fraction(-kept if top < 0 else kept, scale)


def square_root(value: Exact, places: int) -> Fraction:
    """The square root 開方, cut after so many decimal places."""
    if isinstance(value, Carried):
        return _carried(square_root, "root", value, places)
    scale = 10**places
    return Fraction(isqrt(value.numerator * scale * scale // value.denominator), scale)


def nearest_quarter(value: Exact) -> Fraction:
    """The value rounded to 少, 半 or 太 (就近約為太半少)."""
    return quotient((8 * value + 1) // 2, 4)


def decimal(value: Exact, places: int = 6) -> str:
    """The value in decimals; an ellipsis marks digits cut off."""
    scale = 10**places
    kept, lost = divmod(abs(value.numerator) * scale, value.denominator)
    whole, part = divmod(kept, scale)
    digits = f"{part:0{places}d}" if places else ""
    digits = digits if lost else digits.rstrip("0")
    grouped = f"{whole:,}" if whole >= 10_000 else str(whole)
    return ("−" if value < 0 else "") + grouped + ("." + digits if digits else "") + ("…" if lost else "")


def exact_text(value: Exact) -> str:
    """The value as `Fraction` reads it back: a decimal where that is exact, and otherwise a fraction."""
    text = decimal(value, 12)
    return str(value) if text.endswith("…") else text.replace(",", "").replace("−", "-")
