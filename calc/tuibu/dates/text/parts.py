"""The parts of one date, before it is known which calendar they belong to."""

from copy import copy
from typing import Literal, Self, TypeAlias

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era
from tuibu.dates.issued.rulers import Reign

Order: TypeAlias = Literal["day-first", "month-first"]
# How a month and day are written: as only Western ones are, in figures, in numerals, or as only Chinese ones are.
NAMED, FIGURES, NUMERALS, CHINESE = range(4)
REIGN, YEAR, MONTH, DAY = range(4)
_FIELDS = (
    ("states", "reigns", "order", "eras"),
    ("era_year", "year", "year_place", "is_year_spelled", "is_first_year"),
    ("month", "leap", "season", "terms", "is_last_month"),
    ("day", "day_place", "first_day_place", "is_full_moon", "is_third", "days_after", "jdn"),
)
_RANK_OF = {name: rank for rank, names in enumerate(_FIELDS) for name in names}


class GivenTwiceError(TuibuError):
    """Two values for one part, as when a text holds two dates."""


class Parts:
    """Only the parts that the text gives are set on an instance. Sexagenary names are places in the cycle."""

    states: tuple[str, ...] = ()
    reigns: tuple[Reign, ...] = ()
    order: str = ""
    """前 or 後, for an era whose name was used twice."""
    eras: tuple[Era, ...] = ()
    era_year: int | None = None
    is_first_year: bool = False
    """改元, which is the first year unless a number follows."""
    year: int | None = None
    is_year_spelled: bool = False
    year_place: int | None = None
    season: int | None = None
    """Its first month."""
    month: int | None = None
    leap: bool = False
    is_last_month: bool = False
    terms: tuple[str, ...] = ()
    day: int | None = None
    day_place: int | None = None
    first_day_place: int | None = None
    is_full_moon: bool = False
    is_third: bool = False
    days_after: int = 0
    jdn: int | None = None
    weekday: int | None = None
    calendar: str = ""
    style: int = NAMED
    follows_western_year: bool = False
    """The month comes after the year's Western number, so it may be a Western month."""
    relative: tuple[int, int] | None = None
    """明年 or 同上: the rank that it takes from the date before, and how many it adds."""
    remarks: tuple[Message, ...] = ()

    def put(self, name: str, value: object) -> None:
        if vars(self).setdefault(name, value) != value:
            raise GivenTwiceError(Message("one part is given twice"))

    def changed(self, **values: object) -> Self:
        twin = copy(self)
        vars(twin).update(values)
        return twin

    @property
    def ranks(self) -> list[int]:
        """Which of REIGN, YEAR, MONTH and DAY it gives."""
        return sorted({_RANK_OF[name] for name in vars(self) if name in _RANK_OF})

    @property
    def has_reign(self) -> bool:
        return bool(self.eras or self.reigns)

    @property
    def is_name_alone(self) -> bool:
        """丙申, which can be a day or a year."""
        return self.ranks == [DAY] and self.day is None and self.day_place is not None

    @property
    def has_year(self) -> bool:
        """Whether it stands without another date."""
        is_numbered = (self.year, self.year_place, self.jdn) != (None, None, None) and self.era_year is None
        return (self.has_reign or is_numbered) and not self.relative

    def within(self, other: "Parts") -> Self:
        """These parts, with the larger ones that they leave out taken from another date."""
        if self.has_year and (self.has_reign or self.year is not None or self.jdn is not None):
            return self
        own = {name: _RANK_OF[name] for name in vars(self) if name in _RANK_OF and _RANK_OF[name] > REIGN}
        last_taken, years = self.relative or (min(own.values(), default=YEAR) - 1, 0)
        if own.keys() == {"days_after"}:
            last_taken = DAY
        taken = {name: value for name, value in vars(other).items() if _RANK_OF.get(name, DAY + 1) <= last_taken}
        if last_taken < DAY:
            taken.pop("terms", None)
        found = self.changed(**(taken | vars(self) | {"relative": None}))
        if last_taken >= YEAR:
            found.follows_western_year, found.calendar = other.follows_western_year, self.calendar or other.calendar
        if last_taken >= MONTH:
            found.style = max(other.style, self.style) if other.style else NAMED
        if last_taken == DAY and other.days_after:
            found.days_after = self.days_after + other.days_after
        for name in ("era_year", "year", "year_place") if years else ():
            if (value := getattr(found, name)) is not None:
                setattr(found, name, (value + years) % 60 if name == "year_place" else value + years)
        return found
