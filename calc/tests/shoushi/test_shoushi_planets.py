"""The Shoushi's planets against Xing's examples, and its methods against one another."""

from dataclasses import replace
from fractions import Fraction

import pytest

from evidence.measures import rms
from evidence.planets import COMPARISONS, conjunction_errors, visibility_errors
from tuibu import Almanac, run, treatise
from tuibu.core.days import day_name
from tuibu.core.names import PLANETS
from tuibu.shared.planets_cycle import Cycle, shorter_arc
from tuibu.shared.planets_motion import Motion, Span
from tuibu.shoushi import planets, planets_datong, planets_events, planets_motion
from tuibu.shoushi.calendar import accumulated_days

SYSTEM = treatise("shoushi").system()
DATONG = treatise("shoushi").system("datong")


def test_xings_examples():
    phase_days, intermediate_values, datong_days, _ = (each.misses() for each in COMPARISONS)
    # The first takes the wrong cubic. In the second he has 500.5759 − 2.764568 = 497.930219.
    assert phase_days == ["Mars 合伏", "Mars 夕次疾初"]
    assert intermediate_values == []
    assert datong_days == ["Mercury 合退伏"]


@pytest.mark.parametrize(
    ("cubic", "du", "printed"),
    [
        (SYSTEM.planets.jupiter.excess, 72, "5.62169664"),  # WYG 051-2a
        (SYSTEM.planets.mars.excess, 41, "23.08611"),  # 052-4a
        (SYSTEM.planets.mars.deficit, 102, "24.690595"),  # 052-20b
        (SYSTEM.planets.saturn.excess, 65, "7.33459675"),  # 053-1b
        (SYSTEM.planets.mercury.excess, 80, "2.24112"),  # 055-5a
    ],
)
def test_the_cubics_give_xings_figures(cubic, du, printed):
    assert abs(planets.cubic(cubic, Fraction(du)) - Fraction(printed)) < Fraction(1, 10**5)


def test_xings_mars_of_1600():
    """WYG 052-20b: 24.741754 at 102.54658 du into the deficit, which he finds by proportion between whole du."""
    inequality = planets.inequality_at(SYSTEM, "mars", SYSTEM.planets.half_circuit + Fraction("102.54658"))
    assert abs(inequality + Fraction("24.741754")) < Fraction("0.001")


@pytest.mark.parametrize("planet", PLANETS)
def test_the_constants_agree_with_one_another(planet):
    constants = getattr(SYSTEM.planets, planet)
    assert constants.period == constants.period_days * 10_000
    assert abs(constants.anomaly_period - constants.du_divisor * SYSTEM.planets.circuit) < Fraction("0.01")


def test_marss_cubics_meet_only_with_the_emended_sign():
    def step_at_the_join(system):
        join = system.planets.mars.excess_limit
        before, after = (planets.inequality_at(system, "mars", join + nudge) for nudge in (0, Fraction(1, 10**6)))
        return abs(after - before)

    assert step_at_the_join(SYSTEM) < Fraction("0.001")
    assert step_at_the_join(treatise("shoushi").system(off=["mars-square-sign"])) > 21


@pytest.mark.parametrize("planet", PLANETS)
def test_the_table_stays_close_under_the_cubic(planet):
    by_cubic, by_table = (each(SYSTEM, 1599, planet) for each in (planets.inequalities, planets.inequalities_by_table))
    gaps = [abs(one - other) for one, other in zip(by_cubic, by_table, strict=True)]
    assert 0 < max(gaps) < (0.48 if planet == "mars" else 0.07)


@pytest.mark.parametrize("year", [-2000, 1, 1280])
def test_the_commentarys_rules_for_the_past(year):
    back, mars = -accumulated_days(SYSTEM, year) * 10_000, SYSTEM.planets.mars
    wait = (back - mars.conjunction_offset) % mars.period
    assert planets.parts_to_conjunction(SYSTEM, year, "mars") == wait
    parts = (mars.anomaly_period - (back - mars.anomaly_offset) % mars.anomaly_period + wait) % mars.anomaly_period
    assert 0 <= parts / mars.du_divisor - planets.anomalies(SYSTEM, year, "mars")[0] < Fraction("0.0001")


def days_between_the_two_routes(system, planet):
    for year in range(1281, 1291):
        cycle = Cycle(planets.FRAME, system, year, planet, 0)
        by_rule = cycle.of(planets_events.true_conjunctions)
        for event, day in cycle.of(planets_events.conjunction_days).items():
            yield abs(day - cycle.moment(by_rule[event].days).jdn)


@pytest.mark.parametrize("planet", PLANETS)
def test_the_daily_places_find_the_same_conjunctions(planet):
    assert max(days_between_the_two_routes(SYSTEM, planet)) <= (3 if planet == "mars" else 1)


@pytest.mark.parametrize("key", ["inferior-conjunction-sign", "mercury-doubled"])
def test_a_transmitted_fault_parts_the_two_routes(key):
    assert max(days_between_the_two_routes(treatise("shoushi").system(off=[key]), "mercury")) > 1


def test_the_emended_sign_steadies_venuss_inferior_conjunctions():
    def scatter(almanac):
        errors = [
            error
            for year in range(1281, 1290)
            for error, event in zip(
                conjunction_errors("venus", almanac, year),
                (each for each in almanac.planet_events(year, "venus") if each.event.endswith("conjunction")),
                strict=True,
            )
            if event.event == "inferior_conjunction"
        ]
        return rms([error - sum(errors) / len(errors) for error in errors])

    assert scatter(Almanac("shoushi")) < 0.5 < 1.5 < scatter(Almanac("shoushi", off=["inferior-conjunction-sign"]))


@pytest.mark.parametrize(("days", "printed"), [(15, "0.87496"), (16, "0.88231"), (17, "0.88885")])
def test_easing_gives_the_datongs_factors(days, printed):
    """WYG Ming shi 036-23a. Its figure for 14 days, 0.86761, is out of line with these."""
    disordered = Motion(Span("夕遲末", 1, 0, Fraction(0), days, Fraction(days)), Fraction(1), Fraction(2))
    assert abs(disordered.in_order().lead - Fraction(printed)) < Fraction("0.0001")


def test_only_the_datong_keeps_venus_from_backing_before_its_station():
    def slowest(variant):
        return min(
            each.last for each in planets_motion.remaining_motions(treatise("shoushi").system(variant), 1599, "venus")
        )

    assert slowest("xing") < 0 <= slowest("datong")


def test_xings_months_and_days():
    """WYG 052-3b, 4b, 6a and 7a: Mars's second to fifth phases, the leap month among them."""
    dates = run("shoushi.6.72", planet="mars").result[1:5]
    assert dates == ((1599, 2, False, 12), (1599, 4, True, 4), (1599, 6, False, 4), (1599, 7, False, 22))


def test_the_bureaus_planets_for_1635():
    cases = COMPARISONS[3].cases(Almanac("shoushi", "datong"))
    assert len(cases) == 11
    assert {case.label: case.margin or case.computed for case in cases if not case.agrees} == {
        "Venus 夕伏, 1634/12/20": "-1 day",
        "Mercury 晨見, 1635/3/18": "-1 day",
        "Mercury 晨伏, 1635/4/21": "+3 days",
        "Mercury 晨伏, 1635/8/7": "never seen",
        "Mercury 夕見, 1635/9/21": "-1 day",
    }


def test_the_shoushis_seasonal_rule_gives_none_of_the_bureaus_days():
    assert not any(case.agrees for case in COMPARISONS[3].cases(Almanac("shoushi", "revised"))[:8])


@pytest.mark.parametrize(
    ("planet", "conjunction", "anomaly"),
    [
        ("jupiter", 2_432_301, "5382572.215"),
        ("mars", 2_401_400, "3845789.35"),
        ("saturn", 2_064_734, "106003799.02"),
        ("venus", 2_379_415, "104189"),
        ("mercury", 303_212, "2039711"),
    ],
)
def test_the_datongs_offsets_for_1384(planet, conjunction, anomaly):
    """WYG Ming shi 036-10a to 17a. Saturn's holds only if its anomaly rate ends in 66 seconds."""
    parts, constants = accumulated_days(DATONG, 1384) * 10_000, getattr(DATONG.planets, planet)
    assert (parts + constants.conjunction_offset) % constants.period == conjunction
    assert (parts + constants.anomaly_offset) % constants.anomaly_period == Fraction(anomaly)


def test_the_revised_planets_are_the_yuan_historys():
    changes = {
        each.key: {path: value for path, value in each.changes.items() if path.startswith("planets.")}
        for each in treatise("shoushi").variants
    }
    assert changes["revised"] == changes["yuan"] == {"planets.saturn.anomaly_period": Fraction("107478845.66")}


@pytest.mark.parametrize(
    ("planet", "half", "printed"),
    [
        ("jupiter", "deficit", "1.59008481 3.01022042 4.21049230 5.14098592 5.75178676 5.99298028"),
        ("mars", "excess", "11.58039334 19.55044406 24.15020719 25.61977971 25.07692907 23.41417822"),
        ("mars", "deficit", "4.52207963 9.08408713 13.50666009 17.44905533 20.81155750 23.41417822"),
        ("saturn", "excess", "2.20010346 4.15032160 5.79079925 7.06168136 7.90311271 8.25523821"),
        ("saturn", "deficit", "1.63005751 3.12003815 4.39993467 5.39973983 6.04944641 6.27904714"),
        ("venus", "excess", "0.53004889 1.03026207 1.47081772 1.82189403 2.05366919 2.13632138"),
        ("mercury", "excess", "0.58005818 1.12026540 1.59079986 1.96183973 2.20356321 2.28614847"),
    ],
)
def test_the_datongs_tables_of_inequality(planet, half, printed):
    """Rows 1 to 6 of Ming shi 34's tables, in the Daizhige transcription, with omitted leading digits carried down."""
    for row, figure in zip(planets.inequality_rows(DATONG, planet)[1:7], printed.split(), strict=True):
        assert 0 <= Fraction(figure) - getattr(row, half) < Fraction("0.0001")


@pytest.mark.parametrize(("du", "printed"), [(9, "2.679580"), (34, "10.176902"), (102, "24.690595")])
def test_xing_always_subtracts_near_marss_aphelion(du, printed):
    """WYG 052-17a, 052-18a and 052-20b."""
    assert abs(planets.cubic(DATONG.planets.mars.deficit, Fraction(du)) - Fraction(printed)) < Fraction(1, 10**5)


@pytest.mark.parametrize("planet", ["mars", "venus"])
def test_the_datongs_series_run_toward_the_next_phase_and_fill_their_arcs(planet):
    turned, by_neighbours = 0, replace(DATONG, planets=replace(DATONG.planets, compares_with_next_phase=False))
    for year in range(1590, 1610):
        means, others = (
            planets_motion.mean_motions(DATONG, year, planet),
            planets_motion.ordinary_motions(by_neighbours, year, planet),
        )
        for at, motion in planets_motion.ordinary_motions(DATONG, year, planet).items():
            assert (motion.last - motion.first) * (means[at + 1].mean - motion.mean) >= 0
            assert motion.covered(motion.span.days) == motion.span.du
            assert abs(motion.lead) == abs(others[at].lead)
            turned += motion.lead != others[at].lead
    assert turned


def test_the_printed_factors_bring_venus_to_rest_at_its_stations():
    lengths = set()
    for year in range(1368, 1420):
        motions = {each.span.name: each for each in planets_motion.remaining_motions(DATONG, year, "venus")}
        before, after = motions["夕遲末"], motions["晨遲初"]
        lengths |= {before.span.days, after.span.days}
        assert abs(before.last + before.daily_change) < Fraction("0.0001")
        assert abs(after.first - after.daily_change) < Fraction("0.0001")
    assert lengths == {15, 16, 17}


def test_the_datong_dates_a_conjunction_by_its_phase():
    """Xing's 己卯 for Jupiter in 1599 (WYG 051-3a), which the Shoushi's correction makes 辛巳."""

    def conjunction(variant):
        events = Almanac("shoushi", variant).planet_events(1599, "jupiter")
        return next(day_name(each.jdn) for each in events if each.event == "conjunction")

    assert (conjunction("datong"), conjunction("xing")) == ("己卯", "辛巳")


@pytest.mark.parametrize("planet", PLANETS)
def test_the_datongs_planet_is_beyond_its_arc_from_appearance_to_disappearance(planet):
    almanac, constants = Almanac("shoushi", "datong"), getattr(DATONG.planets, planet)

    def distance(jdn, fraction):
        today, tomorrow = (
            shorter_arc(almanac.place(day, planet).from_solstice - almanac.place(day, "sun").from_solstice, circuit)
            for day in (jdn, jdn + 1)
        )
        return abs(today + fraction * (tomorrow - today))

    circuit, checked = DATONG.sun.circuit, 0
    for year in range(1595, 1603):
        cycle = Cycle(planets.FRAME, DATONG, year, planet, 0)
        for event, days in cycle.of(planets_datong.datong_visibility).items():
            jdn, fraction = cycle.moment(days)
            arc = 19 if planet == "mercury" and event.name in ("夕伏", "晨見") else constants.visibility
            assert fraction == Fraction(1 if event.in_morning else 3, 4)
            two_before, before, on = (distance(jdn - back, fraction) for back in (2, 1, 0))
            if event.kind == "first_visibility":
                assert before <= arc < on
            else:
                # An evening Mercury that never reaches this arc goes as it turns.
                assert on <= arc < before or (planet == "mercury" and arc >= before >= max(two_before, on))
            checked += 1
    assert checked >= 16


def test_mercury_goes_unseen_on_the_mornings_of_the_eighth_month_of_1635():
    for passage in ("shoushi.6.86", "shoushi.6.90"):
        working = run(passage, variant="datong", year=1635, planet="mercury", cycle=1)
        assert [event.name for event in working.result] == ["夕見", "夕伏"]
        assert sum("there is no 晨見" in remark for remark in working.remarks) == 1


@pytest.mark.parametrize(
    ("passage", "supplement", "planet"),
    [
        ("shoushi.6.77", "shoushi.6.87", "mars"),
        ("shoushi.6.78", "shoushi.6.88", "venus"),
        ("shoushi.6.83", "shoushi.6.89", "venus"),
        ("shoushi.6.85", "shoushi.6.90", "mars"),
        ("shoushi.6.86", "shoushi.6.90", "venus"),
    ],
)
def test_only_the_datong_draws_on_a_supplement(passage, supplement, planet):
    for variant in ("xing", "yuan", "revised", "datong"):
        working = run(passage, variant=variant, planet=planet)
        sources = {source.passage for step in working.steps if (source := working.source_of(step))}
        assert (supplement in sources) == (variant == "datong")


@pytest.mark.parametrize(
    ("planet", "conjunctions", "visibility"),
    [("jupiter", 2, 1), ("mars", 7, 1), ("saturn", 2, 3), ("venus", 7.5, 7), ("mercury", 10, 5.5)],
)
def test_the_datongs_events_against_the_sky(planet, conjunctions, visibility):
    """Root-mean-square bounds, in days and in degrees."""
    almanac, years = Almanac("shoushi", "datong"), range(1590, 1593 if planet == "mercury" else 1600)
    for errors, bound in ((conjunction_errors, conjunctions), (visibility_errors, visibility)):
        assert rms([error for year in years for error in errors(planet, almanac, year)]) < bound
