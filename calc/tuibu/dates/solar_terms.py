"""The day that a solar term names, as the year's own system fixed it."""

from collections.abc import Iterator

from tuibu.core.days import LAST_YEAR, cycle_place, western_date
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era, year_title
from tuibu.dates.issued.years import CivilYear, month_holding
from tuibu.dates.notes import Note
from tuibu.dates.readings import named_day, written_day
from tuibu.dates.text.written import WrittenChinese
from tuibu.dates.wording import all_of

_COLD_FOOD = "寒食"


def _fits(written: WrittenChinese, year: CivilYear, jdn: int) -> bool:
    month = month_holding(year.months, jdn)
    if not month:
        # With no era, the year may be the Western one.
        is_bare = not (written.eras or written.month or written.leap or written.day) and written.day_place is None
        return is_bare and western_date(jdn).year == written.year
    day = jdn - month.jdn + 1
    return (
        (written.month in (None, month.month) and written.leap == month.leap if written.month or written.leap else True)
        and written.day in (None, day, day - month.days - 1)
        and written.day_place in (None, cycle_place(jdn))
        and written.first_day_place in (None, cycle_place(month.jdn))
    )


def _described(year: CivilYear, jdn: int) -> Message:
    month = month_holding(year.months, jdn)
    date = written_day(month.month, month.leap, jdn - month.jdn + 1) if month else ""
    return Message("{date}{day}", date=date, day=named_day(jdn))


def term_days(written: WrittenChinese, era: Era | None, year: CivilYear) -> Iterator[tuple[int, int, tuple[Note, ...]]]:
    """The first and last day of each such term in the year, with its notes. A year can have 立春 twice, or never."""
    almanac, name = year.rules.almanac, "清明" if written.term == _COLD_FOOD else written.term
    numbers = range(year.year, min(year.year + 1, LAST_YEAR) + 1)
    near = [term.jdn for number in numbers for term in almanac.terms(number) if term.name == name]
    notes = [
        Note("text", "{term} is the mean term, as the {system} fixed it.", term=name, system=almanac.treatise.title)
    ]
    befores = (2, 1) if written.term == _COLD_FOOD else (0,)
    if written.term == _COLD_FOOD:
        notes.append(Note("text", "寒食 was kept one or two days before it."))
    spans = [[jdn - before for before in befores if _fits(written, year, jdn - before)] for jdn in near]
    within = [jdn for jdn in near if year.jdn <= jdn <= year.last_jdn]
    if not any(spans) and not within and not (written.month or written.day) and written.day_place is None:
        spans = [near[:1]]
        notes.append(
            Note("text", "No {term} fell within this year. This is the one just before its New Year.", term=name)
        )
    if not any(spans):
        title, found = year_title(era, year.year), all_of(_described(year, jdn) for jdn in within or near[:1])
        raise TuibuError(
            Message("in {year}, {term} fell on {days}: check the month and the day", year=title, term=name, days=found)
        )
    return ((span[0], span[-1], tuple(notes)) for span in spans if span)
