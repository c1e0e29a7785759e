"""Steps: the values that a procedure passes through, under the text's names for them."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias, TypeVar

from tuibu.core import units
from tuibu.core.columns import Record, dates_of, decimals, time_of
from tuibu.core.days import Moment
from tuibu.core.glossary import english
from tuibu.core.lodges import LodgePlace
from tuibu.core.units import Unit, Written

Value = TypeVar("Value")


class Link(NamedTuple):
    """A passage's computation with particular inputs. `registry.link` makes one."""

    passage: str
    inputs: dict[str, object]


Source: TypeAlias = Link | Callable[..., object]


class Step(NamedTuple):
    term: str
    value: object
    unit: Unit
    clause: str
    source: Source | None
    row: str | int | None
    detail: str
    is_result: bool

    @property
    def name(self) -> str:
        return english(self.term)

    @property
    def written(self) -> Written:
        return self.unit(self.value)

    def figures(self) -> Record:
        """The value as a spreadsheet can use it: in decimals, as a date and time, or as a place."""
        value = self.value
        number = value if isinstance(value, int | Fraction) and not isinstance(value, bool) else None
        jdn = int(number) if number is not None and self.unit is units.day else None
        fraction = number if self.unit is units.time_of_day else None
        if isinstance(value, Moment):
            jdn, fraction = value
        lodge, du = value if isinstance(value, LodgePlace) else (None, None)
        when = {"jdn": jdn} | dates_of(jdn) | time_of(fraction)
        return decimals(value=number) | when | {"lodge": lodge} | decimals(du=du)

    def as_record(self) -> Record:
        about = {name: getattr(self, name) for name in ("term", "name", "detail", "row", "clause", "is_result")}
        return about | self.written._asdict() | self.figures()

    def __repr__(self) -> str:
        return f"<Step {self.term} {self.name}: {self.written.text}>"


class Steps:
    """What a procedure reports its values to. This one keeps nothing, so a plain call costs little."""

    def __call__(
        self,
        term: str,
        value: Value,
        unit: Unit,
        clause: str,
        source: Source | None = None,
        row: str | int | None = None,
        detail: str = "",
    ) -> Value:
        """Report a value and hand it back.

        `term` is in the glossary, and `clause` is the words of the passage that order the step.
        `source` is the earlier procedure that the value comes from. `detail` tells apart, in a few
        English words, steps that share a term. Steps that have a `row` are laid out as a table.
        """
        return value

    def result(
        self, term: str, value: Value, unit: Unit, clause: str, row: str | int | None = None, detail: str = ""
    ) -> Value:
        """Report a value that the procedure was asked for. Readers see these without opening the steps."""
        return value

    def remark(self, sentence: str) -> None:
        """Tell the reader something about this case, such as why it has no result."""


UNTRACED = Steps()


class Trace(Steps):
    """Steps that are kept."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.remarks: list[str] = []

    def __call__(
        self,
        term: str,
        value: Value,
        unit: Unit,
        clause: str,
        source: Source | None = None,
        row: str | int | None = None,
        detail: str = "",
    ) -> Value:
        self.steps.append(Step(term, value, unit, clause, source, row, detail, False))
        return value

    def result(
        self, term: str, value: Value, unit: Unit, clause: str, row: str | int | None = None, detail: str = ""
    ) -> Value:
        self.steps.append(Step(term, value, unit, clause, None, row, detail, True))
        return value

    def remark(self, sentence: str) -> None:
        self.remarks.append(sentence)


def in_rows(steps: Sequence[Step]) -> tuple[list[Step], dict[str, list[list[Step]]]]:
    """Steps that have rows, as a table: the first step of each column, and each row's cells under its name."""
    columns: dict[tuple[str, str], Step] = {}
    rows: dict[str, dict[tuple[str, str], list[Step]]] = {}
    for step in steps:
        columns.setdefault((step.term, step.detail), step)
        rows.setdefault(str(step.row), {}).setdefault((step.term, step.detail), []).append(step)
    return list(columns.values()), {name: [cells.get(key, []) for key in columns] for name, cells in rows.items()}
