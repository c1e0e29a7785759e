"""The Shoushi's planetary inequalities, and a planet's daily motion through one cycle in each system."""

from fractions import Fraction
from functools import partial

from tuibu import Almanac, treatise
from tuibu.core.days import jdn_from_julian, western_date
from tuibu.shared.planets_cycle import shorter_arc
from tuibu.shoushi.planets import inequality_at
from views.markup import Html
from views.plot import Series, line_plot, round_ticks


def _shoushi_inequality(planet: str) -> Html:
    system = treatise("shoushi").system()
    anomalies = [system.planets.circuit * Fraction(count, 96) for count in range(97)]
    curve = [(anomaly, inequality_at(system, planet, anomaly)) for anomaly in anomalies]
    return line_plot(
        f"{planet.title()}'s inequality",
        "Anomaly, in du",
        "Du ahead of the mean place",
        [Series("The cubic", curve), Series("The rows of the second method", curve[::4], markers=True, line=False)],
        "Excess is above the axis, and deficit below.",
    )


def _daily_motion(system: str, year: int, planet: str) -> Html:
    almanac = Almanac(system)
    phases = almanac.planet_cycle(jdn_from_julian(year, 7, 1), planet)
    first, length = phases[0].jdn, sum(phase.days for phase in phases)
    circuit = Fraction(sum(almanac.lodge_ring(first).widths))

    def motion(day: int) -> tuple[int, Fraction]:
        today, tomorrow = (almanac.place(each, planet).from_solstice for each in (day, day + 1))
        return day, shorter_arc(tomorrow - today, circuit)

    # The motion changes evenly within a phase, so its first and last days draw the whole line.
    points = [motion(day) for phase in phases for day in (phase.jdn, phase.jdn + phase.days - 1)]
    return line_plot(
        f"{planet.title()}'s daily motion through one cycle",
        f"Days from {western_date(first)}",
        "Du a day",
        [Series(planet.title(), points)],
        f"Each straight stretch is one of the {len(phases)} phases in these {length} days."
        " The planet stands still on the axis, and goes backward below it.",
        x_ticks=[(first + days, name) for days, name in round_ticks(0, length)],
    )


shoushi_jupiter = partial(_shoushi_inequality, "jupiter")
shoushi_mars = partial(_shoushi_inequality, "mars")
shoushi_saturn = partial(_shoushi_inequality, "saturn")
shoushi_venus = partial(_shoushi_inequality, "venus")
shoushi_mercury = partial(_shoushi_inequality, "mercury")

guantian_motion = partial(_daily_motion, "guantian", 1094, "mars")
daming_motion = partial(_daily_motion, "daming", 1182, "jupiter")
shoushi_motion = partial(_daily_motion, "shoushi", 1281, "venus")
