"""The Sun: printed figures, the printed lodges against the texts' own rules, and the modern sky."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from math import atan2, cos, degrees, radians, sin, tan
from typing import Any

from evidence.measures import Case, Comparison, SkyMeasure, Source, days_between, degrees_per_du, read_data
from tuibu import Almanac, sky
from tuibu.core.arithmetic import Exact, decimal
from tuibu.core.days import day_name
from tuibu.core.hours import double_hour
from tuibu.core.lodges import LODGES, LodgePlace, distance_between
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link
from tuibu.core.steps import Link
from tuibu.shared.sun_lodges import STATIONS
from tuibu.shoushi import sun, sun_lodges, sun_places
from tuibu.systems import descriptor, procedure_for

_SEASONS = ("winter", "spring", "summer", "autumn")
# φ Sagittarii, the star that begins Dipper: J2000 degrees, from SIMBAD (18h 45m 39.39s, −26° 59′ 26.8″).
_DIPPER_STAR = (281.41412, -26.99078)


def _season_figure(system: Any, year: int, quantity: str) -> tuple[Exact, Link]:
    what, _, name = quantity.partition(" of ")
    season = sun_places.seasons(system, year)[_SEASONS.index(name)]
    figures: dict[str, Exact] = {
        "days": season.days,
        "du": season.end - season.start,
        "tabulated du": sun_places.tabulated_travel(system, season, season.days),
    }
    return figures[what], link(sun_places.midnight_place, day=season.first_day)


def _figure(almanac: Almanac, year: int, quantity: str) -> tuple[Exact, Link]:
    """Our value of a quantity that `sun_figures.csv` names."""
    system: Any = almanac.system_in(year)
    on_equator, on_ecliptic = procedure_for(almanac.name, "solstice on the equator"), sun_lodges.solstice_on_ecliptic
    match quantity:
        case "solstice on the equator":
            return on_equator(system, year).du, link(on_equator, year=year)
        case "solstice on the ecliptic":
            return on_ecliptic(system, year).du, link(on_ecliptic, year=year)
        case "solstice on the ecliptic by the first rate":
            return sun_lodges.solstice_by_first_rate(system, year).du, link(on_ecliptic, year=year)
        case "true quadrant":
            return sun_places.true_quadrant(system, year), link(sun_places.cardinal_points_on_ecliptic, year=year)
        case "inequality at the new moon of lunation 10 by the table":
            by_table = sun.solar_inequality_by_table
            return by_table(system, year, 10, NEW), link(by_table, year=year, lunation=10, phase=NEW)
        case "inequality at the full moon of lunation 3":
            by_cubic = sun.solar_inequality
            return by_cubic(system, year, 3, FULL), link(by_cubic, year=year, lunation=3, phase=FULL)
    return _season_figure(system, year, quantity)


def _printed_figures(almanac: Almanac) -> list[Case]:
    cases = []
    for row in read_data("sun_figures.csv"):
        if (row["system"], row["variant"] or None) == (almanac.name, almanac.variant):
            computed, address = _figure(almanac, int(row["year"]), row["quantity"])
            error = computed - Fraction(row["printed"])
            label, printed = f"{row['year']}: {row['quantity']}", f"{row['printed']} ({row['page']})"
            agrees = abs(error) <= Fraction(row["tolerance"])
            cases.append(Case(label, agrees, printed, decimal(computed, 8), f"{decimal(error, 6)} du", address))
    return cases


def _station_entry(almanac: Almanac, row: dict[str, str]) -> Case:
    """Held to within a ke where Xing gives his quotient, and otherwise to the ke that he names."""
    year, station = int(row["year"]), STATIONS.index(row["station"])
    system: Any = almanac.system_in(year)
    jdn, fraction = sun_places.station_entry(system, year, station)
    printed, computed = f"{row['day']} {row['time']}", f"{day_name(jdn)} {double_hour(fraction)}"
    agrees, margin = computed == printed, "another ke"
    if row["ke"]:
        days_late = days_between(row["day"], day_name(jdn))
        ke_late = 100 * (days_late + fraction) - Fraction(row["ke"])
        agrees, margin = abs(ke_late) <= 1, f"{float(ke_late):+.1f} ke"
    address = link(sun_places.station_entry, year=year, station=station)
    return Case(f"{year}: {row['station']}", agrees, f"{printed} ({row['page']})", computed, margin, address)


def _station_entries(almanac: Almanac) -> list[Case]:
    rows = read_data("station_entries.csv")
    return [_station_entry(almanac, row) for row in rows if row["variant"] == almanac.variant]


def _printed_lodges(almanac: Almanac) -> list[Case]:
    year, derive = descriptor(almanac.name).lodge_epoch, procedure_for(almanac.name, "ecliptic lodges")
    assert year is not None
    system: Any = almanac.system_in(year)
    address = link(derive, year=year)
    return [
        Case(lodge, ours == printed, decimal(printed), decimal(ours), f"{decimal(ours - printed)} du", address)
        for lodge, printed, ours in zip(LODGES, system.sun.ecliptic_widths, derive(system, year), strict=True)
    ]


def _longitude_errors(almanac: Almanac, year: int) -> list[float]:
    errors = []
    for term in almanac.terms(year)[1:]:
        computed = float(almanac.place(term.jdn, "sun").from_solstice) * degrees_per_du(almanac, year)
        errors.append(sky.signed(computed - sky.longitude(almanac.treatise.capital, term.jdn, "sun")))
    return errors


def _turned(east: float, north: float, tilt: float) -> tuple[float, float]:
    """A direction in degrees, after turning its frame about the line of the equinoxes."""
    east, north, tilt = radians(east), radians(north), radians(tilt)
    across = sin(east) * cos(tilt) + tan(north) * sin(tilt)
    height = tan(north) * cos(tilt) - sin(east) * sin(tilt)
    return degrees(atan2(across, cos(east))), degrees(atan2(height, (across**2 + cos(east) ** 2) ** 0.5))


def solstice_east_of_dipper(year: int) -> float:
    """Degrees of right ascension from φ Sagittarii to the winter solstice point, by precession alone."""
    centuries = (year - 2000) / 100
    longitude, latitude = _turned(*_DIPPER_STAR, 23.43929)
    longitude += 1.39697 * centuries + 0.00031 * centuries**2
    ascension, _ = _turned(longitude, latitude, -(23.43929 - 0.01300 * centuries))
    return sky.signed(270 - ascension)


def _solstice_errors(almanac: Almanac, year: int) -> list[float]:
    system: Any = almanac.system_in(year)
    solstice = procedure_for(almanac.name, "solstice on the equator")(system, year)
    widths = system.sun.equatorial_widths
    du = distance_between(widths, LodgePlace("斗", Fraction(0)), solstice)
    return [sky.signed(float(du * 360 / sum(widths)) - solstice_east_of_dipper(year))]


def _comparison(
    title: str,
    reference: str,
    cases: Callable[[Almanac], list[Case]],
    kind: Source,
    system: str,
    variant: str | None = None,
) -> Comparison:
    return Comparison(title, system, variant, reference, cases, kind)


_xing = partial(
    _comparison,
    "The Sun in Xing Yunlu's worked examples",
    "Figures that Xing computed by these rules, in juan 43 and 49 to 51 of the Siku Gujin luli kao. Each must agree "
    "to its last digit or two; those of a season to 0.0003 du, since Xing rescales the seasons with the year.",
    _printed_figures,
    "xing",
    "shoushi",
)
_lodges = partial(
    _comparison,
    "Ecliptic lodge widths",
    "The treatise's own table, beside what its rule gives for the solstice of its epoch.",
    _printed_lodges,
    "other",
)

COMPARISONS: tuple[Comparison, ...] = (
    _lodges("guantian"),
    _lodges("daming"),
    _lodges("shoushi", "xing"),
    _comparison(
        "The solstice among the lodges",
        "The place that the Yuan astronomers computed with this system, to show its error.",
        _printed_figures,
        "yuan",
        "daming",
    ),
    *map(_xing, ("xing", "yuan", "datong")),
    _comparison(
        "The Sun's entries into the stations, as Xing Yunlu reworked them",
        "His twelve entries for 1599, in juan 43. Each must agree to within one ke, since the lodges are rounded to a "
        "hundredth of a du. For 降婁 he casts out 27.60 du where his own list has 27.79, and for 大梁 he makes Bond "
        "0.1 du wider than the rule gives. In the other three misses his boundary or lodges differ by 0.01 or 0.02 du.",
        _station_entries,
        "xing",
        "shoushi",
        "yuan",
    ),
    _comparison(
        "The Sun's entries into the stations by the Datong",
        "The twelve entries that Xing gives as the Datong's for the Chinese year 1599, in juan 43. The last two follow "
        "the solstice that opens 1600. The day, double hour and ke must agree.",
        _station_entries,
        "xing",
        "shoushi",
        "datong",
    ),
)

SKY: tuple[SkyMeasure, ...] = (
    SkyMeasure(
        "The Sun's longitude",
        "degrees",
        "At the midnight that begins the day of each term after the winter solstice, counted from the solstice point.",
        _longitude_errors,
        "sun",
    ),
    SkyMeasure(
        "The solstice among the lodges",
        "degrees",
        "Along the equator from the start of Dipper, taken to be the star φ Sagittarii, which is precessed to the "
        "year without its proper motion.",
        _solstice_errors,
        "solstice point",
    ),
)
