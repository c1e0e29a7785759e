"""The chief constants, for comparing with other systems' and with the sky's."""

from fractions import Fraction

from tuibu.core.questions import Quantity, Stated
from tuibu.guantian import calendar, shadow, sun
from tuibu.guantian.descriptor import DESCRIPTOR
from tuibu.guantian.system import Guantian
from tuibu.shared.answers.constants import in_parts, obliquity, solar_peak


def _lunar_peak(system: Guantian) -> Fraction:
    return Fraction(max(abs(entry.total + entry.rate) for entry in system.moon.inequalities), 100)


CHIEF: dict[Quantity, Stated] = {
    "year": in_parts("guantian.1.3", lambda system: system.calendar.year_circuit),
    "synodic month": in_parts("guantian.1.6", lambda system: system.calendar.month_dividend),
    "anomalistic month": in_parts("guantian.4.1", lambda system: system.moon.anomalistic_parts),
    "nodal month": in_parts("guantian.6.1", lambda system: system.eclipses.nodal_month_parts),
    "precession": in_parts("guantian.3.3", lambda system: system.sun.precession),
    "obliquity": obliquity("guantian.5.20", calendar.winter_solstice, shadow.declination, DESCRIPTOR.in_force.start),
    "solar inequality": solar_peak("guantian.3.7", sun.inequality_at),
    "lunar inequality": Stated("guantian.4.18", _lunar_peak),
    "jupiter": in_parts("guantian.7.2", lambda system: system.planets.jupiter.period),
    "mars": in_parts("guantian.7.8", lambda system: system.planets.mars.period),
    "saturn": in_parts("guantian.7.14", lambda system: system.planets.saturn.period),
    "venus": in_parts("guantian.7.20", lambda system: system.planets.venus.period),
    "mercury": in_parts("guantian.7.26", lambda system: system.planets.mercury.period),
}
