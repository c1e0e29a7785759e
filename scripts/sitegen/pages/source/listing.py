"""A module's source as HTML, with an anchor at every name that it defines."""

import ast
import json
from collections.abc import Iterator, Mapping
from functools import partial
from importlib.metadata import version

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from sitegen.cache import cached, digest
from sitegen.pages.source.uses import names_defined, source_of
from views.markup import Html, join, tag


def _highlighted(source: str) -> bytes:
    lines = highlight(source, PythonLexer(stripnl=False), HtmlFormatter(nowrap=True))
    return json.dumps(lines.splitlines(keepends=True)).encode()


def _first_line(node: ast.stmt) -> int:
    return min([node.lineno, *(each.lineno for each in getattr(node, "decorator_list", ()))]) - 1


def _anchors(module: ast.Module) -> Iterator[tuple[int, str]]:
    for node in module.body:
        if isinstance(node, ast.ClassDef):
            yield from (
                (_first_line(each), f"{node.name}.{name}") for each in node.body for name in names_defined(each)
            )
        elif not isinstance(node, ast.FunctionDef):
            yield from ((_first_line(node), name) for name in names_defined(node))


def listing(module: str, after: Mapping[str, Html]) -> Html:
    """Each function and class is a block of its own. `after` has what is to follow some of them."""
    source = source_of(module)
    file = cached(f"source/{digest(version('pygments'), source)}.json", partial(_highlighted, source))
    lines, tree = [Html(line) for line in json.loads(file.read_bytes())], ast.parse(source)
    for at, name in _anchors(tree):
        lines[at] = tag("span", lines[at], id=name)
    starts: dict[int, str | None] = {0: None}
    for node in tree.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            starts |= {_first_line(node): node.name, node.end_lineno or 0: None}
    blocks = []
    for (start, block), end in zip(starts.items(), [*list(starts)[1:], len(lines)], strict=True):
        if code := Html(join(lines[start:end]).strip("\n")):
            blocks += [tag("pre", code, id=block), after.get(block or "")]
    return tag("div", blocks, class_="highlight listing")
