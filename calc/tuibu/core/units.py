"""Units: how an exact value is written in the text's manner, and glossed in ours."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from tuibu.core.arithmetic import Exact, decimal
from tuibu.core.days import CYCLE, Moment, clock, cycle_pinyin, cycle_place, day_name, western_date
from tuibu.core.glossary import english
from tuibu.core.hours import double_hour
from tuibu.core.lodges import LodgePlace


class Written(NamedTuple):
    """A value in the text's units, and what that comes to in modern ones."""

    text: str
    gloss: str = ""


Unit: TypeAlias = Callable[[Any], Written]


def counted(chinese: str, name: str, places: int = 4) -> Unit:
    """A plain count of something: `counted("限", "steps")`."""
    return lambda value: Written(f"{decimal(value, places)} {chinese}".strip(), name)


def _sign(value: Exact) -> str:
    return "−" if value < 0 else ""


def _hundredths(value: Exact, whole: str, first: str, second: str) -> str:
    units, rest = divmod(abs(Fraction(value)) * 10_000, 10_000)
    return f"{_sign(value)}{units} {whole} {rest // 100} {first} {decimal(rest % 100, 2)} {second}"


def number(value: Exact) -> Written:
    return Written(decimal(value))


def years(value: Exact) -> Written:
    return Written(f"{decimal(value)} 年", "years")


def days(value: Exact) -> Written:
    """A count of days, in decimals."""
    return Written(f"{decimal(value)} 日", "day" if value == 1 else "days")


def du(value: Exact) -> Written:
    """An arc in du, with hundredths 分 and ten-thousandths 秒."""
    return Written(_hundredths(value, "度", "分", "秒"), f"{decimal(value, 4)} du")


def ke(value: Exact) -> Written:
    """A length of time in hundredths of a day."""
    return Written(f"{decimal(value, 4)} 刻", f"{decimal(value * Fraction(72, 5), 1)} minutes")


def chi(value: Exact) -> Written:
    """A shadow's length, in feet 尺."""
    return Written(f"{decimal(value, 4)} 尺", "chi")


def tenths(value: Exact) -> Written:
    """An eclipse's magnitude, in tenths of the disc."""
    return Written(f"{decimal(value, 2)} 分", "tenths of the disc")


def word(value: str) -> Written:
    """A term of the glossary as a value: 盈, 陰曆, 西南."""
    return Written(value, english(value))


def yes_no(value: bool) -> Written:
    return Written("是", "yes") if value else Written("否", "no")


def cycle_day(value: int) -> Written:
    """Whole days counted from 甲子 (大餘), with the name that they reach."""
    return Written(f"{value} 日", f"{CYCLE[value % 60]} {cycle_pinyin(value)}")


def day(jdn: int) -> Written:
    """A civil day, by its Julian day number."""
    return Written(day_name(jdn), f"{cycle_pinyin(cycle_place(jdn))}, {western_date(jdn)}")


def time_of_day(fraction: Exact) -> Written:
    """A part of the day since midnight."""
    return Written(double_hour(fraction), clock(fraction))


def moment(value: Moment) -> Written:
    name, date = day(value.jdn)
    return Written(f"{name} {double_hour(value.fraction)}", f"{date}, {clock(value.fraction)}")


def place(value: LodgePlace) -> Written:
    return Written(f"{value.lodge} {du(value.du).text}", f"{decimal(value.du, 4)} du into {english(value.lodge)}")


class Parts(NamedTuple):
    """A system's own fractions: so many parts to the day or du, so many seconds 秒 to the part."""

    per_day: int
    per_part: int

    def _remainder(self, value: Exact) -> str:
        whole, rest = divmod(value, 1)
        return decimal(whole) + (f" 秒 {decimal(rest * self.per_part, 2)}" if rest else "")

    def _split(self, value: Exact, chinese: str, name: str) -> Written:
        whole, rest = divmod(abs(Fraction(value)), self.per_day)
        text = f"{_sign(value)}{decimal(whole)} {chinese} 餘 {self._remainder(rest)}"
        return Written(text, f"{decimal(Fraction(value, self.per_day), 4)} {name}")

    def parts(self, value: Exact) -> Written:
        """A number of parts, left as it is."""
        text = _sign(value) + self._remainder(abs(Fraction(value)))
        return Written(text, f"parts, or {decimal(Fraction(value, self.per_day), 4)} days")

    def days(self, value: Exact) -> Written:
        """A number of parts, as days and remainder."""
        return self._split(value, "日", "days")

    def du(self, value: Exact) -> Written:
        """A number of parts, as du and remainder."""
        return self._split(value, "度", "du")
