"""The constants of 步晷漏, from Jin shi 21. Days and du are in decimals, shadows in chi, and times in parts."""

from dataclasses import dataclass, field
from fractions import Fraction

from tuibu.core.system import Readings
from tuibu.daming.constants import shadow_tables
from tuibu.daming.constants.shadow_tables import DailyRates


@dataclass(frozen=True, eq=False)
class Shadow:
    half_year: Fraction = Fraction("182.6218")
    winter_limit: Fraction = Fraction("62.20")
    summer_limit: Fraction = Fraction("120.42")
    winter_shadow: Fraction = Fraction("12.83")
    summer_shadow: Fraction = Fraction("1.56")
    circuit_divisor: int = 1428
    declination_divisor: int = 10_896
    half_day: int = 2615
    three_quarter_day: Fraction = Fraction("3922.5")
    quarter_day: Fraction = Fraction("1307.5")
    twilight: Fraction = Fraction("130.75")
    twilight_ke: Fraction = Fraction("2.5")
    ke_divisor: Fraction = Fraction("313.8")

    sunrises: tuple[Fraction, ...] = shadow_tables.SUNRISES  # 日出分, by term
    attested_rates: dict[int, DailyRates] = field(default_factory=shadow_tables.ATTESTED_RATES.copy)
    restored_rates: dict[int, DailyRates] = field(default_factory=shadow_tables.RESTORED_RATES.copy)
    equinox_rates: dict[tuple[int, int], Fraction] = field(default_factory=shadow_tables.EQUINOX_RATES.copy)
    seconds_denominator: int = 100

    def daily_rates(self, term: int) -> DailyRates:
        return self.attested_rates[term]


READINGS: Readings = ()
