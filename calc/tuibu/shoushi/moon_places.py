"""Chapter 3, 步月離, third part: the Moon at each true phase, on the ecliptic and on the equator."""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.inputs import Lunation, Phase, Year
from tuibu.core.lodges import count_off
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared.retold import borrowed
from tuibu.shared.sun import INEQUALITY
from tuibu.shoushi.calendar import intercalary_remainder
from tuibu.shoushi.constants.calendar import days_and_parts
from tuibu.shoushi.moon import correction, time_correction, true_phase, uses_tables
from tuibu.shoushi.sun import cycle_entry, inequality_at, tabulated_inequality_at
from tuibu.shoushi.sun_lodges import (
    ecliptic_place,
    read_equator,
    solstice_on_ecliptic,
    solstice_on_equator,
)
from tuibu.shoushi.system import Shoushi

_BY_YEAR_QUADRANT = Message("The Datong finds these du by a rule of its own. The steps link to it.")


class Longitudes(NamedTuple):
    """Du along the ecliptic from the point of the year's opening solstice."""

    sun: Fraction
    moon: Fraction


def days_from_solstice(system: Shoushi, year: int, lunation: int, phase: int) -> Fraction:
    """中積 of a mean phase: the days since the year's opening solstice, which are also the mean Sun's du."""
    return (4 * lunation + phase) * system.moon.quarter_interval - intercalary_remainder(system, year)


def mean_accumulation(system: Shoushi, year: int, lunation: int, phase: int, clause: str, step: Steps) -> Fraction:
    """The same, shown as the entry into the Sun's cycle with the half years that lie between (在縮加半歲周)."""
    days = days_from_solstice(system, year, lunation, phase)
    if step is UNTRACED:
        return days
    half, into_half, _ = cycle_entry(system, year, lunation, phase)
    source = link(cycle_entry, year=year, lunation=lunation, phase=phase)
    step("入盈縮曆", into_half, days_and_parts, clause, source, detail=half)
    halves: Fraction = bare((days - into_half) / system.sun.half_year)
    return into_half + halves * system.sun.half_year if halves else into_half


def bring_solstice(system: Shoushi, year: int, clause: str, step: Steps) -> None:
    """The place on the ecliptic from which `ecliptic_place` counts."""
    if step is not UNTRACED:
        step("冬至", solstice_on_ecliptic(system, year), units.place, clause, link(solstice_on_ecliptic, year=year))


def _show_entry(system: Shoushi, days: Fraction, clauses: tuple[str, str], step: Steps) -> None:
    """Where the Sun's cubic or table is entered, so many days from the opening solstice."""
    sun = system.sun
    halves, into_half = divmod(days, sun.half_year)
    half = "縮" if halves % 2 else "盈"
    step("入盈縮曆", into_half, days_and_parts, clauses[0], detail=f"true phase, {half}")
    if into_half > (sun.winter_limit if half == "盈" else sun.summer_limit):
        step("末限", sun.half_year - into_half, units.days, clauses[1])


@procedure("shoushi.3.25")
def phase_longitudes(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Longitudes:
    """The places of the Sun and the Moon on the ecliptic at a true phase.

    推定朔弦望加時日月宿度, shoushi.3.25.
    """
    if system.moon.phases_by_year_quadrant:
        return _count_off_datong(system, year, lunation, phase, step)
    moon, circuit = system.moon, system.sun.circuit
    days = mean_accumulation(system, year, lunation, phase, "置經朔弦望入盈縮曆日及分", step)
    days += step("加減差", correction(system, year, lunation, phase), time_correction, "以加減差加減之", true_phase)
    clause = "在盈便為中積，在縮加半歲周為中積，命日為度"
    mean = step("中積", days % circuit, units.du, clause, detail="from the solstice")
    if step is not UNTRACED:
        _show_entry(system, days, ("為定朔弦望入曆", "以盈縮差"), step)
    inequality = step("盈縮差", inequality_at(system, days), INEQUALITY, "以盈縮差盈加縮減之")
    of_sun = step("定積度", (mean + inequality) % circuit, units.du, "為加時定積度", detail="Sun")
    bring_solstice(system, year, "以冬至加時日躔黃道宿度加而命之", step)
    step.result("太陽", ecliptic_place(system, year, of_sun), units.place, "各得定朔弦望加時日度")
    elongation = (0, moon.first_quarter, moon.full_moon, moon.last_quarter)[phase]
    clause = "凡合朔加時，日月同度" if phase == NEW else "其弦望各以弦望度加定積，為定弦望月行定積度"
    of_moon = step("定積度", (of_sun + elongation) % circuit, units.du, clause, detail="Moon")
    clause = "便為定朔加時月度" if phase == NEW else "各得定弦望加時黃道月度"
    step.result("太陰", ecliptic_place(system, year, of_moon), units.place, clause)
    return Longitudes(of_sun, of_moon)


def _count_off_datong(system: Shoushi, year: int, lunation: int, phase: int, step: Steps) -> Longitudes:
    found = datong_longitudes(system, year, lunation, phase)
    step.remark(_BY_YEAR_QUADRANT)
    step("定積度", found.sun, units.du, "為加時定積度", datong_longitudes, detail="Sun")
    bring_solstice(system, year, "以冬至加時日躔黃道宿度加而命之", step)
    step.result("太陽", ecliptic_place(system, year, found.sun), units.place, "各得定朔弦望加時日度")
    clause = "凡合朔加時，日月同度" if phase == NEW else "為定弦望月行定積度"
    step("定積度", found.moon, units.du, clause, datong_longitudes, detail="Moon")
    clause = "便為定朔加時月度" if phase == NEW else "各得定弦望加時黃道月度"
    step.result("太陰", ecliptic_place(system, year, found.moon), units.place, clause)
    return found


@procedure("shoushi.3.44")
def datong_longitudes(
    system: Shoushi, year: Year = 1599, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Longitudes:
    """The du from the winter solstice point to the Sun and the Moon at a true phase, as the Datong finds them.

    大統黃道加時定積度, shoushi.3.44.
    """
    sun = system.sun
    days = mean_accumulation(system, year, lunation, phase, "the mean phase's entry into excess or deficit", step)
    shift = correction(system, year, lunation, phase)
    days += step("加減差", shift, time_correction, "Apply the additive or subtractive difference", true_phase)
    halves, into_half = divmod(days, sun.half_year)
    clause = "find the solar inequality there"
    if step is not UNTRACED:
        _show_entry(system, days, ("the true entry", clause), step)
    if uses_tables(system):
        inequality = tabulated_inequality_at(system, days, borrowed(step, clause, "", ("盈縮分", "所得", "盈縮積")))
    else:
        inequality = inequality_at(system, days)
    step("盈縮差", inequality, INEQUALITY, clause)
    found = []
    for body, quarters in (("Sun", 0), ("Moon", bare(phase))):
        count = (quarters + 2 * bare(halves)) % 4
        added = step("歲周象限", count * sun.year_quadrant, units.du, "add year quadrants", detail=f"{body}, × {count}")
        mean = step("中積", (into_half + added) % sun.circuit, units.du, "Cast out the circuit", detail=body)
        du = (mean + inequality) % sun.circuit
        found.append(step.result("定積度", du, units.du, "add an excess or subtract a deficit", detail=body))
    return Longitudes(*found)


@procedure("shoushi.3.26")
def phase_on_equator(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The Moon at a true phase, in du along the equator from the winter solstice point.

    推定朔弦望加時赤道月度, shoushi.3.26.
    """
    quadrant, longitude = system.sun.quadrant, phase_longitudes(system, year, lunation, phase).moon
    step("定積度", longitude, units.du, "各置定朔弦望加時黃道月行定積度", phase_longitudes, detail="ecliptic")
    quadrants, arc = divmod(longitude, quadrant)
    after_equinox = quadrants % 2 == 1
    step("不盡", arc, units.du, "滿象限去之", detail="after an equinox" if after_equinox else "after a solstice")
    reading = read_equator(system, arc, after_equinox)
    reading.remark_if_past_table(step)
    step("餘", reading.left, units.du, "以其黃道積度減之")
    step("赤道率", reading.read_rate, units.du, "餘以赤道率乘之")
    step("黃道率", reading.entered_rate, units.du, "如黃道率而一")
    step("赤道積度", reading.read_arc, units.du, "用加其下赤道積度")
    du = step("定積度", quadrants * quadrant + reading.du, units.du, "各為赤道加時定積度", detail="equator")
    solstice = step(
        "冬至", solstice_on_equator(system, year), units.place, "以冬至加時赤道日度加而命之", solstice_on_equator
    )
    step.result(
        "赤道月度", count_off(system.sun.equatorial_widths, solstice, du), units.place, "各為定朔弦望加時赤道月度及分秒"
    )
    return du
