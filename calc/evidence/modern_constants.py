"""The constants of the real sky about the year 1200, measured from astronomy-engine.

A mean motion is the slope of a straight line fitted to an angle. The fit tapers toward both ends of its span, so
that periodic terms cancel. Time is universal time, so a day is the mean solar day of that age, as in the texts.
"""

from collections.abc import Callable, Sequence
from functools import partial
from math import atan2, cos, degrees, pi, radians, sqrt
from statistics import fmean
from typing import Any, NamedTuple

import astronomy

from evidence.measures import rms
from tuibu import sky, treatise
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.names import PLANETS
from tuibu.sky.positions import ecliptic_vector

YEAR, REACH = 1200, 300
MEASURED_FROM = "shoushi"
"""The system at whose capital the solstices are timed, and from whose periods the fits start."""
_SAMPLES = 701  # Their spacing, 313 days, is in step with none of the periods.
_MIDDLE = jdn_from_gregorian(YEAR, 1, 1) - jdn_from_gregorian(2000, 1, 1)
_DAYS = [REACH * 365.25 * (2 * at / (_SAMPLES - 1) - 1) for at in range(_SAMPLES)]
_WEIGHTS = [cos(pi * (at / (_SAMPLES - 1) - 0.5)) ** 4 for at in range(_SAMPLES)]
_MOON_DISTANCE = 385_000 / astronomy.KM_PER_AU
_QUARTER_MONTH = 6.85


class Motion(NamedTuple):
    """A uniform motion in degrees, with days counted from the start of `YEAR`."""

    start: float
    rate: float

    @property
    def period(self) -> float:
        return 360 / self.rate

    def at(self, day: float) -> float:
        return self.start + self.rate * day


def _instant(day: float) -> Any:
    return astronomy.Time(_MIDDLE + day)


def _fit(angle: Callable[[float], float], rough_period: float) -> Motion:
    """The mean motion of an angle. The rough period serves only to count the whole turns between samples."""
    rough = Motion(angle(0), 360 / rough_period)
    rows = [(weight, day, sky.signed(angle(day) - rough.at(day))) for weight, day in zip(_WEIGHTS, _DAYS, strict=True)]
    offset = sum(weight * ahead for weight, _, ahead in rows) / sum(_WEIGHTS)
    gain = sum(weight * day * ahead for weight, day, ahead in rows) / sum(weight * day**2 for weight, day, _ in rows)
    return Motion(rough.start + offset, rough.rate + gain)


def _sun(day: float) -> float:
    return float(astronomy.SunPosition(_instant(day)).elon)


def _moon(day: float) -> Any:
    return astronomy.SphereFromVector(ecliptic_vector("moon", _instant(day)))


def _moon_longitude(day: float) -> float:
    return float(_moon(day).lon)


def _phase(swing: Callable[[float], float], day: float) -> float:
    """The phase of a monthly oscillation, from its values now and a quarter of a month later."""
    return degrees(atan2(swing(day), swing(day + _QUARTER_MONTH)))


def _from_earth(planet: str, day: float) -> float:
    """The angle at the Sun between a planet and the Earth, counted so that it grows."""
    own, earth = (astronomy.EclipticLongitude(astronomy.Body[name], _instant(day)) for name in (planet, "Earth"))
    return float(own - earth if planet in ("Venus", "Mercury") else earth - own)


def _amplitude(angle: Callable[[float], float], mean: Motion, days: Sequence[float]) -> float:
    """How far an angle swings about its mean, taken as a sine wave."""
    return sqrt(2) * rms([sky.signed(angle(day) - mean.at(day)) for day in days])


def _equinox_of_2000(day: float) -> float:
    """The longitude of a fixed point of the sky, which precession alone changes."""
    return float(astronomy.Ecliptic(astronomy.Vector(1, 0, 0, _instant(day))).elon)


def _obliquity(day: float) -> float:
    return float(degrees(atan2(*reversed(astronomy.Rotation_EQD_ECT(_instant(day)).rot[1][1:]))))


def _solstice_year() -> float:
    """Days from one winter solstice to the next. Each end is a mean of 19 years, over which nutation cancels."""
    capital = treatise(MEASURED_FROM).capital
    first, last = (
        fmean(sky.winter_solstice(capital, middle + offset) for offset in range(-9, 10))
        for middle in (YEAR - REACH, YEAR + REACH)
    )
    return (last - first) / (2 * REACH)


def modern_constants() -> dict[str, float]:
    """Periods in days, angles in degrees, and precession in seconds of arc a year."""
    text = treatise(MEASURED_FROM).edited
    sun, moon = _fit(_sun, 365.2425), _fit(_moon_longitude, 27.3216)
    elongation = Motion(moon.start - sun.start, moon.rate - sun.rate)
    syzygies = [(180 * count - elongation.start) / elongation.rate for count in range(-223, 223)]
    precession = 3600 * _fit(_equinox_of_2000, 26_000 * sun.period).rate * sun.period
    obliquity = fmean(abs(_obliquity(day)) for day in _DAYS)
    return {
        "year": sun.period,
        "solstice year": _solstice_year(),
        "synodic month": elongation.period,
        "anomalistic month": _fit(partial(_phase, lambda day: _moon(day).dist - _MOON_DISTANCE), 27.5546).period,
        "nodal month": _fit(partial(_phase, lambda day: _moon(day).lat), 27.2122).period,
        "precession": precession,
        "equatorial precession": precession / cos(radians(obliquity)),
        "obliquity": obliquity,
        "solar inequality": _amplitude(_sun, sun, [sun.period * count / 24 for count in range(-120, 120)]),
        "lunar inequality": _amplitude(_moon_longitude, moon, syzygies),
        **{
            planet: _fit(partial(_from_earth, planet.title()), float(getattr(text.planets, planet).period_days)).period
            for planet in PLANETS
        },
    }
