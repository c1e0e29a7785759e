"""The systems by name. Each is imported when first asked for, so a question about one does not load three."""

from importlib import import_module
from typing import Any, cast

from tuibu.core.almanac import DaylightAlmanac, EclipseAlmanac, MoonAlmanac, PlanetAlmanac, SunAlmanac, YearAlmanac
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.system import Treatise

SYSTEMS = ("guantian", "daming", "shoushi")


def _module(name: str, module: str) -> Any:
    if name not in SYSTEMS:
        raise TuibuError(f"there is no system {quoted(str(name))}: give one of {', '.join(SYSTEMS)}", "system")
    return import_module(f"tuibu.{name}.{module}")


def treatise(name: str) -> Treatise[Any]:
    """A system's description, variants and emendations."""
    return cast(Treatise[Any], _module(name, "system").TREATISE)


def year_almanac(name: str) -> YearAlmanac:
    return cast(YearAlmanac, _module(name, "almanac.year"))


def sun_almanac(name: str) -> SunAlmanac:
    return cast(SunAlmanac, _module(name, "almanac.sun"))


def moon_almanac(name: str) -> MoonAlmanac:
    return cast(MoonAlmanac, _module(name, "almanac.moon"))


def daylight_almanac(name: str) -> DaylightAlmanac:
    return cast(DaylightAlmanac, _module(name, "almanac.daylight"))


def eclipse_almanac(name: str) -> EclipseAlmanac:
    return cast(EclipseAlmanac, _module(name, "almanac.eclipses"))


def planet_almanac(name: str) -> PlanetAlmanac:
    return cast(PlanetAlmanac, _module(name, "almanac.planets"))
