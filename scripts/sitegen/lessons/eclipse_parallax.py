"""The eclipse lesson: why the watcher's place matters, and how season and hour move the crossing."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import cos, radians, sin

from sitegen.lessons.eclipse_nodes import ECLIPSES, covered, ecliptic, north, sun_and_moon
from sitegen.lessons.frames import Frame, Slider, draggable, night, still
from sitegen.lessons.suppositions import HOURS, NEW_MOONS, SOLAR, Syzygy, seasons_and_hours
from tuibu import treatise
from tuibu.core.days import clock
from tuibu.core.messages import Message
from tuibu.shoushi.eclipses_magnitude import east_west_difference, north_south_difference
from tuibu.shoushi.moon import true_phase
from views import svg
from views.markup import Html, tag
from views.plot import Scale, x_axis
from views.svg import WIDTH, Point
from views.workbench.parts import iso, number

_LEVEL, _PANEL = 80, 166
_GRID_TOP, _ROW, _COLUMN = 198, 10, 26
_GRID_LEFT = WIDTH - 1 - _COLUMN * len(HOURS)
_X = Scale(-15, 3, 0, WIDTH)
_DISCS = sun_and_moon(17)


def viewpoint() -> Html:
    (x, y), radius, latitude = (66, 88), 56, radians(treatise("shoushi").capital.latitude)
    watcher = x + radius * cos(latitude), y - radius * sin(latitude)
    moon = 300, watcher[1]
    panel = night(
        0,
        160,
        svg.circle((x, y), radius, "earth"),
        north(),
        svg.path([(x, y), (WIDTH - 8, y)], "ecliptic"),
        svg.path([watcher, (WIDTH - 8, watcher[1])], "ecliptic"),
        svg.circle((x, y), 2.5, "mark"),
        svg.circle(watcher, 3.5, "mark"),
        svg.circle(moon, 15, "new-moon"),
        svg.text((x, y + 18), Message("Earth"), "minor"),
        svg.text((watcher[0] + 4, watcher[1] - 14), Message("Beijing"), "minor", "start"),
        svg.text((moon[0], moon[1] - 28), Message("Moon"), "minor"),
        svg.text((WIDTH - 8, (y + watcher[1]) / 2), Message("to the Sun →"), "minor", "end"),
        svg.text((moon[0], y + 18), Message("From the centre, the Moon misses"), "minor tick"),
    )
    title = Message("A Moon that passes north of the Sun as seen from the Earth’s centre covers it at Beijing.")
    return still(svg.drawing(title, 160, panel))


def _cell(at: int) -> Point:
    row, column = divmod(at, len(HOURS))
    return _GRID_LEFT + _COLUMN * column, _GRID_TOP + _ROW * row


def _from_node(arc: Fraction) -> float:
    return float(arc - ECLIPSES.nodal_circuit)


def _frame(at: int, moon: Syzygy) -> Frame:
    crossing, (left, top) = _from_node(moon.crossing), _cell(at)
    case = moon.system, moon.year, moon.lunation
    shifts = Message(
        "Suppose {time} on {date}: north–south {first}, east–west {second}. The crossing is {du} du before the node.",
        time=clock(moon.time),
        date=iso(true_phase(*moon).jdn),
        first=number(north_south_difference(*case), sign=True),
        second=number(east_west_difference(*case), sign=True),
        du=number(-crossing),
    )
    parts = {
        "crossing": (_X(crossing), _LEVEL),
        "moon": (_X(_from_node(moon.arc)), _LEVEL + _DISCS.below(moon.arc - moon.crossing)),
        "cell": (left, top),
    }
    return Frame([(left + _COLUMN / 2, top + _ROW / 2), parts["crossing"]], parts, [shifts, covered(moon)])


def _grid(moons: Sequence[Syzygy]) -> Iterator[Html]:
    """A cell for each month and hour, inked the more as its crossing is farther from the node."""
    distances = [-_from_node(each.crossing) for each in moons]
    ink = Scale(min(distances), max(distances), 0.04, 0.9)
    yield svg.text((2, _GRID_TOP - 14), Message("More colour: the crossing is farther from the node"), "tick", "start")
    cells = (svg.box(_cell(at), _COLUMN, _ROW, "", opacity=f"{ink(du):.2f}") for at, du in enumerate(distances))
    yield tag("g", cells, class_="cells")
    months = {2: Message("March"), 5: Message("June"), 8: Message("September"), 11: Message("December")}
    for row, name in months.items():
        yield svg.text((_GRID_LEFT - 6, _GRID_TOP + _ROW * (row + 0.5)), name, "minor tick", "end")
    first, last = (float(SOLAR.time + hour) * 24 for hour in (HOURS[0], HOURS[-1]))
    hours = Scale(first, last, _GRID_LEFT + _COLUMN / 2, _GRID_LEFT + _COLUMN * (len(HOURS) - 0.5))
    ticks = [(hour, clock(Fraction(hour, 24))) for hour in range(24)]
    yield from x_axis(hours, _GRID_TOP + _ROW * len(NEW_MOONS) + 3, ticks)


def parallax() -> Html:
    moons = seasons_and_hours()
    frames = [_frame(at, each) for at, each in enumerate(moons)]
    opening = frames[NEW_MOONS.index(SOLAR) * len(HOURS) + HOURS.index(Fraction(0))]
    span = _X.high - _X.low
    seen = [(_X(du) - _X(0), _DISCS.below(du)) for du in (-span, 0, span)]
    slope = _DISCS.below(-1)
    panel = night(
        0,
        _PANEL,
        ecliptic(_LEVEL),
        north(),
        svg.path(((_X(du), _LEVEL - slope * du) for du in (_X.low, _X.high)), "way central"),
        svg.text((76, 14), Message("path as seen from the Earth’s centre"), "minor tick", "start"),
        svg.path([(_X(0), _LEVEL), (_X(0), _LEVEL - 30)], "leader"),
        svg.text((_X(0), _LEVEL - 40), Message("node"), "minor"),
        opening.shape(
            "crossing",
            svg.path(seen, "way"),
            svg.path([(0, 0), (0, 60)], "leader"),
            svg.text((0, 70), Message("crossing"), "minor"),
        ),
        svg.circle((_X(_from_node(SOLAR.arc)), _LEVEL), _DISCS.radius, "sun-disc"),
        opening.shape("moon", svg.circle((0, 0), _DISCS.covering, "new-moon")),
    )
    drawing = svg.drawing(
        Message("The Moon’s path is seen south of where it is, so it crosses the ecliptic before the node."),
        _GRID_TOP + _ROW * len(NEW_MOONS) + 32,
        panel,
        _grid(moons),
        opening.shape("cell", svg.box((0, 0), _COLUMN, _ROW, "chosen")),
    )
    sliders = Slider(Message("Season"), len(NEW_MOONS)), Slider(Message("Hour"), len(HOURS))
    return draggable(drawing, frames, opening, *sliders)
