"""The eclipse lesson: the eclipse from minute to minute, as predicted and as it happened."""

from collections.abc import Mapping
from fractions import Fraction
from math import sqrt

from sitegen.lessons.frames import Frame, Slider, draggable, night
from sitegen.lessons.suppositions import SOLAR
from tuibu import Almanac, sky
from tuibu.core.days import clock
from tuibu.core.messages import Message
from tuibu.shared.eclipses import WHOLE_DISC
from tuibu.shoushi.eclipses_magnitude import greatest_eclipse
from views import svg
from views.markup import Html, join
from views.plot import Scale, x_axis
from views.svg import WIDTH, Point
from views.workbench.parts import number

_RADIUS, _PANEL, _HALF = 38, 150, WIDTH / 2 - 3
_TEXT, _SKY = (_HALF / 2, 84), (WIDTH - _HALF / 2, 84)
_STEP = Fraction(3, 1440)
_FOOT = _PANEL + 62


def _stage(time: Fraction, phases: Mapping[str, Fraction]) -> Message:
    if time < phases["first_contact"]:
        return Message("By the text, the eclipse has not begun.")
    if time < phases["greatest"]:
        return Message("By the text, the eclipse is growing.")
    if time == phases["greatest"]:
        return Message("By the text, the eclipse is greatest: {tenths} tenths.", tenths=number(SOLAR.tenths))
    if time < phases["last_contact"]:
        return Message("By the text, the eclipse is shrinking.")
    return Message("By the text, the eclipse is over.")


def _predicted_moon(time: Fraction, phases: Mapping[str, Fraction]) -> Point:
    """Steady motion from west to east, which is leftward, touching the Sun at the text's two contacts."""
    above = 2 * _RADIUS * float(1 - SOLAR.tenths / WHOLE_DISC)
    to_go = float((phases["greatest"] - time) / (phases["greatest"] - phases["first_contact"]))
    return _TEXT[0] + to_go * sqrt((2 * _RADIUS) ** 2 - above**2), _TEXT[1] - above


def _panel(centre: Point, name: Message, moon: Html) -> Html:
    sun, title = svg.circle(centre, _RADIUS, "sun-disc"), svg.text((centre[0], 16), name, "minor strong")
    return night(0, _PANEL, sun, moon, title, left=centre[0] - _HALF / 2, width=_HALF)


def _bar(x: Scale, level: float, name: Message, phases: Mapping[str, float] | Mapping[str, Fraction]) -> Html:
    left, right = x(phases["first_contact"]), x(phases["last_contact"])
    return join(
        svg.box((left, level - 6), right - left, 12, "partial", rx=2),
        svg.text((left - 6, level), name, "minor", "end"),
    )


def course() -> Html:
    almanac, greatest = Almanac("shoushi", SOLAR.system.variant), greatest_eclipse(*SOLAR)
    capital, day = almanac.treatise.capital, greatest.jdn
    eclipse = next(each for each in almanac.eclipses(SOLAR.year) if each.phases["greatest"].jdn == day)
    predicted = {key: moment.days for key, moment in eclipse.phases.items()}
    (true,) = sky.eclipses(capital, day, day + 1)
    before = int((greatest.days - true.phases["first_contact"]) / _STEP) + 8
    after = int((predicted["last_contact"] - greatest.days) / _STEP) + 8
    times = [greatest.days + _STEP * count for count in range(-before, after + 1)]
    x = Scale(float(times[0]), float(times[-1]), 10, WIDTH - 10)

    def frame(time: Fraction) -> Frame:
        discs = sky.discs(capital, float(time), "solar")
        scale = _RADIUS / discs.radius
        real = (
            Message("In the sky, {tenths} tenths are covered.", tenths=number(discs.magnitude, 1))
            if discs.magnitude > 0
            else Message("In the sky, the Sun is whole.")
        )
        parts = {
            "text": _predicted_moon(time, predicted),
            "sky": (_SKY[0] - scale * discs.east, _SKY[1] - scale * discs.north),
            "now": (x(time), _FOOT),
        }
        return Frame([parts["now"]], parts, [Message("It is {time}.", time=clock(time)), _stage(time, predicted), real])

    frames = [frame(each) for each in times]
    opening, peak = frames[before], sky.discs(capital, true.phases["greatest"], "solar")
    true_moon = svg.circle((0, 0), _RADIUS * peak.covering_radius / peak.radius, "new-moon")
    drawing = svg.drawing(
        Message("The eclipse as predicted, beside the eclipse as it happened at Beijing."),
        _FOOT + 28,
        _panel(_TEXT, Message("By the text"), opening.shape("text", svg.circle((0, 0), _RADIUS, "new-moon"))),
        _panel(_SKY, Message("In the sky"), opening.shape("sky", true_moon)),
        _bar(x, _PANEL + 22, Message("text"), predicted),
        _bar(x, _PANEL + 42, Message("sky"), true.phases),
        x_axis(x, _FOOT, [(day + hour / 24, clock(Fraction(hour, 24))) for hour in range(24)]),
        opening.shape("now", svg.path([(0, 0), (0, -52)], "curve"), svg.circle((0, 0), 5, "dot")),
    )
    return draggable(drawing, frames, opening, Slider(Message("Time"), len(frames)))
