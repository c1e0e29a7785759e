"""The modern sky against another ephemeris, and against known events."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests import ephemeris
from tuibu import TuibuError, sky
from tuibu.core.days import jdn_from_gregorian, jdn_from_julian
from tuibu.core.system import Capital

BEIJING = Capital("Beijing", 39.91, 116.43)
MINUTE = 1 / 1440
START, END = jdn_from_julian(1277, 1, 1), jdn_from_julian(1283, 1, 1)

# The library aims at one minute of arc. Half a minute more is left for the other ephemeris.
ARC_MINUTES = 1.5

# A known miss: the library's Moon runs ahead, the more so the earlier the year. At most, in minutes of arc:
MOON_LEAD = {-720: 30, 0: 15, 500: 7, 1094: 3, 1281: 2}
# The Moon gains a minute of arc on the Sun in two of time, and in up to three as seen from the turning Earth.
EARLY_BY = {"lunar": 2 * MOON_LEAD[1281], "solar": 3 * MOON_LEAD[1281]}


def near(time, minutes=0.1):
    return pytest.approx(time, abs=minutes * MINUTE, rel=0)


def minutes_ahead(year, body, longitude):
    return 60 * sky.signed(sky.longitude(BEIJING, jdn_from_julian(year, 3, 1), body) - 90 - longitude)


@pytest.mark.parametrize(("year", "seconds"), ephemeris.DELTA_T.items())
def test_delta_t(year, seconds):
    assert sky.delta_t(jdn_from_julian(year, 3, 1)) == pytest.approx(seconds, abs=2)


@pytest.mark.parametrize(("year", "body"), ephemeris.PLACES)
def test_places(year, body):
    longitude, latitude = ephemeris.PLACES[year, body]
    most = MOON_LEAD.get(year, ARC_MINUTES) if body == "moon" else ARC_MINUTES
    assert -ARC_MINUTES < minutes_ahead(year, body, longitude) < most
    assert 60 * abs(sky.position(BEIJING, jdn_from_julian(year, 3, 1), body).latitude - latitude) < ARC_MINUTES


@pytest.mark.parametrize("year", ephemeris.EARLY_LONGITUDES)
def test_in_antiquity_the_sun_holds_and_the_moon_leads_by_no_more_than_is_known(year):
    sun, moon = ephemeris.EARLY_LONGITUDES[year]
    assert abs(minutes_ahead(year, "sun", sun)) < ARC_MINUTES
    assert -ARC_MINUTES < minutes_ahead(year, "moon", moon) < MOON_LEAD[year]


@pytest.mark.parametrize(("year", "time"), ephemeris.SOLSTICES.items())
def test_winter_solstices(year, time):
    assert sky.winter_solstice(BEIJING, year) == near(time, 2.4)  # The Sun covers a tenth of a minute of arc.


def test_the_sundial_is_sixteen_minutes_fast_in_early_november():
    assert sky.equation_of_time(jdn_from_gregorian(2000, 11, 3)) == near(16.4 * MINUTE)


def test_the_solstice_of_1280_is_where_the_shoushi_put_it():
    solstice = sky.winter_solstice(BEIJING, 1281)
    assert solstice == near(2188926.06, 24)  # The library promises one minute of arc.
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
    assert -1 < (time - sky.moon_phase(BEIJING, time + 9, phase)) / MINUTE < EARLY_BY["lunar"]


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
        assert -1 < (greatest - ours.phases["greatest"]) / MINUTE < EARLY_BY[kind]
        # The Moon's lead moves the whole eclipse, so the contacts are judged from its middle.
        assert ours.phases["greatest"] - ours.phases["first_contact"] == near(greatest - first, 1)
        assert ours.phases["last_contact"] - ours.phases["greatest"] == near(last - greatest, 1)
        assert ours.magnitude == pytest.approx(tenths, abs=1 / 3)  # a minute of arc, on a disc of thirty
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
    assert "pip install 'tuibu[sky]'" in done.stderr
