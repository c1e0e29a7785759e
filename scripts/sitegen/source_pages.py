"""The calculator's source as pages, and the list of procedures that leads to them."""

import ast
from collections.abc import Iterator
from functools import partial
from importlib.metadata import version

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from edition.model import Edition
from sitegen.page import PROJECT, Page, cached, digest
from tuibu import treatise
from tuibu.core.registry import Procedure, procedures
from views.markup import Html, chinese, join, mixed, scrolling, tag
from views.request import Request


def _highlighted(source: str) -> bytes:
    """The module in blocks, each function's under its name."""
    lines = source.splitlines(keepends=True)
    starts: dict[int, str | None] = {0: None}
    for node in ast.parse(source).body:
        if isinstance(node, ast.FunctionDef):
            starts[min([node.lineno, *(each.lineno for each in node.decorator_list)]) - 1] = node.name
    blocks = (
        tag("pre", Html(highlight("".join(lines[start:end]), PythonLexer(), HtmlFormatter(nowrap=True))), id=name)
        for (start, name), end in zip(starts.items(), [*list(starts)[1:], len(lines)], strict=True)
    )
    return tag("div", blocks, class_="highlight listing").encode()


def _module_page(module: str) -> Page:
    source = (PROJECT / "calc" / f"{module.replace('.', '/')}.py").read_text(encoding="utf-8")
    listing = cached(f"source/{digest(version('pygments'), source)}.html", partial(_highlighted, source))
    return Page(f"source/{module}/", module, tag("div", tag("h1", module), Html(listing.read_text(encoding="utf-8"))))


def _row(edition: Edition, procedure: Procedure) -> Html:
    module, name = procedure.dotted_name.rsplit(".", 1)
    inputs = "".join(f", {each.name}={each.default!r}" for each in procedure.inputs)
    passage = tag("a", procedure.id, href=Request((), "../").passage_url(procedure.id))
    call = tag("code", f"{module}.", tag("a", name, href=f"{module}/#{name}"), f"(system{inputs})")
    heading = chinese(edition.passages[procedure.id].heading)
    return tag("tr", tag("td", passage, tag("br"), heading), tag("td", call, tag("br"), mixed(procedure.summary)))


_INTRO = """\
# Procedures

Each procedure of the texts is one function. Its first argument is a system's constants, such as
`tuibu.treatise("guantian").system()`, and its defaults are the passage's example. Each name leads to its source.
"""


def pages(edition: Edition) -> Iterator[Page]:
    listed = {system: [p for p in procedures(system).values() if p.id in edition.passages] for system in edition.books}
    modules = {procedure.function.__module__ for each in listed.values() for procedure in each}
    yield from map(_module_page, sorted(modules))
    sections = (
        join(
            tag("h2", treatise(system).title),
            scrolling(treatise(system).title, tag("table", (_row(edition, p) for p in each), class_="data wordy")),
        )
        for system, each in listed.items()
    )
    yield Page("source/", "Procedures", f"{_INTRO}\n{tag('div', sections)}", wide=False)
