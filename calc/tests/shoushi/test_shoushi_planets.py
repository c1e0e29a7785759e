"""The Shoushi's planets against Xing's examples, and its methods against one another."""

from fractions import Fraction

import pytest

from evidence.measures import rms
from evidence.planets import COMPARISONS, conjunction_errors
from tuibu import Almanac, run, treatise
from tuibu.core.names import PLANETS
from tuibu.shared.planets_cycle import Cycle
from tuibu.shared.planets_motion import Motion, Span
from tuibu.shoushi import planets, planets_events, planets_motion
from tuibu.shoushi.calendar import accumulated_days

SYSTEM = treatise("shoushi").system()


def test_xings_examples():
    phase_days, intermediate_values, datong_days = (each.misses() for each in COMPARISONS)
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
