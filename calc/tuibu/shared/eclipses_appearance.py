"""How an eclipse looks: its night watches, its directions, and its state at the horizon.

The three texts give these rules in nearly the same words, so each system supplies only its clauses.
"""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.glossary import english
from tuibu.core.messages import Message, listed
from tuibu.core.names import FULL, NEW
from tuibu.core.numerals import write_numeral
from tuibu.core.steps import Source, Steps
from tuibu.shared.eclipses import WHOLE_DISC, Course, Depth
from tuibu.shared.shadow import DaylightParts, WatchUnits, span_in_parts, time_in_parts

CENTRAL_MAGNITUDE = 8

_FIRST_CONTACT, _LAST_CONTACT = Message("first contact"), Message("last contact")
_PHASE_NAMES = {
    "初虧": _FIRST_CONTACT,
    "虧初": _FIRST_CONTACT,
    "食既": Message("beginning of totality"),
    "食甚": Message("greatest eclipse"),
    "生光": Message("end of totality"),
    "復圓": _LAST_CONTACT,
    "復滿": _LAST_CONTACT,
}
# By the syzygy, and whether the body is up.
_CLEAR_OF_HORIZON = {
    (NEW, True): Message("The Sun neither rises nor sets eclipsed: the whole eclipse passes above the horizon."),
    (NEW, False): Message("The Sun neither rises nor sets eclipsed: the whole eclipse passes below the horizon."),
    (FULL, True): Message("The Moon neither rises nor sets eclipsed: the whole eclipse passes above the horizon."),
    (FULL, False): Message("The Moon neither rises nor sets eclipsed: the whole eclipse passes below the horizon."),
}
# By whether the Moon rises. No text gives the Sun a time of totality.
_TOTAL_AT_HORIZON = {
    True: Message("The Moon rises totally eclipsed."),
    False: Message("The Moon sets totally eclipsed."),
}
# By the syzygy, whether the body rises, and whether the eclipse is growing.
_PARTIAL_AT_HORIZON = {
    (NEW, True, True): Message("The Sun rises eclipsed, before greatest eclipse."),
    (NEW, True, False): Message("The Sun rises eclipsed, after greatest eclipse."),
    (NEW, False, True): Message("The Sun sets eclipsed, before greatest eclipse."),
    (NEW, False, False): Message("The Sun sets eclipsed, after greatest eclipse."),
    (FULL, True, True): Message("The Moon rises eclipsed, before greatest eclipse."),
    (FULL, True, False): Message("The Moon rises eclipsed, after greatest eclipse."),
    (FULL, False, True): Message("The Moon sets eclipsed, before greatest eclipse."),
    (FULL, False, False): Message("The Moon sets eclipsed, after greatest eclipse."),
}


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
    source: Source | None = None,
) -> dict[str, WatchTime | None]:
    """The watch of each named moment, which `source` works out; None for one between dawn and dusk."""
    found: dict[str, WatchTime | None] = {}
    for term, moment in moments.items():
        time = moment.fraction * per_day
        before_dawn = time < light.dawn
        if not before_dawn and time < light.dusk:
            found[term] = None
            continue
        clause = clauses.before_dawn if before_dawn else clauses.after_dusk
        step("小餘", time, time_in_parts(per_day), clause, source, row=term)
        since_dusk = time + light.dawn if before_dawn else time - light.dusk
        watches, rest = divmod(step("餘", since_dusk, span_in_parts(per_day), clause, row=term), lengths.watch)
        counted = WatchTime(watches + 1, rest // lengths.point + 1)
        found[term] = step.result("更" + point_name, counted, watch_time(point_name), clauses.counted, row=term)
    if by_day := [_PHASE_NAMES[term] for term, time in found.items() if time is None]:
        step.remark(
            Message("No watch is kept between dawn and dusk, so there is none for {phases}.", phases=listed(by_day))
        )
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
    course: Course,
    light: DaylightParts,
    source: Source,
    clauses: HorizonClauses,
    step: Steps,
    depth_source: Source | None = None,
    totality_source: Source | None = None,
) -> Fraction | None:
    """The tenths that are dark as the body rises or sets; None if it does neither during the eclipse.

    The three sources work out the day's light, the magnitude and the parts inside totality.
    """
    at_sunrise, span = 2 * bare(course.time) < course.per_day, span_in_parts(course.per_day)
    term, horizon = ("日出分", light.sunrise) if at_sunrise else ("日入分", light.sunset)
    step(term, horizon, time_in_parts(course.per_day), clauses.gap, source)
    gap = step("帶食差", abs(course.time - horizon), span, clauses.gap)
    phase = bare(course.phase)
    rises = at_sunrise == (phase == NEW)
    if gap >= course.duration:
        step.remark(_CLEAR_OF_HORIZON[phase, rises == (bare(horizon) < bare(course.time))])
        return None
    if course.totality is not None and gap <= course.totality:
        step("既內分", course.totality, span, clauses.rises_total, totality_source)
        step.remark(_TOTAL_AT_HORIZON[rises])
        return step.result("帶食分", Fraction(WHOLE_DISC), units.tenths, clauses.rises_total)
    if course.totality is None:
        deepest = step("食分", course.depth.tenths, units.tenths, clauses.partial, depth_source)
        cleared = step("所得", gap * deepest / course.duration, units.tenths, clauses.partial)
    else:
        deepest = Fraction(WHOLE_DISC)
        inside = step("既內分", course.totality, span, clauses.total, totality_source)
        beyond = step("餘", gap - inside, span, clauses.total, detail="outside totality")
        outside = step("既外分", course.duration - inside, span, clauses.total, totality_source)
        cleared = step("所得", beyond * deepest / outside, units.tenths, clauses.total)
    seen = step.result("帶食分", deepest - cleared, units.tenths, clauses.seen)
    is_growing = horizon < course.time
    if clauses.trend:
        step.result("帶食", "漸進" if is_growing else "已退", units.word, clauses.trend)
    step.remark(_PARTIAL_AT_HORIZON[phase, rises, is_growing])
    return seen
