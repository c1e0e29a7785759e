"""The Moon's place at midnight, by the quick method."""

from tuibu.core.records import Place
from tuibu.core.registry import link
from tuibu.guantian import moon_quick
from tuibu.guantian.sun_lodges import ecliptic_place
from tuibu.guantian.system import Guantian


def place(system: Guantian, jdn: int) -> Place:
    year, lunation = moon_quick.lunation_of(system, jdn)
    longitude = moon_quick.midnight_longitude(system, jdn)
    links = (
        link(moon_quick.first_day_mean_moon, year=year, lunation=lunation),
        link(moon_quick.midnight_anomaly, day=jdn),
        link(moon_quick.midnight_moon, day=jdn),
    )
    return Place(*ecliptic_place(system, year, longitude), longitude, links)
