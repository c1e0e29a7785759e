"""The edition's Markdown as HTML."""

import re
from functools import cache

from markdown import Markdown

from edition.export import reference_words
from edition.model import REFERENCE, Edition
from views.markup import CHINESE_RUN, Html, chinese, scrolling, tag
from views.request import Request

_TAG = re.compile(r"(<[^>]*>)")


@cache
def _converter() -> Markdown:
    quotes_only = {"smarty": {"smart_dashes": False, "smart_ellipses": False}}
    converter = Markdown(extensions=["tables", "smarty", "sane_lists"], extension_configs=quotes_only)
    # Notes are full of inequalities and bracketed words, and hold no HTML or reference links.
    converter.preprocessors.deregister("html_block")
    converter.inlinePatterns.deregister("html")
    converter.parser.blockprocessors.deregister("reference")
    return converter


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
        return (
            f'[{match[2] or reference_words(edition, match[1])}]({Request((), root).passage_url(match[1])} "{title}")'
        )

    return REFERENCE.sub(link, markdown)


def prose(edition: Edition, root: str, markdown: str, english: bool = True) -> Html:
    """Blocks of prose. In English, each run of Chinese is marked with its language."""
    html = _converter().reset().convert(linked(edition, root, markdown))
    html = re.sub(r"<pre><code>(.*?)\n?</code></pre>", r'<p class="formula">\1</p>', html, flags=re.DOTALL)
    html = re.sub(
        r"<table>(.*?)</table>",
        lambda table: scrolling("Table", tag("table", Html(table[1]), class_="data wordy")),
        html,
        flags=re.DOTALL,
    )
    return Html(_mark_chinese(html) if english else html)
