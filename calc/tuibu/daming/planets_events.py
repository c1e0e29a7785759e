"""Chapter 7, 步五星: true conjunctions, and first and last visibility."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import truncate
from tuibu.core.carried import bare, tabulated
from tuibu.core.inputs import Planet, Year
from tuibu.core.names import INNER_PLANETS, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.daming.calendar import winter_solstice
from tuibu.daming.constants.calendar import DAY
from tuibu.daming.planets import FRAME, inequalities, true_days
from tuibu.daming.planets_motion import ordinary_motions, remaining_motions
from tuibu.daming.sun_lodges import solstice_on_ecliptic
from tuibu.daming.system import Daming
from tuibu.shared import planets_events as shared
from tuibu.shared.planets_cycle import SECONDS, Cycle, CycleNumber, InnerPlanet, OuterPlanet
from tuibu.shared.planets_events import Conjunction, Event, Seasons
from tuibu.shared.working import Clause, Working

# In the order of TERMS: from the first day of 大暑 into 立冬, and from the first day of 大寒 into 立夏.
_HIDDEN_IN_EVENING, _HIDDEN_IN_MORNING = (14, 21), (2, 9)
_HIDDEN_UNTIL = Fraction("9.35")

# Where an inner planet follows other words than an outer one.
_ADDED, _SUN_ALONE = "若金在退行，水在退合者，相並為行差", "直以太陽行分為行差"
_RELATIVE_MOTIONS = {
    "venus": {"行差 夕伏": _ADDED, "行差 退合": _ADDED, "行差 晨見": _ADDED},
    "mercury": {"行差 夕伏": _SUN_ALONE, "行差 退合": _ADDED, "行差 晨見": _SUN_ALONE},
}


class TermEntry(NamedTuple):
    """A term's place from the winter solstice, and the days gone in it."""

    term: int
    days: Fraction


def _seasons(system: Daming, step: Steps) -> Seasons:
    year = truncate(system.calendar.year_interval / DAY, SECONDS)
    half = step("中限", year / 2, units.days, "如中限以下")
    return Seasons(system.sun.quadrant, half, 2 * half)


@procedure("daming.7.66")
def term_entries(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, TermEntry]:
    """The term in which each mean conjunction, appearance and disappearance falls.

    求五星平合及見伏入氣, daming.7.66.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    interval, found = system.calendar.term_interval / DAY, {}
    for event in shared.events_of(this):
        days = step("定積", this.of(true_days)[event.phase], units.days, "置定積", true_days, event.name)
        terms, left = divmod(days, interval)
        step("氣數", terms, units.number, "以氣策及約分除之，為氣數", row=event.name)
        step.result("氣", TERMS[terms % 24], units.word, "命天正冬至算外", event.name)
        left = step.result("入氣", truncate(left, SECONDS), units.days, "不滿為入氣日及分秒", event.name)
        found[event] = TermEntry(terms % 24, left)
    return found


@procedure("daming.7.67")
def relative_motions(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The planet's daily motion against the Sun's, at each conjunction, appearance and disappearance.

    求五星平合及見伏行差, daming.7.67.
    """
    work = Working(
        step,
        {
            "定積": Clause("其段初日", true_days),
            "初日行分": Clause("各以其段初日星行分", remaining_motions),
            f"初日行分 {'夕見' if planet in INNER_PLANETS else '晨見'}": Clause("各以其段初日星行分", ordinary_motions),
            **(shared.still_clauses(_SUN_ALONE) if planet == "mercury" else {}),
            "太陽盈縮": "太陽行分",
            "太陽行分": "與其太陽行分相減",
            "行差": "餘為行差",
            **_RELATIVE_MOTIONS.get(planet, {}),
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.relative_motions(this, this.of(true_days), this.of(remaining_motions), work)


@procedure("daming.7.68")
def provisional_days(
    system: Daming, year: Year = 1182, planet: Planet = "mercury", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days to each conjunction, appearance and disappearance, before allowing for the Sun.

    求五星定合見伏泛積, daming.7.68.
    """
    is_inner = planet in INNER_PLANETS
    work = Working(
        step,
        {
            "定積": Clause("皆以加減定積" if is_inner else "各以平合晨疾夕伏定積", true_days),
            "盈縮差": Clause("置其段盈縮差", inequalities),
            "行差": Clause("各以行差除之", relative_motions),
            "日": "為日，不滿退除為分秒",
            "汎積": "定積，為定合定見定伏泛積" if is_inner else "便為定合定見定伏泛積",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    starts, relative = this.of(true_days), this.of(relative_motions)
    factor = 2 if planet == "mercury" else 1
    return shared.provisional_days(this, starts, this.of(inequalities), relative, factor, SECONDS, work)


@procedure("daming.7.69")
def true_conjunctions(
    system: Daming, year: Year = 1182, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Conjunction]:
    """The day and place of each true conjunction of a cycle.

    求五星定合定積定星, daming.7.69.
    """
    if planet in INNER_PLANETS:
        divided, du = "各以平合退合行差除其日太陽盈縮差", "順加退減太陽盈縮差，為距合差度"
        applied, found = "皆以加減其星定合及再定合泛積", "為定合再定合定積定星"
    else:
        divided, du = "各以平合行差除其日太陽盈縮差", "以太陽盈縮差減之，為距合差度"
        applied, found = "加減其星定合泛積", "為定合定積定星"
    work = Working(
        step,
        {
            "汎積": Clause(applied, provisional_days),
            "太陽盈縮": Clause(divided, relative_motions),
            "行差": Clause(divided, relative_motions),
            "距合差日": f"{divided}，為距合差日",
            "距合差度": du,
            "定積": found,
            "定星": found,
            "大餘": "滿紀法去",
            "日辰": "即得定合日辰",
            "宿次": "滿宿次去之，即得定合所在宿次",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    provisional, relative = this.of(provisional_days), this.of(relative_motions)
    step("天正冬至", this.solstice, units.moment, "以冬至大餘及約分，加定積", winter_solstice)
    step("冬至日度", this.solstice_place, units.place, "以冬至加時黃道日度，加定星", solstice_on_ecliptic)
    return shared.true_conjunctions(
        this, this.of(true_days), provisional, relative, system.calendar.cycle_divisor, work
    )


@procedure("daming.7.70")
def outer_visibility(
    system: Daming, year: Year = 1182, planet: OuterPlanet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days on which Jupiter, Mars or Saturn appears and disappears.

    求木火土三星定見伏定積日, daming.7.70.
    """
    work = Working(
        step,
        {
            "汎積": Clause("各置其星定見伏泛積", provisional_days),
            "距限": "晨加夕減象限日及分秒",
            "分": "滿七十五而一",
            "伏見差": "以其星伏見度乘之，十五除之，為差",
            "行差": Clause("其差如其段行差而一", relative_motions),
            "日": "為日，不滿退除為分秒",
            "定積": "見加伏減泛積為定積",
            "天正冬至": Clause("加命如前", winter_solstice),
            "日辰": "加命如前，即得日辰也",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    provisional, relative = this.of(provisional_days), this.of(relative_motions)
    return shared.outer_visibility(this, provisional, relative, _seasons(system, step), SECONDS, work)


@procedure("daming.7.71")
def inner_visibility(
    system: Daming, year: Year = 1182, planet: InnerPlanet = "mercury", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days on which Venus or Mercury appears and disappears.

    求金水二星定見伏定積日, daming.7.71.
    """
    work = Working(
        step,
        {
            "汎積": Clause("加減其星泛積", provisional_days),
            "太陽盈縮": Clause("除其日太陽盈縮差", relative_motions),
            "常積": "為常積",
            "二至後": "視常積，如中限以下，為冬至後",
            "距限": "如象限以下，自相乘，以上，覆減中限",
            "分": "各如法而一，為分",
            "伏見差": "以伏見度乘之，十五除之，為差",
            "行差": Clause("差滿行差而一", relative_motions),
            "日": "為日，不滿退除為分秒",
            "定積": "加減常積為定積",
            "天正冬至": Clause("加命如前", winter_solstice),
            "日辰": "加命如前，即得定見伏日辰",
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    provisional, relative, seasons = this.of(provisional_days), this.of(relative_motions), _seasons(system, step)
    return shared.inner_visibility(
        this, this.of(true_days), provisional, relative, seasons, seasons.half, SECONDS, work
    )


@procedure("daming.7.72")
def mercury_seen(
    system: Daming, year: Year = 1182, cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[str, bool]:
    """Whether Mercury is seen at all in a cycle's evening apparition, and in its morning one.

    水星不見, daming.7.72.
    """
    entries = {
        event.name: entry for event, entry in Cycle(FRAME, system, year, "mercury", cycle).of(term_entries).items()
    }
    source, seen = link(term_entries, year=year, planet="mercury", cycle=cycle), {}
    for name, (first, last), clause in (
        ("夕見", _HIDDEN_IN_EVENING, "在大暑氣初日至立冬氣九日三十五分以下者"),
        ("晨見", _HIDDEN_IN_MORNING, "在大寒氣初日至立夏氣九日三十五分以下者"),
    ):
        entry = entries[name]
        step("氣", TERMS[bare(entry.term)], units.word, clause, source, name)
        step("入氣", entry.days, units.days, clause, source, name)
        term = tabulated(entry.term, "氣", name, source.passage)
        hidden = entry.days <= _HIDDEN_UNTIL if bare(term) == last else first <= term < last
        seen[name] = step.result("見", not hidden, units.yes_no, "春不晨見，秋不夕見", name)
    return seen
