"""Dates as historians write them. Each form is held to a tabulated day, or to the plain spelling of the same date."""

import datetime
import random
import re
from importlib.util import find_spec
from pathlib import Path

import pandas
import pytest

import tuibu
from tuibu import Almanac, TuibuError
from tuibu.dates import convert, read_date, read_years
from tuibu.dates.issued.rulers import REIGNS

LINES = Path(__file__).with_name("first_days.tsv").read_text(encoding="utf-8").splitlines()[1:]


def spans(text, **options):
    return [(each.jdn, each.last_jdn) for each in convert(text, **options)]


def notes(text):
    return " ".join(note for reading in convert(text) for note in reading.notes)


def pairs(table):
    """Lines of `plain = form | form`."""
    lines = (line.split(" = ") for line in table.strip().split("\n"))
    return [(form.strip(), plain.strip()) for plain, forms in lines for form in forms.split("|")]


@pytest.mark.parametrize("line", LINES, ids=range(len(LINES)))
def test_the_tabulated_day_is_the_reading_or_one_of_two(line):
    jdn, text = line.split("\t")
    found = [each.jdn for each in convert(text)]
    is_either = text.endswith("日") and "年）" in text and text[-2].isdigit()
    assert found[-1] == int(jdn)
    assert len(found) == 1 + is_either


SAME = """
洪武元年正月初四 = 洪武元年正月初四 1368-01-23 | 1368年1月23日（正月初四） | 正月初四（1368年1月23日）
洪武元年正月初四 = 1368年1月23日（洪武元年） | 1368年1月23日（乙亥） | 1368-01-[23] | 西曆1368年農曆正月初四
洪武元年正月初四 = 洪武元年正月初四甲子時 | 洪武元年正月初四三更 | 1368-01-23T12:00:00Z | 洪 武 元 年 正 月 初 四
洪武元年正月初四 = 洪武元年正月乙亥，明太祖即位 | 明太祖朱元璋洪武元年正月乙亥 | 國朝洪武改元春王正月乙亥
洪武元年 = 洪武元年（1368–69） | 洪武（1368–1398）元年 | 洪武元年（41歲） | 洪武元年戊申 年四十一 | ○洪武元年
洪武元年閏七月初一 = 1368/-7/1 | 1368/r7/1 | 洪武1年-7月1日 | Hongwu 1/7*/1 | Hongwu 1/7bis/1 | 洪武元年〔閏〕七月朔
至元十八年十二月二十三日 = 1282年（至元十八年十二月二十三日）
至元十八年閏八月 = Zhiyuan 18, intercalary 8th month | 8th intercalary month of Zhiyuan 18
至元十八年閏八月十五日 = 至元十八年閏中秋
後至元三年 = 重紀至元三年 | 至元三年（元順帝） | Shundi Zhiyuan 3
嘉靖二年 = 嘉靖昭陽協洽之歲 | 嘉靖紀元之二年 | 嘉靖年間（1523） | 明世宗二年 | JJ 2 | Chia-ching kuei-wei
嘉靖二年三月 = 嘉靖二年（一五二三）三月 | 嘉靖癸未桃月 | 嘉靖癸未姑洗之月 | 嘉靖[二]年季春三月
嘉靖二年閏四月初一 = Jiajing 2/4'/1 | Jiajing 2/*4/1 | 嘉靖二年四月（閏）朔
嘉靖二年三月初一 = 嘉靖二年三月壬寅朔甲子時 | 以嘉靖二年三月一日卒 | Jiajing 2 nian 3 yue 1 ri
嘉靖二年八月十六日 = 嘉靖癸未中秋既望 | 嘉靖癸未中秋次夕 | 嘉靖癸未八月十六三更 | 龍集嘉靖癸未八月旬有六日
後至元三年六月十九日 = 至元後丁丑歳六月十九日 | 至元三年後丁丑六月十又九日
景泰元年 = 明代宗景泰元年 | 明景帝元年
崇禎二年 = 明末帝崇禎二年
至正二年 = 元末帝至正二年
至元十八年閏月 = 至元十八年秋閏月
至大元年 = 元至大元年
萬曆十年九月十八日 = 18th day of the 9th month of the 10th year of Wanli | Wanli 10, ninth month, eighteenth day
萬曆十年九月十八日 = the eighteenth of the ninth lunar month of Wan-li 10 | Wanli 10/IX/18 | Wanli 10 (1582)/9/18
萬曆十年九月十八日 = Wanli 10/9/18 (1582/10/4) | Wanli 10/9/[18] | 1582-10-04† | Wanli renwu/9/guiyou
萬曆十年九月 = 萬曆十年九月〔一〕 | 萬曆十年九月(12) | 萬曆十年九月¹² | 萬曆十年九月*
萬曆十年九月 = 萬曆十年九月[註3] | 萬曆十年九月間
萬曆二十八年八月十八日 = 萬曆庚子中秋後三日 | 萬曆庚子後中秋三日 | 萬曆庚子八月既望後二日
萬曆二十八年八月初一 = 萬曆庚子中秋朔 | 萬曆庚子仲秋朔旦
萬曆二十九年正月初一 = 萬曆庚子除夕後一日 | 萬曆辛丑人日前六日
萬曆庚子冬至 = 萬曆庚子十一月長至日 | 萬曆二十八年十一月丙辰日南至 | winter solstice of Wanli 28
"""
RANGES = """
洪熙元年 → 正統三年 = 洪熙元年至正統三年 | 自洪熙元年迄正統三年 | 1425–38 | between 1425 and 1438 | 1425年——1438年
洪武元年 → 洪武三年 = 洪武元至三年 | 洪武元年至三年（1368–1370） | 洪武元年（1368）至三年（1370） | 洪武戊申至庚戌
洪武元年 → 洪武三年 = Hongwu 1–3 | Hongwu 1 to Hongwu 3 | 1368-70 | 1368/1370 | 1368~1370
洪武元年十月 → 洪武二年三月 = 洪武元年冬至二年春 | 洪武元年十月至明年三月
洪武元年三月 → 洪武元年五月 = 洪武元年三至五月 | 3rd–5th month of Hongwu 1 | Hongwu 1/3-5
洪武元年正月初五 → 洪武元年正月初七 = 洪武元年正月初五至初七 | 洪武元年正月丙子至戊寅 | Hongwu 1/1/5–7
1281-03-21 → 1281-04-02 = 1281-03-21–1281-04-02 | 1281.3.21-1281.4.2 | 1281/3/21-4/2 | 1281-03-21/1281-04-02
1281-03-21 → 1281-03-23 = 21–23 March 1281 | March 21-23, 1281 | 1281年3月21日至23日 | 1281年3月21-23日
洪武元年 → 洪武三十一年 = 洪武年間 | 洪武中 | 洪武時 | the Hongwu reign | 洪武年間（1368-1398）
1523-05-01 → 1523-05-10 = 1523年5月上旬
1405-07-01 → 1405-09-30 = 1405年7-9月
永樂八年正月 → 永樂八年六月 = 永樂八年自正月至六月
後至元元年 → 後至元六年 = 後至元年間
萬曆庚子八月十一日 → 萬曆庚子八月二十日 = 萬曆庚子八月中旬 | 萬曆庚子仲秋中澣
萬曆庚子七月廿一日 → 萬曆庚子七月晦 = 萬曆庚子七月下旬
"""


@pytest.mark.parametrize(("form", "plain"), pairs(SAME))
def test_a_form_is_its_plain_date(form, plain):
    assert spans(form) == spans(plain)


@pytest.mark.parametrize(("form", "ends"), pairs(RANGES))
def test_a_range_runs_from_its_first_day_to_its_last(form, ends):
    [(first, _)], [(_, last)] = map(spans, ends.split(" → "))
    assert spans(form) == [(first, last)]
    assert convert(form)[0].extent == "range"


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("Wanli 10-11", ["萬曆十年十一月", "萬曆十年至十一年"]),
        ("至元三年至五年", ["1266–1268", "1337–1339"]),
        ("元世祖二十年", ["至元二十年", "至元十六年"]),
        ("明英宗三年", ["正統三年", "1459"]),
        ("萬曆庚子長至", ["萬曆庚子冬至", "萬曆庚子夏至"]),
        ("1644年（崇禎十七年）4月25日", ["崇禎十七年四月廿五", "1644-04-25"]),
        ("1281年三月至五月", ["March–May 1281", "至元十八年三至五月"]),
    ],
)
def test_two_readings_are_both_given(text, readings):
    assert spans(text) == [span for each in readings for span in spans(each)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("1405-07", "For the years, write 1405–1407"),
        ("一二八一年三月二十一日", "put 農曆 before"),
        ("太宗六年", "also that of 太宗 (Song"),
        ("c. 1405", "'c' makes the date less exact"),
        ("洪武三年，夏原吉生", "'夏原吉生'"),
        ("洪武元年（十）〔二〕月", "'(十)'"),
        ("至元十八年冬月", "more loosely"),
        ("洪武二年立春", "No 立春 fell within this year"),
        ("景泰四年冬大雪", "can be the weather"),
        ("Jiajing 2/(4)/1", "brackets of '(4)'"),
        ("1368-09-14", "至正二十八年"),
        ("宋1200-06-01", "not a date in the calendar of the Song"),
    ],
)
def test_what_is_doubtful_or_left_out_is_said(text, said):
    assert said in notes(text)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1405/07", "two years or a month"),
        ("1281–03", "two years or a month"),
        ("洪武元年以後", "open at one end"),
        ("after 1405", "open at one end"),
        ("1405–", "open at one end"),
        ("洪武元年三月至正月", "ends before it begins"),
        ("至元十年至三年", "ends before it begins"),
        ("洪武元年至三年（1368–1375）", "disagree"),
        ("洪武元年正月（二月）", "disagree"),
        ("洪武元年正月初四 1368-01-25", "disagree"),
        ("Hongwu 1/-/5", "has a gap"),
        ("1368-?-23", "has a gap"),
        ("洪武三年夏原吉生", "'夏原吉生' cannot be read"),
        ("洪武元年正月十□日", "cannot be read"),
        ("洪武元年正月初四或初五", "cannot be read"),
        ("日本正德元年", "'日本' are not known"),
        ("唐貞元三年", "'唐' are not known"),
        ("道宗大安二年", "the Liao used"),
        ("明太祖永樂三年", "did not reign"),
        ("前萬曆二年", "only tells the two 至元 eras apart"),
        ("崇禎十七年西曆4月25日", "needs a Western year"),
        ("萬曆庚子五月冬至", "冬至 fell on 十一月十六日"),
        ("萬曆庚子九月端午", "in month 5, not in month 9"),
        ("萬曆庚子花朝", "not reckoned in one way"),
        ("洪武元年正月庚寅望", "is 丙戌, not 庚寅"),
        ("嘉靖〔二十〕二年三月", "a note's mark or part of the number"),
        ("嘉靖二年三月。12", "cannot be read"),
        ("嘉靖二年越三月", "cannot be read"),
        ("the second fourth month of Jiajing 2", "cannot be read"),
        ("景泰四年夏大雪", "is not in 夏"),
        ("至元十八年春閏月", "is not in 春"),
        ("1360s", "not a date"),
        ("1368 people", "not a date"),
        ("1094-01-01", "in the Chinese year 1093"),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_reason(text, reason):
    with pytest.raises(TuibuError, match=reason):
        convert(text)


WADE_GILES = """
大定 Ta-ting, 明昌 Ming-ch'ang, 泰和 T'ai-ho, 貞祐 Chen-yu, 興定 Hsing-ting, 天興 T'ien-hsing, 紹聖 Shao-sheng,
元符 Yüan-fu, 建中靖國 Chien-chung ching-kuo, 中統 Chung-t'ung, 大德 Ta-te, 皇慶 Huang-ch'ing, 延祐 Yen-yu,
至治 Chih-chih, 致和 Chih-ho, 至正 Chih-cheng, 建文 Chien-wen, 洪熙 Hung-hsi, 宣德 Hsüan-te, 正統 Cheng-t’ung,
景泰 Ching-t'ai, 成化 Ch'eng-hua, 弘治 Hung-chih, 隆慶 Lung-ch'ing, 天啟 T'ien-ch'i, 崇禎 Ch‘ung-chen"""


@pytest.mark.parametrize("entry", WADE_GILES.split(","), ids=str.strip)
def test_an_era_is_known_in_wade_giles(entry):
    name, spelled = entry.strip().split(" ", 1)
    assert read_years(f"{spelled} 1") == read_years(f"{name}元年")


def test_each_ruler_reigns_in_the_years_of_the_standard_tables():
    """sanmiao counts most reigns from the year after the accession, so the years may differ by one."""
    folder = Path(find_spec("sanmiao").origin).with_name("data")
    rulers, tags = (pandas.read_csv(folder / f"{name}.csv") for name in ("ruler_table", "ruler_tags"))
    known = list(tags.merge(rulers, on="person_id").itertuples())

    def is_tabulated(reign):
        named = [each for each in known if any(name in str(each.string) for name in reign.names)]
        return any(
            each.emp_start_year - 1 <= reign.first_year and reign.last_year <= each.emp_end_year + 1 for each in named
        )

    # The tables lack the others' names, begin 世祖 in 1271, and give 英宗 only his second reign.
    misses = """欽宗 恭帝 端宗 帝昺 海陵王 衛紹王 末帝 太祖 太宗 定宗 憲宗
    世祖 泰定帝 天順帝 順帝 英宗 末帝 天祚帝 襄宗 獻宗 末帝"""
    assert [reign.names[0] for reign in REIGNS if not is_tabulated(reign)] == misses.split()


@pytest.mark.parametrize(
    ("year", "system"), [(1096, "guantian"), (1200, "daming"), (1300, "shoushi"), (1600, "shoushi")]
)
def test_a_solar_term_is_the_day_that_the_system_in_force_gave(year, system):
    for term in Almanac(system).terms(year)[5:]:
        assert read_date(f"{year}年{term.name}") == term.jdn


def test_every_day_of_1368_has_one_reading():
    eras = [[each.era for each in convert(jdn)] for jdn in range(2220739, 2221123)]
    assert eras == [["至正"]] * 3 + [["洪武"]] * 381
    assert convert("元1368年6月1日")[0].era == "至正"


GOOD = [
    *(
        "洪武元年正月初四",
        "萬曆十年九月",
        "至元十八年閏八月丁未",
        "嘉靖癸未仲春",
        "1368-01-23",
        "1400",
        "21 March 1281",
    ),
    *("Wanli 10/9/18", "Hongwu 1/7", "1523年（嘉靖二年）三月", "萬曆庚子中秋後三日", "洪武元年至三年", "1281年3月21日"),
]
FOREIGN = [
    *"李卒生□△§†*#@&%+$¹²①⑫㈡?!_|\\^qzЖ😀",
    "[7]",
    "〔三〕",
    "(2)",
    "[註]",
    "午時",
    "約",
    "前",
    "後",
    "或",
    "間",
    "末",
]


# Where one of those is used after all: a leap month's star, an era's years, the first 至元, and a count of days.
MEANINGFUL = r"/(\*[79]|[79]\*)|(洪武|萬曆|至元|嘉靖|Wanli|Hongwu) ?間|^前至元|[前後]1日"


def test_a_character_that_is_no_part_of_a_date_is_reported_or_refused():
    reported = 0
    for text, added in ((text, added) for text in GOOD for added in FOREIGN):
        for at in range(len(text) + 1):
            changed = text[:at] + added + text[at:]
            try:
                said = notes(changed)
            except TuibuError:
                continue
            assert added.strip("[]〔〕()") in said or re.search(MEANINGFUL, changed), changed
            reported += 1
    assert reported > 1000


def test_a_dash_a_digit_or_a_bracket_never_passes_unnoticed():
    """Each changes the answer, or adds a note, or only parts what was already apart."""
    chance = random.Random(15)
    for _ in range(3000):
        text = chance.choice(GOOD)
        at, added = chance.randrange(len(text) + 1), chance.choice(["–", "7", "七", "[7]", "(七)", "閏", "至"])
        changed = text[:at] + added + text[at:]
        try:
            is_noticed = spans(changed) != spans(text) or notes(changed) != notes(text)
        except TuibuError:
            continue
        assert is_noticed or added == "–" or added * 2 in changed, changed


def test_a_date_in_figures_can_be_called_chinese():
    assert spans("1472-09-30", calendar="Chinese") == spans("成化八年九月三十日")
    assert spans("1472-09-30 (1472-10-31)", calendar="lunar") == spans("成化八年九月三十日")


def test_numbers_and_python_s_dates_are_taken():
    assert spans(1281) == spans(1281.0) == spans(pandas.Series([1281])[0]) == spans("至元十八年")
    assert read_date(datetime.date(1281, 3, 28)) == read_date(2189023) == 2189023
    for other in (True, 1281.5, None, pandas.NaT):
        with pytest.raises(TuibuError):
            convert(other)


def test_readings_sort_by_time_and_make_a_table():
    found = convert("永樂元年") + convert("洪武元年正月初四")
    assert [each.era for each in sorted(found)] == ["洪武", "永樂"]
    frame = pandas.DataFrame(tuibu.records(found))
    assert (list(frame.julian), frame.jdn.dtype.kind) == (["1403-01-23", "1368-01-23"], "i")
    assert "<td>1368-01-31</td>" in convert("洪武元年正月初四")._repr_html_()


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("紹興十一年", 1141, 1141),
        ("洪武元年至三年", 1368, 1370),
        ("嘉靖年間", 1522, 1566),
        ("至元三年(1337)", 1337, 1337),
    ],
)
def test_years_are_read_without_their_calendar(text, first, last):
    assert read_years(text) == range(first, last + 1)
