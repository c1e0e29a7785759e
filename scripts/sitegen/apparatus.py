"""Apparatus entries as HTML: under their passages, and all together on one page."""

from collections.abc import Iterator
from functools import cache

from edition.markup import Piece
from edition.model import CERTAINTIES, Edition, Passage
from sitegen import forms
from sitegen.examples import example_runs
from sitegen.original import reading_anchor
from sitegen.page import Page
from sitegen.prose import prose
from tuibu import TuibuError, treatise
from tuibu.core.registry import passage_order, procedures
from tuibu.core.steps import Link
from tuibu.core.system import Emendation, System
from tuibu.running import run_with
from views.markup import Html, chinese, join, mixed, tag
from views.request import Request, query, reading_pairs

_LONGEST_LEMMA = 40
_YEARS_OF_ECLIPSES = 9
_KINDS = {"ocr": "OCR error", "character": "wording"}


@cache
def _demonstration(system: str, key: str) -> tuple[Link, System] | None:
    """The first example, from the emendation's own chapter on, whose answer changes when it is switched."""
    source = treatise(system)
    emendation = source.emendations[key]
    switched = source.system(off=[key]) if emendation.adopted else source.system(on=[key])
    for procedure in procedures(system).values():
        if passage_order(procedure.id) < passage_order(emendation.passage):
            continue
        for working in (each for each in example_runs(procedure.id) if emendation in each.emendations):
            try:
                if run_with(procedure, switched, working.inputs).result != working.result:
                    return Link(procedure.id, working.inputs), switched
            except TuibuError:
                continue
    return None


def _quoted(reading: str) -> Html:
    shown = " ".join(reading.split())
    return mixed(shown[:_LONGEST_LEMMA] + ("…" if shown[_LONGEST_LEMMA:] else "")) if shown else tag("i", "nothing")


def _lemma(piece: Piece, other: str, emendation: Emendation | None) -> Html:
    if piece.transmitted != piece.edited:
        return join(_quoted(piece.edited), " for the transmitted ", _quoted(piece.transmitted))
    if emendation and emendation.adopted:
        computed = join("computed as ", _quoted(other)) if other else mixed(f"to compute: {emendation.summary}")
        return join(_quoted(piece.edited), " printed as transmitted; ", computed)
    return join(_quoted(piece.edited), " kept", join("; the alternative is ", _quoted(other)) if other else None)


def _trials(system: str, emendation: Emendation, root: str) -> Html | None:
    """Links to computations with the reading switched."""
    how = "without this reading" if emendation.adopted else "with this proposal"
    links = []
    if shown := _demonstration(system, emendation.key):
        links.append(tag("a", f"Compute {how}", href=Request((), root).link_url(*shown)))
    if shown and any(path.startswith("eclipses.") for path in emendation.switch):
        years = treatise(system).in_force[:_YEARS_OF_ECLIPSES]
        pairs = [("system", system), ("years", f"{years[0]}..{years[-1]}"), *reading_pairs(shown[1])]
        links.append(tag("a", f"See the eclipses {how}", href=f"{root}workbench/eclipses/?{query(pairs)}"))
    return tag("p", links, class_="trials") if links else None


def _entry(edition: Edition, passage: Passage, key: str, root: str) -> Html:
    reading, emendation = passage.apparatus[key], treatise(passage.system).emendations.get(key)
    lemmas = dict.fromkeys(_lemma(piece, reading.other, emendation) for piece in passage.pieces if piece.key == key)
    return join(
        tag(
            "p",
            (join("; " if at else None, lemma) for at, lemma in enumerate(lemmas)),
            " ",
            tag("span", reading.certainty, class_=f"badge {reading.certainty}"),
            " ",
            tag("span", _KINDS.get(reading.kind, reading.kind), class_="badge"),
            class_="lemma",
        ),
        prose(edition, root, reading.evidence),
        _trials(passage.system, emendation, root) if emendation else None,
    )


def apparatus_html(edition: Edition, passage: Passage, root: str) -> Html | None:
    entries = [
        tag("li", _entry(edition, passage, key, root), id=reading_anchor(passage, key)) for key in passage.apparatus
    ]
    summary = tag("summary", f"Apparatus ({len(entries)})")
    return tag("details", summary, tag("ul", entries), class_="apparatus") if entries else None


def _rows(edition: Edition, root: str) -> Iterator[Html]:
    for chapter in edition.chapters:
        for passage in chapter.passages:
            place = tag("a", passage.id, href=Request((), root).passage_url(passage.id))
            for key, reading in passage.apparatus.items():
                switch = tag("code", key) if key in treatise(passage.system).emendations else None
                yield tag(
                    "li",
                    tag("div", place, chinese(passage.heading), switch, class_="place"),
                    tag("div", _entry(edition, passage, key, root)),
                    data_system=passage.system,
                    data_certainty=reading.certainty,
                )
        for error in chapter.script:
            lemma = tag("p", chinese(error.edited), " for the transmitted ", chinese(error.transmitted), ", throughout")
            yield tag(
                "li",
                tag("div", tag("a", chapter.id, href=f"{root}{chapter.path}#script"), class_="place"),
                tag("div", lemma, prose(edition, root, error.evidence)),
                data_system=chapter.system,
                data_certainty="certain",
            )


_INTRO = """\
# Apparatus

Every change to the base text, and every reading that was weighed and kept. The collation is model-made, from
transcriptions; [the editorial method](../method.md) explains the sigla and the four grades of certainty. A key such
as `ke-divisor` marks a reading that you can switch, in an example or with `--off` and `--on`.
"""


def pages(edition: Edition) -> Iterator[Page]:
    systems = [(name, treatise(name).title) for name in edition.books]
    filters = tag(
        "form",
        forms.select_field("system", "System", [("", "All"), *systems], ""),
        forms.select_field("certainty", "Certainty", [("", "All"), *((each, each) for each in CERTAINTIES)], ""),
        tag("output"),
        class_="fields",
        aria_label="Filter the apparatus",
    )
    listing = tag("div", filters, tag("ul", _rows(edition, "../"), class_="register"), data_module="filter")
    yield Page("apparatus/", "Apparatus", f"{_INTRO}\n{listing}")
