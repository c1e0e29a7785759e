"""What the chapters on shadows and the clepsydra have in common: their answers, inputs and units."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Annotated, NamedTuple, TypeAlias

from tuibu.core import units
from tuibu.core.arithmetic import Exact, decimal, quotient
from tuibu.core.days import BRANCHES, clock
from tuibu.core.inputs import Rational, Whole
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.records import Daylight
from tuibu.core.steps import Link

KE_PER_DAY = 100
WATCHES = 5
POINTS = 5

Watch: TypeAlias = Annotated[int, Whole("Watch", 1, WATCHES, "the first begins at dusk")]
Point: TypeAlias = Annotated[int, Whole("Point", 1, POINTS, "the first begins with its watch")]
SolsticeNight: TypeAlias = Annotated[
    Fraction, Rational("Night at a solstice", 10, 90, "ke from sunset to sunrise, measured at the place")
]


class DaylightParts(NamedTuple):
    """One day's times since midnight, and half its daylight, in the system's own parts."""

    dawn: Fraction
    sunrise: Fraction
    sunset: Fraction
    dusk: Fraction
    half_day: Fraction

    def as_daylight(self, per_day: int, shadow: Fraction | None, links: tuple[Link, ...]) -> Daylight:
        """The whole answer, whose times are fractions of the day."""
        dawn, sunrise, sunset = (quotient(each, per_day) for each in (self.dawn, self.sunrise, self.sunset))
        return Daylight(dawn, sunrise, sunset, shadow, links)


class WatchUnits(NamedTuple):
    """The length of a night watch 更 and of a point 點, in the system's own parts."""

    watch: Fraction
    point: Fraction


class DayAndNight(NamedTuple):
    """The ke from sunrise to sunset, and from sunset to sunrise."""

    day: Fraction
    night: Fraction


class Declination(NamedTuple):
    """The Sun's du north of the equator (negative to the south), and its du from the north pole."""

    north: Fraction
    polar_distance: Fraction


class MeridianArcs(NamedTuple):
    """The du from the Sun to the meridian at dusk, and the du by which the sky turns in one watch."""

    to_meridian: Fraction
    per_watch: Fraction


class ClockReading(NamedTuple):
    """Whole double hours since midnight, and the ke beyond them."""

    double_hours: int
    ke: Fraction

    @property
    def fraction(self) -> Fraction:
        return (quotient(self.double_hours, 12) + self.ke / KE_PER_DAY) % 1


def time_in_parts(per_day: int) -> units.Unit:
    """Parts since midnight, glossed by the clock."""
    return lambda parts: units.Written(f"{decimal(parts, 2)} 分", f"parts, or {clock(Fraction(parts, per_day))}")


def span_in_parts(per_day: int) -> units.Unit:
    """A length of time in parts, glossed in hours and minutes."""

    def written(parts: Exact) -> units.Written:
        hours, minutes = divmod(parts * 1440 // per_day, 60)
        return units.Written(f"{decimal(parts, 2)} 分", f"parts, or {f'{hours} h ' if hours else ''}{minutes} min")

    return written


def clock_reading(time: ClockReading) -> units.Written:
    """A time counted from the middle of 子 (命子正)."""
    return units.Written(f"{BRANCHES[time.double_hours % 12]}正後 {decimal(time.ke, 2)} 刻", clock(time.fraction))


def inside_or_outside(north: Exact) -> units.Written:
    """A declination, as du inside 內 (north of) or outside 外 (south of) the equator."""
    text, gloss = units.du(abs(Fraction(north)))
    return (
        units.Written(f"內 {text}", f"{gloss} north") if north >= 0 else units.Written(f"外 {text}", f"{gloss} south")
    )


def noon_shadow_length(chi: Exact) -> units.Written:
    """A noon shadow; a negative one falls south of the gnomon."""
    return units.chi(chi) if chi >= 0 else units.Written(f"表南 {units.chi(-chi).text}", "chi, south of the gnomon")


def stars_by_watch(widths: Sequence[Exact], sun: LodgePlace, arcs: MeridianArcs) -> list[LodgePlace]:
    """The places on the meridian as each of the five watches begins, and as the last one ends."""
    return [count_off(widths, sun, arcs.to_meridian + watch * arcs.per_watch) for watch in range(WATCHES + 1)]
