"""Links, fonts, narrow screens and accessibility, over the whole built site."""

from functools import cache
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from fontTools.ttLib import TTFont
from playwright.sync_api import expect

from edition.register.addresses import built_pages

KINDS_OF_PAGE = [
    *("", "shoushi/", "guantian/2/", "daming/7/", "daming/8/", "dates/", "lesson/", "concordance/", "evidence/"),
    *(f"workbench/{name}/" for name in ("year", "eclipses", "sky", "planet", "console")),
    *("lessons/eclipse/", "lessons/planet/"),
    *("working/", "compare/", "glossary/", "apparatus/?system=daming", "search/?q=歲周", "method/", "manual/python/"),
    "source/tuibu.guantian.seasons/",
]

# Axe takes a minute over a long list, so an item stays only if it has some element or class that none before it had.
DROP_REPEATS = """(items) => {
  const seen = new Set();
  for (const item of items) {
    const before = seen.size;
    for (const each of [item, ...item.querySelectorAll("*")]) seen.add(`${each.tagName}.${each.classList}`);
    if (seen.size === before) item.remove();
  }
}"""

# A long chapter would be laid out again for each part and each font that arrives.
HIDE_WHILE_LOADING = """document.adoptedStyleSheets = [new CSSStyleSheet()];
document.adoptedStyleSheets[0].replaceSync("body { display: none !important }");"""
WIDTH_UNFOLDED = """async () => {
  await Promise.all([...document.fonts].map((face) => face.load()));
  for (const details of document.querySelectorAll("details")) details.open = true;
  document.adoptedStyleSheets = [];
  return document.documentElement.scrollWidth;
}"""
COLOUR_RULES = ["color-contrast", "link-in-text-block"]


class Links(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.ids, self.links, self.loads = [], set(), set()
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids += [found["id"]] if "id" in found else []
        (self.links if tag == "a" else self.loads).update(filter(None, map(found.get, ("href", "src"))))


def test_every_link_and_fragment_leads_somewhere(site):
    read, broken = cache(Links), []
    for file in site.rglob("index.html"):
        page = read(file)
        assert len(page.ids) == len(set(page.ids)), f"{file} repeats an id"
        assert not [each for each in page.loads if urlsplit(each).netloc], f"{file} loads from another host"
        for link in page.links | page.loads:
            target = urlsplit(urljoin(f"/root/{file.relative_to(site).as_posix()}", link))
            if target.scheme:
                continue
            path = site / unquote(target.path).removeprefix("/root/")
            path = path / "index.html" if path.is_dir() else path
            inside = target.path.startswith("/root/") and path.is_file()
            if not inside or (target.fragment and unquote(target.fragment) not in read(path).ids):
                broken.append((str(file.relative_to(site)), link))
    assert broken == []


def test_every_published_url_holds_its_passage(site, published):
    read = cache(Links)
    for passage in published:
        page, _, fragment = passage["url"].partition("#")
        assert fragment in read(site / page / "index.html").ids


def test_the_font_covers_the_original_in_600_kb(site, published):
    fonts = list(site.glob("assets/fonts/noto-*.woff2"))
    covered = {chr(code) for font in fonts for code in TTFont(font).getBestCmap() or ()}
    printed = {char for passage in published for char in passage["transmitted"] + passage["edited"] if char >= "\u3000"}
    assert printed - covered == set()
    assert set("推步今译冬至") <= covered, "the header is on every page"
    assert sum(font.stat().st_size for font in fonts) <= 600_000


def test_no_page_scrolls_sideways_at_375_px(new_page, site, base):
    page, too_wide = new_page(viewport={"width": 375, "height": 700}), []
    page.add_init_script(HIDE_WHILE_LOADING)
    for address in [*built_pages(site), KINDS_OF_PAGE[-1]]:
        page.goto(base + address)
        if page.evaluate(WIDTH_UNFOLDED) > 375:
            too_wide.append(address)
    assert too_wide == []


def serious_faults(page, **options):
    violations = Axe().run(page, options={"resultTypes": ["violations"], **options}).response["violations"]
    grave = (each for each in violations if each["impact"] in ("serious", "critical"))
    return [(each["id"], each["nodes"][0]["html"][:200], each["nodes"][0]["failureSummary"]) for each in grave]


@pytest.mark.parametrize("address", KINDS_OF_PAGE)
def test_axe_finds_no_serious_fault_in_either_theme(page, base, address):
    page.goto(base + address)
    page.wait_for_load_state("networkidle")
    page.locator(".register > li, .chapter > .passage").evaluate_all(DROP_REPEATS)
    assert serious_faults(page) == []
    page.get_by_title("Switch to dark").click()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.evaluate("document.getAnimations().forEach((each) => each.finish())")
    assert serious_faults(page, runOnly=COLOUR_RULES) == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_keyboard_alone_computes_and_cites_and_is_told_the_result(new_page, base, scheme):
    page = new_page(color_scheme=scheme)
    page.goto(base)
    page.focus("[name=year]")
    page.keyboard.press("Control+A")
    page.keyboard.type("1100\n")
    expect(page.get_by_role("status")).to_contain_text("1099-12-16 (Julian)")
    page.keyboard.type("x\n")
    expect(page.get_by_role("alert")).to_contain_text("not accepted")
    page.locator("a.term").first.press("Enter")
    expect(page.locator(".popover")).to_be_focused()
    assert serious_faults(page) == []
    page.keyboard.press("Escape")
    page.locator("[data-cite]").press("Enter")
    expect(page.locator("dialog")).to_be_visible()
    assert serious_faults(page) == []
