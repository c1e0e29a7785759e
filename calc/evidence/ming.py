"""The eclipses that the Ming bureau announced, against the variant `datong`."""

from collections.abc import Collection
from fractions import Fraction
from functools import partial
from typing import Any

from evidence.eclipses import eclipse_near
from evidence.measures import Case, Comparison, read_data
from tuibu import Almanac
from tuibu.core.arithmetic import decimal
from tuibu.core.days import BRANCHES, clock, read_day
from tuibu.core.hours import double_hour
from tuibu.core.numerals import numerals_in
from tuibu.core.records import Eclipse
from tuibu.core.registry import link
from tuibu.shared.eclipses import PHASE_TERMS
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.eclipses_appearance import horizon_magnitude
from tuibu.shoushi.eclipses_magnitude import eclipse_light

MAGNITUDE_TOLERANCE = Fraction(1, 100)
_KE, _HOUR, _HALF_DAY = Fraction(1, 100), Fraction(1, 24), Fraction(1, 2)


def ke_span(printed: str) -> tuple[Fraction, Fraction]:
    """The part of the day that a time such as 卯初一刻 names. The last ke of an hour is cut short."""
    branch, half, ke = printed[0], printed[1], printed[2]
    hour = (2 * BRANCHES.index(branch) - (half == "初")) % 24 * _HOUR
    start = hour + sum(numerals_in(ke)) * _KE
    return start, min(start + _KE, hour + _HOUR)


def _time_case(label: str, printed: str, time: Fraction, eclipse: Eclipse) -> Case:
    start, end = ke_span(printed)
    time = start + (time - start + _HALF_DAY) % 1 - _HALF_DAY  # The nearer way round midnight.
    beyond = time - min(max(time, start), end)
    expected, computed = f"{printed} ({clock(start)}–{clock(end)})", f"{double_hour(time)} ({clock(time % 1)})"
    margin = f"{float(100 * beyond):+.2f} ke" if beyond else ""
    return Case(label, not beyond, expected, computed, margin, eclipse.links["contacts"])


def _magnitude_case(label: str, printed: str, tenths: Fraction) -> Case:
    error = tenths - Fraction(printed)
    agrees = abs(error) <= MAGNITUDE_TOLERANCE
    return Case(label, agrees, printed, decimal(tenths, 3), "" if agrees else f"{float(error):+.2f} tenths", None)


def _case(almanac: Almanac, row: dict[str, str]) -> Case:
    quantity, printed = row["quantity"], row["printed"]
    label = f"{row['date']} {quantity.replace('_', ' ')}"
    eclipse = eclipse_near(almanac, row["kind"], read_day(row["date"]))
    if quantity == "occurs":
        computed = "eclipse" if eclipse and eclipse.visible else "no eclipse"
        return Case(label, computed == printed, printed, computed, "", eclipse.links["magnitude"] if eclipse else None)
    if eclipse is None or quantity in PHASE_TERMS.keys() - eclipse.phases.keys():
        return Case(label, False, printed, "not total" if eclipse else "no eclipse", "", None)
    if quantity in PHASE_TERMS:
        return _time_case(label, printed, eclipse.phases[quantity].fraction, eclipse)
    if quantity == "magnitude":
        return _magnitude_case(label, printed, eclipse.magnitude)._replace(link=eclipse.links["magnitude"])
    syzygy: dict[str, Any] = eclipse.links["greatest"].inputs
    system: Any = almanac.system_in(syzygy["year"])
    if quantity == "sunrise":
        light, source = eclipse_light(system, **syzygy)
        return _time_case(label, printed, light.sunrise / DAY, eclipse)._replace(link=source)
    seen = horizon_magnitude(system, **syzygy) or Fraction(0)
    return _magnitude_case(label, printed, seen)._replace(link=link(horizon_magnitude, **syzygy))


def _cases(kinds: Collection[str], quantities: Collection[str], almanac: Almanac) -> list[Case]:
    rows = (row for row in read_data("ming_predictions.csv") if row["kind"] in kinds and row["quantity"] in quantities)
    return [_case(almanac, row)._replace(folios=(row["page"],)) for row in rows]


def _comparison(title: str, kinds: Collection[str], quantities: Collection[str], reference: str) -> Comparison:
    return Comparison(title, "shoushi", "datong", reference, partial(_cases, kinds, quantities), "ming")


COMPARISONS = (
    _comparison(
        "Solar eclipse times announced by the Ming bureau",
        ["solar"],
        PHASE_TERMS,
        "Predictions of 1572–1621, as the bureau's rivals quote them in Xinfa suanshu 69 and 71: a sample, read from"
        " the Siku text by a model. A time agrees if it falls in the printed ke. No figure for either eclipse of 1603"
        " agrees, here or below, and no cause has been found.",
    ),
    _comparison(
        "Solar eclipse magnitudes announced by the Ming bureau",
        ["solar"],
        ["magnitude"],
        "Predictions of 1514–1637, in Ming shi 31 and Xinfa suanshu 71, to within 0.01 tenth. They depend on the half"
        " day, which is Nanjing's. That of 1621 is quoted as a round four tenths.",
    ),
    _comparison(
        "Lunar eclipse times announced by the Ming bureau",
        ["lunar"],
        PHASE_TERMS,
        "Predictions of 1450–1632, in Ming shi 31 and the Xinfa suanshu. These figures helped to choose the lunar 時差,"
        " so they do not also prove it.",
    ),
    _comparison(
        "Lunar eclipse magnitudes announced by the Ming bureau",
        ["lunar"],
        ["magnitude"],
        "Predictions of 1577–1624, in the Xinfa suanshu, to within 0.01 tenth. The three misses, of 1598–1603, are"
        " unexplained.",
    ),
    _comparison(
        "Eclipse or none, as announced by the Ming bureau",
        ["solar"],
        ["occurs"],
        "Three new moons at which no eclipse was seen, in Ming shi 31 and Xinfa suanshu 71. The bureau was right in"
        " 1528, and wrong in 1540 and 1617.",
    ),
    _comparison(
        "Eclipses at the horizon, as announced by the Ming bureau",
        ["solar", "lunar"],
        ["horizon", "sunrise"],
        "Four magnitudes at rising or setting and two sunrises, of 1460–1632, in Xinfa suanshu 2 and 71. They played"
        " no part in the choice of any rule.",
    ),
)
