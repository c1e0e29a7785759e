"""What each system's `almanac` package offers: six modules, each of which answers one kind of question.

They compose the system's procedures and add no astronomy of their own. A year is a Chinese year, from one
New Year to the next, and lists are in order of time.
"""

from typing import Any, Protocol

from tuibu.core import records
from tuibu.core.months import Lunations


class YearAlmanac(Protocol):
    """`almanac/year.py`"""

    def lunations(self, system: Any, year: int) -> Lunations: ...

    def months(self, system: Any, year: int) -> list[records.Month]: ...

    def terms(self, system: Any, year: int) -> list[records.SolarTerm]:
        """The 24 mean terms, from the solstice in the December before."""

    def phases(self, system: Any, year: int) -> list[records.MoonPhase]:
        """Four for each month."""

    def marked_days(self, system: Any, year: int) -> list[records.MarkedDay]: ...


class SunAlmanac(Protocol):
    """`almanac/sun.py`. Every body's place holds for the midnight that begins the day."""

    def place(self, system: Any, jdn: int) -> records.Place: ...

    def lodge_ring(self, system: Any, jdn: int) -> records.LodgeRing:
        """The lodges in which that day's places are counted."""


class MoonAlmanac(Protocol):
    """`almanac/moon.py`"""

    def place(self, system: Any, jdn: int) -> records.Place: ...


class DaylightAlmanac(Protocol):
    """`almanac/daylight.py`"""

    def daylight(self, system: Any, jdn: int) -> records.Daylight: ...


class EclipseAlmanac(Protocol):
    """`almanac/eclipses.py`"""

    def eclipses(self, system: Any, year: int) -> list[records.Eclipse]:
        """Those of the year's new and full moons, unseen ones too."""


class PlanetAlmanac(Protocol):
    """`almanac/planets.py`"""

    def events(self, system: Any, year: int, planet: str) -> list[records.PlanetEvent]: ...

    def place(self, system: Any, jdn: int, planet: str) -> records.Place: ...

    def cycle(self, system: Any, jdn: int, planet: str) -> list[records.PlanetPhase]:
        """The phases, end to end, of the synodic cycle that holds the day."""
