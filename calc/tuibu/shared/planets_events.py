"""True conjunctions, and first and last visibility: the phases that depend on where the true Sun is."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.core.names import INNER_PLANETS
from tuibu.shared.moon import hundredths
from tuibu.shared.planets import multiplied_inequality, name_day
from tuibu.shared.planets_cycle import SECONDS, Cycle, cast_out
from tuibu.shared.planets_motion import Motion
from tuibu.shared.sun import INEQUALITY
from tuibu.shared.working import Working

Kind: TypeAlias = Literal["conjunction", "inferior_conjunction", "first_visibility", "last_visibility"]


class Event(NamedTuple):
    """An event of the cycle, and the number of the phase that begins with it."""

    name: str
    kind: Kind
    phase: int
    sun_overtakes: bool
    """True for an outer planet, and for an inner one about its inferior conjunction."""

    @property
    def is_conjunction(self) -> bool:
        return self.kind in ("conjunction", "inferior_conjunction")

    @property
    def in_morning(self) -> bool:
        return self.name.startswith("晨")


class Conjunction(NamedTuple):
    """Days after the solstice, and du from the solstice point."""

    days: Fraction
    du: Fraction


class Seasons(NamedTuple):
    """The quarter, half and whole of the year by which a text reckons the slant of the ecliptic."""

    quarter: Fraction
    half: Fraction
    whole: Fraction


def events_of(cycle: Cycle) -> tuple[Event, ...]:
    last, middle = len(cycle.phases) - 1, len(cycle.phases) // 2
    if cycle.planet not in INNER_PLANETS:
        return (
            Event("平合", "conjunction", 0, True),
            Event("晨見", "first_visibility", 1, True),
            Event("夕伏", "last_visibility", last, True),
        )
    return (
        Event("平合", "conjunction", 0, False),
        Event("夕見", "first_visibility", 1, False),
        Event("夕伏", "last_visibility", middle - 1, True),
        Event("退合", "inferior_conjunction", middle, True),
        Event("晨見", "first_visibility", middle + 1, True),
        Event("晨伏", "last_visibility", last, False),
    )


def _sun(cycle: Cycle, days: Fraction) -> Fraction:
    return truncate(cycle.frame.solar_inequality(cycle.system, days), SECONDS)


def still_clauses(words: str) -> dict[str, str]:
    """The words by which Mercury's own motion counts for nothing, under the keys of the two rows that they govern."""
    return {"初日行分 夕伏": words, "初日行分 晨見": words}


def relative_motions(
    cycle: Cycle,
    starts: Sequence[Fraction],
    motions: Sequence[Motion],
    work: Working,
    show_entry: Callable[[Fraction, str, str], None] | None = None,
) -> Mapping[Event, Fraction]:
    """行差: the du by which the planet and the Sun close or part in a day.

    `show_entry` reports where so many days fall in the Sun's year, under a row and a detail.
    """

    def inequality(days: Fraction, row: str, detail: str) -> Fraction:
        if show_entry and work.is_kept:
            show_entry(days, row, detail)
        return work("太陽盈縮", _sun(cycle, days), INEQUALITY, row, detail)

    found = {}
    for event in events_of(cycle):
        motion = motions[event.phase]
        start = work.cell("定積", starts[event.phase], motion.span.name)
        # Mercury vanishes in the evening and appears in the morning beside its stations, and counts as still.
        is_still = cycle.planet == "mercury" and event.sun_overtakes and not event.is_conjunction
        planet = work("初日行分", Fraction(0) if is_still else motion.first, units.du, event.name)
        today, tomorrow = inequality(start, event.name, ""), inequality(start + 1, event.name, "a day later")
        sun = work("太陽行分", 1 + tomorrow - today, units.du, event.name)
        eastward = motion.span.direction * planet
        closing = sun - eastward if event.sun_overtakes else eastward - sun
        found[event] = work.result("行差", truncate(closing, SECONDS), units.du, event.name)
        if found[event] <= 0:
            raise TuibuError(
                Message(
                    "with these readings the planet and the Sun do not draw apart at {event}:"
                    " switch the emendations of the planet's tables on",
                    event=event.name,
                )
            )
    return found


def provisional_days(
    cycle: Cycle,
    starts: Sequence[Fraction],
    inequalities: Sequence[Fraction],
    relative: Mapping[Event, Fraction],
    factor: int,
    places: int,
    work: Working,
) -> Mapping[Event, Fraction]:
    """汎積: the days to each event if the Sun moved evenly. `factor` multiplies an inner planet's inequality."""
    found = {}
    for event, closing in relative.items():
        days = work("定積", starts[event.phase], units.days, event.name)
        if cycle.planet in INNER_PLANETS:
            ahead = multiplied_inequality(inequalities[event.phase], factor, work, event.name)
            shift = truncate(ahead / work("行差", closing, units.du, event.name), places)
            days += work("日", shift if event.sun_overtakes else -shift, units.days, event.name)
        found[event] = work.result("汎積", days, units.days, event.name)
    return found


def true_conjunctions(
    cycle: Cycle,
    starts: Sequence[Fraction],
    provisional: Mapping[Event, Fraction],
    relative: Mapping[Event, Fraction],
    day_cycle: int,
    work: Working,
    inferior_sign: int = -1,
) -> Mapping[Event, Conjunction]:
    """定合. A Sun in excess meets the planet sooner if it is overtaking it, and later if it is being overtaken."""
    found = {}
    for event in filter(lambda each: each.is_conjunction, provisional):
        row = event.name
        mean = work("汎積", provisional[event], units.days, row)
        sun = work("太陽盈縮", _sun(cycle, starts[event.phase]), INEQUALITY, row)
        days = truncate(sun / work("行差", relative[event], units.du, row), SECONDS)
        if event.kind == "inferior_conjunction":
            days, du = inferior_sign * days, sun - days
        else:
            days, du = (-days, sun - days) if event.sun_overtakes else (days, sun + days)
        work("距合差日", days, units.days, row)
        work("距合差度", du, units.du, row)
        found[event] = Conjunction(work("定積", mean + days, units.days, row), work("定星", mean + du, units.du, row))
        name_day(cycle, found[event].days, day_cycle, work, row)
        work.result("宿次", cycle.lodge_place(found[event].du), units.place, row)
    return found


def _seasonal_days(
    parts: Fraction, arc: Fraction, closing: Fraction, event: Event, places: int, work: Working
) -> Fraction:
    """The days in which the planet gains a seasonal arc, scaled from a planet that is seen at 15 du."""
    work("分", parts, hundredths, event.name)
    extra = work("伏見差", parts / 100 * arc / 15, units.du, event.name)
    return truncate(extra / work("行差", closing, units.du, event.name), places)


def outer_visibility(
    cycle: Cycle,
    provisional: Mapping[Event, Fraction],
    relative: Mapping[Event, Fraction],
    seasons: Seasons,
    places: int,
    work: Working,
) -> Mapping[Event, Fraction]:
    """定見伏 of Jupiter, Mars or Saturn. The flatter the ecliptic lies, the longer the planet stays hidden."""
    work("天正冬至", cycle.solstice, units.moment)
    found = {}
    for event in filter(lambda each: not each.is_conjunction, provisional):
        days = work("汎積", provisional[event], units.days, event.name)
        season = cast_out(days + seasons.quarter if event.in_morning else days - seasons.quarter, seasons.whole)
        folded = work("距限", season if season <= seasons.half else seasons.whole - season, units.days, event.name)
        delay = _seasonal_days(folded**2 / 75, cycle.constants.visibility, relative[event], event, places, work)
        days += work("日", delay if event.kind == "first_visibility" else -delay, units.days, event.name)
        found[event] = work("定積", days, units.days, event.name)
        work.result("日辰", cycle.moment(days), units.moment, event.name)
    return found


def inner_visibility(
    cycle: Cycle,
    starts: Sequence[Fraction],
    provisional: Mapping[Event, Fraction],
    relative: Mapping[Event, Fraction],
    seasons: Seasons,
    fold: Fraction,
    places: int,
    work: Working,
) -> Mapping[Event, Fraction]:
    """定見伏 of Venus or Mercury. Past a quarter year, the days since the solstice are taken from `fold`."""
    work("天正冬至", cycle.solstice, units.moment)
    constants, found = cycle.constants, {}
    for event in filter(lambda each: not each.is_conjunction, provisional):
        row, closing = event.name, relative[event]
        days = work("汎積", provisional[event], units.days, row)
        sun = work("太陽盈縮", _sun(cycle, starts[event.phase]), INEQUALITY, row)
        shift = truncate(sun / work.cell("行差", closing, row), places)
        days = work("常積", days + (-shift if event.sun_overtakes else shift), units.days, row)
        season = cast_out(days, seasons.whole)
        if after_summer := season >= seasons.half:
            season -= seasons.half
        work("二至後", "夏至" if after_summer else "冬至", units.word, row)
        # Set out afresh, so that later lines still call the 常積 by its own name.
        folded = work("距限", quotient(season) if season <= seasons.quarter else fold - season, units.days, row)
        lies_flat = event.in_morning != after_summer
        arc = constants.visibility
        if cycle.planet == "mercury" and event.sun_overtakes:
            arc = constants.retrograde_visibility
        change = _seasonal_days(folded**2 / (18 if lies_flat else 75), arc, closing, event, places, work)
        days += work("日", change if lies_flat == (event.kind == "first_visibility") else -change, units.days, row)
        found[event] = work("定積", days, units.days, row)
        work.result("日辰", cycle.moment(days), units.moment, row)
    return found
