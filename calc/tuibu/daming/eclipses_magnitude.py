"""Chapter 6, 步交會, third part: the time of greatest eclipse, the corrections for parallax, and the magnitude."""

from fractions import Fraction
from functools import partial

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import Moment
from tuibu.core.inputs import LunarLunation, Lunation, SolarLunation, Syzygy, Year
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import mean_phase
from tuibu.daming.constants.calendar import DAY, PARTS
from tuibu.daming.constants.eclipses import NODAL_PARTS
from tuibu.daming.eclipses_latitude import report_anomaly
from tuibu.daming.eclipses_node import true_entry
from tuibu.daming.moon import anomaly_at, lunar_correction, true_motion, true_phase
from tuibu.daming.shadow import SPAN, TIME, daylight_parts
from tuibu.daming.sun import CORRECTION, cycle_entry, inequality_at, solar_correction
from tuibu.daming.system import Daming
from tuibu.shared.eclipses import (
    AFTER,
    BEFORE,
    IN_YANG_HALF,
    MEAN_SYZYGY,
    PASSES_NORTH,
    PASSES_SOUTH,
    WHOLE_DISC,
    YANG,
    YIN,
    Depth,
    NodeDistance,
    adjustment,
    from_node,
    from_noon,
    no_eclipse,
    node_distance,
    plain_parts,
    quarter_of_day,
    shadowed_side,
)
from tuibu.shared.moon import hundredths
from tuibu.shared.sun import INEQUALITY

_TOO_FAR = Message("There is no eclipse of the Moon at this full moon: the Moon is more than 5100 parts from the node.")

NOON, QUARTER_DAY = DAY // 2, Fraction(DAY, 4)
DISTANCE = from_node(plain_parts)


def depth(system: Daming, year: int, lunation: int, phase: int) -> Depth | None:
    return (solar_magnitude if phase == NEW else lunar_magnitude)(system, year, lunation)


def motion_at_syzygy(system: Daming, year: int, lunation: int, phase: int) -> int:
    """轉定分 on the day of the lunar table that holds the true syzygy."""
    return true_motion(system, anomaly_at(system, true_phase(system, year, lunation, phase)))


def _remark_if_none(system: Daming, year: int, lunation: int, phase: int, step: Steps) -> None:
    """These rules work at any syzygy, so a reader is told when their result has no use."""
    if step is not UNTRACED and depth(system, year, lunation, phase) is None:
        no_eclipse(step, phase)


@procedure("daming.6.22")
def distance_from_node(
    system: Daming, year: Year = 1277, lunation: Lunation = 5, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> NodeDistance:
    """The Moon's half of the nodal month at a syzygy, and its parts before or after the nearer node.

    求入交陰陽曆交前後分, daming.6.22.
    """
    _remark_if_none(system, year, lunation, phase, step)
    entry = step("入交定日", true_entry(system, year, lunation, phase), NODAL_PARTS.days, "視入交定日", true_entry)
    place = node_distance(entry, system.eclipses.half_nodal_month)
    step("陰陽曆", place.half, units.word, "如交中以下，為陽曆" if place.half == YANG else "以上，去之，為陰曆")
    clause = "為交後分" if place.side == AFTER else "十三日上下，覆減交中，為交前分"
    return step.result("交前後分", place, DISTANCE, clause)


def _solar_shift(time: Fraction, step: Steps) -> Fraction:
    if time <= NOON:
        arm = step("中前分", time, plain_parts, "視泛餘如半法以下，為中前分")
    else:
        arm = step("中後分", time - NOON, plain_parts, "半法以上，去半法，為中後分")
    size = arm * (NOON - arm) * 2 / 10_000
    shift = step("時差", -size if time <= NOON else size, adjustment, "與半法相減相乘，倍之，萬約為分，曰時差")
    if time <= NOON:
        step("定餘", time + shift, TIME, "中前，以時差減泛餘為定餘")
        step("午前分", NOON - time - shift, SPAN, "覆減半法，餘為午前分")
    else:
        step("定餘", time + shift, TIME, "中後，以時差加泛餘為定餘")
        step("午後分", time + shift - NOON, SPAN, "減去半法，為午後分")
    return shift


_QUARTERS = {
    "卯前分": "如日法四分之一以下，為卯前分",
    "卯後分": "四分之一以上，覆減半法，餘為卯後分",
    "酉前分": "如日法四分之三以下，減去半法，為酉前分",
    "酉後分": "四分之三以上，覆減日法，餘為酉後分",
}


def _lunar_shift(time: Fraction, step: Steps) -> Fraction:
    quarter, arm = quarter_of_day(time, DAY)
    step(quarter, arm, plain_parts, _QUARTERS[quarter])
    shift = step("時差", arm * arm * 4 / 100_000, adjustment, "自相乘，四因，退位，萬約為分")
    step("定餘", time + shift, TIME, "以加泛餘，為定餘")
    return shift


@procedure("daming.6.23", remember=True)
def greatest_eclipse(
    system: Daming, year: Year = 1277, lunation: Lunation = 11, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Moment:
    """The moment of greatest eclipse.

    求日月蝕甚定餘, daming.6.23.
    """
    _remark_if_none(system, year, lunation, phase, step)
    solar, lunar = solar_correction(system, year, lunation, phase), lunar_correction(system, year, lunation, phase)
    step("朓朒定數", solar, CORRECTION, "置朔、望入氣入轉朓朒定數", solar_correction)
    step("入轉朓朒定數", lunar, CORRECTION, "置朔、望入氣入轉朓朒定數", lunar_correction)
    if step is not UNTRACED:
        report_anomaly(system, year, lunation, phase, solar + lunar, step)
    motion = motion_at_syzygy(system, year, lunation, phase)
    step("轉定分", motion, hundredths, "定朔、望加時入轉算外轉定分")
    scaled = (solar + lunar) * 1337 / motion
    step("所得", scaled, CORRECTION, "同名相從，異名相消，以一千三百三十七乘之，定朔、望加時入轉算外轉定分除之，所得")
    mean = mean_phase(system, year, lunation, phase)
    step(MEAN_SYZYGY[phase], mean, units.moment, "經朔、望", mean_phase)
    step("小餘", mean.fraction * DAY, TIME, "以朓減朒加經朔、望小餘", detail="mean syzygy")
    general = mean.plus(scaled, DAY)
    time = step("汎餘", general.fraction * DAY, TIME, "為泛餘")
    shift = _solar_shift(time, step) if phase == NEW else _lunar_shift(time, step)
    return step.result("食甚", general.plus(shift, DAY), units.moment, "以發斂加時法求之，即得日月所蝕之辰刻")


@procedure("daming.6.24", remember=True)
def solar_arc(
    system: Daming, year: Year = 1277, lunation: Lunation = 11, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> Fraction:
    """The true Sun's du from the winter solstice point at greatest eclipse.

    求日月食甚日行積度, daming.6.24.
    """
    _remark_if_none(system, year, lunation, phase, step)
    greatest = greatest_eclipse(system, year, lunation, phase)
    step("食甚", greatest, units.moment, "置定朔、望食甚大小餘", greatest_eclipse)
    mean = mean_phase(system, year, lunation, phase)
    step(MEAN_SYZYGY[phase], mean, units.moment, "經朔、望大小餘", mean_phase)
    later = (greatest.days - mean.days) * DAY
    step("餘", later, adjustment, "與經朔、望大小餘相減之餘", detail="greatest eclipse less mean syzygy")
    entry = cycle_entry(system, year, lunation, phase)
    step("入氣", entry.into_term, PARTS.days, "以加減經朔、望入氣日小餘", cycle_entry, detail=TERMS[entry.term])
    passed, into_term = divmod(entry.into_term + later, system.calendar.term_interval)
    term: int = bare(entry.term + passed) % 24
    step("入氣", into_term, PARTS.days, "即為食甚入氣", detail=f"{TERMS[term]}, at greatest eclipse")
    days = step(
        "中積", (term * system.calendar.term_interval + into_term) / DAY, units.days, "以加其氣中積，為食甚中積"
    )
    ahead = step("盈縮積", inequality_at(system, days), INEQUALITY, "以損益其日盈縮積")
    return step.result("日行積度", days + ahead, units.du, "盈加縮減食甚中積，即為食甚日行積度及分")


def _from_solstice(system: Daming, year: int, lunation: int, step: Steps) -> tuple[bool, Fraction]:
    """Whether the last solstice was the winter one, and the Sun's du beyond it."""
    source = link(solar_arc, year=year, lunation=lunation, phase=NEW)
    arc = step("日行積度", solar_arc(system, year, lunation, NEW), units.du, "置日食甚日行積度及分", source)
    halves, rest = divmod(arc, 2 * system.sun.quadrant)
    return halves % 2 == 0, step("餘", rest, units.du, "滿中限去之")


_from_noon = partial(from_noon, greatest_eclipse, DAY, "以午前後分乘之")


def _is_yin(system: Daming, year: int, lunation: int, clause: str, step: Steps) -> bool:
    source = link(distance_from_node, year=year, lunation=lunation, phase=NEW)
    return step("陰陽曆", distance_from_node(system, year, lunation, NEW).half, units.word, clause, source) == YIN


@procedure("daming.6.25")
def season_difference(
    system: Daming, year: Year = 1277, lunation: SolarLunation = 11, step: Steps = UNTRACED
) -> Fraction:
    """The parts added to a new moon's distance from the node for the parallax that is greatest at noon at a solstice.

    求氣差, daming.6.25.
    """
    _remark_if_none(system, year, lunation, NEW, step)
    quadrant = system.sun.quadrant
    after_winter, arc = _from_solstice(system, year, lunation, step)
    in_summer = after_winter == (arc > quadrant)
    if arc <= quadrant:
        step("初限", arc, units.du, "餘在象限以下，為初限", detail="the argument")
    else:
        arc = step("末限", 2 * quadrant - arc, units.du, "以上，覆減中限，為末限", detail="the argument")
    square = step("所得", arc * arc * 100 / 478, plain_parts, "皆自相乘，進二位，如四百七十八而一，所得")
    regular = step("恆數", 1744 - square, plain_parts, "用減一千七百四十四，餘為氣差恆數")
    day, hour = _from_noon(system, year, lunation, step)
    half_day = step("半晝分", daylight_parts(system, day).half_day, SPAN, "半晝分除之", link(daylight_parts, day=day))
    true = regular - regular * abs(hour) / half_day
    step("定數", abs(true), plain_parts, "不及減，覆減之，為定數" if abs(hour) > half_day else "以減恆數為定數")
    clause = "春分後，陽曆減，陰曆加" if in_summer else "秋分後，陽曆加，陰曆減"
    is_added = in_summer == _is_yin(system, year, lunation, clause, step)
    return step.result("氣差", true if is_added else -true, adjustment, clause)


@procedure("daming.6.26")
def hour_difference(
    system: Daming, year: Year = 1277, lunation: SolarLunation = 11, step: Steps = UNTRACED
) -> Fraction:
    """The parts added to a new moon's distance from the node for the parallax that is greatest at an equinox sunrise.

    求刻差, daming.6.26.
    """
    _remark_if_none(system, year, lunation, NEW, step)
    after_winter, arc = _from_solstice(system, year, lunation, step)
    regular = arc * (2 * system.sun.quadrant - arc) * 100 / 478
    step("恆數", regular, plain_parts, "餘與中限相減相乘，進二位，如四百七十八而一，所得，為刻差恆數")
    _, hour = _from_noon(system, year, lunation, step)
    true = step("定數", regular * abs(hour) / QUARTER_DAY, plain_parts, "日法四分之一除之，所得為定數")
    if true > regular:
        true = step("定數", 2 * regular - true, plain_parts, "倍恆數，以所得之數減之為定數", detail="folded back")
    adds_in_yang = after_winter == (hour <= 0)
    clause = ("午前" if hour <= 0 else "午後") + ("陽加陰減" if adds_in_yang else "陽減陰加")
    is_added = adds_in_yang != _is_yin(system, year, lunation, clause, step)
    return step.result("刻差", true if is_added else -true, adjustment, clause)


@procedure("daming.6.27")
def solar_distance(
    system: Daming, year: Year = 1277, lunation: SolarLunation = 11, step: Steps = UNTRACED
) -> NodeDistance:
    """A new moon's parts from the node, corrected for parallax. Only the yin half gives an eclipse.

    求日食去交前後定分, daming.6.27.
    """
    season = step("氣差", season_difference(system, year, lunation), adjustment, "氣刻二差定數", season_difference)
    hour = step("刻差", hour_difference(system, year, lunation), adjustment, "氣刻二差定數", hour_difference)
    both = step("食差", season + hour, adjustment, "同名相從，異名相消，為食差")
    half, side, distance = place = distance_from_node(system, year, lunation, NEW)
    source = link(distance_from_node, year=year, lunation=lunation, phase=NEW)
    step("交前後分", place, DISTANCE, "依其加減去交前後分", source)
    if distance + both >= 0:
        place, clause = NodeDistance(half, side, distance + both), "為去交前後定分"
    else:
        place = NodeDistance(YIN if half == YANG else YANG, AFTER if side == BEFORE else BEFORE, -distance - both)
        clause = f"為{place.side}{place.half}"
    if place.half == YANG:
        step.remark(IN_YANG_HALF)
    else:
        _remark_if_none(system, year, lunation, NEW, step)
    return step.result("交前後定分", place, DISTANCE, clause)


@procedure("daming.6.28")
def solar_magnitude(
    system: Daming, year: Year = 1277, lunation: SolarLunation = 11, step: Steps = UNTRACED
) -> Depth | None:
    """The tenths of the Sun that are covered.

    求日食分, daming.6.28.
    """
    eclipses = system.eclipses
    place = step("交前後定分", solar_distance(system, year, lunation), DISTANCE, "視去交前後定分", solar_distance)
    inside = eclipses.near_limit + eclipses.far_limit - place.distance
    if place.half == YANG or not place.distance or inside <= 0:
        step.remark(PASSES_NORTH if place.half == YIN and inside <= 0 else PASSES_SOUTH)
        return None
    if place.distance <= eclipses.near_limit:
        step("既前分", place.distance, plain_parts, "如二千四百以下，為既前分")
        tenths = place.distance / eclipses.near_divisor
        return Depth(step.result("食分", tenths, units.tenths, "以二百四十八除為大分"), "south")
    step("既後分", inside, plain_parts, "二千四百以上，覆減五千五百")
    return Depth(step.result("食分", inside / eclipses.far_divisor, units.tenths, "以三百二十除為大分"), "north")


@procedure("daming.6.29")
def lunar_magnitude(
    system: Daming, year: Year = 1270, lunation: LunarLunation = 4, step: Steps = UNTRACED
) -> Depth | None:
    """The tenths of the Moon that are shadowed; for a total eclipse, ten and its depth within totality.

    求月食分, daming.6.29.
    """
    eclipses = system.eclipses
    source = link(distance_from_node, year=year, lunation=lunation, phase=FULL)
    place = step("交前後分", distance_from_node(system, year, lunation, FULL), DISTANCE, "視去交前後分", source)
    if place.distance >= eclipses.lunar_limit:
        step.remark(_TOO_FAR)
        return None
    if place.distance <= eclipses.totality_limit:
        step.result("食既", True, units.yes_no, "一千七百以下者，食既")
        within = step("餘", eclipses.totality_limit - place.distance, plain_parts, "去交分在既限以下，覆減既限")
        beyond = step.result("既內大分", within / eclipses.lunar_divisor, units.tenths, "亦以三百四十除，為既內之大分")
        tenths = step(
            "食分", WHOLE_DISC + beyond, units.tenths, "既內之大分", detail="ten and those, as the edition counts"
        )
        return Depth(tenths, shadowed_side(place))
    inside = step("餘", eclipses.lunar_limit - place.distance, plain_parts, "以上，覆減五千一百")
    tenths = step.result("食分", inside / eclipses.lunar_divisor, units.tenths, "餘以三百四十除為大分")
    return Depth(tenths, shadowed_side(place))
