"""Where the command's results go, what it says beside them, and what it does when they cannot be written."""

import codecs
import csv
import io
import json
import os
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from tuibu import Almanac
from tuibu.cli import main

COMMANDS = [
    *(f"{name} shoushi 1283" for name in ("months", "terms", "eclipses", "planets")),
    *("day shoushi 1283-03-21", "run guantian.1.18", "working guantian.1.19"),
    *("list guantian", "emendations guantian", "constants guantian"),
]
PHASES = ("first_contact", "totality_begins", "greatest", "totality_ends", "last_contact")
RELEASED = {
    "months": "year,month,leap,jdn,days",
    "terms": "year,name,jdn,fraction",
    "eclipses": "kind,magnitude,visible," + ",".join(f"{each}_jdn,{each}_fraction" for each in PHASES),
    "planets": "planet,event,jdn,fraction",
    "day": "jdn,body,lodge,du,from_solstice",
}


@pytest.fixture
def tuibu(capsys):
    def call(command, *more):
        return main([*command.split(), *map(str, more)]), *capsys.readouterr()

    return call


def in_a_shell(command, **environment):
    settings = os.environ | {"PYTHONPATH": str(Path(__file__).parents[1]), "PYTHONUNBUFFERED": "", **environment}
    return subprocess.run(f"'{sys.executable}' -m tuibu {command}", shell=True, env=settings, capture_output=True)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize("command", COMMANDS)
def test_a_files_name_chooses_its_format(tuibu, tmp_path, command):
    for name in ("x.CSV", "x.json", "x.txt"):
        assert tuibu(command, "-o", tmp_path / name)[:2] == (0, "")
    table = (tmp_path / "x.CSV").read_bytes()
    assert table.startswith(codecs.BOM_UTF8)
    assert rows_of(table.decode("utf-8-sig")) == rows_of(tuibu(command, "--csv")[1]) != []
    assert json.loads((tmp_path / "x.json").read_text("utf-8")) == json.loads(tuibu(command, "--json")[1])
    assert (tmp_path / "x.txt").read_text("utf-8") == tuibu(command)[1]


@pytest.mark.parametrize("command", COMMANDS[:5])
def test_released_columns_stay_and_each_exact_figure_has_a_readable_one(tuibu, command):
    printed = tuibu(command, "--csv")[1]
    assert printed.startswith(RELEASED[command.split()[0]] + ",variant,caveats,")
    for row in rows_of(printed):
        for name, cell in row.items():
            if name.endswith("jdn"):
                assert bool(row[name[:-3] + "julian"]) == bool(row[name[:-3] + "gregorian"]) == bool(cell)
            if "/" in cell and name != "caveats":
                assert float(row[f"{name}_decimal"]) == float(Fraction(cell))


@pytest.mark.parametrize(
    ("command", "name", "cause"),
    [
        ("months shoushi 1281", "x.xlsx", "promises a .xlsx"),
        ("months shoushi 1281 --csv", "x.tsv", "promises a .tsv"),
        ("months shoushi 1281 --json", "x.csv", "drop --json"),
        ("months shoushi 9999", "x.csv", "-3000 to 3000"),
    ],
)
def test_a_refusal_leaves_the_file_as_it_was(tuibu, tmp_path, command, name, cause):
    (tmp_path / name).write_text("before")
    status, out, error = tuibu(command, "--output", tmp_path / name)
    assert (status, out, error.count("\n"), cause in error) == (2, "", 1, True)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["before"]


def test_ctrl_c_gets_one_line_and_leaves_the_file(tuibu, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(Almanac, "terms", interrupt)
    (tmp_path / "x.csv").write_text("before")
    assert tuibu("terms shoushi 1281 -o", tmp_path / "x.csv") == (130, "", "tuibu: interrupted\n")
    assert [each.read_text() for each in tmp_path.iterdir()] == ["before"]


@pytest.mark.parametrize("encoding", ["cp1252", "gbk", "utf-16"])
def test_data_is_utf8_whatever_the_stream_speaks(encoding):
    def printed(flag):
        return in_a_shell(f"terms shoushi 1281 {flag}", PYTHONIOENCODING=encoding).stdout.decode()

    assert rows_of(printed("--csv"))[0]["name"] == json.loads(printed("--json"))[0]["name"] == "冬至"


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this machine has no device that is always full")
@pytest.mark.parametrize("command", ["months daming 1400 --csv", "list guantian", "date 1281-03-21", "--help"])
@pytest.mark.parametrize(("redirection", "cause"), [(">/dev/full", b"No space left"), (">&-", b"is closed")])
def test_a_result_that_cannot_be_written_gets_one_line(command, redirection, cause):
    done = in_a_shell(f"{command} {redirection}")
    assert (done.returncode, done.stderr.count(b"\n"), cause in done.stderr) == (2, 1, True)


def test_a_remark_with_nowhere_to_go_stays_out_of_the_result():
    done = in_a_shell("months daming 1400 --json 2>&-")
    assert (done.returncode, len(json.loads(done.stdout))) == (0, 12)


@pytest.mark.parametrize(
    ("command", "remark"),
    [
        ("months daming 1400", "not in force in 1400, only in 1182..1280"),
        ("terms guantian 1090..1110", "not in force in 1090..1093, 1103..1110"),
        ("eclipses 大統曆 1300", "the variant datong was not in force in 1300"),
        ("day shoushi 1281-01-05", "not in force in 1280"),
        ("months shoushi 1281", "1281 三月 began on 1281-03-21"),
    ],
)
def test_a_remark_goes_to_standard_error(tuibu, command, remark):
    status, out, error = tuibu(command, "--json")
    assert (status, error.count("\n"), remark in error) == (0, 1, True)
    assert json.loads(out)


def test_the_months_stay_those_of_the_rules_and_a_plain_year_has_no_remark(tuibu):
    assert json.loads(tuibu("months shoushi 1281 --json")[1])[2]["jdn"] == 2189024
    assert tuibu("months shoushi 1290")[2] == tuibu("day shoushi 1645-01-05")[2] == ""


@pytest.mark.parametrize("words", ["1281 shoushi", "授时历 至元十八年", "Shoushi system 1281年", "shoushi 1281 - 1281"])
def test_the_system_and_the_years_are_found_among_the_words(tuibu, words):
    assert tuibu(f"months {words}") == tuibu("months shoushi 1281")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("months 1281", "SYSTEM is missing"),
        ("terms 至元十八年", "SYSTEM is missing"),
        ("day 1281-03-21", "SYSTEM is missing"),
        ("day shoushi", "DATE is missing"),
        ("months 1281 shousi", "no system 'shousi'"),
        ("months shoushi 1281 1283", "not accepted"),
    ],
)
def test_what_is_missing_is_named(tuibu, command, cause):
    status, _, error = tuibu(command)
    assert (status, cause in error) == (2, True)
