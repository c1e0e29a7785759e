"""Chapter 3, 步日躔, second part: the solstices among the lodges, and the lodges on the ecliptic."""

from fractions import Fraction
from functools import lru_cache

from tuibu.core import units
from tuibu.core.arithmetic import Exact, quotient, truncate
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day, Year
from tuibu.core.lodges import LodgePlace, count_off, whole_ring
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.core.tables import Table
from tuibu.guantian.calendar import accumulated_years, mean_term, years_since_epoch
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.constants.sun import SKY_PARTS
from tuibu.guantian.sun import last_solstice, report_solstice
from tuibu.guantian.system import Guantian
from tuibu.shared.sun_lodges import (
    CARDINAL_POINTS,
    PRINTED_WIDTHS_SERVE,
    LodgeArc,
    Widths,
    as_lodge_table,
    into_lodge,
    lodge_arcs,
    lodge_table,
    rest_of_lodge,
    rounded_widths,
    within_a_du,
)
from tuibu.shared.working import Working

SUMMER_DAY = jdn_from_julian(1094, 6, 28)


def reduction(arc: Exact) -> Fraction:
    """黃赤道差: the du by which ecliptic and equator differ, so many equatorial du from a solstice or an equinox."""
    return truncate(quotient(3 * arc * (400 - 3 * arc), 12_000), 4)


@table("guantian.3.11")
def equatorial_table(system: Guantian) -> Table:
    return lodge_table(system.sun.equatorial_widths)


@table("guantian.3.18")
def ecliptic_table(system: Guantian) -> Table:
    return lodge_table(system.sun.equatorial_widths, system.sun.ecliptic_widths)


@procedure("guantian.3.13")
def solstice_on_equator(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the equator at the winter solstice that opens a year.

    推天正冬至加時赤道日度, guantian.3.13.
    """
    sun = system.sun
    years = step("積年", years_since_epoch(system, year), units.years, "所求積年", accumulated_years)
    slipped = step("歲差", sun.precession * years, SKY_PARTS.du, "以歲差乘所求積年", detail="× the years")
    left = step("不盡", slipped % sun.circuit_parts, SKY_PARTS.du, "滿周天分去之，不盡")
    parts = step("餘", sun.circuit_parts - left, SKY_PARTS.du, "用減周天分，餘以統法除之為度，不滿為餘")
    place = count_off(sun.equatorial_widths, sun.origin, parts / DAY)
    return step.result("赤道日度", place, units.place, "命起赤道虛宿四度外去之，至不滿宿", detail="winter solstice")


def equatorial_place(system: Guantian, year: int, distance: Exact) -> LodgePlace:
    """The place so many du along the equator from a year's opening solstice."""
    return count_off(system.sun.equatorial_widths, solstice_on_equator(system, year), distance)


def summer_solstice_on_equator(system: Guantian, year: int) -> LodgePlace:
    return equatorial_place(system, year, quotient(system.sun.half_year, DAY))


@procedure("guantian.3.14")
def following_midnight_on_equator(system: Guantian, day: Day = SUMMER_DAY, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the equator at the year's summer solstice, and at the midnight that ends a day.

    求夏至赤道日度, guantian.3.14.
    """
    year, is_winter, solstice = last_solstice(system, day)
    winter, source = solstice_on_equator(system, year), link(solstice_on_equator, year=year)
    step("赤道日度", winter, units.place, "置天正冬至加時赤道日度", source, detail="winter solstice")
    step("二至限", system.sun.half_year, SKY_PARTS.du, "以二至限及餘加之")
    summer = summer_solstice_on_equator(system, year)
    step.result("赤道日度", summer, units.place, "即得夏至加時赤道日度及餘秒", detail="summer solstice")
    name = "winter solstice" if is_winter else "summer solstice"
    report_solstice(year, is_winter, solstice, "以二至小餘減統法", step)
    rest = step("餘", DAY - solstice.fraction * DAY, PARTS.parts, "以二至小餘減統法", detail=name)
    days = step("入二至後日", day - solstice.jdn, units.days, "以每日累加一度")
    place = count_off(system.sun.equatorial_widths, winter if is_winter else summer, rest / DAY + days)
    return step.result("赤道日度", place, units.place, "去命如前，各得所求", detail="the midnight after dusk")


def _summer_source(system: Guantian, year: int) -> Link:
    return link(following_midnight_on_equator, day=mean_term(system, year, 12).jdn)


@procedure("guantian.3.15")
def equatorial_arcs(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> list[LodgeArc]:
    """The du along the equator from the last solstice to the end of each lodge.

    求二十八宿赤道積度, guantian.3.15.
    """
    points = {0: solstice_on_equator(system, year), 2: summer_solstice_on_equator(system, year)}
    arcs = lodge_arcs(system.sun.equatorial_widths, points)
    if step is not UNTRACED:
        sources = {0: link(solstice_on_equator, year=year), 2: _summer_source(system, year)}
        for point, place in points.items():
            name = CARDINAL_POINTS[point]
            step("赤道日度", place, units.place, "以二至加時赤道日度及約分減之", sources[point], detail=name)
            step("距後度", rest_of_lodge(arcs, place), units.du, "餘為距後度", detail=name)
    for arc in arcs:
        step.result("赤道積度", arc.du, units.du, "以赤道宿次累加之，即得二十八宿赤道積度及分秒", row=arc.lodge)
    return arcs


@procedure("guantian.3.16")
def lodge_limits(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> dict[str, Fraction]:
    """The du from the end of each lodge to the nearest solstice or equinox.

    求二十八宿赤道積度入初末限, guantian.3.16.
    """
    sun, limits = system.sun, {}
    for lodge, _, du in equatorial_arcs(system, year):
        step("赤道積度", du, units.du, "各置赤道積度及分秒", equatorial_arcs, row=lodge)
        into_quadrant = du % sun.quadrant
        if into_quadrant <= sun.half_quadrant:
            name, limit, clause = "初限", into_quadrant, "若在四十五度六十五分、秒五十四半已下為初限"
        else:
            name, limit, clause = "末限", sun.quadrant - into_quadrant, "已上，用減象限，餘為末限"
        step.result("初末", name, units.word, clause, row=lodge)
        limits[lodge] = step.result("入初末限度", limit, units.du, clause, row=lodge)
    return limits


@procedure("guantian.3.17")
def derived_widths(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> Widths:
    """The widths of the lodges on the ecliptic, worked out for a year's solstice.

    求二十八宿黃道度, guantian.3.17.
    """
    sun, limits, arcs = system.sun, lodge_limits(system, year), []
    for lodge, point, du in equatorial_arcs(system, year):
        step("入初末限度", limits[lodge], units.du, "各置赤道宿入初、末限度及分", lodge_limits, row=lodge)
        difference = step("黃赤道差", reduction(limits[lodge]), units.du, "一萬二千而一為度，命曰黃赤道差", row=lodge)
        step("赤道積度", du, units.du, "赤道宿積度", equatorial_arcs, row=lodge)
        ecliptic = du + difference if du >= sun.quadrant and du < 2 * sun.quadrant else du - difference
        step("黃道積度", ecliptic, units.du, "至後以減、分後以加赤道宿積度，為黃道積度", row=lodge)
        arcs.append(LodgeArc(lodge, point, ecliptic))
    half_year, circuit = quotient(sun.half_year, DAY), quotient(whole_ring(sun.equatorial_widths))
    work = Working(step, {"黃道度": "以前宿黃道積度減之，餘為二十八宿黃道度及分", "黃道宿度": "其分就近約為太、半、少"})
    widths = rounded_widths(arcs, half_year, circuit, Fraction(1, 4), work)
    if step is not UNTRACED and _printed_widths_serve(system, year):
        step.remark(PRINTED_WIDTHS_SERVE)
    return widths


def _printed_widths_serve(system: Guantian, year: int) -> bool:
    then = solstice_on_equator(system, system.calendar.reference_year)
    return within_a_du(system.sun.equatorial_widths, then, solstice_on_equator(system, year))


@lru_cache(maxsize=64)
def ecliptic_widths(system: Guantian, year: int) -> Widths:
    """A year's ecliptic lodges: the printed ones until the solstice has moved a du, then derived (guantian.3.19)."""
    if _printed_widths_serve(system, year):
        return system.sun.ecliptic_widths
    return as_lodge_table(derived_widths(system, year), "guantian.3.17")


def _on_ecliptic(system: Guantian, year: int, place: LodgePlace) -> LodgePlace:
    return into_lodge(ecliptic_widths(system, year), place.lodge, place.du - reduction(place.du))


def summer_solstice_on_ecliptic(system: Guantian, year: int) -> LodgePlace:
    return _on_ecliptic(system, year, summer_solstice_on_equator(system, year))


@procedure("guantian.3.20")
def solstice_on_ecliptic(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> LodgePlace:
    """The Sun's place on the ecliptic at the winter solstice that opens a year.

    求天正冬至加時黃道日度, guantian.3.20.
    """
    equatorial = solstice_on_equator(system, year)
    step("赤道日度", equatorial, units.place, "置天正冬至加時赤道日度及約分", solstice_on_equator)
    step("限分", 3 * equatorial.du, units.number, "三之，為限分")
    step("黃赤道差", reduction(equatorial.du), units.du, "用減四百，餘以限分乘之，一萬二千而一為度，命曰黃赤道差")
    place = _on_ecliptic(system, year, equatorial)
    step.result("黃道日度", place, units.place, "即為所求年天正冬至加時黃道日度及分", detail="winter solstice")
    if step is not UNTRACED:
        clause, name = "夏至日度，準此求之", "summer solstice"
        summer = summer_solstice_on_equator(system, year)
        step("赤道日度", summer, units.place, clause, _summer_source(system, year), detail=name)
        step("黃赤道差", reduction(summer.du), units.du, clause, detail=name)
        step.result("黃道日度", _on_ecliptic(system, year, summer), units.place, clause, detail=name)
    return place


def ecliptic_place(system: Guantian, year: int, distance: Exact) -> LodgePlace:
    """The place so many du along the ecliptic from a year's opening solstice (以冬至加時黃道日度加而命之)."""
    return count_off(ecliptic_widths(system, year), solstice_on_ecliptic(system, year), distance)
