"""The modern sky against another ephemeris, and against known events."""

import random
import subprocess
import sys
from math import asin, cos, degrees, radians, sin
from pathlib import Path

import pytest
from pymeeus.Epoch import Epoch
from pymeeus.Moon import Moon
from pymeeus.Sun import Sun

from tests import ephemeris
from tuibu import TuibuError, sky, treatise
from tuibu.core.days import jdn_from_gregorian, jdn_from_julian
from tuibu.core.system import Capital
from tuibu.sky.positions import instant_at

BEIJING = Capital("Beijing", 39.91, 116.43)
MINUTE = 1 / 1440
START, END = jdn_from_julian(1277, 1, 1), jdn_from_julian(1283, 1, 1)


def near(time, minutes=0.1):
    return pytest.approx(time, abs=minutes * MINUTE, rel=0)


def promised(year, body):
    return getattr(sky.accuracy(year), body if body in ("sun", "moon") else "planets")


def minutes_ahead(year, body, longitude):
    return 60 * sky.signed(sky.longitude(BEIJING, jdn_from_julian(year, 3, 1), body) - 90 - longitude)


@pytest.mark.parametrize(("year", "seconds"), ephemeris.DELTA_T.items())
def test_delta_t(year, seconds):
    assert sky.delta_t(jdn_from_julian(year, 3, 1)) == pytest.approx(seconds, abs=2)


@pytest.mark.parametrize(("year", "body"), ephemeris.PLACES)
def test_places(year, body):
    longitude, latitude = ephemeris.PLACES[year, body]
    assert abs(minutes_ahead(year, body, longitude)) < promised(year, body)
    assert 60 * abs(sky.position(BEIJING, jdn_from_julian(year, 3, 1), body).latitude - latitude) < promised(year, body)


@pytest.mark.parametrize("year", ephemeris.EARLY_LONGITUDES)
def test_the_sun_and_moon_in_antiquity(year):
    for body, longitude in zip(("sun", "moon"), ephemeris.EARLY_LONGITUDES[year], strict=True):
        assert abs(minutes_ahead(year, body, longitude)) < promised(year, body)


@pytest.mark.parametrize("stated", sky.ACCURACY, ids=lambda stated: str(stated.first_year))
def test_the_stated_accuracy_holds_against_pymeeus_at_the_ends_of_its_years(stated):
    draw = random.Random(stated.first_year)
    for year in [stated.first_year + draw.randrange(30) for _ in range(10)] + [stated.last_year - 1] * 3:
        time = jdn_from_julian(year, 1, 1) + draw.uniform(0, 365)
        epoch = Epoch(2451545 + instant_at(BEIJING, time).tt)
        for body, place in (("sun", Sun.apparent_geocentric_position), ("moon", Moon.apparent_ecliptical_pos)):
            ours, (longitude, latitude, *_) = sky.position(BEIJING, time, body), place(epoch)
            assert 60 * abs(sky.signed(ours.longitude - 90 - float(longitude))) < getattr(stated, body)
            assert 60 * abs(ours.latitude - float(latitude)) < getattr(stated, body)


def test_the_eclipse_of_709_bce_is_nearly_total_at_kaifeng():
    day = jdn_from_julian(-708, 7, 17)
    (eclipse,) = sky.eclipses(treatise("guantian").capital, day, day + 1)
    assert eclipse.magnitude == pytest.approx(9.8, abs=0.5)  # the Swiss Ephemeris, with the same ΔT


def test_the_moons_altitude_is_that_of_its_place_less_its_parallax():
    time = jdn_from_julian(-720, 3, 1) + 0.1
    moon, hour = sky.position(BEIJING, time, "moon"), sky.sidereal_time(BEIJING, time)
    north, up, angle = map(radians, (BEIJING.latitude, moon.declination, hour - moon.right_ascension))
    central = asin(sin(north) * sin(up) + cos(north) * cos(up) * cos(angle))
    parallax = 6378 / 149_597_871 / sky.distance(BEIJING, time, "moon") * cos(central)
    assert sky.altitude(BEIJING, time, "moon") == pytest.approx(degrees(central - parallax), abs=0.02)


@pytest.mark.parametrize(("year", "time"), ephemeris.SOLSTICES.items())
def test_winter_solstices(year, time):
    assert sky.winter_solstice(BEIJING, year) == near(time, 2.4)  # The Sun covers a tenth of a minute of arc.


def test_the_sundial_is_sixteen_minutes_fast_in_early_november():
    assert sky.equation_of_time(jdn_from_gregorian(2000, 11, 3)) == near(16.4 * MINUTE)


def test_the_solstice_of_1280_is_where_the_shoushi_put_it():
    solstice = sky.winter_solstice(BEIJING, 1281)
    assert solstice == near(2188926.06, 24)  # a minute of arc
    place = sky.position(BEIJING, solstice, "sun")
    assert sky.signed(place.right_ascension) == pytest.approx(0, abs=0.001)
    assert place.declination == pytest.approx(-23.53, abs=0.01)


@pytest.mark.parametrize("year", [-3000, 1094, 3000])
def test_the_sun_is_on_the_meridian_at_noon(year):
    noon = jdn_from_julian(year, 11, 1) + 0.5
    hour_angle = sky.sidereal_time(BEIJING, noon) - sky.position(BEIJING, noon, "sun").right_ascension
    assert sky.signed(hour_angle) == pytest.approx(0, abs=0.01)
    assert sky.signed(sky.longitude(BEIJING, sky.solar_term(BEIJING, year, 6), "sun") - 90) == pytest.approx(
        0, abs=1e-4
    )


@pytest.mark.parametrize(("phase", "time"), list(enumerate(ephemeris.PHASES)))
def test_moon_phases(phase, time):
    assert sky.moon_phase(BEIJING, time + 9, phase) == near(time, 1)


@pytest.mark.parametrize(("date", "times"), ephemeris.DAYLIGHT.items())
def test_sunrise_and_sunset(date, times):
    jdn = jdn_from_julian(1277, *date)
    found = [event(BEIJING, jdn, apparent) for apparent in (False, True) for event in (sky.sunrise, sky.sunset)]
    assert found == near(times, 0.25)


def test_the_winter_shadow_at_beijing_is_about_twice_the_gnomon():
    assert sky.noon_shadow(BEIJING, 2188926) == pytest.approx(16.0, abs=0.02)


@pytest.mark.parametrize(
    ("kind", "expected"), [("lunar", ephemeris.LUNAR_ECLIPSES), ("solar", ephemeris.SOLAR_ECLIPSES)]
)
def test_eclipses(kind, expected):
    found = [each for each in sky.eclipses(BEIJING, START, END) if each.kind == kind]
    found = [each for each in found if kind == "lunar" or each.visible]
    for ours, (first, greatest, last, tenths) in zip(found, expected, strict=True):
        times = [ours.phases[key] for key in ("first_contact", "greatest", "last_contact")]
        assert times == near([first, greatest, last], 1.5)
        assert ours.magnitude == pytest.approx(tenths, abs=1 / 6)  # half a minute of arc, on a disc of thirty
        assert ("totality_begins" in ours.phases) == (tenths > 10) or kind == "solar"
        assert ours.visible == (0 < ours.seen_magnitude <= ours.magnitude)


def test_magnitude_is_of_the_diameter():
    # On 2008-08-16 the umbra covered 0.81 of the Moon's diameter, and left its northern limb lit.
    day = jdn_from_gregorian(2008, 8, 16)
    (eclipse,) = sky.eclipses(BEIJING, day, day + 2)
    assert (eclipse.kind, eclipse.side) == ("lunar", "south")
    assert eclipse.magnitude == pytest.approx(8.1, abs=0.1)


def test_an_annular_eclipse_covers_only_the_moons_width():
    assert sky.Discs(east=0, north=0, radius=0.27, covering_radius=0.243).magnitude == pytest.approx(9)


def test_venus_in_the_year_of_a_transit():
    events = sky.planet_events(BEIJING, jdn_from_gregorian(2012, 1, 1), jdn_from_gregorian(2013, 6, 1), "venus")
    assert [each.event for each in events] == ["station", "inferior_conjunction", "station", "conjunction"]
    assert int(events[1].time) == jdn_from_gregorian(2012, 6, 6)
    assert sky.distance(BEIJING, events[1].time, "venus") == pytest.approx(0.289, abs=0.001)


def test_an_opposition_is_no_conjunction():
    events = sky.planet_events(BEIJING, jdn_from_gregorian(2003, 1, 1), jdn_from_gregorian(2004, 1, 1), "mars")
    assert [each.event for each in events] == ["station", "station"]


def test_an_unknown_body_is_refused():
    with pytest.raises(TuibuError, match="give one of sun, moon"):
        sky.position(BEIJING, START, "pluto")


def test_a_missing_extra_is_named():
    code = "import sys; sys.modules['astronomy'] = None; import tuibu.sky"
    done = subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[1], capture_output=True, text=True)
    assert 'pip install ".[sky]"' in done.stderr
