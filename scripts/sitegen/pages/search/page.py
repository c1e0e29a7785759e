"""The page on which a query is typed."""

from collections.abc import Iterator

from edition.model import Edition
from sitegen.output import Page
from tuibu.core.messages import Message
from views.markup import join, tag


def pages(edition: Edition) -> Iterator[Page]:
    label = Message("Words to find")
    box = tag("input", type="search", name="q", size=36, maxlength=200, aria_label=label, autocomplete="off")
    submit = tag("button", Message("Search"), class_="primary")
    form = tag("form", box, submit, class_="fields", role="search", aria_label=Message("Edition"))
    results = tag("div", role="status", class_="status"), tag("ul", class_="register hits")
    yield Page.from_docs("search.md", form=form, results=join(results))
