"""The answer to a date: one reading of it in both calendars."""

from typing import Any, Literal, NamedTuple, TypeAlias

from tuibu.core.days import CYCLE, Calendar, WesternDate, day_name, western_date, year_place
from tuibu.core.messages import Message
from tuibu.core.names import month_name
from tuibu.core.numerals import write_numeral
from tuibu.core.results import shown_as_table
from tuibu.dates.issued.disputes import Authority
from tuibu.dates.issued.eras import era_beginning, year_title
from tuibu.dates.issued.years import Rules
from tuibu.dates.notes import Note
from tuibu.dates.text.written import SEASONS
from tuibu.dates.wording import MONTH_NAMES, dated

Basis: TypeAlias = Literal["rules and tables", "tables", "almanac", "chronicle", "hypothetical"]
Extent: TypeAlias = Literal["day", "month", "season", "year", "Western month", "range"]
COLUMNS = (
    *("state", "era", "year", "month", "leap", "day", "day_name", "jdn", "julian", "gregorian"),
    *("last_jdn", "last_julian", "last_gregorian", "chinese", "basis", "notes"),
)


def written_day(month: int, leap: bool, day: int) -> str:
    """三月初一, 十二月二十三日."""
    return month_name(month, leap) + (f"初{write_numeral(day)}" if day <= 10 else f"{write_numeral(day)}日")


def named_day(jdn: int) -> Message:
    """丙申, 1281-03-21 (Julian)."""
    return Message("{name}, {date}", name=day_name(jdn), date=dated(jdn))


def spelled(jdn: int, calendar: Calendar | None = None) -> Message:
    """21 March 1281."""
    year, month, day, _ = western_date(jdn, calendar)
    if year < 1:
        return Message("{day} {month} {year} BCE", day=day, month=MONTH_NAMES[month - 1], year=1 - year)
    return Message("{day} {month} {year}", day=day, month=MONTH_NAMES[month - 1], year=year)


class Alternative(NamedTuple):
    """What another authority makes of a reading."""

    authority: Authority
    jdn: int | None
    """Where it puts this Chinese date, or the start of this span; None if it has no such day."""
    last_jdn: int | None
    day: str | None
    """What it calls the reading's own day, such as 二月三十日."""
    sentence: Message

    def __repr__(self) -> str:
        return f"<Alternative {self.sentence}>"


@shown_as_table
class Reading(NamedTuple):
    """A day, or a span from `jdn` to `last_jdn`. A Chinese month has no `day`, and a year no `month` either.

    For a season, a Western month or a range, `year`, `month` and `day` say where it begins.
    """

    state: str | None
    era: str | None
    year: int
    """The year of the era; where no era is known, the same as `chinese_year`."""
    month: int | None
    leap: bool
    day: int | None
    jdn: int
    last_jdn: int
    chinese: str
    """The date as a historian writes it."""
    chinese_year: int
    """The Chinese year, by the Western year in which it began."""
    rules: Rules
    basis: Basis
    followed: Authority | None = None
    """The authority for the day, where there is more than one opinion."""
    alternatives: tuple[Alternative, ...] = ()
    notes: tuple[Note, ...] = ()

    # Readings sort by time, not by their first fields.
    def __lt__(self, other: Any) -> bool:
        return _time(self) < _time(other)

    def __gt__(self, other: Any) -> bool:
        return _time(self) > _time(other)

    def __le__(self, other: Any) -> bool:
        return _time(self) <= _time(other)

    def __ge__(self, other: Any) -> bool:
        return _time(self) >= _time(other)

    @property
    def is_span(self) -> bool:
        return self.last_jdn > self.jdn

    @property
    def is_range(self) -> bool:
        """Whether it runs from one date to another, as against being one day, month, season or year."""
        return isinstance(self, Range)

    @property
    def extent(self) -> Extent:
        """What was asked for."""
        if self.is_range:
            return "range"
        if self.day:
            return "Western month" if self.is_span else "day"
        if not self.month:
            return "year"
        return "season" if self.last_jdn - self.jdn > 60 else "month"

    @property
    def written_year(self) -> str:
        """The year in which it begins: 至元十八年."""
        return year_title(era_beginning(self.state, self.era, self.chinese_year - self.year + 1), self.chinese_year)

    @property
    def written_month(self) -> str:
        """The year and month in which it begins: 至元十八年三月."""
        return self.written_year + month_name(self.month or 1, self.leap)

    @property
    def written_in_year(self) -> str:
        """What follows the year: 三月初一丙申, 三月, 春 or nothing. For a Western month, its first day."""
        if not self.month:
            return ""
        if self.day:
            return written_day(self.month, self.leap, self.day) + self.day_name
        return SEASONS[(self.month - 1) // 3] if self.extent == "season" else month_name(self.month, self.leap)

    @property
    def hypothetical(self) -> bool:
        return self.basis == "hypothetical"

    @property
    def disputed(self) -> bool:
        """Whether the sources differ about this state's calendar, as against another state's having its own."""
        return any(each.authority.kind != "neighbour" for each in self.alternatives)

    @property
    def day_name(self) -> str:
        return day_name(self.jdn)

    @property
    def year_name(self) -> str:
        """The year's sexagenary name, which changes at New Year."""
        return CYCLE[year_place(self.chinese_year)]

    @property
    def julian(self) -> WesternDate:
        return western_date(self.jdn, "Julian")

    @property
    def gregorian(self) -> WesternDate:
        return western_date(self.jdn, "Gregorian")

    @property
    def western(self) -> Message:
        """The day or span in the calendar of its time: Julian up to 1582-10-04, then Gregorian."""
        if self.is_span:
            return Message("{first} to {last}", first=dated(self.jdn), last=dated(self.last_jdn))
        return dated(self.jdn)

    @property
    def evidence(self) -> list[Message]:
        """Where the sources differ: which one the answer follows, and what the others say."""
        if not self.followed:
            return []
        if self.followed.kind == "rules" or any(each.authority.is_computed_here for each in self.alternatives):
            follows = Message("This answer follows {authority}.", authority=self.followed.name)
        else:
            follows = Message("This answer follows {authority}, and the rules agree.", authority=self.followed.name)
        return [follows, *(each.sentence for each in self.alternatives)]

    @property
    def cited(self) -> list[Authority]:
        """The outside sources behind the `evidence`, beginning with the one followed."""
        authorities = (self.followed, *(each.authority for each in self.alternatives)) if self.followed else ()
        return [each for each in authorities if not each.is_computed_here]

    def as_cells(self) -> tuple[str, ...]:
        """The reading as a row of a table, under `COLUMNS`."""
        return (
            self.state or "",
            self.era or "",
            str(self.year),
            str(self.month or ""),
            str(self.leap).lower() if self.month else "",
            str(self.day or ""),
            self.day_name if self.day else "",
            *map(str, _day_json(self.jdn).values()),
            *(map(str, _day_json(self.last_jdn).values()) if self.is_span else ("", "", "")),
            self.chinese,
            self.basis,
            " ".join((*self.evidence, *self.notes)),
        )

    def as_record(self) -> dict[str, object]:
        """The same row for a data frame, with numbers as numbers and None for an empty cell."""
        cells = {name: cell or None for name, cell in zip(COLUMNS, self.as_cells(), strict=True)}
        numbers = {name: getattr(self, name) for name in ("year", "month", "leap", "day", "jdn") if cells[name]}
        return cells | numbers | {"last_jdn": self.last_jdn if self.is_span else None}

    def as_json(self) -> dict[str, object]:
        """The reading as `tuibu date --json` gives it."""
        return {
            **{name: getattr(self, name) for name in ("state", "era", "year", "month", "leap", "day", "day_name")},
            **_day_json(self.jdn),
            **{f"last_{name}": value for name, value in _day_json(self.last_jdn).items() if self.is_span},
            **{name: getattr(self, name) for name in ("chinese", "chinese_year", "year_name")},
            "system": self.rules.system,
            "variant": self.rules.almanac.variant_in(self.chinese_year),
            "basis": self.basis,
            "hypothetical": self.hypothetical,
            "source": self.followed.citation if self.followed else None,
            "alternatives": [
                {
                    "authority": each.authority.name,
                    "source": each.authority.citation,
                    **(_day_json(each.jdn) if each.jdn else dict.fromkeys(("jdn", "julian", "gregorian"))),
                    "day_name": each.jdn and day_name(each.jdn),
                    "last_jdn": each.last_jdn,
                    "this_day_is": each.day,
                }
                for each in self.alternatives
            ],
            "notes": [*self.evidence, *self.notes],
        }

    def __repr__(self) -> str:
        flag = ", hypothetical" if self.hypothetical else ", sources differ" if self.disputed else ""
        return f"<Reading {f'{self.state} ' if self.state else ''}{self.chinese}: {self.western}{flag}>"


class Range(Reading):
    """A reading that runs from one date to another."""

    __slots__ = ()


def _time(reading: Reading) -> tuple[int, int]:
    return reading.jdn, reading.last_jdn


def _day_json(jdn: int) -> dict[str, object]:
    return {"jdn": jdn, "julian": western_date(jdn, "Julian").iso, "gregorian": western_date(jdn, "Gregorian").iso}
