"""One passage as HTML: original, translation and example side by side."""

from collections.abc import Iterable, Iterator
from importlib import import_module

from edition.export import simplified
from edition.model import Edition, Passage
from sitegen.output import BuildError
from sitegen.parts.apparatus import apparatus_html
from sitegen.parts.examples import example_html
from sitegen.parts.original import original_html
from sitegen.parts.own_figure import figure_panel, try_button
from sitegen.parts.prose import prose
from sitegen.parts.tables import plot_html, table_html
from tuibu import treatise
from tuibu.core.registry import procedures, tables
from tuibu.core.system import Caveat, distinct
from tuibu.systems import descriptor
from views.case import Example
from views.doubts import caution
from views.folios import address, cited
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import Request

_LONGEST_SIDE_NOTE = 150


def _identity(edition: Edition, passage: Passage) -> dict[str, str]:
    """The attributes that name a passage, and from which its citation is made."""
    source = edition.source_of(passage)
    names = {"data_title": passage.title, "data_heading": passage.heading, "data_source": source}
    return {"id": passage.id, "data_passage": passage.id, **names}


def _folio(passage: Passage) -> Html:
    place = address(descriptor(passage.system).work, passage.folio)
    return tag("a", f"WYG {passage.folio}", href=place, title="This page of the Siku copy, at Kanripo")


def _address(passage: Passage, root: str, tries: bool = True) -> Html:
    return tag(
        "span",
        _folio(passage) if passage.folio else None,
        tag("a", passage.id, href=f"{root}p/{passage.id}/", title="Permanent address"),
        try_button(passage) if tries else None,
        tag("button", "Cite", type="button", data_cite=True, aria_label=f"Cite {passage.id}"),
        class_="address",
    )


def _translation(edition: Edition, passage: Passage, root: str, titled: bool = False) -> Html:
    en, zh = passage.en, passage.zh
    if titled:
        en, zh = f"**{passage.title}:** {en}", f"**{simplified(passage.heading)}**：{zh}"
    return tag(
        "div",
        tag("div", prose(edition, root, en, passage.system), lang="en"),
        tag("div", prose(edition, root, zh, passage.system, english=False), lang="zh-Hans"),
        class_="translation",
    )


def _counterparts(edition: Edition, passage: Passage, root: str, most_in_view: int) -> Html | None:
    rows = [problem for problem in edition.concordance if passage.id in problem.passages[passage.system]]
    others = {
        system: [
            edition.passages[each] for each in dict.fromkeys(each for row in rows for each in row.passages[system])
        ]
        for system in edition.books
        if system != passage.system
    }

    def links(system: str) -> Iterator[Html]:
        yield tag("span", f"In the {treatise(system).title}:")
        for each in others[system]:
            yield tag("a", chinese(each.heading), href=Request((), root).passage_url(each.id), title=each.title)

    count = sum(map(len, others.values()))
    listing = tag("p", (links(system) for system in others if others[system]), class_="counterparts")
    if count > most_in_view:
        return tag("details", tag("summary", f"In the other systems ({count})"), listing)
    return listing if count else None


def _note(edition: Edition, passage: Passage, root: str) -> Html | None:
    return tag("div", prose(edition, root, passage.note, passage.system), class_="note") if passage.note else None


def _provenance(edition: Edition, passage: Passage, root: str) -> Html:
    caveats = [each for each in treatise(passage.system).readings if isinstance(each, Caveat)]
    source = prose(edition, root, f"**Source.** {passage.provenance}", passage.system)
    return join(
        (caution(each, cited(each.text, passage.system)) for each in distinct(caveats) if each.passage == passage.id),
        tag("div", source, class_="provenance") if passage.provenance else None,
    )


def _figure(passage: Passage) -> Html:
    module, _, function = passage.figure.rpartition(".")
    try:
        draw = getattr(import_module(f"sitegen.figures.{module}"), function)
    except (ImportError, AttributeError) as error:
        raise BuildError(f"{passage.id}: the figure {passage.figure} cannot be found: {error}") from None
    return Html(draw())


def _drawings(passage: Passage) -> Child:
    return plot_html(passage, passage.plot) if passage.plot else None, _figure(passage) if passage.figure else None


def _supplied(passage: Passage) -> Html:
    label = tag("p", "Supplement", class_="label")
    return tag("div", label, tag("p", "Not in the base text. The wording is the edition’s."), class_="supplied")


def passage_html(
    edition: Edition, passage: Passage, root: str, shown: Example | None = None, brief: bool = False
) -> Html:
    """`shown` is its example on the page's case. A `brief` passage leaves out the notes, for the home page."""
    runs, tabulated = passage.id in procedures(passage.system), passage.id in tables(passage.system)
    is_supplement = passage.kind == "supplement"
    heading = join(chinese(passage.heading), " ") if is_supplement else None
    provenance = _provenance(edition, passage, root)
    notes: Child = [
        _note(edition, passage, root),
        None if is_supplement else provenance,
        _drawings(passage),
        apparatus_html(edition, passage, root),
        _counterparts(edition, passage, root, most_in_view=4),
    ]
    return tag(
        "section",
        tag("header", tag("h2", heading, mixed(passage.title)), _address(passage, root, tries=not brief)),
        None if brief else figure_panel(passage),
        tag("div", _supplied(passage), provenance, class_="source") if is_supplement else original_html(passage, root),
        _translation(edition, passage, root),
        example_html(passage, root, shown) if runs else None,
        table_html(passage, root) if tabulated else None,
        tag("div", None if brief else notes, class_="notes"),
        class_=" ".join(["passage", passage.kind, *["runs"] * runs, *["has-table"] * tabulated]),
        **_identity(edition, passage),
    )


def constants_html(edition: Edition, passages: Iterable[Passage], root: str) -> Html:
    """A run of constants, as one table."""
    rows = (
        tag(
            "tr",
            tag("td", original_html(passage, root)),
            tag("td", _translation(edition, passage, root, titled=True)),
            tag(
                "td",
                _note(edition, passage, root),
                _provenance(edition, passage, root),
                apparatus_html(edition, passage, root),
                _counterparts(edition, passage, root, most_in_view=0),
            ),
            tag("td", _address(passage, root), figure_panel(passage)),
            class_="long-note" if len(passage.note) > _LONGEST_SIDE_NOTE else None,
            **_identity(edition, passage),
        )
        for passage in passages
    )
    head = tag("tr", (tag("th", name, scope="col") for name in ("Constant", "Translation", "Note", "Passage")))
    return tag("table", tag("thead", head), tag("tbody", rows), class_="constants")
