"""The planets of the Guantian system: their events, their places and their phases."""

from tuibu.guantian import planets, planets_events, planets_motion
from tuibu.shared.planets_almanac import Procedures

_PROCEDURES = Procedures(
    frame=planets.FRAME,
    true_days=planets.true_days,
    spans=planets_motion.spans,
    motions=planets_motion.first_and_last_motions,
    daily_place=planets_motion.place_directly,
    conjunctions=planets_events.true_conjunctions,
    outer_visibility=planets_events.visibility,
    inner_visibility=planets_events.visibility,
)

events, place, cycle = _PROCEDURES.events, _PROCEDURES.place, _PROCEDURES.cycle
