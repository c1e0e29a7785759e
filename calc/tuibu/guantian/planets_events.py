"""Chapter 7, 步五星: true conjunctions, and first and last visibility."""

from collections.abc import Mapping
from fractions import Fraction

from tuibu.core import units
from tuibu.core.arithmetic import truncate
from tuibu.core.inputs import Planet, Year
from tuibu.core.names import INNER_PLANETS
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.guantian.calendar import winter_solstice
from tuibu.guantian.planets import FRAME, inequalities, true_days
from tuibu.guantian.planets_motion import first_and_last_motions
from tuibu.guantian.sun_lodges import solstice_on_ecliptic
from tuibu.guantian.system import Guantian
from tuibu.shared import planets_events as shared
from tuibu.shared.planets_cycle import SECONDS, Cycle, CycleNumber
from tuibu.shared.planets_events import Conjunction, Event, Seasons
from tuibu.shared.working import Clause, Working

HUNDREDTHS = 2  # 退除為分: the Guantian stops at hundredths of a day.
_INNER_MOTION = (
    "金、水二星順行者，以其段初日太陽行分減星行分，為行差。金、水二星退行者，以其段初日星行分并太陽行分，為行差"
)


@procedure("guantian.7.46")
def relative_motions(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The planet's daily motion against the Sun's, at each conjunction, appearance and disappearance.

    求五星合見伏行差, guantian.7.46.
    """
    rule = _INNER_MOTION if planet in INNER_PLANETS else "木、火、土三星，以其段初日星行分減太陽行分，為行差"
    work = Working(
        step,
        {
            "定積": Clause("其段初日", true_days),
            "初日行分": Clause(rule, first_and_last_motions),
            **(shared.still_clauses("內水星夕伏、晨見，直以太陽行分為行差") if planet == "mercury" else {}),
            "太陽盈縮": "太陽行分",
            "太陽行分": rule,
            "行差": rule,
        },
    )
    this = Cycle(FRAME, system, year, planet, cycle)
    return shared.relative_motions(this, this.of(true_days), this.of(first_and_last_motions), work)


_OUTER_PROVISIONAL: Mapping[str, str | Clause] = {
    "定積": Clause("各以平合、晨疾、夕伏定積", true_days),
    "汎積": Clause("便為定合見、伏汎用積", term="汎用積"),
}
_INNER_PROVISIONAL: Mapping[str, str | Clause] = {
    "定積": Clause("盈減縮加定積", true_days),
    "盈縮差": Clause("各置其段盈縮定差，內水星倍之", inequalities, term="盈縮定差"),
    "行差": Clause("以其段行差除之為日", relative_motions),
    "日": "以其段行差除之為日，不滿，退除為分",
    "汎積": Clause(
        "在平合、夕見、晨伏者，盈減縮加定積，為定合見、伏汎用積；在退合、夕伏、晨見者，盈加縮減定積", term="汎用積"
    ),
}


@procedure("guantian.7.47")
def provisional_days(
    system: Guantian, year: Year = 1094, planet: Planet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days to each conjunction, appearance and disappearance, before allowing for the Sun.

    求五星定合見伏汎用積, guantian.7.47.
    """
    work = Working(step, _INNER_PROVISIONAL if planet in INNER_PLANETS else _OUTER_PROVISIONAL)
    this = Cycle(FRAME, system, year, planet, cycle)
    starts, relative = this.of(true_days), this.of(relative_motions)
    factor = 2 if planet == "mercury" else 1
    return shared.provisional_days(this, starts, this.of(inequalities), relative, factor, HUNDREDTHS, work)


def _conjunction_clauses(event: Event) -> Mapping[str, str | Clause]:
    """The text has one sentence for the outer planets, and one for each conjunction of the inner ones."""
    if event.kind == "inferior_conjunction":
        case, du, applied = "金、水二星退合者", "以減盈縮積之分", "以差日盈減縮加，以差度盈加縮減再定合汎用積"
    elif event.sun_overtakes:
        case, du, applied = "木、火、土三星", "以盈縮分減之", "以差日、差度盈減縮加其星定合汎用積"
    else:
        case, du, applied = "金、水二星順合者", "以盈縮分加之", "以差日、差度盈加縮減其星定合汎用積"
    return {
        "汎積": Clause(applied, provisional_days, term="汎用積"),
        "太陽盈縮": Clause(f"{case}，以平合行差除其日盈縮分", relative_motions),
        "行差": Clause(f"{case}，以平合行差", relative_motions),
        "距合差日": f"{case}，以平合行差除其日盈縮分，為距合差日",
        "距合差度": f"{du}，為距合差度",
        "定積": applied,
        "定星": applied,
        "大餘": "滿紀法去之",
        "日辰": "命甲子，算外，即得定合日辰",
        "宿次": "依宿次去之，即得定合所在宿次",
    }


@procedure("guantian.7.48")
def true_conjunctions(
    system: Guantian, year: Year = 1096, planet: Planet = "jupiter", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Conjunction]:
    """The day and place of each true conjunction of a cycle.

    求五星定合定積定星, guantian.7.48.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    starts, relative, day_cycle = this.of(true_days), this.of(relative_motions), system.planets.conjunction_day_cycle
    step("天正冬至", this.solstice, units.moment, "以天正冬至大餘及約分加定積", winter_solstice)
    step("冬至日度", this.solstice_place, units.place, "以天正冬至加時黃道日度加定星", solstice_on_ecliptic)
    found: dict[Event, Conjunction] = {}
    for event, days in this.of(provisional_days).items():
        work = Working(step, _conjunction_clauses(event))
        found |= shared.true_conjunctions(this, starts, {event: days}, relative, day_cycle, work)
    return found


_OUTER: Mapping[str, str | Clause] = {
    "汎積": Clause("木、火、土三星以汎用積", provisional_days, term="汎用積"),
    "距限": "晨加、夕減一象，如半周天已下自相乘，已上，覆減一周天",
    "分": "七十五而一",
    "伏見差": "以其星伏見度乘之，十五而一為差",
    "行差": Clause("如其段行差除之為日", relative_motions),
    "日": "見加伏減汎用積",
    "定積": "為其星定見、伏定積",
    "天正冬至": Clause("加命如前", winter_solstice),
    "日辰": "加命如前，即得定見、伏日辰",
}
_INNER: Mapping[str, str | Clause] = {
    "汎積": Clause("盈加縮減汎用積", provisional_days, term="汎用積"),
    "太陽盈縮": Clause("金、水二星以行差除其日盈縮分為日", relative_motions),
    "常積": Clause("為常用積", term="常用積"),
    "二至後": "如常用積在半周天已下為冬至後",
    "距限": "各在一象已下自相乘，已上，覆減半周天",
    "分": "冬至後晨、夏至後夕，以十八而一；冬至後夕、夏至後晨，以七十五而一",
    "伏見差": "以七十五而一，所得，以其星伏見度乘之，十五而一為差",
    "行差": Clause("如其段行差除之為日", relative_motions),
    "日": "以加常用積，為其星定見、伏定積；冬至後夕見、晨伏，夏至後晨見、夕伏，以減常用積",
    "定積": "為其星定見、伏定積；加命如前",
    "天正冬至": Clause("加命如前", winter_solstice),
    "日辰": "加命如前，即得定見、伏日辰",
}


@procedure("guantian.7.49")
def visibility(
    system: Guantian, year: Year = 1094, planet: Planet = "venus", cycle: CycleNumber = 0, step: Steps = UNTRACED
) -> Mapping[Event, Fraction]:
    """The days on which a planet appears and disappears.

    求五星定見伏定積, guantian.7.49.
    """
    this = Cycle(FRAME, system, year, planet, cycle)
    provisional, relative = this.of(provisional_days), this.of(relative_motions)
    circuit = truncate(system.sun.circuit, SECONDS)
    half = step("半周天", circuit / 2, units.du, "半周天已下")
    seasons = Seasons(system.sun.quadrant, half, circuit)
    if planet not in INNER_PLANETS:
        return shared.outer_visibility(this, provisional, relative, seasons, HUNDREDTHS, Working(step, _OUTER))
    fold, work = system.planets.inner_fold * circuit, Working(step, _INNER)
    return shared.inner_visibility(this, this.of(true_days), provisional, relative, seasons, fold, HUNDREDTHS, work)
