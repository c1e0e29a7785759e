"""The columns that let a spreadsheet or a data frame use a day number and an exact fraction."""

from typing import TypeAlias

from tuibu.core.arithmetic import Exact
from tuibu.core.days import clock, day_name, western_date

Record: TypeAlias = dict[str, object]
"""One flat row. A cell is text, a number, a truth value or None."""


def dates_of(jdn: int | None, prefix: str = "") -> Record:
    """A day's name, and its date in both Western calendars."""
    if jdn is None:
        return dict.fromkeys(f"{prefix}{name}" for name in ("day_name", "julian", "gregorian"))
    return {
        f"{prefix}day_name": day_name(jdn),
        f"{prefix}julian": western_date(jdn, "Julian").iso,
        f"{prefix}gregorian": western_date(jdn, "Gregorian").iso,
    }


def time_of(fraction: Exact | None, prefix: str = "") -> Record:
    """A part of the day, by the clock and in decimals."""
    return {
        f"{prefix}time": None if fraction is None else clock(fraction),
        **decimals(**{f"{prefix}fraction": fraction}),
    }


def decimals(**figures: Exact | None) -> Record:
    return {f"{name}_decimal": None if value is None else float(value) for name, value in figures.items()}
