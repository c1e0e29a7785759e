"""The water drive of Han Gonglian's tower, drawn from the description in Jin shi 22."""

from sitegen.figures.armillary_parts import stacked, words
from sitegen.figures.strokes import BLUE, INK, RED, arrow, disc, figure, leader, polar, stroke
from views.markup import Html, join
from views.svg import Point

SCOOPS = 36


def _tank(x: float, y: float, width: float, height: float) -> Html:
    walls = [(x, y), (x, y + height), (x + width, y + height), (x + width, y)]
    return join(
        stroke([(x, y + height / 2 + 3), (x + width, y + height / 2 + 3)], height - 6, BLUE, 0.25), stroke(walls, 2)
    )


def _noria(centre: Point) -> Html:
    spokes = [stroke([centre, polar(centre, 36, angle)], 1) for angle in range(0, 360, 45)]
    buckets = [disc(polar(centre, 40, angle), 4, shade=0.25) for angle in range(0, 360, 45)]
    return join(disc(centre, 36, 2), spokes, buckets)


def _driving_wheel(centre: Point) -> Html:
    bays = [360 * bay / SCOOPS for bay in range(SCOOPS)]
    spokes = [stroke([polar(centre, 10, at), polar(centre, 84, at + side)], 0.5) for at in bays for side in (-3, 3)]
    scoops = [disc(polar(centre, 78, at), 4, 1, BLUE, 1 if 180 <= at <= 230 else 0) for at in bays]
    turn = arrow([polar(centre, 98, angle) for angle in range(20, 56, 5)], INK)
    return join(spokes, [disc(centre, radius) for radius in (58, 71, 85)], disc(centre, 10, shade=1), scoops, turn)


def water() -> Html:
    wheel = (224, 312)
    parts = [
        _tank(70, 48, 400, 16),
        words((270, 30), "天河 Top channel", "middle"),
        arrow([(400, 58), (200, 58)]),
        arrow([(70, 58), (44, 58), (44, 112)]),
        _tank(8, 104, 84, 52),
        stacked((100, 120), "天池", "Reservoir", "start"),
        arrow([(22, 156), (22, 238)]),
        _tank(8, 228, 84, 44),
        stacked((32, 186), "平水壺", "Constant-level tank", "start"),
        arrow([(92, 264), (122, 264), (122, 302), (139, 308)]),
        _driving_wheel(wheel),
        stacked((244, 194), "樞輪", "Driving wheel"),
        leader(polar(wheel, 78, 210), (100, 351)),
        stacked((94, 342), "受水壺", "36 scoops", "end"),
        arrow([(172, 384), (172, 424)]),
        _tank(140, 408, 170, 30),
        stacked((225, 456), "退水壺", "Sump"),
        arrow([(310, 431), (378, 431)]),
        _tank(366, 408, 104, 30),
        _noria((418, 386)),
        stacked((418, 456), "升水下壺", "Lower tank"),
        stacked((404, 308), "升水下輪", "Lower noria"),
        arrow([(450, 356), (462, 344), (462, 228)]),
        _tank(366, 196, 104, 30),
        stacked((404, 242), "升水上壺", "Upper tank"),
        _noria((418, 174)),
        disc((418, 174), 16, 3, RED),
        stacked((408, 84), "升水上輪", "Upper noria", "end"),
        leader((406, 143), (396, 114)),
        leader((402, 174), (362, 150)),
        stacked((358, 134), "河車", "Hand wheel", "end"),
        arrow([(450, 144), (462, 132), (462, 66)]),
    ]
    return figure(
        "The water's round",
        "Water falls from a reservoir to a constant-level tank, then into the scoops of the driving wheel, and then"
        " into a sump. Two norias, worked by a hand wheel, lift it through two tanks to a channel that returns it to"
        " the reservoir.",
        490,
        parts,
        "The order of the vessels, the tanks' place on the left, and the wheel's 72 spokes, three rims and 36 scoops"
        " are the text's. The rest is schematic: the lifting gear stood north of the wheel and is spread out to one"
        " side. The escapement, which the text omits, is not drawn.",
    )
