"""The Shoushi's eclipses against the Yuan history and Xing's worked examples."""

from fractions import Fraction

from evidence.eclipses import COMPARISONS
from tuibu import Almanac, run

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
    # From -549 on, the printed figures drift together by about 0.002 or 0.004 day, as a carried slip would.
    assert NODES.misses() == [
        *("-625-02-03", "-549-01-05", "-545-10-13", "-534-03-18", "-526-04-18", "-524-08-22", "-520-06-10"),
        *("-519-11-23", "-517-04-09", "-510-11-14", "-504-02-16", "-497-09-22", "-494-07-22", "-480-04-19"),
    ]
    assert all(abs(Fraction(case.computed) - Fraction(case.expected)) < 0.01 for case in cases)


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

    assert [factor(variant) for variant in ("xing", "yuan", "revised", "datong")] == [4920, 5740, 4920, 4920]


def test_the_datong_has_no_lunar_time_difference():
    full_moon = {"year": 1605, "lunation": 3, "phase": "full"}
    for variant, is_same in (("datong", True), ("revised", False)):
        greatest, true = (run(passage, variant=variant, **full_moon) for passage in ("shoushi.5.19", "shoushi.3.22"))
        assert (greatest.result == true.result) == is_same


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
