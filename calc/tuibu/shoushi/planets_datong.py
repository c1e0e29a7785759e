"""Chapter 6, 步五星: conjunctions, and first and last visibility, as the Datong dates them."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Planet, Year
from tuibu.core.messages import Message
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.planets_cycle import Cycle, CycleNumber
from tuibu.shared.planets_events import Conjunction, Event, events_of
from tuibu.shoushi.planets import FRAME, true_days, true_places
from tuibu.shoushi.planets_distance import planet_less_sun, report_places
from tuibu.shoushi.system import Shoushi

# Mars, which leaves the Sun most slowly, is seen within two months of the beginning of its phase.
_SEARCH_DAYS = 120


@procedure("shoushi.6.89")
def datong_conjunctions(
    system: Shoushi, year: Year = 1599, planet: Planet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Conjunction]:
    """The day and place of each conjunction of a cycle, as the Datong gives them.

    大統合伏, shoushi.6.89.
    """
    this, found = Cycle(FRAME, system, year, planet, cycle), {}
    for event in filter(lambda each: each.is_conjunction, events_of(this)):
        days, du = found[event] = Conjunction(this.of(true_days)[event.phase], this.of(true_places)[event.phase])
        if step is not UNTRACED:
            row, phase = event.name, "as the phase begins"
            moment = step("日辰", this.moment(days), units.moment, "the day and time", true_days, row, phase)
            place = step("宿次", this.lodge_place(du), units.place, "the place", true_places, row, phase)
            step.result("日辰", moment, units.moment, "These are the day and place of the conjunction", row)
            step.result("宿次", place, units.place, "These are the day and place of the conjunction", row)
    return found


def never_seen(appearance: Event) -> Message:
    return Message(
        "The planet never gets beyond its visibility arc, so there is no {event}, and no disappearance after it.",
        event=appearance.name,
    )


def _arc(this: Cycle, event: Event) -> Fraction:
    own: Fraction = (event.sun_overtakes and this.constants.retrograde_visibility) or this.constants.visibility
    return own


def _quarters(event: Event) -> int:
    """The quarters of a day from midnight to the morning or the evening."""
    return 1 if event.in_morning else 3


def _midnight_distance(this: Cycle, event: Event, day: int) -> Fraction:
    east = planet_less_sun(this.system, this.planet, day)
    return -east if event.in_morning else east


def _phase_start(this: Cycle, event: Event) -> Moment:
    return this.moment(this.of(true_days)[event.phase])


def _first_day(holds: Callable[[int], bool], near: int) -> int | None:
    """The day, near another, on which something begins to hold."""
    if holds(near):
        return next((day for day in range(near, near - _SEARCH_DAYS, -1) if not holds(day - 1)), None)
    return next((day for day in range(near + 1, near + _SEARCH_DAYS) if holds(day)), None)


def _day_of(this: Cycle, event: Event) -> int | None:
    arc, part = bare(_arc(this, event)), Fraction(_quarters(event), 4)

    @cache
    def at_midnight(day: int) -> Fraction:
        du: Fraction = bare(_midnight_distance(this, event, day))
        return du

    def distance(day: int) -> Fraction:
        return at_midnight(day) + part * (at_midnight(day + 1) - at_midnight(day))

    def is_closing(day: int) -> bool:
        return distance(day) < distance(day - 1)

    near = bare(_phase_start(this, event).jdn)
    if event.kind == "last_visibility":
        return _first_day(lambda day: distance(day) <= arc and is_closing(day), near)
    # Mercury can turn back toward the Sun before it has reached its arc.
    day = _first_day(lambda day: distance(day) > arc or is_closing(day), near)
    return day if day is not None and distance(day) > arc else None


def _sightings(this: Cycle, step: Steps) -> dict[Event, int]:
    events, days = [each for each in events_of(this) if not each.is_conjunction], {}
    for appearance, disappearance in zip(events[::2], events[1::2], strict=True):
        first, last = _day_of(this, appearance), _day_of(this, disappearance)
        if first is None or last is None:
            step.remark(never_seen(appearance))
        else:
            days[appearance], days[disappearance] = first, last
    return days


def _report_distance(this: Cycle, event: Event, day: int, step: Steps) -> None:
    row, clause, distances = event.name, "find the planet's distance from the Sun", []
    for each, detail in ((day, "that midnight"), (day + 1, "next midnight")):
        du = _midnight_distance(this, event, each)
        du = report_places(this.system, this.planet, each, du, not event.in_morning, step, clause, row, detail)
        distances.append(step("晨昏伏見度", du, units.du, clause, row=row, detail=detail))
    today, tomorrow = distances
    change = step("伏見分", (tomorrow - today) / 4, units.du, "Take a quarter of the change", row=row)
    if event.in_morning:
        du, clause = today + change, "once for the morning"
    else:
        du, clause = today + _quarters(event) * change, "three times for the evening"
    step("晨昏伏見度", du, units.du, clause, row=row, detail="morning or evening")
    step("伏見度", _arc(this, event), units.du, "Compare the result with the visibility arc", row=row)


@procedure("shoushi.6.90")
def datong_visibility(
    system: Shoushi, year: Year = 1599, planet: Planet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The mornings and evenings on which a planet appears and disappears, as the Datong finds them.

    大統伏見, shoushi.6.90.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    days, found = _sightings(this, step), {}
    if step is not UNTRACED:
        for event, day in days.items():
            _report_distance(this, event, day, step)
    for event, day in days.items():
        start, row = _phase_start(this, event), event.name
        step("日辰", start, units.moment, "Begin near the day", true_days, row, "where the search began")
        moment = Moment(start.jdn + (day - bare(start.jdn)), Fraction(_quarters(event), 4))
        clause = "The planet appears" if event.kind == "first_visibility" else "It disappears"
        found[event] = step.result("日辰", moment, units.moment, clause, row).days - this.moment(0).days
    return found
