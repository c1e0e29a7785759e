"""The answers to whole questions, in one shape for every system.

`links` lead to the passages that produced a record, in the order of the working, filled in with its inputs.
There is at least one.
"""

from fractions import Fraction
from typing import Literal, NamedTuple

from tuibu.core.arithmetic import decimal
from tuibu.core.days import Moment, clock, day_name, western_date
from tuibu.core.names import month_name
from tuibu.core.steps import Link


def _day(jdn: int) -> str:
    return f"{day_name(jdn)} {western_date(jdn)}"


class FirstDay(NamedTuple):
    """The day on which a lunation's month begins, and how that was decided."""

    jdn: int
    new_moon: Moment
    """The true new moon 定朔."""
    margin: Fraction
    """Days from the new moon to the nearest limit at which the month would begin on another day."""
    rule: str
    """In English, the rule that moved or held the day, such as 進朔; empty if it is simply the new moon's day."""
    links: tuple[Link, ...]


class Month(NamedTuple):
    """A month by the rules alone. `year` is the Chinese year, and `jdn` the first day."""

    year: int
    month: int
    leap: bool
    jdn: int
    days: int
    first_day: FirstDay

    def __repr__(self) -> str:
        return f"<Month {self.year} {month_name(self.month, self.leap)}: {self.days} days from {_day(self.jdn)}>"


class SolarTerm(NamedTuple):
    """One of the 24 mean terms."""

    year: int
    name: str
    jdn: int
    fraction: Fraction
    links: tuple[Link, ...]

    def __repr__(self) -> str:
        return f"<SolarTerm {self.name} {_day(self.jdn)} {clock(self.fraction)}>"


class MoonPhase(NamedTuple):
    """A true phase; `phase` counts from 0 at new moon. `jdn` is the day on which an almanac enters it."""

    phase: int
    jdn: int
    moment: Moment
    links: tuple[Link, ...]


class MarkedDay(NamedTuple):
    """A vanishing day 沒日 or an extinction day 滅日."""

    name: Literal["沒日", "滅日"]
    jdn: int
    links: tuple[Link, ...]


class Daylight(NamedTuple):
    """One day at the capital. Times are parts of the day; the shadow is in chi, where the text has a rule for it."""

    dawn: Fraction
    sunrise: Fraction
    sunset: Fraction
    shadow: Fraction | None
    links: tuple[Link, ...]
    """The passage for sunrise, then the one for the shadow if there is one."""


class Eclipse(NamedTuple):
    """A predicted eclipse. `visible` says that some part of it falls while the body is above the horizon."""

    kind: Literal["solar", "lunar"]
    magnitude: Fraction
    """In tenths of the disc; above 10 for a total lunar eclipse."""
    visible: bool
    phases: dict[str, Moment]
    """In order: first_contact, totality_begins, greatest, totality_ends, last_contact; those that occur."""
    side: Literal["north", "south"]
    """The side of the eclipsed disc that is darkest at greatest eclipse."""
    links: dict[str, Link]
    """The passages for "greatest", "magnitude" and "contacts"."""

    def __repr__(self) -> str:
        jdn, fraction = self.phases["greatest"]
        seen = "" if self.visible else ", unseen"
        return f"<Eclipse {self.kind} {_day(jdn)} {clock(fraction)}, {decimal(self.magnitude, 2)} tenths{seen}>"


class Place(NamedTuple):
    """A body at midnight. `from_solstice` is du along the ecliptic from the winter solstice point."""

    lodge: str
    du: Fraction
    from_solstice: Fraction
    links: tuple[Link, ...]

    def __repr__(self) -> str:
        return f"<Place {self.lodge} {decimal(self.du, 2)} du>"


class LodgeRing(NamedTuple):
    """A year's ecliptic lodges: widths in the order of `LODGES`, and the du from Dipper's start to the solstice."""

    widths: tuple[Fraction, ...]
    solstice: Fraction
    links: tuple[Link, ...]


class PlanetEvent(NamedTuple):
    planet: str
    event: Literal["conjunction", "inferior_conjunction", "first_visibility", "last_visibility", "station"]
    jdn: int
    fraction: Fraction
    links: tuple[Link, ...]

    def __repr__(self) -> str:
        return f"<PlanetEvent {self.planet} {self.event} {_day(self.jdn)}>"


class PlanetPhase(NamedTuple):
    """One phase 段 of a synodic cycle, under the text's name: its days are `jdn` and the `days` - 1 that follow."""

    name: str
    jdn: int
    days: int
    links: tuple[Link, ...]
