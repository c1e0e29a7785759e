"""Apparatus entries as HTML."""

from functools import cache

from edition.markup import Piece
from edition.model import Edition, Passage
from sitegen.parts.examples import example_runs
from sitegen.parts.original import reading_anchor
from sitegen.parts.prose import prose
from tuibu import TuibuError, treatise
from tuibu.core.registry import passage_order, procedures
from tuibu.core.steps import Link
from tuibu.core.system import Emendation, System
from tuibu.running import run_with
from views.markup import Html, join, mixed, tag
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
        links.append(tag("a", "Compare as transmitted and as emended", href=Request((), root).link_url(*shown)))
    if shown and any(path.startswith("eclipses.") for path in emendation.switch):
        years = treatise(system).in_force[:_YEARS_OF_ECLIPSES]
        pairs = [("system", system), ("years", f"{years[0]}..{years[-1]}"), *reading_pairs(shown[1])]
        links.append(tag("a", f"See the eclipses {how}", href=f"{root}workbench/eclipses/?{query(pairs)}"))
    return tag("p", links, class_="trials") if links else None


def entry_html(edition: Edition, passage: Passage, key: str, root: str) -> Html:
    reading, emendation = passage.apparatus[key], treatise(passage.system).emendations.get(key)
    lemmas = dict.fromkeys(_lemma(piece, reading.other, emendation) for piece in passage.marked if piece.key == key)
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
        tag("li", entry_html(edition, passage, key, root), id=reading_anchor(passage, key)) for key in passage.apparatus
    ]
    summary = tag("summary", f"Apparatus ({len(entries)})")
    return tag("details", summary, tag("ul", entries), class_="apparatus") if entries else None
