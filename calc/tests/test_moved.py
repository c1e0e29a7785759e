"""Released modules and names can still be imported from where they were."""

import subprocess
import sys
from importlib import import_module
from pkgutil import resolve_name

import pytest

from tuibu import moved

# The public names that each released module of the converter defined.
RELEASED_DATES = {
    "answers": "year_title reading_of",
    "characters": "fold",
    "chinese": "read_chinese",
    "conversion": "Candidate convert read_date readings",
    "decoding": "LONGEST_LINE lines find_encoding",
    "disputes": "Authority Dispute RULES TABLES JIN NORTHERN SONG DISPUTES",
    "era_names": "eras_named",
    "era_table": "ERAS REMARKS",
    "eras": "STATES SCOPE IN_FORCE Era ERAS system_in_force system_of eras_of eras_on",
    "layout": "ONE_COLUMN Rows Layout chinese_sense find_delimiter find_layout joined_date date_of",
    "locating": "era_years years_without_era allowed_elsewhere locate",
    "numbers": "NUMBER FULL_YEAR CYCLE_NAME read_number read_cycle_name",
    "options": "MOST_ROWS Options civil_year",
    "parsing": "LONGEST_DATE halves parse",
    "readings": "Basis COLUMNS written_day named_day spelled Alternative Reading",
    "reasons": "Reasons months_of explain",
    "sheets": "MOST_COLUMNS ADDED inert Row Tally Sheet",
    "western": "Order MONTHS WEEKDAYS read_western",
    "written": "LAST_DAY NotADateError WrittenChinese WrittenWestern WrittenDayNumber Written",
    "years": "Rules CivilMonth Months CivilYear month_holding month_numbered computed_year issued_year",
}


@pytest.mark.parametrize("old", moved.MODULES)
def test_an_old_module_gives_the_names_of_its_new_homes(old):
    module = import_module(f"tuibu.{old}")
    assert module.__spec__.origin is None, "a file still stands at the old path"
    for home in (import_module(f"tuibu.{each}") for each in moved.MODULES[old]):
        assert home.__spec__.origin, "the new home has moved too"
        for name, value in vars(home).items():
            if getattr(value, "__module__", None) == home.__name__ and not name.startswith("_"):
                assert getattr(module, name) is value


@pytest.mark.parametrize(("old", "new"), moved.NAMES.items())
def test_an_old_name_is_the_new_thing(old, new):
    assert resolve_name(f"tuibu.{old}") is resolve_name(f"tuibu.{new}")


@pytest.mark.parametrize(("old", "names"), RELEASED_DATES.items())
def test_the_converter_keeps_every_released_name(old, names):
    module = import_module(f"tuibu.dates.{old}")
    assert [name for name in names.split() if not hasattr(module, name)] == []


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        ("from tuibu.dates.sheets import Sheet; print(Sheet.__module__)", "tuibu.dates.tables.sheet"),
        ("from tuibu.dates.sheets import *; print(inert('=1'), Tally(2))", "'=1 2 converted, 0 failed"),
        ("from tuibu.dates import eras; print(eras.system_of('Ming', 1400))", "shoushi"),
        ("import tuibu.dates; print(tuibu.dates.disputes.RULES.kind)", "rules"),
        ("import tuibu.guantian.almanac.year as old; print(callable(old.months))", "True"),
    ],
)
def test_an_old_import_works_as_a_program_s_first(code, printed):
    path = f"import sys; sys.path[:0] = {sys.path!r}; "
    assert subprocess.check_output([sys.executable, "-c", path + code], encoding="utf-8").strip() == printed


def test_what_never_existed_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("tuibu.dates.holidays")
    assert not hasattr(import_module("tuibu.dates"), "holidays")
    assert not hasattr(import_module("tuibu.dates.eras"), "holidays")
