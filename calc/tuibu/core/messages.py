"""Sentences for readers, in English, that can be said again in another language.

A message is one whole sentence with named places, written out where it is used so that `scripts/messages` finds it.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self


class Message(str):
    """The English text, which also keeps its template and the values in its places. A value may be a message."""

    template: str
    """What the catalogue knows it by."""
    english: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: object) -> Self:
        return cls._written(template, template, values)

    @classmethod
    def _written(cls, english: str, template: str, values: dict[str, Any]) -> Self:
        message = super().__new__(cls, english.format_map(values))
        message.template, message.english, message.values = template, english, values
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        # The text is already filled in, and a reader's braces in it must not be taken for places.
        return str.__new__, (type(self), str(self)), self.__dict__


class Plural(Message):
    """A message whose English depends on a `count`. The catalogue knows it by its singular."""

    def __new__(cls, singular: str, plural: str, /, *, count: int, **values: object) -> Self:
        return cls._written(singular if count == 1 else plural, singular, {"count": count, **values})


class Joined(Message):
    """Whole sentences or names in a row. The separator is a message too, since languages punctuate differently."""

    def __new__(cls, separator: str, parts: Iterable[object], /) -> Self:
        values = {f"part{at}": part for at, part in enumerate(parts)}
        template = "{separator}".join(f"{{{place}}}" for place in values)
        return cls._written(template, template, {"separator": separator, **values})


def translated(text: object, catalogue: Mapping[str, str]) -> str:
    """A message in a catalogue's language. What the catalogue lacks stays English, and other text stays as it is."""
    if not catalogue or not isinstance(text, Message):
        return str(text)
    values = {
        place: translated(each, catalogue) if isinstance(each, Message) else each for place, each in text.values.items()
    }
    return catalogue.get(text.template, text.english).format_map(values)


def rewritten(text: str, change: Callable[[object], object]) -> str:
    """A message with each of its values changed, at any depth. Other text has no values, and stays as it is."""
    if not isinstance(text, Message):
        return text
    changed = ((place, change(each)) for place, each in text.values.items())
    values = {place: rewritten(each, change) if isinstance(each, Message) else each for place, each in changed}
    return Message._written(text.english, text.template, values)


def listed(names: Iterable[object]) -> Message:
    """Names with commas between them."""
    return Joined(Message(", "), names)


def in_a_row(sentences: Iterable[object]) -> Message:
    """Sentences one after another."""
    return Joined(Message(" "), sentences)
