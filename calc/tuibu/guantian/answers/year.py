"""A Guantian year: its months, terms, phases and marked days."""

from tuibu.guantian import calendar, moon, moon_months, sun
from tuibu.shared.answers.year import YearRules
from tuibu.shared.moon_months import RUN_BROKEN

_RULES = YearRules(
    mean_term=calendar.mean_term,
    first_mean_new_moon=calendar.first_mean_new_moon,
    vanishing_day=calendar.vanishing_day,
    extinction_day=calendar.extinction_day,
    toward_true_phase=(calendar.mean_phase, sun.solar_correction, moon.lunar_correction),
    true_phase=moon.true_phase,
    entered_phase=moon_months.entered_phase,
    advanced_new_moon=moon_months.advanced_new_moon,
    moved_by={RUN_BROKEN: moon_months.first_day},
    first_day=moon_months.first_day,
    civil_month=moon_months.civil_month,
)

lunations, months, terms = _RULES.lunations, _RULES.months, _RULES.terms
phases, marked_days = _RULES.phases, _RULES.marked_days
