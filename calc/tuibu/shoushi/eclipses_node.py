"""Chapter 5, 步交會: where the mean syzygies fall in the nodal month. The lunar chapter builds on this."""

from fractions import Fraction

from tuibu.core.inputs import Lunation, Syzygy, Year
from tuibu.core.names import FULL
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shoushi.calendar import accumulated_days, intercalary_remainder, mean_leap_month, winter_solstice
from tuibu.shoushi.constants.calendar import DAY, days_and_parts
from tuibu.shoushi.system import Shoushi


@procedure("shoushi.5.14")
def first_nodal_entry(system: Shoushi, year: Year = 1596, step: Steps = UNTRACED) -> Fraction:
    """Days from the descending node to the mean new moon before a year's opening solstice.

    推天正經朔入交, shoushi.5.14.
    """
    eclipses = system.eclipses
    days = step("中積", accumulated_days(system, year), days_and_parts, "置中積", winter_solstice)
    days += step("交應", eclipses.node_offset, days_and_parts, "加交應")
    days -= step("閏餘", intercalary_remainder(system, year), days_and_parts, "減閏餘", mean_leap_month)
    # For a year before the epoch the commentary counts backward, which a signed remainder does by itself.
    clause = "滿交終去之，不盡，以減交終" if days < 0 else "滿交終分去之，不盡"
    left = step("不盡", days * DAY % eclipses.nodal_month_parts / DAY, days_and_parts, clause)
    return step.result("入交汎日", left, days_and_parts, "即天正經朔入交汎日及分秒")


@procedure("shoushi.5.15")
def nodal_entry(
    system: Shoushi, year: Year = 1605, lunation: Lunation = 3, phase: Syzygy = FULL, step: Steps = UNTRACED
) -> Fraction:
    """Days from the descending node to a mean new or full moon.

    求次朔望入交, shoushi.5.15.
    """
    eclipses = system.eclipses
    entry = first_nodal_entry(system, year)
    step("入交汎日", entry, days_and_parts, "置天正經朔入交汎日及分秒", first_nodal_entry, detail="opening new moon")
    halves = 2 * lunation + (phase == FULL)
    entry += step("交望", halves * eclipses.full_moon_interval, days_and_parts, "以交望累加之", detail=f"× {halves}")
    return step.result("入交汎日", entry % eclipses.nodal_month, days_and_parts, "滿交終日去之")
