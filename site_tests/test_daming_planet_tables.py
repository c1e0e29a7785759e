"""The Revised Daming's planetary tables: the numerals of their cells against the calculator's figures."""

from fractions import Fraction

import pytest

from edition.markup import CELL_BREAK, LINE_BREAK, plain
from tuibu import treatise
from tuibu.core.numerals import numerals_in
from tuibu.core.registry import tables

TABLES = [f"daming.7.{number}" for number in (9, 10, 19, 20, 29, 30, 40, 41, 52, 53)]


def figure(cell):
    """Whole units, then hundredths and ten-thousandths in small type. A rate of decrease 損 is negative."""
    if not cell:
        return None
    size = sum(numeral / Fraction(100) ** place for place, numeral in enumerate(numerals_in(cell)))
    return -size if cell.startswith("損") else size


def printed_rows(passage, side):
    # A bracket keeps the small figures apart from the large: 九(七十五) is 9.75.
    text = "".join(f"({plain([each], side)}" if each.commentary else plain([each], side) for each in passage.cells)
    return [line.split(CELL_BREAK) for line in text.split(LINE_BREAK)]


@pytest.mark.parametrize("side", ["edited", "transmitted"])
@pytest.mark.parametrize("passage", TABLES)
def test_the_cells_are_the_calculators_figures(edition, passage, side):
    table = tables("daming")[passage](treatise("daming").system(as_transmitted=side == "transmitted"))
    headings, *lines = printed_rows(edition.passages[passage], side)
    assert headings == [column.term for column in table.columns[:-1]]
    for (name, *cells), row in zip(lines, table.rows, strict=True):
        figures = [figure(cell) for cell in cells]
        if "退" in name:
            figures[1] *= -1
        assert [name if headings[0] == "段目" else figure(name), *figures] == list(row[:-1])
