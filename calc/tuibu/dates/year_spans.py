"""The years that a reign year names. They need no calendar, so they may lie outside the converter's scope."""

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era
from tuibu.dates.issued.states import system_of
from tuibu.dates.locating import era_years, whole_eras, years_without_era
from tuibu.dates.text.chinese import as_chinese
from tuibu.dates.text.parsing import no_year, statement_in, statement_of
from tuibu.dates.text.parts import YEAR
from tuibu.dates.text.ranges import Dated, Span
from tuibu.dates.wording import one_of


def _years(date: Dated, text: str) -> list[tuple[Era | None, range]]:
    """Each era that the date can be in, with its years there."""
    if not date.parts.has_year:
        raise no_year(text, date.parts)
    if max(date.parts.ranks) > YEAR:
        raise TuibuError(Message("{text} is a month or a day: give a year, such as 至元十八年", text=quoted(text)))
    found: list[tuple[Era | None, range]] = []
    for written in as_chinese(date.parts):
        if not written.eras:
            found += [(None, range(year, year + 1)) for year in years_without_era(written)]
        elif written.is_whole_era:
            found += [(era, range(era.first_year, last + 1)) for era, last in whole_eras(written.eras)]
        else:
            found += [(era, range(year, year + 1)) for era, year in era_years(written)]
    # As in a date, 大德 is the Yuan's era and not the Xia's.
    return [(era, years) for era, years in found if era and system_of(era.state, years[0])] or found


def _spans(span: Span, text: str) -> set[range]:
    starts = _years(span.start, text)
    ends = _years(span.end, text) if span.end else starts
    is_one_era = span.shares_era or not span.end
    pairs = [(first, last) for era, first in starts for other, last in ends if not is_one_era or era == other]
    found = {range(first[0], last[-1] + 1) for first, last in pairs if span.end or first == last}
    if not any(found):
        raise TuibuError(Message("{text} runs backward: give the earlier year first", text=quoted(text)))
    for gloss in (*span.start.glosses, *(span.end.glosses if span.end else ())):
        said = _spans(statement_in(gloss, None).spans[0], text)
        if not (found := {years for years in found if any(set(years) & set(other) for other in said)}):
            raise TuibuError(Message("{text} is given two different years: keep one", text=quoted(text)))
    return {years for years in found if years}


def read_years(text: str) -> range:
    """The Chinese years that 至元十八年, 洪武元年至三年 or 嘉靖年間 names."""
    statement = statement_of(text)
    if statement.left_out:
        raise TuibuError(Message("{text} is more than a year: give the year alone", text=quoted(text)))
    found = sorted(_spans(statement.spans[-1], text), key=lambda years: (years[0], years[-1]))
    if len(found) > 1:
        choices = one_of(f"{years[0]}–{years[-1]}" if years[1:] else str(years[0]) for years in found)
        raise TuibuError(Message("{text} can be {years}: give one of those years", text=quoted(text), years=choices))
    return found[0]
