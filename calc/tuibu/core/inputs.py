"""A procedure's inputs. The annotation of a parameter says how a form or a command reads it."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Annotated, Any, NamedTuple, TypeAlias

from tuibu.core import days, names
from tuibu.core.arithmetic import Exact, exact_text
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.glossary import english
from tuibu.core.messages import Message, listed
from tuibu.core.typed import spelled, tidy

LONGEST_INPUT = 200


def _not_accepted(text: str, accepted: str) -> TuibuError:
    return TuibuError(Message("{text} is not accepted: give {accepted}", text=quoted(text), accepted=accepted))


class Field(ABC):
    """One kind of input: its label, what it accepts, and its reading and writing."""

    def __init__(self, label: str, accepted: str, hint: str = "") -> None:
        self.label, self.accepted, self.hint = label, accepted, hint

    def read(self, text: str) -> Any:
        if len(text) > LONGEST_INPUT:
            limits = {"most": LONGEST_INPUT, "accepted": self.accepted}
            raise TuibuError(Message("the input is longer than {most} characters: give {accepted}", **limits))
        typed = tidy(text)
        if not typed:
            raise TuibuError(Message("nothing was entered: give {accepted}", accepted=self.accepted))
        value = self.parse(typed)
        if value is None:
            raise _not_accepted(text, self.accepted)
        return value

    @abstractmethod
    def parse(self, typed: str) -> Any:
        """The value, or None if the text is not one."""

    @abstractmethod
    def at(self, share: Fraction) -> Any:
        """The value that lies a share of the way through those accepted, from 0 to 1. Checks draw inputs with it."""

    def write(self, value: Any) -> str:
        """The text that `read` turns back into the value."""
        return str(value)


class Whole(Field):
    def __init__(self, label: str, low: int, high: int, hint: str = "") -> None:
        super().__init__(label, Message("a whole number from {low} to {high}", low=low, high=high), hint)
        self.low, self.high = low, high

    def parse(self, typed: str) -> int | None:
        match = re.fullmatch(r"([+-]?) ?([0-9]+)", typed)
        value = int(match[1] + match[2]) if match else None
        return value if value is not None and self.low <= value <= self.high else None

    def at(self, share: Fraction) -> int:
        return self.low + round(share * (self.high - self.low))


class YearNumber(Whole):
    """A Chinese year by its Western number. `tuibu.arguments` reads reign years too."""

    def __init__(self) -> None:
        super().__init__("Year", days.FIRST_YEAR, days.LAST_YEAR)
        self.accepted = Message(
            "a whole number from {low} to {high}, or a reign year such as 至元十八年", low=self.low, high=self.high
        )

    def parse(self, typed: str) -> int | None:
        return super().parse(re.sub(r"(\.0+| ?年)$", "", typed))


class LunationCount(Whole):
    """A month's count in its year. A rule for one kind of eclipse names the `phase` at which that kind falls."""

    def __init__(self, phase: int | None = None) -> None:
        # A Chinese year can end fifteen lunations after the one that holds its opening solstice.
        super().__init__("Lunation", 0, 16, "0 is the month of the solstice that opens the year")
        self.phase = phase


class Rational(Field):
    """A decimal or a fraction, read exactly."""

    def __init__(self, label: str, low: Exact, high: Exact, hint: str = "") -> None:
        accepted = Message("a decimal or a fraction from {low} to {high}", low=self.write(low), high=self.write(high))
        super().__init__(label, accepted, hint)
        self.low, self.high = low, high

    def parse(self, typed: str) -> Fraction | None:
        if not re.fullmatch(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+|[0-9]+/0*[1-9][0-9]*)", typed):
            return None
        return Fraction(typed) if self.low <= Fraction(typed) <= self.high else None

    def at(self, share: Fraction) -> Fraction:
        return self.low + share * (self.high - self.low)

    def write(self, value: Exact) -> str:
        return exact_text(value)


class Date(Field):
    """A civil day. Its value is the Julian day number."""

    def __init__(self, label: str = "Date") -> None:
        accepted = Message("a date such as 1281-03-21, or JDN 2189023")
        super().__init__(label, accepted, Message("Julian up to 1582-10-04, then Gregorian"))

    def parse(self, typed: str) -> int:
        return days.read_day(typed)

    def at(self, share: Fraction) -> int:
        return days.FIRST_DAY + round(share * (days.LAST_DAY - days.FIRST_DAY))

    def write(self, value: int) -> str:
        return days.western_date(value).iso


class Option(NamedTuple):
    key: str
    term: str
    value: object

    def is_called(self, spelling: str) -> bool:
        in_pinyin = days.cycle_pinyin(days.CYCLE.index(self.term)) if self.term in days.CYCLE else ""
        others = (self.key, self.term, english(self.term), in_pinyin)
        return names.is_called(self.term, spelling) or spelling in map(spelled, others)


class Choice(Field):
    """One of a few things, named by its key, its Chinese term in either script, or its English."""

    def __init__(self, label: str, options: Sequence[Option], hint: str = "") -> None:
        super().__init__(label, Message("one of {keys}", keys=listed(option.key for option in options)), hint)
        self.options = tuple(options)

    @staticmethod
    def of_keys(label: str, terms: Mapping[str, str], hint: str = "") -> "Choice":
        """Keys mapped to Chinese terms. The value is the key."""
        return Choice(label, [Option(key, term, key) for key, term in terms.items()], hint)

    @staticmethod
    def of_places(label: str, terms: Sequence[str], keys: Sequence[str] = (), hint: str = "") -> "Choice":
        """A run of Chinese terms. The value is the place in the run, from 0."""
        return Choice(label, [Option((keys or terms)[at], term, at) for at, term in enumerate(terms)], hint)

    def parse(self, typed: str) -> object:
        wanted = typed.lower()
        for option in self.options:
            if wanted in (option.key.lower(), option.term, str(option.value)):
                return option.value
        wanted = spelled(typed)
        return next((option.value for option in self.options if wanted and option.is_called(wanted)), None)

    def at(self, share: Fraction) -> object:
        return self.options[min(int(share * len(self.options)), len(self.options) - 1)].value

    def write(self, value: object) -> str:
        return next(option.key for option in self.options if option.value == value)


YEAR, DATE = YearNumber(), Date()
SPAN = re.compile(r"([+-]?[0-9]+) ?年? ?(\.\.\.?|[-~〜∼―─ー至到]|to) ?([+-]?[0-9]+) ?年?")


def _written_out(text: str, first: str, mark: str, last: str) -> str:
    """The last year of a span, which historians shorten: 1405–07."""
    if mark == ".." or not (first + last).isdigit() or len(last) >= len(first):
        return last
    whole = first[: -len(last)] + last
    if mark == "-" and re.search("[-－]", text) and len(last) < 3 and 1 <= int(last) <= 12:
        given = {"text": quoted(text), "year": first, "span": f"{first}..{max(whole, str(int(first) + 1))}"}
        raise TuibuError(Message("{text} can be a month: give a year, {year}, or a span in full, {span}", **given))
    return whole


def read_years(text: str) -> range:
    """The years that `1281`, `1281..1367` or `1094–1100` names."""
    span = SPAN.fullmatch(tidy(text)) if len(text) <= LONGEST_INPUT else None
    first, last = (span[1], _written_out(text, *span.groups())) if span else (text, text)
    try:
        start, end = YEAR.read(first), YEAR.read(last)
    except TuibuError:
        accepted = Message(
            "a year from {low} to {high}, a reign year such as 至元十八年, or a span such as 1281..1367",
            low=YEAR.low,
            high=YEAR.high,
        )
        raise _not_accepted(text, accepted) from None
    if end < start:
        given = {"text": quoted(text), "span": f"{end}..{start}"}
        raise TuibuError(Message("{text} runs backward: give the earlier year first, {span}", **given))
    return range(start, end + 1)


Year: TypeAlias = Annotated[int, YEAR]
Lunation: TypeAlias = Annotated[int, LunationCount()]
SolarLunation: TypeAlias = Annotated[int, LunationCount(names.NEW)]
LunarLunation: TypeAlias = Annotated[int, LunationCount(names.FULL)]
Day: TypeAlias = Annotated[int, DATE]
TERM = Choice.of_places("Term", names.TERMS)
Term: TypeAlias = Annotated[int, TERM]
MidTerm: TypeAlias = Annotated[
    int, Choice("Mid term", [Option(name, name, at) for at, name in enumerate(names.TERMS) if at % 2 == 0])
]
PHASE = Choice.of_places("Phase", names.PHASES, names.PHASE_KEYS)
Phase: TypeAlias = Annotated[int, PHASE]
SYZYGY = Choice("Phase", [Option(names.PHASE_KEYS[at], names.PHASES[at], at) for at in (names.NEW, names.FULL)])
Syzygy: TypeAlias = Annotated[int, SYZYGY]
PLANET = Choice.of_keys("Planet", names.PLANETS)
Planet: TypeAlias = Annotated[str, PLANET]
