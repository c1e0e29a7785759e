"""Cutting a carried number's whole history down to a formula over what the reader has already seen."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from tuibu.core.arithmetic import Exact
from tuibu.core.carried import Carried, Label, bare
from tuibu.core.days import Moment
from tuibu.tracing.formula import Figure, Formula, Operation, figures, worked
from tuibu.tracing.tidying import operation

_MOST_FIGURES = 8
_DEEPEST = 12


def numbers_in(value: Any) -> Iterator[Any]:
    """A step's value if it is a number, and otherwise the numbers of the record that it is."""
    if isinstance(value, tuple):
        for each in value:
            yield from numbers_in(each)
    elif isinstance(value, Carried | int | Fraction) and not isinstance(value, bool):
        yield value


def _is_distinctive(value: Exact) -> bool:
    """Whether two numbers with this value are surely one quantity."""
    return abs(value.numerator) > 1000 or value.denominator > 100


def _making(number: Any) -> object:
    """Equal for two numbers that were worked out alike, as when a helper does a step's sum a second time."""
    # Many moments fall on one day, so the way in which a day was reached does not tell whose it is.
    if not getattr(number, "sign", "") or (number.is_day and isinstance(number.value, int)):
        return id(number)
    return number.value, number.sign, *map(bare, number.operands)


def is_explained(formula: Formula) -> bool:
    return not any(each.is_unexplained for each in figures(formula))


def _gathered(formula: Formula) -> Formula:
    """A formula with each part that would tell the reader nothing put as one figure."""
    if isinstance(formula, Figure) or is_explained(formula):
        return formula
    if any(each.label and each.label.kind in ("step", "cell") for each in figures(formula)):
        return Operation(formula.sign, tuple(map(_gathered, formula.operands)))
    is_day = sum(each.is_day for each in figures(formula)) == 1 and formula.sign in ("+", "-")
    return Figure(worked(formula), is_day=is_day, is_unexplained=True)


class _Name(NamedTuple):
    number: Any
    label: Label
    is_day: bool


class Names:
    """The quantities that a run's steps have reported so far."""

    def __init__(self, day_divisor: Carried | None) -> None:
        self._day_divisor = day_divisor
        self._by_making: dict[object, _Name] = {}
        self._by_size: dict[Exact, _Name] = {}
        self._count = 0

    def add(self, value: Any, term: str, row: str, is_day: bool) -> None:
        self._count += 1
        named = [(number, term, is_day) for number in numbers_in(value)]
        if isinstance(value, Moment):
            remainders = (value.fraction, value.fraction * (self._day_divisor or 1))
            named = [(value.jdn, term, True), (value.days, term, True)]
            named += [(each, f"{term}小餘", False) for each in remainders if bare(each) not in self._by_size]
        for number, words, names_a_day in named:
            name = _Name(number, Label("step", words, row=row, order=self._count), names_a_day)
            if isinstance(number, Carried):
                self._by_making[_making(number)] = name
                # A step often shows the size of a quantity that goes on with its sign.
                if number.sign in ("abs", "neg"):
                    self._by_making.setdefault(_making(number.operands[0]), name)
            if _is_distinctive(bare(number)):
                size = abs(bare(number))
                other = self._by_size.get(size, name).label
                is_shared_day = names_a_day and isinstance(size, int) and other.term != words
                self._by_size[size] = (
                    name._replace(label=Label("step", "", order=self._count)) if is_shared_day else name
                )

    def _named(self, name: _Name, value: Exact, row: str) -> Formula:
        figure = Figure(
            bare(name.number), name.label._replace(row="") if name.label.row == row else name.label, name.is_day
        )
        return figure if figure.value == value else operation("neg", figure)

    def _literal(self, value: Exact, row: str) -> Formula:
        if self._day_divisor and value == self._day_divisor.value:
            return Figure(value, self._day_divisor.label)
        size = abs(Fraction(value))
        # A round number in the code is the rule's own, even if some step has that value.
        if not (isinstance(value, int) and size < 10**6) and (name := self._by_size.get(size)):
            return self._named(name, value, row)
        return Figure(
            value, is_unexplained=size > 10**10 or (value.denominator > 100 and 10**8 % value.denominator != 0)
        )

    def _opened(self, number: Carried, row: str, depth: int) -> Formula:
        return operation(number.sign, *(self._unfolded(each, row, depth - 1) for each in number.operands))

    def _unfolded(self, number: Any, row: str, depth: int) -> Formula:
        if not isinstance(number, Carried):
            return self._literal(number, row)
        if (
            number.label
            and number.label.kind != "cell"
            and not (number.label.kind == "input" and id(number) in self._by_making)
        ):
            return Figure(number.value, number.label, number.is_day)
        if name := self._by_making.get(_making(number)):
            return self._named(name, number.value, row)
        if not number.sign:
            return Figure(number.value, number.label, number.is_day)
        if name := self._by_size.get(abs(number.value)):
            # It equals an earlier step. If it was worked out afresh from later ones, that is what the text did.
            afresh = [*figures(opened := self._opened(number, row, min(depth, 4)))] if depth >= 0 else []
            is_later = any(each.label and each.label.order > name.label.order for each in afresh)
            return (
                opened
                if is_later and len(afresh) <= 5 and is_explained(opened)
                else self._named(name, number.value, row)
            )
        if depth <= 0:
            return Figure(number.value, is_day=number.is_day, is_unexplained=True)
        return self._opened(number, row, depth)

    def _deepest(self, unfold: Callable[[int], Formula]) -> Formula:
        best = unfold(1)
        for depth in range(2, _DEEPEST):
            if is_explained(best) or len([*figures(deeper := unfold(depth))]) > _MOST_FIGURES:
                break
            best = deeper
        return best

    def formula(self, number: Any, row: str) -> Formula:
        """A number by its name, or else by how it comes from named ones."""
        return _gathered(self._deepest(lambda depth: self._unfolded(number, row, depth)))

    def working(self, number: Any, row: str) -> Formula:
        """A step's own arithmetic, even if it happens to give what an earlier step gave."""
        if getattr(number, "label", None) and number.label.kind == "cell":
            return Figure(number.value, number.label)
        name = self._by_making.get(_making(number))
        # Small counts often come out alike without being one quantity.
        is_chance = name and name.number is not number and isinstance(bare(number), int) and abs(bare(number)) < 13
        if getattr(number, "sign", "") and (not name or is_chance):
            opened = self._deepest(lambda depth: self._opened(number, row, depth))
            if is_explained(opened) or abs(number.value) not in self._by_size:
                return _gathered(opened)
        return self.formula(number, row)
