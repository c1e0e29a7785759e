"""Chapter 4, 步中星, first part: the Sun's declination, and dawn and sunrise.

The clepsydra and the stars are in `stars_night`, the making of the table in `stars_sagitta`, and the Datong's
dawns in `stars_nanjing`.
"""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day
from tuibu.core.lodges import distance_between
from tuibu.core.messages import Message
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.shared.shadow import DaylightParts, Declination, inside_or_outside, span_in_parts, time_in_parts
from tuibu.shoushi.calendar import solstice_year
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.constants.stars_tables import Row
from tuibu.shoushi.stars_nanjing import nanjing_daylight
from tuibu.shoushi.sun_lodges import ecliptic_widths, solstice_on_ecliptic
from tuibu.shoushi.sun_places import midnight_longitude, midnight_place
from tuibu.shoushi.system import Shoushi

EXAMPLE_DAY = jdn_from_julian(1281, 5, 1)
TIME, SPAN = time_in_parts(DAY), span_in_parts(DAY)
_BY_NANJING = Message("The Datong takes the length of the day from its own table, which is for Nanjing.")


class _Entry(NamedTuple):
    """Where a day enters the table: du from the nearer solstice, which solstice, and the rows on either side."""

    du: Fraction
    near_winter: bool
    row: Row
    next_row: Row

    @property
    def share(self) -> Fraction:
        """How far through its row the day is. Every row spans one du but the last, which stops at the equinox."""
        return (self.du - self.row.ecliptic) / (self.next_row.ecliptic - self.row.ecliptic)


def measured_longitude(system: Shoushi, day: int, clause: str, step: Steps) -> Fraction:
    """`midnight_longitude` as a reader has it: measured between two places of chapter 2."""
    if step is UNTRACED:
        return midnight_longitude(system, day)
    year = solstice_year(system, day)
    solstice = step(
        "冬至", solstice_on_ecliptic(system, year), units.place, clause, link(solstice_on_ecliptic, year=year)
    )
    midnight = step("夜半日度", midnight_place(system, day), units.place, clause, midnight_place)
    if bare(midnight_longitude(system, day)) < 0:
        return -distance_between(ecliptic_widths(system, year), midnight, solstice)
    return distance_between(ecliptic_widths(system, year), solstice, midnight)


def _enter_table(system: Shoushi, day: int, step: Steps = UNTRACED) -> _Entry:
    longitude = measured_longitude(system, day, "置所求日晨前夜半黃道積度", step) % (2 * system.sun.half_year)
    step("黃道積度", longitude, units.du, "置所求日晨前夜半黃道積度", detail="from the winter solstice")
    halves, du = divmod(longitude, system.sun.half_year)
    is_first = 2 * du <= system.sun.half_year
    if is_first:
        step("初限", du, units.du, "滿半歲周去之，在象限已下為初限")
    else:
        du = step("末限", system.sun.half_year - du, units.du, "已上，復減半歲周，餘為入末限")
    rows = system.stars.table
    return _Entry(du, is_first == (halves == 0), rows[du // 1], rows[du // 1 + 1])


@table("shoushi.4.7")
def declination_table(system: Shoushi) -> Table:
    table_rows, quadrant = system.stars.table, system.stars.quadrant
    rows: list[tuple[Cell, ...]] = []
    for (ecliptic, du, short), following in zip(table_rows, (*table_rows[1:], None), strict=True):
        du_change = du - following.declination if following else None
        half_change = following.short_half - short if following else None
        rows.append((ecliptic, du, du_change, quadrant + du, quadrant - du, short, DAY // 2 - short, half_change))
    arcs = [Column(term, "du") for term in ("黃道積度", "內外度", "內外差", "冬至前後去極", "夏至前後去極")]
    return Table([*arcs, *(Column(term, "parts") for term in ("冬晝夏夜", "夏晝冬夜", "晝夜差"))], rows)


@procedure("shoushi.4.9")
def declination(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Declination:
    """The Sun's distance from the equator and from the north pole, at the midnight that begins a day.

    求每日黃道出入赤道內外去極度, shoushi.4.9.
    """
    entry = _enter_table(system, day, step)
    row = f"row {entry.row.ecliptic}"
    step("餘", entry.du - entry.row.ecliptic, units.du, "滿積度去之")
    change = entry.row.declination - entry.next_row.declination
    step("內外差", change, units.du, "餘以其段內外差乘之", detail=row)
    part = step("所得", change * entry.share, units.du, "百約之，所得")
    du = step("內外度", entry.row.declination, units.du, "用減內外度", detail=row) - part
    north = step.result("內外度", -du if entry.near_winter else du, inside_or_outside, "為出入赤道內外度")
    distance = step.result("去極度", system.stars.quadrant - north, units.du, "內減外加象限，即所求去極度及分秒")
    return Declination(north, distance)


def _half_day_at_dadu(system: Shoushi, day: int, step: Steps) -> Fraction:
    entry = _enter_table(system, day)
    solstice = "from the winter solstice" if entry.near_winter else "from the summer solstice"
    step("初末限", entry.du, units.du, "置所求入初末限", declination, detail=solstice)
    step("餘", entry.du - entry.row.ecliptic, units.du, "滿積度去之")
    change = entry.next_row.short_half - entry.row.short_half
    step("晝夜差", change, units.number, "餘以晝夜差乘之", detail=f"row {entry.row.ecliptic}")
    part = step("所得", change * entry.share, units.number, "百約之，所得")
    tabulated = entry.row.short_half if entry.near_winter else DAY // 2 - entry.row.short_half
    step("半晝分", tabulated, SPAN, "加減其段半晝夜分", detail=f"row {entry.row.ecliptic}")
    if entry.near_winter:
        return step.result("半晝分", tabulated + part, SPAN, "前少後多為加")
    return step.result("半晝分", tabulated - part, SPAN, "前多後少為減")


def _half_day_at_nanjing(system: Shoushi, day: int, step: Steps) -> Fraction:
    step.remark(_BY_NANJING)
    half_day, clause = nanjing_daylight(system, day).half_day, "為所求日半晝夜分"
    step("半晝分", half_day, SPAN, clause, nanjing_daylight, detail="at Nanjing")
    return step.result("半晝分", half_day, SPAN, clause)


@procedure("shoushi.4.10")
def daylight_parts(system: Shoushi, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> DaylightParts:
    """Dawn, sunrise, sunset, dusk and half the day, in parts.

    求每日半晝夜及日出入晨昏分, shoushi.4.10.
    """
    half_day = (_half_day_at_nanjing if system.stars.uses_nanjing else _half_day_at_dadu)(system, day, step)
    sunrise = step.result("日出分", DAY // 2 - half_day, TIME, "以半夜分便為日出分")
    sunset = step.result("日入分", DAY - sunrise, TIME, "用減日周，餘為日入分")
    dawn = step.result("晨分", sunrise - system.stars.twilight, TIME, "以昏明分減日出分，餘為晨分")
    dusk = step.result("昏分", sunset + system.stars.twilight, TIME, "加日入分為昏分")
    return DaylightParts(dawn, sunrise, sunset, dusk, half_day)
