"""A planet's synodic cycle, and what the procedures of all three texts need in order to work on one."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Annotated, Any, NamedTuple, TypeAlias, TypeVar, cast

from tuibu.core.arithmetic import Exact, quotient, truncate
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Choice, Whole
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.names import INNER_PLANETS, PLANETS
from tuibu.core.records import Month
from tuibu.core.registry import link
from tuibu.core.steps import Link
from tuibu.shared.planets_tables import PhaseRow

Value = TypeVar("Value")

# Mercury can meet the Sun four times between two solstices.
CycleNumber: TypeAlias = Annotated[int, Whole("Cycle", 0, 3, "0 begins at the first conjunction after the solstice")]
InnerPlanet: TypeAlias = Annotated[str, Choice.of_keys("Planet", {key: PLANETS[key] for key in INNER_PLANETS})]
OuterPlanet: TypeAlias = Annotated[
    str, Choice.of_keys("Planet", {key: term for key, term in PLANETS.items() if key not in INNER_PLANETS})
]

SECONDS = 4
"""退除為分秒 stops at ten-thousandths."""


class Frame(NamedTuple):
    """What a system's other chapters and its periods give to its planets. Each function takes the system first."""

    solstice: Callable[[Any, int], Moment]
    solstice_year: Callable[[Any, int], int]
    solstice_place: Callable[[Any, int], LodgePlace]
    widths: Callable[[Any, int], Sequence[Fraction]]
    solar_inequality: Callable[[Any, Fraction], Fraction]
    """The du by which the true Sun leads the mean, so many days after a winter solstice."""
    months: Callable[[Any, int], list[Month]]
    period: Callable[[Any, str], Fraction]
    """A planet's synodic period, in days."""
    first_conjunction: Callable[[Any, int, str], Fraction]
    """The days from a year's opening solstice to a planet's next mean conjunction."""


@lru_cache(maxsize=1024)
def _remembered(function: Callable[..., object], *arguments: object) -> object:
    return function(*arguments)


def recall(function: Callable[..., Value], *arguments: object) -> Value:
    """A pure function's answer, computed once. Each procedure of the chapter leans on most of those before it."""
    return cast(Value, _remembered(function, *arguments))


class Cycle(NamedTuple):
    """From one mean conjunction to the next. `number` counts conjunctions from the solstice that opens `year`."""

    frame: Frame
    system: Any
    year: int
    planet: str
    number: int

    def of(self, procedure: Callable[..., Value]) -> Value:
        """What a procedure finds for this cycle."""
        return recall(procedure, self.system, self.year, self.planet, self.number)

    def link(self, procedure: Callable[..., object]) -> Link:
        return link(procedure, year=self.year, planet=self.planet, cycle=self.number)

    @property
    def constants(self) -> Any:
        return getattr(self.system.planets, self.planet)

    @property
    def phases(self) -> tuple[PhaseRow, ...]:
        return cast(tuple[PhaseRow, ...], self.constants.phases)

    @property
    def solstice(self) -> Moment:
        return recall(self.frame.solstice, self.system, self.year)

    @property
    def solstice_place(self) -> LodgePlace:
        return recall(self.frame.solstice_place, self.system, self.year)

    @property
    def conjunction(self) -> Fraction:
        """Days from the solstice to the mean conjunction."""
        first = self.frame.first_conjunction(self.system, self.year, self.planet)
        return first + self.number * self.frame.period(self.system, self.planet) if self.number else first

    def moment(self, days: Exact) -> Moment:
        """The moment so many days after the solstice, whose remainder is taken in decimals (約分)."""
        return Moment.after(self.solstice.jdn, truncate(self.solstice.fraction, SECONDS) + days)

    def widths(self, year: int) -> Sequence[Fraction]:
        return recall(self.frame.widths, self.system, year)

    def lodge_place(self, du: Exact, year: int | None = None) -> LodgePlace:
        """The place so many du from the cycle's solstice point, in the lodges of its own year or of another."""
        return count_off(self.widths(self.year if year is None else year), self.solstice_place, du)

    def precession_to(self, year: int) -> Fraction:
        """The du by which another year's solstice point lies west of this cycle's."""
        return recall(_precession, self.frame, self.system, self.year, year)

    def moved(self, cycles: int) -> "Cycle":
        """A later or an earlier cycle, counted from the last solstice before its own conjunction."""
        period = self.frame.period(self.system, self.planet)
        return cycle_from(self.frame, self.system, self.planet, self.solstice.days + self.conjunction + cycles * period)


def _precession(frame: Frame, system: Any, year: int, other: int) -> Fraction:
    widths = recall(frame.widths, system, other)
    old, new = (recall(frame.solstice_place, system, each) for each in (year, other))
    return shorter_arc(distance_between(widths, new, old), quotient(sum(widths)))


def shorter_arc(du: Fraction, circuit: Fraction) -> Fraction:
    """An arc brought within half a circuit, east or west."""
    turns: int = (2 * bare(du) + bare(circuit)) // (2 * bare(circuit))
    if not turns:
        return du
    return du - turns * circuit if turns > 0 else du + -turns * circuit


def cast_out(count: Fraction, circuit: Fraction) -> Fraction:
    """滿…去之. A count that does not fill the circuit is left alone, so that its line has no idle remainder."""
    return count if 0 <= bare(count) < bare(circuit) else count % circuit


def rest_of(period: Fraction, elapsed: Fraction) -> Fraction:
    """覆減周率: the time to the next conjunction, which is none at a conjunction itself."""
    return period - elapsed if elapsed else elapsed


def cycle_from(frame: Frame, system: Any, planet: str, conjunction: Fraction) -> Cycle:
    """The cycle whose mean conjunction falls at a time, given as `Moment.days`."""
    year = recall(frame.solstice_year, system, conjunction // 1)
    if recall(frame.solstice, system, year).days > conjunction:
        year -= 1
    elapsed = conjunction - recall(frame.solstice, system, year).days
    return Cycle(frame, system, year, planet, elapsed // frame.period(system, planet))


def cycle_holding(
    frame: Frame, system: Any, planet: str, jdn: int, true_days: Callable[..., Sequence[Fraction]]
) -> Cycle:
    """The cycle among whose days a day falls. `true_days` is the system's procedure for the 定積."""
    first = Cycle(frame, system, recall(frame.solstice_year, system, jdn), planet, 0)
    cycle = recall(Cycle.moved, first, (jdn - first.solstice.days - first.conjunction) // frame.period(system, planet))
    if recall(first_moment, cycle, true_days).jdn > jdn:
        return recall(Cycle.moved, cycle, -1)
    following = recall(Cycle.moved, cycle, 1)
    return following if recall(first_moment, following, true_days).jdn <= jdn else cycle


def first_moment(cycle: Cycle, true_days: Callable[..., Sequence[Fraction]]) -> Moment:
    return cycle.moment(cycle.of(true_days)[0])
