"""The answers to whole questions, in one shape for every system.

`links` lead to the passages that produced a record, in the order of the working, filled in with its inputs.
There is at least one.
"""

from fractions import Fraction
from typing import Literal, NamedTuple

from tuibu.core.arithmetic import decimal
from tuibu.core.columns import Record, dates_of, decimals, time_of
from tuibu.core.days import Moment, clock, day_name, western_date
from tuibu.core.glossary import english
from tuibu.core.lodges import LODGES
from tuibu.core.names import PHASES, month_name
from tuibu.core.results import html_table, shown_as_table
from tuibu.core.steps import Link

ECLIPSE_PHASES = ("first_contact", "totality_begins", "greatest", "totality_ends", "last_contact")


def _day(jdn: int) -> str:
    return f"{day_name(jdn)} {western_date(jdn)}"


def _fields(record: object, names: str) -> Record:
    return {name: getattr(record, name) for name in names.split()}


@shown_as_table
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

    def as_record(self) -> Record:
        new_moon = {f"new_moon_{name}": value for name, value in self.new_moon.as_record().items()}
        return _fields(self, "jdn margin rule") | dates_of(self.jdn) | new_moon | decimals(margin=self.margin)


@shown_as_table
class Month(NamedTuple):
    """A month by the rules alone. `year` is the Chinese year, and `jdn` the first day."""

    year: int
    month: int
    leap: bool
    jdn: int
    days: int
    first_day: FirstDay

    def as_record(self) -> Record:
        name = month_name(self.month, self.leap)
        return _fields(self, "year month leap jdn days") | dates_of(self.jdn) | {"month_name": name}

    def __repr__(self) -> str:
        return f"<Month {self.year} {month_name(self.month, self.leap)}: {self.days} days from {_day(self.jdn)}>"


@shown_as_table
class SolarTerm(NamedTuple):
    """One of the 24 mean terms."""

    year: int
    name: str
    jdn: int
    fraction: Fraction
    links: tuple[Link, ...]

    def as_record(self) -> Record:
        when = dates_of(self.jdn) | time_of(self.fraction)
        return _fields(self, "year name jdn fraction") | when | {"english": english(self.name)}

    def __repr__(self) -> str:
        return f"<SolarTerm {self.name} {_day(self.jdn)} {clock(self.fraction)}>"


@shown_as_table
class MoonPhase(NamedTuple):
    """A true phase; `phase` counts from 0 at new moon. `jdn` is the day on which an almanac enters it."""

    phase: int
    jdn: int
    moment: Moment
    links: tuple[Link, ...]

    def as_record(self) -> Record:
        moment = {f"moment_{name}": value for name, value in self.moment.as_record().items()}
        return {"phase": self.phase, "name": PHASES[self.phase], "jdn": self.jdn} | dates_of(self.jdn) | moment


@shown_as_table
class MarkedDay(NamedTuple):
    """A vanishing day 沒日 or an extinction day 滅日."""

    name: Literal["沒日", "滅日"]
    jdn: int
    links: tuple[Link, ...]

    def as_record(self) -> Record:
        return _fields(self, "name jdn") | dates_of(self.jdn)


@shown_as_table
class Daylight(NamedTuple):
    """One day at the capital. Times are parts of the day; the shadow is in chi, where the text has a rule for it."""

    dawn: Fraction
    sunrise: Fraction
    sunset: Fraction
    shadow: Fraction | None
    links: tuple[Link, ...]
    """The passage for sunrise, then the one for the shadow if there is one."""

    def as_record(self) -> Record:
        times = {"dawn": self.dawn, "sunrise": self.sunrise, "sunset": self.sunset}
        clocks = {f"{name}_time": clock(fraction) for name, fraction in times.items()}
        return _fields(self, "dawn sunrise sunset shadow") | clocks | decimals(**times, shadow=self.shadow)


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

    def as_record(self) -> Record:
        exact, added = _fields(self, "kind magnitude visible"), decimals(magnitude=self.magnitude) | {"side": self.side}
        for phase in ECLIPSE_PHASES:
            jdn, fraction = self.phases.get(phase, (None, None))
            exact |= {f"{phase}_jdn": jdn, f"{phase}_fraction": fraction}
            added |= dates_of(jdn, f"{phase}_") | time_of(fraction, f"{phase}_")
        return exact | added

    def _repr_html_(self) -> str:
        """A row for each phase, where one row would be too wide to read."""
        about = _fields(self, "kind visible side") | decimals(magnitude=self.magnitude)
        return html_table([about]) + html_table([{"phase": name, **at.as_record()} for name, at in self.phases.items()])

    def __repr__(self) -> str:
        jdn, fraction = self.phases["greatest"]
        seen = "" if self.visible else ", unseen"
        return f"<Eclipse {self.kind} {_day(jdn)} {clock(fraction)}, {decimal(self.magnitude, 2)} tenths{seen}>"


@shown_as_table
class Place(NamedTuple):
    """A body at midnight. `from_solstice` is du along the ecliptic from the winter solstice point."""

    lodge: str
    du: Fraction
    from_solstice: Fraction
    links: tuple[Link, ...]

    def as_record(self) -> Record:
        return _fields(self, "lodge du from_solstice") | decimals(du=self.du, from_solstice=self.from_solstice)

    def __repr__(self) -> str:
        return f"<Place {self.lodge} {decimal(self.du, 2)} du>"


@shown_as_table
class LodgeRing(NamedTuple):
    """A year's ecliptic lodges: widths in the order of `LODGES`, and the du from Dipper's start to the solstice."""

    widths: tuple[Fraction, ...]
    solstice: Fraction
    links: tuple[Link, ...]

    def as_records(self) -> list[Record]:
        return [
            {"lodge": lodge, "width": width, "solstice": self.solstice} | decimals(width=width, solstice=self.solstice)
            for lodge, width in zip(LODGES, self.widths, strict=True)
        ]


@shown_as_table
class PlanetEvent(NamedTuple):
    planet: str
    event: Literal["conjunction", "inferior_conjunction", "first_visibility", "last_visibility", "station"]
    jdn: int
    fraction: Fraction
    links: tuple[Link, ...]

    def as_record(self) -> Record:
        return _fields(self, "planet event jdn fraction") | dates_of(self.jdn) | time_of(self.fraction)

    def __repr__(self) -> str:
        return f"<PlanetEvent {self.planet} {self.event} {_day(self.jdn)}>"


@shown_as_table
class PlanetPhase(NamedTuple):
    """One phase 段 of a synodic cycle, under the text's name: its days are `jdn` and the `days` - 1 that follow."""

    name: str
    jdn: int
    days: int
    links: tuple[Link, ...]

    def as_record(self) -> Record:
        return _fields(self, "name jdn days") | dates_of(self.jdn)
