"""Chapter 5, 步交會, fourth part: how long an eclipse lasts, and its contacts. Durations are in parts.

The chapter begins in eclipses_node, eclipses_latitude and eclipses_magnitude, and ends in eclipses_appearance.
"""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import quotient, square_root
from tuibu.core.inputs import LunarLunation, SolarLunation, Year
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.eclipses import (
    REACH_IN_DAYS,
    WHOLE_DISC,
    Course,
    no_eclipse,
    node_distance,
    report_phases,
)
from tuibu.shoushi.calendar import mean_phase
from tuibu.shoushi.constants.calendar import DAY, days_and_parts
from tuibu.shoushi.eclipses_magnitude import (
    SPAN,
    fine_tenths,
    greatest_eclipse,
    lunar_magnitude,
    solar_magnitude,
)
from tuibu.shoushi.eclipses_node import nodal_entry
from tuibu.shoushi.moon import (
    anomaly,
    half_entry,
    half_of,
    remark_if_past_last_step,
    speed_at,
    steps_of_anomaly,
    time_correction,
    true_phase,
)
from tuibu.shoushi.system import Shoushi

ROOT_PLACES = 4


def _speed(system: Shoushi, year: int, lunation: int, phase: int, step: Steps) -> Fraction:
    """定限行度: the Moon's du in the step that holds the true syzygy, less the Sun's where the variant says so."""
    mean = anomaly(system, year, lunation, phase)
    shift = true_phase(system, year, lunation, phase).days - mean_phase(system, year, lunation, phase).days
    days, clause = mean + shift, "如入定限行度而一"
    if step is not UNTRACED:
        syzygy = {"year": year, "lunation": lunation, "phase": phase}
        step("入轉", mean, days_and_parts, clause, link(anomaly, **syzygy))
        step("加減差", shift, time_correction, clause, link(true_phase, **syzygy))
        entry = step("遲疾曆", half_of(system, days), half_entry, clause, detail="at the true syzygy")
        step("限", entry.days * system.moon.steps_per_day // 1, steps_of_anomaly, clause)
        remark_if_past_last_step(system, days, step)
    speed = step("限下行度", speed_at(system, days), units.du, clause, detail="at the true syzygy")
    return step("定限行度", speed - system.eclipses.sun_step, units.du, clause, detail="less the Sun's")


@procedure("shoushi.5.28")
def solar_contacts(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> Course | None:
    """A solar eclipse's duration, and its three moments.

    求日食定用及三限辰刻, shoushi.5.28.
    """
    found = solar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, NEW)
        return None
    tenths = step("食分", found.tenths, fine_tenths, "置日食分秒", solar_magnitude)
    root = step("所得", square_root(tenths * (20 - tenths), ROOT_PLACES), units.number, "與二十分相減相乘，平方開之")
    # The factor counts hundredths of a part.
    duration = root * 5740 / 100 / _speed(system, year, lunation, NEW, step)
    step("定用分", duration, SPAN, "以五千七百四十乘之，如入定限行度而一，為定用分")
    eclipse = Course(NEW, greatest_eclipse(system, year, lunation, NEW), found, duration, None, DAY)
    clauses = ("以減食甚定分為初虧", "為日食三限辰刻", "加食甚定分為復圓")
    source = link(greatest_eclipse, year=year, lunation=lunation, phase=NEW)
    return report_phases(eclipse, "食甚定分", source, clauses, step)


@procedure("shoushi.5.29")
def lunar_contacts(
    system: Shoushi, year: Year = 1602, lunation: LunarLunation = 6, step: Steps = UNTRACED
) -> Course | None:
    """A lunar eclipse's duration, and its three moments, or five if it is total.

    求月食定用及三限五限辰刻, shoushi.5.29.
    """
    eclipses, found = system.eclipses, lunar_magnitude(system, year, lunation)
    if found is None:
        no_eclipse(step, FULL)
        return None
    tenths = step("食分", found.tenths, fine_tenths, "置月食分秒", lunar_magnitude)
    root = step("所得", square_root(tenths * (30 - tenths), ROOT_PLACES), units.number, "與三十分相減相乘，平方開之")
    factor = step("乘率", eclipses.lunar_duration_factor, units.number, "以四千九百二十乘之")
    scale = quotient(factor, 100) / _speed(system, year, lunation, FULL, step)
    duration, inner = step("定用分", root * scale, SPAN, "為定用分"), None
    clauses: tuple[str, ...] = ("以減食甚定分為初虧", "即月食三限辰刻", "加食甚定分為復圓")
    if tenths >= WHOLE_DISC:
        beyond = step("既內大分", tenths - WHOLE_DISC, fine_tenths, "月食既者，以既內分")
        root = square_root(beyond * (eclipses.totality_base - beyond), ROOT_PLACES)
        step("所得", root, units.number, "與一十分相減相乘，平方開之", detail="for totality")
        inner = step("既內分", root * scale, SPAN, "如入定限行度而一，為既內分")
        step("既外分", duration - inner, SPAN, "用減定用分，為既外分")
        clauses = ("以定用分減食甚定分為初虧", "加既外為食既", "又加既內為食甚", "再加既內為生光", "復加既外為復圓")
    eclipse = Course(FULL, greatest_eclipse(system, year, lunation, FULL), found, duration, inner, DAY)
    source = link(greatest_eclipse, year=year, lunation=lunation, phase=FULL)
    return report_phases(eclipse, "食甚定分", source, clauses, step)


def course(system: Shoushi, year: int, lunation: int, phase: int) -> Course | None:
    """The whole of the eclipse at a new or full moon, if there is one, seen or not."""
    mean = node_distance(nodal_entry(system, year, lunation, phase), system.eclipses.half_nodal_month)
    if mean.distance > REACH_IN_DAYS:
        return None
    return (solar_contacts if phase == NEW else lunar_contacts)(system, year, lunation)
