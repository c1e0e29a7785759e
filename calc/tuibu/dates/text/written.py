"""A date as it was written, before any calendar is consulted."""

from typing import Literal, NamedTuple, TypeAlias

from tuibu.core.days import Calendar
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era

LAST_DAY = -1
"""晦, whichever day that is."""
SEASONS = "春夏秋冬"
EXAMPLES = Message("正統十四年八月壬戌, 1449-09-01, 1 September 1449 or JDN 2250549")


class NotADateError(TuibuError):
    """Text that has no date's shape, as against a date that is faulty."""


class NoYearError(TuibuError):
    """A month, a day or a year's number that needs the date before it, as in annals."""


class WrittenChinese(NamedTuple):
    """A Chinese year, month or day. What the text leaves out is None, and sexagenary names are places in the cycle."""

    eras: tuple[Era, ...] = ()
    """Every era that the name can mean."""
    era_year: int | None = None
    year: int | None = None
    """The Western number of the Chinese year."""
    year_place: int | None = None
    month: int | None = None
    leap: bool = False
    """With no month, the year's leap month, whichever it is."""
    day: int | None = None
    day_place: int | None = None
    first_day_place: int | None = None
    """The name that the text gives to the month's first day, as in 丙申朔."""
    season: str = ""
    """春, 夏, 秋 or 冬 with no month: the three months that begin with `month`."""
    remark: Message | Literal[""] = ""
    states: tuple[str, ...] = ()
    """The dynasty, where no era shows it."""
    is_full_moon: bool = False
    """`day` only stands for 望, so a day's name may move it a little."""
    is_third: bool = False
    """The third of the month that begins with `day`."""
    is_last_month: bool = False
    """The twelfth month, or the leap month that follows it."""
    term: str = ""
    days_after: int = 0

    @property
    def is_whole_era(self) -> bool:
        return self.era_year is None and self.year is None and self.year_place is None


class WrittenWestern(NamedTuple):
    """A Western month or day. `calendar` is the one that the text itself names."""

    year: int
    month: int
    day: int | None
    calendar: Calendar | None
    weekday: int | None = None
    """0 is Monday."""
    day_place: int | None = None
    states: tuple[str, ...] = ()
    days_after: int = 0
    remark: Message | Literal[""] = ""
    is_third: bool = False


class WrittenDayNumber(NamedTuple):
    jdn: int


Written: TypeAlias = WrittenChinese | WrittenWestern | WrittenDayNumber
