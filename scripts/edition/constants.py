"""Holding each constant's Chinese numerals to the calculator's value."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from edition.markup import plain
from edition.model import Passage
from tuibu import treatise
from tuibu.core.index import Constant, value_at
from tuibu.core.numerals import numerals_in


def _weighed(constant: Constant, numerals: Iterable[Fraction]) -> Fraction:
    return sum((weight * numeral for weight, numeral in zip(constant.weights, numerals, strict=False)), Fraction())


def printed_values(passage: Passage) -> dict[str, Fraction]:
    """The value that the edited text gives for each of a constant passage's figures."""
    body = [piece for piece in passage.pieces if not piece.heading and not piece.commentary]
    numerals = numerals_in(plain(body, "edited"))
    if len(numerals) != (weights := sum(len(each.weights) for each in passage.constants.values())):
        raise ValueError(f"the text has the numerals {', '.join(map(str, numerals))}, but there are {weights} weights")
    unread = iter(numerals)
    return {path: _weighed(each, unread) for path, each in passage.constants.items()}


def system_as_printed(passage: Passage) -> Any:
    """The passage's system, without the emendations that the calculator makes but the passage does not print."""
    source = treatise(passage.system)
    kept = {piece.key for piece in passage.pieces if piece.transmitted == piece.edited}
    return source.system(off=[key for key in source.emendations if key in kept])


def _faults_in_a_rule(passage: Passage, system: Any) -> Iterator[str]:
    """A rule states its figures among other numerals. Each clause is read alone, or a later 夜半 would add a half."""
    clauses = [numerals_in(clause) for clause in re.split("[，。；]", passage.edited)]
    runs = [numerals[at:] for numerals in clauses for at in range(len(numerals))]
    for path, constant in passage.constants.items():
        if value_at(system, path) not in (_weighed(constant, run) for run in runs):
            yield f"the text does not give the calculator's {value_at(system, path)} for {path}"


def constant_faults(passage: Passage) -> Iterator[str]:
    system = system_as_printed(passage)
    try:
        if passage.kind == "constant":
            for path, printed in printed_values(passage).items():
                if (value := value_at(system, path)) != printed:
                    yield f"the text gives {printed} for {path}, but the calculator has {value}"
        elif passage.kind != "supplement":
            yield from _faults_in_a_rule(passage, system)
    except (ValueError, AttributeError, LookupError, TypeError) as error:
        yield f"constants: {error}"
