"""Chapter 5, 步晷漏, first part: the noon shadow, the Sun's declination, and dawn and sunrise.

The clepsydra and the stars are in `shadow_night`, and other places than the capital in `shadow_elsewhere`.
"""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import truncate
from tuibu.core.carried import bare
from tuibu.core.inputs import Day
from tuibu.core.messages import Message
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.constants.calendar import DAY
from tuibu.guantian.sun import EXAMPLE_DAY, daily_inequality, last_solstice, report_solstice, table_row
from tuibu.guantian.system import Guantian
from tuibu.shared.shadow import DaylightParts, Declination, inside_or_outside, span_in_parts, time_in_parts
from tuibu.shared.sun import INEQUALITY

TIME, SPAN = time_in_parts(DAY), span_in_parts(DAY)
_HUNDREDTHS = units.counted("分", "hundredths of a du", 2)


class FromSolstice(NamedTuple):
    """Days since the last solstice, and whether it was the winter one."""

    after_winter: bool
    days: Fraction

    @property
    def detail(self) -> str:
        return "after the winter solstice" if self.after_winter else "after the summer solstice"


class Waning(NamedTuple):
    """消息定數: the parts by which dawn differs from dawn at the nearer solstice, and which solstice that is."""

    near_winter: bool
    parts: Fraction

    @property
    def detail(self) -> str:
        return "autumn to spring equinox" if self.near_winter else "spring to autumn equinox"


@procedure("guantian.5.15")
def noon_from_solstice(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> FromSolstice:
    """The days from the last solstice to the noon of a day.

    求岳臺晷影入二至後日數, guantian.5.15.
    """
    year, after_winter, solstice = last_solstice(system, day)
    if solstice.jdn == day and 2 * truncate(solstice.fraction, 2) > 1:
        step.remark(Message("The solstice falls after this day's noon, so the count runs from the solstice before."))
        year, after_winter, solstice = last_solstice(system, day - 1)
    report_solstice(year, after_winter, solstice, "計入二至以來日數", step)
    whole = step("入二至後日", day - solstice.jdn, units.days, "計入二至以來日數")
    part = step("約分", truncate(solstice.fraction, 2), units.days, "以二至約分減之")
    noon = FromSolstice(after_winter, whole - part + Fraction(1, 2))
    clause = "乃加半日之分五十，即入二至後來午中日數及分"
    step.result("午中入二至後日", noon.days, units.days, clause, detail=noon.detail)
    return noon


def _inequality(system: Guantian, days: Fraction) -> Fraction:
    """The chapter's own 盈縮積, in hundredths of a du, so many days from either solstice."""
    nearer = min(days, system.shadow.solstice_interval - days, key=bare)
    return nearer * (200 - nearer) / system.shadow.inequality_divisor


def winter_shortening(system: Guantian, days: Fraction, step: Steps = UNTRACED) -> Fraction:
    """The chi by which the shadow is shorter than at the winter solstice, so many days before or after it."""
    rough = step("汎差", Fraction("1937.5") - days, units.number, "以入限日及分減一千九百三十七半，為汎差")
    clause = "以入盈縮限日及分與二百相減相乘"
    inequality = step("盈縮積", _inequality(system, days), _HUNDREDTHS, clause)
    fixed = step("晷影定差", rough - days * inequality * 5 / 100, units.number, "五因百約，用減汎差，為定差")
    change = days * days * fixed / 1_000_000
    return step("晷差", change, units.chi, "乃以入限日及分自相乘，以定差乘之，滿一百萬為尺，不滿為寸、分")


def summer_lengthening(system: Guantian, days: Fraction, step: Steps = UNTRACED) -> Fraction:
    """The chi by which the shadow is longer than at the summer solstice, so many days before or after it."""
    shadow = system.shadow
    rough = step("汎差", Fraction("485.25") - days / 3, units.number, "以三約入限日及分，減四百八十五少，為汎差")
    inequality = step("盈縮積", _inequality(system, days), _HUNDREDTHS, "仍以盈縮差度")
    left = step("餘", shadow.greatest_inequality - inequality, units.number, "減去極度", detail="from 240")
    if days <= shadow.quadrant:
        fixed = step("晷影定差", rough + left / 4, units.number, "春分後、秋分前，四約，以加汎差，為定差")
    else:
        clause = "春分前、秋分後，以去二分日數乘之，六百而一，以減汎差，為定差"
        fixed = step("晷影定差", rough - left * (days - shadow.quadrant) / 600, units.number, clause)
    change = days * days * fixed / 1_000_000
    return step("晷差", change, units.chi, "乃以入限日及分自相乘，以定差乘之，滿一百萬為尺，不滿為寸分")


def shadow_at(system: Guantian, noon: FromSolstice, step: Steps = UNTRACED) -> Fraction:
    """The shadow at the Yuetai, so many days after a solstice."""
    shadow = system.shadow
    is_first = noon.days <= (shadow.winter_limit if noon.after_winter else shadow.summer_limit)
    if is_first:
        days = step("初限", noon.days, units.days, "如初限已下者為初")
    else:
        days = step("末限", shadow.solstice_interval - noon.days, units.days, "已上，覆減二至限，餘為末")
    if is_first == noon.after_winter:
        length = shadow.winter_shadow - winter_shortening(system, days, step)
        return step.result("晷影定數", length, units.chi, "以減冬至岳臺晷影常數，餘為其日午中晷影定數")
    length = shadow.summer_shadow + summer_lengthening(system, days, step)
    return step.result("晷影定數", length, units.chi, "以加夏至岳臺晷影常數，為其日午中晷影定數")


@procedure("guantian.5.16")
def noon_shadow(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The noon shadow at the Yuetai in Kaifeng, in chi.

    求岳臺午中晷影定數, guantian.5.16.
    """
    noon = noon_from_solstice(system, day)
    step("午中入二至後日", noon.days, units.days, "置入二至後日及分", noon_from_solstice, detail=noon.detail)
    return shadow_at(system, noon, step)


@procedure("guantian.5.17")
def true_noon_days(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> FromSolstice:
    """The days from the last solstice to noon, corrected for the Sun's inequality: in effect, its true longitude.

    求每日午中定積日, guantian.5.17.
    """
    noon = noon_from_solstice(system, day)
    clause = "置其日午中入二至後來日數及分"
    step("午中入二至後日", noon.days, units.days, clause, noon_from_solstice, detail=noon.detail)
    _, in_excess, solstice = last_solstice(system, day)
    inequality = table_row(system, in_excess, day - solstice.jdn).inequality
    step("盈縮分", inequality, INEQUALITY, "以其日盈縮分盈加縮減之", daily_inequality)
    days = step.result("定積日", noon.days + inequality, units.days, "即每日午中定積日及分", detail=noon.detail)
    return FromSolstice(noon.after_winter, days)


@procedure("guantian.5.18")
def waning_and_waxing(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Waning:
    """The parts by which a day's dawn differs from dawn at the nearer solstice.

    求每日午中消息定數, guantian.5.18.
    """
    shadow = system.shadow
    true = true_noon_days(system, day)
    step("定積日", true.days, units.days, "置定積日及分", true_noon_days, detail=true.detail)
    is_first = true.days <= shadow.quadrant
    if is_first:
        square = step("自相乘", true.days**2, units.number, "在一象已下自相乘")
    else:
        square = (shadow.solstice_interval - true.days) ** 2
        step("自相乘", square, units.number, "已上，用減二至限，餘亦自相乘")
    mean = truncate(square * 700 / shadow.waning_divisor, 2)
    step("消息常數", mean, SPAN, "七因，進二位，以消息法除之，為消息常數")
    added = truncate(mean * (Fraction(1203, 2) - mean) / 2670, 2)
    step("所得", added, SPAN, "副置之，用減六百一半，餘以乘其副，以二千六百七十除之")
    waning = Waning(is_first == true.after_winter, mean + added)
    step.result("消息定數", waning.parts, SPAN, "以加常數，為消息定數")
    step("消息", "息" if true.after_winter else "消", units.word, "冬至後為息，夏至後為消")
    return waning


def report_waning(system: Guantian, day: int, clause: str, step: Steps) -> Waning:
    """A day's 消息定數, as the first step of a later procedure."""
    waning = waning_and_waxing(system, day)
    step("消息定數", waning.parts, SPAN, clause, waning_and_waxing, detail=waning.detail)
    return waning


@procedure("guantian.5.19")
def polar_distance(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The du from the north pole to the Sun at noon.

    求每日黃道去極度, guantian.5.19.
    """
    waning = report_waning(system, day, "置其日消息定數", step)
    du = step("度", truncate(waning.parts * 16 / 401, 2), units.du, "十六乘之，滿四百一除之為度，不滿，退除為分")
    if waning.near_winter:
        return step.result("去極度", Fraction("115.31") - du, units.du, "秋分後減一百一十五度三十一分")
    return step.result("去極度", Fraction("67.31") + du, units.du, "春分後加六十七度三十一分")


@procedure("guantian.5.20")
def declination(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Declination:
    """The du by which the Sun stands north or south of the equator at noon.

    求每日太陽去赤道內外度, guantian.5.20.
    """
    distance = step("去極度", polar_distance(system, day), units.du, "置其日黃道去極度及分", polar_distance)
    north = system.shadow.quadrant - distance
    step.result("內外度", north, inside_or_outside, "與一象度相減，餘為太陽去赤道內、外度及分")
    return Declination(north, distance)


@procedure("guantian.5.21", remember=True)
def daylight_parts(system: Guantian, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> DaylightParts:
    """Dawn, sunrise, sunset, dusk and half the day, in parts.

    求每日晨昏分及日出入分半晝分, guantian.5.21.
    """
    shadow = system.shadow
    waning = report_waning(system, day, "置其日消息定數", step)
    if waning.near_winter:
        dawn, clause = shadow.winter_dawn - waning.parts, "秋分後減三千三百八少，各為其日晨分"
    else:
        dawn, clause = shadow.summer_dawn + waning.parts, "春分後加二千一百五少"
    step.result("晨分", dawn, TIME, clause)
    dusk = step.result("昏分", DAY - dawn, TIME, "用減統法，餘為昏分")
    sunrise = step.result("日出分", dawn + shadow.twilight, TIME, "以昏明分加晨分，為日出分")
    sunset = step.result("日入分", dusk - shadow.twilight, TIME, "減昏分，為日入分")
    half_day = step.result("半晝分", shadow.half_day - sunrise, SPAN, "以日出分減半法，餘為半晝分")
    return DaylightParts(dawn, sunrise, sunset, dusk, half_day)
