"""The Dates page, in a browser."""

import csv
import html
import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tuibu.dates import convert
from views.api import render
from views.request import Request

TABLE = "編號,日期\n1,至元十八年三月丙申\n2,至元十八年二月卅日\n=1+1,萬曆十年九月十八日\n"


@pytest.fixture
def dates(page, base):
    page.goto(base + "dates/")
    return page


def box(page, view):
    return page.locator(f'.live:has(form[data-view="{view}"])')


def ask(page, text):
    page.fill("[name=date]", text)
    page.press("[name=date]", "Enter")
    return box(page, "dates").locator("[data-result]")


def choose(page, content):
    page.set_input_files("[name=file]", {"name": "dates.csv", "mimeType": "text/csv", "buffer": content})
    return box(page, "dates_table")


def downloaded(page):
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").click()
    return list(csv.DictReader(Path(download.value.path()).read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize(
    "asked",
    [
        "date=至元三年",
        "date=辛巳年三月初一",
        "date=天順元年九月",
        "date=太宗后三年夏",
        "date=October 1582",
        "date=開禧三年&system=daming",
        "date=1950-06-01&system=shoushi",
        "date=-719&system=guantian",
    ],
)
def test_every_link_to_another_date_has_one_reading(asked):
    shown = render("dates", Request(parse_qsl(asked)))
    assert "date-answer" in shown
    for address in re.findall(r'href="\?([^"]+)"', shown)[:4]:
        assert render("dates", Request(parse_qsl(html.unescape(address)))).count("<article") == 1


def test_the_opening_example_needs_no_script(new_page, base):
    page = new_page(java_script_enabled=False)
    page.goto(base + "dates/")
    result = box(page, "dates").locator("[data-result]")
    for words in ("1 September 1449", "Julian", "the rules and the tables agree"):
        expect(result).to_contain_text(words)
    expect(result).not_to_contain_text("Sources differ")
    expect(result.locator("h4").first).to_contain_text("long")
    expect(result.locator(".date-working .step-value", has_text="大")).to_have_text("大 long")
    samples = page.locator(".date-examples a").all_inner_texts()
    assert any(reading.disputed for text in samples for reading in convert(text))


def test_the_disputed_months_cite_the_annals_and_the_veritable_records(site):
    page = (site / "dates" / "index.html").read_text(encoding="utf-8")
    for source in ("009-14b", "005-15a", "007-7a", "011-14a", "020-11a", "038-18b", "Taizu shilu"):
        assert source in page


def test_a_date_is_converted_cited_and_worked(dates):
    result = ask(dates, "天顺六年冬月朔")
    expect(result).to_contain_text("21 November 1462")
    expect(result).to_contain_text("a surviving almanac")
    dates.reload()
    expect(result).to_contain_text("21 November 1462")
    result.locator(".date-working a", has_text="求朔弦望定日").click()
    passage = dates.locator("[data-passage]:target [data-result], [data-passage]:has(:target) [data-result]")
    expect(passage).to_have_attribute("data-state", "live")
    expect(passage).to_contain_text("1462-11-21")


def test_ambiguity_refusal_and_hypothesis(dates):
    result = ask(dates, "至元三年正月朔")
    expect(result.locator("article")).to_have_count(2)
    result.get_by_role("link", name="the whole year").last.click()
    expect(result.locator("article")).to_have_count(1)
    expect(result).to_contain_text("1 February 1337")
    ask(dates, "<img src=x onerror=alert(1)>")
    expect(dates.get_by_role("alert")).to_contain_text("<img src=x")
    ask(dates, "3/4/1281")
    expect(dates.get_by_role("alert")).to_contain_text("3 April or March 4")
    ask(dates, "開禧三年十一月朔")
    expect(dates.get_by_role("alert")).to_contain_text("Southern Song")
    box(dates, "dates").locator("[name=system]").select_option("daming")
    expect(result).to_contain_text("Hypothetical")


def test_pasted_text_and_files_in_each_encoding(dates):
    many = box(dates, "dates_table")
    dates.fill("[name=rows]", "1281-03-21\n<b>x</b>")
    dates.get_by_role("button", name="Convert all").click()
    expect(many).to_contain_text("1 converted, 1 failed")
    expect(many.locator("table")).to_contain_text("<b>x</b>")
    sent = []
    dates.context.on("request", lambda request: sent.append(request.url))
    for encoding, name in (("big5", "cp950"), ("gb18030", "gb18030"), ("utf-16", "utf-16"), ("utf-8-sig", "utf-8")):
        choose(dates, TABLE.encode(encoding))
        expect(many).to_contain_text(f"read as {name}")
        rows = downloaded(dates)
        assert [(row["編號"], row["jdn"]) for row in rows] == [("1", "2189023"), ("2", ""), ("'=1+1", "2299160")]
        assert "29 days" in rows[1]["error"]
    assert [url for url in sent if url.startswith("http") and "/fonts/" not in url] == []
    choose(dates, "date,name\n1281-03-21,郭守敬\n".encode("big5"))
    expect(many.get_by_role("alert")).to_contain_text("ambiguous")
    dates.select_option("[name=encoding]", "big5")
    expect(many).to_contain_text("1 converted, 0 failed")
    assert downloaded(dates)[0]["name"] == "郭守敬"


def test_limits_progress_and_cancelling(dates, tmp_path):
    (tmp_path / "large.csv").write_bytes(b"x" * 20_000_001)
    dates.set_input_files("[name=file]", tmp_path / "large.csv")
    many = box(dates, "dates_table")
    expect(many.get_by_role("alert")).to_contain_text("over 20 MB")
    choose(dates, b"1281-03-21\n" * 50_001)
    expect(many.get_by_role("alert")).to_contain_text("more than 50,000 rows")
    choose(dates, "".join(f"{2153000 + 3 * row}\n" for row in range(50_000)).encode())
    expect(many.locator("progress[value]")).to_be_visible()
    many.get_by_role("button", name="Cancel").click()
    expect(many).to_contain_text("Cancelled")
    dates.get_by_role("button", name="Remove the file").click()
    dates.get_by_role("button", name="Convert all").click()
    expect(many.locator("[data-result]")).to_have_attribute("data-state", "live")
    expect(many).to_contain_text("From the pasted text")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_phone_shows_it_all_accessibly(new_page, base, scheme):
    page = new_page(viewport={"width": 375, "height": 700}, color_scheme=scheme)
    page.goto(base + "dates/")
    expect(page.locator(".date-settings [name=encoding]")).to_be_hidden()
    for fold in page.locator(".dates summary").all():
        fold.click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert [each["id"] for each in Axe().run(page, ".dates").response["violations"]] == []


def test_the_reader_sees_the_columns_and_changes_them(dates):
    many = choose(dates, "年號,年,月,x,日,卒\n洪武,1,7,1,1,\n,,8,0,2,\n".encode())
    expect(many).to_contain_text("From column “年號 + 年 + 月 + 日”")
    expect(many).to_contain_text("not used, though like a date or part of one: 'x'")
    many.get_by_text("Change the columns").click()
    many.get_by_label("What x holds").select_option("leap")
    assert Axe().run(dates).violations_count == 0
    many.get_by_role("button", name="Convert with these").click()
    expect(many).to_contain_text("洪武元年閏七月初一")
    expect(many.locator("[name=column]")).to_have_value("era=1+year=2+month=3+leap=4+day=5")
    many.locator("[name=carry]").select_option("yes")
    many.get_by_role("button", name="Convert all").click()
    expect(many).to_contain_text("carried down; why")
    assert [row["chinese"] for row in downloaded(dates)] == ["洪武元年閏七月初一己亥", "洪武元年八月初二庚午"]
    choose(dates, TABLE.encode())
    expect(many).to_contain_text("From column “日期”")


@pytest.mark.parametrize("text", ["洪武元年至三年", "嘉靖年間", "萬曆庚子八月中旬", "1523年5月上旬", "洪武二年立春卒"])
def test_a_range_or_a_counted_day_is_shown_with_its_working(text):
    shown = render("dates", Request([("date", text)]))
    assert "date-western" in shown
    assert "How the rules fix" in shown
