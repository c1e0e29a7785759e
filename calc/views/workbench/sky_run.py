"""A run of days for the Sky page's Play: the first day's wheel, and how far its parts are turned on each day."""

import json

from tuibu.core.days import LAST_DAY, cycle_pinyin, cycle_place, day_name
from tuibu.dates import read_date
from views.markup import Html, tag
from views.request import Request
from views.workbench.bench import Bench
from views.workbench.parts import iso
from views.workbench.sky import sight, title
from views.workbench.sky_wheel import angles, wheel

DAYS = 12
"""Few enough that the first comes quickly, and that a pause never waits long for a run to end."""


def render(request: Request) -> Html:
    bench, first = Bench(request), request.read("date", read_date)
    ring, sightings, _ = opening = sight(bench, first)
    days: list[dict[str, object]] = []
    for jdn in range(first, min(first + DAYS, LAST_DAY + 1)):
        today = sight(bench, jdn) if days else opening
        # Other lodges, or a body that has no place, need another wheel.
        if today.layout != opening.layout:
            break
        words = {"title": title(jdn), "name": day_name(jdn), "sound": cycle_pinyin(cycle_place(jdn))}
        days.append({"date": iso(jdn), "words": words, "angles": angles(today.ring, today.sightings)})
    after = first + len(days)
    run = {"days": days, "layout": opening.layout, "next": iso(after) if after <= LAST_DAY else None}
    return tag("div", wheel(first, ring, sightings), data_run=json.dumps(run, ensure_ascii=False))
