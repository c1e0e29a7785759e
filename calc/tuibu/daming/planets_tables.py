"""Chapter 7, 步五星: the planets' tables."""

from tuibu.core.registry import table
from tuibu.core.tables import Table
from tuibu.daming.constants.planets import Planet
from tuibu.daming.system import Daming
from tuibu.shared.planets_tables import inequality_table, phase_table

HEADINGS = ("段目", "段日", "平度")
_SOURCE = "Daizhige transcription"

# Released, so kept. No row has these sources.
BOTH = "Siku Jin shi and Gengwu system"
JIN_SHI = "Siku Jin shi"
GENGWU = "Gengwu system"
MIRRORED = "Recomputed by symmetry"
UNATTESTED = "Unattested reconstruction"


def _phases(planet: Planet, emended: str | None = None) -> Table:
    sources = [f"{_SOURCE}, emended" if row.name == emended else _SOURCE for row in planet.phases]
    return phase_table(planet.phases, HEADINGS, sources)


def _inequality(planet: Planet) -> Table:
    return inequality_table(planet.inequality, 1, [_SOURCE] * len(planet.inequality))


@table("daming.7.9")
def jupiter_phases(system: Daming) -> Table:
    return _phases(system.planets.jupiter, emended="夕退")


@table("daming.7.10")
def jupiter_inequality(system: Daming) -> Table:
    return _inequality(system.planets.jupiter)


@table("daming.7.19")
def mars_phases(system: Daming) -> Table:
    return _phases(system.planets.mars)


@table("daming.7.20")
def mars_inequality(system: Daming) -> Table:
    return _inequality(system.planets.mars)


@table("daming.7.29")
def saturn_phases(system: Daming) -> Table:
    return _phases(system.planets.saturn)


@table("daming.7.30")
def saturn_inequality(system: Daming) -> Table:
    return _inequality(system.planets.saturn)


@table("daming.7.40")
def venus_phases(system: Daming) -> Table:
    return _phases(system.planets.venus)


@table("daming.7.41")
def venus_inequality(system: Daming) -> Table:
    return _inequality(system.planets.venus)


@table("daming.7.52")
def mercury_phases(system: Daming) -> Table:
    return _phases(system.planets.mercury)


@table("daming.7.53")
def mercury_inequality(system: Daming) -> Table:
    return _inequality(system.planets.mercury)
