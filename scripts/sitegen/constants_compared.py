"""The three systems' chief constants, read from the calculator and set beside the real sky's."""

import json
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from string import ascii_lowercase
from typing import Any, NamedTuple

from evidence import modern_constants
from sitegen.evidence_digest import evidence_digest
from sitegen.page import cached
from tuibu import SYSTEMS, treatise
from tuibu.core.arithmetic import Exact
from tuibu.core.names import PLANETS
from tuibu.core.provenance import Watch
from tuibu.core.system import Caveat
from tuibu.daming import calendar as daming_calendar
from tuibu.daming import shadow_night as daming_shadow
from tuibu.daming import sun as daming_sun
from tuibu.guantian import calendar as guantian_calendar
from tuibu.guantian import shadow as guantian_shadow
from tuibu.guantian import sun as guantian_sun
from tuibu.shoushi import moon as shoushi_moon
from views.markup import Html, join, mixed, scrolling, tag
from views.request import Request

_MARKS = "†‡§¶‖" + ascii_lowercase
_SECONDS_IN_A_DAY = 86_400


class Source(NamedTuple):
    """A constant's passage, and how to read it from a system: in days, or in du."""

    passage: str
    read: Callable[[Any], Exact]


class Constant(NamedTuple):
    """A row. `key` names the modern value, and `sources` are in the order of the systems."""

    key: str
    title: str
    unit: str
    places: int
    sources: tuple[Source, ...]


class Figure(NamedTuple):
    """A constant in its row's unit, with the du that it was stated in if it is an angle."""

    value: float
    du: float | None
    caveats: list[Caveat]


def _in_parts(passage: str, read: Callable[[Any], Exact]) -> Source:
    return Source(passage, lambda system: Fraction(read(system), system.calendar.day_divisor))


def _obliquity(solstice: Callable[..., Any], declination: Callable[..., Any], system: Any) -> Fraction:
    """Half the Sun's range in declination, from the days about one year's solstices."""
    winter = solstice(system, treatise(system.name).in_force.start).jdn
    north: list[Fraction] = [declination(system, winter + days).north for days in (-1, 0, 1, 181, 182, 183, 184)]
    return (max(north) - min(north)) / 2


def _solar_peak(inequality_at: Callable[[Any, int], Fraction], system: Any) -> Fraction:
    return max(inequality_at(system, day) for day in range(183))


def _guantian_lunar_peak(system: Any) -> Fraction:
    return Fraction(max(abs(entry.total + entry.rate) for entry in system.moon.inequalities), 100)


def _shoushi_lunar_peak(system: Any) -> Fraction:
    return max(shoushi_moon.cubic(system, limit) for limit in range(system.moon.first_limit + 1))


def _synodic_period(planet: str, guantian: int, daming: int, shoushi: int) -> Constant:
    def constants(system: Any) -> Any:
        return getattr(system.planets, planet)

    sources = (
        _in_parts(f"guantian.7.{guantian}", lambda system: constants(system).period),
        _in_parts(f"daming.7.{daming}", lambda system: constants(system).period),
        Source(f"shoushi.6.{shoushi}", lambda system: constants(system).period_days),
    )
    return Constant(planet, f"{planet.title()}’s synodic period", "days", 4, sources)


_YEAR = (
    _in_parts("guantian.1.3", lambda system: system.calendar.year_circuit),
    _in_parts("daming.1.2", lambda system: system.calendar.year_dividend),
    Source("shoushi.1.3", lambda system: system.calendar.year_dividend),
)
_SYNODIC_MONTH = (
    _in_parts("guantian.1.6", lambda system: system.calendar.month_dividend),
    _in_parts("daming.1.2", lambda system: system.calendar.month_dividend),
    Source("shoushi.1.4", lambda system: system.calendar.month_dividend),
)
_ANOMALISTIC_MONTH = (
    _in_parts("guantian.4.1", lambda system: system.moon.anomalistic_parts),
    _in_parts("daming.5.1", lambda system: system.moon.anomalistic_parts),
    Source("shoushi.3.3", lambda system: system.moon.anomalistic_month),
)
_NODAL_MONTH = (
    _in_parts("guantian.6.1", lambda system: system.eclipses.nodal_month_parts),
    _in_parts("daming.6.1", lambda system: system.eclipses.nodal_month_parts),
    Source("shoushi.5.2", lambda system: system.eclipses.nodal_month),
)
_PRECESSION = (
    _in_parts("guantian.3.3", lambda system: system.sun.precession),
    _in_parts("daming.3.1", lambda system: system.sun.precession),
    Source("shoushi.2.5", lambda system: system.sun.precession),
)
_OBLIQUITY = (
    Source("guantian.5.20", partial(_obliquity, guantian_calendar.winter_solstice, guantian_shadow.declination)),
    Source("daming.4.14", partial(_obliquity, daming_calendar.winter_solstice, daming_shadow.declination)),
    Source("shoushi.4.2", lambda system: (system.stars.winter_polar_distance - system.stars.summer_polar_distance) / 2),
)
_SOLAR_INEQUALITY = (
    Source("guantian.3.7", partial(_solar_peak, guantian_sun.inequality_at)),
    Source("daming.3.2", partial(_solar_peak, daming_sun.inequality_at)),
    Source("shoushi.2.12", lambda system: system.sun.greatest_inequality),
)
_LUNAR_INEQUALITY = (
    Source("guantian.4.18", _guantian_lunar_peak),
    Source("daming.5.17", lambda system: Fraction(max(map(abs, system.moon.inequalities)), 100)),
    Source("shoushi.3.19", _shoushi_lunar_peak),
)
_PERIOD_PASSAGES = ((2, 1, 6), (8, 11, 17), (14, 21, 31), (20, 31, 45), (26, 42, 56))

CONSTANTS = (
    Constant("year", "Year, beside the mean tropical year", "days", 6, _YEAR),
    Constant("solstice year", "Year, beside the interval between winter solstices", "days", 6, _YEAR),
    Constant("synodic month", "Synodic month", "days", 6, _SYNODIC_MONTH),
    Constant("anomalistic month", "Anomalistic month", "days", 6, _ANOMALISTIC_MONTH),
    Constant("nodal month", "Nodal month", "days", 6, _NODAL_MONTH),
    Constant("precession", "Precession, beside the rate on the ecliptic", "seconds of arc a year", 1, _PRECESSION),
    Constant(
        "equatorial precession", "Precession, beside the rate on the equator", "seconds of arc a year", 1, _PRECESSION
    ),
    Constant("obliquity", "Obliquity", "degrees", 2, _OBLIQUITY),
    Constant("solar inequality", "Greatest solar inequality", "degrees", 2, _SOLAR_INEQUALITY),
    Constant("lunar inequality", "Greatest lunar inequality", "degrees", 2, _LUNAR_INEQUALITY),
    *(_synodic_period(planet, *numbers) for planet, numbers in zip(PLANETS, _PERIOD_PASSAGES, strict=True)),
)


def modern_values() -> dict[str, float]:
    # The modern values are measured at the Shoushi's capital, and start from its periods.
    name = f"modern-constants-{evidence_digest('shoushi')}.json"
    file = cached(name, lambda: json.dumps(modern_constants.modern_constants()).encode())
    values: dict[str, float] = json.loads(file.read_bytes())
    return values


def figure(constant: Constant, source: Source) -> Figure:
    book = treatise(source.passage.split(".")[0])
    watch = Watch(book, book.edited)
    stated = float(source.read(watch.system))
    if constant.unit == "days":
        return Figure(stated, None, watch.caveats())
    degrees = stated * 360 / float(book.edited.sun.circuit)
    return Figure(degrees if constant.unit == "degrees" else 3600 * degrees, stated, watch.caveats())


def difference(excess: float, unit: str) -> str:
    """By how much a figure passes the modern one, in a unit that can be pictured."""
    if unit != "days":
        size = f"{abs(excess) * 60:.0f}′" if unit == "degrees" else f"{abs(excess):.1f}″"
        return f"{size} too {'great' if excess > 0 else 'small'}"
    seconds = abs(excess) * _SECONDS_IN_A_DAY
    if seconds < 0.05:
        return "within 0.1 s"
    size = f"{seconds / 60:.0f} min" if seconds >= 120 else f"{seconds:.{0 if seconds >= 10 else 1}f} s"
    return f"{size} too {'long' if excess > 0 else 'short'}"


def _cells(constant: Constant, modern: float, notes: list[Caveat]) -> Iterator[Html]:
    for source in constant.sources:
        value, du, caveats = figure(constant, source)
        notes += (each for each in caveats if each.text not in (note.text for note in notes))
        marks = "".join(mark for mark, note in zip(_MARKS, notes, strict=False) if note in caveats)
        stated = f"{du:.{2 if constant.unit == 'degrees' else 4}f} du · " if du else ""
        yield tag(
            "td",
            tag("a", f"{value:.{constant.places}f}", href=Request((), "../").passage_url(source.passage)),
            tag("b", marks, class_="doubt") if marks else None,
            tag("small", stated, difference(value - modern, constant.unit)),
        )
    yield tag("td", f"{modern:.{constant.places}f}")


def constants_table() -> str:
    modern, notes = modern_values(), list[Caveat]()
    names = ("Constant", *(treatise(system).title for system in SYSTEMS), f"Modern, for {modern_constants.YEAR}")
    rows = [
        tag("tr", tag("th", each.title, tag("small", each.unit), scope="row"), _cells(each, modern[each.key], notes))
        for each in CONSTANTS
    ]
    head = tag("thead", tag("tr", (tag("th", name, scope="col") for name in names)))
    footnotes = (
        tag("p", tag("b", _MARKS[at], class_="doubt"), " ", mixed(note.text), class_="footnote")
        for at, note in enumerate(notes)
    )
    return join(scrolling("Constants", tag("table", head, tag("tbody", rows), class_="data scores")), footnotes)
