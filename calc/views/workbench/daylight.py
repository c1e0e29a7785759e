"""The noon shadow and the length of day through a year."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from tuibu import Almanac, sky
from tuibu.core.days import FIRST_DAY, LAST_DAY, LAST_YEAR, western_date
from tuibu.core.glossary import english
from tuibu.core.names import TERMS
from tuibu.core.records import Daylight
from tuibu.core.system import Caveat
from views.markup import Child, Html, join
from views.plot import Number, Series, plot_drawing
from views.workbench import parts
from views.workbench.bench import Bench, SystemChoice
from views.workbench.parts import NOTHING, iso, number

_SAMPLES_PER_TERM = 3
_SEASONS = ("winter", "spring", "summer", "autumn")


class _Sample(NamedTuple):
    jdn: int
    light: Daylight
    true_ke: float
    true_shadow: float

    @property
    def ke(self) -> float:
        return float(self.light.sunset - self.light.sunrise) * 100


def _sample(almanac: Almanac, jdn: int) -> _Sample:
    capital = almanac.treatise.capital
    true_ke = 100 * (sky.sunset(capital, jdn) - sky.sunrise(capital, jdn))
    return _Sample(jdn, almanac.daylight(jdn), true_ke, sky.noon_shadow(capital, jdn))


@lru_cache(maxsize=4)
def _year_of_samples(choice: SystemChoice, year: int) -> tuple[list[_Sample], list[Caveat]]:
    """Kept, because stepping through the days asks for the same year again and again."""
    almanac = choice.almanac()
    days = [term.jdn + 5 * third for term in almanac.terms(year) for third in range(_SAMPLES_PER_TERM)]
    days.append(days[0] + 365)
    return [_sample(almanac, min(max(jdn, FIRST_DAY), LAST_DAY)) for jdn in days], almanac.caveats()


def through_the_year(bench: Bench, jdn: int) -> Html:
    """The year from the winter solstice before a day to the one after, with that day marked."""
    year = western_date(jdn).year
    if year < LAST_YEAR and jdn >= bench.almanac.terms(year + 1)[0].jdn:
        year += 1
    samples, caveats = _year_of_samples(bench.choice, year)
    today, system = _sample(bench.almanac, jdn), bench.almanac.system_on(jdn)
    light = today.light
    length = _plot(
        samples,
        today,
        ("The length of day 晝刻", "Sunrise to sunset, in ke 刻", bench.file_name(year, "day-length")),
        lambda each: (each.ke, each.true_ke),
        join(
            "On this day the Sun rises at ",
            bench.cite(light.links[0], system, parts.time_of_day(light.sunrise)),
            f" and the day has {number(today.ke)} ke; the true figure is {number(today.true_ke)}.",
        ),
    )
    true_shadow = number(today.true_shadow)
    shadow = _plot(
        samples,
        today,
        ("The noon shadow 晷影", "Shadow of an 8-chi gnomon, in chi 尺", bench.file_name(year, "noon-shadow")),
        lambda each: (each.light.shadow, each.true_shadow),
        f"This system's text has no rule for it. On this day the true shadow is {true_shadow} chi long."
        if light.shadow is None
        else join(
            "On this day it is ",
            bench.cite(light.links[-1], system, number(light.shadow)),
            f" chi long; the true figure is {true_shadow}.",
        ),
    )
    return join(bench.warnings(caveats), parts.columns(length, shadow), _table(bench, year, samples))


def _plot(
    samples: list[_Sample],
    today: _Sample,
    names: tuple[str, str, str],
    figures: Callable[[_Sample], tuple[Number | None, float]],
    caption: Child,
) -> Html:
    title, y_label, file_name = names
    reckoned = [(each.jdn, value) for each in samples if (value := figures(each)[0]) is not None]
    series = [
        Series("推 by the text", reckoned),
        Series("天 true", [(each.jdn, figures(each)[1]) for each in samples]),
        Series("是日 this day", [(today.jdn, figures(today)[0] or figures(today)[1])], line=False),
    ]
    ticks = [(samples[6 * at * _SAMPLES_PER_TERM].jdn, f"{TERMS[6 * at]} {name}") for at, name in enumerate(_SEASONS)]
    x_label = f"From the {english(TERMS[0])} of {iso(samples[0].jdn)} to the next"
    return parts.figure(title, file_name, plot_drawing(title, x_label, y_label, series, x_ticks=ticks), caption)


def _table(bench: Bench, year: int, samples: list[_Sample]) -> Html:
    def row(term: str, each: _Sample) -> tuple[Child, ...]:
        light, system = each.light, bench.almanac.system_on(each.jdn)
        return (
            parts.named(term),
            iso(each.jdn),
            bench.cite(light.links[0], system, parts.time_of_day(light.sunrise)),
            number(each.ke),
            number(each.true_ke),
            NOTHING if light.shadow is None else bench.cite(light.links[-1], system, number(light.shadow)),
            number(each.true_shadow),
        )

    date = f"Date ({parts.calendar_of(samples[0].jdn, samples[-1].jdn)})"
    headings = ("Term", date, "Sunrise", "Day (ke)", "True day (ke)", "Shadow (chi)", "True shadow (chi)")
    rows = map(row, TERMS, samples[::_SAMPLES_PER_TERM])
    return parts.folded(
        "The figures at each of the 24 terms",
        bench.table("Daylight at each term", bench.file_name(year, "daylight"), headings, rows),
    )
