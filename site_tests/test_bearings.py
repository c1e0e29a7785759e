"""Finding one's way in a chapter: the header's line, the keyboard, links that can be read, and paper."""

import re

import pytest
from lxml import html
from playwright.sync_api import expect

from tuibu.version import __version__

TAB_STOPS = """() => [...document.querySelectorAll("a[href], button, input, select, summary, [tabindex]")]
  .filter((each) => each.tabIndex >= 0 && each.checkVisibility({ visibilityProperty: true }))
  .map((each) => Boolean(each.closest(".example")))"""


@pytest.mark.parametrize("width", [375, 1440])
def test_the_line_names_the_passage_in_view_and_opens_the_contents(new_page, base, width):
    page = new_page(viewport={"width": width, "height": 740})
    page.goto(f"{base}shoushi/5/#shoushi.5.26")
    line = page.locator(".bearings summary")
    expect(line).to_have_text("Shoushi › Eclipses › 5.26", use_inner_text=True)
    expect(line).to_be_in_viewport(ratio=1)
    line.click()
    expect(page.locator(".contents [aria-current]")).to_contain_text("求日食分秒")
    expect(page.locator(".contents [aria-current]")).to_be_in_viewport()
    page.locator(".contents a", has_text="求南北差").click()
    expect(page.locator(".contents")).to_be_hidden()
    expect(line).to_contain_text("5.21")
    top = page.locator('[id="shoushi.5.21"]').bounding_box()["y"]
    header = page.locator(".md-header").bounding_box()
    assert header["height"] <= top < header["height"] + 70

    page.add_style_tag(content="* { overflow-anchor: none }")
    page.get_by_role("button", name="今译").click()
    expect(line).to_have_text("授時曆 › 步交會 › 5.21", use_inner_text=True)
    assert page.locator('[id="shoushi.5.21"]').bounding_box()["y"] == pytest.approx(top, abs=2)


def test_no_link_in_english_prose_is_chinese_alone(site, edition):
    for chapter in edition.chapters:
        page = html.parse(site / chapter.path / "index.html")
        links = page.xpath(
            "//*[@class='intro' or @class='notes' or @class='translation']//a[contains(@href, '#')][@title]"
        )
        prose = (each for each in links if not each.xpath("ancestor::*[@lang='zh-Hans']"))
        assert [each.text_content() for each in prose if not re.search("[A-Za-z0-9]", each.text_content())] == []


def test_the_keyboard_skips_ahead_meets_few_stops_and_no_hotkey_but_search(page, base, mounted):
    page.goto(f"{base}shoushi/5/")
    mounted(page)
    in_example = page.evaluate(TAB_STOPS)
    assert len(in_example) < 330
    assert in_example.index(True) < 60
    for key in ("n", "p", ".", ",", "Tab", "Enter", "Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    expect(page).to_have_url(f"{base}shoushi/5/#shoushi.5.14")
    expect(page.get_by_label("Cite shoushi.5.14")).to_be_focused()
    for key in ("Tab", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.locator('[id="shoushi.5.14"] .original :focus')).to_have_count(1)
    page.keyboard.press("Tab")
    expect(page.locator('[id="shoushi.5.14"] .translation :focus')).to_have_count(1)
    page.keyboard.press("/")
    expect(page.get_by_label("Search the edition")).to_be_focused()


def test_every_page_begins_with_a_skip_link(site):
    for address in ("", "shoushi/", "dates/", "lesson/", "workbench/sky/", "p/shoushi.5.26/", "manual/python/"):
        assert html.parse(site / address / "index.html").xpath("(//body//a[not(@class='md-skip')])[1]/@href") == [
            "#main-content"
        ]


def test_a_printed_chapter_has_its_apparatus_results_and_address_and_no_controls(page, base):
    page.goto(f"{base}guantian/1/")
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator('[id="guantian.1.5-term-interval"]')).to_be_visible()
    expect(page.locator('[data-passage="guantian.1.18"] .steps li').first).to_be_visible()
    expect(page.locator("article :is(button, [type=radio]):visible")).to_have_count(0)
    expect(page.locator(".imprint").first).to_be_visible()
    expect(page.locator(".imprint").first).to_contain_text(re.compile(f"{__version__}.* {base}guantian/1/$"))
