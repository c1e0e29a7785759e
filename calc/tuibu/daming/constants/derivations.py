"""The figures that follow from others, so that a reader's change to one carries over to them."""

from fractions import Fraction
from operator import truediv

from tuibu.core.derivations import cut, derived, less, rest_of, restated, rounded, share, turning_point
from tuibu.core.index import Derivation
from tuibu.core.names import INNER_PLANETS, PLANETS
from tuibu.daming.constants.calendar import DAY

_YEAR, _MONTH = "calendar.year_dividend", "calendar.month_dividend"
_CIRCUIT, _ANOMALISTIC, _NODAL = "sun.circuit", "moon.anomalistic_parts", "eclipses.nodal_month_parts"
_IN_DAYS = Fraction(1, DAY)
# 虛 takes up the circuit's fraction. The other lodges come to 356 du, on the equator and on the ecliptic.
_VOID = derived(lambda circuit: circuit - 356, _CIRCUIT)


def _planet(name: str) -> dict[str, Derivation]:
    own = f"planets.{name}"
    inner = {f"{own}.half_period": share(f"{own}.period_days", 1, 2)} if name in INNER_PLANETS else {}
    return inner | {
        f"{own}.period_days": cut(4, restated(f"{own}.period", _IN_DAYS)),
        f"{own}.circuit": cut(4, derived(truediv, f"{own}.anomaly_period", f"{own}.du_divisor")),
        f"{own}.half_circuit": share(f"{own}.circuit", 1, 2),
        f"{own}.interval": cut(4, share(f"{own}.circuit", 1, 24)),
    }


FOLLOWS = {
    "calendar.year_surplus": derived(lambda year: year - 360 * DAY, _YEAR),
    "calendar.yearly_intercalation": derived(lambda year, month: year - 12 * month, _YEAR, _MONTH),
    "calendar.year_interval": restated(_YEAR),
    "calendar.month_interval": restated(_MONTH),
    "calendar.term_interval": share(_YEAR, 1, 24),
    "calendar.full_moon_interval": share(_MONTH, 1, 2),
    "calendar.quarter_interval": share(_MONTH, 1, 4),
    "calendar.vanishing_limit": rest_of(16 * DAY, "calendar.term_interval"),
    "calendar.month_deficit": rest_of(30 * DAY, _MONTH),
    "calendar.vanishing_dividend": share(_YEAR, 1, 4),
    "calendar.vanishing_divisor": share("calendar.year_surplus", 1, 4),
    "calendar.extinction_divisor": share("calendar.month_deficit", 1, 5),
    "seasons.pentad_interval": share(_YEAR, 1, 72),
    "seasons.hexagram_interval": share(_YEAR, 1, 60),
    "seasons.half_hexagram_interval": share("seasons.hexagram_interval", 1, 2),
    "seasons.half_double_hour_divisor": share("seasons.double_hour_divisor", 1, 2),
    _CIRCUIT: rounded(4, restated("sun.circuit_parts", _IN_DAYS)),
    "sun.precession": less("sun.circuit_parts", _YEAR),
    "sun.quadrant": rounded(4, share(_YEAR, 1, 4 * DAY)),
    "sun.half_quadrant": share("sun.quadrant", 1, 2),
    "sun.limit_after_equinox": less("sun.quadrant", "sun.limit_after_solstice"),
    "sun.equatorial_widths.3": _VOID,
    "sun.ecliptic_widths.3": _VOID,
    "shadow.half_year": rounded(4, share(_YEAR, 1, 2 * DAY)),
    "shadow.summer_limit": cut(2, less("shadow.half_year", "shadow.winter_limit")),
    "shadow.twilight_ke": restated("shadow.twilight", 100 * _IN_DAYS),
    "shadow.ke_divisor": restated("seasons.ke_divisor"),
    "moon.anomalistic_month": restated(_ANOMALISTIC),
    "moon.half_anomalistic_month": share(_ANOMALISTIC, 1, 2),
    "moon.monthly_difference": less(_MONTH, _ANOMALISTIC),
    "moon.quarter_interval": restated("calendar.quarter_interval"),
    **{f"moon.elongations.{phase}": share(_CIRCUIT, phase, 4) for phase in (1, 2, 3)},
    **{f"moon.first_numbers.{at}": rounded(0, turning_point(_ANOMALISTIC, at + 1, DAY)) for at in range(4)},
    **{f"moon.last_numbers.{at}": rest_of(DAY, f"moon.first_numbers.{at}") for at in range(4)},
    "eclipses.nodal_month": restated(_NODAL),
    "eclipses.half_nodal_month": share(_NODAL, 1, 2),
    "eclipses.monthly_advance": less(_MONTH, _NODAL),
    "eclipses.full_moon_interval": restated("calendar.full_moon_interval"),
    "eclipses.midnight_step": rest_of(28 * DAY, _NODAL),
    "eclipses.half_nodal_circuit": share("eclipses.nodal_circuit", 1, 2),
    "eclipses.nodal_quadrant": share("eclipses.half_nodal_circuit", 1, 2),
    "eclipses.nodal_octant": share("eclipses.nodal_quadrant", 1, 2),
    "eclipses.lunar_divisor": share("eclipses.lunar_limit", 1, 15),
    "eclipses.totality_limit": share("eclipses.lunar_limit", 1, 3),
    **{path: follows for planet in PLANETS for path, follows in _planet(planet).items()},
}
