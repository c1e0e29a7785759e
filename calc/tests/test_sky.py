"""The modern sky against the library's own searches, which take other routes, and against known events."""

import subprocess
import sys
from pathlib import Path

import astronomy
import pytest

from tuibu import TuibuError, sky
from tuibu.core.days import jdn_from_gregorian, jdn_from_julian
from tuibu.core.system import Capital

BEIJING = Capital("Beijing", 39.91, 116.43)
OBSERVER = astronomy.Observer(BEIJING.latitude, BEIJING.longitude)
MINUTE = 1 / 1440
START, END = jdn_from_julian(1277, 1, 1), jdn_from_julian(1283, 1, 1)


def instant(jdn):
    return astronomy.Time(jdn - 2451545.5)


def local(time):
    """Local apparent time by its definition: the Sun's hour angle, plus twelve hours."""
    fraction = astronomy.HourAngle(astronomy.Body.Sun, time, OBSERVER) / 24 + 0.5
    mean = time.ut + 2451545.5 + BEIJING.longitude / 360
    return round(mean - fraction) + fraction


def near(time, minutes=0.1):
    return pytest.approx(time, abs=minutes * MINUTE, rel=0)


def test_delta_t_is_the_one_that_the_library_applies():
    time = instant(START)
    assert sky.delta_t(START) == pytest.approx((time.tt - time.ut) * 86400, abs=0.01)
    assert [round(sky.delta_t(jdn_from_julian(year, 1, 1)) / 60) for year in (1000, 1281, 1600)] == [26, 9, 2]


def test_the_sundial_is_sixteen_minutes_fast_in_early_november():
    assert sky.equation_of_time(jdn_from_gregorian(2000, 11, 3)) == near(16.4 * MINUTE)


def test_the_solstice_of_1280_is_where_the_shoushi_put_it():
    solstice = sky.winter_solstice(BEIJING, 1281)
    assert solstice == near(2188926.06, 24)  # The library promises one minute of arc.
    assert solstice == near(local(astronomy.SearchSunLongitude(270, instant(2188920), 20)), 0.5)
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


@pytest.mark.parametrize("phase", range(4))
def test_moon_phases(phase):
    expected = local(astronomy.SearchMoonPhase(90 * phase, instant(START), 40))
    # The library's search leaves out the Sun's aberration, which is worth 40 seconds.
    assert sky.moon_phase(BEIJING, expected + 9, phase) == near(expected, 1)


@pytest.mark.parametrize("jdn", range(START, START + 365, 73))
def test_sunrise_and_sunset(jdn):
    sun, midnight = astronomy.Body.Sun, instant(jdn - BEIJING.longitude / 360)
    rise = astronomy.SearchRiseSet(sun, OBSERVER, astronomy.Direction.Rise, midnight, 1)
    centre_sets = astronomy.SearchAltitude(sun, OBSERVER, astronomy.Direction.Set, midnight, 1, 0)
    assert jdn + sky.sunrise(BEIJING, jdn, apparent=True) == near(local(rise))
    assert jdn + sky.sunset(BEIJING, jdn) == near(local(centre_sets))


def test_the_winter_shadow_at_beijing_is_about_twice_the_gnomon():
    assert sky.noon_shadow(BEIJING, 2188926) == pytest.approx(16.0, abs=0.02)


def test_lunar_eclipses_are_the_librarys():
    expected, each = [], astronomy.SearchLunarEclipse(instant(START))
    while local(each.peak) < END:
        expected += [each] if each.sd_partial else []
        each = astronomy.NextLunarEclipse(each.peak)
    found = [each for each in sky.eclipses(BEIJING, START, END) if each.kind == "lunar"]
    assert len(found) > 5
    for ours, theirs in zip(found, expected, strict=True):
        assert ours.phases["greatest"] == near(local(theirs.peak), 0.5)
        assert ours.phases["last_contact"] - ours.phases["first_contact"] == near(2 * theirs.sd_partial * MINUTE, 0.5)
        assert ("totality_begins" in ours.phases) == (ours.magnitude > 10) == (theirs.sd_total > 0)


def test_solar_eclipses_are_the_librarys():
    expected, each = [], astronomy.SearchLocalSolarEclipse(instant(START), OBSERVER)
    while local(each.peak.time) < END:
        expected.append(each)
        each = astronomy.NextLocalSolarEclipse(each.peak.time, OBSERVER)
    found = [each for each in sky.eclipses(BEIJING, START, END) if each.kind == "solar" and each.visible]
    assert len(found) > 1
    for ours, theirs in zip(found, expected, strict=True):
        assert ours.phases["first_contact"] == near(local(theirs.partial_begin.time), 0.5)
        assert ours.phases["last_contact"] == near(local(theirs.partial_end.time), 0.5)
        assert 0 < ours.seen_magnitude <= ours.magnitude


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
