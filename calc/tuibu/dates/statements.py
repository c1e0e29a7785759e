"""The readings of a whole text: of each way to read it, and from end to end if it is a range."""

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.assembling import noted, through
from tuibu.dates.finding import readings_of, those_that_exist
from tuibu.dates.glosses import agreeing, glossed
from tuibu.dates.notes import Note
from tuibu.dates.options import Options
from tuibu.dates.readings import Reading
from tuibu.dates.text.parsing import Statement, no_year, statement_in, written_dates
from tuibu.dates.text.parts import YEAR, Parts
from tuibu.dates.text.ranges import Dated, Span
from tuibu.dates.text.written import SEASONS


def readings_in(statement: Statement, options: Options) -> list[Reading]:
    found = those_that_exist(statement.spans, lambda span: _of_span(span, statement.text, options))
    notes = [Note.of("unread", remark) for remark in statement.left_out]
    return [noted(each, *notes) for each in found] if notes else found


def _of_span(span: Span, text: str, options: Options) -> list[Reading]:
    if not span.end:
        return _of_date(span.start, text, options)
    # A range in brackets after a range speaks of the whole, not of its end.
    glosses = [statement_in(tokens, options.order) for tokens in span.end.glosses]
    of_whole = glosses if all(gloss.spans[0].end for gloss in glosses) else []
    starts = _of_date(span.start, text, options)
    ends = _of_date(Dated(span.end.parts) if of_whole else span.end, text, options)
    found = _ranges(starts, ends, span)
    if not found:
        values = {"text": quoted(text), "first": starts[0].western, "last": ends[0].western}
        raise TuibuError(Message("{text} ends before it begins: {first}, then {last}; give its end in full", **values))
    for gloss in of_whole:
        found = agreeing(found, readings_in(gloss, options), gloss)
    return found


def _of_date(date: Dated, text: str, options: Options) -> list[Reading]:
    return glossed(date, text, options, readings_in) if date.glosses else _of_parts(date.parts, text, options)


def _of_parts(parts: Parts, text: str, options: Options) -> list[Reading]:
    if not parts.has_year:
        raise no_year(text, parts)
    found = those_that_exist(written_dates(parts), lambda written: readings_of(written, options))
    if parts.weekday is not None and any(each.is_span or each.jdn % 7 != parts.weekday for each in found):
        raise TuibuError(Message("the weekday does not fit {date}: leave it out", date=found[0].western))
    if parts.season and parts.month is None:
        found = _in_season(found, parts.season)
    notes = [Note.of("text", remark) for remark in parts.remarks]
    if parts.month is None and parts.year is not None and parts.ranks == [YEAR]:
        notes.insert(0, _year_note(parts.year))
    return [noted(each, *notes) for each in found] if notes else found


def _in_season(found: list[Reading], season: int) -> list[Reading]:
    """A term or a leap month has no number to hold its season to, until it is found."""
    if kept := [each for each in found if 0 <= (each.month or season) - season < 3]:
        return kept
    values = {"date": found[0].chinese, "season": SEASONS[season // 3]}
    raise TuibuError(Message("{date} is not in {season}: check the season", **values))


def _year_note(year: int) -> Note:
    return Note("text", "This is the Chinese year that began in {year}.", year=year)


def _ranges(starts: list[Reading], ends: list[Reading], span: Span) -> list[Reading]:
    """From each start to the nearest end after it."""
    # Where both ends can be Western or Chinese, they are the one or the other together.
    is_paired = len(starts) == len(ends) > 1 and span.start.parts.has_year and written_dates(span.start.parts)[1:]
    found = []
    for at, start in enumerate(starts):
        fitting = ends[at : at + 1] if is_paired else ends
        later = [end for end in fitting if start.jdn <= end.jdn and start.last_jdn <= end.last_jdn]
        if later := [end for end in later if not span.shares_era or _is_same_era(start, end)]:
            found.append(_range(start, min(later)))
    return found


def _is_same_era(start: Reading, end: Reading) -> bool:
    """Only two eras of one name can be confused."""
    return start.era != end.era or start.chinese_year - start.year == end.chinese_year - end.year


def _range(start: Reading, end: Reading) -> Reading:
    if (start.jdn, start.last_jdn) == (end.jdn, end.last_jdn):
        return start
    chinese = f"{start.chinese.partition(' – ')[0]} – {end.chinese.rpartition(' – ')[2]}"
    whole = through(start, end, chinese, is_range=True)
    years = {"first": start.chinese_year, "last": end.chinese_year}
    both = Note("text", "These are the Chinese years that began in {first} to {last}.", **years)
    singly = set(map(_year_note, years.values()))
    return whole._replace(notes=tuple(dict.fromkeys(both if note in singly else note for note in whole.notes)))
