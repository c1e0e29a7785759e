"""How dates are to be read, and which calendar answers for a year."""

from typing import NamedTuple

from tuibu.core.days import Calendar, read_calendar
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.dates.issued.years import CivilYear, Rules, computed_year, issued_year
from tuibu.dates.text.parts import Order
from tuibu.systems import SYSTEMS, read_system

MOST_ROWS = 1_000_000


class Options(NamedTuple):
    """How dates are to be read, and by what rules if not by those in force."""

    calendar: Calendar | None = None
    order: Order | None = None
    rules: Rules | None = None
    is_lunar: bool = False
    """Whether a date in figures is a Chinese one."""

    @staticmethod
    def checked(
        calendar: str | None = None,
        order: str | None = None,
        system: str | None = None,
        variant: str | None = None,
        as_transmitted: bool = False,
    ) -> "Options":
        """Options from a reader's words, refused at once if any is unknown."""
        is_lunar = str(calendar).lower() in ("chinese", "lunar")
        named = read_calendar(calendar) if calendar and not is_lunar else None
        orders: dict[str, Order | None] = {"": None, "day-first": "day-first", "month-first": "month-first"}
        if str(order or "") not in orders:
            cause = Message("there is no order {name}: give day-first or month-first", name=quoted(order))
            raise TuibuError(cause, "order")
        if not system and (variant or as_transmitted):
            cause = Message("a variant or the transmitted text needs a system: give {known}", known=listed(SYSTEMS))
            raise TuibuError(cause, "system")
        rules = Rules(*read_system(system, variant or None), as_transmitted) if system else None
        if rules:
            _ = rules.almanac
        return Options(named, orders[order or ""], rules, is_lunar)


def civil_year(year: int, in_force: str | None, rules: Rules | None) -> CivilYear | None:
    """The year as issued; or by other rules, if they are asked for; or None."""
    if rules and (
        rules.system != in_force
        or rules.as_transmitted
        or rules.variant not in (None, rules.almanac.treatise.variant_in(year))
    ):
        return computed_year(year, rules)
    return issued_year(year, in_force) if in_force else None
