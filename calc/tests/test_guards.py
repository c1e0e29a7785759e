"""A limit that the text lacks either tells the reader in a remark, or refuses."""

from dataclasses import replace
from fractions import Fraction

import pytest

from tuibu import TuibuError, run, treatise
from tuibu.core.arithmetic import nearest_quarter
from tuibu.daming import moon_months as daming_months
from tuibu.daming import planets as daming_planets
from tuibu.daming.calendar import mean_term
from tuibu.guantian import moon_months as guantian_months
from tuibu.shared.sun_lodges import last_midnight_before
from tuibu.shoushi import moon, sun_lodges

GUANTIAN, DAMING, SHOUSHI = (treatise(name).system() for name in ("guantian", "daming", "shoushi"))
LATE_ENTRY = "counts on from the midnight before"
LAST_STEP = "takes the speed of the last one"
LAST_RATE = "carries the last rate on"
SHORT_ROWS = {"figures": {"planets.saturn.interval": "15.2"}}

# A passage, words of its remark, inputs that bring the remark, and a change to them that does not.
REMARKS = [
    ("guantian.3.23", LATE_ENTRY, {"year": 745, "palace": "chou"}, {"palace": "zi"}),
    ("daming.3.23", LATE_ENTRY, {"year": 930, "palace": "chou"}, {"palace": "zi"}),
    ("shoushi.2.32", LATE_ENTRY, {"year": 970, "station": "chou"}, {"station": "zi"}),
    ("guantian.4.44", "counts back from it", {"day": "1270-12-14"}, {"day": "1270-12-15"}),
    ("guantian.4.45", "carries the first rate on", {"day": "1099-07-10"}, {"day": "1099-07-09"}),
    ("guantian.7.39", "no initial speed for 夕伏", {"planet": "mars", "off": ["mars-last-speed"]}, {"off": []}),
    ("daming.6.31", "with ten tenths", {"year": 1277, "lunation": 5}, {"on": ["total-duration"]}),
    ("daming.6.31", "with ten tenths", {"year": 1277, "lunation": 5}, {"year": 1270, "lunation": 4}),
    ("daming.7.56", "of 夕伏 lies just past", {"year": 1236, "planet": "saturn", **SHORT_ROWS}, {"year": 1235}),
    ("shoushi.3.21", LAST_STEP, {"year": 1312, "lunation": 10}, {"lunation": 9}),
    ("shoushi.3.28", LAST_STEP, {"year": 1445, "lunation": 12}, {"lunation": 11}),
    ("shoushi.5.29", LAST_STEP, {"year": 2198, "lunation": 5}, {"year": 1602, "lunation": 6}),
    ("shoushi.2.21", LAST_RATE, {"year": 1922}, {"year": 1921}),
    ("shoushi.2.30", LAST_RATE, {"day": "1630-03-20"}, {"day": "1630-03-19"}),
    ("shoushi.3.26", LAST_RATE, {"year": -531, "lunation": 0, "phase": 1}, {"phase": 2}),
    ("shoushi.3.36", LAST_RATE, {"day": "1432-09-23"}, {"day": "1432-09-22"}),
    ("shoushi.3.36", "stops it at the radius", {"day": "2666-12-12"}, {"day": "1432-09-23"}),
    ("shoushi.6.78", "would turn back during 夕遲末", {"planet": "venus", "variant": "datong"}, {"variant": "xing"}),
]


def changed(system, chapter, **constants):
    return replace(system, **{chapter: replace(getattr(system, chapter), **constants)})


@pytest.mark.parametrize(("passage", "words", "inputs", "change"), REMARKS, ids=[each[0] for each in REMARKS])
def test_a_limit_that_acts_is_remarked(passage, words, inputs, change):
    assert sum(words in remark for remark in run(passage, **inputs).remarks) == 1
    assert not any(words in remark for remark in run(passage, **inputs | change).remarks)


def test_a_moon_stopped_at_the_radius_is_on_the_equator():
    assert run("shoushi.3.36", day="2666-12-12").result.north == 0


@pytest.mark.parametrize(("year", "closes"), [(1180, True), (1100, False), (1400, False)])
def test_the_lodges_rounded_the_other_way_are_named(year, closes):
    working = run("daming.3.13", year=year)
    exact, rounded = (
        {step.row: step.value for step in working.steps if step.term == term} for term in ("黃道度", "黃道宿度")
    )
    odd = DAMING.sun.circuit % Fraction(1, 4)
    exact["虛"], rounded["虛"] = exact["虛"] - odd, rounded["虛"] - odd
    turned = [lodge for lodge in exact if rounded[lodge] != nearest_quarter(exact[lodge])]
    assert (not turned) == closes
    named = [remark.values["lodges"] for remark in working.remarks if "the other way" in remark]
    assert named == ([] if closes else [", ".join(turned)])


def test_a_summer_morning_later_than_the_equinoxs_is_refused():
    sunrises = tuple(2000 if term == 12 else parts for term, parts in enumerate(DAMING.shadow.sunrises))
    midsummer = mean_term(DAMING, 1182, 12).jdn
    with pytest.raises(TuibuError, match="later than that of the spring equinox"):
        daming_months.advancing_limit(changed(DAMING, "shadow", sunrises=sunrises), midsummer)
    with pytest.raises(TuibuError, match="later than that of the spring equinox"):
        guantian_months.advancing_limit(changed(GUANTIAN, "shadow", waning_divisor=-9703), midsummer)


def test_a_boundary_passed_before_the_first_midnight_is_refused():
    assert last_midnight_before(Fraction, range(5, 9), Fraction(5)) == 5
    with pytest.raises(TuibuError, match="before the year's first midnight"):
        last_midnight_before(Fraction, range(5, 9), Fraction(4))


def test_an_anomaly_far_past_a_planets_table_is_refused():
    planets = changed(DAMING.planets, "saturn", interval=Fraction(14))
    with pytest.raises(TuibuError, match="more than a row past the end"):
        daming_planets.inequalities(replace(DAMING, planets=planets), 1236, "saturn")


def test_an_anomaly_far_past_the_moons_table_is_refused():
    longer = changed(SHOUSHI, "moon", half_anomalistic_month=Fraction(14))
    with pytest.raises(TuibuError, match="past the end of its table"):
        moon.speed_at(longer, Fraction("13.9"))
    with pytest.raises(TuibuError, match="past the end of its table"):
        moon.equation_by_table(longer, moon.half_of(longer, Fraction("13.9")))


@pytest.mark.parametrize("arc", [-1, 93])
def test_an_arc_outside_the_quadrant_is_refused(arc):
    with pytest.raises(TuibuError, match="outside the table of ecliptic and equator"):
        sun_lodges.read_ecliptic(SHOUSHI, arc)
