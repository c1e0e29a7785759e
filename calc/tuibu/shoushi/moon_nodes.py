"""Chapter 3, 步月離, fourth part: where the Moon's path crosses the ecliptic and the equator."""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.days import Moment
from tuibu.core.inputs import Lunation, Year
from tuibu.core.lodges import LodgePlace, count_off
from tuibu.core.messages import Message
from tuibu.core.names import NEW, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.retold import borrowed
from tuibu.shoushi.calendar import mean_phase
from tuibu.shoushi.constants.calendar import days_and_parts
from tuibu.shoushi.eclipses_node import nodal_entry
from tuibu.shoushi.moon import (
    anomaly,
    equation_at,
    half_entry,
    half_of,
    lunar_equation,
    remark_if_past_last_step,
    speed_at,
    time_correction,
)
from tuibu.shoushi.moon_places import bring_solstice, mean_accumulation
from tuibu.shoushi.sun_lodges import ecliptic_place, equatorial_place, solstice_on_equator
from tuibu.shoushi.system import Shoushi


class MeanCrossing(NamedTuple):
    """The mean Moon's next descending node: days after the mean new moon, and days after perigee."""

    days: Fraction
    anomaly: Fraction


class NodeLimit(NamedTuple):
    """The node's du from the nearer solstice, the solstice that it follows, and whether that is the nearer."""

    du: Fraction
    after_winter: bool
    is_first: bool


class PathDifferences(NamedTuple):
    """The three figures, in du, that fix a month's path against the equator."""

    fixed: Fraction  # 定差
    shift: Fraction  # 距差
    limit: Fraction  # 定限度


class EquatorCrossing(NamedTuple):
    """月離赤道正交: its lodge, its du along the equator from the winter solstice, and the equinox that it is near."""

    place: LodgePlace
    from_solstice: Fraction
    near_spring: bool


def path_quadrant(system: Shoushi) -> Fraction:
    """The 象限 by which a path is laid out on the equator: a quarter of the sky, or for the Datong of the year."""
    return system.sun.year_quadrant if system.moon.path_by_year_quadrant else system.sun.quadrant


@procedure("shoushi.3.27")
def mean_crossing(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> MeanCrossing:
    """When the mean Moon next reaches its descending node after a mean new moon, and its anomaly then.

    推朔後平交入轉遲疾曆, shoushi.3.27.
    """
    at_new_moon = {"year": year, "lunation": lunation, "phase": NEW}
    month = step("交終日", system.eclipses.nodal_month, days_and_parts, "置交終日及分")
    entry = nodal_entry(system, year, lunation, NEW)
    step("入交汎日", entry, days_and_parts, "內減經朔入交日及分", link(nodal_entry, **at_new_moon))
    days = step.result("朔後平交日", month - entry, days_and_parts, "為朔後平交日")
    start = anomaly(system, year, lunation, NEW)
    step("入轉", start, days_and_parts, "以加經朔入轉", link(anomaly, **at_new_moon), detail="new moon")
    then = (start + days) % system.moon.anomalistic_month
    step("入轉", then, days_and_parts, "為朔後平交入轉", detail="crossing")
    clause = "在轉中已下為疾曆" if then <= system.moon.half_anomalistic_month else "已上去之為遲曆"
    step.result("遲疾曆", half_of(system, then), half_entry, clause)
    if days + month < system.calendar.month_dividend:
        step.remark(Message("The Moon reaches this node twice in this month. The rule finds the first crossing."))
    return MeanCrossing(days, then)


@procedure("shoushi.3.28")
def true_crossing(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> Moment:
    """When the true Moon reaches that node.

    求正交日辰, shoushi.3.28.
    """
    source = link(mean_phase, year=year, lunation=lunation, phase=NEW)
    new_moon = step("經朔", mean_phase(system, year, lunation, NEW), units.moment, "置經朔", source)
    crossing = mean_crossing(system, year, lunation)
    step("朔後平交日", crossing.days, days_and_parts, "加朔後平交日", mean_crossing)
    clause = "以遲疾曆依前求到遲疾差"
    step("遲疾曆", half_of(system, crossing.anomaly), half_entry, clause, mean_crossing)
    lead = equation_at(system, crossing.anomaly, borrowed(step, clause, "crossing", ("限", "末限", "餘")))
    step("遲疾差", lead, lunar_equation, clause)
    if system.moon.node_equation_in_time:
        remark_if_past_last_step(system, crossing.anomaly, step)
        rate = step("限下行度", speed_at(system, crossing.anomaly), units.du, "turn it into time")
        lead *= system.moon.step_length / rate
    step("加減差", -lead, time_correction, "遲加疾減之")
    return step.result("正交", new_moon.plus(crossing.days - lead), units.moment, "其日命甲子算外，即正交日辰")


@procedure("shoushi.3.29", remember=True)
def node_longitude(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> Fraction:
    """The descending node, in du along the ecliptic from the winter solstice point.

    推正交加時黃道月度, shoushi.3.29.
    """
    days = step("朔後平交日", mean_crossing(system, year, lunation).days, days_and_parts, "置朔後平交日", mean_crossing)
    travelled = step("平交距後度", days * system.moon.mean_motion, units.du, "以月平行度乘之，為距後度")
    start = mean_accumulation(system, year, lunation, NEW, "以加經朔中積", step)
    step("中積", start, units.du, "以加經朔中積", detail="new moon")
    du = step("定積度", (start + travelled) % (2 * system.sun.half_year), units.du, "為冬至距正交定積度")
    bring_solstice(system, year, "以冬至日躔黃道宿度加而命之", step)
    step.result("正交", ecliptic_place(system, year, du), units.place, "為正交加時月離黃道宿度及分秒")
    return du


@procedure("shoushi.3.30")
def node_limit(system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED) -> NodeLimit:
    """The solstice that the descending node follows, and the node's du from the nearer solstice.

    求正交在二至後初末限, shoushi.3.30.
    """
    return _limit_at(system, bring_node(system, year, lunation, "置冬至距正交積度及分", step), step)


def bring_node(system: Shoushi, year: int, lunation: int, clause: str, step: Steps) -> Fraction:
    """The descending node's du from the winter solstice, as a step of a later passage."""
    return step("定積度", node_longitude(system, year, lunation), units.du, clause, node_longitude)


def _limit_at(system: Shoushi, du: Fraction, step: Steps = UNTRACED) -> NodeLimit:
    half_year = system.sun.half_year
    after_winter = du <= half_year
    if after_winter:
        step.result("冬至後", du, units.du, "在半歲周已下為冬至後")
    else:
        du = step.result("夏至後", du - half_year, units.du, "已上去之為夏至後")
    if du <= system.sun.year_quadrant:
        return NodeLimit(step.result("初限", du, units.du, "在象限已下為初限"), after_winter, True)
    du = half_year - du if system.moon.last_limit_reversed else du - half_year
    return NodeLimit(step.result("末限", du, units.du, "半歲周為末限"), after_winter, False)


@procedure("shoushi.3.31")
def path_differences(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED
) -> PathDifferences:
    """How far from an equinox a month's path crosses the equator, and the figure that sets its slant.

    求定差距差定限度, shoushi.3.31.
    """
    moon, node = system.moon, node_limit(system, year, lunation)
    step("初末限", node.du, units.du, "置初末限度", node_limit)
    fixed = node.du * moon.greatest_shift / system.sun.year_quadrant
    step.result("定差度", fixed, units.du, "以十四度六十六分乘之，如象限而一，為定差")
    shift = step.result("距差", moon.greatest_shift - fixed, units.du, "反減十四度六十六分，餘為距差")
    swing = step(
        "所得", moon.limit_swing * fixed / moon.greatest_shift, units.du, "以二十四乘定差，如十四度六十六分而一"
    )
    after_winter = bring_node(system, year, lunation, "交在冬至後", step) <= system.sun.half_year
    step("加減", "減" if after_winter else "加", units.word, "交在冬至後名減，夏至後名加")
    limit = moon.mean_limit - swing if after_winter else moon.mean_limit + swing
    return PathDifferences(fixed, shift, step.result("定限度", limit, units.du, "皆加減九十八度，為定限度及分秒"))


@procedure("shoushi.3.32")
def cardinal_places(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> list[LodgePlace]:
    """The places on the equator of the winter solstice, spring equinox, summer solstice and autumn equinox.

    求四正赤道宿度, shoushi.3.32.
    """
    winter = solstice_on_equator(system, year)
    places = [step("冬至", winter, units.place, "置冬至加時赤道度，命為冬至正度", solstice_on_equator)]
    for count in (1, 2, 3):
        du = step("象限", count * path_quadrant(system), units.du, "以象限累加之", detail=f"× {count}")
        place = equatorial_place(system, year, du)
        places.append(step.result(TERMS[6 * count], place, units.place, "各命赤道宿次去之，為四正赤道宿度及分秒"))
    return places


@procedure("shoushi.3.33")
def equator_crossing(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, step: Steps = UNTRACED
) -> EquatorCrossing:
    """Where a month's path crosses the equator, near one of the equinoxes.

    求月離赤道正交宿度, shoushi.3.33.
    """
    node = _limit_at(system, bring_node(system, year, lunation, "冬至後，初限加，末限減", step))
    equinox = (1 if node.after_winter else 3) * path_quadrant(system)
    name, clause = ("春分", "視春正") if node.after_winter else ("秋分", "視秋正")
    start = step(name, equatorial_place(system, year, equinox), units.place, clause, cardinal_places)
    shift = step("距差", path_differences(system, year, lunation).shift, units.du, "以距差", path_differences)
    adds = node.after_winter == node.is_first
    step(
        "加減",
        "加" if adds else "減",
        units.word,
        "冬至後，初限加，末限減" if node.after_winter else "夏至後，初限減，末限加",
    )
    moved = shift if adds else -shift
    du = step("定積度", equinox + moved, units.du, "以距差加減春秋二正赤道宿度", detail="crossing, on the equator")
    place = count_off(system.sun.equatorial_widths, start, moved)
    step.result("赤道正交", place, units.place, "為月離赤道正交宿度及分秒")
    return EquatorCrossing(place, du, node.after_winter)
