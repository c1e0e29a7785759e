"""Chapter 2, 步卦候: the divisions of the year and the time of day. The base text lacks this chapter."""

from fractions import Fraction
from typing import Annotated, NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import quotient
from tuibu.core.days import BRANCHES, Moment
from tuibu.core.inputs import Choice, MidTerm, Rational, Term, Year
from tuibu.core.names import TERMS
from tuibu.core.numerals import write_numeral
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Cell, Column, Table
from tuibu.daming.calendar import in_days, mean_term
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.constants.seasons import TERM_SIGNS
from tuibu.daming.system import Daming

Remainder = Annotated[Fraction, Rational("Minor remainder", 0, DAY, "parts since midnight; 5230 make a day")]
Origin = Annotated[str, Choice.of_keys("Count from", {"middle": "子正", "start": "子初"})]

_PENTADS = ("初候", "次候", "末候")


class ClockTime(NamedTuple):
    """The double hour, from 子 at 0; whole ke since its "middle" or its "start"; and sixths of a part beyond them."""

    double_hours: int
    ke: int
    remainder: Fraction
    origin: str


def clock_time(time: ClockTime) -> units.Written:
    from_middle = time.origin == "middle"
    count = write_numeral(time.ke) if time.ke else "初"
    text = (
        f"{BRANCHES[time.double_hours]}{'正後' if from_middle else ''}{count}刻 {units.number(time.remainder).text} 分"
    )
    hour = (2 * time.double_hours - (0 if from_middle else 1)) % 24
    return units.Written(text, f"{time.ke} whole ke after {hour:02d}:00")


@table("daming.2.1")
def constants_table(system: Daming) -> Table:
    seasons = system.seasons

    def of_year(name: str, parts: Fraction) -> tuple[Cell, ...]:
        days, remainder, seconds = in_days(parts)
        return name, days, None, remainder, seconds, 90, "WYG 021-5a"

    def of_day(name: str, ke: int | None, sixths: Fraction | int, source: str) -> tuple[Cell, ...]:
        return name, None, ke, sixths // 1, sixths % 1 * 100 or None, 100, source

    rows = [
        of_year("候策", seasons.pentad_interval),
        of_year("卦策", seasons.hexagram_interval),
        of_year("貞策", seasons.half_hexagram_interval),
        of_day("辰法", None, seasons.double_hour_divisor, "corrected; WYG 021-5a has 2115"),
        of_day("半辰法", None, seasons.half_double_hour_divisor, "WYG 021-5a"),
        of_day("刻法", None, seasons.ke_divisor, "WYG 021-5a"),
        of_day("辰刻", *seasons.double_hour_ke, "WYG 021-5b"),
        of_day("半辰刻", *seasons.half_double_hour_ke, "WYG 021-5b"),
    ]
    return Table([Column(term) for term in ("名", "日", "刻", "分", "秒", "秒母", "出處")], rows)


@procedure("daming.2.2")
def pentads(system: Daming, year: Year = 1182, term: Term = 3, step: Steps = UNTRACED) -> list[Moment]:
    """The beginnings of the three pentads of a term.

    求七十二候, daming.2.2.
    """
    interval = system.seasons.pentad_interval
    start = step(TERMS[term], mean_term(system, year, term), units.moment, "with the term itself", mean_term)
    moments = []
    for name, after, sign, clause in zip(
        _PENTADS,
        (Fraction(), interval, interval),
        TERM_SIGNS[term].pentads,
        ("The first pentad", "the second pentad one pentad interval later", "the last after one more"),
        strict=True,
    ):
        start = step.result(name, start.plus(after, DAY), units.moment, clause, detail=sign)
        moments.append(start)
    return moments


@procedure("daming.2.3")
def hexagrams(system: Daming, year: Year = 1182, term: MidTerm = 0, step: Steps = UNTRACED) -> list[Moment]:
    """The moments at which the hexagrams of one solar month take charge.

    求六十四卦, daming.2.3.
    """
    whole, half = system.seasons.hexagram_interval, system.seasons.half_hexagram_interval
    moment = step(TERMS[term], mean_term(system, year, term), units.moment, "at the mid term", mean_term)
    moments, in_charge = [], iter(TERM_SIGNS[term].hexagrams + TERM_SIGNS[term + 1].hexagrams)
    for name, interval, clause in (
        ("公卦", 0, "The duke's hexagram takes charge"),
        ("辟卦", whole, "The sovereign's follows after one hexagram interval"),
        ("侯內卦", whole, "the inner half of the marquis's after another"),
        ("侯外卦", half, "A half-hexagram interval later, at the sectional term, comes its outer half"),
        ("大夫卦", half, "after a second such interval, the grandee's hexagram"),
        ("卿卦", whole, "one hexagram interval after that, the minister's"),
    ):
        moment = step.result(name, moment.plus(interval, DAY), units.moment, clause, detail=next(in_charge))
        moments.append(moment)
    return moments


@procedure("daming.2.4")
def earth_days(system: Daming, year: Year = 1182, step: Steps = UNTRACED) -> list[Moment]:
    """The four moments of a year at which Earth takes charge.

    求土王用事, daming.2.4.
    """
    moments = []
    for term in (2, 8, 14, 20):
        mid_term, source = mean_term(system, year, term), link(mean_term, year=year, term=term)
        step(TERMS[term], mid_term, units.moment, "the mid term of the last month of each season", source)
        earth = mid_term.plus(-system.seasons.half_hexagram_interval, DAY)
        moments.append(step.result("土", earth, units.moment, "Earth takes charge one half-hexagram interval before"))
    return moments


@procedure("daming.2.5")
def time_of_day(
    system: Daming, remainder: Remainder = Fraction(2775), origin: Origin = "middle", step: Steps = UNTRACED
) -> ClockTime:
    """The double hour and ke at which a minor remainder falls.

    求發斂, daming.2.5.
    """
    seasons = system.seasons
    sixths = step("小餘", 6 * remainder, units.number, "Take six times the minor remainder", detail="× 6")
    if origin == "start":
        sixths += step(
            "半辰法", seasons.half_double_hour_divisor, units.number, "add the half double-hour divisor first"
        )
    double_hours, left = divmod(sixths, seasons.double_hour_divisor)
    step("辰數", double_hours, units.number, "The double-hour divisor gives whole double hours")
    ke, rest = divmod(left, seasons.ke_divisor)
    step("刻", ke, units.number, "the ke divisor turns what is left into ke")
    clause = "from the start of zi" if origin == "start" else "Count from the middle of zi, which is midnight"
    return step.result("加時", ClockTime(double_hours % 12, ke, quotient(rest), origin), clock_time, clause)


@table("daming.2.6")
def signs_table(system: Daming) -> Table:
    rows: list[tuple[Cell, ...]] = [
        ((term + 21) % 24 // 2 + 1, TERMS[term], line, *signs, *in_charge)
        for term, (line, signs, in_charge) in enumerate(TERM_SIGNS)
    ]
    return Table([Column(term) for term in ("月", "氣", "四正卦", *_PENTADS, "始卦", "中卦", "終卦")], rows)
