"""The Guantian system as one value, and its readings."""

from dataclasses import dataclass, field

from tuibu.core.system import System
from tuibu.guantian.constants import calendar, eclipses, moon, planets, seasons, shadow, sun
from tuibu.guantian.constants.calendar import Calendar
from tuibu.guantian.constants.eclipses import Eclipses
from tuibu.guantian.constants.moon import Moon
from tuibu.guantian.constants.planets import Planets
from tuibu.guantian.constants.seasons import Seasons
from tuibu.guantian.constants.shadow import Shadow
from tuibu.guantian.constants.sun import Sun
from tuibu.guantian.descriptor import DESCRIPTOR


@dataclass(frozen=True, eq=False, repr=False)
class Guantian(System):
    calendar: Calendar = field(default_factory=Calendar)
    seasons: Seasons = field(default_factory=Seasons)
    sun: Sun = field(default_factory=Sun)
    moon: Moon = field(default_factory=Moon)
    shadow: Shadow = field(default_factory=Shadow)
    eclipses: Eclipses = field(default_factory=Eclipses)
    planets: Planets = field(default_factory=Planets)


TREATISE = DESCRIPTOR.treatise(Guantian("guantian"), (calendar, seasons, sun, moon, shadow, eclipses, planets))
