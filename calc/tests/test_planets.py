"""What must hold of every system's planets in every year, and how near they come to the sky."""

from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from evidence import planets as evidence
from evidence.measures import rms
from tests.followed import line_faults, link_faults
from tests.record.cases import Case
from tuibu import Almanac, run, sky, treatise
from tuibu.core.days import FIRST_DAY, LAST_DAY, jdn_from_julian
from tuibu.core.lodges import LODGES
from tuibu.core.names import INNER_PLANETS, PLANETS
from tuibu.core.registry import written_inputs
from tuibu.shared.planets_cycle import shorter_arc

SYSTEMS = ("guantian", "daming", "shoushi")
FITTED = ("jupiter-period", "jupiter-apse", "saturn-apse", "venus-period")
YEARS = {"guantian": range(1094, 1103), "daming": range(1200, 1205), "shoushi": range(1300, 1305)}
# A little over each planet's real greatest motion, in du a day.
FASTEST = {"jupiter": 0.27, "mars": 0.95, "saturn": 0.16, "venus": 1.4, "mercury": 2.4}

almanacs = st.sampled_from(
    [Almanac("guantian"), Almanac("daming")]
    + [Almanac("shoushi", variant) for variant in ("xing", "yuan", "revised", "datong")]
)
planets = st.sampled_from(list(PLANETS))
days = st.integers(FIRST_DAY + 900, LAST_DAY - 900)


def motion(almanac, jdn, planet):
    today, tomorrow = (almanac.place(each, planet).from_solstice for each in (jdn, jdn + 1))
    return shorter_arc(tomorrow - today, sum(almanac.lodge_ring(jdn).widths))


@pytest.mark.parametrize("planet", PLANETS)
@pytest.mark.parametrize("system", SYSTEMS)
def test_a_table_of_phases_mirrors_itself_and_fills_the_period(system, planet):
    constants = getattr(treatise(system).system().planets, planet)
    days, du, anomaly = ([row[column] for row in constants.phases] for column in (1, 2, 3))
    assert (days, du, anomaly) == (days[::-1], du[::-1], anomaly[::-1])
    period = Fraction(constants.period) / {"guantian": 12030, "daming": 5230, "shoushi": 10_000}[system]
    year = {"guantian": Fraction(4393880, 12030), "daming": Fraction(1910224, 5230), "shoushi": Fraction("365.2425")}
    net = period if planet in INNER_PLANETS else period - year[system]
    # The Guantian's tables stop at hundredths, and its Venus is two of them short.
    within = {"guantian": Fraction("0.025"), "daming": Fraction("0.0001"), "shoushi": 0}[system]
    assert max(abs(sum(days) - period), abs(sum(du) - net), abs(sum(anomaly) - net)) <= within


@pytest.mark.parametrize("planet", PLANETS)
@pytest.mark.parametrize("system", ["guantian", "daming"])
def test_each_row_of_an_inequality_follows_from_the_one_before(system, planet):
    rows = getattr(treatise(system).system().planets, planet).inequality
    for half in ([row[:2] for row in rows], [row[2:] for row in rows]):
        assert [0] + [du + rate / 100 for rate, du in half] == [du for _, du in half] + [0]


@settings(max_examples=20)
@given(almanacs, planets, days)
def test_phases_run_end_to_end_and_the_places_join(almanac, planet, jdn):
    phases = almanac.planet_cycle(jdn, planet)
    end = phases[-1].jdn + phases[-1].days
    assert phases[0].jdn <= jdn < end
    assert almanac.planet_cycle(end - 1, planet) == phases
    for phase, following in pairwise([*phases, almanac.planet_cycle(end, planet)[0]]):
        assert phase.jdn + phase.days == following.jdn
        year_turns = almanac.lodge_ring(following.jdn - 1).solstice != almanac.lodge_ring(following.jdn).solstice
        assert year_turns or abs(motion(almanac, following.jdn - 1, planet)) < FASTEST[planet]


@settings(max_examples=20)
@given(almanacs, planets, days)
def test_a_place_agrees_with_the_days_lodges(almanac, planet, jdn):
    place, ring = almanac.place(jdn, planet), almanac.lodge_ring(jdn)
    from_dipper = sum(ring.widths[: LODGES.index(place.lodge)]) + place.du
    assert (ring.solstice + place.from_solstice) % sum(ring.widths) == from_dipper


@pytest.mark.parametrize("planet", PLANETS)
@pytest.mark.parametrize("system", SYSTEMS)
def test_each_cycle_has_one_retrograde_loop_between_two_stations(system, planet):
    almanac = Almanac(system)
    phases = almanac.planet_cycle(jdn_from_julian(YEARS[system][0], 7, 1), planet)
    arcs = []
    for phase in phases:
        start, end = (almanac.place(each, planet).from_solstice for each in (phase.jdn, phase.jdn + phase.days))
        arcs.append(shorter_arc(end - start, sum(almanac.lodge_ring(phase.jdn).widths)))
    # A station that spans a solstice shifts by the year's precession.
    shape = "".join("0" if abs(arc) < 0.02 else "+" if arc > 0 else "-" for arc in arcs)
    assert shape.strip("+") == ("0----0" if planet == "venus" else "0--0")
    low, high = {"jupiter": (9, 11), "mars": (6, 22), "saturn": (6, 8), "venus": (15, 20), "mercury": (9, 18)}[planet]
    assert low < -sum(arc for arc in arcs if arc < 0) < high


@settings(max_examples=12)
@given(almanacs, planets, st.integers(-3000, 2998))
@example(Almanac("shoushi"), "mercury", 1367)
@example(Almanac("shoushi", "yuan"), "mercury", -2920)
@example(Almanac("guantian"), "mars", -3000)
@example(Almanac("daming"), "venus", 2998)
def test_no_event_is_lost_or_doubled_from_year_to_year(almanac, planet, year):
    events = [event for each in range(year, year + 3) for event in almanac.planet_events(each, planet)]
    assert all((a.jdn, a.fraction) <= (b.jdn, b.fraction) for a, b in pairwise(events))
    # Mercury's stations can change places with the appearances beside them, so the two are checked apart.
    inner = planet in INNER_PLANETS
    turn = ["conjunction", "station", *["inferior_conjunction"] * inner, "station"]
    found = [event.event for event in events if "visibility" not in event.event]
    assert len(found) >= len(turn)
    assert any(found == (turn * 12)[start : start + len(found)] for start in range(len(turn)))
    sightings = [event.event for event in events if "visibility" in event.event]
    assert all(a != b for a, b in pairwise(sightings))


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_record_links_to_the_working_that_gives_it(system):
    almanac, year = Almanac(system), YEARS[system][0]

    def working(link):
        return run(link.passage, variant=almanac.variant_in(year), **written_inputs(link))

    for planet in ("mars", "mercury"):
        place = almanac.place(jdn_from_julian(year, 12, 28), planet)
        assert working(place.links[-1]).result == place[:2]
        for event in almanac.planet_events(year, planet)[:8]:
            assert (event.jdn, event.fraction) in [step.value for step in working(event.links[-1]).steps]


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_true_conjunction_puts_the_planet_with_the_systems_own_sun(system):
    almanac = Almanac(system)
    for planet in PLANETS:
        events = [event for year in YEARS[system][:3] for event in almanac.planet_events(year, planet)]
        for event in (each for each in events if each.event.endswith("conjunction")):
            gaps = [
                shorter_arc(almanac.place(day, planet).from_solstice - almanac.place(day, "sun").from_solstice, 365.25)
                for day in (event.jdn, event.jdn + 1)
            ]
            # The rule carries one day's speeds over several days, which tells most on Mercury.
            assert abs(gaps[0] + event.fraction * (gaps[1] - gaps[0])) < (1.5 if planet == "mercury" else 0.8)


# Mars's two stations can fall 18 days too close together, which makes them the worst of the sound figures.
# Root-mean-square bounds for Jupiter, Mars, Saturn, Venus and Mercury: conjunctions, places, stations, visibility.
BOUNDS = {
    ("guantian", ()): [(15, 2.1, 3.6, 9, 5.1), (13, 1.6, 4, 5, 5.5), (14, 6, 4, 9, 6), (10, 5, 7.5, 8, 5)],
    ("guantian", FITTED): [(2.4, 2.1, 0.6, 2, 5.1), (2.7, 1.6, 1.2, 2.3, 5.5), (3, 6, 2, 2, 6), (4.5, 5, 5, 2, 5)],
    ("daming", ()): [
        (1.1, 1.9, 2.1, 3, 5.5),
        (0.6, 1.3, 2.3, 1.6, 5.5),
        (2.5, 7, 3, 3.5, 5.6),
        (3, 4.5, 3.5, 3.5, 5.6),
    ],
    ("shoushi", ()): [(2, 2, 2, 3.5, 6), (1.3, 1.3, 1, 2, 5.5), (3, 10, 2.5, 4, 6), (3.5, 4.5, 4, 4.5, 5)],
}


@pytest.mark.parametrize(("system", "on"), BOUNDS)
def test_the_planets_are_as_near_the_sky_as_their_constants_allow(system, on):
    almanac = Almanac(system, on=on)
    bounds = [bound for kind in BOUNDS[system, on] for bound in kind]
    for measure, bound in zip(evidence.SKY, bounds, strict=True):
        if on and measure.title.startswith(("Mars", "Mercury")):
            continue  # Nothing of theirs is fitted.
        # Mercury goes through three cycles a year, so two years are sample enough.
        years = YEARS[system][:2] if measure.title.startswith("Mercury") else YEARS[system]
        errors = [error for year in years for error in measure.errors(almanac, year)]
        assert rms(errors) < bound, measure.title


@pytest.mark.parametrize("system", ["daming", "shoushi"])
def test_an_outer_planet_appears_in_the_morning_and_disappears_in_the_evening(system):
    almanac = Almanac(system)
    for planet in ("jupiter", "mars", "saturn"):
        for event in (each for year in YEARS[system] for each in almanac.planet_events(year, planet)):
            if event.event.endswith("visibility"):
                elongation = sky.elongation(almanac.treatise.capital, event.jdn + event.fraction, planet)
                assert 9 < (elongation if event.event == "last_visibility" else -elongation) < 29


@pytest.mark.parametrize(
    "case",
    [
        "guantian.7.44 planet=jupiter day=1647-12-24",  # The lodges change within the phase.
        "guantian.7.45 planet=jupiter day=1647-12-24",
        "guantian.7.44 planet=jupiter day=1096-06-01",  # A station.
        "daming.7.61 planet=mars",  # The next cycle is two solstices on.
        "daming.7.65 planet=venus day=1546-09-20",  # Level, as faster than both its neighbours.
        "daming.7.65 planet=jupiter day=1948-12-17",  # Level, as it changes by less than a hundredth.
        "shoushi.6.79 planet=mars day=1503-12-17",
    ],
)
def test_the_rare_turns_of_a_working_can_be_followed(case):
    working = Case.read(case).run()
    assert not [*line_faults(working, working.lines()), *link_faults(working)]
