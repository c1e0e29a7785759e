"""Pages that have moved."""

import json
from collections.abc import Iterator

from edition.model import Edition
from edition.register.addresses import moved_pages
from sitegen.output import Asset, root_of
from views.markup import Html, join, tag


def redirect(address: str, target: str, title: str) -> Asset:
    """A page that leads on to another, taking the address's parameters with it."""
    page = root_of(address) + target
    script = f"location.replace({json.dumps(page)}+location.search+location.hash)"
    head = join(
        Html(
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        ),
        tag("title", title),
        tag("script", Html(script)),
        tag("noscript", Html(f'<meta http-equiv="refresh" content="0;url={page}">')),
    )
    body = tag("body", tag("a", title, href=page))
    return Asset(f"{address}index.html", "<!doctype html>" + tag("html", tag("head", head), body, lang="en"))


def assets(edition: Edition) -> Iterator[Asset]:
    for old, new in moved_pages().items():
        yield redirect(old, new, "This page has moved")
