"""Every step's arithmetic, and every link, as a reader with a pencil would try them."""

import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tuibu
from tests import followed
from tests.record.cases import chapters
from tuibu.core import arithmetic
from tuibu.core.carried import Carried, Label, bare
from tuibu.core.days import Moment
from tuibu.core.lodges import LODGES, LodgePlace, count_off
from tuibu.core.registry import procedures
from tuibu.plain import plain_run
from tuibu.tracing.formula import expression
from tuibu.tracing.names import Names

FRACTIONS = st.fractions(-(10**6), 10**6, max_denominator=10**4)


def lines(passage, **inputs):
    return {step["term"]: step["arithmetic"] for step in plain_run(tuibu.run(passage, **inputs))["steps"]}


@pytest.mark.parametrize("chapter", chapters())
def test_every_expression_gives_its_value_and_every_link_is_borne_out(chapter):
    """Also: no figure of a line is unaccounted for, no line is long, and every working starts from the epoch."""
    faults = []
    for passage in chapters()[chapter]:
        for case, working in followed.runs(passage, seeded=1):
            found = (*followed.line_faults(working, working.lines()), *followed.link_faults(working))
            faults += (f"{case}: {each}" for each in found)
        faults += (f"{passage}: {each}" for each in followed.order_faults(working))
    assert faults == []


@pytest.mark.parametrize("system", tuibu.SYSTEMS)
def test_nearly_every_computed_step_has_a_line(system):
    """A number has no expression where it is read from a table, passed on unchanged, or a square root."""
    with_line, with_expression = [], []
    for working in map(tuibu.run, procedures(system)):
        found = working.lines()
        assert not any(line for step, line in zip(working.steps, found.steps, strict=True) if step.source)
        for kept, more in zip((with_line, with_expression), followed.shares(working, found), strict=True):
            kept += more
    assert sum(with_line) / len(with_line) > 0.97
    assert sum(with_expression) / len(with_expression) > 0.85


def test_a_line_is_in_the_texts_terms():
    assert lines("guantian.1.18")["氣積分"] == "積年 5,944,808 × 歲周 4,393,880"
    assert lines("shoushi.5.26", variant="datong")["餘"] == "陰曆限 8 − 去交度 0.1060…"


def test_a_look_up_names_its_column_and_row_and_a_choice_its_test():
    assert lines("guantian.4.19")["朏朒積"].endswith("朏朒積 [15] −270")
    assert re.match(r"限 130\.7\d+ > 初限 84 ⇒ 中限 168 − 限", lines("shoushi.3.19")["末限"])
    (why,) = tuibu.run("shoushi.5.26", year=1597).lines().remarks
    assert why.arithmetic.endswith("≤ 0")


def test_a_constant_in_a_line_names_the_passage_that_states_it():
    line = tuibu.run("guantian.6.17").lines().steps[1]
    assert [each.label.passage for each in line.figures if each.label.kind == "constant"] == ["guantian.6.1"]


def test_finding_the_lines_leaves_plain_results_plain():
    before = tuibu.Almanac("guantian").months(1097)
    tuibu.run("guantian.4.21", year=1097).lines()
    after = tuibu.Almanac("guantian").months(1097)
    assert after == before
    assert {type(each) for month in after for each in (month.jdn, month.first_day.new_moon.fraction)} == {int, Fraction}


@given(FRACTIONS, FRACTIONS.filter(bool), st.integers(0, 6), st.integers(1, 20_000))
def test_carried_numbers_compute_as_plain_ones_and_their_expressions_agree(one, other, places, per_day):
    def rules(a, b):
        moment = Moment.after(2_000_000, a, per_day).plus(b, per_day)
        widths = [Fraction(at + 1, 2) for at in range(len(LODGES))]
        return [
            (a - b) * 3 / b,
            -(-a // b),
            abs(a % b - 1),
            arithmetic.truncate(a / b, places),
            arithmetic.proportion(a, b, per_day),
            arithmetic.nested_cubic(a, 5, 3, 2, per_day),
            arithmetic.nearest_quarter(a),
            *moment,
            count_off(widths, LodgePlace("危", Fraction(1)), a).du,
        ]

    carried = rules(*(Carried(value, label=Label("input", name)) for name, value in (("a", one), ("b", other))))
    assert [*map(bare, carried)] == rules(one, other)
    for number in carried:
        written = expression(Names(None).working(number, ""))
        assert written is None or followed.worked_out(written) == number.value
