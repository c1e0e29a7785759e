"""Shared arithmetic finds each text's words by key, so a mistyped key must not go unnoticed."""

from collections import UserDict

import pytest

from tuibu import SYSTEMS, run
from tuibu.core import units
from tuibu.core.registry import procedures
from tuibu.core.steps import Link, Trace
from tuibu.shared.working import Clause, Working


def test_a_step_without_a_clause_fails():
    work = Working(Trace(), {"定積": "即其段定積日及分"})
    with pytest.raises(KeyError, match="定星"):
        work("定星", 1, units.du)
    with pytest.raises(KeyError, match="定星"):
        work.result("定星", 1, units.du, "合伏")


def test_a_rows_own_words_come_first():
    trace = Trace()
    work = Working(trace, {"行差": "餘為行差", "行差 退合": "相並為行差"})
    for row in ("平合", "退合"):
        work("行差", 1, units.du, row)
    assert [step.clause for step in trace.steps] == ["餘為行差", "相並為行差"]


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_clause_is_used(system, monkeypatch):
    """A row's mistyped key would not fail by itself: the term's general words would stand in for it."""
    given, used, begin = set(), set(), Working.__init__

    class Watched(UserDict):
        def __getitem__(self, key):
            used.add(key)
            return super().__getitem__(key)

    def watched(work, step, clauses):
        begin(work, step, Watched(clauses))
        given.update(clauses if work.is_kept else ())

    monkeypatch.setattr(Working, "__init__", watched)
    reporting = [each for each in procedures(system).values() if "Working" in each.function.__code__.co_names]
    assert len(reporting) > 10
    for procedure in reporting:
        given.clear()
        used.clear()
        planets = [option.key for each in procedure.inputs if each.name == "planet" for option in each.field.options]
        for inputs in [{"planet": planet} for planet in planets] or [{}]:
            run(procedure.id, **inputs)
        assert used
        assert given == used, procedure.id


def test_a_step_may_name_another_source_or_none():
    trace, own, other = Trace(), Link("daming.7.57", {"year": 1182}), Link("daming.7.57", {"year": 1183})
    work = Working(trace, {"定積": Clause("置定積", own)})
    work("定積", 1, units.days)
    work("定積", 2, units.days, detail="next cycle", source=other)
    work.derived("定積", 3, units.days)
    assert [(step.source, step.detail) for step in trace.steps] == [(own, ""), (other, "next cycle"), (None, "")]
