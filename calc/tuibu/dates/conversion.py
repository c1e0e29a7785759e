"""From a date as written to every day, month or year that it can mean."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from tuibu.core import days
from tuibu.core.days import Calendar, jdn_from_western, western_date
from tuibu.core.errors import TuibuError, quoted
from tuibu.dates.assembling import reading_of, year_title
from tuibu.dates.issued.eras import Era, eras_on
from tuibu.dates.issued.states import SCOPE, system_in_force, system_of
from tuibu.dates.issued.years import CivilYear, Rules, month_holding
from tuibu.dates.locating import allowed_elsewhere, era_years, locate, years_without_era
from tuibu.dates.options import Options, civil_year
from tuibu.dates.readings import Reading
from tuibu.dates.text.parsing import halves, parse
from tuibu.dates.text.western import WEEKDAYS
from tuibu.dates.text.written import Written, WrittenChinese, WrittenDayNumber, WrittenWestern

Candidate = TypeVar("Candidate")
_ANYWAY = "name a system (--system) to compute it anyway, as a hypothesis"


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
            raise TuibuError(str(error).replace(_ANYWAY, "give the day as a Western date")) from None
        if not any(each.is_span for each in found):
            if len({each.jdn for each in found}) == 1:
                return found[0].jdn
            choices = " or ".join(f"{each.state} {each.chinese}, {each.western}" for each in found)
            raise TuibuError(f"{quoted(text)} is ambiguous: it can be {choices}; give one of those Western dates")
    raise TuibuError(f"{quoted(text)} is more than one day: add the day, as in 至元十八年三月初一 or 1281-03-21")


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
            f"the two dates disagree: {found[0].chinese} is {found[0].western}, but the one in brackets is"
            f" {glosses[0].western}, {glosses[0].chinese}; keep one"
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
            reasons.append(str(error))
    if not found:
        raise TuibuError("; ".join(list(dict.fromkeys(reasons))[:3]))
    if reasons and len(candidates) == 2:
        found = [each._replace(notes=(*each.notes, f"The other reading fails: {reasons[0]}.")) for each in found]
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
                f"{western_date(first, calendar)} was a {WEEKDAYS[first % 7]}, not a {WEEKDAYS[written.weekday or 0]}:"
                " check the calendar, or leave out the weekday"
            )
        if day is None:
            last = jdn_from_western(year + month // 12, month % 12 + 1, 1, calendar) - 1
    if not days.FIRST_DAY <= first <= days.LAST_DAY:
        raise TuibuError(f"the date is out of range: give a day in the years {days.FIRST_YEAR} to {days.LAST_YEAR}")
    return first, last


def _song_note(year: CivilYear) -> str:
    is_divided = 1182 <= year.year < 1280 and not year.hypothetical
    return "The Southern Song kept its own calendar, which is not computed here." if is_divided else ""


def _from_day(jdn: int, rules: Rules | None) -> list[Reading]:
    date = western_date(jdn)
    # New Year falls in January or February; by rules far from their own time, some weeks either side.
    near = (date.year - 1, date.year) if date.month == 1 else (date.year, date.year - 1) if date.month == 2 else ()
    for number in (date.year, date.year - 1, date.year + 1) if rules else near or (date.year,):
        year = civil_year(number, system_in_force(number), rules) if abs(number) <= days.LAST_YEAR else None
        if year and (month := month_holding(year.months, jdn)):
            note = _song_note(year)
            eras: Sequence[Era | None] = eras_on(jdn, number) or (None,)
            return [reading_of(era, year, month, jdn - month.jdn + 1, note) for era in eras]
    if rules:
        raise TuibuError(
            f"{date} is out of range: give a day in the Chinese years {days.FIRST_YEAR} to {days.LAST_YEAR}"
        )
    raise TuibuError(
        f"on {date} the calendar came from a system that this edition lacks (it covers {SCOPE}): {_ANYWAY}"
    )


def _through(start: Reading, end: Reading, chinese: str) -> Reading:
    """The span from one reading to another. It keeps the fields of the first."""
    doubts = [f"The sources differ at its end, {end.chinese}.", *end.evidence] if end.disputed else []
    notes = tuple(dict.fromkeys((*start.notes, *end.notes, *doubts)))
    return start._replace(last_jdn=end.last_jdn, chinese=chinese, notes=notes)


def _from_chinese(written: WrittenChinese, rules: Rules | None) -> list[Reading]:
    if not written.eras:
        return _each(years_without_era(written), lambda number: _in_numbered_year(written, number, rules))
    years = era_years(written)
    in_scope = [(era, number) for era, number in years if system_of(era.state, number)]
    homonyms = [
        f"{era.title} has the same name, and lies outside this edition."
        for era, number in years
        if in_scope and (era, number) not in in_scope
    ]

    def read(candidate: tuple[Era, int]) -> list[Reading]:
        era, number = candidate
        year = civil_year(number, system_of(era.state, number), rules)
        if not year:
            raise TuibuError(_out_of_scope(era, number))
        reading = _in_year(written, era, year, *homonyms)
        # The last months of a Chinese year may be glossed with the Western year that they run into.
        if written.year not in (None, number, western_date(reading.last_jdn).year):
            raise TuibuError(f"the year is not {written.year}: {reading.chinese} is {reading.western}")
        return [reading]

    return _each(in_scope or years, read)


def _out_of_scope(era: Era, year: int) -> str:
    state = "Southern Song" if era.state == "Song" and year >= 1127 else era.state
    untold = era.state in ("Western Xia", "Southern Ming") or (era.state == "Qing" and year <= 1644)
    cause = "issued its own calendar, which this edition lacks" if untold else "used a system that this edition lacks"
    return f"in {era.year_name(year)} ({year}) the {state} {cause} (it covers {SCOPE}): {_ANYWAY}"


def _in_numbered_year(written: WrittenChinese, number: int, rules: Rules | None) -> list[Reading]:
    year = civil_year(number, system_in_force(number), rules)
    if not year:
        raise TuibuError(
            f"in {number} the calendar came from a system that this edition lacks (it covers {SCOPE}): {_ANYWAY}"
        )
    note = _song_note(year)
    plain = _in_year(written, None, year, note)
    return [_in_year(written, era, year, note) for era in eras_on(plain.last_jdn, number)] or [plain]


def _in_year(written: WrittenChinese, era: Era | None, year: CivilYear, *notes: str) -> Reading:
    title = year_title(era, year.year)
    try:
        month, day = locate(written, year.calendar, title)
    except TuibuError as error:
        raise TuibuError(f"{error}{allowed_elsewhere(written, year)}") from None
    reading = reading_of(era, year, month, day, written.remark, *notes)
    if not (written.season and month):
        return reading
    last = [each for each in year.months if each.month == month.month + 2][-1]
    return _through(reading, reading_of(era, year, last), title + written.season)
