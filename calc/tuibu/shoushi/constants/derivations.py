"""The figures that follow from others, so that a reader's change to one carries over to them."""

from fractions import Fraction
from operator import add, mul

from tuibu.core.derivations import cut, derived, less, rest_of, restated, share
from tuibu.core.index import Derivation
from tuibu.core.names import PLANETS
from tuibu.shoushi.constants.calendar import DAY

_YEAR, _MONTH = "calendar.year_dividend", "calendar.month_dividend"
_CIRCUIT, _ANOMALISTIC, _NODAL = "sun.circuit", "moon.anomalistic_month", "eclipses.nodal_month"
_IN_DAYS = Fraction(1, DAY)


def _planet(name: str) -> dict[str, Derivation]:
    own = f"planets.{name}"
    excess, deficit = (6, 3) if name == "mars" else (4, 4)
    return {
        f"{own}.period_days": restated(f"{own}.period", _IN_DAYS),
        f"{own}.anomaly_period": derived(mul, f"{own}.du_divisor", "planets.circuit"),
        f"{own}.excess_limit": share("planets.circuit", 1, excess),
        f"{own}.deficit_limit": share("planets.circuit", 1, deficit),
    }


FOLLOWS = {
    "calendar.term_interval": share(_YEAR, 1, 24),
    "calendar.quarter_interval": share(_MONTH, 1, 4),
    "calendar.full_moon_interval": share(_MONTH, 1, 2),
    "calendar.year_surplus": derived(lambda year: year - 360, _YEAR),
    "calendar.yearly_intercalation": share("calendar.monthly_intercalation", 12),
    "calendar.monthly_intercalation": derived(
        lambda excess, deficit: 2 * excess + deficit, "calendar.term_excess", "calendar.month_deficit"
    ),
    "calendar.term_excess": derived(lambda term: term - 15, "calendar.term_interval"),
    "calendar.month_deficit": rest_of(30, _MONTH),
    "calendar.vanishing_limit": rest_of(16, "calendar.term_interval"),
    # The days from one vanishing or extinction day to the next, less a cycle of sixty.
    "calendar.excess_interval": cut(6, derived(lambda term: term / (term - 15) - 60, "calendar.term_interval")),
    "calendar.deficit_interval": cut(6, derived(lambda month: month / (30 - month) - 60, _MONTH)),
    "calendar.earth_interval": share(_YEAR, 1, 30),
    "calendar.pentad_interval": share(_YEAR, 1, 72),
    "calendar.lodge_interval": derived(lambda month: month - 28, _MONTH),
    "calendar.intercalation_limit": less(_MONTH, "calendar.yearly_intercalation"),
    _CIRCUIT: restated("sun.circuit_parts", _IN_DAYS),
    "sun.half_circuit": share(_CIRCUIT, 1, 2),
    "sun.quadrant": share(_CIRCUIT, 1, 4),
    "sun.precession": less(_CIRCUIT, _YEAR),
    "sun.half_year": share(_YEAR, 1, 2),
    "sun.year_quadrant": share(_YEAR, 1, 4),
    "sun.winter_limit": less("sun.year_quadrant", "sun.greatest_inequality"),
    "sun.summer_limit": derived(add, "sun.year_quadrant", "sun.greatest_inequality"),
    # 虛 takes up the circuit's fraction, beyond what the other lodges come to.
    "sun.equatorial_widths.3": derived(lambda circuit: circuit - Fraction("356.30"), _CIRCUIT),
    "sun.ecliptic_widths.3": derived(lambda circuit: circuit - Fraction("356.25"), _CIRCUIT),
    _ANOMALISTIC: restated("moon.anomalistic_parts", _IN_DAYS),
    "moon.half_anomalistic_month": share(_ANOMALISTIC, 1, 2),
    "moon.anomaly_advance": less(_MONTH, _ANOMALISTIC),
    "moon.quarter_interval": restated("calendar.quarter_interval"),
    "moon.first_quarter": share(_CIRCUIT, 1, 4),
    "moon.full_moon": share(_CIRCUIT, 1, 2),
    "moon.last_quarter": share(_CIRCUIT, 3, 4),
    "moon.mean_speed": cut(5, derived(mul, "moon.mean_motion", "moon.table_step")),
    "moon.radius": share(_CIRCUIT, 1, 6),
    _NODAL: restated("eclipses.nodal_month_parts", _IN_DAYS),
    "eclipses.half_nodal_month": share(_NODAL, 1, 2),
    "eclipses.monthly_advance": less(_MONTH, _NODAL),
    "eclipses.full_moon_interval": restated("calendar.full_moon_interval"),
    "eclipses.nodal_circuit": cut(4, derived(mul, _NODAL, "moon.mean_motion")),
    "eclipses.half_nodal_circuit": share("eclipses.nodal_circuit", 1, 2),
    "eclipses.midnight_step": rest_of(28, _NODAL),
    "eclipses.before_limit": less("eclipses.half_nodal_circuit", "eclipses.after_limit"),
    "eclipses.yang_divisor": share("eclipses.yang_limit", 10),
    "eclipses.yin_divisor": share("eclipses.yin_limit", 10),
    "eclipses.lunar_divisor": share("eclipses.lunar_limit", 100, 15),
    "planets.circuit": restated(_CIRCUIT),
    "planets.half_circuit": restated("sun.half_circuit"),
    "planets.interval": share("planets.circuit", 1, 24),
    "planets.year_quarter": cut(4, restated("sun.year_quadrant")),
    **{path: follows for planet in PLANETS for path, follows in _planet(planet).items()},
}
