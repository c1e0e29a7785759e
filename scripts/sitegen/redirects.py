"""The permanent addresses: `/p/<id>/`, and pages that have moved."""

import json
from collections.abc import Iterator

from edition.model import Edition
from edition.register.addresses import moved_pages
from sitegen.output import Asset, root_of
from views.markup import Html, join, tag
from views.request import chapter_path


def redirect(address: str, target: str, title: str, passage: str = "") -> Asset:
    """A page that leads on to another, taking the address's parameters with it."""
    page, anchor = root_of(address) + target, f"#{passage}" if passage else ""
    # A chapter has many examples, so a passage's parameters travel with its id.
    named = f"if(q.size)q.set('p',{json.dumps(passage)});" if passage else ""
    script = (
        f"const q=new URLSearchParams(location.search);{named}"
        f"location.replace({json.dumps(page)}+(q.size?'?'+q:'')+({json.dumps(anchor)}||location.hash))"
    )
    head = join(
        Html(
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        ),
        tag("title", title),
        tag("script", Html(script)),
        tag("noscript", Html(f'<meta http-equiv="refresh" content="0;url={page}{anchor}">')),
    )
    body = tag("body", tag("a", title, href=page + anchor))
    return Asset(f"{address}index.html", "<!doctype html>" + tag("html", tag("head", head), body, lang="en"))


def assets(edition: Edition) -> Iterator[Asset]:
    for passage in edition.passages.values():
        yield redirect(f"p/{passage.id}/", chapter_path(passage.id), f"{passage.id} {passage.title}", passage.id)
    for old, new in moved_pages().items():
        yield redirect(old, new, "This page has moved")
