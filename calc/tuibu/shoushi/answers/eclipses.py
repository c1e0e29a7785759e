"""The eclipses of a year."""

from tuibu.shared.answers.eclipses import EclipseRules
from tuibu.shared.eclipses import Course
from tuibu.shared.shadow import DaylightParts
from tuibu.shoushi import calendar, eclipses_magnitude, stars
from tuibu.shoushi.answers.year import months
from tuibu.shoushi.eclipses import course, lunar_contacts, solar_contacts
from tuibu.shoushi.system import Shoushi


class _Rules(EclipseRules):
    def light(self, system: Shoushi, year: int, lunation: int, course: Course) -> DaylightParts:
        """The Datong finds it from the mean syzygy, and not from the day."""
        return eclipses_magnitude.eclipse_light(system, year, lunation, course.phase)[0]


_RULES = _Rules(
    months=months,
    first_mean_new_moon=calendar.first_mean_new_moon,
    course=course,
    daylight_parts=stars.daylight_parts,
    greatest_eclipse=eclipses_magnitude.greatest_eclipse,
    solar_magnitude=eclipses_magnitude.solar_magnitude,
    lunar_magnitude=eclipses_magnitude.lunar_magnitude,
    solar_contacts=solar_contacts,
    lunar_contacts=lunar_contacts,
    own_year=calendar.own_year,
)

eclipses = _RULES.eclipses
