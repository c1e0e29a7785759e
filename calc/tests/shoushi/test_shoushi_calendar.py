"""The Shoushi's first chapter, and the months that it makes with the third."""

from dataclasses import fields, replace
from fractions import Fraction
from itertools import pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evidence.calendar import MING_MONTHS, SHOUSHI_SOLSTICES, WORKED_EXAMPLES, YUAN_MONTHS
from tests.shown import shown
from tuibu import Almanac, TuibuError, run, treatise
from tuibu.core.hours import double_hour
from tuibu.core.lodges import LODGES
from tuibu.shoushi import calendar, calendar_days, calendar_seasons
from tuibu.shoushi.constants.calendar_tables import OFFICERS
from tuibu.shoushi.moon import true_phase

VARIANTS = ("xing", "yuan", "revised", "datong")
SYSTEMS = st.sampled_from([treatise("shoushi").system(variant) for variant in VARIANTS])
YEARS = st.integers(-3000, 3000)
XING, DATONG = treatise("shoushi").system(), treatise("shoushi").system("datong")
NO_MULTIPLIER = replace(DATONG.calendar, multiplies_for_vanishing=False)


def test_the_solstices_that_the_yuan_astronomers_computed():
    cases = SHOUSHI_SOLSTICES.cases(Almanac("shoushi", "yuan"))
    by_one = {-522: "+1", 438: "+1", 577: "+1", 1098: "-1", 1104: "-1", 1191: "+1", 1197: "+1", 1203: "+1", 1212: "+1"}
    expected = {f"December {year}": f"{ke} ke" for year, ke in (by_one | {682: "+6", 1230: "+2"}).items()}
    assert len(cases) == 48
    assert {case.label: case.margin for case in cases if not case.agrees} == expected


@pytest.mark.parametrize(("december", "ke"), [(682, 68), (1191, 46), (1197, 92), (1203, 37), (1212, 56)])
def test_five_of_the_missed_solstices_count_one_century_more(december, ke):
    # WYG Yuan shi 052-23a and 052-25a to 25b.
    year, printed = december + 1, XING.calendar
    length = calendar.year_length(XING, year) + printed.secular_change
    assert (calendar.years_since_epoch(XING, year) * length + printed.solstice_offset) % 1 * 100 // 1 == ke


def test_the_datongs_offsets_for_1384_are_those_of_1281_carried_on():
    # WYG Ming shi 035-2a to 2b.
    assert calendar.total_days(DATONG, 1384) % 60 == Fraction("55.0375")
    assert calendar.intercalary_remainder(DATONG, 1384) == Fraction("18.207018")
    anomaly = calendar.accumulated_days(DATONG, 1384) + DATONG.moon.anomaly_offset
    assert anomaly % DATONG.moon.anomalistic_month == Fraction("20.969")


def test_the_datongs_vanishing_days_are_those_in_which_no_step_begins():
    step, shoushi_rule = DATONG.calendar.term_interval / 15, replace(DATONG, calendar=NO_MULTIPLIER)
    found, earlier = 0, []
    for year, term in product(range(1368, 1645), range(24)):
        day = calendar.vanishing_day(DATONG, year, term)
        assert day == calendar.datong_vanishing_day(DATONG, year, term)
        if day is not None:
            start, found = calendar.mean_term(DATONG, year, term), found + 1
            assert day not in {start.plus(count * step).jdn for count in range(16)}
            if difference := calendar.vanishing_day(shoushi_rule, year, term) - day:
                earlier.append((year, difference))
    assert found == 1452
    assert earlier == [(year, 1) for year in (1377, 1422, 1466, 1511, 1555, 1600, 1644)]


def test_the_datongs_figures_for_vanishing_days_are_those_printed():
    # WYG Ming shi 035-10a.
    assert shown("shoushi.1.39", "所得")[0] == Fraction("1.0145625")
    assert list(shown("shoushi.1.39", "乘率")) == [Fraction("68.66")]


def test_the_datongs_multiplier_gives_the_shoushis_extinction_days_throughout_the_ming():
    for year in range(1368, 1645):
        for lunation in range(calendar.lunations_in(DATONG, year)):
            if (day := calendar.extinction_day(DATONG, year, lunation)) is not None:
                jdn, fraction = calendar.mean_phase(DATONG, year, lunation, 0)
                assert day == jdn + fraction * Fraction("63.91") // 1  # WYG Ming shi 035-10b


def test_revised_is_the_yuan_history_but_for_the_offsets():
    yuan, revised = (treatise("shoushi").system(variant) for variant in ("yuan", "revised"))
    differing = [
        each.name
        for part in ("calendar", "sun", "moon")
        for each in fields(getattr(yuan, part))
        if getattr(getattr(yuan, part), each.name) != getattr(getattr(revised, part), each.name)
    ]
    assert differing == ["intercalary_offset", "anomaly_offset"]  # WYG Ming shi 035-3a; the node's is in chapter 5


def test_the_months_of_the_yuan():
    unexplained = [(1281, 3), (1282, 12), (1287, 5), (1287, 11), (1300, 9), (1300, 10), (1319, 6), (1335, 8), (1339, 9)]
    assert YUAN_MONTHS.misses() == [f"{year} month {month}" for year, month in unexplained]


def test_the_months_of_the_ming():
    unexplained = [(1370, 2), (1378, 8), (1495, 7)]
    # Yuk Tung Liu reports that surviving almanacs side with the computation in these.
    table_faults = [(1462, 11), (1581, 10), (1588, 3), (1588, 4), (1588, 12), (1600, 1), (1609, 1)]
    assert MING_MONTHS.misses() == [f"{year} month {month}" for year, month in sorted(unexplained + table_faults)]


@pytest.mark.parametrize("comparison", WORKED_EXAMPLES, ids=lambda each: each.variant)
def test_xings_worked_examples(comparison):
    cases = comparison.cases(Almanac("shoushi", comparison.variant))
    assert cases
    assert [case for case in cases if not case.agrees] == []


def test_the_derived_constants_are_those_printed():
    printed = XING.calendar
    assert calendar.excess_and_deficit(XING) == (printed.term_excess, printed.month_deficit)
    assert calendar_seasons.intercalations(XING) == (printed.monthly_intercalation, printed.yearly_intercalation)
    assert printed.intercalation_limit == printed.month_dividend - printed.yearly_intercalation
    assert printed.year_dividend == 360 + printed.year_surplus == 72 * printed.pentad_interval
    assert printed.month_dividend == 2 * printed.full_moon_interval == 28 + printed.lodge_interval
    assert printed.vanishing_limit == 1 - printed.term_excess
    assert printed.earth_interval == printed.year_dividend / 30
    last_digit = Fraction(1, 10**6)
    assert abs(printed.term_interval / printed.term_excess - 60 - printed.excess_interval) < last_digit
    assert abs(printed.month_dividend / printed.month_deficit - 60 - printed.deficit_interval) < 2 * last_digit


def test_the_transmitted_rule_for_the_monthly_intercalation_is_refused():
    with pytest.raises(TuibuError, match="朔盈"):
        run("shoushi.1.31", off=["month-deficit"])


def test_the_secular_change_counts_whole_centuries_either_way():
    lengths = [calendar.year_length(XING, year) for year in (1181, 1182, 1380, 1381)]
    assert lengths == [Fraction(each) for each in ("365.2426", "365.2425", "365.2425", "365.2424")]


@given(YEARS)
def test_the_secular_change_leaves_mean_new_moons_alone(year):
    apart = calendar.first_mean_new_moon(XING, year).days - calendar.first_mean_new_moon(DATONG, year).days
    assert apart % XING.calendar.month_dividend == 0


@given(YEARS)
def test_the_forecast_leap_month_is_the_mean_month_with_no_mid_term(year):
    new_moons = [calendar.mean_phase(DATONG, year, lunation, 0) for lunation in range(15)]
    held = [sum(each <= calendar.mean_term(DATONG, year, term) for each in new_moons) for term in range(0, 25, 2)]
    doubled = [(count + 10) % 12 + 1 for count in range(12) if held[count + 1] - held[count] == 2]
    forecast = calendar.mean_leap_month(DATONG, year)
    assert ([] if forecast is None else [forecast]) == doubled


@given(SYSTEMS, YEARS, st.sampled_from(range(0, 24, 2)))
def test_a_mid_terms_distance_leads_back_to_a_mean_new_moon(system, year, term):
    new_moon = calendar.mean_term(system, year, term).plus(-calendar_seasons.mid_term_from_new_moon(system, year, term))
    assert new_moon in [calendar.mean_phase(system, year, term // 2 + leap, 0) for leap in (0, 1)]


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("year", [-2920, -2919, -19, 1180, 1380, 1580, 2980])
def test_years_join_where_the_secular_change_moves_the_solstice(variant, year):
    almanac = Almanac("shoushi", variant)
    months = almanac.months(year) + almanac.months(year + 1)
    assert all(one.jdn + one.days == other.jdn for one, other in pairwise(months))


@given(st.sampled_from(VARIANTS), YEARS)
def test_each_months_link_gives_its_length_and_leap(variant, year):
    for month in Almanac("shoushi", variant).months(year):
        rule = month.first_day.links[-1]
        days, mid_term = run(rule.passage, variant=variant, **rule.inputs).result
        assert (days, mid_term is None) == (month.days, month.leap)


def test_marked_days_come_at_their_intervals_across_new_year():
    almanac = Almanac("shoushi")
    marked = [each for year in range(1281, 1286) for each in almanac.marked_days(year)]
    for name, gaps in (("沒日", {69, 70}), ("滅日", {62, 63})):
        assert {b - a for a, b in pairwise(each.jdn for each in marked if each.name == name)} == gaps


@given(st.integers(0, 10_000))
def test_the_reckoners_method_agrees_with_the_clock(parts):
    time = calendar_seasons.time_of_day(XING, Fraction(parts))
    assert calendar_seasons.clock_time(time).text == double_hour(Fraction(parts, 10_000))


@given(SYSTEMS, YEARS, st.integers(0, 16))
def test_the_lodge_on_duty_keeps_the_week(system, year, lunation):
    weekday = (true_phase(system, year, lunation, 0).jdn + 1) % 7  # Sunday is 0
    assert (LODGES.index(calendar_days.duty_lodge(system, year, lunation)) - LODGES.index("虛")) % 7 == weekday


@pytest.mark.parametrize("lunation", range(13))
def test_the_mean_new_moons_lodge_keeps_the_week_and_the_round_of_twenty_eight_days(lunation):
    mean, true = (LODGES.index(each) for each in shown("shoushi.1.36", "直宿", year=1281, lunation=lunation))
    day = calendar.mean_phase(XING, 1281, lunation, 0).jdn
    assert (mean - LODGES.index("虛")) % 7 == (day + 1) % 7
    assert (true - mean) % 28 == (true_phase(XING, 1281, lunation, 0).jdn - day) % 28


def test_the_officers_repeat_on_the_days_of_sectional_terms_alone():
    terms = Almanac("shoushi", "xing").terms(1281)
    names, days = [name for name, _ in OFFICERS], range(terms[0].jdn - 3, terms[0].jdn + 370)
    places = {day: names.index(calendar_days.day_officer(XING, day)) for day in days}
    moves = {day: (places[day] - places[day - 1]) % 12 for day in days[1:]}
    assert {day: move for day, move in moves.items() if move != 1} == {term.jdn: 0 for term in terms[1::2]}
    assert names[places[terms[3].jdn]] == "滿"  # a 辰 day in the month of 寅


def test_the_matched_sounds_are_the_traditional_ones():
    sounds = "".join(calendar_days.matched_sound(XING, name) for name in range(60))
    assert sounds[::2] == sounds[1::2] == "金火木土金火水土金木水土火木水" * 2
