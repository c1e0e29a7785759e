"""How far the modern sky can be trusted, by epoch."""

from typing import NamedTuple

from tuibu.sky.checks import checked_year


class Accuracy(NamedTuple):
    """The most by which a place is out, in minutes of arc, from one year to another. Doubt in ΔT comes on top."""

    first_year: int
    last_year: int
    sun: float
    moon: float
    planets: float


# The worst differences from the Swiss Ephemeris and PyMeeus at one terrestrial time, rounded up. Narrowest first.
ACCURACY = (
    Accuracy(1000, 2500, 0.2, 0.5, 4),
    Accuracy(0, 3000, 0.5, 1.5, 12),
    Accuracy(-1000, 3000, 1, 6, 30),
    Accuracy(-3000, 3000, 3, 35, 90),
)


def accuracy(year: int) -> Accuracy:
    year = checked_year(year)
    return next((each for each in ACCURACY if each.first_year <= year <= each.last_year), ACCURACY[-1])
