"""The modern sky in the texts' units, and the statement of its assumptions."""

from fractions import Fraction

from tuibu import sky
from tuibu.core.days import western_date
from tuibu.core.lodges import LODGES, LodgePlace, count_off
from tuibu.core.records import LodgeRing
from tuibu.core.system import Capital
from views.markup import Html, tag

PLACES = (
    "A true place is the apparent longitude from the winter solstice point, seen from the Earth's centre."
    " It is counted off along the system's own lodges, so an error in the system's place of the solstice"
    " among the stars does not show."
)


def circuit(ring: LodgeRing) -> float:
    return float(sum(ring.widths))


def in_du(degrees: float, ring: LodgeRing) -> float:
    return degrees / 360 * circuit(ring)


def shortest(du: float, ring: LodgeRing) -> float:
    """A difference of places, taken the short way round."""
    return in_du(sky.signed(du / circuit(ring) * 360), ring)


def lodge_place(from_solstice: float, ring: LodgeRing) -> LodgePlace:
    """A place counted off along the system's own lodges, from its own solstice point."""
    return count_off(ring.widths, LodgePlace(LODGES[0], ring.solstice), Fraction(from_solstice))


def assumptions(capital: Capital, jdn: int, *more: str) -> Html:
    minutes, year = sky.delta_t(jdn) / 60, western_date(jdn).year
    within = sky.accuracy(year)
    doubt = " So far from the present, ΔT is an extrapolation." if not -500 <= year <= 2050 else ""
    return tag(
        "p",
        tag("strong", "The true sky"),
        f" is computed by Astronomy Engine for {capital.name} ({capital.latitude:.2f}° N, {capital.longitude:.2f}° E),",
        " in local apparent solar time, the time of a sundial. ΔT follows the polynomials of Espenak and Meeus,",
        f" and is {minutes:.0f} minutes here.{doubt} ",
        f"Apart from ΔT, the Sun is good to {within.sun}′ of arc in this age, the Moon to {within.moon}′",
        f" and the planets to {within.planets}′. ",
        " ".join(more),
        class_="bench-assumptions",
    )
