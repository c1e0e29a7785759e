"""The converter's views in a made-up language, in which no template keeps any of its English."""

import ast
import copy
import html
import pickle
import re
from pathlib import Path
from string import Formatter

import pytest

import views
from tuibu import TuibuError, cli, dates
from tuibu.core import days
from tuibu.core.messages import translated
from tuibu.dates import convert, read_date
from views.api import render
from views.markup import text_of
from views.request import Request

SOURCES = [
    Path(days.__file__),
    *Path(dates.__file__).parent.rglob("*.py"),
    *(file for package in (cli, views) for file in Path(package.__file__).parent.glob("dates*.py")),
]
CALLS = [
    node
    for file in SOURCES
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
]
TEMPLATE_AT = {"Message": 0, "Plural": 0, "Note": 1}
TEMPLATES = [call.args[TEMPLATE_AT[call.func.id]] for call in CALLS if call.func.id in TEMPLATE_AT]


def made_up(template):
    """The template's places, backwards, and none of its words."""
    places = [f"{{{place}:{form}}}" for _, place, form, _ in Formatter().parse(template) if place]
    return f"⟦{'·'.join(reversed(places))}⟧"


CATALOGUE = {each.value: made_up(each.value) for each in TEMPLATES if isinstance(each, ast.Constant)}
# Names that come from the systems, the era table and the standard library, and are the same in any language.
NAMES = {"Shoushi", "Revised", "Daming", "revised", "datong", "Zhiyuan", "Tianshun", "Wanli", "Kaixi", "Taihe", "utf"}
NAMES |= {"WYG", "Yuan", "shi", "bingshen", "xinmao", "renshen", "jiaxu", "yiwei", "renyin", "yichou"}
DATES = [
    {"date": "至元十八年三月丙申"},
    {"date": "天順六年十一月朔"},
    {"date": "泰和七年十一月朔"},
    {"date": "1582-10-15"},
    {"date": "1281-03"},
    {"date": "至元十八年春"},
    {"date": "至元二年閏五月"},
    {"date": "至元三年正月朔"},
    {"date": "開禧三年十一月朔", "system": "daming"},
]
ROWS = "至元十八年三月丙申\n至元三年正月朔\n3/4/1281\n1150-01-01\n至元十八年二月卅日"


def shown(view, catalogue=CATALOGUE, file=None, **fields):
    return render(view, Request(list(fields.items()), file=file, catalogue=catalogue))


def skeleton(page):
    """Every class and address in a page, in order."""
    return re.findall(r'(?:class|href)="[^"]*"', page)


def english_in(text):
    return set(re.findall("[A-Za-z]{2,}", text)) - NAMES


def test_every_template_is_written_out_for_the_translator():
    assert [ast.unparse(each) for each in TEMPLATES if not isinstance(each, ast.Constant)] == []
    causes = [call.args[0] for call in CALLS if call.func.id in ("TuibuError", "NotADateError")]
    assert causes
    assert [ast.unparse(each) for each in causes if isinstance(each, ast.Constant | ast.JoinedStr | ast.BinOp)] == []


@pytest.mark.parametrize("fields", DATES, ids=lambda fields: fields["date"])
def test_a_date_keeps_its_links_and_classes_and_loses_its_english(fields):
    page = shown("dates", **fields)
    assert skeleton(page) == skeleton(shown("dates", {}, **fields))
    # The working is left out, since it also quotes the systems' own messages.
    answers = re.sub('<div class="date-working">.*?</article>', "", page)
    assert "⟦" in answers
    assert english_in(text_of(answers.replace("<", " <"))) == set()


def test_the_working_is_told_in_messages():
    [working] = re.findall('<div class="date-working">(.*?)<ol', shown("dates", date="至元十八年三月丙申"))
    assert '<span lang="zh-Hant">三月</span>' in working
    assert english_in(text_of(working)) == set()


def test_only_a_hypothesis_is_a_warning():
    def classes(**fields):
        notes = re.search("</dl>(.*?)<h4>", shown("dates", **fields))[1]
        return re.findall('<p class="([^"]*)"', notes)

    assert classes(date="開禧三年十一月朔", system="daming") == ["caution"]
    assert classes(date="1200-06-01") == ["date-note"]


def test_a_table_keeps_its_links_and_its_download():
    page = shown("dates_table", rows=ROWS)
    assert skeleton(page) == skeleton(shown("dates_table", {}, rows=ROWS))
    assert english_in(text_of(page.replace("<", " <"))) == set()
    assert "--" not in text_of(page)


@pytest.mark.parametrize("catalogue", [{}, CATALOGUE], ids=["English", "made up"])
@pytest.mark.parametrize(
    ("view", "fields"),
    [
        ("dates", {"date": "3/4/1281"}),
        ("dates", {"date": "開禧三年"}),
        ("dates_table", {"rows": "甲,乙\n丙,丁"}),
        ("dates_table", {"file": "date,name\n1281-03-21,郭守敬\n".encode("big5")}),
    ],
)
def test_a_page_names_no_flags(view, fields, catalogue):
    with pytest.raises(TuibuError) as caught:
        shown(view, catalogue, **fields)
    said = translated(caught.value.message, catalogue)
    assert "--" not in said
    assert said.startswith("⟦") == bool(catalogue)


def test_the_remedy_suits_the_caller_in_any_language():
    catalogue = CATALOGUE | {"give the day as a Western date": "用西曆"}
    with pytest.raises(TuibuError, match=r"name a system \(--system\)") as converting:
        convert("開禧三年十一月朔")
    with pytest.raises(TuibuError, match=r"give the day as a Western date$") as reading:
        read_date("開禧三年十一月朔")
    assert "用西曆" not in translated(converting.value.message, catalogue)
    assert "用西曆" in translated(reading.value.message, catalogue)


@pytest.mark.parametrize("catalogue", [{}, CATALOGUE], ids=["English", "made up"])
@pytest.mark.parametrize("text", ["{text}", "}{0", "<b>&", "x (--system)"])
def test_a_reader_s_text_is_only_a_value(text, catalogue):
    page = shown("dates_table", catalogue, rows=f"1281-03-21\n{text}", column="1")
    assert f"'{html.escape(text)}'" in page


def test_a_reading_can_be_sent_to_another_process():
    [reading] = convert("開禧三年十一月朔", system="daming")
    for twin in (pickle.loads(pickle.dumps(reading)), copy.deepcopy(reading)):
        assert twin == reading
        assert twin.notes[0].kind == "hypothesis"
        assert translated(twin.notes[0], CATALOGUE) == translated(reading.notes[0], CATALOGUE) != reading.notes[0]
