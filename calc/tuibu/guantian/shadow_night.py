"""Chapter 5, 步晷漏, second part: the clepsydra, the night watches and the culminating stars."""

from fractions import Fraction
from typing import Annotated

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.inputs import Choice, Day
from tuibu.core.lodges import LodgePlace
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.shadow import TIME, daylight_parts
from tuibu.guantian.sun import EXAMPLE_DAY
from tuibu.guantian.sun_lodges import following_midnight_on_equator
from tuibu.guantian.system import Guantian
from tuibu.shared.shadow import (
    KE_PER_DAY,
    POINTS,
    WATCHES,
    ClockReading,
    DayAndNight,
    MeridianArcs,
    clock_reading,
    stars_by_watch,
)

Clepsydra = Annotated[
    str,
    Choice.of_keys(
        "Clepsydra", {"ordinary": "常漏", "palace": "司辰漏"}, "the palace's watches end ten ke before dawn"
    ),
]
WAITING_KE = 10  # 待旦
WAITING_DU = Fraction("36.525")


@procedure("guantian.5.22")
def meridian_arcs(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> MeridianArcs:
    """The du from the Sun to the meridian at dusk, and the du by which the sky turns in a watch.

    求每日距中度, guantian.5.22.
    """
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "置其日晨分", daylight_parts)
    clause = "進位，十四因之，以四千六百一十一除之為度，不滿，退除為分，即距子度"
    to_midnight = step("距子度", truncate(dawn * 140 / 4611, 2), units.du, clause)
    to_meridian = step.result("距中度", _half_circuit(system) - to_midnight, units.du, "用減半周天，餘為距中度")
    night = 2 * to_midnight if system.shadow.watches_span_the_night else to_meridian
    per_watch = step.result("更差度", night / WATCHES, units.du, "倍距子度，五而一，為每更差數")
    return MeridianArcs(to_meridian, per_watch)


def _half_circuit(system: Guantian) -> Fraction:
    return truncate(quotient(system.sun.circuit, 2), 4)


@procedure("guantian.5.23")
def midnight_clepsydra(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The ke from midnight to dawn.

    求每日夜半定漏, guantian.5.23.
    """
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "置晨分", daylight_parts)
    clause = "進一位，如刻法而一為刻，不滿為刻分，即每日夜半定漏"
    return step.result("夜半定漏", dawn * 10 / system.shadow.ke_divisor, units.ke, clause)


def _read_clock(system: Guantian, ke: Fraction) -> ClockReading:
    """The rule of 發斂加時, with this chapter's divisors. A ke is a fifth of the ke divisor in doubled parts."""
    shadow = system.shadow
    double_hours, left = divmod(ke * shadow.ke_divisor / 5, shadow.double_hour_divisor)
    return ClockReading(double_hours, 5 * left / shadow.ke_divisor)


@procedure("guantian.5.24")
def day_and_night(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> DayAndNight:
    """The ke of day and of night, and the times of sunrise and sunset.

    求每日晝夜刻及日出入辰刻, guantian.5.24.
    """
    to_dawn = step("夜半定漏", midnight_clepsydra(system, day), units.ke, "置夜半定漏", midnight_clepsydra)
    night = step.result("夜刻", 2 * to_dawn + 5, units.ke, "倍之，加五刻，為夜刻")
    daytime = step.result("晝刻", KE_PER_DAY - night, units.ke, "減百刻，為晝刻")
    sunrise = to_dawn + system.shadow.twilight_ke
    clause = "以昏明刻加夜半定漏，命子正，算外，得日出辰刻"
    step.result("日出辰刻", _read_clock(system, sunrise), clock_reading, clause)
    step.result("日入辰刻", _read_clock(system, sunrise + daytime), clock_reading, "以晝刻加之，命如前，即日入辰刻")
    return DayAndNight(daytime, night)


@procedure("guantian.5.25")
def watch_times(
    system: Guantian, day: Day = EXAMPLE_DAY, clepsydra: Clepsydra = "ordinary", step: Steps = UNTRACED
) -> list[ClockReading]:
    """The times at which the 25 tallies of the night begin, five to a watch.

    求更點辰刻, guantian.5.25.
    """
    shadow = system.shadow
    to_dawn = step("夜半定漏", midnight_clepsydra(system, day), units.ke, "置其日夜半定漏", midnight_clepsydra)
    night = 2 * to_dawn
    if clepsydra == "palace":
        night = step("餘", night - WAITING_KE, units.ke, "倍夜半定漏，減去待旦十刻")
    tally = step.result("籌差", night / 25, units.ke, "倍之，二十五而一為籌差")
    watch = step.result("更差", tally / 2 * 10, units.ke, "半之，進位，為更差")
    daytime = step("晝刻", day_and_night(system, day).day, units.ke, "以昏明刻加日入辰刻", day_and_night)
    sunset = to_dawn + shadow.twilight_ke + daytime
    step("日入辰刻", _read_clock(system, sunset), clock_reading, "以昏明刻加日入辰刻", day_and_night)
    dusk = step("刻", sunset + shadow.twilight_ke, units.ke, "以昏明刻加日入辰刻", detail="from midnight to dusk")
    step.result("甲夜", _read_clock(system, dusk), clock_reading, "即甲夜辰刻")
    times = []
    for watches in range(WATCHES):
        for tallies in range(POINTS):
            double_hours, ke = divmod(dusk + watches * watch + tallies * tally, shadow.double_hour_ke)
            time, row = ClockReading(double_hours % 12, ke), f"watch {watches + 1}, tally {tallies + 1}"
            times.append(step("辰刻", time, clock_reading, "以更籌差累加之，滿辰刻及分去之", row=row))
    return times


@procedure("guantian.5.26")
def culminating_stars(
    system: Guantian, day: Day = EXAMPLE_DAY, clepsydra: Clepsydra = "ordinary", step: Steps = UNTRACED
) -> list[LodgePlace]:
    """The places of the equator that are due south as each of the five watches begins, and at dawn.

    求每日昏曉中星及五更中星, guantian.5.26.
    """
    widths, arcs = system.sun.equatorial_widths, meridian_arcs(system, day)
    step("距中度", arcs.to_meridian, units.du, "置距中度", meridian_arcs)
    sun = following_midnight_on_equator(system, day)
    step("赤道日度", sun, units.place, "以其日昏後夜半赤道日度加而命之", following_midnight_on_equator)
    dawn, ordinary = stars_by_watch(widths, sun, arcs)[-1], arcs.per_watch
    if clepsydra == "palace":
        night = 2 * (_half_circuit(system) - arcs.to_meridian) - WAITING_DU
        arcs = arcs._replace(per_watch=night / WATCHES)
        step("更差度", arcs.per_watch, units.du, "倍距子度，減去待旦三十六度五十二分半，餘依術求更點差度")
    else:
        step("更差度", arcs.per_watch, units.du, "以每更差度加而命之", meridian_arcs)
    *watches, end = stars_by_watch(widths, sun, arcs)
    step.result("昏中星", watches[0], units.place, "即得其日昏中星所格宿次，命之曰初更中星", detail="watch 1")
    for watch, star in enumerate(watches[1:], 2):
        clause = "即乙夜中星" if watch == 2 else "以更差度累加之，去命如前"
        step.result("中星", star, units.place, clause, detail=f"watch {watch}")
    if clepsydra == "palace":
        step.result("攢點", end, units.place, "攢點中星也")
        step("更差度", ordinary, units.du, "以更差度累加之", meridian_arcs, detail="ordinary, for dawn")
    return [*watches, step.result("曉中星", dawn, units.place, "即五更及曉中星")]
