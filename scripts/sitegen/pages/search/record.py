"""One thing that a search can find."""

from typing import Literal, NamedTuple


class Record(NamedTuple):
    kind: Literal["system", "chapter", "page", "section", "passage", "term", "code"]
    url: str
    title: str
    heading: str = ""
    """Its Chinese title."""
    id: str = ""
    """That of a system, a chapter or a passage."""
    place: str = ""
    """Where it is, in a word or two."""
    names: tuple[str, ...] = ()
    """What else it is called. A passage has its function's dotted name."""
    linked_as: str = ""
    """The words by which the navigation and other pages lead to it."""
    text: str = ""
    transmitted: str = ""
    """The original before emendation, if that differs."""
    en: str = ""
    zh: str = ""
    note: str = ""
    sound: str = ""
    """The heading in pinyin."""
    sounds: str = ""
    """The text's terms in pinyin, parted by commas."""
    folio: str = ""
    """Where it begins, such as "Song shi 077-1b"."""
    cites: tuple[str, ...] = ()
    """The folios that it cites, in the same form."""
