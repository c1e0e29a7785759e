import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tuibu.core.csv_writer import MARK, csv_file


def read(text):
    assert text.startswith(MARK)
    return list(csv.reader(io.StringIO(text.removeprefix(MARK), newline="")))


@pytest.mark.parametrize("cell", ["=1+1", "+SUM(A1)", "-2+3", "@A1", " =1", "\u200b=1", "＝1", "\t1", "\r1"])
def test_a_formula_is_written_as_text(cell):
    assert read(csv_file([[cell]])) == [[f"'{cell}"]]


def test_numbers_stay_numbers():
    assert read(csv_file([[-5, "-0.25", None, True, 10**20]])) == [["-5", "-0.25", "", "true", str(10**20)]]


@given(st.lists(st.text(',"\r\n甲a= -', max_size=6), min_size=2, max_size=4))
def test_no_character_of_a_cell_is_lost(cells):
    (row,) = read(csv_file([cells]))
    assert [each.removeprefix("'") for each in row] == cells
