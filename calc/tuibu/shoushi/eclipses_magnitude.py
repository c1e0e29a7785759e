"""Chapter 5, 步交會, third part: the time of greatest eclipse, the corrections for parallax, and the magnitude."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import LunarLunation, Lunation, SolarLunation, Syzygy, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.shared.eclipses import (
    AFTER,
    BEFORE,
    FAR_FROM_NODE,
    PASSES_NORTH,
    PASSES_SOUTH,
    TRUE_SYZYGY,
    YANG,
    YIN,
    Depth,
    NodeDistance,
    adjustment,
    from_node,
    half_and_rest,
    no_eclipse,
    node_distance,
    plain_parts,
    quarter_of_day,
    shadowed_side,
)
from tuibu.shared.shadow import DaylightParts, span_in_parts, time_in_parts
from tuibu.shared.sun import INEQUALITY, signed
from tuibu.shoushi.calendar import mean_phase
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.constants.eclipses import Eclipses
from tuibu.shoushi.eclipses_datong import datong_lunar_shift
from tuibu.shoushi.eclipses_latitude import nodal_arc
from tuibu.shoushi.moon import true_phase, uses_tables
from tuibu.shoushi.stars import daylight_parts
from tuibu.shoushi.stars_nanjing import datong_eclipse_light
from tuibu.shoushi.sun import cycle_entry, inequality_at, tabulated_inequality_at
from tuibu.shoushi.system import Shoushi

_TOO_FAR = Message("There is no eclipse of the Moon at this full moon: the Moon is more than 13.05 du from the node.")
_NO_LUNAR_SHIFT = Message(
    "By the Ming history's rule there is no time difference for the Moon: greatest eclipse is the true full moon."
)
_BUREAUS_SHIFT = Message("The time difference is the Ming bureau's, as Xing gives it in juan 48. It is always added.")

NOON, QUARTER_DAY = DAY // 2, DAY // 4
TIME, SPAN, DISTANCE, SHIFT = time_in_parts(DAY), span_in_parts(DAY), from_node(units.du), signed(units.du, "加", "減")
FROM_CROSSING = from_node(units.du, "proper crossing", "middle crossing")
fine_tenths = units.counted("分", "tenths of the disc")

# Released, so kept. The rule reads the system, where a reader's figure can reach it.
AFTER_LIMIT, BEFORE_LIMIT = Eclipses.after_limit, Eclipses.before_limit


def depth(system: Shoushi, year: int, lunation: int, phase: int) -> Depth | None:
    return (solar_magnitude if phase == NEW else lunar_magnitude)(system, year, lunation)


def _remark_if_none(system: Shoushi, year: int, lunation: int, phase: int, step: Steps) -> None:
    """These rules work at any syzygy, so a reader is told when their result has no use."""
    if step is not UNTRACED and depth(system, year, lunation, phase) is None:
        no_eclipse(step, phase)


def _solar_shift(time: Fraction, step: Steps) -> Fraction:
    if time <= NOON:
        arm = step("中前分", NOON - time, plain_parts, "在半日周已下，去減半周，為中前")
    else:
        arm = step("中後分", time - NOON, plain_parts, "已上，減去半周，為中後")
    size = arm * (NOON - arm) / 100 / 96
    shift = step("時差", -size if time <= NOON else size, adjustment, "與半周相減相乘，退二位，如九十六而一，為時差")
    step("食甚定分", time + shift, TIME, "中前以減，中後以加，皆加減定朔分，為食甚定分")
    step("距午定分", arm + size, SPAN, "以中前後分各加時差，為距午定分")
    return shift


_QUARTERS = {
    "卯前分": "在日周四分之一已下為卯前",
    "卯後分": "已上覆減半周為卯後",
    "酉前分": "在四分之三已下，減去半周為酉前",
    "酉後分": "已上覆減日周為酉後",
}


def _lunar_shift(system: Shoushi, year: int, lunation: int, time: Fraction, step: Steps) -> Fraction:
    eclipses, clause = system.eclipses, "加減定望分，為食甚定分"
    if (eclipses.bureaus_lunar_time and eclipses.corrects_lunar_time) or eclipses.lunar_time_of_juan_48:
        step.remark(_BUREAUS_SHIFT)
        source = link(datong_lunar_shift, year=year, lunation=lunation)
        shift = step("時差", datong_lunar_shift(system, year, lunation), adjustment, clause, source)
    elif eclipses.corrects_lunar_time:
        quarter, arm = quarter_of_day(time, DAY)
        step(quarter, arm, plain_parts, _QUARTERS[quarter])
        shift = arm * arm / 100 / 478 * (1 if time <= NOON else -1)
        step("時差", shift, adjustment, "以卯酉前後分自乘，退二位，如四百七十八而一，為時差")
        clause = "子前以減，子後以加，皆加減定望分，為食甚定分"
    else:
        step.remark(_NO_LUNAR_SHIFT)
        step("食甚定分", time, TIME, "定望分，為食甚定分")
        return Fraction(0)
    step("食甚定分", time + shift, TIME, clause)
    return shift


@procedure("shoushi.5.19", remember=True)
def greatest_eclipse(
    system: Shoushi, year: Year = 1596, lunation: Lunation = 10, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Moment:
    """The moment of greatest eclipse.

    求日月食甚定分, shoushi.5.19.
    """
    _remark_if_none(system, year, lunation, phase, step)
    true, clause = true_phase(system, year, lunation, phase), "視定朔分" if phase == NEW else "視定望分"
    step(TRUE_SYZYGY[phase], true, units.moment, clause, true_phase)
    time = step("小餘", true.fraction * DAY, TIME, clause)
    shift = _solar_shift(time, step) if phase == NEW else _lunar_shift(system, year, lunation, time, step)
    return step.result("食甚", true.plus(shift, DAY), units.moment, "以發斂求之，各得辰刻")


def eclipse_light(system: Shoushi, year: int, lunation: int, phase: int) -> tuple[DaylightParts, Link]:
    """The daylight with which a variant works an eclipse, and where it is found."""
    if system.stars.uses_nanjing:
        source = link(datong_eclipse_light, year=year, lunation=lunation, phase=phase)
        return datong_eclipse_light(system, year, lunation, phase), source
    day = greatest_eclipse(system, year, lunation, phase).jdn
    return daylight_parts(system, day), link(daylight_parts, day=day)


@procedure("shoushi.5.20")
def solar_arc(
    system: Shoushi, year: Year = 1596, lunation: Lunation = 10, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> tuple[str, Fraction]:
    """The Sun's half of the year at greatest eclipse, 盈 or 縮, and its true du from the solstice that began it.

    求日月食甚入盈縮曆及日行定度, shoushi.5.20.
    """
    _remark_if_none(system, year, lunation, phase, step)
    sun = system.sun
    entry, greatest = cycle_entry(system, year, lunation, phase), greatest_eclipse(system, year, lunation, phase)
    step("入盈縮曆", entry.into_half, units.days, "置經朔望入盈縮曆日及分", cycle_entry, detail=entry.half)
    step("食甚", greatest, units.moment, "以食甚日及定分加之", greatest_eclipse)
    mean = mean_phase(system, year, lunation, phase)
    step("經朔" if phase == NEW else "望", mean, units.moment, "以經朔望日及分減之", mean_phase)
    passed, into_half = divmod(entry.into_half + greatest.days - mean.days, sun.half_year)
    half = "縮" if (bare(passed) + (entry.half == "縮")) % 2 else "盈"
    step("食甚入盈縮曆", into_half, units.days, "即為食甚入盈縮曆", detail=half)
    if step is not UNTRACED and into_half > (sun.winter_limit if half == "盈" else sun.summer_limit):
        step("末限", sun.half_year - into_half, units.days, "依日躔術")
    days = into_half + sun.half_year if half == "縮" else into_half
    method = tabulated_inequality_at if uses_tables(system) else inequality_at
    ahead = step("盈縮差", method(system, days), INEQUALITY, "依日躔術求盈縮差")
    return half, step.result("盈縮曆定度", into_half + ahead, units.du, "為食甚入盈縮曆定度", detail=half)


def _from_solstice(system: Shoushi, year: int, lunation: int, step: Steps) -> tuple[str, Fraction]:
    half, arc = solar_arc(system, year, lunation, NEW)
    source = link(solar_arc, year=year, lunation=lunation, phase=NEW)
    return half, step("盈縮曆定度", arc, units.du, "視日食甚入盈縮曆定度", source, detail=half)


def _from_noon(system: Shoushi, year: int, lunation: int, step: Steps) -> Fraction:
    """A solar eclipse's parts after noon; negative before noon."""
    greatest = greatest_eclipse(system, year, lunation, NEW)
    hour, source = greatest.fraction * DAY - NOON, link(greatest_eclipse, year=year, lunation=lunation, phase=NEW)
    step("距午定分", abs(hour), SPAN, "以距午定分乘之", source, detail="before noon" if hour <= 0 else "after noon")
    return hour


def _nearer_first_crossing(system: Shoushi, place: NodeDistance) -> bool:
    return place.is_descending and (place.side == BEFORE or system.eclipses.wraps_past_node)


def _at_first_crossing(system: Shoushi, year: int, lunation: int, clause: str, step: Steps) -> bool:
    source = link(nodal_arc, year=year, lunation=lunation, phase=NEW)
    arc = step("交定度", nodal_arc(system, year, lunation, NEW), units.du, clause, source)
    is_first = _nearer_first_crossing(system, node_distance(arc, system.eclipses.half_nodal_circuit))
    step("交", "正交" if is_first else "中交", units.word, clause)
    return is_first


@procedure("shoushi.5.21")
def north_south_difference(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> Fraction:
    """The du by which parallax moves a crossing, in the part that is greatest at noon at a solstice.

    求南北差, shoushi.5.21.
    """
    _remark_if_none(system, year, lunation, NEW, step)
    half, arc = _from_solstice(system, year, lunation, step)
    in_winter = (half == "盈") == (arc <= system.sun.quadrant)
    if arc <= system.sun.quadrant:
        step("初限", arc, units.du, "在象限已下為初限")
    else:
        arc = step("末限", system.sun.half_year - arc, units.du, "已上用減半歲周為末限")
    square = step("所得", arc * arc / 1870, units.du, "以初末限度自相乘，如一千八百七十而一為度")
    general = step("汎差", Fraction("4.46") - square, units.du, "用減四度四十六分，餘為南北汎差")
    hour = _from_noon(system, year, lunation, step)
    light, source = eclipse_light(system, year, lunation, NEW)
    half_day = step("半晝分", light.half_day, SPAN, "以半晝分除之", source)
    true = general - general * abs(hour) / half_day
    step("南北定差", abs(true), units.du, "反減之為定差" if abs(hour) > half_day else "所得以減汎差，為定差")
    clause = "在盈初縮末者，正交減，中交加" if in_winter else "在縮初盈末，正交加，中交減"
    is_added = in_winter != _at_first_crossing(system, year, lunation, clause, step)
    return step.result("南北差", true if is_added else -true, SHIFT, clause)


@procedure("shoushi.5.22")
def east_west_difference(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> Fraction:
    """The du by which parallax moves a crossing, in the part that is greatest at an equinox sunrise or sunset.

    求東西差, shoushi.5.22.
    """
    _remark_if_none(system, year, lunation, NEW, step)
    half, arc = _from_solstice(system, year, lunation, step)
    general = arc * (system.sun.half_year - arc) / 1870
    step("汎差", general, units.du, "與半歲周相減相乘，如一千八百七十而一為度")
    hour = _from_noon(system, year, lunation, step)
    true = step("東西定差", general * abs(hour) / QUARTER_DAY, units.du, "以日周四分之一除之，為定差")
    if true > general:
        true = step("東西定差", 2 * general - true, units.du, "倍汎差減之，餘為定差", detail="folded back")
    if half == "盈":
        clause = "在盈曆者，正交中前減、中後加，中交中前加、中後減"
    else:
        clause = "在縮曆者，正交中前加、中後減，中交中前減、中後加"
    adds_at_first = (half == "盈") == (hour > 0)
    is_added = adds_at_first == _at_first_crossing(system, year, lunation, clause, step)
    return step.result("東西差", true if is_added else -true, SHIFT, clause)


@procedure("shoushi.5.23")
def crossing_limit(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> Fraction:
    """The point of the nodal circuit at which this new moon would cover the Sun centrally.

    求日食正交中交限度, shoushi.5.23.
    """
    _remark_if_none(system, year, lunation, NEW, step)
    eclipses, clause = system.eclipses, "以南北東西差加減之"
    is_first = _at_first_crossing(system, year, lunation, "置正交中交度", step)
    limit = eclipses.first_crossing if is_first else eclipses.middle_crossing
    step("正交" if is_first else "中交", limit, units.du, "置正交中交度")
    limit += step("南北差", north_south_difference(system, year, lunation), SHIFT, clause, north_south_difference)
    limit += step("東西差", east_west_difference(system, year, lunation), SHIFT, clause, east_west_difference)
    return step.result("交限度", limit, units.du, "為正交中交限度及分秒")


@procedure("shoushi.5.24")
def solar_distance(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> NodeDistance:
    """A new moon's du from the corrected crossing, and whether it passes south (yang) or north (yin) of the Sun.

    求日食入陰陽曆去交前後度, shoushi.5.24.
    """
    _remark_if_none(system, year, lunation, NEW, step)
    eclipses, source = system.eclipses, link(nodal_arc, year=year, lunation=lunation, phase=NEW)
    arc = step("交定度", nodal_arc(system, year, lunation, NEW), units.du, "視交定度", source)
    place = node_distance(bare(arc), bare(eclipses.half_nodal_circuit))
    is_first = _nearer_first_crossing(system, place)
    name = "正交" if is_first else "中交"
    limit = step("交限度", crossing_limit(system, year, lunation), units.du, f"在{name}限已下", crossing_limit)
    if is_first and place.side == AFTER:
        arc += step("交終度", eclipses.nodal_circuit, units.du, "first add the nodal circuit")
    side = BEFORE if arc <= limit else AFTER
    half = YIN if is_first == (side == BEFORE) else YANG
    clause = f"{'以減' if side == BEFORE else '減去'}{name}限，為{half}{side}度"
    return step.result("去交度", NodeDistance(half, side, abs(arc - limit)), FROM_CROSSING, clause)


@procedure("shoushi.5.25")
def lunar_distance(
    system: Shoushi, year: Year = 1605, lunation: LunarLunation = 3, step: Steps = UNTRACED
) -> NodeDistance | None:
    """A full moon's half of the nodal circuit and its du from the node, if that is 15½ or less.

    求月食入陰陽曆去交前後度, shoushi.5.25.
    """
    half_circuit, source = system.eclipses.half_nodal_circuit, link(nodal_arc, year=year, lunation=lunation, phase=FULL)
    arc = step("交定度", nodal_arc(system, year, lunation, FULL), units.du, "視交定度", source)
    half, rest = half_and_rest(arc, half_circuit)
    step("入陰陽曆", rest, units.du, "在交中度已下為陽曆" if half == YANG else "已上減去交中為陰曆", detail=half)
    if system.eclipses.after_limit < rest <= system.eclipses.before_limit:
        step.remark(FAR_FROM_NODE[FULL])
        return None
    _remark_if_none(system, year, lunation, FULL, step)
    if rest <= system.eclipses.after_limit:
        return step.result("去交度", NodeDistance(half, AFTER, rest), DISTANCE, "在後準十五度半已下，為交後度")
    return step.result("去交度", NodeDistance(half, BEFORE, half_circuit - rest), DISTANCE, "覆減交中，餘為交前度及分")


@procedure("shoushi.5.26")
def solar_magnitude(
    system: Shoushi, year: Year = 1596, lunation: SolarLunation = 10, step: Steps = UNTRACED
) -> Depth | None:
    """The tenths of the Sun that are covered.

    求日食分秒, shoushi.5.26.
    """
    eclipses = system.eclipses
    place = step("去交度", solar_distance(system, year, lunation), FROM_CROSSING, "視去交前後度", solar_distance)
    is_south = place.half == YANG
    inside = (eclipses.yang_limit if is_south else eclipses.yin_limit) - place.distance
    if inside <= 0:
        step.remark(PASSES_SOUTH if is_south else PASSES_NORTH)
        return None
    step("餘", inside, units.du, "各減陰陽曆食限")
    tenths = inside * 100 / (eclipses.yang_divisor if is_south else eclipses.yin_divisor)
    step.result("食分", tenths, fine_tenths, "餘如定法而一，各為日食之分秒")
    return Depth(tenths, "south" if is_south else "north")


@procedure("shoushi.5.27")
def lunar_magnitude(
    system: Shoushi, year: Year = 1605, lunation: LunarLunation = 3, step: Steps = UNTRACED
) -> Depth | None:
    """The tenths of the Moon that are shadowed; above ten, the eclipse is total.

    求月食分秒, shoushi.5.27.
    """
    eclipses, place = system.eclipses, lunar_distance(system, year, lunation)
    if place is not None:
        step("去交度", place, DISTANCE, "視去交前後度", lunar_distance)
    if place is None or place.distance >= eclipses.lunar_limit:
        step.remark(_TOO_FAR)
        return None
    inside = step("餘", eclipses.lunar_limit - place.distance, units.du, "用減食限")
    tenths = step.result("食分", inside * 100 / eclipses.lunar_divisor, fine_tenths, "餘如定法而一，為月食之分秒")
    return Depth(tenths, shadowed_side(place))
