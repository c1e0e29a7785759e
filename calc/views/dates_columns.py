"""Which of a table's columns were read as what, with lists by which the reader can change that.

The lists have no names. `dates.js` writes their choices into the form's field for the columns.
"""

from collections.abc import Iterable

from tuibu.core.messages import Message
from tuibu.dates.tables.columns import Column
from tuibu.dates.tables.sheet import Sheet
from tuibu.dates.text.parts import YEAR
from views.markup import Html, mixed, scrolling, tag

_MOST_COLUMNS = 150
_UNITS = {
    "": Message("not used"),
    "date": Message("whole date"),
    "dynasty": Message("dynasty or ruler"),
    "era": Message("era"),
    "year": Message("year"),
    "leap": Message("leap flag"),
    "month": Message("month"),
    "day": Message("day"),
    "calendar": Message("calendar"),
}


def _list(label: Message, options: Iterable[tuple[str, str]], chosen: str, **attributes: object) -> Html:
    choices = (tag("option", caption, value=value, selected=value == chosen) for value, caption in options)
    return tag("select", choices, aria_label=label, **attributes)


def _row(sheet: Sheet, column: Column) -> Html:
    layouts = sheet.plan.layouts
    uses = [
        (str(at), layout.units[layout.columns.index(column.number)] if layout.units else "date")
        for at, layout in enumerate(layouts, 1)
        if column.number in layout.columns
    ]
    date, unit = uses[0] if uses else ("1", "")
    if unit == "date" and column.finest == YEAR and layouts[int(date) - 1].is_in_parts:
        unit = "year"
    dates = [(str(at), Message("date {number}", number=at)) for at in range(1, len(layouts) + 2)]
    return tag(
        "tr",
        tag("th", mixed(column.name[:30]), scope="row"),
        tag("td", mixed(column.values[0][:20]) if column.values else None),
        tag("td", _list(Message("What {column} holds", column=column.name), _UNITS.items(), unit, data_unit=True)),
        tag(
            "td",
            _list(
                Message("The date that {column} belongs to", column=column.name),
                [*dates, ("*", Message("every date"))],
                "*" if uses[1:] else date,
                data_date=True,
                disabled=not unit,
            ),
        ),
        data_column=column.number + 1,
    )


def chooser(sheet: Sheet) -> Html | None:
    """Nothing for a plain list. Of a very wide table, the columns that are used or look like dates come first."""
    plan = sheet.plan
    if len(plan.columns) < 2:
        return None
    wanted = {at for layout in plan.layouts for at in layout.columns} | {column.number for column in plan.unused}
    shown = sorted(plan.columns, key=lambda column: column.number not in wanted)[:_MOST_COLUMNS]
    names = (Message("Column"), Message("First value"), Message("Read as"), Message("Part of"))
    head = tag("tr", (tag("th", name, scope="col") for name in names))
    rows = (_row(sheet, column) for column in sorted(shown, key=lambda column: column.number))
    table = tag("table", tag("thead", head), tag("tbody", rows), class_="data date-rows")
    return tag(
        "details",
        tag("summary", Message("Change the columns")),
        scrolling(Message("Columns"), table),
        tag("button", Message("Convert with these"), type="button", data_use_columns=True),
        class_="date-columns",
    )
