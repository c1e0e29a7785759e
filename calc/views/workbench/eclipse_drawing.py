"""One eclipse: the discs as predicted and as they were, and both sets of phases against the night."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from math import ceil, floor, sqrt
from typing import NamedTuple

from tuibu import Almanac, sky
from tuibu.core.days import BRANCH_PINYIN, BRANCHES, clock
from tuibu.core.system import Capital
from views import svg
from views.markup import Html, join, tag
from views.plot import Scale
from views.svg import WIDTH, Point, unit
from views.workbench.eclipse_pairs import Pair
from views.workbench.parts import iso, number

_RADIUS, _PANEL = 36, 112
_HOURS, _PREDICTED, _TRUE, _ROW = 124, 190, 246, 52
# The texts give a magnitude and a side, but no sizes. A shadow twice as wide as the Moon makes 15 tenths central.
_COVERING = {"solar": 1.0, "lunar": 2.0}


class _Day(NamedTuple):
    """Times of one day's light, as days since JDN 0."""

    dawn: float
    sunrise: float
    sunset: float
    dusk: float


def eclipse_drawing(almanac: Almanac, pair: Pair) -> Html:
    capital = almanac.treatise.capital
    predicted = {key: float(moment.days) for key, moment in pair.predicted.phases.items()} if pair.predicted else {}
    true = pair.true.phases if pair.true else {}
    light = almanac.daylight(pair.jdn)
    rise, fall = sky.sunrise(capital, pair.jdn, apparent=True), sky.sunset(capital, pair.jdn, apparent=True)
    x = _window([*predicted.values(), *true.values()], pair.jdn + float(light.sunrise), pair.jdn + float(light.sunset))
    # From one day to the next, sunrise moves by less than the width of a line.
    days = range(floor(x.low) - 1, floor(x.high) + 2)
    reckoned = [
        _Day(*(day + float(at) for at in (light.dawn, light.sunrise, light.sunset, 1 - light.dawn))) for day in days
    ]
    real = [_Day(day + rise, day + rise, day + fall, day + fall) for day in days]
    return svg.drawing(
        f"The {pair.kind} eclipse of {iso(pair.jdn)}, as predicted and as it happened. The table gives the same.",
        _TRUE + _ROW + 58,
        _predicted_disc(pair),
        _true_disc(pair, capital),
        _double_hours(x),
        _watches(x, reckoned),
        _row(x, _PREDICTED, "推 Predicted", reckoned, predicted),
        _row(x, _TRUE, "天 True", real, true),
        _legend(x, reckoned),
        class_="eclipse",
    )


def _window(times: list[float], sunrise: float, sunset: float) -> Scale:
    """Whole hours that hold every phase and the nearest sunrise or sunset."""
    middle = (min(times) + max(times)) / 2
    horizon = min((time + day for time in (sunrise, sunset) for day in (-1, 0, 1)), key=lambda time: abs(time - middle))
    low, high = min(min(times) - 0.045, horizon - 0.02), max(max(times) + 0.045, horizon + 0.02)
    return Scale(floor(low * 24) / 24, ceil(high * 24) / 24, 0, WIDTH)


def _predicted_disc(pair: Pair) -> Html:
    eclipse = pair.predicted
    if eclipse is None:
        return _panel(0, pair.kind, "推 Predicted", ["no eclipse"], None)
    words = [f"{number(eclipse.magnitude, 1)} tenths", *([] if eclipse.visible else ["below horizon"])]
    return _panel(0, pair.kind, "推 Predicted", words, (float(eclipse.magnitude), eclipse.side, _COVERING[pair.kind]))


def _true_disc(pair: Pair, capital: Capital) -> Html:
    eclipse, left = pair.true, WIDTH / 2 + 3
    if eclipse is None:
        return _panel(left, pair.kind, "天 True", ["no eclipse"], None)
    discs = sky.discs(capital, eclipse.phases["greatest"], pair.kind)
    words = [f"{number(eclipse.magnitude, 1)} tenths"]
    if eclipse.seen_magnitude < eclipse.magnitude:
        words.append(f"{number(eclipse.seen_magnitude, 1)} seen" if eclipse.visible else "below horizon")
    return _panel(
        left, pair.kind, "天 True", words, (eclipse.magnitude, eclipse.side, discs.covering_radius / discs.radius)
    )


def _panel(left: float, kind: str, title: str, words: list[str], cover: tuple[float, str, float] | None) -> Html:
    centre = (left + _RADIUS + 18, _PANEL / 2)
    top = _PANEL / 2 - 10 * len(words)
    return tag(
        "g",
        svg.box((left, 0), WIDTH / 2 - 3, _PANEL, "night", rx=4),
        svg.circle(centre, _RADIUS, "disc"),
        _covered(centre, *cover) if cover else None,
        svg.text((left + 106, top), title, "strong", "start"),
        (svg.text((left + 106, top + 20 * at), line, anchor="start") for at, line in enumerate(words, 1)),
        class_=f"on-night {kind}",
    )


def _covered(centre: Point, magnitude: float, side: str, ratio: float) -> Html:
    """The part of a disc that another, `ratio` times as wide, covers to a depth of `magnitude` tenths."""
    (x, y), own, other = centre, _RADIUS, _RADIUS * ratio
    apart, down = max(0, own + other - own * magnitude / 5), -1 if side == "north" else 1
    if apart <= abs(own - other):
        return svg.circle(centre if other >= own else (x, y + down * apart), min(own, other), "covered")
    chord = (apart**2 + own**2 - other**2) / (2 * apart)
    half, sweep = sqrt(max(0, own**2 - chord**2)), int(down < 0)
    return tag(
        "path",
        d=f"M{unit(x - half)} {unit(y + down * chord)}a{own} {own} 0 {int(chord < 0)} {sweep} {unit(2 * half)} 0"
        f"a{unit(other)} {unit(other)} 0 {int(chord > apart)} {sweep} {unit(-2 * half)} 0z",
        class_="covered",
    )


def _span(x: Scale, start: float, end: float, draw: Callable[[float, float], Html]) -> Html | None:
    """Draw what the window holds of a stretch of time, given its left edge and width."""
    left, right = x(max(start, x.low)), x(min(end, x.high))
    return draw(left, right - left) if right > left else None


def _cell(x: Scale, start: float, end: float, top: float, *names: str) -> Html | None:
    """A stretch of time, under the first of its names that fits."""

    def draw(left: float, width: float) -> Html:
        name = next((name for name in names if 0.85 * svg.text_width(name) < width - 2), "")
        return join(svg.box((left, top), width, 22, "hour"), svg.text((left + width / 2, top + 11), name, "minor"))

    return _span(x, start, end, draw)


def _double_hours(x: Scale) -> Iterator[Html | None]:
    for count in range(floor(x.low * 12), ceil(x.high * 12) + 1):
        branch, pinyin = BRANCHES[count % 12], BRANCH_PINYIN[count % 12]
        hours = f"{(2 * count - 1) % 24}–{(2 * count + 1) % 24}h"
        names = f"{branch} {pinyin} {hours}", f"{branch} {hours}", branch
        yield _cell(x, (count - 0.5) / 12, (count + 0.5) / 12, _HOURS, *names)
    # The ke are counted afresh in each half of a double hour: four whole ones and a sixth.
    hours_shown = range(round(x.low * 24), round(x.high * 24))
    ticks = (
        f"M{unit(x(hour / 24 + ke / 100))} {_HOURS + 22}v{4 if ke else 9}" for hour in hours_shown for ke in range(5)
    )
    yield tag("path", d="".join(ticks), class_="ke")


def _watches(x: Scale, days: list[_Day]) -> Iterator[Html | None]:
    for evening, morning in pairwise(days):
        length = (morning.dawn - evening.dusk) / 5
        for at, numeral in enumerate("一二三四五"):
            start, names = evening.dusk + at * length, (f"{numeral}更 watch {at + 1}", f"{numeral}更", numeral)
            yield _cell(x, start, start + length, _HOURS + 37, *names)
        yield _cell(x, morning.sunrise, morning.sunset, _HOURS + 37, "晝 daytime", "晝")


def _row(x: Scale, top: float, title: str, days: list[_Day], phases: Mapping[str, float]) -> Iterator[Html | None]:
    def shade(start: float, end: float, class_: str) -> Html | None:
        return _span(x, start, end, lambda left, width: svg.box((left, top), width, _ROW, class_))

    def bar(first: str, last: str, class_: str) -> Html | None:
        if first not in phases:
            return None
        return _span(x, phases[first], phases[last], lambda left, width: _bar((left, y), width, class_))

    y = top + 35
    yield shade(x.low, x.high, "daytime")
    for evening, morning in pairwise(days):
        yield join(shade(evening.sunset, morning.sunrise, "twilight"), shade(evening.dusk, morning.dawn, "dark"))
    yield svg.text((6, top + 13), title if phases else f"{title}: no eclipse", "minor strong", "start")
    yield join(bar("first_contact", "last_contact", "partial"), bar("totality_begins", "totality_ends", "total"))
    if phases:
        yield _greatest((x(phases["greatest"]), y))
        for key, gap, anchor in (("first_contact", -5, "end"), ("last_contact", 5, "start")):
            if key in phases:
                yield svg.text((x(phases[key]) + gap, y), clock(Fraction(phases[key])), "minor", anchor)


def _bar(start: Point, width: float, class_: str) -> Html:
    return svg.box((start[0], start[1] - 6), width, 12, class_, rx=2)


def _greatest(at: Point) -> Html:
    return tag("path", d=f"M{unit(at[0])} {unit(at[1])}m0-10 4.5 10-4.5 10-4.5-10z", class_="greatest")


def _legend(x: Scale, days: list[_Day]) -> Iterator[Html]:
    y = _TRUE + _ROW
    for day in days:
        for time, name in ((day.sunrise, "日出 sunrise"), (day.sunset, "日入 sunset")):
            if x.low < time < x.high:
                yield svg.path([(x(time), _PREDICTED), (x(time), _PREDICTED + _ROW)], "axis")
                yield svg.text((min(max(x(time), 44), WIDTH - 44), y + 13), name, "minor tick")
    yield join(_bar((2, y + 44), 24, "partial"), svg.text((32, y + 44), "虧 partial", "minor", "start"))
    yield join(_bar((122, y + 44), 24, "total"), svg.text((152, y + 44), "既 total", "minor", "start"))
    yield join(_greatest((234, y + 44)), svg.text((246, y + 44), "食甚 greatest", "minor", "start"))
    yield tag("path", d=f"M362 {y + 40}v9m7-9v4m7-4v4m7-4v4", class_="ke")
    yield svg.text((391, y + 44), "刻 ke", "minor", "start")
