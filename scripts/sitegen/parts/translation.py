"""A passage's two translations as HTML, in the segments that match the original's."""

import re
from collections.abc import Sequence
from itertools import count

from edition.export import simplified
from edition.model import Edition, Passage
from sitegen.parts.prose import prose
from views.markup import Html, join, mixed, tag

# Stands for a cut while the Markdown is converted.
_CUT = "\ue001"


def _segmented(html: str, joint: str) -> Html:
    numbers = count()

    def paragraph(match: re.Match[str]) -> str:
        parts = (tag("span", Html(each.strip()), data_segment=next(numbers)) for each in match[1].split(_CUT))
        return tag("p", Html(joint.join(parts)))

    return Html(re.sub("<p>(.*?)</p>", paragraph, html, flags=re.DOTALL))


def _with_cuts(segments: Sequence[str]) -> str:
    """The mark goes before a segment's last space, where it cannot turn the next quotation mark round."""
    ends = (each if each.endswith("\n") else re.sub(" ?$", rf"{_CUT}\g<0>", each, count=1) for each in segments[:-1])
    return "".join((*ends, segments[-1]))


def translated(edition: Edition, passage: Passage, root: str, english: bool) -> Html:
    if not passage.is_aligned:
        return prose(edition, root, passage.en if english else passage.zh, passage.system, english)
    markdown = _with_cuts([each.en if english else each.zh for each in passage.segments])
    return _segmented(prose(edition, root, markdown, passage.system, english), " " * english)


def _titled(title: Html, html: Html) -> Html:
    return Html(html.replace("<p>", f"<p>{title}", 1))


def translation_html(edition: Edition, passage: Passage, root: str, titled: bool = False) -> Html:
    en, zh = (translated(edition, passage, root, english) for english in (True, False))
    if titled:
        en = _titled(join(tag("strong", mixed(passage.title), ":"), " "), en)
        zh = _titled(join(tag("strong", simplified(passage.heading)), "："), zh)
    return tag(
        "div",
        tag("div", en, lang="en", data_roving=True),
        tag("div", zh, lang="zh-Hans", data_roving=True),
        class_="translation",
    )
