"""The Dates page: a box for one date, a box for many, and the months on which the sources differ."""

from collections.abc import Iterator

from edition.model import Edition
from sitegen.output import Page, root_of
from tuibu import SYSTEMS, treatise
from tuibu.core.days import day_name, western_date
from tuibu.core.messages import Message
from tuibu.dates import DISPUTES, Authority, Dispute, convert
from tuibu.dates.issued.states import SCOPE
from tuibu.dates.text.parsing import LONGEST_DATE
from views.api import render
from views.dates import month_romanized
from views.dates_table import MOST_BYTES, MOST_ROWS
from views.forms import labelled, live_form, select_field, text_field
from views.markup import Child, Html, chinese, in_either, join, mixed, scrolling, tag
from views.request import Request, query

ADDRESS = "dates/"
_EXAMPLES = (
    *("正統十四年八月壬戌", "万历十年九月十八日", "1582-10-15", "至元三年正月朔", "天順六年十一月朔"),
    *("紹聖元年閏四月", "嘉靖辛酉", "Taihe 7/11/1", "萬曆庚子中秋後三日", "洪武元年至三年"),
)
_ROWS = "至元十八年臘月廿三\n天順六年十一月朔\n1300-02-29\n至元三年正月朔\n至元十八年二月卅日"
_ENCODINGS = (
    ("utf-8", "UTF-8"),
    ("utf-16", "UTF-16"),
    ("gb18030", "GB18030, GBK"),
    ("big5", "Big5"),
    ("cp1252", "Western"),
)


def _settings() -> Html:
    calendars = (("", "Western, of its time"), ("Julian", "Julian"), ("Gregorian", "Gregorian"), ("Chinese", "Chinese"))
    orders = (("", "unclear"), ("day-first", "3 April"), ("month-first", "March 4"))
    systems = (("", "as issued"), *((name, f"{treatise(name).title}, hypothetically") for name in SYSTEMS))
    return join(
        select_field("calendar", "1472-09-30 is", calendars, ""),
        select_field("order", "3/4/1281 is", orders, ""),
        select_field("system", "System", systems, ""),
    )


def _opening(edition: Edition, view: str, name: str, value: str) -> Html:
    return render(view, Request([(name, value)], root_of(ADDRESS), headings=edition.headings))


def _date_link(text: str, caption: Child) -> Html:
    return tag("a", caption, href=f"?{query([('date', text)])}")


def _one_date(edition: Edition) -> Html:
    box = text_field("date", "Chinese or Western date", _EXAMPLES[0], size=26)
    examples = (join(" · " if at else None, _date_link(text, mixed(text))) for at, text in enumerate(_EXAMPLES[1:]))
    return live_form(
        "dates",
        "One date",
        (box, _settings()),
        _opening(edition, "dates", "date", _EXAMPLES[0]),
        below=tag("p", "Try ", examples, class_="date-examples"),
        submit="Convert",
    )


def _many_dates(edition: Edition) -> Html:
    pasted = tag("textarea", _ROWS, name="rows", rows=6, cols=34, spellcheck="false", wrap="off")
    file = tag("input", type="file", name="file", data_most_bytes=MOST_BYTES)
    sources = tag(
        "div",
        labelled("Paste a column or a table", pasted),
        tag(
            "div",
            labelled("Or choose an .xlsx, CSV or text file", file),
            tag("button", "Remove the file", type="button", data_remove_file=True, hidden=True),
        ),
        class_="date-sources-of-rows",
    )
    sheet = labelled("Sheet", tag("select", name="sheet", disabled=True), hidden=True)
    options = (
        text_field("column", "Columns", "", "(if not found)", size=10),
        select_field("carry", "A missing era, year or month", (("", "is a fault"), ("yes", "is the one above")), ""),
        select_field("encoding", "File's encoding", (("", "detect"), *_ENCODINGS), ""),
        _settings(),
    )
    result = _opening(edition, "dates_table", "rows", _ROWS)
    fold = tag("details", tag("summary", Message("Settings")), tag("div", options), class_="date-settings")
    return live_form(
        "dates_table",
        "Many dates",
        (sources, sheet),
        result,
        below=fold,
        submit="Convert all",
        address=False,
        modules="dates",
    )


def _dispute_row(dispute: Dispute, marks: dict[Authority, int]) -> Html:
    def cited(authority: Authority) -> Html:
        mark = None if authority.is_computed_here else tag("sup", marks.setdefault(authority, len(marks) + 1))
        return join(authority.name, mark)

    reading = convert(f"JDN {dispute.jdn}")[-1]
    followed = cited(dispute.followed)
    others = [
        tag("div", chinese(day_name(each.jdn)), f" {western_date(each.jdn).iso}: ", cited(each.authority))
        for each in reading.alternatives
        if each.jdn
    ]
    month = in_either(month_romanized(reading), reading.written_month)
    return tag(
        "tr",
        tag("th", _date_link(f"JDN {dispute.jdn}", month), scope="row", class_="lead"),
        tag("td", chinese(reading.day_name), f" {western_date(dispute.jdn).iso}"),
        tag("td", followed),
        tag("td", others, tag("div", mixed(dispute.remark)) if dispute.remark else None, class_="wide"),
    )


def _disputes() -> Html:
    marks: dict[Authority, int] = {}
    rows = [_dispute_row(dispute, marks) for dispute in DISPUTES]
    kinds = {"Month": "lead", "First day": None, "Following": None, "Other sources": "wide"}
    head = tag("tr", (tag("th", name, scope="col", class_=kind) for name, kind in kinds.items()))
    table = tag("table", tag("thead", head), tag("tbody", rows), class_="data date-rows stacked", data_roving=True)
    return tag(
        "details",
        tag("summary", f"The {len(DISPUTES)} months, with their sources"),
        tag("p", "Dates are Julian up to 1582-10-04, then Gregorian.", class_="date-note"),
        scrolling("Months on which the sources differ", table),
        tag(
            "ol",
            (tag("li", mixed(Message("{citation}.", citation=each.citation))) for each in marks),
            class_="date-sources",
        ),
    )


def pages(edition: Edition) -> Iterator[Page]:
    yield Page.from_docs(
        "dates.md",
        scope=SCOPE,
        one_date=_one_date(edition),
        many_dates=_many_dates(edition),
        most_rows=f"{MOST_ROWS:,}",
        most_megabytes=MOST_BYTES // 10**6,
        longest_date=LONGEST_DATE,
        disputes=_disputes(),
    )
