"""The rings of Han Gonglian's armillary, drawn from the description in Jin shi 22."""

from sitegen.figures.armillary_parts import POLE_HEIGHT, label, stacked, words
from sitegen.figures.perspective import NORTH, UP, WEST, View, combine, turned
from sitegen.figures.strokes import BLUE, OCHRE, RED, arrow, block, disc, figure, stroke
from views.markup import Html, join

OBLIQUITY = 23.6  # Degrees

POLE = turned(NORTH, UP, POLE_HEIGHT)
EQUATOR_TOP = turned(NORTH, UP, POLE_HEIGHT + 90)


def _axis(view: View) -> Html:
    return stroke([view.at(POLE, 1.14), view.at(POLE, -1.14)], 1, dashes="5 4")


def _outer_nest(top: float) -> Html:
    view = View((128, top + 132), 98)
    parts = [words((2, top + 10), "六合儀 Six Directions: the outer nest, fixed", bold=True)]
    ground = View((128, top + 278), 98)
    for angle in (45, 135, 225, 315):
        corner = turned(NORTH, WEST, angle)
        parts += [stroke([ground.centre, ground.at(corner, 1.12)], 10, opacity=0.25)]
        parts += [stroke([ground.centre, ground.at(corner, 1.08)], 2, BLUE)]
        parts += [stroke([view.at(corner), ground.at(corner)], 3, opacity=0.35)]
    foot = view.at(UP, -1)
    pillar = ground.at(turned(NORTH, WEST, 225))
    return join(
        parts,
        block(foot[0] - 8, foot[1], 16, ground.centre[1] - foot[1], shade=0.25),
        _axis(view),
        view.ring(EQUATOR_TOP, WEST, 2.4, OCHRE),
        view.ring(NORTH, UP, 4),
        view.ring(NORTH, WEST, 4),
        stacked((24, top + 40), "北極", "Pole"),
        label(view.at(turned(EQUATOR_TOP, WEST, -25)), top + 48, "天常環 Fixed hour ring"),
        label(view.at(turned(NORTH, UP, 156)), top + 96, "天經 Meridian ring"),
        label(view.at(turned(NORTH, WEST, 200)), top + 140, "地渾 Horizon ring"),
        label((pillar[0], top + 212), top + 212, "龍柱 Dragon pillars"),
        label((foot[0], top + 248), top + 248, "鰲雲 Tortoise and cloud"),
        label(ground.at(turned(NORTH, WEST, 135), 0.8), top + 294, "水趺 Water-level base"),
    )


def _ghost(view: View) -> Html:
    """The outer nest, faintly, around an inner one."""
    return join(view.ring(NORTH, UP, 1.2, opacity=0.35), view.ring(NORTH, WEST, 1.2, opacity=0.35), _axis(view))


def _middle_nest(top: float) -> Html:
    centre = (128, top + 136)
    view, drive = View(centre, 94), View(centre, 94 * 0.64)
    summer = turned(EQUATOR_TOP, POLE, OBLIQUITY)
    drive_centre = combine(POLE, POLE, -1.2, 0)
    return join(
        words((2, top + 10), "三辰儀 Three Luminaries: turns with the sky", bold=True),
        _ghost(View(centre, 108)),
        view.ring(POLE, WEST, 1.8),
        view.ring(POLE, EQUATOR_TOP, 4),
        view.ring(EQUATOR_TOP, WEST, 3, RED),
        view.ring(summer, WEST, 3, OCHRE),
        drive.ring(EQUATOR_TOP, WEST, 2, BLUE, centre=drive_centre),
        drive.ring(EQUATOR_TOP, WEST, 6, BLUE, dashes="2 2.5", centre=drive_centre),
        label(view.at(turned(summer, WEST, -14)), top + 40, "黃道 Ecliptic"),
        label(view.at(turned(EQUATOR_TOP, WEST, -22)), top + 72, "赤道 Equator"),
        label(view.at(turned(POLE, EQUATOR_TOP, 122)), top + 106, "三辰儀 Main ring"),
        label(drive.at(combine(drive_centre, turned(EQUATOR_TOP, WEST, -30), 1, 1)), top + 146, "天運環 Drive ring"),
        label(view.at(turned(POLE, WEST, 128)), top + 222, "四象環 Four-seasons ring"),
    )


def _inner_nest(top: float) -> Html:
    centre = (128, top + 136)
    view = View(centre, 82)
    aim = turned(EQUATOR_TOP, POLE, -8)
    braces = [[view.at(combine(POLE, WEST, end, side)) for end in (1, -1)] for side in (-0.09, 0.09)]
    return join(
        words((2, top + 10), "四遊儀 Four Excursions: turned to aim", bold=True),
        _ghost(View(centre, 108)),
        view.ring(POLE, EQUATOR_TOP, 4),
        stroke(braces[0], 2.2),
        stroke([view.at(aim, 0.97), view.at(aim, -0.97)], 8, RED),
        stroke(braces[1], 2.2),
        disc(centre, 4, shade=1),
        arrow([view.at(aim, 1.06), view.at(aim, 1.55)], RED),
        label(view.at(aim, 0.62), top + 84, "望筒 Sighting tube"),
        label(centre, top + 122, "關軸 Pivot"),
        label(view.at(combine(POLE, WEST, -0.6, -0.09)), top + 162, "直距 Straight braces"),
        label(view.at(turned(POLE, EQUATOR_TOP, 212)), top + 210, "四遊儀 Main ring"),
    )


def rings() -> Html:
    return figure(
        "The armillary's three nests, drawn apart",
        "Three views of nested rings on one tilted polar axis. The outer nest has meridian, horizon and hour rings, on"
        " four pillars, a central column and a cross-shaped base. The middle nest has the equator, the ecliptic, two"
        " rings through the poles and a small toothed ring in the south. The inner nest is one ring with two braces"
        " and a pivoted sighting tube.",
        850,
        [_outer_nest(0), _middle_nest(330), _inner_nest(598)],
        "North is to the left; the faint circles are the outer nest. The parts and their nesting are the text's. The"
        " planes of the hour ring and the four-seasons ring, and the place of the drive ring, are from Su Song's"
        " book. Sizes are schematic, double rings are drawn single, and the ornament is left out.",
    )
