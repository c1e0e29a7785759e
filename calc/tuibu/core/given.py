"""Numbers and days as programs hold them. Each becomes a plain `int`, since numpy's integers overflow."""

import sys
from operator import index
from typing import Any

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message

_DAY_BEFORE_YEAR_ONE, _FIRST_DAY_OF_1970 = 1_721_425, 2_440_588


def as_whole(value: Any) -> int | None:
    """The integer that a number of any kind equals. None if it has a fraction, or is a truth value or no number."""
    if isinstance(value, bool):
        return None
    try:
        return index(value)
    except TypeError:
        pass
    try:
        top, bottom = value.as_integer_ratio()
    except (AttributeError, OverflowError, ValueError):
        return None
    return index(top) if bottom == 1 else None


def as_day(value: Any) -> int | None:
    """The Julian day number of a `date`, `datetime`, Timestamp or datetime64, which are all Gregorian; else None."""
    # A program that has a date has loaded the module, and one that has none need not wait for it.
    is_date = "datetime" in sys.modules and isinstance(value, sys.modules["datetime"].date)
    if not is_date and type(value).__name__ != "datetime64":
        return None
    if value != value or (not is_date and value.dtype.name.endswith(("[Y]", "[M]", "[W]"))):
        raise TuibuError(Message("{text} is not one day: give a year, a month and a day", text=quoted(value)))
    if is_date and 1 <= value.year <= 9999:
        return index(value.toordinal()) + _DAY_BEFORE_YEAR_ONE
    count = value.tz_localize(None).to_datetime64() if is_date else value
    return index(count.astype("datetime64[D]").astype("int64")) + _FIRST_DAY_OF_1970


def whole_number(value: object, name: str) -> int:
    """The input called `name`, which must be a whole number."""
    number = value if type(value) is int else as_whole(value)
    if number is not None:
        return number
    if hasattr(value, "as_integer_ratio") and not isinstance(value, bool):
        raise TuibuError(Message("{name} is {value}: give a whole number", name=name, value=quoted(value)), name)
    raise TuibuError(
        Message("{name} is given as {type}: give a whole number, as an int", name=name, type=type(value).__name__), name
    )


def day_number(value: object, name: str = "jdn") -> int:
    """A day's number, or a date's. A Julian date with a fraction counts from noon, so to round it would be to guess."""
    if type(value) is int:
        return value
    jdn = as_day(value)
    return whole_number(value, name) if jdn is None else jdn


def within(number: int, low: int, high: int, name: str) -> int:
    if not low <= number <= high:
        given = {"name": name, "value": quoted(number), "low": low, "high": high}
        raise TuibuError(
            Message("{name} {value} is not accepted: give a whole number from {low} to {high}", **given), name
        )
    return number
