"""The numerals of the printed tables against the calculator's constants."""

import re
from fractions import Fraction

import pytest

from edition.load import load
from tuibu import treatise
from tuibu.core.lodges import LODGES, LodgePlace
from tuibu.core.numerals import numerals_in
from tuibu.core.registry import tables

PLANET_TABLES = [each.id for each in load().books["guantian"].chapters[6].passages if each.kind == "table"]


def lines_of(edition, passage):
    """The lines beneath the heading."""
    return edition.passages[passage].edited.strip().split("\n")[1:]


def printed_du(phrase):
    """Du, parts 分 and seconds 秒, as the lists of lodges write them."""
    whole, _, seconds = phrase.partition("秒六十四") if "分" not in phrase else (phrase, "", "")
    odd = Fraction(64, 10_000) if whole != phrase else 0
    assert not numerals_in(seconds)
    return sum(figure / 100**place for place, figure in enumerate(numerals_in(whole))) + odd


@pytest.mark.parametrize(
    ("passage", "constant"),
    [
        ("guantian.3.11", "equatorial_widths"),
        ("guantian.3.18", "ecliptic_widths"),
        ("shoushi.2.16", "equatorial_widths"),
        ("shoushi.2.22", "ecliptic_widths"),
    ],
)
def test_printed_lodges_are_the_constants_and_make_their_totals(edition, passage, constant):
    lines, printed = lines_of(edition, passage), {}
    for lodges, total in zip(lines[::2], lines[1::2], strict=True):
        quarter = {cell[0]: printed_du(cell[1:]) for cell in lodges.split("　")}
        assert sum(quarter.values()) == printed_du(total.partition("七宿")[2])
        printed |= quarter
    widths = getattr(treatise(passage.partition(".")[0]).system().sun, constant)
    assert printed == dict(zip(LODGES, widths, strict=True))


@pytest.mark.parametrize(
    ("passage", "constant"),
    [("guantian.3.24", "palaces"), ("shoushi.2.31", "stations")],
)
def test_printed_boundaries_are_the_constants(edition, passage, constant):
    printed = [LodgePlace(line[0], printed_du(re.split("，", line)[0])) for line in lines_of(edition, passage)]
    assert tuple(printed) == getattr(treatise(passage.partition(".")[0]).system().sun, constant)


def printed_cell(cell):
    whole, hundredths, *_ = [*numerals_in(cell), 0, 0]
    return (whole + Fraction(hundredths) / 100) * (-1 if cell.startswith("損") else 1)


@pytest.mark.parametrize("passage", PLANET_TABLES)
def test_the_guantians_planetary_tables_are_the_constants(edition, passage):
    lines = [line.split("\t") for line in lines_of(edition, passage)[1:]]
    for cells, row in zip(lines, tables("guantian")[passage](treatise("guantian").system()).rows, strict=True):
        figures = [printed_cell(cell) for cell in cells[1:]]
        if isinstance(row[0], str):
            assert cells[0] == row[0]
            figures[1:2] = [-du if "退" in row[0] else du for du in figures[1:2]]
        assert figures == [cell for cell in row[1:] if cell is not None]
