"""Why a month begins when it does: the rules' own month, and the passages that fix it."""

from typing import NamedTuple

from tuibu.core.days import LAST_YEAR, Moment
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.core.names import TERMS
from tuibu.core.records import Month, SolarTerm
from tuibu.core.steps import Link
from tuibu.core.system import Caveat, System
from tuibu.dates.issued.years import CivilMonth, computed_year, issued_year, month_holding
from tuibu.dates.readings import Reading


class Reasons(NamedTuple):
    """The working behind a reading's month, or behind New Year for a whole year."""

    system: System
    month: CivilMonth
    """The month as the reading has it."""
    by_rules: Month
    """The same lunation by the rules alone."""
    mid_term: SolarTerm | None
    """The mid term that falls in that month and gives it its number; a leap month has none."""
    caveats: list[Caveat]

    @property
    def new_moon(self) -> Moment:
        return self.by_rules.first_day.new_moon

    @property
    def links(self) -> tuple[Link, ...]:
        """The passages, in the order of the working, filled in with this month."""
        return self.by_rules.first_day.links

    def __repr__(self) -> str:
        return f"<Reasons {self.month.name}: new moon {self.new_moon!r}, {len(self.links)} passages>"


def months_of(reading: Reading) -> tuple[CivilMonth, ...]:
    """The months of a reading's year."""
    if reading.hypothetical:
        return computed_year(reading.chinese_year, reading.rules).months
    return issued_year(reading.chinese_year, reading.rules.system).months


def explain(reading: Reading) -> Reasons:
    """The working that fixes the month in which a reading begins."""
    if not isinstance(reading, Reading):
        raise TuibuError(
            Message(
                "a {kind} cannot be explained: give one reading, such as convert(text)[0]", kind=type(reading).__name__
            )
        )
    year, almanac = reading.chinese_year, reading.rules.almanac
    months = months_of(reading)
    month = month_holding(months, reading.jdn) or months[0]
    watched = almanac.watched()
    by_rules = min(watched.months(year), key=lambda each: abs(each.jdn - month.jdn))
    # The last two months of a year hold mid terms that are counted from the next solstice.
    terms = almanac.terms(year) + (almanac.terms(year + 1) if by_rules.month > 10 and year < LAST_YEAR else [])
    held = (term for term in terms if term.name in TERMS[::2] and 0 <= term.jdn - by_rules.jdn < by_rules.days)
    return Reasons(almanac.system_in(year), month, by_rules, next(held, None), watched.caveats())
