"""Folios of the Siku copy, as links to the Kanseki Repository, which has their page images."""

import re

from tuibu.systems import descriptor
from views.markup import Html, mixed, tag

WORKS = {
    "Song shi": "KR2a0032",
    "Jin shi": "KR2a0035",
    "Yuan shi": "KR2a0036",
    "Ming shi": "KR2a0038",
    "Fayao": "KR3f0002",
    "Gujin": "KR3f0008",
    "Xinfa suanshu": "KR3f0013",
}
FOLIO = re.compile(r"\b[0-9]{3}-[0-9]+[ab]\b")

_WORK = "|".join(WORKS)
_LEAF = r"(?:[0-9]{3}-)?[0-9]+[ab]\b"
_PLACE = re.compile(
    rf"(?:WYG )?(?:(?P<work>{_WORK}) )?(?:(?P<juan>[0-9]{{3}})-)?(?P<leaf>[0-9]+[ab])\b(?: to {_LEAF})?"
)
# "WYG Yuan shi 054-2a to 3b, 055-1a and 4b": what a later place leaves out is that of the one before.
_CITATION = re.compile(rf"WYG (?:(?:{_WORK}) )?{FOLIO.pattern}(?:(?:,|;|,? and| or| to) (?:(?:{_WORK}) )?{_LEAF})*")
_NOT_PROSE = re.compile(r"(<(a|code|pre|svg|summary|select|textarea|script)\b.*?</\2>|<[^>]*>)", re.DOTALL)


def address(work: str, folio: str) -> str:
    return f"https://www.kanripo.org/ed/{WORKS[work]}/WYG/{folio[:3]}#{folio}"


def _linked(citation: str, work: str) -> str:
    juan = ""

    def link(place: re.Match[str]) -> str:
        nonlocal work, juan
        work, juan = place["work"] or work, place["juan"] or juan
        return tag("a", place[0], href=address(work, f"{juan}-{place['leaf']}"), class_="folio") if work else place[0]

    return _PLACE.sub(link, citation)


def with_folios(html: str, system: str | None = None) -> Html:
    """Markup with each cited folio made a link. One that names no work is of the system's own."""
    if "WYG" not in html:
        return Html(html)
    work, parts = descriptor(system).work if system else "", _NOT_PROSE.split(html)
    texts = (_CITATION.sub(lambda citation: _linked(citation[0], work), each) for each in parts[::3])
    return Html("".join(text + markup for text, markup in zip(texts, [*parts[1::3], ""], strict=True)))


def cited(text: str, system: str | None = None) -> Html:
    """Plain text that may cite folios."""
    return with_folios(mixed(text), system)
