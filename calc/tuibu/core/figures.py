"""A reader's own figure for a constant: reading it, bounding it, and carrying it to the figures derived from it."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from graphlib import TopologicalSorter
from typing import Any
from unicodedata import category

from tuibu.core.arithmetic import Exact, decimal
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.figure_text import read_places, without_heading
from tuibu.core.index import Constant, constants, index, value_at
from tuibu.core.messages import Message, listed
from tuibu.core.system import Figures, Treatise
from tuibu.core.typed import tidy

FIELD = "set"
LONGEST_FIGURE, MOST_FIGURES, WIDEST_RATIO = 80, 20, 10
PERIOD_LEEWAY = Fraction(1, 100)
_FIXED = ("unit", "tabled", "idle")
_QUARTERS = str.maketrans("¼½¾", "少半太")
_NUMBER = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+|[0-9]+/0*[1-9][0-9]*|[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?)")


def settable(system: str) -> list[Constant]:
    return [each for each in constants(system) if each.kind not in _FIXED]


def why_fixed(system: str, constant: Constant) -> Message:
    term = constant.term
    if constant.kind == "unit":
        return Message("{term} cannot be set: it is one of the units by which the rules count", term=term)
    if constant.kind == "tabled":
        return Message("{term} cannot be set: the rules take it from a table, which would not follow", term=term)
    open_paths = {each.path for each in settable(system)}
    if sources := [path for path in (constant.follows.sources if constant.follows else ()) if path in open_paths]:
        return Message(
            "setting {term} would change nothing, since no rule computes with it: it follows from {paths}",
            term=term,
            paths=listed(sources),
        )
    return Message("setting {term} would change nothing, since no rule computes with it", term=term)


def find_constant(system: str, path: str) -> Constant:
    """The constant at a path, if a reader may set it."""
    entry = index(system).get(path)
    if not isinstance(entry, Constant):
        unknown = Message(
            "{system} has no constant {path}: `tuibu constants {system}` lists them", system=system, path=quoted(path)
        )
        raise TuibuError(unknown, FIELD)
    if entry.kind in _FIXED:
        raise TuibuError(why_fixed(system, entry), FIELD)
    return entry


def _too_long() -> TuibuError:
    return TuibuError(Message("the figure is longer than {most} characters", most=LONGEST_FIGURE), FIELD)


def read_figure(constant: Constant, text: str) -> Fraction:
    """One Arabic number is in the calculator's unit. Chinese numerals, or several numbers, are in the text's."""
    if len(text) > LONGEST_FIGURE:
        raise _too_long()
    typed = text.translate(_QUARTERS)
    # Tidying would make 10² into 102, and 182,6 could be a decimal or two places.
    is_unclear = any(category(char) == "No" for char in typed)
    typed = without_heading(constant, tidy(typed))
    if not is_unclear and _NUMBER.fullmatch(typed):
        return Fraction(typed.replace(",", ""))
    if is_unclear or re.fullmatch("[0-9]+,[0-9]+", typed):
        cause = Message("{text} could be read in two ways: write it with plain digits and a point", text=quoted(text))
        raise TuibuError(cause, FIELD)
    return read_places(constant, typed)


def _as_text(figure: object) -> str:
    """A float is taken for the decimal that it prints as."""
    if isinstance(figure, int | Fraction) and max(abs(figure.numerator), figure.denominator) > 10**LONGEST_FIGURE:
        raise _too_long()
    return format(Decimal(str(figure)), "f") if isinstance(figure, float) else str(figure)


def bounds(treatise: Treatise[Any], constant: Constant) -> tuple[Exact, Exact]:
    """The least and the most that a constant may be. Any reading that the edition records lies between them."""
    edited = value_at(treatise.edited, constant.path)
    if constant.kind == "period":
        ends = [edited * (1 - PERIOD_LEEWAY), edited * (1 + PERIOD_LEEWAY)]
    else:
        ends = [0 if constant.kind == "offset" else Fraction(edited, WIDEST_RATIO), edited * WIDEST_RATIO]
    changes = [each.switch for each in treatise.emendations.values()] + [each.changes for each in treatise.variants]
    ends += [change[constant.path] for change in changes if constant.path in change]
    return min(ends), max(ends)


def _bounded(treatise: Treatise[Any], constant: Constant, figure: Fraction) -> Exact:
    edited, (least, most) = value_at(treatise.edited, constant.path), bounds(treatise, constant)
    names = {"term": constant.term, "figure": decimal(figure, 8)}
    if not least <= figure <= most:
        limits = {"edited": decimal(edited, 8), "least": decimal(least, 8), "most": decimal(most, 8)}
        cause = Message(
            "{term} cannot be {figure}: the edition has {edited}, so give from {least} to {most}", **names, **limits
        )
        raise TuibuError(cause, FIELD)
    if constant.kind == "count" and figure.denominator != 1:
        raise TuibuError(Message("{term} cannot be {figure}: give a whole number", **names), FIELD)
    return _like(edited, figure)


def _like(old: Exact, new: Exact) -> Exact:
    """A new figure with the old one's type where it can have it, since procedures count with whole numbers."""
    return new.numerator if isinstance(old, int) and new.denominator == 1 else Fraction(new)


def read_figures(treatise: Treatise[Any], given: Mapping[str, object]) -> Figures:
    """A reader's figures by path, checked against the edition's constants."""
    if not isinstance(given, Mapping):
        cause = Message("figures is given as {type}: give a dict of paths and figures", type=type(given).__name__)
        raise TuibuError(cause, FIELD)
    if len(given) > MOST_FIGURES:
        raise TuibuError(Message("more than {most} figures are set", most=MOST_FIGURES), FIELD)
    found = {}
    for path, figure in given.items():
        constant = find_constant(treatise.name, path)
        found[path] = _bounded(treatise, constant, read_figure(constant, _as_text(figure)))
    return tuple(sorted(found.items()))


@cache
def in_order_of_derivation(system: str) -> list[Constant]:
    """The constants, each after those from which it follows."""
    by_path = {each.path: each for each in constants(system)}
    sources = {path: each.follows.sources if each.follows else () for path, each in by_path.items()}
    return [by_path[path] for path in TopologicalSorter(sources).static_order() if path in by_path]


def _with_first_statements(edited: Any, figures: Figures) -> dict[str, Exact]:
    """The figures, and with each that only restates a quantity, the figure that first states it."""
    given = dict(figures)
    for each in reversed(in_order_of_derivation(edited.name)):
        if each.path in given and each.follows and each.follows.scale:
            (source,) = each.follows.sources
            if change := Fraction(given[each.path] - value_at(edited, each.path), each.follows.scale):
                given.setdefault(source, value_at(edited, source) + change)
    return given


def consequences(edited: Any, figures: Figures) -> dict[str, Exact]:
    """Every constant that some figures alter, with its new value. One that the reader gives follows nothing."""
    given, changes = _with_first_statements(edited, figures), dict[str, Exact]()
    for each in in_order_of_derivation(edited.name):
        old = new = value_at(edited, each.path)
        if each.path in given:
            new = given[each.path]
        elif each.follows and changes.keys() & each.follows.sources:
            sources = (Fraction(changes.get(path, value_at(edited, path))) for path in each.follows.sources)
            # By the difference, so that a figure keeps whatever the text's rounding or a switched reading gave it.
            new = old + each.follows.formula(*sources) - each.follows(edited)
            if new <= 0 and each.kind != "idle":
                cause = Message(
                    "with your figure for {paths}, {term} comes to {figure}: the rules need it to be more than nothing",
                    paths=listed(path for path, _ in figures),
                    term=each.term,
                    figure=decimal(new),
                )
                raise TuibuError(cause, FIELD)
        if new != old:
            changes[each.path] = _like(old, new)
    return changes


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
