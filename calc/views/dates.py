"""One date: every reading of it, the evidence, its month, and the passages that fix that month."""

import re
from collections.abc import Iterator
from typing import Any

from tuibu import TuibuError
from tuibu.core.days import Calendar, cycle_pinyin, cycle_place, day_name, western_date
from tuibu.dates import Reading, convert
from tuibu.dates.issued.eras import ERAS
from tuibu.dates.issued.states import STATES
from tuibu.dates.issued.years import month_holding
from tuibu.dates.readings import spelled
from tuibu.dates.reasons import months_of
from tuibu.dates.text.western import MONTHS
from views.dates_working import working
from views.markup import Html, chinese, join, mixed, scrolling, tag
from views.request import Request, query

_SETTINGS = ("calendar", "order", "system")
_MOST_IN_FULL = 2
_BASES = {
    "rules and tables": "the rules and the tables agree",
    "tables": "as tabulated, against the rules",
    "almanac": "as in a surviving almanac",
    "hypothetical": "hypothetical",
}


def settings(request: Request) -> dict[str, Any]:
    """The choices that both boxes have, as `convert` and `Sheet` take them."""
    return {name: request.get(name) or None for name in _SETTINGS}


def without_flags(message: str) -> str:
    """A message less its mentions of the command line's flags, for which the page has fields."""
    return re.sub(r" \(--[a-z, -]+\)", "", message)


def date_url(request: Request, text: str) -> str:
    """The page's address for another date, under the same system."""
    return f"?{query([('date', text), *(('system', name) for name in request.all('system') if name)])}"


def render(request: Request) -> Html:
    try:
        found = convert(request.get("date"), **settings(request))
    except TuibuError as error:
        raise TuibuError(without_flags(str(error)), error.field or "date") from None
    count = tag("p", f"This can be read in {len(found)} ways.", class_="date-count", data_announce=True)
    in_full = len(found) <= _MOST_IN_FULL
    return join(count if len(found) > 1 else None, (_reading(request, each, in_full) for each in found))


def _reading(request: Request, reading: Reading, in_full: bool) -> Html:
    more = tag("a", "Its working", href=date_url(request, _unambiguous(reading)))
    answer = tag(
        "div",
        _answer(reading),
        _evidence(reading),
        (tag("p", mixed(note), class_=_note_class(note)) for note in map(without_flags, reading.notes)),
        _calendar(request, reading) if in_full else tag("p", more, class_="date-note"),
    )
    return tag("article", answer, working(request, reading) if in_full else None, class_="date-reading")


def _note_class(note: str) -> str:
    return "caution" if note.startswith("Hypothetical") else "date-note"


def _year_text(reading: Reading) -> str:
    """The reading's year, so written that it has no other reading."""
    written = reading.chinese.partition("年")[0] + "年"
    return f"{STATES[reading.state]}{written}({reading.chinese_year})" if reading.state else f"農曆{written}"


def _within_year(request: Request, reading: Reading, caption: str, month: str = "") -> Html:
    """A link to the reading's year or one of its months. A year below 100 cannot be written with a Chinese month."""
    if reading.chinese_year < 100:
        return join(caption)
    return tag("a", caption, href=date_url(request, _year_text(reading) + month))


def _unambiguous(reading: Reading) -> str:
    return _year_text(reading) + reading.chinese.partition("年")[2].partition(" ")[0]


def _in_calendar(reading: Reading, calendar: Calendar) -> str:
    return " – ".join(spelled(jdn, calendar) for jdn in dict.fromkeys((reading.jdn, reading.last_jdn)))


def _romanized(reading: Reading) -> str:
    era = next((each.romanized for each in ERAS if each.name == reading.era), None)
    parts = [f"{reading.state}, {era} {reading.year}" if era else f"Year {reading.year}"]
    if reading.month and not (reading.is_span and reading.chinese[-1] != "月"):
        parts.append(f"{'leap ' * reading.leap}month {reading.month}")
    if not reading.is_span:
        parts.append(f"day {reading.day}, {cycle_pinyin(cycle_place(reading.jdn))}")
    return ", ".join(parts)


def _answer(reading: Reading) -> Html:
    own = western_date(reading.jdn).calendar
    other: Calendar = "Gregorian" if own == "Julian" else "Julian"
    almanac = reading.rules.almanac
    variant = almanac.variant_in(reading.chinese_year)
    days = f"{reading.jdn} – {reading.last_jdn} ({reading.last_jdn - reading.jdn + 1} days)"
    facts = {
        other: _in_calendar(reading, other),
        "Julian day number": days if reading.is_span else str(reading.jdn),
        "Year": f"{reading.year_name}, which began in {reading.chinese_year}",
        "System": f"{almanac.treatise.title} {almanac.treatise.chinese}{f' ({variant})' if variant else ''}",
        "Basis": _BASES[reading.basis],
    }
    state = tag("small", chinese(STATES[reading.state])) if reading.state else None
    return join(
        tag(
            "div",
            tag("h3", state, " ", chinese(reading.chinese)),
            " ",
            tag("p", mixed(_romanized(reading)), class_="date-gloss"),
            " ",
            tag("p", _in_calendar(reading, own), " ", tag("small", own), class_="date-western"),
            class_="date-answer",
            data_announce=True,
            data_jdn=reading.jdn,
        ),
        tag("dl", (join(tag("dt", name), tag("dd", mixed(value))) for name, value in facts.items())),
    )


def _evidence(reading: Reading) -> Html | None:
    if not reading.followed:
        return None
    authorities = (reading.followed, *(each.authority for each in reading.alternatives))
    cited = (each.citation for each in authorities if each.name != "the rules")
    follows, *others = reading.evidence
    return tag(
        "div",
        tag("p", tag("strong", "Sources differ. ") if reading.disputed else None, mixed(follows)),
        (tag("p", mixed(sentence)) for sentence in others),
        (tag("p", mixed(f"{citation}."), class_="date-sources") for citation in cited),
        class_="caution" if reading.disputed else "date-note",
    )


def _calendar(request: Request, reading: Reading) -> Html | None:
    """The days of the reading's month, or the months of a longer span."""
    months = months_of(reading)
    month = month_holding(months, reading.jdn)
    if month and reading.last_jdn <= month.last_jdn:
        title = f"{month.name}: {'long' if month.days == 30 else 'short'}, {month.days} days"
        year = _within_year(request, reading, "the whole year")
        calendars = ", then ".join(dict.fromkeys(western_date(jdn).calendar for jdn in (month.jdn, month.last_jdn)))
        heading = tag("h4", mixed(title), " ", tag("small", f"{calendars} dates; ", year))
        return join(heading, tag("ol", _days(reading, month.jdn, month.days), class_="date-days"))
    rows = (
        tag(
            "tr",
            tag("th", _within_year(request, reading, chinese(each.name), each.name), scope="row"),
            tag("td", chinese(day_name(each.jdn))),
            tag("td", str(western_date(each.jdn))),
            tag("td", each.days),
        )
        for each in months
        if each.jdn <= reading.last_jdn and reading.jdn <= each.last_jdn
    )
    head = tag("tr", (tag("th", name, scope="col") for name in ("Month", "First day", "Western date", "Days")))
    return scrolling("Months", tag("table", tag("thead", head), tag("tbody", rows), class_="data wordy"))


def _days(reading: Reading, first: int, count: int) -> Iterator[Html]:
    for jdn in range(first, first + count):
        date = western_date(jdn)
        yield tag(
            "li",
            tag("small", jdn - first + 1),
            " ",
            chinese(day_name(jdn)),
            " ",
            tag("small", f"{date.day} {MONTHS[date.month - 1][:3]}"),
            aria_current="date" if jdn == reading.jdn == reading.last_jdn else None,
        )
