"""From a date as written to every day, month or year that it can mean."""

from typing import TYPE_CHECKING, Any

from tuibu.core.days import Calendar
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.given import as_day, as_whole
from tuibu.core.messages import Message, rewritten
from tuibu.core.results import Results
from tuibu.dates.finding import western_span
from tuibu.dates.issued.states import STATE_NAMES
from tuibu.dates.options import Options
from tuibu.dates.readings import Reading
from tuibu.dates.scope import ANYWAY
from tuibu.dates.statements import readings_in
from tuibu.dates.text.context import Context, in_context
from tuibu.dates.text.parsing import Statement, statement_of, written_dates
from tuibu.dates.text.written import WrittenChinese
from tuibu.dates.wording import one_of
from tuibu.moved import former_names


def convert(
    text: object,
    calendar: str | None = None,
    *,
    order: str | None = None,
    system: str | None = None,
    variant: str | None = None,
    as_transmitted: bool = False,
) -> Results[Reading]:
    """Every reading of a Chinese or Western date, as issued. A year, a month or a range gives its span.

    The date is text, a year or a Julian day number, or a `datetime.date`, which is Gregorian. `calendar` is "Julian",
    "Gregorian" or "Chinese", for a date that names none; by default it is Julian up to 1582-10-04. `order` is
    "day-first" or "month-first", for dates like 3/4/1281. `system` computes the date by rules that were not in force,
    and the reading is then marked as hypothetical.
    """
    return Results(readings(_as_text(text), Options.checked(calendar, order, system, variant, as_transmitted)))


def _as_text(date: Any) -> Any:
    """A whole number or one of Python's dates, as it would be typed. Anything else is left as it is."""
    if isinstance(date, str):
        return date
    if (jdn := as_day(date)) is not None:
        return f"JDN {jdn}"
    number = as_whole(date)
    return f"{number:04d}" if number is not None and abs(number) < 10**8 else date


def readings(text: str, options: Options) -> list[Reading]:
    """`convert`, for options that are already checked."""
    return readings_in(_statement(text, options), options)


def _statement(text: str, options: Options) -> Statement:
    statement = statement_of(text, options.order)
    return statement.changed(lambda parts: in_context(parts, Context("Chinese"))) if options.is_lunar else statement


def read_date(text: object, calendar: Calendar | None = None, *, order: str | None = None) -> int:
    """The Julian day number of the one day that the text names. A Western date may lie outside the scope."""
    options, text = Options.checked(calendar, order), _as_text(text)
    statement = _statement(text, options)
    (start, end, _), *others = statement.spans
    written = written_dates(start.parts) if start.parts.has_year and not (start.glosses or end or others) else []
    if len(written) == 1 and not isinstance(written[0], WrittenChinese):
        first, last = western_span(written[0], options.calendar)
        if first == last:
            return first
    else:
        try:
            found = readings_in(statement, options)
        except TuibuError as error:
            # The caller's system is not the calendar's, so naming one would not help.
            remedy = Message("give the day as a Western date")
            raise TuibuError(rewritten(error.message, lambda part: remedy if part is ANYWAY else part)) from None
        if not any(each.is_span for each in found):
            if len({each.jdn for each in found}) == 1:
                return found[0].jdn
            raise TuibuError(
                Message(
                    "{text} is ambiguous: it can be {choices}; give one of those Western dates",
                    text=quoted(text),
                    choices=one_of(map(_choice, found)),
                )
            )
    raise TuibuError(
        Message("{text} is more than one day: add the day, as in 至元十八年三月初一 or 1281-03-21", text=quoted(text))
    )


def _choice(reading: Reading) -> Message:
    state = reading.state and STATE_NAMES[reading.state]
    return Message("{state} {chinese}, {western}", state=state, chinese=reading.chinese, western=reading.western)


if not TYPE_CHECKING:
    __getattr__ = former_names(__name__)
