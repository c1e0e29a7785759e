"""The edition's Markdown as HTML."""

import re

from edition.model import REFERENCE, Edition
from edition.prose import converter, reference_words
from views.folios import with_folios
from views.markup import CHINESE_RUN, Html, chinese, scrolling, tag
from views.request import Request

_TAG = re.compile(r"(<[^>]*>)")


def _mark_chinese(html: str) -> str:
    parts = _TAG.split(html)
    return "".join(
        part if at % 2 else CHINESE_RUN.sub(lambda run: chinese(run[0]), part) for at, part in enumerate(parts)
    )


def linked(edition: Edition, root: str, markdown: str) -> str:
    """Markdown with the edition's references turned into ordinary links, which carry the English title."""

    def link(match: re.Match[str]) -> str:
        target = edition.passages.get(match[1])
        title = target.title.replace('"', "'").replace("(", "&#40;").replace(")", "&#41;") if target else ""
        return f'[{reference_words(edition, match)}]({Request((), root).passage_url(match[1])} "{title}")'

    return REFERENCE.sub(link, markdown)


def prose(edition: Edition, root: str, markdown: str, system: str | None = None, english: bool = True) -> Html:
    """Blocks of prose, whose folios are of `system`'s work unless they name another.

    In English, each run of Chinese is marked with its language.
    """
    html = converter(typographic=True).reset().convert(linked(edition, root, markdown))
    html = re.sub(r"<pre><code>(.*?)\n?</code></pre>", r'<p class="formula">\1</p>', html, flags=re.DOTALL)
    html = re.sub(
        r"<table>(.*?)</table>",
        lambda table: scrolling("Table", tag("table", Html(table[1]), class_="data wordy")),
        html,
        flags=re.DOTALL,
    )
    return with_folios(_mark_chinese(html) if english else html, system)
