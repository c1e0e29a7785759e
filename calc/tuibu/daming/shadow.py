"""Chapter 4, 步晷漏, supplied from Jin shi 21: the constants, the sunrise table, and each day's dawn and sunrise.

The noon shadow is in `shadow_gnomon`; the clepsydra and the stars are in `shadow_night`.
"""

from fractions import Fraction
from functools import lru_cache

from tuibu.core import units
from tuibu.core.arithmetic import over_one_denominator, quotient
from tuibu.core.carried import bare
from tuibu.core.days import jdn_from_julian
from tuibu.core.inputs import Day
from tuibu.core.names import TERMS
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.daming.calendar import last_term, mean_term
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.system import Daming
from tuibu.shared.shadow import DaylightParts, span_in_parts, time_in_parts
from tuibu.shared.sun import signed

EXAMPLE_DAY = jdn_from_julian(1182, 4, 8)
TIME, SPAN = time_in_parts(DAY), span_in_parts(DAY)
CLIMB_OR_FALL = signed(units.counted("分", "parts"), "降", "陟")

SPRING_SERIES_ENDS, AUTUMN_SERIES_BEGINS = (5, 12), (18, 3)


@lru_cache(maxsize=256)
def daily_changes(system: Daming, term: int) -> tuple[Fraction, ...]:
    """陟降率: the change in sunrise from each of a term's first fifteen days to the next."""
    rate, increment, increment_change = system.shadow.daily_rates(term)
    changes, in_series = [], 0
    for day in range(15):
        if (term, day) in system.shadow.equinox_rates:
            changes.append(system.shadow.equinox_rates[term, day])
        else:
            changes.append(rate)
            rate += increment + in_series * increment_change if in_series else increment
            in_series += 1
    return tuple(changes)


@table("daming.4.1")
def constants_table(system: Daming) -> Table:
    shadow = system.shadow
    rows: list[tuple[Cell, ...]] = [
        ("中限", shadow.half_year, "days", "WYG 021-19b"),
        ("冬至初限夏至末限", shadow.winter_limit, "days", "WYG 021-20a"),
        ("夏至初限冬至末限", shadow.summer_limit, "days", "WYG 021-20a"),
        ("冬至地中晷影常數", shadow.winter_shadow, "chi", "WYG 021-20a"),
        ("夏至地中晷影常數", shadow.summer_shadow, "chi", "WYG 021-20a"),
        ("周法", shadow.circuit_divisor, None, "WYG 021-20a"),
        ("內外法", shadow.declination_divisor, None, "WYG 021-20a"),
        ("半法", shadow.half_day, "parts", "WYG 021-20a"),
        ("日法四分之三", shadow.three_quarter_day, "parts", "WYG 021-20a"),
        ("日法四分之一", shadow.quarter_day, "parts", "WYG 021-20b"),
        ("昏明分", shadow.twilight, "parts", "WYG 021-20b"),
        ("昏明刻", shadow.twilight_ke, "ke", "WYG 021-20b"),
        ("刻法", shadow.ke_divisor, "sixths of a part", "WYG 021-20b"),
    ]
    return Table([Column("名"), Column("數"), Column("單位"), Column("出處")], rows)


def _source(term: int) -> str:
    """The Siku copy has only the first sixteen rows."""
    if term >= 16:
        return "Daizhige transcription"
    return f"Daizhige transcription; compare WYG {'021-23a' if term < 8 else '021-23b'}"


@table("daming.4.6")
def sunrise_table(system: Daming) -> Table:
    sunrises = system.shadow.sunrises
    rows: list[tuple[Cell, ...]] = []
    for term, name in enumerate(TERMS):
        first, increment, increment_change = system.shadow.daily_rates(term)
        last = daily_changes(system, term)[SPRING_SERIES_ENDS[1] if term == SPRING_SERIES_ENDS[0] else -1]
        total = sunrises[(term + 1) % 24] - sunrises[term]
        rows.append((name, sunrises[term], total, first, last, increment, increment_change, _source(term)))
    figures = [Column(term, "parts") for term in ("日出分", "陟降率", "初率", "末率", "增損差", "加減差")]
    return Table([Column("氣"), *figures, Column("出處")], rows)


@table("daming.4.7")
def equinox_table(system: Daming) -> Table:
    rates = system.shadow.equinox_rates | {
        (term, day): daily_changes(system, term)[day] for term, day in (SPRING_SERIES_ENDS, AUTUMN_SERIES_BEGINS)
    }
    rows = [(TERMS[term], day, rate) for (term, day), rate in sorted(rates.items())]
    return Table([Column("氣"), Column("日", "from 0"), Column("陟降率", "parts")], rows)


@procedure("daming.4.8", remember=True)
def daylight_parts(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> DaylightParts:
    """Dawn, sunrise, sunset, dusk and half the day, in parts.

    求每日日出入晨昏半晝分, daming.4.8.
    """
    shadow = system.shadow
    year, term, start = last_term(system, day)
    opening = shadow.sunrises[term]
    passed = bare(day - start.jdn)
    changes = daily_changes(system, term)[:passed] if passed else ()
    if step is not UNTRACED:
        step(TERMS[term], start, units.moment, "the first day of the term", link(mean_term, year=year, term=term))
        step("日出分", opening, TIME, "Start from the sunrise on the first day of the term", detail="first day")
        total = opening
        for elapsed, change in enumerate(changes):
            total += step("陟降率", change, CLIMB_OR_FALL, "For each day that has passed", row=elapsed)
            step("日出分", total, TIME, "The running total", row=elapsed, detail="next day")
    addends, unit = over_one_denominator(opening, *changes)
    sunrise = step.result("日出分", quotient(sum(addends), unit), TIME, "The running total is the day's sunrise")
    sunset = step.result("日入分", DAY - sunrise, TIME, "Take it from the day divisor for sunset")
    half_day = step.result("半晝分", (sunset - sunrise) / 2, SPAN, "Half the interval between them is the half day")
    dawn = step.result("晨分", sunrise - shadow.twilight, TIME, "Dawn comes earlier than sunrise")
    dusk = step.result("昏分", sunset + shadow.twilight, TIME, "dusk later than sunset, by the twilight parts")
    return DaylightParts(dawn, sunrise, sunset, dusk, half_day)
