"""The Chinese cells of the Guantian's lunar table against the calculator's figures."""

import re

import pytest

from edition.markup import plain
from tuibu import treatise
from tuibu.core.numerals import numerals_in
from tuibu.shared.moon import Entry

SIGNS = {"疾": 1, "遲": -1, "朒": 1, "朏": -1, "增": 1, "減": -1, "益": 1, "損": -1}


def entry(total, rates):
    """A total in hundredths or parts, and the rates that make it grow or shrink, signed as they are applied."""
    sign, size = SIGNS[total[0]], 0
    for figure in numerals_in(total):
        size = 100 * size + figure
    signed = [
        sign * SIGNS[word] * sum(numerals_in(figure)) for word, figure in re.findall("([增減益損])([^末]*)", rates)
    ]
    # Day 14 passes through zero, so its last rate builds up a total of the other sign.
    if len(signed) == 2 and sign * size + signed[0] == 0:
        signed[1] = -signed[1]
    return Entry(sign * size, *signed)


@pytest.mark.parametrize(("side", "off"), [("edited", []), ("transmitted", ["lunar-table"])])
def test_the_cells_are_the_calculators_figures(edition, side, off):
    headings, *rows = (line.split("\t") for line in plain(edition.passages["guantian.4.18"].cells, side).split("\n"))
    assert headings == ["轉日", "轉定分", "增減差", "遲疾度", "損益率", "朏朒積"]
    days, motions, equation_rates, equations, correction_rates, corrections = zip(*rows, strict=True)
    moon = treatise("guantian").system(off=off).moon
    assert numerals_in("".join(days)) == list(range(1, 29))
    assert tuple(numerals_in("、".join(motions))) == moon.true_motions
    assert tuple(map(entry, equations, equation_rates)) == moon.inequalities
    assert tuple(map(entry, corrections, correction_rates)) == moon.corrections
