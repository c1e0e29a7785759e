"""A Chinese year's months: as issued, and as each dissenting authority has them."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from tuibu.almanac import Almanac
from tuibu.core.months import Lunations
from tuibu.core.names import month_name
from tuibu.core.records import Month
from tuibu.dates.issued.disputes import DISPUTES, RULES, Authority, Dispute
from tuibu.systems import year_answers


class Rules(NamedTuple):
    """The rules that a date is computed by."""

    system: str
    variant: str | None = None
    as_transmitted: bool = False

    @property
    def almanac(self) -> Almanac:
        return _almanac(self)


@lru_cache(maxsize=32)
def _almanac(rules: Rules) -> Almanac:
    return Almanac(rules.system, rules.variant, as_transmitted=rules.as_transmitted)


class CivilMonth(NamedTuple):
    month: int
    leap: bool
    jdn: int
    days: int

    @property
    def name(self) -> str:
        return month_name(self.month, self.leap)

    @property
    def last_jdn(self) -> int:
        return self.jdn + self.days - 1


def _civil(month: Month) -> CivilMonth:
    return CivilMonth(month.month, month.leap, month.jdn, month.days)


class Months:
    """A year's months, known or to be found. One date needs one month, so the rest wait until a second is wanted."""

    def __init__(self, source: Lunations | tuple[CivilMonth, ...]) -> None:
        self._source = source
        self._is_first_question = True

    @property
    def all(self) -> tuple[CivilMonth, ...]:
        if isinstance(self._source, Lunations):
            self._source = tuple(map(_civil, self._source.months()))
        return self._source

    def numbered(self, number: int | None, leap: bool) -> CivilMonth | None:
        is_first, self._is_first_question = self._is_first_question, False
        if is_first and isinstance(self._source, Lunations) and number and not leap:
            month = self._source.numbered(number)
            return month and _civil(month)
        return month_numbered(self.all, number, leap)

    def holding(self, jdn: int) -> CivilMonth | None:
        """For a day that is mentioned beside a date. Many days are quicker found in `all`."""
        if isinstance(self._source, Lunations):
            month = self._source.holding(jdn)
            return month and _civil(month)
        return month_holding(self._source, jdn)


class CivilYear(NamedTuple):
    """`dissent` holds the same year as each other authority has it."""

    year: int
    rules: Rules
    hypothetical: bool
    calendar: Months
    disputes: tuple[Dispute, ...] = ()
    dissent: tuple[tuple[Authority, tuple[CivilMonth, ...]], ...] = ()

    @property
    def months(self) -> tuple[CivilMonth, ...]:
        return self.calendar.all

    @property
    def jdn(self) -> int:
        return self.months[0].jdn

    @property
    def last_jdn(self) -> int:
        return self.months[-1].last_jdn


def month_holding(months: Iterable[CivilMonth], jdn: int) -> CivilMonth | None:
    return next((month for month in months if 0 <= jdn - month.jdn < month.days), None)


def month_numbered(months: Iterable[CivilMonth], number: int | None, leap: bool) -> CivilMonth | None:
    return next((month for month in months if month.leap == leap and number in (month.month, None)), None)


def _moved(months: tuple[CivilMonth, ...], moves: list[tuple[Dispute, int]]) -> tuple[CivilMonth, ...]:
    """The months with some first days moved. The day after the year's last counts as a first day too."""
    starts = [(month.month, month.leap, month.jdn) for month in months] + [(1, False, months[-1].last_jdn + 1)]
    for dispute, jdn in moves:
        starts = [(dispute.month, dispute.leap, jdn) if abs(start[2] - jdn) < 15 else start for start in starts]
    return tuple(CivilMonth(*start, after[2] - start[2]) for start, after in pairwise(starts))


@lru_cache(maxsize=1024)
def computed_year(year: int, rules: Rules) -> CivilYear:
    """The year by the rules alone."""
    lunations = year_answers(rules.system).lunations(rules.almanac.system_in(year), year)
    return CivilYear(year, rules, True, Months(lunations))


@lru_cache(maxsize=512)
def issued_year(year: int, system: str) -> CivilYear:
    """The year as it was issued under the system then in force."""
    computed = computed_year(year, Rules(system))
    disputes = tuple(each for each in DISPUTES if each.year == year or (each.year, each.month) == (year + 1, 1))
    if not disputes:
        return computed._replace(hypothetical=False)
    months = _moved(computed.months, [(each, each.jdn) for each in disputes])
    moves: dict[Authority, list[tuple[Dispute, int]]] = {}
    for dispute in disputes:
        for authority, jdn in dispute.dissent:
            moves.setdefault(authority, []).append((dispute, jdn))
    versions = [(RULES, computed.months), *((authority, _moved(months, moved)) for authority, moved in moves.items())]
    dissent = tuple(version for version in versions if version[1] != months)
    return CivilYear(year, computed.rules, False, Months(months), disputes, dissent)
