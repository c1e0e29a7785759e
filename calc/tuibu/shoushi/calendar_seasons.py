"""Chapter 1, 步氣朔, second part: the divisions of the year, and the time of day."""

from fractions import Fraction
from typing import Annotated, NamedTuple

from tuibu.core import units
from tuibu.core.days import BRANCHES, Moment
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import MidTerm, Rational, Term, Year
from tuibu.core.messages import Message
from tuibu.core.names import TERMS
from tuibu.core.numerals import write_numeral
from tuibu.core.registry import link, procedure, table
from tuibu.core.steps import UNTRACED, Steps
from tuibu.core.tables import Column, Table
from tuibu.shoushi.calendar import intercalary_remainder, mean_leap_month, mean_term
from tuibu.shoushi.constants.calendar import DAY, days_and_parts, parts_of_day
from tuibu.shoushi.constants.calendar_tables import SEASONAL_SIGNS
from tuibu.shoushi.system import Shoushi

Parts = Annotated[Fraction, Rational("Parts", 0, DAY, "since midnight; 10000 make a day")]

_PENTADS = ("初候", "次候", "末候")
_START_OF_SPRING = 3


class ClockTime(NamedTuple):
    """The double hour, from 子 at 0; its first half 初 or its second 正; and whole ke into that half."""

    double_hour: int
    half: str
    ke: int


def clock_time(time: ClockTime) -> units.Written:
    hour = (2 * time.double_hour - (time.half == "初")) % 24
    text = f"{BRANCHES[time.double_hour]}{time.half}{write_numeral(time.ke) if time.ke else '初'}刻"
    return units.Written(text, f"{time.ke} whole ke after {hour:02d}:00")


@procedure("shoushi.1.30")
def earth_days(system: Shoushi, year: Year = 1281, step: Steps = UNTRACED) -> list[Moment]:
    """The four moments of a year at which Earth takes charge.

    土王用事日, shoushi.1.30.
    """
    calendar = system.calendar
    share = step("所得", calendar.year_dividend / 5, days_and_parts, "置歲實，以五行而一", detail="each agent's share")
    each = step("所得", share / 4, days_and_parts, "土居四季，以四而一", detail="Earth's share in a season")
    interval = step("土王策", 2 * calendar.term_interval - each, days_and_parts, "為土王策")
    moments = []
    for term in (1, 7, 13, 19):
        source = link(mean_term, year=year, term=term)
        start = step(TERMS[term], mean_term(system, year, term), units.moment, "以加四季節各大小餘分秒", source)
        moments.append(step.result("土", start.plus(interval), units.moment, "得土王用事日辰"))
    return moments


@procedure("shoushi.1.31")
def intercalations(system: Shoushi, step: Steps = UNTRACED) -> tuple[Fraction, Fraction]:
    """The days by which the terms gain on the mean Moon in one month, and in twelve.

    月閏通閏, shoushi.1.31.
    """
    calendar = system.calendar
    excess = step("氣盈", 2 * calendar.term_excess, parts_of_day, "以一月二氣盈", detail="× 2")
    if not calendar.adds_month_deficit:
        raise TuibuError(
            Message("as transmitted, the rule adds 朔盈, which the system does not have: switch month-deficit on")
        )
    deficit = step("朔虛", calendar.month_deficit, parts_of_day, "加朔虛")
    monthly = step.result("月閏", excess + deficit, parts_of_day, "得月閏")
    return monthly, step.result("通閏", 12 * monthly, days_and_parts, "以十二月乘之，得通閏")


@procedure("shoushi.1.32")
def pentads(system: Shoushi, year: Year = 1281, term: Term = 3, step: Steps = UNTRACED) -> list[Moment]:
    """The beginnings of the three pentads of a term, each with its seasonal sign.

    候策, shoushi.1.32.
    """
    interval = step("候策", system.calendar.year_dividend / 72, days_and_parts, "置歲實，以七十二候而一")
    start = step(TERMS[term], mean_term(system, year, term), units.moment, "各分氣候", mean_term)
    return [
        step.result(name, start.plus(count * interval), units.moment, "各分氣候", detail=sign)
        for count, (name, sign) in enumerate(zip(_PENTADS, SEASONAL_SIGNS[term], strict=True))
    ]


@table("shoushi.1.33")
def seasonal_signs(system: Shoushi) -> Table:
    terms = [(_START_OF_SPRING + count) % len(TERMS) for count in range(len(TERMS))]
    rows = [(count // 2 + 1, TERMS[term], *SEASONAL_SIGNS[term]) for count, term in enumerate(terms)]
    return Table([Column(term) for term in ("月", "氣", *_PENTADS)], rows)


@procedure("shoushi.1.34")
def mid_term_from_new_moon(system: Shoushi, year: Year = 1281, term: MidTerm = 20, step: Steps = UNTRACED) -> Fraction:
    """The days by which a mid term follows the last mean new moon.

    中氣去經朔, shoushi.1.34.
    """
    calendar, months = system.calendar, term // 2
    remainder = intercalary_remainder(system, year)
    step("閏餘", remainder, days_and_parts, "置天正閏餘，命之，得冬至去經朔", mean_leap_month)
    added = step("月閏", months * calendar.monthly_intercalation, days_and_parts, "以月閏累加之", detail=f"× {months}")
    filled, distance = divmod(remainder + added, calendar.month_dividend)
    if step("閏月", filled > 0, units.yes_no, "滿朔策去之，乃全置閏", detail="since the solstice"):
        step.remark(
            Message("The sum has filled a month: by the mean motions, a leap month has passed since the solstice.")
        )
    return step.result("中氣去經朔", distance, days_and_parts, "各得中氣去經朔")


@procedure("shoushi.1.35")
def time_of_day(system: Shoushi, parts: Parts = Fraction(4475), step: Steps = UNTRACED) -> ClockTime:
    """The double hour and ke at which so many parts of a day fall, by both of the text's methods.

    發斂加時, shoushi.1.35.
    """
    double_hours, left = divmod(step("所得", 12 * parts, units.number, "置所求分秒，以十二乘之", detail="× 12"), DAY)
    step("辰數", double_hours, units.number, "為時", detail="since midnight")
    step("刻", left // 1200, units.number, "餘以十二歸之為刻", detail="since the middle of the double hour")

    scaled = step("所得", parts * Fraction(6, 5), units.number, "以日下十數加二為時", detail="second method, × 1.2")
    thousands, rest = divmod(scaled, 1000)
    carries = step("進五", rest >= 500, units.yes_no, "進五為初刻，不進五為正刻")
    ke = step("刻", rest % 500 // 120, units.number, "以十下刻數減二為刻", detail="since the hour")
    time = ClockTime((thousands + carries) % 12, "初" if carries else "正", ke)
    return step.result("加時", time, clock_time, "與發斂法合")
