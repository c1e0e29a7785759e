"""Tabulated months from the sanmiao package (MIT), and a system's months set beside them.

Its Song, Yuan and Ming months are after Zhang Peiyu; its Jin months, the Buddhist Studies Time Authority Database.
"""

import csv
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from evidence.measures import Case, Comparison
from tuibu import Almanac
from tuibu.core import units
from tuibu.core.arithmetic import decimal
from tuibu.core.names import month_name
from tuibu.core.records import Month

JIN, SONG_YUAN_MING = 1, 3
# The browser has no sanmiao, so the site's build puts the rows that it needs here.
BROWSERS_COPY = Path(__file__).parent / "data" / "months.csv"
REFERENCE = (
    "The month table of sanmiao 0.2.12, a modern compilation after Zhang Peiyu. It is partly computed from these"
    " same rules, so agreement with it is not independent proof."
)
JIN_REFERENCE = (
    "The Jin month table of sanmiao 0.2.12, taken from the Buddhist Studies Time Authority Database. It is a modern"
    " compilation and may rest on these same rules, so agreement with it is not independent proof."
)


class TabulatedMonth(NamedTuple):
    year: int
    month: int
    leap: bool
    jdn: int
    days: int

    @property
    def label(self) -> str:
        return f"{self.year} {'leap ' if self.leap else ''}month {self.month}"


# Faults of version 0.2.12. Each stream's first days, mapped to the year, number and leap flag that they should have.
_CORRECTED = {
    JIN: {2155507: (1189, 5, True), 2164365: (1213, 9, False)},
    SONG_YUAN_MING: {},
}
_SPURIOUS = {JIN: {2164379}, SONG_YUAN_MING: set[int]()}
# The Song stream puts the leap month of 1232 a year late, which misnames every month between.
_MISNAMED = range(2171335, 2171690)


def table_path() -> Path:
    """The table's file, found without importing sanmiao, which would load pandas."""
    if BROWSERS_COPY.exists():
        return BROWSERS_COPY
    package = find_spec("sanmiao")
    if package is None or package.origin is None:
        raise FileNotFoundError("the sanmiao package is not installed: install the dev group of pyproject.toml")
    return Path(package.origin).parent / "data" / "lunar_table_dump.csv"


@cache
def read_stream(stream: int) -> tuple[TabulatedMonth, ...]:
    """Every month of one of sanmiao's calendar streams, in order of time, with the known faults corrected."""
    with table_path().open(encoding="utf-8", newline="") as file:
        header = next(file)
        rows = list(csv.DictReader([header, *(line for line in file if line.startswith(f"{stream},"))]))
    names, ends = {}, {}
    for row in rows:
        # The table gives the Julian date of the midnight that begins the day.
        jdn = int(float(row["nmd_jdn"]) + 0.5)
        names[jdn] = int(row["ind_year"]), int(row["month"]), row["intercalary"] == "1"
        ends[jdn] = jdn + int(float(row["max_day"]))
    names.update(_CORRECTED.get(stream, {}))
    starts = sorted(names.keys() - _SPURIOUS.get(stream, set()))
    if stream == SONG_YUAN_MING:
        misnamed = [jdn for jdn in starts if jdn in _MISNAMED]
        names.update(zip(misnamed, [(1232, 9, True), *(names[jdn] for jdn in misnamed[:-1])], strict=True))
    months = []
    for jdn, following in zip(starts, [*starts[1:], ends[starts[-1]]], strict=True):
        is_next_month = following - jdn <= 31
        months.append(TabulatedMonth(*names[jdn], jdn, (following if is_next_month else ends[jdn]) - jdn))
    return tuple(months)


def table_cut_to(years: range) -> str:
    """The rows and columns that `read_stream` reads, for some years and one on either side."""
    columns = ["cal_stream", "ind_year", "month", "intercalary", "nmd_jdn", "max_day"]
    with table_path().open(encoding="utf-8", newline="") as file:
        rows = (row for row in csv.DictReader(file) if row["cal_stream"] in (str(JIN), str(SONG_YUAN_MING)))
        kept = (row for row in rows if years.start - 1 <= int(row["ind_year"]) <= years.stop)
        return "".join(",".join(line) + "\n" for line in (columns, *([row[each] for each in columns] for row in kept)))


def tabulated_months(stream: int, years: range) -> list[TabulatedMonth]:
    return [month for month in read_stream(stream) if month.year in years]


def _described(month: Month | TabulatedMonth) -> str:
    name, date = units.day(month.jdn)
    return f"{month_name(month.month, month.leap)} {name} {date}"


def month_cases(almanac: Almanac, stream: int, years: range) -> list[Case]:
    """One case for each tabulated month: it agrees if its first day, number and leap flag are all as computed."""
    computed = [month for year in range(years.start - 1, years.stop + 1) for month in almanac.months(year)]
    by_day = {month.jdn + offset: month for month in computed for offset in range(-14, 16)}
    cases = []
    for expected in tabulated_months(stream, years):
        month = by_day[expected.jdn]
        first_day = month.first_day
        margin = f"{decimal(abs(first_day.margin) * 1440, 1).rstrip('…')} minutes from the limit"
        if month.jdn == expected.jdn and month[:3] != expected[:3]:
            margin = "the first day agrees, but the leap month falls elsewhere"
        link = first_day.links[-1] if month.jdn == expected.jdn else first_day.links[-2]
        cases.append(
            Case(expected.label, month[:4] == expected[:4], _described(expected), _described(month), margin, link)
        )
    return cases


def month_starts(system: str, variant: str | None, reference: str, stream: int, years: range) -> Comparison:
    cases = partial(month_cases, stream=stream, years=years)
    return Comparison(f"Month starts, {years[0]}–{years[-1]}", system, variant, reference, cases, "months", years)
