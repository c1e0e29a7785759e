"""Where an example's case lies on the plots of its chapter. `plot-points.js` moves the marks there."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from tuibu import Run, systems
from tuibu.core.days import western_date
from tuibu.core.names import PLANETS, TERMS
from tuibu.running import find_procedure, run_with, traced
from views.markup import Html, join, tag
from views.request import Request
from views.working import SETTINGS


class CasePoint(NamedTuple):
    """In the units of the plot's axes. `row` names the one that is shown, of a result that has many."""

    x: float
    y: float
    row: object = ""

    @property
    def label(self) -> str:
        return f"{self.row} {round(self.y, 3) + 0:.4g}".strip().replace("-", "−")


def _value(worked: Run, term: str) -> Any:
    """The step of this name that is a result, or else the first."""
    named = [step for step in worked.steps if step.term == term]
    return next((step for step in named if step.is_result), named[0]).value if named else None


def _day(worked: Run) -> Any:
    return worked.inputs["day"]


def _parts(worked: Run) -> Any:
    """The parts in a day. A decimal system has no constant for them."""
    system: Any = worked.system
    return getattr(system.calendar, "day_divisor", 10_000)


def _by_season(term: str, worked: Run) -> CasePoint:
    """A step against the days since the winter solstice."""
    system, day = worked.system, _day(worked)
    solstice = systems.procedure_for(system.name, "winter solstice")(system, western_date(day).year)
    year = systems.constant_answers(system.name).CHIEF["year"].read(system)
    return CasePoint((day - solstice.jdn) % year, _value(worked, term))


def _day_length(worked: Run) -> CasePoint | None:
    days, half_day, _ = _by_season("半晝分", worked)
    return None if worked.step_named("半晝分 / at Nanjing") else CasePoint(days, 200 * half_day / _parts(worked))


def _sunrise_by_term(worked: Run) -> CasePoint:
    system: Any = worked.system
    term: Any = worked.steps[0]
    into = (_day(worked) - term.value.jdn) * _parts(worked) / system.calendar.term_interval
    return CasePoint(TERMS.index(term.term) + into, _value(worked, "日出分"))


def _of_steps(x: str, y: str, worked: Run) -> CasePoint | None:
    across = _value(worked, x)
    return None if across is None else CasePoint(across, _value(worked, y))


def _solar_cubic(worked: Run) -> CasePoint:
    system: Any = worked.system
    lead = _value(worked, "盈縮差")
    return CasePoint(_value(worked, "入盈縮曆") + (lead < 0) * system.sun.half_year, lead)


def _mean_gain(worked: Run) -> CasePoint | None:
    """Only the winter cubic is drawn: the first stretch of excess, and the last of deficit."""
    cubic, days = traced(find_procedure("shoushi.2.14"), worked.system, worked.inputs), _value(worked, "初末限")
    lead = _value(worked, "盈縮差")
    is_winter = (_value(cubic, "初限") is None) == (lead < 0)
    return CasePoint(days, 10_000 * abs(lead) / days) if is_winter and days else None


def _reduction(worked: Run) -> CasePoint:
    """The first lodge to end after the winter solstice."""
    arc = _value(worked, "赤道積度")
    return CasePoint(arc, arc - _value(worked, "黃道積度"), worked.steps[0].row)


def _lunar_correction(term: str, worked: Run) -> CasePoint:
    return CasePoint(1 + _value(worked, "入轉") / _parts(worked), _value(worked, term))


def _lunar_equation(worked: Run) -> CasePoint:
    system: Any = worked.system
    is_fast, days = _value(worked, "遲疾曆")
    return CasePoint(days + (not is_fast) * system.moon.half_anomalistic_month, _value(worked, "遲疾差"))


def _equator_crossing(worked: Run) -> CasePoint:
    sign = 1 if _value(worked, "加減") == "加" else -1
    return CasePoint(_value(worked, "定積度"), sign * _value(worked, "距差"))


def _magnitude(worked: Run) -> CasePoint | None:
    if not worked.result:
        return None
    system: Any = worked.system
    place: Any = worked.steps[0].value
    eclipses, tenths = system.eclipses, _value(worked, "食分")
    if worked.steps[0].term != "去交度":
        return CasePoint(place.distance * eclipses.nodal_circuit / eclipses.nodal_month, tenths)
    beyond = place.distance if place.half == "陰曆" else -place.distance
    return CasePoint(eclipses.nodal_circuit - eclipses.first_crossing + beyond, tenths)


def _planet_table(planet: str, first_row: int, worked: Run) -> CasePoint | None:
    """The first phase to fall between two rows. The twelve rows share half a circuit."""
    system: Any = worked.system
    steps: Any = worked.steps if worked.inputs["planet"] == planet else ()
    entries, leads = ([step for step in steps if step.term == term] for term in ("盈縮曆", "盈縮定差"))
    for entry, lead in zip(entries, leads, strict=True):
        if (row := 24 * abs(entry.value) / system.sun.circuit) <= 11:
            return CasePoint(first_row + row, abs(lead.value), lead.row)
    return None


def _planet_cubic(planet: str, worked: Run) -> CasePoint | None:
    point = CasePoint(_value(worked, "入曆"), _value(worked, "盈縮差"), worked.steps[0].row)
    return point if worked.inputs["planet"] == planet else None


def _daily_motion(planet: str, worked: Run) -> CasePoint | None:
    """Against the Julian day. One cycle of one planet is drawn, as the printed text computes it."""
    system, day = worked.system, _day(worked)
    if worked.inputs["planet"] != planet or system.variant != systems.treatise(system.name).system().variant:
        return None
    speed: Any = worked.step_named(f"行分 / {western_date(day).iso}")
    is_retrograde = "退" in (_value(worked, "段目") or _value(worked, "變目"))
    return CasePoint(day, -speed.value if is_retrograde else speed.value)


PLOTS: dict[str, tuple[str, Callable[[Run], CasePoint | None]]] = {
    "guantian.3.7": ("guantian.3.7", partial(_by_season, "盈縮分")),
    "guantian.3.17": ("guantian.3.17", _reduction),
    "guantian.4.18": ("guantian.4.19", partial(_lunar_correction, "入轉朏朒定數")),
    "guantian.5.16": ("guantian.5.16", partial(_by_season, "晷影定數")),
    "guantian.5.21": ("guantian.5.21", _day_length),
    "guantian.6.31": ("guantian.6.31", _magnitude),
    "guantian.7.44": ("guantian.7.44", partial(_daily_motion, "mars")),
    "daming.3.2": ("daming.3.6", partial(_by_season, "盈縮積")),
    "daming.3.3": ("daming.3.6", partial(_by_season, "朓朒積")),
    "daming.3.13": ("daming.3.13", _reduction),
    "daming.4.4": ("daming.4.4", partial(_by_season, "晷影定數")),
    "daming.4.6": ("daming.4.8", _sunrise_by_term),
    "daming.4.8": ("daming.4.8", _day_length),
    "daming.5.17": ("daming.5.18", partial(_lunar_correction, "入轉朓朒定數")),
    "daming.6.28": ("daming.6.28", _magnitude),
    "daming.7.65": ("daming.7.65", partial(_daily_motion, "jupiter")),
    "shoushi.2.14": ("shoushi.2.14", _solar_cubic),
    "shoushi.2.15": ("shoushi.2.15", _mean_gain),
    "shoushi.2.21": ("shoushi.2.21", _reduction),
    "shoushi.3.18": ("shoushi.3.19", _lunar_equation),
    "shoushi.3.31": ("shoushi.3.33", _equator_crossing),
    "shoushi.4.7": ("shoushi.4.10", partial(_of_steps, "初末限", "半晝分")),
    "shoushi.4.10": ("shoushi.4.10", _day_length),
    "shoushi.4.17": ("shoushi.4.18", partial(_of_steps, "至前後日", "晨分")),
    "shoushi.5.26": ("shoushi.5.26", _magnitude),
    "shoushi.6.79": ("shoushi.6.79", partial(_daily_motion, "venus")),
}
"""For the passage of each plot: the procedure whose example it shows, and how a run gives the point."""
for _planet, _guantian, _daming, _shoushi in zip(
    PLANETS, (7, 13, 19, 25, 32), (10, 20, 30, 41, 53), (13, 27, 41, 52, 63), strict=True
):
    PLOTS[f"guantian.7.{_guantian}"] = "guantian.7.35", partial(_planet_table, _planet, 0)
    PLOTS[f"daming.7.{_daming}"] = "daming.7.56", partial(_planet_table, _planet, 1)
    PLOTS[f"shoushi.6.{_shoushi}"] = "shoushi.6.69", partial(_planet_cubic, _planet)


def case_points(worked: Run) -> dict[str, CasePoint]:
    """A run's point on each plot. The curves are the edition's, so a run on other readings or figures has none."""
    system = worked.system
    if system.figures or any(each.key in system.switched for each in worked.emendations):
        return {}
    found = {plot: read(worked) for plot, (procedure, read) in PLOTS.items() if procedure == worked.id}
    return {plot: CasePoint(float(each.x), float(each.y), each.row) for plot, each in found.items() if each}


def render(request: Request) -> Html:
    """The points of the computation that an example has just shown. The first result does not wait for this view."""
    procedure = find_procedure(request.get("p"))
    given = {name: value for name, value in request.fields if name not in SETTINGS}
    worked = run_with(procedure, systems.treatise(procedure.system).system(**request.readings()), given)
    return join(
        tag("span", point.label, data_point=plot, data_x=point.x, data_y=point.y)
        for plot, point in case_points(worked).items()
    )
