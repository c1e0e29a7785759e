"""The eclipses of a year."""

from tuibu.shared.answers.eclipses import EclipseRules
from tuibu.shoushi import calendar, eclipses_magnitude, stars
from tuibu.shoushi.answers.year import months
from tuibu.shoushi.eclipses import course, lunar_contacts, solar_contacts

_RULES = EclipseRules(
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
