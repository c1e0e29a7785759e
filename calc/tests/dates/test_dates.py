"""Conversion, against dates that converters are known to get wrong and against the tabulated months."""

import json
import subprocess
import sys
from itertools import pairwise

import pytest

from evidence.month_tables import JIN, SONG_YUAN_MING, tabulated_months
from tuibu import Almanac, TuibuError, run
from tuibu.cli import main
from tuibu.core.days import FIRST_DAY, LAST_DAY, read_day, western_date
from tuibu.core.registry import written_inputs
from tuibu.dates import DISPUTES, ERAS, convert, explain, read_date
from tuibu.dates.issued.disputes import JIN as JIN_TABLE
from tuibu.dates.issued.disputes import SONG, TABLES
from tuibu.dates.issued.states import IN_FORCE, system_of
from tuibu.dates.issued.years import Rules, computed_year, issued_year

YEARS = [(year, system) for system, years in IN_FORCE.items() for year in years]


@pytest.mark.parametrize(
    ("text", "jdn", "chinese", "julian"),
    [
        ("至元十八年三月初一", 2189023, "至元十八年三月初一丙申", "1281-03-21"),
        ("至元十八年臘月廿三", 2189341, "至元十八年十二月二十三日甲寅", "1282-02-02"),
        ("1281-04-19", 2189052, "至元十八年三月三十日乙丑", "1281-04-19"),
        ("1281-01-25", 2188968, "至元十八年正月初四辛丑", "1281-01-25"),
        ("1300-02-29", 2195942, "大德四年二月初九乙卯", "1300-02-29"),
        ("1095-01-01", 2121007, "紹聖元年十一月二十二日庚申", "1095-01-01"),
        ("紹聖元年閏四月初一", 2120778, "紹聖元年閏四月初一辛未", "1094-05-17"),
        ("元祐九年四月壬寅", 2120749, "元祐九年四月初一壬寅", "1094-04-18"),
        ("紹聖元年四月壬寅", 2120749, "紹聖元年四月初一壬寅", "1094-04-18"),
        ("金泰和七年十一月朔", 2162239, "泰和七年十一月初一壬申", "1207-11-21"),
        ("1582-10-04", 2299160, "萬曆十年九月十八日癸酉", "1582-10-04"),
        ("1582-10-15", 2299161, "萬曆十年九月十九日甲戌", "1582-10-05"),
        ("天順六年十一月朔", 2255378, "天順六年十一月初一辛卯", "1462-11-21"),
    ],
)
def test_known_days(text, jdn, chinese, julian):
    [reading] = convert(text)
    assert (reading.jdn, reading.chinese, reading.julian.iso) == (jdn, chinese, julian)


@pytest.mark.parametrize(
    ("text", "first_day"),
    [("大德元年二月朔", "甲午"), ("大德元年四月朔", "癸巳"), ("大德元年九月朔", "辛酉"), ("大德二年二月朔", "戊午")],
)
def test_first_days_in_the_yuan_annals(text, first_day):
    """WYG Yuan shi 019-11b, 14a, 17b and 23b."""
    assert convert(text)[0].day_name == first_day


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("紹聖二年閏四月初一", "no leap month 4"),
        ("至元十八年閏七月", "its leap month is 閏八月"),
        ("至元十八年二月卅日", "has 29 days"),
        ("至元十八年三月甲午", "no 甲午 day.*in 二月"),
        ("至元十八年三月初二丙申", "is 丁酉, not 丙申"),
        ("至元十八年四月甲子朔初三", "began on 丙寅"),
        ("萬曆四十九年", "no year 49 of 萬曆"),
        ("至元十八年壬午", "1281, 辛巳"),
        ("至元十八年(1282)", "is 1281"),
        ("泰昌甲子", "had no year 甲子"),
        ("開禧三年十一月朔", "Southern Song used a system that this edition lacks.*--system"),
        ("元祐八年", "Song used a system"),
        ("崇寧二年正月", "Song used a system"),
        ("大定二十一年", "Jin used a system"),
        ("1150-01-01", "a system that this edition lacks"),
        ("1094-01-18", "a system that this edition lacks"),
        ("1645-01-28", "a system that this edition lacks"),
        ("1582-10-10", "did not exist.*name a calendar"),
        ("1300-02-29 Gregorian", "days 1 to 28"),
        ("9999-01-01", "out of range"),
    ],
)
def test_refusals_give_the_reason(text, reason):
    with pytest.raises(TuibuError, match=reason):
        convert(text)


def test_a_named_calendar_has_the_dropped_days():
    assert convert("1582-10-10", "Julian")[0].jdn == 2299166
    assert convert("1582-10-10", "gregorian")[0].jdn == 2299156


def test_the_year_takes_its_name_at_new_year():
    assert [convert(day)[0].year_name for day in ("1281-01-21", "1281-01-25")] == ["庚辰", "辛巳"]


def test_an_ambiguous_date_has_every_reading():
    assert [each.julian.iso for each in convert("至元三年正月朔")] == ["1266-02-07", "1337-02-01"]
    assert [each.state for each in convert("天順元年九月")] == ["Yuan", "Ming"]
    assert [each.julian.iso for each in convert("1281年三月二十一日")] == ["1281-03-21", "1281-04-10"]
    assert [each.chinese_year for each in convert("辛巳年")] == [1101, *range(1221, 1645, 60)]


def test_a_reading_that_fails_is_mentioned():
    [reading] = convert("至元二年閏五月")
    assert reading.chinese_year == 1265
    assert "後至元二年 has no leap month 5" in reading.notes[-1]


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("至元十八年", "1281-01-22", "1282-02-09"),
        ("1281", "1281-01-22", "1282-02-09"),
        ("至元十八年三月", "1281-03-21", "1281-04-19"),
        ("至元十八年閏月", "1281-09-14", "1281-10-13"),
        ("至元十八年春", "1281-01-22", "1281-04-19"),
        ("February 1300", "1300-02-01", "1300-02-29"),
    ],
)
def test_spans(text, first, last):
    [reading] = convert(text)
    assert (reading.as_json()["julian"], reading.as_json()["last_julian"]) == (first, last)


@pytest.mark.parametrize(
    ("text", "extent", "year", "month", "in_year"),
    [
        ("後至元三年正月朔", "day", "後至元三年", "正月", "正月初一壬寅"),
        ("至元十八年閏月", "month", "至元十八年", "閏八月", "閏八月"),
        ("至元十八年秋", "season", "至元十八年", "七月", "秋"),
        ("元祐九年", "year", "元祐九年", "正月", ""),
        ("April 1281", "Western month", "至元十八年", "三月", "三月十二日丁未"),
    ],
)
def test_a_reading_gives_the_parts_of_its_chinese(text, extent, year, month, in_year):
    [reading] = convert(text)
    assert (reading.extent, reading.written_year, reading.written_in_year) == (extent, year, in_year)
    assert reading.written_month == year + month
    assert reading.chinese.startswith(year + in_year)


@pytest.mark.parametrize(
    ("day", "era"),
    [
        ("1094-04-28", "元祐"),
        ("1094-04-29", "紹聖"),
        ("1213-04-01", "崇慶"),
        ("1213-07-01", "至寧"),
        ("1213-11-01", "貞祐"),
        ("1234-02-09", "天興"),
        ("1234-02-10", "太宗"),
        ("1255-06-01", "憲宗"),
        ("1400-06-01", "建文"),
        ("1402-07-29", "建文"),
        ("1402-07-30", "洪武"),
        ("1620-08-27", "萬曆"),
        ("1620-08-28", "泰昌"),
    ],
)
def test_a_western_day_takes_the_era_then_in_use(day, era):
    assert [each.era for each in convert(day)] == [era]


def test_a_year_of_change_gives_its_other_name():
    assert "紹聖元年" in convert("1094-04-18")[0].notes[0]


@pytest.mark.parametrize(
    ("text", "basis", "authority", "other_jdn"),
    [
        ("至元十八年三月初一", "tables", "the rules", 2189024),
        ("天順六年十一月朔", "almanac", "the standard tables", 2255379),
        ("洪武三年二月辛酉朔", "chronicle", "the standard tables", 2221507),
        ("金泰和七年十一月朔", "rules and tables", "the Southern Song calendar", 2162240),
        ("萬曆二十七年十二月晦", "almanac", "the standard tables", None),
    ],
)
def test_where_sources_differ_the_answer_gives_both(text, basis, authority, other_jdn):
    [reading] = convert(text)
    [other] = reading.alternatives
    assert (reading.basis, other.authority.name, other.jdn) == (basis, authority, other_jdn)
    assert authority in reading.evidence[1]
    assert reading.followed.citation


@pytest.mark.parametrize(
    ("text", "folio"),
    [
        ("明昌二年四月戊寅朔", "WYG Jin shi 009-14b"),
        ("中統四年二月壬子朔", "WYG Yuan shi 005-15a"),
        ("至元七年閏十一月丁卯朔", "WYG Yuan shi 007-7a"),
        ("大德四年十月癸酉朔", "WYG Yuan shi 020-11a"),
        ("元統三年八月辛亥朔", "WYG Yuan shi 038-18b"),
    ],
)
def test_a_disputed_first_day_that_the_annals_state_is_followed_and_cited(text, folio):
    [reading] = convert(text)
    assert reading.day == 1
    assert any(f"on {text[-3:-1]} ({folio})" in note for note in reading.notes)


def test_the_veritable_records_open_the_first_two_months_of_1370():
    # Taizu shilu 48 and 49. The tables' 庚申 for month 2 is then the thirtieth of month 1.
    assert [convert(f"洪武三年{month}月朔")[0].day_name for month in "正二"] == ["辛卯", "辛酉"]
    [last] = convert("洪武三年正月三十日")
    assert (last.day_name, last.basis, last.alternatives[0].day) == ("庚申", "chronicle", "二月初一")


def test_the_leading_example_is_in_no_dispute():
    [tumu] = convert("正統十四年八月壬戌")  # WYG Ming shi 010-15a
    assert (tumu.julian.iso, tumu.basis, tumu.evidence, tumu.notes) == ("1449-09-01", "rules and tables", [], ())


def test_other_rules_are_hypothetical():
    [song] = convert("開禧三年十一月朔", system="daming")
    assert (song.state, song.jdn, song.hypothetical) == ("Song", 2162239, True)
    assert song.notes[0].startswith("Hypothetical")
    assert song.notes[0].kind == "hypothesis"
    assert convert("至元十八年三月初一", system="shoushi", variant="yuan")[0].jdn == 2189024
    assert convert("至元十八年三月初一", system="shoushi")[0].basis == "tables"
    assert convert("1150-06-01", system="guantian")[0].era == "紹興"


@pytest.mark.parametrize("system", IN_FORCE)
def test_hypothetical_days_reach_the_ends_of_the_range(system):
    for jdn in (FIRST_DAY + 120, LAST_DAY):
        [reading] = convert(f"JDN {jdn:07d}", system=system)
        assert (reading.jdn, reading.era) == (jdn, None)


def printed_by(code):
    """What the code prints in a process of its own."""
    path = f"import sys; sys.path[:0] = {sys.path!r}\n"
    return subprocess.check_output([sys.executable, "-X", "utf8", "-c", path + code], encoding="utf-8")


def test_a_system_without_states_answers_only_by_name():
    code = """
from tuibu.guantian import descriptor
descriptor.DESCRIPTOR = descriptor.DESCRIPTOR._replace(states=())
from tuibu.dates import convert
print(convert("紹聖元年閏四月初一", system="guantian")[0].basis)
try:
    convert("紹聖元年閏四月初一")
except ValueError as error:
    print(error)
"""
    basis, refusal = printed_by(code).splitlines()
    assert basis == "hypothetical"
    assert "(it covers Jin and Mongol 1182–1280, Yuan and Ming 1281–1644)" in refusal


def test_every_year_of_every_era_in_scope_converts():
    for era in ERAS:
        for year in range(era.first_year, era.last_year + 1):
            if system_of(era.state, year):
                assert year in [each.chinese_year for each in convert(era.year_name(year))], era


def test_each_year_begins_as_the_last_one_ends():
    for before, after in pairwise(issued_year(year, system) for year, system in YEARS):
        assert after.jdn == before.last_jdn + 1 or after.year == 1182


@pytest.mark.parametrize("century", range(1000, 1700, 100))
def test_every_day_in_scope_round_trips(century):
    for civil in (issued_year(year, system) for year, system in YEARS if year // 100 == century // 100):
        for day in range(civil.jdn, civil.last_jdn + 1):
            for reading in convert(f"{day}"):
                assert day in [each.jdn for each in convert(reading.chinese)], reading


def test_every_month_is_as_tabulated_or_on_the_cited_list():
    listed = {dispute.jdn: dispute for dispute in DISPUTES}
    tables = {
        stream: tabulated_months(stream, range(1094, 1645) if stream != JIN else range(1182, 1233))
        for stream in (JIN, SONG_YUAN_MING)
    }
    for year, system in YEARS:
        tabulated = [month for month in tables[JIN if 1182 <= year < 1233 else SONG_YUAN_MING] if month.year == year]
        months = issued_year(year, system).months
        for month, expected in zip(months, tabulated, strict=True):
            assert month.days in (29, 30)
            if month[:3] != expected[1:4]:
                dispute = listed[month.jdn]
                assert (dispute.year, dispute.month, dispute.leap) == (year, month.month, month.leap)
                dissent = [jdn for authority, jdn in dispute.dissent if authority in (TABLES, JIN_TABLE, SONG)]
                assert dissent == [expected.jdn] or "Southern Song" in dispute.remark


def test_the_list_holds_only_real_disagreements():
    def is_idle(dispute):
        system = next(system for system, years in IN_FORCE.items() if dispute.year in years)
        by_rules = [month[:3] for month in computed_year(dispute.year, Rules(system)).months]
        return (dispute.month, dispute.leap, dispute.jdn) in by_rules and not dispute.dissent and not dispute.remark

    assert [dispute[:2] for dispute in DISPUTES if is_idle(dispute)] == []


@pytest.mark.parametrize("text", ["紹聖元年閏四月", "泰和七年十二月", "至元十八年三月丙申", "萬曆十年十一月"])
def test_the_linked_passages_reach_the_same_new_moon(text):
    reasons = explain(convert(text)[0])
    results = [
        run(link.passage, variant=reasons.system.variant, **written_inputs(link)).result for link in reasons.links
    ]
    assert reasons.new_moon in results
    last = reasons.links[-1]
    named = [step.written.text for step in run(last.passage, **written_inputs(last)).steps if step.is_result]
    assert {name for name in named if name.endswith("月")} <= {reasons.month.name}
    assert (reasons.mid_term is None) == ("閏" in text)


def test_read_date_gives_one_day_or_says_why_not():
    assert read_date("至元十八年三月丙申") == read_date("1281-03-28", "Gregorian") == 2189023
    assert read_date("22 February 720 BC") == read_date("-719-02-22") == 1458496
    for text, reason in (
        ("至元三年正月朔", "ambiguous"),
        ("至元十八年", "more than one day"),
        ("1281-03", "more than"),
    ):
        with pytest.raises(TuibuError, match=reason):
            read_date(text)


def test_the_command_prints_every_reading(capsys):
    assert main(["date", "至元三年", "正月朔", "--json"]) == 0
    first, second = json.loads(capsys.readouterr().out)
    fixed = {"state": "Yuan", "era": "至元", "year": 3, "month": 1, "leap": False, "day": 1, "day_name": "乙未"}
    assert first.items() >= (fixed | {"jdn": 2183502, "julian": "1266-02-07", "gregorian": "1266-02-14"}).items()
    assert second["julian"] == "1337-02-01"
    assert main(["date", "天順六年十一月朔", "--why"]) == 0
    printed = capsys.readouterr().out
    assert all(word in printed for word in ("辛卯", "壬辰", "surviving almanac", "tuibu run shoushi.", "datong"))
    assert main(["date", "1281-03", "--csv"]) == 0
    assert "1281-03-31" in capsys.readouterr().out


@pytest.mark.parametrize("words", [["3/4/1281"], ["1281", "--system", "x"], ["1281", "--variant", "yuan"], [""]])
def test_the_command_refuses_in_one_line(capsys, words):
    assert main(["date", *words]) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)


def test_a_date_loads_only_its_own_system():
    code = "import tuibu.cli; tuibu.cli.main(['date', '1281-03-21', '--json']); print(*sys.modules)"
    loaded = printed_by(code).splitlines()[-1].split()
    assert "tuibu.shoushi.system" in loaded
    others = {name for name in loaded if name.startswith(("tuibu.guantian.", "tuibu.daming."))}
    assert others == {"tuibu.guantian.descriptor", "tuibu.daming.descriptor"}
    assert "tuibu.dates.tables" not in loaded


def test_a_calendar_is_named_in_either_case_or_refused():
    assert read_date("1281-03-21", "julian") == read_day("1281-03-21", "julian") == 2189023
    assert str(western_date(2189023, "gregorian")) == "1281-03-28 (Gregorian)"
    with pytest.raises(TuibuError, match="no calendar 'hijri'"):
        read_date("1281-03-21", "hijri")


def test_the_last_year_of_a_dynasty_says_so():
    assert "Jin fell" in convert("天興三年六月")[0].notes[-1]
    assert "順治元年" in convert("1644-12-31")[0].notes[-1]


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: explain(convert("1281")), "give one reading"),
        (lambda: convert("1281", system=["shoushi"]), "no system"),
        (lambda: run(1.18), "no procedure"),
        (lambda: Almanac("shoushi", 3), "no variant '3'"),
        (lambda: Almanac("shoushi").months([1281]), "given as list"),
        (lambda: Almanac("shoushi").place(2189023, ["sun"]), "no body"),
    ],
)
def test_an_argument_of_the_wrong_type_is_named(call, reason):
    with pytest.raises(TuibuError, match=reason):
        call()
