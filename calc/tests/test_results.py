"""Results as rows for a data frame, and as tables in a notebook."""

import csv
import io
import pickle
from datetime import date
from fractions import Fraction
from xml.etree import ElementTree

import pandas as pd
import pytest

import tuibu
from tuibu import Almanac, Results, TuibuError, records, sky
from tuibu.cli import main
from tuibu.core.results import MOST_SHOWN
from tuibu.plain import WORKSHEET_COLUMNS

SHOUSHI, DAY = Almanac("shoushi"), 2189023


def cells(result):
    page = ElementTree.fromstring(f"<div>{result._repr_html_()}</div>")
    return [cell.text for cell in page.iter() if cell.tag in ("td", "p")]


def as_in_csv(value):
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


@pytest.mark.parametrize("question", ["months", "terms", "eclipses", "planets"])
def test_the_rows_are_the_commands(capsys, question):
    assert main([question, "shoushi", "1281", "--csv"]) == 0
    printed = list(csv.DictReader(io.StringIO(capsys.readouterr().out)))
    expected = [[pair for pair in row.items() if pair[0] not in ("variant", "caveats")] for row in printed]
    found = records(getattr(SHOUSHI, question)(1281))
    assert [[(name, as_in_csv(value)) for name, value in row.items()] for row in found] == expected


def test_a_data_frame_has_dates_and_numbers():
    frame = pd.DataFrame(records(SHOUSHI.terms(year) for year in (1281, 1282)))
    assert (len(frame), frame.jdn.dtype.kind, frame.fraction_decimal.dtype.kind) == (48, "i", "f")
    assert [date.fromisoformat(each).toordinal() + 1721425 for each in frame.gregorian] == list(frame.jdn)
    # 氣應 is 55.06 days: the day 己未, six ke after midnight.
    first = frame.iloc[0]
    assert (first.day_name, first.julian, first.time, first.fraction) == (
        "己未",
        "1280-12-14",
        "01:26",
        Fraction(3, 50),
    )


def test_results_are_still_lists():
    months = SHOUSHI.months(1281)
    assert isinstance(months, list)
    assert months == list(months) == pickle.loads(pickle.dumps(months))
    assert repr(months) == repr(list(months))
    assert pd.DataFrame(months).equals(pd.DataFrame(list(months)))
    assert months.records() == records(months)


def test_every_kind_of_result_has_flat_rows_and_a_table():
    capital = SHOUSHI.treatise.capital
    lists = [ask(1281) for ask in (SHOUSHI.months, SHOUSHI.terms, SHOUSHI.phases, SHOUSHI.marked_days)]
    lists += [SHOUSHI.eclipses(1281), SHOUSHI.planets(1281), SHOUSHI.planet_cycle(DAY, "mars")]
    lists += [sky.eclipses(capital, DAY, DAY + 400), sky.planet_events(capital, DAY, DAY + 400, "jupiter")]
    singles = [SHOUSHI.place(DAY, "moon"), SHOUSHI.daylight(DAY), SHOUSHI.lodge_ring(DAY), lists[0][0].first_day]
    singles += [tuibu.run("shoushi.1.22"), tuibu.run("shoushi.1.22").result, tuibu.working("shoushi.3.22")]
    for result in (*lists, *(each[0] for each in lists), *singles):
        values = [value for row in records(result) for value in row.values()]
        assert values
        assert all(isinstance(value, str | int | float | Fraction | None) for value in values)
        assert len(cells(result)) > 2


def test_a_steps_row_has_its_date_and_its_number():
    rows = records(tuibu.run("guantian.1.18", year=1092))
    assert {tuple(row) for row in rows} == {WORKSHEET_COLUMNS}
    assert (rows[-1]["jdn"], rows[-1]["julian"], rows[-1]["time"]) == (2119895, "1091-12-16", "04:37")
    assert (rows[4]["term"], rows[4]["value"], rows[4]["value_decimal"]) == ("小餘", 2320, 2320.0)


def test_a_table_keeps_the_cautions_and_leaves_out_long_fractions():
    assert any("Caution (guantian.6.1)" in (cell or "") for cell in cells(tuibu.working("guantian.6.31")))
    assert max(len(cell or "") for cell in cells(SHOUSHI.eclipses(1281))) < 20


def test_a_readers_text_is_escaped():
    class Row:
        def as_record(self):
            return {"<b>": "<script>&"}

    assert cells(Results([Row()])) == ["<script>&"]


def test_a_long_or_an_empty_table_says_so():
    assert cells(SHOUSHI.terms("1281–1300"))[-1] == f"The first {MOST_SHOWN} of 480 are shown."
    assert cells(Results()) == ["No rows."]


@pytest.mark.parametrize("given", ["1281", 1281, None, [SHOUSHI]])
def test_what_is_no_result_is_refused(given):
    with pytest.raises(TuibuError, match="has no rows"):
        records(given)
