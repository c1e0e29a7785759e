"""Dates in figures alone, and the Western date that a date's parts spell."""

from tuibu.core.days import read_calendar
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.text.parts import CHINESE, FIGURES, Order, Parts
from tuibu.dates.text.tokens import Token, spelled
from tuibu.dates.text.written import EXAMPLES, NotADateError, WrittenWestern
from tuibu.dates.wording import MONTH_NAMES, flags

MINUS = Message("The month's minus sign is read as marking a leap month.")
_JOINTS = ("", ".", "/", " ")


def not_a_date(text: str) -> NotADateError:
    return NotADateError(
        Message("{text} is not a date: give one such as {examples}", text=quoted(text), examples=EXAMPLES)
    )


def _day_number(tokens: list[Token]) -> int | None:
    is_marked = tokens[0].kind == "day_number"
    if not tokens[is_marked:]:
        return None
    whole, _, fraction = spelled(tokens[is_marked:]).partition(".")
    if [len(group) for group in whole.split(",")] == [1, 3, 3]:
        whole = whole.replace(",", "")
    digits = whole.removeprefix("-") if is_marked else whole
    if not (digits + fraction).isdecimal() or (len(digits) != 7 and not is_marked):
        return None
    # A Julian date turns at noon, so the civil day runs from .5 before its number to .5 after.
    return int(whole) + (fraction >= "5")


def figured(*numbers: int) -> Parts:
    """A year, and then perhaps a month and a day, in figures."""
    parts = Parts()
    vars(parts).update(zip(("year", "month", "day"), numbers, strict=False), style=FIGURES, follows_western_year=True)
    return parts


def in_figures(tokens: list[Token], order: Order | None, is_before_christ: bool = False) -> Parts:
    """1281-03-21, 21/3/1281, 21.III.1281, 12810321, 1281/r8/1, 1281 or JDN 2189023."""
    text = spelled(tokens)
    if (jdn := _day_number(tokens)) is not None:
        return Parts().changed(jdn=jdn)
    numbers = [token for token in tokens if token.kind in ("number", "roman")]
    figures = [str(token.value) for token in numbers]
    is_joined = all(token.gap.strip() in _JOINTS for token in tokens[1:]) and tokens[0].kind != "day_number"
    if figures[1:] == ["0"] and numbers[1].gap == ".":
        del figures[1]
    if len(figures) == 1 and len(figures[0]) == 8:
        figures = [figures[0][:4], figures[0][4:6], figures[0][6:]]
    lengths = [len(each) for each in figures]
    is_negative = tokens[0].kind == "dash"
    if not is_joined or len(figures) > 3 or sorted(lengths)[-1] > 4 or sum(length > 2 for length in lengths) > 1:
        raise not_a_date(text)
    roman = next((at for at, token in enumerate(numbers) if token.kind == "roman"), None)
    if roman is not None and (roman, len(figures)) != (1, 3):
        raise not_a_date(text)
    values = [int(each) for each in figures]
    if lengths[0] > 2 or is_negative or (is_before_christ and len(figures) == 1):
        values[0] *= -1 if is_negative else 1
    elif len(figures) == 3:
        values = _year_last(text, values, lengths[2], "day-first" if roman else order)
    elif lengths[1:] == [4]:
        values.reverse()
    else:
        raise not_a_date(text)
    parts = figured(*values)
    for at, token in enumerate(tokens):
        if token.kind in ("leap", "minus"):
            if lengths[0] < 3 or numbers[1:2] != tokens[at + 1 : at + 2]:
                raise not_a_date(text)
            parts.leap, parts.style = True, CHINESE
            parts.remarks = (MINUS,) * (token.kind == "minus")
    return parts


def _year_last(text: str, values: list[int], year_length: int, order: Order | None) -> list[int]:
    first, second, year = values
    if year_length < 3:
        raise TuibuError(
            Message("{text} does not show which number is the year: write it in full, as in 1281-03-21", text=text)
        )
    if order is None and first != second and 1 <= first <= 12 and 1 <= second <= 12:
        raise TuibuError(
            Message(
                "{text} is ambiguous: it can be {first} {second_month} or {first_month} {second};"
                " write {day_first} or {month_first}, or say whether the day or the month comes first{flags}",
                text=text,
                first=first,
                second=second,
                first_month=MONTH_NAMES[first - 1],
                second_month=MONTH_NAMES[second - 1],
                day_first=f"{year}-{second:02d}-{first:02d}",
                month_first=f"{year}-{first:02d}-{second:02d}",
                flags=flags("--day-first", "--month-first"),
            )
        )
    day_first = order == "day-first" if order else first > 12
    return [year, second, first] if day_first else [year, first, second]


def as_western(parts: Parts) -> WrittenWestern:
    """For parts that have a Western year and a month."""
    year, month = parts.year or 0, parts.month or 0
    if parts.day is None and not 1 <= month <= 12:
        raise TuibuError(Message("{date} has no such month: months run from 1 to 12", date=f"{year}-{month:02d}"))
    calendar = read_calendar(parts.calendar) if parts.calendar in ("Julian", "Gregorian") else None
    if (parts.day is None or parts.is_third) and (parts.weekday is not None or parts.days_after):
        raise TuibuError(Message("a weekday, or a count of days, needs the day of the month"))
    return WrittenWestern(
        year,
        month,
        parts.day,
        calendar,
        parts.weekday,
        parts.day_place,
        parts.states,
        parts.days_after,
        "",
        parts.is_third,
    )
