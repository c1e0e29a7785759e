"""The source pages reach the arithmetic."""

import sys

import pytest
from lxml import html

from sitegen.pages.source.uses import Definition, uses_of
from tuibu import SYSTEMS, treatise
from tuibu.core.registry import procedures
from tuibu.core.steps import Trace


def called_by(procedure):
    """The functions that its example really calls, outside the procedures that it draws on."""
    others = {each.dotted_name for each in procedures(procedure.system).values()} - {procedure.dotted_name}
    found, stack = set(), []

    def note(frame, event, _):
        if event == "call":
            module, name = frame.f_globals["__name__"], frame.f_code.co_qualname
            stack.append(f"{module}.{name}")
            if module.startswith((f"tuibu.{procedure.system}.", "tuibu.shared.")) and others.isdisjoint(stack):
                found.add(Definition(module, name))
        elif event == "return" and stack:
            stack.pop()

    system = treatise(procedure.system).system()
    sys.setprofile(note)
    try:
        procedure.function(system, step=Trace())
    finally:
        sys.setprofile(None)
    return {each for each in found if each.name.isidentifier() and ".".join(each) != procedure.dotted_name}


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_function_that_an_example_calls_is_listed(system):
    unlisted = {each.id: called_by(each) - set(uses_of(each).code) for each in procedures(system).values()}
    assert {passage: functions for passage, functions in unlisted.items() if functions} == {}


def test_a_reader_goes_from_a_procedure_to_its_constants_and_the_shared_arithmetic(site):
    def listed(module, function):
        page = html.parse(site / "source" / module / "index.html")
        (uses,) = page.xpath("//*[@id=$name]/following::dl[@class='uses'][1]", name=function)
        return {each.text_content(): each.get("href") for each in uses.iter("a")}

    links = listed("tuibu.guantian.calendar", "winter_solstice")
    assert links["calendar.year_circuit"] == "../tuibu.guantian.constants.calendar/#Calendar.year_circuit"
    assert links["歲周"] == "../../guantian/1/#guantian.1.3"
    module, name = procedures("guantian")["guantian.7.40"].dotted_name.rsplit(".", 1)
    shared = [each for each in listed(module, name).values() if each.startswith("../tuibu.shared.planets_motion/#")]
    page = html.parse(site / "source" / "tuibu.shared.planets_motion" / "index.html")
    assert shared
    assert all(page.xpath("//*[@id=$name]", name=each.partition("#")[2]) for each in shared)
