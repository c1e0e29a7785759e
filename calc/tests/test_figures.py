"""A reader's own figures: how they are read, what follows from them, and how they are refused."""

import json
import random
from contextlib import suppress
from fractions import Fraction
from functools import cache

import pytest

from tests.record.cases import Case, chapters, recorded_cases
from tuibu import SYSTEMS, Almanac, TuibuError, run, treatise
from tuibu.cli import main
from tuibu.core.days import jdn_from_julian
from tuibu.core.figures import bounds, find_constant, in_order_of_derivation, read_figure, settable
from tuibu.core.index import Cells, constants, index, value_at
from tuibu.core.names import BODIES, PLANETS
from tuibu.core.provenance import Watch
from tuibu.core.registry import procedures, tables
from tuibu.core.steps import Trace
from tuibu.plain import plain
from tuibu.running import read_inputs, run_with

NODAL, YEAR = "eclipses.nodal_month_parts", "calendar.year_circuit"


def _cases(system):
    """Those of the record that switch nothing, and each example for every planet."""
    for chapter in (each for each in chapters() if each.startswith(system)):
        yield from (case for case in recorded_cases(chapter) if not dict(case.pairs).keys() & {"off", "on"})
    for procedure in procedures(system).values():
        if any(each.name == "planet" for each in procedure.inputs):
            yield from (Case(procedure.id, (("planet", planet),)) for planet in PLANETS)


@cache
def readers(system):
    """For each case: its procedure, variant and inputs, and the paths that it reads."""
    found = []
    for case in _cases(system):
        given, procedure = dict(case.pairs), procedures(system)[case.passage]
        variant = given.pop("variant", None)
        watch = Watch(treatise(system), treatise(system).system(variant))
        with suppress(TuibuError):
            procedure.function(watch.system, **read_inputs(procedure, given), step=Trace())
            found.append((procedure, variant, given, watch.paths))
    return found


def cases_reading(system, paths):
    wanted = {path.rsplit(".", cut)[0] for path in paths for cut in (0, 1)}
    return [case[:3] for case in readers(system) if case[3] & wanted]


def unit_of(constant):
    return Fraction(constant.weights[-1])


# The index


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_cell_is_named_for_a_column_and_a_row_of_its_table(system):
    edited = treatise(system).edited
    for cells in (each for each in index(system).values() if isinstance(each, Cells)):
        table = tables(system)[cells.passage](edited)
        assert cells.term in [column.term for column in table.columns], cells.path
        if not isinstance(cells.rows, int):
            assert sorted(cells.rows) == sorted(row[0] for row in table.rows), cells.path


@pytest.mark.parametrize("system", SYSTEMS)
def test_whatever_can_be_set_alters_something_that_a_rule_reads(system):
    source = treatise(system)
    for constant in settable(system):
        figure = value_at(source.edited, constant.path) + unit_of(constant)
        altered = source.system(figures={constant.path: figure}).altered
        assert constant.path in altered
        assert cases_reading(system, altered), constant.path


@pytest.mark.parametrize("system", SYSTEMS)
def test_no_rule_reads_an_idle_constant(system):
    read = [each.path for each in constants(system) if each.kind == "idle" and cases_reading(system, [each.path])]
    # Its column is read, but the anomalistic month is over before this cell's stretch of day 28 begins.
    assert read == (["moon.last_numbers.3"] if system == "daming" else [])


# Figures that follow

# Where the text's last digit is not the formula's.
INEXACT = {
    "guantian": set(),
    "daming": {"planets.jupiter.interval", "planets.mars.period_days", "planets.venus.period_days"},
    "shoushi": {
        "calendar.excess_interval",
        "calendar.deficit_interval",
        "eclipses.before_limit",
        "planets.mars.anomaly_period",
    },
}


@pytest.mark.parametrize("system", SYSTEMS)
def test_each_formula_gives_the_editions_figure(system):
    edited = treatise(system).edited
    misses = {each: each.follows(edited) - value_at(edited, each.path) for each in constants(system) if each.follows}
    assert {each.path for each, miss in misses.items() if miss} == INEXACT[system]
    assert all(abs(miss) <= unit_of(each) for each, miss in misses.items())


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_figure_comes_after_those_that_it_follows(system):
    order = {each.path: at for at, each in enumerate(in_order_of_derivation(system))}
    assert len(order) == len(constants(system))
    for each in constants(system):
        assert all(order.get(path, -1) < order[each.path] for path in (each.follows.sources if each.follows else ()))


def test_the_transmitted_nodal_month_brings_the_six_transmitted_figures_that_follow():
    source = treatise("guantian")
    system = source.system(figures={NODAL: "三十二萬七千三百六十一、秒九千九百四十四"})
    assert {path: value_at(system, path) for path in system.altered} == source.emendations["nodal-month"].switch


def test_to_set_either_form_of_a_quantity_is_to_set_both():
    in_days = run("shoushi.3.15", figures={"moon.anomalistic_month": "二十七日五千五百四十七分"})
    in_parts = run("shoushi.3.15", figures={"moon.anomalistic_parts": 275_547})
    assert in_days.system.altered == in_parts.system.altered
    assert in_days.result == in_parts.result != run("shoushi.3.15").result


def test_a_figure_that_is_given_follows_nothing():
    system = treatise("guantian").system(figures={NODAL: "327361.9944", "eclipses.after_limit": "13945.0028"})
    assert system.eclipses.after_limit == treatise("guantian").edited.eclipses.after_limit
    assert "eclipses.monthly_advance" in system.altered


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_lodges_still_fill_a_changed_circuit(system):
    sun = treatise(system).system(figures={"sun.circuit": "365.26"}).sun
    assert sum(sun.equatorial_widths) == sum(sun.ecliptic_widths) == sun.circuit == Fraction("365.26")


# These change an operation, a word or a table's cell, or (the Guantian's last) a figure that no rule reads.
NO_FIGURE = {
    "guantian": """
        years-forward solar-correction-shift true-term-sign mane-width lunar-table watch-arc shadow-to-the-south
        solar-duration jupiter-last-anomaly mars-fourth-anomaly mars-fifth-anomaly mars-last-speed saturn-slow-anomaly
        saturn-first-excess venus-slow-anomaly venus-retrograde-anomaly mercury-last-speed mercury-row-two
        mercury-row-ten phase-day-cycle conjunction-day-cycle inner-visibility-fold
        shadow-half-double-hour
    """,
    "daming": "lunar-correction-clause seventeenth-day midnight-anomaly total-duration jupiter-retrograde-speed",
    "shoushi": """
        month-deficit void-width heart-width great-fire-station star-record-station cubics node-equation-in-time
        node-last-limit spring-crossing lunar-time node-wrap mars-square-sign mercury-doubled inferior-conjunction-sign
        no-time-difference
    """,
}
# The text's 曆度 is right though its 曆率 is corrupt, so the switch leaves it. A reader has to hold it too.
HELD = {"venus-anomaly-period": ["planets.venus.circuit"]}


def _shown(worked):
    return plain([[(step.term, step.row, step.value) for step in worked.steps], worked.result]), worked.caveats


def _outcome(procedure, system, inputs):
    try:
        return _shown(run_with(procedure, system, inputs))
    except TuibuError as error:
        return str(error)


@pytest.mark.parametrize("system", SYSTEMS)
def test_setting_an_emendations_other_figure_is_the_same_as_switching_it(system):
    source, paths = treatise(system), {each.path for each in settable(system)}
    stated = {key: each for key, each in source.emendations.items() if each.switch.keys() <= paths}
    assert source.emendations.keys() - stated.keys() == set(NO_FIGURE[system].split())
    for key, emendation in stated.items():
        first = next(iter(emendation.switch))
        figures = {first: emendation.switch[first]} | {
            path: value_at(source.edited, path) for path in HELD.get(key, ())
        }
        cases = cases_reading(system, source.system(figures=figures).altered | emendation.switch.keys())
        # A variant with its own figure in that place overrules a switch, but not a reader.
        overruling = [each.key for each in source.variants if first in each.changes]
        cases = [case for case in cases if case[1] not in overruling]
        assert cases, key
        for procedure, variant, inputs in {each[0]: each for each in cases}.values():
            switched = source.system(variant, **{"off" if emendation.adopted else "on": [key]})
            given = source.system(variant, figures=figures)
            assert _outcome(procedure, given, inputs) == _outcome(procedure, switched, inputs), (key, procedure.id)


def test_a_conjecture_is_flagged_just_when_its_figure_is_in_force():
    def is_flagged(**readings):
        return any(each.passage == "guantian.6.1" for each in run("guantian.6.17", **readings).caveats)

    assert is_flagged()
    assert not is_flagged(figures={NODAL: "327360"})
    assert is_flagged(off=["nodal-month"], figures={NODAL: "327362.9944"})


# Reading numerals


@pytest.mark.parametrize(
    ("system", "path", "text", "value"),
    [
        ("guantian", NODAL, "交終分：三十二萬七千三百六十一、秒九千九百四十四。", "327361.9944"),
        ("guantian", NODAL, "交終分三十二万七千三百六十一秒九千九百四十四", "327361.9944"),
        ("guantian", NODAL, "３２７，３６１．９９４４", "327361.9944"),
        ("guantian", NODAL, "327361 秒 9944", "327361.9944"),
        ("guantian", NODAL, "三二七三六一", "327361"),
        ("guantian", "calendar.term_interval", "一十五、余二千六百二十八、秒一十八", "183078.5"),
        ("guantian", "calendar.term_interval", "十五日餘二千六百二十八", "183078"),
        ("guantian", "calendar.term_interval", "15, 2628, 18", "183078.5"),
        ("guantian", "calendar.term_interval", "十五、餘空、秒十八", "180450.5"),
        ("guantian", "shadow.twilight", "三百太", "300.75"),
        ("guantian", "eclipses.hour_divisor", "3700½", "3700.5"),
        ("guantian", "sun.winter_limit", "冬至後盈初夏至後縮末限日：八十八、餘一萬九百五十八。", "1069598"),
        ("guantian", "planets.mars.visibility", "一十八度少", "18.25"),
        ("shoushi", "sun.greatest_inequality", "二日四〇一四", "2.4014"),
        ("shoushi", "planets.saturn.anomaly_period", "一億七百四十七萬八千八百四十五分一十六秒", "107478845.16"),
        ("shoushi", "calendar.solstice_offset", "五十五日六刻", "55.06"),
        # As Jin shi 21 writes them.
        ("daming", "calendar.accumulated_years", "八千八百六十三萬九千六百五十六年", "88639656"),
        ("daming", "calendar.year_interval", "三百六十五日餘一千二百七十四分", "1910224"),
        ("daming", "calendar.full_moon_interval", "一十四日餘四千二分四十五秒", "77222.5"),
        ("daming", "calendar.vanishing_limit", "四千八十七分三十秒", "12262/3"),
        ("daming", "seasons.ke_divisor", "三百一十三　秒八十", "313.8"),
        ("daming", "sun.circuit_parts", "一百九十一萬二百九十三分五百三十秒", "1910293.053"),
        ("daming", "sun.circuit", "三百六十五度二十五分六十八秒", "365.2568"),
        ("daming", "shadow.half_year", "一百八十二日六十二分一十八秒", "182.6218"),
        ("daming", "shadow.winter_shadow", "一丈二尺八寸三分", "12.83"),
        ("daming", "shadow.twilight_ke", "二刻一百五十六分九十秒", "2.5"),
    ],
)
def test_a_figure_is_read_as_it_is_written(system, path, text, value):
    assert read_figure(find_constant(system, path), text) == Fraction(value)


@pytest.mark.parametrize(
    ("system", "path", "texts"),
    [
        (
            "guantian",
            NODAL,
            ["32萬7361", "327361x", "負三十二萬", "三三百", "二百三千", "萬萬", "", "半", "1e5", "1/0"],
        ),
        ("guantian", NODAL, ["327361,99", "10²", "秒九千", "327361 10000", "3.2.7", "三十二萬少半", "327361 9944 1"]),
        ("guantian", "calendar.term_interval", ["一十五、秒一十二", "15 2628", "-15日", "15 12030 0", "十五", "15:30"]),
        ("guantian", "eclipses.yang_divisor", ["陽曆食限：四千九百，定法四百九十。"]),
        ("guantian", "shadow.winter_shadow", ["十二", "一丈八寸五分"]),
        ("shoushi", "calendar.solstice_offset", ["五十五日六分", "五十五日六百刻", "五十五日：六"]),
        ("shoushi", "sun.greatest_inequality", ["二日四", "二日四十"]),
        ("shoushi", "planets.mars.excess.cube", ["一千一百三十五，加"]),
    ],
)
def test_a_figure_that_could_be_misread_is_refused(system, path, texts):
    for text in texts:
        with pytest.raises(TuibuError, match=r"is not a figure for|is not one numeral|in two ways"):
            pytest.fail(f"{text} was read as {read_figure(find_constant(system, path), text)}")


def test_python_numbers_are_taken_as_they_print():
    system = treatise("shoushi").system(figures={"calendar.secular_change": 0.00005, "sun.circuit_offset": 0})
    assert (system.calendar.secular_change, system.sun.circuit_offset) == (Fraction(1, 20_000), 0)


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_listed_value_given_back_changes_nothing(system, capsys):
    for variant in [each.key for each in treatise(system).variants] or [None]:
        assert main(["constants", system, "--json", *(["--variant", variant] if variant else [])]) == 0
        rows = json.loads(capsys.readouterr().out)
        assert len(rows) == len(settable(system))
        for row in rows:
            assert not treatise(system).system(variant, figures={row["path"]: row["value"]}).altered, row


# Refusals


@pytest.mark.parametrize(
    ("system", "figures", "cause"),
    [
        ("guantian", {"calendar.nothing": 1}, "has no constant 'calendar.nothing'"),
        ("guantian", {"eclipses.node_number": 0}, "交數 cannot be 0"),
        ("guantian", {"eclipses.node_number": -2331}, "交數 cannot be −2331"),
        ("guantian", {YEAR: 4_500_000}, "give from 4,349,941.2 to 4,437,818.8"),
        ("guantian", {YEAR: 10**5000}, "longer than 80"),
        ("guantian", {YEAR: float("nan")}, "is not a figure"),
        ("guantian", {YEAR: 4_394_100}, "歲差 comes to −65.43"),
        ("guantian", {"calendar.accumulated_years": "5944808.5"}, "give a whole number"),
        ("guantian", {"calendar.cycle_divisor": 61}, "one of the units"),
        ("guantian", [YEAR], "give a dict"),
        ("shoushi", {"sun.precession": "0.014"}, "no rule computes with it: it follows from sun.circuit"),
        ("shoushi", {"stars.winter_polar_distance": 115}, "from a table"),
    ],
)
def test_a_figure_is_refused_with_its_cause(system, figures, cause):
    with pytest.raises(TuibuError, match=cause) as refusal:
        Almanac(system, figures=figures)
    assert refusal.value.field == "set"


@pytest.mark.parametrize("change", [1, -1, -40_000])
def test_a_year_that_is_out_of_place_has_a_solstice_but_no_calendar(change):
    figures = {YEAR: 4_393_880 + change}
    moved = run("guantian.1.18", figures=figures).result.days - run("guantian.1.18").result.days
    assert moved == Fraction(5_944_808 * change, 12_030)
    for ask in questions(Almanac("guantian", figures=figures), 1094):
        with pytest.raises(TuibuError, match="over half a year from its place"):
            ask()


def test_an_impossible_answer_is_refused():
    with pytest.raises(TuibuError, match="within one day"):
        Almanac("shoushi", figures={"stars.twilight": 2500}).daylight(jdn_from_julian(1281, 6, 14))


@pytest.mark.parametrize(("command", "is_read"), [("months", False), ("planets", True)])
def test_the_command_says_when_its_answers_do_not_read_the_figure(command, is_read, capsys):
    assert main([command, "guantian", "1094", "--set", "planets.mars.visibility=19"]) == 0
    assert ("No rule behind these answers reads" not in capsys.readouterr().out) == is_read


def questions(almanac, year):
    day = jdn_from_julian(year, 5, 1)
    yearly = almanac.months, almanac.terms, almanac.phases, almanac.marked_days, almanac.eclipses
    return [
        *(lambda ask=ask: ask(year) for ask in yearly),
        *(lambda ask=ask: ask(day) for ask in (almanac.daylight, almanac.lodge_ring)),
        *(lambda body=body: almanac.place(day, body) for body in BODIES),
        *(lambda planet=planet: almanac.planet_events(year, planet) for planet in PLANETS),
    ]


def trial_figures(source, constant):
    value, unit = value_at(source.edited, constant.path), unit_of(constant)
    near = value + unit, value - unit, value * Fraction(101, 100), value * Fraction(99, 100), value + unit / 7
    return [*bounds(source, constant), 0, *near]


@pytest.mark.parametrize("system", SYSTEMS)
def test_any_figure_is_answered_or_refused(system):
    chance, source, answered = random.Random(system), treatise(system), 0
    for constant in chance.sample(settable(system), 20):
        figures = {constant.path: chance.choice(trial_figures(source, constant))}
        with suppress(TuibuError):
            cases = cases_reading(system, source.system(figures=figures).altered or figures)
            procedure, variant, inputs = chance.choice(cases)
            worked = run_with(procedure, source.system(variant, figures=figures), inputs)
            assert len(worked.lines().steps) == len([step.written for step in worked.steps])
            answered += 1
        with suppress(TuibuError):
            almanac, year = Almanac(system, figures=figures), chance.choice(source.in_force)
            assert plain(chance.choice(questions(almanac, year))())
            assert sum(month.days for month in almanac.months(year)) in range(350, 390)
    assert answered > 10
