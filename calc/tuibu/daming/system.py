"""The Revised Daming system as one value, and its readings."""

from dataclasses import dataclass, field

from tuibu.core.system import System
from tuibu.daming.constants import calendar, eclipses, moon, planets, seasons, shadow, sun
from tuibu.daming.constants.calendar import Calendar
from tuibu.daming.constants.eclipses import Eclipses
from tuibu.daming.constants.moon import Moon
from tuibu.daming.constants.planets import Planets
from tuibu.daming.constants.seasons import Seasons
from tuibu.daming.constants.shadow import Shadow
from tuibu.daming.constants.sun import Sun
from tuibu.daming.descriptor import DESCRIPTOR


@dataclass(frozen=True, eq=False, repr=False)
class Daming(System):
    calendar: Calendar = field(default_factory=Calendar)
    seasons: Seasons = field(default_factory=Seasons)
    sun: Sun = field(default_factory=Sun)
    shadow: Shadow = field(default_factory=Shadow)
    moon: Moon = field(default_factory=Moon)
    eclipses: Eclipses = field(default_factory=Eclipses)
    planets: Planets = field(default_factory=Planets)


TREATISE = DESCRIPTOR.treatise(Daming("daming"), (calendar, seasons, sun, shadow, moon, eclipses, planets))
