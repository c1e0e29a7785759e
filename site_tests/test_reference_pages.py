"""The pages beside the chapters: their links' language, their tab stops, and their tables on a phone."""

import re

import pytest
from lxml.html import parse

from sitegen.paths import PROJECT

BENCH = ("workbench/year", "workbench/eclipses", "workbench/sky", "workbench/planet")


def article(site, address):
    return parse(site / address / "index.html").getroot().find(".//article")


def said(element, language):
    """What shows under one choice of translation."""
    other = "for-zh" if language == "en" else "for-en"
    return "".join(element.xpath(f".//text()[not(ancestor::*[@class='{other}'])]"))


def test_the_concordance_and_the_apparatus_name_a_passage_in_the_chosen_language(site, edition):
    links = article(site, "concordance").xpath(".//table[contains(@class, 'concordance')]//td//a")
    places = article(site, "apparatus").xpath(".//*[@class='place'][span]")
    assert min(len(links), len(places)) > 100
    for name, link in [*zip(links, links, strict=True), *((each, each.find("a")) for each in places)]:
        passage = edition.passages[re.search(r"[a-z]+\.\d+\.\d+", link.get("href"))[0]]
        assert passage.title in said(name, "en")
        assert passage.heading in said(name, "zh")
        assert passage.title not in said(name, "zh")


@pytest.mark.parametrize("address", ["concordance", "evidence", "dates", *BENCH])
def test_no_link_is_in_chinese_alone(site, address):
    # The samples on Dates are what a reader types, and a time has its clock beside its double hour.
    links = article(site, address).xpath(".//a[not(ancestor::form)]")
    words = [said(link, "en") for link in links]
    assert [each for each in words if re.search("[\u3400-\u9fff]", each) and not re.search(r"[a-zA-Z]|:\d", each)] == []


@pytest.mark.parametrize("address", ["concordance", "apparatus", "glossary", "dates", "working", *BENCH])
def test_links_by_the_dozen_share_their_tab_stops(site, address):
    page = article(site, address)
    assert len(page.xpath(".//a[not(ancestor::*[@data-roving])]")) < 30
    assert not page.xpath(".//*[@data-roving]//*[@data-roving or self::input or self::select]")


def test_no_table_scrolls_sideways_on_a_phone(new_page, base):
    page = new_page(viewport={"width": 375, "height": 740}, java_script_enabled=False)
    for address in ("concordance", "dates", "compare", *BENCH):
        page.goto(f"{base}{address}/")
        too_wide = page.evaluate(
            """() => {
                for (const fold of document.querySelectorAll("details")) fold.open = true;
                const parts = document.querySelectorAll("html, .scrolling:not(.example *), .stacked tbody td");
                return [...parts].filter(each => each.scrollWidth > each.clientWidth + 1)
                    .map(each => each.ariaLabel ?? each.textContent.slice(0, 40));
            }"""
        )
        assert too_wide == [], address


def test_a_phone_has_all_three_answers_before_the_first_passage(new_page, base):
    page = new_page(viewport={"width": 375, "height": 740})
    page.goto(f"{base}compare/")
    assert page.locator(".true-sky").last.bounding_box()["y"] < page.locator(".compared").first.bounding_box()["y"]


@pytest.mark.parametrize("name", ["workbench", "workbench-drawings", "worksheet", "dates", "evidence", "concordance"])
def test_a_stylesheet_avoids_the_shorthand_that_webkit_rejects(name):
    assert "text-decoration:" not in (PROJECT / f"docs/assets/{name}.css").read_text(encoding="utf-8")
