"""The layouts in which historians keep dates. Rows are parted by ¶, and days are held to their plain spellings."""

import csv
import io
import json
import random

import pandas
import pytest

import tuibu
from tuibu import TuibuError
from tuibu.cli import main
from tuibu.dates import Sheet, convert


def sheet(text, **options):
    return Sheet(io.BytesIO(text.replace("¶", "\n").encode()), **options)


def spans(readings):
    return [(each.jdn, each.last_jdn) for each in readings]


def found(text, **options):
    return [spans(date.readings) for row in sheet(text, **options) for date in row.dates]


def expected(dates):
    """A dash is a date that has no reading."""
    return [[] if date == "-" else spans(convert(date)) for date in dates.split()]


@pytest.mark.parametrize(
    ("text", "dates"),
    [
        ("era,year,month,ganzhi¶正統,14,8,壬戌", "1449-09-01"),
        ("年號,年,月,干支¶洪武,1,1,乙亥", "1368-01-23"),
        ("年號,年,月,日,干支¶洪武,1,1,4,戊申¶洪武,2,1,4,己酉", "1368-01-23 洪武二年正月初四"),
        ("公元,年號,年,干支,月,日¶1368,洪武,元,戊申,正,初四¶1337,至元,3,丁丑,1,1", "1368-01-23 1337-02-01"),
        ("年號,年份,月份,日期¶洪武,1,1,4", "1368-01-23"),
        ("年號,年,季,月,日¶洪武,1,春,正月,乙亥", "1368-01-23"),
        ("紀年,月,日¶洪武元年,1,4", "1368-01-23"),
        ("年,月日¶嘉靖二年,三月初五", "嘉靖二年三月初五"),
        ("reign,year,lunar month,lunar day¶Hongwu,1,1,4", "1368-01-23"),
        ("reign_year,month,day¶Hongwu 1,1,4", "1368-01-23"),
        ("洪武,1,1,4,日食¶洪武,2,3,5,雨", "1368-01-23 洪武二年三月初五"),
        ("date,干支¶洪武元年正月,乙亥", "1368-01-23"),
        ("年號,年,月,日¶洪武,元,正,四", "1368-01-23"),
        ("年號,年,月,干支¶萬曆,10,3,甲子¶萬曆,10,4", "萬曆十年三月初六 萬曆十年四月"),
        ("年號,年,月,歲次¶萬曆,10,3,壬午", "萬曆十年三月"),
        ("年號,年,月,日¶萬曆十年,,,¶萬曆,10,3,5", "萬曆十年 萬曆十年三月初五"),
        ("年　號,年,月,日,春¶萬曆,10,3,5,", "萬曆十年三月初五"),
        ("姓名,年號,生年,生月,生日¶王,成化,8,9,30", "成化八年九月三十日"),
        ("Exported,2026-12-24¶id,date,x¶1,1368-01-23,a", "1368-01-23"),
        ("era,year,month,day¶萬曆,28.0,8e+00,15.0¶萬曆,28,8,0¶萬曆,28,NULL,", "1600-09-21 萬曆庚子八月 萬曆庚子"),
        ("era,year,month,day¶洪武,1,-7,1¶洪武,1,7*,1¶洪武,1,閏七,朔¶洪武,1,7.5,1", "洪武元年閏七月朔 " * 3 + "-"),
        ("era,year,month,day¶洪武,1-3,,¶洪武,1,3–4,¶洪武,1,,4", "洪武元至三年 洪武元年三至四月 -"),
        ("year,month,day¶1368,正月,初四¶1368,三月,十五", "1368-01-23 洪武元年三月十五"),
        ("year,month,day¶1368,三,五", "1368年三月五日"),
        ("year,month,day¶1368,March,5", "1368-03-05"),
        ("year,month,day,leap¶1368,7,5,0", "洪武元年七月初五"),
        ("ruler,year,month,day¶明太祖,2,1,1", "洪武二年正月朔"),
        ("date,ruler¶至元三年,元世祖¶至元三年,順帝¶至元三年,未詳", "1266 1337 至元三年"),
        ("朝代,日期¶明,至正二十年¶唐,貞元三年¶元,天順元年¶明,天順元年", "1360 - 1328 1457"),
        ("dynasty,era,year,month,day¶遼,大安,2,1,1¶西夏,大安,2,1,1¶金,大安,2,1,1", "- - 金大安二年正月朔"),
        ("date,year¶至元三年,1337", "1337"),
        ("日期,曆法¶1472-09-30,農曆¶1472-09-30,儒略曆", "成化八年九月三十日 1472-09-30"),
        ("農曆生日,閏月¶1368-07-01,1¶1368-07-01,0", "洪武元年閏七月朔 洪武元年七月朔"),
    ],
)
def test_a_layout_is_read_whole(text, dates):
    assert found(text) == expected(dates)
    assert sheet(text).unused == []


@pytest.mark.parametrize(
    ("text", "dates"),
    [
        ("name,lunar_date¶A,1600-08-15", "萬曆庚子中秋"),
        ("姓名,農曆生日¶甲,1472-09-30", "成化八年九月三十日"),
        ("date (Gregorian),n¶1472-09-30,1", "1472-09-21"),
        ("julian¶1600-01-01", "1600-01-11"),
        ("西曆¶1281年三月二十一日", "1281-03-21"),
        ("元順帝¶至元三年", "1337"),
        ("遼代紀年¶大安二年", "-"),
        ("Wanli year,month¶10,3", "萬曆十年三月"),
        ("洪武,月,日¶1,1,4", "1368-01-23"),
        (",農曆,,¶姓名,年,月,日¶甲,1472,9,30", "成化八年九月三十日"),
    ],
)
def test_a_heading_that_names_a_calendar_or_a_reign_is_obeyed(text, dates):
    assert found(text) == expected(dates)


@pytest.mark.parametrize("heading", ["run", "runyue", "lunar_month_leap", "intercalary_month_flag", "isLeap", "閏否"])
@pytest.mark.parametrize(("yes", "no"), [("1.0", "0.0"), ("T", "F"), ("閏", "平"), ("是", ""), ("-1", "0")])
def test_a_leap_flag_is_used_whether_or_not_it_is_named(heading, yes, no):
    text = f"era,year,month,{heading},day¶洪武,1,7,{yes},1¶洪武,1,7,{no},1"
    assert found(text) == found(text, column="era+year+month+day") == expected("洪武元年閏七月朔 洪武元年七月朔")


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("年月,降雨日數¶萬曆十年三月,3", "萬曆十年三月"),
        ("年號,年,任期（月）¶萬曆,10,3", "萬曆十年"),
        ("生年,忌日¶成化八年,十一月二十九日", "成化八年"),
        ("年號,年,月,月干支¶萬曆,10,3,甲辰", "萬曆十年三月"),
        ("年號,年,範圍¶萬曆,10,之前", "萬曆十年"),
        ("年號,年,月,非閏月¶洪武,1,7,1", "洪武元年七月"),
        ("date,time¶1368-01-23,12:30", "1368-01-23"),
        ("日期,時間¶洪武元年正月初四,午時", "1368-01-23"),
        ("date,state¶1368-01-23,draft", "1368-01-23"),
        ("date,country¶萬曆十年三月五日,朝鮮", "萬曆十年三月五日"),
    ],
)
def test_a_column_about_something_else_is_named_and_not_used(text, date):
    assert found(text) == expected(date)
    assert sheet(text).unused == [text.split("¶")[0].split(",")[-1]]


def test_a_calendar_in_a_title_is_pointed_out_and_an_eclipse_is_no_calendar():
    table = sheet("以下日期均為農曆¶姓名,生日¶王守仁,1472-09-30")
    table.write_csv(io.StringIO())
    assert "'以下日期均為農曆' names a calendar" in table.remarks[0]
    assert found("Date of lunar eclipse¶1582-03-28") == expected("1582-03-28")


def test_columns_can_be_named_with_or_without_their_parts():
    text, dates = "a,b,c,e,f¶洪武,1,1,7,1¶洪武,2,0,3,5", expected("洪武元年閏七月朔 洪武二年三月初五")
    assert found(text, column="a+b+c+e+f") == found(text, column="day=f+month=4+leap=c+year=b+era=1") == dates
    with pytest.raises(TuibuError, match="say which, as in leap="):
        sheet("a,b,c,e,f¶洪武,1,1,7,1", column="a+b+c+e+f")


PERSONS = (
    "c_personid,c_index_year,c_birthyear,c_by_nh_code,c_by_nh_year,c_deathyear,c_dy_nh_year,c_death_age,c_dy,"
    "c_by_intercalary,c_dy_intercalary,c_by_month,c_dy_month,c_by_day,c_dy_day,c_by_day_gz,c_modified_date¶"
    "1,1472,1472,9,8,1529,7,57,19,0,0,9,11,30,29,,2020-01-02¶"
    "2,1400,0,0,0,1450,0,0,19,0,0,0,0,0,0,0,2020-01-02¶"
    "3,1368,1368,0,0,,,,19,1,0,7,,1,,36,2020-01-02"
)


def test_the_biographical_database_s_births_and_deaths():
    assert found(PERSONS) == expected("成化八年九月三十日 嘉靖七年十一月廿九 - 1450 洪武元年閏七月朔 -")
    table = sheet(PERSONS)
    assert {"c_by_nh_code", "c_by_day_gz"} <= set(table.unused)
    assert str(table.write_csv(io.StringIO())) == "4 converted, 0 failed"


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("born,died¶1472-10-31,1529-01-09", ["born_jdn", "died_jdn"]),
        ("birth date,died¶1472-10-31,1529-01-09", ["jdn", "died_jdn"]),
        ("生年,生月,生日,卒年,卒月,卒日¶成化八年,9,30,嘉靖七年,11,29", ["birth_jdn", "death_jdn"]),
        (",生,,,卒,,¶姓名,年,月,日,年,月,日¶甲,成化八年,9,30,嘉靖七年,11,29", ["birth_jdn", "death_jdn"]),
    ],
)
def test_several_dates_convert_in_one_run(text, headings):
    output = io.StringIO()
    sheet(text).write_csv(output)
    *_, names, row = csv.reader(output.getvalue().splitlines())
    assert [row[names.index(name)] for name in headings] == ["2259010", "2279534"]


def test_several_dates_can_be_named(tmp_path, capsys):
    (source := tmp_path / "in.csv").write_text("born,wed,died\n1472-10-31,1488,1529-01-09\n")
    assert main(["convert", str(source), "--column", "born", "--column", "3", "--json"]) == 0
    printed = capsys.readouterr()
    [row] = json.loads(printed.out)
    assert [(each["name"], each["readings"][0]["jdn"]) for each in row["dates"]] == [
        ("born", 2259010),
        ("died", 2279534),
    ]
    assert "not used, though like a date or part of one (--column): 'wed'" in printed.err
    frame = pandas.DataFrame(tuibu.records(Sheet(source, column="born,died")))
    assert list(frame.julian) == ["1472-10-31", "1529-01-09"]


@pytest.mark.parametrize(
    ("text", "dates", "is_carried"),
    [
        (
            "date¶洪武元年正月初四¶二月丁未¶戊申¶同上¶翌日¶明年春正月¶開元三年¶三月",
            "1368-01-23 洪武元年二月初六 洪武元年二月初七 洪武元年二月初七 洪武元年二月初八 洪武二年正月 - -",
            "01111100",
        ),
        (
            "年號,年,月,日,事¶洪武,1,1,4,a¶,,,5,b¶,,2,1,c¶,2,,3,d¶〃,3,3,3,e¶,,,,f¶永樂,,3,1,g",
            "1368-01-23 1368-01-24 洪武元年二月朔 - 洪武三年三月初三 洪武三年三月 -",
            "0110110",
        ),
        ("年號,年,閏,月,日¶洪武,1,1,7,1¶,,,,2¶,,,8,1", "洪武元年閏七月朔 洪武元年閏七月初二 洪武元年八月朔", "011"),
    ],
)
def test_what_is_carried_down_is_marked_and_only_when_asked_for(text, dates, is_carried):
    assert found(text, carry=True) == expected(dates)
    marks = [
        any(note.kind == "carried" for each in row.readings for note in each.notes) for row in sheet(text, carry=True)
    ]
    assert marks == [mark == "1" for mark in is_carried]
    assert not any(found(text)[1:3])


def test_a_flag_that_first_appears_far_down_is_reported():
    *_, last = sheet("era,year,month,day,x¶" + "洪武,1,7,1,¶" * 300 + "洪武,1,7,1,閏")
    assert "Not used: '閏', under 'x'." in last.readings[0].notes


def test_a_column_that_may_be_part_of_the_date_is_used_or_reported():
    """The added column completes the date, so the answer is right only if it is used."""
    chance = random.Random(15)
    lacking = [
        ("era,year,month", "洪武,1,1", ["乙亥", "初四", "4", "四日"], "1368-01-23"),
        ("date", "洪武元年正月", ["乙亥", "初四", "4"], "1368-01-23"),
        ("紀年", "洪武元年", ["正月初四", "正月乙亥"], "1368-01-23"),
        ("年號,年,月,日", "洪武,1,7,1", ["1", "閏", "TRUE", "y"], "洪武元年閏七月朔"),
        ("era,year", "至元,3", ["順帝", "元惠宗", "1337"], "1337"),
    ]
    headings = ["", "x", "備考", "extra", "day", "日", "干支", "flag", "month", "year", "note 2", "code", "閏", "era"]
    used = 0
    for _ in range(400):
        names, cells, values, date = chance.choice(lacking)
        names, cells, heading = ["事", *names.split(",")], ["雨", *cells.split(",")], chance.choice(headings)
        at = chance.randrange(len(names) + 1)
        names.insert(at, heading)
        cells.insert(at, chance.choice(values))
        text = f"{','.join(names)}¶{','.join(cells)}"
        try:
            table = sheet(text)
        except TuibuError:
            continue
        [row] = table
        is_read = any(at in layout.columns for layout in table.plan.layouts)
        used += spans(row.readings) == expected(date)[0]
        assert is_read or table.unused, text
    assert used > 100


def test_each_cell_of_a_wide_table_is_judged_a_bounded_number_of_times(monkeypatch):
    from tuibu.dates.tables import headings

    def calls(width):
        counted = []
        monkeypatch.setattr(headings, "filled", lambda row: counted.append(len(row)) or sum(map(bool, row)))
        assert len(list(sheet("date" + "," * width + ("¶1368-01-23" + "," * width) * 30))) == 30
        return sum(counted)

    assert calls(2000) < 2.1 * calls(1000)
