"""The name and passage of each constant and table, and how the passage writes it."""

from collections.abc import Iterator
from fractions import Fraction

from tuibu.core.index import Cells, Constant, in_hundreds, written
from tuibu.core.lodges import LODGES
from tuibu.guantian.constants import derivations
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.constants.planets import Planets
from tuibu.shared.planets_tables import inequality_cells, phase_cells
from tuibu.shared.sun_lodges import PALACES

# A second 秒 is a thirty-sixth, a hundredth or a ten-thousandth of a part, according to the chapter.
_parts = written("#分", 1)
_parts_36 = written("#分 秒#秒", 1, Fraction(1, 36))
_parts_100 = in_hundreds("#分 秒#秒")
_parts_10000 = written("#分 秒#秒", 1, Fraction(1, 10_000))
_days = written("#日 餘#分", DAY, 1)
_days_36 = written("#日 餘#分 秒#秒", DAY, 1, Fraction(1, 36))
_days_100 = written("#日 餘#分 秒#秒", DAY, 1, Fraction(1, 100))
_days_10000 = written("#日 餘#分 秒#秒", DAY, 1, Fraction(1, 10_000))
_days_in_decimals = in_hundreds("#日 #分")
_days_and_seconds = in_hundreds("#日 #分 秒#秒")
_whole_du = written("#度", 1)
_du = in_hundreds("#度 分#分")
_du_and_seconds = in_hundreds("#度 約分#分 秒#秒")
_du_and_parts = written("#度 餘#分 秒#秒", 1, Fraction(1, DAY), Fraction(1, 100 * DAY))
_du_of_void = written("#度 秒#秒", 1, Fraction(1, 10_000))
_ke = written("#刻 餘#分", 1, Fraction(10, DAY))
_chi = written("#尺 #寸 #分", 1, Fraction(1, 10), Fraction(1, 100))
_zhang = written("#丈 #尺 #寸 #分", 10, 1, Fraction(1, 10), Fraction(1, 100))


def _turning_days() -> Iterator[Constant]:
    """Days 7, 14, 21 and 28 of the anomalistic month. The last has nothing after its turn."""
    for at in range(4):
        passage = f"guantian.4.{7 + at}"
        yield _parts(f"moon.first_numbers.{at}", passage, "初數")
        yield Constant(f"moon.first_hundredths.{at}", passage, "初約")
        if at < 3:
            yield _parts(f"moon.last_numbers.{at}", passage, "末數")
            yield Constant(f"moon.last_hundredths.{at}", passage, "末約")


def _planet(name: str, first: int) -> Iterator[Constant | Cells]:
    """A planet's passages run on from the one numbered `first`."""
    own, passages = f"planets.{name}", (f"guantian.7.{number}" for number in range(first, first + 7))
    yield _parts_100(f"{own}.period", next(passages), "周率", "period")
    yield _days_100(f"{own}.period_days", next(passages), "周日", "period")
    yield _parts_100(f"{own}.apse_motion", next(passages), "歲差")
    if name == "mercury":
        yield _whole_du(f"{own}.visibility", next(passages), "夕見晨伏度")
        yield _whole_du(f"{own}.retrograde_visibility", next(passages), "晨見夕伏度")
    else:
        yield _whole_du(f"{own}.visibility", next(passages), "伏見度")
    yield from phase_cells(name, next(passages), ("變日", "變度"), getattr(Planets, name).phases)
    yield from inequality_cells(name, next(passages), first=0)


FOLLOWS = derivations.FOLLOWS
INDEX = (
    written("#算", 1)("calendar.accumulated_years", "guantian.1.1", "歲積", "count"),
    _parts("calendar.day_divisor", "guantian.1.2", "統法", "unit"),
    _parts("calendar.year_circuit", "guantian.1.3", "歲周", "period"),
    _parts("calendar.year_surplus", "guantian.1.4", "歲餘"),
    _days_36("calendar.term_interval", "guantian.1.5", "氣策", "period"),
    _parts("calendar.month_dividend", "guantian.1.6", "朔實", "period"),
    _days("calendar.month_interval", "guantian.1.7", "朔策", "period"),
    _days_36("calendar.full_moon_interval", "guantian.1.8", "望策", "period"),
    _days_36("calendar.quarter_interval", "guantian.1.9", "弦策", "period"),
    _parts("calendar.yearly_intercalation", "guantian.1.10", "歲閏"),
    _parts_36("calendar.mid_term_excess", "guantian.1.11", "中盈分", "idle"),
    _parts("calendar.month_deficit", "guantian.1.12", "朔虛分"),
    _parts("calendar.vanishing_limit", "guantian.1.13", "沒限分"),
    _parts_36("calendar.intercalation_limit", "guantian.1.14", "閏限"),
    _parts("calendar.sixty_day_cycle", "guantian.1.15", "旬周", "unit"),
    Constant("calendar.cycle_divisor", "guantian.1.16", "紀法", kind="unit"),
    Constant("calendar.seconds_denominator", "guantian.1.17", "秒母", kind="unit"),
    _days_36("seasons.pentad_interval", "guantian.2.1", "候策"),
    _days_36("seasons.hexagram_interval", "guantian.2.2", "卦策"),
    _days_36("seasons.earth_interval", "guantian.2.3", "土王策"),
    _parts_36("seasons.monthly_intercalation", "guantian.2.4", "月閏"),
    _parts("seasons.double_hour_divisor", "guantian.2.5", "辰法"),
    _parts("seasons.half_double_hour_divisor", "guantian.2.6", "半辰法", "idle"),
    _parts("seasons.ke_divisor", "guantian.2.7", "刻法"),
    Constant("seasons.seconds_denominator", "guantian.2.8", "秒母", kind="unit"),
    _parts_100("sun.circuit_parts", "guantian.3.1", "周天分", "period"),
    _du_and_parts("sun.circuit", "guantian.3.2", "周天度", "period"),
    _parts_100("sun.precession", "guantian.3.3", "歲差", "offset"),
    _days("sun.half_year", "guantian.3.4", "二至限", "period"),
    _days("sun.winter_limit", "guantian.3.5", "盈初縮末限"),
    _days("sun.summer_limit", "guantian.3.6", "縮初盈末限"),
    Constant("sun.winter_divisor", "guantian.3.7", "法"),
    Constant("sun.summer_divisor", "guantian.3.7", "法"),
    Constant("sun.winter_correction_divisor", "guantian.3.7", "法"),
    Constant("sun.summer_correction_divisor", "guantian.3.7", "法"),
    Cells("sun.equatorial_widths.*", "guantian.3.11", "赤道宿度", LODGES),
    _du_of_void("sun.equatorial_widths.3", "guantian.3.11", "虛"),
    _du_and_seconds("sun.quadrant", "guantian.3.16", "象限", "period"),
    _du_and_seconds("sun.half_quadrant", "guantian.3.16", "初限"),
    Cells("sun.ecliptic_widths.*", "guantian.3.18", "黃道宿度", LODGES),
    _du_of_void("sun.ecliptic_widths.3", "guantian.3.18", "虛"),
    Cells("sun.palaces.*.du", "guantian.3.24", "入宮宿度", PALACES),
    _parts_10000("moon.anomalistic_parts", "guantian.4.1", "轉周分", "period"),
    _days_10000("moon.anomalistic_month", "guantian.4.2", "轉周日", "period"),
    _days_10000("moon.monthly_difference", "guantian.4.3", "朔差日"),
    _days_10000("moon.quarter_interval", "guantian.4.4", "弦策", "period"),
    _days_10000("moon.full_moon_interval", "guantian.4.5", "望策", "period"),
    Constant("moon.seconds_denominator", "guantian.4.6", "秒母", kind="unit"),
    *_turning_days(),
    _du_and_seconds("moon.elongations.1", "guantian.4.11", "上弦", "period"),
    _du_and_seconds("moon.elongations.2", "guantian.4.12", "望", "period"),
    _du_and_seconds("moon.elongations.3", "guantian.4.13", "下弦", "period"),
    _du_and_seconds("moon.mean_motion", "guantian.4.14", "平行", "period"),
    Constant("moon.du_seconds_denominator", "guantian.4.15", "秒母", kind="unit"),
    Cells("moon.true_motions.*", "guantian.4.18", "轉定分", 1),
    Cells("moon.inequalities.*.total", "guantian.4.18", "遲疾度", 1),
    Cells("moon.inequalities.*.rate", "guantian.4.18", "遲疾增減差", 1),
    Cells("moon.inequalities.*.last_rate", "guantian.4.18", "末率", 1),
    Cells("moon.corrections.*.total", "guantian.4.18", "朏朒積", 1),
    Cells("moon.corrections.*.rate", "guantian.4.18", "損益率", 1),
    Cells("moon.corrections.*.last_rate", "guantian.4.18", "末率", 1),
    _du_and_seconds("moon.long_month_motion", "guantian.4.42", "大月"),
    _du_and_seconds("moon.short_month_motion", "guantian.4.42", "小月"),
    _days_and_seconds("moon.anomalistic_days", "guantian.4.44", "轉周日", "period"),
    _days_in_decimals("shadow.solstice_interval", "guantian.5.1", "二至限", "period"),
    _days_in_decimals("shadow.quadrant", "guantian.5.2", "一象", "period"),
    Constant("shadow.waning_divisor", "guantian.5.3", "消息法"),
    _parts("shadow.half_day", "guantian.5.4", "半法", "unit"),
    _parts("shadow.double_hour_divisor", "guantian.5.5", "辰法"),
    _parts("shadow.half_double_hour_divisor", "guantian.5.6", "半辰法", "idle"),
    _parts("shadow.ke_divisor", "guantian.5.7", "刻法"),
    _ke("shadow.double_hour_ke", "guantian.5.8", "辰刻"),
    _parts("shadow.twilight", "guantian.5.9", "昏明分"),
    _ke("shadow.twilight_ke", "guantian.5.10", "昏明刻"),
    _zhang("shadow.winter_shadow", "guantian.5.11", "冬至岳臺晷影常數"),
    _chi("shadow.summer_shadow", "guantian.5.12", "夏至岳臺晷影常數"),
    _days_in_decimals("shadow.winter_limit", "guantian.5.13", "冬至初限夏至末限"),
    _days_in_decimals("shadow.summer_limit", "guantian.5.14", "夏至初限冬至末限"),
    Constant("shadow.inequality_divisor", "guantian.5.16", "法", (Fraction(1, 100),)),
    _parts("shadow.summer_dawn", "guantian.5.21", "夏至晨分"),
    _parts("shadow.winter_dawn", "guantian.5.21", "冬至晨分"),
    _parts_10000("eclipses.nodal_month_parts", "guantian.6.1", "交終分", "period"),
    _days_10000("eclipses.nodal_month", "guantian.6.2", "交終日", "period"),
    _days_10000("eclipses.half_nodal_month", "guantian.6.3", "交中日", "period"),
    _days_10000("eclipses.monthly_advance", "guantian.6.4", "朔差日"),
    _days_10000("eclipses.full_moon_interval", "guantian.6.5", "望策", "period"),
    _days_10000("eclipses.after_limit", "guantian.6.6", "後限日"),
    _days_10000("eclipses.before_limit", "guantian.6.7", "前限日"),
    Constant("eclipses.seconds_denominator", "guantian.6.8", "秒母", kind="unit"),
    Constant("eclipses.node_rate", "guantian.6.9", "交率"),
    Constant("eclipses.node_number", "guantian.6.10", "交數"),
    _du("eclipses.nodal_circuit", "guantian.6.11", "交終度", "period"),
    _du("eclipses.half_nodal_circuit", "guantian.6.12", "交中度", "period"),
    _du("eclipses.nodal_quadrant", "guantian.6.13", "交象度", "period"),
    _du("eclipses.nodal_octant", "guantian.6.14", "半交象度"),
    _parts("eclipses.yang_limit", "guantian.6.15", "陽曆食限"),
    _parts("eclipses.yang_divisor", "guantian.6.15", "定法"),
    _parts("eclipses.yin_limit", "guantian.6.16", "陰曆食限"),
    _parts("eclipses.yin_divisor", "guantian.6.16", "定法"),
    _parts_10000("eclipses.midnight_step", "guantian.6.20", "餘"),
    Constant("eclipses.latitude_divisor", "guantian.6.25", "法"),
    Constant("eclipses.hour_divisor", "guantian.6.29", "法"),
    _du_and_seconds("planets.interval", "guantian.7.1", "曆策", "period"),
    *_planet("jupiter", 2),
    *_planet("mars", 8),
    *_planet("saturn", 14),
    *_planet("venus", 20),
    *_planet("mercury", 26),
)
