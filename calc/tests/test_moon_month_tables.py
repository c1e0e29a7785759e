"""The reader of sanmiao's month table, and its corrections."""

import subprocess
import sys
from itertools import pairwise

import pytest

from evidence.month_tables import JIN, SONG_YUAN_MING, month_cases, tabulated_months
from tuibu import Almanac


@pytest.mark.parametrize(("stream", "years"), [(JIN, range(1182, 1234)), (SONG_YUAN_MING, range(1094, 1645))])
def test_the_corrected_months_run_in_order(stream, years):
    months = tabulated_months(stream, years)
    assert {month.days for month in months} == {29, 30}
    for month, following in pairwise(months):
        assert month.jdn + month.days == following.jdn
        assert following.month == (month.month if following.leap else month.month % 12 + 1)


def test_the_song_leap_month_is_back_in_1232():
    leaps = [month[:2] for month in tabulated_months(SONG_YUAN_MING, range(1232, 1234)) if month.leap]
    assert leaps == [(1232, 9)]


def test_a_miss_has_its_margin_and_the_passage_that_decided_it():
    (miss,) = (case for case in month_cases(Almanac("daming"), JIN, range(1207, 1208)) if not case.agrees)
    assert "乙亥" in miss.expected
    assert "丙子" in miss.computed
    assert miss.margin.startswith("36.")
    assert miss.link.passage == "daming.5.21"


def test_reading_loads_neither_sanmiao_nor_pandas():
    script = (
        f"import sys; sys.path[:0] = {sys.path!r}; from evidence.month_tables import read_stream; read_stream(1);"
        " sys.exit('sanmiao' in sys.modules or 'pandas' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
