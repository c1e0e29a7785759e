"""Holding a date to the brackets that say it another way, as in 洪武元年正月初四（1月23日）."""

from collections.abc import Callable
from typing import TypeAlias

from tuibu.core.days import CALENDAR_NAMES, Calendar, western_date
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.assembling import noted
from tuibu.dates.notes import Note
from tuibu.dates.options import Options
from tuibu.dates.readings import Reading
from tuibu.dates.text.parsing import Statement, no_year, statement_in
from tuibu.dates.text.parts import CHINESE, FIGURES, MONTH, NUMERALS, YEAR, Parts
from tuibu.dates.text.ranges import Dated, Span

Read: TypeAlias = Callable[[Statement, Options], list[Reading]]
_A_YEAR_OR_SO = 400


def glossed(date: Dated, text: str, options: Options, read: Read) -> list[Reading]:
    """The readings of a date that its brackets bear out. Either side may lack the year."""
    parts, found = date.parts, []
    own = Statement([Span(Dated(parts))], [], text)
    for gloss in (statement_in(tokens, options.order) for tokens in date.glosses):
        other, is_range = gloss.spans[0].start.parts, gloss.spans[0].end is not None
        if parts.ranks == [YEAR] and parts.year and other.has_reign and other.year is None and not is_range:
            # The year outside only numbers the date inside, as in 1449年（正統十四年八月十五日）.
            found = read(gloss.changed(lambda each: each.changed(year=parts.year)), options)
        elif other.has_year and not parts.has_year:
            known = read(gloss, options)
            found = agreeing(known, _in_years_of(known, own, options, read), own)
        else:
            found = _held_to(found or read(own, options), own, _in_likely_calendar(gloss, parts), options, read)
    return found


def _in_likely_calendar(gloss: Statement, date: Parts) -> Statement:
    """After a Chinese date, （二月） is another Chinese month, and （1月23日） after a bare year can be either."""
    other = gloss.spans[0].start.parts
    if other.has_year or other.calendar or not date.has_reign:
        return gloss
    if other.style == NUMERALS and other.day is None:
        return gloss.changed(lambda each: each.changed(calendar="Chinese"))
    is_either = other.style == FIGURES and MONTH not in date.ranks
    return gloss.changed(lambda each: each.changed(style=NUMERALS)) if is_either else gloss


def _in_years_of(known: list[Reading], gloss: Statement, options: Options, read: Read) -> list[Reading]:
    """The gloss's readings. If it has no year, they are those in each year that the known date touches."""
    parts = gloss.spans[0].start.parts
    if parts.has_year:
        return read(gloss, options)
    if parts.era_year is not None or MONTH not in parts.ranks:
        raise no_year(gloss.text, parts)

    def in_year(year: int) -> Span:
        return gloss.changed(lambda each: each.changed(year=year, follows_western_year=True)).spans[0]

    years = {year for each in known for year in (each.chinese_year, western_date(each.last_jdn).year)}
    found = read(gloss._replace(spans=[in_year(year) for year in sorted(years)]), options)
    # The notes on how it was read would speak of a year that the reader never wrote.
    return [each._replace(notes=tuple(note for note in each.notes if note.kind != "text")) for each in found]


def _held_to(found: list[Reading], own: Statement, gloss: Statement, options: Options, read: Read) -> list[Reading]:
    """Where the two disagree, the Western day may be in the other Western calendar."""
    glosses = _in_years_of(found, gloss, options, read)
    sides = (each.spans[0].start.parts for each in (own, gloss))
    western = [parts for parts in sides if parts.style != CHINESE and parts.day and not parts.has_reign]
    if len(western) == 1 and not found[0].is_span and not _overlapping(found, glosses, gloss):
        is_julian = (options.calendar or western_date(found[0].jdn).calendar) == "Julian"
        calendar: Calendar = "Gregorian" if is_julian else "Julian"
        other = options._replace(calendar=calendar)
        if kept := _overlapping(read(own, other), _in_years_of(found, gloss, other, read), gloss):
            name = CALENDAR_NAMES[calendar]
            note = Note("text", "The Western date is read as {name}, since only then do the two agree.", name=name)
            return [noted(each, note) for each in kept]
    return agreeing(found, glosses, gloss)


def _agree(one: Reading, other: Reading) -> bool:
    if one.is_range and other.is_range:
        return max(abs(one.jdn - other.jdn), abs(one.last_jdn - other.last_jdn)) <= _A_YEAR_OR_SO and _meet(one, other)
    return _meet(one, other)


def _meet(one: Reading, other: Reading) -> bool:
    return one.jdn <= other.last_jdn and other.jdn <= one.last_jdn


def _overlapping(found: list[Reading], glosses: list[Reading], gloss: Statement) -> list[Reading]:
    """Of each pair that agrees, the narrower; or, of two alike, the one that names its era."""
    names_era = gloss.spans[0].start.parts.has_reign
    kept: dict[tuple[int, int], Reading] = {}
    for each, other in ((each, other) for each in found for other in glosses if _agree(each, other)):
        is_within = each.jdn <= other.jdn and other.last_jdn <= each.last_jdn
        is_alike = (each.jdn, each.last_jdn) == (other.jdn, other.last_jdn)
        is_preferred = (is_within and each.extent != other.extent) or (is_alike and names_era)
        reading = other if is_preferred else noted(each, *(note for note in other.notes if note.kind == "unread"))
        kept.setdefault((reading.jdn, reading.last_jdn), reading)
    return list(kept.values())


def agreeing(found: list[Reading], glosses: list[Reading], gloss: Statement) -> list[Reading]:
    if kept := _overlapping(found, glosses, gloss):
        return kept
    raise TuibuError(
        Message(
            "the two dates disagree: {chinese} is {western}, but the other is {other_western}, {other_chinese};"
            " keep one",
            chinese=found[0].chinese,
            western=found[0].western,
            other_western=glosses[0].western,
            other_chinese=glosses[0].chinese,
        )
    )
