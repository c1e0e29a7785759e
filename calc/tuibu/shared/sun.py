"""The solar inequality: what the three texts have in common.

Signs are the same everywhere. An excess 盈 (the true Sun ahead of the mean) is positive, and so is the
late 朒 time correction that goes with it; a deficit 縮 and an early 朓 correction are negative.
"""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact
from tuibu.core.carried import tabulated
from tuibu.core.glossary import english


class SolarRow(NamedTuple):
    """One day of a daily solar table: the values as the day begins, and their changes during it."""

    inequality: Fraction
    """盈縮, in du."""
    inequality_change: Fraction
    """升降分 or 損益率, in du: the Sun moves one du and this much in the day."""
    correction: Fraction
    """朓朒積, in the system's parts."""
    correction_change: Fraction

    def as_cells(self, terms: tuple[str, str, str, str], start: str, day: int, passage: str) -> "SolarRow":
        """The same row under a text's names for its columns, so many days after the term that starts the count."""
        row = day_row(start, day)
        return SolarRow(*(tabulated(cell, term, row, passage) for cell, term in zip(self, terms, strict=True)))


class SolsticeArc(NamedTuple):
    """黃道積度: du along the ecliptic since the last solstice, which belongs to `year`."""

    year: int
    point: int
    """0 for the winter solstice, 2 for the summer one."""
    du: Fraction


def day_row(start: str, day: int) -> str:
    """What a line calls the row of a daily table."""
    return f"{start} + {day}"


def signed(unit: units.Unit, positive: str, negative: str) -> units.Unit:
    """A unit that names the sign with a word, as the texts do: 盈 or 縮, 朒 or 朓."""

    def write(value: Exact) -> units.Written:
        word = negative if value < 0 else positive
        text, gloss = unit(abs(value))
        return units.Written(f"{word} {text}", f"{gloss} ({english(word)})" if gloss else english(word))

    return write


INEQUALITY = signed(units.du, "盈", "縮")
