"""What the reader of a date should know beside the answer."""

from functools import cache, lru_cache
from typing import Literal, Self, TypeAlias

from tuibu.core.messages import Message, in_a_row
from tuibu.dates.issued.era_table import REMARKS
from tuibu.dates.issued.eras import Era, eras_of
from tuibu.dates.issued.states import dynasty_name
from tuibu.dates.issued.years import CivilYear, Rules
from tuibu.dates.text.written import WrittenChinese
from tuibu.dates.wording import all_of, clauses

NoteKind: TypeAlias = Literal[
    "hypothesis",  # The rules were not those in force.
    "sources",  # What the sources say of the month.
    "era",  # The year's names.
    "scope",  # What the edition lacks.
    "text",  # How the written date was read.
    "unread",  # What was left out of the written date.
    "carried",  # What was taken from the row above.
]


class Note(Message):
    """A message that also says what it is about, so that nothing has to tell that from its words."""

    kind: NoteKind

    def __new__(cls, kind: NoteKind, template: str, /, **values: object) -> Self:
        note = super().__new__(cls, template, **values)
        note.kind = kind
        return note

    @classmethod
    def of(cls, kind: NoteKind, message: Message) -> Self:
        """A message that was written elsewhere, as a note."""
        note = str.__new__(cls, message)
        vars(note).update(vars(message), kind=kind)
        return note


_SOUTHERN_SONG = Note("scope", "The Southern Song kept its own calendar, which is not computed here.")


def song_note(year: CivilYear) -> Note | None:
    return _SOUTHERN_SONG if 1182 <= year.year < 1280 and not year.hypothetical else None


def other_state_note(states: tuple[str, ...]) -> Note:
    return Note("scope", "This is not a date in the calendar of the {state}.", state=dynasty_name(states))


def full_moon_note(written: WrittenChinese, day: int | None) -> Note | None:
    if written.day_place is None:
        word = {14: "幾望", 15: "望", 16: "既望"}[written.day or 15]
        return Note(
            "text",
            "{word} is read as day {day}; the computed full moon can fall a day or two from the 15th.",
            word=word,
            day=day,
        )
    return None if day == written.day else Note("text", "The day's name puts it on day {day}.", day=day)


@cache
def homonym_note(era: Era) -> Note:
    return Note("scope", "{era} has the same name, and lies outside this edition.", era=era.title)


@lru_cache(maxsize=1024)
def hypothesis_note(rules: Rules, year: int) -> Note:
    system, variant = rules.almanac.treatise.title, rules.almanac.variant_in(year)
    if variant and rules.as_transmitted:
        claim = Message(
            "Hypothetical: this is what the {system} rules ({variant}), as transmitted, would give.",
            system=system,
            variant=variant,
        )
    elif variant:
        claim = Message(
            "Hypothetical: this is what the {system} rules ({variant}) would give.", system=system, variant=variant
        )
    elif rules.as_transmitted:
        claim = Message("Hypothetical: this is what the {system} rules, as transmitted, would give.", system=system)
    else:
        claim = Message("Hypothetical: this is what the {system} rules would give.", system=system)
    warning = Message("It is not the calendar that was issued, which may differ by a day or a month.")
    return Note.of("hypothesis", in_a_row((claim, warning)))


@lru_cache(maxsize=1024)
def era_note(era: Era, year: CivilYear) -> Note | None:
    """What is unusual about an era's year, such as its having another name."""
    remark = REMARKS.get((era.name, year.year)) or _other_names(era, year)
    return Note.of("era", remark) if remark else None


def _other_names(era: Era, year: CivilYear) -> Message | None:
    eras = eras_of(era.state, year.year)
    if len(eras) < 2 or era.rival:
        return None
    if era.name == "建文":
        return Message("The Yongle emperor renamed this year {name}.", name=eras[0].year_name(year.year))
    names = all_of(other.year_name(year.year) for other in eras if other != era)
    changes = [
        Message("{era} began in {month}", era=other.name, month=month.name)
        for other in eras[1:]
        if other.began and (month := year.calendar.holding(other.began))
    ]
    if changes:
        return Message("The year is also called {names}: {changes}.", names=names, changes=clauses(changes))
    return Message("The year is also called {names}.", names=names)
