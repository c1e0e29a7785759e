"""The noon shadow and the length of the day through one year, as each system computes them."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from math import asin, cos, pi, sin

from tuibu import Almanac, sky
from tuibu.shoushi.constants.stars_tables import ROWS
from views.markup import Html
from views.plot import Series, line_plot

_X_LABEL = "Days after the winter solstice"


def _year_plot(
    almanac: Almanac,
    title: str,
    y_label: str,
    by_rule: Callable[[int], Fraction],
    in_sky: Callable[[int], float],
    caption: str,
) -> Html:
    solstice = almanac.terms(almanac.treatise.in_force.start)[0].jdn
    series = [
        Series("By the rule", [(days, by_rule(solstice + days)) for days in range(0, 367, 2)]),
        Series("Modern sky", [(days, in_sky(solstice + days)) for days in range(0, 366, 14)], line=False),
    ]
    ticks = [(days, str(days)) for days in range(0, 361, 60)]
    heading = f"{title} at {almanac.treatise.capital.name} in {almanac.treatise.in_force.start}"
    return line_plot(heading, _X_LABEL, y_label, series, caption, x_ticks=ticks)


def _shadow(system: str) -> Html:
    almanac = Almanac(system)
    return _year_plot(
        almanac,
        "The noon shadow",
        "Shadow, in chi",
        lambda day: almanac.daylight(day).shadow or Fraction(),
        lambda day: sky.noon_shadow(almanac.treatise.capital, day),
        "The modern figures are for the Sun's centre and an 8-chi gnomon. A real shadow ends where the Sun's upper"
        " limb puts it, and is a little shorter, as the rule's is.",
    )


def _day_length(system: str) -> Html:
    almanac = Almanac(system)
    capital = almanac.treatise.capital
    return _year_plot(
        almanac,
        "The length of the day",
        "Sunrise to sunset, in ke",
        lambda day: 100 * (1 - 2 * almanac.daylight(day).sunrise),
        lambda day: 100 * (sky.sunset(capital, day) - sky.sunrise(capital, day)),
        "The modern figures are for the Sun's centre, without refraction.",
    )


guantian_shadow = partial(_shadow, "guantian")
daming_shadow = partial(_shadow, "daming")

guantian_day = partial(_day_length, "guantian")
daming_day = partial(_day_length, "daming")
shoushi_day = partial(_day_length, "shoushi")


def sagitta_error() -> Html:
    """The table's declinations less those of spherical trigonometry, for the table's own obliquity."""
    radian = float(ROWS[-1].ecliptic) * 2 / pi
    greatest = sin(ROWS[0].declination / radian)
    errors = [(row.ecliptic, row.declination - radian * asin(greatest * cos(row.ecliptic / radian))) for row in ROWS]
    return line_plot(
        "The error of the arc-sagitta declinations",
        "Du from the solstice",
        "Table less exact declination, in du",
        [Series("Error", errors)],
        "The exact values are from spherical trigonometry, with the table's own obliquity.",
    )
