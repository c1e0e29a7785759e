"""Where the bodies are at a given time."""

from fractions import Fraction
from functools import lru_cache
from math import atan2, degrees, hypot
from typing import Any, NamedTuple, TypeAlias

import astronomy

from tuibu.core.names import check_body
from tuibu.core.system import Capital
from tuibu.sky.checks import checked_capital, checked_time

Time: TypeAlias = float | Fraction

_J2000 = 2451545.5  # The library counts UT from the noon of 2000-01-01.
# The library's Moon runs ahead of later theories by 1.8″ times the square of the centuries from 2000, which it
# travels in 3.3 seconds. ΔT was derived for those theories, so eclipses would come early: by 44 minutes in −720.
_MOON_LEAD = 3.3 / 86400


class Position(NamedTuple):
    """Degrees. Longitude and right ascension count from the winter solstice point."""

    longitude: float
    latitude: float
    right_ascension: float
    declination: float


def signed(angle: float) -> float:
    """An angle in degrees, brought between -180 and 180."""
    return (angle + 180) % 360 - 180


def delta_t(time: Time) -> float:
    """Terrestrial less universal time, in seconds."""
    return float(astronomy.DeltaT_EspenakMeeus(checked_time(time) - _J2000))


def equation_of_time(time: Time) -> float:
    """Apparent less mean solar time, in days."""
    day, part = divmod(checked_time(time) - _J2000, 1)
    return _equation_at_noon(day) * (1 - part) + _equation_at_noon(day + 1) * part


@lru_cache(maxsize=4096)
def _equation_at_noon(day: float) -> float:
    instant = astronomy.Time(day)
    sun = _position(astronomy.SunPosition(instant).vec)
    return signed(15 * astronomy.SiderealTime(instant) + 90 - sun.right_ascension) / 360


def instant_at(capital: Capital, time: Time) -> Any:
    at_greenwich = checked_time(time) - checked_capital(capital).longitude / 360
    return astronomy.Time(at_greenwich - equation_of_time(at_greenwich) - _J2000)


def _position(ecliptic: Any) -> Position:
    equatorial = astronomy.RotateVector(astronomy.Rotation_ECT_EQD(ecliptic.t), ecliptic)
    (longitude, latitude), (ascension, declination) = angles_of(ecliptic), angles_of(equatorial)
    return Position(longitude, latitude, ascension, declination)


def angles_of(vector: Any) -> tuple[float, float]:
    return (degrees(atan2(vector.y, vector.x)) + 90) % 360, degrees(atan2(vector.z, hypot(vector.x, vector.y)))


def vector_to(body: str, instant: Any) -> Any:
    body = check_body(body)
    if body != "moon":
        return astronomy.GeoVector(astronomy.Body[body.title()], instant, True)
    lead = _MOON_LEAD * (instant.tt / 36525) ** 2
    moon = astronomy.GeoMoon(astronomy.Time(instant.ut - lead, instant.tt - lead))
    return astronomy.Vector(moon.x, moon.y, moon.z, instant)


def ecliptic_vector(body: str, instant: Any) -> Any:
    """A body's place, on the axes of the ecliptic of date."""
    place = astronomy.Ecliptic(vector_to(body, instant)).vec
    # The library lets the Sun stray from the ecliptic, by 3′ in −720, which is a tenth of its disc in an eclipse.
    return astronomy.Vector(place.x, place.y, 0, instant) if check_body(body) == "sun" else place


def observer_vector(capital: Capital, instant: Any) -> Any:
    """The capital's place from the centre of the Earth, on the same axes."""
    observer = astronomy.Observer(capital.latitude, capital.longitude)
    return astronomy.Ecliptic(astronomy.ObserverVector(instant, observer, False)).vec


def position(capital: Capital, time: Time, body: str) -> Position:
    """The place of "sun", "moon" or a planet, seen from the centre of the Earth."""
    return _position(ecliptic_vector(body, instant_at(capital, time)))


def longitude(capital: Capital, time: Time, body: str) -> float:
    """Degrees along the ecliptic from the winter solstice point."""
    return angles_of(ecliptic_vector(body, instant_at(capital, time)))[0]


def distance(capital: Capital, time: Time, body: str) -> float:
    """Astronomical units from the centre of the Earth."""
    return float(vector_to(body, instant_at(capital, time)).Length())


def elongation(capital: Capital, time: Time, body: str) -> float:
    """Degrees of longitude east of the Sun, from -180 to 180."""
    return signed(longitude(capital, time, body) - longitude(capital, time, "sun"))


def sidereal_time(capital: Capital, time: Time) -> float:
    """The right ascension on the meridian, in degrees from the winter solstice point."""
    return float(15 * astronomy.SiderealTime(instant_at(capital, time)) + capital.longitude + 90) % 360


def altitude(capital: Capital, time: Time, body: str) -> float:
    """Degrees of a body's centre above the horizon, with parallax and without refraction."""
    instant, observer = instant_at(capital, time), astronomy.Observer(capital.latitude, capital.longitude)
    seen = ecliptic_vector(body, instant) - observer_vector(capital, instant)
    place = astronomy.EquatorFromVector(astronomy.RotateVector(astronomy.Rotation_ECT_EQD(instant), seen))
    return float(astronomy.Horizon(instant, observer, place.ra, place.dec, astronomy.Refraction.Airless).altitude)
