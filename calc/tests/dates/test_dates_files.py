"""Tables as spreadsheets save them."""

import codecs
import csv
import io
import json
import random
from contextlib import suppress

import pytest

from tuibu import TuibuError
from tuibu.cli import main
from tuibu.dates import Sheet

TABLE = '編號,日期,事\n1,至元十八年三月丙申,日食\n2,萬曆十年九月十八日,"地震, 有聲"\n3,1281-04-19,雨\n'
DAYS = ["2189023", "2299160", "2189052"]


def converted(data, **options):
    output = io.StringIO()
    Sheet(io.BytesIO(data if isinstance(data, bytes) else data.encode()), **options).write_csv(output)
    return list(csv.reader(io.StringIO(output.getvalue(), newline="")))


def column(rows, name):
    at, headings = next((at, row) for at, row in enumerate(rows) if name in row)
    return [row[headings.index(name)] for row in rows[at + 1 :]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030", "big5"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(encoding, newline):
    assert converted(TABLE.replace("\n", newline).encode(encoding)) == converted(TABLE)
    assert column(converted(f"至元十八年三月丙申{newline}".encode(encoding)), "jdn") == DAYS[:1]


def test_every_row_and_column_is_kept():
    rows = converted('A title\n\nid,date\n1,1281-03-21,"two\nlines"\n\n,\n2\n3,1582-10-04\n')
    assert [row[:3] for row in rows] == [
        ["A title", "", ""],
        ["", "", ""],
        ["id", "date", ""],
        ["1", "1281-03-21", "two\nlines"],
        ["", "", ""],
        ["", "", ""],
        ["2", "", ""],
        ["3", "1582-10-04", ""],
    ]
    assert column(rows, "jdn") == ["2189023", "", "", "", "2299160"]
    assert [bool(error) for error in column(rows, "error")] == [False, False, False, True, False]


@pytest.mark.parametrize(
    "text",
    [
        TABLE,
        TABLE.replace(",", ";"),
        TABLE.replace(",", "\t"),
        "sep=;\n" + TABLE.replace(",", ";"),
        "至元十八年大事記,,\n\n" + TABLE,
        TABLE.split("\n", 1)[1],
        "Events\n" + TABLE.split("\n", 1)[1],
        'n, when, what\n1, "March 21, 1281", a\n2, 1582-10-04, b\n3, 1281-04-19, c',
        "March 21, 1281\nOctober 4, 1582\n至元十八年三月晦\n",
        "至元十八年，三月丙申\n萬曆十年，九月癸酉\n至元十八年，三月晦\n",
        "Dates in the diary\n\ndate\n1281-03-21\n1582-10-04\n1281-04-19",
        'a;when;b\n1,5;March 21, 1281;x\n2,5;October 4, 1582;y\n3;"April 19, 1281";z\n',
        'when\twhat\n1281-03-21\t"Eclipse" seen\n1582-10-04\t"open\n1281-04-19\tc\n',
        "count,date\n1200,2189023\n1300,2299160\n1400,2189052\n",
        "year,when\n1281,至元十八年三月朔\n1582,萬曆十年九月十八\n1281,至元十八年三月晦\n",
        "年號,年,月,日,事\n至元,18,3,丙申,a\n萬曆,十,九,十八,b\n至元,十八年,三月,30,c\n",
        "年,月,日\n至元十八年,3,1\n萬曆十年,九月,十八\n至元18年,三,晦\n",
        "day,month,leap,year,era\n1,3,FALSE,18,Zhiyuan\n18,9,,10,万历\n30,3,0,18,至元\n",
    ],
)
def test_the_dates_are_found(text):
    assert column(converted(text), "jdn") == DAYS


def test_a_number_beside_a_month_is_not_its_day():
    rows = converted("至元十八年三月,12\n至元十八年四月,3\n")
    assert column(rows, "day") == ["", ""]


def test_a_missing_part_does_not_shift_the_others():
    rows = converted("era,year,leap,month,day\n至元,18,,,3\n至元,18,yes,8,1\n至元,18,maybe,8,1\n")
    assert column(rows, "jdn") == ["", "2189200", ""]


def test_a_faulty_first_date_is_not_taken_for_a_heading():
    for first in ("3/4/1281", "至无十八年三月", "至元十八年二月卅日"):
        assert [bool(error) for error in column(converted(f"{first}\n1281-03-21\n"), "error")] == [True, False]


def test_one_of_two_date_columns_can_be_chosen():
    text = "born,died\n1281-03-21,1582-10-04\n"
    assert column(converted(text, column="Died"), "jdn") == column(converted(text, column=2), "jdn") == ["2299160"]
    with pytest.raises(TuibuError, match=r"no column 'wed'.*'born', 'died'"):
        converted(text, column="wed")
    assert column(converted("y,m,d\n1281,3,21\n", column="y+m+d"), "jdn") == ["2189023"]


def test_a_year_column_is_not_taken_for_the_whole_date():
    text = "year,month,day\n1281,3,21\n"
    with pytest.raises(TuibuError, match=r"give year\+month\+day"):
        converted(text)
    assert column(converted(text, column="year+month+day"), "jdn") == ["2189023"]


def test_added_headings_never_repeat_the_table_s_own():
    [headings, row] = converted("date,year,error\n1281-03-21,x,y\n")
    assert len(set(headings)) == len(headings)
    assert dict(zip(headings, row, strict=True)).items() >= {"year": "x", "error": "y", "tuibu_year": "18"}.items()


def test_an_ambiguous_row_keeps_every_reading():
    rows = converted("至元三年正月朔\n")
    assert column(rows, "julian") == ["1266-02-07 | 1337-02-01"]
    assert column(rows, "notes")[0].startswith("Ambiguous")


def test_an_ambiguous_encoding_is_asked_for():
    data = "date,name\n1281-03-21,郭守敬\n".encode("big5")
    with pytest.raises(TuibuError, match=r"ambiguous.*--encoding"):
        converted(data)
    assert column(converted(data, encoding="Big5"), "name") == ["郭守敬"]


@pytest.mark.parametrize(
    ("data", "options", "reason"),
    [
        (b"", {}, "no rows"),
        (b",,\n,,\n", {}, "rows are empty"),
        (b"PK\x03\x04", {}, "damaged or cut short"),
        (TABLE.encode() + b"4,\xff\n", {}, "line 5 is not utf-8"),
        (TABLE.encode() + b"4,\0\n", {}, "NUL"),
        (TABLE + '4,"1281-03-21,x\n5,1281-03-22,y\n', {}, "row 5 has a stray quotation mark"),
        (TABLE + "4,1281,x\n" * 200 + "5,1281," + "x" * 140_000, {}, "row 205 has a cell that is too long"),
        (TABLE + "4,1281,x\n" * 200 + '5,"1281\n' + "6,1281,x\n" * 20_000, {}, "row 205 has a cell that is too long"),
        (TABLE + "4,1281,x\n" * 200 + '5,"12"81,"\n' + "6,1281,x\n" * 20_000, {}, "row 205 has a stray"),
        (TABLE, {"encoding": "base64"}, "no encoding"),
        (TABLE, {"most_rows": 2}, "more than 2 rows"),
        ("a,b\nc,d\n", {}, "no column holds dates"),
        ("x" * 1_100_000, {}, "line 1 is over"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_a_faulty_file_is_refused_before_any_row(data, options, reason):
    with pytest.raises(TuibuError, match=reason):
        Sheet(io.BytesIO(data if isinstance(data, bytes) else data.encode()), **options)


def test_the_limit_is_a_million_rows():
    with pytest.raises(TuibuError, match="more than 1,000,000 rows"):
        Sheet(io.BytesIO(b"1281\n" * 1_000_001))


def test_lines_survive_the_edges_of_pieces():
    for padding in range(3):
        text = "date,x" + " " * padding + "\r\n" + "1281,a\r\n" * 8200
        assert Sheet(io.BytesIO(text.encode())).total == 8200


def test_no_cell_can_run_as_a_formula():
    cells = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "＝1"]
    rows = converted("=title\n=a\tdate\n" + "".join(f'"{cell}"\t"{cell}"\n' for cell in cells) + "-5\t1281-03-21\n")
    assert [row[0] for row in rows] == ["'=title", "'=a", *(f"'{cell}" for cell in cells), "-5"]
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for row in rows[:-1] for cell in row)


def test_random_files_raise_only_the_one_error():
    chance, read = random.Random(6), 0
    pieces = [b",", b";", b"\t", b'"', b"\n", b"\r", b" ", b"\xff", b"\0", b"date", b"era", b"year", b"1281", b"sep="]
    pieces += ["至元十八年三月".encode(), "年號".encode("big5"), codecs.BOM_UTF16_LE]
    for _ in range(1500):
        with suppress(TuibuError):
            data = b"".join(chance.choices(pieces, k=chance.randrange(12)))
            read += bool(converted(data, column=chance.choice([None, None, "1", "date", "1+2"])))
    assert read > 50


def test_the_command_converts_the_rest_and_exits_1(tmp_path, capsys):
    source, target = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text(TABLE + "4,至元十八年二月卅日,\n", encoding="gb18030")
    assert main(["convert", str(source), "--output", str(target)]) == 1
    assert "read as gb18030: 3 converted, 1 failed" in capsys.readouterr().err
    assert target.read_bytes().startswith(codecs.BOM_UTF8)
    rows = list(csv.reader(target.read_text(encoding="utf-8-sig").splitlines()))
    assert column(rows, "jdn") == [*DAYS, ""]
    assert "has 29 days" in column(rows, "error")[-1]


def test_the_command_prints_json_and_spares_its_input(tmp_path, capsys):
    source = tmp_path / "in.csv"
    source.write_text(TABLE, encoding="utf-8")
    assert main(["convert", str(source), "--json"]) == 0
    assert [str(row["readings"][0]["jdn"]) for row in json.loads(capsys.readouterr().out)] == DAYS
    assert main(["convert", str(source), "-o", str(source)]) == 2
    assert main(["convert", str(tmp_path / "absent.csv")]) == main(["convert", str(tmp_path)]) == 2
    assert source.read_text(encoding="utf-8") == TABLE


def test_a_gap_in_joined_columns_does_not_shift_the_others():
    rows = converted("y,m,d\n1281,,5\n1281.0,3.0,21.0\n1281,3,\n", column="y+m+d")
    assert column(rows, "jdn") == ["", "2189023", "2189003"]


@pytest.mark.parametrize("heading", ["is_leap", "Leap month?", "是否闰月"])
def test_a_leap_column_is_not_overlooked(heading):
    assert column(converted(f"era,year,month,day,{heading}\n至元,18,8,1,1\n"), "jdn") == ["2189200"]


@pytest.mark.parametrize("text", ["至元十八年某月\n1281-03-21\n", "1,unknown\n2,1281-03-21\n"])
def test_an_undated_first_row_is_not_taken_for_headings(text):
    assert [bool(error) for error in column(converted(text), "error")] == [True, False]


@pytest.mark.parametrize("file", [b"1281-03-21", io.StringIO("1281-03-21")])
def test_a_sheet_says_what_kind_of_file_it_takes(file):
    with pytest.raises(TuibuError, match="binary file"):
        Sheet(file)


def test_a_redirected_input_is_spared_too(tmp_path, monkeypatch):
    source = tmp_path / "in.csv"
    source.write_text(TABLE, encoding="utf-8")
    with source.open() as reading, source.open("a") as appending, monkeypatch.context() as patch:
        patch.setattr("sys.stdin", reading)
        assert main(["convert", "-", "-o", str(source)]) == 2
        patch.setattr("sys.stdout", appending)
        assert main(["convert", str(source)]) == 2
    assert source.read_text(encoding="utf-8") == TABLE


def test_a_dash_is_standard_output(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").write_text(TABLE, encoding="utf-8")
    assert main(["convert", "in.csv", "-o", "-"]) == 0
    assert DAYS[0] in capsys.readouterr().out


def test_the_fences_of_markdown_are_not_rows():
    sheet = Sheet(io.BytesIO(b"```csv\nid,date\n1,1449-09-01\n```\n"))
    assert str(sheet.write_csv(io.StringIO())) == "1 converted, 0 failed"
