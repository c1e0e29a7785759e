"""The table of contents in each system's docstring."""

import re
from importlib import import_module

import pytest

from tuibu import SYSTEMS
from tuibu.core.registry import passage_order, procedures, tables


def listed(name):
    """Each run of passages in the table: its module, and its first and last passage as chapter and number."""
    runs, chapter = [], None
    for line in import_module(f"tuibu.{name}").__doc__.splitlines():
        if heading := re.match(r"(\d) 步", line):
            chapter = int(heading[1])
        elif line.startswith(" "):
            for own, first, last in re.findall(r"(\d)\.(\d+)(?:–(\d+))?", line):
                assert int(own) == chapter, line
                runs.append((f"tuibu.{name}.{line.split()[0]}", (chapter, int(first)), (chapter, int(last or first))))
    return runs


@pytest.mark.parametrize("name", SYSTEMS)
def test_every_procedure_and_table_is_listed_once_under_its_own_module(name):
    functions = {passage: each.function for passage, each in procedures(name).items()} | tables(name)
    held, runs = {passage_order(passage): each.__module__ for passage, each in functions.items()}, listed(name)
    for passage, module in held.items():
        assert [each for each, first, last in runs if first <= passage <= last] == [module], passage
    assert {end for _, *ends in runs for end in ends} <= held.keys()
