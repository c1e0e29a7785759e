"""Chapter 4, 步晷漏, supplied from Jin shi 21: the clepsydra, the night watches and the culminating stars."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import truncate
from tuibu.core.inputs import Day
from tuibu.core.lodges import LodgePlace
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.constants.sun import Sun
from tuibu.daming.shadow import EXAMPLE_DAY, SPAN, TIME, daylight_parts
from tuibu.daming.sun_places import noon_equatorial_place
from tuibu.daming.system import Daming
from tuibu.shared.shadow import (
    KE_PER_DAY,
    ClockReading,
    DayAndNight,
    Declination,
    MeridianArcs,
    Point,
    SolsticeNight,
    Watch,
    WatchUnits,
    clock_reading,
    inside_or_outside,
    stars_by_watch,
)

# Released, so kept. The rule reads the system, where a reader's figure can reach it.
HALF_TURN = (Sun.circuit + 1) / 2


def _read_clock(system: Daming, parts: Fraction) -> ClockReading:
    double_hours, left = divmod(6 * parts, system.seasons.double_hour_divisor)
    return ClockReading(double_hours % 12, left / system.shadow.ke_divisor)


@procedure("daming.4.9")
def sunrise_and_sunset(
    system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED
) -> tuple[ClockReading, ClockReading]:
    """Sunrise and sunset in double hours and ke.

    求日出入辰刻, daming.4.9.
    """
    parts = daylight_parts(system, day)
    step("日出分", parts.sunrise, TIME, "the parts of sunrise or of sunset", daylight_parts)
    step("日入分", parts.sunset, TIME, "the parts of sunrise or of sunset", daylight_parts)
    clause = "Count from the middle of zi"
    sunrise = step.result("日出辰刻", _read_clock(system, parts.sunrise), clock_reading, clause)
    return sunrise, step.result("日入辰刻", _read_clock(system, parts.sunset), clock_reading, clause)


@procedure("daming.4.10")
def day_and_night(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> DayAndNight:
    """The ke of day and of night.

    求晝夜刻, daming.4.10.
    """
    sunrise = step(
        "日出分", daylight_parts(system, day).sunrise, TIME, "Twelve times the sunrise parts", daylight_parts
    )
    night = step.result("夜刻", 12 * sunrise / system.shadow.ke_divisor, units.ke, "is the night in ke")
    return DayAndNight(step.result("晝刻", KE_PER_DAY - night, units.ke, "The rest of the hundred ke is day"), night)


@procedure("daming.4.11")
def watch_units(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> WatchUnits:
    """The length of a night watch and of a point, in parts.

    求更點率, daming.4.11.
    """
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "the dawn parts", daylight_parts)
    watch = step.result("更率", dawn * 4 / 10, SPAN, "A watch is four tenths")
    return WatchUnits(watch, step.result("點率", watch * 2 / 10, SPAN, "a point is two tenths of a watch"))


@procedure("daming.4.12")
def watch_time(
    system: Daming, day: Day = EXAMPLE_DAY, watch: Watch = 4, point: Point = 2, step: Steps = UNTRACED
) -> ClockReading:
    """The time at which a given point of a given watch begins.

    求更點所在辰刻, daming.4.12.
    """
    lengths = watch_units(system, day)
    clause = "Multiply the lengths of a watch and of a point by the numbers of each that have passed"
    step("更", lengths.watch, SPAN, clause, watch_units)
    step("點", lengths.point, SPAN, clause, watch_units)
    watches = step("更率", (watch - 1) * lengths.watch, SPAN, clause, detail=f"× {watch - 1}")
    points = step("點率", (point - 1) * lengths.point, SPAN, clause, detail=f"× {point - 1}")
    dusk = step("昏分", daylight_parts(system, day).dusk, TIME, "add them to dusk", daylight_parts)
    time = _read_clock(system, dusk + watches + points)
    return step.result("辰刻", time, clock_reading, "turn the sum into double hours and ke")


@procedure("daming.4.13")
def clepsydra_elsewhere(
    system: Daming, day: Day = EXAMPLE_DAY, solstice_night: SolsticeNight = Fraction(62), step: Steps = UNTRACED
) -> DayAndNight:
    """The ke of day and of night at a place whose night has been timed at a solstice.

    求四方所在漏刻, daming.4.13.
    """
    excess = step("至差刻", abs(solstice_night - 50), units.ke, "Its difference from 50 ke")
    north = step("內外度", declination(system, day).north, inside_or_outside, "the day's declination", declination)
    change = step("所得", abs(north) * excess * 10 / 239, units.ke, "by ten, and divide by 239")
    night = step.result("夜刻", 50 - change if north > 0 else 50 + change, units.ke, "The night is 50 ke less this")
    return DayAndNight(step.result("晝刻", KE_PER_DAY - night, units.ke, "The rest of the hundred ke is day"), night)


@procedure("daming.4.14")
def declination(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Declination:
    """The Sun's distance from the equator and from the north pole, found from the time of sunrise.

    求黃道內外度, daming.4.14.
    """
    shadow = system.shadow
    sunrise = step("日出分", daylight_parts(system, day).sunrise, TIME, "Compare sunrise", daylight_parts)
    early = shadow.quarter_day - sunrise
    if early > 0:
        step("內外分", early, SPAN, "if earlier, inside", detail="inside")
    else:
        step("內外分", -early, SPAN, "If it is later, the Sun is outside the equator", detail="outside")
    north = truncate(1000 * early / shadow.declination_divisor, 2)
    step.result("內外度", north, inside_or_outside, "is the declination in du")
    distance = step.result("去極度", system.sun.quadrant - north, units.du, "gives the polar distance")
    return Declination(north, distance)


@procedure("daming.4.15")
def meridian_arcs(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> MeridianArcs:
    """The du from the noon Sun's place to the meridian at dusk, and the du by which the sky turns in a watch.

    求距中度及更差度, daming.4.15.
    """
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "less the dawn parts", daylight_parts)
    to_dusk = step("距中分", system.shadow.half_day - dawn, SPAN, "is the time from noon to dusk")
    to_meridian = truncate(100 * to_dusk / system.shadow.circuit_divisor, 4)
    step.result("距中度", to_meridian, units.du, "is the distance to the meridian")
    half_turn = (system.sun.circuit + 1) / 2  # The sky turns the circuit and one du in a day.
    per_watch = step.result("更差度", (half_turn - to_meridian) * 4 / 10, units.du, "is the watch arc")
    return MeridianArcs(to_meridian, per_watch)


@procedure("daming.4.16")
def culminating_stars(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The places of the equator that are due south as each of the five watches begins, and at dawn.

    求昏明五更中星, daming.4.16.
    """
    arcs = meridian_arcs(system, day)
    step("距中度", arcs.to_meridian, units.du, "go east by the distance to the meridian", meridian_arcs)
    sun = noon_equatorial_place(system, day)
    step(
        "赤道日度", sun, units.place, "the Sun's place on the equator at noon", noon_equatorial_place, detail="at noon"
    )
    stars = stars_by_watch(system.sun.equatorial_widths, sun, arcs)
    step.result("昏中星", stars[0], units.place, "The place reached culminates at dusk", detail="watch 1")
    step("更差度", arcs.per_watch, units.du, "Each further watch arc", meridian_arcs)
    for watch, star in enumerate(stars[1:-1], 2):
        step.result("中星", star, units.place, "gives the place for the next watch", detail=f"watch {watch}")
    step.result("曉中星", stars[-1], units.place, "the fifth gives the place for dawn")
    return stars
