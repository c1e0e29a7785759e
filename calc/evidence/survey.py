"""Every measure of a system, taken as the edition reads the text and again with each emendation switched."""

import os
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from itertools import groupby
from multiprocessing import get_context
from statistics import fmean
from typing import NamedTuple, TypeVar

from evidence.measures import Case, Comparison, SkyKind, SkyMeasure, Source, rms
from evidence.sampling import CENTURIES, COMPARISONS, SUBJECTS, Subject, own_span, spread, years_about
from tuibu import Almanac, TuibuError, treatise
from tuibu.almanac import WatchedAlmanac
from tuibu.core.errors import NoRuleError
from tuibu.core.system import Caveat

Samples = TypeVar("Samples")


class Tally(NamedTuple):
    agreed: int
    total: int

    def __str__(self) -> str:
        return f"{self.agreed} of {self.total}"


class Errors(NamedTuple):
    """Computed less true, over some samples. `worst` is the one furthest from zero."""

    samples: int
    rms: float
    mean: float
    worst: float


class Compared(NamedTuple):
    """The outcome of a `Comparison`."""

    title: str
    system: str
    variant: str | None
    reference: str
    tally: Tally
    misses: list[Case]
    switched: dict[str, Tally | None]
    """For each emendation that changes a computed figure, the tally with it switched; None if the rules then fail."""
    caveats: list[Caveat]
    kind: Source
    years: range | None


class Observed(NamedTuple):
    """The outcome of a `SkyMeasure`, in some of the system's own years and about each century."""

    title: str
    system: str
    unit: str
    years: range
    errors: Errors
    centuries: dict[int, Errors]
    switched: dict[str, Errors | None]
    caveats: list[Caveat]
    kind: SkyKind
    planet: str | None


Finding = Compared | Observed


class _Reading(Almanac):
    """A system with at most one emendation switched. It works out a year only once for all the measures."""

    def __init__(self, system: str, variant: str | None = None, switch: str | None = None) -> None:
        keys = [switch] if switch else []
        undone = [key for key in keys if treatise(system).emendations[key].adopted]
        super().__init__(system, variant, off=undone, on=set(keys) - set(undone))
        for question in ("months", "eclipses", "planet_events"):
            setattr(self, question, cache(getattr(self, question)))


class _Surveyor(_Reading, WatchedAlmanac):
    """Notes which constants it reads, so that only their emendations need be tried."""


def _keys(surveyor: _Surveyor) -> list[str]:
    return [each.key for each in surveyor.emendations()]


def _unless_refused(measure: Callable[[Almanac], Samples], almanac: Almanac) -> Samples | None:
    try:
        return measure(almanac)
    except TuibuError:
        return None


def _tally(cases: Sequence[Case]) -> Tally:
    return Tally(sum(case.agrees for case in cases), len(cases))


def compare(comparison: Comparison) -> Compared:
    title, system, variant, reference, find_cases, kind, years, scores_emendations = comparison
    surveyor = _Surveyor(system, variant)
    # Xing's examples adjust the constants, which a watch cannot follow. They are quick, so every emendation is tried.
    is_watched = kind != "xing"
    cases = find_cases(surveyor if is_watched else _Reading(system, variant))
    switched = {}
    keys = _keys(surveyor) if is_watched else list(treatise(system).emendations)
    for key in keys if scores_emendations else ():
        others = _unless_refused(find_cases, _Reading(system, variant, key))
        if others != cases:
            switched[key] = None if others is None else _tally(others)
    misses = [case for case in cases if not case.agrees]
    return Compared(title, system, variant, reference, _tally(cases), misses, switched, surveyor.caveats(), kind, years)


def _sample(measure: SkyMeasure, years: Iterable[int], almanac: Almanac) -> list[float]:
    try:
        return [error for year in years for error in measure.errors(almanac, year)]
    except NoRuleError:
        return []


def _summary(errors: Sequence[float]) -> Errors:
    return Errors(len(errors), rms(errors), fmean(errors), max(errors, key=abs))


def observe(subject: Subject, system: str) -> list[Observed]:
    """A measure for which the system has no rule is left out."""
    years, surveyor, drifting = spread(own_span(system), subject.own), _Surveyor(system), _Reading(system)
    samples = {measure: _sample(measure, years, surveyor) for measure in subject.measures}
    others = {key: _Reading(system, switch=key) for key in _keys(surveyor)}
    found = []
    for measure, errors in samples.items():
        if not errors:
            continue
        switched = {key: _unless_refused(partial(_sample, measure, years), other) for key, other in others.items()}
        changed = {key: _summary(other) if other else None for key, other in switched.items() if other != errors}
        centuries = {
            century: _summary(drift)
            for century in (CENTURIES if measure in subject.plotted else ())
            if (drift := _sample(measure, years_about(century, subject.each_century), drifting))
        }
        outcome = years, _summary(errors), centuries, changed, surveyor.caveats()
        found.append(Observed(measure.title, system, measure.unit, *outcome, measure.kind, measure.planet))
    return found


# A job is named by its number, because the measures themselves cannot be sent to another process.
def _subject_job(number: int, systems: Sequence[str]) -> list[Finding]:
    return [found for system in systems for found in observe(SUBJECTS[number], system)]


def _comparison_job(number: int) -> list[Finding]:
    return [compare(COMPARISONS[number])]


def survey(systems: Sequence[str]) -> list[Finding]:
    """All the findings on some systems, computed on every core."""
    # Systems of one capital go together, so that its real sky is computed once.
    neighbours = [tuple(group) for _, group in groupby(systems, lambda system: treatise(system).capital)]
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 8), get_context("spawn")) as pool:
        jobs = [pool.submit(_subject_job, number, group) for number in range(len(SUBJECTS)) for group in neighbours]
        jobs += (pool.submit(_comparison_job, at) for at, each in enumerate(COMPARISONS) if each.system in systems)
        return [finding for job in jobs for finding in job.result()]
