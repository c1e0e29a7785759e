"""The edition's files against the calculator, and what the build says of a bad entry."""

import re
import shutil

import pytest

from edition import checks, markup
from edition.constants import printed_values, system_as_printed
from edition.load import TEXT, load
from edition.model import EditionError
from edition.workings import seeded_faults
from tuibu import SYSTEMS, run, treatise
from tuibu.core.index import value_at
from tuibu.core.numerals import numerals_in
from tuibu.core.registry import procedures

HAN = re.compile("[\u4e00-\u9fff]")
LARGE = re.compile("[一二三四五六七八九十]+[百千萬億][一二三四五六七八九十百千萬〇零]*")
CHAPTERS = sorted(f"{file.parent.name}.{file.name.split('-')[0]}" for file in TEXT.glob("*/[0-9]*.yaml"))


def test_the_edition_has_no_fault(edition):
    assert list(checks.faults(edition)) == []


def test_each_constants_numeral_is_the_calculators_value(edition):
    constants = [passage for passage in edition.passages.values() if passage.kind == "constant"]
    assert {passage.system for passage in constants} == set(SYSTEMS)
    for passage in constants:
        for path, printed in printed_values(passage).items():
            assert value_at(system_as_printed(passage), path) == printed, passage.id


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_procedures_keep_to_their_text_and_the_glossary_on_seeded_inputs(edition, chapter):
    running = [each for each in procedures(chapter.split(".")[0]) if each.startswith(chapter + ".")]
    assert [(each, fault) for each in running for fault in seeded_faults(edition.passages[each], 15)] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_tracing_changes_no_result(system):
    """This says nothing of the arithmetic, which the calculator's own tests check."""
    for procedure in procedures(system).values():
        assert run(procedure.id).result == procedure.function(treatise(system).system()), procedure.id


def body_of(passage):
    return markup.plain([piece for piece in passage.pieces if not piece.heading], "edited")


def test_no_translation_is_much_shorter_than_its_text(edition):
    """A table's figures are laid out beside it, and a constant's numerals shrink to digits."""
    for passage in edition.passages.values():
        assert all(re.search(r"\w", each) for each in (passage.en, passage.zh)), passage.id
        if passage.kind in ("procedure", "prose"):
            characters = len(HAN.findall(body_of(passage)))
            assert len(passage.en.split()) >= 0.6 * characters, passage.id
            assert len(passage.zh) >= 0.9 * characters, passage.id


@pytest.mark.parametrize("language", ["en", "zh"])
def test_every_large_number_of_the_text_is_in_its_translation(edition, language):
    checked, missing = 0, []
    for passage in (each for each in edition.passages.values() if each.kind in ("constant", "procedure")):
        translation = getattr(passage, language).replace(",", "")
        given = {*map(int, re.findall("[0-9]+", translation)), *numerals_in(translation)}
        # A round figure may be put in words, or as a place of decimals.
        numbers = [each for run in LARGE.findall(body_of(passage)) for each in numerals_in(run) if each % 100]
        checked += len(numbers)
        missing += [(passage.id, each) for each in numbers if each not in given]
    assert missing == []
    assert checked > 250


def test_only_supplements_and_what_is_lost_lack_a_transmitted_text(published):
    lacking = {passage["id"] for passage in published if not passage["transmitted"]}
    supplements = {passage["id"] for passage in published if passage["kind"] == "supplement"}
    lost = {"guantian.7.11", "daming.7.10", "daming.7.20", "daming.7.30", "daming.7.41", "daming.7.53"}
    assert lacking == supplements | lost


def test_both_texts_derive_from_one_string():
    pieces = markup.parse("<氣策>：秒{一十一|一十二|key}({鬥|斗})\n甲 | 乙")
    assert markup.plain(pieces, "transmitted") == "氣策：秒一十一鬥\n甲\t乙"
    assert markup.plain(pieces, "edited") == "氣策：秒一十二斗\n甲\t乙"
    assert [piece.edited for piece in pieces if piece.commentary] == ["斗"]


@pytest.mark.parametrize(
    ("good", "bad", "passage", "cause"),
    [
        ("<統法>：一萬二千三十", "<統法>：一萬二千四十", "1.2", "the text gives 12040"),
        ("    zh: ［一日为］12030［分］。\n", "", "1.2", "'zh' is missing"),
        ("title: Day divisor", "titel: Day divisor", "1.2", "unknown key 'titel'"),
        ("|term-interval}", "|other-key}", "1.5", "has no apparatus entry"),
        ("|term-interval}", "|term-interval", "1.5", "unmatched"),
        ("以歲周乘之", "以歲周除之", "1.18", "is not in the passage"),
        ("id: guantian.1.3\n", "id: guantian.1.2\n", "1.2", "each once"),
        ("The year is 365", "See [[guantian.1.99]] 365", "1.3", "names no passage"),
        ("folio: 077-1a", "folio: 77.1", "1.1", "a juan and a leaf"),
        ("    folio: 077-1a\n", "", "1.1", "'folio' is missing"),
        ("{一十一|一十二|term-interval}", "一十二{|〔闕二字〕|term-interval}", "1.5", "a lacuna, and nothing else"),
        ("大{余|餘}", "大{于|餘}", "1.19", "not declared"),
    ],
)
def test_a_bad_entry_is_named_by_file_passage_and_cause(tmp_path, good, bad, passage, cause):
    folder = shutil.copytree(TEXT, tmp_path / "text")
    file = folder / "guantian" / "1-calendar.yaml"
    assert good in file.read_text(encoding="utf-8")
    file.write_text(file.read_text(encoding="utf-8").replace(good, bad, 1), encoding="utf-8")
    try:
        edition = load(folder)
        faults = list(checks.chapter_faults(edition, edition.chapters[0]))
    except EditionError as error:
        faults = [error]
    assert any(f"1-calendar.yaml: guantian.{passage}: " in str(each) and cause in str(each) for each in faults), faults
