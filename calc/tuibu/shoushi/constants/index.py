"""The name and passage of each constant and table, and how the passage writes it."""

from collections.abc import Callable, Iterator
from fractions import Fraction

from tuibu.core.index import Cells, Constant, in_hundreds, written
from tuibu.core.lodges import LODGES
from tuibu.core.names import PLANETS
from tuibu.shared.planets_tables import phase_cells
from tuibu.shared.sun_lodges import STATIONS
from tuibu.shoushi.constants import derivations
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.constants.planets import SHORTEST_DISORDER, Planets

_HUNDREDTH, _PART = Fraction(1, 100), Fraction(1, DAY)

# Each is named for its first and last places. 分 is a ten-thousandth of a day, but a hundredth of a du.
_days = in_hundreds("#日")
_days_to_ke = in_hundreds("#日 #刻")
_days_to_parts = in_hundreds("#日 #刻 #分")
_days_to_seconds = in_hundreds("#日 #刻 #分 #秒")
_days_to_wei = in_hundreds("#日 #刻 #分 #秒 #微")
_ke_to_seconds = in_hundreds("#刻 #分 #秒", _HUNDREDTH)
_ke_to_wei = in_hundreds("#刻 #分 #秒 #微", _HUNDREDTH)
_parts = in_hundreds("#分")
_parts_to_seconds = in_hundreds("#分 #秒")
_du = in_hundreds("#度")
_du_to_hundredths = in_hundreds("#度 #分")
_du_to_seconds = in_hundreds("#度 #分 #秒")
_du_to_wei = in_hundreds("#度 #分 #秒 #微")
_hundredths_to_seconds = in_hundreds("#分 #秒", _HUNDREDTH)
# From the third chapter on there are no ke, and the planets divide a day as they do a du.
_days_and_parts = written("#日 #分", 1, _PART)
_days_parts_and_seconds = written("#日 #分 #秒", 1, _PART, _PART / 100)
_parts_as_days = in_hundreds("#分", _PART)
_parts_to_seconds_as_days = in_hundreds("#分 #秒", _PART)
_planet_days = in_hundreds("#日 #分 #秒")


def _cubic_of_the_sun(half: str) -> Iterator[Constant]:
    for field, term in (("solid", "立差"), ("plane", "平差"), ("fixed", "定差")):
        yield Constant(f"sun.{half}_differences.{field}", "shoushi.2.14", term)


def _planet(
    name: str,
    first: int,
    anomaly_period: Callable[..., Constant],
    period_days: Callable[..., Constant] = _planet_days,
) -> Iterator[Constant | Cells]:
    """A planet's passages run on from the one numbered `first`. Two of its figures vary in their last place."""
    own, planet = f"planets.{name}", getattr(Planets, name)
    passages = (f"shoushi.6.{number}" for number in range(first, first + 14))
    yield _parts(f"{own}.period", next(passages), "周率", "period")
    yield period_days(f"{own}.period_days", next(passages), "周日", "period")
    yield anomaly_period(f"{own}.anomaly_period", next(passages), "曆率", "period")
    yield _parts(f"{own}.du_divisor", next(passages), "度率", "period")
    yield _parts(f"{own}.conjunction_offset", next(passages), "合應", "offset")
    yield _parts(f"{own}.anomaly_offset", next(passages), "曆應", "offset")
    for half in ("excess", "deficit") if planet.deficit else ("excess",):
        for field, term in (("cube", "立差"), ("square", "平差"), ("linear", "定差")):
            yield Constant(f"{own}.{half}.{field}", next(passages), term)
    if name == "mercury":
        yield _du(f"{own}.visibility", next(passages), "晨伏夕見")
        yield _du(f"{own}.retrograde_visibility", next(passages), "夕伏晨見")
    else:
        yield _du(f"{own}.visibility", next(passages), "伏見度")
    yield from phase_cells(name, next(passages), ("段日", "平度"), planet.phases)


FOLLOWS = derivations.FOLLOWS
INDEX = (
    _days_to_parts("calendar.year_dividend", "shoushi.1.3", "歲實", "period"),
    _parts_as_days("calendar.secular_change", "shoushi.1.3", "消長", "offset"),
    _days_to_seconds("calendar.month_dividend", "shoushi.1.4", "朔實", "period"),
    _days_to_wei("calendar.term_interval", "shoushi.1.5", "氣策", "period"),
    _days_to_wei("calendar.quarter_interval", "shoushi.1.6", "弦策", "period"),
    _days_to_wei("calendar.full_moon_interval", "shoushi.1.7", "望策", "period"),
    _days_to_parts("calendar.year_surplus", "shoushi.1.8", "通餘", "idle"),
    _days_to_seconds("calendar.yearly_intercalation", "shoushi.1.9", "通閏"),
    _ke_to_seconds("calendar.monthly_intercalation", "shoushi.1.10", "月閏"),
    _ke_to_wei("calendar.term_excess", "shoushi.1.11", "氣盈"),
    _ke_to_seconds("calendar.month_deficit", "shoushi.1.12", "朔虛"),
    _ke_to_wei("calendar.vanishing_limit", "shoushi.1.13", "沒限", "idle"),
    _days_to_seconds("calendar.excess_interval", "shoushi.1.14", "盈策", "idle"),
    _days_to_seconds("calendar.deficit_interval", "shoushi.1.15", "虛策", "idle"),
    _days_to_seconds("calendar.earth_interval", "shoushi.1.16", "土王策", "idle"),
    _days_to_wei("calendar.pentad_interval", "shoushi.1.17", "候策", "idle"),
    _days_to_seconds("calendar.lodge_interval", "shoushi.1.18", "宿策", "idle"),
    _days_to_ke("calendar.solstice_offset", "shoushi.1.19", "氣應", "offset"),
    _days_to_parts("calendar.intercalary_offset", "shoushi.1.20", "閏應", "offset"),
    _days("calendar.sixty_day_cycle", "shoushi.1.21", "旬周", "unit"),
    _days_to_seconds("calendar.intercalation_limit", "shoushi.1.24", "閏限"),
    _parts("sun.circuit_parts", "shoushi.2.1", "周天分", "period"),
    _du_to_seconds("sun.circuit", "shoushi.2.2", "周天", "period"),
    _du_to_seconds("sun.half_circuit", "shoushi.2.3", "半周天", "period"),
    _du_to_seconds("sun.quadrant", "shoushi.2.4", "天周象限", "period"),
    _hundredths_to_seconds("sun.precession", "shoushi.2.5", "歲差", "idle"),
    _hundredths_to_seconds("sun.ecliptic_precession", "shoushi.2.6", "黃道歲差", "idle"),
    _parts("sun.circuit_offset", "shoushi.2.7", "周應", "offset"),
    _days_to_parts("sun.half_year", "shoushi.2.8", "半歲周", "period"),
    _days_to_parts("sun.year_quadrant", "shoushi.2.9", "歲周象限", "period"),
    _days_to_parts("sun.winter_limit", "shoushi.2.10", "盈初縮末限"),
    _days_to_parts("sun.summer_limit", "shoushi.2.11", "縮初盈末限"),
    written("#日 #", 1, _PART)("sun.greatest_inequality", "shoushi.2.12", "盈縮度差"),
    *_cubic_of_the_sun("winter"),
    *_cubic_of_the_sun("summer"),
    Cells("sun.equatorial_widths.*", "shoushi.2.16", "赤道宿度", LODGES),
    _du_to_hundredths("sun.equatorial_widths.3", "shoushi.2.16", "虛"),
    Cells("sun.ecliptic_arcs.*", "shoushi.2.20", "至後黃道"),
    Cells("sun.equator_arcs.*", "shoushi.2.20", "至後赤道"),
    Cells("sun.sagittas.*", "shoushi.2.20", "積差"),
    Cells("sun.ecliptic_widths.*", "shoushi.2.22", "黃道宿度", LODGES),
    _du_to_hundredths("sun.ecliptic_widths.3", "shoushi.2.22", "虛"),
    Cells("sun.stations.*.du", "shoushi.2.31", "入次宿度", STATIONS),
    _parts("moon.anomalistic_parts", "shoushi.3.2", "轉終分", "period"),
    _days_and_parts("moon.anomalistic_month", "shoushi.3.3", "轉終", "period"),
    _days_and_parts("moon.half_anomalistic_month", "shoushi.3.4", "轉中", "period"),
    # The lunar table has a row for each of these 84 steps.
    Constant("moon.first_limit", "shoushi.3.5", "初限", kind="unit"),
    Constant("moon.middle_limit", "shoushi.3.6", "中限", kind="period"),
    Constant("moon.circuit_limit", "shoushi.3.7", "周限", kind="idle"),
    _du_to_seconds("moon.mean_motion", "shoushi.3.8", "月平行", "period"),
    _days_parts_and_seconds("moon.anomaly_advance", "shoushi.3.9", "轉差", "idle"),
    _days_parts_and_seconds("moon.quarter_interval", "shoushi.3.10", "弦策", "period"),
    _du_to_seconds("moon.first_quarter", "shoushi.3.11", "上弦", "period"),
    _du_to_seconds("moon.full_moon", "shoushi.3.12", "望", "period"),
    _du_to_seconds("moon.last_quarter", "shoushi.3.13", "下弦", "period"),
    _parts_as_days("moon.anomaly_offset", "shoushi.3.14", "轉應", "offset"),
    Cells("moon.daily.*.limit", "shoushi.3.18", "初末限"),
    Cells("moon.daily.*.equation", "shoushi.3.18", "遲疾度"),
    Cells("moon.daily.*.motion", "shoushi.3.18", "轉定度"),
    Cells("moon.daily.*.accumulated", "shoushi.3.18", "轉積度"),
    in_hundreds("#限 #分")("moon.steps_per_day", "shoushi.3.19", "乘率", "period"),
    Constant("moon.solid_difference", "shoushi.3.19", "立差"),
    Constant("moon.plane_difference", "shoushi.3.19", "平差"),
    Constant("moon.fixed_difference", "shoushi.3.19", "定差"),
    _du_to_seconds("moon.mean_speed", "shoushi.3.21", "平行", "period"),
    Constant("moon.step_length", "shoushi.3.22", "限", (_PART,), kind="period"),
    _du_to_hundredths("moon.greatest_shift", "shoushi.3.31", "度"),
    _du_to_hundredths("moon.obliquity", "shoushi.3.35", "內外度"),
    _du_to_seconds("moon.radius", "shoushi.3.35", "周天六之一", "period"),
    _du("stars.pole_height", "shoushi.4.1", "北極出地", "tabled"),
    _du_to_seconds("stars.winter_polar_distance", "shoushi.4.2", "冬至去極", "tabled"),
    _du_to_seconds("stars.summer_polar_distance", "shoushi.4.3", "夏至去極", "tabled"),
    _parts_to_seconds("stars.shortest_day", "shoushi.4.4", "冬至晝夏至夜", "tabled"),
    _parts_to_seconds("stars.longest_day", "shoushi.4.5", "夏至晝冬至夜", "tabled"),
    _parts("stars.twilight", "shoushi.4.6", "昏明分"),
    Cells("stars.table.*.ecliptic", "shoushi.4.7", "黃道積度"),
    Cells("stars.table.*.declination", "shoushi.4.7", "內外度"),
    Cells("stars.table.*.short_half", "shoushi.4.7", "冬晝夏夜"),
    Cells("stars.nanjing.*.after_winter", "shoushi.4.17", "冬至後晨分"),
    Cells("stars.nanjing.*.after_summer", "shoushi.4.17", "夏至後晨分"),
    _parts_to_seconds("eclipses.nodal_month_parts", "shoushi.5.1", "交終分", "period"),
    _days_parts_and_seconds("eclipses.nodal_month", "shoushi.5.2", "交終日", "period"),
    _days_parts_and_seconds("eclipses.half_nodal_month", "shoushi.5.3", "交中日", "period"),
    _days_parts_and_seconds("eclipses.monthly_advance", "shoushi.5.4", "交差", "idle"),
    _days_parts_and_seconds("eclipses.full_moon_interval", "shoushi.5.5", "交望", "period"),
    _parts_to_seconds_as_days("eclipses.node_offset", "shoushi.5.6", "交應", "offset"),
    _du_to_seconds("eclipses.nodal_circuit", "shoushi.5.7", "交終度", "period"),
    _du_to_seconds("eclipses.half_nodal_circuit", "shoushi.5.8", "交中度", "period"),
    _du_to_hundredths("eclipses.first_crossing", "shoushi.5.9", "正交", "period"),
    _du_to_hundredths("eclipses.middle_crossing", "shoushi.5.10", "中交", "period"),
    _du("eclipses.yang_limit", "shoushi.5.11", "日食陽曆限"),
    Constant("eclipses.yang_divisor", "shoushi.5.11", "定法"),
    _du("eclipses.yin_limit", "shoushi.5.12", "陰曆限"),
    Constant("eclipses.yin_divisor", "shoushi.5.12", "定法"),
    _du_to_hundredths("eclipses.lunar_limit", "shoushi.5.13", "月食限"),
    Constant("eclipses.lunar_divisor", "shoushi.5.13", "定法"),
    _parts_to_seconds_as_days("eclipses.midnight_step", "shoushi.5.16", "餘"),
    _du("eclipses.after_limit", "shoushi.5.25", "後準"),
    _du_to_seconds("eclipses.before_limit", "shoushi.5.25", "前準"),
    Constant("eclipses.lunar_duration_factor", "shoushi.5.29", "乘率"),
    _parts("eclipses.totality_base", "shoushi.5.29", "分"),
    _du_to_seconds("planets.circuit", "shoushi.6.2", "曆度", "period"),
    _du_to_seconds("planets.half_circuit", "shoushi.6.3", "曆中", "period"),
    _du_to_wei("planets.interval", "shoushi.6.4", "曆策", "period"),
    *_planet("jupiter", 5, _parts_to_seconds, period_days=in_hundreds("#日 #分")),
    *_planet("mars", 16, _parts_to_seconds),
    *_planet("saturn", 30, in_hundreds("#分 #秒 #")),
    *_planet("venus", 44, _parts),
    *_planet("mercury", 55, _parts),
    *(
        _du_to_seconds(f"planets.{planet}.{half}_limit", "shoushi.6.69", "初限")
        for planet in PLANETS
        for half in ("excess", "deficit")
    ),
    _planet_days("planets.year_quarter", "shoushi.6.85", "象限", "period"),
    Cells("planets.disorder_factors.*", "shoushi.6.88", "不倫分", SHORTEST_DISORDER),
)
