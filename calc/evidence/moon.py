"""The Moon against tabulated months and against the sky."""

from evidence.measures import Comparison, SkyMeasure, degrees_per_du
from evidence.month_tables import JIN, JIN_REFERENCE, REFERENCE, SONG_YUAN_MING, month_starts
from tuibu import Almanac, sky
from tuibu.core.names import NEW

# Prime to the week, so that the samples fall at every phase and anomaly.
DAYS_BETWEEN_SAMPLES = 5


def new_moon_errors(almanac: Almanac, year: int) -> list[float]:
    """Minutes by which each true new moon of the year is late."""
    moments = (month.first_day.new_moon.days for month in almanac.months(year))
    return [1440 * (float(moment) - sky.moon_phase(almanac.treatise.capital, moment, NEW)) for moment in moments]


def daily_moon_errors(almanac: Almanac, year: int) -> list[float]:
    """Degrees by which the midnight Moon is too far east."""
    months = almanac.months(year)
    errors = []
    for day in range(months[0].jdn, months[-1].jdn + months[-1].days, DAYS_BETWEEN_SAMPLES):
        degrees = float(almanac.place(day, "moon").from_solstice) * degrees_per_du(almanac, year)
        errors.append(sky.signed(degrees - sky.longitude(almanac.treatise.capital, day, "moon")))
    return errors


_CORRECTED_JIN = JIN_REFERENCE + " Its missing leap month of 1189 and its ninth month of 1213 are corrected."
COMPARISONS: tuple[Comparison, ...] = (
    month_starts("guantian", None, REFERENCE, SONG_YUAN_MING, range(1094, 1103)),
    month_starts("daming", None, _CORRECTED_JIN, JIN, range(1182, 1234)),
)

SKY: tuple[SkyMeasure, ...] = (
    SkyMeasure(
        "True new moon",
        "minutes",
        "Each true new moon of the year, before any postponing, against the conjunction in longitude.",
        new_moon_errors,
        "new moon",
    ),
    SkyMeasure(
        "Moon at midnight",
        "degrees",
        "The Moon's distance along the ecliptic from the winter solstice point, at every fifth midnight of the year.",
        daily_moon_errors,
        "moon",
    ),
)
