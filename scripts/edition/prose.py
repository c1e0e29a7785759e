"""The edition's Markdown: how it is parsed, and what it says as plain text."""

import re
from functools import cache
from html.parser import HTMLParser
from textwrap import indent

from markdown import Markdown

from edition.model import REFERENCE, Edition, Passage
from edition.segments import Segment

_BLOCKS = frozenset(("p", "pre", "ul", "ol", "table", "blockquote", "div", "h1", "h2", "h3", "h4"))
_BREAKS = {"li": "\n", "tr": "\n", "td": "\t", "th": "\t", **dict.fromkeys(_BLOCKS, "\n\n")}
FORMULA = re.compile(r"\$([^$\n]+)\$")
"""A formula within a sentence."""


@cache
def converter(typographic: bool) -> Markdown:
    """For translations and notes. They are full of inequalities and brackets, and hold no HTML or reference links."""
    quotes_only = {"smarty": {"smart_dashes": False, "smart_ellipses": False}}
    made = Markdown(extensions=["tables", "sane_lists", *["smarty"] * typographic], extension_configs=quotes_only)
    made.preprocessors.deregister("html_block")
    made.inlinePatterns.deregister("html")
    made.parser.blockprocessors.deregister("reference")
    return made


class _Text(HTMLParser):
    """Blank lines part blocks, line breaks part items and rows, and tabs part cells."""

    def __init__(self) -> None:
        super().__init__()
        self.text, self._pending, self._address, self._is_formula = "", "", "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._pending = max(self._pending, _BREAKS.get(tag, ""), key=("", "\t", "\n", "\n\n").index)
        self._is_formula |= tag == "pre"
        if tag == "a":
            self._address = dict(attrs).get("href") or ""

    def handle_endtag(self, tag: str) -> None:
        self._is_formula &= tag != "pre"
        # An outside address may be all that names a source.
        if tag == "a" and self._address.startswith("https://") and not self.text.endswith(self._address):
            self.text += f" ({self._address})"

    def handle_data(self, data: str) -> None:
        is_layout = data == "\n" * len(data)
        if not is_layout:
            before = self.text.rstrip() + self._pending if self._pending and self.text else self.text
            self.text, self._pending = before + (indent(data, "    ") if self._is_formula else data), ""


def _text_of(html: str) -> str:
    parser = _Text()
    parser.feed(html)
    parser.close()
    return parser.text.strip()


def reference_words(edition: Edition, reference: re.Match[str], english: bool = True) -> str:
    """What a `REFERENCE` reads as: its own words, or else its passage's name in the language of the prose."""
    passage = edition.passages[reference[1]]
    return reference[2] or (passage.title if english else passage.heading)


@cache
def plain_text(markdown: str) -> str:
    return _text_of(converter(typographic=False).reset().convert(markdown))


def plain_prose(edition: Edition, markdown: str, english: bool = True) -> str:
    """A translation or a note as plain text."""
    unmarked = FORMULA.sub(r"\1", markdown)
    return plain_text(REFERENCE.sub(lambda each: reference_words(edition, each, english), unmarked))


def plain_segments(edition: Edition, passage: Passage) -> list[Segment]:
    """A passage's segments as plain text, which joins into that of the whole."""

    def plain(markdown: str, english: bool) -> str:
        return plain_prose(edition, markdown, english) + markdown[len(markdown.rstrip()) :]

    return [Segment(text, plain(en, True), plain(zh, False)) for text, en, zh in passage.segments]
