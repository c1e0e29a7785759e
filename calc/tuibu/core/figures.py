"""A reader's own figure for a constant: reading it, bounding it, and carrying it to the figures derived from it."""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from tuibu.core.arithmetic import Exact, exact_text
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.index import Constant, constants, index, value_at
from tuibu.core.messages import Message
from tuibu.core.numerals import numerals_in
from tuibu.core.typed import tidy

FIELD = "set"
LONGEST_FIGURE, MOST_FIGURES, WIDEST_RATIO = 80, 20, 10


def settable(system: str) -> list[Constant]:
    return [each for each in constants(system) if each.kind != "unit"]


def find_constant(system: str, path: str) -> Constant:
    entry = index(system).get(path)
    if not isinstance(entry, Constant):
        unknown = Message(
            "{system} has no constant {path}: `tuibu constants {system}` lists them", system=system, path=quoted(path)
        )
        raise TuibuError(unknown, FIELD)
    if entry.kind == "unit":
        raise TuibuError(
            Message("{term} cannot be set: it is the unit in which other figures are counted", term=entry.term), FIELD
        )
    return entry


def _as_the_text_writes(constant: Constant, numerals: list[Fraction], text: str) -> Fraction:
    if len(numerals) not in (1, len(constant.weights)):
        names = {"text": quoted(text), "term": constant.term, "count": len(constant.weights)}
        cause = Message(
            "{text} is not a figure for {term}: give one number, or as many as the text has ({count})", **names
        )
        raise TuibuError(cause, FIELD)
    return sum((numeral * weight for numeral, weight in zip(numerals, constant.weights, strict=False)), Fraction())


def read_figure(constant: Constant, text: str) -> Fraction:
    """One Arabic number is in the calculator's unit. Chinese numerals, or several numbers, are in the text's."""
    if len(text) > LONGEST_FIGURE:
        raise TuibuError(Message("the figure is longer than {most} characters", most=LONGEST_FIGURE), FIELD)
    typed = re.sub(r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))", "", tidy(text))
    if re.fullmatch(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+|[0-9]+/0*[1-9][0-9]*)", typed):
        return Fraction(typed)
    arabic = [Fraction(each) for each in re.findall(r"[0-9]+(?:\.[0-9]+)?", typed)]
    return _as_the_text_writes(constant, arabic or numerals_in(typed), text)


def _bounded(constant: Constant, figure: Fraction, edited: Exact) -> Exact:
    least = Fraction(0) if constant.kind == "offset" else Fraction(edited, WIDEST_RATIO)
    if not least <= figure <= edited * WIDEST_RATIO:
        names = {"term": constant.term, "figure": exact_text(figure), "edited": exact_text(edited)}
        limits = {"least": exact_text(least), "most": exact_text(edited * WIDEST_RATIO)}
        cause = Message(
            "{term} cannot be {figure}: the edition has {edited}, so give from {least} to {most}", **names, **limits
        )
        raise TuibuError(cause, FIELD)
    return like(edited, figure)


def like(old: Exact, new: Exact) -> Exact:
    """A new figure with the old one's type where it can have it, since procedures count with whole numbers."""
    return new.numerator if isinstance(old, int) and new.denominator == 1 else Fraction(new)


def read_figures(edited: Any, given: Mapping[str, object]) -> tuple[tuple[str, Exact], ...]:
    """A reader's figures by path, checked against the edition's constants."""
    if len(given) > MOST_FIGURES:
        raise TuibuError(Message("more than {most} figures are set", most=MOST_FIGURES), FIELD)
    found = {}
    for path, text in given.items():
        constant = find_constant(edited.name, path)
        found[path] = _bounded(constant, read_figure(constant, str(text)), value_at(edited, path))
    return tuple(sorted(found.items()))


def split_settings(settings: Iterable[str], separator: str) -> dict[str, str]:
    """Paths and figures from `PATH=VALUE` on the command line, or `PATH:VALUE` in an address."""
    found: dict[str, str] = {}
    for setting in settings:
        path, given, figure = tidy(setting).partition(separator)
        if not given:
            cause = Message("{text} sets nothing: give PATH{sign}VALUE", text=quoted(setting), sign=separator)
            raise TuibuError(cause, FIELD)
        if path.strip() in found:
            raise TuibuError(Message("{path} is set twice: give one figure", path=quoted(path)), FIELD)
        found[path.strip()] = figure.strip()
    return found
