"""Numbering the months: the rule that all three texts share."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from tuibu.core.days import western_date
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.core.records import FirstDay, Month

_RAIN_WATER = 2  # 雨水, the mid term that names the first month, is the third from the solstice.
# Every month of a year is among these lunations, with one to spare at either end.
_LUNATIONS = range(1, 17)
_LUNATION_HUNDREDTHS = 2953  # of a day: near enough to count months by
# The solstice that opens the year 0, and a year's length: near enough to tell one year from the next.
_SOLSTICE_OF_ZERO, _YEAR_THOUSANDTHS, _HALF_YEAR = 1_721_052, 365_242, 183


def check_opening(year: int, jdn: int) -> int:
    """The day that opens a year, refused if a reader's figure has carried it nearer to another year's.

    The searches for a day's year, term and month all start from a guess that holds only within this bound.
    """
    if abs(jdn - _SOLSTICE_OF_ZERO - year * _YEAR_THOUSANDTHS // 1000) > _HALF_YEAR:
        cause = Message(
            "with your figure the year {year} opens on {date}, over half a year from its place: "
            "the passages that count from the epoch can be run, but no calendar can be made",
            year=year,
            date=western_date(jdn).iso,
        )
        raise TuibuError(cause, "set")
    return jdn


def lunation_of(month: Month, opening: int) -> int:
    """A month's count from the mean new moon on the day `opening`. A month begins within two days of its own."""
    return round(Fraction(100 * (month.jdn - opening), _LUNATION_HUNDREDTHS))


class MonthName(NamedTuple):
    """`term` is the month's mid term, or for a leap month the last one before it."""

    year: int
    month: int
    leap: bool
    term: int


def name_month(year: int, lunation: int, days: range, mid_term_day: Callable[[int], int]) -> MonthName:
    """The number of the month that fills some days, from the last mid term to fall before they end."""
    mid_term = lunation + 1
    while (due := mid_term_day(mid_term)) >= days.stop:
        mid_term -= 1
    years, place = divmod(mid_term - _RAIN_WATER, 12)
    return MonthName(year + years, place + 1, due < days.start, 2 * mid_term)


class Lunations(NamedTuple):
    """A Chinese year, whose months are worked out only as they are asked for.

    Each month takes the number of its mid term, and one with none is the leap month. Whole days are compared,
    not moments.
    """

    year: int
    opening: int
    """The day of the mean new moon of lunation 0."""
    first_day: Callable[[int], FirstDay]
    """The day that begins a lunation."""
    mid_term_day: Callable[[int], int]
    """The day of a mid term, counted from the opening solstice at 0."""

    def _month(self, lunation: int, start: FirstDay, end: FirstDay) -> Month:
        year, month, leap, _ = name_month(self.year, lunation, range(start.jdn, end.jdn), self.mid_term_day)
        return Month(year, month, leap, start.jdn, end.jdn - start.jdn, start)

    def months(self) -> list[Month]:
        """The year's twelve or thirteen months."""
        check_opening(self.year, self.opening)
        months: list[Month] = []
        end = self.first_day(_LUNATIONS[0])
        for lunation in _LUNATIONS:
            start, end = end, self.first_day(lunation + 1)
            month = self._month(lunation, start, end)
            if month.year > self.year:
                break
            if month.year == self.year:
                months.append(month)
        return months

    def holding(self, jdn: int) -> Month | None:
        """The month that holds a day, if the day is in this year."""
        lunation = (jdn - check_opening(self.year, self.opening)) * 100 // _LUNATION_HUNDREDTHS
        if lunation not in _LUNATIONS:
            return None
        while (start := self.first_day(lunation)).jdn > jdn:
            lunation -= 1
        while (end := self.first_day(lunation + 1)).jdn <= jdn:
            lunation, start = lunation + 1, end
        month = self._month(lunation, start, end)
        return month if month.year == self.year else None

    def numbered(self, number: int) -> Month | None:
        """The ordinary month that has a number."""
        return self.holding(self.mid_term_day(_RAIN_WATER + number - 1))
