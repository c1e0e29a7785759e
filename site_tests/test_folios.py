"""The way back to the page: each passage's folio, and every cited folio as a link."""

import re

import pytest
from lxml import html

from views.folios import FOLIO, cited, with_folios

KANRIPO = "https://www.kanripo.org/ed/"


def links(markup):
    return [
        (each.text, each.get("href").removeprefix(KANRIPO)) for each in html.fromstring(f"<p>{markup}</p>").iter("a")
    ]


@pytest.mark.parametrize(
    ("text", "system", "expected"),
    [
        ("WYG 049-10b.", "shoushi", [("WYG 049-10b", "KR3f0008/WYG/049#049-10b")]),
        ("(WYG Yuan shi 055-2a to 7a)", "daming", [("WYG Yuan shi 055-2a to 7a", "KR2a0036/WYG/055#055-2a")]),
        (
            "WYG 073-20a, 25a and Ming shi 034-14b",
            "guantian",
            [
                ("WYG 073-20a", "KR2a0032/WYG/073#073-20a"),
                ("25a", "KR2a0032/WYG/073#073-25a"),
                ("Ming shi 034-14b", "KR2a0038/WYG/034#034-14b"),
            ],
        ),
        ("WYG 022-4b, and 30 days", "daming", [("WYG 022-4b", "KR2a0035/WYG/022#022-4b")]),
        ("WYG 049-10b names no work", None, []),
    ],
)
def test_a_citation_leads_to_its_work_juan_and_leaf(text, system, expected):
    assert links(cited(text, system)) == expected
    assert html.fromstring(f"<p>{cited(text, system)}</p>").text_content() == text


def test_a_link_an_attribute_and_a_readers_text_are_left_as_they_are():
    markup = '<a href="x">WYG Jin shi 021-1a</a><i title="WYG Jin shi 021-1a"></i><code>WYG Jin shi 021-1a</code>'
    assert with_folios(markup) == markup
    assert "<b>" not in cited("<b>WYG Jin shi 021-1a")


def test_every_folio_on_a_readers_page_is_a_link(site):
    unlinked, linked = [], 0
    for file in site.rglob("index.html"):
        if file.relative_to(site).parts[0] in ("source", "p"):
            continue
        page = html.fromstring(file.read_text(encoding="utf-8"))
        linked += len(page.xpath(f"//a[starts-with(@href, '{KANRIPO}')]"))
        for text in page.xpath("//main//text()[contains(., '-')][not(ancestor::a | ancestor::code)]"):
            unlinked += [(file.parent.relative_to(site).as_posix(), each) for each in FOLIO.findall(text)]
    assert unlinked == []
    assert linked > 2000


def test_folios_run_in_order_through_each_treatise(edition):
    for book in edition.books.values():
        printed = [each for each in book.passages if each.kind != "supplement"]
        assert all(each.folio[:3] == each.juan.zfill(3) for each in printed)
        leaves = [
            (int(juan), int(leaf), side)
            for each in printed
            for juan, leaf, side in re.findall(r"(\d+)-(\d+)(.)", each.folio)
        ]
        assert leaves == sorted(leaves)


def test_a_passage_shows_publishes_and_cites_its_folio(page, base, published):
    assert next(each for each in published if each["id"] == "guantian.1.5")["folio"] == "077-1b"
    page.goto(f"{base}guantian/1/")
    link = page.locator('[data-passage="guantian.1.5"] .address').get_by_role("link", name="WYG 077-1b")
    assert link.get_attribute("href") == f"{KANRIPO}KR2a0032/WYG/077#077-1b"
    page.click('[aria-label="Cite guantian.1.5"]')
    assert "juan 77 (Siku quanshu, 077-1b)" in page.locator('[data-format="Chicago note"]').inner_text()
