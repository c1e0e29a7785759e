"""The planets of the Shoushi system: their events, their places and their phases."""

from tuibu.shared.answers.planets import PlanetRules
from tuibu.shoushi import planets, planets_events, planets_motion

_RULES = PlanetRules(
    frame=planets.FRAME,
    true_days=planets.true_days,
    spans=planets_motion.spans,
    motions=planets_motion.remaining_motions,
    daily_place=planets_motion.daily_places,
    conjunctions=planets_events.true_conjunctions,
    outer_visibility=planets_events.outer_visibility,
    inner_visibility=planets_events.inner_visibility,
)

events, place, cycle = _RULES.events, _RULES.place, _RULES.cycle
