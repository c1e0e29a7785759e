"""Where things live and what may import what, as docs/manual/architecture.md says."""

import ast
import re
import subprocess
import sys

import pytest

from sitegen.paths import CALC, DOCS, PROJECT
from tuibu import SYSTEMS, moved

PACKAGE = CALC / "tuibu"
ENTRIES = ("systems", "arguments", "almanac", "running", "worksheet", "tracing", "cases", "plain")
# What each part of the package may import, beside itself and the two that import nothing.
LEAVES = {"moved", "version"}
IN_THE_PACKAGE = {
    "core": set(),
    "shared": {"core"},
    **{system: {"core", "shared"} for system in SYSTEMS},
    "sky": {"core"},
    **{entry: {"core", *ENTRIES} for entry in (*ENTRIES, "__init__")},
    "dates": {"core", *ENTRIES},
    "cli": {"core", *ENTRIES, "dates"},
    "__main__": {"cli"},
}
# What each of the project's Python folders may import of the others.
IN_THE_PROJECT = {
    "calc/tuibu": set(),
    "calc/views": {"tuibu", "evidence"},
    "calc/evidence": {"tuibu"},
    "calc/tests": {"tuibu", "views", "evidence"},
    "scripts/edition": {"tuibu"},
    "scripts/sitegen": {"tuibu", "views", "evidence", "edition"},
    "scripts/benchmarks": {"tuibu", "views", "sitegen"},
}
FOLDERS = {each.partition("/")[2] for each in IN_THE_PROJECT} | {"site_tests"}


def imports(path):
    for file in path.rglob("*.py") if path.is_dir() else [path.with_suffix(".py")]:
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{file} has a relative import, which these tests cannot follow"
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imported_from(package, path):
    """The parts of a package that a folder or a module imports."""
    prefix = f"{package}." if package else ""
    return {name.removeprefix(prefix).split(".")[0] for name in imports(path) if name.startswith(prefix)}


@pytest.fixture(scope="module")
def files():
    listing = subprocess.check_output(("git", "ls-files", "-z"), cwd=PROJECT, text=True)
    return [name for name in listing.split("\0") if (PROJECT / name).is_file()]


def test_the_top_level_has_six_names_and_what_tools_require(files):
    names = {name.split("/")[0] for name in files if not name.startswith(".")}
    required = {"README.md", "LICENSE", "CITATION.cff"}
    assert names - required == {"mkdocs.yml", "pyproject.toml", "docs", "calc", "site_tests", "scripts"}


def test_every_module_is_in_a_layer(files):
    modules = [name.split("/") for name in files if name.endswith(".py") and not name.startswith("site_tests/")]
    assert {"/".join(parts[:2]) for parts in modules} == IN_THE_PROJECT.keys()
    in_the_package = {parts[2].removesuffix(".py") for parts in modules if parts[1] == "tuibu"}
    assert in_the_package == IN_THE_PACKAGE.keys() | LEAVES


def test_the_architecture_page_names_every_folder_and_script(files):
    page = (DOCS / "manual" / "architecture.md").read_text(encoding="utf-8")
    parts = {"/".join(name.split("/")[:2]) for name in files if re.match(r"(calc|scripts)/", name)}
    assert [each for each in parts if f"`{each}" not in page] == []


@pytest.mark.parametrize("folder", IN_THE_PROJECT)
def test_the_folders_import_one_way(folder):
    assert imported_from("", PROJECT / folder) & FOLDERS <= IN_THE_PROJECT[folder] | {folder.partition("/")[2]}


@pytest.mark.parametrize("part", [*IN_THE_PACKAGE, *sorted(LEAVES)])
def test_the_package_imports_one_way(part):
    allowed = IN_THE_PACKAGE[part] | LEAVES | {part} if part in IN_THE_PACKAGE else set()
    assert imported_from("tuibu", PACKAGE / part) <= allowed


def test_the_converters_folders_import_one_way():
    dates = PACKAGE / "dates"
    assert imported_from("tuibu.dates", dates / "issued") == {"wording", "issued"}
    assert imported_from("tuibu.dates", dates / "text") == {"wording", "issued", "text"}
    assert [file.name for file in dates.glob("[a-z]*.py") if "tables" in imported_from("tuibu.dates", file)] == []


def test_only_outside_programs_use_the_old_paths():
    old = tuple(f"tuibu.{module}." for module in moved.MODULES)
    ours = (PROJECT / folder for folder in IN_THE_PROJECT if folder != "calc/tests")
    assert [name for folder in ours for name in imports(folder) if f"{name}.".startswith(old)] == []


def test_only_the_modern_sky_and_workbooks_need_more_than_the_standard_library():
    def libraries(path):
        return imported_from("", path) - sys.stdlib_module_names - FOLDERS

    assert [part for part in (*IN_THE_PACKAGE, *LEAVES) if libraries(PACKAGE / part)] == ["sky", "dates"]
    assert libraries(PACKAGE / "dates") == libraries(PACKAGE / "dates/tables/workbooks") == {"openpyxl"}
    assert libraries(CALC / "views") == set()


def test_views_reach_a_system_only_through_the_packages_entries():
    assert imported_from("tuibu", CALC / "views") & {"shared", *SYSTEMS} == set()


def test_shared_code_names_no_system():
    nodes = (node for file in (PACKAGE / "shared").rglob("*.py") for node in ast.walk(ast.parse(file.read_bytes())))
    assert [node.value for node in nodes if isinstance(node, ast.Constant) and node.value in SYSTEMS] == []
