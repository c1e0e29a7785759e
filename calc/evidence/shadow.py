"""Sunrise, the noon shadow, declination and the culminating stars, against printed figures and the sky."""

from fractions import Fraction
from itertools import count
from typing import Any, cast

from evidence.measures import Case, Comparison, SkyMeasure, read_data
from tuibu import Almanac, sky
from tuibu.core.arithmetic import Exact, decimal
from tuibu.core.days import jdn_from_gregorian, read_day
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.registry import link
from tuibu.core.steps import Link, Trace
from tuibu.guantian import shadow as guantian_shadow
from tuibu.guantian.calendar import mean_term
from tuibu.guantian.system import Guantian
from tuibu.shoushi import stars_night, stars_sagitta
from tuibu.shoushi.sun_places import midnight_place
from tuibu.shoushi.system import Shoushi
from tuibu.systems import descriptor, procedure_for

DEGREES_PER_DU = 360 / 365.2564
SHADOW_TOLERANCE = Fraction(2, 10_000)  # The table's last digit, twice over for its own truncations.
STAR_TOLERANCE = Fraction(1, 1000)  # One row more or less of the dawn table moves a star by more than this.


def sample_days(year: int) -> range:
    """Every fifteenth day of a Western year."""
    return range(jdn_from_gregorian(year, 1, 1), jdn_from_gregorian(year, 12, 20), 15)


def sunrise_errors(almanac: Almanac, year: int) -> list[float]:
    capital = almanac.treatise.capital
    return [1440 * (almanac.daylight(day).sunrise - sky.sunrise(capital, day)) for day in sample_days(year)]


def shadow_errors(almanac: Almanac, year: int) -> list[float]:
    """Empty for a system that has no rule for the shadow."""
    shadows = ((day, almanac.daylight(day).shadow) for day in sample_days(year))
    return [chi - sky.noon_shadow(almanac.treatise.capital, day) for day, chi in shadows if chi is not None]


def declination_errors(almanac: Almanac, year: int) -> list[float]:
    declination, system = procedure_for(almanac.name, "declination"), almanac.system_in(year)
    time = float(descriptor(almanac.name).declination_time)
    return [
        declination(system, day).north * DEGREES_PER_DU
        - sky.position(almanac.treatise.capital, day + time, "sun").declination
        for day in sample_days(year)
    ]


def dusk_star_errors(almanac: Almanac, year: int) -> list[float]:
    stars = procedure_for(almanac.name, "culminating stars")
    system: Any = almanac.system_in(year)
    solstice = procedure_for(almanac.name, "solstice on the equator")(system, year)

    def error(day: int) -> float:
        du = distance_between(system.sun.equatorial_widths, solstice, stars(system, day)[0])
        dusk = day + 1 - almanac.daylight(day).dawn
        return sky.signed(du * DEGREES_PER_DU - sky.sidereal_time(almanac.treatise.capital, dusk))

    return [error(day) for day in sample_days(year)]


def _case(label: str, printed: str, computed: Exact, within: Exact, unit: str, address: Link | None) -> Case:
    error = computed - Fraction(printed)
    agrees = abs(error) <= within
    margin = "" if agrees else f"{decimal(error, 4)} {unit}"
    return Case(label, agrees, f"{printed} {unit}", f"{decimal(computed, 4)} {unit}", margin, address)


def _solstice_at_noon(system: Guantian, term: int) -> int:
    """The day of a solstice that falls at noon, after which the rule counts whole days, as the table does."""
    solstices = (mean_term(system, year, term) for year in count(1094))
    return next(each.jdn for each in solstices if 100 * each.fraction // 1 == 50)


def _yuetai_shadows(almanac: Almanac) -> list[Case]:
    system = cast(Guantian, almanac.system_in(1094))
    cases, solstices = [], {"winter": _solstice_at_noon(system, 0), "summer": _solstice_at_noon(system, 12)}
    for row in read_data("yuetai_shadows.csv"):
        noon = guantian_shadow.FromSolstice(row["after"] == "winter", Fraction(row["day"]))
        chi = guantian_shadow.shadow_at(system, noon)
        label = f"{row['after']} solstice + {row['day']}"
        address = link(guantian_shadow.noon_shadow, day=solstices[row["after"]] + int(row["day"]))
        cases.append(_case(label, row["chi"], chi, SHADOW_TOLERANCE, "chi", address))
    return cases


def _sagitta_example(almanac: Almanac) -> list[Case]:
    trace = Trace()
    stars_sagitta.table_row(cast(Shoushi, almanac.system_in(1281)), Fraction(44), trace)
    values = {(step.term, step.detail): cast(Fraction, step.value) for step in trace.steps}
    address = link(stars_sagitta.table_row, arc=Fraction(44))
    return [
        _case(f"{row['term']} {row['detail']}".strip(), row["printed"], value, 0, row["unit"], address)
        for row in read_data("sagitta_example.csv")
        for value in [values[row["term"], row["detail"]]]
    ]


def _xings_dusk_stars(almanac: Almanac) -> list[Case]:
    system, cases = cast(Shoushi, almanac.system_in(1599)), []
    widths = system.sun.ecliptic_widths
    for row in read_data("dusk_stars.csv"):
        day, printed = read_day(row["date"]), LodgePlace(row["lodge"], Fraction(row["du"]))
        star = count_off(widths, midnight_place(system, day), stars_night.meridian_arcs(system, day).to_meridian)
        error = min(distance_between(widths, printed, star), -distance_between(widths, star, printed), key=abs)
        agrees, address = abs(error) <= STAR_TOLERANCE, link(stars_night.meridian_arcs, day=day)
        expected, computed = (f"{each.lodge} {decimal(each.du, 4)}" for each in (printed, star))
        cases.append(
            Case(row["date"], agrees, expected, computed, "" if agrees else f"{float(error):+.2f} du", address)
        )
    return cases


COMPARISONS: tuple[Comparison, ...] = (
    Comparison(
        "Noon shadows at the Yuetai, day by day",
        "guantian",
        None,
        "The daily table of the Huangyou era, WYG Song shi 076-22b to 45b, to within 0.0002 chi. It was computed by the"
        " same rule, so it tests the reading and not the astronomy. Eleven entries that lack their last digits are"
        " left out, and the table's own copying errors are left in.",
        _yuetai_shadows,
        "other",
    ),
    Comparison(
        "Xing's arc-sagitta example for 44 du",
        "shoushi",
        "xing",
        "Each figure of the worked example in Xing's book, WYG Gujin 069-23a to 23b and 070-11b to 15a.",
        _sagitta_example,
        "xing",
    ),
    Comparison(
        "Xing's Datong dusk stars for 1599",
        "shoushi",
        "datong",
        "At the solstices and equinoxes, WYG Gujin 043-38b to 39b, to within 0.001 du. They are counted as Xing counts"
        " them, along the ecliptic from the Sun's place at midnight, so they test Nanjing's dawns and not the rule"
        " for the stars. The autumn figure fits no row of the table.",
        _xings_dusk_stars,
        "xing",
    ),
)

SKY: tuple[SkyMeasure, ...] = (
    SkyMeasure(
        "Sunrise",
        "minutes",
        "Every fifteenth day, against the rising of the Sun's centre without refraction, in apparent time. The"
        " Datong keeps Nanjing's days, and is measured at Beijing all the same.",
        sunrise_errors,
        "sunrise",
    ),
    SkyMeasure(
        "Noon shadow",
        "chi",
        "Every fifteenth day, against the shadow that the Sun's centre casts from an 8-chi gnomon. The Shoushi has no"
        " rule for it.",
        shadow_errors,
        "shadow",
    ),
    SkyMeasure(
        "Sun's declination", "degrees", "Every fifteenth day; north is positive.", declination_errors, "declination"
    ),
    SkyMeasure(
        "Culminating star at dusk",
        "degrees",
        "Every fifteenth day, counted from the system's own solstice point, against the sidereal time at its dusk.",
        dusk_star_errors,
        "dusk star",
    ),
)
