"""Time and peak memory of `tuibu convert`, at 10,000 and 100,000 rows."""

import random
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure
from benchmarks.processes import TUIBU, Cost, cost_of
from tuibu.core.days import western_date
from tuibu.dates import convert

_DAYS = range(2153000, 2321900)
_WRITING = "import sys; from benchmarks.convert import write_table; write_table(sys.argv[1], int(sys.argv[2]))"


def write_table(path: str, rows: int) -> None:
    """Seeded days from 1182 to 1644, written in Chinese and in Western figures by turns."""
    days = random.Random(rows).choices(_DAYS, k=rows)
    with open(path, "w", encoding="utf-8") as file:
        file.write("id,date,event\n")
        for number, jdn in enumerate(days):
            file.write(f"{number},{convert(f'JDN {jdn}')[0].chinese if number % 2 else western_date(jdn).iso},事\n")


def _measure(rows: int, rounds: int) -> Cost:
    with TemporaryDirectory() as folder:
        path = str(Path(folder) / "dates.csv")
        # A child's peak memory starts from its parent's, so the table is written by a process of its own.
        cost_of("-c", _WRITING, path, str(rows))
        costs = [cost_of(*TUIBU, "convert", path) for _ in range(rounds)]
    return Cost(median(each.seconds for each in costs), median(each.megabytes for each in costs))


def figures(rounds: int) -> Iterator[Figure]:
    small, large = _measure(10_000, rounds), _measure(100_000, 1)
    what = "`tuibu convert`, 100,000 rows ÷ 10,000"
    yield Figure(f"{what}: time", large.seconds / small.seconds, f"{large.seconds:.1f} s, {small.seconds:.1f} s")
    basis = f"{large.megabytes:.0f} MB, {small.megabytes:.0f} MB"
    yield Figure(f"{what}: memory", large.megabytes / small.megabytes, basis)
