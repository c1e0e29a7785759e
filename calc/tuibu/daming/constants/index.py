"""The name and passage of each constant and table, and how the passage writes it.

The base text lacks the first four chapters, so their figures are written as in Jin shi 21.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction

from tuibu.core.index import Cells, Constant, in_hundreds, written
from tuibu.core.lodges import LODGES
from tuibu.core.names import INNER_PLANETS, TERMS
from tuibu.daming.constants import derivations
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.constants.planets import Planets
from tuibu.shared.planets_tables import inequality_cells, phase_cells
from tuibu.shared.sun_lodges import PALACES

# A second 秒 is a ninetieth, a hundredth or a ten-thousandth of a part, according to the chapter.
_parts = written("#分", 1)
_parts_90 = written("#分 秒#秒", 1, Fraction(1, 90))
_parts_100 = in_hundreds("#分 秒#秒")
_parts_10000 = written("#分 秒#秒", 1, Fraction(1, 10_000))
_days = written("#日 餘#分", DAY, 1)
_days_90 = written("#日 餘#分 秒#秒", DAY, 1, Fraction(1, 90))
_days_10000 = written("#日 餘#分 秒#秒", DAY, 1, Fraction(1, 10_000))
_days_in_decimals = in_hundreds("#日 #分")
_days_and_seconds = in_hundreds("#日 #分 秒#秒")
_whole_du = written("#度", 1)
_du = in_hundreds("#度 #分 秒#秒")
_du_of_void = written("#度 秒#秒", 1, Fraction(1, 10_000))
_whole_ke = written("#刻", 1)
_ke = written("#刻 #分 秒#秒", 1, Fraction(100, 6 * DAY), Fraction(1, 6 * DAY))
_chi = written("#尺 #寸 #分", 1, Fraction(1, 10), Fraction(1, 100))
_zhang = written("#丈 #尺 #寸 #分", 10, 1, Fraction(1, 10), Fraction(1, 100))


def _turning_days() -> Iterator[Constant]:
    """Days 7, 14, 21 and 28 of the anomalistic month. The month is over before the last one's 末數 begins."""
    for at in range(4):
        yield _parts(f"moon.first_numbers.{at}", f"daming.5.{12 + at}", "初數")
        yield _parts(f"moon.last_numbers.{at}", f"daming.5.{12 + at}", "末數", "figure" if at < 3 else "idle")


def _sunrise_rates() -> Iterator[Cells]:
    for field, term in (("first", "初率"), ("increment", "增損差"), ("increment_change", "加減差")):
        yield Cells(f"shadow.attested_rates.*.{field}", "daming.4.6", term, TERMS)


def _solar_rates(table: str, passage: str) -> Iterator[Cells]:
    for field, term in (("first", "初率"), ("last", "末率"), ("daily_difference", "日差")):
        yield Cells(f"sun.{table}.*.{field}", passage, term, TERMS)


def _planet(
    name: str,
    first: int,
    anomaly_period: Callable[..., Constant] = _parts_100,
    period_days: Callable[..., Constant] = _days_and_seconds,
) -> Iterator[Constant | Cells]:
    """A planet's passages run on from the one numbered `first`. Two figures do not always reach to seconds."""
    own, passages = f"planets.{name}", (f"daming.7.{number}" for number in range(first, first + 12))
    yield _parts_100(f"{own}.period", next(passages), "周率", "period")
    yield anomaly_period(f"{own}.anomaly_period", next(passages), "曆率", "period")
    yield _parts(f"{own}.du_divisor", next(passages), "曆度法", "period")
    yield period_days(f"{own}.period_days", next(passages), "周日", "period")
    if name in INNER_PLANETS:
        yield _days_and_seconds(f"{own}.half_period", next(passages), "合日", "idle")
    yield _du(f"{own}.circuit", next(passages), "曆度", "period")
    yield _du(f"{own}.half_circuit", next(passages), "曆中", "period")
    yield _du(f"{own}.interval", next(passages), "曆策", "period")
    if name == "mercury":
        yield _whole_du(f"{own}.visibility", next(passages), "晨伏夕見")
        yield _whole_du(f"{own}.retrograde_visibility", next(passages), "夕伏晨見")
    else:
        yield _whole_du(f"{own}.visibility", next(passages), "伏見度")
    yield from phase_cells(name, next(passages), ("段日", "平度"), getattr(Planets, name).phases)
    yield from inequality_cells(name, next(passages), first=1)


FOLLOWS = derivations.FOLLOWS
INDEX = (
    written("#年", 1)("calendar.accumulated_years", "daming.1.1", "歲積", "count"),
    _parts("calendar.day_divisor", "daming.1.2", "日法", "unit"),
    _parts("calendar.year_dividend", "daming.1.2", "歲實", "period"),
    _parts("calendar.year_surplus", "daming.1.2", "通餘"),
    _parts("calendar.month_dividend", "daming.1.2", "朔實", "period"),
    _parts("calendar.yearly_intercalation", "daming.1.2", "通閏", "idle"),
    _days("calendar.year_interval", "daming.1.2", "歲策", "period"),
    _days("calendar.month_interval", "daming.1.2", "朔策", "period"),
    _days_90("calendar.term_interval", "daming.1.2", "氣策", "period"),
    _days_90("calendar.full_moon_interval", "daming.1.2", "望策", "period"),
    _days_90("calendar.quarter_interval", "daming.1.2", "象策", "period"),
    _parts_90("calendar.vanishing_limit", "daming.1.2", "沒限"),
    _parts("calendar.month_deficit", "daming.1.2", "朔虛分"),
    _parts("calendar.sixty_day_cycle", "daming.1.2", "旬周", "unit"),
    Constant("calendar.cycle_divisor", "daming.1.2", "紀法", kind="unit"),
    Constant("calendar.seconds_denominator", "daming.1.2", "秒母", kind="unit"),
    Constant("calendar.vanishing_dividend", "daming.1.7", "實", kind="period"),
    Constant("calendar.vanishing_divisor", "daming.1.7", "法"),
    Constant("calendar.extinction_divisor", "daming.1.8", "法"),
    _days_90("seasons.pentad_interval", "daming.2.1", "候策"),
    _days_90("seasons.hexagram_interval", "daming.2.1", "卦策"),
    _days_90("seasons.half_hexagram_interval", "daming.2.1", "貞策"),
    Constant("seasons.seconds_denominator", "daming.2.1", "秒母", kind="unit"),
    _parts("seasons.double_hour_divisor", "daming.2.1", "辰法"),
    _parts("seasons.half_double_hour_divisor", "daming.2.1", "半辰法"),
    _parts_100("seasons.ke_divisor", "daming.2.1", "刻法"),
    _whole_ke("seasons.double_hour_ke.0", "daming.2.1", "辰刻", "idle"),
    _parts_100("seasons.double_hour_ke.1", "daming.2.1", "辰刻", "idle"),
    _whole_ke("seasons.half_double_hour_ke.0", "daming.2.1", "半辰刻", "idle"),
    _parts_100("seasons.half_double_hour_ke.1", "daming.2.1", "半辰刻", "idle"),
    Constant("seasons.ke_seconds_denominator", "daming.2.1", "秒母", kind="unit"),
    _parts_10000("sun.circuit_parts", "daming.3.1", "周天分", "period"),
    _parts_10000("sun.precession", "daming.3.1", "歲差", "idle"),
    Constant("sun.seconds_denominator", "daming.3.1", "秒母", kind="unit"),
    _du("sun.circuit", "daming.3.1", "周天度", "period"),
    _du("sun.quadrant", "daming.3.1", "象限", "period"),
    Cells("sun.inequality_changes.*", "daming.3.2", "損益率", TERMS),
    *_solar_rates("inequality_rates", "daming.3.2"),
    Cells("sun.correction_changes.*", "daming.3.3", "損益率", TERMS),
    *_solar_rates("correction_rates", "daming.3.3"),
    Cells("sun.equatorial_widths.*", "daming.3.8", "赤道宿度", LODGES),
    _du_of_void("sun.equatorial_widths.3", "daming.3.8", "虛"),
    _du("sun.half_quadrant", "daming.3.12", "初限"),
    Cells("sun.ecliptic_widths.*", "daming.3.14", "黃道宿度", LODGES),
    _du_of_void("sun.ecliptic_widths.3", "daming.3.14", "虛"),
    _du("sun.limit_after_solstice", "daming.3.20", "至後初限"),
    _du("sun.limit_after_equinox", "daming.3.20", "分後初限"),
    Cells("sun.palaces.*.du", "daming.3.22", "入宮宿度", PALACES),
    _days_and_seconds("shadow.half_year", "daming.4.1", "中限", "period"),
    _days_in_decimals("shadow.winter_limit", "daming.4.1", "冬至初限夏至末限"),
    _days_in_decimals("shadow.summer_limit", "daming.4.1", "夏至初限冬至末限"),
    _zhang("shadow.winter_shadow", "daming.4.1", "冬至地中晷影常數"),
    _chi("shadow.summer_shadow", "daming.4.1", "夏至地中晷影常數"),
    Constant("shadow.circuit_divisor", "daming.4.1", "周法"),
    Constant("shadow.declination_divisor", "daming.4.1", "內外法"),
    _parts("shadow.half_day", "daming.4.1", "半法", "unit"),
    _parts("shadow.three_quarter_day", "daming.4.1", "日法四分之三", "unit"),
    _parts("shadow.quarter_day", "daming.4.1", "日法四分之一", "unit"),
    _parts_100("shadow.twilight", "daming.4.1", "昏明分"),
    _ke("shadow.twilight_ke", "daming.4.1", "昏明刻"),
    _parts_100("shadow.ke_divisor", "daming.4.1", "刻法"),
    Constant("shadow.seconds_denominator", "daming.4.1", "秒母", kind="unit"),
    Cells("shadow.sunrises.*", "daming.4.6", "日出分", TERMS),
    *_sunrise_rates(),
    Cells("shadow.equinox_rates.*", "daming.4.7", "陟降率"),
    _parts_10000("moon.anomalistic_parts", "daming.5.1", "轉終分", "period"),
    _days_10000("moon.anomalistic_month", "daming.5.2", "轉終日", "period"),
    _days_10000("moon.half_anomalistic_month", "daming.5.3", "轉中日", "idle"),
    _days_10000("moon.monthly_difference", "daming.5.4", "朔差日"),
    _days_90("moon.quarter_interval", "daming.5.5", "象策", "period"),
    Constant("moon.seconds_denominator", "daming.5.6", "秒母", kind="unit"),
    _du("moon.elongations.1", "daming.5.7", "上弦", "period"),
    _du("moon.elongations.2", "daming.5.8", "望", "period"),
    _du("moon.elongations.3", "daming.5.9", "下弦", "period"),
    _du("moon.mean_motion", "daming.5.10", "月平行度", "idle"),
    Constant("moon.du_seconds_denominator", "daming.5.11", "秒母", kind="unit"),
    *_turning_days(),
    Cells("moon.true_motions.*", "daming.5.17", "轉定分", 1),
    Cells("moon.inequalities.*", "daming.5.17", "遲疾度", 1),
    Cells("moon.corrections.*.total", "daming.5.17", "朓朒積", 1),
    Cells("moon.corrections.*.rate", "daming.5.17", "損益率", 1),
    Cells("moon.corrections.*.last_rate", "daming.5.17", "末率", 1),
    _parts("moon.parts_per_hundred_du", "daming.5.37", "法", "period"),
    _parts_10000("eclipses.nodal_month_parts", "daming.6.1", "交終分", "period"),
    _days_10000("eclipses.nodal_month", "daming.6.2", "交終日", "period"),
    _days_10000("eclipses.half_nodal_month", "daming.6.3", "交中日", "period"),
    _days_10000("eclipses.monthly_advance", "daming.6.4", "交朔"),
    _days_10000("eclipses.full_moon_interval", "daming.6.5", "交望", "period"),
    Constant("eclipses.seconds_denominator", "daming.6.6", "秒母", kind="unit"),
    _du("eclipses.nodal_circuit", "daming.6.7", "交終度", "period"),
    _du("eclipses.half_nodal_circuit", "daming.6.8", "交中度", "period"),
    _du("eclipses.nodal_quadrant", "daming.6.9", "交象度", "period"),
    _du("eclipses.nodal_octant", "daming.6.10", "半交象度", "idle"),
    _parts("eclipses.near_limit", "daming.6.11", "日蝕既前限"),
    _parts("eclipses.near_divisor", "daming.6.11", "定法"),
    _parts("eclipses.far_limit", "daming.6.12", "日蝕既後限"),
    _parts("eclipses.far_divisor", "daming.6.12", "定法"),
    _parts("eclipses.lunar_limit", "daming.6.13", "月蝕限"),
    _parts("eclipses.totality_limit", "daming.6.14", "月蝕既限"),
    _parts("eclipses.lunar_divisor", "daming.6.14", "定法"),
    Constant("eclipses.arc_denominator", "daming.6.15", "秒母", kind="unit"),
    _parts_10000("eclipses.midnight_step", "daming.6.17", "餘"),
    _parts("eclipses.lunar_duration_base", "daming.6.31", "分"),
    *_planet("jupiter", 1, anomaly_period=_parts, period_days=_days_in_decimals),
    *_planet("mars", 11),
    *_planet("saturn", 21, anomaly_period=_parts),
    *_planet("venus", 31),
    *_planet("mercury", 42),
)
