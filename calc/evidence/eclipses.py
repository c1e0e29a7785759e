"""Eclipses against printed computations and the modern sky."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from evidence.measures import Case, Comparison, SkyKind, SkyMeasure, read_data
from tuibu import Almanac, sky
from tuibu.core.arithmetic import decimal, truncate
from tuibu.core.days import Moment, clock, read_day, western_date
from tuibu.core.hours import double_hour
from tuibu.core.names import FULL, NEW
from tuibu.core.numerals import numerals_in
from tuibu.core.records import Eclipse
from tuibu.core.registry import link, procedures
from tuibu.core.steps import Link, Trace
from tuibu.core.system import Capital
from tuibu.shared.eclipses import PHASE_TERMS
from tuibu.shared.eclipses_appearance import watch_time
from tuibu.shoushi.calendar import first_mean_new_moon
from tuibu.shoushi.eclipses_node import nodal_entry
from tuibu.systems import procedure_for

# Xing's worked eclipses: the lunation and phase of each.
_XING = {1596: (10, NEW), 1605: (3, FULL)}


def eclipse_near(almanac: Almanac, kind: str, jdn: int) -> Eclipse | None:
    year = western_date(jdn - 60).year
    nearby = (each for at in (year, year + 1) for each in almanac.eclipses(at))
    return next((each for each in nearby if each.kind == kind and abs(each.phases["greatest"].jdn - jdn) <= 1), None)


def _watch_case(almanac: Almanac, eclipse: Eclipse, row: dict[str, str], label: str) -> Case:
    watches = procedure_for(almanac.name, "eclipse watches")
    inputs: dict[str, Any] = eclipse.links["contacts"].inputs
    found = watches(almanac.system_in(inputs["year"]), **inputs)[PHASE_TERMS[row["phase"]]]
    if found is None:
        return Case(label, False, row["printed"], "between dawn and dusk", "", link(watches, **inputs))
    watch, point = numerals_in(row["printed"])
    late = 5 * (found.watch - watch) + found.point - point
    margin = f"{int(late):+d} fifth{'' if abs(late) == 1 else 's'} of a watch" if late else ""
    return Case(label, not late, row["printed"], watch_time("點")(found).text, margin, link(watches, **inputs))


def _printed_times(kind: str, almanac: Almanac) -> list[Case]:
    cases, find = [], lru_cache(partial(eclipse_near, almanac, kind))
    for row in read_data("eclipse_times.csv"):
        if (row["system"], row["kind"]) != (almanac.name, kind):
            continue
        jdn, label = read_day(row["date"]), f"{row['date']} {row['phase'].replace('_', ' ')}"
        eclipse = find(jdn)
        if eclipse is None or row["phase"] not in eclipse.phases:
            cases.append(Case(label, False, row["printed"], "not total" if eclipse else "no eclipse", "", None))
        elif not row["from"]:
            cases.append(_watch_case(almanac, eclipse, row, label))
        else:
            time, low, high = eclipse.phases[row["phase"]].days - jdn, Fraction(row["from"]), Fraction(row["to"])
            beyond = time - min(max(time, low), high)
            expected = f"{row['printed']} ({clock(low)}–{clock(high)})"
            computed = f"{double_hour(time)} ({clock(time)})"
            margin = f"{float(100 * beyond):+.2f} ke" if beyond else ""
            cases.append(Case(label, not beyond, expected, computed, margin, eclipse.links["contacts"]))
    return cases


def _nodal_entries(almanac: Almanac) -> list[Case]:
    cases = []
    for row in read_data("eclipse_nodes.csv"):
        if row["quantity"] == "nodal entry":
            jdn = read_day(row["date"])
            year = western_date(jdn).year
            system: Any = almanac.system_in(year)
            lunation = round((jdn - first_mean_new_moon(system, year).jdn) / 29.53)
            entry = nodal_entry(system, year, lunation, NEW)
            error = entry - Fraction(row["printed"])
            agrees = abs(error) < Fraction(1, 10_000)
            source = link(nodal_entry, year=year, lunation=lunation, phase=NEW)
            margin = "" if agrees else f"{float(100 * error):+.2f} ke"
            cases.append(Case(row["date"], agrees, row["printed"], decimal(entry, 6), margin, source))
    return cases


def _ancient_magnitudes(almanac: Almanac) -> list[Case]:
    cases = []
    for row in read_data("eclipse_nodes.csv"):
        if row["quantity"] != "magnitude":
            continue
        if eclipse := eclipse_near(almanac, "solar", read_day(row["date"])):
            error = truncate(eclipse.magnitude, 2) - Fraction(row["printed"])
            computed, margin = decimal(eclipse.magnitude, 2), f"{float(error):+.2f} tenths" if error else ""
            cases.append(Case(row["date"], not error, row["printed"], computed, margin, eclipse.links["magnitude"]))
        else:
            cases.append(Case(row["date"], False, row["printed"], "no eclipse", "", None))
    return cases


def _xings_constants(almanac: Almanac, year: int) -> Any:
    """Juan 49 follows the Datong system. Juan 50 has its offsets and the lunar 時差 of juan 48, but the cubics."""
    system: Any = almanac.system_in(year)
    if year == 1596:
        return system
    off = [key for key in system.switched if almanac.treatise.emendations[key].adopted]
    return almanac.treatise.system(almanac.variant, off, {*system.switched, "lunar-time", "cubics"} - {*off})


def _worked_examples(almanac: Almanac) -> list[Case]:
    cases = []
    for row in read_data("eclipse_examples.csv"):
        year, procedure, trace = int(row["year"]), procedures("shoushi")[row["passage"]], Trace()
        given = dict(zip(("year", "lunation", "phase"), (year, *_XING[year]), strict=True))
        inputs: dict[str, object] = {each.name: given[each.name] for each in procedure.inputs}
        system = _xings_constants(almanac, year)
        procedure.function(system, **inputs, step=trace)
        steps: dict[str, Any] = {
            each.term + (f" / {each.detail}" if each.term == "小餘" else ""): each.value for each in trace.steps
        }
        if "食甚宿次" in steps:
            steps["食甚宿次"] = steps["食甚宿次"].du
        label, source = f"{year} {row['passage']} {row['step']}", Link(procedure.id, inputs)
        if row["step"] not in steps:
            cases.append(Case(label, False, row["printed"], "no eclipse", "", source))
            continue
        error = steps[row["step"]] - Fraction(row["printed"])
        agrees, computed = abs(error) <= Fraction(row["tolerance"]), decimal(steps[row["step"]], 8)
        cases.append(Case(label, agrees, row["printed"], computed, "" if agrees else decimal(error, 6), source))
    return cases


@lru_cache(maxsize=256)
def _true_eclipses(capital: Capital, start: int, end: int) -> list[sky.TrueEclipse]:
    return sky.eclipses(capital, start, end)


def pairs(almanac: Almanac, year: int, kind: str) -> Iterator[tuple[sky.TrueEclipse, Eclipse | None]]:
    """Each real eclipse of a Chinese year, with the prediction for the same syzygy if there is one."""
    months = almanac.months(year)
    # The span begins and ends at a last quarter, so that no eclipse lies near its edge.
    real = _true_eclipses(almanac.treatise.capital, months[0].jdn - 7, months[-1].jdn + months[-1].days - 7)
    predicted = [each for each in almanac.eclipses(year) if each.kind == kind]
    for true in real:
        if true.kind == kind:
            matches = (each for each in predicted if abs(each.phases["greatest"].days - true.phases["greatest"]) < 3)
            yield true, next(matches, None)


def _written(greatest: Moment, tenths: float) -> str:
    return f"{western_date(greatest.jdn).iso} {clock(greatest.fraction)}, {tenths:.1f} tenths"


def _real_lunar_eclipses(almanac: Almanac) -> list[Case]:
    cases = []
    for year in almanac.treatise.in_force:
        for true, found in pairs(almanac, year, "lunar"):
            greatest = Moment.after(0, Fraction(true.phases["greatest"]))
            computed = _written(found.phases["greatest"], float(found.magnitude)) if found else "no eclipse"
            label, source = western_date(greatest.jdn).iso, found.links["magnitude"] if found else None
            cases.append(Case(label, found is not None, _written(greatest, true.magnitude), computed, "", source))
    return cases


def _counted(almanac: Almanac, year: int, kind: str) -> list[tuple[sky.TrueEclipse, Eclipse | None]]:
    return [(true, found) for true, found in pairs(almanac, year, kind) if kind == "lunar" or true.visible]


def _time_errors(kind: str, almanac: Almanac, year: int) -> list[float]:
    matched = ((true, found) for true, found in _counted(almanac, year, kind) if found)
    return [1440 * (float(found.phases["greatest"].days) - true.phases["greatest"]) for true, found in matched]


def _magnitude_errors(kind: str, almanac: Almanac, year: int) -> list[float]:
    return [
        (min(float(found.magnitude), 10) if found else 0) - min(true.magnitude, 10)
        for true, found in _counted(almanac, year, kind)
    ]


_YUAN_TIMES = (
    "Times that the Yuan astronomers computed with this system and printed in Yuan shi 53: a sample, read from the"
    " Siku text by a model. A time agrees if it falls in the printed ke, or in the printed fifth of a watch."
)

COMPARISONS = (
    Comparison(
        "Real lunar eclipses of 1094–1102 that are predicted",
        "guantian",
        None,
        "Every umbral eclipse of those years, by astronomy-engine. The conjectured 交終分 was chosen to fit the sky's"
        " node, so this shows what the conjecture does and is no independent proof of it.",
        _real_lunar_eclipses,
        "other",
    ),
    *(
        Comparison(
            f"{kind.title()} eclipse times in the Yuan history",
            system,
            variant,
            _YUAN_TIMES,
            partial(_printed_times, kind),
            "yuan",
        )
        for system, variant in (("daming", None), ("shoushi", "yuan"))
        for kind in ("solar", "lunar")
    ),
    Comparison(
        "Nodal entries of ancient eclipses in the Yuan history",
        "shoushi",
        "yuan",
        "The mean new moon's days from the node, printed to four places in Yuan shi 53 for eclipses of the classics."
        " All thirteen from -549 on miss, and eleven of them by one of two constant amounts: six are 0.0020 day too"
        " great, and five 0.0038. No rule gives either, so a slip was probably carried along a chain of sums. Of the"
        " other three misses, -497 is 0.0001 from the first group, -519 has no tens or units, and -625 has 九百十七"
        " where the rules give 九百七十七.",
        _nodal_entries,
        "yuan",
    ),
    Comparison(
        "Magnitudes of ancient eclipses in the Yuan history",
        "shoushi",
        "yuan",
        "Three magnitudes printed to two places in Yuan shi 53, for eclipses that the Chunqiu calls total. The misses"
        " are unexplained: no variant removes any of them, nor does moving the node by either amount above. The 9.06"
        " may be a miscopied 9.08.",
        _ancient_magnitudes,
        "yuan",
    ),
    Comparison(
        "Xing's worked eclipses of 1596 and 1605",
        "shoushi",
        "datong",
        "Intermediate values in Gujin luli kao 49 and 50, within the rounding of Xing's own working. He heads that of"
        " 1605 授時 and not 大統, but it has the Datong's offsets and lunar 時差; it is computed here as he does,"
        " with the cubics in place of the tables.",
        _worked_examples,
        "xing",
    ),
)


def _measures(kind: str, real: str, time: SkyKind, magnitude: SkyKind) -> Iterator[SkyMeasure]:
    yield SkyMeasure(
        f"{kind.title()} eclipse, time",
        "minutes",
        f"{real}, if the system predicts it: greatest eclipse, in local apparent time.",
        partial(_time_errors, kind),
        time,
    )
    yield SkyMeasure(
        f"{kind.title()} eclipse, magnitude",
        "tenths",
        f"{real}: tenths of the diameter, at most ten. One that the system misses counts as a prediction of zero.",
        partial(_magnitude_errors, kind),
        magnitude,
    )


SKY = (
    *_measures("lunar", "Each real umbral eclipse, seen or not", "lunar time", "lunar magnitude"),
    *_measures("solar", "Each real eclipse seen at the capital", "solar time", "solar magnitude"),
)
