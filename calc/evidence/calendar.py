"""Terms and months: the solstices that the Yuan astronomers printed, Xing's examples, the month tables and the sky."""

from dataclasses import replace
from fractions import Fraction
from typing import Any

from evidence.measures import Case, Comparison, SkyMeasure, days_between, read_data
from evidence.month_tables import REFERENCE, SONG_YUAN_MING, month_starts
from tuibu import Almanac, sky
from tuibu.core.arithmetic import decimal
from tuibu.core.days import day_name
from tuibu.core.registry import link, procedures
from tuibu.core.steps import Link, Trace
from tuibu.systems import procedure_for


def _solstice_cases(almanac: Almanac) -> list[Case]:
    winter_solstice = procedure_for(almanac.name, "winter solstice")
    cases = []
    for row in read_data("solstices.csv"):
        if row["system"] != almanac.name:
            continue
        year = int(row["december"]) + 1
        jdn, fraction = winter_solstice(almanac.system_in(year), year)
        days_late = days_between(row["day"], day_name(jdn))
        ke_late = 100 * days_late + 100 * fraction // 1 - int(row["ke"])
        printed, computed = (
            f"{row['day']} {row['ke']} ke ({row['page']})",
            f"{day_name(jdn)} {decimal(100 * fraction, 2)} ke",
        )
        address = link(winter_solstice, year=year)
        cases.append(Case(f"December {row['december']}", ke_late == 0, printed, computed, f"{ke_late:+} ke", address))
    return cases


def _worked_case(almanac: Almanac, row: dict[str, str]) -> Case:
    inputs = {name: int(row[name]) for name in ("year", "lunation", "phase") if row[name]}
    system: Any = almanac.system_in(inputs["year"])
    if row["method"] == "cubic":
        system = replace(system, moon=replace(system.moon, uses_table=False))
    trace = Trace()
    procedures("shoushi")[row["passage"]].function(system, **inputs, step=trace)
    label, printed = f"{row['year']}: {row['step']} in {row['passage']}", f"{row['printed']} ({row['page']})"
    address = Link(row["passage"], dict(inputs))
    value: Any = next((step.value for step in trace.steps if step.term == row["step"]), None)
    if value is None:
        return Case(label, False, printed, "none", "the working takes another branch", address)
    error = value - Fraction(row["printed"])
    return Case(label, abs(error) <= Fraction(row["tolerance"]), printed, decimal(value, 8), decimal(error, 8), address)


def _worked_cases(almanac: Almanac) -> list[Case]:
    rows = read_data("calendar_figures.csv")
    return [_worked_case(almanac, row) for row in rows if row["variant"] == almanac.variant]


def _solstice_errors(almanac: Almanac, year: int) -> list[float]:
    solstice = almanac.terms(year)[0]
    return [24 * (solstice.jdn + float(solstice.fraction) - sky.winter_solstice(almanac.treatise.capital, year))]


def _solstices(system: str, variant: str | None, misses: str) -> Comparison:
    reference = (
        "The solstices that the Yuan astronomers computed with this system, in juan 52 of the History of the Yuan."
        " The day and the whole ke must agree." + misses
    )
    return Comparison("Printed winter solstices", system, variant, reference, _solstice_cases, "yuan")


def _worked(variant: str) -> Comparison:
    reference = (
        "Figures that Xing computed by these rules, in juan 49 to 51 of the Siku Gujin luli kao. Each must agree"
        " exactly, or to two units of its last digit where he cuts a quotient. For 1605 he uses the cubics,"
        " and calls the working the Shoushi's; it is scored as the Datong's because it has no secular change."
    )
    return Comparison(
        "Terms and phases in Xing Yunlu's worked examples", "shoushi", variant, reference, _worked_cases, "xing"
    )


def _months(variant: str, years: range) -> Comparison:
    return month_starts("shoushi", variant, REFERENCE, SONG_YUAN_MING, years)


DAMING_SOLSTICES = _solstices("daming", None, " Their own rounding is not always downward.")
SHOUSHI_SOLSTICES = _solstices(
    "shoushi",
    "yuan",
    " The edition lengthens the year for each whole century. Five misses (682, 1191, 1197, 1203 and 1212) come out"
    " exactly with one century more, though no one way of rounding the centuries fits all 48. Those of 1098 and 1104"
    " repeat the Daming's figure beside them. The other four are unexplained.",
)
YUAN_MONTHS, MING_MONTHS = _months("revised", range(1281, 1368)), _months("datong", range(1368, 1645))
WORKED_EXAMPLES = (_worked("xing"), _worked("datong"))

COMPARISONS: tuple[Comparison, ...] = (DAMING_SOLSTICES, SHOUSHI_SOLSTICES, YUAN_MONTHS, MING_MONTHS, *WORKED_EXAMPLES)

SKY: tuple[SkyMeasure, ...] = (
    SkyMeasure(
        "The winter solstice",
        "hours",
        "The solstice that opens the year, in apparent solar time at the capital.",
        _solstice_errors,
        "winter solstice",
    ),
)
