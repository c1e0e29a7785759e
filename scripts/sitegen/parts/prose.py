"""The edition's Markdown as HTML."""

import re
from html import unescape

from edition.model import REFERENCE, Edition
from edition.prose import FORMULA, converter, reference_words
from sitegen.parts import formulas
from views.folios import with_folios
from views.markup import CHINESE_RUN, Html, chinese, scrolling, tag
from views.request import Request

_TAG = re.compile(r"(<[^>]*>)")
# Stands for a formula while the Markdown around it is converted.
_HELD = "\ue000"


def _mark_chinese(html: str) -> str:
    parts = _TAG.split(html)
    return "".join(
        part if at % 2 else CHINESE_RUN.sub(lambda run: chinese(run[0]), part) for at, part in enumerate(parts)
    )


def _linked(edition: Edition, root: str, markdown: str, english: bool) -> str:
    """References become ordinary links. Each carries its passage's id as its title, for `_named` to find."""

    def link(match: re.Match[str]) -> str:
        address = Request((), root).passage_url(match[1])
        return f'[{reference_words(edition, match, english)}]({address} "{match[1]}")'

    return REFERENCE.sub(link, markdown)


def _named(edition: Edition, html: str, english: bool) -> str:
    """A link's tooltip names its passage. In English prose, a reader of Chinese is also shown the heading."""

    def link(match: re.Match[str]) -> str:
        passage = edition.passages[match[2]]
        title, heading = f"{passage.id} {passage.title}", passage.heading if english else None
        return tag("a", Html(match[3]), href=unescape(match[1]), title=title, data_heading=heading)

    return re.sub(r'<a href="([^"]*)" title="([a-z]+\.[0-9]+\.[0-9]+)">(.*?)</a>', link, html, flags=re.DOTALL)


def prose(edition: Edition, root: str, markdown: str, system: str | None = None, english: bool = True) -> Html:
    """Blocks of prose, whose folios are of `system`'s work unless they name another.

    In English, each run of Chinese is marked with its language.
    """
    inline = map(formulas.typeset, FORMULA.findall(markdown))
    html = converter(typographic=True).reset().convert(_linked(edition, root, FORMULA.sub(_HELD, markdown), english))
    html = re.sub(
        r"<pre><code>(.*?)</code></pre>", lambda block: formulas.displayed(unescape(block[1])), html, flags=re.DOTALL
    )
    html = re.sub(
        r"<table>(.*?)</table>",
        lambda table: scrolling("Table", tag("table", Html(table[1]), class_="data wordy")),
        html,
        flags=re.DOTALL,
    )
    html = re.sub(_HELD, lambda _: next(inline), _named(edition, html, english))
    return with_folios(_mark_chinese(html) if english else html, system)
