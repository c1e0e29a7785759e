"""Reading a Western date, in English or Chinese, or a Julian day number. The text is already folded."""

import re
from typing import Literal, TypeAlias

from tuibu.core.days import Calendar
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.text.numbers import FULL_YEAR, NUMBER, read_number
from tuibu.dates.text.written import WrittenDayNumber, WrittenWestern
from tuibu.dates.wording import MONTH_NAMES, flags

Order: TypeAlias = Literal["day-first", "month-first"]

# The words that are read, whatever the language of the messages.
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_MONTH_NUMBERS = {
    word: at + 1 for at, name in enumerate(MONTHS) for word in (name.lower(), name[:3].lower(), _ROMAN[at])
} | {"sept": 9}

_CALENDARS: dict[Calendar, str] = {
    "Julian": r"julian(?: calendar)?|old style|\bo\.? ?s\b\.?|\bjul\.(?=\))|儒略曆?",
    "Gregorian": r"(?:proleptic )?gregorian(?: calendar)?|new style"
    r"|\bn\.? ?s\b\.?|\bgreg\b\.?|格(?:[里列](?:高利)?)?曆",
}
_BEFORE_CHRIST = r"(?<![a-z])b\.? ?c\.?(?: ?e\.?)?(?![a-z])|^(?:公元|西元)?前"
_WEEKDAY = r"\b(mon|tues?|wed(?:nes)?|thur?s?|fri|sat(?:ur)?|sun)(?:day)?\b\.?|(?:星期|[週周])([一二三四五六日天])"
_ASIDES = (
    r"(?<![a-z])(?:a\.? ?d|c\.? ?e)\.?(?![a-z])|公元|西元|西紀|[公西陽]曆"
    r"|\b(?:the|of)\b\.?|(?<=[0-9])(?:st|nd|rd|th)\b"
    r"|[t ][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?:z| ?[ap]m)?$"
)
_YEAR_FIRST = r"(-?[0-9]{3,4}|-[0-9]{1,2})(?: ?[-/.] ?| )([0-9]{1,2})(?:(?: ?[-/.] ?| )([0-9]{1,2}))?"


def read_western(text: str, order: Order | None = None) -> WrittenWestern | WrittenDayNumber | None:
    """What the text says, or None if it has not the shape of a Western month or day."""
    if match := re.fullmatch(_YEAR_FIRST, text):
        if "/" in text and not match[3] and str(int(match[1]) + 1).endswith(match[2]):
            raise TuibuError(
                Message(
                    "{text} can be two years: give one of them, or write a month as in {year}-03 or March {year}",
                    text=text,
                    year=match[1],
                )
            )
        return _date(int(match[1]), int(match[2]), match[3], None)
    if number := _day_number(text):
        return number
    calendars = [calendar for calendar, pattern in _CALENDARS.items() if re.search(pattern, text)]
    if len(calendars) > 1:
        raise TuibuError(Message("the date names both calendars: keep either Julian or Gregorian"))
    calendar = calendars[0] if calendars else None
    text, before_christ = re.subn(_BEFORE_CHRIST, " ", re.sub(_CALENDARS[calendar], " ", text) if calendar else text)
    if weekday := re.search(_WEEKDAY, text):
        text = text.replace(weekday[0], " ", 1)
    if before_christ and not re.search("[0-9]{3}", text):
        # Beside BC, a short number is a whole year.
        text = re.sub(r"(?<=[a-z0-9.,]) ([0-9]{1,2}) +$|^ +([0-9]{1,2})(?= ?年)", _full_year, text)
    parts = _parts(" ".join(re.sub(r"[()\[\]]", " ", re.sub(_ASIDES, " ", text)).split()).strip(" ,.:"), order)
    if not parts:
        return None
    year, month, day = parts
    if before_christ and year < 1:
        raise TuibuError(
            Message(
                "there is no year {year} BC: count back from 1 BC, or give the astronomical year without BC", year=year
            )
        )
    date = _date(1 - year if before_christ else year, month, day, calendar)
    return date._replace(weekday=_weekday_number(weekday)) if weekday and day else date


def _full_year(match: re.Match[str]) -> str:
    return f" {match[1] or match[2]:0>4}"


def _weekday_number(match: re.Match[str]) -> int:
    if match[1]:
        return [name[:3].lower() for name in WEEKDAYS].index(match[1][:3])
    return min("一二三四五六日天".index(match[2]), 6)


def _date(year: int, month: int, day: str | None, calendar: Calendar | None) -> WrittenWestern:
    if not day and not 1 <= month <= 12:
        raise TuibuError(
            Message(
                "{date} has no such month: months run from 1 to 12; give one year at a time", date=f"{year}-{month:02d}"
            )
        )
    return WrittenWestern(year, month, read_number(day) if day else None, calendar)


def _day_number(text: str) -> WrittenDayNumber | None:
    match = re.fullmatch(
        r"(jdn?|julian day(?: number)?|儒略日)?[ :=]*([0-9],[0-9]{3},[0-9]{3}|-?[0-9]+)(\.[0-9]+)?", text
    )
    if not match or (not match[1] and not re.fullmatch("[0-9]{7}", match[2].replace(",", ""))):
        return None
    # A Julian date turns at noon, so the civil day runs from .5 before its number to .5 after.
    return WrittenDayNumber(int(match[2].replace(",", "")) + ((match[3] or "") >= ".5"))


def _parts(text: str, order: Order | None) -> tuple[int, int, str | None] | None:
    if match := re.fullmatch(_YEAR_FIRST, text) or re.fullmatch("([0-9]{4})([01][0-9])([0-3][0-9])", text):
        return int(match[1]), int(match[2]), match[3]
    if match := re.fullmatch(f"({FULL_YEAR}) ?年 ?({NUMBER}) ?月(?: ?({NUMBER}) ?[日號]?)?", text):
        return read_number(match[1]), read_number(match[2]), match[3]
    if match := re.fullmatch(r"([0-9]{1,2})(?: ?[-/.] ?| )([0-9]{1,2})(?: ?[-/.] ?| )([0-9]{1,4})", text):
        return _year_last(text, int(match[1]), int(match[2]), match[3], order)
    if match := re.fullmatch("([0-9]{1,2})[-/]([0-9]{4})", text):
        return int(match[2]), int(match[1]), None
    return _with_month_name(text)


def _year_last(text: str, first: int, second: int, year: str, order: Order | None) -> tuple[int, int, str]:
    if len(year) < 3:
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
    return (int(year), second, str(first)) if day_first else (int(year), first, str(second))


def _with_month_name(text: str) -> tuple[int, int, str | None] | None:
    if not re.fullmatch("[a-z0-9 ,./-]+", text):
        return None
    words = re.findall("[a-z]+|[0-9]+", text)
    names = [word for word in words if word.isalpha()]
    years = [word for word in words if word.isdigit() and len(word) in (3, 4)]
    days = [word for word in words if word.isdigit() and len(word) < 3]
    if len(names) != 1 or names[0] not in _MONTH_NUMBERS or len(words) != 1 + len(years) + len(days):
        return None
    if names[0] in _ROMAN and (len(words) != 3 or words[1] != names[0]):
        return None
    if not years and days:
        raise TuibuError(Message("{text} has no full year: write all its digits, as in 21 March 1281", text=text))
    if len(years) != 1 or len(days) > 1:
        return None
    sign = -1 if re.search(f"(?:^| )-{years[0]}", text) else 1
    return sign * int(years[0]), _MONTH_NUMBERS[names[0]], days[0] if days else None
