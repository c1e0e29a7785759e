"""Chapter 3, 步月離, last part: the Moon from day to day."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import truncate
from tuibu.core.carried import bare
from tuibu.core.days import Moment, jdn_from_julian, western_date
from tuibu.core.inputs import Day, Lunation, Phase, Year
from tuibu.core.lodges import LodgePlace
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, PHASES
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Link, Steps
from tuibu.shared.moon_months import is_offered
from tuibu.shared.moon_steps import sum_of_rows
from tuibu.shared.retold import borrowed
from tuibu.shared.shadow import Declination, inside_or_outside
from tuibu.shoushi.calendar import accumulated_days, mean_phase, own_year, solstice_year, winter_solstice
from tuibu.shoushi.constants.calendar import DAY, days_and_parts, parts_of_day
from tuibu.shoushi.moon import anomaly, phase_shift, time_correction, true_phase
from tuibu.shoushi.moon_path import Path, onto_path, path_of, path_slant, phase_on_path, runs_north_first
from tuibu.shoushi.moon_places import bring_solstice, phase_longitudes, phase_on_equator
from tuibu.shoushi.stars import daylight_parts
from tuibu.shoushi.sun_lodges import PAST_LAST_ROW, ecliptic_place
from tuibu.shoushi.system import Shoushi

_EXAMPLE_DAY = jdn_from_julian(1281, 2, 25)


class PhaseOf(NamedTuple):
    """One phase of one lunation, and so the quarter of a month that it begins."""

    year: int
    lunation: int
    phase: int

    @property
    def following(self) -> "PhaseOf":
        return PhaseOf(self.year, *divmod(4 * self.lunation + self.phase + 1, 4))

    def source(self, function: Callable[..., object]) -> Link | None:
        """A link to a passage at this phase. The new moon that closes the last lunation is no passage's input."""
        return link(function, **self._asdict()) if is_offered(self.lunation) else None


class Anomalies(NamedTuple):
    """Days from perigee at a true phase, and at the midnight, dawn and dusk of its day."""

    phase: Fraction
    midnight: Fraction
    dawn: Fraction
    dusk: Fraction


class Twilights(NamedTuple):
    """Du along the month's path at dawn and at dusk."""

    dawn: Fraction
    dusk: Fraction


class DailyPlace(NamedTuple):
    jdn: int
    du: Fraction
    place: LodgePlace


def quarter_holding(system: Shoushi, day: int) -> PhaseOf:
    """The last true phase to fall on or before a day."""
    year = solstice_year(system, day)
    # A true phase is less than a day from its mean one.
    quarters = (day + 2 - mean_phase(system, year, 0, NEW).days) // system.moon.quarter_interval
    while True:
        found = PhaseOf(*own_year(system, year, quarters // 4), quarters % 4)
        if bare(true_phase(system, *found).jdn) <= bare(day):
            return found
        quarters -= 1


def _row(system: Shoushi, days_from_perigee: Fraction) -> int:
    return days_from_perigee % system.moon.anomalistic_month // 1


def _motion(system: Shoushi, days_from_perigee: Fraction) -> Fraction:
    """轉定度: the tabulated motion for the day of the anomalistic month."""
    return system.moon.daily[_row(system, days_from_perigee)].motion


def _midnight_anomaly(system: Shoushi, at: PhaseOf) -> Fraction:
    days = anomaly(system, *at) + phase_shift(system, *at) - true_phase(system, *at).fraction
    return days % system.moon.anomalistic_month


def _time_of_day(system: Shoushi, at: PhaseOf) -> Fraction:
    """日下分 of a true phase. The Datong keeps only its whole parts (去秒)."""
    fraction = true_phase(system, *at).fraction
    return truncate(fraction, 4) if system.moon.drops_seconds else fraction


def _since_midnight(system: Shoushi, at: PhaseOf) -> Fraction:
    """加時轉度: the du that the Moon covers from midnight to a true phase."""
    return _time_of_day(system, at) * _motion(system, _midnight_anomaly(system, at))


def _twilight(system: Shoushi, at: PhaseOf, path: Path, at_dusk: bool) -> Fraction:
    midnight = onto_path(system, path, phase_on_equator(system, *at)) - _since_midnight(system, at)
    light, motion = daylight_parts(system, true_phase(system, *at).jdn), _motion(system, _midnight_anomaly(system, at))
    return (midnight + (light.dusk if at_dusk else light.dawn) * motion / DAY) % system.sun.circuit


def _bring_phase(system: Shoushi, at: PhaseOf, clause: str, detail: str, step: Steps) -> Moment:
    return step(
        PHASES[bare(at.phase)], true_phase(system, *at), units.moment, clause, at.source(true_phase), detail=detail
    )


def _bring_twilight(term: str, parts: Fraction, day: int, clause: str, step: Steps) -> Fraction:
    """Dawn or dusk, as a part of the day."""
    step(term, parts, units.number, clause, link(daylight_parts, day=day), detail="in parts")
    return step(term, parts / DAY, parts_of_day, clause)


@procedure("shoushi.3.39")
def phase_anomalies(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Anomalies:
    """The days from perigee at a true phase, and at the midnight, dawn and dusk of its day.

    求定朔弦望加時及夜半晨昏入轉, shoushi.3.39.
    """
    month, moment = system.moon.anomalistic_month, true_phase(system, year, lunation, phase)
    mean = step("入轉", anomaly(system, year, lunation, phase), days_and_parts, "置經朔弦望入轉日及分", anomaly)
    shift = phase_shift(system, year, lunation, phase)
    step("加減差", shift, time_correction, "以定朔弦望加減差加減之", true_phase)
    true = step.result("加時入轉", (mean + shift) % month, days_and_parts, "為定朔弦望加時入轉")
    step("小餘", moment.fraction, parts_of_day, "以定朔弦望日下分減之", true_phase)
    midnight = step.result("夜半入轉", (true - moment.fraction) % month, days_and_parts, "為夜半入轉")
    light = daylight_parts(system, moment.jdn)
    dawn = midnight + _bring_twilight("晨分", light.dawn, moment.jdn, "以晨分加之", step)
    dawn = step.result("晨轉", dawn % month, days_and_parts, "為晨轉")
    dusk = midnight + _bring_twilight("昏分", light.dusk, moment.jdn, "昏分加之", step)
    return Anomalies(true, midnight, dawn, step.result("昏轉", dusk % month, days_and_parts, "為昏轉"))


@procedure("shoushi.3.40")
def midnight_on_path(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Fraction:
    """The Moon on its own path at the midnight that begins the day of a true phase.

    求夜半月度, shoushi.3.40.
    """
    at = PhaseOf(year, lunation, phase)
    step("小餘", true_phase(system, *at).fraction, parts_of_day, "置定朔弦望日下分", true_phase)
    if system.moon.drops_seconds:
        step("小餘", _time_of_day(system, at), parts_of_day, "置定朔弦望日下分", detail="the Datong drops the seconds")
    days = step("夜半入轉", _midnight_anomaly(system, at), days_and_parts, "其入轉日", phase_anomalies)
    step("轉定度", _motion(system, days), units.du, "轉定度乘之", detail=f"day {days // 1}")
    travelled = step("加時轉度", _since_midnight(system, at), units.du, "萬約為加時轉度")
    du = step(
        "白道定積度", phase_on_path(system, *at), units.du, "以減加時定積度", phase_on_path, detail="at the phase"
    )
    du = step("白道定積度", (du - travelled) % system.sun.circuit, units.du, "餘為夜半定積度", detail="at midnight")
    step.result("夜半月度", path_of(system, year, lunation).place(system, du), units.place, "各得夜半月離宿度及分秒")
    return du


@procedure("shoushi.3.41")
def twilights_on_path(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = FULL, step: Steps = UNTRACED
) -> Twilights:
    """The Moon on its own path at dawn and at dusk on the day of a true phase.

    求晨昏月度, shoushi.3.41.
    """
    at, path = PhaseOf(year, lunation, phase), path_of(system, year, lunation)
    day, days = true_phase(system, *at).jdn, _midnight_anomaly(system, at)
    step("夜半入轉", days, days_and_parts, "夜半入轉日", phase_anomalies)
    motion = step("轉定度", _motion(system, days), units.du, "以夜半入轉日轉定度乘之", detail=f"day {days // 1}")
    midnight, light, found = midnight_on_path(system, *at), daylight_parts(system, day), []
    step("白道定積度", midnight, units.du, "夜半定積度", midnight_on_path, detail="at midnight")
    for name, when, parts in (("晨", "dawn", light.dawn), ("昏", "dusk", light.dusk)):
        part = _bring_twilight(f"{name}分", parts, day, "置其日晨昏分", step)
        travelled = step("晨昏轉度", part * motion, units.du, "萬約為晨昏轉度", detail=f"to {when}")
        du = step(
            "白道定積度", (midnight + travelled) % system.sun.circuit, units.du, "為晨昏定積度", detail=f"at {when}"
        )
        step.result("晨昏月度", path.place(system, du), units.place, "各得晨昏月離宿度及分秒", detail=when)
        found.append(du)
    return Twilights(*found)


def _closing_dawn(system: Shoushi, at: PhaseOf, path: Path, step: Steps) -> Fraction:
    """The next new moon's dawn, put on this month's path. No other passage measures it there."""
    step = borrowed(step, "望後用晨", "next new moon")
    equatorial = step("赤道月度", phase_on_equator(system, *at), units.du, "", at.source(phase_on_equator))
    du = onto_path(system, path, equatorial, step)
    du -= step("加時轉度", _since_midnight(system, at), units.du, "", at.source(midnight_on_path))
    dawn = daylight_parts(system, true_phase(system, *at).jdn).dawn / DAY
    travelled = dawn * _motion(system, _midnight_anomaly(system, at))
    du += step("晨昏轉度", travelled, units.du, "", at.source(twilights_on_path))
    return du % system.sun.circuit


def _tabulated_travel(system: Shoushi, start: Fraction, days: int) -> Fraction:
    """The tabulated motions of so many days from an anomaly onward, added up."""
    rows = [_row(system, start + count) for count in range(days)]
    motions = [system.moon.daily[row].motion for row in rows]
    return sum_of_rows(motions, "轉定度", rows, "shoushi.3.18") if rows else Fraction()


def _daily_difference(
    system: Shoushi, start: Fraction, days: int, distance: Fraction, step: Steps, clauses: tuple[str, str]
) -> Fraction:
    """日差: what each tabulated motion from an anomaly onward must gain, if they are to cover the distance."""
    total = step("轉積度", _tabulated_travel(system, start, days), units.du, clauses[0], detail=f"{days} days")
    return step("日差", (distance - total) / days, units.du, clauses[1])


@procedure("shoushi.3.42")
def daily_places(
    system: Shoushi, year: Year = 1281, lunation: Lunation = 3, phase: Phase = NEW, step: Steps = UNTRACED
) -> list[DailyPlace]:
    """The Moon on its own path on each day from one true phase to the next: at dusk while it waxes, then at dawn.

    求每日晨昏月離白道宿次, shoushi.3.42.
    """
    at, path, circuit = PhaseOf(year, lunation, phase), path_of(system, year, lunation), system.sun.circuit
    at_dusk = bare(phase) < FULL
    step.remark(Message("These places hold at dusk.") if at_dusk else Message("These places hold at dawn."))
    clause, following = "朔後用昏" if at_dusk else "望後用晨", at.following
    du = _twilight(system, at, path, at_dusk)
    step("白道定積度", du, units.du, clause, twilights_on_path, detail="this phase")
    step("晨昏月度", path.place(system, du), units.place, clause, twilights_on_path, detail="this phase")
    if following.phase == NEW:
        end, source = _closing_dawn(system, following, path, step), None
    else:
        end, source = _twilight(system, following, path, at_dusk), following.source(twilights_on_path)
    step("白道定積度", end, units.du, clause, source, detail="next phase")
    step("晨昏月度", path.place(system, end), units.place, clause, source, detail="next phase")
    first_day = _bring_phase(system, at, "相距日數", "this phase", step).jdn
    last_day = _bring_phase(system, following, "相距日數", "next phase", step).jdn
    days = step("相距日", last_day - first_day, units.days, "相距日數")
    distance = step("相距度", (end - du) % circuit, units.du, "定朔弦望晨昏宿次前後相距度")
    clauses = "累計相距日數轉定度，為轉積度", "餘以相距日數除之，為日差"
    anomalies = phase_anomalies(system, *at)
    term, start = ("昏轉", anomalies.dusk) if at_dusk else ("晨轉", anomalies.dawn)
    step(term, start, days_and_parts, clauses[0], phase_anomalies)
    difference = _daily_difference(system, start, days, distance, step, clauses)
    places = []
    for count, day in enumerate(range(first_day, last_day + 1)):
        row = western_date(day).iso
        step("白道定積度", du, units.du, "以累加定朔弦望晨昏月度", row=row)
        place = step.result("白道月度", path.place(system, du), units.place, "即每日晨昏月離白道宿次", row=row)
        places.append(DailyPlace(day, du, place))
        if count < bare(days):
            motion = _motion(system, start + count) + difference
            du = (du + step("行定度", motion, units.du, "以加減每日轉定度，為行定度", row=row)) % circuit
    return places


@procedure("shoushi.3.36")
def declination(system: Shoushi, day: Day = _EXAMPLE_DAY, step: Steps = UNTRACED) -> Declination:
    """The Moon's distance from the equator and from the north pole: at dusk while it waxes, then at dawn.

    求月離出入赤道內外白道去極度, shoushi.3.36.
    """
    sun, at = system.sun, quarter_holding(system, day)
    places = daily_places(system, *at)
    du = places[day - places[0].jdn].du
    when = "at dusk" if bare(at.phase) < FULL else "at dawn"
    step("白道定積度", du, units.du, "置每日月離赤道交後", link(daily_places, **at._asdict()), detail=when)
    half, arc = divmod(du, sun.half_circuit)
    nearer = step(
        "初末限", min(arc, sun.half_circuit - arc, key=bare), units.du, "初末限", detail="from the nearer crossing"
    )
    arc = step("白道積", sun.quadrant - nearer, units.du, "用減象限，餘為白道積")
    if bare(arc) > bare(sun.ecliptic_arcs[-1]):
        step.remark(PAST_LAST_ROW)
    row = arc // 1
    left = step("餘", arc - sun.ecliptic_arcs[row], units.du, "用其積度減之")
    rate = (sun.sagittas[row + 1] - sun.sagittas[row]) / (sun.ecliptic_arcs[row + 1] - sun.ecliptic_arcs[row])
    step("差率", rate, units.du, "餘以其差率乘之", detail=f"row {row}, for each du")
    sagitta = sun.sagittas[row] + left * rate
    if bare(sagitta) > bare(system.moon.radius):
        sagitta = system.moon.radius
        step.remark(
            Message(
                "The accumulated difference would exceed the radius, from which it must be taken. The text has no"
                " rule for that, so the edition stops it at the radius and puts the Moon on the equator."
            )
        )
    step("積差", sagitta, units.du, "以加其下積差，為每日積差")
    height = step("餘", system.moon.radius - sagitta, units.du, "用減周天六之一", detail="of the radius")
    source = link(path_slant, year=at.year, lunation=at.lunation)
    factor = step("出入定差", path_slant(system, at.year, at.lunation).factor, units.number, "餘以定差乘之", source)
    is_north = runs_north_first(system, at.year, at.lunation) == (half == 0)
    north = height * factor if is_north else -height * factor
    step.result("內外度", north, inside_or_outside, "為每日月離赤道內外度")
    clause = "內減外加象限，為每日月離白道去極度及分秒"
    return Declination(north, step.result("去極度", sun.quadrant - north, units.du, clause))


@procedure("shoushi.3.43")
def midnight_longitude(system: Shoushi, day: Day = _EXAMPLE_DAY, step: Steps = UNTRACED) -> Fraction:
    """The Moon at the midnight that begins a day, in du along the ecliptic from the last winter solstice's point.

    每日夜半黃道月度, shoushi.3.43.
    """
    at, year, circuit = quarter_holding(system, day), solstice_year(system, day), system.sun.circuit
    midnights, phase_days = [], []
    for each, detail in ((at, "phase before"), (at.following, "phase after")):
        source = link(phase_longitudes, **each._asdict())
        du = phase_longitudes(system, *each).moon
        step("定積度", du, units.du, "the Moon's places on the ecliptic at the true phases", source, detail=detail)
        clause = "Carry each back to its midnight"
        phase_days.append(_bring_phase(system, each, clause, detail, step).jdn)
        start = _midnight_anomaly(system, each)
        step("夜半入轉", start, days_and_parts, clause, each.source(phase_anomalies), detail=detail)
        travelled = _time_of_day(system, each) * _motion(system, start)
        midnights.append(du - step("加時轉度", travelled, units.du, clause, detail=detail))
    first_day, last_day = phase_days
    days = step("相距日", last_day - first_day, units.days, "the days between")
    distance = step("相距度", (midnights[1] - midnights[0]) % circuit, units.du, "the distance between the two")
    clauses = "Add up the tabulated daily motions", "share the difference equally among the days"
    start, elapsed = _midnight_anomaly(system, at), day - first_day
    difference = _daily_difference(system, start, days, distance, step, clauses)
    travelled = _tabulated_travel(system, start, elapsed) + elapsed * difference
    du = midnights[0] + step("行定度", travelled, units.du, "Add the corrected motions", detail=f"{elapsed} days")
    clause = "up to the day sought"
    # Just before a solstice, the phases already count from it and the day still counts from the one before.
    if bare(at.year) != bare(year):
        of_phases, of_day = (
            step(
                "中積",
                accumulated_days(system, each),
                days_and_parts,
                clause,
                link(winter_solstice, year=each),
                detail=f"for {each}",
            )
            for each in (at.year, year)
        )
        du += of_phases - of_day
    du = step("定積度", du % circuit, units.du, clause, detail="at midnight")
    bring_solstice(system, year, "count off along the ecliptic lodges", step)
    step.result("夜半月度", ecliptic_place(system, year, du), units.place, "count off along the ecliptic lodges")
    return du
