"""Chapter 6, 步五星: the planets' tables, laid out from the constants."""

from tuibu.core.registry import table
from tuibu.core.tables import Table
from tuibu.shared.planets_tables import phase_table
from tuibu.shoushi.system import Shoushi

HEADINGS = ("段目", "段日", "平度")


@table("shoushi.6.15")
def jupiter_phases(system: Shoushi) -> Table:
    return phase_table(system.planets.jupiter.phases, HEADINGS)


@table("shoushi.6.29")
def mars_phases(system: Shoushi) -> Table:
    return phase_table(system.planets.mars.phases, HEADINGS)


@table("shoushi.6.43")
def saturn_phases(system: Shoushi) -> Table:
    return phase_table(system.planets.saturn.phases, HEADINGS)


@table("shoushi.6.54")
def venus_phases(system: Shoushi) -> Table:
    return phase_table(system.planets.venus.phases, HEADINGS)


@table("shoushi.6.66")
def mercury_phases(system: Shoushi) -> Table:
    return phase_table(system.planets.mercury.phases, HEADINGS)
