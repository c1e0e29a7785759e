"""The Shoushi's five tables of phases, as transmitted, against the calculator's figures."""

import re

import pytest

from edition.markup import plain
from tuibu import treatise
from tuibu.core.numerals import numerals_in
from tuibu.core.registry import tables

PASSAGES = ("shoushi.6.15", "shoushi.6.29", "shoushi.6.43", "shoushi.6.54", "shoushi.6.66")


def printed(cell):
    """Days or du, and then hundredths and ten-thousandths. 空 and 初 stand for no whole du."""
    if not cell:
        return None
    whole, small = re.fullmatch("(?:(.+)[日度])?[空初]?(.*)", cell).groups()
    places = [*(numerals_in(whole) if whole else [0]), *numerals_in(small)]
    return sum(figure / 100**place for place, figure in enumerate(places) if figure)


@pytest.mark.parametrize("passage", PASSAGES)
def test_the_cells_are_the_calculators_figures(edition, passage):
    lines = [line.split("\t") for line in plain(edition.passages[passage].cells, "edited").split("\n")]
    table = tables("shoushi")[passage](treatise("shoushi").system())
    assert lines[0] == [column.term for column in table.columns]
    for (name, *cells), row in zip(lines[1:], table.rows, strict=True):
        days, du, anomaly, speed = map(printed, cells)
        assert [name, days, -du if "退" in name else du, anomaly, speed and 100 * speed] == row
