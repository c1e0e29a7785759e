"""Three Chinese astronomical systems, computed exactly as their texts prescribe."""

from importlib import import_module
from typing import Any

from tuibu.almanac import Almanac
from tuibu.core.days import Moment, day_name, read_day, western_date
from tuibu.core.errors import TuibuError
from tuibu.core.results import Results, records
from tuibu.running import Run, run
from tuibu.systems import SYSTEMS, treatise
from tuibu.version import __version__
from tuibu.worksheet import Worksheet, working

__all__ = [
    "SYSTEMS",
    "Almanac",
    "Moment",
    "Results",
    "Run",
    "TuibuError",
    "Worksheet",
    "__version__",
    "convert",
    "day_name",
    "read_day",
    "records",
    "run",
    "treatise",
    "western_date",
    "working",
]


def __getattr__(name: str) -> Any:
    """The converter loads on first use, since a question put to a system does not need it."""
    if name == "dates":
        return import_module("tuibu.dates")
    if name == "convert":
        return import_module("tuibu.dates").convert
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), "convert", "dates"})
