"""Chapter 4, 步晷漏, supplied from Jin shi 21: the noon shadow, at the centre of the land and elsewhere."""

from fractions import Fraction
from typing import Annotated, NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import quotient, truncate
from tuibu.core.carried import bare
from tuibu.core.errors import TuibuError
from tuibu.core.inputs import Day, Rational
from tuibu.core.messages import Message
from tuibu.core.names import TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import last_term, mean_term
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.shadow import EXAMPLE_DAY
from tuibu.daming.system import Daming
from tuibu.shared.shadow import noon_shadow_length

WinterShadow = Annotated[Fraction, Rational("Winter solstice shadow", 0, 100, "chi, measured at the place")]
SummerShadow = Annotated[Fraction, Rational("Summer solstice shadow", -10, 100, "chi; negative if it falls south")]
HUNDREDTHS = units.counted("分", "hundredths of a day", 2)


class Limit(NamedTuple):
    """The days between noon and the solstice whose formula applies, and whether that is the winter one."""

    near_winter: bool
    days: Fraction

    @property
    def detail(self) -> str:
        return "from the winter solstice" if self.near_winter else "from the summer solstice"


@procedure("daming.4.2")
def noon_from_solstice(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The days from the last winter solstice to the noon of a day.

    求午中入氣中積, daming.4.2.
    """
    noon = day + quotient(system.shadow.half_day, DAY)
    year, term, start = last_term(system, day)
    if bare(start.days - noon) > 0:
        year, term, start = last_term(system, day - 1)
    source = link(mean_term, year=year, term=term)
    step(TERMS[term], start, units.moment, "the mean term in which that noon falls", source)
    into_term = step("午中入氣", noon - start.days, units.days, "The difference is noon's entry into the term")
    before = step("中積", term * system.calendar.term_interval / DAY, units.days, "Add the term's mean accumulation")
    return step.result("午中中積", truncate(before + into_term, 4), units.days, "The sum is noon's mean accumulation")


@procedure("daming.4.3")
def noon_limit(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Limit:
    """The solstice from which a day's shadow is reckoned, and the days between it and noon.

    求二至後午中入初末限, daming.4.3.
    """
    shadow = system.shadow
    days = step("午中中積", noon_from_solstice(system, day), units.days, "noon's mean accumulation", noon_from_solstice)
    after_winter = days <= shadow.half_year
    if not after_winter:
        days = step("午中入二至後日", days - shadow.half_year, units.days, "take the half year away")
    if days <= (shadow.winter_limit if after_winter else shadow.summer_limit):
        limit = Limit(after_winter, days)
        step.result("初限", limit.days, units.days, "these days are themselves the argument", detail=limit.detail)
    else:
        limit = Limit(not after_winter, shadow.half_year - days)
        step.result("末限", limit.days, units.days, "what they lack of the half year", detail=limit.detail)
    return limit


@procedure("daming.4.4")
def noon_shadow(system: Daming, day: Day = EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The noon shadow at the centre of the land, in chi.

    求午中晷影定數, daming.4.4.
    """
    shadow, limit = system.shadow, noon_limit(system, day)
    days = step("至前後日", limit.days, units.days, "Put the argument", noon_limit)
    count = step("初末限", 100 * days, HUNDREDTHS, "Put the argument into hundredths of a day", detail=limit.detail)
    square = step("自相乘", count * count, units.number, "and square it")
    if limit.near_winter:
        divisor = step("法", square / 1450 + 50_308 + count / 2, units.number, "the divisor is the sum of three things")
        change = step("晷差", square / divisor / 100, units.chi, "Divide the square by this")
        return step.result("晷影定數", shadow.winter_shadow - change, units.chi, "shorten the winter shadow by so much")
    divisor = step("法", count * 225 / 100 + 198_075, units.number, "the divisor is 198,075 and 225 hundredths")
    if days > shadow.summer_limit / 2:
        half_limit = 100 * shadow.summer_limit / 2
        beyond = step("餘", count - half_limit, HUNDREDTHS, "the excess over that half")
        divisor += beyond * (half_limit - beyond) / 7700
        step("法", divisor, units.number, "Past half of the summer stretch", detail="enlarged")
    change = step("晷差", square / divisor / 100, units.chi, "The quotient, again in hundredths of a chi")
    return step.result("晷影定數", shadow.summer_shadow + change, units.chi, "lengthens the summer shadow")


@procedure("daming.4.5")
def shadow_elsewhere(
    system: Daming,
    day: Day = EXAMPLE_DAY,
    winter_shadow: WinterShadow = Fraction("15.96"),
    summer_shadow: SummerShadow = Fraction("2.34"),
    step: Steps = UNTRACED,
) -> Fraction:
    """The noon shadow in chi at a place whose two solstice shadows have been measured.

    求四方所在晷影, daming.4.5.
    """
    if winter_shadow <= summer_shadow:
        raise TuibuError(
            Message("the winter shadow is not longer than the summer one: give a longer one"), "winter_shadow"
        )
    shadow, limit = system.shadow, noon_limit(system, day)
    clause = "their difference is the shadow range"
    there = step("二至晷差", winter_shadow - summer_shadow, units.chi, clause, detail="at the place")
    here = step("二至晷差", shadow.winter_shadow - shadow.summer_shadow, units.chi, clause, detail="at the centre")
    step("初末限", limit.days, units.days, "Take the day's argument", noon_limit, detail=limit.detail)
    whole = shadow.winter_limit if limit.near_winter else shadow.summer_limit
    doubled = 2 * min(limit.days, whole - limit.days)
    days = step("所得", doubled + limit.days, units.days, "Double this and add the argument itself")
    central = step("晷影定數", noon_shadow(system, day), units.chi, "the day's shadow at the centre", noon_shadow)
    if limit.near_winter:
        divisor = step("法", here - days * 3 / 2 / 100, units.chi, "take three halves of the sum")
        change = step("晷差", (shadow.winter_shadow - central) * there / divisor, units.chi, "Scale that change")
        length, clause = winter_shadow - change, "shorten the place's winter shadow"
    else:
        divisor = step("法", here + days * 3 / 4 / 100, units.chi, "add three quarters of the sum")
        change = step("晷差", (central - shadow.summer_shadow) * there / divisor, units.chi, "Scale that change")
        length, clause = summer_shadow + change, "lengthen its summer shadow"
    return step.result("晷影定數", length, noon_shadow_length, clause, detail="at the place")
