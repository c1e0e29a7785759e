"""A table of the treatise, laid out from the constants that the procedures compute with."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from tuibu.core.arithmetic import Exact

Cell: TypeAlias = Exact | str | None


class Column(NamedTuple):
    """`term` is in the glossary; `unit` says in English what the figures count."""

    term: str
    unit: str = ""


class Table(NamedTuple):
    """A cell is a number, a Chinese term, a few English words, or None where the table is blank."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
