"""The page of the whole working, held to the command."""

import csv
import io
import json
from contextlib import redirect_stdout

import pytest
from playwright.sync_api import expect

from tuibu import cli

XING = ["shoushi.5.26", "year=1596", "lunation=10", "--variant", "datong"]
ON_THE_PAGE = """() => [...document.querySelectorAll(".computation")].map((passage) => ({
  id: passage.dataset.computation,
  steps: [...passage.querySelectorAll(".worked > li")].map((step) => {
    const line = step.querySelector(".arithmetic").cloneNode(true);
    for (const gloss of line.querySelectorAll(".gloss")) gloss.remove();
    return [step.querySelector(".step-value b").textContent, line.textContent];
  }),
}))"""


def command(*words):
    with redirect_stdout(io.StringIO()) as printed:
        assert cli.main(["working", *words]) == 0
    return printed.getvalue()


def live(page):
    expect(page.locator("[data-result]")).to_have_attribute("data-state", "live")
    return page.locator(".worksheet")


def assert_is_the_commands(page, *words):
    passages, shown = json.loads(command(*words, "--json"))["passages"], page.evaluate(ON_THE_PAGE)
    assert [each["id"] for each in shown] == [each["id"] for each in passages]
    for ours, theirs in zip(shown, passages, strict=True):
        lines = sorted((step["text"], step["arithmetic"] or "") for step in theirs["steps"])
        assert sorted(value for value, _ in ours["steps"]) == [value for value, _ in lines]
        for value, line in lines:
            assert any(each == [value, each[1]] and each[1].startswith(line) for each in ours["steps"]), line


def test_it_opens_on_xings_eclipse_as_the_command_gives_it_with_no_script(new_page, base):
    plain = new_page(java_script_enabled=False)
    plain.goto(f"{base}working/")
    expect(plain.locator(".worksheet > header")).to_contain_text("9.8673")
    page = new_page()
    page.goto(f"{base}working/")
    assert_is_the_commands(page, *XING)
    expect(page.locator(".computation").first).to_contain_text("The epoch")
    expect(page.locator(".computation").last.locator(".result .step-printed")).to_contain_text("9.8673")
    assert page.locator(".step-printed").count() > 40
    expect(page.locator('[data-computation="shoushi.5.36"]')).to_be_hidden()
    page.click('section[data-computation="shoushi.5.21"] .brought:has-text("半晝分") a')
    expect(page.locator('[data-computation="shoushi.5.36"] .result').first).to_be_in_viewport()


def test_an_example_leads_to_its_working_which_is_cited_and_saved(page, base):
    page.goto(f"{base}p/guantian.6.31/?year=1094&lunation=4&off=hour-divisor")
    example = page.locator('[data-passage="guantian.6.31"] [data-state=live]')
    example.get_by_role("link", name="Whole working").click()
    expect(page.locator("[data-whole]")).to_have_attribute("data-whole", "guantian.6.31")
    words = ["guantian.6.31", "year=1094", "lunation=4", "--off", "hour-divisor"]
    assert_is_the_commands(page, *words)
    expect(page.locator(".worksheet > header")).to_contain_text("As emended")
    assert page.locator('[data-computation="guantian.6.29"] .changed').count() > 0
    assert page.locator('[data-computation="guantian.1.18"] .changed').count() == 0

    address = f"{base}working/?p=guantian.6.31&year=1094&lunation=4&off=hour-divisor"
    assert page.url == address
    page.click("[data-cite]")
    expect(page.locator('[data-format="Permanent address"]')).to_have_text(address)
    page.keyboard.press("Escape")
    for kind, read in (("json", json.loads), ("csv", lambda text: list(csv.reader(text.splitlines())))):
        with page.expect_download() as download:
            page.click(f"[data-save={kind}]")
        assert read(download.value.path().read_text(encoding="utf-8-sig")) == read(command(*words, f"--{kind}"))


def test_a_date_or_another_passage_gives_a_new_address_that_reloads(page, base):
    page.goto(f"{base}working/")
    page.fill("[name=case]", "萬曆三十三年二月十六日")
    page.select_option("[name=p]", "shoushi.5.27")
    live(page)
    assert page.url.endswith("?p=shoushi.5.27&year=1605&lunation=3&variant=datong")
    page.select_option("[name=p]", "daming.7.57")
    live(page)
    page.select_option("[name=planet]", "mars")
    shown = live(page).text_content()
    assert "planet=mars" in page.url
    page.reload()
    assert live(page).text_content() == shown
    assert_is_the_commands(page, *page.url.partition("?p=")[2].split("&"))


def test_a_bad_address_is_refused_in_words(page, base):
    page.goto(f"{base}working/?p=shoushi.5.26&year=<img src=x>")
    expect(page.locator(".error")).to_contain_text("<img src=x>")
    page.fill("[name=case]", "1596")
    page.press("[name=case]", "Enter")
    live(page)


@pytest.mark.parametrize(
    ("address", "table"),
    [("workbench/year/", "months"), ("workbench/year/", "eclipses"), ("workbench/eclipses/", "eclipses")]
    + [("workbench/planet/", name) for name in ("phases", "events")],
)
def test_every_month_eclipse_and_planet_leads_to_a_working(page, base, address, table):
    page.goto(base + address)
    rows = page.locator(f'[data-table$="-{table}"] tbody tr')
    predicted = rows.filter(has=page.locator("a.bench-cite"))
    assert predicted.count() == rows.locator('a[href*="working/?p="]').count() > 0


def test_a_converted_date_leads_to_the_working_of_its_month(page, base):
    page.goto(f"{base}dates/")
    href = page.get_by_role("link", name="The whole working").first.get_attribute("href")
    assert "working/?p=shoushi.3.24&" in href


def test_on_paper_it_has_its_address_and_no_controls(page, base):
    page.goto(f"{base}working/")
    page.wait_for_load_state("networkidle")
    # The theme unfolds the page for printing, but only once it has set the page up.
    expect(page.locator(".cited-as")).not_to_be_empty()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    expect(page.locator(".cited-as")).to_contain_text("working/?p=shoushi.5.26&year=1596&lunation=10&variant=datong")
    assert page.locator("article :is(button, select):visible").count() == 0
    assert page.locator(".worked > li:visible").count() == page.locator(".worked > li").count()
