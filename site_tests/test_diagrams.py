"""The chapters' diagrams, read back as XML and held to the text, the tabulated calendars and the sky."""

import re
from functools import cache
from math import dist
from xml.etree import ElementTree

import pytest

from evidence.month_tables import JIN, SONG_YUAN_MING, tabulated_months
from sitegen.diagrams import armillary, calendar, eclipses, moon, planets, seasons, shadow, sun
from tuibu import Almanac, run, sky, treatise
from views.markup import CHINESE_RUN

ALL = ("guantian", "daming", "shoushi")
DIAGRAMS = {
    calendar.leap_month: ALL,
    seasons.wheel: ALL[:2],
    sun.unequal_speed: ALL,
    moon.fast_and_slow: ALL,
    shadow.gnomon: ALL[:2],
    shadow.daily_arcs: ("shoushi",),
    eclipses.nodes: ALL,
    planets.synodic_cycle: ALL,
    armillary.nests: ("daming",),
}
# Common names for what these texts describe in other words.
SUPPLIED = {"daming": {"五行", "食限"}, "shoushi": {"節氣"}}


@cache
def drawn(draw, system):
    return ElementTree.fromstring(draw(system))


def labels(draw, system):
    """Each label, and where it stands."""
    texts = drawn(draw, system).iter("text")
    return {"".join(each.itertext()): (float(each.get("x")), float(each.get("y"))) for each in texts}


def figures_in(draw, system, pattern):
    return [float(each) for each in re.search(pattern, "\n".join(drawn(draw, system).itertext())).groups()]


@pytest.mark.parametrize(("draw", "system"), [(draw, each) for draw, systems in DIAGRAMS.items() for each in systems])
def test_a_diagram_has_a_name_a_caption_and_its_own_systems_terms(edition, draw, system):
    figure = drawn(draw, system)
    assert "".join(figure.find("figcaption").itertext()).startswith(figure.find("svg").get("aria-label") + ". ")
    passages = [each for each in edition.passages.values() if each.system == system]
    text = "".join(each.edited + each.en + each.note + each.provenance + str(each.cells) for each in passages)
    terms = {term for label in labels(draw, system) for term in CHINESE_RUN.findall(label)}
    assert terms
    assert {term for term in terms if term not in text} <= SUPPLIED.get(system, set())


@pytest.mark.parametrize("system", ALL)
def test_the_month_drawn_without_a_mid_term_is_the_tabulated_leap_month(system):
    (year,), figure = figures_in(calendar.leap_month, system, r"opens (\d+)"), drawn(calendar.leap_month, system)
    level = labels(calendar.leap_month, system)["閏月 leap month"][1]
    number = next(each.text for each in figure.iter("text") if float(each.get("y")) == level)
    issued = tabulated_months(JIN if system == "daming" else SONG_YUAN_MING, range(int(year), int(year) + 1))
    assert [each.month for each in issued if each.leap] == [int(number)]
    marks = [each.get("class") for each in figure.iter("circle") if float(each.get("cy")) == level]
    assert marks == ["hollow"]


@pytest.mark.parametrize("system", ALL[:2])
def test_the_wheel_has_the_traditional_divisions(system):
    counts = re.findall(r"(\d+) of ([\d.]+) days", "\n".join(labels(seasons.wheel, system)))
    assert [int(count) for count, _ in counts] == [24, 72, 60, 5]
    assert [float(days) for _, days in counts] == pytest.approx([365.24 / each for each in (24, 72, 60, 5)], abs=0.01)


@pytest.mark.parametrize("system", ALL)
def test_the_true_suns_are_furthest_apart_in_winter(system):
    circles = [each for each in drawn(sun.unequal_speed, system).iter("circle") if each.get("r") == "4.4"][:24]
    places = [(float(each.get("cx")), float(each.get("cy"))) for each in circles]
    gaps = [dist(places[at - 1], places[at]) for at in range(24)]
    assert gaps.index(max(gaps)) in (0, 1)
    assert gaps.index(min(gaps)) in (12, 13)


@pytest.mark.parametrize("system", ["guantian", "shoushi"])
def test_the_stretches_are_the_printed_ones(system):
    lengths = labels(sun.unequal_speed, system)
    assert lengths["88.91 days"][1] < lengths["93.71 days"][1]


@pytest.mark.parametrize(("system", "opens_fast"), [("guantian", False), ("daming", True), ("shoushi", True)])
def test_the_anomaly_starts_where_the_text_starts_it(system, opens_fast):
    found = labels(moon.fast_and_slow, system)
    assert (found["疾 fast"][0] < found["遲 slow"][0]) == opens_fast
    # The Moon's equation at the syzygies is about 5°, and it moves 13.2° a day.
    assert figures_in(moon.fast_and_slow, system, r"(\d+) hours") == pytest.approx([24 * 5 / 13.2], abs=1)


@pytest.mark.parametrize(
    ("draw", "system"), [(shadow.gnomon, "guantian"), (shadow.gnomon, "daming"), (shadow.daily_arcs, "shoushi")]
)
def test_the_solstices_agree_with_the_sky(draw, system):
    source = treatise(system)
    days = [Almanac(system).terms(source.in_force.start)[term].jdn for term in (0, 12)]
    lit = [100 * (sky.sunset(source.capital, day) - sky.sunrise(source.capital, day)) for day in days]
    assert figures_in(draw, system, r"(?s)day, (\d+) ke.*day, (\d+) ke") == pytest.approx(lit, abs=0.5)
    if draw is shadow.gnomon:
        shadows = [sky.noon_shadow(source.capital, day) for day in days]
        assert figures_in(draw, system, r"(?s)([\d.]+) chi\n.*?([\d.]+) chi\n") == pytest.approx(shadows, rel=0.03)


@pytest.mark.parametrize(("system", "passage"), [("guantian", "6.34"), ("daming", "6.29"), ("shoushi", "5.27")])
def test_the_lunar_limits_give_the_magnitudes_of_the_procedure(system, passage):
    limits, almanac = eclipses.limits_of(system), Almanac(system)
    constants = treatise(system).system().eclipses
    found = (each for year in almanac.treatise.in_force[:4] for each in almanac.eclipses(year))
    partial = next(each for each in found if each.kind == "lunar" and each.magnitude < 10)
    variant = almanac.system_on(partial.phases["greatest"].jdn).variant
    worked = run(f"{system}.{passage}", variant=variant, **partial.links["magnitude"].inputs)
    distance = worked.steps[0].value.distance
    du = distance if system == "shoushi" else distance * constants.nodal_circuit / constants.nodal_month
    assert 10 * (limits.lunar - du) / (limits.lunar - limits.total) == partial.magnitude
    assert 0 <= limits.solar_start < 5 < limits.deepest < 7 < limits.solar_end


@pytest.mark.parametrize(
    ("system", "synodic", "sidereal"),
    [("guantian", 398.88, 4332.6), ("daming", 398.88, 4332.6), ("shoushi", 378.09, 10759)],
)
def test_a_planets_cycle_is_the_modern_one(system, synodic, sidereal):
    found = figures_in(planets.synodic_cycle, system, r"([\d.]+) days, in which the planet gains ([\d.]+) du")
    assert found == pytest.approx([synodic, 365.256 * synodic / sidereal], abs=0.06)
