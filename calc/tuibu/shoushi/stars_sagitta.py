"""The arc-sagitta method 弧矢割圓 behind the table of 步中星, supplied from Gujin luli kao 69 and 70."""

from bisect import bisect_left
from fractions import Fraction
from typing import Annotated

from tuibu.core import units
from tuibu.core.arithmetic import square_root, truncate
from tuibu.core.inputs import Rational
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shoushi.constants.calendar import DAY
from tuibu.shoushi.constants.stars_tables import Row
from tuibu.shoushi.stars import SPAN
from tuibu.shoushi.system import Shoushi

DIAMETER = Fraction("121.75")  # A third of the circuit.
RADIUS = DIAMETER / 2
SOLSTICE_LEG = Fraction("56.0268")  # 黃赤道大股
SOLSTICE_HALF_CHORD = Fraction("23.71")  # 二至內外半弧弦
SOLSTICE_RISING_ARC = Fraction("19.9614")  # 二至出入差半弧背

Arc = Annotated[Fraction, Rational("Arc from the solstice", 0, Fraction("91.3125"), "du along the ecliptic")]


def _cut(value: Fraction) -> Fraction:
    return truncate(value, 4)


def _sagitta(arc: Fraction) -> Fraction:
    """The greatest four-place v for which the half chord √(v(d − v)), plus v²/d, does not pass the arc."""

    def too_great(count: int) -> bool:
        sagitta = Fraction(count, 10_000)
        half_chord = arc - sagitta * sagitta / DIAMETER
        return half_chord < 0 or half_chord * half_chord < sagitta * (DIAMETER - sagitta)

    return Fraction(bisect_left(range(int(RADIUS * 10_000) + 1), True, key=too_great) - 1, 10_000)


def _equator_arc(half_chord: Fraction, leg: Fraction, day_radius: Fraction, step: Steps) -> Fraction:
    """The arc of the equator under the Sun: its triangle on the daily circle, enlarged to the full radius."""
    half_chord = _cut(half_chord * RADIUS / day_radius)
    step("半弧弦", half_chord, units.du, "gives a half chord on the equator", detail="of the equator")
    sagitta = RADIUS - _cut(leg * RADIUS / day_radius)
    step("矢", sagitta, units.du, "leaves a sagitta", detail="of the equator")
    return step.result("赤道積度", half_chord + _cut(sagitta * sagitta / DIAMETER), units.du, "the arc of the equator")


@procedure("shoushi.4.8")
def table_row(system: Shoushi, arc: Arc = Fraction(44), step: Steps = UNTRACED) -> Row:
    """The declination and the half day for an arc of the ecliptic from the winter solstice, from the geometry.

    弧矢割圓, shoushi.4.8.
    """
    sagitta = step("矢", _sagitta(arc), units.du, "Find the sagitta of the arc", detail="of the ecliptic")
    cosine = step("黃赤道小弦", RADIUS - sagitta, units.du, "take it from the radius")
    half_chord = arc - _cut(sagitta * sagitta / DIAMETER)
    step("半弧弦", half_chord, units.du, "leaves its half chord", detail="of the ecliptic")
    leg = step("黃赤道小股", _cut(cosine * SOLSTICE_LEG / RADIUS), units.du, "Scaled by 56.0268 over the radius")
    height = _cut(cosine * SOLSTICE_HALF_CHORD / RADIUS)
    step("半弧弦", height, units.du, "scaled by 23.71 over the radius", detail="of the declination")
    day_radius = square_root(half_chord * half_chord + leg * leg, 4)
    step("赤道小弦", day_radius, units.du, "is the radius of the Sun's daily circle")
    drop = step("矢", RADIUS - day_radius, units.du, "What it lacks of the full radius", detail="of the declination")
    declination = step.result("內外度", height + _cut(drop * drop / DIAMETER), units.du, "to get the declination")
    step.result("去極度", system.stars.quadrant + declination, units.du, "add a quadrant for the polar distance")
    rising = _cut(height * SOLSTICE_RISING_ARC / SOLSTICE_HALF_CHORD)
    step("出入差", rising, units.du, "is the arc by which sunrise is displaced")
    circle = step(
        "日行百刻度", 3 * (DIAMETER - 2 * drop) + 1, units.du, "three diameters of the daily circle and one du"
    )
    half_day = step.result("半晝分", DAY // 4 - truncate(rising * DAY / circle, 2), SPAN, "from a quarter of a day")
    _equator_arc(half_chord, leg, day_radius, step)
    return Row(arc, declination, half_day)
