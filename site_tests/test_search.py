import random
import re

import pytest
from playwright.sync_api import expect

from edition.export import simplified

FOUND = """async ([root, queries]) => {
  const { search } = await import(`${root}assets/search.js`);
  const found = [];
  for (const query of queries) found.push((await search(query)).map(({ record }) => record.id));
  return found;
}"""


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


def test_a_hit_leads_to_its_passage(page, base):
    page.goto(base)
    page.fill(".header-search input", "以岁周乘之为气积分")
    page.keyboard.press("Enter")
    expect(page.locator(".hits mark")).to_have_text("以歲周乘之，為氣積分")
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
