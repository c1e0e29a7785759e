"""Which years the sky is sampled in. A measure that yields few samples a year is given more years."""

from collections.abc import Iterator
from typing import NamedTuple

from evidence import annals, calendar, eclipses, ming, moon, notices, planets, shadow, sun
from evidence.measures import SkyMeasure
from tuibu import treatise
from tuibu.core.names import PLANETS

_TOPICS = (calendar, sun, moon, eclipses, shadow, planets)
COMPARISONS = tuple(comparison for topic in (annals, notices, ming, *_TOPICS) for comparison in topic.COMPARISONS)
SKY = tuple(measure for topic in _TOPICS for measure in topic.SKY)
CENTURIES = range(1000, 1701, 100)

# Steps of these many years fall at well-spread points in the cycles of the planets and of the Moon's node.
_STRIDES = (31, 7, 3, 1)
_CENTURY_REACH = 16


class Subject(NamedTuple):
    """Measures that share their computing, and how many years they get: of a system's own, and about each century."""

    measures: tuple[SkyMeasure, ...]
    own: int
    each_century: int

    @property
    def plotted(self) -> tuple[SkyMeasure, ...]:
        """A planet's place stands for its events, which are slow to find in the real sky."""
        return tuple(each for each in self.measures if not each.planet or each.kind == "daily place")


def _subjects() -> Iterator[Subject]:
    yearly = tuple(each for each in SKY if each.kind in ("winter solstice", "new moon"))
    yield Subject(yearly, 9, 2)
    yield Subject(eclipses.SKY, 24, 7)
    for planet in PLANETS:
        yield Subject(tuple(each for each in SKY if each.planet == planet), 9, 4)
    yield from (Subject((each,), 3, 1) for each in SKY if each not in (*yearly, *eclipses.SKY, *planets.SKY))


SUBJECTS = tuple(_subjects())


def own_span(system: str) -> range:
    """The years in which a system was in force under its own name: for the Shoushi, those before the Datong."""
    source = treatise(system)
    return next((each.in_force for each in source.variants if each.in_force), source.in_force)


def spread(span: range, count: int) -> range:
    """So many years of a span, evenly about its middle; all of them if it has no more."""
    count = min(count, len(span))
    stride = next(each for each in _STRIDES if each * (count - 1) < len(span))
    first = span.start + (len(span) - 1 - stride * (count - 1)) // 2
    return range(first, first + stride * count, stride)


def years_about(century: int, count: int) -> range:
    return spread(range(century - _CENTURY_REACH, century + _CENTURY_REACH + 1), count)
