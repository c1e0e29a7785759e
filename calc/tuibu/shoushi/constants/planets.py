"""The constants of 步五星. Periods and offsets are in parts 分, ten thousand to the day."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.messages import Message
from tuibu.core.system import Changes, Emendation, Readings
from tuibu.shared.planets_tables import PhaseRow
from tuibu.shoushi.constants import planets_tables as tables


@dataclass(frozen=True, eq=False)
class Cubic:
    """The three differences of an inequality. Each sign says how its term joins the next (加 or 減)."""

    cube: int
    square: int
    linear: int
    cube_sign: int = 1
    square_sign: int = -1
    always_subtracts: bool = False  # the middle term is taken from the 定差 whatever its sign


@dataclass(frozen=True, eq=False)
class Planet:
    period: int
    period_days: Fraction
    anomaly_period: Fraction
    du_divisor: Fraction  # 度率: the parts in which the anomaly gains one du
    conjunction_offset: int
    anomaly_offset: int
    excess: Cubic  # 盈, or for Mars 盈初縮末
    visibility: Fraction  # 伏見, in du
    phases: tuple[PhaseRow, ...]
    deficit: Cubic | None = None  # 縮, or for Mars 縮初盈末; the other three planets have one cubic
    excess_limit: Fraction = Fraction("91.314375")  # where 初限 ends, in du
    deficit_limit: Fraction = Fraction("91.314375")
    retrograde_visibility: Fraction | None = None  # 夕伏晨見, for Mercury alone


JUPITER = Planet(
    period=3_988_800,
    period_days=Fraction("398.88"),
    anomaly_period=Fraction("43312964.865"),
    du_divisor=Fraction(118_582),
    conjunction_offset=1_179_726,
    anomaly_offset=18_999_481,
    excess=Cubic(236, 25_912, 10_897_000),
    visibility=Fraction(13),
    phases=tables.JUPITER_PHASES,
)
MARS = Planet(
    period=7_799_290,
    period_days=Fraction("779.9290"),
    anomaly_period=Fraction("6869580.43"),
    du_divisor=Fraction("18807.5"),
    conjunction_offset=567_545,
    anomaly_offset=5_472_938,
    excess=Cubic(1135, 831_189, 88_478_400, cube_sign=-1),
    deficit=Cubic(851, 30_235, 29_976_300, cube_sign=-1, square_sign=1),
    excess_limit=Fraction("60.87625"),
    deficit_limit=Fraction("121.7525"),
    visibility=Fraction(19),
    phases=tables.MARS_PHASES,
)
SATURN = Planet(
    period=3_780_916,
    period_days=Fraction("378.0916"),
    anomaly_period=Fraction("107478845.6625"),
    du_divisor=Fraction(294_255),
    conjunction_offset=175_643,
    anomaly_offset=52_240_561,
    excess=Cubic(283, 41_022, 15_146_100),
    deficit=Cubic(331, 15_126, 11_017_500),
    visibility=Fraction(18),
    phases=tables.SATURN_PHASES,
)
VENUS = Planet(
    period=5_839_026,
    period_days=Fraction("583.9026"),
    anomaly_period=Fraction(3_652_575),
    du_divisor=Fraction(10_000),
    conjunction_offset=5_716_330,
    anomaly_offset=119_639,
    excess=Cubic(141, 3, 3_515_500),
    visibility=Fraction("10.5"),
    phases=tables.VENUS_PHASES,
)
MERCURY = Planet(
    period=1_158_760,
    period_days=Fraction("115.8760"),
    anomaly_period=Fraction(3_652_575),
    du_divisor=Fraction(10_000),
    conjunction_offset=700_437,
    anomaly_offset=2_055_161,
    excess=Cubic(141, 2165, 3_877_000),
    visibility=Fraction("16.5"),
    retrograde_visibility=Fraction(19),
    phases=tables.MERCURY_PHASES,
)


SHORTEST_DISORDER = 14
"""The days of the phase that takes the first of the Datong's 不倫分."""


@dataclass(frozen=True, eq=False)
class Planets:
    circuit: Fraction = Fraction("365.2575")
    half_circuit: Fraction = Fraction("182.62875")
    interval: Fraction = Fraction("15.2190625")
    jupiter: Planet = JUPITER
    mars: Planet = MARS
    saturn: Planet = SATURN
    venus: Planet = VENUS
    mercury: Planet = MERCURY

    mercury_factor: int = 2  # 水星倍之
    inferior_sign: int = -1  # 盈減縮加
    year_quarter: Fraction = Fraction("91.3106")  # as the rules for visibility state it

    # Where the Datong's rules differ.
    uses_table: bool = False  # shoushi.6.70
    eases_slow_phases: bool = False  # shoushi.6.88
    disorder_factors: tuple[Fraction, ...] = tuple(map(Fraction, ("0.86761", "0.87496", "0.88231", "0.88885")))
    compares_with_next_phase: bool = False  # shoushi.6.87
    corrects_conjunctions: bool = True  # shoushi.6.89
    sights_by_distance: bool = False  # shoushi.6.90


READINGS: Readings = (
    Emendation(
        "mars-square-sign",
        "shoushi.6.26",
        Message("Mars's second 平差 is subtracted as a negative (負減), for the transmitted 減"),
        "likely",
        {"planets.mars.deficit.square_sign": -1},
    ),
    Emendation(
        "mercury-doubled",
        "shoushi.6.82",
        Message("double Mercury's inequality (倍之), which the transmitted text has lost"),
        "certain",
        {"planets.mercury_factor": 1},
    ),
    Emendation(
        "inferior-conjunction-sign",
        "shoushi.6.83",
        Message("a Sun in excess brings an inferior conjunction sooner, where the transmitted text has later"),
        "likely",
        {"planets.inferior_sign": 1},
    ),
)

# Both histories cut Saturn's 曆率 at the seconds.
_HISTORIES: Changes = {"planets.saturn.anomaly_period": Fraction("107478845.66")}

VARIANTS: dict[str, Changes] = {
    "yuan": _HISTORIES,
    "revised": _HISTORIES,
    "datong": {
        **_HISTORIES,
        "planets.mars.deficit.always_subtracts": True,
        "planets.uses_table": True,
        "planets.compares_with_next_phase": True,
        "planets.eases_slow_phases": True,
        "planets.corrects_conjunctions": False,
        "planets.sights_by_distance": True,
    },
}
