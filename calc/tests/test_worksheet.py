"""The whole working, by the function and by the command."""

import csv
import io
import json
import random

import pytest

import tuibu
from tuibu import cli
from tuibu.cases import Case, day_of
from tuibu.core.days import jdn_from_julian
from tuibu.core.registry import procedures

XING = ["shoushi.5.26", "year=1596", "lunation=10", "--variant", "datong"]


@pytest.fixture
def printed(capsys):
    def printing(*words):
        assert cli.main(words) == 0
        return capsys.readouterr().out

    return printing


def words_of(source):
    return [source["id"], *(f"{name}={value}" for name, value in source["inputs"].items())]


def test_the_working_of_1596_is_closed_in_order_and_made_of_runs(printed):
    worksheet = json.loads(printed("working", *XING, "--json"))
    passages = worksheet["passages"]
    assert (worksheet["id"], worksheet["inputs"]) == ("shoushi.5.26", {"year": 1596, "lunation": 10})
    assert passages[0]["id"] == "shoushi.1.2"
    assert passages[-1] == json.loads(printed("run", *XING, "--json"))
    assert passages[-1]["steps"][-1]["text"].startswith("9.8673"), "Xing's figure, WYG 049-17b"
    assert len({json.dumps([each["id"], each["inputs"]]) for each in passages}) == len(passages)
    drawn_on = []
    for at, passage in enumerate(passages):
        for step in (step for step in passage["steps"] if step["source"]):
            source = json.loads(printed("run", *words_of(step["source"]), "--variant", "datong", "--json"))
            assert source in passages[:at]
            assert step["value"] in [each["value"] for each in source["steps"]]
            assert step["arithmetic"] is step["expression"] is None
            drawn_on.append(source)
    assert all(each in drawn_on for each in passages[:-1])


def test_the_days_sunrise_is_aside_from_an_eclipse_but_not_from_itself():
    def main_line(passage):
        worksheet = tuibu.working(passage, variant="datong")
        return {worksheet.passages[at].id for at in worksheet.main_line()}

    assert {"shoushi.1.2", "shoushi.3.22", "shoushi.5.21"} <= main_line("shoushi.5.26")
    worked = {each.id for each in tuibu.working("shoushi.5.26", variant="datong").passages}
    assert "shoushi.5.36" in worked - main_line("shoushi.5.26")
    assert "shoushi.4.18" in main_line("shoushi.4.10")


def test_the_table_and_the_text_have_every_step_and_the_warnings(printed):
    worksheet = tuibu.working("guantian.6.31")
    rows = list(csv.DictReader(io.StringIO(printed("working", "guantian.6.31", "--csv"))))
    assert [row["term"] for row in rows if row["term"]] == [
        step.term for each in worksheet.passages for step in each.steps
    ]
    assert "conjecture" in rows[-1]["caveats"]
    text = printed("working", "guantian.6.31")
    assert "積年 5,944,810 × 歲周 4,393,880" in text
    assert text.count("Caution (guantian.6.1)") == 1


@pytest.mark.parametrize("year", [-3000, 3000])
@pytest.mark.parametrize("passage", ["daming.3.16", "shoushi.2.26", "shoushi.3.24", "guantian.7.40"])
def test_a_working_at_the_end_of_the_range_may_draw_on_the_year_beyond(passage, year):
    assert tuibu.working(passage, year=year).passages[-1].inputs["year"] == year


@pytest.mark.parametrize("system", tuibu.SYSTEMS)
def test_the_day_that_some_inputs_stand_for_gives_the_same_result_again(system):
    chance, almanac = random.Random(system), tuibu.Almanac(system)
    dated = [
        each
        for each in procedures(system).values()
        if {"lunation", "term", "day", "cycle"} & {one.name for one in each.inputs}
    ]
    for procedure in chance.sample(dated, 25):
        jdn = jdn_from_julian(chance.choice(almanac.treatise.in_force), 1, 1) + chance.randrange(365)
        case = Case(almanac, jdn, "mars")
        inputs = case.inputs(procedure)
        if (day := day_of(almanac, procedure, inputs)) is not None:
            assert Case(almanac, day, "mars").inputs(procedure) == inputs, procedure.id
            assert abs(day - jdn) < (800 if "cycle" in inputs else 32)
