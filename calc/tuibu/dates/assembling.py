"""Making a reading of a day, month or year, with its evidence and what else its reader should know."""

from tuibu.core.days import day_name
from tuibu.dates.dissent import alternative
from tuibu.dates.issued.disputes import Dispute
from tuibu.dates.issued.eras import Era, year_title
from tuibu.dates.issued.years import CivilMonth, CivilYear
from tuibu.dates.notes import Note, era_note, hypothesis_note
from tuibu.dates.readings import Basis, Range, Reading, written_day


def reading_of(
    era: Era | None, year: CivilYear, month: CivilMonth | None = None, day: int | None = None, *notes: Note | None
) -> Reading:
    """The reading of a whole year, one of its months, or a day of that month."""
    chinese, first, last = year_title(era, year.year), (month or year).jdn, (month or year).last_jdn
    if month and day:
        first = last = month.jdn + day - 1
        chinese += written_day(month.month, month.leap, day) + day_name(first)
    elif month:
        chinese += month.name
    others = (alternative(authority, months, year, month, day) for authority, months in year.dissent)
    alternatives = tuple(each for each in others if each)
    dispute = _dispute_over(year, month, bool(alternatives))
    basis: Basis = "hypothetical" if year.hypothetical else "rules and tables"
    if dispute and dispute.followed.kind == "almanac":
        basis = "almanac"
    elif dispute and dispute.followed.kind == "chronicle":
        basis = "chronicle"
    elif any(each.authority.is_computed_here for each in alternatives):
        basis = "tables"
    remarks = (
        hypothesis_note(year.rules, year.year) if year.hypothetical else None,
        Note.of("sources", dispute.remark) if dispute and dispute.remark else None,
        *notes,
        era_note(era, year) if era else None,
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


def noted(reading: Reading, *notes: Note | None) -> Reading:
    return reading._replace(notes=tuple(dict.fromkeys((*reading.notes, *filter(None, notes)))))


def through(start: Reading, end: Reading, chinese: str, is_range: bool = False) -> Reading:
    """The span from one reading to another. It keeps the fields of the first."""
    notes = list(end.notes)
    if end.disputed:
        notes.append(Note("sources", "The sources differ at its end, {date}.", date=end.chinese))
        notes += (Note.of("sources", sentence) for sentence in end.evidence)
    whole = noted(start._replace(last_jdn=end.last_jdn, chinese=chinese), *notes)
    return Range(*whole) if is_range else whole


def _dispute_over(year: CivilYear, month: CivilMonth | None, differs: bool) -> Dispute | None:
    """The entry for the span's first day; or, if its end is in doubt, for the first day after it."""
    span = month or year
    for jdn in (span.jdn, span.last_jdn + 1) if differs else (span.jdn,):
        if found := next((each for each in year.disputes if each.jdn == jdn), None):
            return found if differs or found.remark else None
    return None
