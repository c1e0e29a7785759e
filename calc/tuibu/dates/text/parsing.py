"""From what a reader typed to every date that it can spell."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.text.asides import set_aside
from tuibu.dates.text.brackets import unbracketed
from tuibu.dates.text.characters import closed_up, plain
from tuibu.dates.text.chinese import as_chinese
from tuibu.dates.text.era_names import check_reign
from tuibu.dates.text.grammar import MisplacedError
from tuibu.dates.text.parts import CHINESE, FIGURES, NAMED, NUMERALS, YEAR, GivenTwiceError, Order, Parts
from tuibu.dates.text.phrases import with_idioms, with_second_date, with_signs, with_units
from tuibu.dates.text.ranges import Dated, Span, spans_of
from tuibu.dates.text.tokens import Token, spelled, tokens_of
from tuibu.dates.text.western import as_western, figured, not_a_date
from tuibu.dates.text.written import EXAMPLES, NotADateError, NoYearError, Written, WrittenDayNumber

LONGEST_DATE = 200
# Large tables are mostly of these, and they are several times as quick without the grammar.
_ISO = re.compile("([0-9]{4})-([0-9]{2})-([0-9]{2})")
_ALSO_CHINESE = Message(
    "This reads the month and day as Chinese ones; for the Western date alone, write them in figures."
)
_ALSO_WESTERN = Message(
    "This reads the month and day as Western ones; for the Chinese date alone, put 農曆 before them."
)
_NOT_CHINESE = Message("The month and day are read as Western ones; for the Chinese date, put 農曆 before them.")


class Statement(NamedTuple):
    """All that a text says: each way to read it, and what was left out."""

    spans: list[Span]
    left_out: list[Message]
    text: str

    def changed(self, change: Callable[[Parts], Parts]) -> "Statement":
        """With a change made to each date and each end of a range, but not to what their brackets say."""

        def dated(date: Dated) -> Dated:
            return date._replace(parts=change(date.parts))

        spans = [span._replace(start=dated(span.start), end=span.end and dated(span.end)) for span in self.spans]
        return self._replace(spans=spans)


def statement_of(text: str, order: Order | None = None) -> Statement:
    """What the text says, though it may lack its year."""
    if not isinstance(text, str):
        cause = Message(
            "a date is given as text, a whole number or a date, not as {kind}: give one such as {examples}",
            kind=type(text).__name__,
            examples=EXAMPLES,
        )
        raise TuibuError(cause)
    if len(text) > LONGEST_DATE:
        raise NotADateError(
            Message(
                "a date has at most {most} characters, and this has {count:,}: give one such as {examples}",
                most=LONGEST_DATE,
                count=len(text),
                examples=EXAMPLES,
            )
        )
    if iso := _ISO.fullmatch(text):
        year, month, day = map(int, iso.groups())
        return Statement([Span(Dated(figured(year, month, day)))], [], text)
    typed = plain(text)
    if not (tokens := list(tokens_of(typed))):
        raise NotADateError(Message("the date is empty: give one such as {examples}", examples=EXAMPLES))
    # A space in Chinese may part two words, or come from the layout of a page.
    if " " in typed and not typed.isascii() and (closed := closed_up(typed)) != typed:
        with suppress(TuibuError):
            if not (found := statement_in(tokens, order)).left_out:
                return found
        with suppress(TuibuError):
            if not (found := statement_in(list(tokens_of(closed)), order)).left_out:
                return found
    try:
        return statement_in(tokens, order)
    except NotADateError:
        raise not_a_date(text.strip()) from None


def statement_in(tokens: list[Token], order: Order | None) -> Statement:
    text, kinds = spelled(tokens), {token.kind for token in tokens}
    if "bracket" in kinds:
        tokens = unbracketed(tokens)
    if kinds & {"unit", "ordinal", "ordinal_sign"}:
        tokens = with_units(tokens)
    if kinds & {"order", "word", "from", "period", "past", "other"}:
        tokens = with_idioms(tokens)
    tokens, left_out = set_aside(with_signs(tokens) if kinds & {"dash", "mark"} else tokens)
    if len(tokens) > 5:
        tokens = with_second_date(tokens)
    if not tokens:
        raise not_a_date(text)
    try:
        spans = spans_of(tokens, order)
    except GivenTwiceError:
        raise TuibuError(
            Message(
                "{text} has two values for one part, or is more than one date: give one, or a range",
                text=quoted(text),
            )
        ) from None
    except MisplacedError as error:
        if len(tokens) < 2 or not kinds & {"year", "month", "era", "month_name"}:
            raise not_a_date(text) from None
        raise TuibuError(
            Message(
                "{word} cannot be read where it stands in {text}: give a date such as {examples}",
                word=quoted(error.token.text),
                text=quoted(text),
                examples=EXAMPLES,
            )
        ) from None
    if not (spans[0].start.parts.ranks[-1:] > [0] or spans[0].start.parts.has_reign or spans[0].start.parts.relative):
        raise not_a_date(text)
    return Statement(spans, left_out, text)


def no_year(text: str, parts: Parts) -> NoYearError:
    if parts.is_name_alone:
        return NoYearError(
            Message("{text} alone could be a year or a day: write {text}年, or add the era, year and month", text=text)
        )
    if parts.style == NAMED and parts.month:
        return NoYearError(Message("{text} has no full year: write all its digits, as in 21 March 1281", text=text))
    return NoYearError(
        Message(
            "{text} does not say which year: begin with the era and its year, as in 至元十八年三月", text=quoted(text)
        )
    )


def could_be_western(parts: Parts) -> bool:
    """Whether its month could be a Western one. With an era, that month must follow the year's Western number."""
    if parts.style == CHINESE or parts.month is None or parts.year is None or parts.calendar == "Chinese":
        return False
    if parts.day is None and parts.day_place is not None:
        return False
    is_named = parts.has_reign or parts.year_place is not None
    return not is_named or (parts.follows_western_year and (parts.style <= FIGURES or bool(parts.calendar)))


def written_dates(parts: Parts) -> list[Written]:
    """The date that parts with a year spell; or two, where they can be Western or Chinese."""
    if parts.jdn is not None:
        return [WrittenDayNumber(parts.jdn + parts.days_after)]
    if could_be_western(parts):
        return _western_or_both(parts)
    if parts.month is not None and parts.style == NAMED and parts.calendar == "Chinese":
        raise TuibuError(Message("a Chinese month has a number, not a Western name: write it as in 農曆1281/3/1"))
    if parts.calendar not in ("", "Chinese") and max(parts.ranks) > YEAR:
        raise TuibuError(Message("a Western date needs a Western year, month and day, as in 21 March 1281"))
    return [*as_chinese(parts)]


def _western_or_both(parts: Parts) -> list[Written]:
    """Historians write 1281年3月 for the Western month, but 1281年三月 and 至元十八年（1281年）3月 for either."""
    western = as_western(parts)
    check_reign(parts)
    could_be_chinese = (
        not parts.calendar and 1 <= western.month <= 12 and 1 <= (1 if parts.day is None else parts.day) <= 30
    )
    if not could_be_chinese or parts.weekday is not None:
        return [western]
    if parts.has_reign or parts.year_place is not None:
        return [*as_chinese(parts), western._replace(remark=_ALSO_WESTERN)]
    if parts.style == NUMERALS and parts.is_year_spelled:
        return [western._replace(remark=_NOT_CHINESE)]
    if parts.style == NUMERALS or parts.day_place is not None:
        return [western, *(each._replace(remark=_ALSO_CHINESE) for each in as_chinese(parts))]
    return [western]


def parse(text: str, order: Order | None = None) -> list[Written]:
    """The dates that the text can spell. Of a range it gives the start, and of a glossed date the date itself."""
    statement = statement_of(text, order)
    parts = statement.spans[0].start.parts
    if not parts.has_year:
        raise no_year(statement.text, parts)
    return written_dates(parts)
