"""The Datong's table of dawns at Nanjing, supplied from Ming shi 34, and the light of a day or an eclipse by it."""

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.inputs import Day, Lunation, Syzygy, Year
from tuibu.core.names import NEW
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Column, Table
from tuibu.shared.shadow import DaylightParts, span_in_parts, time_in_parts
from tuibu.shoushi.calendar import mean_term, solstice_year
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.sun import cycle_entry
from tuibu.shoushi.system import Shoushi

MING_EXAMPLE_DAY = jdn_from_gregorian(1599, 3, 23)
_TIME, _SPAN = time_in_parts(DAY), span_in_parts(DAY)
_SUMMER_SOLSTICE = 12


@table("shoushi.4.17")
def dawn_table(system: Shoushi) -> Table:
    columns = [Column("至前後日"), Column("冬至後晨分", "parts"), Column("夏至後晨分", "parts")]
    return Table(columns, [(day, *dawns) for day, dawns in enumerate(system.stars.nanjing)])


def _light_in_row(system: Shoushi, after_winter: bool, row: int, step: Steps) -> DaylightParts:
    """The table's dawn, so many whole days after a solstice, and the times that follow from it."""
    dawns, twilight = system.stars.nanjing[row], system.stars.twilight
    dawn = step.result("晨分", dawns.after_winter if after_winter else dawns.after_summer, _TIME, "read the dawn parts")
    sunrise = step.result("日出分", dawn + twilight, _TIME, "Add 250 parts for sunrise")
    dusk = step.result("昏分", DAY - dawn, _TIME, "Take the dawn parts from 10,000 for dusk")
    sunset = step.result("日入分", dusk - twilight, _TIME, "250 from dusk for sunset")
    half_day = step.result("半晝分", sunset - DAY // 2, _SPAN, "5000 from sunset for the half day")
    return DaylightParts(dawn, sunrise, sunset, dusk, half_day)


@procedure("shoushi.4.18")
def nanjing_daylight(system: Shoushi, day: Day = MING_EXAMPLE_DAY, step: Steps = UNTRACED) -> DaylightParts:
    """Dawn, sunrise, sunset, dusk and half the day at Nanjing, in parts, as the Datong finds them.

    大統晨昏分, shoushi.4.18.
    """
    year = solstice_year(system, day)
    after_winter = bare(day) < bare(mean_term(system, year, _SUMMER_SOLSTICE).jdn)
    term = 0 if after_winter else _SUMMER_SOLSTICE
    solstice, source = mean_term(system, year, term), link(mean_term, year=year, term=term)
    step("冬至" if after_winter else "夏至", solstice, units.moment, "the day of the last solstice", source)
    row = step("至前後日", day - solstice.jdn, units.days, "Count the days")
    return _light_in_row(system, after_winter, row, step)


@procedure("shoushi.5.36")
def datong_eclipse_light(
    system: Shoushi, year: Year = 1596, lunation: Lunation = 10, phase: Syzygy = NEW, step: Steps = UNTRACED
) -> DaylightParts:
    """The dawn, sunrise, sunset, dusk and half day with which the Datong works an eclipse.

    大統交食晨昏分, shoushi.5.36.
    """
    entry = cycle_entry(system, year, lunation, phase)
    step("入盈縮曆", entry.into_half, units.days, "entry into excess or deficit", cycle_entry, detail=entry.half)
    row = step("至前後日", entry.into_half // 1, units.days, "keep the whole days")
    return _light_in_row(system, entry.half == "盈", row, step)
