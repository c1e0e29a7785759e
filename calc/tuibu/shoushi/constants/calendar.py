"""The constants of 步氣朔. The Shoushi is decimal, so every time is simply in days."""

from dataclasses import dataclass
from fractions import Fraction

from tuibu.core.arithmetic import Exact, decimal
from tuibu.core.messages import Message
from tuibu.core.system import Changes, Emendation, Readings
from tuibu.core.units import Written

DAY = 10_000  # 日周: the parts 分 in a day


def days_and_parts(days: Exact) -> Written:
    """The unit for a time in days: whole days, and ten-thousandths 分."""
    whole, parts = divmod(abs(Fraction(days)) * DAY, DAY)
    return Written(f"{'−' if days < 0 else ''}{decimal(whole)} 日 {decimal(parts, 4)} 分", f"{decimal(days, 8)} days")


def parts_of_day(days: Exact) -> Written:
    """The unit for a time in days that the text leaves in ten-thousandths 分."""
    return Written(f"{decimal(days * DAY, 4)} 分", f"{decimal(days, 8)} days")


@dataclass(frozen=True, eq=False)
class Calendar:
    epoch_year: int = 1281  # 至元辛巳
    # Not in the text: the 甲子 day, 20 October 1280, from which the solstice offset counts.
    epoch_jdn: int = 2_188_871

    year_dividend: Fraction = Fraction("365.2425")
    secular_change: Fraction = Fraction("0.0001")  # 消長, for each whole century
    month_dividend: Fraction = Fraction("29.530593")
    term_interval: Fraction = Fraction("15.2184375")
    quarter_interval: Fraction = Fraction("7.38264825")
    full_moon_interval: Fraction = Fraction("14.7652965")
    year_surplus: Fraction = Fraction("5.2425")
    yearly_intercalation: Fraction = Fraction("10.875384")
    monthly_intercalation: Fraction = Fraction("0.906282")
    term_excess: Fraction = Fraction("0.2184375")
    month_deficit: Fraction = Fraction("0.469407")
    vanishing_limit: Fraction = Fraction("0.7815625")
    excess_interval: Fraction = Fraction("9.669528")
    deficit_interval: Fraction = Fraction("2.910422")
    earth_interval: Fraction = Fraction("12.17475")
    pentad_interval: Fraction = Fraction("5.0728125")
    lodge_interval: Fraction = Fraction("1.530593")
    solstice_offset: Fraction = Fraction("55.06")
    intercalary_offset: Fraction = Fraction("20.205")
    sixty_day_cycle: int = 60

    intercalation_limit: Fraction = Fraction("18.655209")
    adds_month_deficit: bool = True
    multiplies_for_vanishing: bool = False  # 推盈日, in place of 沒日


READINGS: Readings = (
    Emendation(
        "month-deficit",
        "shoushi.1.31",
        Message("add the month deficit 朔虛, for the transmitted 朔盈"),
        "certain",
        {"calendar.adds_month_deficit": False},
    ),
)

VARIANTS: dict[str, Changes] = {
    "yuan": {"calendar.intercalary_offset": Fraction("20.185")},
    "datong": {"calendar.secular_change": Fraction(0), "calendar.multiplies_for_vanishing": True},
}
