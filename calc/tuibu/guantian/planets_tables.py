"""Chapter 7, 步五星: the planets' tables, laid out from the constants."""

from tuibu.core.registry import table
from tuibu.core.tables import Table
from tuibu.guantian.system import Guantian
from tuibu.shared.planets_tables import inequality_table, phase_table

HEADINGS = ("變目", "變日", "變度")


@table("guantian.7.6")
def jupiter_phases(system: Guantian) -> Table:
    return phase_table(system.planets.jupiter.phases, HEADINGS)


@table("guantian.7.7")
def jupiter_inequality(system: Guantian) -> Table:
    return inequality_table(system.planets.jupiter.inequality, 0)


@table("guantian.7.12")
def mars_phases(system: Guantian) -> Table:
    return phase_table(system.planets.mars.phases, HEADINGS)


@table("guantian.7.13")
def mars_inequality(system: Guantian) -> Table:
    return inequality_table(system.planets.mars.inequality, 0)


@table("guantian.7.18")
def saturn_phases(system: Guantian) -> Table:
    return phase_table(system.planets.saturn.phases, HEADINGS)


@table("guantian.7.19")
def saturn_inequality(system: Guantian) -> Table:
    return inequality_table(system.planets.saturn.inequality, 0)


@table("guantian.7.24")
def venus_phases(system: Guantian) -> Table:
    return phase_table(system.planets.venus.phases, HEADINGS)


@table("guantian.7.25")
def venus_inequality(system: Guantian) -> Table:
    return inequality_table(system.planets.venus.inequality, 0)


@table("guantian.7.31")
def mercury_phases(system: Guantian) -> Table:
    return phase_table(system.planets.mercury.phases, HEADINGS)


@table("guantian.7.32")
def mercury_inequality(system: Guantian) -> Table:
    return inequality_table(system.planets.mercury.inequality, 0)
