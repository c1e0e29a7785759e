"""What a system's constants are called, and which passages state them: its `constants/index.py`."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from importlib import import_module
from typing import Any, Literal, NamedTuple, TypeAlias

from tuibu.core.arithmetic import Exact

Kind: TypeAlias = Literal["figure", "period", "count", "offset", "unit", "tabled", "idle"]
"""How far a reader may change a constant.

A figure may run from a tenth of the edition's to ten times it. A count is a whole figure, and an offset may fall to
nothing. A period stays within a hundredth, since the tables and the counting of months are laid out for it. The rest
cannot be set: a unit is what others are counted in, the rules take a tabled one from a table, and none reads an idle.
"""


class Derivation(NamedTuple):
    """How a figure follows from those at other paths. Called with a system, it gives the figure."""

    sources: tuple[str, ...]
    formula: Callable[..., Exact]
    scale: Exact | None = None
    """For a figure that only states its source again: what one of the source's units counts in its own."""

    def __call__(self, system: Any) -> Exact:
        return self.formula(*(Fraction(value_at(system, path)) for path in self.sources))


class Constant(NamedTuple):
    """One figure, by its dotted path among the system's constants."""

    path: str
    passage: str
    term: str
    weights: tuple[Exact, ...] = (1,)
    """What each numeral counts, as the passage writes the figure."""
    follows: Derivation | None = None
    """A reader's change to one of its sources carries over."""
    kind: Kind = "figure"
    words: str = "#"
    """For each numeral, # with the words that may stand before and after it: `#日 餘#分 秒#秒`."""


def written(words: str, *weights: Exact) -> Callable[..., Constant]:
    """A maker of entries for the figures that a text writes in one way."""

    def entry(path: str, passage: str, term: str, kind: Kind = "figure") -> Constant:
        return Constant(path, passage, term, weights, None, kind, words)

    return entry


def in_hundreds(words: str, first: Exact = 1) -> Callable[..., Constant]:
    """The same, where each place is a hundredth of the one before."""
    return written(words, *(first * Fraction(1, 100**place) for place in range(words.count("#"))))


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
    module = import_module(f"tuibu.{system}.constants.index")
    entries = {entry.path: entry for entry in module.INDEX}
    for path, follows in getattr(module, "FOLLOWS", {}).items():
        entries[path] = entries[path]._replace(follows=follows)
    return entries


def constants(system: str) -> list[Constant]:
    """In the treatise's order."""
    return [entry for entry in index(system).values() if isinstance(entry, Constant)]


def value_at(constants: Any, path: str) -> Any:
    for name in path.split("."):
        constants = constants[int(name)] if name.isdigit() else getattr(constants, name)
    return constants
