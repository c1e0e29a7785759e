"""Each passage has a page of its own, at the address that is cited."""

import pytest
from lxml import html
from playwright.sync_api import expect

PHONE = {"viewport": {"width": 375, "height": 667}}
LIVE = "[data-passage] [data-state=live]"
# Every answer that could be seen, from the first paint on.
WATCH_ANSWERS = """window.seen = new Set();
(function watch() {
  const answer = document.querySelector(".answer");
  if (answer?.checkVisibility({ visibilityProperty: true })) seen.add(answer.querySelector(".step-value").textContent);
  requestAnimationFrame(watch);
})();"""


def read(site, passage):
    return html.parse(site / "p" / passage / "index.html").getroot()


def linked(page, heading):
    return [each.split("/")[-2] for each in page.xpath("//section[h2=$name]//a/@href", name=heading)]


def test_every_page_holds_its_passage_alone_and_leads_to_its_chapter_and_neighbours(site, edition):
    for book in edition.books.values():
        ids = [each.id for each in book.passages]
        for at, passage in enumerate(book.passages):
            page = read(site, passage.id)
            assert page.xpath("//@data-passage") == [passage.id]
            assert passage.title in page.findtext("head/title")
            assert not page.xpath("//meta[@http-equiv]")
            if passage.segments:
                assert page.find_class("original")[0].text_content() == passage.edited.replace("\n", "")
            assert page.xpath("//a[@data-in-chapter]/@href")[0].endswith(
                f"/{passage.number.split('.')[0]}/#{passage.id}"
            )
            neighbours = [each.split("/")[-2] for each in page.xpath("//nav//a[@rel]/@href")]
            assert neighbours == ids[:at][-1:] + ids[at + 1 :][:1]


def test_a_page_names_what_its_text_draws_on_and_what_uses_it(site):
    # 視去交前後度……用減食限: the distance from the node, and the limit.
    assert linked(read(site, "shoushi.5.27"), "Draws on") == ["shoushi.5.13", "shoushi.5.25"]
    assert "shoushi.5.27" in linked(read(site, "shoushi.5.13"), "Used by")
    assert "shoushi.5.29" in linked(read(site, "shoushi.5.27"), "Used by")
    assert linked(read(site, "shoushi.5.27"), "In the Guantian") == ["guantian.6.34"]


def test_without_a_script_the_page_is_whole_and_says_whose_example_it_shows(new_page, base):
    page = new_page(java_script_enabled=False)
    page.goto(f"{base}p/guantian.1.18/?year=1100")
    expect(page.locator(".answer")).to_contain_text("1091-12-16")
    expect(page.locator("[name=year]")).to_have_value("1092")
    assert "whatever inputs the address gives" in page.locator("noscript").text_content()


def test_a_cited_answer_is_on_a_phones_first_screen_and_no_other_is_ever_seen(new_page, base):
    page = new_page(**PHONE)
    page.add_init_script(WATCH_ANSWERS)
    page.goto(f"{base}p/shoushi.3.22/?year=1282&lunation=2")
    expect(page.locator(f"{LIVE} .answer")).to_be_in_viewport(ratio=1)
    page.wait_for_function("seen.size")
    (seen,) = page.evaluate("[...seen]")
    assert "1282-02-10" in seen
    assert page.url.startswith(f"{base}p/shoushi.3.22/?year=1282&lunation=2")
    page.get_by_role("link", name="Read it in its chapter").click()
    expect(page.locator('.chapter [id="shoushi.3.22"] [data-state=live] .answer')).to_contain_text("1282-02-10")


@pytest.mark.parametrize("address", ["p/guantian.1.18/?", "guantian/1/?p=guantian.1.18&"])
@pytest.mark.parametrize("fault", ["input", "runtime"])
def test_an_address_that_cannot_be_computed_shows_no_answer(page, base, address, fault):
    if fault == "runtime":
        page.context.route("**/calculator-*", lambda route: route.fulfill(status=404))
    page.goto(f"{base}{address}year={'x' if fault == 'input' else 1100}")
    passage = page.locator('[data-passage="guantian.1.18"]')
    expect(passage.locator(".error")).to_be_visible()
    expect(passage.locator(".answer")).to_be_hidden()
    expect(passage).not_to_contain_text("earlier one")
    passage.locator("[data-cite]").click()
    expect(page.locator('[data-format="Permanent address"]')).to_have_text(f"{base}p/guantian.1.18/")


def test_a_misspelt_input_is_named_and_a_trackers_parameter_is_not(page, base):
    page.goto(f"{base}p/guantian.1.18/?yaer=1100&utm_source=letter")
    expect(page.get_by_role("alert")).to_contain_text("no input yaer, so")


def test_a_constants_page_takes_a_readers_figure_to_the_chapter(page, base):
    page.goto(f"{base}p/guantian.1.6/")
    page.click("[data-try]")
    page.fill("[name=figure]", "355254")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{base}p/guantian.1.6/?set=calendar.month_dividend%3A355254")
    page.click("[data-in-chapter]")
    expect(page.locator(".case-bar .own-figure")).to_contain_text("355")
    page.click('[id="guantian.1.7"] [data-own-page]')
    expect(page).to_have_url(f"{base}p/guantian.1.7/?set=calendar.month_dividend%3A355254")
