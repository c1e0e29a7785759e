"""How an eclipse looks: its night watches, its directions, and its state at the horizon.

The three texts give these rules in nearly the same words, so each system supplies only its clauses.
"""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.days import Moment
from tuibu.core.glossary import english
from tuibu.core.names import NEW
from tuibu.core.numerals import write_numeral
from tuibu.core.steps import Source, Steps
from tuibu.shared.eclipses import WHOLE_DISC, Course, Depth
from tuibu.shared.shadow import DaylightParts, WatchUnits, span_in_parts, time_in_parts

CENTRAL_MAGNITUDE = 8


class WatchTime(NamedTuple):
    """A night watch and a fifth part of it, each counted from 1."""

    watch: int
    point: int


class WatchClauses(NamedTuple):
    before_dawn: str
    after_dusk: str
    counted: str


class Directions(NamedTuple):
    """Points of the disc, as seen on the meridian. A central eclipse has no side at its greatest."""

    first_contact: str
    greatest: str | None
    last_contact: str


class DirectionClauses(NamedTuple):
    south: str
    north: str
    central: str
    terms: tuple[str, str, str] = ("初虧", "食甚", "復圓")
    """The text's words for first contact, greatest eclipse and last contact."""


class HorizonClauses(NamedTuple):
    gap: str
    partial: str
    total: str
    rises_total: str
    seen: str
    trend: str
    """Empty where the text does not say whether the eclipse is growing."""


def watch_time(point_name: str) -> units.Unit:
    """The unit for a `WatchTime`, under the text's word for a fifth of a watch."""
    return lambda time: units.Written(
        f"{write_numeral(time.watch)}更{write_numeral(time.point)}{point_name}",
        f"watch {time.watch}, {english(point_name)} {time.point}",
    )


def night_watches(
    moments: dict[str, Moment],
    light: DaylightParts,
    lengths: WatchUnits,
    per_day: int,
    point_name: str,
    clauses: WatchClauses,
    step: Steps,
) -> dict[str, WatchTime | None]:
    """The watch of each named moment; None for one between dawn and dusk."""
    found: dict[str, WatchTime | None] = {}
    for term, moment in moments.items():
        time = moment.fraction * per_day
        if light.dawn <= time < light.dusk:
            found[term] = None
            continue
        before_dawn = time < light.dawn
        clause = clauses.before_dawn if before_dawn else clauses.after_dusk
        step("小餘", time, time_in_parts(per_day), clause, row=term)
        since_dusk = time + light.dawn if before_dawn else time - light.dusk
        watches, rest = divmod(step("餘", since_dusk, span_in_parts(per_day), clause, row=term), lengths.watch)
        counted = WatchTime(watches + 1, rest // lengths.point + 1)
        found[term] = step.result("更" + point_name, counted, watch_time(point_name), clauses.counted, row=term)
    if by_day := [english(term) for term, time in found.items() if time is None]:
        step.remark(f"No watch is kept between dawn and dusk, so there is none for {', '.join(by_day)}.")
    return found


def directions(phase: int, depth: Depth, clauses: DirectionClauses, step: Steps) -> Directions:
    """Where the disc is first touched, darkest and last left. The Moon overtakes both the Sun and the shadow."""
    enters, leaves = "西東" if phase == NEW else "東西"
    if depth.tenths >= CENTRAL_MAGNITUDE:
        found, clause = Directions("正" + enters, None, "正" + leaves), clauses.central
    else:
        side, clause = ("南", clauses.south) if depth.side == "south" else ("北", clauses.north)
        found = Directions(enters + side, "正" + side, leaves + side)
    for term, direction in zip(clauses.terms, found, strict=True):
        if direction:
            step.result(term, direction, units.word, clause)
    return found


def seen_at_horizon(
    course: Course, light: DaylightParts, source: Source, clauses: HorizonClauses, step: Steps
) -> Fraction | None:
    """The tenths that are dark as the body rises or sets; None if it does neither during the eclipse."""
    at_sunrise, span = 2 * course.time < course.per_day, span_in_parts(course.per_day)
    term, horizon = ("日出分", light.sunrise) if at_sunrise else ("日入分", light.sunset)
    step(term, horizon, time_in_parts(course.per_day), clauses.gap, source)
    gap = step("帶食差", abs(course.time - horizon), span, clauses.gap)
    body, rises = "Sun" if course.phase == NEW else "Moon", at_sunrise == (course.phase == NEW)
    if gap >= course.duration:
        where = "above" if rises == (horizon < course.time) else "below"
        step.remark(f"The {body} neither rises nor sets eclipsed: the whole eclipse passes {where} the horizon.")
        return None
    event = f"The {body} {'rises' if rises else 'sets'}"
    if course.totality is not None and gap <= course.totality:
        step("既內分", course.totality, span, clauses.rises_total)
        step.remark(f"{event} totally eclipsed.")
        return step.result("帶食分", Fraction(WHOLE_DISC), units.tenths, clauses.rises_total)
    if course.totality is None:
        deepest = course.depth.tenths
        cleared = step("所得", gap * deepest / course.duration, units.tenths, clauses.partial)
    else:
        deepest = Fraction(WHOLE_DISC)
        beyond = step("餘", gap - course.totality, span, clauses.total, detail="outside totality")
        cleared = step("所得", beyond * deepest / (course.duration - course.totality), units.tenths, clauses.total)
    seen = step.result("帶食分", deepest - cleared, units.tenths, clauses.seen)
    is_growing = horizon < course.time
    if clauses.trend:
        step.result("帶食", "漸進" if is_growing else "已退", units.word, clauses.trend)
    step.remark(f"{event} eclipsed, {'before' if is_growing else 'after'} greatest eclipse.")
    return seen
