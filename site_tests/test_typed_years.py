"""Reign years, spans and Chinese names in the site's fields and addresses, in Chromium."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

SOLSTICE = '[data-passage="guantian.1.18"]'


def test_a_passage_fetches_the_converter_only_for_a_reign_year(page, base):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    page.goto(f"{base}guantian/1/")
    page.fill(f"{SOLSTICE} [name=year]", "1100年")
    page.click(f"{SOLSTICE} [type=submit]")
    expect(page.locator(f"{SOLSTICE} [data-state=live]")).to_contain_text("1099-12-16")
    assert any("/calculator-" in url for url in fetched)
    assert not any("/tools-" in url for url in fetched)

    page.fill(f"{SOLSTICE} [name=year]", "紹聖元年")
    page.click(f"{SOLSTICE} [type=submit]")
    expect(page.locator(f"{SOLSTICE} [data-state=live]")).to_contain_text("1093-12-15")
    page.fill(f"{SOLSTICE} [name=year]", "1094–1100")
    page.click(f"{SOLSTICE} [type=submit]")
    expect(page.locator(f"{SOLSTICE} .fields .error")).to_contain_text("give one year")


@pytest.mark.parametrize(
    ("path", "fields", "shown"),
    [
        ("workbench/year/", {"system": "大统历", "year": "洪武三年"}, "“datong”"),
        ("workbench/year/", {"system": "授時曆", "variant": "元史", "year": "1282年"}, "“yuan”"),
        ("workbench/eclipses/", {"system": "觀天", "years": "1094–1095"}, "The eclipses of 1094 to 1095"),
        ("workbench/planet/", {"system": "Shoushi", "planet": "歲星"}, "Jupiter"),
        ("p/guantian.1.19/", {"year": "紹聖元年", "term": "惊蛰"}, "1094-03-01"),
    ],
)
def test_an_address_may_be_in_words(page, base, path, fields, shown):
    page.goto(f"{base}{path}?{urlencode(fields)}")
    within = "[data-passage]" if path.startswith("p/") else ""
    expect(page.locator(f"{within} [data-result][data-state=live]")).to_contain_text(shown)
