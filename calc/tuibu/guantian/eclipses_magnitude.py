"""Chapter 6, 步交會, third part: the time of greatest eclipse, the corrections for parallax, and the magnitude."""

from fractions import Fraction
from functools import partial

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.days import Moment
from tuibu.core.inputs import LunarLunation, Lunation, SolarLunation, Syzygy, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.constants.eclipses import NODAL_PARTS
from tuibu.guantian.eclipses_latitude import nodal_half, true_entry
from tuibu.guantian.moon import true_phase
from tuibu.guantian.seasons import ClockTime, clock_time, time_of_day
from tuibu.guantian.shadow import SPAN, TIME, daylight_parts
from tuibu.guantian.sun import cycle_entry
from tuibu.guantian.system import Guantian
from tuibu.shared.eclipses import (
    AFTER,
    BEFORE,
    FAR_FROM_NODE,
    IN_YANG_HALF,
    PASSES_NORTH,
    TRUE_SYZYGY,
    WHOLE_DISC,
    YANG,
    YIN,
    Depth,
    NodeDistance,
    adjustment,
    from_node,
    from_noon,
    half_and_rest,
    no_eclipse,
    node_distance,
    plain_parts,
    shadowed_side,
)

_SUN_OUTSIDE_LIMITS = Message(
    "There is no eclipse of the Sun at this new moon: the Moon does not enter the eclipse limits."
)
_MOON_OUTSIDE_LIMITS = Message(
    "There is no eclipse of the Moon at this full moon: the Moon does not enter the eclipse limits."
)
_TOO_FAR = Message(
    "There is no eclipse of the Moon at this full moon: the Moon is more than 11,700 parts from the node."
)

NOON = DAY // 2
TOTALITY_LIMIT = 3700
DISTANCE = from_node(plain_parts)


def depth(system: Guantian, year: int, lunation: int, phase: int) -> Depth | None:
    return (solar_magnitude if phase == NEW else lunar_magnitude)(system, year, lunation)


def remark_if_none(system: Guantian, year: int, lunation: int, phase: int, step: Steps) -> None:
    """These rules work at any syzygy, so a reader is told when their result has no use."""
    if step is not UNTRACED and depth(system, year, lunation, phase) is None:
        no_eclipse(step, phase)


@procedure("guantian.6.26", remember=True)
def greatest_eclipse(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Moment:
    """The moment of greatest eclipse.

    求日月食甚定餘, guantian.6.26.
    """
    remark_if_none(system, year, lunation, phase, step)
    true = true_phase(system, year, lunation, phase)
    step(TRUE_SYZYGY[phase], true, units.moment, "置定朔" if phase == NEW else "以定望", true_phase)
    remainder = true.fraction * DAY
    if phase == FULL:
        step("小餘", remainder, TIME, "以定望小餘", true_phase, detail="true full moon")
        return step.result(
            "食甚", Moment.after(true.jdn, remainder, DAY), units.moment, "其月食者，以定望小餘為月食甚小餘"
        )
    step("小餘", remainder, TIME, "置定朔小餘", true_phase, detail="true new moon")
    if remainder <= NOON:
        shift = step("時差", -remainder * (NOON - remainder) / 36_090, adjustment, "如三萬六千九十而一為時差，以減")
    else:
        past = step("餘", remainder - NOON, SPAN, "如半統法已上減去半統法")
        shift = step("時差", past * (NOON - past) / 18_045, adjustment, "如一萬八千四十五而一為時差")
    time = step("食甚小餘", remainder + shift, TIME, "皆加、減定朔小餘，為日食甚小餘")
    step("午前分" if time <= NOON else "午後分", abs(time - NOON), SPAN, "與半法相減，餘為午前、後分")
    return step.result("食甚", true.plus(shift, DAY), units.moment, "為日食甚小餘")


@procedure("guantian.6.27")
def greatest_hour(
    system: Guantian, year: Year = 1094, lunation: Lunation = 4, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> ClockTime:
    """The double hour and ke of greatest eclipse.

    求日月食甚辰刻, guantian.6.27.
    """
    remark_if_none(system, year, lunation, phase, step)
    greatest = greatest_eclipse(system, year, lunation, phase)
    time = time_of_day(system, step("食甚小餘", greatest.fraction * DAY, TIME, "各置食甚小餘", greatest_eclipse))
    step("辰數", time.double_hours, units.number, "倍之，以辰法除之為辰數")
    step("刻", time.ke, units.number, "不滿，五因，滿刻法而一為刻")
    step("分", truncate(time.remainder, 2), units.number, "不滿為分")
    step.result("食甚", time, clock_time, "其辰數命子正，算外，即食甚辰刻及分")
    step("加時", greatest.fraction, units.time_of_day, "若加半辰，即命起子初", detail="counted from the start of 子")
    return time


def _from_solstice(system: Guantian, year: int, lunation: int, step: Steps) -> tuple[str, Fraction]:
    """The new moon's stretch of the Sun's year, and its du from the solstice that bounds that stretch."""
    limit, parts, _ = cycle_entry(system, year, lunation, NEW)
    source, clause = link(cycle_entry, year=year, lunation=lunation, phase=NEW), "置其朔盈、縮限度及分"
    step("入盈縮限", parts, PARTS.days, clause, source, detail=limit)
    if limit.endswith("末"):
        parts = (system.sun.summer_limit if limit == "盈末" else system.sun.winter_limit) - parts
    return limit, step("盈縮限度", quotient(parts, DAY), units.du, clause, detail=limit)


_from_noon = partial(from_noon, greatest_eclipse, DAY, "以乘午前、後分")


def _is_descending(system: Guantian, year: int, lunation: int, clause: str, step: Steps) -> bool:
    source = link(true_entry, year=year, lunation=lunation, phase=NEW)
    entry = step("入交定日", true_entry(system, year, lunation, NEW), NODAL_PARTS.days, clause, source)
    place = node_distance(entry, system.eclipses.half_nodal_month)
    step("交", "交初" if place.is_descending else "交中", units.word, clause)
    return place.is_descending


@procedure("guantian.6.28")
def season_difference(
    system: Guantian, year: Year = 1094, lunation: SolarLunation = 4, step: Steps = UNTRACED
) -> Fraction:
    """The parts added to a new moon's nodal entry for the parallax that is greatest at noon at a solstice.

    求氣差, guantian.6.28.
    """
    remark_if_none(system, year, lunation, NEW, step)
    limit, arc = _from_solstice(system, year, lunation, step)
    in_winter = limit in ("盈初", "縮末")
    divisor, clause = (197, "盈初縮末一百九十七而一") if in_winter else (219, "盈末縮初二百一十九而一")
    square = step("所得", arc * arc * 100 / divisor, plain_parts, clause)
    provisional = step("汎差", 4010 - square, plain_parts, "皆用減四千一十，為氣汎差")
    day, hour = _from_noon(system, year, lunation, step)
    half_day = step("半晝分", daylight_parts(system, day).half_day, SPAN, "如半晝分而一", link(daylight_parts, day=day))
    # At night the share exceeds the whole, and the change of sign is the commentary's reversal.
    true = provisional - provisional * abs(hour) / half_day
    step("氣定差", abs(true), plain_parts, "如食在夜，反用之" if abs(hour) > half_day else "所得，以減汎差，為定差")
    clause = "秋分後，交初以加，交中以減" if in_winter else "春分後，交初以減，交中以加"
    is_added = in_winter == _is_descending(system, year, lunation, clause, step)
    return step.result("氣差", true if is_added else -true, adjustment, clause)


@procedure("guantian.6.29")
def hour_difference(
    system: Guantian, year: Year = 1094, lunation: SolarLunation = 4, step: Steps = UNTRACED
) -> Fraction:
    """The parts added to a new moon's nodal entry for the parallax that is greatest far from noon at an equinox.

    求刻差, guantian.6.29.
    """
    remark_if_none(system, year, lunation, NEW, step)
    limit, arc = _from_solstice(system, year, lunation, step)
    provisional = arc * (system.sun.circuit / 2 - arc) * 100 / 209
    step("汎差", provisional, plain_parts, "與半周天相減相乘，進二位，二百九而一，為刻汎差")
    _, hour = _from_noon(system, year, lunation, step)
    true = step("刻定差", provisional * abs(hour) / system.eclipses.hour_divisor, plain_parts, "如三千七半而一，為定差")
    adds_at_descending = limit.startswith("盈") == (hour <= 0)
    clause = "冬至後午前、夏至後午後，交初以加" if adds_at_descending else "冬至後午後、夏至後午前，交初以減"
    clause += "，交中以減" if adds_at_descending else "，交中以加"
    is_added = adds_at_descending == _is_descending(system, year, lunation, clause, step)
    return step.result("刻差", true if is_added else -true, adjustment, clause)


def _within_limits(system: Guantian, half: str, rest: Fraction, phase: int, step: Steps) -> NodeDistance | None:
    eclipses = system.eclipses
    if rest <= eclipses.after_limit:
        return step.result("交前後分", NodeDistance(half, AFTER, rest), DISTANCE, "如後限已下為交後分")
    if rest > eclipses.before_limit:
        place = NodeDistance(half, BEFORE, eclipses.half_nodal_month - rest)
        return step.result("交前後分", place, DISTANCE, "前限已上覆減交中日，餘為交前分")
    step.remark(FAR_FROM_NODE[phase])
    return None


@procedure("guantian.6.30", remember=True)
def solar_distance(
    system: Guantian, year: Year = 1094, lunation: SolarLunation = 4, step: Steps = UNTRACED
) -> NodeDistance | None:
    """A new moon's corrected parts from the node, if it is within the limits of a solar eclipse.

    求日入食限交前後分, guantian.6.30.
    """
    syzygy = {"year": year, "lunation": lunation, "phase": NEW}
    entry, clause = true_entry(system, year, lunation, NEW), "以氣、刻、時三差各加減之"
    step("入交定日", entry, NODAL_PARTS.days, "置朔入交定日及餘秒", link(true_entry, **syzygy))
    entry += step("氣差", season_difference(system, year, lunation), adjustment, clause, season_difference)
    entry += step("刻差", hour_difference(system, year, lunation), adjustment, clause, hour_difference)
    shift = greatest_eclipse(system, year, lunation, NEW).days - true_phase(system, year, lunation, NEW).days
    entry += step("時差", shift * DAY, adjustment, clause, link(greatest_eclipse, **syzygy))
    entry = step("入交定日", entry % system.eclipses.nodal_month, NODAL_PARTS.days, clause, detail="corrected")
    half, rest = half_and_rest(entry, system.eclipses.half_nodal_month)
    if half == YANG:
        step.remark(IN_YANG_HALF)
        return None
    step("入陰陽曆", rest, NODAL_PARTS.days, "已上去之", detail=YIN)
    place = _within_limits(system, half, rest, NEW, step)
    if place:
        remark_if_none(system, year, lunation, NEW, step)
    return place


def _name_magnitude(tenths: Fraction, clause: str, strong: str, step: Steps) -> None:
    whole, rest = divmod(tenths, 1)
    step("大分", whole, units.number, clause)
    step("小分", rest, units.number, "不盡，退除為小分")
    is_strong = 2 * rest > 1
    step("小分", "半強" if is_strong else "半弱", units.word, strong if is_strong else "已下為半弱", detail="named")
    step.result("食分", tenths, units.tenths, "命大分以十為限")


def solar_entry(system: Guantian, place: NodeDistance) -> tuple[str, Fraction]:
    """食定分: the side of the central line on which the Moon passes, and its parts within that side's limit."""
    eclipses = system.eclipses
    if place.distance <= eclipses.yang_limit:
        return YANG, place.distance
    return YIN, eclipses.yang_limit + eclipses.yin_limit - place.distance


@procedure("guantian.6.31")
def solar_magnitude(
    system: Guantian, year: Year = 1094, lunation: SolarLunation = 4, step: Steps = UNTRACED
) -> Depth | None:
    """The tenths of the Sun that are covered.

    求日食分, guantian.6.31.
    """
    place = solar_distance(system, year, lunation)
    if place is None:
        step.remark(_SUN_OUTSIDE_LIMITS)
        return None
    half, inside = solar_entry(system, step("交前後分", place, DISTANCE, "置交前後分", solar_distance))
    if inside <= 0:
        step.remark(PASSES_NORTH)
        return None
    clause = "如陽曆食限已下為陽曆食定分" if half == YANG else "用減一萬二千八百，餘為陰曆食定分"
    step("食定分", inside, plain_parts, clause, detail=half)
    tenths = inside / (system.eclipses.yang_divisor if half == YANG else system.eclipses.yin_divisor)
    _name_magnitude(tenths, "各如定法而一為大分", "小分半已上為半彊", step)
    return Depth(tenths, "south" if half == YANG else "north")


@procedure("guantian.6.33", remember=True)
def lunar_distance(
    system: Guantian, year: Year = 1099, lunation: LunarLunation = 6, step: Steps = UNTRACED
) -> NodeDistance | None:
    """A full moon's parts from the node, if it is within the limits of a lunar eclipse.

    求月入食限交前後分, guantian.6.33.
    """
    half, rest = nodal_half(system, year, lunation, FULL)
    source = link(nodal_half, year=year, lunation=lunation, phase=FULL)
    step("入陰陽曆", rest, NODAL_PARTS.days, "置望月行入陰陽曆日及餘秒", source, detail=half)
    place = _within_limits(system, half, rest, FULL, step)
    if place:
        remark_if_none(system, year, lunation, FULL, step)
    return place


@procedure("guantian.6.34")
def lunar_magnitude(
    system: Guantian, year: Year = 1097, lunation: LunarLunation = 2, step: Steps = UNTRACED
) -> Depth | None:
    """The tenths of the Moon that are shadowed. For a total eclipse the same scale is carried on past ten.

    求月食分, guantian.6.34.
    """
    place = lunar_distance(system, year, lunation)
    if place is None:
        step.remark(_MOON_OUTSIDE_LIMITS)
        return None
    step("交前後分", place, DISTANCE, "置交前後分", lunar_distance)
    inside = 11_700 - place.distance
    if inside <= 0:
        step.remark(_TOO_FAR)
        return None
    tenths = inside / 800
    if place.distance <= TOTALITY_LIMIT:
        step.result("食既", True, units.yes_no, "如三千七百已下，為食既")
        step.result("食分", Fraction(WHOLE_DISC), units.tenths, "命大分以十為限")
    else:
        step("餘", inside, plain_parts, "已上，覆減一萬一千七百")
        _name_magnitude(tenths, "餘以八百而一為大分", "小分半已上為半強", step)
    return Depth(tenths, shadowed_side(place))
