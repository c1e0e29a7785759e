"""The converter's parts import one another in one direction, and by their present names."""

import ast
from pathlib import Path

import pytest

import tuibu.dates
from tuibu import moved

DATES = Path(tuibu.dates.__file__).parent
MAY_IMPORT = {"issued": {"wording", "issued"}, "text": {"wording", "issued", "text"}}


def imported(files):
    """What the files import from the converter, by its names within it."""
    nodes = (node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))))
    names = (f"{node.module}.{each.name}" for node in nodes if isinstance(node, ast.ImportFrom) for each in node.names)
    return {name.split(".")[2] for name in names if name.startswith("tuibu.dates.")}


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_run_one_way(folder):
    assert imported((DATES / folder).glob("*.py")) == MAY_IMPORT[folder]


def test_conversion_needs_no_tables():
    assert "tables" not in imported(DATES.glob("[a-z]*.py"))


def test_only_outside_programs_use_the_old_paths():
    files = [*DATES.parent.rglob("*.py"), *(DATES.parents[1] / "views").rglob("*.py")]
    assert not {f"dates.{name}" for name in imported(files)} & moved.MODULES.keys()
