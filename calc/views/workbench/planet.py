"""One planet through a synodic cycle, phase by phase."""

from tuibu.core.days import FIRST_DAY, FIRST_YEAR, LAST_DAY, LAST_YEAR, western_date
from tuibu.core.glossary import english
from tuibu.core.inputs import PLANET
from tuibu.core.names import PLANETS
from tuibu.core.records import PlanetEvent, PlanetPhase
from tuibu.dates import read_date
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import Request
from views.workbench import modern, parts
from views.workbench.bench import Bench, unless_it_fails
from views.workbench.parts import NOTHING, iso, number
from views.workbench.planet_course import Course, course_of
from views.workbench.planet_drawings import loop_drawing, orbit_drawing, phase_drawing

_EVENTS = {
    "conjunction": ("合", "Conjunction"),
    "inferior_conjunction": ("退合", "Inferior conjunction"),
    "first_visibility": ("見", "First visibility"),
    "last_visibility": ("伏", "Last visibility"),
    "station": ("留", "Station"),
}


def render(request: Request) -> Html:
    bench, planet, jdn = Bench(request), request.read("planet", PLANET.read), request.read("date", read_date)
    course = course_of(bench.almanac, jdn, planet, request.progress)
    name = bench.file_name(planet, iso(course.phases[0].jdn))
    orbit = parts.figure(
        "Round the lodges",
        f"{name}-path",
        orbit_drawing(course, jdn),
        "The text gives the planet's direction only. Its distance from the centre rises and falls with the true one, "
        "to open the loop.",
    )
    phases = parts.figure(
        "The text's phases 段",
        f"{name}-phases",
        phase_drawing(course, jdn),
        "Time runs downward. Stations and retreats are tinted.",
    )
    loop = loop_drawing(course, jdn)
    close_up = loop and parts.figure(
        "The retrograde loop",
        f"{name}-loop",
        loop,
        "The text gives no latitude, so both paths take the true one, in du and not to the scale of the lodges.",
    )
    events = unless_it_fails(lambda: _event_table(bench, course, f"{name}-events"))
    body = join(
        parts.columns(join(orbit, close_up), join(phases, parts.section("Conjunctions and stations", events))),
        parts.section("The phases", _phase_table(bench, course, f"{name}-phases")),
        modern.assumptions(bench.capital, jdn, modern.PLACES),
    )
    title = join(english(PLANETS[planet]), " ", chinese(PLANETS[planet]), " on ", parts.full_date(jdn))
    start, end = course.bounds
    years = range(bench.year_of(max(start, FIRST_DAY)), bench.year_of(min(end, LAST_DAY)) + 1)
    half = (end - start) // 2
    return tag(
        "div",
        bench.heading(title, _lede(bench, course, jdn), years, bench.caveats()),
        body,
        bench.downloads.html(),
        bench.day_subject(jdn, planet=planet),
        data_neighbours=parts.neighbours({-1: start - half, 1: end + half}),
    )


def _lede(bench: Bench, course: Course, jdn: int) -> Html:
    phases = course.phases
    now = next((phase for phase in reversed(phases) if phase.jdn <= jdn), phases[0])
    worst = max(abs(each.du - each.true_du) for each in course.samples.values())
    return join(
        mixed(
            f"Day {jdn - now.jdn + 1} of the phase {now.name} ({english(now.name)}), in a cycle of "
            f"{sum(phase.days for phase in phases)} days from {iso(phases[0].jdn)}. "
            f"Through the cycle the text strays by up to about {number(worst, 1)} du from the true place. "
        ),
        bench.page_link("sky", "See the whole sky of that day", date=iso(jdn)),
        ".",
    )


def _phase_table(bench: Bench, course: Course, name: str) -> Html:
    def row(phase: PlanetPhase) -> tuple[Child, ...]:
        here, then = course.samples[phase.jdn], course.samples.get(phase.jdn + phase.days)
        system = bench.almanac.system_on(phase.jdn)
        return (
            parts.named(phase.name),
            bench.cite(phase.links[-1], system, iso(phase.jdn)),
            phase.days,
            bench.cite(here.place.links[-1], system, parts.in_lodge(here.place.lodge, here.place.du)),
            number(then.du - here.du, sign=True) if then else NOTHING,
            number(then.true_du - here.true_du, sign=True) if then else NOTHING,
            number(here.du - here.true_du, sign=True),
            bench.working(here.place.links[-1], system),
        )

    begins = f"Begins ({parts.calendar_of(course.phases[0].jdn, course.phases[-1].jdn)})"
    headings = (
        "Phase",
        begins,
        "Days",
        "First midnight (du)",
        "Moves (du)",
        "Truly moves (du)",
        "Starts ahead by (du)",
    )
    return bench.table("Phases", name, headings, (row(phase) for phase in course.phases if phase.jdn in course.samples))


def _event_table(bench: Bench, course: Course, name: str) -> Html:
    start, end = course.bounds
    years = range(max(western_date(start - 120).year, FIRST_YEAR), min(western_date(end + 30).year, LAST_YEAR) + 1)
    # A conjunction may fall some days from the start of the phase that is named for it.
    slack = (end - start) // 5

    # Events are listed by Chinese year, so they read the Moon's constants too. The drawings do not rest on those.
    almanac, said_above = bench.almanac.watched(), bench.almanac.caveats()

    def row(year: int, event: PlanetEvent) -> tuple[Child, ...]:
        time = float(event.jdn + event.fraction)
        alike = (each.time for each in course.true_events if each.event == event.event)
        true = min(alike, key=lambda each: abs(each - time), default=None)
        return (
            parts.named(*_EVENTS[event.event]),
            parts.named_day(event.jdn),
            bench.cite(event.links[-1], bench.almanac.system_in(year), iso(event.jdn)),
            NOTHING if true is None else iso(int(true)),
            NOTHING if true is None else number(time - true, 1, sign=True),
            bench.working(event.links[-1], bench.almanac.system_in(year)),
        )

    rows = [
        row(year, event)
        for year in years
        for event in almanac.planet_events(year, course.planet)
        if abs(event.jdn - (start + end) / 2) <= (end - start) / 2 + (slack if event.event == "conjunction" else 0)
    ]
    headings = ("Event", "Day", f"By the text ({parts.calendar_of(start, end)})", "True", "Late by (days)")
    return join(
        bench.table("Conjunctions and stations", name, headings, rows, lead=2),
        parts.aside(
            "A true station is an instant; the text's lasts for days, and is dated here by its beginning. "
            "Visibility depends on the air and the eye, so no true date is given for it."
        ),
        bench.warnings(each for each in almanac.caveats() if each not in said_above),
    )
