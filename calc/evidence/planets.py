"""The planets against the modern sky, Xing Yunlu's computations for 1599, and the Ming bureau's for 1635."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from evidence.measures import Case, Comparison, SkyKind, SkyMeasure, days_between, degrees_per_du, read_data
from tuibu import Almanac, sky
from tuibu.core.arithmetic import decimal
from tuibu.core.days import CYCLE, day_name, jdn_from_gregorian, western_date
from tuibu.core.names import PLANETS
from tuibu.core.system import Capital
from tuibu.shared.planets_cycle import Cycle
from tuibu.shoushi import planets

_XING_YEAR = 1599
# The rules keep four decimal places; Xing carries six.
_LAST_PLACE = Fraction(1, 10_000)
# A computed event that is farther off than this belongs to another apparition.
_SAME_EVENT_DAYS = 20


def _days_apart(days: int) -> str:
    return f"{days:+d} day{'s' * (abs(days) != 1)}" if days else ""


def _xing_rows(almanac: Almanac, days: bool) -> list[tuple[dict[str, str], Cycle, int]]:
    """The printed figures of the almanac's variant, each with its cycle and the number of its phase."""
    found = []
    for row in read_data("xing_planets.csv"):
        if row["variant"] == almanac.variant and (row["quantity"] == "定日") == days:
            cycle = Cycle(planets.FRAME, almanac.system_in(_XING_YEAR), _XING_YEAR, row["planet"], 0)
            found.append((row, cycle, [phase.name for phase in cycle.phases].index(row["phase"])))
    return found


def _phase_days(almanac: Almanac) -> list[Case]:
    cases = []
    for row, cycle, phase in _xing_rows(almanac, days=True):
        printed, jdn = CYCLE[int(Fraction(row["printed"]))], cycle.moment(cycle.of(planets.true_days)[phase]).jdn
        apart = days_between(printed, day_name(jdn))
        label, expected = f"{row['planet'].title()} {row['phase']}", f"{printed} ({row['page']})"
        source = cycle.link(planets.true_days)
        cases.append(Case(label, not apart, expected, day_name(jdn), _days_apart(apart), source))
    return cases


def _intermediate_values(almanac: Almanac) -> list[Case]:
    procedures: dict[str, Callable[..., tuple[Fraction, ...]]] = {
        "入曆": planets.anomalies,
        "盈縮差": planets.inequalities,
        "定積": planets.true_days,
    }
    cases = []
    for row, cycle, phase in _xing_rows(almanac, days=False):
        procedure = procedures.get(row["quantity"])
        computed = cycle.of(procedure)[phase] if procedure else cycle.conjunction
        error = computed - Fraction(row["printed"])
        label, expected = f"{row['planet'].title()} {row['quantity']}", f"{row['printed']} ({row['page']})"
        source = cycle.link(procedure or planets.mean_phases)
        cases.append(Case(label, abs(error) <= _LAST_PLACE, expected, decimal(computed), decimal(error), source))
    return cases


def _bureau_case(almanac: Almanac, row: dict[str, str]) -> Case:
    planet, (year, month, day) = row["planet"], (int(row[key]) for key in ("year", "month", "day"))
    jdn = next(each.jdn for each in almanac.months(year) if each.month == month and not each.leap) + day - 1
    date = f"{year}/{month}/{day}"
    if row["quantity"] == "place":
        place = almanac.place(jdn, planet)
        computed, expected = f"{place.lodge} {int(place.du)}", f"{row['printed']} ({row['page']})"
        return Case(f"{planet.title()} on {date}", computed == row["printed"], expected, computed, "", place.links[-1])
    label, expected = f"{planet.title()} {row['printed']}, {date}", f"{western_date(jdn).iso} ({row['page']})"
    for event in almanac.planet_events(year, planet):
        if event.event == row["quantity"] and abs(apart := event.jdn - jdn) <= _SAME_EVENT_DAYS:
            return Case(label, not apart, expected, western_date(event.jdn).iso, _days_apart(apart), event.links[-1])
    return Case(label, False, expected, "never seen", "", almanac.place(jdn, planet).links[-1])


def _bureau_cases(almanac: Almanac) -> list[Case]:
    return [_bureau_case(almanac, row) for row in read_data("ming_planets.csv")]


COMPARISONS: tuple[Comparison, ...] = (
    Comparison(
        "Days of the planets' phases in Xing's examples",
        "shoushi",
        "xing",
        "One cycle each of Jupiter, Mars, Saturn and Mercury from 1599, in Gujin luli kao 51–55. Xing used these"
        " rules, so this tests our reading of them. Both misses are his slips: for Mars's 合伏 he takes the wrong"
        " cubic, and for its 夕次疾初 he subtracts wrongly.",
        _phase_days,
        "xing",
    ),
    Comparison(
        "Intermediate planetary figures in Xing's examples",
        "shoushi",
        "xing",
        "The first steps of the same examples, to a ten-thousandth of a day or a du.",
        _intermediate_values,
        "xing",
    ),
    Comparison(
        "Days of the planets' phases in the Datong, as Xing reports them",
        "shoushi",
        "datong",
        "The three days of 1599–1600 for which Xing says that the Datong differed from his own computation."
        " Only 戊子 tests the variant, since the Shoushi's rules also give 癸亥.",
        _phase_days,
        "xing",
    ),
    Comparison(
        "The Ming bureau's planets for 1635",
        "shoushi",
        "datong",
        "Eight days of first or last visibility, and three places to the whole du, which Li Tianjing quotes from the"
        " bureau's ephemeris. Mercury's 夕伏 of the second month settled a case that the rule leaves open, so it does"
        " not also prove it. The three days that come one early would agree if the distance from the Sun were taken"
        " at midnight.",
        _bureau_cases,
        "ming",
    ),
)


@lru_cache(maxsize=256)
def _true_events(capital: Capital, year: int, planet: str) -> list[sky.TrueEvent]:
    """The real events of a Chinese year, with a margin wide enough for a badly drifted system."""
    start, margin = jdn_from_gregorian(year, 2, 5), 40 if planet == "mercury" else 120
    return sky.planet_events(capital, start - margin, start + 365 + margin, planet)


def _from_nearest(almanac: Almanac, year: int, planet: str, kind: str, time: float) -> float:
    events = _true_events(almanac.treatise.capital, year, planet)
    return min((time - event.time for event in events if event.event == kind), key=abs)


def conjunction_errors(planet: str, almanac: Almanac, year: int) -> list[float]:
    return [
        _from_nearest(almanac, year, planet, event.event, float(event.jdn + event.fraction))
        for event in almanac.planet_events(year, planet)
        if event.event.endswith("conjunction")
    ]


def station_errors(planet: str, almanac: Almanac, year: int) -> list[float]:
    errors = []
    for event in almanac.planet_events(year, planet):
        if event.event == "station":
            days = next(phase.days for phase in almanac.planet_cycle(event.jdn, planet) if phase.jdn == event.jdn)
            errors.append(_from_nearest(almanac, year, planet, "station", float(event.jdn + event.fraction) + days / 2))
    return errors


def place_errors(planet: str, almanac: Almanac, year: int) -> list[float]:
    first = jdn_from_gregorian(year, 1, 1)
    return [
        sky.signed(
            float(almanac.place(jdn, planet).from_solstice) * degrees_per_du(almanac, year)
            - sky.longitude(almanac.treatise.capital, jdn, planet)
        )
        for jdn in range(first, first + 365, 16)
    ]


def visibility_errors(planet: str, almanac: Almanac, year: int) -> list[float]:
    events = almanac.planet_events(year, planet)
    system: Any = almanac.system_in(year)
    constants, errors = getattr(system.planets, planet), []
    for event in events:
        if event.event.endswith("visibility"):
            elongation = sky.elongation(almanac.treatise.capital, event.jdn + event.fraction, planet)
            # An appearance west of the Sun, or a disappearance east of it, flanks the inferior conjunction.
            near_inferior = (elongation < 0) == (event.event == "first_visibility")
            arc = (near_inferior and constants.retrograde_visibility) or constants.visibility
            errors.append(abs(elongation) - float(arc) * 360 / 365.25)
    return errors


def _for_each_planet(
    kind: SkyKind, title: str, unit: str, method: str, errors: Callable[[str, Almanac, int], list[float]]
) -> Iterator[SkyMeasure]:
    for planet in PLANETS:
        own = partial(errors, planet)
        yield SkyMeasure(f"{planet.title()}: {title}", unit, method, own, kind, planet, f"Planets: {title}")


SKY: tuple[SkyMeasure, ...] = (
    *_for_each_planet(
        "conjunctions",
        "conjunctions",
        "days",
        "Each true conjunction, against the nearest real one of its kind.",
        conjunction_errors,
    ),
    *_for_each_planet(
        "daily place", "daily place", "degrees", "Ecliptic longitude at midnight, on every sixteenth day.", place_errors
    ),
    *_for_each_planet(
        "stations",
        "stations",
        "days",
        "The middle of the days for which the planet stands still, against the nearest real station.",
        station_errors,
    ),
    *_for_each_planet(
        "visibility",
        "elongation at first and last visibility",
        "degrees",
        "The real distance in longitude from the Sun on the predicted day, less the text's visibility arc."
        " The text's seasonal allowance, of up to three tenths of the arc, counts as error here; the Datong has none.",
        visibility_errors,
    ),
)
