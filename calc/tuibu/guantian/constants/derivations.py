"""The figures that follow from others, so that a reader's change to one carries over to them."""

from fractions import Fraction

from tuibu.core.derivations import cut, derived, less, rest_of, restated, rounded, share, turning_point
from tuibu.core.names import PLANETS
from tuibu.guantian.constants.calendar import DAY

_YEAR, _MONTH = "calendar.year_circuit", "calendar.month_dividend"
_CIRCUIT, _ANOMALISTIC, _NODAL = "sun.circuit", "moon.anomalistic_parts", "eclipses.nodal_month_parts"
_IN_DAYS = Fraction(1, DAY)
# 虛 takes up the circuit's fraction. The other lodges come to 355 du, on the equator and on the ecliptic.
_VOID = cut(4, derived(lambda circuit: circuit - 355, _CIRCUIT))

# The 辰法 and 刻法 of chapter 5 do not follow those of chapter 2: the text transmits other figures for them.
FOLLOWS = {
    "calendar.year_surplus": derived(lambda year: year - 360 * DAY, _YEAR),
    "calendar.term_interval": share(_YEAR, 1, 24),
    "calendar.month_interval": restated(_MONTH),
    "calendar.full_moon_interval": share(_MONTH, 1, 2),
    "calendar.quarter_interval": share(_MONTH, 1, 4),
    "calendar.yearly_intercalation": derived(lambda year, month: year - 12 * month, _YEAR, _MONTH),
    "calendar.mid_term_excess": share("calendar.year_surplus", 1, 12),
    "calendar.month_deficit": rest_of(30 * DAY, _MONTH),
    "calendar.vanishing_limit": rounded(0, derived(lambda surplus: DAY - surplus / 24, "calendar.year_surplus")),
    "calendar.intercalation_limit": less(_MONTH, "seasons.monthly_intercalation"),
    "seasons.pentad_interval": share(_YEAR, 1, 72),
    "seasons.hexagram_interval": share(_YEAR, 1, 60),
    "seasons.earth_interval": share(_YEAR, 1, 120),
    "seasons.monthly_intercalation": share("calendar.yearly_intercalation", 1, 12),
    "seasons.half_double_hour_divisor": share("seasons.double_hour_divisor", 1, 2),
    _CIRCUIT: restated("sun.circuit_parts", _IN_DAYS),
    "sun.precession": less("sun.circuit_parts", _YEAR),
    "sun.half_year": share(_YEAR, 1, 2),
    "sun.summer_limit": less("sun.half_year", "sun.winter_limit"),
    "sun.quadrant": rounded(4, share(_YEAR, 1, 4 * DAY)),
    "sun.half_quadrant": share("sun.quadrant", 1, 2),
    "sun.equatorial_widths.3": _VOID,
    "sun.ecliptic_widths.3": _VOID,
    "moon.anomalistic_month": restated(_ANOMALISTIC),
    "moon.anomalistic_days": cut(4, restated(_ANOMALISTIC, _IN_DAYS)),
    "moon.monthly_difference": less(_MONTH, _ANOMALISTIC),
    "moon.quarter_interval": restated("calendar.quarter_interval"),
    "moon.full_moon_interval": restated("calendar.full_moon_interval"),
    **{f"moon.first_numbers.{at}": cut(0, turning_point(_ANOMALISTIC, at + 1, DAY)) for at in range(4)},
    **{f"moon.first_hundredths.{at}": rounded(0, share(f"moon.first_numbers.{at}", 100, DAY)) for at in range(4)},
    **{f"moon.last_numbers.{at}": rest_of(DAY, f"moon.first_numbers.{at}") for at in range(3)},
    **{f"moon.last_hundredths.{at}": rest_of(100, f"moon.first_hundredths.{at}") for at in range(3)},
    **{f"moon.elongations.{phase}": cut(4, share(_CIRCUIT, phase, 4)) for phase in (1, 2, 3)},
    "moon.long_month_motion": rounded(4, derived(lambda daily, du: 30 * daily - du, "moon.mean_motion", _CIRCUIT)),
    "moon.short_month_motion": less("moon.long_month_motion", "moon.mean_motion"),
    "shadow.solstice_interval": cut(2, restated("sun.half_year", _IN_DAYS)),
    "shadow.quadrant": share("shadow.solstice_interval", 1, 2),
    "shadow.half_double_hour_divisor": share("shadow.double_hour_divisor", 1, 2),
    "shadow.twilight_ke": restated("shadow.twilight", 100 * _IN_DAYS),
    "shadow.summer_limit": less("shadow.solstice_interval", "shadow.winter_limit"),
    "eclipses.nodal_month": restated(_NODAL),
    "eclipses.half_nodal_month": share(_NODAL, 1, 2),
    "eclipses.monthly_advance": less(_MONTH, _NODAL),
    "eclipses.full_moon_interval": restated("calendar.full_moon_interval"),
    "eclipses.after_limit": share("eclipses.monthly_advance", 1, 2),
    "eclipses.before_limit": less("eclipses.half_nodal_month", "eclipses.after_limit"),
    "eclipses.midnight_step": rest_of(28 * DAY, _NODAL),
    "eclipses.half_nodal_circuit": share("eclipses.nodal_circuit", 1, 2),
    "eclipses.nodal_quadrant": share("eclipses.half_nodal_circuit", 1, 2),
    "eclipses.nodal_octant": share("eclipses.nodal_quadrant", 1, 2),
    "eclipses.yang_divisor": share("eclipses.yang_limit", 1, 10),
    "eclipses.yin_divisor": share("eclipses.yin_limit", 1, 10),
    "planets.interval": cut(4, share(_CIRCUIT, 1, 24)),
    **{f"planets.{planet}.period_days": restated(f"planets.{planet}.period") for planet in PLANETS},
}
