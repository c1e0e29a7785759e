"""The mid terms slipping through the months, until one month has none."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from sitegen.diagrams.board import band, both, chief, dot, hairline, hollow, in_days, measure, name, note
from sitegen.figures.strokes import BLUE, INK, OCHRE, RED, figure, stroke
from tuibu import Almanac, run
from tuibu.core.messages import Message
from views.markup import Html, join
from views.plot import Scale

_OPENING_NEW_MOON = {"guantian": "guantian.1.20", "daming": "daming.1.5", "shoushi": "shoushi.1.25"}
_LEFT, _RIGHT, _TOP, _ROW = 56, 468, 76, 20
_MONTHS = 13


class LeapYear(NamedTuple):
    """Thirteen mean months from the new moon before a winter solstice. Lengths are in days."""

    year: int
    remainder: float
    month: float
    term: float

    @property
    def leap_row(self) -> int:
        """The first month to end before its mid term comes."""
        return ceil((self.month - self.remainder) / (2 * self.term - self.month))

    def month_in(self, row: int) -> int:
        """The solstice falls in month 11, and a leap month repeats a number."""
        return (10 + row - (row >= self.leap_row)) % 12 + 1


def leap_year(system: str) -> LeapYear:
    """The system's first year whose leap month is the same by mean new moons as by true ones."""
    almanac, month, term = Almanac(system), chief(system, "synodic month"), chief(system, "year") / 24
    for year in almanac.treatise.in_force:
        solstice, opening = almanac.terms(year)[0], run(_OPENING_NEW_MOON[system], year=year).result
        found = LeapYear(year, float(solstice.jdn + solstice.fraction - opening.days), month, term)
        leaps = [each.month for each in almanac.months(year) if each.leap]
        if found.leap_row < _MONTHS - 1 and leaps == [found.month_in(found.leap_row)]:
            return found
    raise ValueError(f"{system} has no year in which the mean and the true leap month agree")


def _months(year: LeapYear) -> Iterator[Html]:
    for row in range(_MONTHS):
        y = _TOP + _ROW * row
        yield name((_LEFT - 12, y), str(year.month_in(row)), anchor="end")
        if row == year.leap_row:
            yield band(_LEFT, _RIGHT, y - _ROW / 2, y + _ROW / 2, OCHRE, 0.2)
            yield name((_LEFT + 12, y), both("閏月"), anchor="start")
            yield name((_RIGHT - 12, y), Message("no mid term"), anchor="end")
        else:
            yield stroke([(_LEFT, y), (_RIGHT, y)], 1, opacity=0.25)
    yield from (stroke([(edge, _TOP - 10), (edge, _TOP + _ROW * _MONTHS - 10)], 1.6, BLUE) for edge in (_LEFT, _RIGHT))


def _terms(year: LeapYear, x: Scale) -> Iterator[Html]:
    for count in range(-1, 2 * _MONTHS):
        row, age = divmod(year.remainder + count * year.term, year.month)
        if 0 <= row < _MONTHS:
            place = x(age), _TOP + _ROW * row
            yield hollow(place, INK, 3) if count % 2 else dot(place, RED, 4.2)


def leap_month(system: str) -> Html:
    year = leap_year(system)
    x, foot = Scale(0, year.month, _LEFT, _RIGHT), _TOP + _ROW * _MONTHS
    solstice = x(year.remainder)
    parts = join(
        name((_LEFT - 6, 12), both("經朔"), anchor="start"),
        hairline((_LEFT, 24), (_LEFT, _TOP - 10)),
        name((min(solstice, _RIGHT - 72), 12), both("冬至")),
        hairline((solstice, 24), (solstice, _TOP)),
        name(((_LEFT + solstice) / 2, 44), f"{both('閏餘')}, {in_days(year.remainder)}"),
        measure(_LEFT, solstice, 58, RED),
        note((_LEFT - 8, 54), Message("month"), "end"),
        _months(year),
        _terms(year, x),
        measure(_LEFT, _RIGHT, foot + 2, BLUE),
        name(((_LEFT + _RIGHT) / 2, foot + 17), f"{both('朔策')}, {in_days(year.month)}"),
        dot((110, foot + 46), RED, 4.2),
        name((122, foot + 46), both("中氣"), anchor="start"),
        hollow((262, foot + 46), INK, 3),
        name((274, foot + 46), both("節氣"), anchor="start"),
    )
    return figure(
        Message("Why there are leap months"),
        Message(
            "Thirteen months lie one below another. The mid term stands further to the right in each,"
            " until it passes the end of one month and misses the next."
        ),
        foot + 58,
        parts,
        Message(
            "Each line is a mean month, from the winter solstice that opens {year}. Mid terms are {apart:.2f} days"
            " apart, so each comes {slip:.2f} day later in its month, until one month is left without any.",
            year=year.year,
            apart=2 * year.term,
            slip=2 * year.term - year.month,
        ),
    )
