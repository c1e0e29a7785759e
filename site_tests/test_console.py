from urllib.parse import urlencode

from playwright.sync_api import expect

from views.console import LONGEST_OUTPUT


def run(page, code, state="live"):
    page.fill("[name=code]", code)
    page.click("button:text-is('Run')")
    output = page.locator(".console [data-result]")
    expect(output).to_have_attribute("data-state", state)
    return output


def test_an_example_opens_as_python_and_waits_to_be_run(page, base):
    page.goto(f"{base}p/guantian.1.19/?year=1100&term=春分&off=term-interval")
    live = page.locator("[data-passage] [data-state=live]")
    date = live.locator(".answer .step-value small").inner_text().split(", ")[1]
    live.get_by_text("Open as Python").click()
    expect(page.locator(".console .caution")).to_be_visible()
    assert 'year=1100, term="春分", off=["term-interval"]' in page.input_value("[name=code]")
    page.click("button:text-is('Run')")
    expect(page.locator(".console [data-state=live]")).to_contain_text(date)


def test_code_in_an_address_does_not_run_by_itself(page, base):
    page.goto(f"{base}workbench/console/?{urlencode({'code': 'print(6 * 7)'})}", wait_until="networkidle")
    expect(page.locator("[name=code]")).to_have_value("print(6 * 7)")
    expect(page.locator(".console [data-result]")).to_be_empty()
    assert page.workers == []


def test_the_console_runs_stops_and_goes_on(page, base):
    page.goto(f"{base}workbench/console/")
    precomputed = page.locator(".console [data-result]").inner_text()
    assert run(page, page.input_value("[name=code]")).inner_text() == precomputed
    expect(run(page, "import statistics, email, tuibu.sky\nstatistics.mean([1, 2])")).to_have_text("1.5")
    assert run(page, "print('<img src=x onerror=alert(1)>')").locator("img").count() == 0
    expect(run(page, "x = 1\nx / 0", "error")).to_contain_text("line 2")
    expect(run(page, "import sqlite3", "error")).to_contain_text("leaves out this part of the standard library")
    assert "leaves out" not in run(page, "import numpy", "error").inner_text()

    output = run(page, "while True: print('again ' * 50)", "running")
    expect(output).to_contain_text("Output cut")
    page.click("button:text-is('Stop')")
    expect(page.locator(".console .status")).to_have_text("Stopped.")
    assert len(output.text_content()) < LONGEST_OUTPUT + 100
    expect(run(page, "tuibu.day_name(2119895)")).to_have_text("'戊子'")


def test_view_source_leads_to_the_function(page, base):
    page.goto(base)
    page.click("text=View source")
    expect(page.locator("pre:target")).to_contain_text("def winter_solstice")
