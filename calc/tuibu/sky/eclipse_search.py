"""Eclipses, found by following the discs of the Sun, the Moon and the Earth's shadow."""

from math import asin, ceil, degrees, floor, hypot
from typing import Any, Literal, NamedTuple, TypeAlias

import astronomy

from tuibu.core.columns import Record
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.core.records import ECLIPSE_PHASES
from tuibu.core.results import Results, shown_as_table
from tuibu.core.system import Capital
from tuibu.core.typed import spelled
from tuibu.sky.checks import checked_time
from tuibu.sky.positions import Time, altitude, angles_of, ecliptic_vector, instant_at, observer_vector, signed
from tuibu.sky.times import MONTH, RISING_ALTITUDE, SECOND, root, time_columns

Kind: TypeAlias = Literal["solar", "lunar"]

_KINDS = {"solar": ("solar", "日食", "日蝕"), "lunar": ("lunar", "月食", "月蝕")}
_NEW_MOON_2000 = 2451550.6
# Kilometres. The Earth that casts the shadow has 88 km of air, as in the library's own eclipse search.
_SUN_RADIUS, _MOON_RADIUS, _EARTH_SHADOW_RADIUS = 695_700.0, 1737.4, 6371.0 + 88.0


class Discs(NamedTuple):
    """Where the Moon, or the Earth's umbra, stands from the centre of the eclipsed disc, in ecliptic degrees."""

    east: float
    north: float
    radius: float
    covering_radius: float

    @property
    def magnitude(self) -> float:
        """Tenths of the eclipsed diameter that are covered; below 0 if the discs are apart."""
        depth = self.radius + self.covering_radius - hypot(self.east, self.north)
        is_annular = self.covering_radius < self.radius and depth > 2 * self.covering_radius
        return 5 * (2 * self.covering_radius if is_annular else depth) / self.radius


@shown_as_table
class TrueEclipse(NamedTuple):
    """An eclipse of the Sun at the capital, or of the Moon in the umbra. `phases` has the keys of a predicted one."""

    kind: Kind
    magnitude: float
    """In tenths of the diameter at greatest eclipse, even if that falls below the horizon."""
    visible: bool
    phases: dict[str, float]
    side: Literal["north", "south"]
    seen_magnitude: float
    """The most that is covered while the body is above the horizon."""

    def as_record(self) -> Record:
        record = {name: value for name, value in self._asdict().items() if name != "phases"}
        for phase in ECLIPSE_PHASES:
            record |= time_columns(self.phases.get(phase), f"{phase}_")
        return record


def _checked_kind(word: str) -> str:
    for kind, names in _KINDS.items():
        if word == kind or (word not in _KINDS and spelled(word) in names):
            return kind
    raise TuibuError(Message("there is no eclipse of the kind {name}: give solar or lunar", name=quoted(word)), "kind")


def discs(capital: Capital, time: Time, kind: Kind) -> Discs:
    """The Moon on the Sun as seen from the capital, or the Earth's umbra on the Moon."""
    instant = instant_at(capital, time)
    sun, moon = ecliptic_vector("sun", instant), ecliptic_vector("moon", instant)
    if _checked_kind(kind) == "solar":
        here = observer_vector(capital, instant)
        eclipsed, covering = sun - here, moon - here
        radius, covering_radius = _subtended(_SUN_RADIUS, eclipsed), _subtended(_MOON_RADIUS, covering)
    else:
        eclipsed, covering, radius = moon, -sun, _subtended(_MOON_RADIUS, moon)
        covering_radius = _subtended(_EARTH_SHADOW_RADIUS, moon) - _subtended(_SUN_RADIUS - _EARTH_SHADOW_RADIUS, sun)
    here_east, here_north = angles_of(eclipsed)
    there_east, there_north = angles_of(covering)
    return Discs(signed(there_east - here_east), there_north - here_north, radius, covering_radius)


def _subtended(kilometres: float, vector: Any) -> float:
    return degrees(asin(kilometres / astronomy.KM_PER_AU / vector.Length()))


def eclipses(capital: Capital, start: Time, end: Time) -> Results[TrueEclipse]:
    """The eclipses whose greatest phase falls in a span, those below the capital's horizon too."""
    start, end = checked_time(start), checked_time(end)
    first, last = (2 * (time - _NEW_MOON_2000) / MONTH for time in (start, end))
    found = (
        _eclipse(capital, _NEW_MOON_2000 + half * MONTH / 2, "lunar" if half % 2 else "solar")
        for half in range(floor(first), ceil(last) + 1)
    )
    return Results(each for each in found if each and start <= each.phases["greatest"] < end)


def _eclipse(capital: Capital, mean_syzygy: float, kind: Kind) -> TrueEclipse | None:
    greatest = _closest_approach(capital, mean_syzygy, kind)
    if greatest is None or (peak := discs(capital, greatest, kind)).magnitude <= 0:
        return None

    def contact(tenths: float, direction: int) -> float:
        return root(lambda time: discs(capital, time, kind).magnitude - tenths, greatest, greatest + direction / 8)

    phases = {"first_contact": contact(0, -1), "greatest": greatest, "last_contact": contact(0, 1)}
    if peak.magnitude > 10:
        phases |= {"totality_begins": contact(10, -1), "totality_ends": contact(10, 1)}
    seen = _seen_magnitude(capital, kind, phases)
    in_order = dict(sorted(phases.items(), key=lambda phase: phase[1]))
    return TrueEclipse(kind, peak.magnitude, seen > 0, in_order, "north" if peak.north > 0 else "south", seen)


def _closest_approach(capital: Capital, time: float, kind: Kind) -> float | None:
    """When the discs are nearest, following their motion as a straight line; None if they pass far apart."""
    for _ in range(12):
        now, soon = discs(capital, time, kind), discs(capital, time + 0.001, kind)
        east, north = (soon.east - now.east) * 1000, (soon.north - now.north) * 1000
        wait = -(now.east * east + now.north * north) / (east * east + north * north)
        if abs(now.north) > 2.5 + abs(now.east) / 10:
            return None
        time += wait
        if abs(wait) < SECOND:
            break
    return time


def _seen_magnitude(capital: Capital, kind: Kind, phases: dict[str, float]) -> float:
    def above(time: float) -> float:
        return altitude(capital, time, "sun" if kind == "solar" else "moon") - RISING_ALTITUDE

    greatest = phases["greatest"]
    if above(greatest) > 0:
        return discs(capital, greatest, kind).magnitude
    crossings = (
        root(above, phases[key], greatest) for key in ("first_contact", "last_contact") if above(phases[key]) > 0
    )
    return max((discs(capital, time, kind).magnitude for time in crossings), default=0.0)
