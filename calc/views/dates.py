"""One date: every reading of it, the evidence, its month, and the passages that fix that month."""

from collections.abc import Iterator
from typing import Any

from tuibu import TuibuError
from tuibu.core.days import CALENDAR_NAMES, Calendar, cycle_pinyin, cycle_place, day_name, western_date
from tuibu.core.messages import Joined, Message, listed
from tuibu.dates import Reading, convert
from tuibu.dates.issued.eras import ERAS
from tuibu.dates.issued.states import STATE_NAMES, STATES
from tuibu.dates.issued.years import CivilMonth, month_holding
from tuibu.dates.notes import Note
from tuibu.dates.readings import spelled
from tuibu.dates.reasons import months_of
from tuibu.dates.wording import dated, without_flags
from views.dates_working import working
from views.folios import cited
from views.markup import Html, chinese, in_either, join, mixed, scrolling, tag
from views.request import Request, query

_SETTINGS = ("calendar", "order", "system")
_MOST_IN_FULL = 2
_BASES = {
    "rules and tables": Message("the rules and the tables agree"),
    "tables": Message("as tabulated, against the rules"),
    "almanac": Message("as in a surviving almanac"),
    "chronicle": Message("as in a chronicle of the time"),
    "hypothetical": Message("hypothetical"),
}
_SHORT_MONTHS = (
    *(Message("Jan"), Message("Feb"), Message("Mar"), Message("Apr"), Message("May"), Message("Jun")),
    *(Message("Jul"), Message("Aug"), Message("Sep"), Message("Oct"), Message("Nov"), Message("Dec")),
)


def settings(request: Request) -> dict[str, Any]:
    """The choices that both boxes have, as `convert` and `Sheet` take them."""
    return {name: request.get(name) or None for name in _SETTINGS}


def date_url(request: Request, text: str) -> str:
    """The page's address for another date, under the same system."""
    return f"?{query([('date', text), *(('system', name) for name in request.all('system') if name)])}"


def render(request: Request) -> Html:
    try:
        found = convert(request.get("date"), **settings(request))
    except TuibuError as error:
        raise TuibuError(without_flags(error.message), error.field or "date") from None
    ways = Message("This can be read in {count} ways.", count=len(found))
    count = tag("p", ways, class_="date-count", data_announce=True)
    in_full = len(found) <= _MOST_IN_FULL
    return join(count if len(found) > 1 else None, (_reading(request, each, in_full) for each in found))


def _reading(request: Request, reading: Reading, in_full: bool) -> Html:
    more = tag("a", Message("Its working"), href=date_url(request, written_out(reading)))
    answer = tag(
        "div",
        _answer(reading),
        _evidence(reading),
        map(_note, reading.notes),
        _calendar(request, reading) if in_full else tag("p", more, class_="date-note"),
    )
    return tag("article", answer, working(request, reading) if in_full else None, class_="date-reading")


def _note(note: Note) -> Html:
    return tag(
        "p", cited(without_flags(note)), class_="caution" if note.kind in ("hypothesis", "unread") else "date-note"
    )


def _year_text(reading: Reading) -> str:
    """The reading's year, so written that it has no other reading."""
    written = reading.written_year
    return f"{STATES[reading.state]}{written}({reading.chinese_year})" if reading.state else f"農曆{written}"


def written_out(reading: Reading) -> str:
    """Text that has this reading and no other."""
    if reading.extent in ("range", "Western month"):
        return f"JDN {reading.jdn} to JDN {reading.last_jdn}"
    return _year_text(reading) + reading.written_in_year


def _within_year(request: Request, reading: Reading, caption: str, month: str = "") -> Html:
    """A link to the reading's year or one of its months. A year below 100 cannot be written with a Chinese month."""
    if reading.chinese_year < 100:
        return join(caption)
    return tag("a", caption, href=date_url(request, _year_text(reading) + month))


def _in_calendar(reading: Reading, calendar: Calendar) -> Message:
    return Joined(" – ", (spelled(jdn, calendar) for jdn in dict.fromkeys((reading.jdn, reading.last_jdn))))


def _month_in_words(month: int | None, leap: bool) -> Message:
    return Message("leap month {month}", month=month) if leap else Message("month {month}", month=month)


def _year_in_words(reading: Reading) -> Message:
    if not reading.state:
        return Message("Year {year}", year=reading.year)
    era = next(each.romanized for each in ERAS if each.name == reading.era)
    return Message("{state}, {era} {year}", state=STATE_NAMES[reading.state], era=era, year=reading.year)


def month_romanized(reading: Reading) -> Message:
    return listed((_year_in_words(reading), _month_in_words(reading.month, reading.leap)))


def _romanized(reading: Reading) -> Message:
    parts = [_year_in_words(reading)]
    if reading.extent in ("day", "month") or (reading.is_range and reading.month):
        parts.append(_month_in_words(reading.month, reading.leap))
    if reading.extent == "day" or (reading.is_range and reading.day):
        parts.append(Message("day {day}, {name}", day=reading.day, name=cycle_pinyin(cycle_place(reading.jdn))))
    return Message("From {start}", start=listed(parts)) if reading.is_range else listed(parts)


def _answer(reading: Reading) -> Html:
    own = western_date(reading.jdn).calendar
    other: Calendar = "Gregorian" if own == "Julian" else "Julian"
    almanac = reading.rules.almanac
    variant = almanac.variant_in(reading.chinese_year)
    first, last = reading.jdn, reading.last_jdn
    days = Message("{first} – {last} ({count} days)", first=first, last=last, count=last - first + 1)
    year = Message("{name}, which began in {year}", name=reading.year_name, year=reading.chinese_year)
    facts = {
        CALENDAR_NAMES[other]: _in_calendar(reading, other),
        Message("Julian day number"): days if reading.is_span else str(reading.jdn),
        Message("First year") if last > months_of(reading)[-1].last_jdn else Message("Year"): year,
        Message("System"): f"{almanac.treatise.title} {almanac.treatise.chinese}{f' ({variant})' if variant else ''}",
        Message("Basis"): _BASES[reading.basis],
    }
    state = tag("small", chinese(STATES[reading.state])) if reading.state else None
    return join(
        tag(
            "div",
            tag("h3", state, " ", chinese(reading.chinese)),
            " ",
            tag("p", mixed(_romanized(reading)), class_="date-gloss"),
            " ",
            tag("p", _in_calendar(reading, own), " ", tag("small", CALENDAR_NAMES[own]), class_="date-western"),
            class_="date-answer",
            data_announce=True,
            data_jdn=reading.jdn,
        ),
        tag("dl", (join(tag("dt", name), tag("dd", mixed(value))) for name, value in facts.items())),
    )


def _evidence(reading: Reading) -> Html | None:
    if not reading.followed:
        return None
    cited = (Message("{citation}.", citation=each.citation) for each in reading.cited)
    follows, *others = reading.evidence
    return tag(
        "div",
        tag("p", tag("strong", Message("Sources differ."), " ") if reading.disputed else None, mixed(follows)),
        (tag("p", mixed(sentence)) for sentence in others),
        (tag("p", mixed(citation), class_="date-sources") for citation in cited),
        class_="caution" if reading.disputed else "date-note",
    )


def _calendar(request: Request, reading: Reading) -> Html | None:
    """The days of the reading's month, or the months of a longer span within one year."""
    months = months_of(reading)
    if reading.is_range and reading.last_jdn > months[-1].last_jdn:
        return None
    month = month_holding(months, reading.jdn)
    if month and reading.last_jdn <= month.last_jdn:
        whole_year = Message("the whole year")
        heading = _month_heading(month, _within_year(request, reading, whole_year))
        return join(heading, tag("ol", _days(reading, month.jdn, month.days), class_="date-days"))
    rows = (
        tag(
            "tr",
            tag(
                "th",
                _within_year(request, reading, in_either(_month_in_words(each.month, each.leap), each.name), each.name),
                scope="row",
            ),
            tag("td", chinese(day_name(each.jdn))),
            tag("td", dated(each.jdn)),
            tag("td", each.days),
        )
        for each in months
        if each.jdn <= reading.last_jdn and reading.jdn <= each.last_jdn
    )
    names = (Message("Month"), Message("First day"), Message("Western date"), Message("Days"))
    head = tag("tr", (tag("th", name, scope="col") for name in names))
    return scrolling(
        Message("Months"), tag("table", tag("thead", head), tag("tbody", rows), class_="data wordy", data_roving=True)
    )


def _month_heading(month: CivilMonth, year_link: Html) -> Html:
    if month.days == 30:
        title = Message("{month}: long, {count} days", month=month.name, count=month.days)
    else:
        title = Message("{month}: short, {count} days", month=month.name, count=month.days)
    if western_date(month.last_jdn).calendar == "Julian":
        dates = Message("Julian dates; {link}", link=year_link)
    elif western_date(month.jdn).calendar == "Gregorian":
        dates = Message("Gregorian dates; {link}", link=year_link)
    else:
        dates = Message("Julian, then Gregorian dates; {link}", link=year_link)
    return tag("h4", mixed(title), " ", tag("small", dates))


def _days(reading: Reading, first: int, count: int) -> Iterator[Html]:
    for jdn in range(first, first + count):
        date = western_date(jdn)
        yield tag(
            "li",
            tag("small", jdn - first + 1),
            " ",
            chinese(day_name(jdn)),
            " ",
            tag("small", Message("{day} {month}", day=date.day, month=_SHORT_MONTHS[date.month - 1])),
            aria_current="date" if reading.day and reading.jdn <= jdn <= reading.last_jdn else None,
        )
