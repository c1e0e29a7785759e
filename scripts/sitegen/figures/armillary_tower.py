"""Han Gonglian's tower in section, drawn from the description in Jin shi 22."""

from sitegen.figures.armillary_parts import POLE_HEIGHT, label, stacked, words
from sitegen.figures.strokes import BLUE, INK, RED, block, disc, figure, leader, polar, stroke
from views.markup import Html, join
from views.svg import Point


def _gear(x: float, y: float, radius: float, colour: str = INK) -> Html:
    """A level toothed wheel, seen edge on."""
    teeth = stroke([(x - radius, y), (x + radius, y)], 8, colour, dashes="1.5 3")
    return join(block(x - radius, y - 4, 2 * radius, 8, colour), teeth)


def _jack_wheel(x: float, y: float, count: int) -> Html:
    places = [x - 42 + 84 * at / (count - 1) for at in range(count)]
    jacks = [join(stroke([(at, y - 3), (at, y - 13)], 3), disc((at, y - 17), 2, shade=1)) for at in places]
    return join(block(x - 48, y - 3, 96, 6), jacks)


def _sphere(centre: Point, radius: float, shade: float) -> Html:
    """A sphere from the west: its outline, horizon, polar axis and equator."""
    axis = [polar(centre, side * (radius + 6), 180 - POLE_HEIGHT) for side in (1, -1)]
    equator = [polar(centre, side * radius, 90 - POLE_HEIGHT) for side in (1, -1)]
    horizon = [polar(centre, side * (radius + 6), 0) for side in (1, -1)]
    return join(disc(centre, radius, 2.4, shade=shade), stroke(axis), stroke(horizon, 2.4), stroke(equator, 2))


def _roof_and_globe() -> Html:
    armillary, globe = (100, 66), (190, 232)
    drive_ring = [polar(armillary, 42, -POLE_HEIGHT + side * 50) for side in (1, -1)]
    teeth = [polar(globe, side * 42, 90 - POLE_HEIGHT) for side in (1, -1)]
    return join(
        _sphere(armillary, 52, 0),
        disc(armillary, 42),
        [stroke([(x, 66), (x, 146)], 3, opacity=0.35) for x in (45, 155)],
        stroke(drive_ring, 6, RED, dashes="2 2"),
        block(134, 232, 112, 64, shade=0.05),
        _sphere(globe, 42, 0.12),
        stroke(teeth, 7, RED, dashes="2 2"),
        label(polar(armillary, 52, 40), 32, "渾儀 Armillary"),
        label(polar(armillary, 27, -POLE_HEIGHT - 10), 100, "天運環 Drive ring"),
        label(polar(globe, 34, 100), 186, "渾象 Globe"),
        label(polar(globe, 26, 90 - POLE_HEIGHT), 210, "牙距 478 teeth"),
        label((240, 246), 246, "木櫃 Cabinet"),
    )


def _clockwork() -> Html:
    x = 190
    storeys = [block(248, 356 + 38 * storey, 18, 38, shade=0.05) for storey in range(5)]
    eaves = [stroke([(246, 356 + 38 * storey), (273, 360 + 38 * storey)], 2.4) for storey in range(5)]
    return join(
        stroke([(x, 276), (x, 540)], 3.5),
        _gear(x, 277, 27, RED),
        block(x - 16, 306, 32, 7, shade=0.6),
        _gear(x, 340, 48, RED),
        block(x - 48, 375, 96, 6),
        stroke([(x - 45, 371), (x + 47, 371)], 8, dashes="2 9"),
        _jack_wheel(x, 420, 4),
        _jack_wheel(x, 460, 8),
        block(x - 10, 534, 20, 12, shade=0.6),
        storeys,
        eaves,
        label((x + 27, 277), 277, "天輪 1 Celestial wheel"),
        label((x + 16, 310), 310, "天束 Collar"),
        label((x + 48, 340), 340, "撥牙輪 2 Toothed wheel"),
        label((x + 48, 378), 378, "鐘鼓輪 3 Bell and drum"),
        label((x + 48, 420), 420, "時初正司辰 4 Hour jacks"),
        label((x + 48, 460), 460, "報刻司辰 5 Ke jacks"),
        label((258, 494), 494, "木閣 Pagoda"),
        label((x + 10, 538), 530, "杵臼 Mortar bearing"),
    )


def _main_drive() -> Html:
    def below(part: Point, y: float, text: str) -> Html:
        return join(leader(part, (part[0], y), (128, y)), words((133, y), text))

    return join(
        block(24, 366, 20, 172, BLUE),
        stroke([(34, 368), (34, 538)], 20, BLUE, dashes="1.2 10.8"),
        stroke([(12, 452), (82, 452)], 3.5, RED),
        block(72, 440, 11, 24, RED, 0.5),
        _gear(100, 469, 28, RED),
        stroke([(100, 546), (100, 112)], 4, RED),
        _gear(100, 340, 41, RED),
        _gear(100, 111, 10, RED),
        label((100, 162), 162, "天柱 Main shaft"),
        leader((68, 340), (52, 280)),
        stacked((52, 231), "中輪", "Middle"),
        words((52, 269), "wheel", "middle"),
        below((116, 471), 566, "地輪 Ground wheel"),
        below((78, 452), 588, "地轂 Ground hub"),
        below((34, 526), 610, "樞輪 Driving wheel, seen edge on"),
    )


def tower() -> Html:
    frame = [
        stroke([(6, 546), (6, 146), (256, 146), (256, 350)], 1.2, opacity=0.5),
        [stroke([(2, y), (end, y)], 3, opacity=0.5) for y, end in ((146, 260), (298, 256), (547, 274))],
    ]
    return figure(
        "The tower in section",
        "A tower of three levels. At the bottom the driving wheel turns an upright main shaft. The shaft's middle"
        " wheel turns a stack of five wheels behind a pagoda, and the top wheel of the stack turns the globe on the"
        " middle floor. The top of the shaft turns the armillary on the roof.",
        624,
        [frame, _roof_and_globe(), _clockwork(), _main_drive()],
        "North is to the left, and the gears that carry the drive are in colour. The three levels, the order of the"
        " five wheels and what drives what are the text's. It gives no sizes, so all proportions and the forms of"
        " the gears are schematic.",
    )
