"""The concordance's table of constants."""

import re

import pytest

from evidence.constants import CONSTANTS, figure
from sitegen.measured import modern_values
from sitegen.pages.constants_table import constants_table, difference
from tuibu import SYSTEMS, sky
from tuibu.core.days import jdn_from_gregorian

CENTURIES_FROM_2000 = -8
TURN = 1_296_000
# Seconds of arc in a Julian century, and in its square: Simon et al. (1994), as the IERS Conventions (2003) adopt them.
ELONGATION, ANOMALY, LATITUDE = (1602961601.2090, -6.3706), (1717915923.2178, 31.8792), (1739527262.8478, -12.7512)
PRECESSION = 5028.8200, 1.112022
EARTH = 129597742.283429
PLANETS = {
    "mercury": 538101628.688982,
    "venus": 210664136.433548,
    "mars": 68905077.493988,
    "jupiter": 10925660.377991,
    "saturn": 4399609.855732,
}


def rate(terms):
    return terms[0] + 2 * terms[1] * CENTURIES_FROM_2000


def period(seconds_of_arc):
    """In mean solar days about 1200, which were a little shorter than those of the formulas."""
    early, late = (jdn_from_gregorian(year, 1, 1) for year in (1050, 1350))
    day = 1 + (sky.delta_t(late) - sky.delta_t(early)) / 86_400 / (late - early)
    return TURN / seconds_of_arc * 36_525 / day


@pytest.mark.parametrize(
    ("key", "expected", "within"),
    [
        ("synodic month", period(rate(ELONGATION)), 1e-6),
        ("anomalistic month", period(rate(ANOMALY)), 1e-6),
        ("nodal month", period(rate(LATITUDE)), 1e-6),
        ("year", period(EARTH + rate(PRECESSION)), 5e-6),
        ("precession", rate(PRECESSION) / 100, 0.02),
        # Jupiter and Saturn pull each other off their long-term means for centuries at a time.
        *((name, period(abs(speed - EARTH)), 5e-3 if speed < 2e7 else 2e-4) for name, speed in PLANETS.items()),
    ],
)
def test_the_measured_sky_agrees_with_published_mean_motions(key, expected, within):
    assert modern_values()[key] == pytest.approx(expected, abs=within)


def test_every_constant_is_near_its_modern_value_and_has_a_passage(edition):
    modern = modern_values()
    assert {each.key for each in CONSTANTS} == modern.keys()
    for constant in CONSTANTS:
        for found in (figure(constant, system) for system in SYSTEMS):
            within = 1e-4 if constant.unit == "days" else 0.01 if constant.key == "obliquity" else 0.25
            assert found.value == pytest.approx(modern[constant.key], rel=within)
            title = edition.passages[found.passage].title
            assert constant.key not in PLANETS or title.startswith(constant.key.title())


def test_figures_are_those_that_the_texts_state():
    figures = {each.key: [figure(each, system) for system in SYSTEMS] for each in CONSTANTS}
    assert [each.value for each in figures["year"]] == pytest.approx([4_393_880 / 12_030, 1_910_224 / 5230, 365.2425])
    assert [each.du for each in figures["obliquity"]] == pytest.approx([24, 23.9, 23.903])
    assert [each.du for each in figures["solar inequality"]] == pytest.approx([2.4, 2.4014, 2.4014], abs=1e-4)


def test_the_conjectured_nodal_month_is_marked():
    table = constants_table()
    mark = re.search(r'#guantian\.6\.1">[0-9.]+</a>(<b class="doubt">.</b>)', table)[1]
    assert f"{mark} Rests on a conjecture" in table


def test_a_difference_is_in_plain_units():
    assert difference(0.0003, "days") == "26 s too long"
    assert difference(-1e-7, "days") == "within 0.1 s"
    assert difference(-0.02, "days") == "29 min too short"
    assert difference(0.5, "degrees") == "30′ too great"
