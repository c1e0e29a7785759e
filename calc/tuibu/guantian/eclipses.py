"""Chapter 6, 步交會, fourth part: how long an eclipse lasts, and its contacts.

The chapter begins in eclipses_node, eclipses_latitude and eclipses_magnitude, and ends in eclipses_appearance.
"""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.days import Moment
from tuibu.core.inputs import LunarLunation, Lunation, SolarLunation, Syzygy, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.constants.moon import MOON_PARTS
from tuibu.guantian.eclipses_magnitude import (
    DISTANCE,
    TOTALITY_LIMIT,
    depth,
    greatest_eclipse,
    lunar_distance,
    lunar_magnitude,
    solar_distance,
    solar_entry,
    solar_magnitude,
)
from tuibu.guantian.eclipses_node import nodal_entry
from tuibu.guantian.moon import anomaly_at, lunar_anomaly, lunar_correction, true_motion, true_phase
from tuibu.guantian.shadow import SPAN, TIME
from tuibu.guantian.sun import CORRECTION, solar_correction
from tuibu.guantian.system import Guantian
from tuibu.shared.eclipses import REACH_IN_DAYS, YANG, Course, no_eclipse, node_distance, plain_parts
from tuibu.shared.moon import hundredths

_NOT_TOTAL = Message("This eclipse is not total: the Moon is more than 3700 parts from the node.")


@procedure("guantian.6.32")
def solar_provisional_duration(
    system: Guantian, year: Year = 1094, lunation: SolarLunation = 4, step: Steps = UNTRACED
) -> Fraction | None:
    """The parts from a solar eclipse's first contact to its greatest, at the Moon's mean speed.

    求日食汎用分, guantian.6.32.
    """
    place = solar_distance(system, year, lunation)
    if place is None or (entry := solar_entry(system, place))[1] <= 0:
        no_eclipse(step, NEW)
        return None
    half, inside = entry
    step("食定分", inside, plain_parts, "置日食定分", solar_magnitude, detail=half)
    upper = step("所得", inside / 100, units.number, "退二位，列於上", detail="shifted down")
    lower, divisor, clause = (98, 250, "陽以二百五十而一") if half == YANG else (158, 650, "陰以六百五十而一")
    product = step("所得", upper * (lower - upper), units.number, "各相減相乘", detail=f"× its difference from {lower}")
    return step.result("汎用分", product * system.eclipses.solar_duration_shift / divisor, SPAN, clause)


@procedure("guantian.6.35")
def lunar_provisional_duration(
    system: Guantian, year: Year = 1099, lunation: LunarLunation = 6, step: Steps = UNTRACED
) -> Fraction | None:
    """The parts from a lunar eclipse's first contact to its greatest, at the Moon's mean speed.

    求月食汎用分, guantian.6.35.
    """
    place = lunar_distance(system, year, lunation)
    if place is None or lunar_magnitude(system, year, lunation) is None:
        no_eclipse(step, FULL)
        return None
    step("交前後分", place, DISTANCE, "置望交前、後分", lunar_distance)
    square = step("所得", place.distance**2 / 100, units.number, "自相乘，退二位")
    if place.is_descending:
        return step.result("汎用分", 1203 - square / 1138, SPAN, "交初以一千一百三十八而一，用減一千二百三")
    return step.result("汎用分", 1083 - square / 1264, SPAN, "交中以一千二百六十四而一，用減一千八十三")


def _true_anomaly(system: Guantian, year: int, lunation: int, phase: int, step: Steps) -> Fraction:
    """The anomaly at a true syzygy. A reader is shown the mean one, and the two corrections that move it."""
    anomaly = anomaly_at(system, true_phase(system, year, lunation, phase))
    if step is not UNTRACED:
        syzygy, clause = (system, year, lunation, phase), "定朔、望入轉"
        moved = step("入轉", lunar_anomaly(*syzygy), MOON_PARTS.days, clause, lunar_anomaly)
        moved += step("朏朒定數", solar_correction(*syzygy), CORRECTION, clause, solar_correction)
        moved += step("入轉朏朒定數", lunar_correction(*syzygy), CORRECTION, clause, lunar_correction)
        step("加時入轉", moved % system.moon.anomalistic_month, MOON_PARTS.days, clause)
    return anomaly


@procedure("guantian.6.36")
def true_duration(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Fraction | None:
    """The parts from first contact to greatest eclipse, at the Moon's speed on that day.

    求日月食定用分, guantian.6.36.
    """
    source = solar_provisional_duration if phase == NEW else lunar_provisional_duration
    provisional = source(system, year, lunation)
    if provisional is None:
        no_eclipse(step, phase)
        return None
    step("汎用分", provisional, SPAN, "置日月食汎用分", source)
    motion = true_motion(system, _true_anomaly(system, year, lunation, phase, step))
    step("轉定分", motion, hundredths, "以定朔、望入轉算外轉定分而一")
    return step.result("定用分", provisional * 1337 / motion, SPAN, "所得，為日月食定用分")


@procedure("guantian.6.37")
def contacts(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> tuple[Moment, Moment] | None:
    """The first and last contacts of an eclipse.

    求日月食虧初復滿小餘, guantian.6.37.
    """
    duration = true_duration(system, year, lunation, phase)
    if duration is None:
        no_eclipse(step, phase)
        return None
    greatest = greatest_eclipse(system, year, lunation, phase)
    step("食甚", greatest, units.moment, "置日月食甚", greatest_eclipse, detail="for its day")
    step("食甚小餘", greatest.fraction * DAY, TIME, "置日月食甚小餘", greatest_eclipse)
    step("定用分", duration, SPAN, "以定用分減之", true_duration)
    first, last = greatest.plus(-duration, DAY), greatest.plus(duration, DAY)
    for term, moment, clause in (("虧初", first, "以定用分減之，為虧初"), ("復滿", last, "加之，為復滿")):
        step("小餘", moment.fraction * DAY, TIME, clause, detail=term)
        step.result(term, moment, units.moment, "若求辰刻，依食甚術入之")
    return first, last


@procedure("guantian.6.41")
def totality(
    system: Guantian, year: Year = 1099, lunation: LunarLunation = 6, step: Steps = UNTRACED
) -> Fraction | None:
    """The parts from the beginning of totality to greatest eclipse.

    求月食既內外刻分, guantian.6.41.
    """
    place, provisional = lunar_distance(system, year, lunation), lunar_provisional_duration(system, year, lunation)
    duration = true_duration(system, year, lunation, FULL)
    if place is None or provisional is None or duration is None:
        no_eclipse(step, FULL)
        return None
    step("交前後分", place, DISTANCE, "置月食交前、後分", lunar_distance)
    if place.distance > TOTALITY_LIMIT:
        step.remark(_NOT_TOTAL)
        return None
    upper = step("餘", TOTALITY_LIMIT - place.distance, plain_parts, "覆減三千七百") / 100
    at_mean_speed = step("所得", upper * (74 - upper) * 10 / 37, SPAN, "下列七十四，相減相乘，進位，如三十七而一，所得")
    step("定用分", duration, SPAN, "以定用分乘之", link(true_duration, year=year, lunation=lunation, phase=FULL))
    step("汎用分", provisional, SPAN, "如汎用分而一", lunar_provisional_duration)
    inner = step.result("既內分", at_mean_speed * duration / provisional, SPAN, "為既內分")
    step.result("既外分", duration - inner, SPAN, "以減定用分，餘為既外分")
    return inner


def course(system: Guantian, year: int, lunation: int, phase: int) -> Course | None:
    """The whole of the eclipse at a new or full moon, if there is one, seen or not."""
    mean = node_distance(nodal_entry(system, year, lunation, phase), system.eclipses.half_nodal_month)
    if mean.distance > REACH_IN_DAYS * DAY:
        return None
    found = depth(system, year, lunation, phase)
    if found is None or (duration := true_duration(system, year, lunation, phase)) is None:
        return None
    inner = totality(system, year, lunation) if phase == FULL else None
    return Course(phase, greatest_eclipse(system, year, lunation, phase), found, duration, inner, DAY)


def first_contact(system: Guantian, year: int, lunation: int, phase: int) -> Moment | None:
    """When the eclipse at a new or full moon begins, seen or not; None if there is no eclipse."""
    eclipse = course(system, year, lunation, phase)
    return eclipse.phases["first_contact"] if eclipse else None
