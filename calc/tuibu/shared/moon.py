"""The lunar table of the Guantian and the Revised Daming, which both texts lay out and read in the same way."""

from fractions import Fraction
from typing import NamedTuple

from tuibu.core import units
from tuibu.core.arithmetic import Exact, decimal, proportion
from tuibu.core.carried import bare
from tuibu.core.messages import Message
from tuibu.core.steps import Steps


class Entry(NamedTuple):
    """One day of a column: the total at its start, and the change over it, or over its first and last stretches."""

    total: int
    rate: int
    last_rate: int | None = None


class Lookup(NamedTuple):
    """Where a moment falls in the table. `rate` is the change over the `span` parts of which `elapsed` have passed."""

    day: int
    entry: Entry
    elapsed: Exact
    span: int
    rate: int
    is_divided: bool
    is_last: bool

    @property
    def growth(self) -> int:
        """The rate as the table marks it: positive for 益, which enlarges the total, and negative for 損."""
        return -self.rate if bare(self.value) < 0 else self.rate

    @property
    def change(self) -> Fraction:
        return proportion(self.elapsed, self.rate, self.span)

    @property
    def value(self) -> Fraction:
        return (self.entry.total + self.entry.rate if self.is_last else self.entry.total) + self.change


def look_up(
    column: tuple[Entry, ...], anomaly: Exact, per_day: int, first: tuple[int, ...], last: tuple[int, ...]
) -> Lookup:
    """Enter a column with the parts since the cycle began. Days 7, 14, 21 and 28 divide at their `first` numbers."""
    whole_days, remainder = divmod(anomaly, per_day)
    day, entry = whole_days + 1, column[whole_days]
    if day % 7:
        return Lookup(day, entry, remainder, per_day, entry.rate, False, False)
    quarter = day // 7 - 1
    if remainder <= first[quarter] or entry.last_rate is None:
        return Lookup(day, entry, remainder, first[quarter], entry.rate, True, False)
    return Lookup(day, entry, remainder - first[quarter], last[quarter], entry.last_rate, True, True)


def remark_if_past_table(found: Lookup, step: Steps) -> None:
    """Day 28 has no last stretch, and its first number can fall a little short of the end of the cycle."""
    if bare(found.elapsed) > bare(found.span):
        step.remark(
            Message(
                "This moment lies past the first number of the table's last day. The text has no last rate for that"
                " day, so the edition carries the first rate on."
            )
        )


def time_correction(early: str) -> units.Unit:
    """Parts to add to a mean time, written under the text's words: `early` for its 朏 or 朓, and 朒."""

    def write(parts: Fraction) -> units.Written:
        if not parts:
            return units.Written("空", "none")
        word, action = (early, "subtracted") if parts < 0 else ("朒", "added")
        return units.Written(f"{word} {decimal(abs(parts), 2)}", f"parts, to be {action}")

    return write


def inequality(du: Fraction) -> units.Written:
    """Du to add to the mean Moon, written as 遲 or 疾."""
    if not du:
        return units.Written("空", "none")
    word, side = ("遲", "behind") if du < 0 else ("疾", "ahead of")
    return units.Written(f"{word} {units.du(abs(du)).text}", f"{decimal(abs(du), 4)} du {side} the mean Moon")


def table_day(day: int) -> units.Written:
    return units.Written(f"{day} 日", f"row {day} of the table")


def hundredths(value: Exact) -> units.Written:
    """An arc in hundredths of a du, as the table gives the Moon's motion."""
    return units.Written(f"{decimal(value, 2)} 分", f"{decimal(Fraction(value, 100), 4)} du")
