"""Chinese and Western dates, converted as they were issued, with the reasons.

Imports run one way. Each of these uses only those above it:

- `wording`: the parts of messages
- `issued`: the calendars as issued
- `text`: reading a date as it was written
- the other modules here: `conversion` is the way in; `statements` and `glosses` join a text's dates, `finding`
  finds each date in the calendars, and `reasons` explains the `readings`
- `tables`: reading a file, and converting its rows
"""

from importlib import import_module
from typing import TYPE_CHECKING

from tuibu.dates.conversion import convert, read_date
from tuibu.dates.issued.disputes import DISPUTES, Authority, Dispute
from tuibu.dates.issued.eras import ERAS, Era
from tuibu.dates.readings import Alternative, Reading
from tuibu.dates.reasons import Reasons, explain
from tuibu.dates.year_spans import read_years

if TYPE_CHECKING:
    from tuibu.dates.tables.rows import Row, Tally
    from tuibu.dates.tables.sheet import Sheet

__all__ = [
    "DISPUTES",
    "ERAS",
    "Alternative",
    "Authority",
    "Dispute",
    "Era",
    "Reading",
    "Reasons",
    "Row",
    "Sheet",
    "Tally",
    "convert",
    "explain",
    "read_date",
    "read_years",
]
_ON_FIRST_USE = {"Row": "tables.rows", "Tally": "tables.rows", "Sheet": "tables.sheet"}


def __getattr__(name: str) -> object:
    """The readers of tables load on first use, since one date does not need them. So do modules that have moved."""
    if name in _ON_FIRST_USE:
        return getattr(import_module(f"{__name__}.{_ON_FIRST_USE[name]}"), name)
    try:
        return import_module(f"{__name__}.{name}")
    except ModuleNotFoundError:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}") from None
