"""A planet's course through one synodic cycle, by the text and in the sky."""

from collections.abc import Callable
from typing import NamedTuple

from tuibu import Almanac, sky
from tuibu.core.days import FIRST_DAY, LAST_DAY
from tuibu.core.records import LodgeRing, Place, PlanetPhase
from views.workbench import modern

_SAMPLES = 90


class Sample(NamedTuple):
    """One midnight. `du` and `true_du` run on past a full circuit, so that a path has no jump."""

    jdn: int
    place: Place
    du: float
    true_du: float
    true_latitude: float
    true_distance: float


class Course(NamedTuple):
    planet: str
    ring: LodgeRing
    phases: list[PlanetPhase]
    samples: dict[int, Sample]
    """In order of time. They include each phase's first day, and the day asked for."""
    true_events: list[sky.TrueEvent]

    @property
    def bounds(self) -> tuple[int, int]:
        """The cycle's first day, and the first day of the next."""
        return self.phases[0].jdn, self.phases[-1].jdn + self.phases[-1].days

    @property
    def retrograde(self) -> list[PlanetPhase]:
        """The stations 留 and the retreats 退 between them."""
        return [phase for phase in self.phases if motion(phase) in ("station", "retrograde")]


def motion(phase: PlanetPhase) -> str:
    """What a phase's name says of the planet: "station", "retrograde", "hidden" or "direct"."""
    signs = (("留", "station"), ("退", "retrograde"), ("伏", "hidden"))
    return next((kind for sign, kind in signs if sign in phase.name), "direct")


def course_of(almanac: Almanac, jdn: int, planet: str, progress: Callable[[int, int], None]) -> Course:
    capital, ring, phases = almanac.treatise.capital, almanac.lodge_ring(jdn), almanac.planet_cycle(jdn, planet)
    start, end = phases[0].jdn, phases[-1].jdn + phases[-1].days
    stride = max(1, (end - start) // _SAMPLES)
    days = {jdn, end}
    for phase in phases:
        slow = motion(phase) in ("station", "retrograde") or "遲" in phase.name
        days.update(range(phase.jdn, phase.jdn + max(phase.days, 1), max(1, stride // 3) if slow else stride))
    samples: dict[int, Sample] = {}
    du: float | None = None
    for done, day in enumerate(sorted(each for each in days if FIRST_DAY <= each <= LAST_DAY)):
        progress(done, len(days))
        place, true = almanac.place(day, planet), sky.position(capital, day, planet)
        reached = float(place.from_solstice)
        du = reached if du is None else du + modern.shortest(reached - du, ring)
        true_du = du + modern.shortest(modern.in_du(true.longitude, ring) - reached, ring)
        latitude = modern.in_du(true.latitude, ring)
        samples[day] = Sample(day, place, du, true_du, latitude, sky.distance(capital, day, planet))
    return Course(planet, ring, phases, samples, sky.planet_events(capital, start - 30, end + 30, planet))
