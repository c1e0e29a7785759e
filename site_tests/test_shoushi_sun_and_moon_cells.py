"""The Chinese of the Shoushi's tables of ecliptic and equator and of the Moon, against the calculator's figures."""

from fractions import Fraction

import pytest

from edition.markup import CELL_BREAK, LINE_BREAK, plain, split
from tuibu import treatise
from tuibu.core.numerals import numerals_in
from tuibu.core.registry import tables

DIGITS = str.maketrans("〇一二三四五六七八九", "0123456789")


def figure(cell):
    """A whole number of du, parts 分 or seconds 秒, with its decimals in small type. 遲 is negative."""
    large, small = (plain([piece for piece in cell if piece.commentary == is_small], "edited") for is_small in (0, 1))
    small = small.removeprefix("初")
    decimals = numerals_in(small)[0] / Fraction(100) if "十" in small else Fraction(f"0.{small.translate(DIGITS) or 0}")
    unit = {"分": Fraction(1, 100), "秒": Fraction(1, 10_000)}.get(large[-1:], 1)
    return (sum(numerals_in(large.strip("初末疾遲分秒"))) + decimals) * unit * (-1 if "遲" in large else 1)


@pytest.mark.parametrize("passage", ["shoushi.2.20", "shoushi.3.18"])
def test_the_cells_are_the_calculators_figures(edition, passage):
    lines = split(edition.passages[passage].cells, LINE_BREAK)[1:]
    for line, row in zip(lines, tables("shoushi")[passage](treatise("shoushi").system()).rows, strict=True):
        assert [figure(cell) for cell in split(line, CELL_BREAK)] == [each or 0 for each in row[:-1]]
