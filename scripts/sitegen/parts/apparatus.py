"""Apparatus entries as HTML."""

from functools import cache

from edition.markup import Piece
from edition.model import Edition, Passage, Reading
from sitegen.parts.examples import example_runs
from sitegen.parts.original import reading_anchor
from sitegen.parts.prose import prose
from tuibu import TuibuError, treatise
from tuibu.core.messages import Message
from tuibu.core.registry import passage_order, procedures
from tuibu.core.steps import Link
from tuibu.core.system import Emendation, System
from tuibu.running import run_with
from views.markup import Html, join, mixed, tag
from views.request import Request, query, reading_pairs

_LONGEST_LEMMA = 40
_MOST_CELLS_QUOTED = 3
_YEARS_OF_ECLIPSES = 9
_KINDS = {"ocr": "OCR error", "slip": "typing slip", "character": "wording", "modern": "modern emendation"}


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


def _lemma(piece: Piece, reading: Reading, emendation: Emendation | None) -> Html:
    other = reading.other
    if piece.lost:
        return join(Message("{count} characters are lost", count=piece.lost))
    if piece.transmitted != piece.edited:
        source = " for the electronic text’s " if reading.is_slip else " for the transmitted "
        return join(_quoted(piece.edited), source, _quoted(piece.transmitted))
    if reading.kind == "modern":
        return join(_quoted(piece.edited), join(" for the older ", _quoted(other)) if other else None)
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
    pieces = [piece for piece in passage.marked if key in passage.keys_at(piece)]
    lemmas = dict.fromkeys(_lemma(piece, reading, emendation) for piece in pieces)
    if len(lemmas) > _MOST_CELLS_QUOTED and all(
        piece in passage.cells and piece.transmitted == piece.edited for piece in pieces
    ):
        lemmas = {join(Message("{count} places in the table", count=len(pieces))): None}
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
        prose(edition, root, reading.evidence, passage.system),
        _trials(passage.system, emendation, root) if emendation else None,
    )


def apparatus_html(edition: Edition, passage: Passage, root: str, unfolded: bool = False) -> Html | None:
    """Its real variants, and then the slips of the electronic text."""

    def entries(keys: list[str]) -> Html | None:
        items = [tag("li", entry_html(edition, passage, key, root), id=reading_anchor(passage, key)) for key in keys]
        return tag("ul", items) if items else None

    slips = [key for key, reading in passage.apparatus.items() if reading.is_slip]
    variants = [key for key in passage.apparatus if key not in slips]
    of_slips = Message("Slips of the electronic text ({count})", count=len(slips))
    summary = tag("summary", Message("Apparatus ({count})", count=len(variants)) if variants else of_slips)
    parting = tag("p", of_slips, class_="label") if variants and slips else None
    fold = tag("details", summary, entries(variants), parting, entries(slips), class_="apparatus", open=unfolded)
    return fold if passage.apparatus else None
