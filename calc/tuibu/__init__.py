"""Three Chinese astronomical systems, computed exactly as their texts prescribe."""

from tuibu.almanac import Almanac
from tuibu.core.days import Moment, day_name, read_day, western_date
from tuibu.core.errors import TuibuError
from tuibu.running import Run, run
from tuibu.systems import SYSTEMS, treatise
from tuibu.version import __version__
from tuibu.worksheet import Worksheet, working

__all__ = [
    "SYSTEMS",
    "Almanac",
    "Moment",
    "Run",
    "TuibuError",
    "Worksheet",
    "__version__",
    "day_name",
    "read_day",
    "run",
    "treatise",
    "western_date",
    "working",
]
