"""The Sun at the two solstices: its noon shadows or its daily arcs, and the day and night that go with them."""

from collections.abc import Iterator
from math import atan2, degrees

from sitegen.diagrams.board import band, both, dot, english, hairline, measure, name, note, wash
from sitegen.figures.perspective import NORTH, UP, WEST, View, turned
from sitegen.figures.strokes import BLUE, INK, OCHRE, RED, disc, figure, polar, stroke
from tuibu import Almanac, treatise
from tuibu.core.messages import Message
from tuibu.core.records import Daylight
from views.markup import Html
from views.plot import Scale

_SOLSTICES = (("冬至", BLUE), ("夏至", RED))
_GNOMON = 8  # Chi. The texts take it for granted.
_FOOT, _CHI = (262, 218), 17


def _daylight(system: str) -> list[Daylight]:
    almanac = Almanac(system)
    terms = almanac.terms(almanac.treatise.in_force.start)
    return [almanac.daylight(terms[term].jdn) for term in (0, 12)]


def _clepsydra(system: str, top: float) -> Iterator[Html]:
    """The hundred ke from midnight to midnight, at each solstice."""
    x = Scale(0, 1, 48, 472)
    days = _daylight(system)
    for row, ((solstice, _), day) in enumerate(zip(_SOLSTICES, days, strict=True)):
        y, lit = top + 24 + 28 * row, float(100 * (day.sunset - day.sunrise))
        yield name((4, y), solstice, anchor="start")
        for start, end, colour, shade in (
            (0, day.dawn, INK, 0.07),
            (day.dawn, day.sunrise, OCHRE, 0.2),
            (day.sunrise, day.sunset, OCHRE, 0.36),
            (day.sunset, 1 - day.dawn, OCHRE, 0.2),
            (1 - day.dawn, 1, INK, 0.07),
        ):
            yield band(x(start), x(end), y - 11, y + 11, colour, shade)
        yield note((x(0) + 6, y), Message("夜 night"), "start")
        yield name((x(0.5), y), Message("晝 day, {ke:.0f} ke", ke=lit))
    yield note((x(days[0].sunrise), top), Message("日出 sunrise"))
    yield note((x(days[0].sunset), top), Message("日入 sunset"))
    yield measure(x(0), x(1), top + 74)
    yield note((x(0.5), top + 89), Message("100 ke 刻, from midnight to midnight"))


def gnomon(system: str) -> Html:
    shadow, (x, ground) = treatise(system).system().shadow, _FOOT
    tip = (x, ground - _GNOMON * _CHI)
    parts = [stroke([(4, ground), (472, ground)], 1, opacity=0.6)]
    lengths, suns = (float(shadow.winter_shadow), float(shadow.summer_shadow)), []
    for (_, colour), chi, reach, below in zip(_SOLSTICES, lengths, (120, 62), (36, 13), strict=True):
        end, sun = (x - chi * _CHI, ground), polar(tip, reach, degrees(atan2(_GNOMON, chi)))
        parts += [wash([end, tip, _FOOT], colour, 0.13), stroke([end, sun], 1.1, colour), dot(sun, colour, 9)]
        parts += [measure(end[0], x, ground + below, colour)]
        parts += [name((x + 10, ground + below), Message("{chi:.2f} chi", chi=chi), anchor="start")]
        suns.append(sun)
    (winter_x, winter_y), (summer_x, summer_y) = suns
    parts += [
        name((winter_x + 46, winter_y + 22), "冬至", english("冬至")),
        name((summer_x - 18, summer_y - 6), "夏至", english("夏至"), anchor="end"),
        stroke([_FOOT, tip], 5),
        name((x + 12, ground - 62), Message("表 gnomon"), anchor="start"),
        name((x - 92, ground - 18), both("晷影")),
        note((4, ground - 26), both("北"), "start"),
        note((472, ground - 26), both("南"), "end"),
        *_clepsydra(system, ground + 76),
    ]
    return figure(
        Message("Gnomon and clepsydra at the solstices"),
        Message(
            "An upright post casts a long noon shadow in winter and a short one in summer."
            " Below it, two bars show a short winter day and a long summer day."
        ),
        ground + 178,
        parts,
        Message(
            "The noon shadows are to scale, for the customary gnomon of {chi} chi. The chapter finds the shadow and"
            " the daylight for every day between these extremes; the faint edges of the day are twilight.",
            chi=_GNOMON,
        ),
    )


def daily_arcs(system: str) -> Html:
    constants, view = treatise(system).system(), View((228, 208), 176)
    stars, degrees_in_a_du = constants.stars, 360 / float(constants.sun.circuit)
    height = float(stars.pole_height) * degrees_in_a_du
    pole, noon = turned(NORTH, UP, height), turned(NORTH, UP, height + 90)
    horizon = [view.at(turned(NORTH, WEST, angle)) for angle in range(0, 361, 4)]
    outline = [polar(view.centre, view.radius, angle) for angle in range(0, 181, 3)]
    meridian = [view.at(turned(NORTH, UP, angle)) for angle in range(0, 181, 3)]
    parts = [stroke(outline, 0.8, opacity=0.3), wash(horizon, INK, 0.07), stroke(horizon, 1, opacity=0.6)]
    parts.append(stroke(meridian, 1.4))
    suns = []
    for (_, colour), distance, day in zip(
        _SOLSTICES, (stars.winter_polar_distance, stars.summer_polar_distance), _daylight(system), strict=True
    ):
        half_day = 180 * float(day.sunset - day.sunrise)
        course = [
            view.at(turned(pole, turned(noon, WEST, half_day * at / 30), float(distance) * degrees_in_a_du))
            for at in range(-30, 31)
        ]
        parts += [stroke(course[:31], 2, colour, 0.45), stroke(course[30:], 2, colour), dot(course[30], colour, 8)]
        suns.append(course[30])
    (winter_x, winter_y), (summer_x, summer_y) = suns
    star, top = view.at(turned(NORTH, UP, 130)), view.at(pole)
    points = [polar(star, 3.4 if at % 2 else 8.5, 90 + 36 * at) for at in range(10)]
    parts += [
        stroke([view.centre, top], 1, dashes="5 4"),
        disc(view.centre, 2.5, shade=1),
        dot(top, INK, 3),
        name(
            (top[0] - 2, top[1] - 46),
            Message("北極 pole"),
            Message("{du:g} du high", du=float(stars.pole_height)),
            anchor="end",
        ),
        name((summer_x - 10, summer_y - 28), both("夏至")),
        name((winter_x + 40, winter_y - 8), "冬至", *english("冬至").split(), anchor="start"),
        wash(points, OCHRE, 1),
        hairline((star[0] + 7, star[1] - 6), (star[0] + 24, star[1] - 19)),
        name((star[0] + 18, star[1] - 48), "中星", english("中星"), anchor="start"),
        note((meridian[21][0] + 2, meridian[21][1] + 14), Message("meridian"), "start"),
        note((4, view.centre[1] + 32), both("北"), "start"),
        note((472, view.centre[1] + 32), both("南"), "end"),
        *_clepsydra(system, 286),
    ]
    return figure(
        Message("The sky at Dadu"),
        Message(
            "The dome of the sky, with the Sun’s low winter arc, its high summer arc, and a star on the meridian."
            " Below it, two bars show a short winter day and a long summer day."
        ),
        388,
        parts,
        Message(
            "The nearer the Sun is to the pole, the more of its daily circle lies above the horizon. After dusk, the"
            " point of the sky that stands on the meridian, due south, tells the watch of the night."
        ),
    )
