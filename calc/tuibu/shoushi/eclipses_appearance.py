"""Chapter 5, 步交會, last part: an eclipse's night watches, directions, state at the horizon and place."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.inputs import LunarLunation, Lunation, SolarLunation, Syzygy, Year
from tuibu.core.lodges import LodgePlace
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.eclipses import PHASE_TERMS, Course, no_eclipse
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
from tuibu.shoushi.calendar import solstice_year
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.eclipses import course, lunar_contacts, solar_contacts
from tuibu.shoushi.eclipses_magnitude import (
    SPAN,
    TIME,
    depth,
    eclipse_light,
    greatest_eclipse,
    lunar_magnitude,
    solar_arc,
    solar_magnitude,
)
from tuibu.shoushi.sun_lodges import ecliptic_place, solstice_on_ecliptic
from tuibu.shoushi.system import Shoushi

_WATCHES = WatchClauses("晨分已下加晨分", "昏分已上減去昏分", "以更法除之，為更數；不滿，以點法收之，為點數")
_SUN = DirectionClauses(
    "食在陽曆，初起西南，甚於正南，復於東南", "食在陰曆，初起西北，甚於正北，復於東北", "食八分已上，初起正西，復於正東"
)
_MOON = DirectionClauses(
    "食在陰曆，初起東南，甚於正南，復於西南", "食在陽曆，初起東北，甚於正北，復於西北", "食八分已上，初起正東，復於正西"
)
_HORIZON = HorizonClauses(
    gap="各以食甚分與日出入分相減，餘為帶食差",
    partial="以乘所食之分，滿定用分而一",
    total="以既內分減帶食差，餘進一位，如既外分而一",
    rises_total="不及減者，為帶食既出入",
    seen="以減所食分，即日月出入帶食所見之分",
    trend="其食甚在晝，晨為漸進，昏為已退；其食甚在夜，晨為已退，昏為漸進",
)
_DATONG_HORIZON = HorizonClauses(
    gap="their difference is the horizon difference",
    partial="Multiply it by the magnitude and divide by the true duration",
    total="",
    rises_total="",
    seen="Take the result from the magnitude",
    trend="",
)
_ONE_PROPORTION = Message("The Datong has no separate rule for a total eclipse, and treats it like any other.")


@procedure("shoushi.5.30")
def eclipse_watches(
    system: Shoushi, year: Year = 1605, lunation: LunarLunation = 3, step: Steps = UNTRACED
) -> dict[str, WatchTime | None] | None:
    """The night watches in which the phases of a lunar eclipse fall.

    求月食入更點, shoushi.5.30.
    """
    eclipse = lunar_contacts(system, year, lunation)
    if eclipse is None:
        no_eclipse(step, FULL)
        return None
    step("食甚", eclipse.greatest, units.moment, "置食甚所入日", lunar_contacts)
    light, source = eclipse_light(system, year, lunation, FULL)
    dawn = step("晨分", light.dawn, TIME, "置食甚所入日晨分", source)
    watch = step("更法", 2 * dawn / 5, SPAN, "倍之，五約為更法")
    lengths = WatchUnits(watch, step("點法", watch / 5, SPAN, "又五約更法為點法"))
    step("昏分", light.dusk, TIME, _WATCHES.after_dusk, source)
    moments = {PHASE_TERMS[key]: moment for key, moment in eclipse.phases.items()}
    return night_watches(moments, light, lengths, DAY, "點", _WATCHES, step, lunar_contacts)


@procedure("shoushi.5.31")
def solar_directions(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> Directions | None:
    """The sides of the Sun at which an eclipse begins, is greatest and ends.

    求日食所起, shoushi.5.31.
    """
    found = solar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, NEW)
        return None
    step("食分", found.tenths, units.tenths, "食八分已上", solar_magnitude)
    return directions(NEW, found, _SUN, step)


@procedure("shoushi.5.32")
def lunar_directions(
    system: Shoushi, year: Year = 1596, lunation: LunarLunation = 4, step: Steps = UNTRACED
) -> Directions | None:
    """The sides of the Moon at which an eclipse begins, is greatest and ends.

    求月食所起, shoushi.5.32.
    """
    found = lunar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, FULL)
        return None
    step("食分", found.tenths, units.tenths, "食八分已上", lunar_magnitude)
    return directions(FULL, found, _MOON, step)


def _at_horizon(
    system: Shoushi, year: int, lunation: int, eclipse: Course, clauses: HorizonClauses, step: Steps
) -> Fraction | None:
    is_solar = eclipse.phase == NEW
    step("食甚定分", eclipse.time, TIME, clauses.gap, greatest_eclipse)
    step("定用分", eclipse.duration, SPAN, clauses.partial, solar_contacts if is_solar else lunar_contacts)
    light, source = eclipse_light(system, year, lunation, eclipse.phase)
    magnitude = solar_magnitude if is_solar else lunar_magnitude
    return seen_at_horizon(eclipse, light, source, clauses, step, magnitude, lunar_contacts)


@procedure("shoushi.5.33")
def horizon_magnitude(
    system: Shoushi, year: Year = 1605, lunation: Lunation = 3, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction | None:
    """The tenths that are dark as the Sun or Moon rises or sets in eclipse.

    求日月出入帶食所見分數, shoushi.5.33.
    """
    eclipse = course(system, year, lunation, phase)
    if eclipse is None:
        no_eclipse(step, phase)
        return None
    is_by_datong = eclipse.totality is not None and not system.eclipses.totality_at_horizon
    if is_by_datong and (seen := datong_horizon_magnitude(system, year, lunation, phase)) is not None:
        step.remark(_ONE_PROPORTION)
        step("帶食分", seen, units.tenths, "帶食所見之分", datong_horizon_magnitude, detail="by the Datong's rule")
        return step.result("帶食分", seen, units.tenths, "帶食所見之分")
    return _at_horizon(system, year, lunation, eclipse, _HORIZON, step)


@procedure("shoushi.5.37")
def datong_horizon_magnitude(
    system: Shoushi, year: Year = 1577, lunation: Lunation = 10, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction | None:
    """The magnitude as the Sun or Moon rises or sets in eclipse, by the Datong's rule; above ten, it is total.

    大統帶食分, shoushi.5.37.
    """
    eclipse = course(system, year, lunation, phase)
    if eclipse is None:
        no_eclipse(step, phase)
        return None
    return _at_horizon(system, year, lunation, eclipse._replace(totality=None), _DATONG_HORIZON, step)


@procedure("shoushi.5.34")
def eclipse_place(
    system: Shoushi, year: Year = 1596, lunation: Lunation = 10, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> LodgePlace | None:
    """The place on the ecliptic of the eclipsed Sun or Moon at greatest eclipse.

    求日月食甚宿次, shoushi.5.34.
    """
    if depth(system, year, lunation, phase) is None:
        no_eclipse(step, phase)
        return None
    half, arc = solar_arc(system, year, lunation, phase)
    step("盈縮曆定度", arc, units.du, "置日月食甚入盈縮曆定度", solar_arc, detail=half)
    if half == "縮":
        arc += system.sun.half_year
    step("定積", arc, units.du, "在縮加半歲周為定積" if half == "縮" else "在盈便為定積")
    # The arc counts from the last winter solstice, which need not be the one that opens `year`.
    opened = solstice_year(system, greatest_eclipse(system, year, lunation, phase).jdn - arc // 1 + 30)
    if phase == FULL:
        arc += step("半周天", system.sun.half_circuit, units.du, "望即更加半周天")
    solstice, source = solstice_on_ecliptic(system, opened), link(solstice_on_ecliptic, year=opened)
    step("冬至", solstice, units.place, "以天正冬至加時黃道日度", source, detail="on the ecliptic")
    return step.result("食甚宿次", ecliptic_place(system, opened, arc), units.place, "加而命之，各得日月食甚宿次及分秒")
