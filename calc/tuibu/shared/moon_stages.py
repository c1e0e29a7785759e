"""Filling in the Moon's daily places between two phases."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import quotient
from tuibu.core.days import day_name, western_date
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.names import FULL, PHASES
from tuibu.core.steps import Link, Steps
from tuibu.shared.sun import signed

AHEAD_OR_BEHIND = signed(units.du, "前", "後")


class Twilights(NamedTuple):
    """The Moon at dawn and at dusk on one day."""

    jdn: int
    dawn: LodgePlace
    dusk: LodgePlace

    def opening(self, phase: int) -> LodgePlace:
        """The one by which the stage after a phase is measured."""
        return self.dusk if phase < FULL else self.dawn


class Stage(NamedTuple):
    """程: the Moon's travel from the day of one phase to the same hour on the day of the next."""

    days: range
    start: LodgePlace
    distance: Fraction
    motions: tuple[int, ...]
    """The table's true motion on each of the days, in hundredths of a du."""

    @property
    def tabulated(self) -> Fraction:
        return quotient(sum(self.motions), 100)

    @property
    def daily_difference(self) -> Fraction:
        return (self.distance - self.tabulated) / len(self.days)

    def adjusted_motions(self) -> dict[int, Fraction]:
        share = self.daily_difference
        return {day: quotient(motion, 100) + share for day, motion in zip(self.days, self.motions, strict=True)}

    def places(self, widths: tuple[Fraction, ...]) -> dict[int, LodgePlace]:
        """The Moon on each day, the day of the closing phase included."""
        places = {self.days.start: self.start}
        for day, motion in self.adjusted_motions().items():
            places[day + 1] = count_off(widths, places[day], motion)
        return places


def stages_between(
    twilights: Sequence[Twilights],
    widths: tuple[Fraction, ...],
    motion_on: Callable[[int], int],
    sources: Sequence[Link],
    clauses: Sequence[str],
    step: Steps,
) -> list[Stage]:
    """定程: the four stages between a lunation's five phases. Each stage has its clause.

    Each phase has its source, but the closing new moon has none where it is measured on this lunation's road.
    """
    stages = []
    for phase, clause in enumerate(clauses):
        source, following = sources[phase], next(iter(sources[phase + 1 :]), None)
        first, last, row = twilights[phase], twilights[phase + 1], PHASES[phase]
        start = step("晨昏月", first.opening(phase), units.place, clause, source, row, "at this phase")
        end = step("晨昏月", last.opening(phase), units.place, clause, following, row, "at the next")
        distance = step.result("定程", distance_between(widths, start, end), units.du, clause, row)
        days = range(first.jdn, last.jdn)
        stages.append(Stage(days, start, distance, tuple(map(motion_on, days))))
    return stages


class DailyMoon(NamedTuple):
    """The Moon as the almanac enters it: at dusk up to full moon, and at dawn after."""

    jdn: int
    at_dusk: bool
    place: LodgePlace


def almanac_entries(stages: list[Stage], widths: tuple[Fraction, ...]) -> list[DailyMoon]:
    """The dusks from the day of new moon to that of full moon, then the dawns up to the eve of the next new moon."""
    full_moon, entries = stages[FULL].days.start, {}
    for phase, stage in enumerate(stages):
        at_dusk = phase < FULL
        for day, place in stage.places(widths).items():
            if at_dusk == (day <= full_moon) and day < stages[-1].days.stop:
                entries[day] = DailyMoon(day, at_dusk, place)
    return list(entries.values())


def day_row(jdn: int) -> str:
    """A day as the label of a row of steps."""
    return f"{day_name(jdn)} {western_date(jdn).iso}"
