"""Finding one written date in the calendars: every day, month or year that it can be."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from tuibu.core import days
from tuibu.core.days import CYCLE, Calendar, cycle_place, day_name, jdn_from_western, western_date
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Joined, Message
from tuibu.dates.assembling import noted, reading_of, through
from tuibu.dates.issued.eras import Era, eras_of, eras_on, year_title
from tuibu.dates.issued.states import system_in_force, system_of
from tuibu.dates.issued.years import CivilYear, Rules, month_holding
from tuibu.dates.locating import allowed_elsewhere, era_years, locate, whole_eras, years_without_era
from tuibu.dates.notes import Note, full_moon_note, homonym_note, other_state_note, song_note
from tuibu.dates.options import Options, civil_year
from tuibu.dates.readings import Reading
from tuibu.dates.scope import day_out_of_scope, era_out_of_scope, year_out_of_scope
from tuibu.dates.solar_terms import term_days
from tuibu.dates.text.written import Written, WrittenChinese, WrittenDayNumber, WrittenWestern
from tuibu.dates.wording import WEEKDAY_NAMES, clauses, dated

Candidate = TypeVar("Candidate")
_THIRDS = {1: "上旬", 11: "中旬", 21: "下旬"}


def those_that_exist(candidates: Sequence[Candidate], read: Callable[[Candidate], list[Reading]]) -> list[Reading]:
    """The readings of those candidates that exist. If none does, every reason."""
    if len(candidates) == 1:
        return read(candidates[0])
    found: list[Reading] = []
    reasons: list[str] = []
    for candidate in candidates:
        try:
            found += read(candidate)
        except TuibuError as error:
            reasons.append(error.message)
    if not found:
        raise TuibuError(clauses(list(dict.fromkeys(reasons))[:3]))
    if reasons and len(candidates) == 2:
        note = Note("text", "The other reading fails: {cause}.", cause=reasons[0])
        found = [noted(each, note) for each in found]
    return found


def readings_of(written: Written, options: Options) -> list[Reading]:
    if isinstance(written, WrittenChinese):
        return _from_chinese(written, options.rules)
    first, last = western_span(written, options.calendar)
    given = written if isinstance(written, WrittenWestern) else WrittenWestern(0, 0, None, None)
    states, remark, is_third = given.states, given.remark, given.is_third
    found = _from_day(first, options.rules, states)
    if first != last:
        ends = _from_day(last, options.rules, states)
        spans = ((start, next((end for end in ends if end.state == start.state), ends[-1])) for start in found)
        found = [through(start, end, f"{start.chinese} – {end.chinese}", is_third) for start, end in spans]
    return [noted(each, Note.of("text", remark)) for each in found] if remark else found


def western_span(written: WrittenWestern | WrittenDayNumber, calendar: Calendar | None) -> tuple[int, int]:
    """The first and last day, whether or not the edition has their Chinese calendar."""
    if isinstance(written, WrittenDayNumber):
        first = last = written.jdn
    else:
        year, month, day, calendar = written.year, written.month, written.day, written.calendar or calendar
        first = jdn_from_western(year, month, 1 if day is None else day, calendar)
        _check_names(written, first, calendar)
        first = last = first + written.days_after
        if written.is_third and day != 21:
            last = first + 9
        elif day is None or written.is_third:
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


def _check_names(written: WrittenWestern, jdn: int, calendar: Calendar | None) -> None:
    if written.weekday not in (None, jdn % 7):
        raise TuibuError(
            Message(
                "{date} was a {weekday}, not a {given}: check the calendar, or leave out the weekday",
                date=dated(jdn, calendar),
                weekday=WEEKDAY_NAMES[jdn % 7],
                given=WEEKDAY_NAMES[written.weekday or 0],
            )
        )
    if written.day_place not in (None, cycle_place(jdn)):
        values = {"date": dated(jdn, calendar), "name": day_name(jdn), "given": CYCLE[written.day_place or 0]}
        raise TuibuError(Message("{date} was {name}, not {given}: check the calendar, or leave out the name", **values))


def _eras_for(jdn: int, year: int, states: tuple[str, ...]) -> tuple[Sequence[Era | None], Note | None]:
    eras = eras_on(jdn, year, states)
    is_another = states and not any(era.state in states for era in eras)
    return eras or (None,), other_state_note(states) if is_another else None


def _from_day(jdn: int, rules: Rules | None, states: tuple[str, ...] = ()) -> list[Reading]:
    date = western_date(jdn)
    # New Year falls in January or February; by rules far from their own time, some weeks either side.
    near = (date.year - 1, date.year) if date.month == 1 else (date.year, date.year - 1) if date.month == 2 else ()
    for number in (date.year, date.year - 1, date.year + 1) if rules else near or (date.year,):
        year = civil_year(number, system_in_force(number), rules) if abs(number) <= days.LAST_YEAR else None
        if year and (month := month_holding(year.months, jdn)):
            eras, note = _eras_for(jdn, number, states)
            return [reading_of(era, year, month, jdn - month.jdn + 1, song_note(year), note) for era in eras]
    raise TuibuError(day_out_of_scope(jdn, rules))


def _from_chinese(written: WrittenChinese, rules: Rules | None) -> list[Reading]:
    if not written.eras:
        return those_that_exist(years_without_era(written), lambda number: _in_numbered_year(written, number, rules))
    if written.is_whole_era:
        return those_that_exist(whole_eras(written.eras), lambda span: _whole_era(*span, rules))
    years = era_years(written)
    in_scope = [(era, number) for era, number in years if system_of(era.state, number)]
    homonyms = [homonym_note(era) for era, number in years if in_scope and (era, number) not in in_scope]

    def read(candidate: tuple[Era, int]) -> list[Reading]:
        era, number = candidate
        found = _in_year(written, era, _year_of(era, number, rules), rules, *homonyms)
        # The last months of a Chinese year may be glossed with the Western year that they run into.
        if fitting := [each for each in found if written.year in (None, number, western_date(each.last_jdn).year)]:
            return fitting
        values = {"year": written.year, "chinese": found[0].chinese, "western": found[0].western}
        raise TuibuError(Message("the year is not {year}: {chinese} is {western}", **values))

    return those_that_exist(in_scope or years, read)


def _year_of(era: Era, number: int, rules: Rules | None) -> CivilYear:
    if year := civil_year(number, system_of(era.state, number), rules):
        return year
    raise TuibuError(era_out_of_scope(era, number))


def _whole_era(era: Era, last: int, rules: Rules | None) -> list[Reading]:
    start, end = (reading_of(era, _year_of(era, number, rules)) for number in (era.first_year, last))
    note = Note("text", "This is every year that bears the era's name, from New Year to year's end.")
    return [
        noted(through(start, end, f"{start.chinese} – {end.chinese}", is_range=True), note) if start != end else start
    ]


def _in_numbered_year(written: WrittenChinese, number: int, rules: Rules | None) -> list[Reading]:
    own = [era for state in written.states for era in eras_of(state, number)]
    year = _year_of(own[0], number, rules) if own else civil_year(number, system_in_force(number), rules)
    if not year:
        raise TuibuError(year_out_of_scope(number))
    found = []
    for at, plain in enumerate(_in_year(written, None, year, rules)):
        eras, note = _eras_for(min(plain.last_jdn, year.last_jdn), number, written.states)
        found += [_in_year(written, era, year, rules, song_note(year), note)[at] for era in eras]
    return found


def _in_year(
    written: WrittenChinese, era: Era | None, year: CivilYear, rules: Rules | None, *notes: Note | None
) -> list[Reading]:
    notes = (Note.of("text", written.remark) if written.remark else None, *notes)
    if written.term:
        return [
            _days_near(first + written.days_after, last + written.days_after, era, year, rules, *notes, *more)
            for first, last, more in term_days(written, era, year)
        ]
    title = year_title(era, year.year)
    try:
        month, day = locate(written, year.calendar, title)
    except TuibuError as error:
        raise TuibuError(Joined("", (error.message, allowed_elsewhere(written, year)))) from None
    if written.is_full_moon:
        notes += (full_moon_note(written, day),)
    if month and day and written.days_after:
        jdn = month.jdn + day - 1 + written.days_after
        return [_days_near(jdn, jdn, era, year, rules, *notes)]
    reading = reading_of(era, year, month, day, *notes)
    if month and day and written.is_third:
        end = reading_of(era, year, month, month.days if day > 20 else day + 9)
        return [through(reading, end, title + month.name + _THIRDS[day], is_range=True)]
    if month and written.season:
        last = [each for each in year.months if each.month == month.month + 2][-1]
        return [through(reading, reading_of(era, year, last), title + written.season)]
    return [reading]


def _days_near(
    first: int, last: int, era: Era | None, year: CivilYear, rules: Rules | None, *notes: Note | None
) -> Reading:
    """Days that were counted out, and so may lie outside the year that was named."""

    def on(jdn: int) -> Reading:
        if month := month_holding(year.months, jdn):
            return reading_of(era, year, month, jdn - month.jdn + 1, *notes)
        return noted(_from_day(jdn, rules, (era.state,) if era else ())[0], *notes)

    start, end = on(first), on(last)
    return start if first == last else through(start, end, f"{start.chinese} – {end.chinese}", is_range=True)
