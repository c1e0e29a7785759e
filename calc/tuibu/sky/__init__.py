"""The modern sky, to set beside the systems. The only package that imports astronomy-engine (the extra `sky`).

- **Place.** A `Capital`, at sea level. Positions are geocentric; solar eclipses are as seen from the capital.
- **Time.** Local apparent solar time, as a JDN plus the part of the day since midnight: what `Moment.days` gives.
  A `Moment` or a Python date will do too. Years run from −3000 to 3000.
- **Angles.** Degrees, apparent and of date. Longitude, right ascension and sidereal time all count eastward from
  the **winter solstice point**, as the texts do: they are the modern figures plus 90°.
- **ΔT.** The library's default, the polynomials of Espenak and Meeus: 26 minutes in 1000, 9 in 1281, 2 in 1600.
- **Accuracy.** `accuracy(year)` gives it in minutes of arc. The Sun crosses one in 24 minutes, and the Moon in 2.
  The library's Moon is corrected for a lead that grows with the square of the time from 2000.
"""

try:
    import astronomy  # noqa: F401
except ImportError as error:
    raise ImportError(
        'the modern sky needs astronomy-engine: run pip install ".[sky]" in the clone, or pip install astronomy-engine'
    ) from error

from tuibu.sky.eclipse_search import Discs, Kind, TrueEclipse, discs, eclipses
from tuibu.sky.errors import ACCURACY, Accuracy, accuracy
from tuibu.sky.planets import Event, TrueEvent, planet_events
from tuibu.sky.positions import (
    Position,
    Time,
    altitude,
    delta_t,
    distance,
    elongation,
    equation_of_time,
    longitude,
    position,
    sidereal_time,
    signed,
)
from tuibu.sky.times import moon_phase, noon_shadow, solar_term, sunrise, sunset, winter_solstice

__all__ = [
    "ACCURACY",
    "Accuracy",
    "Discs",
    "Event",
    "Kind",
    "Position",
    "Time",
    "TrueEclipse",
    "TrueEvent",
    "accuracy",
    "altitude",
    "delta_t",
    "discs",
    "distance",
    "eclipses",
    "elongation",
    "equation_of_time",
    "longitude",
    "moon_phase",
    "noon_shadow",
    "planet_events",
    "position",
    "sidereal_time",
    "signed",
    "solar_term",
    "sunrise",
    "sunset",
    "winter_solstice",
]
