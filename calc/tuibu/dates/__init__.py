"""Chinese and Western dates, converted as they were issued, with the reasons."""

from typing import TYPE_CHECKING

from tuibu.dates.conversion import convert, read_date
from tuibu.dates.disputes import DISPUTES, Authority, Dispute
from tuibu.dates.eras import ERAS, Era
from tuibu.dates.readings import Alternative, Reading
from tuibu.dates.reasons import Reasons, explain

if TYPE_CHECKING:
    from tuibu.dates.sheets import Row, Sheet, Tally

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
]


def __getattr__(name: str) -> object:
    """The readers of files load on first use, since one date does not need them."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from tuibu.dates import sheets

    return getattr(sheets, name)
