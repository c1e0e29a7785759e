"""Fixing the first days of months, where the Guantian and the Revised Daming agree."""

from collections.abc import Callable
from fractions import Fraction
from heapq import nsmallest
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import STEMS, Moment, cycle_place
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import LunationCount
from tuibu.core.messages import Message
from tuibu.core.months import MonthName, name_month
from tuibu.core.names import TERMS, month_name
from tuibu.core.steps import Link, Steps

THREE_QUARTERS = Fraction(3, 4)
# The Sun sets by 19:12, and no evening eclipse begins a tenth of a day before its new moon.
TOO_LATE_FOR_ECLIPSE = Fraction(9, 10)
LONGEST_RUN = {30: 3, 29: 2}  # 三大二小
_OFFERED = LunationCount()

ADVANCED = Message("Postponed a day (進朔): the new moon comes after the evening limit.")
HELD = Message("Not postponed: the new moon comes after the evening limit, but an eclipse begins before sunset.")
RUN_BROKEN = Message("Moved a day (三大二小), so that no more than three long or two short months run together.")
_NO_RUN = Message("No run of four long or three short months begins or ends with this new moon, so its day stands.")


class Start(NamedTuple):
    """The day on which a month begins. `margin` and `rule` are as in `FirstDay`."""

    jdn: int
    new_moon: Moment
    margin: Fraction
    rule: str


class Run(NamedTuple):
    """Months of one length, from lunation `first` up to but not including `end`."""

    first: int
    end: int
    days: int


class Move(NamedTuple):
    """A way to shorten a run: the first day of a lunation goes a day later (+1) or earlier (−1)."""

    lunation: int
    direction: int
    distance: Fraction
    """Days by which the new moon misses the limit that would have moved it so."""


def is_offered(lunation: int) -> bool:
    """Whether a passage takes this count as an input, so that a link can name it."""
    return bool(_OFFERED.low <= bare(lunation) <= _OFFERED.high)


def under_own_year(year: int, lunation: int, remainder: int, month_parts: int, year_parts: int) -> tuple[int, int]:
    """The one year and count for a lunation that neighbouring years also reach. `remainder` is the year's 閏餘."""
    after_solstice = lunation * month_parts - remainder
    years, parts = divmod(after_solstice + month_parts - 1, year_parts)
    return year + years, parts // month_parts


def earlier_than_equinox(at_equinox: Fraction, on_the_day: Fraction) -> Fraction:
    """The parts by which a summer morning comes before that of the spring equinox."""
    lead = at_equinox - on_the_day
    if bare(lead) < 0:
        raise TuibuError(
            Message(
                "with these constants a summer morning comes later than that of the spring equinox, and the text has"
                " no limit for postponing a new moon then: restore the constants for dawn and sunrise"
            )
        )
    return lead


def parts_from_midnight(moment: Moment, day: int, per_day: int) -> Fraction:
    """A moment's minor remainder, counted from the midnight that begins a given day."""
    days: int = bare(moment.jdn - day)
    return (moment.fraction + days) * per_day


def start_by_limit(new_moon: Moment, limit: Fraction) -> Start:
    """The month's first day, given the part of the day from which a new moon is postponed."""
    past = bare(new_moon.fraction - limit)
    if past >= 0:
        return Start(new_moon.jdn + 1, new_moon, past, ADVANCED)
    return Start(new_moon.jdn, new_moon, min(-past, 1 + past), "")


def overlong_runs(lunation: int, start: Callable[[int], Start]) -> list[Run]:
    """The runs of too many long or short months that end or begin as a lunation does."""
    day = start(lunation).jdn
    before, after = day - start(lunation - 1).jdn, start(lunation + 1).jdn - day
    if before == after:
        return []
    first, end = lunation - 1, lunation + 1
    while day - start(first - 1).jdn == (lunation - first + 1) * before:
        first -= 1
    while start(end + 1).jdn - day == (end + 1 - lunation) * after:
        end += 1
    runs = Run(first, lunation, before), Run(lunation, end, after)
    return [run for run in runs if run.days in LONGEST_RUN and run.end - run.first > LONGEST_RUN[run.days]]


def ways_to_shorten(run: Run, start: Callable[[int], Start], limit: Callable[[int], Fraction]) -> list[Move]:
    """The moves at a run's two ends, nearest first. A move inside it would make a month of 28 or 31 days.

    `limit` gives a day's limit for postponing. A first day that an eclipse holds in place is never moved.
    """
    inward = 1 if run.days == 30 else -1
    moves = []
    for lunation, direction in ((run.first, inward), (run.end, -inward)):
        jdn, new_moon, _, rule = start(lunation)
        until_next_day = limit(new_moon.jdn) - new_moon.fraction + bare(jdn - new_moon.jdn)
        if rule != HELD:
            moves.append(Move(lunation, direction, until_next_day if direction > 0 else 1 - until_next_day))
    return sorted(moves, key=lambda move: bare(move.distance))


def bring_runs(
    lunation: int,
    start: Callable[[int], Start],
    limit: Callable[[int], Fraction],
    sources: tuple[Callable[[int], Link], Callable[[int], Link]],
    parts: units.Unit,
    clause: str,
    step: Steps,
) -> None:
    """What `with_runs_broken` takes from other passages. `sources` give a lunation's first day and its limit."""
    day_source, limit_source = sources
    for run in overlong_runs(bare(lunation), start):
        for month in range(run.first, run.end + 1):
            found, detail = start(month), f"lunation {month}"
            if month in (run.first, run.end):
                step("定朔", found.new_moon, units.moment, clause, limit_source(month), detail=detail)
                step("進朔限", limit(found.new_moon.jdn), parts, clause, limit_source(month), detail=detail)
            if month != bare(lunation):
                step("朔日", found.jdn, units.day, clause, day_source(month), detail=detail)


def with_runs_broken(
    lunation: int,
    start: Callable[[int], Start],
    limit: Callable[[int], Fraction],
    clauses: tuple[str, str],
    step: Steps,
) -> Start:
    """三大二小: a lunation's first day, moved if that best shortens a run. `clauses` name the run and the move."""
    found, runs = start(lunation), overlong_runs(bare(lunation), start)
    if not runs:
        step.remark(_NO_RUN)
    for run in runs:
        for month in range(run.first, run.end):
            step("月大小", start(month + 1).jdn - start(month).jdn, month_size, clauses[0], detail=f"lunation {month}")
        moves = ways_to_shorten(run, start, limit)
        for move in moves:
            step("距進退限", move, move_distance, clauses[1], detail=f"lunation {move.lunation}")
        # The nearest move is made, or both where the run is two months too long.
        for move in nsmallest(run.end - run.first - LONGEST_RUN[run.days], moves, key=lambda move: move.distance):
            if move.lunation == lunation:
                found = Start(start(lunation).jdn + move.direction, found.new_moon, abs(move.distance), RUN_BROKEN)
    return found


def named_by_mid_term(
    year: int,
    lunation: int,
    days: tuple[int, int],
    term_of: Callable[[int], tuple[Moment, Link]],
    clauses: tuple[str, str],
    step: Steps,
) -> MonthName:
    """A month's name, from its first day and the next month's. `term_of` counts terms from the opening solstice."""
    first, following = days
    name = name_month(
        bare(year), bare(lunation), range(bare(first), bare(following)), lambda mid: bare(term_of(2 * mid)[0].jdn)
    )
    due = []
    for term in (name.term, name.term + 2) if name.leap else (name.term,):
        moment, source = term_of(term)
        step(TERMS[term % 24], moment, units.moment, clauses[0], source)
        due.append(step("中氣", moment.jdn, units.day, clauses[0], detail=TERMS[term % 24]))
    is_before, is_after = due[0] < first, due[-1] >= following
    return step.result("月", name._replace(leap=is_before and is_after), named_month, clauses[1])


def stem(jdn: int) -> units.Written:
    """A day, with its stem picked out."""
    name, date = units.day(jdn)
    return units.Written(name, f"stem {STEMS[cycle_place(jdn) % 10]}; {date}")


def month_size(days: int) -> units.Written:
    return units.Written("大" if days >= 30 else "小", f"{'long' if days >= 30 else 'short'}: {days} days")


def named_month(name: MonthName) -> units.Written:
    gloss = f"{'leap ' if name.leap else ''}month {name.month} of {name.year}"
    return units.Written(month_name(name.month, name.leap), gloss)


def move_distance(move: Move) -> units.Written:
    text, gloss = units.ke(move.distance * 100)
    return units.Written(text, f"{gloss} from beginning a day {'later' if move.direction > 0 else 'earlier'}")
