"""Workbooks on the Dates page, in a browser."""

import csv
import io
import zipfile
from pathlib import Path

import openpyxl
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

MING = [["編號", "日期", "sum"], [1, "正統十四年八月壬戌", "=A2+1"], [2, "萬曆十年九月十八日", None]]
YUAN = [["date"], ["至元十八年三月丙申"]]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def choose(page, content):
    page.set_input_files("[name=file]", {"name": "dates", "mimeType": "application/octet-stream", "buffer": content})
    return page.locator('.live:has(form[data-view="dates_table"])')


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).click()
    return Path(download.value.path()).read_bytes()


def test_a_workbook_is_converted_sheet_by_sheet(page, base):
    fetched = []
    page.context.on("request", lambda request: "/workbooks-" in request.url and fetched.append(request.url))
    page.goto(base + "dates/")
    many, sheets = choose(page, b"1449-09-01"), page.locator("select[name=sheet]")
    expect(many).to_contain_text("1 converted, 0 failed")
    expect(sheets).to_be_hidden()
    assert fetched == []

    choose(page, workbook(Notes=[["About"]], 明=MING, Yuan=YUAN))
    expect(many).to_contain_text("2 converted, 0 failed. From column “日期” of the sheet “明”")
    expect(sheets).to_have_value("明")
    book = openpyxl.load_workbook(io.BytesIO(downloaded(page, "Download .xlsx")))
    row = dict(zip(*list(book["明"].values)[:2], strict=True))
    assert (book.sheetnames, row["sum"], row["jdn"]) == (["Notes", "明", "Yuan"], "=A2+1", 2250549)
    assert [each["id"] for each in Axe().run(page, ".dates").response["violations"]] == []

    sheets.select_option("Yuan")
    expect(many).to_contain_text("of the sheet “Yuan”")
    [row] = csv.DictReader(downloaded(page, "Download CSV").decode("utf-8-sig").splitlines())
    assert (row["jdn"], len(fetched)) == ("2189023", 1)

    choose(page, workbook(Only=MING))
    expect(many).to_contain_text("of the sheet “Only”")
    expect(sheets).to_be_hidden()


def test_a_sheet_that_fails_still_offers_the_others(page, base):
    page.goto(base + "dates/")
    many = choose(page, workbook(Notes=[["a", "b"], ["c", "d"]], Empty=[]))
    expect(many).to_contain_text("Not converted: in sheet 'Notes'")
    expect(page.locator("select[name=sheet] option")).to_have_text(["Notes", "Empty"])
    choose(page, workbook(Only=MING)[:900])
    expect(many.get_by_role("alert")).to_contain_text("damaged or cut short")
    with zipfile.ZipFile(large := io.BytesIO(workbook(Only=MING)), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/large", bytes(100_000_000))
    choose(page, large.getvalue())
    expect(many.get_by_role("alert")).to_contain_text("over 100 MB once unpacked")


def test_the_offline_copy_reads_a_workbook(page, site, serve):
    with serve(site) as base:
        page.goto(base + "dates/")
        page.get_by_role("button", name="Keep offline").click()
        expect(page.locator(".offline")).to_contain_text("Kept offline")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.goto(base + "dates/")
    expect(choose(page, workbook(Only=MING))).to_contain_text("2 converted")
    assert "MIT" in page.evaluate("async () => (await fetch('../assets/licences/openpyxl.txt')).text()")
