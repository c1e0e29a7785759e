"""Making a reading of a day, month or year, with its evidence and what else its reader should know."""

from tuibu.core.days import day_name
from tuibu.dates.issued.disputes import Authority, Dispute
from tuibu.dates.issued.era_table import REMARKS
from tuibu.dates.issued.eras import Era, eras_of
from tuibu.dates.issued.years import CivilMonth, CivilYear, month_holding, month_numbered
from tuibu.dates.readings import Alternative, Basis, Reading, named_day, written_day


def year_title(era: Era | None, year: int) -> str:
    return era.year_name(year) if era else f"{year}年"


def reading_of(
    era: Era | None, year: CivilYear, month: CivilMonth | None = None, day: int | None = None, *notes: str
) -> Reading:
    """The reading of a whole year, one of its months, or a day of that month."""
    chinese, first, last = year_title(era, year.year), (month or year).jdn, (month or year).last_jdn
    if month and day:
        first = last = month.jdn + day - 1
        chinese += written_day(month.month, month.leap, day) + day_name(first)
    elif month:
        chinese += month.name
    others = (_alternative(authority, months, year, month, day) for authority, months in year.dissent)
    alternatives = tuple(each for each in others if each)
    dispute = _dispute_over(year, month, bool(alternatives))
    basis: Basis = "hypothetical" if year.hypothetical else "rules and tables"
    if dispute and dispute.followed.kind == "almanac":
        basis = "almanac"
    elif any(each.authority.name == "the rules" for each in alternatives):
        basis = "tables"
    remarks = (
        _hypothetical_note(year) if year.hypothetical else "",
        dispute.remark if dispute else "",
        *notes,
        *(_era_notes(era, year) if era else ()),
    )
    return Reading(
        state=era.state if era else None,
        era=era.name if era else None,
        year=year.year - era.first_year + 1 if era else year.year,
        month=month.month if month else None,
        leap=bool(month and month.leap),
        day=day,
        jdn=first,
        last_jdn=last,
        chinese=chinese,
        chinese_year=year.year,
        rules=year.rules,
        basis=basis,
        followed=dispute.followed if dispute else None,
        alternatives=alternatives,
        notes=tuple(filter(None, remarks)),
    )


def _dispute_over(year: CivilYear, month: CivilMonth | None, differs: bool) -> Dispute | None:
    """The entry for the span's first day; or, if its end is in doubt, for the first day after it."""
    span = month or year
    for jdn in (span.jdn, span.last_jdn + 1) if differs else (span.jdn,):
        if found := next((each for each in year.disputes if each.jdn == jdn), None):
            return found if differs or found.remark else None
    return None


def _alternative(
    authority: Authority, months: tuple[CivilMonth, ...], year: CivilYear, month: CivilMonth | None, day: int | None
) -> Alternative | None:
    by = f"{'In' if authority.kind in ('tables', 'neighbour') else 'By'} {authority.name}"
    theirs = month and month_numbered(months, month.month, month.leap)
    if month and not theirs:
        return Alternative(authority, None, None, None, f"{by}, the year has no {month.name}.")
    if not month or not theirs or not day:
        first, last = (theirs.jdn, theirs.last_jdn) if theirs else (months[0].jdn, months[-1].last_jdn)
        if (first, last) == ((month or year).jdn, (month or year).last_jdn):
            return None
        sentence = f"{by}, it runs from {named_day(first)}, to {named_day(last)}."
        return Alternative(authority, first, last, None, sentence)
    jdn, date = month.jdn + day - 1, written_day(month.month, month.leap, day)
    their_jdn = theirs.jdn + day - 1 if day <= theirs.days else None
    if their_jdn == jdn:
        if day < month.days or theirs.days == month.days:
            return None
        sentence = f"{by}, the month has a day more, so its last day 晦 is {named_day(jdn + 1)}."
        return Alternative(authority, jdn, jdn, date, sentence)
    holder = month_holding(months, jdn)
    beyond = "the last day of the year before" if jdn < months[0].jdn else "New Year's Day"
    their_name = written_day(holder.month, holder.leap, jdn - holder.jdn + 1) if holder else beyond
    placed = f"{date} is {named_day(their_jdn)}" if their_jdn else f"there is no {date}"
    sentence = f"{by}, {placed}, and the day {day_name(jdn)} is {their_name}."
    return Alternative(authority, their_jdn, their_jdn, their_name, sentence)


def _hypothetical_note(year: CivilYear) -> str:
    almanac = year.rules.almanac
    variant = almanac.variant_in(year.year)
    which = (f" ({variant})" if variant else "") + (", as transmitted," if year.rules.as_transmitted else "")
    return (
        f"Hypothetical: this is what the {almanac.treatise.title} rules{which} would give."
        " It is not the calendar that was issued, which may differ by a day or a month."
    )


def _era_notes(era: Era, year: CivilYear) -> list[str]:
    if remark := REMARKS.get((era.name, year.year)):
        return [remark]
    eras = eras_of(era.state, year.year)
    if len(eras) < 2 or era.rival:
        return []
    if era.name == "建文":
        return [f"The Yongle emperor renamed this year {eras[0].year_name(year.year)}."]
    names = " and ".join(other.year_name(year.year) for other in eras if other != era)
    changes = [
        f"{other.name} began in {month.name}"
        for other in eras[1:]
        if other.began and (month := year.calendar.holding(other.began))
    ]
    return [f"The year is also called {names}{': ' if changes else ''}{'; '.join(changes)}."]
