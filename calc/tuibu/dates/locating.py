"""Finding the year, month and day that a written Chinese date names, or the reason why there was none."""

from tuibu.core.days import CYCLE, cycle_place, day_name, year_place
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Joined, Message
from tuibu.core.names import month_name
from tuibu.dates.issued.eras import ERAS, Era
from tuibu.dates.issued.states import IN_FORCE, dynasty_name
from tuibu.dates.issued.years import CivilMonth, CivilYear, Months
from tuibu.dates.readings import named_day
from tuibu.dates.text.written import LAST_DAY, WrittenChinese
from tuibu.dates.wording import all_of, clauses, dated, one_of


def era_years(written: WrittenChinese) -> list[tuple[Era, int]]:
    """Each era and Chinese year that fits all that the text says of the year."""
    count, eras = written.era_year, written.eras
    if written.month not in (None, 9, 10) and len(eras) > 1:
        # The rival court that used 天順 in 1328 lasted only through these months.
        eras = tuple(era for era in eras if not era.rival)
    if count is None:
        years = [(era, year) for era in eras for year in range(era.first_year, era.last_year + 1)]
    else:
        years = [(era, era.first_year + count - 1) for era in eras if 1 <= count <= era.last_year - era.first_year + 1]
    if not years:
        raise TuibuError(_no_such_year(eras, count))
    fitting = [
        (era, year)
        for era, year in years
        if (written.year in (None, year) or (written.year == year + 1 and count and (written.month or 0) > 10))
        and written.year_place in (None, year_place(year))
    ]
    if not fitting:
        raise TuibuError(_wrong_year(written, eras, years))
    return fitting


def whole_eras(eras: tuple[Era, ...]) -> list[tuple[Era, int]]:
    """Each era with its last year. 洪武 ends where 建文 begins, though it was later stretched over those years."""
    return [(era, 1398 if era.name == "洪武" else era.last_year) for era in eras]


def _no_such_year(eras: tuple[Era, ...], count: int | None) -> Message:
    each = [Message("{era} had {count}", era=era.title, count=era.last_year - era.first_year + 1) for era in eras]
    lengths = Joined(Message(", and "), each)
    return Message(
        "there was no year {year} of {era}: counting from 1, {lengths}", year=count, era=eras[0].name, lengths=lengths
    )


def _wrong_year(written: WrittenChinese, eras: tuple[Era, ...], years: list[tuple[Era, int]]) -> Message:
    claimed = " ".join(
        str(part) for part in (written.year, None if written.year_place is None else CYCLE[written.year_place]) if part
    )
    if written.era_year is None:
        titles = one_of(era.title for era in eras)
        return Message("{eras} had no year {year}: check the era and the year", eras=titles, year=claimed)
    actual = all_of(
        Message("{title} is {year}, {name}", title=era.year_name(year), year=year, name=CYCLE[year_place(year)])
        for era, year in years
    )
    if written.month is None and not written.year:
        return Message(
            "the year is not {year}: {actual}; a day's name needs its month before it", year=claimed, actual=actual
        )
    return Message("the year is not {year}: {actual}", year=claimed, actual=actual)


def years_without_era(written: WrittenChinese) -> list[int]:
    if written.year is None:
        named = [year for years in IN_FORCE.values() for year in years if year_place(year) == written.year_place]
        if not written.states:
            return named
        reigned = {
            year for era in ERAS if era.state in written.states for year in range(era.first_year, era.last_year + 1)
        }
        if found := sorted(year for year in reigned if year_place(year) == written.year_place):
            return found
        values = {"eras": dynasty_name(written.states), "year": CYCLE[written.year_place or 0]}
        raise TuibuError(Message("{eras} had no year {year}: check the era and the year", **values))
    if written.year_place is not None and written.year_place != year_place(written.year):
        name, given = CYCLE[year_place(written.year)], CYCLE[written.year_place]
        raise TuibuError(Message("{year} is {name}, not {given}", year=written.year, name=name, given=given))
    return [written.year]


def allowed_elsewhere(written: WrittenChinese, year: CivilYear) -> Message:
    """For a date that was never issued: a semicolon and a statement for each dissenting authority that has it."""
    statements = []
    for authority, months in year.dissent:
        try:
            month, day = locate(written, Months(months), "")
        except TuibuError:
            continue
        if month:
            named = named_day(month.jdn + (day or 1) - 1)
            statements.append(Message("but by {authority} it would be {day}", authority=authority.name, day=named))
    return clauses(("", *statements))


def locate(written: WrittenChinese, months: Months, title: str) -> tuple[CivilMonth | None, int | None]:
    """The month and the day of the month that the text names, or the reason why there was none."""
    if written.month is None and not written.leap:
        return None, None
    month = (
        months.all[-1] if written.is_last_month and not written.leap else months.numbered(written.month, written.leap)
    )
    if not month:
        raise TuibuError(_no_leap_month(title, written.month, months.numbered(None, True)))
    title += month.name
    if written.first_day_place not in (None, cycle_place(month.jdn)):
        raise TuibuError(
            Message(
                "{month} began on {day}, not on {given}",
                month=title,
                day=named_day(month.jdn),
                given=CYCLE[written.first_day_place or 0],
            )
        )
    day = month.days if written.day == LAST_DAY else written.day
    if written.is_last_month and day != month.days and (day or 0) < month.days:
        raise TuibuError(
            Message("{month} has {count} days, so day {day} is not its last", month=title, count=month.days, day=day)
        )
    if day and day > month.days:
        raise TuibuError(
            Message(
                "{month} has {count} days, so no day {day}: it ends on {last}",
                month=title,
                count=month.days,
                day=day,
                last=named_day(month.last_jdn),
            )
        )
    if written.day_place is None:
        return month, day
    name, named = CYCLE[written.day_place], (written.day_place - cycle_place(month.jdn)) % 60 + 1
    if day and day != named and not (written.is_full_moon and day - 1 <= named <= day + 2):
        raise TuibuError(
            Message(
                "day {day} of {month} is {name}, not {given}: keep one of the two",
                day=day,
                month=title,
                name=day_name(month.jdn + day - 1),
                given=name,
            )
        )
    if named > month.days:
        nearest = month.jdn + named - 1 - (60 if named > 45 else 0)
        raise TuibuError(_no_such_day(title, month, nearest, months.holding(nearest)))
    return month, named


def _no_leap_month(title: str, wanted: int | None, leap: CivilMonth | None) -> Message:
    if not wanted:
        return Message("{year} has no leap month: it has twelve months, and no leap month", year=title)
    values = {"year": title, "month": wanted, "name": month_name(wanted, True)}
    if leap:
        return Message("{year} has no leap month {month} ({name}): its leap month is {leap}", leap=leap.name, **values)
    return Message("{year} has no leap month {month} ({name}): it has twelve months, and no leap month", **values)


def _no_such_day(title: str, month: CivilMonth, nearest: int, holder: CivilMonth | None) -> Message:
    first, last = day_name(month.jdn), day_name(month.last_jdn)
    values = {"month": title, "name": day_name(nearest), "first": first, "last": last, "date": dated(nearest)}
    if holder:
        return Message(
            "{month} has no {name} day: it runs from {first} to {last}, and the nearest {name} is {date}, in {other}",
            other=holder.name,
            **values,
        )
    return Message(
        "{month} has no {name} day: it runs from {first} to {last}, and the nearest {name} is {date}", **values
    )
