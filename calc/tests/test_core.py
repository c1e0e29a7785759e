from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tuibu import TuibuError, day_name, read_day, run, treatise, western_date
from tuibu.core import days
from tuibu.core.arithmetic import decimal, nearest_quarter, square_root, truncate
from tuibu.core.hours import double_hour, night_watch
from tuibu.core.inputs import YEAR, read_years
from tuibu.core.lodges import LODGES, LodgePlace, count_off, distance_between
from tuibu.core.numerals import numerals_in, read_numeral, write_numeral

any_day = st.integers(days.FIRST_DAY, days.LAST_DAY)


@given(st.dates(max_value=date(3000, 12, 31)))
def test_gregorian_dates_agree_with_the_standard_library(day):
    jdn = day.toordinal() + 1721425
    assert western_date(jdn, "Gregorian")[:3] == (day.year, day.month, day.day)


@given(any_day, st.sampled_from([None, "Julian"]))
def test_a_written_date_reads_back(jdn, calendar):
    written = western_date(jdn, calendar)
    if abs(written.year) <= 3000:
        assert read_day(written.iso, calendar) == jdn


@pytest.mark.parametrize("function", [day_name, western_date])
@pytest.mark.parametrize("jdn", [2189023.5, Fraction(4378047, 2), "2189023", None])
def test_a_day_number_must_be_whole(function, jdn):
    with pytest.raises(TuibuError, match="whole number"):
        function(jdn)


def test_known_days():
    assert western_date(0) == (-4712, 1, 1, "Julian")
    assert read_day("1582-10-15") - read_day("1582-10-04") == 1
    assert day_name(read_day("1949-10-01")) == "甲子"


@pytest.mark.parametrize("text", ["1582-10-10", "1281-02-29", "1281-13-01", "3001-01-01", "yesterday", ""])
def test_days_that_never_were_are_refused(text):
    with pytest.raises(TuibuError):
        read_day(text)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("一萬二千三十", 12030),
        ("五百九十四萬四千八百八", 5_944_808),
        ("十", 10),
        ("一十三萬八百四十四", 130_844),
        ("空", 0),
    ],
)
def test_numerals(text, value):
    assert read_numeral(text) == value


@given(st.integers(0, 99))
def test_written_numerals_read_back(number):
    assert read_numeral(write_numeral(number)) == number


def test_quarters_join_the_numeral_before():
    assert numerals_in("十少秒六十四") == [Fraction(41, 4), 64]


@given(st.fractions(0, 10**6), st.integers(0, 6))
def test_a_root_is_cut_and_never_rounded(value, places):
    root = square_root(value, places)
    assert root**2 <= value < (root + Fraction(1, 10**places)) ** 2


def test_cutting_and_writing():
    assert truncate(Fraction(-19, 10)) == -1
    assert nearest_quarter(Fraction("10.74")) == Fraction("10.75")
    assert (decimal(Fraction(2, 3), 2), decimal(Fraction(-5, 2))) == ("0.66…", "−2.5")


def test_times_of_day():
    assert [double_hour(Fraction(hours, 24)) for hours in (0, 13, 23)] == ["子正初刻", "未初初刻", "子初初刻"]
    assert night_watch(0, Fraction(1, 4)) == (3, 3)
    assert night_watch(Fraction(1, 2), Fraction(1, 4)) is None


@given(st.sampled_from(LODGES), st.fractions(0, 363))
def test_counting_off_lodges_and_measuring_back(lodge, distance):
    widths, start = [13] * 28, LodgePlace(lodge, Fraction(1, 2))
    assert distance_between(widths, start, count_off(widths, start, distance)) == distance


@pytest.mark.parametrize("text", ["1100", " １１００ ", "\u30001100\u200b", "+1100"])
def test_a_year_as_people_type_it(text):
    assert YEAR.read(text) == 1100


@pytest.mark.parametrize("text", ["", "abc", "1e9", "3001", "-3001", "11 00", "1100.5", "9" * 5000])
def test_a_bad_year_names_what_is_accepted(text):
    with pytest.raises(TuibuError, match="-3000 to 3000"):
        YEAR.read(text)


def test_spans_of_years():
    assert read_years("-719..-700") == range(-719, -699)
    with pytest.raises(TuibuError, match="backward"):
        read_years("1300..1281")


def test_switching_leaves_the_edited_system_alone():
    guantian = treatise("guantian")
    assert guantian.system(off=["ke-divisor"]).seasons.ke_divisor == 1303
    assert guantian.system().seasons.ke_divisor == 1203
    with pytest.raises(TuibuError, match="no emendation"):
        guantian.system(off=["nothing"])


def test_a_working_knows_which_emendations_it_read():
    assert [each.key for each in run("guantian.2.14").emendations] == ["ke-divisor"]
    assert run("guantian.1.18").emendations == []
