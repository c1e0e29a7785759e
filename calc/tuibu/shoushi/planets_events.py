"""Chapter 6, 步五星: true conjunctions, and first and last visibility."""

from collections.abc import Mapping
from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import quotient
from tuibu.core.carried import bare
from tuibu.core.inputs import Planet, Year
from tuibu.core.messages import Message
from tuibu.core.names import INNER_PLANETS
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shared import planets_events as shared
from tuibu.shared.planets_cycle import (
    SECONDS,
    Cycle,
    CycleNumber,
    InnerPlanet,
    OuterPlanet,
    cast_out,
)
from tuibu.shared.planets_events import Conjunction, Event, Seasons
from tuibu.shared.sun import signed
from tuibu.shared.working import Clause, Working
from tuibu.shoushi.calendar import winter_solstice
from tuibu.shoushi.planets import FRAME, inequality_method, true_days
from tuibu.shoushi.planets_datong import datong_conjunctions, datong_visibility, never_seen
from tuibu.shoushi.planets_distance import planet_less_sun, report_places
from tuibu.shoushi.planets_motion import BY_THE_DATONG, ordinary_motions, remaining_motions
from tuibu.shoushi.sun_lodges import solstice_on_ecliptic
from tuibu.shoushi.system import Shoushi

# The true conjunction is never more than three weeks from the mean one.
_SEARCH_DAYS = 30


# Venus and Mercury have words of their own, and their rows take one branch or another of them.
_INNER_RELATIVE_MOTION = "餘為行差。若金、水二星退行在退合者，以其段初日星行分併其段初日太陽行分，為行差"
_INNER_CONJUNCTION = (
    "順合者，盈加縮減其星定合泛積，為其星定合定積日及分秒。"
    "退合者，以距合差日盈減縮加、距合差度盈加縮減其星退定合泛積，為其星退定合定積日及分秒"
)


def _seasons(system: Shoushi) -> Seasons:
    return Seasons(system.planets.year_quarter, system.sun.half_year, 2 * system.sun.half_year)


def _solar_argument(system: Shoushi, days: Fraction, step: Steps = UNTRACED, row: str = "") -> Fraction:
    """初末限: the days to or from a solstice at which the Sun's cubic is entered."""
    sun = system.sun
    into_half = cast_out(days, 2 * sun.half_year)
    if in_deficit := into_half >= sun.half_year:
        into_half -= sun.half_year
    clause = "如在半歲周已下，為入盈曆；滿半歲周去之，為入縮曆"
    step.result("盈縮曆", -into_half if in_deficit else into_half, signed(units.days, "盈", "縮"), clause, row)
    is_first = into_half <= (sun.summer_limit if in_deficit else sun.winter_limit)
    step.result("初末", "初限" if is_first else "末限", units.word, "各在初限已下為初限", row)
    argument = into_half if is_first else sun.half_year - into_half
    return step.result("初末限", argument, units.days, "已上反減半歲周，餘為末限", row)


@procedure("shoushi.6.80")
def solar_entries(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """Where in the Sun's year each mean conjunction, appearance and disappearance falls, in days from the solstice.

    求五星平合見伏入盈縮曆, shoushi.6.80.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    sun, found = system.sun, {}
    for event in shared.events_of(this):
        row = event.name
        days = step("定積", this.of(true_days)[event.phase], units.days, "置其星其段定積日及分秒", true_days, row)
        found[event] = days % (2 * sun.half_year)
        _solar_argument(system, days, step, row)
    return found


@procedure("shoushi.6.81")
def relative_motions(
    system: Shoushi, year: Year = 1599, planet: Planet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The planet's daily motion against the Sun's, at each conjunction, appearance and disappearance.

    求五星平合見伏行差, shoushi.6.81.
    """
    work = Working(
        step,
        {
            "定積": Clause("其段初日", true_days),
            "初日行分": Clause("各以其星其段初日星行分", remaining_motions),
            f"初日行分 {'夕見' if planet in INNER_PLANETS else '晨見'}": Clause(
                "各以其星其段初日星行分", ordinary_motions
            ),
            **(shared.still_clauses("直以其段初日太陽行分為行差") if planet == "mercury" else {}),
            "太陽盈縮": "太陽行分",
            "太陽行分": "與其段初日太陽行分相減",
            "行差": _INNER_RELATIVE_MOTION if planet in INNER_PLANETS else "餘為行差",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)

    def show_argument(days: Fraction, row: str, detail: str) -> None:
        source = None if detail else solar_entries
        step("初末限", quotient(_solar_argument(system, days)), units.days, "其段初日太陽行分", source, row, detail)

    return shared.relative_motions(this, this.of(true_days), this.of(remaining_motions), work, show_argument)


@procedure("shoushi.6.82")
def provisional_days(
    system: Shoushi, year: Year = 1599, planet: Planet = "mercury", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days to each conjunction, appearance and disappearance, before allowing for the Sun.

    求五星定合定見定伏泛積, shoushi.6.82.
    """
    method, is_inner = inequality_method(system), planet in INNER_PLANETS
    work = Working(
        step,
        {
            "定積": Clause("各以加減定積" if is_inner else "以平合、晨見、夕伏定積日", true_days),
            "盈縮差": Clause("置其段盈縮差度及分秒", method),
            "行差": Clause("各以其段行差除之為日", relative_motions),
            "日": "不滿退除為分秒",
            "汎積": "各以加減定積，為定合伏見泛積日及分秒" if is_inner else "便為定合伏見泛積日及分秒",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    starts, relative = this.of(true_days), this.of(relative_motions)
    factor = system.planets.mercury_factor if planet == "mercury" else 1
    return shared.provisional_days(this, starts, this.of(method), relative, factor, SECONDS, work)


_NO_CORRECTION = Message(
    "The Datong does not have this rule. It dates a conjunction by the beginning of the phase 合伏 or 合退伏."
)


def _conjunctions_of_the_datong(this: Cycle, step: Steps) -> Mapping[Event, Conjunction]:
    step.remark(_NO_CORRECTION)
    found = this.of(datong_conjunctions)
    if step is not UNTRACED:
        for event, (days, du) in found.items():
            row, clause = event.name, "即得定合日辰及分秒"
            moment = step("日辰", this.moment(days), units.moment, clause, datong_conjunctions, row, BY_THE_DATONG)
            step.result("日辰", moment, units.moment, clause, row)
            clause = "即得定合所躔黃道宿度及分秒"
            place = step("宿次", this.lodge_place(du), units.place, clause, datong_conjunctions, row, BY_THE_DATONG)
            step.result("宿次", place, units.place, clause, row)
    return found


@procedure("shoushi.6.83")
def true_conjunctions(
    system: Shoushi, year: Year = 1599, planet: Planet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Conjunction]:
    """The day and place of each true conjunction of a cycle.

    求五星定合定積定星, shoushi.6.83.
    """
    this, is_inner = Cycle(FRAME, system, year, planet, cycle), planet in INNER_PLANETS
    if not system.planets.corrects_conjunctions:
        return _conjunctions_of_the_datong(this, step)
    work = Working(
        step,
        {
            "汎積": Clause("盈加縮減其星定合泛積" if is_inner else "各置其星定合泛積", provisional_days),
            "太陽盈縮": Clause("其日太陽盈縮積" if is_inner else "其段初日太陽盈縮積", relative_motions),
            "行差": Clause("各以平合、退合行差除" if is_inner else "各以平合行差除", relative_motions),
            "距合差日": "除其日太陽盈縮積，為距合差日" if is_inner else "為距合差日",
            "距合差度": "順加退減太陽盈縮積，為距合差度" if is_inner else "以太陽盈縮積減之，為距合差度",
            "定積": _INNER_CONJUNCTION if is_inner else "以距合差日盈減縮加之，為其星定合定積日及分秒",
            "定星": "命之為退定合定星度及分秒" if is_inner else "以距合差度盈減縮加之，為其星定合定星度及分秒",
            "大餘": "滿旬周去之",
            "日辰": "命甲子算外，即得定合日辰及分秒",
            "宿次": "滿黃道宿次去之，即得定合所躔黃道宿度及分秒",
        },
    )
    provisional, relative = this.of(provisional_days), this.of(relative_motions)
    sign = system.planets.inferior_sign if is_inner else -1
    step("天正冬至", this.solstice, units.moment, "以天正冬至日及分秒", winter_solstice)
    step("冬至日度", this.solstice_place, units.place, "以天正冬至加時黃道日度及分秒", solstice_on_ecliptic)
    return shared.true_conjunctions(
        this, this.of(true_days), provisional, relative, system.calendar.sixty_day_cycle, work, sign
    )


def _report_gap(
    system: Shoushi, planet: str, day: int, gap: Fraction, event: Event, clause: str, detail: str, step: Steps
) -> None:
    """The two places at a midnight, and the `gap` by which the one that is being overtaken is still ahead."""
    gap = report_places(system, planet, day, gap, event.sun_overtakes, step, clause, event.name, detail)
    step("餘", gap, units.du, clause, row=event.name, detail=detail)


def _passing_clauses(event: Event) -> tuple[str, str, str]:
    if event.kind == "inferior_conjunction":
        return "視其日太陽夜半黃道宿次未行到金、水二星宿次", "又視次日太陽行過金、水二星宿次", "為其定合伏退定日"
    if event.sun_overtakes:
        return "以夜半黃道日度減其星夜半黃道宿次", "餘在其日太陽行分已下", "為其日伏合"
    return "以其星夜半黃道宿次減夜半黃道日度", "餘在其日金、水二星行分已下者", "已下者，為其日伏合"


@procedure("shoushi.6.84")
def conjunction_days(
    system: Shoushi, year: Year = 1599, planet: Planet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, int]:
    """The day of each conjunction of a cycle, found by comparing the planet's daily places with the Sun's.

    徑求五星合伏定日, shoushi.6.84.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    if not system.planets.corrects_conjunctions:
        step.remark(_NO_CORRECTION)
    found = {}
    for event in filter(lambda each: each.is_conjunction, shared.events_of(this)):
        row, side = event.name, 1 if event.sun_overtakes else -1
        start = this.moment(this.of(true_days)[event.phase])
        day = bare(start.jdn)
        for _ in range(_SEARCH_DAYS):
            gap, next_gap = (side * planet_less_sun(system, planet, each) for each in (day, day + 1))
            if gap >= 0 > next_gap:
                break
            day += 1 if gap >= 0 else -1
        else:
            step.remark(
                Message(
                    "With these readings the daily places do not meet within {days} days of {event}.",
                    days=_SEARCH_DAYS,
                    event=row,
                )
            )
            continue
        before, after, conclusion = _passing_clauses(event)
        if step is not UNTRACED:
            _report_gap(system, planet, day, gap, event, before, "that midnight", step)
            _report_gap(system, planet, day + 1, next_gap, event, after, "next midnight", step)
            step("日辰", start, units.moment, "其日", true_days, row, "where the search began")
        found[event] = step.result("定合", start.jdn + (day - bare(start.jdn)), units.day, conclusion, row)
    return found


def _visibility_of_the_datong(this: Cycle, step: Steps) -> Mapping[Event, Fraction]:
    step.remark(
        Message(
            "The Datong does not have this rule. It compares the planet's distance from the Sun, day by day, with the"
            " visibility arc."
        )
    )
    found, clause = this.of(datong_visibility), "即得定見定伏日辰及分秒"
    for event in filter(lambda each: not each.is_conjunction, shared.events_of(this)):
        if event in found:
            moment = this.moment(found[event])
            step("日辰", moment, units.moment, clause, datong_visibility, event.name, BY_THE_DATONG)
            step.result("日辰", moment, units.moment, clause, event.name)
        elif event.kind == "first_visibility":
            step.remark(never_seen(event))
    return found


@procedure("shoushi.6.85")
def outer_visibility(
    system: Shoushi, year: Year = 1599, planet: OuterPlanet = "saturn", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days on which Jupiter, Mars or Saturn appears and disappears.

    求木火土三星定見伏定積日, shoushi.6.85.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    if system.planets.sights_by_distance:
        return _visibility_of_the_datong(this, step)
    work = Working(
        step,
        {
            "汎積": Clause("各置其星定見定伏泛積日及分秒", provisional_days),
            "距限": "晨加夕減九十一日三十一分六秒",
            "分": "滿七十五除之為分",
            "伏見差": "以其星見伏度乘之，一十五除之",
            "行差": Clause("以其段行差除之為日", relative_motions),
            "日": "見加伏減泛積",
            "定積": "為其星定見伏定積日及分秒",
            "天正冬至": Clause("加命如前", winter_solstice),
            "日辰": "加命如前，即得定見定伏日辰及分秒",
        },
    )
    provisional, relative = this.of(provisional_days), this.of(relative_motions)
    return shared.outer_visibility(this, provisional, relative, _seasons(system), SECONDS, work)


@procedure("shoushi.6.86")
def inner_visibility(
    system: Shoushi, year: Year = 1599, planet: InnerPlanet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days on which Venus or Mercury appears and disappears.

    求金水二星定見伏定積日, shoushi.6.86.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    if system.planets.sights_by_distance:
        return _visibility_of_the_datong(this, step)
    work = Working(
        step,
        {
            "汎積": Clause("以加減其星定見定伏泛積日及分秒", provisional_days),
            "太陽盈縮": Clause("除其段初日太陽盈縮積為日", relative_motions),
            "常積": "為常積",
            "二至後": "如在半歲周已下，為冬至後",
            "距限": "各在九十一日三十一分六秒已下自相乘，已上反減半歲周",
            "分": "一十八而一為分；冬至後夕、夏至後晨，七十五而一為分",
            "伏見差": "又以其星見伏度乘之，一十五除之",
            "行差": Clause("滿行差除之為日", relative_motions),
            "日": "加減常積",
            "定積": "為其星定見定伏定積日及分秒",
            "天正冬至": Clause("加命如前", winter_solstice),
            "日辰": "加命如前，即得定見定伏日辰及分秒",
        },
    )
    provisional, relative, seasons = this.of(provisional_days), this.of(relative_motions), _seasons(system)
    return shared.inner_visibility(
        this, this.of(true_days), provisional, relative, seasons, seasons.half, SECONDS, work
    )
