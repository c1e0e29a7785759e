"""The Shoushi system as one value, and its readings."""

from dataclasses import dataclass, field

from tuibu.core.system import System
from tuibu.shoushi.constants import calendar, eclipses, moon, planets, stars, sun
from tuibu.shoushi.constants.calendar import Calendar
from tuibu.shoushi.constants.eclipses import Eclipses
from tuibu.shoushi.constants.moon import Moon
from tuibu.shoushi.constants.planets import Planets
from tuibu.shoushi.constants.stars import Stars
from tuibu.shoushi.constants.sun import Sun
from tuibu.shoushi.descriptor import DESCRIPTOR


@dataclass(frozen=True, eq=False, repr=False)
class Shoushi(System):
    calendar: Calendar = field(default_factory=Calendar)
    sun: Sun = field(default_factory=Sun)
    moon: Moon = field(default_factory=Moon)
    stars: Stars = field(default_factory=Stars)
    eclipses: Eclipses = field(default_factory=Eclipses)
    planets: Planets = field(default_factory=Planets)


TREATISE = DESCRIPTOR.treatise(Shoushi("shoushi"), (calendar, sun, moon, stars, eclipses, planets))
