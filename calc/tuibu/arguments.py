"""Years, days and a procedure's inputs, in whatever form a reader or a program gives them.

A reign year needs the converter, which is built on the entries and is slow to load. So it is loaded by name, and only
for text that has words in it. The browser fetches it then, too.
"""

import re
from decimal import Decimal
from importlib import import_module
from typing import Any

from tuibu.core import inputs
from tuibu.core.days import FIRST_DAY, FIRST_YEAR, LAST_DAY, LAST_YEAR, western_date
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.given import as_day, as_whole, day_number, whole_number, within
from tuibu.core.messages import Message
from tuibu.core.typed import tidy


def _has_words(text: str) -> bool:
    return len(text) <= inputs.LONGEST_INPUT and bool(re.search(r"[^\W\d_]", re.sub("[年至到]|to|(?i:JDN?)", "", text)))


def _by_converter(module: str, function: str, text: str, otherwise: TuibuError) -> Any:
    """What the converter makes of a text. If it has no date's shape at all, the first refusal says more."""
    if not _has_words(text):
        raise otherwise
    read = getattr(import_module(f"tuibu.dates.{module}"), function)
    try:
        return read(text)
    except import_module("tuibu.dates.text.written").NotADateError:
        raise otherwise from None


def _checked_year(given: object) -> int:
    return within(whole_number(given, "year"), FIRST_YEAR, LAST_YEAR, "year")


def read_years(given: object) -> range:
    """The Chinese years that `1281`, `"1094–1100"`, `"至元十八年"` or a `range` names."""
    if isinstance(given, str):
        try:
            return inputs.read_years(given)
        except TuibuError as error:
            given = _by_converter("year_spans", "read_years", given, error)
    if not isinstance(given, range):
        year = _checked_year(given)
        return range(year, year + 1)
    for year in (*given[:1], *given[-1:]):
        _checked_year(year)
    return given


def read_year(given: object) -> int:
    """The one Chinese year that `1281`, `"1282年"` or `"至元十八年"` names."""
    if not isinstance(given, str):
        return _checked_year(given)
    try:
        year: int = inputs.YEAR.read(given)
    except TuibuError as error:
        is_span = inputs.SPAN.fullmatch(tidy(given))
        years = read_years(given if is_span else _by_converter("year_spans", "read_years", given, error))
        return only_year(years, given)
    return year


def only_year(years: range, text: str) -> int:
    """The year, where only one can be worked at a time."""
    if len(years) > 1:
        given = {"text": quoted(text), "first": years[0], "last": years[-1]}
        raise TuibuError(Message("{text} is the years {first} to {last}: give one year, such as {first}", **given))
    return years[0]


def read_jdn(given: object) -> int:
    """The Julian day number of a number, a Python date, `"1281-03-21"` or `"至元十八年三月丙申"`."""
    if isinstance(given, str):
        try:
            given = inputs.DATE.read(given)
        except TuibuError as error:
            given = _by_converter("conversion", "read_date", given, error)
    return within(day_number(given), FIRST_DAY, LAST_DAY, "jdn")


def _as_text(given: object) -> str:
    """A number as a reader would type it. A float is taken for the decimal that it prints as."""
    if (jdn := as_day(given)) is not None:
        return str(western_date(jdn, "Gregorian"))
    if (whole := as_whole(given)) is not None:
        return str(whole)
    is_float = hasattr(given, "as_integer_ratio") and not hasattr(given, "denominator")
    return format(Decimal(str(given)), "f") if is_float else str(given)


def read_input(field: inputs.Field, given: object) -> object:
    """The value of one of a procedure's inputs."""
    if isinstance(field, inputs.Date) and (isinstance(given, str) or as_day(given) is not None):
        return read_jdn(given)
    if field is inputs.YEAR and isinstance(given, str):
        return read_year(given)
    return field.read(_as_text(given))
