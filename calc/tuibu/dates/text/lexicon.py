"""What each word means: the vocabulary, with the names of eras, rulers, terms and the cycle added."""

from collections.abc import Iterator
from functools import cache
from typing import Any, TypeAlias

from tuibu.core.days import cycle_pinyin
from tuibu.core.names import TERMS
from tuibu.dates.issued.eras import ERAS, Era
from tuibu.dates.issued.rulers import REIGNS
from tuibu.dates.text import vocabulary
from tuibu.dates.text.characters import matching
from tuibu.dates.text.romanization import initials, romanizations

Meaning: TypeAlias = tuple[str, Any]
"""A kind of token, and its value."""
_LISTS = ("state", "term")
_WITH_INITIALS = ("Ming", "Qing")


def _value(kind: str, written: str) -> Any:
    values = tuple(int(each) if each[-1:].isdigit() else each.replace("_", " ") for each in written.split(","))
    return values if len(values) > 1 or kind in _LISTS else values[0]


def _entries(table: str) -> Iterator[tuple[str, Meaning]]:
    for kind, *groups in map(str.split, table.strip().split("\n")):
        for words, _, value in (group.partition("=") for group in groups):
            meaning = kind, _value(kind, value)
            yield from ((word, meaning) for word in words.split(","))


def _add(words: dict[str, Meaning], kind: str, word: str, holder: object) -> None:
    """Several eras, or several reigns, can share a name."""
    earlier_kind, earlier = words.get(word, (kind, ()))
    words[word] = kind, (*(earlier if earlier_kind == kind else ()), holder)


def _chinese_names(era: Era) -> list[str]:
    # Only the Mongol reigns and the Liao eras have second names; the other aliases tell two eras apart.
    respelled = [other for other, name in vocabulary.ERA_RESPELLINGS.items() if name == era.name]
    return [era.name, *respelled, *(era.aliases if era.state in ("Mongol", "Liao") else ())]


@cache
def chinese_words() -> dict[str, Meaning]:
    words = dict(_entries(vocabulary.CHINESE)) | {term: ("term", (term,)) for term in TERMS}
    for word, meaning in list(words.items()):
        if meaning[0] == "state":
            words |= {before + word + after: meaning for before in ("", *"大皇有聖") for after in ("", *"朝代國")}
    for era in ERAS:
        for name in _chinese_names(era):
            _add(words, "era", matching(name), era)
    for reign in REIGNS:
        for name in reign.names:
            _add(words, "ruler", name, reign)
    stems, branches = vocabulary.YEAR_STEMS.split(), vocabulary.YEAR_BRANCHES.split()
    for place in range(60):
        for stem in stems[place % 10].split(","):
            words |= {stem + branch: ("year_name", place) for branch in branches[place % 12].split(",")}
    return words


@cache
def longest_chinese() -> dict[str, int]:
    """The length of the longest word that each character begins."""
    return {word[0]: len(word) for word in sorted(chinese_words(), key=len)}


def _ordinals() -> dict[str, int]:
    ones = vocabulary.ONES.split()
    found = {word: number for number, word in enumerate(ones + vocabulary.TEENS.split(), 1)}
    for tens, stem in enumerate(vocabulary.TENS.split(), 2):
        found[f"{stem}ieth"] = 10 * tens
        found |= {f"{stem}y{one}": 10 * tens + number for number, one in enumerate(ones, 1)}
    return found


@cache
def english_words() -> dict[str, Meaning]:
    words = dict(_entries(vocabulary.ENGLISH))
    words |= {word: ("ordinal", str(number)) for word, number in _ordinals().items()}

    for number, name in enumerate(map(str.lower, vocabulary.MONTHS), 1):
        words |= dict.fromkeys((name, name[:3], name[: 4 if number == 9 else 3]), ("month_name", number))
    for number, name in enumerate(map(str.lower, vocabulary.WEEKDAYS)):
        words |= dict.fromkeys((name, name[:3], name[:4], name.removesuffix("day")), ("weekday", number))
    for place in range(60):
        words |= dict.fromkeys(romanizations(cycle_pinyin(place)), ("name", place))
    for era in ERAS:
        short = [initials(era.romanized)] if era.state in _WITH_INITIALS and len(era.name) == 2 else []
        for name in (*romanizations(matching(era.romanized)), *short):
            _add(words, "era", name, era)
    # The Yuan's initials count only where the Ming's and the Qing's, which are the usual ones, leave them free.
    for era in [era for era in ERAS if era.state == "Yuan" and initials(era.romanized) not in words]:
        _add(words, "era", initials(era.romanized), era)
    for reign in REIGNS:
        for name in {spelling for each in reign.romanized for spelling in romanizations(each)}:
            _add(words, "ruler", name, reign)
    return words
