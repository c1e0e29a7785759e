"""Chapter 5, 步月離: the Moon's crossing of the ecliptic, and the nine roads 九道."""

from fractions import Fraction
from functools import lru_cache, partial

from tuibu.core import units
from tuibu.core.arithmetic import nearest_quarter, truncate
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import LODGES, LodgePlace, count_off, distance_between
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import mean_phase
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.constants.moon import MOON_PARTS
from tuibu.daming.eclipses_node import nodal_entry
from tuibu.daming.moon import RATE, correction_of, look_up_correction, midnight_anomaly
from tuibu.daming.moon_months import first_day
from tuibu.daming.moon_places import Accumulation, daily_anomalies, moon_for_roads, since_solstice
from tuibu.daming.sun import CORRECTION, cycle_entry
from tuibu.daming.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.daming.system import Daming
from tuibu.shared.eclipses import plain_parts
from tuibu.shared.moon import table_day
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


def _rough_difference(limit: Fraction) -> Fraction:
    """汎差, in du: halved, shifted down a place to make parts, and a hundred parts to the du."""
    return limit * (101 - limit) / 2000


def _differences(sky_quadrant: Fraction, road: Road, limit: Fraction) -> tuple[Fraction, Fraction]:
    from_ecliptic = _rough_difference(limit) * (9 if road.is_same_name else -7) / 8
    return from_ecliptic, -from_ecliptic * road.from_equinox / sky_quadrant


@lru_cache(maxsize=32)
def month_road(system: Daming, year: int, lunation: int) -> Road:
    """The road of a lunation, laid from the crossing that follows its mean new moon."""
    widths, crossing = ecliptic_widths(system, year), crossing_place(system, year, lunation)
    from_solstice = distance_between(widths, solstice_on_ecliptic(system, year), crossing)
    differences = partial(_differences, system.sun.quadrant)
    circuit = circuit_of(widths)
    return Road(widths, circuit, crossing, from_solstice, system.eclipses.nodal_quadrant, differences)


@lru_cache(maxsize=32)
def road_widths(system: Daming, year: int, lunation: int) -> tuple[Fraction, ...]:
    """The widths of the lodges along a lunation's road, as a table."""
    return as_lodge_table(month_road(system, year, lunation).widths(), "daming.5.40")


def _show_from_solstice(system: Daming, year: int, road: Road, clause: str, step: Steps) -> None:
    step("冬至", solstice_on_ecliptic(system, year), units.place, clause, solstice_on_ecliptic)
    step("定積度", road.from_solstice, units.du, clause, detail="crossing")


def _show_differences(road: Road, limit: Limit, clause: str, step: Steps) -> None:
    step("距二分度", road.from_equinox, units.du, clause, road_lodges)
    from_ecliptic, from_equator = road.differences(road, limit.du)
    step("月道與黃道差", limit.sign * from_ecliptic, DIFFERENCE, clause)
    step("月道與赤道差", limit.sign * from_equator, DIFFERENCE, clause)


def _wait_for_crossing(system: Daming, year: int, lunation: int) -> Fraction:
    return system.eclipses.nodal_month - nodal_entry(system, year, lunation, NEW)


@procedure("daming.5.33")
def mean_crossing(system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED) -> Moment:
    """The mean Moon's first crossing to the south of the ecliptic after a mean new moon.

    求平交日辰, daming.5.33.
    """
    nodal_month = step("交終日", system.eclipses.nodal_month, MOON_PARTS.days, "置交終日及餘秒")
    entry, source = nodal_entry(system, year, lunation, NEW), link(nodal_entry, year=year, lunation=lunation, phase=NEW)
    step("入交汎日", entry, MOON_PARTS.days, "以其月經朔加時入交泛日及餘秒減之", source)
    wait = step(
        "平交入經朔", _wait_for_crossing(system, year, lunation), MOON_PARTS.days, "為平交入其月經朔加時後日算及餘秒"
    )
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    new_moon = step("經朔", mean_phase(system, year, lunation, NEW), units.moment, "以加其月經朔大小餘", source)
    crossing = step.result("平交", new_moon.plus(wait, DAY), units.moment, "其大餘命甲子算外，即平交日辰及餘秒")
    step("平交", crossing.plus(nodal_month, DAY), units.moment, "即次平交日辰及餘秒", detail="the next")
    return crossing


@procedure("daming.5.34")
def crossing_correction(system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED) -> Fraction:
    """The parts that the Moon's uneven motion adds to the time of the mean crossing.

    求平交入轉朓朒定數, daming.5.34.
    """
    mean = step("平交", mean_crossing(system, year, lunation), units.moment, "置平交小餘", mean_crossing)
    remainder = step("小餘", mean.fraction * DAY, MOON_PARTS.parts, "置平交小餘")
    midnight, clause = midnight_anomaly(system, mean.jdn), "加其日夜半入轉餘"
    step("夜半入轉", midnight, MOON_PARTS.days, clause, daily_anomalies)
    anomaly = step("入轉", (midnight + remainder) % system.moon.anomalistic_parts, MOON_PARTS.days, clause)
    found = look_up_correction(system, anomaly)
    step("轉日", found.day, table_day, "其日損益率")
    if found.is_divided:
        step.remark(
            Message("This is one of the four seventh days, so its first or last number stands for the day divisor.")
        )
    step("損益率", found.growth, RATE, "以乘其日損益率")
    step("所得", abs(found.change), plain_parts, "日法而一，所得")
    step("朓朒積", found.entry.total, CORRECTION, "以損益其下朓朒積")
    return step.result("入轉朓朒定數", correction_of(system, found), CORRECTION, "為定數")


@procedure("daming.5.35")
def true_crossing(system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED) -> Moment:
    """The moment at which the true Moon crosses to the south of the ecliptic.

    求正交日辰, daming.5.35.
    """
    mean = step("平交", mean_crossing(system, year, lunation), units.moment, "置平交小餘", mean_crossing)
    correction = crossing_correction(system, year, lunation)
    step("入轉朓朒定數", correction, CORRECTION, "以平交入轉朓朒定數，朓減朒加之", crossing_correction)
    true = step.result("正交", mean.plus(correction, DAY), units.moment, "滿與不足，進退日辰，即正交日辰及餘秒")
    first = step("朔日", first_day(system, year, lunation).jdn, units.day, "與定朔日辰相距", first_day)
    step.result("相距日", true.jdn - first, units.days, "即所在月日", detail="after the first of the month")
    return true


@procedure("daming.5.36")
def mean_accumulation(
    system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED
) -> Accumulation:
    """The du from the winter solstice point to the mean Sun and Moon at a mean new moon.

    求經朔加時中積, daming.5.36.
    """
    entry, source = cycle_entry(system, year, lunation, NEW), link(cycle_entry, year=year, lunation=lunation, phase=NEW)
    step("入氣", entry.into_term, PARTS.days, "各以其月經朔加時入氣日及餘", source, detail=TERMS[entry.term])
    start = bare(entry.term) * system.calendar.term_interval
    parts = step("中積", start, PARTS.days, "加其氣中積及餘", detail=TERMS[entry.term]) + entry.into_term
    own_year, _ = since_solstice(system, year, mean_phase(system, year, lunation, NEW))
    clause = "其日命為度，其餘以日法退除為分秒，即其經朔加時中積度及分秒"
    return Accumulation(own_year, step.result("中積", truncate(parts / DAY, 4), units.du, clause))


@procedure("daming.5.37")
def crossing_place(system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED) -> LodgePlace:
    """The place at which the Moon crosses to the south of the ecliptic.

    求正交加時黃道月度, daming.5.37.
    """
    wait = _wait_for_crossing(system, year, lunation)
    step("平交入經朔", wait, MOON_PARTS.parts, "置平交入經朔加時後日算及餘秒，以日法通日，內餘", mean_crossing)
    travelled = truncate(wait * 100 / system.moon.parts_per_hundred_du, 4)
    step("所得", travelled, units.du, "進二位，如三萬九千一百二十一分為度，不滿退除為分秒")
    own_year, mean = mean_accumulation(system, year, lunation)
    step("中積", mean, units.du, "以加其月經朔加時中積", mean_accumulation)
    solstice, widths = solstice_on_ecliptic(system, own_year), ecliptic_widths(system, year)
    step("冬至", solstice, units.place, "然後以冬至加時黃道日度加而命之", link(solstice_on_ecliptic, year=own_year))
    place = count_off(widths, solstice, mean + travelled)
    step.result("正交", place, units.place, "即得其月正交加時月離黃道宿度及分秒")
    following = count_off(widths, place, system.eclipses.nodal_circuit)
    step("正交", following, units.place, "如求次交者，以交終度及秒加而命之", detail="the next")
    return place


@procedure("daming.5.38")
def lodge_arcs(
    system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED
) -> dict[str, Fraction]:
    """The du along the ecliptic from the proper crossing to the end of each lodge.

    求黃道宿積度, daming.5.38.
    """
    road = month_road(system, year, lunation)
    lodge, ends = road.crossing.lodge, road.lodge_ends()
    step("黃道宿度", road.ecliptic_widths[LODGES.index(lodge)], units.du, "置正交時黃道宿全度", detail=lodge)
    step("正交", road.crossing, units.place, "以正交加時月離黃道宿度及分秒減之", crossing_place)
    step("距後度", ends[lodge], units.du, "餘為距後度及分秒")
    for name, arc in ends.items():
        step.result("正交後黃道積度", arc, units.du, "以黃道宿度累加之，即各得正交後黃道宿積度及分秒", row=name)
    return ends


@procedure("daming.5.39")
def lodge_limits(system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED) -> dict[str, Limit]:
    """The du from the end of each lodge to the nearest node or half crossing.

    求黃道宿積度入初末限, daming.5.39.
    """
    road, limits = month_road(system, year, lunation), {}
    for lodge, arc in road.lodge_ends().items():
        step("正交後黃道積度", arc, units.du, "置黃道宿積度及分秒", lodge_arcs, lodge)
        limit = road.limit(arc)
        clause = "如在半交象以下，為初限" if limit.is_first else "以上者，以減交象度及分秒，餘為入末限"
        limits[lodge] = step.result("初末限", limit, first_or_last, clause, lodge)
    return limits


@procedure("daming.5.40")
def road_lodges(
    system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED
) -> dict[str, Fraction]:
    """The road that the Moon travels in a month, and the widths of the lodges along it.

    求月行九道宿度, daming.5.40.
    """
    road = month_road(system, year, lunation)
    step("正交", road.crossing, units.place, "凡月行所交", crossing_place)
    _show_from_solstice(system, year, road, "凡月行所交", step)
    step.result("九道", road.name, road_name, f"月行{road.name[0]}")
    if road.is_same_name:
        name, scaling, equinox = "入夏至後宿度內為同名", "九因八約之，為定差", "仍以正交度距秋分度數"
    else:
        name, scaling, equinox = "入冬至後宿度內為異名", "七因八約之，為定差", "仍以正交度距春分度數"
    step("同異名", road.is_same_name, same_or_different, name)
    step("距二分度", road.from_equinox, units.du, equinox)
    clause = "以前宿九道積度減之"
    step("九道月度", road.crossing_on_road, units.place, clause, crossing_on_road, detail="the crossing")
    before, widths = -road.crossing_on_road.du, dict.fromkeys(LODGES, Fraction())
    ends = road.lodge_ends()
    for lodge, limit in lodge_limits(system, year, lunation).items():
        step("初末限", limit, first_or_last, "各以所入初末限度及分秒", lodge_limits, lodge)
        step("汎差", _rough_difference(limit.du), units.du, "半而退位為分，分滿百為度，命為月道與黃道泛差", row=lodge)
        from_ecliptic, from_equator = road.differences(road, limit.du)
        step("月道與黃道差", limit.sign * from_ecliptic, DIFFERENCE, scaling, row=lodge)
        step("月道與赤道差", limit.sign * from_equator, DIFFERENCE, equinox + "，乘定差，如象限而一", row=lodge)
        arc = step("正交後黃道積度", ends[lodge], units.du, "各加減黃道宿積度", lodge_arcs, lodge)
        end = step("九道積度", road.along_road(arc), units.du, "為九道宿積度", row=lodge)
        widths[lodge], before = nearest_quarter(end - before), end
        step.result("九道宿度", widths[lodge], units.du, "以前宿九道積度減之，為其宿九道度及分", row=lodge)
    if step is not UNTRACED:
        step.remark(
            Message(
                "Rounded one by one, the widths come to {total} du, and the circuit is {circuit}. The text has no rule"
                " to close the ring, and the edition leaves it open.",
                total=units.number(sum(map(bare, widths.values()))).text,
                circuit=units.number(bare(road.circuit)).text,
            )
        )
    return widths


@procedure("daming.5.41")
def crossing_on_road(system: Daming, year: Year = 1187, lunation: Lunation = 2, step: Steps = UNTRACED) -> LodgePlace:
    """The place of the proper crossing in its lodge, measured on the nine roads.

    求正交加時月離九道宿度, daming.5.41.
    """
    road = month_road(system, year, lunation)
    step("正交", road.crossing, units.place, "以正交加時黃道日度及分", crossing_place)
    step("汎差", _rough_difference(road.crossing.du), units.du, "半而退位為分，分滿百為度，命為月道與黃道泛差")
    _show_from_solstice(system, year, road, "仍以正交度距", step)
    if road.is_same_name:
        name, scaling, equinox = "其在同名者", "九因八約之，為定差，以加", "仍以正交度距秋分度數"
    else:
        name, scaling, equinox = "其在異名者", "七因八約之，為定差，以減", "仍以正交度距春分度數"
    step("同異名", road.is_same_name, same_or_different, name)
    from_ecliptic, from_equator = road.differences(road, road.crossing.du)
    step("月道與黃道差", from_ecliptic, DIFFERENCE, scaling)
    step("距二分度", road.from_equinox, units.du, equinox)
    step("月道與赤道差", from_equator, DIFFERENCE, equinox + "，乘定差，如象限而一，所得為月道與赤道定差")
    return step.result("九道月度", road.crossing_on_road, units.place, "以二差加減之，即為正交加時月離九道宿度及分")


@procedure("daming.5.43")
def moon_on_road(
    system: Daming, year: Year = 1187, lunation: Lunation = 2, phase: Phase = FULL, step: Steps = UNTRACED
) -> LodgePlace:
    """The Moon's place on the nine roads at the moment of a true phase.

    求定朔弦望加時九道月度, daming.5.43.
    """
    road, moon = month_road(system, year, lunation), moon_for_roads(system, year, lunation, phase)
    step("加時月度", moon, units.place, "各以定朔、弦、望加時月離黃道宿度及分秒", moon_for_roads)
    return put_on_road(road, moon, step)


def put_on_road(road: Road, moon: LodgePlace, step: Steps) -> LodgePlace:
    """The rule of daming.5.43, for any place on the ecliptic."""
    if step is UNTRACED:
        return road.place_on_road(moon)
    sources = RoadSources(crossing_place, crossing_on_road, lodge_arcs, road_lodges)
    clauses = (
        "加前宿正交後黃道積度",
        "為定朔、弦、望加時正交後黃道積度",
        "如前求九道積度",
        "以前宿九道積度減之",
        "餘為定朔、弦、望加時九道月離宿度及分秒",
    )
    return onto_road(road, moon, sources, _show_differences, clauses, step)
