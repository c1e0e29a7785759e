"""Chapter 5, 步晷漏, third part: the shadow and the clepsydra in the nine domains 九服, away from the capital."""

from fractions import Fraction
from typing import Annotated

from tuibu.core import units
from tuibu.core.carried import bare
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import Choice, Date, Day, Rational, Whole
from tuibu.core.messages import Message
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.shadow import (
    SPAN,
    FromSolstice,
    noon_from_solstice,
    report_waning,
    shadow_at,
    summer_lengthening,
    winter_shortening,
)
from tuibu.guantian.sun import EXAMPLE_DAY, last_solstice, report_solstice
from tuibu.guantian.system import Guantian
from tuibu.shared.retold import retold
from tuibu.shared.shadow import KE_PER_DAY, DayAndNight, noon_shadow_length

LONGEST_OFFSET = 91

Side = Annotated[str, Choice.of_keys("Side of the Yuetai", {"north": "北", "south": "南"})]
MatchingDay = Annotated[int, Date("Day on which the shadows match")]
Offset = Annotated[int, Whole("Offset days", 0, LONGEST_OFFSET, "found by watching a gnomon at the place")]
WinterNight = Annotated[Fraction, Rational("Winter solstice night", 50, 90, "ke, measured at the place")]
SummerNight = Annotated[Fraction, Rational("Summer solstice night", 10, 50, "ke, measured at the place")]


@procedure("guantian.5.27")
def offset_days(system: Guantian, side: Side = "north", day: MatchingDay = 2120640, step: Steps = UNTRACED) -> int:
    """The days after a solstice on which a place's noon shadow equals the Yuetai's at that solstice.

    求九服距差日, guantian.5.27.
    """
    year, after_winter, solstice = last_solstice(system, day)
    if after_winter != (side == "north") or bare(day - solstice.jdn) > LONGEST_OFFSET:
        if side == "north":
            cause = Message(
                "north of the Yuetai the shadows match soon after the winter solstice:"
                " give a day at most {days} days after it",
                days=LONGEST_OFFSET,
            )
        else:
            cause = Message(
                "south of the Yuetai the shadows match soon after the summer solstice:"
                " give a day at most {days} days after it",
                days=LONGEST_OFFSET,
            )
        raise TuibuError(cause, "day")
    if after_winter:
        shadow = system.shadow.winter_shadow
        watching, counting = "測冬至後與岳臺冬至晷影同者", "累冬至後至其日，為距差日"
    else:
        shadow = system.shadow.summer_shadow
        watching, counting = "測夏至後與岳臺晷影同者", "累夏至後至其日，為距差日"
    step("晷影", shadow, units.chi, watching, detail="to be matched")
    report_solstice(year, after_winter, solstice, counting, step)
    return step.result("距差日", day - solstice.jdn, units.days, counting)


@procedure("guantian.5.28")
def shadow_elsewhere(
    system: Guantian, day: Day = 2120630, side: Side = "north", offset: Offset = 15, step: Steps = UNTRACED
) -> Fraction:
    """The noon shadow in chi at a place north or south of the Yuetai; negative if it falls south of the gnomon.

    求九服晷影, guantian.5.28.
    """
    shadow, noon, north = system.shadow, noon_from_solstice(system, day), side == "north"
    days = noon.days if noon.after_winter == north else shadow.solstice_interval - noon.days
    clause = "冬至前後日數" if north else "夏至前後日數"
    step("午中入二至後日", noon.days, units.days, clause, noon_from_solstice, detail=noon.detail)
    step("至前後日", days, units.days, clause)
    if days > offset:
        left = step("餘", days - offset, units.days, "冬至前後日多於距差日者" if north else "如夏至前後日數多於距差日")
        length = shadow_at(system, FromSolstice(north, left), retold(step, "餘依法求之"))
        if not north and not shadow.south_when_subtraction_fails:
            length = -length
        return step.result("晷影定數", length, noon_shadow_length, "餘依法求之，即得其地其日午中晷影定數")
    left = step("餘日", offset - days, units.days, f"以{clause}減距差日，為餘日")
    if north:
        change = winter_shortening(system, left, retold(step, "以餘日減一千九百三十七半，為汎差。依前術求之"))
        return step.result("晷影定數", shadow.winter_shadow + change, noon_shadow_length, "以加岳臺冬至晷影常數")
    change = summer_lengthening(system, left, retold(step, "以減四百八十五少，為汎差。依前術求之"))
    if change <= shadow.summer_shadow:
        return step.result("晷影定數", shadow.summer_shadow - change, noon_shadow_length, "以減岳臺夏至晷影常數")
    if not shadow.south_when_subtraction_fails:
        cause = Message(
            "the transmitted text has no rule for a change greater than the Yuetai's summer shadow:"
            " switch on shadow-to-the-south, or give fewer offset days"
        )
        raise TuibuError(cause, "offset")
    return step.result("晷影定數", shadow.summer_shadow - change, noon_shadow_length, "如不及減，即晷在表南也")


@procedure("guantian.5.29")
def clepsydra_elsewhere(
    system: Guantian,
    day: Day = EXAMPLE_DAY,
    winter_night: WinterNight = Fraction(62),
    summer_night: SummerNight = Fraction(38),
    step: Steps = UNTRACED,
) -> DayAndNight:
    """The ke of day and of night at a place whose nights have been timed at both solstices.

    求九服所在晝夜漏刻, guantian.5.29.
    """
    spread = step("二至差刻", winter_night - summer_night, units.ke, "乃相減，餘為二至差刻")
    waning = report_waning(system, day, "乃置岳臺其日消息定數", step)
    clause = "以其處二至差刻乘之，如岳臺二至差刻二十除之，所得為其地其日消息定數"
    local = step("消息定數", waning.parts * spread / 20, SPAN, clause, detail="at the place")
    change = step("刻", 20 * local / system.shadow.ke_divisor, units.ke, "乃倍消息定數，進位，滿刻法約之為刻")
    if waning.near_winter:
        night = step.result("夜刻", winter_night - change, units.ke, "秋分後、春分前，以減冬至夜刻")
    else:
        night = step.result("夜刻", summer_night + change, units.ke, "春分後、秋分前，以加夏至夜刻")
    return DayAndNight(step.result("晝刻", KE_PER_DAY - night, units.ke, "以減百刻，餘為晝刻"), night)
