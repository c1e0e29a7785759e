"""The Chinese of the Shoushi's table of declinations against the calculator's figures."""

import re
from fractions import Fraction

from edition.markup import CELL_BREAK, LINE_BREAK
from edition.tables import table_of
from tuibu.core.numerals import numerals_in

DIFFERENCE_OF_DECLINATION, FIRST_HALF_DAY, DIFFERENCE_OF_HALF_DAY = 2, 5, 7


def rows_of(passage):
    """Each cell as its large characters and its small ones."""
    text = "".join(f"({piece.edited})" if piece.commentary else piece.edited for piece in passage.cells)
    return [
        [(re.sub(r"\(.*\)", "", cell), "".join(re.findall(r"\((.*?)\)", cell))) for cell in line.split(CELL_BREAK)]
        for line in text.strip().split(LINE_BREAK)
    ]


def figure(column, large, small):
    """The small digits are decimals, except that a half day's begin at its tens."""
    digits = Fraction(sum(numerals_in(small)), 10 ** len(small))
    if FIRST_HALF_DAY <= column < DIFFERENCE_OF_HALF_DAY:
        digits *= 100
    value = sum(numerals_in(large)) + digits
    return value / 100 if column == DIFFERENCE_OF_DECLINATION else value


def test_every_cell_is_the_calculators_figure(edition):
    passage = edition.passages["shoushi.4.7"]
    (headings, *rows), table = rows_of(passage), table_of(passage)
    assert [large for large, _ in headings] == [column.term for column in table.columns]
    assert len(rows) == 93
    for cells, row in zip(rows, table.rows, strict=True):
        assert [figure(column, *cell) for column, cell in enumerate(cells)] == [cell or 0 for cell in row]
