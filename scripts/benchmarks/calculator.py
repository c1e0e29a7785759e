"""The calculator in CPython, beside sanmiao. The two take turns, and each figure is the median of the rounds."""

from collections.abc import Callable, Iterator
from functools import partial
from statistics import median

from benchmarks.figures import Figure
from benchmarks.processes import TUIBU, cost_of, figure_from
from tuibu import SYSTEMS

# Years far enough apart to share no new moon. The first date only loads the code and its tables, and is not timed.
_DATES = {
    "guantian": "紹聖元年二月三日 紹聖三年五月九日 元符元年八月十五日 元符三年十一月二十日 崇寧元年七月二十八日",
    "daming": "大定二十三年二月三日 大定二十八年五月九日 明昌三年八月十五日 承安三年十一月二十日 泰和四年正月二十八日"
    " 大安二年四月六日 貞祐三年七月十二日 興定四年十月二十四日 正大五年三月十七日",
    "shoushi": "至元二十年二月三日 大德八年五月九日 至正十年八月十五日 洪武二十年十一月二十日 宣德五年正月二十八日"
    " 成化十年四月六日 正德九年七月十二日 嘉靖三十年十月二十四日 崇禎五年三月十七日",
}
_CONVERTING = """
import sys, time
from {} import {} as convert
convert(sys.argv[1])
start = time.process_time()
for date in sys.argv[2:]:
    assert convert(date)
print((time.process_time() - start) / len(sys.argv[2:]))
"""
_MONTHS = """
import sys, time, tuibu
almanac, years = tuibu.Almanac(sys.argv[1]), int(sys.argv[2])
almanac.months(3000)
start = time.process_time()
for year in range(-years // 2, years // 2):
    almanac.months(year)
print(time.process_time() - start)
"""


def _by_turns(rounds: int, first: Callable[[], float], second: Callable[[], float]) -> tuple[float, float]:
    turns = [(first(), second()) for _ in range(rounds)]
    return median(each for each, _ in turns), median(each for _, each in turns)


def dates(rounds: int) -> Iterator[Figure]:
    for system, written in _DATES.items():
        ours, theirs = _by_turns(
            rounds,
            partial(figure_from, _CONVERTING.format("tuibu.dates", "convert"), *written.split()),
            partial(figure_from, _CONVERTING.format("sanmiao", "cjk_date_interpreter"), *written.split()),
        )
        basis = f"{theirs * 1000:.0f} ms, {ours * 1000:.2f} ms"
        yield Figure(f"sanmiao ÷ Tuibu, a date in a new year, {system}", theirs / ours, basis, at_least=100)


def command(rounds: int) -> Iterator[Figure]:
    for system, written in _DATES.items():
        ours, theirs = _by_turns(
            rounds,
            partial(_seconds, *TUIBU, "date", written.split()[1]),
            partial(_seconds, "-c", "import sanmiao"),
        )
        basis = f"{theirs * 1000:.0f} ms, {ours * 1000:.0f} ms"
        yield Figure(f"Importing sanmiao ÷ `tuibu date`, {system}", theirs / ours, basis, at_least=8)


def months(rounds: int) -> Iterator[Figure]:
    for system in SYSTEMS:
        # The long run is its own average.
        long = figure_from(_MONTHS, system, "6000")
        short = median(figure_from(_MONTHS, system, "600") for _ in range(rounds))
        yield Figure(f"6,000 years of months ÷ 600, {system}", long / short, f"{long:.1f} s, {short:.2f} s", at_most=11)


def _seconds(*arguments: str) -> float:
    return cost_of(*arguments).seconds
