"""What a reader first meets, in Firefox and WebKit; and what a browser that is too old is told."""

import re

import pytest
from other_browsers import firefox, webkit
from playwright.sync_api import expect

from sitegen.paths import DOCS
from tuibu import run

SOLSTICE = '[data-passage="guantian.1.18"]'
NOTICE = "#old-browser"
# A value's words, where a function with all its arguments is one.
CSS_WORD = re.compile(r"[^\s()]+(?:\((?:[^()]|\([^()]*\))*\))?")


@pytest.fixture(scope="module", params=[firefox, webkit], ids=["Firefox", "WebKit"])
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("home")) as tab:
        yield tab


@pytest.fixture
def tab_at(engine, base):
    def opened(address):
        engine.visit("about:blank")
        engine.until("location.href === 'about:blank'")
        engine.visit(base + address)
        engine.until("document.readyState === 'complete' && document.querySelector('article') !== null")
        engine.until("document.fonts.status === 'loaded'")
        return engine

    return opened


def element(selector):
    return f"document.querySelector('{selector}')"


def test_emendations_and_terms_are_marked(tab_at):
    tab = tab_at("shoushi/5/")
    for mark in (".original a.reading:not(.lacuna)", ".original a.term"):
        assert tab.value(f"getComputedStyle({element(mark)}).textDecorationLine") == "underline", mark
    assert tab.value(f"{element(NOTICE)}.hidden")


def test_an_example_computes_and_the_page_lives_through_a_search_and_back(tab_at):
    tab = tab_at("guantian/1/")
    tab.value(f"{element(f'{SOLSTICE} [name=year]')}.value = '1100'")
    tab.click(f"{SOLSTICE} [type=submit]")
    assert "1099-12-16" in tab.until(f"{element(f'{SOLSTICE} [data-state=live]')}?.textContent")

    tab.value(f"window.isFirstLoad = {element('.header-search input')}.value = '授时历'")
    tab.click(".header-search button")
    assert tab.until(f"{element('.hits a')}?.href").endswith("/shoushi/")
    tab.back()
    tab.until(f"{element(SOLSTICE)} !== null && location.pathname.endsWith('/guantian/1/')")
    assert tab.value("window.isFirstLoad")


def test_a_change_of_translation_keeps_the_passage_in_view(tab_at):
    tab, passage = tab_at("shoushi/5/"), element('[data-passage="shoushi.5.26"]')
    tab.click("[data-choose-translation=en]")
    tab.value(f"{passage}.scrollIntoView()")
    before = tab.value(f"{passage}.getBoundingClientRect().top")
    tab.click("[data-choose-translation=zh]")
    tab.until("document.documentElement.dataset.translation === 'zh'")
    tab.value("requestAnimationFrame(() => requestAnimationFrame(() => (window.isDrawn = true)))")
    tab.until("window.isDrawn")
    assert tab.value(f"{passage}.getBoundingClientRect().top") == pytest.approx(before, abs=100)


def test_a_cited_address_gives_its_answer(tab_at):
    tab = tab_at("p/shoushi.5.26/?year=1596&lunation=10&variant=datong")
    shown = tab.until(f"{element('[data-passage] [data-state=live]')}?.textContent")
    assert run("shoushi.5.26", year=1596, lunation=10, variant="datong").steps[-1].written.text in shown


def test_no_stylesheet_gives_text_decoration_several_values():
    """Safari before 26.2 drops the whole declaration."""
    declared = [
        (file.name, value.removesuffix("!important"))
        for file in (DOCS / "assets").glob("*.css")
        for value in re.findall(r"\btext-decoration\s*:([^;}]+)", file.read_text(encoding="utf-8"))
    ]
    assert declared
    assert [(name, value) for name, value in declared if len(CSS_WORD.findall(value)) > 1] == []


@pytest.mark.parametrize(
    "removal",
    [
        "delete window.WebAssembly",
        "delete window.DecompressionStream",
        "CSS.supports = (condition) => !condition.includes(':has')",
    ],
)
def test_a_browser_that_lacks_a_feature_is_told_once_and_can_still_read(page, base, removal):
    page.add_init_script(removal)
    page.goto(f"{base}guantian/1/")
    expect(page.locator(NOTICE)).to_be_in_viewport()
    for part in (".original", ".translation", "[data-state=precomputed]"):
        expect(page.locator(f"{SOLSTICE} {part}").first).to_be_visible()
    page.click(f"{NOTICE} a")
    expect(page.locator("#browsers")).to_be_in_viewport()
    expect(page.locator(NOTICE)).to_have_count(1)


def test_a_current_browser_is_told_nothing(page, base):
    page.goto(f"{base}credits/")
    assert page.locator(NOTICE).evaluate("notice => notice.hidden && !notice.offsetHeight")


def test_the_notice_is_in_old_syntax_and_leaves_the_versions_to_the_manual():
    partial = (DOCS / "theme/partials/old-browser.html").read_text(encoding="utf-8")
    script = partial.partition("<script>")[2]
    assert "CSS.supports" in script
    assert re.findall(r"=>|`|\?[.?]|\.\.\.|\b(?:let|const|class|of)\b|catch\s*\{|userAgent", script) == []
    assert re.findall("Chrome|Edge|Firefox|Safari", partial) == []
