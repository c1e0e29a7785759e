"""A page for each module that a procedure stands in or uses, and the list of procedures."""

from collections.abc import Iterable, Iterator

from edition.model import Edition
from edition.register.addresses import moved_pages, registered_pages
from sitegen.output import Page
from sitegen.pages.source.listing import listing
from sitegen.pages.source.uses import Constant, Definition, Uses, uses_of
from sitegen.paths import CALC
from tuibu.core.messages import Message
from tuibu.core.registry import Procedure, procedures
from tuibu.systems import descriptor
from views.markup import Child, Html, chinese, join, mixed, scrolling, tag
from views.request import Request

_FROM_A_MODULE = Request((), "../../")
# A planet's procedure reaches some forty functions. All but the nearest are folded away.
_SHOWN = 6


def _link(definition: Definition, words: str = "") -> Html:
    return tag("a", tag("code", words or definition.name), href=f"../{definition.module}/#{definition.name}")


def _passage_link(edition: Edition, passage: str, words: Child = None) -> Html:
    target = edition.passages[passage]
    return tag("a", words or chinese(target.heading), href=_FROM_A_MODULE.passage_url(passage), title=target.title)


def _constant(edition: Edition, system: str, constant: Constant) -> Html:
    """Its line in the source, and the passage that states it if there is just one."""
    chapter, *_, name = constant.paths[0].split(".")
    stating = [each.id for each in edition.books[system].passages if each.constants.keys() & set(constant.paths)]
    passage = join(" ", _passage_link(edition, stating[0])) if len(stating) == 1 else None
    return join(_link(constant.definition, f"{chapter}.{name}"), passage)


def _line(label: str, items: Iterable[Html]) -> Html | None:
    listed = [join(tag("span", item), " ") for item in items]
    shown = len(listed) if len(listed) <= _SHOWN + 2 else _SHOWN
    more = tag("summary", Message("{count} more", count=len(listed) - shown))
    folded = tag("details", more, listed[shown:]) if listed[shown:] else None
    return join(tag("dt", label), tag("dd", listed[:shown], folded)) if listed else None


def _uses_html(edition: Edition, procedure: Procedure, uses: Uses) -> Html:
    constants = (_constant(edition, procedure.system, each) for each in uses.constants)
    return tag(
        "dl",
        _line(Message("Passage"), [_passage_link(edition, procedure.id, procedure.id)]),
        _line(Message("Arithmetic"), map(_link, uses.code)),
        _line(Message("Constants"), (*constants, *map(_link, uses.figures))),
        _line(Message("Draws on"), (_link(Definition.of(each)) for each in uses.procedures)),
        class_="uses",
    )


def _module_pages(edition: Edition, listed: Iterable[Procedure]) -> Iterator[Page]:
    after: dict[str, dict[str, Html]] = {}
    for procedure in listed:
        uses, own = uses_of(procedure), Definition.of(procedure)
        after.setdefault(own.module, {})[own.name] = _uses_html(edition, procedure, uses)
        for definition in (*uses.code, *uses.figures, *(each.definition for each in uses.constants)):
            after.setdefault(definition.module, {})
    # A chapter's constants may take a table from a module that no procedure names.
    constants = (each for system in edition.books for each in _constants_modules(system))
    for module in sorted({*after, *constants, *_published_modules()}):
        body = tag("div", tag("h1", module), listing(module, after.get(module, {})))
        yield Page.of_html(f"source/{module}/index.md", module, body)


def _published_modules() -> list[str]:
    """Those whose page is an address to keep, whether or not a procedure still uses them."""
    pages = set(registered_pages()) - moved_pages().keys()
    return [each.split("/")[1] for each in pages if each.startswith("source/tuibu")]


def _constants_modules(system: str) -> list[str]:
    files = sorted((CALC / "tuibu" / system / "constants").glob("[a-z]*.py"))
    return [f"tuibu.{system}.constants.{file.stem}" for file in files]


def _row(edition: Edition, procedure: Procedure) -> Html:
    module, name = Definition.of(procedure)
    inputs = "".join(f", {each.name}={each.default!r}" for each in procedure.inputs)
    passage = tag("a", procedure.id, href=Request((), "../").passage_url(procedure.id))
    call = tag("code", f"{module}.", tag("a", name, href=f"{module}/#{name}"), f"(system{inputs})")
    heading = chinese(edition.passages[procedure.id].heading)
    return tag("tr", tag("td", passage, tag("br"), heading), tag("td", call, tag("br"), mixed(procedure.summary)))


def _section(edition: Edition, system: str) -> Html:
    title, rows = descriptor(system).title, (_row(edition, each) for each in procedures(system).values())
    constants = (
        join(tag("a", tag("code", each.rpartition(".")[2]), href=f"{each}/"), " ")
        for each in _constants_modules(system)
    )
    return join(
        tag("h2", title),
        tag("p", Message("Constants and tables: {modules}", modules=join(constants))),
        scrolling(title, tag("table", rows, class_="data wordy")),
    )


def pages(edition: Edition) -> Iterator[Page]:
    yield from _module_pages(edition, (each for system in edition.books for each in procedures(system).values()))
    yield Page.from_docs("source.md", procedures=tag("div", (_section(edition, each) for each in edition.books)))
