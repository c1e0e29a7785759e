"""The systems' chief constants, in the units of the modern values that they are set beside."""

from typing import Literal, NamedTuple

from tuibu import treatise
from tuibu.core.errors import NoRuleError
from tuibu.core.provenance import Watch
from tuibu.core.questions import Quantity
from tuibu.core.system import Caveat
from tuibu.systems import constant_answers

Unit = Literal["days", "degrees", "seconds of arc a year"]


class Constant(NamedTuple):
    """A quantity of the texts. `key` names the value in `modern_constants` that it is compared with."""

    quantity: Quantity
    key: str
    title: str
    unit: Unit
    places: int


class Figure(NamedTuple):
    """A system's constant in the modern unit, with the du that it was stated in if it is an angle."""

    passage: str
    value: float
    du: float | None
    caveats: list[Caveat]


_PLANETS: tuple[Quantity, ...] = ("jupiter", "mars", "saturn", "venus", "mercury")
_PER_YEAR: Unit = "seconds of arc a year"
CONSTANTS = (
    Constant("year", "year", "Year, beside the mean tropical year", "days", 6),
    Constant("year", "solstice year", "Year, beside the interval between winter solstices", "days", 6),
    Constant("synodic month", "synodic month", "Synodic month", "days", 6),
    Constant("anomalistic month", "anomalistic month", "Anomalistic month", "days", 6),
    Constant("nodal month", "nodal month", "Nodal month", "days", 6),
    Constant("precession", "precession", "Precession, beside the rate on the ecliptic", _PER_YEAR, 1),
    Constant("precession", "equatorial precession", "Precession, beside the rate on the equator", _PER_YEAR, 1),
    Constant("obliquity", "obliquity", "Obliquity", "degrees", 2),
    Constant("solar inequality", "solar inequality", "Greatest solar inequality", "degrees", 2),
    Constant("lunar inequality", "lunar inequality", "Greatest lunar inequality", "degrees", 2),
    *(Constant(planet, planet, f"{planet.title()}’s synodic period", "days", 4) for planet in _PLANETS),
)


def figure(constant: Constant, system: str) -> Figure | None:
    """None if the system has no such constant."""
    try:
        passage, read = constant_answers(system).CHIEF[constant.quantity]
    except (NoRuleError, KeyError):
        return None
    source = treatise(system)
    watch = Watch(source, source.edited)
    stated = float(read(watch.system))
    if constant.unit == "days":
        return Figure(passage, stated, None, watch.caveats())
    degrees = stated * 360 / float(source.edited.sun.circuit)
    return Figure(passage, degrees if constant.unit == "degrees" else 3600 * degrees, stated, watch.caveats())
