"""The constants of 步晷漏, from Jin shi 21. Days and du are in decimals, shadows in chi, and times in parts."""

from dataclasses import dataclass, field
from fractions import Fraction

from tuibu.core.system import Readings
from tuibu.daming.constants import shadow_tables
from tuibu.daming.constants.shadow_tables import DailyRates


@dataclass(frozen=True, eq=False)
class Shadow:
    half_year: Fraction = Fraction("182.6218")  # 中限
    winter_limit: Fraction = Fraction("62.20")  # 冬至初限夏至末限
    summer_limit: Fraction = Fraction("120.42")  # 夏至初限冬至末限
    winter_shadow: Fraction = Fraction("12.83")  # 冬至地中晷影常數
    summer_shadow: Fraction = Fraction("1.56")  # 夏至地中晷影常數
    circuit_divisor: int = 1428  # 周法
    declination_divisor: int = 10_896  # 內外法
    half_day: int = 2615  # 半法
    three_quarter_day: Fraction = Fraction("3922.5")  # 日法四分之三
    quarter_day: Fraction = Fraction("1307.5")  # 日法四分之一
    twilight: Fraction = Fraction("130.75")  # 昏明分
    twilight_ke: Fraction = Fraction("2.5")  # 昏明刻
    ke_divisor: Fraction = Fraction("313.8")  # 刻法

    sunrises: tuple[Fraction, ...] = shadow_tables.SUNRISES  # 日出分, by term
    attested_rates: dict[int, DailyRates] = field(default_factory=shadow_tables.ATTESTED_RATES.copy)
    restored_rates: dict[int, DailyRates] = field(default_factory=shadow_tables.RESTORED_RATES.copy)
    equinox_rates: dict[tuple[int, int], Fraction] = field(default_factory=shadow_tables.EQUINOX_RATES.copy)

    def daily_rates(self, term: int) -> DailyRates:
        return self.attested_rates.get(term) or self.restored_rates[term]


READINGS: Readings = ()
