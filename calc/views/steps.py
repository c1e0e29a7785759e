"""The parts of a step as HTML: its name, its line of arithmetic, its value, and tables of steps in rows."""

from collections.abc import Collection, Iterator, Sequence

from tuibu import Run
from tuibu.core import units
from tuibu.core.glossary import english
from tuibu.core.messages import Message
from tuibu.core.steps import Step, in_rows
from tuibu.tracing.formula import Shown, digits
from tuibu.tracing.lines import Line
from tuibu.tracing.names import numbers_in
from views.markup import Child, Html, chinese, join, mixed, scrolling, tag
from views.request import Request


def name_of(step: Step) -> Html:
    return mixed(f"{step.name}, {step.detail}" if step.detail else step.name)


def value_of(step: Step) -> Html:
    text, gloss = step.written
    return join(tag("b", mixed(text)), " ", tag("small", mixed(gloss)) if gloss else None)


def _figure(request: Request, worked: Run, shown: Shown, glossed: bool) -> Html:
    label, day = shown.figure.label, shown.figure.day_name
    number = join(join(chinese(day), " ") if day else None, shown.digits)
    if not label or not label.term:
        return number
    name: Html = mixed(label.term)
    if label.passage:
        gloss = english(label.term)
        name = tag("a", name, href=request.passage_url(label.passage), title=f"{gloss} {label.passage}".strip())
        name = join(name, tag("small", " ", gloss, class_="gloss")) if glossed and gloss else name
    row = join(" ", tag("small", mixed(f"[{label.row}]"))) if label.row else None
    return tag("span", name, row, " ", number, class_="own" if label.path in worked.system.altered else None)


def bare_figure(step: Step, places: int = 4) -> str:
    """A step's one number as later lines will show it."""
    numbers = [*numbers_in(step.value)]
    return digits(numbers[0], places) if len(numbers) == 1 else ""


def line_html(request: Request, worked: Run, line: Line, step: Step | None = None, glossed: bool = False) -> Html:
    """`glossed` puts the English beside each constant. A step's own line ends with what it comes to."""
    parts = (each if isinstance(each, str) else _figure(request, worked, each, glossed) for each in line.tokens)
    is_sum = (
        step is not None and len(line.working) > 1 and step.unit is not units.day and bare_figure(step, line.places)
    )
    return join(parts, f" = {is_sum}" if is_sum else None)


def remarks(request: Request, worked: Run, lines: Sequence[Line | None]) -> Iterator[Html]:
    for remark, line in zip(worked.remarks, lines, strict=True):
        why = tag("span", line_html(request, worked, line), class_="arithmetic") if line else None
        yield tag("p", mixed(remark), why and " ", why, class_="remark")


def row_heading(name: str) -> Html:
    return join(mixed(name), " ", tag("small", english(name)) if english(name) else None)


def series_table(steps: Sequence[Step], changed: Collection[int] = ()) -> Html:
    """Steps that have rows, with a column for each term. `changed` holds the ids of those to be marked."""

    def cell(step: Step) -> Child:
        text, gloss = step.written
        return tag(
            "div", mixed(text), " ", tag("small", mixed(gloss)), class_="changed" if id(step) in changed else None
        )

    columns, rows = in_rows(steps)
    headings = (
        tag("th", chinese(step.term), " ", tag("small", name_of(step)), scope="col", data_clause=step.clause)
        for step in columns
    )
    body = (
        tag(
            "tr",
            tag("th", row_heading(name), scope="row", class_="words"),
            (tag("td", map(cell, each)) for each in cells),
        )
        for name, cells in rows.items()
    )
    table = tag("table", tag("thead", tag("tr", tag("td"), headings)), tag("tbody", body), class_="data")
    return scrolling(Message("Results, row by row"), table)
