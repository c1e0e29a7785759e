"""The chief constants, for comparing with other systems' and with the sky's."""

from fractions import Fraction

from tuibu.core.questions import Quantity, Stated
from tuibu.daming import calendar, shadow_night, sun
from tuibu.daming.descriptor import DESCRIPTOR
from tuibu.shared.answers.constants import in_parts, obliquity, solar_peak

CHIEF: dict[Quantity, Stated] = {
    "year": in_parts("daming.1.2", lambda system: system.calendar.year_dividend),
    "synodic month": in_parts("daming.1.2", lambda system: system.calendar.month_dividend),
    "anomalistic month": in_parts("daming.5.1", lambda system: system.moon.anomalistic_parts),
    "nodal month": in_parts("daming.6.1", lambda system: system.eclipses.nodal_month_parts),
    "precession": in_parts("daming.3.1", lambda system: system.sun.precession),
    "obliquity": obliquity(
        "daming.4.14", calendar.winter_solstice, shadow_night.declination, DESCRIPTOR.in_force.start
    ),
    "solar inequality": solar_peak("daming.3.2", sun.inequality_at),
    "lunar inequality": Stated("daming.5.17", lambda system: Fraction(max(map(abs, system.moon.inequalities)), 100)),
    "jupiter": in_parts("daming.7.1", lambda system: system.planets.jupiter.period),
    "mars": in_parts("daming.7.11", lambda system: system.planets.mars.period),
    "saturn": in_parts("daming.7.21", lambda system: system.planets.saturn.period),
    "venus": in_parts("daming.7.31", lambda system: system.planets.venus.period),
    "mercury": in_parts("daming.7.42", lambda system: system.planets.mercury.period),
}
