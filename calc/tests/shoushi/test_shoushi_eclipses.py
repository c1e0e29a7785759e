"""The Shoushi's eclipses against the Yuan history and Xing's worked examples."""

from collections import Counter
from fractions import Fraction

import pytest

from evidence.eclipses import COMPARISONS
from tuibu import Almanac, run, treatise
from tuibu.core.arithmetic import truncate
from tuibu.core.registry import procedures

SOLAR, LUNAR, NODES, MAGNITUDES, XING = (each for each in COMPARISONS if each.system == "shoushi")
YUAN = Almanac("shoushi", "yuan")


def test_solar_times():
    assert len(SOLAR.cases(YUAN)) == 20
    assert SOLAR.misses() == ["1059-02-15 last contact"]


def test_lunar_times():
    assert len(LUNAR.cases(YUAN)) == 25
    assert LUNAR.misses() == [
        "434-09-05 first contact",
        "595-12-22 first contact",
        "1270-04-08 first contact",  # by a few seconds
        "1279-09-22 greatest",  # by a minute
    ]


def test_nodal_entries():
    cases = NODES.cases(YUAN)
    assert len(cases) == 31
    assert NODES.misses() == [
        *("-625-02-03", "-549-01-05", "-545-10-13", "-534-03-18", "-526-04-18", "-524-08-22", "-520-06-10"),
        *("-519-11-23", "-517-04-09", "-510-11-14", "-504-02-16", "-497-09-22", "-494-07-22", "-480-04-19"),
    ]
    assert all(abs(Fraction(case.computed) - Fraction(case.expected)) < 0.01 for case in cases)


def test_eleven_nodal_entries_miss_by_two_constant_amounts():
    excesses = Counter(Fraction(case.expected) - truncate(Fraction(case.computed), 4) for case in NODES.cases(YUAN))
    assert (excesses[Fraction("0.0020")], excesses[Fraction("0.0038")]) == (6, 5)


def test_ancient_magnitudes_are_near_but_none_is_exact():
    assert [(case.label, case.margin) for case in MAGNITUDES.cases(YUAN)] == [
        ("-708-07-17", "+0.14 tenths"),
        ("-600-09-20", "-0.39 tenths"),
        ("-548-06-19", "+0.02 tenths"),
    ]


def test_xings_worked_eclipses():
    assert len(XING.cases(Almanac("shoushi", "datong"))) == 31
    assert XING.misses() == []


def test_the_lunar_duration_factor_differs_by_variant():
    def factor(variant):
        return next(step.value for step in run("shoushi.5.29", variant=variant).steps if step.term == "乘率")

    assert [factor(variant) for variant in ("xing", "yuan", "revised", "datong")] == [4920, 5740, 5740, 4920]


def test_the_revised_eclipses_are_the_yuans_but_for_the_offset():
    yuan, revised = (vars(treatise("shoushi").system(variant).eclipses) for variant in ("yuan", "revised"))
    assert [name for name in yuan if yuan[name] != revised[name]] == ["node_offset"]


@pytest.mark.parametrize("variant", ["xing", "yuan", "revised", "datong"])
def test_which_lunar_time_difference_each_switch_gives(variant):
    full_moon = {"year": 1605, "lunation": 3, "phase": "full", "variant": variant}
    true = run("shoushi.3.22", **full_moon).result

    def shift(*on):
        return 10_000 * (run("shoushi.5.19", on=on, **full_moon).result.days - true.days)

    before_mao = 10_000 * true.fraction
    of_juan_48, of_the_text = (10_000 - before_mao) / 100, before_mao**2 / 47_800
    assert shift() == (of_juan_48 if variant == "datong" else of_the_text)
    assert shift("no-time-difference") == 0
    assert shift("lunar-time") == shift("lunar-time", "no-time-difference") == of_juan_48


@pytest.mark.parametrize(
    ("passage", "supplement"),
    [("5.19", "5.35"), ("5.30", "5.36"), ("5.33", "5.37"), ("5.21", "5.36"), ("4.10", "4.18"), ("4.15", "4.19")],
)
def test_only_the_datong_draws_on_its_supplements(passage, supplement):
    def sources(variant):
        total_at_sunrise = {"year": 1577, "lunation": 10, "phase": "full"}
        names = [each.name for each in procedures("shoushi")[f"shoushi.{passage}"].inputs]
        inputs = {name: value for name, value in total_at_sunrise.items() if name in names}
        working = run(f"shoushi.{passage}", variant=variant, **inputs)
        return {source.passage for step in working.steps if (source := working.source_of(step))}

    assert f"shoushi.{supplement}" in sources("datong") - sources("revised")


def test_the_misread_offset_spoils_a_magnitude():
    change = run("shoushi.5.27", off=["node-offset"]).result.tenths - run("shoushi.5.27").result.tenths
    assert change == Fraction("0.17") * Fraction("13.36875") / Fraction("0.87")


def test_xings_15_lengthens_totality():
    assert run("shoushi.5.29", on=["totality-base"]).result.totality > run("shoushi.5.29").result.totality


def test_an_eclipse_just_past_the_node_needs_the_added_circuit():
    kept = Almanac("shoushi", off=["node-wrap"]).eclipses(1445)
    (lost,) = (each for each in Almanac("shoushi").eclipses(1445) if each not in kept)
    assert lost.side == "south"
    assert run("shoushi.5.18", variant="datong", **lost.links["greatest"].inputs).result < 7
