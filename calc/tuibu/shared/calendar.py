"""Counting days from an epoch and years from a solstice, where the texts agree."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from tuibu.core import units
from tuibu.core.arithmetic import Exact
from tuibu.core.carried import bare
from tuibu.core.days import Moment, western_date
from tuibu.core.messages import Message
from tuibu.core.months import check_opening
from tuibu.core.steps import Steps
from tuibu.core.system import AnySystem

NO_VANISHING_DAY = Message("This term has no vanishing day: its minor remainder is below the vanishing limit.")
NO_EXTINCTION_DAY = Message(
    "This month has no extinction day: the minor remainder of its new moon reaches the month deficit."
)


class DayCount(Protocol):
    """The constants of a text that counts time in parts from a 甲子 midnight."""

    @property
    def day_divisor(self) -> int: ...

    @property
    def sixty_day_cycle(self) -> int: ...


class DayNaming(NamedTuple):
    """A text's unit for parts, and its words for casting out the cycle and for the major and minor remainders."""

    parts: units.Unit
    cast_out: str
    major: str
    minor: str

    def report(self, calendar: DayCount, parts: Exact, step: Steps) -> None:
        """Cast out sixty days and divide into days and parts, as the solstice and the new moon both do."""
        left = step("不盡", parts % calendar.sixty_day_cycle, self.parts, self.cast_out)
        days, remainder = divmod(left, calendar.day_divisor)
        step("大餘", days, units.cycle_day, self.major)
        step("小餘", remainder, self.parts, self.minor)


def solstice_year_by(winter_solstice: Callable[[AnySystem, int], Moment]) -> Callable[[AnySystem, int], int]:
    """A system's `solstice_year`, from its procedure for the solstice that opens a year."""

    def solstice_year(system: AnySystem, jdn: int) -> int:
        """The year whose opening solstice is the last to fall on or before the day."""
        year = western_date(jdn).year + 1
        while (solstice := bare(winter_solstice(system, year).jdn)) > bare(jdn):
            check_opening(year, solstice)
            year -= 1
        check_opening(year, solstice)
        return year

    return solstice_year
