"""Holding each constant's Chinese numerals to the calculator's value."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from edition.markup import plain
from edition.model import Passage
from tuibu import treatise
from tuibu.core.numerals import numerals_in


def value_at(constants: Any, path: str) -> Any:
    for name in path.split("."):
        constants = constants[int(name)] if name.isdigit() else getattr(constants, name)
    return constants


def printed_values(passage: Passage) -> dict[str, Fraction]:
    """The value that the edited text gives for each of the passage's constants."""
    body = [piece for piece in passage.pieces if not piece.heading and not piece.commentary]
    numerals = numerals_in(plain(body, "edited"))
    if len(numerals) != (weights := sum(map(len, passage.constants.values()))):
        raise ValueError(f"the text has the numerals {', '.join(map(str, numerals))}, but there are {weights} weights")
    unread = iter(numerals)
    return {
        path: sum((weight * next(unread) for weight in each), Fraction()) for path, each in passage.constants.items()
    }


def system_as_printed(passage: Passage) -> Any:
    """The passage's system, without the emendations that the calculator makes but the passage does not print."""
    source = treatise(passage.system)
    kept = {piece.key for piece in passage.pieces if piece.transmitted == piece.edited}
    return source.system(off=[key for key in source.emendations if key in kept])


def constant_faults(passage: Passage) -> Iterator[str]:
    system = system_as_printed(passage)
    try:
        for path, printed in printed_values(passage).items():
            if (value := value_at(system, path)) != printed:
                yield f"the text gives {printed} for {path}, but the calculator has {value}"
    except (ValueError, AttributeError, LookupError, TypeError) as error:
        yield f"constants: {error}"
