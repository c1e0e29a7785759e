"""What a system gives for a case, beside what the sky really did at its capital."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from tuibu import sky
from tuibu.cases import PHASE_OF, Case, eclipse_day, eclipses_from
from tuibu.core.days import clock, western_date
from tuibu.core.glossary import english
from tuibu.core.messages import Message
from tuibu.core.names import BODIES, PHASES
from tuibu.core.registry import procedure_of
from tuibu.running import traced
from tuibu.systems import descriptor, procedure_for
from views.workbench import modern
from views.workbench.parts import NOTHING, number


class Measured(NamedTuple):
    name: str
    by_the_rules: str
    true: str
    error: str
    """By the rules, less true."""


def _instant(days: Fraction | float) -> str:
    return f"{western_date(int(days // 1)).iso} {clock(Fraction(days))}"


def _timed(name: str, computed: Fraction | None, true: float | None) -> Measured:
    error: str = NOTHING
    if computed is not None and true is not None:
        late = float(computed) - true
        is_long = abs(late) > 0.5
        amount = number(late, 1, sign=True) if is_long else number(1440 * late, 0, sign=True)
        error = Message("{amount} days", amount=amount) if is_long else Message("{amount} min", amount=amount)
    ours, real = (NOTHING if each is None else _instant(each) for each in (computed, true))
    return Measured(name, ours, real, error)


def _sized(name: str, computed: Fraction | float | None, true: float | None) -> Measured:
    error = NOTHING if computed is None or true is None else number(computed - true, sign=True)
    ours, real = (NOTHING if each is None else number(each) for each in (computed, true))
    return Measured(name, ours, real, error)


def _solstice(case: Case) -> Iterator[Measured]:
    year = case.times["year"]
    term = case.almanac.terms(year)[0]
    yield _timed(english(term.name), term.jdn + term.fraction, sky.winter_solstice(case.almanac.treatise.capital, year))


def _term(case: Case) -> Iterator[Measured]:
    at, edited = case.term()
    term = case.almanac.terms(edited.year)[at]
    name = Message("{term}: the mean term, and the true Sun there", term=english(term.name))
    yield _timed(name, term.jdn + term.fraction, sky.solar_term(case.almanac.treatise.capital, term.year, at))


def _phase(case: Case) -> Iterator[Measured]:
    true_phase = traced(
        procedure_of(procedure_for(case.almanac.name, "true phase")), case.system, {**case.counted(case.phase)}
    )
    phase, days = case.phase.phase, true_phase.result.days
    name = Message("True {phase}", phase=english(PHASES[phase]))
    yield _timed(name, days, sky.moon_phase(case.almanac.treatise.capital, days, phase))


def _place(case: Case, body: str) -> Iterator[Measured]:
    ring, computed = case.almanac.lodge_ring(case.jdn), float(case.almanac.place(case.jdn, body).from_solstice)
    true = modern.in_du(sky.longitude(case.almanac.treatise.capital, case.jdn, body), ring)
    name = Message("{body} at midnight, in du from the solstice", body=english(BODIES[body]))
    yield Measured(name, number(computed), number(true), number(modern.shortest(computed - true, ring), sign=True))


def _sunrise(case: Case) -> Iterator[Measured]:
    true = sky.sunrise(case.almanac.treatise.capital, case.jdn)
    yield _timed(Message("Sunrise"), case.jdn + case.almanac.daylight(case.jdn).sunrise, case.jdn + true)


def _shadow(case: Case) -> Iterator[Measured]:
    true = sky.noon_shadow(case.almanac.treatise.capital, case.jdn)
    yield _sized(Message("Noon shadow, in chi"), case.almanac.daylight(case.jdn).shadow, true)


def _declination(case: Case) -> Iterator[Measured]:
    name, capital = case.almanac.name, case.almanac.treatise.capital
    degrees = sky.position(capital, case.jdn + descriptor(name).declination_time, "sun").declination
    computed = procedure_for(name, "declination")(case.system, case.jdn).north
    yield _sized(Message("Declination, in du"), computed, modern.in_du(degrees, case.almanac.lodge_ring(case.jdn)))


def _eclipse(case: Case) -> Iterator[Measured]:
    for phase, jdn in (case.eclipses or {case.phase.phase: case.jdn}).items():
        predicted = next(eclipses_from(case.almanac, jdn - 2), None)
        predicted = predicted if predicted and eclipse_day(predicted) <= jdn + 2 else None
        real = (each for each in sky.eclipses(case.almanac.treatise.capital, jdn - 5, jdn + 5))
        true = next((each for each in real if PHASE_OF[each.kind] == phase), None)
        times = predicted and predicted.phases["greatest"].days, true and true.phases["greatest"]
        is_solar = phase == PHASE_OF["solar"]
        yield _timed(Message("Greatest solar eclipse") if is_solar else Message("Greatest lunar eclipse"), *times)
        yield _sized(Message("Magnitude, in tenths"), predicted and predicted.magnitude, true and true.magnitude)


def _planet(case: Case) -> Iterator[Measured]:
    yield from _place(case, case.planet)
    start = case.almanac.planet_cycle(case.jdn, case.planet)[0].jdn
    years = (western_date(start).year - 1, western_date(start).year)
    events = (each for year in years for each in case.almanac.planet_events(year, case.planet))
    computed = min((each for each in events if each.event == "conjunction"), key=lambda each: abs(each.jdn - start))
    real = sky.planet_events(case.almanac.treatise.capital, computed.jdn - 50, computed.jdn + 50, case.planet)
    true = next((each.time for each in real if each.event == "conjunction"), None)
    yield _timed(Message("Conjunction that opens the cycle"), computed.jdn + computed.fraction, true)


MEASURES: dict[str, Callable[[Case], Iterator[Measured]]] = {
    "solstice": _solstice,
    "term": _term,
    "phase": _phase,
    "sun": lambda case: _place(case, "sun"),
    "moon": lambda case: _place(case, "moon"),
    "sunrise": _sunrise,
    "shadow": _shadow,
    "declination": _declination,
    "eclipse": _eclipse,
    "planet": _planet,
}
"""By the name that a row of the Concordance gives as its `sky`."""
