"""One passage as HTML: original, translation and example side by side."""

from collections.abc import Iterable, Mapping
from typing import Literal, TypeAlias

from edition.model import Edition, Passage
from sitegen.parts.apparatus import apparatus_html
from sitegen.parts.drawn import drawn
from sitegen.parts.examples import example_html
from sitegen.parts.original import original_html
from sitegen.parts.own_figure import figure_panel, try_button
from sitegen.parts.plot_points import with_case
from sitegen.parts.prose import prose
from sitegen.parts.relations import counterparts_html
from sitegen.parts.tables import plot_html, table_html
from sitegen.parts.translation import translation_html
from tuibu import treatise
from tuibu.core.registry import procedures, tables
from tuibu.core.system import Caveat, distinct
from tuibu.systems import descriptor
from views.case import Example
from views.doubts import caution
from views.folios import address, cited
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import passage_path

Setting: TypeAlias = Literal["chapter", "alone", "home"]
"""Where a passage stands. The home page leaves out its notes."""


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
        tag(
            "a",
            passage.id,
            href=root + passage_path(passage.id),
            title="Its own page, and its permanent address",
            data_own_page=True,
        ),
        try_button(passage) if tries else None,
        tag("button", "Cite", type="button", data_cite=True, data_first_stop=True, aria_label=f"Cite {passage.id}"),
        class_="address",
        data_roving=True,
    )


def _note(edition: Edition, passage: Passage, root: str) -> Html | None:
    return tag("div", prose(edition, root, passage.note, passage.system), class_="note") if passage.note else None


def _provenance(edition: Edition, passage: Passage, root: str) -> Html:
    caveats = [each for each in treatise(passage.system).readings if isinstance(each, Caveat)]
    source = prose(edition, root, f"**Source.** {passage.provenance}", passage.system)
    return join(
        (caution(each, cited(each.text, passage.system)) for each in distinct(caveats) if each.passage == passage.id),
        tag("div", source, class_="provenance") if passage.provenance else None,
    )


def _drawings(passage: Passage, examples: Mapping[str, Example]) -> Child:
    plot = plot_html(passage, passage.plot) if passage.plot else None
    figure = drawn("figures", passage.figure) if passage.figure else None
    return [with_case(passage.id, each, examples) for each in (plot, figure) if each]


def _supplied(passage: Passage) -> Html:
    label = tag("p", "Supplement", class_="label")
    return tag("div", label, tag("p", "Not in the base text. The wording is the edition’s."), class_="supplied")


def _header(passage: Passage, root: str, setting: Setting) -> Html:
    heading = join(chinese(passage.heading), " ") if passage.kind == "supplement" else None
    title = tag("h1" if setting == "alone" else "h2", heading, mixed(passage.title))
    return tag("header", title, _address(passage, root, tries=setting != "home"))


def passage_html(
    edition: Edition, passage: Passage, root: str, examples: Mapping[str, Example], setting: Setting = "chapter"
) -> Html:
    """`examples` are all those on the page."""
    runs, tabulated = passage.id in procedures(passage.system), passage.id in tables(passage.system)
    is_supplement, is_alone = passage.kind == "supplement", setting == "alone"
    provenance = _provenance(edition, passage, root)
    notes: Child = [
        _note(edition, passage, root),
        None if is_supplement else provenance,
        _drawings(passage, examples),
        apparatus_html(edition, passage, root, unfolded=is_alone),
        None if is_alone else counterparts_html(edition, passage, root, most_in_view=2),
    ]
    return tag(
        "section",
        _header(passage, root, setting),
        None if setting == "home" else figure_panel(passage),
        tag("div", _supplied(passage), provenance, class_="source") if is_supplement else original_html(passage, root),
        translation_html(edition, passage, root, titled=passage.kind == "constant"),
        example_html(passage, root, examples[passage.id], is_alone) if runs else None,
        table_html(passage, root) if tabulated else None,
        tag("div", None if setting == "home" else notes, class_="notes", data_roving=not is_alone),
        class_=" ".join(["passage", passage.kind, *["runs"] * runs, *["has-table"] * tabulated]),
        **_identity(edition, passage),
    )


def _constant_row(edition: Edition, passage: Passage, root: str, examples: Mapping[str, Example]) -> Html:
    notes = (
        _note(edition, passage, root),
        _provenance(edition, passage, root),
        _drawings(passage, examples),
        apparatus_html(edition, passage, root),
        counterparts_html(edition, passage, root, most_in_view=0),
    )
    return tag(
        "tr",
        tag("td", original_html(passage, root)),
        tag("td", translation_html(edition, passage, root, titled=True), tag("div", notes, class_="beneath")),
        tag("td", _address(passage, root), figure_panel(passage)),
        **_identity(edition, passage),
    )


def constants_html(edition: Edition, passages: Iterable[Passage], root: str, examples: Mapping[str, Example]) -> Html:
    """A run of constants, as one table."""
    head = tag("tr", (tag("th", name, scope="col") for name in ("Constant", "Translation and notes", "Passage")))
    rows = (_constant_row(edition, passage, root, examples) for passage in passages)
    return tag("table", tag("thead", head), tag("tbody", rows), class_="constants", data_roving=True)
