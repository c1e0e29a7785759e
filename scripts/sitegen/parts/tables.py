"""A passage's table as HTML, as CSV and as a plot."""

from collections.abc import Iterator
from fractions import Fraction

from edition.model import Edition, Passage, Plot
from edition.tables import table_of
from sitegen.output import Asset
from sitegen.parts.original import cells_html
from tuibu.core.arithmetic import decimal, exact_text
from tuibu.core.csv_writer import csv_file
from tuibu.core.glossary import english
from tuibu.core.registry import tables
from tuibu.core.tables import Cell, Column, Table
from views.folios import cited
from views.markup import Html, chinese, mixed, scrolling, tag
from views.plot import Series, line_plot

_LONGEST_UNWRAPPED = 20
_MOST_ROWS_IN_VIEW = 32
# A CSV's heading is released, so it keeps its words when the glossary changes.
_RELEASED_ENGLISH = {("shoushi.3.18", "初末限"): "first or last limit"}


def _caption(column: Column, words: str | None = None) -> str:
    return (words or english(column.term)) + (f" ({column.unit})" if column.unit else "")


def _cell(cell: Cell, system: str) -> Html:
    if isinstance(cell, str):
        gloss = tag("small", english(cell)) if english(cell) else None
        return tag(
            "td", cited(cell, system), " ", gloss, class_="sentence" if len(cell) > _LONGEST_UNWRAPPED else "words"
        )
    return tag("td", None if cell is None else decimal(cell, 8))


def _heading(table: Table, at: int) -> Html:
    column, words = table.columns[at], any(isinstance(row[at], str) for row in table.rows)
    caption = tag("small", mixed(_caption(column)))
    return tag("th", chinese(column.term), " ", caption, scope="col", class_="words" if words else None)


def _shown(table: Table) -> Table:
    """Without a last column of sources that are all alike: the provenance says it once. The CSV keeps it."""
    if table.columns[-1].term == "出處" and len({row[-1] for row in table.rows}) == 1:
        return Table(table.columns[:-1], [row[:-1] for row in table.rows])
    return table


def table_html(passage: Passage, root: str) -> Html:
    table = _shown(table_of(passage))
    head = tag("thead", tag("tr", (_heading(table, at) for at in range(len(table.columns)))))
    body = tag("tbody", (tag("tr", (_cell(cell, passage.system) for cell in row)) for row in table.rows))
    download = tag("a", "Download as CSV", href=f"{root}tables/{passage.id}.csv", download=True)
    return tag(
        "div",
        scrolling(passage.title, tag("table", head, body, class_="data")),
        tag("p", tag("span", f"{len(table.rows)} rows"), download, class_="working-links"),
        cells_html(passage, root) if passage.cells else None,
        class_="tabulated long" if len(table.rows) > _MOST_ROWS_IN_VIEW else "tabulated",
    )


def plot_html(passage: Passage, plot: Plot) -> Html:
    table = table_of(passage)
    numeric = all(isinstance(row[plot.x], int | Fraction) for row in table.rows)

    def series(column: int) -> Series:
        pairs = ((row[plot.x] if numeric else at, row[column]) for at, row in enumerate(table.rows))
        points = [
            (float(x), float(y)) for x, y in pairs if isinstance(x, int | Fraction) and isinstance(y, int | Fraction)
        ]
        return Series(f"{table.columns[column].term} {english(table.columns[column].term)}", points)

    across, up = table.columns[plot.x], table.columns[plot.y[0]]
    x_label = f"{across.term} {_caption(across)}" + ("" if numeric else ", by row from 0")
    return line_plot(
        passage.title, x_label, up.unit or english(up.term), list(map(series, plot.y)), caption=plot.caption
    )


def _exact(cell: Cell) -> str:
    return exact_text(cell) if isinstance(cell, int | Fraction) else cell or ""


def assets(edition: Edition) -> Iterator[Asset]:
    for passage in edition.passages.values():
        if passage.id in tables(passage.system):
            table = table_of(passage)
            headings = [
                f"{column.term} {_caption(column, _RELEASED_ENGLISH.get((passage.id, column.term)))}"
                for column in table.columns
            ]
            yield Asset(f"tables/{passage.id}.csv", csv_file([headings, *(map(_exact, row) for row in table.rows)]))
