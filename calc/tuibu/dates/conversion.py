"""From a date as written to every day, month or year that it can mean."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from tuibu.core import days
from tuibu.core.days import Calendar, jdn_from_western, western_date
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Joined, Message, rewritten
from tuibu.dates.assembling import reading_of
from tuibu.dates.issued.eras import Era, eras_on, year_title
from tuibu.dates.issued.states import SCOPE, STATE_NAMES, system_in_force, system_of
from tuibu.dates.issued.years import CivilYear, Rules, month_holding
from tuibu.dates.locating import allowed_elsewhere, era_years, locate, years_without_era
from tuibu.dates.notes import Note, homonym_note, song_note
from tuibu.dates.options import Options, civil_year
from tuibu.dates.readings import Reading
from tuibu.dates.text.parsing import halves, parse
from tuibu.dates.text.written import Written, WrittenChinese, WrittenDayNumber, WrittenWestern
from tuibu.dates.wording import WEEKDAY_NAMES, clauses, dated, flags, one_of

Candidate = TypeVar("Candidate")
_ANYWAY = Message("name a system{flags} to compute it anyway, as a hypothesis", flags=flags("--system"))


def convert(
    text: str,
    calendar: str | None = None,
    *,
    order: str | None = None,
    system: str | None = None,
    variant: str | None = None,
    as_transmitted: bool = False,
) -> list[Reading]:
    """Every reading of a Chinese or Western date, as issued. A year or a month alone gives its span.

    `calendar` is "Julian" or "Gregorian", for a Western date that names neither; by default it is Julian up to
    1582-10-04. `order` is "day-first" or "month-first", for dates like 3/4/1281. `system` computes the date by
    rules that were not in force, and the reading is then marked as hypothetical.
    """
    return readings(text, Options.checked(calendar, order, system, variant, as_transmitted))


def read_date(text: str, calendar: Calendar | None = None, *, order: str | None = None) -> int:
    """The Julian day number of the one day that the text names. A Western date may lie outside the scope."""
    options = Options.checked(calendar, order)
    written = [] if halves(text) else parse(text, options.order)
    if len(written) == 1 and not isinstance(written[0], WrittenChinese):
        first, last = _western_span(written[0], calendar)
        if first == last:
            return first
    else:
        try:
            found = readings(text, options)
        except TuibuError as error:
            # The caller's system is not the calendar's, so naming one would not help.
            remedy = Message("give the day as a Western date")
            raise TuibuError(rewritten(error.message, lambda part: remedy if part is _ANYWAY else part)) from None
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


def readings(text: str, options: Options) -> list[Reading]:
    """`convert`, for options that are already checked."""
    if pair := halves(text):
        return _agreeing(readings(pair[0], options), readings(pair[1], options))
    return _each(parse(text, options.order), lambda written: _readings_of(written, options))


def _agreeing(found: list[Reading], glosses: list[Reading]) -> list[Reading]:
    """The readings that the date in brackets after them bears out."""
    kept = [
        each for each in found if any(each.jdn <= other.last_jdn and other.jdn <= each.last_jdn for other in glosses)
    ]
    if not kept:
        raise TuibuError(
            Message(
                "the two dates disagree: {chinese} is {western}, but the one in brackets is"
                " {other_western}, {other_chinese}; keep one",
                chinese=found[0].chinese,
                western=found[0].western,
                other_western=glosses[0].western,
                other_chinese=glosses[0].chinese,
            )
        )
    return kept


def _each(candidates: Sequence[Candidate], read: Callable[[Candidate], list[Reading]]) -> list[Reading]:
    """The readings of those candidates that exist. If none does, every reason."""
    found: list[Reading] = []
    reasons: list[str] = []
    for candidate in candidates:
        try:
            found += read(candidate)
        except TuibuError as error:
            reasons.append(error.message)
    if not found:
        raise TuibuError(reasons[0] if len(reasons) == 1 else clauses(list(dict.fromkeys(reasons))[:3]))
    if reasons and len(candidates) == 2:
        note = Note("text", "The other reading fails: {cause}.", cause=reasons[0])
        found = [each._replace(notes=(*each.notes, note)) for each in found]
    return found


def _readings_of(written: Written, options: Options) -> list[Reading]:
    if isinstance(written, WrittenChinese):
        return _from_chinese(written, options.rules)
    first, last = _western_span(written, options.calendar)
    starts = _from_day(first, options.rules)
    if first == last:
        return starts
    ends = _from_day(last, options.rules)
    spans = ((start, next((end for end in ends if end.state == start.state), ends[-1])) for start in starts)
    return [_through(start, end, f"{start.chinese} – {end.chinese}") for start, end in spans]


def _western_span(written: WrittenWestern | WrittenDayNumber, calendar: Calendar | None) -> tuple[int, int]:
    if isinstance(written, WrittenDayNumber):
        first = last = written.jdn
    else:
        year, month, day, calendar = written.year, written.month, written.day, written.calendar or calendar
        first = last = jdn_from_western(year, month, 1 if day is None else day, calendar)
        if written.weekday not in (None, first % 7):
            raise TuibuError(
                Message(
                    "{date} was a {weekday}, not a {given}: check the calendar, or leave out the weekday",
                    date=dated(first, calendar),
                    weekday=WEEKDAY_NAMES[first % 7],
                    given=WEEKDAY_NAMES[written.weekday or 0],
                )
            )
        if day is None:
            last = jdn_from_western(year + month // 12, month % 12 + 1, 1, calendar) - 1
    if not days.FIRST_DAY <= first <= days.LAST_DAY:
        raise TuibuError(
            Message(
                "the date is out of range: give a day in the years {first} to {last}",
                first=days.FIRST_YEAR,
                last=days.LAST_YEAR,
            )
        )
    return first, last


def _from_day(jdn: int, rules: Rules | None) -> list[Reading]:
    date = western_date(jdn)
    # New Year falls in January or February; by rules far from their own time, some weeks either side.
    near = (date.year - 1, date.year) if date.month == 1 else (date.year, date.year - 1) if date.month == 2 else ()
    for number in (date.year, date.year - 1, date.year + 1) if rules else near or (date.year,):
        year = civil_year(number, system_in_force(number), rules) if abs(number) <= days.LAST_YEAR else None
        if year and (month := month_holding(year.months, jdn)):
            note = song_note(year)
            eras: Sequence[Era | None] = eras_on(jdn, number) or (None,)
            return [reading_of(era, year, month, jdn - month.jdn + 1, note) for era in eras]
    if rules:
        raise TuibuError(
            Message(
                "{date} is out of range: give a day in the Chinese years {first} to {last}",
                date=dated(jdn),
                first=days.FIRST_YEAR,
                last=days.LAST_YEAR,
            )
        )
    raise TuibuError(
        Message(
            "on {date} the calendar came from a system that this edition lacks (it covers {scope}): {remedy}",
            date=dated(jdn),
            scope=SCOPE,
            remedy=_ANYWAY,
        )
    )


def _through(start: Reading, end: Reading, chinese: str) -> Reading:
    """The span from one reading to another. It keeps the fields of the first."""
    notes = [*start.notes, *end.notes]
    if end.disputed:
        notes.append(Note("sources", "The sources differ at its end, {date}.", date=end.chinese))
        notes += (Note.of("sources", sentence) for sentence in end.evidence)
    return start._replace(last_jdn=end.last_jdn, chinese=chinese, notes=tuple(dict.fromkeys(notes)))


def _from_chinese(written: WrittenChinese, rules: Rules | None) -> list[Reading]:
    if not written.eras:
        return _each(years_without_era(written), lambda number: _in_numbered_year(written, number, rules))
    years = era_years(written)
    in_scope = [(era, number) for era, number in years if system_of(era.state, number)]
    homonyms = [homonym_note(era) for era, number in years if in_scope and (era, number) not in in_scope]

    def read(candidate: tuple[Era, int]) -> list[Reading]:
        era, number = candidate
        year = civil_year(number, system_of(era.state, number), rules)
        if not year:
            raise TuibuError(_out_of_scope(era, number))
        reading = _in_year(written, era, year, *homonyms)
        # The last months of a Chinese year may be glossed with the Western year that they run into.
        if written.year not in (None, number, western_date(reading.last_jdn).year):
            raise TuibuError(
                Message(
                    "the year is not {year}: {chinese} is {western}",
                    year=written.year,
                    chinese=reading.chinese,
                    western=reading.western,
                )
            )
        return [reading]

    return _each(in_scope or years, read)


def _out_of_scope(era: Era, year: int) -> Message:
    state = Message("Southern Song") if era.state == "Song" and year >= 1127 else STATE_NAMES[era.state]
    values = {"title": era.year_name(year), "year": year, "state": state, "scope": SCOPE, "remedy": _ANYWAY}
    if era.state in ("Western Xia", "Southern Ming") or (era.state == "Qing" and year <= 1644):
        return Message(
            "in {title} ({year}) the {state} issued its own calendar, which this edition lacks (it covers {scope}):"
            " {remedy}",
            **values,
        )
    return Message(
        "in {title} ({year}) the {state} used a system that this edition lacks (it covers {scope}): {remedy}", **values
    )


def _in_numbered_year(written: WrittenChinese, number: int, rules: Rules | None) -> list[Reading]:
    year = civil_year(number, system_in_force(number), rules)
    if not year:
        raise TuibuError(
            Message(
                "in {year} the calendar came from a system that this edition lacks (it covers {scope}): {remedy}",
                year=number,
                scope=SCOPE,
                remedy=_ANYWAY,
            )
        )
    note = song_note(year)
    plain = _in_year(written, None, year, note)
    return [_in_year(written, era, year, note) for era in eras_on(plain.last_jdn, number)] or [plain]


def _in_year(written: WrittenChinese, era: Era | None, year: CivilYear, *notes: Note | None) -> Reading:
    title = year_title(era, year.year)
    try:
        month, day = locate(written, year.calendar, title)
    except TuibuError as error:
        raise TuibuError(Joined("", (error.message, allowed_elsewhere(written, year)))) from None
    remark = Note.of("text", written.remark) if written.remark else None
    reading = reading_of(era, year, month, day, remark, *notes)
    if not (written.season and month):
        return reading
    last = [each for each in year.months if each.month == month.month + 2][-1]
    return _through(reading, reading_of(era, year, last), title + written.season)
