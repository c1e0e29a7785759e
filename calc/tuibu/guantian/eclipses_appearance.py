"""Chapter 6, 步交會, last part: an eclipse's night watches, place, state at the horizon and directions."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.inputs import LunarLunation, Lunation, SolarLunation, Syzygy, Year
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import solstice_year
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.eclipses import contacts, course, totality, true_duration
from tuibu.guantian.eclipses_magnitude import depth, greatest_eclipse, lunar_magnitude, remark_if_none, solar_magnitude
from tuibu.guantian.shadow import SPAN, TIME, daylight_parts
from tuibu.guantian.sun_lodges import ecliptic_widths
from tuibu.guantian.sun_places import midnight_place
from tuibu.guantian.system import Guantian
from tuibu.shared.eclipses import WHOLE_DISC, no_eclipse
from tuibu.shared.eclipses_appearance import (
    DirectionClauses,
    Directions,
    HorizonClauses,
    WatchClauses,
    WatchTime,
    directions,
    night_watches,
    seen_at_horizon,
)
from tuibu.shared.shadow import WatchUnits

_WATCHES = WatchClauses("在晨分已下加晨分", "昏分已上減去昏分", "皆以更法除之為更數，不盡，以籌法除之為籌數")
_HORIZON = HorizonClauses(
    gap="各以食甚小餘與日出、入分相減，餘為帶食差",
    partial="以乘所食之分，滿定用分而一",
    total="以既內分減帶食差，餘乘所食之分，如既外分而一",
    rises_total="如不足減者，為帶食既出入",
    seen="餘為帶食出、入所見之分",
    trend="",
)
_CONTACTS = ("虧初", "食甚", "復滿")
_SUN = DirectionClauses(
    "日在陽曆，初起西南，甚於正南，復滿東南",
    "日在陰曆，初起西北，甚於正北，復滿東北",
    "其食八分已上者，皆起正西，復滿正東",
    _CONTACTS,
)
_MOON = DirectionClauses(
    "月在陰曆，初起東南，甚於正南，復滿西南",
    "月在陽曆，初起東北，甚於正北，復滿西北",
    "其食八分已上者，皆起正東，復滿正西",
    _CONTACTS,
)


@procedure("guantian.6.38")
def watch_lengths(
    system: Guantian, year: Year = 1099, lunation: LunarLunation = 6, step: Steps = UNTRACED
) -> WatchUnits:
    """The parts in a night watch, and in a fifth of one, on the day of a full moon.

    求月食更籌法, guantian.6.38.
    """
    remark_if_none(system, year, lunation, FULL, step)
    source = link(greatest_eclipse, year=year, lunation=lunation, phase=FULL)
    day = step("食甚", greatest_eclipse(system, year, lunation, FULL), units.moment, "置望", source).jdn
    dawn = step("晨分", daylight_parts(system, day).dawn, TIME, "置望晨分", link(daylight_parts, day=day))
    watch = step.result("更法", dawn * 4 / 10, SPAN, "四因，退位，為更法")
    return WatchUnits(watch, step.result("籌法", watch / 5, SPAN, "五除之，為籌法"))


@procedure("guantian.6.39")
def eclipse_watches(
    system: Guantian, year: Year = 1099, lunation: LunarLunation = 6, step: Steps = UNTRACED
) -> dict[str, WatchTime | None] | None:
    """The night watches in which a lunar eclipse begins, is greatest and ends.

    求月食入更籌, guantian.6.39.
    """
    ends = contacts(system, year, lunation, FULL)
    if ends is None:
        no_eclipse(step, FULL)
        return None
    greatest, lengths = greatest_eclipse(system, year, lunation, FULL), watch_lengths(system, year, lunation)
    source = link(contacts, year=year, lunation=lunation, phase=FULL)
    step("食甚", greatest, units.moment, "置虧初、食甚、復滿小餘", source)
    light, of_light = daylight_parts(system, greatest.jdn), link(daylight_parts, day=greatest.jdn)
    step("晨分", light.dawn, TIME, _WATCHES.before_dawn, of_light)
    step("昏分", light.dusk, TIME, _WATCHES.after_dusk, of_light)
    step("更法", lengths.watch, SPAN, "皆以更法除之", watch_lengths)
    step("籌法", lengths.point, SPAN, "以籌法除之", watch_lengths)
    moments = {"虧初": ends[0], "食甚": greatest, "復滿": ends[1]}
    return night_watches(moments, light, lengths, DAY, "籌", _WATCHES, step, source)


@procedure("guantian.6.40")
def eclipse_place(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> LodgePlace | None:
    """The place on the ecliptic of the eclipsed Sun or Moon at greatest eclipse.

    求日月食甚宿次, guantian.6.40.
    """
    if depth(system, year, lunation, phase) is None:
        no_eclipse(step, phase)
        return None
    day, fraction = step(
        "食甚", greatest_eclipse(system, year, lunation, phase), units.moment, "日月食甚", greatest_eclipse
    )
    clause = "置朔望之日晨前夜半黃道日度及分"
    midnight = step("夜半日度", midnight_place(system, day), units.place, clause, link(midnight_place, day=day))
    arc = step("食甚小餘", fraction, units.du, "以統法約日月食甚小餘，加之", detail="as du")
    if phase == FULL:
        arc += step("半周天", system.sun.circuit / 2, units.du, "內月食更加半周天")
    place = count_off(ecliptic_widths(system, solstice_year(system, day)), midnight, arc)
    return step.result("食甚宿次", place, units.place, "各依宿次去之，即日月食甚所在宿次")


@procedure("guantian.6.42")
def horizon_magnitude(
    system: Guantian, year: Year = 1095, lunation: Lunation = 3, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Fraction | None:
    """The tenths that are dark as the Sun or Moon rises or sets in eclipse.

    求日月帶食出入所見之分, guantian.6.42.
    """
    eclipse = course(system, year, lunation, phase)
    if eclipse is None:
        no_eclipse(step, phase)
        return None
    step("食甚小餘", eclipse.time, TIME, "各以食甚小餘", greatest_eclipse)
    step("定用分", eclipse.duration, SPAN, "其帶食差在定用分已上，為不帶食出入", true_duration)
    day = eclipse.greatest.jdn
    light, source = daylight_parts(system, day), link(daylight_parts, day=day)
    magnitude = solar_magnitude if phase == NEW else lunar_magnitude
    return seen_at_horizon(eclipse, light, source, _HORIZON, step, magnitude, totality)


@procedure("guantian.6.43")
def solar_directions(
    system: Guantian, year: Year = 1094, lunation: SolarLunation = 4, step: Steps = UNTRACED
) -> Directions | None:
    """The sides of the Sun at which an eclipse begins, is greatest and ends.

    求日食所起, guantian.6.43.
    """
    found = solar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, NEW)
        return None
    step("食分", found.tenths, units.tenths, "其食八分已上者", solar_magnitude)
    return directions(NEW, found, _SUN, step)


@procedure("guantian.6.44")
def lunar_directions(
    system: Guantian, year: Year = 1097, lunation: LunarLunation = 2, step: Steps = UNTRACED
) -> Directions | None:
    """The sides of the Moon at which an eclipse begins, is greatest and ends.

    求月食所起, guantian.6.44.
    """
    found = lunar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, FULL)
        return None
    step("食分", min(found.tenths, Fraction(WHOLE_DISC)), units.tenths, "其食八分已上者", lunar_magnitude)
    return directions(FULL, found, _MOON, step)
