"""The modern sky's inputs. The library answers for any time at all, long after its answers mean anything."""

from typing import Any

from tuibu.core.days import FIRST_DAY, FIRST_YEAR, LAST_DAY, LAST_YEAR, Moment
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.given import as_day, day_number, whole_number, within
from tuibu.core.inputs import Choice
from tuibu.core.messages import Message
from tuibu.core.system import Capital

# A year's terms, eclipses and planetary cycles reach into the years on either side of it.
_SPARE_YEARS = 4
_EARLIEST, _LATEST = FIRST_DAY - 366 * _SPARE_YEARS, LAST_DAY + 366 * _SPARE_YEARS


def checked_capital(capital: Capital) -> Capital:
    if not isinstance(capital, Capital):
        cause = Message(
            "the capital is given as {type}: give a Capital, such as a treatise's", type=type(capital).__name__
        )
        raise TuibuError(cause, "capital")
    if not (-90 < capital.latitude < 90 and -360 <= capital.longitude <= 360):
        cause = Message("{name} is not on the Earth: give its latitude, then its longitude", name=quoted(capital.name))
        raise TuibuError(cause, "capital")
    return capital


def checked_choice(choice: Choice, given: object, name: str) -> int:
    """The place of a term or a phase, from that place or its name."""
    place: int = choice.read(given) if isinstance(given, str) else whole_number(given, name)
    return within(place, 0, len(choice.options) - 1, name)


def checked_year(year: object) -> int:
    number = whole_number(year, "year")
    is_near = FIRST_YEAR - _SPARE_YEARS < number < LAST_YEAR + _SPARE_YEARS
    return number if is_near else within(number, FIRST_YEAR, LAST_YEAR, "year")


def checked_day(jdn: object) -> int:
    return int(checked_time(day_number(jdn)))


def _in_days(time: Any) -> Any:
    if isinstance(time, Moment):
        return time.days
    jdn = as_day(time)
    if jdn is None:
        if isinstance(time, bool) or not hasattr(time, "real"):
            cause = Message("a time is given as {type}: give a day number with its fraction", type=type(time).__name__)
            raise TuibuError(cause, "time")
        return time
    if getattr(time, "tzinfo", None):
        raise TuibuError(Message("a time here is by the sundial at the capital: give one with no time zone"), "time")
    if hasattr(time, "astype"):
        return jdn + int((time - time.astype("datetime64[D]")).astype("timedelta64[s]").astype("int64")) / 86400
    return jdn + ((time.hour * 60 + time.minute) * 60 + time.second) / 86400 if hasattr(time, "hour") else jdn


def checked_time(time: object) -> float:
    """A number of days, a `Moment`, or a Python date, whose hour is taken as local apparent time."""
    days = time if type(time) is float else _in_days(time)
    if not _EARLIEST <= days <= _LATEST:
        given = {"text": quoted(time), "first": FIRST_YEAR, "last": LAST_YEAR}
        raise TuibuError(Message("{text} is out of range: give a day in the years {first} to {last}", **given), "time")
    return float(days)
