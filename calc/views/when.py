"""The date of a case, as a reader gives it: a reign date, a Western date or a year."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from tuibu import Almanac, TuibuError
from tuibu.arguments import only_year, read_year, read_years
from tuibu.cases import PHASE_OF, Case, as_edited, day_of, eclipse_day, eclipses_from, nearest_seen
from tuibu.core.days import day_name, read_day, western_date
from tuibu.core.messages import Message
from tuibu.core.registry import Procedure
from tuibu.core.typed import tidy
from tuibu.dates import convert, read_date
from views.markup import Html, chinese, tag


class When(NamedTuple):
    jdn: int
    is_day: bool
    """False where the reader named a month or a year, and this is its first day."""


def _new_year(year: int, almanac: Almanac) -> When:
    return When(as_edited(almanac).months(year)[0].jdn, is_day=False)


def _start_of(text: str, almanac: Almanac, not_a_day: TuibuError) -> When:
    """The first day of a year, or of a month or a season."""
    try:
        years = read_years(text)
    except TuibuError as not_a_year:
        try:
            found = convert(text)
        except TuibuError:
            raise not_a_day from None
        if len({each.jdn for each in found}) > 1:
            raise (not_a_day if found[0].month else not_a_year) from None
        return When(found[0].jdn, is_day=False)
    return _new_year(only_year(years, text), almanac)


def read_when(text: str, almanac: Almanac) -> When:
    """A year alone is the Chinese year, which begins when the system says that it does."""
    typed = tidy(text)
    if len(typed) < 6 and re.fullmatch(r"[+-]?[0-9]+ ?年?", typed):
        return _new_year(read_year(typed), almanac)
    if re.fullmatch(r"-?[0-9]{1,4}-[0-9]{2}-[0-9]{2}", typed):
        return When(read_day(typed), is_day=True)
    try:
        return When(read_date(text), is_day=True)
    except TuibuError as error:
        return _start_of(text, almanac, error)


def when_of(almanac: Almanac, procedure: Procedure, values: Mapping[str, object]) -> str:
    """The date, or else the year, that a procedure's inputs stand for. Empty if they fix no time."""
    try:
        jdn = day_of(almanac, procedure, values)
    except TuibuError:
        jdn = None
    return str(values.get("year", "")) if jdn is None else western_date(jdn).iso


def _own_syzygy(almanac: Almanac, when: When, phases: set[int]) -> tuple[int, int]:
    """A new or full moon that the reader names stands, eclipse or none. Any other date leads to the next eclipse."""
    near = Case(almanac, when.jdn).syzygy_near(when.jdn, phases)
    if not (when.is_day and abs(near.moment.jdn - when.jdn) <= 1):
        for eclipse in eclipses_from(almanac, when.jdn):
            if PHASE_OF[eclipse.kind] in phases and (when.is_day or eclipse.visible):
                return PHASE_OF[eclipse.kind], eclipse_day(eclipse)
    return near.phase, near.moment.jdn


def eclipse_days(almanac: Almanac, when: When, phases: set[int]) -> dict[int, int]:
    """The day of the case's own eclipse by its phase, and then that of the nearest seen one of the other kind.

    They are found as the edition reads the text, so that a switched reading is tried on the same days.
    """
    edition = as_edited(almanac)
    phase, jdn = _own_syzygy(edition, when, phases)
    return {phase: jdn} | {other: nearest_seen(edition, jdn, other) for other in phases - {phase}}


def case_for(almanac: Almanac, when: When, planet: str, phases: set[int]) -> Case:
    """`phases` are those of the eclipses that are in question, if any are."""
    days = eclipse_days(almanac, when, phases) if phases else {}
    return Case(almanac, next(iter(days.values()), when.jdn), planet, days)


def day_in_words(jdn: int) -> Html:
    return tag("span", str(western_date(jdn)), " ", chinese(day_name(jdn)), class_="day")


def month_and_day(almanac: Almanac, jdn: int) -> Message | None:
    """Where a day falls in the year that the rules give."""
    for year in (western_date(jdn).year, western_date(jdn).year - 1):
        try:
            months = almanac.months(year)
        except TuibuError:
            continue
        if month := next((each for each in months if 0 <= jdn - each.jdn < each.days), None):
            place = {"day": jdn - month.jdn + 1, "month": month.month, "year": month.year}
            if month.leap:
                return Message("day {day} of leap month {month}, {year}", **place)
            return Message("day {day} of month {month}, {year}", **place)
    return None
