"""The eclipses of a year."""

from tuibu.daming import calendar, eclipses_magnitude, shadow
from tuibu.daming.answers.year import months
from tuibu.daming.eclipses import course, lunar_contacts, solar_contacts
from tuibu.shared.answers.eclipses import EclipseRules

_RULES = EclipseRules(
    months=months,
    first_mean_new_moon=calendar.first_mean_new_moon,
    course=course,
    daylight_parts=shadow.daylight_parts,
    greatest_eclipse=eclipses_magnitude.greatest_eclipse,
    solar_magnitude=eclipses_magnitude.solar_magnitude,
    lunar_magnitude=eclipses_magnitude.lunar_magnitude,
    solar_contacts=solar_contacts,
    lunar_contacts=lunar_contacts,
)

eclipses = _RULES.eclipses
