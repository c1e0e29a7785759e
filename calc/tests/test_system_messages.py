"""Whatever the three systems say to a reader is a whole sentence that can be extracted and translated."""

import ast
from pathlib import Path

import pytest

import tuibu
from tuibu import SYSTEMS, run, treatise
from tuibu.core.glossary import english
from tuibu.core.messages import Message, translated
from tuibu.core.system import Emendation
from tuibu.shared import eclipses_appearance

PACKAGE = Path(tuibu.__file__).parent
FILES = [file for folder in (*SYSTEMS, "shared") for file in sorted((PACKAGE / folder).rglob("*.py"))]


@pytest.fixture(scope="module")
def calls():
    """The first argument of every call in those files, under the name called."""
    found = {}
    for file in FILES:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and node.args:
                name = getattr(node.func, "attr", getattr(node.func, "id", ""))
                found.setdefault(name, []).append((f"{file.relative_to(PACKAGE)}:{node.lineno}", node.args[0]))
    return found


def is_bare_text(node):
    if isinstance(node, ast.IfExp):
        return is_bare_text(node.body) or is_bare_text(node.orelse)
    return isinstance(node, ast.Constant | ast.JoinedStr | ast.BinOp)


@pytest.mark.parametrize("name", ["remark", "TuibuError"])
def test_no_remark_or_error_is_bare_text(calls, name):
    assert [where for where, sentence in calls[name] if is_bare_text(sentence)] == []


def test_every_template_is_written_out(calls):
    assert [where for where, template in calls["Message"] if not isinstance(template, ast.Constant)] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_reading_is_a_message(system):
    sentences = [each.summary if isinstance(each, Emendation) else each.text for each in treatise(system).readings]
    assert {type(sentence) for sentence in sentences} == {Message}


@pytest.mark.parametrize(("system", "year"), [("guantian", 1097), ("daming", 1191), ("daming", 1236)])
def test_every_rule_for_a_first_day_is_a_message(system, year):
    rules = [month.first_day.rule for month in tuibu.Almanac(system).months(year)]
    assert {type(rule) for rule in rules if rule} == {Message}


def test_an_eclipses_phases_are_named_as_in_the_glossary():
    names = eclipses_appearance._PHASE_NAMES
    assert names == {term: english(term) for term in names}


def test_the_names_within_a_remark_are_translated_with_it():
    (remark,) = run("shoushi.5.30").remarks
    catalogue = {remark.template: "{phases}在白天。", "last contact": "复圆"}
    assert translated(remark, catalogue) == "复圆在白天。"
