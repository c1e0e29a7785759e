"""The rules against the first days and eclipses that the dynastic histories record.

Each miss is named in the tables below. When a change to the rules moves a borderline case, add or remove its line.
"""

import re

import pytest

from evidence import annals, notices
from evidence.measures import read_data
from tuibu import Almanac
from tuibu.core.days import CYCLE, day_name

# Days by which the annals' first day is later than the rules'.
TABLES_AGREE = {"1191 month 4": -1, "1300 month 10": 1, "1335 month 8": 1}
ONE_CHARACTER = {
    "1194 month 9": 10,
    "1210 month 1": 20,
    "1301 month 10": -10,
    "1324 month 3": -10,
    "1364 month 4": -30,
    "1484 month 9": 24,
    "1570 month 1": -24,
}
DAYS_AWAY = {"1094 month 4": 3, "1201 month 12": 4, "1210 month 12": 6, "1305 month 10": 3}
NEXT_DAY = {"1233 month 9": 1, "1304 month 5": 1, "1326 month 11": -1, "1644 month 3": 1}

UNSEEN = {
    "1097 month 6, solar",
    "1341 month 5, lunar",
    "1351 month 5, solar",
    "1360 month 5, solar",
    "1543 month 1, solar",
    "1566 month 4, solar",
    "1626 month 7, solar",
}
# Days by which the notice is later than the rules' eclipse of that month.
OTHER_DAY = {
    "1207 month 1, lunar": [-1],
    "1209 month 12, solar": [1],
    "1210 month 12, solar": [6],
    "1219 month 11, lunar": [-1],
    "1304 month 5, solar": [1, -29],
    "1345 month 9, solar": [1],
    "1484 month 9, solar": [24],
    "1570 month 1, solar": [-24],
}
# The rules have no such eclipse in the month. Each is given with words from its reason.
NO_ECLIPSE = {
    "1099 month 10, solar": "日 for 月",
    "1193 month 9, lunar": "戊申 of month 10",
    "1205 month 8, lunar": "己巳 of leap month 8",
    "1216 leap month 7, solar": "none to be seen at Kaifeng",
    "1218 month 11, lunar": "壬子 of month 12",
    "1222 month 4, lunar": "far from the full moon",
    "1282 month 6, solar": "none to be seen",
    "1289 month 3, solar": "none to be seen",
    "1318 month 2, solar": "none to be seen",
    "1331 month 8, solar": "none to be seen",
    "1338 month 8, solar": "none to be seen",
    "1342 month 8, solar": "none to be seen",
    "1342 month 10, solar": "none to be seen",
    "1347 month 1, solar": "It was real",
    "1349 month 11, solar": "none to be seen",
    "1357 month 1, solar": "none to be seen",
    "1364 month 8, solar": "none to be seen",
    "1367 month 6, solar": "none to be seen",
    "1389 month 9, solar": "none to be seen at Nanjing",
    "1409 month 9, solar": "It was real",
    "1441 month 1, solar": "none to be seen at Beijing",
    "1616 month 3, solar": "none to be seen",
}


def measured(file, comparisons):
    """Each record with its case and its almanac."""
    found = []
    for (system, variant, years), comparison in zip(annals.spans(), comparisons, strict=True):
        almanac = Almanac(system, variant)
        found += ((*pair, almanac) for pair in zip(annals.records(file, years), comparison.cases(almanac), strict=True))
    return found


@pytest.fixture(scope="module")
def first_days():
    return measured("annal_first_days.csv", annals.COMPARISONS)


@pytest.fixture(scope="module")
def eclipses():
    return measured("annal_eclipses.csv", notices.COMPARISONS)


def late(name, jdn):
    return (CYCLE.index(name) - CYCLE.index(day_name(jdn)) + 30) % 60 - 30


def test_every_row_is_measured_and_has_a_folio(first_days, eclipses):
    for file, found, counts in (("first_days", first_days, (879, 874)), ("eclipses", eclipses, (300, 237))):
        rows = read_data(f"annal_{file}.csv")
        assert (len(rows), len(found)) == counts
        assert sum(len(case.folios) for _, case, _ in found) == len(rows)
        assert all(re.fullmatch(rf"WYG {row['state']} shi \d{{3}}-\d+[ab]", row["folio"]) for row in rows)


def test_the_first_days_that_miss_and_by_how_much(first_days):
    misses = {
        case.label: late(*record.days, record.month_in(almanac).jdn)
        for record, case, almanac in first_days
        if not case.agrees
    }
    assert misses == TABLES_AGREE | ONE_CHARACTER | DAYS_AWAY | NEXT_DAY


def test_each_missed_first_day_is_given_its_reason(first_days):
    def saying(words):
        return {case.label for _, case, _ in first_days if words in case.margin}

    assert saying("tables agree with the annals") == set(TABLES_AGREE)
    assert saying("by one character") == set(ONE_CHARACTER)
    assert saying("tables miss it too") == {*ONE_CHARACTER, *DAYS_AWAY, *NEXT_DAY}


def test_no_rounding_explains_an_annal_that_is_a_day_from_both_rules_and_tables(first_days):
    margins = [
        record.month_in(almanac).first_day.margin for record, case, almanac in first_days if case.label in NEXT_DAY
    ]
    assert min(map(abs, margins)) * 24 > 4


def test_the_eclipses_that_miss(eclipses):
    verdicts = {case.label: case.verdict for _, case, _ in eclipses if not case.agrees}
    unpredicted = dict.fromkeys((*OTHER_DAY, *NO_ECLIPSE), notices.UNPREDICTED)
    assert verdicts == dict.fromkeys(UNSEEN, notices.UNSEEN) | unpredicted


def test_each_missed_eclipse_is_bounded_or_explained(eclipses):
    for record, case, almanac in eclipses:
        if case.label in OTHER_DAY:
            day = notices.day_of(notices.predicted(record, almanac))
            assert [late(name, day) for name in record.days] == OTHER_DAY[case.label]
        elif case.label in NO_ECLIPSE:
            assert case.computed == "no eclipse"
            assert NO_ECLIPSE[case.label] in case.margin


def test_some_twenty_eclipses_that_agree_could_not_be_seen(eclipses):
    """As the Evidence page says. Among them are the two that the Song history calls failures."""
    unreal = [
        record
        for record, case, almanac in eclipses
        if case.agrees
        and not notices.seen_at(
            notices.capital_of(record), record.kind, notices.day_of(notices.predicted(record, almanac))
        )
    ]
    assert 18 <= len(unreal) <= 24
    assert [each.label for each in unreal if "did not occur" in each.remarks] == [
        "1095 month 2, solar",
        "1098 month 5, lunar",
    ]


def test_the_transmitted_nodal_month_predicts_none_of_the_songs_eclipses():
    cases = notices.COMPARISONS[0].cases(Almanac("guantian", off=["nodal-month"]))
    assert [case.verdict for case in cases] == [notices.UNPREDICTED] * 12
