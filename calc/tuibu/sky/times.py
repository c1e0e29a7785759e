"""When the Sun and Moon reach a place: terms, phases, sunrise and sunset; and the noon shadow."""

from collections.abc import Callable
from fractions import Fraction
from math import acos, cos, degrees, radians, sin, tan

from tuibu.core.columns import Record, dates_of, time_of
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import PHASE, TERM
from tuibu.core.messages import Message
from tuibu.core.system import Capital
from tuibu.sky.checks import checked_capital, checked_choice, checked_day, checked_time, checked_year
from tuibu.sky.positions import Time, elongation, longitude, position, signed

MONTH, _YEAR = 29.530589, 365.2422
RISING_ALTITUDE = -50 / 60  # The upper limb, lifted by 34′ of refraction.
SECOND = 1 / 86400


def time_columns(time: float | None, prefix: str = "") -> Record:
    """A time as a row has it, in the columns that a system's moment has."""
    jdn, fraction = (None, None) if time is None else divmod(Fraction(time), 1)
    return {f"{prefix}jdn": jdn} | dates_of(jdn, prefix) | time_of(fraction, prefix)


def root(function: Callable[[float], float], one: float, other: float, within: float = SECOND) -> float:
    """The time between two others at which a function changes sign, by false position (the Illinois rule)."""
    at_one, at_other = function(one), function(other)
    while abs(other - one) > within and at_other != at_one:
        guess = other - at_other * (other - one) / (at_other - at_one)
        at_guess = function(guess)
        one, at_one = (other, at_other) if at_guess * at_other < 0 else (one, at_one / 2)
        if abs(guess - other) < within / 10:
            return guess
        other, at_other = guess, at_guess
    return other


def solar_term(capital: Capital, year: int, term: int | str) -> float:
    """When the Sun reaches a term's longitude. Term 0 is the winter solstice in the December before the year."""
    place = checked_choice(TERM, term, "term")
    guess = jdn_from_gregorian(checked_year(year) - 1, 12, 22) + place * _YEAR / 24
    return root(lambda time: signed(longitude(capital, time, "sun") - 15 * place), guess - 8, guess + 8)


def winter_solstice(capital: Capital, year: int) -> float:
    """The solstice that opens a year, in the December before it."""
    return solar_term(capital, year, 0)


def moon_phase(capital: Capital, near: Time, phase: int | str) -> float:
    """The new moon (0), first quarter (1), full moon (2) or last quarter (3) nearest to a time."""
    start, quarters = checked_time(near), checked_choice(PHASE, phase, "phase")

    def past(time: float) -> float:
        return signed(elongation(capital, time, "moon") - 90 * quarters)

    guess = start - past(start) / 360 * MONTH
    return root(past, guess - 2, guess + 2)


def sunrise(capital: Capital, jdn: int, apparent: bool = False) -> float:
    """The part of the day at which the Sun's centre rises; if `apparent`, its upper limb, with refraction."""
    return 0.5 - _half_day(capital, checked_day(jdn) + 0.5, -1, apparent)


def sunset(capital: Capital, jdn: int, apparent: bool = False) -> float:
    """The part of the day at which the Sun's centre sets; if `apparent`, its upper limb, with refraction."""
    return 0.5 + _half_day(capital, checked_day(jdn) + 0.5, 1, apparent)


def _half_day(capital: Capital, noon: float, direction: int, apparent: bool) -> float:
    # In apparent time the Sun's hour angle is the clock, so only its declination need be found.
    latitude = radians(checked_capital(capital).latitude)
    height, half = radians(RISING_ALTITUDE if apparent else 0), 0.25
    for _ in range(2):
        declination = radians(position(capital, noon + direction * half, "sun").declination)
        cosine = (sin(height) - sin(latitude) * sin(declination)) / cos(latitude) / cos(declination)
        if abs(cosine) > 1:
            raise TuibuError(Message("on that day the Sun does not rise and set at {name}", name=capital.name), "jdn")
        half = degrees(acos(cosine)) / 360
    return half


def noon_shadow(capital: Capital, jdn: int, gnomon: float = 8) -> float:
    """The noon shadow, in the gnomon's unit, cast by the Sun's centre and without refraction."""
    declination = position(capital, checked_day(jdn) + 0.5, "sun").declination
    if not gnomon > 0:
        raise TuibuError(Message("the gnomon has no height: give one above 0"), "gnomon")
    if abs(capital.latitude - declination) >= 90:
        raise TuibuError(Message("on that day the Sun does not rise and set at {name}", name=capital.name), "jdn")
    return float(gnomon) * tan(radians(capital.latitude - declination))
