"""The variant `datong` against the eclipses that the Ming bureau announced."""

from fractions import Fraction

import pytest

from evidence.eclipses import eclipse_near
from evidence.ming import COMPARISONS, ke_span
from tuibu import Almanac, run
from tuibu.core.days import read_day

SOLAR_TIMES, SOLAR_MAGNITUDES, LUNAR_TIMES, LUNAR_MAGNITUDES, OCCURRENCES, HORIZON = COMPARISONS
DATONG, MING_HISTORY = Almanac("shoushi", "datong"), Almanac("shoushi", "datong", on=["no-time-difference"])


@pytest.mark.parametrize(
    ("comparison", "count", "misses"),
    [
        (SOLAR_TIMES, 23, {"1603-05-11 greatest": "+0.59 ke"}),
        (SOLAR_MAGNITUDES, 10, {"1603-05-11 magnitude": "-0.74 tenths", "1621-05-21 magnitude": "-0.08 tenths"}),
        (
            LUNAR_TIMES,
            17,
            {
                "1573-12-09 first contact": "-0.36 ke",
                "1590-01-20 greatest": "+0.82 ke",  # the one that agrees only with no time difference
                "1603-11-19 first contact": "+1.03 ke",
                "1603-11-19 last contact": "+3.28 ke",
            },
        ),
        (
            LUNAR_MAGNITUDES,
            5,
            {
                "1598-08-17 magnitude": "+0.06 tenths",
                "1601-12-10 magnitude": "+0.08 tenths",
                "1603-11-19 magnitude": "-0.07 tenths",
            },
        ),
        (OCCURRENCES, 3, {}),
        (HORIZON, 6, {"1628-01-21 horizon": "-0.24 tenths"}),
    ],
    ids=lambda each: getattr(each, "title", ""),
)
def test_every_announced_figure_agrees_but_these(comparison, count, misses):
    cases = comparison.cases(DATONG)
    assert len(cases) == count
    assert {case.label: case.margin for case in cases if not case.agrees} == misses


def test_the_ming_historys_rule_fits_few_of_the_lunar_times():
    assert sum(case.agrees for case in LUNAR_TIMES.cases(MING_HISTORY)) == 4


@pytest.mark.parametrize(("on", "hundredths"), [([], 2222), (["no-time-difference"], 2145)])
def test_xu_guangqi_quotes_first_contact_at_22_22_ke(on, hundredths):
    """WYG Xinfa suanshu 002-27b."""
    eclipse = run("shoushi.5.29", variant="datong", on=on, year=1632, lunation=11).result
    assert 10_000 * eclipse.phases["first_contact"].fraction // 1 == hundredths


def test_nanjings_sunrise_hides_the_eclipse_that_the_bureau_failed_to_announce():
    """It was seen at Beijing, but the bureau had put it in the daytime: WYG Xinfa suanshu 071-24a to 24b."""
    assert not eclipse_near(DATONG, "lunar", read_day("1460-12-28")).visible


@pytest.mark.parametrize(
    ("printed", "hours", "ke", "length"),
    [("子正初刻", 0, 0, 1), ("子初二刻", 23, 2, 1), ("卯初四刻", 5, 4, Fraction(1, 6))],
)
def test_a_printed_time_names_one_ke(printed, hours, ke, length):
    start = Fraction(hours, 24) + Fraction(ke, 100)
    assert ke_span(printed) == (start, start + Fraction(length, 100))
