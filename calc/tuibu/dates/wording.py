"""The parts from which the converter's messages are made, and the leaving out of those that do not suit a reader."""

from collections.abc import Iterable, Sequence

from tuibu.core.days import CALENDAR_NAMES, Calendar, western_date
from tuibu.core.errors import quoted
from tuibu.core.messages import Joined, Message, listed, rewritten

MONTH_NAMES = (
    *(Message("January"), Message("February"), Message("March"), Message("April")),
    *(Message("May"), Message("June"), Message("July"), Message("August")),
    *(Message("September"), Message("October"), Message("November"), Message("December")),
)
WEEKDAY_NAMES = (
    *(Message("Monday"), Message("Tuesday"), Message("Wednesday"), Message("Thursday")),
    *(Message("Friday"), Message("Saturday"), Message("Sunday")),
)
_AND, _OR, _SEMICOLON = Message(" and "), Message(" or "), Message("; ")


def dated(jdn: int, calendar: Calendar | None = None) -> Message:
    """1281-03-21 (Julian)."""
    date = western_date(jdn, calendar)
    return Message("{date} ({calendar})", date=date.iso, calendar=CALENDAR_NAMES[date.calendar])


def all_of(names: Iterable[object]) -> Message:
    return Joined(_AND, names)


def one_of(names: Iterable[object]) -> Message:
    return Joined(_OR, names)


def first_of(names: Sequence[str], most: int) -> Message:
    """A reader's own names, quoted, and cut short if they are many."""
    return listed([*map(quoted, names[:most]), *["…"] * (len(names) > most)])


def clauses(statements: Iterable[object]) -> Message:
    """Whole statements with semicolons between them."""
    return Joined(_SEMICOLON, statements)


class Flags(str):
    """The command line's flags for what a message has just asked, as they fill its place: ` (--column)`."""


def flags(*names: str) -> Flags:
    return Flags(f" ({', '.join(names)})")


def without_flags(text: str) -> str:
    """A message for a page, which has fields where the command line has flags."""
    return rewritten(text, lambda value: "" if isinstance(value, Flags) else value)
