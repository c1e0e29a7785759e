"""Chapter 2, 步日躔, third part: the Sun day by day, at midnight and at noon, and its entry into the stations.

A longitude is du along the ecliptic from the solstice that opens `solstice_year(system, day)`.
"""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment, jdn_from_julian
from tuibu.core.inputs import Day, Year
from tuibu.core.lodges import LodgePlace, count_off, distance_between
from tuibu.core.messages import Message
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.shared.sun import SolsticeArc, signed
from tuibu.shared.sun_lodges import (
    CARDINAL_POINTS,
    ENTERS_LATE,
    PALACES,
    STATIONS,
    from_one_lodge,
    last_midnight_before,
)
from tuibu.shoushi.calendar import mean_term, solstice_year, winter_solstice
from tuibu.shoushi.constants.calendar import parts_of_day
from tuibu.shoushi.sun import accumulated_inequality, tabulated_motion
from tuibu.shoushi.sun_lodges import (
    cardinal_points_on_equator,
    ecliptic_place,
    ecliptic_widths,
    printed_widths_serve,
    read_ecliptic,
    read_equator,
    solstice_on_ecliptic,
    solstice_on_equator,
)
from tuibu.shoushi.sun_stations import FINE_DU as FINE_DU
from tuibu.shoushi.sun_stations import Station as Station
from tuibu.shoushi.sun_stations import derived_boundary, station_boundary
from tuibu.shoushi.system import Shoushi

EXAMPLE_DAY = jdn_from_julian(1281, 2, 14)
DAILY_DIFFERENCE = signed(units.counted("度", "du", 8), "加", "減")
_POINTS = (*CARDINAL_POINTS, "次年冬至")
_PRESCRIBED = Message("The Datong prescribes the motion for the day of an equinox. Those steps link to its rule.")


class Season(NamedTuple):
    """The whole days from a true solstice or equinox to the next, and the Sun's longitude at their two ends."""

    point: int
    first_day: int
    days: int
    start: Fraction
    end: Fraction


@lru_cache(maxsize=64)
def _solstice_arcs(system: Shoushi, year: int) -> tuple[Fraction, Fraction]:
    """A year's opening solstice and the next, as du along the equator from the start of one lodge."""
    solstices = solstice_on_equator(system, year), solstice_on_equator(system, year + 1)
    return from_one_lodge(system.sun.equatorial_widths, *solstices)


def _reduction(system: Shoushi, arc: Fraction) -> Fraction:
    return arc - read_ecliptic(system, arc).du


def true_quadrant(system: Shoushi, year: int, step: Steps = UNTRACED) -> Fraction:
    """定象度: a quarter of the Sun's path along the ecliptic from a year's opening solstice to the next."""
    if step is not UNTRACED:
        for each, name in ((year, "this year"), (year + 1, "next year")):
            place, source = solstice_on_equator(system, each), link(solstice_on_equator, year=each)
            step("赤道日度", place, units.place, "冬至日躔", source, detail=name)
    this, following = (_reduction(system, arc) for arc in _solstice_arcs(system, year))
    step("黃赤道差", this, units.du, "置所求年冬至日躔黃赤道差", detail="this year")
    step("黃赤道差", following, units.du, "與次年黃赤道差相減", detail="next year")
    quadrant = system.sun.year_quadrant + (this - following) / 4
    return step("定象度", quadrant, FINE_DU, "餘四而一，所得加象限，為四正定象度")


@procedure("shoushi.2.25")
def cardinal_points_on_ecliptic(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The Sun's places on the ecliptic at the true solstices and equinoxes.

    求四正加時黃道日度, shoushi.2.25.
    """
    quadrant = true_quadrant(system, year, step)
    places = [step("冬至", solstice_on_ecliptic(system, year), units.place, "置冬至加時黃道日度", solstice_on_ecliptic)]
    for point in (1, 2, 3):
        place = ecliptic_place(system, year, point * quadrant)
        places.append(step.result(CARDINAL_POINTS[point], place, units.place, "以四正定象度累加之，滿黃道宿次去之"))
    if step is not UNTRACED:
        # The last season ends here.
        clause = "各得四正定氣加時黃道宿度及分"
        whole = step("黃道積度", year_on_ecliptic(system, year), FINE_DU, clause, detail="to the next winter solstice")
        step("冬至", ecliptic_place(system, year, whole), units.place, clause, detail="next year")
    return places


def _true_moments(system: Shoushi, year: int) -> list[Moment]:
    """The true solstices and equinoxes of a year, and the solstice that closes it."""
    shift = system.sun.greatest_inequality
    means = [*(mean_term(system, year, 6 * point) for point in range(4)), mean_term(system, year + 1, 0)]
    return [mean.plus(sign * shift) for mean, sign in zip(means, (0, -1, 0, 1, 0), strict=True)]


def _table_day(point: int, days: int, elapsed: int) -> tuple[bool, int]:
    """The table and row for a day of a season. After an equinox the rows are read backward, down to the solstice."""
    return point % 4 in (0, 3), days - 1 - elapsed if point % 2 else elapsed


def _prescribed_motion(system: Shoushi, moments: list[Moment], point: int, step: Steps = UNTRACED) -> Fraction:
    sun, name = system.sun, CARDINAL_POINTS[point]
    days = step("相距日", moments[point + 1].jdn - moments[point].jdn, units.days, "Count the days", row=name)
    stretch = sun.summer_limit if point == 1 else sun.winter_limit
    motion = sun.equinox_motions[point // 2] if days < stretch else Fraction(1)
    return step.result("行度", motion, FINE_DU, "the day's motion is", row=name)


@procedure("shoushi.2.33")
def datong_equinox_motions(system: Shoushi, year: Year = 1599, step: Steps = UNTRACED) -> list[Fraction]:
    """The du that the Datong allows the Sun on the day of the true spring equinox, and of the autumn one.

    大統春秋正行度, shoushi.2.33.
    """
    moments, clause = _true_moments(system, year), "from each true equinox to the solstice that follows"
    for point, name in enumerate(_POINTS[1:], 1):
        years, term = divmod(6 * point, 24)
        source = link(mean_term, year=year + years, term=term)
        step("恒氣", mean_term(system, year + years, term), units.moment, clause, source, detail=name)
        if point % 2:
            step("定氣", moments[point], units.moment, clause, detail=name)
    return [_prescribed_motion(system, moments, point, step) for point in (1, 3)]


def _is_prescribed(system: Shoushi, point: int) -> bool:
    return point % 2 == 1 and system.sun.prescribes_equinox_motion


def _first_motion(system: Shoushi, moments: list[Moment], point: int) -> Fraction:
    if _is_prescribed(system, point):
        return _prescribed_motion(system, moments, point)
    days = moments[point + 1].jdn - moments[point].jdn if point % 2 else 0
    return tabulated_motion(system, *_table_day(point, days, 0))


def _covered(system: Shoushi, moments: list[Moment], point: int) -> Fraction:
    """The du that the Sun covers from the midnight before a true solstice or equinox to the moment itself."""
    return moments[point].fraction * _first_motion(system, moments, point)


@lru_cache(maxsize=64)
def _cardinal_longitudes(system: Shoushi, year: int) -> tuple[Fraction, ...]:
    quadrant = true_quadrant(system, year)
    return (*(point * quadrant for point in range(4)), year_on_ecliptic(system, year))


def _cardinal_place(system: Shoushi, year: int, point: int) -> LodgePlace:
    return ecliptic_place(system, year, _cardinal_longitudes(system, year)[point])


@lru_cache(maxsize=64)
def _first_midnight_place(system: Shoushi, year: int, point: int) -> LodgePlace:
    covered = _covered(system, _true_moments(system, year), point)
    return count_off(ecliptic_widths(system, year), _cardinal_place(system, year, point), -covered)


@lru_cache(maxsize=64)
def seasons(system: Shoushi, year: int) -> tuple[Season, ...]:
    """The four seasons from a year's opening solstice."""
    moments, longitudes = _true_moments(system, year), _cardinal_longitudes(system, year)
    midnights = [longitudes[at] - _covered(system, moments, at) for at in range(5)]
    return tuple(
        Season(at, moments[at].jdn, moments[at + 1].jdn - moments[at].jdn, midnights[at], midnights[at + 1])
        for at in range(4)
    )


def year_on_ecliptic(system: Shoushi, year: int) -> Fraction:
    """The du along the ecliptic from a year's opening solstice to the next."""
    this, following = _solstice_arcs(system, year)
    return system.sun.circuit - (this - following) + (_reduction(system, this) - _reduction(system, following))


@procedure("shoushi.2.26")
def cardinal_midnights(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The true solstices and equinoxes, and the Sun's place at the midnight that begins the day of each.

    求四正晨前夜半日度, shoushi.2.26.
    """
    moments, places = _true_moments(system, year), []
    for point, name in enumerate(_POINTS):
        # The solstice that closes the year is not asked for, but the last season runs up to it.
        report = step.result if name in CARDINAL_POINTS else step
        years, term = divmod(6 * point, 24)
        source = link(mean_term, year=year + years, term=term)
        step("恒氣", mean_term(system, year + years, term), units.moment, "置四正恒氣日及分秒", source, name)
        clause = "盈減縮加之，即為四正定氣日及分" if point % 2 else "冬夏二至，盈縮之端，以恒為定"
        report("定氣", moments[point], units.moment, clause, row=name)
        rule = datong_equinox_motions if _is_prescribed(system, point) else None
        step("行度", _first_motion(system, moments, point), FINE_DU, "以其日行度乘之", rule, name)
        step("所得", _covered(system, moments, point), FINE_DU, "如日周而一，所得", row=name)
        place = _cardinal_place(system, year, point)
        step("黃道日度", place, units.place, "以減四正加時黃道日度", cardinal_points_on_ecliptic, name)
        place = _first_midnight_place(system, year, point)
        places.append(report("夜半日度", place, units.place, "各得四正定氣晨前夜半日度及分秒", row=name))
    if system.sun.prescribes_equinox_motion:
        step.remark(_PRESCRIBED)
    return places[:-1]


def _season_of(system: Shoushi, day: int) -> Season:
    return next(
        each for each in reversed(seasons(system, solstice_year(system, day))) if bare(each.first_day - day) <= 0
    )


def tabulated_travel(system: Shoushi, season: Season, elapsed: int) -> Fraction:
    """The sum of the tabulated motions of a season's first days, which is a difference of the cubic."""
    near_winter = season.point in (0, 3)
    low, high = (season.days - elapsed, season.days) if season.point % 2 else (0, elapsed)
    gained = accumulated_inequality(system, near_winter, high) - accumulated_inequality(system, near_winter, low)
    return elapsed + gained if near_winter else elapsed - gained


def _daily_difference(system: Shoushi, season: Season) -> Fraction:
    return (season.end - season.start - tabulated_travel(system, season, season.days)) / season.days


def daily_motion(system: Shoushi, day: int) -> Fraction:
    """行定度: the du that the Sun covers in a day."""
    season = _season_of(system, day)
    row = _table_day(season.point, season.days, day - season.first_day)
    return tabulated_motion(system, *row) + _daily_difference(system, season)


def _travel(system: Shoushi, season: Season, elapsed: int) -> Fraction:
    """The sum of the true motions of a season's first days."""
    return tabulated_travel(system, season, elapsed) + elapsed * _daily_difference(system, season)


def midnight_longitude(system: Shoushi, day: int) -> Fraction:
    """The Sun's longitude at the midnight that begins a day: just below zero on the day of the winter solstice."""
    season = _season_of(system, day)
    return season.start + _travel(system, season, day - season.first_day)


@procedure("shoushi.2.27")
def midnight_place(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the midnight that begins a day.

    求四正後每日晨前夜半黃道日度, shoushi.2.27.
    """
    year, season = solstice_year(system, day), _season_of(system, day)
    widths, start = ecliptic_widths(system, year), _first_midnight_place(system, year, season.point)
    elapsed = day - season.first_day
    travel = _travel(system, season, elapsed)
    if step is not UNTRACED:
        source, name = link(cardinal_midnights, year=year), CARDINAL_POINTS[season.point]
        end = _first_midnight_place(system, year, season.point + 1)
        for point, midnight in enumerate((start, end), season.point):
            moment = _true_moments(system, year)[point]
            step("定氣", moment, units.moment, "以四正定氣日距後正定氣日", source, _POINTS[point])
            step("夜半日度", midnight, units.place, "四正定氣晨前夜半日度", source, _POINTS[point], "that day")
        step("相距日", season.days, units.days, "以四正定氣日距後正定氣日，為相距日", detail=f"from {name}")
        step("相距度", distance_between(widths, start, end), FINE_DU, "距後正定氣晨前夜半日度，為相距度")
        step("行積度", tabulated_travel(system, season, season.days), FINE_DU, "累計相距日之行定度")
        step("日差", _daily_difference(system, season), DAILY_DIFFERENCE, "餘如相距日而一，為日差")
        step("行定度", daily_motion(system, day), FINE_DU, "以加減四正每日行度率，為每日行定度", detail="on this day")
        clause = "累加四正晨前夜半黃道日度"
        step("夜半日度", start, units.place, clause, source, detail=name)
        step("日", elapsed, units.days, clause, detail=f"since {name}")
        step("行定度", travel, FINE_DU, clause, detail=f"summed over {elapsed} days")
    place = count_off(widths, start, travel)
    return step.result("夜半日度", place, units.place, "滿宿次去之，為每日晨前夜半黃道日度及分秒")


def noon_longitude(system: Shoushi, day: int) -> Fraction:
    return midnight_longitude(system, day) + daily_motion(system, day) / 2


@procedure("shoushi.2.28")
def noon_place(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at noon.

    求每日午中黃道日度, shoushi.2.28.
    """
    motion = step("太陽行分", daily_motion(system, day), FINE_DU, "置其日行定度", midnight_place)
    half = step("行定度", motion / 2, FINE_DU, "置其日行定度，半之", detail="halved")
    midnight = step("夜半日度", midnight_place(system, day), units.place, "以加其日晨前夜半黃道日度", midnight_place)
    place = count_off(ecliptic_widths(system, solstice_year(system, day)), midnight, half)
    return step.result("午中日度", place, units.place, "得午中黃道日度及分秒")


@procedure("shoushi.2.29")
def noon_arc(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> SolsticeArc:
    """The du along the ecliptic from the last solstice to the Sun at noon.

    求每日午中黃道積度, shoushi.2.29.
    """
    opened, longitude = solstice_year(system, day), bare(noon_longitude(system, day))
    year = opened - 1 if longitude < 0 else opened
    point = 0 if 0 <= longitude < bare(_cardinal_longitudes(system, opened)[2]) else 2
    widths, source = ecliptic_widths(system, year), link(cardinal_points_on_ecliptic, year=year)
    start = step(
        CARDINAL_POINTS[point], _cardinal_place(system, year, point), units.place, "以二至加時黃道日度", source
    )
    noon = step("午中日度", noon_place(system, day), units.place, "距所求日午中黃道日度", noon_place)
    if year == opened:
        du = distance_between(widths, start, noon)
    else:
        # The winter solstice is later today, so noon's place has been counted back from it, in the new year's lodges.
        closing, opening = _cardinal_place(system, year, 4), solstice_on_ecliptic(system, opened)
        step("黃道日度", closing, units.place, "二至加時黃道日度", source, detail="today's solstice, in the old year")
        source = link(solstice_on_ecliptic, year=opened)
        step("黃道日度", opening, units.place, "二至加時黃道日度", source, detail="today's solstice, in the new year")
        du = distance_between(widths, start, closing) - distance_between(ecliptic_widths(system, opened), noon, opening)
    return SolsticeArc(year, point, step.result("黃道積度", du, units.du, "為二至後黃道積度及分秒"))


@procedure("shoushi.2.30")
def noon_equatorial_place(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the equator at noon.

    求每日午中赤道日度, shoushi.2.30.
    """
    year, point, du = noon_arc(system, day)
    step("黃道積度", du, units.du, "置所求日午中黃道積度", noon_arc, detail=f"from {CARDINAL_POINTS[point]}")
    quadrants, arc = divmod(du, system.sun.quadrant)
    if quadrants:
        step("黃道積度", arc, units.du, "滿象限去之，餘為分後", detail="less the quadrant")
    reading = read_equator(system, arc, quadrants == 1)
    reading.remark_if_past_table(step)
    step("餘", reading.left, units.du, "內減黃道積度")
    step("赤道率", reading.read_rate, units.du, "以赤道率乘之")
    step("黃道率", reading.entered_rate, units.du, "如黃道率而一")
    equatorial = reading.du + quadrants * system.sun.quadrant
    step("赤道積度", equatorial, units.du, "所得以加赤道積度及所去象限，為所求赤道積度及分秒")
    start, source = cardinal_points_on_equator(system, year)[point], link(cardinal_points_on_equator, year=year)
    step(CARDINAL_POINTS[point], start, units.place, "以二至赤道日度加而命之", source)
    place = count_off(system.sun.equatorial_widths, start, equatorial)
    return step.result("赤道日度", place, units.place, "即每日午中赤道日度及分秒")


@table("shoushi.2.31")
def station_table(system: Shoushi) -> Table:
    rows: list[list[Cell]] = [[STATIONS[at], PALACES[at], *gate] for at, gate in enumerate(system.sun.stations)]
    return Table([Column("十二次"), Column("宮"), Column("宿"), Column("入次宿度", "du")], rows)


@procedure("shoushi.2.32")
def station_entry(system: Shoushi, year: Year = 1281, station: Station = 1, step: Steps = UNTRACED) -> Moment:
    """The moment, between a year's opening solstice and the next, at which the Sun enters one of the twelve stations.

    求入十二次時刻, shoushi.2.32.
    """
    gate = station_boundary(system, year, station)
    widths, solstice = ecliptic_widths(system, year), winter_solstice(system, year)
    target = distance_between(widths, solstice_on_ecliptic(system, year), gate)
    days = range(solstice.jdn, winter_solstice(system, year + 1).jdn)
    found = last_midnight_before(lambda each: midnight_longitude(system, each), days, target)
    rule = None if printed_widths_serve(system, year) else derived_boundary
    step("入次宿度", gate, units.place, "各置入次宿度及分秒", rule, detail=STATIONS[station])
    step("天正冬至", solstice, units.moment, "其日", winter_solstice)
    day = step("日辰", solstice.jdn + days.index(found), units.day, "其日", detail="found by trial")
    source = link(midnight_place, day=day)
    midnight = step("夜半日度", midnight_place(system, day), units.place, "以其日晨前夜半日度減之", source)
    left = step("餘", distance_between(widths, midnight, gate), units.du, "餘以日周乘之為實")
    motion = step("行定度", daily_motion(system, day), FINE_DU, "以其日行定度為法", source)
    moment = Moment.after(day, left / motion)
    if bare(moment.jdn) >= days.stop:
        step.remark(ENTERS_LATE)
    step("小餘", moment.fraction, parts_of_day, "實如法而一")
    return step.result("入次", moment, units.moment, "所得依發斂加時求之，即入次時刻")
