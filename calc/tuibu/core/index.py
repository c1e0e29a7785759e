"""What a system's constants are called, and which passages state them: its `constants/index.py`."""

from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from typing import Any, Literal, NamedTuple

from tuibu.core.arithmetic import Exact


class Constant(NamedTuple):
    """One figure, by its dotted path among the system's constants."""

    path: str
    passage: str
    term: str
    weights: tuple[Exact, ...] = (1,)
    """What each numeral counts, as the passage writes the figure."""
    follows: Callable[[Any], Exact] | None = None
    """How the text derives it from figures listed before it. A reader's change to one of those carries over."""
    kind: Literal["figure", "offset", "unit"] = "figure"
    """A reader may set a figure, and an offset even to nothing. A unit is what the others are counted in."""


class Cells(NamedTuple):
    """One column of a table. Its path has a star where the row's number goes."""

    path: str
    passage: str
    term: str
    rows: int | Sequence[str] = 0
    """The number of the first row, or the name of each."""


@cache
def index(system: str) -> dict[str, Constant | Cells]:
    """A system's entries, by path. Only a reader's working or figure needs them, so they load late."""
    return {entry.path: entry for entry in import_module(f"tuibu.{system}.constants.index").INDEX}


def constants(system: str) -> list[Constant]:
    return [entry for entry in index(system).values() if isinstance(entry, Constant)]


def value_at(constants: Any, path: str) -> Any:
    for name in path.split("."):
        constants = constants[int(name)] if name.isdigit() else getattr(constants, name)
    return constants
