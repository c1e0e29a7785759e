"""Original, translation and working are matched segment by segment."""

import re
from statistics import mean
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from edition import markup, segments
from tuibu import SYSTEMS
from tuibu.core.numerals import numerals_in

TEI = {"": "http://www.tei-c.org/ns/1.0"}
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


def aligned(text, en, zh):
    return segments.aligned(markup.parse(text), en, zh)


def test_a_mark_or_a_paragraph_cuts_and_the_heading_is_in_no_segment():
    found = aligned(
        "<題>：甲， // 乙(丙。) // (丁)\n戊{己|庚|key}", "A, // b (c.) // (d)\n\nE", "甲， // 乙 // 丁 // 戊"
    )
    assert found == (
        ("甲，", "A, ", "甲，"),
        ("乙丙。", "b (c.) ", "乙"),
        ("丁\n", "(d)\n\n", "丁"),
        ("戊庚", "E", "戊"),
    )
    assert [*segments.segment_faults(found)] == []


@pytest.mark.parametrize(
    ("text", "en", "zh", "cause"),
    [
        ("<題>：甲 // 乙", "A b", "甲 // 乙", "the text has 2 segments, 'en' 1 and 'zh' 2"),
        ("<題>：甲乙", "A b", "甲 // 乙", "the text has 1 segments, 'en' 1 and 'zh' 2"),
        ("<題>：甲 // 乙", "A // // b", "甲 // 乙", "cut all three alike"),
        ("<題>：甲 // 乙", "*A // b*", "甲 // 乙", "in the middle of a link or an emphasis"),
        ("<題>：" + "甲" * 81, "A", "甲", "has 81 characters"),
    ],
)
def test_segments_that_do_not_match_are_a_fault(text, en, zh, cause):
    assert cause in "\n".join(segments.segment_faults(aligned(text, en, zh)))


def test_the_published_segments_join_into_the_whole_and_are_short(published):
    lengths = []
    for passage in published:
        text, en, zh = ("".join(each[key] for each in passage["segments"]) for key in ("text", "en", "zh"))
        assert bool(text) == (passage["kind"] not in ("table", "supplement"))
        if text:
            assert re.fullmatch("[：\n]*", passage["edited"].removeprefix(passage["heading"]).removesuffix(text))
            assert (passage["en"], passage["zh"].partition("：")[2]) == (f"{passage['title']}: {en}", zh)
        lengths += [len(each["text"]) for each in passage["segments"] if passage["kind"] != "constant"]
    assert mean(lengths) < 20


def test_a_figure_is_translated_in_its_own_segment(published):
    checked, strays = 0, []
    for passage in (each for each in published if each["segments"][1:]):
        for language in ("en", "zh"):
            figures = [{*re.findall("[0-9]+", each[language].replace(",", ""))} for each in passage["segments"]]
            for segment, own in zip(passage["segments"], figures, strict=True):
                wanted = {str(each) for each in numerals_in(segment["text"]) if each > 12} & set().union(*figures)
                checked += len(wanted)
                strays += [(passage["id"], language, each) for each in wanted - own]
    assert strays == []
    assert checked > 400


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_tei_points_each_segment_of_translation_to_its_chinese(site, edition, system):
    by_id = {each.get(XML_ID): each for each in ElementTree.parse(site / f"downloads/{system}.tei.xml").iter()}
    for passage in edition.books[system].passages:
        for language in ("en", "zh-Hans"):
            found = by_id[f"{passage.id}.translation.{language}"].findall("p/seg", TEI)
            assert len(found) == len(passage.segments)
            for element, segment in zip(found, passage.segments, strict=True):
                parts = [by_id[each.removeprefix("#")] for each in element.get("corresp").split()]
                if not any(len(part) for part in parts):
                    assert "".join(part.text for part in parts) == segment.text.strip()


def test_pointing_or_tabbing_marks_the_chinese_the_translation_and_the_working(page, base):
    page.goto(f"{base}p/shoushi.5.27/")
    chinese, english = (page.locator(f"{each} [data-segment].marked") for each in (".original", "div[lang=en]"))

    def expect_the_division():
        expect(chinese.last).to_contain_text("為月食之分秒")
        expect(english.last).to_contain_text("to make the magnitude")
        expect(page.locator(".answer .marked")).to_contain_text("食分")
        expect(chinese.first).not_to_contain_text("視去交前後度")

    for target in (".original [data-segment]", "div[lang=en] [data-segment]", ".answer li"):
        page.hover("h1")
        expect(page.locator(".marked")).to_have_count(0)
        page.locator(target).last.hover()
        expect_the_division()
    page.hover("h1")
    page.focus("[data-cite]")
    for key in ("Tab", "Tab"):
        page.keyboard.press(key)
    expect(chinese.first).to_contain_text("視去交前後度")
    page.keyboard.press("End")
    expect_the_division()


def test_the_whole_working_marks_the_translation_of_a_step(page, base):
    page.goto(f"{base}working/")
    page.locator(".computation").last.locator(".worked > .result").hover()
    expect(page.locator("[lang=en] [data-segment].marked")).to_contain_text(["to make the magnitude"])


def test_a_phone_can_interleave_and_keeps_the_choice(new_page, base, published):
    page = new_page(viewport={"width": 375, "height": 740}, has_touch=True)
    page.goto(f"{base}p/shoushi.5.24/")
    page.get_by_role("button", name="Interleave").tap()
    page.reload()
    wanted = next(each for each in published if each["id"] == "shoushi.5.24")["segments"]
    lines = page.locator(".interleaved p:visible").all_inner_texts()[1:]
    assert lines == [each[key].strip() for each in wanted for key in ("text", "en")]
    expect(page.locator(".passage > .original")).to_be_hidden()
    page.locator(".interleaved [lang=en] [data-segment]").last.tap()
    expect(page.locator(".interleaved .original .marked")).to_have_text(wanted[-1]["text"])
