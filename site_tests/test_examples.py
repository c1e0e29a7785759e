"""The live examples, in Chromium."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from tuibu import SYSTEMS
from views.api import render
from views.request import Request

SOLSTICE = '[data-passage="guantian.1.18"]'
RUN_EXAMPLE = """async (id) => {
  const passage = document.querySelector(`[data-passage="${id}"]`);
  const [form, result] = [passage.querySelector("form"), passage.querySelector("[data-result]")];
  const before = { state: result.dataset.state, text: result.textContent };
  form.querySelector("[type=submit]").click();
  while (result.dataset.state === "running") await new Promise((resume) => setTimeout(resume, 2));
  result.querySelector(".steps")?.removeAttribute("open");
  const fields = [...new URLSearchParams(result.dataset.query)];
  return { before, fields, state: result.dataset.state, text: result.textContent, html: result.innerHTML };
}"""
TAB_STOP = re.compile(' tabindex="[^"]*"')
PARSED = "html => Object.assign(document.createElement('div'), { innerHTML: html }).innerHTML"


def compute(page, year, state="live"):
    page.fill(f"{SOLSTICE} [name=year]", year)
    page.click(f"{SOLSTICE} [type=submit]")
    result = page.locator(f"{SOLSTICE} [data-result]")
    expect(result).to_have_attribute("data-state", state)
    return result


def follow(page, address):
    """Move by a link, as a reader does, and not by a reload."""
    page.evaluate(
        "href => document.body.appendChild(Object.assign(document.createElement('a'), { href })).click()", address
    )


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_example_gives_exactly_cpythons_result(page, base, published, system):
    """A test of the browser's Python. The arithmetic is checked, and its steps recorded, in calc/tests."""
    page.goto(base)
    examples = [each for each in published if each["function"] and each["id"].startswith(system)]
    assert len(examples) > 50
    for example in examples:
        if page.locator(f'.chapter [data-passage="{example["id"]}"]').count() == 0:
            follow(page, base + example["url"])
            page.wait_for_selector(f'.chapter [data-passage="{example["id"]}"]')
        live = page.evaluate(RUN_EXAMPLE, example["id"])
        assert (live["before"]["state"], live["state"]) == ("precomputed", "live"), example["id"]
        assert live["text"] == live["before"]["text"], example["id"]
        cpythons = page.evaluate(PARSED, render("working", Request(live["fields"], base)))
        assert TAB_STOP.sub("", live["html"]) == TAB_STOP.sub("", cpythons), example["id"]
    assert len(page.workers) == 1


def test_reading_loads_no_runtime_and_needs_no_script(new_page, base):
    page, fetched = new_page(), []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto(f"{base}guantian/1/", wait_until="networkidle")
    assert not [url for url in fetched if "runtime/" in url]

    plain = new_page(java_script_enabled=False)
    plain.goto(f"{base}p/guantian.1.18/")
    expect(plain.locator(f"{SOLSTICE} .answer")).to_contain_text("1091-12-16 (Julian)")


def test_controls_whose_script_does_not_arrive_say_so(page, base):
    page.route("**/assets/cite.js", lambda route: route.abort())
    page.goto(f"{base}guantian/1/")
    page.click('[aria-label="Cite guantian.1.18"]')
    expect(page.locator(f"{SOLSTICE} [role=alert]")).to_contain_text("Some controls here could not be loaded")
    page.route("**/assets/search.js", lambda route: route.abort())
    page.goto(f"{base}search/")
    expect(page.get_by_role("alert")).to_contain_text("could not be loaded")
    page.unroute("**/assets/search.js")
    page.get_by_role("button", name="Reload").click()
    expect(page.get_by_role("alert")).to_have_count(0)


def test_a_passage_stands_in_three_columns(page, base):
    page.goto(base)
    boxes = [page.locator(f"{SOLSTICE} .{part}").bounding_box() for part in ("original", "translation", "example")]
    assert boxes[0]["x"] < boxes[1]["x"] < boxes[2]["x"]
    assert len({box["y"] for box in boxes}) == 1
    assert all(box["y"] + box["height"] < 900 for box in boxes)


def test_changing_the_year_shows_each_step_and_survives_a_journey(page, base):
    page.goto(f"{base}guantian/1/")
    result = compute(page, " １１００ ")
    for words in ("氣積分", "大餘", "小餘", "庚午", "1099-12-16 (Julian)", "03:23"):
        expect(result).to_contain_text(words, use_inner_text=True)
    (worker,) = page.workers

    page.click(".chapters >> text=步發斂")
    expect(page.locator("h1")).to_contain_text("步發斂")
    page.go_back()
    expect(result).to_have_attribute("data-state", "live")
    expect(result).to_contain_text("1099-12-16")
    expect(compute(page, "1092")).to_contain_text("2320")
    assert page.workers == [worker]


def test_bad_input_is_refused_beside_the_field_and_the_result_stays(page, base):
    page.goto(f"{base}guantian/1/")
    good = compute(page, "1100").inner_text()
    for text in ("", "abc", "1e9", "3001", "<img src=x onerror=alert(1)>"):
        assert compute(page, text, "error").inner_text() == good
        expect(page.locator(f"{SOLSTICE} .fields .error")).to_contain_text("-3000 to 3000")
        expect(page.locator(f"{SOLSTICE} [name=year]")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(f"{SOLSTICE} .error")).to_contain_text("<img src=x")
    assert page.locator(f"{SOLSTICE} img").count() == 0
    compute(page, "1101")
    assert page.locator(f"{SOLSTICE} .error").count() == 0


def test_markup_in_an_address_stays_text(page, base):
    markup = "<img src=x onerror=alert(1)>"
    page.goto(f"{base}p/shoushi.1.2/?year={markup}&variant={markup}&off={markup}&{quote(markup)}")
    expect(page.locator(".unknown")).to_contain_text("<img")
    expect(page.locator(".error")).to_contain_text("<img")
    assert page.locator(".passage img").count() == 0


def test_an_emendation_can_be_switched_off_and_the_address_repeats_it(page, base):
    page.goto(f"{base}p/guantian.2.14/?remainder=250")
    passage = page.locator('[data-passage="guantian.2.14"]')
    expect(passage.locator(".answer")).to_contain_text("2 whole ke after 00:00")
    passage.locator(".switches summary").click()
    passage.get_by_label("as transmitted").check()
    expect(passage.locator(".answer")).to_contain_text("1 whole ke after 00:00")
    page.reload()
    expect(passage.locator(".answer")).to_contain_text("1 whole ke after 00:00")
    expect(passage.get_by_label("as transmitted")).to_be_checked()


def test_a_value_leads_to_the_passage_that_found_it(page, base):
    page.goto(f"{base}p/guantian.1.19/?year=1100")
    expect(page.locator('[data-passage="guantian.1.19"] [data-state=live]')).to_be_visible()
    page.click('[data-passage="guantian.1.19"] .step-term a')
    expect(page.locator(f"{SOLSTICE} [data-state=live]")).to_contain_text("1099-12-16")
    expect(page.locator(SOLSTICE)).to_be_in_viewport()


@pytest.mark.parametrize("missing", ["*.wasm", "pyodide.js", "pyodide.asm.js", "stdlib-*", "calculator-*", "worker.js"])
def test_a_missing_runtime_is_reported_and_can_be_retried(page, base, missing):
    page.context.route(f"**/{missing}", lambda route: route.fulfill(status=404))
    page.goto(f"{base}guantian/1/")
    expect(compute(page, "1100", "error")).to_contain_text("1091-12-16")
    expect(page.locator(f"{SOLSTICE} .status")).to_contain_text("could not be loaded")
    page.context.unroute(f"**/{missing}")
    page.click(f"{SOLSTICE} >> text=Retry")
    expect(page.locator(f"{SOLSTICE} [data-state=live]")).to_contain_text("1099-12-16")


def test_loading_shows_progress_and_typing_triggers_no_hotkey(page, base):
    page.goto(f"{base}guantian/1/")
    page.click(f"{SOLSTICE} [name=year]")
    expect(page.locator(f"{SOLSTICE} progress")).to_be_visible()
    page.keyboard.type("np.,sf/")
    expect(page.locator(f"{SOLSTICE} [name=year]")).to_have_value(re.compile(r"np\.,sf/"))
    assert page.url == f"{base}guantian/1/"


def test_steps_and_clauses_mark_each_other(page, base):
    page.goto(f"{base}p/guantian.1.18/")
    page.hover(f"{SOLSTICE} li[data-clause] >> nth=1")
    assert "".join(page.locator(".original .clause.marked").all_text_contents()) == "以歲周乘之，為氣積分"
    page.hover(f"{SOLSTICE} .clause >> text=小餘")
    expect(page.locator("li.marked")).to_contain_text(["minor remainder"])


def test_the_choice_of_translation_is_kept(page, base):
    page.goto(f"{base}guantian/1/")
    page.click("text=今译")
    page.goto(base)
    expect(page.locator(f'{SOLSTICE} .translation > [lang="zh-Hans"]')).to_be_visible()
    expect(page.locator(f'{SOLSTICE} .translation > [lang="en"]')).to_be_hidden()


def test_an_emendation_opens_its_evidence_and_a_term_its_entry(new_page, base):
    page = new_page(has_touch=True)
    page.goto(f"{base}guantian/1/")
    page.tap('[data-passage="guantian.1.5"] a.reading')
    expect(page.get_by_role("dialog")).to_contain_text("一十二 for the electronic text’s 一十一")
    term = page.locator(f"{SOLSTICE} a.term", has_text="算外")
    term.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("suàn wài counting exclusively")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(term).to_be_focused()
