"""What people type."""

import random
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from opencc import OpenCC

from tuibu import TuibuError
from tuibu.core.days import western_date
from tuibu.dates import ERAS, convert, read_date
from tuibu.dates.text.parsing import parse
from tuibu.dates.text.vocabulary import MONTHS

SPELLINGS = {
    2189023: """
        至元十八年三月初一 | 至元18年3月1日 | 至元１８年３月１日 | 元 至元 十八年 三月 朔 | 大元至元十八年三月丙申朔
        元世祖至元十八年（1281年）春三月丙申 | 至元辛巳三月朔日 | 至元十八年歲次辛巳季春初一日 | 至元一十八年三月一日
        「至元十八年，三月丙申。」 | 至元拾捌年叁月初壹 | 至元十八年三月初一(丙申) | 至元十有八年三月朔旦
        至元十八年（辛巳，1281）三月朔 | 至元十八年三月朔（1281年3月21日） | 21 March 1281 (至元十八年三月初一)
        Zhiyuan 18, month 3, day 1 | Zhiyuan 18, 3rd month, 1st day | 至元十八年三月朔 (March 21, 1281)
        Zhiyuan 18/3/1 | Yuan Zhìyuán 18.3.bingshen | 至元18-3-1 | 1281年三月初一 | 農曆1281年3月1日
        1281-03-21 | 1281/3/21 | 1281.3.21 | １２８１－０３－２１ | 1281–03–21 | 12810321 | 1281-03-21 00:00:00
        21 March 1281 | March 21st, 1281 | 21-Mar-1281 | 1281 March 21 | Friday, the 21st of March, AD 1281
        21/3/1281 | 3/21/1281 | 21.III.1281 | 21 Mar. 1281 O.S. | 28 March 1281 (Gregorian) | 1281-03-28 N.S.
        1281年3月21日 | 公元一二八一年三月二十一日 | 西元1281年3月21號 | 儒略历1281年3月21日 | 格里曆1281年3月28日
        1281年3月1日（農曆） | 1281年3月21日星期五 | Fri. 28 March 1281 N.S.
        JDN 2189023 | jd 2189022.5 | JD 2189023.49 | 2189023 | 2,189,023""",
    2189341: "至元十八年腊月廿三 | 至元十八年十二月念三日 | 至元十八年十有二月廿有三日 | 至元十八年冬十二月甲寅",
    2189052: "至元十八年三月晦 | 至元十八年三月卅日 | 至元十八年三月三十 | 至元十八年三月丙申朔三十日乙丑",
    2120778: "绍圣元年闰四月初一 | 北宋哲宗紹聖元年閠四月朔 | 紹聖元年閏月辛未 | Shaosheng 1/r4/1 | 元佑九年閏四月一日",
    2299160: "万历十年九月十八日 | 萬歷十年九月癸酉 | 皇明萬厯壬午秋九月十八 | 明神宗万暦10年9月18号",
    2195958: "大德四年二月辛未 | 大徳四年二月廿五 | 大德庚子二月二十五日",
    2195956: "大德四年二月己巳 | 大德四年二月已巳 | 大德四年二月巳巳 | 大德四年二月己已 | 大德四年二月巳己",
    2255378: "天順六年冬月初一 | 天顺六年十一月辛夘 | 天順六年仲冬朔",
    2188965: "至元十八年正月戊戌 | 至元十八年正月戊戍 | 至元十八年元旦 | 至元十八年元月一日 | 至元十八年正月元日",
    2209429: "後至元三年正月朔 | 元顺帝至元三年正月朔 | 至元三年(1337)正月朔 | 後至元丁丑正月朔",
    2183502: "前至元三年正月朔 | 世祖至元三年正月朔 | 蒙古至元三年丙寅正月朔 | 至元三年正月朔(1266-02-07)",
}


@pytest.mark.parametrize("jdn", SPELLINGS)
def test_spellings_of_one_day(jdn):
    for text in SPELLINGS[jdn].strip().replace("\n", "|").split("|"):
        assert [(each.jdn, each.last_jdn) for each in convert(text)] == [(jdn, jdn)], text


def test_every_era_is_known_in_both_scripts_and_in_pinyin():
    simplified = OpenCC("t2s").convert
    for era in ERAS:
        for text in (f"{era.name}元年", simplified(f"{era.name}元年"), f"{era.romanized} 1"):
            assert era in parse(text)[0].eras, text


@given(st.integers(2153000, 2321900), st.sampled_from(["Julian", "Gregorian"]))
def test_any_day_is_read_in_each_spelling(jdn, calendar):
    year, month, day, _ = western_date(jdn, calendar)
    name = MONTHS[month - 1]
    for text in (
        f"{year}-{month}-{day}",
        f"{day} {name} {year}",
        f"{name[:3]}. {day}, {year}",
        f"{year}年{month}月{day}日",
    ):
        assert read_date(f"{text} ({calendar})") == read_date(text, calendar) == jdn
    reading = convert(f"JDN {jdn}")[0]
    leap = "閏" * reading.leap
    for text in (
        f"{reading.era}{reading.year}年{leap}{reading.month}月{reading.day}日",
        f"{reading.era} {reading.year}/{leap}{reading.month}/{reading.day}",
        f"{reading.era}{reading.year_name}{leap}{reading.month}月{reading.day_name}",
    ):
        assert jdn in [each.jdn for each in convert(text)], text


def test_day_and_month_in_figures_need_an_order():
    with pytest.raises(TuibuError, match="ambiguous: it can be 3 April or March 4"):
        convert("3/4/1281")
    assert convert("3/4/1281", order="day-first")[0].julian.iso == "1281-04-03"
    assert convert("3/4/1281", order="month-first")[0].julian.iso == "1281-03-04"
    assert convert("4/4/1281")[0].julian.iso == "1281-04-04"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "empty"),
        ("至" * 201, "at most 200 characters"),
        ("yesterday", "not a date"),
        ("3/4/81", "which number is the year"),
        ("21 March 81", "no full year"),
        ("1281-03-21 Julian Gregorian", "both calendars"),
        ("1281-03-00", "did not exist"),
        ("開元三年五月", "'開元' is not an era known here"),
        ("明至元三年", "the Ming had no era of that name"),
        ("十八年三月", "does not say which year"),
        ("丙申", "a year or a day"),
        ("至元十八年十三月", "no month 13"),
        ("至元十八年三月三十一日", "no day 31"),
        ("至元十八年三月初十一", "no day 初 11"),
        ("至元十十年", "not a number"),
        ("至元十八年三月甲丑", "not one of the sixty"),
        ("至元十八年三月1 5日", "two values for one part"),
        ("至元十八年三月初一、二日", "two values for one part"),
        ("至元十八年二、三月", "cannot be read where it stands"),
        ("至元十八年三月二三日", "not a number"),
        ("至元十八年三月朔(1281-03-22)", "two dates disagree"),
        ("1281/2", "two years"),
        ("1301/02", "two years"),
        ("至元十八年三月二、十日", "two values for one part"),
        ("至元十八年夏三月", "in 春, not in 夏"),
        ("Monday, 21 March 1281", "was a Friday, not a Monday"),
        ("1281年3月21日 星期日", "not a Sunday"),
        ("-1281-03-21 BC", "no year -1281 BC"),
        ("44 BC", "in -43 the calendar"),
        ("公元前221年", "in -220 the calendar"),
        ("JDN 0", "out of range"),
        ("至元零年", "no year 0 of 至元"),
        ("至元三月", "needs a year"),
        ("至元十八年十一月初一(1282)", "year is not 1282"),
        ("至元十八年三月(1282)", "year is not 1282"),
        ("1370年（洪武元年）", "year is not 1370"),
        (1281.5, "given as text"),
    ],
)
def test_faulty_text_is_named(text, reason):
    with pytest.raises(TuibuError, match=reason):
        convert(text)


def test_random_text_raises_only_the_one_error():
    pieces = [*"年年月月日閏初朔晦望元正臘冬春孟〇一二三十廿卅千百有甲子己巳已後明宋歲次()-/.,: 　0123９²٣\0\ud800İ前"]
    pieces += [
        "至元",
        "萬曆",
        "太宗",
        "1281",
        "18",
        "March",
        "JDN",
        "BC",
        "Julian",
        "公元",
        "Wanli",
        "iii",
        "元旦",
        "農曆",
    ]
    chance, valid, read = random.Random(6), "|".join(SPELLINGS.values()).replace("\n", "|").split("|"), 0
    for _ in range(6000):
        text = list(chance.choice(valid).strip()) if chance.random() < 0.6 else chance.choices(pieces, k=6)
        for _ in range(chance.randrange(3)):
            at = chance.randrange(len(text) + 1)
            text[at : at + chance.randrange(3)] = chance.choices(pieces, k=chance.randrange(3))
        with suppress(TuibuError):
            read += bool(convert("".join(text)))
    assert 500 < read < 5500


@given(st.text(max_size=220))
def test_any_text_is_read_or_refused_in_one_line(text):
    try:
        message = repr(convert(text))
    except TuibuError as error:
        message = str(error)
    assert "\n" not in message


def test_a_late_month_may_be_glossed_with_either_western_year():
    assert read_date("至元十八年(1281)臘月廿三") == read_date("至元十八年臘月廿三(1282)") == 2189341


def test_spellings_of_spans():
    assert [each.chinese for each in convert("1281年（至元十八年）")] == ["至元十八年"]
    assert convert("至元十八年秋月") == convert("至元十八年秋")
    assert convert("至元十八年冬月")[0].chinese == "至元十八年十一月"


def test_a_year_before_christ_may_be_short():
    for text in ("15 March 44 BC", "March 15, 44 B.C.", "公元前44年3月15日"):
        assert read_date(text) == read_date("-43-03-15"), text
