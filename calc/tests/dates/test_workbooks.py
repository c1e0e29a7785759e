"""Workbooks in and out. The days expected are those of the other tests of dates."""

import csv
import datetime
import io
import json
import re
import struct
import subprocess
import sys
import tracemalloc
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tuibu import TuibuError
from tuibu.cli import main
from tuibu.dates import Sheet
from tuibu.dates.tables.rows import ADDED

TUMU, TUMU_JDN = "正統十四年八月壬戌", 2250549
FIRST, FIRST_JDN = "至元十八年三月丙申", 2189023
TABLE = [["id", "date"], [1, TUMU], [2, FIRST]]
PARTS = ["era", "year", "month", "day"]
SHEET = "xl/worksheets/sheet1.xml"
CALC = Path(__file__).parents[2]


def book(rows=TABLE, **sheets):
    made = openpyxl.Workbook()
    made.remove(made.active)
    for name, content in (sheets or {"Dates": rows}).items():
        sheet = made.create_sheet(name)
        for row in content:
            sheet.append(row)
    return made


def saved(made):
    if isinstance(made, bytes):
        return made
    made.save(file := io.BytesIO())
    return file.getvalue()


def parts(data):
    with zipfile.ZipFile(io.BytesIO(saved(data))) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def edited(made, pattern, replacement, part=SHEET):
    """A workbook as another program would have written it."""
    files = parts(made)
    text, count = re.subn(pattern, replacement, files[part].decode())
    assert count
    return zipped(files | {part: text})


def opened(made, **options):
    return Sheet(io.BytesIO(saved(made)), **options)


def days(made, **options):
    return [row.readings[0].jdn if row.readings else row.error for row in opened(made, **options)]


def written(made, format="xlsx", **options):
    opened(made, **options).write(file := io.BytesIO(), format)
    return file.getvalue()


def loaded(data, **options):
    return openpyxl.load_workbook(io.BytesIO(data), **options)


def records(data):
    headings, *rows = loaded(data).active.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def formatted(value, code, rows=(["date"],)):
    made = book([*rows, [value]])
    made.active.cell(len(rows) + 1, 1).number_format = code
    return made


def test_the_added_numbers_are_numbers_and_the_dates_text():
    one, two, bad = records(written(book([["date"], [TUMU], ["至元三年正月朔"], ["never"]])))
    assert [one[name] for name in ("year", "month", "day", "jdn", "julian")] == [14, 8, 15, TUMU_JDN, "1449-09-01"]
    assert two["year"] == "3 | 3"
    assert bad["jdn"] is None
    assert "not a date" in bad["error"]


def test_everything_else_in_the_workbook_is_kept():
    made = book(Dates=[["id", "date", "sum"], [1, TUMU, "=A2+1"], [2, " a\r\n<&> ", None]], Other=[[1], [2]])
    sheet = made["Dates"]
    sheet["B1"].font = sheet["C1"].font = Font(bold=True)
    sheet["B2"].comment = Comment("see the annals", "me")
    sheet.column_dimensions["B"].width = 33
    (chart := BarChart()).add_data(Reference(made["Other"], 1, 1, 1, 2))
    sheet.add_chart(chart)
    before = parts(edited(made, r"(<f>A2\+1</f>)(<v ?/>|<v></v>)", r"\1<v>2</v>")) | {"xl/media/image1.png": b"\x89PNG"}
    data = written(zipped(before))
    after = parts(data)
    assert [name for name in before if before[name] != after[name]] == [SHEET]
    sheet, original = loaded(data)["Dates"], loaded(zipped(before))["Dates"]
    assert [row[:3] for row in sheet.values] == list(original.values)
    assert (sheet["C2"].value, loaded(data, data_only=True)["Dates"]["C2"].value) == ("=A2+1", 2)
    assert (sheet["B2"].comment.text, sheet.column_dimensions["B"].width) == ("see the annals", 33)
    assert (sheet["D1"].value, sheet["D1"].font.b, len(sheet._charts)) == ("state", True, 1)


def test_formatting_far_from_the_table_is_not_the_table():
    made = book()
    made.active["XFD1"].font = made.active["A1048576"].font = Font(bold=True)
    made.active["J2"].number_format = "yyyy-mm-dd"
    made.active.column_dimensions.group("C", "XFD", hidden=True)
    assert (opened(made).total, opened(made).headings) == (2, ["id", "date"])
    sheet = loaded(written(made)).active
    assert (sheet["C1"].value, sheet["J1"].value, sheet["J2"].value) == ("state", "jdn", TUMU_JDN)
    assert sheet["XFD1"].font.b
    assert not sheet.column_dimensions["J"].hidden


@pytest.mark.parametrize(
    "change",
    [
        (r'<dimension ref="[^"]*"', '<dimension ref="A1"'),
        (r'<dimension ref="[^"]*"', '<dimension ref="A1:XFD1048576"'),
        (r' r="[A-Z]*[0-9]+"', ""),
        (r"<(/?)(?=[a-z])|xmlns=", lambda found: "xmlns:x=" if found[0] == "xmlns=" else f"<{found[1]}x:"),
        (r"><(row|c) ", r">\n  <\1 "),
    ],
    ids=["too small", "too large", "no places", "prefixed", "indented"],
)
def test_sheets_as_other_programs_write_them(change):
    data = written(edited(book(), *change))
    assert [(row["id"], row["jdn"]) for row in records(data)] == [(1, TUMU_JDN), (2, FIRST_JDN)]
    assert len(list(loaded(data, read_only=True).active.values)) == 3


def test_memory_does_not_grow_with_formatted_rows():
    rows = "".join(f'<row r="{at}" ht="20"><c r="A{at}" s="0"/></row>' for at in range(4, 20_000))
    data = edited(book(), "</sheetData>", rows + "</sheetData>")
    written(book())
    tracemalloc.start()
    written(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5_000_000


def test_a_table_with_no_headings_is_not_moved():
    sheet = opened(book([[TUMU], [FIRST]]))
    sheet.write(file := io.BytesIO(), "xlsx")
    assert [row[:2] for row in loaded(file.getvalue()).active.values] == [
        (TUMU, "Ming"),
        (FIRST, "Yuan"),
        (None, "state"),
    ]
    assert "beneath" in sheet.remarks[0]
    assert [row[:2] for row in loaded(written(book([[], [TUMU]]))).active.values] == [(None, "state"), (TUMU, "Ming")]


def test_a_filter_that_leaves_out_the_added_columns_is_named():
    made = book()
    made.active.auto_filter.ref = "A1:B3"
    (sheet := opened(made)).write(io.BytesIO(), "xlsx")
    assert "before you sort" in sheet.remarks[0]


def test_a_readers_text_stays_text_and_unchanged():
    texts = ["=1+1", "+SUM(A1)", "@x", "#N/A", "007", " a\r\nb ", "<&>", "𢎞", "bell\x07", "_x0007_", "\uffff"]
    csv.writer(table := io.StringIO()).writerows([["date", "=note"], *([TUMU, text] for text in texts)])
    data = written(table.getvalue().encode())
    cells = loaded(data).active["B"]
    assert {cell.data_type for cell in cells} == {"s"}
    assert [cell.value for cell in cells[:9]] == ["=note", *texts[:8]]
    assert [row.cells[1] for row in opened(data, column="date")] == texts
    assert "'=1+1" in written(data, "csv", column="date").decode()


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (f"date,note\n{TUMU},{'x' * 32_768}", "cell B2 is over the 32,767"),
        (f"date,note\n{TUMU},{'𢎞' * 16_384}", "cell B2 is over the 32,767"),
        (f"date,note\n{TUMU}{',' * 16_380}", "16,384 columns"),
    ],
    ids=["long", "long in rare characters", "wide"],
)
def test_what_a_workbook_cannot_hold_is_refused(text, reason):
    with pytest.raises(TuibuError, match=reason):
        written(text.encode(), column="date")


def test_floats_and_booleans():
    made = book([[*PARTS, "leap"], ["洪武", 1, 7, 1, True], ["正統", 14, 8, 15, False]])
    assert days(edited(made, r'(t="n"><v>\d+)', r"\1.0")) == [2220946, TUMU_JDN]


def test_the_words_of_a_number_format_are_read():
    made = book([PARTS, ["洪武", 1, 7, 1]])
    made.active["C2"].number_format = '"閏"0"月"'
    assert days(made) == [2220946]


@pytest.mark.parametrize(
    ("value", "code", "reason"),
    [
        (datetime.datetime(2026, 1, 4), "d-mmm", "cell A2 a date or time of its own, 2026-01-04"),
        (datetime.time(14, 5), "h:mm", "14:05:00"),
        (1368, "yyyy-mm-dd", "1903-09-29.*the number 1368"),
        (-7, "yyyy-mm-dd", "the number -7"),
        (1e12, "yyyy-mm-dd", "date or time"),
        (datetime.date(1449, 9, 1), "yyyy-mm-dd", "1449-09-01 and others as 1449-08-23"),
        (datetime.date(1600, 7, 1), "yyyy-mm", "only part"),
        (1405.1, "General", "1405.10"),
        ("=B1", "General", "no stored value"),
    ],
)
def test_a_cell_that_may_have_been_altered_fails_its_row(value, code, reason):
    assert re.search(reason, days(formatted(value, code), system="shoushi")[0])


def test_an_altered_cell_matters_only_in_the_date():
    now = datetime.datetime(2026, 8, 15)
    made = book([[*PARTS, "seen"], ["正統", 14, 8, 15, now], ["正統", 14, 8, 15], ["正統", 14, now]])
    made.active["D3"].number_format = "mm-dd-yy"
    good, day, month = days(made)
    assert good == TUMU_JDN
    assert re.search("cell D3 .*the number 15", day)
    assert "cell C4" in month


def test_chinese_excels_own_date_formats_are_known():
    data = edited(formatted(1368, "mm-dd-yy"), 'numFmtId="14"', 'numFmtId="57"', "xl/styles.xml")
    assert "the number 1368" in days(data)[0]


def test_a_date_cell_is_read_where_its_meaning_is_certain():
    assert days(formatted(TUMU_JDN, "yyyy-mm-dd")) == [TUMU_JDN]
    for setting in ({}, {"iso_dates": True}, {"epoch": CALENDAR_MAC_1904}):
        made = formatted(datetime.date(1582, 10, 15), "yyyy-mm-dd")
        for name, value in setting.items():
            setattr(made, name, value)
        assert days(made) == [2299161]
    # LibreOffice 7.4 saved these numbers for 1449-09-01 and 1582-10-04.
    for serial, jdn in ((-164470, TUMU_JDN), (-115859, 2299160)):
        made = formatted(serial, r"yyyy\-mm\-dd")
        assert days(edited(made, "<workbookPr", '<fileVersion appName="Calc"/><workbookPr', "xl/workbook.xml")) == [jdn]


def test_a_formula_is_read_by_its_stored_value():
    made, cell = book([["date"], ["=B1"]]), '<c r="A2".*?</c>'
    assert days(edited(made, cell, f'<c r="A2" t="str"><f>B1</f><v>{TUMU}</v></c>')) == [TUMU_JDN]
    assert days(edited(made, cell, '<c r="A2" t="str"><f>B1</f><v></v></c>')) == [""]
    assert "no stored value" in days(edited(made, cell, '<c r="A2"><f>B1</f><v>0</v></c>'))[0]


def test_merged_cells():
    made = book([["Days of the Ming"], PARTS, ["正統", 14, 8, 15], [None, None, 8, 16], [None, None, 8]])
    ranges = {"A1:F1", "A3:A5", "B3:B5", "C5:D5"}
    for each in ranges:
        made.active.merge_cells(each)
    sheet = opened(made)
    assert (sheet.titles, sheet.headings) == ([["Days of the Ming", "", "", ""]], PARTS)
    _, second, month = sheet
    assert (second.cells, second.readings[0].jdn) == (["正統", "14", "8", "16"], TUMU_JDN + 1)
    assert (month.readings[0].jdn, month.readings[0].is_span) == (TUMU_JDN - 14, True)
    after = loaded(written(made)).active
    assert set(map(str, after.merged_cells.ranges)) == ranges
    assert (after["A4"].value, after["E2"].value) == (None, "state")


def test_headings_merged_down_are_no_row_of_dates():
    made = book([PARTS, [], ["正統", 14, 8, 15]])
    for letter in "ABCD":
        made.active.merge_cells(f"{letter}1:{letter}2")
    assert str(opened(made).write(io.BytesIO(), "xlsx")) == "1 converted, 0 failed"


def test_a_column_merged_across_is_one_column_and_is_not_written_over():
    made = book([["date"], [TUMU], [], [FIRST]])
    for each in ("A1:B1", "A2:B3", "A4:B4"):
        made.active.merge_cells(each)
    assert [row["jdn"] for row in records(written(made))] == [TUMU_JDN, TUMU_JDN, FIRST_JDN]


@pytest.fixture
def several():
    notes = [["About"], ["Drawn from the annals"], ["See the next sheet"], ["1449-09-01"]]
    made = book(Empty=[], Notes=notes, Hidden=TABLE, 明=[["date"], [TUMU]], **{"2": [["date"], [FIRST]]})
    made["Hidden"].sheet_state = "hidden"
    return made


def test_the_sheet_is_the_first_visible_one_with_dates_or_the_one_named(several):
    chosen = [opened(several, sheet=wanted).sheet for wanted in (None, "hidden", 3, "4", "2", 2)]
    assert chosen == ["明", "Hidden", "Hidden", "明", "2", "Notes"]
    with pytest.raises(TuibuError, match=r"no sheet '9'.*'Empty', 'Notes'.*1 to 5"):
        opened(several, sheet=9)
    with pytest.raises(TuibuError, match=r"in sheet 'Empty', the rows are empty.*also has 'Notes'"):
        opened(several, sheet=1)
    with pytest.raises(TuibuError, match="not a workbook"):
        opened(b"1449-09-01", sheet=1)


def understated():
    data = bytearray(zipped(parts(book()) | {"xl/media/large": bytes(20_000_000)}))
    struct.pack_into("<I", data, data.rindex(b"PK\x01\x02") + 24, 100)
    return bytes(data)


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), r"old \.xls"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (lambda: zipped({"mimetype": "", "content.xml": ""}), r"\.ods"),
        (lambda: zipped({"[Content_Types].xml": "", "xl/workbook.bin": ""}), r"\.xlsb"),
        (lambda: zipped({"dates.csv": ""}), "no workbook"),
        (lambda: saved(book())[:2000], "cut short"),
        (lambda: edited(book(), "</sheetData>", ""), "damaged"),
        (lambda: edited(book(), '<row r="3"', '<row r="1"'), "damaged"),
        (lambda: edited(book(), "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
        (lambda: zipped(parts(book()) | {"xl/media/large": bytes(2_000_000)}), "over 1 MB once unpacked"),
        (understated, "more than it declares"),
        (lambda: book([["date"], *[[TUMU]] * 11]), "more than 10 rows"),
        (
            lambda: edited(book(), '<c r="A2".*?</c>', f'<c t="str"><v>{"x" * 140_000}</v></c>'),
            "cell A2 is over 131,072",
        ),
    ],
)
def test_a_faulty_workbook_is_refused_before_any_row(make, reason):
    with pytest.raises(TuibuError, match=reason):
        opened(make(), most_unpacked=10**6, most_rows=10)


def test_the_command_goes_all_four_ways(several, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    several.save("named.csv")
    for source, target in (("named.csv", "a.xlsx"), ("named.csv", "b.csv"), ("b.csv", "c.XLSX"), ("b.csv", "d.tsv")):
        assert main(["convert", source, "--column", "date", "--output", target]) == 0
    assert re.search(
        "sheet '明', column 'date': 1 converted.*kept.*'Empty', 'Notes', 'Hidden', '2'", capsys.readouterr().err
    )
    assert TUMU_JDN in list(loaded((tmp_path / "a.xlsx").read_bytes())["明"].values)[1]
    assert records((tmp_path / "c.XLSX").read_bytes())[0]["tuibu_jdn"] == TUMU_JDN
    assert f"\t{TUMU_JDN}\t" in (tmp_path / "d.tsv").read_text(encoding="utf-8")
    assert main(["convert", "named.csv", "--sheet", "2", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)[0]["readings"][0]["jdn"] == FIRST_JDN


@pytest.mark.parametrize("output", [["x.xls"], ["x.ODS"], ["x.xlsm"], ["x.xlsx", "--json"]])
def test_a_name_that_promises_another_format_is_refused(output, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book().save("in.xlsx")
    assert main(["convert", "in.xlsx", "--output", *output]) == 2
    assert capsys.readouterr().err.count("\n") == 1
    assert [file.name for file in tmp_path.iterdir()] == ["in.xlsx"]


def test_macros_are_kept_under_their_own_suffix():
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main"
    files = parts(edited(book(), kind, "application/vnd.ms-excel.sheet.macroEnabled.main", "[Content_Types].xml"))
    data = zipped(files | {"xl/vbaProject.bin": b"macros"})
    assert parts(written(data, "xlsm"))["xl/vbaProject.bin"] == b"macros"
    with pytest.raises(TuibuError, match=r"ends with \.xlsm"):
        written(data)


def run(prelude, data):
    code = f"import sys, tuibu.cli; {prelude}; tuibu.cli.main(['convert', '-']); print('openpyxl' in sys.modules)"
    return subprocess.run([sys.executable, "-c", code], input=data, capture_output=True, cwd=CALC)


def test_openpyxl_is_imported_only_for_a_workbook():
    assert run("pass", TUMU.encode()).stdout.endswith(b"False\n")
    piped = run("pass", saved(book())).stdout
    assert str(TUMU_JDN).encode() in piped
    assert piped.endswith(b"True\n")
    [line] = run("sys.modules['openpyxl'] = None", saved(book())).stderr.splitlines()
    assert b"pip install openpyxl" in line


@pytest.mark.filterwarnings("error")
def test_a_sheet_reads_and_saves_by_path(tmp_path):
    book().save(source := tmp_path / "in.xlsx")
    sheet = Sheet(source)
    assert str(sheet.save(tmp_path / "out.csv")) == "2 converted, 0 failed"
    Sheet(str(tmp_path / "out.csv"), column="date").save(str(tmp_path / "out.xlsx"))
    assert list(records((tmp_path / "out.xlsx").read_bytes())[0])[2 : 2 + len(ADDED)] == list(ADDED)
    with pytest.raises(TuibuError, match="file being read"):
        sheet.save(source)
    with pytest.raises(TuibuError, match="cannot read"):
        Sheet(tmp_path / "missing.csv")
    source.write_bytes(b"another")
    with pytest.raises(TuibuError, match="has changed"):
        list(sheet)
