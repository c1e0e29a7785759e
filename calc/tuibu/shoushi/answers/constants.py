"""The chief constants, for comparing with other systems' and with the sky's."""

from fractions import Fraction

from tuibu.core.questions import Quantity, Stated
from tuibu.shoushi.moon import cubic
from tuibu.shoushi.system import Shoushi


def _obliquity(system: Shoushi) -> Fraction:
    return (system.stars.winter_polar_distance - system.stars.summer_polar_distance) / 2


def _lunar_peak(system: Shoushi) -> Fraction:
    return max(cubic(system, limit) for limit in range(system.moon.first_limit + 1))


CHIEF: dict[Quantity, Stated] = {
    "year": Stated("shoushi.1.3", lambda system: system.calendar.year_dividend),
    "synodic month": Stated("shoushi.1.4", lambda system: system.calendar.month_dividend),
    "anomalistic month": Stated("shoushi.3.3", lambda system: system.moon.anomalistic_month),
    "nodal month": Stated("shoushi.5.2", lambda system: system.eclipses.nodal_month),
    "precession": Stated("shoushi.2.5", lambda system: system.sun.precession),
    "obliquity": Stated("shoushi.4.2", _obliquity),
    "solar inequality": Stated("shoushi.2.12", lambda system: system.sun.greatest_inequality),
    "lunar inequality": Stated("shoushi.3.19", _lunar_peak),
    "jupiter": Stated("shoushi.6.6", lambda system: system.planets.jupiter.period_days),
    "mars": Stated("shoushi.6.17", lambda system: system.planets.mars.period_days),
    "saturn": Stated("shoushi.6.31", lambda system: system.planets.saturn.period_days),
    "venus": Stated("shoushi.6.45", lambda system: system.planets.venus.period_days),
    "mercury": Stated("shoushi.6.56", lambda system: system.planets.mercury.period_days),
}
