"""Eras: which years they name, and which was in use on a day."""

from functools import cache
from typing import NamedTuple

from tuibu.core.messages import Message
from tuibu.core.numerals import write_numeral
from tuibu.dates.issued import era_table
from tuibu.dates.issued.states import STATE_NAMES, STATES, system_of

# The first day that is named by each state, where its eras overlap those of the state before.
_SUCCESSIONS = {
    "Mongol": 2171817,  # 1234-02-10, the day after the fall of the Jin.
    "Ming": 2220742,  # 洪武元年正月乙亥, when the dynasty was proclaimed.
}
_JIANWEN_ABOLISHED = 2233349  # 1402, the first of the seventh month (WYG Ming shi 005-9b)


class Era(NamedTuple):
    """An era, or for the Mongols before 1260 a reign. Its years are Chinese years, numbered as Western ones."""

    state: str
    name: str
    romanized: str
    first_year: int
    last_year: int
    began: int | None
    """The day on which it began, if that was not New Year."""
    aliases: tuple[str, ...]
    rival: bool

    def __repr__(self) -> str:
        return f"<Era {self.title}>"

    @property
    def title(self) -> Message:
        years = f"{self.first_year}–{self.last_year}" if self.last_year > self.first_year else self.first_year
        return Message(
            "{era} ({state}, {years})", era=self.name, state=STATE_NAMES.get(self.state, self.state), years=years
        )

    def year_name(self, year: int) -> str:
        """至元十八年 for 1281. The second 至元 is 後至元, as historians write it."""
        count = year - self.first_year + 1
        return f"{'後' if '後' in self.aliases else ''}{self.name}{'元' if count == 1 else write_numeral(count)}年"


def year_title(era: Era | None, year: int) -> str:
    """至元十八年; or 1281年, where no era is known."""
    return era.year_name(year) if era else f"{year}年"


def _read_era(state: str, entry: str) -> Era:
    name, romanized, first, last, *rest = entry.split()
    began = next((int(word) for word in rest if word.isdigit()), None)
    aliases = tuple(word[1:] for word in rest if word.startswith("="))
    return Era(state, name, romanized.replace("_", " "), int(first), int(last), began, aliases, "rival" in rest)


def entries_by_state(table: str) -> list[tuple[str, str]]:
    """The entries beneath each `[State]` of a table, which are parted by lines or semicolons."""
    sections = (section.split("]") for section in table.split("[")[1:])
    return [(state, entry) for state, entries in sections for entry in entries.strip().replace(";", "\n").split("\n")]


ERAS = tuple(_read_era(state, entry) for state, entry in entries_by_state(era_table.ERAS))


@cache
def era_beginning(state: str | None, name: str | None, first_year: int) -> Era | None:
    """The one era of that state and name which began in a year."""
    return next((era for era in ERAS if (era.state, era.name, era.first_year) == (state, name, first_year)), None)


@cache
def eras_of(state: str, year: int) -> tuple[Era, ...]:
    """The names that a state gave to a year, in the order in which it used them."""
    return tuple(
        era for era in ERAS if era.state == state and era.first_year <= year <= era.last_year and not era.rival
    )


@cache
def _states_in(year: int) -> tuple[str, ...]:
    states = [state for state in STATES if eras_of(state, year)]
    return tuple([state for state in states if system_of(state, year)] or states[:1])


def eras_on(jdn: int, year: int, wanted: tuple[str, ...] = ()) -> list[Era]:
    """The era in use on a day of a Chinese year: that of a `wanted` state in scope, or else the ruling state's."""
    if year == 1402 and jdn >= _JIANWEN_ABOLISHED:
        return [eras_of("Ming", year)[0]]
    states = _states_in(year)
    if len(states) > 1:
        has_passed = jdn >= _SUCCESSIONS[states[1]]
        states = tuple(state for state in states if state in wanted) or (states[has_passed],)
    return [
        next(era for era in reversed(eras_of(state, year)) if (era.began or 0) <= jdn or era == eras_of(state, year)[0])
        for state in states
    ]
