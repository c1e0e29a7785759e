"""The Shoushi system as one value, and its readings."""

from dataclasses import dataclass, field

from tuibu.core.system import Capital, System, Treatise, Variant
from tuibu.shoushi.constants import calendar, eclipses, moon, planets, stars, sun
from tuibu.shoushi.constants.calendar import Calendar
from tuibu.shoushi.constants.eclipses import Eclipses
from tuibu.shoushi.constants.moon import Moon
from tuibu.shoushi.constants.planets import Planets
from tuibu.shoushi.constants.stars import Stars
from tuibu.shoushi.constants.sun import Sun


@dataclass(frozen=True, eq=False, repr=False)
class Shoushi(System):
    calendar: Calendar = field(default_factory=Calendar)
    sun: Sun = field(default_factory=Sun)
    moon: Moon = field(default_factory=Moon)
    stars: Stars = field(default_factory=Stars)
    eclipses: Eclipses = field(default_factory=Eclipses)
    planets: Planets = field(default_factory=Planets)


_CHAPTERS = (calendar, sun, moon, stars, eclipses, planets)


def _variant(key: str, summary: str, in_force: range | None = None) -> Variant:
    changes = {path: value for chapter in _CHAPTERS for path, value in chapter.VARIANTS.get(key, {}).items()}
    return Variant(key, summary, changes, in_force)


TREATISE = Treatise(
    edited=Shoushi("shoushi"),
    title="Shoushi",
    chinese="授時曆",
    in_force=range(1281, 1645),
    capital=Capital("Beijing", 39.91, 116.43),
    readings=tuple(reading for chapter in _CHAPTERS for reading in chapter.READINGS),
    variants=(
        _variant("xing", "as Xing Yunlu printed it"),
        _variant("yuan", "as in the Yuan history"),
        _variant("revised", "with the revised offsets", range(1281, 1368)),
        _variant("datong", "the Datong system of the Ming", range(1368, 1645)),
    ),
)
