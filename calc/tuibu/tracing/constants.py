"""A system's constants as carried numbers, each labelled from the system's index."""

from dataclasses import is_dataclass
from fractions import Fraction
from typing import Any

from tuibu.core.carried import Carried, Label
from tuibu.core.index import Cells, index
from tuibu.core.names import TERMS
from tuibu.core.provenance import StandIn
from tuibu.core.system import System


def _label(system: str, path: str) -> Label | None:
    entries, names = index(system), path.split(".")
    if entry := entries.get(path):
        return Label("constant", entry.term, entry.passage, path=path)
    for at, name in enumerate(names):
        column = entries.get(".".join([*names[:at], "*", *names[at + 1 :]]))
        if isinstance(column, Cells):
            row = name if not name.isdigit() else _row_name(column, int(name))
            return Label("cell", column.term, column.passage, row)
    return None


def _row_name(column: Cells, row: int) -> str:
    return str(column.rows + row) if isinstance(column.rows, int) else column.rows[row]


def _key_name(key: object) -> str:
    """A table by term and day has a pair for its key."""
    return f"{TERMS[key[0]]} + {key[1]}" if isinstance(key, tuple) else str(key)


def _labelled(system: str, value: Any, path: str) -> Any:
    if type(value) in (int, Fraction):
        return Carried(value, label=_label(system, path), is_day=path.endswith("jdn"))
    if is_dataclass(value):
        return StandIn(value, lambda name, each: _labelled(system, each, f"{path}.{name}".lstrip(".")))
    if isinstance(value, dict):
        return {key: _labelled(system, each, f"{path}.{_key_name(key)}") for key, each in value.items()}
    if isinstance(value, tuple):
        names = getattr(value, "_fields", range(len(value)))
        cells = (_labelled(system, each, f"{path}.{name}") for name, each in zip(names, value, strict=True))
        return getattr(value, "_make", tuple)(cells)
    return value


def carried_constants(system: System) -> Any:
    """A new stand-in for a system, so that no result remembered from another run is used with it."""
    return _labelled(system.name, system, "")
