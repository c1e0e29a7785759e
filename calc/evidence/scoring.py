"""A reader's figures scored beside the edition's, by those of the Evidence page's measures that they bear on."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from evidence.measures import Comparison, SkyMeasure, rms
from evidence.sampling import COMPARISONS, SUBJECTS, own_span, spread
from tuibu import Almanac, TuibuError, systems, treatise
from tuibu.core.days import jdn_from_julian
from tuibu.core.errors import NoRuleError
from tuibu.core.messages import Message
from tuibu.core.names import PLANETS
from tuibu.core.provenance import Watch

_YEARS_AT_A_TIME = 10
_NO_MATCH = Message("what your figure gives is too far from the tables or the sky to be matched with them")


class Outcome(NamedTuple):
    """The months that agree, or else the typical error, among so many samples."""

    figure: float
    samples: int


class Score(NamedTuple):
    """A measure with no `unit` counts months."""

    title: str
    unit: str
    edition: Outcome
    reader: Outcome | str
    """Or why the reader's figures give none."""


class _Trial(NamedTuple):
    """A measure cut into short pieces of work, so that a reader sees progress. Each gives its samples."""

    title: str
    unit: str
    variant: str | None
    pieces: list[Callable[[Almanac], Sequence[float]]]


def _agreeing(comparison: Comparison, years: range, almanac: Almanac) -> list[float]:
    cases: Any = comparison.cases
    return [case.agrees for case in cases(almanac, years=years)]


def _month_trials(system: str) -> Iterator[_Trial]:
    for each in COMPARISONS:
        if each.system == system and each.years and each.kind == "months":
            spans = (each.years[at : at + _YEARS_AT_A_TIME] for at in range(0, len(each.years), _YEARS_AT_A_TIME))
            yield _Trial(each.title, "", each.variant, [partial(_agreeing, each, span) for span in spans])


def _errors(measure: SkyMeasure, year: int, almanac: Almanac) -> list[float]:
    return measure.errors(almanac, year)


def _sky_trials(system: str, kinds: Sequence[str], planet: str | None = None) -> Iterator[_Trial]:
    for subject in SUBJECTS:
        years = spread(own_span(system), subject.own)
        for each in subject.measures:
            if each.kind in kinds and each.planet == planet:
                yield _Trial(each.title, each.unit, None, [partial(_errors, each, year) for year in years])


def _trials(system: str, altered: frozenset[str]) -> list[_Trial]:
    """The months and eclipses if they read the figures; failing those, the Sun and Moon; failing those, the planets."""
    source, years = treatise(system), own_span(system)
    day = jdn_from_julian(years.start, 3, 1)

    def reads(question: Callable[[Any], object]) -> bool:
        watch = Watch(source, source.system(source.variant_in(years.start)))
        question(watch.system)
        return any(f"{each}.".startswith(f"{path}.") for each in altered for path in watch.paths)

    trials: list[_Trial] = []
    if reads(lambda watched: systems.year_answers(system).months(watched, years.start)):
        trials += (*_month_trials(system), *_sky_trials(system, ["winter solstice", "new moon"]))
    if reads(lambda watched: [systems.eclipse_answers(system).eclipses(watched, year) for year in years[:9]]):
        trials += _sky_trials(system, ["lunar time", "lunar magnitude", "solar time", "solar magnitude"])
    if trials:
        return trials
    if reads(lambda watched: systems.sun_answers(system).place(watched, day)):
        trials += _sky_trials(system, ["sun", "solstice point"])
    if reads(lambda watched: systems.moon_answers(system).place(watched, day)):
        trials += _sky_trials(system, ["moon"])
    if reads(lambda watched: [systems.daylight_answers(system).daylight(watched, day + n) for n in range(0, 365, 45)]):
        trials += _sky_trials(system, ["sunrise", "shadow"])
    for planet in () if trials else PLANETS:
        if reads(partial(_planets_year, system, years.start, day, planet)):
            trials += _sky_trials(system, ["daily place", "conjunctions", "visibility"], planet)
    return trials


def _planets_year(system: str, year: int, day: int, planet: str, constants: Any) -> object:
    answers = systems.planet_answers(system)
    return answers.events(constants, year, planet), answers.place(constants, day, planet)


def _outcome(trial: _Trial, almanac: Almanac, advance: Callable[[], None]) -> Outcome | None:
    samples: list[float] = []
    with suppress(NoRuleError):
        for piece in trial.pieces:
            advance()
            samples += piece(almanac)
    return Outcome((rms if trial.unit else sum)(samples), len(samples)) if samples else None


def scores(system: str, figures: Mapping[str, object], progress: Callable[[int, int], None]) -> list[Score]:
    trials = _trials(system, treatise(system).system(figures=figures).altered)
    done, work, found = count(), 2 * sum(len(each.pieces) for each in trials), []

    def advance() -> None:
        progress(next(done), work)

    for trial in trials:
        if not (edition := _outcome(trial, Almanac(system, trial.variant), advance)):
            continue
        reader: Outcome | str
        try:
            reader = _outcome(trial, Almanac(system, trial.variant, figures=figures), advance) or _NO_MATCH
        except TuibuError as error:
            reader = error.message
        except (LookupError, ValueError):
            reader = _NO_MATCH
        found.append(Score(trial.title, trial.unit, edition, reader))
    return found
