"""What the workbench's results are made of: tables and drawings that can be saved, dates, times and names."""

import json
import re
from collections.abc import Mapping, Sequence
from fractions import Fraction

from tuibu.core.days import FIRST_DAY, LAST_DAY, clock, cycle_pinyin, cycle_place, day_name, western_date
from tuibu.core.glossary import english
from tuibu.core.hours import double_hour
from tuibu.core.names import month_name
from tuibu.core.records import Month
from views.markup import Child, Html, chinese, join, mixed, scrolling, tag, text_of

NOTHING = "—"
WORKING = "Working"
ECLIPSES = {"solar": ("日食", "Solar"), "lunar": ("月食", "Lunar")}
_MOST_IN_A_LINE = 4
"""The columns for which a phone has room."""
_BRIEF = 6
"""The characters for which half a column there has room."""
_NUMBER = re.compile("(<[^>]*>)*([+−]?[0-9.]*|—)(<[^>]*>)*")


def section(title: str, *children: Child) -> Html:
    return tag("section", tag("h3", mixed(title)), *children)


def columns(*children: Child, class_: str = "") -> Html:
    """Side by side where there is room."""
    return tag("div", (tag("div", child) for child in children), class_=f"bench-columns {class_}".strip())


def folded(summary: Child, *children: Child, is_open: bool = False) -> Html:
    return tag("details", tag("summary", summary), *children, class_="bench-fold", open=is_open)


def aside(*children: Child) -> Html:
    """A sentence on how to read what stands above it."""
    return tag("p", (mixed(child) if type(child) is str else child for child in children), class_="bench-aside")


def _download(kind: str, name: str, title: str) -> Html:
    label = f"Download {kind.upper()}"
    return tag("button", label, type="button", data_download=kind, data_name=name, aria_label=f"{label}: {title}")


def table(title: str, name: str, headings: Sequence[str], cells: Sequence[Sequence[Html]], lead: int) -> Html:
    """A table whose first cells head their rows. `Bench.table` also makes the file that its button saves."""

    def kind(at: int) -> str | None:
        if at < max(lead, 1) or headings[at] == WORKING:
            return "lead"
        is_number = all(_NUMBER.fullmatch(row[at]) for row in cells)
        is_brief = all(len(text_of(row[at])) <= _BRIEF for row in cells)
        return " ".join(["bench-number"] * is_number + ["brief"] * is_brief) or None

    kinds = [*map(kind, range(len(headings)))]
    head = tag("tr", (tag("th", mixed(each), scope="col", class_=kinds[at]) for at, each in enumerate(headings)))
    body = join(
        tag(
            "tr",
            tag("th", first, scope="row", class_="lead"),
            (tag("td", cell, class_=kinds[at]) for at, cell in enumerate(rest, 1)),
        )
        for first, *rest in cells
    )
    # A class keeps the theme from wrapping and restyling the table.
    looks = "bench-table stacked" if lead or len(headings) > _MOST_IN_A_LINE else "bench-table"
    whole = tag("table", tag("thead", head), tag("tbody", body), class_=looks, data_roving="<a " in body)
    return tag("div", scrolling(title, whole), _download("csv", name, title), class_="bench-item", data_table=name)


def figure(title: str, name: str, drawing: Html, *caption: Child) -> Html:
    said = (mixed(child) if type(child) is str else child for child in caption)
    words = tag("figcaption", tag("strong", mixed(title), "."), " ", said, " ", _download("svg", name, title))
    return tag("figure", drawing, words, class_="plot bench-item")


def small(*children: Child) -> Html:
    return join(" ", tag("small", *children))


def named(term: str, gloss: str = "") -> Html:
    """A Chinese term with its English."""
    return join(chinese(term), " ", gloss or english(term))


def month_number(month: Month, noun: str = "") -> str:
    """Such as "leap 8", or with a noun "leap month 8"."""
    return " ".join(filter(None, ("leap" if month.leap else "", noun, str(month.month))))


def month_label(month: Month) -> Html:
    return named(month_name(month.month, month.leap), month_number(month))


def iso(jdn: int) -> str:
    return western_date(jdn).iso


def neighbours(days: Mapping[int, int]) -> str:
    """The date that each of a page's step buttons leads to, so that its script needs no calendar."""
    return json.dumps({step: iso(jdn) for step, jdn in days.items() if FIRST_DAY <= jdn <= LAST_DAY})


def calendar_of(*days: int) -> str:
    """The calendar in which some days are dated."""
    return ", then ".join(dict.fromkeys(western_date(jdn).calendar for jdn in sorted(days)))


def named_day(jdn: int) -> Html:
    return join(chinese(day_name(jdn)), small(cycle_pinyin(cycle_place(jdn))))


def full_date(jdn: int) -> Html:
    return join(iso(jdn), " ", chinese(day_name(jdn)), small(calendar_of(jdn)))


def in_lodge(lodge: str, du: Fraction) -> Html:
    return join(chinese(lodge), small(english(lodge)), " ", number(du))


def time_of_day(fraction: Fraction | float) -> Html:
    """A time by the clock, and in double hours and ke."""
    return join(clock(Fraction(fraction)), small(chinese(double_hour(Fraction(fraction)))))


def number(value: Fraction | float, places: int = 2, sign: bool = False) -> str:
    rounded = round(float(value), places) + 0.0
    return f"{rounded:{'+' if sign and rounded else ''}.{places}f}".replace("-", "−")


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count or 'no'} {noun if count == 1 else plural or noun + 's'}"
