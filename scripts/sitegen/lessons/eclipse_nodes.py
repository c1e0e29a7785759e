"""The eclipse lesson: a year's new moons on the Moon's path, and a Moon to drag past the node or the crossing."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from math import sin, tau
from typing import NamedTuple

from sitegen.lessons.frames import Frame, Slider, draggable, night
from sitegen.lessons.suppositions import LUNAR, NEW_MOONS, SOLAR, Syzygy, passing
from tuibu.core.messages import Message
from tuibu.shared.eclipses import BEFORE, WHOLE_DISC, node_distance
from tuibu.shoushi.moon import true_phase
from views import svg
from views.markup import Child, Html, join
from views.plot import Scale, round_ticks, x_axis
from views.svg import WIDTH
from views.workbench.parts import iso, number

ECLIPSES = SOLAR.system.eclipses
_ORIGIN = (0, 0)
_LEVEL, _PANEL, _GRAPH_TOP, _GRAPH_FOOT = 84, 176, 210, 290


class Discs(NamedTuple):
    """The size of the darkened disc and of the one that darkens it, and the eclipse limits on either side."""

    radius: float
    covering: float
    before: Fraction | int
    after: Fraction | int

    def below(self, du: Fraction | float) -> float:
        """How far south the Moon passes, so many du after a descending crossing. At a limit the discs just touch."""
        return (self.radius + self.covering) * float(du) / float(self.before if du < 0 else self.after)


def sun_and_moon(radius: float) -> Discs:
    return Discs(radius, radius, ECLIPSES.yin_limit, ECLIPSES.yang_limit)


def ecliptic(level: float, label_at: float = WIDTH - 8, anchor: str = "end") -> Html:
    name = svg.text((label_at, level - 11), Message("ecliptic"), "minor tick", anchor)
    return join(svg.path([(0, level), (WIDTH, level)], "ecliptic"), name)


def north() -> Html:
    return svg.text((WIDTH - 8, 14), Message("north ↑"), "minor tick", "end")


def covered(syzygy: Syzygy) -> Message:
    if not syzygy.tenths:
        return Message("There is no eclipse.")
    return Message("The magnitude is {tenths} tenths.", tenths=number(syzygy.tenths))


def _new_moon_in_words(moon: Syzygy) -> list[Message]:
    place = node_distance(moon.arc, ECLIPSES.half_nodal_circuit)
    values = {"date": iso(true_phase(*moon).jdn), "du": number(place.distance)}
    where = (
        Message("The new moon of {date} is {du} du before a node.", **values)
        if place.side == BEFORE
        else Message("The new moon of {date} is {du} du after a node.", **values)
    )
    if moon.tenths:
        return [where, Message("The Sun is eclipsed.")]
    if 2 * place.distance < ECLIPSES.monthly_advance * moon.system.moon.mean_motion:
        return [where, Message("That is near, but from China the Moon is seen to miss: step 4 says why.")]
    return [where, Message("It passes clear of the Sun.")]


def nodes() -> Html:
    circuit = float(ECLIPSES.nodal_circuit)
    x = Scale(circuit / 4, circuit * 5 / 4, 0, WIDTH - 8)

    def on_path(arc: float) -> svg.Point:
        return x(arc), _LEVEL + 58 * sin(tau * arc / circuit)

    frames, moons = [], [on_path((float(each.arc) - x.low) % circuit + x.low) for each in NEW_MOONS]
    for each, moon in zip(NEW_MOONS, moons, strict=True):
        sun = moon[0], _LEVEL
        frames.append(Frame([sun], {"sun": sun, "moon": moon}, _new_moon_in_words(each)))
    opening = frames[NEW_MOONS.index(SOLAR)]
    panel = night(
        0,
        2 * _LEVEL,
        ecliptic(_LEVEL, 8, "start"),
        north(),
        svg.path((on_path(x.low + circuit * at / 80) for at in range(83)), "way"),
        svg.text((x(circuit * 3 / 4), 50), Message("Moon’s path"), "minor tick"),
        (_node(x(arc), _LEVEL) for arc in (circuit / 2, circuit)),
        (svg.circle(each, 2.5, "mark") for each in moons),
        opening.shape("sun", svg.circle(_ORIGIN, 9, "sun-disc")),
        opening.shape("moon", svg.circle(_ORIGIN, 9, "new-moon")),
    )
    title = Message("The Moon’s path crosses the ecliptic at two nodes. Twelve new moons are spread along it.")
    return draggable(svg.drawing(title, 2 * _LEVEL, panel), frames, opening, Slider(Message("New moon"), len(frames)))


def _node(across: float, level: float, name: Message | None = None, drop: float = 44) -> Html:
    leader = svg.path([(across, level), (across, level + drop)], "leader")
    return join(leader, svg.text((across, level + drop + 10), name or Message("node"), "minor"))


class Passage(NamedTuple):
    """The Moon's way past a descending node or crossing, with the magnitude at each point graphed beneath."""

    moons: Mapping[Fraction, Syzygy]
    discs: Discs

    @property
    def x(self) -> Scale:
        return Scale(float(min(self.moons)), float(max(self.moons)), 34, WIDTH - 34)

    @property
    def y(self) -> Scale:
        return Scale(0, float(self.moons[Fraction(0)].tenths), _GRAPH_FOOT, _GRAPH_TOP)

    def frames(self, words: Callable[[Fraction, Syzygy], list[Message]]) -> dict[Fraction, Frame]:
        x, y, found = self.x, self.y, {}
        for du, moon in self.moons.items():
            level, dot = (x(du), _LEVEL), (x(du), y(moon.tenths))
            parts = {"level": level, "moon": (x(du), _LEVEL + self.discs.below(du)), "dot": dot}
            found[du] = Frame([level], parts, words(du, moon))
        return found

    def drawing(self, title: Message, centre: Message, axis: Message, opening: Frame, *bodies: Child) -> Html:
        x, y = self.x, self.y
        way = [(x(du), _LEVEL + self.discs.below(du)) for du in (2 * x.low, 0, 2 * x.high)]
        levels = range(0, int(y.high) + 1, 5)
        corners = (x.low, -self.discs.before, 0, self.discs.after, x.high)
        real = opening.handles[0][0]
        return svg.drawing(
            title,
            _GRAPH_FOOT + 48,
            night(
                0,
                _PANEL,
                ecliptic(_LEVEL, 8, "start"),
                north(),
                svg.path(way, "way"),
                _node(x(0), _LEVEL, centre, 66),
                bodies,
            ),
            svg.text((2, _GRAPH_TOP - 18), Message("Magnitude, in tenths"), "axis-label", "start"),
            (svg.path([(x.start, y(each)), (x.end, y(each))], "grid") for each in levels),
            (svg.text((x.start - 8, y(each)), each, "tick", "end") for each in levels),
            x_axis(x, _GRAPH_FOOT, [(du, name.lstrip("−")) for du, name in round_ticks(x.low, x.high, 10)]),
            svg.text((WIDTH / 2, _GRAPH_FOOT + 38), axis, "axis-label"),
            svg.path([(real, _GRAPH_TOP - 4), (real, _GRAPH_FOOT)], "leader"),
            svg.text((real, _GRAPH_TOP - 14), self.moons[Fraction(0)].year, "minor tick"),
            svg.path(((x(du), y(self.moons[Fraction(du)].tenths)) for du in corners), "curve"),
            opening.shape("dot", svg.circle(_ORIGIN, 5, "dot")),
        )


def lunar_passage() -> Passage:
    limit = ECLIPSES.lunar_limit
    # A shadow twice as wide as the Moon gives the text's 15 tenths at the node.
    return Passage(passing(LUNAR, Fraction(0), 15, (-limit, limit)), Discs(16, 32, limit, limit))


def solar_passage() -> Passage:
    return Passage(passing(SOLAR, SOLAR.crossing, 9, ()), sun_and_moon(22))


def shadow() -> Html:
    def words(du: Fraction, moon: Syzygy) -> list[Message]:
        where = Message("The full moon is {du} du from the node.", du=number(abs(du)))
        return [where, covered(moon), *[Message("The eclipse is total.")] * (moon.tenths >= WHOLE_DISC)]

    passage = lunar_passage()
    frames = passage.frames(words)
    opening, discs = frames[LUNAR.arc], passage.discs
    drawing = passage.drawing(
        Message("The nearer a full moon is to the node, the deeper it lies in the Earth’s shadow."),
        Message("node"),
        Message("Du before and after the node"),
        opening,
        opening.shape("moon", svg.circle(_ORIGIN, discs.radius, "full-moon")),
        opening.shape(
            "level",
            svg.circle(_ORIGIN, discs.covering, "shadow"),
            svg.text((0, -13), Message("shadow"), "fine"),
        ),
    )
    return draggable(drawing, [*frames.values()], opening, Slider(Message("Full moon"), len(frames)))


def magnitude() -> Html:
    def words(du: Fraction, moon: Syzygy) -> list[Message]:
        if du < 0:
            where = Message("The new moon is {du} du before the crossing, and passes north.", du=number(-du))
        elif du > 0:
            where = Message("The new moon is {du} du after the crossing, and passes south.", du=number(du))
        else:
            where = Message("The new moon is at the crossing.")
        return [where, covered(moon)]

    passage = solar_passage()
    frames = passage.frames(words)
    opening, discs = frames[SOLAR.arc - SOLAR.crossing], passage.discs
    drawing = passage.drawing(
        Message("The nearer a new moon is to the crossing, the more of the Sun it covers."),
        Message("crossing"),
        Message("Du before and after the crossing"),
        opening,
        opening.shape("level", svg.circle(_ORIGIN, discs.radius, "sun-disc")),
        opening.shape("moon", svg.circle(_ORIGIN, discs.covering, "new-moon")),
    )
    return draggable(drawing, [*frames.values()], opening, Slider(Message("New moon"), len(frames)))
