"""Chapter 2, 步發斂: the divisions of the year, the leap month, and the time of day."""

from fractions import Fraction
from typing import Annotated, NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import decimal
from tuibu.core.days import BRANCHES, Moment
from tuibu.core.inputs import MidTerm, Rational, Term, Year
from tuibu.core.messages import Message
from tuibu.core.names import TERMS
from tuibu.core.numerals import write_numeral
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import first_mean_new_moon, intercalary_remainder, mean_term
from tuibu.guantian.constants.calendar import DAY, PARTS
from tuibu.guantian.system import Guantian

Remainder = Annotated[Fraction, Rational("Minor remainder", 0, DAY, "parts since midnight; 12030 make a day")]


class ClockTime(NamedTuple):
    """Whole double hours since midnight, whole ke beyond them, and what is left over."""

    double_hours: int
    ke: int
    remainder: Fraction


def clock_time(time: ClockTime) -> units.Written:
    middle = time.double_hours % 12
    text = f"{BRANCHES[middle]}正後{write_numeral(time.ke) if time.ke else '初'}刻 {decimal(time.remainder, 2)} 分"
    return units.Written(text, f"{time.ke} whole ke after {2 * middle:02d}:00")


@procedure("guantian.2.9")
def pentads(system: Guantian, year: Year = 1094, term: Term = 3, step: Steps = UNTRACED) -> list[Moment]:
    """The beginnings of the three pentads of a term.

    推七十二候, guantian.2.9.
    """
    interval = system.seasons.pentad_interval
    start = step(TERMS[term], mean_term(system, year, term), units.moment, "各因中節大、小餘命之", mean_term)
    first = step.result("初候", start, units.moment, "為初候")
    second = step.result("次候", first.plus(interval, DAY), units.moment, "以候策加之，為次候")
    return [first, second, step.result("末候", second.plus(interval, DAY), units.moment, "又加之，為末候")]


@procedure("guantian.2.10")
def hexagrams(system: Guantian, year: Year = 1094, term: MidTerm = 0, step: Steps = UNTRACED) -> list[Moment]:
    """The moments at which the hexagrams of one solar month take charge.

    求六十四卦, guantian.2.10.
    """
    whole, half = system.seasons.hexagram_interval, system.seasons.earth_interval
    moment = step(TERMS[term], mean_term(system, year, term), units.moment, "各因中氣大、小餘命之", mean_term)
    moments = []
    for name, interval, clause in (
        ("初卦", 0, "為初卦用事日"),
        ("中卦", whole, "以卦策加之，為中卦用事日"),
        ("終卦", whole, "又加之，得終卦用事日"),
        ("外卦", half, "以土王策加諸侯內卦，得十有二節之初外卦用事日"),
        ("大夫卦", half, "又加之，得大夫卦用事日"),
        ("卿卦", whole, "復以卦策加之，得卿卦用事日"),
    ):
        moment = step.result(name, moment.plus(interval, DAY), units.moment, clause)
        moments.append(moment)
    return moments


@procedure("guantian.2.11")
def five_agents(system: Guantian, year: Year = 1094, step: Steps = UNTRACED) -> list[tuple[str, Moment]]:
    """The moments at which Wood, Fire, Metal and Water take charge, and Earth before each of them.

    推五行用事, guantian.2.11.
    """
    moments = []
    for agent, opening in (("木", 3), ("火", 9), ("金", 15), ("水", 21)):
        last_mid_term, source = mean_term(system, year, opening - 1), link(mean_term, year=year, term=opening - 1)
        step(TERMS[opening - 1], last_mid_term, units.moment, "以土王策減四季中氣大、小餘", source)
        earth = last_mid_term.plus(-system.seasons.earth_interval, DAY)
        moments.append(("土", step.result("土", earth, units.moment, "命甲子，算外，為其月土始用事日")))
        clause = "各因四立之節大、小餘命之，即春木、夏火、秋金、冬水首用事日"
        source = link(mean_term, year=year, term=opening)
        start = step(TERMS[opening], mean_term(system, year, opening), units.moment, "各因四立之節大、小餘命之", source)
        moments.append((agent, step.result(agent, start, units.moment, clause)))
    return moments


@procedure("guantian.2.12")
def mid_term_from_new_moon(system: Guantian, year: Year = 1094, term: MidTerm = 12, step: Steps = UNTRACED) -> Fraction:
    """The parts by which a mid term follows the mean new moon of its month.

    求中氣去經朔, guantian.2.12.
    """
    months = term // 2
    remainder = step("閏餘", intercalary_remainder(system, year), PARTS.days, "置天正冬至閏餘", first_mean_new_moon)
    added = months * system.seasons.monthly_intercalation
    step("月閏", added, PARTS.days, "以月閏累加之", detail=f"× {months}")
    # Once the sum passes a whole month, the leap month has gone by and the count starts from the next new moon.
    distance = (remainder + added) % system.calendar.month_dividend
    step.result("中氣去經朔", distance, PARTS.days, "滿統法約之為日，不盡為餘，即各得每月中氣去經朔日及餘秒")
    if step("閏限", distance >= system.calendar.intercalation_limit, units.yes_no, "其閏餘滿閏限者", detail="reached"):
        step.remark(Message("The intercalation limit is reached: by the mean motions, the next month is a leap month."))
    return distance


@procedure("guantian.2.13")
def divisions_from_new_moon(
    system: Guantian, year: Year = 1094, term: MidTerm = 4, step: Steps = UNTRACED
) -> dict[str, list[Fraction]]:
    """The parts from the mean new moon to the pentads and hexagrams around a mid term; negative if before it.

    求卦候去經朔, guantian.2.13.
    """
    distance = mid_term_from_new_moon(system, year, term)
    step("中氣去經朔", distance, PARTS.days, "中氣去經朔日及餘", mid_term_from_new_moon)

    def around(name: str, interval: Fraction, counts: range) -> list[Fraction]:
        return [
            step.result(name, distance + at * interval, PARTS.days, "中氣前，減" if at < 0 else "中氣後，加", row=at)
            for at in counts
        ]

    step.remark(
        Message("Rows count pentads or hexagrams from the mid term. A negative distance falls before the new moon.")
    )
    return {
        "pentads": around("候", system.seasons.pentad_interval, range(-3, 3)),
        "hexagrams": around("卦", system.seasons.hexagram_interval, range(-2, 3)),
    }


@procedure("guantian.2.14")
def time_of_day(system: Guantian, remainder: Remainder = Fraction(2320), step: Steps = UNTRACED) -> ClockTime:
    """The double hour and ke at which a minor remainder falls.

    求發斂加時, guantian.2.14.
    """
    doubled = step("小餘", 2 * remainder, units.number, "倍所求小餘", detail="doubled")
    double_hours, left = divmod(doubled, system.seasons.double_hour_divisor)
    step("辰數", double_hours, units.number, "以辰法除之為辰數")
    ke, rest = divmod(step("不滿", 5 * left, units.number, "不滿，五因之", detail="× 5"), system.seasons.ke_divisor)
    step("刻", ke, units.number, "滿刻法為刻")
    step("餘", rest, units.number, "不滿為餘")
    time = ClockTime(double_hours, ke, rest)
    return step.result("加時", time, clock_time, "其辰數命子正，算外，即各得所求加時辰、刻及分")
