"""The planets of the Revised Daming system: their events, their places and their phases."""

from tuibu.daming import planets, planets_events, planets_motion
from tuibu.shared.answers.planets import PlanetRules
from tuibu.shared.planets_cycle import Cycle, recall

_APPARITIONS = {"夕見": ("夕見", "夕伏"), "晨見": ("晨見", "晨伏")}


def _unseen(cycle: Cycle) -> list[str]:
    """A Mercury that does not appear does not disappear either."""
    if cycle.planet != "mercury":
        return []
    seen = recall(planets_events.mercury_seen, cycle.system, cycle.year, cycle.number)
    return [name for start, names in _APPARITIONS.items() if not seen[start] for name in names]


_RULES = PlanetRules(
    frame=planets.FRAME,
    true_days=planets.true_days,
    spans=planets_motion.spans,
    motions=planets_motion.adjusted_motions,
    daily_place=planets_motion.daily_places,
    conjunctions=planets_events.true_conjunctions,
    outer_visibility=planets_events.outer_visibility,
    inner_visibility=planets_events.inner_visibility,
    unseen=_unseen,
)

events, place, cycle = _RULES.events, _RULES.place, _RULES.cycle
