"""The Sun, Moon and five planets on one day, beside their true places."""

from typing import NamedTuple

from tuibu import TuibuError, sky
from tuibu.core.glossary import english
from tuibu.core.messages import Message
from tuibu.core.names import BODIES, PLANETS
from tuibu.core.records import LodgeRing
from tuibu.dates import read_date
from views.markup import Child, Html, join, tag
from views.request import Request
from views.workbench import modern, parts
from views.workbench.bench import Bench, failure, unless_it_fails
from views.workbench.daylight import through_the_year
from views.workbench.parts import iso, number
from views.workbench.sky_drawings import Sighting, error_drawing
from views.workbench.sky_wheel import wheel

STEPS = (-30, -1, 1, 30)
"""The days by which the page's buttons move."""


class Day(NamedTuple):
    ring: LodgeRing
    sightings: list[Sighting]
    failures: list[Html]

    @property
    def layout(self) -> str:
        """What two days must share to be shown on one wheel."""
        return " ".join((*map(number, self.ring.widths), *(each.body for each in self.sightings)))


def sight(bench: Bench, jdn: int) -> Day:
    day = Day(bench.almanac.lodge_ring(jdn), [], [])
    for body in BODIES:
        try:
            place = bench.almanac.place(jdn, body)
        except TuibuError as error:
            day.failures.append(failure(error, f"for {english(BODIES[body])}"))
            continue
        true = modern.in_du(sky.longitude(bench.capital, jdn, body), day.ring)
        day.sightings.append(Sighting(body, place, modern.shortest(float(place.from_solstice) - true, day.ring)))
    return day


def title(jdn: int) -> Html:
    return join(Message("The sky of {date}", date=parts.full_date(jdn)))


def render(request: Request) -> Html:
    bench, jdn = Bench(request), request.read("date", read_date)
    ring, sightings, failures = sight(bench, jdn)
    chart = parts.figure(
        "The seven bodies among the 28 lodges 二十八宿",
        bench.file_name("sky", iso(jdn)),
        wheel(jdn, ring, sightings),
        "They move clockwise, each on a track of its own; the tracks are not distances. The lodges have their ",
        bench.cite(ring.links[-1], bench.almanac.system_on(jdn), "widths on the ecliptic"),
        ".",
    )
    errors = parts.figure(
        "Against the true sky",
        bench.file_name("sky-errors", iso(jdn)),
        error_drawing(sightings),
        "A du 度 is the Sun's mean motion in a day, about twice the width of the Moon.",
    )
    heading = bench.heading(title(jdn), f"At the midnight that begins the day, JDN {jdn}.", [bench.year_of(jdn)])
    beside = tag("div", _table(bench, jdn, ring, sightings), failures, bench.caveats(), errors)
    return tag(
        "div",
        tag("div", heading, chart, beside, class_="bench-sky", data_day=iso(jdn)),
        parts.section("Daylight through the year", unless_it_fails(lambda: through_the_year(bench, jdn))),
        modern.assumptions(
            bench.capital,
            jdn,
            modern.PLACES,
            "The true day and shadow are those of the Sun's centre, without refraction.",
        ),
        bench.downloads.html(),
        bench.day_subject(jdn),
        data_neighbours=parts.neighbours({step: jdn + step for step in STEPS}),
    )


def _table(bench: Bench, jdn: int, ring: LodgeRing, sightings: list[Sighting]) -> Html:
    system = bench.almanac.system_on(jdn)

    def row(each: Sighting) -> tuple[Child, ...]:
        name = parts.named(BODIES[each.body])
        return (
            bench.page_link("planet", name, planet=each.body, date=iso(jdn)) if each.body in PLANETS else name,
            bench.cite(each.place.links[-1], system, parts.in_lodge(each.place.lodge, each.place.du)),
            parts.in_lodge(*modern.lodge_place(each.du - each.error, ring)),
            number(each.du),
            bench.working(each.place.links[-1], system),
        )

    headings = ("Body", "By the text (du)", "True (du)", "From the solstice")
    return join(
        bench.table("Places", bench.file_name("places", iso(jdn)), headings, map(row, sightings)),
        parts.aside("A place opens its passage; a planet's name opens its whole cycle."),
    )
