"""The message catalogue, from the source to a page in another language."""

import json
import pickle
import shutil

import pytest
from playwright.sync_api import expect

from edition import messages
from tuibu import TuibuError, run
from tuibu.core.messages import Message, Plural, listed, translated
from views.api import render
from views.language import speaking
from views.markup import tag
from views.request import Request


def test_the_catalogue_lists_the_sources_messages():
    assert messages.out_of_step() == set(), "run scripts/messages"


@pytest.mark.parametrize(
    ("good", "bad", "cause"), [("{cause}）", "{why}）", "{cause}"), ("{cause}）", "{cause）", "'}'")]
)
def test_a_translation_that_cannot_be_filled_in_is_named(tmp_path, good, bad, cause):
    file = shutil.copytree(messages.FOLDER, tmp_path / "messages") / "zh.po"
    file.write_text(file.read_text(encoding="utf-8").replace(good, bad, 1), encoding="utf-8")
    (fault,) = messages.faults(file.parent)
    assert fault.startswith("zh.po: ")
    assert cause in fault


def test_a_message_is_english_until_it_is_translated():
    days = Plural("{count} day", "{count} days", count=2)
    message = Message("{names} differ by {days}", names=listed(["甲", "{乙}"]), days=days)
    assert json.dumps(message, ensure_ascii=False) == '"甲, {乙} differ by 2 days"'
    catalogue = {"{names} differ by {days}": "{names}相差{days}", "{count} day": "{count}日", ", ": "、"}
    assert translated(pickle.loads(pickle.dumps(message)), catalogue) == "甲、{乙}相差2日"
    assert translated(message, {", ": "、"}) == "甲、{乙} differ by 2 days"
    assert translated("{count} day", catalogue) == "{count} day"


def test_a_readers_text_stays_text_in_a_translation():
    with speaking({"not {text}": "<非>{text}"}):
        assert tag("p", Message("not {text}", text="<b>{text}")) == "<p>&lt;非&gt;&lt;b&gt;{text}</p>"


def test_a_view_says_a_caveat_in_the_requests_language():
    catalogue = {"Rests on a conjecture that no witness attests: {reading}.": "此结果依据理校：{reading}。"}
    fields = [("p", "guantian.6.20")]
    assert "此结果依据理校" in render("working", Request(fields, catalogue=catalogue))
    assert "Rests on a conjecture" in render("working", Request(fields))


def test_an_error_is_english_and_can_be_translated():
    with pytest.raises(TuibuError) as refusal:
        run("guantian.1.18", year="x")
    assert str(refusal.value).startswith("year: 'x' is not accepted")
    assert translated(refusal.value.message, messages.catalogues()["zh"]).startswith("无法接受 'x'")


def test_a_page_in_chinese_gets_its_errors_and_its_status_in_chinese(page, base, site):
    chapter = (site / "guantian/1/index.html").read_text(encoding="utf-8").replace('<html lang="en"', '<html lang="zh"')
    page.route(f"{base}guantian/1/", lambda route: route.fulfill(body=chapter, content_type="text/html"))
    page.goto(f"{base}guantian/1/")
    passage = page.locator('[data-passage="guantian.1.18"]')
    for year, words in (("1100", "计算完毕。"), ("x", "无法接受 'x'。请输入：")):
        passage.locator("[name=year]").fill(year)
        passage.locator("[type=submit]").click()
        expect(passage).to_contain_text(words)
