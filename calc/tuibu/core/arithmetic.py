"""Exact arithmetic: the few operations that the texts order beyond the four rules."""

from fractions import Fraction
from math import isqrt, lcm
from typing import TypeAlias

Exact: TypeAlias = int | Fraction


def proportion(value: Exact, multiplier: Exact, divisor: int) -> Fraction:
    """以…乘之，如…而一: the value multiplied and divided, with one reduction to lowest terms and not two."""
    (top, bottom), (times, over) = value.as_integer_ratio(), multiplier.as_integer_ratio()
    return Fraction(top * times, bottom * over * divisor)


def over_one_denominator(*values: Exact) -> tuple[list[int], int]:
    """通分: the values' numerators over their least common denominator, and that denominator."""
    unit = lcm(*[value.denominator for value in values])
    return [value.numerator * (unit // value.denominator) for value in values], unit


def truncate(value: Exact, places: int = 0) -> Fraction:
    """The value cut toward zero after so many decimal places, as counting rods leave it."""
    (top, bottom), scale = value.as_integer_ratio(), 10**places
    kept = abs(top) * scale // bottom
    return Fraction(-kept if top < 0 else kept, scale)


def square_root(value: Exact, places: int) -> Fraction:
    """The square root 開方, cut after so many decimal places."""
    scale = 10**places
    return Fraction(isqrt(value.numerator * scale * scale // value.denominator), scale)


def nearest_quarter(value: Exact) -> Fraction:
    """The value rounded to 少, 半 or 太 (就近約為太半少)."""
    return Fraction((8 * value + 1) // 2, 4)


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
