"""Chapter 7, 步五星: the planets' tables, with the source of every row."""

from tuibu.core.registry import table
from tuibu.core.tables import Table
from tuibu.daming.system import Daming
from tuibu.shared.planets_tables import inequality_table, phase_table

HEADINGS = ("段目", "段日", "平度")

BOTH = "Siku Jin shi and Gengwu system"
JIN_SHI = "Siku Jin shi"
GENGWU = "Gengwu system"
MIRRORED = "Recomputed by symmetry"
UNATTESTED = "Unattested reconstruction"


def _corrected(sources: list[str], *rows: int) -> list[str]:
    """Mark the rows in which a figure departs from the Jin shi, or from the only witness."""
    return [f"{source}, corrected" if row in rows else source for row, source in enumerate(sources)]


@table("daming.7.9")
def jupiter_phases(system: Daming) -> Table:
    sources = _corrected([BOTH] * 14, 0, 1, 4, 7, 10, 13)
    return phase_table(system.planets.jupiter.phases, HEADINGS, sources)


@table("daming.7.10")
def jupiter_inequality(system: Daming) -> Table:
    sources = _corrected([BOTH] * 12, 9)
    return inequality_table(system.planets.jupiter.inequality, 1, sources)


@table("daming.7.19")
def mars_phases(system: Daming) -> Table:
    sources = _corrected([BOTH] * 10 + [JIN_SHI] * 5 + [MIRRORED] * 3, 2, 8, 9, 14)
    return phase_table(system.planets.mars.phases, HEADINGS, sources)


@table("daming.7.20")
def mars_inequality(system: Daming) -> Table:
    sources = [UNATTESTED] * 12
    return inequality_table(system.planets.mars.inequality, 1, sources)


@table("daming.7.29")
def saturn_phases(system: Daming) -> Table:
    sources = _corrected([MIRRORED] + [GENGWU] * 11, 1, 5, 6, 10, 11)
    return phase_table(system.planets.saturn.phases, HEADINGS, sources)


@table("daming.7.30")
def saturn_inequality(system: Daming) -> Table:
    sources = _corrected([GENGWU] * 11 + [BOTH], 1, 2, 6, 7)
    return inequality_table(system.planets.saturn.inequality, 1, sources)


@table("daming.7.40")
def venus_phases(system: Daming) -> Table:
    sources = [UNATTESTED] * 20
    return phase_table(system.planets.venus.phases, HEADINGS, sources)


@table("daming.7.41")
def venus_inequality(system: Daming) -> Table:
    sources = [MIRRORED] * 3 + [UNATTESTED] * 6 + [GENGWU] * 3
    return inequality_table(system.planets.venus.inequality, 1, sources)


@table("daming.7.52")
def mercury_phases(system: Daming) -> Table:
    sources = _corrected([BOTH] * 10, 0, 1, 4, 5)
    return phase_table(system.planets.mercury.phases, HEADINGS, sources)


@table("daming.7.53")
def mercury_inequality(system: Daming) -> Table:
    sources = _corrected([BOTH] * 12, 6)
    return inequality_table(system.planets.mercury.inequality, 1, sources)
