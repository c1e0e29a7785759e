"""What holds for daylight in all three systems: the sky, and the order of a day."""

from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evidence import shadow as evidence
from evidence.measures import rms
from tuibu import Almanac
from tuibu.core.days import FIRST_DAY, LAST_DAY, jdn_from_julian

YEARS = {"guantian": 1094, "daming": 1182, "shoushi": 1281}
ALMANACS = [Almanac("guantian"), Almanac("daming"), *(Almanac("shoushi", key) for key in ("xing", "yuan", "datong"))]


@pytest.mark.parametrize(
    ("system", "errors", "most"),
    [
        ("guantian", evidence.sunrise_errors, 3),
        ("daming", evidence.sunrise_errors, 2.5),
        ("shoushi", evidence.sunrise_errors, 1),
        ("guantian", evidence.shadow_errors, 0.07),
        ("daming", evidence.shadow_errors, 0.08),
        ("guantian", evidence.declination_errors, 0.3),
        ("daming", evidence.declination_errors, 0.15),
        ("shoushi", evidence.declination_errors, 0.2),
        # The Guantian's stars keep mean time; its own tests take that out.
        ("guantian", evidence.dusk_star_errors, 2.5),
        ("daming", evidence.dusk_star_errors, 0.4),
        ("shoushi", evidence.dusk_star_errors, 0.4),
    ],
)
def test_against_the_sky(system, errors, most):
    assert rms(errors(Almanac(system), YEARS[system])) < most


def test_the_shoushi_has_no_shadow():
    day = Almanac("shoushi").daylight(2189064)
    assert day.shadow is None
    assert [each.passage for each in day.links] == ["shoushi.4.10"]


@pytest.mark.parametrize(("system", "minutes"), [("guantian", 0.05), ("daming", 1.05), ("shoushi", 0.05)])
def test_sunrise_and_shadow_have_no_jumps(system, minutes):
    """The Daming's unevenness at each new term is its rule's own, and its note says so."""
    almanac, start = Almanac(system), jdn_from_julian(YEARS[system], 1, 1)
    days = [almanac.daylight(start + count) for count in range(380)]

    def roughness(values):
        return max(abs(b - a) for a, b in pairwise(later - earlier for earlier, later in pairwise(values)))

    assert 1440 * roughness(day.sunrise for day in days) < minutes
    assert roughness(day.shadow or 0 for day in days) < 0.005


@settings(max_examples=150)
@given(st.sampled_from(ALMANACS), st.integers(FIRST_DAY, LAST_DAY))
def test_any_day_is_in_order(almanac, jdn):
    day = almanac.daylight(jdn)
    assert day.sunrise - day.dawn == Fraction(1, 40)
    assert day.sunrise + day.sunset == 1
    assert 0.19 < day.sunrise < 0.31
    assert day.shadow is None or Fraction("1.56") <= day.shadow <= Fraction("12.85")
