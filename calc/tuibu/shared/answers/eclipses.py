"""A year's eclipses, composed from any system's procedures."""

from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple

from tuibu.core.days import Moment
from tuibu.core.months import lunation_of
from tuibu.core.names import FULL, NEW
from tuibu.core.records import Eclipse, Month
from tuibu.core.registry import link, procedure_of
from tuibu.core.steps import Link
from tuibu.shared.eclipses import Course
from tuibu.shared.shadow import DaylightParts


def _same_year(system: Any, year: int, lunation: int) -> tuple[int, int]:
    return year, lunation


def _link(procedure: Callable[..., object], syzygy: dict[str, int]) -> Link:
    """A procedure for the Sun alone, or for the Moon alone, takes no phase."""
    return link(procedure, **{each.name: syzygy[each.name] for each in procedure_of(procedure).inputs})


def _is_visible(course: Course, light: DaylightParts) -> bool:
    """Whether some of the eclipse falls above the horizon. The full Moon is up when the Sun is down."""
    if course.phase == NEW:
        return light.sunrise - course.duration < course.time < light.sunset + course.duration
    return not light.sunrise + course.duration <= course.time <= light.sunset - course.duration


class EclipseRules(NamedTuple):
    """The procedures of one system that these answers call or link to."""

    months: Callable[[Any, int], list[Month]]
    first_mean_new_moon: Callable[[Any, int], Moment]
    course: Callable[[Any, int, int, int], Course | None]
    daylight_parts: Callable[[Any, int], DaylightParts]
    greatest_eclipse: Callable[..., object]
    solar_magnitude: Callable[..., object]
    lunar_magnitude: Callable[..., object]
    solar_contacts: Callable[..., object]
    lunar_contacts: Callable[..., object]
    own_year: Callable[[Any, int, int], tuple[int, int]] = _same_year
    """The year and count under which a lunation is worked, where the choice changes the result."""

    def _lunations(self, system: Any, year: int) -> Iterator[tuple[int, int]]:
        months = self.months(system, year)
        first = lunation_of(months[0], self.first_mean_new_moon(system, year).jdn)
        return (self.own_year(system, year, first + count) for count in range(len(months)))

    def light(self, system: Any, year: int, lunation: int, course: Course) -> DaylightParts:
        """The daylight that decides whether an eclipse is seen."""
        return self.daylight_parts(system, course.greatest.jdn)

    def _record(self, system: Any, year: int, lunation: int, course: Course) -> Eclipse:
        is_solar, syzygy = course.phase == NEW, {"year": year, "lunation": lunation, "phase": course.phase}
        links = {
            "greatest": _link(self.greatest_eclipse, syzygy),
            "magnitude": _link(self.solar_magnitude if is_solar else self.lunar_magnitude, syzygy),
            "contacts": _link(self.solar_contacts if is_solar else self.lunar_contacts, syzygy),
        }
        visible = _is_visible(course, self.light(system, year, lunation, course))
        kind: Literal["solar", "lunar"] = "solar" if is_solar else "lunar"
        return Eclipse(kind, course.depth.tenths, visible, course.phases, course.depth.side, links)

    def eclipses(self, system: Any, year: int) -> list[Eclipse]:
        """Those of the year's new and full moons, unseen ones too."""
        return [
            self._record(system, own_year, lunation, course)
            for own_year, lunation in self._lunations(system, year)
            for phase in (NEW, FULL)
            if (course := self.course(system, own_year, lunation, phase))
        ]
