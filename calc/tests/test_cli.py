import csv
import io
import json
from fractions import Fraction

import pytest

from tuibu import treatise
from tuibu.cli import main
from tuibu.core.system import Caveat

READINGS = [
    ("guantian", "1095"),
    ("daming", "1200"),
    *(("shoushi", "1300", "--variant", variant) for variant in ("xing", "yuan", "revised", "datong")),
]
KEYS = {
    "months": {"year", "month", "leap", "jdn", "days"},
    "terms": {"year", "name", "jdn", "fraction"},
    "eclipses": {"kind", "magnitude", "visible", "phases"},
    "planets": {"planet", "event", "jdn", "fraction"},
}


@pytest.fixture
def tuibu(capsys):
    def call(*arguments):
        assert main(arguments) == 0
        return capsys.readouterr().out

    return call


@pytest.mark.parametrize("reading", READINGS, ids=" ".join)
@pytest.mark.parametrize("command", KEYS)
def test_each_listing_gives_the_same_rows_in_every_format(tuibu, command, reading):
    rows = json.loads(tuibu(command, *reading, "--json"))
    assert rows
    assert all(KEYS[command] <= row.keys() for row in rows)
    assert len(list(csv.DictReader(io.StringIO(tuibu(command, *reading, "--csv"))))) == len(rows)
    assert str(rows[0].get("phases", {}).get("greatest", rows[0])["jdn"]) in tuibu(command, *reading)
    assert isinstance(json.loads(tuibu(command, *reading, "--json", "--as-transmitted")), list)


@pytest.mark.parametrize("reading", READINGS, ids=" ".join)
def test_a_day_has_seven_bodies(tuibu, reading):
    system, year, *flags = reading
    day = json.loads(tuibu("day", system, f"{year}-06-15", "--json", *flags))
    assert set(day["bodies"]) == {"sun", "moon", "mercury", "venus", "mars", "jupiter", "saturn"}
    assert 0.18 < Fraction(day["sunrise"]) < 0.22
    assert 180 < Fraction(day["bodies"]["sun"]["from_solstice"]) < 186
    assert "saturn" in tuibu("day", system, f"{year}-06-15", *flags)


def test_a_day_may_be_named_in_three_ways(tuibu):
    named = [tuibu("day", "shoushi", *date) for date in (["至元十八年三月丙申"], ["1281-03-21"], ["JDN", "2189023"])]
    assert len(set(named)) == 1


def test_the_shoushi_epoch(tuibu):
    first = json.loads(tuibu("terms", "shoushi", "1281", "--json"))[0]
    assert (first["name"], first["jdn"], first["fraction"], first["variant"]) == ("冬至", 2188926, "3/50", "revised")


def test_a_span_says_which_variants_it_used(tuibu):
    assert "Variant: revised, for 1367.\nVariant: datong, for 1368..1369." in tuibu("months", "shoushi", "1367..1369")


def test_negative_years_are_not_flags(tuibu):
    assert {row["year"] for row in json.loads(tuibu("months", "daming", "-719..-718", "--json"))} == {-719, -718}


def test_run_takes_inputs_on_either_side_of_flags(tuibu):
    working = json.loads(tuibu("run", "guantian.1.18", "--json", "year=1092"))
    assert working["inputs"] == {"year": 1092}
    assert working["result"] == {"jdn": 2119895, "fraction": "232/1203"}
    assert {"term": "小餘", "name": "minor remainder", "value": "2320"}.items() <= working["steps"][4].items()


def test_an_unattested_table_is_named_beside_its_own_planet_only(tuibu, monkeypatch):
    doubt = Caveat("planets.mars.inequality", "daming.7.20", "Rests on a table of Mars that no witness attests.")
    monkeypatch.setitem(vars(treatise("daming")), "readings", (*treatise("daming").readings, doubt))
    rows = json.loads(tuibu("planets", "daming", "1200..1202", "--json"))
    said = {planet: str([row["caveats"] for row in rows if row["planet"] == planet]) for planet in ("mars", "jupiter")}
    assert "Mars" in said["mars"]
    assert "Mars" not in said["jupiter"]
    assert "Caution" in tuibu("planets", "daming", "1200")


def test_the_lists(tuibu):
    assert "guantian.1.18" in tuibu("list", "guantian")
    assert "ke-divisor" in [row["key"] for row in json.loads(tuibu("emendations", "--json"))]


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("", "no command"),
        ("moths", "invalid choice"),
        ("months jiyuan 1100", "guantian, daming, shoushi"),
        ("months guantian", "YEARS"),
        ("months guantian 3001", "-3000 to 3000"),
        ("months guantian 1..99999999999", "-3000 to 3000"),
        ("months guantian 1100 --variant yuan", "no variants"),
        ("months shoushi 1300 --variant ming", "xing, yuan"),
        ("months shoushi 1300 --json --csv", "not allowed"),
        ("terms guantian 1100 --off nothing", "term-interval"),
        ("run guantian.9.9", "no procedure"),
        ("run guantian.1.18 1100", "name=value"),
        ("run guantian.1.18 yr=1100", "it takes year"),
        ("run guantian.1.18 variant=yuan", "it takes year"),
        ("run guantian.1.18 year=1e9", "-3000 to 3000"),
        ("day shoushi 1582-10-10", "did not exist"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(capsys, command, cause):
    assert main(command.split()) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert cause in error


def test_day_advises_only_flags_that_it_takes(tuibu, capsys):
    assert json.loads(tuibu("day", "shoushi", "3/4/1281", "--day-first", "--json"))["jdn"] == 2189036
    assert main(["day", "daming", "開禧三年十一月朔"]) == 2
    assert capsys.readouterr().err.endswith("give the day as a Western date\n")
