"""What each system's `answers` package offers: a module for each kind of question that its descriptor names.

They compose the system's procedures and add no astronomy of their own. A year is a Chinese year, from one
New Year to the next, and lists are in order of time.
"""

from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple, Protocol, TypeAlias

from tuibu.core import records
from tuibu.core.arithmetic import Exact
from tuibu.core.months import Lunations


class YearAnswers(Protocol):
    """`answers/year.py`"""

    def lunations(self, system: Any, year: int) -> Lunations: ...

    def months(self, system: Any, year: int) -> list[records.Month]: ...

    def terms(self, system: Any, year: int) -> list[records.SolarTerm]:
        """The 24 mean terms, from the solstice in the December before."""

    def phases(self, system: Any, year: int) -> list[records.MoonPhase]:
        """Four for each month."""

    def marked_days(self, system: Any, year: int) -> list[records.MarkedDay]: ...


class SunAnswers(Protocol):
    """`answers/sun.py`. Every body's place holds for the midnight that begins the day."""

    def place(self, system: Any, jdn: int) -> records.Place: ...

    def lodge_ring(self, system: Any, jdn: int) -> records.LodgeRing:
        """The lodges in which that day's places are counted."""


class MoonAnswers(Protocol):
    """`answers/moon.py`"""

    def place(self, system: Any, jdn: int) -> records.Place: ...


class DaylightAnswers(Protocol):
    """`answers/daylight.py`"""

    def daylight(self, system: Any, jdn: int) -> records.Daylight: ...


class EclipseAnswers(Protocol):
    """`answers/eclipses.py`"""

    def eclipses(self, system: Any, year: int) -> list[records.Eclipse]:
        """Those of the year's new and full moons, unseen ones too."""


class PlanetAnswers(Protocol):
    """`answers/planets.py`"""

    def events(self, system: Any, year: int, planet: str) -> list[records.PlanetEvent]: ...

    def place(self, system: Any, jdn: int, planet: str) -> records.Place: ...

    def cycle(self, system: Any, jdn: int, planet: str) -> list[records.PlanetPhase]:
        """The phases, end to end, of the synodic cycle that holds the day."""


Quantity: TypeAlias = Literal[
    "year",
    "synodic month",
    "anomalistic month",
    "nodal month",
    "precession",
    "obliquity",
    "solar inequality",
    "lunar inequality",
    "jupiter",
    "mars",
    "saturn",
    "venus",
    "mercury",
]


class Stated(NamedTuple):
    """The passage that gives a quantity, and how to read it from a system: a period in days, an angle in du."""

    passage: str
    read: Callable[[Any], Exact]


class ConstantAnswers(Protocol):
    """`answers/constants.py`"""

    CHIEF: Mapping[Quantity, Stated]
    """A planet's quantity is its synodic period. A system with an angle here has `sun.circuit`."""
