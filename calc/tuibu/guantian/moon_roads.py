"""Chapter 4, 步月離: the Moon's crossing of the ecliptic, and the nine roads 九道."""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import nearest_quarter
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import LODGES, LodgePlace, count_off, distance_between
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import first_mean_new_moon, intercalary_remainder, mean_phase, mean_term
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.constants.moon import MOON_PARTS
from tuibu.guantian.eclipses_node import nodal_entry
from tuibu.guantian.moon import anomaly_at, look_up_correction, new_moon_anomaly
from tuibu.guantian.moon_places import moon_at_phase
from tuibu.guantian.sun import CORRECTION, RATE, RISE_AND_FALL, correction_at, daily_inequality
from tuibu.guantian.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.guantian.sun_places import midnight_place
from tuibu.guantian.system import Guantian
from tuibu.shared.moon import remark_if_past_table, table_day
from tuibu.shared.moon_roads import (
    DIFFERENCE,
    Limit,
    Road,
    RoadSources,
    circuit_of,
    first_or_last,
    onto_road,
    road_name,
    same_or_different,
)
from tuibu.shared.sun_lodges import as_lodge_table

MISPLACED = Message(
    "The text puts the crossing at the Sun's place, which is seldom where the Moon really crosses the ecliptic."
)


class Crossing(NamedTuple):
    """When the Moon goes south: so many parts after a mean term, counted from the year's opening solstice."""

    term: int
    into_term: Fraction
    moment: Moment


def _from_nearer_solstice(road: Road) -> Fraction:
    half = road.circuit / 2
    arc = road.from_solstice % half
    return arc if 2 * bare(arc) <= bare(half) else half - arc


def _differences(road: Road, limit: Fraction) -> tuple[Fraction, Fraction]:
    from_ecliptic = 3 * limit * (400 - 3 * limit) / 24_000
    from_equator = from_ecliptic * _from_nearer_solstice(road) / 90
    return from_ecliptic, from_equator if road.is_same_name else -from_equator


@lru_cache(maxsize=32)
def month_road(system: Guantian, year: int, lunation: int) -> Road:
    """The road of a lunation, laid from the crossing that follows its mid term."""
    widths, crossing = ecliptic_widths(system, year), sun_at_crossing(system, year, lunation)
    from_solstice = distance_between(widths, solstice_on_ecliptic(system, year), crossing)
    circuit = circuit_of(widths)
    return Road(widths, circuit, crossing, from_solstice, system.eclipses.nodal_quadrant, _differences)


@lru_cache(maxsize=32)
def road_widths(system: Guantian, year: int, lunation: int) -> tuple[Fraction, ...]:
    """The widths of the lodges along a lunation's road, as a table."""
    return as_lodge_table(month_road(system, year, lunation).widths(), "guantian.4.26")


def _show_from_solstice(system: Guantian, year: int, road: Road, step: Steps) -> None:
    clause = "仍計去冬、夏二至已來度數"
    step("冬至", solstice_on_ecliptic(system, year), units.place, clause, solstice_on_ecliptic)
    step("定積度", road.from_solstice, units.du, clause, detail="crossing")


def _show_differences(road: Road, limit: Limit, clause: str, step: Steps) -> None:
    step("距二至度", _from_nearer_solstice(road), units.du, clause, road_lodges)
    from_ecliptic, from_equator = road.differences(road, limit.du)
    step("月道與黃道差", limit.sign * from_ecliptic, DIFFERENCE, clause)
    step("月道與赤道差", limit.sign * from_equator, DIFFERENCE, clause)


@procedure("guantian.4.26")
def road_lodges(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED
) -> dict[str, Fraction]:
    """The road that the Moon travels in a month, and the widths of the lodges along it.

    求月行九道, guantian.4.26.
    """
    road = month_road(system, year, lunation)
    step.remark(MISPLACED)
    step("正交", road.crossing, units.place, "凡合朔所交", sun_at_crossing)
    _show_from_solstice(system, year, road, step)
    step.result("九道", road.name, road_name, f"月行{road.name[0]}")
    step("距二至度", _from_nearer_solstice(road), units.du, "仍計去冬、夏二至已來度數")
    step("同異名", road.is_same_name, same_or_different, "皆為同名" if road.is_same_name else "皆為異名")
    clause = "以前宿九道積度減之"
    step("九道月度", road.crossing_on_road, units.place, clause, crossing_on_road, detail="the crossing")
    before, widths = -road.crossing_on_road.du, dict.fromkeys(LODGES, Fraction())
    for lodge, arc in road.lodge_ends().items():
        step("正交後黃道積度", arc, units.du, "各視月行所入正交積度", row=lodge)
        limit = road.limit(arc)
        step("初末限", limit, first_or_last, "若在半交象已下為初限；已上，覆減交象，餘為末限", row=lodge)
        from_ecliptic, from_equator = road.differences(road, limit.du)
        step("月道與黃道差", limit.sign * from_ecliptic, DIFFERENCE, "命曰月道與黃道差數", row=lodge)
        step("月道與赤道差", limit.sign * from_equator, DIFFERENCE, "如九十而一，為月道與赤道差數", row=lodge)
        end = step("九道積度", road.along_road(arc), units.du, "黃道宿積度，為九道宿積度", row=lodge)
        widths[lodge], before = nearest_quarter(end - before), end
        step.result("九道宿度", widths[lodge], units.du, "以前宿九道積度減之，為其宿九道度及分秒", row=lodge)
    return widths


@procedure("guantian.4.27")
def mean_crossing(system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED) -> Crossing:
    """The mean Moon's first crossing to the south of the ecliptic after a month's mid term.

    求月行九道平交入氣, guantian.4.27.
    """
    calendar, nodal_month = system.calendar, system.eclipses.nodal_month
    remainder = step("閏餘", intercalary_remainder(system, year), PARTS.days, "各以其月閏日及餘", first_mean_new_moon)
    to_solstice = remainder - lunation * calendar.month_dividend
    mid_terms_past, to_mid_term = divmod(to_solstice, 2 * calendar.term_interval)
    term = -2 * bare(mid_terms_past)
    step("中氣去經朔", to_mid_term, PARTS.days, "各以其月閏日及餘", detail=TERMS[term % 24])
    entry, source = nodal_entry(system, year, lunation, NEW), link(nodal_entry, year=year, lunation=lunation, phase=NEW)
    step("入交汎日", entry, MOON_PARTS.days, "加經朔加時入交汎日及餘秒", source)
    since = step("所得", (to_mid_term + entry) % nodal_month, MOON_PARTS.days, "盈交終日及餘秒去之")
    into_term, clause = nodal_month - since, "乃減交終日及餘秒，即各得平交入其月中氣日及餘秒"
    if into_term >= calendar.term_interval:
        step("平交入氣", into_term, MOON_PARTS.days, clause, detail=f"from {TERMS[term % 24]}")
        term, into_term = term + 1, into_term - calendar.term_interval
        clause = "若滿氣策即去之，餘為平交入後月節氣日及餘秒"
    step.result("平交入氣", into_term, MOON_PARTS.days, clause, detail=f"in {TERMS[term % 24]}")
    source = link(mean_term, year=year + term // 24, term=term % 24)
    start = step(TERMS[term % 24], mean_term(system, year, term), units.moment, clause, source)
    crossing = Crossing(term, into_term, start.plus(into_term, DAY))
    step.result("平交", crossing.moment, units.moment, clause)
    clause = "若求朏朒定數，如求朔、望朏朒術入之"
    step("入二至後日", _from_winter_solstice(system, crossing) % system.sun.half_year, PARTS.days, clause)
    step.result("朏朒定數", _solar_correction(system, crossing), CORRECTION, clause)
    return crossing


def _from_winter_solstice(system: Guantian, crossing: Crossing) -> Fraction:
    return crossing.term * system.calendar.term_interval + crossing.into_term


def _solar_correction(system: Guantian, crossing: Crossing) -> Fraction:
    return correction_at(system, _from_winter_solstice(system, crossing) / DAY)


@procedure("guantian.4.28")
def crossing_correction(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED
) -> Fraction:
    """The parts that the Moon's uneven motion adds to the time of the mean crossing.

    求平交入轉朏朒定數, guantian.4.28.
    """
    mean = step("平交", mean_crossing(system, year, lunation).moment, units.moment, "置所入氣餘", mean_crossing)
    remainder = step("小餘", mean.fraction * DAY, MOON_PARTS.parts, "置所入氣餘", detail="from midnight")
    cycle, clause = system.moon.anomalistic_parts, "加其日夜半入轉餘"
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    new_moon = step("經朔", mean_phase(system, year, lunation, NEW), units.moment, clause, source)
    start = anomaly_at(system, Moment(new_moon.jdn, Fraction()))
    step("夜半入轉", start, MOON_PARTS.days, clause, new_moon_anomaly, detail="mean new moon")
    midnight = step("夜半入轉", (start + (mean.jdn - new_moon.jdn) * DAY) % cycle, MOON_PARTS.days, clause)
    found = look_up_correction(system, step("入轉", (midnight + remainder) % cycle, MOON_PARTS.days, clause))
    remark_if_past_table(found, step)
    step("轉日", found.day, table_day, "其日算外")
    step("損益率", found.growth, RATE, "乘其日算外損益率")
    whole = step("朏朒積", found.value, CORRECTION, "所得，以損益其下朏朒積", detail="at the crossing")
    share = whole * system.eclipses.node_rate / system.eclipses.node_number
    return step.result("入轉朏朒定數", share, CORRECTION, "乃以交率乘之，交數而一，為定數")


@procedure("guantian.4.29")
def true_crossing(system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED) -> Crossing:
    """The proper crossing's entry into its term.

    求正交入氣, guantian.4.29.
    """
    mean = mean_crossing(system, year, lunation)
    step("平交入氣", mean.into_term, MOON_PARTS.days, "平交入氣餘", mean_crossing, detail=f"in {TERMS[mean.term % 24]}")
    step("平交", mean.moment, units.moment, "平交入氣餘", mean_crossing)
    solar = step("朏朒定數", _solar_correction(system, mean), CORRECTION, "以平交入氣", mean_crossing, detail="Sun")
    lunar = crossing_correction(system, year, lunation)
    step("入轉朏朒定數", lunar, CORRECTION, "入轉朏朒定數", crossing_correction)
    terms, into_term = divmod(mean.into_term + solar + lunar, system.calendar.term_interval)
    true = Crossing(mean.term + bare(terms), into_term, mean.moment.plus(solar + lunar, DAY))
    clause = "滿若不足，進退其日，即正交入氣日及餘秒"
    step.result("正交入氣", into_term, MOON_PARTS.days, clause, detail=f"in {TERMS[true.term % 24]}")
    step.result("正交", true.moment, units.moment, clause)
    return true


@procedure("guantian.4.30")
def sun_at_crossing(system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the moment of the proper crossing, which the text takes for the crossing's.

    求正交加時黃道日度, guantian.4.30.
    """
    day, part = step("正交", true_crossing(system, year, lunation).moment, units.moment, "置正交入氣餘", true_crossing)
    step("小餘", part * DAY, MOON_PARTS.parts, "置正交入氣餘，副之", detail="from midnight")
    rise = daily_inequality(system, day).inequality_change
    step("升降分", rise, RISE_AND_FALL, "以乘其日升降分", link(daily_inequality, day=day))
    covered = step("所得", part * (1 + rise), units.du, "升加降減其副，乃以一百乘之，如統法而一")
    midnight = midnight_place(system, day)
    step("夜半日度", midnight, units.place, "以加其日夜半日度", link(midnight_place, day=day))
    place = count_off(ecliptic_widths(system, year), midnight, covered)
    return step.result("加時日度", place, units.place, "即正交加時黃道日度及分秒")


@procedure("guantian.4.31")
def crossing_on_road(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, step: Steps = UNTRACED
) -> LodgePlace:
    """The place of the proper crossing in its lodge, measured on the nine roads.

    求正交加時月離九道宿度, guantian.4.31.
    """
    road = month_road(system, year, lunation)
    step.remark(MISPLACED)
    step("正交", road.crossing, units.place, "置正交加時黃道日度及分", sun_at_crossing)
    from_ecliptic, from_equator = road.differences(road, road.crossing.du)
    step("月道與黃道差", from_ecliptic, DIFFERENCE, "用減四百，餘以限分乘之，二萬四千而一，命曰月道與黃道差數")
    _show_from_solstice(system, year, road, step)
    step("距二至度", _from_nearer_solstice(road), units.du, "仍計去冬、夏二至已來度數")
    step("同異名", road.is_same_name, same_or_different, "同名以加，異名以減")
    step("月道與赤道差", from_equator, DIFFERENCE, "以乘差數，如九十而一，為月道與赤道差數")
    clause = "二差皆增損正交度，即正交加時月離九道宿度及分秒"
    return step.result("九道月度", road.crossing_on_road, units.place, clause)


@procedure("guantian.4.33")
def moon_on_road(
    system: Guantian, year: Year = 1094, lunation: Lunation = 11, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Moon's place on the nine roads at the moment of a true phase.

    求定朔弦望加時月離九道宿度, guantian.4.33.
    """
    road, moon = month_road(system, year, lunation), moon_at_phase(system, year, lunation, phase)
    step("加時月度", moon, units.place, "置定朔、弦、望加時月離黃道宿度及分秒", moon_at_phase)
    return put_on_road(road, moon, step)


def put_on_road(road: Road, moon: LodgePlace, step: Steps) -> LodgePlace:
    """The rule of guantian.4.33, for any place on the ecliptic."""
    if step is UNTRACED:
        return road.place_on_road(moon)
    sources = RoadSources(sun_at_crossing, crossing_on_road, road_lodges, road_lodges)
    clauses = (
        "加前宿正交後黃道積度",
        "加前宿正交後黃道積度",
        "如前求九道術入之",
        "以前宿正交後九道積度減之",
        "餘為定朔、弦、望加時月離九道宿度及分秒",
    )
    return onto_road(road, moon, sources, _show_differences, clauses, step)
