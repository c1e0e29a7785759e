from fractions import Fraction
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from tuibu import Moment, day_name, run, treatise
from tuibu.guantian import calendar, seasons

SYSTEM = treatise("guantian").system()
YEAR, MONTH = Fraction(4_393_880, 12030), Fraction(355_253, 12030)
years = st.integers(-3000, 2999)


def test_the_solstice_that_opens_1092():
    assert calendar.winter_solstice(SYSTEM, 1092) == Moment(2119895, Fraction(2320, 12030))
    assert day_name(2119895) == "戊子"
    steps = {step.term: step.value for step in run("guantian.1.18", year=1092).steps}
    assert (steps["氣積分"], steps["大餘"], steps["小餘"]) == (5_944_808 * 4_393_880, 24, 2320)


@given(years)
def test_the_year_count_keeps_step_with_the_cycle_of_years(year):
    # 1084 was a 甲子 year, as the epoch was.
    assert calendar.accumulated_years(SYSTEM, year) % 60 == (year - 1084) % 60


@given(years)
def test_24_terms_reach_the_next_solstice_only_as_emended(year):
    following = calendar.winter_solstice(SYSTEM, year + 1)
    assert calendar.mean_term(SYSTEM, year, 24) == following
    assert calendar.mean_term(treatise("guantian").system(off=["term-interval"]), year, 24) < following


@given(years)
def test_mean_new_moons_run_on_from_year_to_year(year):
    first, following = (calendar.first_mean_new_moon(SYSTEM, each) for each in (year, year + 1))
    assert 0 <= calendar.winter_solstice(SYSTEM, year).days - first.days < MONTH
    assert following in [calendar.mean_phase(SYSTEM, year, lunation, 0) for lunation in (12, 13)]


@given(years, st.integers(0, 23))
def test_a_vanishing_day_is_one_in_which_no_360th_of_the_year_begins(year, term):
    start = calendar.mean_term(SYSTEM, year, term).days
    begun = [(start + step * YEAR / 360) // 1 for step in range(16)]
    skipped = set(range(begun[0], begun[-1])) - set(begun)
    assert {calendar.vanishing_day(SYSTEM, year, term)} - {None} == skipped


@given(years, st.integers(0, 12))
def test_an_extinction_day_is_one_in_which_two_thirtieths_of_the_month_begin(year, lunation):
    start = calendar.mean_phase(SYSTEM, year, lunation, 0).days
    begun = [(start + step * MONTH / 30) // 1 for step in range(31)]
    doubled = {day for day, after in pairwise(begun) if day == after}
    assert {calendar.extinction_day(SYSTEM, year, lunation)} - {None} == doubled


@given(years, st.sampled_from(range(0, 22, 2)))
def test_pentads_and_hexagrams_divide_the_year_evenly(year, term):
    start = calendar.mean_term(SYSTEM, year, term).days
    assert [(each.days - start) * 72 / YEAR for each in seasons.pentads(SYSTEM, year, term)] == [0, 1, 2]
    assert [(each.days - start) * 120 / YEAR for each in seasons.hexagrams(SYSTEM, year, term)] == [0, 2, 4, 5, 6, 8]


@given(years)
def test_each_agent_has_a_fifth_of_the_year(year):
    for (agent, start), (_, end) in pairwise(seasons.five_agents(SYSTEM, year)):
        assert end.days - start.days == (YEAR / 20 if agent == "土" else YEAR / 5)


@given(years, st.sampled_from(range(0, 24, 2)))
def test_a_mid_terms_distance_leads_back_to_a_mean_new_moon(year, term):
    distance = seasons.mid_term_from_new_moon(SYSTEM, year, term)
    new_moons = [calendar.mean_phase(SYSTEM, year, lunation, 0) for lunation in range(14)]
    assert calendar.mean_term(SYSTEM, year, term).plus(-distance, 12030) in new_moons
    around = seasons.divisions_from_new_moon(SYSTEM, year, term)
    assert around["pentads"][4] - distance == Fraction(4_393_880, 72)
    assert distance - around["hexagrams"][1] == Fraction(4_393_880, 60)


@given(st.integers(0, 12029))
def test_the_time_of_day_has_100_ke(remainder):
    hours, ke, rest = seasons.time_of_day(SYSTEM, Fraction(remainder))
    assert Fraction(hours, 12) + (ke + rest / 1203) / 100 == Fraction(remainder, 12030)


def test_the_transmitted_ke_divisor_changes_the_time():
    assert run("guantian.2.14", remainder=250).result.ke == 2
    assert run("guantian.2.14", remainder=250, off=["ke-divisor"]).result.ke == 1
