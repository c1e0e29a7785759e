"""Finding the year, month and day that a written Chinese date names, or the reason why there was none."""

from tuibu.core.days import CYCLE, cycle_place, day_name, western_date, year_place
from tuibu.core.errors import TuibuError
from tuibu.core.names import month_name
from tuibu.dates.issued.eras import Era
from tuibu.dates.issued.states import IN_FORCE
from tuibu.dates.issued.years import CivilMonth, CivilYear, Months
from tuibu.dates.readings import named_day
from tuibu.dates.text.written import LAST_DAY, WrittenChinese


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
        lengths = ", and ".join(f"{era.title} had {era.last_year - era.first_year + 1}" for era in eras)
        raise TuibuError(f"there was no year {count} of {eras[0].name}: counting from 1, {lengths}")
    fitting = [
        (era, year)
        for era, year in years
        if (written.year in (None, year) or (written.year == year + 1 and count and (written.month or 0) > 10))
        and written.year_place in (None, year_place(year))
    ]
    if fitting:
        return fitting
    claimed = " ".join(
        str(part) for part in (written.year, None if written.year_place is None else CYCLE[written.year_place]) if part
    )
    if count is None:
        raise TuibuError(f"{' or '.join(era.title for era in eras)} had no year {claimed}: check the era and the year")
    actual = " and ".join(f"{era.year_name(year)} is {year}, {CYCLE[year_place(year)]}" for era, year in years)
    hint = "; a day's name needs its month before it" if written.month is None and not written.year else ""
    raise TuibuError(f"the year is not {claimed}: {actual}{hint}")


def years_without_era(written: WrittenChinese) -> list[int]:
    if written.year is None:
        return [year for years in IN_FORCE.values() for year in years if year_place(year) == written.year_place]
    if written.year_place is not None and written.year_place != year_place(written.year):
        raise TuibuError(f"{written.year} is {CYCLE[year_place(written.year)]}, not {CYCLE[written.year_place]}")
    return [written.year]


def allowed_elsewhere(written: WrittenChinese, year: CivilYear) -> str:
    """For a date that was never issued: the dissenting authorities that do have it."""
    clauses = []
    for authority, months in year.dissent:
        try:
            month, day = locate(written, Months(months), "")
        except TuibuError:
            continue
        if month:
            clauses.append(f"; but by {authority.name} it would be {named_day(month.jdn + (day or 1) - 1)}")
    return "".join(clauses)


def locate(written: WrittenChinese, months: Months, title: str) -> tuple[CivilMonth | None, int | None]:
    """The month and the day of the month that the text names, or the reason why there was none."""
    if written.month is None and not written.leap:
        return None, None
    month = months.numbered(written.month, written.leap)
    if not month:
        leap = months.numbered(None, True)
        wanted = f"leap month {written.month} ({month_name(written.month, True)})" if written.month else "leap month"
        has = f"its leap month is {leap.name}" if leap else "it has twelve months, and no leap month"
        raise TuibuError(f"{title} has no {wanted}: {has}")
    title += month.name
    if written.first_day_place not in (None, cycle_place(month.jdn)):
        raise TuibuError(f"{title} began on {named_day(month.jdn)}, not on {CYCLE[written.first_day_place or 0]}")
    day = month.days if written.day == LAST_DAY else written.day
    if day and day > month.days:
        raise TuibuError(f"{title} has {month.days} days, so no day {day}: it ends on {named_day(month.last_jdn)}")
    if written.day_place is None:
        return month, day
    name, named = CYCLE[written.day_place], (written.day_place - cycle_place(month.jdn)) % 60 + 1
    if day and day != named:
        raise TuibuError(f"day {day} of {title} is {day_name(month.jdn + day - 1)}, not {name}: keep one of the two")
    if named > month.days:
        nearest = month.jdn + named - 1 - (60 if named > 45 else 0)
        holder = months.holding(nearest)
        raise TuibuError(
            f"{title} has no {name} day: it runs from {day_name(month.jdn)} to {day_name(month.last_jdn)},"
            f" and the nearest {name} is {western_date(nearest)}{f', in {holder.name}' if holder else ''}"
        )
    return month, named
