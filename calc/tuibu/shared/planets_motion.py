"""A planet from day to day. Within a phase its daily motions form an arithmetic series.

However steep the series, it sums to the phase's whole arc: so the daily places join at every boundary.
"""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import quotient
from tuibu.core.days import western_date
from tuibu.core.errors import TuibuError
from tuibu.core.lodges import LodgePlace
from tuibu.core.messages import Message
from tuibu.core.names import INNER_PLANETS
from tuibu.shared.planets_cycle import Cycle, recall, shorter_arc
from tuibu.shared.working import Working


class Span(NamedTuple):
    """A phase in whole days: its first day and midnight place, its 日率, and its 度率 in its own direction."""

    name: str
    direction: int
    jdn: int
    place: Fraction
    days: int
    du: Fraction


class Motion(NamedTuple):
    """A phase's daily motions, in its own direction. `lead` is the 增減差: the first day's motion less the mean."""

    span: Span
    mean: Fraction
    lead: Fraction

    @property
    def first(self) -> Fraction:
        return self.mean + self.lead

    @property
    def last(self) -> Fraction:
        return self.mean - self.lead

    @property
    def total_difference(self) -> Fraction:
        return 2 * abs(self.lead)

    @property
    def daily_change(self) -> Fraction:
        """The 日差, negative if the planet is slowing."""
        return -2 * self.lead / (self.span.days - 1)

    def covered(self, days: int) -> Fraction:
        """積度: the du gone in so many days."""
        return days * (self.first + quotient(days - 1, 2) * self.daily_change)

    def place(self, jdn: int) -> Fraction:
        """The du from the cycle's solstice point at a midnight."""
        return self.span.place + self.span.direction * self.covered(jdn - self.span.jdn)

    def in_order(self) -> "Motion":
        """The series eased, if it would turn the planet back, so that it falls to nothing on the day of the station."""
        if abs(self.lead) <= self.mean:
            return self
        lead = self.mean * quotient(self.span.days - 1, self.span.days + 1)
        return self._replace(lead=lead if self.lead > 0 else -lead)


def spans(
    cycle: Cycle,
    true_days: Callable[..., Sequence[Fraction]],
    midnight_places: Callable[..., Sequence[Fraction]],
    work: Working,
) -> tuple[Span, ...]:
    """日率 and 度率. The last phase runs to the first midnight of the next cycle."""
    following = recall(Cycle.moved, cycle, 1)
    days = [cycle.moment(start).jdn for start in cycle.of(true_days)]
    days.append(following.moment(following.of(true_days)[0]).jdn)
    places = [*cycle.of(midnight_places), following.of(midnight_places)[0] - cycle.precession_to(following.year)]
    circuit = quotient(sum(cycle.widths(following.year)))
    found = []
    for at, phase in enumerate(cycle.phases):
        work("日辰", days[at], units.day, phase.name)
        work("夜半定星", places[at], units.du, phase.name)
        length = work.result("日率", days[at + 1] - days[at], units.days, phase.name)
        if length < 2:
            raise TuibuError(
                Message(
                    "with these readings the phase {phase} lasts {days} days, and it needs at least 2:"
                    " switch the emendations of the planet's inequality on",
                    phase=phase.name,
                    days=length,
                )
            )
        arc = work.result(
            "度率", phase.direction * shorter_arc(places[at + 1] - places[at], circuit), units.du, phase.name
        )
        found.append(Span(phase.name, phase.direction, days[at], places[at], length, arc))
    return tuple(found)


def mean_motions(phases: Sequence[Span], work: Working) -> tuple[Motion, ...]:
    """平行分: each phase at an even pace."""
    found = []
    for span in phases:
        du, days = work("度率", span.du, units.du, span.name), work("日率", span.days, units.days, span.name)
        found.append(Motion(span, work.result("平行分", du / days, units.du, span.name), Fraction(0)))
    return tuple(found)


def has_neighbours(motions: Sequence[Motion], at: int) -> bool:
    """Whether a phase lies between two others of the cycle that move the same way."""
    return 0 < at < len(motions) - 1 and len({each.span.direction for each in motions[at - 1 : at + 2]}) == 1


def _report(motion: Motion, work: Working) -> Motion:
    name = motion.span.name
    work("增減差", abs(motion.lead), units.du, name)
    work.result("初日行分", motion.first, units.du, name)
    work.result("末日行分", motion.last, units.du, name)
    work("總差", motion.total_difference, units.du, name)
    work.result("日差", abs(motion.daily_change), units.du, name)
    return motion


def ordinary_motions(means: Sequence[Motion], work: Working) -> Mapping[int, Motion]:
    """The Daming's and the Shoushi's series for the direct phases that have a direct phase on either side."""
    found = {}
    for at, motion in enumerate(means):
        if motion.span.direction > 0 and has_neighbours(means, at):
            work("平行分", motion.mean, units.du, motion.span.name)
            difference = means[at - 1].mean - means[at + 1].mean
            work("汎差", abs(difference), units.du, motion.span.name)
            found[at] = _report(motion._replace(lead=2 * difference / 10), work)
    return found


def _retrograde_leads(planet: str, means: Sequence[Motion]) -> dict[int, Motion]:
    """The two phases that meet in the middle of the retrograde arc: the first quickens and the second slows."""
    share = Fraction(6, 10)
    if planet in INNER_PLANETS:
        share = Fraction(3, 20) if planet == "venus" else Fraction(1, 2)
    middle = len(means) // 2
    return {at: means[at]._replace(lead=sign * share * means[at].mean) for at, sign in ((middle - 1, -1), (middle, 1))}


def _eased(motion: Motion, work: Working) -> Motion:
    eased = motion.in_order()
    if work.is_kept and eased != motion:
        work.remark(
            Message(
                "By this rule the planet would turn back during {phase}. The text has no remedy, so the edition eases"
                " the series, after the Datong's practice, until it falls to nothing at the station.",
                phase=motion.span.name,
            )
        )
    return eased


def remaining_motions(
    planet: str, means: Sequence[Motion], ordinary: Mapping[int, Motion], work: Working, eases: bool = False
) -> tuple[Motion, ...]:
    """Every phase's series, the hidden, slow and retrograde ones taking theirs from the phase next to them."""
    known = {**ordinary, **_retrograde_leads(planet, means)}
    found = []
    for at, motion in enumerate(means):
        if at in ordinary or not motion.span.direction:
            found.append(ordinary.get(at, motion))
            continue
        work("平行分", motion.mean, units.du, motion.span.name)
        # The step across the boundary, in daily differences: for a hidden, a retrograde and a slow phase.
        gap = Fraction(1, 2) if at in (0, len(means) - 1) else -1 if motion.span.direction < 0 else -2
        if at in known:
            motion = known[at]
        elif after := known.get(at + 1):
            motion = motion._replace(lead=motion.mean - (after.first + gap * abs(after.daily_change)))
        else:
            before = known[at - 1]
            motion = motion._replace(lead=before.last + gap * abs(before.daily_change) - motion.mean)
        found.append(_report(_eased(motion, work) if eases else motion, work))
    return tuple(found)


def motion_on(motions: Sequence[Motion], jdn: int) -> int:
    """Which of a cycle's phases holds a day."""
    return next(at for at in reversed(range(len(motions))) if motions[at].span.jdn <= jdn)


def lodge_on(cycle: Cycle, du: Fraction, jdn: int) -> LodgePlace:
    """A place in the lodges of the year in which a day falls: a cycle can outlast two solstices."""
    return cycle.lodge_place(du, recall(cycle.frame.solstice_year, cycle.system, jdn))


def daily_places(cycle: Cycle, motion: Motion, jdn: int, work: Working) -> LodgePlace:
    """Step through the phase that holds a day, and give that day's place."""
    span = motion.span
    work("段目", span.name, units.word)
    speed = work("初日行分", motion.first, units.du)
    work("日差", abs(motion.daily_change), units.du)
    if min(motion.first, motion.last) < 0:
        work.remark(
            Message(
                "The series passes through zero, so for a few days the planet creeps against its phase's direction."
            )
        )
    places, du = {}, span.place
    for day in range(span.jdn, span.jdn + span.days):
        date = western_date(day).iso
        places[day] = work("宿次", lodge_on(cycle, du, day), units.place, date)
        du += span.direction * work("行分", speed, units.du, date)
        speed += motion.daily_change
    return work.result("夜半宿次", places[jdn], units.place)
