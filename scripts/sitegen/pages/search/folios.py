"""The folios that a piece of HTML cites."""

import re
from collections.abc import Iterator

from lxml.html import HtmlElement

from views.folios import FOLIO, WORKS, address

# A range into another juan has no known middle, so it gives its two ends.
_RANGE_END = re.compile(r" to (?:(?P<juan>[0-9]{3})-)?(?P<leaf>[0-9]+[ab])$")


def _side(leaf: str) -> int:
    return 2 * int(leaf[:-1]) + (leaf[-1] == "b")


def _spanned(first: str, words: str) -> list[str]:
    juan, leaf = first.split("-")
    if not (end := _RANGE_END.search(words)):
        return [first]
    if end["juan"] not in (None, juan):
        return [first, f"{end['juan']}-{end['leaf']}"]
    later = range(_side(leaf) + 1, _side(end["leaf"]) + 1)
    return [first, *(f"{juan}-{side // 2}{'ab'[side % 2]}" for side in later)]


def folios_of(link: HtmlElement) -> Iterator[str]:
    """Each side of a leaf that a link cites, with its work: "WYG 021-5a to 6a" in the Daming gives three."""
    target = link.get("href", "")
    first = target.partition("#")[2]
    for work in WORKS if FOLIO.fullmatch(first) else ():
        if address(work, first) == target:
            yield from (f"{work} {folio}" for folio in _spanned(first, link.text_content()))
