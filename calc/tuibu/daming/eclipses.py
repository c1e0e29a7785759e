"""Chapter 6, 步交會, fourth part: how long an eclipse lasts, and its contacts.

The chapter begins in eclipses_node, eclipses_latitude and eclipses_magnitude, and ends in eclipses_appearance.
"""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.days import Moment
from tuibu.core.inputs import LunarLunation, SolarLunation, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.eclipses_magnitude import (
    greatest_eclipse,
    lunar_magnitude,
    motion_at_syzygy,
    solar_magnitude,
)
from tuibu.daming.eclipses_node import nodal_entry
from tuibu.daming.shadow import SPAN
from tuibu.daming.system import Daming
from tuibu.shared.eclipses import (
    REACH_IN_DAYS,
    WHOLE_DISC,
    Course,
    no_eclipse,
    node_distance,
    report_phases,
)
from tuibu.shared.moon import hundredths

_TAKEN_AS_TEN = Message(
    "The text gives a total eclipse no magnitude, so the edition finds its duration with ten tenths, the whole disc."
)


@procedure("daming.6.30")
def solar_contacts(
    system: Daming, year: Year = 1277, lunation: SolarLunation = 11, step: Steps = UNTRACED
) -> Course | None:
    """A solar eclipse's duration, and its three moments.

    求日食定用分, daming.6.30.
    """
    found = solar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, NEW)
        return None
    tenths = step("食分", found.tenths, units.tenths, "置日食之大分", solar_magnitude)
    product = step("所得", tenths * (30 - tenths), units.number, "與三十分相減相乘")
    source = link(greatest_eclipse, year=year, lunation=lunation, phase=NEW)
    motion = step(
        "轉定分", motion_at_syzygy(system, year, lunation, NEW), hundredths, "如定朔入轉算外轉定分而一", source
    )
    duration = step("定用分", product * 2450 / motion, SPAN, "所得，為定用分")
    eclipse = Course(NEW, greatest_eclipse(system, year, lunation, NEW), found, duration, None, DAY)
    clauses = ("減定餘，為初虧分", "即得日食三限辰刻", "加定餘，為復圓分")
    return report_phases(eclipse, "定餘", source, clauses, step)


@procedure("daming.6.31")
def lunar_contacts(
    system: Daming, year: Year = 1277, lunation: LunarLunation = 5, step: Steps = UNTRACED
) -> Course | None:
    """A lunar eclipse's duration, and its three moments, or five if it is total.

    求月食定用分, daming.6.31.
    """
    eclipses, found = system.eclipses, lunar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, FULL)
        return None
    beyond = found.tenths - WHOLE_DISC
    if beyond < 0 or eclipses.duration_counts_depth:
        tenths = step("食分", found.tenths, units.tenths, "置月食之大分", lunar_magnitude)
    else:
        step.remark(_TAKEN_AS_TEN)
        tenths = step("食分", Fraction(WHOLE_DISC), units.tenths, "置月食之大分")
    product = step("所得", tenths * (eclipses.lunar_duration_base - tenths), units.number, "與三十五分相減相乘")
    source = link(greatest_eclipse, year=year, lunation=lunation, phase=FULL)
    motion = step(
        "轉定分", motion_at_syzygy(system, year, lunation, FULL), hundredths, "如定望入轉算外轉定分而一", source
    )
    duration = step("定用分", product * 2100 / motion, SPAN, "所得，為定用分")
    inner = None
    clauses: tuple[str, ...] = ("加減定餘，為初虧", "即得月食三限辰刻", "加減定餘，為初虧、復圓分")
    if beyond >= 0:
        step("既內大分", beyond, units.tenths, "以既內大分與十五相減相乘", lunar_magnitude)
        inner = step("既內分", beyond * (15 - beyond) * 4200 / motion, SPAN, "又以四千二百乘之")
        step("既外分", duration - inner, SPAN, "用減定用分，為既外分")
        clauses = (
            *("置月食定餘減定用分，為初虧", "因加既外分，為食既", "又加既內分，為食甚"),
            *("再加既內分，為生光", "復加既外分，為復圓"),
        )
    eclipse = Course(FULL, greatest_eclipse(system, year, lunation, FULL), found, duration, inner, DAY)
    return report_phases(eclipse, "定餘", source, clauses, step)


def course(system: Daming, year: int, lunation: int, phase: int) -> Course | None:
    """The whole of the eclipse at a new or full moon, if there is one, seen or not."""
    mean = node_distance(nodal_entry(system, year, lunation, phase), system.eclipses.half_nodal_month)
    if mean.distance > REACH_IN_DAYS * DAY:
        return None
    return (solar_contacts if phase == NEW else lunar_contacts)(system, year, lunation)


def first_contact(system: Daming, year: int, lunation: int, phase: int) -> Moment | None:
    """When the eclipse at a new or full moon begins, seen or not; None if there is no eclipse."""
    eclipse = course(system, year, lunation, phase)
    return eclipse.phases["first_contact"] if eclipse else None
