import ast
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "tuibu"
MAY_IMPORT = {
    "core": {"core"},
    "shared": {"core", "shared"},
    **{system: {"core", "shared", system} for system in ("guantian", "daming", "shoushi")},
    "sky": {"core", "sky"},
    "dates": {"core", "dates", "systems", "almanac", "plain"},
}


def imports(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    used = {name for file in (PACKAGE / layer).rglob("*.py") for name in imports(file) if name.startswith("tuibu.")}
    assert {name.split(".")[1] for name in used} <= MAY_IMPORT[layer]


def test_only_the_modern_sky_needs_more_than_the_standard_library():
    allowed = sys.stdlib_module_names | {"tuibu"}
    needy = {file for file in PACKAGE.rglob("*.py") for name in imports(file) if name.split(".")[0] not in allowed}
    assert {file.parent for file in needy} == {PACKAGE / "sky"}
