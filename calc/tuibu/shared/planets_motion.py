"""A planet from day to day. Within a phase its daily motions form an arithmetic series.

However steep the series, it sums to the phase's whole arc: so the daily places join at every boundary.
"""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import quotient
from tuibu.core.carried import bare
from tuibu.core.days import western_date
from tuibu.core.errors import TuibuError
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.messages import Message
from tuibu.core.names import INNER_PLANETS
from tuibu.core.registry import link
from tuibu.shared.planets_cycle import Cycle, first_moment, recall, shorter_arc
from tuibu.shared.working import Working

_NEXT_CYCLE, _ADJOINING = "next cycle", "of the adjoining phase"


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

    @property
    def daily_difference(self) -> Fraction:
        """The 日差 as the texts have it, without a sign."""
        return self.total_difference / (self.span.days - 1)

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
        return self._replace(lead=lead if bare(self.lead) > 0 else -lead)


def _arc_into(following: Cycle, cycle: Cycle, start: Fraction, end: Fraction, work: Working) -> Fraction:
    """The du from a place of one cycle to a place of the next, each counted from its own year's solstice point."""
    if bare(following.year) == bare(cycle.year):
        return end - start
    old = work("冬至日度", cycle.solstice_place, units.place)
    source = link(cycle.frame.solstice_place, year=following.year)
    new = work("冬至日度", following.solstice_place, units.place, detail=_NEXT_CYCLE, source=source)
    widths = cycle.widths(following.year)
    return distance_between(widths, old._replace(du=old.du + start), new._replace(du=new.du + end))


def spans(
    cycle: Cycle,
    true_days: Callable[..., Sequence[Fraction]],
    midnight_places: Callable[..., Sequence[Fraction]],
    work: Working,
) -> tuple[Span, ...]:
    """日率 and 度率. The last phase runs to the first midnight of the next cycle."""
    following, phases, places = recall(Cycle.moved, cycle, 1), cycle.phases, cycle.of(midnight_places)
    days = [
        work("日辰", cycle.moment(start), units.moment, phase.name, "with its hour").jdn
        for phase, start in zip(phases, cycle.of(true_days), strict=True)
    ]
    next_start, next_place = first_moment(following, true_days), following.of(midnight_places)[0]
    days.append(work("日辰", next_start, units.moment, detail=_NEXT_CYCLE, source=following.link(true_days)).jdn)
    work("夜半定星", next_place, units.du, detail=_NEXT_CYCLE, source=following.link(midnight_places))
    arcs = [work.cell("夜半定星", places[at], phases[at].name) - places[at - 1] for at in range(1, len(phases))]
    arcs.append(_arc_into(following, cycle, places[-1], next_place, work))
    circuit = quotient(sum(map(bare, cycle.widths(following.year))))
    found = []
    for at, phase in enumerate(phases):
        work.derived("日辰", days[at], units.day, phase.name)
        work("夜半定星", places[at], units.du, phase.name)
        length = work.result("日率", days[at + 1] - days[at], units.days, phase.name)
        if bare(length) < 2:
            raise TuibuError(
                Message(
                    "with these readings the phase {phase} lasts {days} days, and it needs at least 2:"
                    " switch the emendations of the planet's inequality on",
                    phase=phase.name,
                    days=length,
                )
            )
        arc = work.result("度率", phase.direction * shorter_arc(arcs[at], circuit), units.du, phase.name)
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


def _taken_up(motion: Motion, work: Working) -> Motion:
    """Report a phase's 平行分, and have the lines name its 日率."""
    if not work.is_kept:
        return motion
    span = motion.span
    work("平行分", motion.mean, units.du, span.name)
    return motion._replace(span=span._replace(days=work.cell("日率", span.days, span.name)))


def _report(motion: Motion, work: Working) -> Motion:
    if not work.is_kept:
        return motion
    name = motion.span.name
    work("增減差", abs(motion.lead), units.du, name)
    work.result("初日行分", motion.first, units.du, name)
    work.result("末日行分", motion.last, units.du, name)
    work("總差", motion.total_difference, units.du, name)
    work.result("日差", motion.daily_difference, units.du, name)
    return motion


def ordinary_motions(
    means: Sequence[Motion], work: Working, slows: Callable[[int], bool] | None = None
) -> Mapping[int, Motion]:
    """The Daming's and the Shoushi's series for the direct phases that have a direct phase on either side.

    A phase slows if the one before is faster than the one after, unless `slows` decides it by the phase's number.
    """
    found = {}
    for at, motion in enumerate(means):
        if motion.span.direction > 0 and has_neighbours(means, at):
            motion = _taken_up(motion, work)
            before, after = (work.cell("平行分", each.mean, each.span.name) for each in (means[at - 1], means[at + 1]))
            difference = before - after
            work("汎差", abs(difference), units.du, motion.span.name)
            if slows and slows(at) != (bare(difference) > 0):
                difference = after - before
            found[at] = _report(motion._replace(lead=2 * difference / 10), work)
    return found


def _retrograde_leads(planet: str, means: Sequence[Motion]) -> dict[int, Motion]:
    """The two phases that meet in the middle of the retrograde arc: the first quickens and the second slows."""
    middle, found = len(means) // 2, {}
    for at, sign in ((middle - 1, -1), (middle, 1)):
        mean = means[at].mean
        lead = 6 * mean / 10 if planet not in INNER_PLANETS else 3 * mean / 2 / 10 if planet == "venus" else mean / 2
        found[at] = means[at]._replace(lead=sign * lead)
    return found


def _lead_beside(motion: Motion, neighbour: Motion, is_hidden: bool, is_ordinary: bool, work: Working) -> Fraction:
    """The 增減差 that carries a neighbour's series across the boundary, for a hidden, a retrograde or a slow phase."""
    comes_after = bare(neighbour.span.jdn) > bare(motion.span.jdn)
    term, speed = ("初日行分", neighbour.first) if comes_after else ("末日行分", neighbour.last)
    difference = neighbour.daily_difference
    if is_ordinary:
        work("行分", speed, units.du, motion.span.name, _ADJOINING)
        work("鄰段日差", difference, units.du, motion.span.name, _ADJOINING)
    else:
        speed, difference = (
            work.cell(term, speed, neighbour.span.name),
            work.cell("日差", difference, neighbour.span.name),
        )
    if is_hidden:
        speed += difference / 2
    else:
        speed -= difference if motion.span.direction < 0 else 2 * difference
    return motion.mean - speed if comes_after else speed - motion.mean


# No system uses this now, but it is what the released argument `eases` means alone.
def _eased(motion: Motion, work: Working) -> Motion:
    eased = motion.in_order()
    if work.is_kept and eased is not motion:
        work.remark(
            Message(
                "By this rule the planet would turn back during {phase}. The text has no remedy, so the edition eases"
                " the series, after the Datong's practice, until it falls to nothing at the station.",
                phase=motion.span.name,
            )
        )
    return eased


def remaining_motions(
    planet: str,
    means: Sequence[Motion],
    ordinary: Mapping[int, Motion],
    work: Working,
    eases: bool = False,
    ease: Callable[[Motion, Working], Motion] = _eased,
) -> tuple[Motion, ...]:
    """Every phase's series, the hidden, slow and retrograde ones taking theirs from the phase next to them."""
    known = {**ordinary, **_retrograde_leads(planet, means)}
    found = []
    for at, motion in enumerate(means):
        if at in ordinary or not motion.span.direction:
            found.append(ordinary.get(at, motion))
            continue
        motion = _taken_up(motion, work)
        if at in known:
            lead = known[at].lead
        else:
            beside = at + 1 if at + 1 in known else at - 1
            lead = _lead_beside(motion, known[beside], at in (0, len(means) - 1), beside in ordinary, work)
        motion = motion._replace(lead=lead)
        found.append(_report(ease(motion, work) if eases else motion, work))
    return tuple(found)


def motion_on(motions: Sequence[Motion], jdn: int) -> int:
    """Which of a cycle's phases holds a day."""
    holding = (at for at, (span, _, _) in enumerate(motions) if span.jdn <= jdn < span.jdn + span.days)
    return next(holding, len(motions) - 1)


def name_phase(span: Span, work: Working) -> None:
    """Report the phase that holds a day, after the two figures which show that it does."""
    work("日辰", span.jdn, units.day, detail="first day")
    work("日率", span.days, units.days)
    work("段目", span.name, units.word)


def lodge_on(cycle: Cycle, du: Fraction, jdn: int) -> LodgePlace:
    """A place in the lodges of the year in which a day falls: a cycle can outlast two solstices."""
    return cycle.lodge_place(du, recall(cycle.frame.solstice_year, cycle.system, jdn))


def widths_on(cycle: Cycle, jdn: int) -> Sequence[Fraction]:
    return cycle.widths(recall(cycle.frame.solstice_year, cycle.system, jdn))


def daily_places(cycle: Cycle, motion: Motion, jdn: int, work: Working) -> LodgePlace:
    """Take up the series of the phase that holds a day, and give that day's place."""
    name_phase(motion.span, work)
    work("初日行分", motion.first, units.du)
    work("日差", motion.daily_difference, units.du)
    return step_through(cycle, motion, jdn, work)


def step_through(cycle: Cycle, motion: Motion, jdn: int, work: Working) -> LodgePlace:
    """Add up a phase's daily motions from midnight to midnight, and give the place at one of them."""
    span, speed, first = motion.span, motion.first, bare(motion.span.jdn)
    if min(bare(speed), bare(motion.last)) < 0:
        work.remark(
            Message(
                "The series passes through zero, so for a few days the planet creeps against its phase's direction."
            )
        )
    work("夜半定星", span.place, units.du)
    work("冬至日度", cycle.solstice_place, units.place)
    sign, change = span.direction or 1, motion.daily_difference * (-1 if bare(motion.lead) > 0 else 1)
    places, widths, place = [], widths_on(cycle, first), lodge_on(cycle, span.place, first)
    for elapsed in range(bare(span.days)):
        day = first + elapsed
        if (own := widths_on(cycle, day)) is not widths and [*map(bare, own)] != [*map(bare, widths)]:
            # A new year has brought other lodges, so the place is counted off afresh.
            covered = work("行分", motion.covered(elapsed), units.du, detail=f"summed over {elapsed} days")
            widths, place = own, lodge_on(cycle, span.place + sign * covered, day)
        date = western_date(day).iso
        places.append(work("宿次", place, units.place, date))
        place = count_off(widths, place, sign * work("行分", speed, units.du, date))
        speed += change
    wanted: int = bare(jdn) - first
    return work.result("夜半宿次", places[wanted], units.place)
