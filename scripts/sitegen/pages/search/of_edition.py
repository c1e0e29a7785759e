"""The records of the passages and the glossary's terms."""

from collections.abc import Iterator

from lxml.html import fragment_fromstring

from edition.model import Edition, Passage
from edition.prose import plain_prose
from sitegen.pages.search.folios import folios_of
from sitegen.pages.search.record import Record
from sitegen.parts.pinyin import pinyin, toneless
from sitegen.parts.terms import terms_in
from tuibu import treatise
from tuibu.core.glossary import glossary
from tuibu.core.messages import Message
from tuibu.core.registry import procedures
from tuibu.core.system import Caveat
from tuibu.systems import descriptor
from views.folios import with_folios
from views.markup import tag
from views.request import Request


def _commentary(edition: Edition, passage: Passage) -> str:
    """All that the edition says about a passage: its note, source, caveats, apparatus and printed examples."""
    caveats = (each for each in treatise(passage.system).readings if isinstance(each, Caveat))
    prose = (
        passage.note,
        passage.provenance,
        *(each.text for each in caveats if each.passage == passage.id),
        *(text for reading in passage.apparatus.values() for text in (reading.other, reading.evidence)),
        *(text for preset in passage.presets for text in (preset.label, preset.source, preset.note)),
    )
    return " · ".join(" ".join(plain_prose(edition, each).split()) for each in dict.fromkeys(prose) if each)


def _passage_record(edition: Edition, passage: Passage) -> Record:
    facts, note = descriptor(passage.system), _commentary(edition, passage)
    links = fragment_fromstring(with_folios(tag("p", note), passage.system)).iter("a")
    procedure = procedures(passage.system).get(passage.id)
    return Record(
        "passage",
        Request(()).passage_url(passage.id),
        passage.title,
        passage.heading,
        passage.id,
        place=f"{facts.title} {passage.id.partition('.')[2]}",
        names=(procedure.dotted_name,) if procedure else (),
        text=passage.edited,
        transmitted=passage.transmitted if any(each.transmitted != each.edited for each in passage.pieces) else "",
        en=plain_prose(edition, passage.en),
        zh=plain_prose(edition, passage.zh),
        note=note,
        sound=syllables(passage.heading),
        sounds=",".join(dict.fromkeys(syllables(term) for _, _, term in terms_in(passage.edited))),
        folio=f"{facts.work} {passage.folio}" if passage.folio else "",
        cites=tuple(dict.fromkeys(folio for link in links for folio in folios_of(link))),
    )


def syllables(chinese: str) -> str:
    """Pinyin without tones. The spaces stay, so that a query is found only between whole syllables."""
    return " ".join(filter(None, map(toneless, pinyin(chinese).split())))


def edition_records(edition: Edition) -> Iterator[Record]:
    yield from (_passage_record(edition, passage) for passage in edition.passages.values())
    for term, entry in glossary().items():
        meaning, place = f"{pinyin(term)}. {entry.meaning}", Message("Glossary")
        yield Record("term", f"glossary/#{term}", entry.english, term, place=place, en=meaning, sound=syllables(term))
