"""The planets of the Guantian system: their events, their places and their phases."""

from tuibu.guantian import planets, planets_events, planets_motion
from tuibu.shared.answers.planets import PlanetRules

_RULES = PlanetRules(
    frame=planets.FRAME,
    true_days=planets.true_days,
    spans=planets_motion.spans,
    motions=planets_motion.first_and_last_motions,
    daily_place=planets_motion.place_directly,
    conjunctions=planets_events.true_conjunctions,
    outer_visibility=planets_events.visibility,
    inner_visibility=planets_events.visibility,
)

events, place, cycle = _RULES.events, _RULES.place, _RULES.cycle
