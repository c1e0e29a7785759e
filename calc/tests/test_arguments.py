"""Names, years, days and numbers, as readers and their programs give them."""

import json
import subprocess
import sys
from datetime import UTC, date, datetime
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from opencc import OpenCC
from pypinyin import Style, lazy_pinyin

import tuibu
from tuibu import Almanac, TuibuError, sky
from tuibu.arguments import read_jdn, read_year, read_years
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.inputs import TERM, Choice
from tuibu.core.names import TERMS, check_body
from tuibu.core.registry import procedures
from tuibu.systems import descriptor, read_system
from views.api import respond

SHOUSHI = Almanac("shoushi")
BEIJING = SHOUSHI.treatise.capital
DAY = 2189023  # 1281-03-21 Julian, which is 1281-03-28 Gregorian
simplified = OpenCC("t2s").convert


@pytest.mark.parametrize("system", tuibu.SYSTEMS)
def test_a_system_is_known_by_every_form_of_its_names(system):
    facts = descriptor(system)
    chinese = (facts.chinese, facts.chinese[:-1], facts.chinese.replace("曆", "歷"))
    in_pinyin = " ".join(lazy_pinyin(facts.chinese.replace("重", "崇"), Style.TONE))
    for word in (*chinese, *map(simplified, chinese), system.upper(), facts.title, f" {system}li ", in_pinyin):
        assert read_system(word) == (system, None)
        assert Almanac(word).name == tuibu.treatise(word).name == system


@pytest.mark.parametrize("word", ["datong", "Datong", "大統曆", "大统历", "大統"])
def test_the_datong_is_a_variant_whether_it_is_given_as_system_or_variant(word):
    assert read_system(word) == read_system("授時", word) == read_system(word, "datong") == ("shoushi", "datong")
    assert Almanac(word).terms(1300) == Almanac("shoushi", "datong").terms(1300)
    assert tuibu.run("授時曆.1.22", variant=word).system.variant == "datong"
    with pytest.raises(TuibuError, match="is the variant datong"):
        Almanac(word, "yuan")
    with pytest.raises(TuibuError, match="the variant datong"):
        tuibu.treatise(word)
    with pytest.raises(TuibuError, match="the variant datong"):
        tuibu.run(f"{word}.1.22")


@pytest.mark.parametrize("word", ["", "曆", "yuan", "revised", "紀元曆", "-shoushi", None, 3])
def test_what_names_no_system_is_refused(word):
    with pytest.raises(TuibuError, match="there is no system"):
        read_system(word)


def test_every_choice_of_every_procedure_is_read_in_either_script_and_case():
    inputs = (each for name in tuibu.SYSTEMS for one in procedures(name).values() for each in one.inputs)
    for field in {each.field for each in inputs if isinstance(each.field, Choice)}:
        for key, term, value in field.options:
            assert field.read(simplified(term)) == field.read(term) == field.read(key.upper()) == value


def test_terms_are_read_in_pinyin_but_a_minus_sign_is_not_dropped():
    for place, term in enumerate(TERMS):
        assert TERM.read("-".join(lazy_pinyin(term, Style.TONE)).title()) == place
    with pytest.raises(TuibuError):
        TERM.read("-1")


def test_the_bodies_have_their_old_names():
    names = {"sun": "Sun 日 太阳", "moon": "月 太阴", "jupiter": "歲星 岁星", "mars": "火星 熒惑 荧惑 MARS"}
    names |= {"saturn": "鎮星 镇星 填星", "venus": "太白", "mercury": "辰星"}
    for key, words in names.items():
        assert {check_body(word) for word in words.split()} == {key}
    assert SHOUSHI.place(DAY, "荧惑") == SHOUSHI.place(DAY, "mars")
    assert sky.position(BEIJING, DAY, "太陽") == sky.position(BEIJING, DAY, "sun")
    assert tuibu.run("guantian.7.39", planet="熒惑").inputs["planet"] == "mars"
    with pytest.raises(TuibuError, match="no planet"):
        SHOUSHI.planets(1281, "日")


@pytest.mark.parametrize(
    ("text", "year"),
    [
        ("至元十八年", 1281),
        ("绍圣元年", 1094),
        ("紹興十一年", 1141),
        ("Wanli 10", 1582),
        ("１２８２年", 1282),
        ("−719", -719),
    ],
)
def test_a_year_is_read_wherever_one_is_asked(text, year):
    assert read_year(text) == tuibu.run("shoushi.1.22", year=text).inputs["year"] == year
    assert SHOUSHI.terms(text) == SHOUSHI.terms(year)


@given(
    st.integers(-3000, 2900), st.integers(0, 100), st.sampled_from([*"-–—‐―－~～〜至到", "..", " to ", " – ", "年至"])
)
def test_a_span_is_read_with_any_mark(first, length, mark):
    assert read_years(f"{first}{mark}{first + length}") == range(first, first + length + 1)


def test_a_span_may_be_shortened_or_in_reign_years():
    assert read_years("1405–07") == range(1405, 1408)
    assert read_years("1094-97") == range(1094, 1098)
    assert read_years("至元十八年至至元二十年") == range(1281, 1284)
    assert SHOUSHI.months("1281–82") == SHOUSHI.months(range(1281, 1283)) == SHOUSHI.months(1281) + SHOUSHI.months(1282)


@pytest.mark.parametrize(
    ("year", "cause"),
    [
        ("至元三年", "1266.*1337"),
        ("至元十八年三月", "month"),
        ("1405-07", "can be a month"),
        ("1298–02", "backward"),
        ("1094–1100", "1094 to 1100: give one year"),
        ("1281-03-21", "not accepted"),
        ("nonsense", "-3000 to 3000"),
        ("3001年", "-3000 to 3000"),
        (1281.5, "whole number"),
        (float("nan"), "whole number"),
        (True, "whole number"),
        (np.True_, "whole number"),
        (pd.NA, "whole number"),
        (date(1281, 3, 28), "whole number"),
    ],
)
def test_what_is_not_one_year_is_refused_with_the_cause(year, cause):
    with pytest.raises(TuibuError, match=cause):
        SHOUSHI.system_in(year)
    with pytest.raises(TuibuError, match=cause):
        tuibu.run("shoushi.1.22", year=year)


@pytest.mark.parametrize("kind", [np.int16, np.uint16, np.int64, np.float32, np.float64, float, Fraction, Decimal])
def test_no_foreign_number_reaches_the_arithmetic(kind):
    guantian = Almanac("guantian")
    # The count from the Guantian's epoch is far past 32 bits.
    terms = guantian.terms(kind(1094))
    assert terms == guantian.terms(1094)
    assert {type(number) for each in terms for number in (each.year, each.jdn, each.fraction.numerator)} == {int}
    whole = tuibu.working("guantian.4.20", year=kind(1094), lunation=kind(3), phase=kind(2))
    assert [(type(each), each) for each in whole.inputs.values()] == [(int, 1094), (int, 3), (int, 2)]
    assert sky.solar_term(BEIJING, kind(1094), kind(3)) == sky.solar_term(BEIJING, 1094, "立春")


@pytest.mark.parametrize(
    "day",
    [
        *(np.int32(DAY), float(DAY), date(1281, 3, 28), datetime(1281, 3, 28, 23, 59), pd.Timestamp("1281-03-28")),
        *(np.datetime64("1281-03-28"), np.datetime64("1281-03-28T23:59")),
    ],
    ids=repr,
)
def test_a_python_date_is_gregorian(day):
    assert SHOUSHI.place(day, "sun") == SHOUSHI.place(DAY, "sun")
    assert tuibu.run("shoushi.2.30", day=day).inputs["day"] == DAY
    assert (tuibu.day_name(day), tuibu.western_date(day).iso) == ("丙申", "1281-03-21")
    assert sky.sunrise(BEIJING, day) == sky.sunrise(BEIJING, DAY)


def test_days_in_words_and_before_the_year_one():
    assert read_jdn("至元十八年三月丙申") == read_jdn("1281-03-21") == DAY
    early = np.datetime64("-0719-02-14")
    assert read_jdn(early) == read_jdn(pd.Timestamp(early)) == jdn_from_gregorian(-719, 2, 14)


@pytest.mark.parametrize(
    "day", [pd.NaT, np.datetime64("NaT", "D"), np.datetime64("1281-03"), DAY + 0.5, None], ids=repr
)
def test_what_is_not_one_day_is_refused(day):
    with pytest.raises(TuibuError):
        SHOUSHI.daylight(day)


def test_the_sky_takes_the_hour_of_a_date():
    times = (datetime(1281, 3, 28, 18), np.datetime64("1281-03-28T18"), tuibu.Moment(DAY, Fraction(3, 4)))
    assert {sky.longitude(BEIJING, each, "moon") for each in times} == {sky.longitude(BEIJING, DAY + 0.75, "moon")}
    assert sky.discs(BEIJING, DAY, "Solar") == sky.discs(BEIJING, DAY, "solar") != sky.discs(BEIJING, DAY, "lunar")


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (sky.discs, (BEIJING, DAY, "annular"), "solar or lunar"),
        (sky.altitude, (BEIJING, DAY, "x"), "no body"),
        (sky.moon_phase, (BEIJING, DAY, 7), "0 to 3"),
        (sky.solar_term, (BEIJING, 50000, 0), "-3000 to 3000"),
        (sky.solar_term, (BEIJING, 1281, 24), "0 to 23"),
        (sky.accuracy, (50000,), "-3000 to 3000"),
        (sky.eclipses, (BEIJING, 1281, 1282), "out of range"),
        (sky.planet_events, (BEIJING, DAY, float("inf"), "mars"), "out of range"),
        (sky.delta_t, (float("nan"),), "out of range"),
        (sky.position, (BEIJING, "noon", "sun"), "given as str"),
        (sky.position, (BEIJING, datetime(1281, 3, 28, tzinfo=UTC), "sun"), "time zone"),
        (sky.sunrise, ("Beijing", DAY), "give a Capital"),
        (sky.sunrise, (BEIJING, DAY + 0.5), "whole number"),
        (sky.sunrise, (BEIJING._replace(latitude=116), DAY), "latitude"),
        (sky.sunrise, (BEIJING._replace(latitude=80), DAY + 90), "does not rise and set"),
    ],
)
def test_the_sky_refuses_what_it_cannot_answer(function, arguments, cause):
    with pytest.raises(TuibuError, match=cause):
        function(*arguments)


def test_the_converter_loads_only_when_it_is_wanted():
    code = """
import sys, tuibu
tuibu.Almanac("授时历").months("1281–1282"), tuibu.run("shoushi.1.22", year="1282年")
assert not {"tuibu.dates", "numpy", "pandas", "datetime"} & sys.modules.keys()
assert tuibu.convert is tuibu.dates.convert
"""
    subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[1], check=True)


def asked(view, **fields):
    return json.loads(respond(json.dumps({"view": view, "fields": [*fields.items()], "root": ""}), lambda *_: None))


@pytest.mark.parametrize(
    ("view", "in_words", "in_figures"),
    [
        ("working", "p=shoushi.1.22 year=至元十九年 variant=大統曆", "p=shoushi.1.22 year=1282 variant=datong"),
        ("workbench.year", "system=大统历 year=洪武三年", "system=shoushi variant=datong year=1370"),
        ("workbench.eclipses", "system=觀天 years=1094–1095", "system=guantian years=1094..1095"),
        ("workbench.planet", "system=授時曆 planet=荧惑 date=1283-06-01", "system=shoushi planet=mars date=1283-06-01"),
    ],
)
def test_the_site_gives_the_same_result_for_words_as_for_figures(view, in_words, in_figures):
    first, second = (asked(view, **dict(pair.split("=") for pair in each.split())) for each in (in_words, in_figures))
    assert first["html"] == second["html"]


def test_a_chapters_bar_takes_one_reign_year():
    def bar(case):
        return asked("case", examples="guantian.1.18", case=case)

    def example(case):
        return bar(case)["html"].partition("<template")[2]

    assert example("紹興十一年") == example("1141") != example("1142")
    assert "give one year" in bar("1094–1100")["error"]
    assert "1266" in bar("至元三年")["error"]
    assert asked("workbench.year", system="shoushi", year="1281–1283")["field"] == "year"
