"""Reading a chief constant from a text that counts in parts, or that leaves it to follow from a rule."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from tuibu.core.arithmetic import Exact
from tuibu.core.days import Moment
from tuibu.core.questions import Stated
from tuibu.shared.shadow import Declination

_HALF_YEAR = 183


def in_parts(passage: str, read: Callable[[Any], Exact]) -> Stated:
    return Stated(passage, lambda system: Fraction(read(system), system.calendar.day_divisor))


def obliquity(
    passage: str, solstice: Callable[[Any, int], Moment], declination: Callable[[Any, int], Declination], year: int
) -> Stated:
    """Half the Sun's range in declination, from the days about one year's solstices."""

    def read(system: Any) -> Fraction:
        winter = solstice(system, year).jdn
        north = [declination(system, winter + days).north for days in (-1, 0, 1, 181, 182, 183, 184)]
        return (max(north) - min(north)) / 2

    return Stated(passage, read)


def solar_peak(passage: str, inequality_at: Callable[[Any, int], Fraction]) -> Stated:
    return Stated(passage, lambda system: max(inequality_at(system, day) for day in range(_HALF_YEAR)))
