import json
import random
import re

import pytest
from lxml.html import fragment_fromstring
from playwright.sync_api import expect

from edition.export import simplified
from sitegen.pages.search.folios import folios_of
from sitegen.pages.search.of_pages import BuiltPage, page_records
from views.folios import with_folios

FOUND = """async ([root, queries]) => {
  const { search } = await import(`${root}assets/search-ranking.js`);
  const found = [];
  for (const query of queries) found.push((await search(query)).map(({ record }) => record.id ?? record.url));
  return found;
}"""

# What should come first, by its id or else its address, and the queries for it.
FIRST = {
    "guantian": ("觀天曆", "guan tian", "Kuan-t'ien"),
    "daming": ("重修大明曆", "大明历", "Revised Daming", "Daming calendar"),
    "shoushi": ("授時曆", "授时", "Shou-shih li", "shòushílì", "Datong", "大統曆"),
    "shoushi.5": ("Shoushi 5", "Shoushi eclipse"),
    "shoushi.5.26": ("shoushi.5.26", "Shoushi 5.26", "授时历 5.26"),
    "evidence/": ("evidence",),
    "concordance/": ("Concordance",),
    "apparatus/": ("apparatus",),
    "glossary/": ("glossary",),
    "working/": ("whole working",),
    "dates/": ("dates", "convert", "converter"),
    "citing/": ("cite", "citation", "how to cite"),
    "manual/command-line/": ("command line",),
    "glossary/#火星": ("Mars",),
    "glossary/#閏月": ("leap month", "leap months", "闰月"),
    "glossary/#朔": ("new moon",),
    "glossary/#冬至": ("dongzhi", "dong zhi", "dōngzhì", "winter solstice"),
    "manual/python/#tuibu.core.days.day_name": ("day_name", "day_name()", "tuibu.day_name"),
    "source/tuibu.guantian.calendar/#winter_solstice": ("guantian.calendar.winter_solstice",),
}


@pytest.fixture(scope="module")
def records(site):
    return json.loads((site / "search/index.json").read_text(encoding="utf-8"))["records"]


@pytest.fixture
def find(page, base):
    page.goto(f"{base}search/")
    return lambda queries: page.evaluate(FOUND, [base, queries])


@pytest.mark.parametrize("script", [str, simplified], ids=["traditional", "simplified"])
def test_100_seeded_phrases_find_their_passages(find, published, script):
    chance = random.Random(1281)
    runs = [(each["id"], run) for each in published for run in re.findall("[\u3400-\u9fff]{2,}", each["edited"])]
    phrases = []
    for passage, run in chance.sample(runs, 100):
        length = chance.randint(2, min(6, len(run)))
        start = chance.randint(0, len(run) - length)
        phrases.append((passage, script(run[start : start + length])))
    found = find([phrase for _, phrase in phrases])
    assert [each for each, hits in zip(phrases, found, strict=True) if each[0] not in hits] == []


def test_named_queries_find_passages_that_hold_the_term(find, edition):
    queries = {"盈缩差": "盈縮差", "岁实": "歲實", "tiaonu": "朓朒", "tiǎo nǜ": "朓朒", "winter solstice": "天正冬至"}
    queries |= {term: term for term in ("天正冬至", "冬至", "朓朒", "盈縮差", "赤道宿度")}
    for (query, term), hits in zip(queries.items(), find(list(queries)), strict=True):
        holders = {passage.id for passage in edition.passages.values() if term in passage.edited}
        assert holders & set(hits[:15]), query
        assert query.isascii() or holders <= set(hits), query


def test_the_obvious_answer_comes_first(find):
    wanted = {query: first for first, queries in FIRST.items() for query in queries}
    assert {query: hits[:1] for query, hits in zip(wanted, find(list(wanted)), strict=True)} == {
        query: [first] for query, first in wanted.items()
    }
    numbered, eclipse, lesson, workbench = find(["5.26", "eclipse", "lesson", "workbench"])
    assert numbered[:3] == ["guantian.5.26", "daming.5.26", "shoushi.5.26"]
    assert eclipse[:4] == ["guantian.6", "daming.6", "shoushi.5", "workbench/eclipses/"]
    assert lesson[0].startswith("lesson")
    assert "workbench/year/" in workbench[:8]


def test_spellings_of_one_word_find_the_same(find):
    for spellings in (("日蝕", "日食", "日蚀"), ("盈縮差", "盈缩差"), ("dongzhi", "dōngzhì")):
        first, *others = map(set, find(spellings))
        assert len(first) > 20
        assert all(each == first for each in others), spellings


def test_english_is_found_as_whole_words_and_a_phrase_before_its_words_apart(find, records):
    def holders(pattern):
        passages = (each for each in records if each["kind"] == "passage")
        return {each["id"] for each in passages if re.search(pattern, json.dumps(each), re.IGNORECASE)}

    lesson, less_one, eclipse, unfinished = find(["lesson", "less one", "eclipse", "solsti"])
    assert holders(r"\beclipses\b") <= set(eclipse)
    in_a_row = holders(r"\bless one\b")
    apart = holders(r"\bless\b") & holders(r"\bone\b") - holders(r"\bless\W+one")
    assert in_a_row - holders("lesson")
    assert set(lesson) & in_a_row <= holders("lesson")
    assert max(map(less_one.index, in_a_row)) < min(map(less_one.index, apart))
    assert "guantian.1.18" in unfinished


def test_a_folio_finds_what_begins_on_it_and_what_cites_it(find, edition):
    beginning = [each.id for each in edition.passages.values() if each.folio == "077-1b"]
    *own, cited, elsewhere = find(["077-1b", "WYG Song shi 77-1b", "WYG 049-17a", "Jin shi 077-1b"])
    assert beginning
    assert all(hits[: len(beginning)] == beginning for hits in own)
    assert "shoushi.5.24" in cited
    assert not set(beginning) & set(elsewhere)


def test_a_citation_gives_every_folio_that_it_spans():
    cited = fragment_fromstring(with_folios("<p>WYG 021-5b to 6b, Yuan shi 054-2a and 4b</p>", "daming"))
    assert [folio for link in cited for folio in folios_of(link)] == [
        *("Jin shi 021-5b", "Jin shi 021-6a", "Jin shi 021-6b"),
        *("Yuan shi 054-2a", "Yuan shi 054-4b"),
    ]


def test_every_page_is_in_the_index_and_every_record_leads_somewhere(site, records):
    files = (file for file in site.rglob("index.html") if file.relative_to(site).parts[0] not in ("p", "search"))
    pages = {file.relative_to(site).as_posix().removesuffix("index.html"): file.read_text("utf-8") for file in files}
    anchors = {url: {"", *re.findall(' id="([^"]+)"', html)} for url, html in pages.items() if "<article" in html}
    places = [each["url"].partition("#") for each in records]
    assert {url for url, _, anchor in places if not anchor} == anchors.keys()
    assert [(url, anchor) for url, _, anchor in places if anchor not in anchors[url]] == []


def test_a_new_page_is_indexed_by_section_without_its_controls_or_results(edition):
    html = """<h1><span>彗</span> Comets</h1><p>None is <em>pre</em>dicted.</p><!-- slot --><form>Year</form>
    <h2 id="why">Why</h2><table><tr><td>No</td><td>rule</td></tr></table><div data-result><h3>1066</h3></div>"""
    found = page_records(edition, [BuiltPage("comets/", "Comets", "Reference", html)])
    assert [(each.url, each.title, each.heading, each.place, each.en) for each in found] == [
        ("comets/", "Comets", "彗", "Reference", "None is predicted."),
        ("comets/#why", "Why", "", "Reference: Comets", "No rule"),
    ]


def test_a_hit_leads_to_its_passage(page, base):
    page.goto(base)
    page.fill(".header-search input", "以岁周乘之为气积分")
    page.keyboard.press("Enter")
    expect(page.locator(".hits mark")).to_have_text("以歲周乘之，為氣積分")
    expect(page.locator(".hits li")).to_contain_text(re.compile("^Guantian 1.18Finding the opening winter solstice"))
    expect(page.locator(".hits p[lang=en]")).to_contain_text("year")
    page.click(".hits a")
    expect(page.locator('.chapter [data-passage="guantian.1.18"]')).to_be_in_viewport()


def test_a_query_stays_text(page, base):
    page.goto(f"{base}search/?q=<img src=x onerror=alert(1)>(")
    expect(page.locator(".status")).to_contain_text("Nothing found")
    assert page.locator("article img").count() == 0


def test_the_apparatus_can_be_filtered(page, base):
    page.goto(f"{base}apparatus/?system=guantian")
    page.select_option("[name=certainty]", "conjecture")
    shown = page.locator(".register > li:visible")
    expect(shown.filter(has_text="nodal-month").first).to_be_visible()
    assert set(shown.evaluate_all("items => items.map(({ dataset }) => dataset.system + dataset.certainty)")) == {
        "guantianconjecture"
    }
