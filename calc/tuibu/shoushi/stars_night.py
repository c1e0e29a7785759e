"""Chapter 4, 步中星, second part: the clepsydra, the night watches and the culminating stars."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.inputs import Day
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.messages import Message
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.shadow import (
    KE_PER_DAY,
    WATCHES,
    DayAndNight,
    MeridianArcs,
    Point,
    SolsticeNight,
    Watch,
    WatchUnits,
    inside_or_outside,
    stars_by_watch,
)
from tuibu.shoushi.calendar import solstice_year
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.constants.sun import Sun
from tuibu.shoushi.stars import EXAMPLE_DAY, SPAN, TIME, daylight_parts, declination, measured_longitude
from tuibu.shoushi.stars_nanjing import MING_EXAMPLE_DAY, nanjing_daylight
from tuibu.shoushi.sun_lodges import read_equator, solstice_on_equator
from tuibu.shoushi.sun_places import noon_equatorial_place
from tuibu.shoushi.system import Shoushi

# Released, so kept. The rule reads the system, where a reader's figure can reach it.
DAILY_TURN = Sun.circuit + 1

_FROM_MIDNIGHT = Message("The Datong finds the star of dusk from the Sun's place at midnight, and not at noon.")


@procedure("shoushi.4.11")
def day_and_night(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> DayAndNight:
    """The ke of day and of night, and the times of sunrise and sunset.

    求晝夜刻及日出入辰刻, shoushi.4.11.
    """
    parts = daylight_parts(system, day)
    half_night = step("半夜分", parts.sunrise, SPAN, "置半夜分", daylight_parts)
    night = step.result("夜刻", 2 * half_night / 100, units.ke, "倍之，百約，為夜刻")
    daytime = step.result("晝刻", KE_PER_DAY - night, units.ke, "以減百刻，餘為晝刻")
    clause = "以日出入分依發斂求之，即得所求辰刻"
    step.result("日出辰刻", parts.sunrise / DAY, units.time_of_day, clause)
    step.result("日入辰刻", parts.sunset / DAY, units.time_of_day, clause)
    return DayAndNight(daytime, night)


@procedure("shoushi.4.12")
def watch_units(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> WatchUnits:
    """The length of a night watch and of a point, in parts.

    求更點率, shoushi.4.12.
    """
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "置晨分", daylight_parts)
    watch = step.result("更率", 2 * dawn / 5, SPAN, "倍之，五約，為更率")
    return WatchUnits(watch, step.result("點率", watch / 5, SPAN, "又五約更率，為點率"))


@procedure("shoushi.4.13")
def watch_time(
    system: Shoushi, day: Day = EXAMPLE_DAY, watch: Watch = 4, point: Point = 2, step: Steps = UNTRACED
) -> Fraction:
    """The part of the day at which a given point of a given watch begins.

    求更點所在辰刻, shoushi.4.13.
    """
    lengths, clause = watch_units(system, day), "置所求更點數，以更點率乘之"
    step("更", lengths.watch, SPAN, clause, watch_units)
    step("點", lengths.point, SPAN, clause, watch_units)
    watches = step("更率", (watch - 1) * lengths.watch, SPAN, clause, detail=f"× {watch - 1}")
    points = step("點率", (point - 1) * lengths.point, SPAN, clause, detail=f"× {point - 1}")
    dusk = step("昏分", daylight_parts(system, day).dusk, TIME, "加其日昏分", daylight_parts)
    time = (dusk + watches + points) / DAY % 1
    return step.result("辰刻", time, units.time_of_day, "依發斂求之，即得所求辰刻")


@procedure("shoushi.4.14")
def meridian_arcs(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> MeridianArcs:
    """The du from the noon Sun's place to the meridian at dusk, and the du by which the sky turns in a watch.

    求距中度及更差度, shoushi.4.14.
    """
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "置半日周，以其日晨分減之", daylight_parts)
    to_dusk = step("距中分", DAY // 2 - dawn, SPAN, "餘為距中分")
    clause = "以三百六十六度二十五分七十五秒乘之，如日周而一，所得為距中度"
    daily_turn = system.sun.circuit + 1  # The circuit, and the du that the Sun has moved meanwhile.
    to_meridian = step.result("距中度", to_dusk * daily_turn / DAY, units.du, clause)
    left = step("餘", daily_turn / 2 - to_meridian, units.du, "用減一百八十三度一十二分八十七秒半")
    return MeridianArcs(to_meridian, step.result("更差度", 2 * left / 5, units.du, "倍之，五除，為更差度及分"))


@procedure("shoushi.4.15")
def culminating_stars(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The places of the equator that are due south as each of the five watches begins, and at dawn.

    求昏明五更中星, shoushi.4.15.
    """
    arcs, widths = meridian_arcs(system, day), system.sun.equatorial_widths
    if system.stars.counts_from_midnight:
        step.remark(_FROM_MIDNIGHT)
        dusk = step("昏中星", datong_dusk_star(system, day), units.place, "昏中星所臨宿次", datong_dusk_star)
        stars = [dusk, *(count_off(widths, dusk, watch * arcs.per_watch) for watch in range(1, WATCHES + 1))]
    else:
        step("距中度", arcs.to_meridian, units.du, "置距中度", meridian_arcs)
        sun = noon_equatorial_place(system, day)
        step("赤道日度", sun, units.place, "以其日午中赤道日度加而命之", noon_equatorial_place, detail="at noon")
        stars = stars_by_watch(widths, sun, arcs)
    step.result("昏中星", stars[0], units.place, "即昏中星所臨宿次，命為初更中星", detail="watch 1")
    step("更差度", arcs.per_watch, units.du, "以更差度累加之", meridian_arcs)
    for watch, star in enumerate(stars[1:-1], 2):
        step.result("中星", star, units.place, "滿赤道宿次去之，為逐更及曉中星", detail=f"watch {watch}")
    step.result("曉中星", stars[-1], units.place, "為逐更及曉中星宿度及分秒")
    return stars


@procedure("shoushi.4.19")
def datong_dusk_star(system: Shoushi, day: Day = MING_EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The place of the equator that is due south at dusk, as the Datong finds it.

    大統昏中星, shoushi.4.19.
    """
    sun, year, clause = system.sun, solstice_year(system, day), "the Sun's du along the ecliptic"
    longitude = step("黃道積度", measured_longitude(system, day, clause, step) % sun.circuit, units.du, clause)
    quadrants, arc = divmod(longitude, sun.quadrant)
    step("象限", quadrants, units.number, "Set aside the whole quadrants", detail="set aside")
    step("餘", arc, units.du, "Set aside the whole quadrants")
    reading = read_equator(system, arc, quadrants % 2 == 1)
    reading.remark_if_past_table(step)
    step("餘", reading.left, units.du, "turn the rest into du of the equator", detail="beyond its row")
    du = step("赤道積度", reading.du + quadrants * sun.quadrant, units.du, "put the quadrants back")
    solstice, source = solstice_on_equator(system, year), link(solstice_on_equator, year=year)
    step("冬至", solstice, units.place, "the solstice's place on the equator", source, detail="on the equator")
    midnight = count_off(sun.equatorial_widths, solstice, du + sun.half_circuit)
    step.result("夜半中星", midnight, units.place, "the culminating star at midnight")
    dawn = step("晨分", nanjing_daylight(system, day).dawn, TIME, "Multiply the dawn parts", nanjing_daylight)
    turn = step("晨距度", dawn * (sun.circuit + 1) / DAY, units.du, "to make the dawn arc")
    dusk = count_off(sun.equatorial_widths, midnight, -turn)
    return step.result("昏中星", dusk, units.place, "Count back by that arc")


@procedure("shoushi.4.16")
def clepsydra_elsewhere(
    system: Shoushi, day: Day = EXAMPLE_DAY, solstice_night: SolsticeNight = Fraction(60), step: Steps = UNTRACED
) -> DayAndNight:
    """The ke of day and of night at a place whose night has been timed at a solstice.

    求九服所在漏刻, shoushi.4.16.
    """
    excess = step("至差刻", abs(solstice_night - 50), units.ke, "與五十刻相減，餘為至差刻")
    north = declination(system, day).north
    step("內外度", north, inside_or_outside, "置所求日黃道去赤道內外度及分", declination)
    change = step("所得", abs(north) * excess * 10 / 239, units.ke, "以至差刻乘之，進一位，如二百三十九而一")
    night = step.result("夜刻", 50 - change if north > 0 else 50 + change, units.ke, "內減外加五十刻，即所求夜刻")
    return DayAndNight(step.result("晝刻", KE_PER_DAY - night, units.ke, "以減百刻，餘為晝刻"), night)
