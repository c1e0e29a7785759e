"""Chapter 6, 步交會, second part: the true Moon's place in the nodal month, and its latitude."""

from fractions import Fraction

from tuibu.core import units
from tuibu.core.inputs import Lunation, Syzygy, Year
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import mean_phase
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.constants.eclipses import NODAL_PARTS
from tuibu.guantian.eclipses_node import nodal_entry
from tuibu.guantian.moon import lunar_correction, true_phase
from tuibu.guantian.sun import CORRECTION, solar_correction
from tuibu.guantian.system import Guantian
from tuibu.shared.eclipses import MEAN_SYZYGY, TRUE_SYZYGY, YANG, half_and_rest, latitude, next_new_moon
from tuibu.shared.moon import hundredths


@procedure("guantian.6.19")
def midnight_entry(
    system: Guantian, year: Year = 1097, lunation: Lunation = 2, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """Parts from the descending node to the midnight that begins the day of a true new or full moon.

    求定朔望夜半入交汎日, guantian.6.19.
    """
    mean, month = mean_phase(system, year, lunation, phase), system.eclipses.nodal_month
    entry = (nodal_entry(system, year, lunation, phase) - mean.fraction * DAY) % month
    step("夜半入交", entry, NODAL_PARTS.days, "置經朔、望夜半入交汎日", nodal_entry, detail="mean")
    true = true_phase(system, year, lunation, phase)
    clause = "若定朔、望大餘有進退者，亦進退交日" if true.jdn != mean.jdn else "否則因經為定"
    step(MEAN_SYZYGY[phase], mean, units.moment, clause, mean_phase)
    step(TRUE_SYZYGY[phase], true, units.moment, clause, true_phase)
    moved = step("進退", true.jdn - mean.jdn, units.days, clause)
    return step.result("夜半入交", (entry + moved * DAY) % month, NODAL_PARTS.days, "即定朔望夜半入交汎日及餘秒")


@procedure("guantian.6.20")
def next_midnight_entry(
    system: Guantian, year: Year = 1099, lunation: Lunation = 6, step: Steps = UNTRACED
) -> Fraction:
    """Parts from the descending node to the midnight of the next true new moon, and to each midnight before it.

    求次朔夜半入交汎日, guantian.6.20.
    """
    eclipses, unit = system.eclipses, NODAL_PARTS.days
    entry = midnight_entry(system, year, lunation, NEW)
    source = link(midnight_entry, year=year, lunation=lunation, phase=NEW)
    step("夜半入交", entry, unit, "置定朔夜半入交汎日及餘秒", source, detail="this new moon")
    source = link(true_phase, year=year, lunation=lunation, phase=NEW)
    start = step("定朔", true_phase(system, year, lunation, NEW), units.moment, "置定朔", source)
    length = next_new_moon(true_phase, system, year, lunation, step).jdn - start.jdn
    days = step("日", length - 28, units.days, "大月加二日" if length == 30 else "小月加一日")
    added = days * DAY + step("餘", eclipses.midnight_step, NODAL_PARTS.parts, "餘皆加九千四百七十八、秒五十六")
    following = (entry + added) % eclipses.nodal_month
    step.result("夜半入交", following, unit, "滿交終日及餘秒去之，即次定朔", detail="next new moon")
    for day in range(length):
        step("夜半入交", (entry + day * DAY) % eclipses.nodal_month, unit, "求次日，累加一日", row=day + 1)
    return following


@procedure("guantian.6.21")
def regular_entry(
    system: Guantian, year: Year = 1099, lunation: Lunation = 6, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """A syzygy's parts from the descending node, corrected for the Sun's inequality.

    求朔望加時入交常日, guantian.6.21.
    """
    entry, solar = nodal_entry(system, year, lunation, phase), solar_correction(system, year, lunation, phase)
    step("入交汎日", entry, NODAL_PARTS.days, "置經朔、望入交汎日及餘秒", nodal_entry)
    step("朏朒定數", solar, CORRECTION, "以其朔、望入盈縮限朏朒定數朏減朒加之", solar_correction)
    regular = (entry + solar) % system.eclipses.nodal_month
    return step.result("入交常日", regular, NODAL_PARTS.days, "即朔、望加時入交常日及餘秒")


@procedure("guantian.6.22", remember=True)
def true_entry(
    system: Guantian, year: Year = 1099, lunation: Lunation = 6, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """A syzygy's parts from the descending node, corrected for the Moon's inequality too.

    求朔望加時入交定日, guantian.6.22.
    """
    eclipses = system.eclipses
    lunar = lunar_correction(system, year, lunation, phase)
    step("入轉朏朒定數", lunar, CORRECTION, "置其朔、望入轉朏朒定數", lunar_correction)
    share = step("所得", lunar * eclipses.node_rate / eclipses.node_number, CORRECTION, "以交率乘之，交數而一，所得")
    regular = regular_entry(system, year, lunation, phase)
    step("入交常日", regular, NODAL_PARTS.days, "以朏減朒加入交常日及餘秒", regular_entry)
    true = (regular + share) % eclipses.nodal_month
    return step.result("入交定日", true, NODAL_PARTS.days, "滿與不足，進退其日，即朔、望加時入交定日及餘秒")


@procedure("guantian.6.23")
def nodal_half(
    system: Guantian, year: Year = 1099, lunation: Lunation = 6, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> tuple[str, Fraction]:
    """The Moon's half of the nodal month, yang (south) or yin (north), and its parts into that half.

    求月行入陰陽曆, guantian.6.23.
    """
    entry = true_entry(system, year, lunation, phase)
    step("入交定日", entry, NODAL_PARTS.days, "置其朔、望入交定日及餘秒", true_entry)
    half, rest = half_and_rest(entry, system.eclipses.half_nodal_month)
    clause = "在交中已下為月行陽曆" if half == YANG else "已上去之，餘為月行陰曆"
    return step.result("陰陽曆", half, units.word, clause), step.result("入陰陽曆", rest, NODAL_PARTS.days, clause)


@procedure("guantian.6.24")
def nodal_arc(
    system: Guantian, year: Year = 1099, lunation: Lunation = 4, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> tuple[str, Fraction]:
    """The Moon's half of the nodal month, and its du into that half.

    求朔望加時月行入陰陽曆積度, guantian.6.24.
    """
    half, parts = nodal_half(system, year, lunation, phase)
    step("入陰陽曆", parts, NODAL_PARTS.days, "置月行入陰陽曆日及餘秒", nodal_half, detail=half)
    step("所得", parts, NODAL_PARTS.parts, "以統法通日，內餘")
    arc = step("分", parts / 9, hundredths, "九而一為分") / 100
    return half, step.result("陰陽曆積度", arc, units.du, "分滿百為度", detail=half)


@procedure("guantian.6.25")
def lunar_latitude(
    system: Guantian, year: Year = 1099, lunation: Lunation = 4, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The Moon's du north of the ecliptic at a syzygy; negative to the south.

    求朔望加時月去黃道度, guantian.6.25.
    """
    eclipses = system.eclipses
    half, arc = nodal_arc(system, year, lunation, phase)
    step("陰陽曆積度", arc, units.du, "置入陰陽曆積度及分", nodal_arc, detail=half)
    if arc <= eclipses.nodal_quadrant:
        step("少象", arc, units.du, "如交象已下為入少象")
    else:
        arc = step("老象", eclipses.half_nodal_circuit - arc, units.du, "已上，覆減交中度，餘為入老象")
    product = step("所得", arc * (eclipses.half_nodal_circuit - arc), units.number, "下列交中度，相減相乘")
    height = step("汎差", product * 10 / eclipses.latitude_divisor, hundredths, "進位，如一百三十八而一，為汎差")
    if arc <= eclipses.nodal_octant:
        second = -step("初限", arc, units.du, "如半交象已下為初") * 2 / 10
    else:
        second = step("末限", arc - eclipses.nodal_octant, units.du, "已上去之，餘為末") * 2 / 10
    height += step("所得", second, hundredths, "皆二因，退位，初減末加汎差", detail="second term")
    return step.result("月去黃道度", (-height if half == YANG else height) / 100, latitude, "滿百為度")
