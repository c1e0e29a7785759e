"""Building HTML and SVG. Every plain string is escaped, so a reader's text stays text."""

import re
from collections.abc import Iterable
from typing import TypeAlias

from tuibu.core.messages import Message
from views.language import catalogue, say

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_TAG = re.compile("<[^>]*>")
_VOID = frozenset({"br", "hr", "img", "input"})
CHINESE_RUN = re.compile("([\u3000-\u303f\u3400-\u9fff\uff01-\uff1f\U00020000-\U0003ffff]+)")


class Html(str):
    """Markup that is safe as it stands."""


Child: TypeAlias = "str | int | Iterable[Child] | None"


def join(*children: Child) -> Html:
    """Children end to end: strings escaped, `Html` kept, None dropped, iterables flattened."""
    parts: list[str] = []
    for child in children:
        if isinstance(child, Html):
            parts.append(child)
        elif isinstance(child, Message):
            parts.append(_said(child))
        elif isinstance(child, str | int):
            parts.append(str(child).translate(_ESCAPES))
        elif child is not None:
            parts.append(join(*child))
    return Html("".join(parts))


def _said(message: Message) -> str:
    """A message in the present language. A place may hold markup, so a sentence with a link in it stays whole."""
    values = {
        place: each if isinstance(each, int | float) else join(each if isinstance(each, str) else str(each))
        for place, each in message.values.items()
    }
    return catalogue().get(message.template, message.english).translate(_ESCAPES).format_map(values)


def tag(name: str, /, *children: Child, **attributes: object) -> Html:
    """An element. `class_` gives `class` and `data_id` gives `data-id`; None and False leave an attribute out."""
    written = "".join(
        f" {key.rstrip('_').replace('_', '-')}" + ("" if value is True else f'="{say(value).translate(_ESCAPES)}"')
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    return Html(f"<{name}{written}>" if name in _VOID else f"<{name}{written}>{join(*children)}</{name}>")


def chinese(*children: Child) -> Html:
    return tag("span", *children, lang="zh-Hant")


def mixed(text: str) -> Html:
    """English with Chinese in it, each run of Chinese marked with its language."""
    return join(chinese(part) if at % 2 else part for at, part in enumerate(CHINESE_RUN.split(say(text))))


def in_either(english: str, original: str) -> Html:
    """A name that follows the reader's choice of translation."""
    return join(tag("span", mixed(english), class_="for-en"), tag("span", original, class_="for-zh", lang="zh-Hant"))


def text_of(html: Html) -> str:
    """What a reader sees of markup that was built here."""
    text = _TAG.sub("", html)
    for char, escape in reversed(_ESCAPES.items()):
        text = text.replace(str(escape), chr(char))
    return " ".join(text.split())


def scrolling(label: str, table: Html) -> Html:
    """A table that scrolls by itself on a narrow screen, by keyboard too."""
    return tag("div", table, class_="scrolling", role="group", aria_label=label, tabindex=0)
