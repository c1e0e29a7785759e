"""The few ways in which the texts derive one figure from others, for a system's `constants/derivations.py`."""

from collections.abc import Callable
from fractions import Fraction

from tuibu.core.arithmetic import Exact, truncate
from tuibu.core.index import Derivation


def derived(formula: Callable[..., Exact], *sources: str) -> Derivation:
    """The formula is given each source's value as a `Fraction`."""
    return Derivation(sources, formula)


def share(source: str, numerator: int, denominator: int = 1) -> Derivation:
    return derived(lambda whole: whole * numerator / denominator, source)


def less(source: str, taken: str) -> Derivation:
    return derived(lambda whole, part: whole - part, source, taken)


def restated(source: str, scale: Exact = 1) -> Derivation:
    """The same quantity, in another unit or another chapter. To set either figure is to set both."""
    return Derivation((source,), lambda figure: figure * scale, scale)


def cut(places: int, exact: Derivation) -> Derivation:
    return exact._replace(formula=lambda *figures: truncate(exact.formula(*figures), places))


def rounded(places: int, exact: Derivation) -> Derivation:
    return exact._replace(formula=lambda *figures: round(Fraction(exact.formula(*figures)), places))


def turning_point(anomalistic_month: str, quarters: int, per_day: int) -> Derivation:
    """初數: the parts of its day that pass before so many quarters of the anomalistic month are complete."""
    return derived(lambda month: month * quarters / 4 - (7 * quarters - 1) * per_day, anomalistic_month)


def rest_of(whole: Exact, source: str) -> Derivation:
    return derived(lambda part: whole - part, source)
