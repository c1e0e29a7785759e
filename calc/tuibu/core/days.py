"""Days: the Julian day number that all systems meet at, its sexagenary name and its Western date."""

import re
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from tuibu.core.arithmetic import Exact, quotient
from tuibu.core.carried import Carried
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.given import day_number
from tuibu.core.messages import Message
from tuibu.core.results import shown_as_table
from tuibu.core.typed import tidy

STEMS = "甲乙丙丁戊己庚辛壬癸"
BRANCHES = "子丑寅卯辰巳午未申酉戌亥"
STEM_PINYIN = ("jia", "yi", "bing", "ding", "wu", "ji", "geng", "xin", "ren", "gui")
BRANCH_PINYIN = ("zi", "chou", "yin", "mao", "chen", "si", "wu", "wei", "shen", "you", "xu", "hai")
CYCLE = tuple(STEMS[place % 10] + BRANCHES[place % 12] for place in range(60))

FIRST_YEAR, LAST_YEAR = -3000, 3000
FIRST_GREGORIAN_DAY = 2299161

Calendar: TypeAlias = Literal["Julian", "Gregorian"]
CALENDAR_NAMES: dict[Calendar, Message] = {"Julian": Message("Julian"), "Gregorian": Message("Gregorian")}


def cycle_place(jdn: int) -> int:
    """The day's place in the cycle of sixty; 甲子 is 0."""
    return (jdn + 49) % 60


def year_place(year: int) -> int:
    """A Chinese year's place in the cycle of sixty."""
    return (year - 4) % 60


def day_name(jdn: int) -> str:
    """The day's sexagenary name 日辰."""
    return CYCLE[cycle_place(day_number(jdn))]


def cycle_pinyin(place: int) -> str:
    return STEM_PINYIN[place % 10] + BRANCH_PINYIN[place % 12]


class WesternDate(NamedTuple):
    """A date in a named calendar. Years are astronomical: 0 is 1 BCE."""

    year: int
    month: int
    day: int
    calendar: Calendar

    @property
    def iso(self) -> str:
        return f"{'-' if self.year < 0 else ''}{abs(self.year):04d}-{self.month:02d}-{self.day:02d}"

    def __str__(self) -> str:
        return f"{self.iso} ({self.calendar})"


def jdn_from_julian(year: int, month: int, day: int) -> int:
    years, months = divmod(12 * (year + 4800) + month - 3, 12)
    return day + (153 * months + 2) // 5 + 365 * years + years // 4 - 32083


def jdn_from_gregorian(year: int, month: int, day: int) -> int:
    years = (12 * (year + 4800) + month - 3) // 12
    return jdn_from_julian(year, month, day) - years // 100 + years // 400 + 38


def read_calendar(name: str) -> Calendar:
    """The calendar of that name, in either case."""
    if str(name).lower() not in ("julian", "gregorian"):
        raise TuibuError(
            Message("there is no calendar {name}: give Julian or Gregorian", name=quoted(name)), "calendar"
        )
    return "Julian" if name.lower() == "julian" else "Gregorian"


def western_date(jdn: int, calendar: Calendar | None = None) -> WesternDate:
    """The date of a day; by default Julian up to 1582-10-04 and Gregorian after."""
    jdn = day_number(jdn)
    calendar = read_calendar(calendar) if calendar else "Gregorian" if jdn >= FIRST_GREGORIAN_DAY else "Julian"
    centuries, days = 0, jdn + 32082
    if calendar == "Gregorian":
        centuries = (4 * (jdn + 32044) + 3) // 146097
        days = jdn + 32044 - 146097 * centuries // 4
    years = (4 * days + 3) // 1461
    days -= 1461 * years // 4
    months = (5 * days + 2) // 153
    year = 100 * centuries + years - 4800 + months // 10
    return WesternDate(year, (months + 2) % 12 + 1, days - (153 * months + 2) // 5 + 1, calendar)


def jdn_from_western(year: int, month: int, day: int, calendar: Calendar | None = None) -> int:
    """The day of a Western date, which must have existed in its calendar."""
    if calendar is None:
        if (1582, 10, 4) < (year, month, day) < (1582, 10, 15):
            raise TuibuError(
                Message(
                    "1582-10-{day:02d} did not exist: Julian 1582-10-04 was followed by Gregorian 1582-10-15;"
                    " name a calendar, Julian or Gregorian",
                    day=day,
                )
            )
        calendar = "Gregorian" if (year, month, day) >= (1582, 10, 15) else "Julian"
    else:
        calendar = read_calendar(calendar)
    date = WesternDate(year, month, day, calendar)
    if not 1 <= month <= 12:
        raise TuibuError(Message("{date} has no such month: months run from 1 to 12", date=date.iso))
    convert = jdn_from_julian if calendar == "Julian" else jdn_from_gregorian
    length = convert(year, month + 1, 1) - convert(year, month, 1)
    if not 1 <= day <= length:
        raise TuibuError(
            Message(
                "{date} did not exist: in the {calendar} calendar that month has days 1 to {length}",
                date=date.iso,
                calendar=CALENDAR_NAMES[calendar],
                length=length,
            )
        )
    return convert(year, month, day)


FIRST_DAY, LAST_DAY = jdn_from_julian(FIRST_YEAR, 1, 1), jdn_from_gregorian(LAST_YEAR, 12, 31)


def read_day(text: str, calendar: Calendar | None = None) -> int:
    """The day that `1281-03-21` or `JDN 2189023` names."""
    typed = tidy(text)
    if match := re.fullmatch(r"(?i:JDN?)?\s*([0-9]{6,7})", typed):
        jdn = int(match[1])
    elif match := re.fullmatch(r"(-?[0-9]{1,4}) ?- ?([0-9]{1,2}) ?- ?([0-9]{1,2})", typed):
        jdn = jdn_from_western(int(match[1]), int(match[2]), int(match[3]), calendar)
    else:
        raise TuibuError(
            Message("{text} is not a date: give year-month-day, such as 1281-03-21, or JDN 2189023", text=quoted(text))
        )
    if not FIRST_DAY <= jdn <= LAST_DAY:
        given = {"text": quoted(text), "first": FIRST_YEAR, "last": LAST_YEAR}
        raise TuibuError(Message("{text} is out of range: give a day in the years {first} to {last}", **given))
    return jdn


def clock(fraction: Exact) -> str:
    """A part of the day as hours and minutes since midnight, seconds cut off."""
    hours, minutes = divmod(fraction % 1 * 1440 // 1, 60)
    return f"{hours:02d}:{minutes:02d}"


@shown_as_table
class Moment(NamedTuple):
    """A civil day, and the part of it since local midnight."""

    jdn: int
    fraction: Fraction

    @staticmethod
    def after(jdn: int, count: Exact, per_day: int = 1) -> "Moment":
        """The moment `count` days, or parts of which `per_day` make a day, after the midnight that begins `jdn`."""
        if isinstance(jdn, Carried) or isinstance(count, Carried):
            return Moment(jdn + count // per_day, quotient(count % per_day, per_day))
        denominator = count.denominator * per_day
        days, rest = divmod(count.numerator, denominator)
        return Moment(jdn + days, Fraction(rest, denominator))

    @property
    def days(self) -> Fraction:
        """Days since the midnight that begins JDN 0, for taking differences."""
        return self.jdn + self.fraction

    def plus(self, count: Exact, per_day: int = 1) -> "Moment":
        if isinstance(self.fraction, Carried) or isinstance(count, Carried):
            return Moment.after(self.jdn, self.fraction * per_day + count, per_day)
        # In integers, since each operation on a Fraction costs as much as this whole sum.
        (part, whole), (added, unit) = self.fraction.as_integer_ratio(), count.as_integer_ratio()
        unit *= per_day
        days, rest = divmod(part * unit + added * whole, whole * unit)
        return Moment(self.jdn + days, Fraction(rest, whole * unit))

    def as_record(self) -> dict[str, object]:
        from tuibu.core.columns import dates_of, time_of

        return self._asdict() | dates_of(self.jdn) | time_of(self.fraction)

    def __repr__(self) -> str:
        return f"<Moment {day_name(self.jdn)} {western_date(self.jdn)} {clock(self.fraction)}>"
