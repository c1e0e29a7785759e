"""The two kinds of table that every planet has: its phases, and its inequality."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from tuibu.core.carried import bare
from tuibu.core.index import Cells
from tuibu.core.tables import Cell, Column, Table


class PhaseRow(NamedTuple):
    """One phase of the mean synodic cycle."""

    name: str
    days: Fraction
    du: Fraction
    """The mean motion: negative in a retrograde phase, nothing in a station."""
    anomaly: Fraction
    """限度: the advance of the anomaly, which is forward in every phase."""
    speed: Fraction | None
    """初行率: hundredths of a du on the first day, where the table gives a figure."""

    @property
    def direction(self) -> int:
        du: Fraction = bare(self.du)
        return (du > 0) - (du < 0)


class InequalityRow(NamedTuple):
    """One twelfth of each half of the anomaly: the change across it in hundredths, and the du at its start."""

    excess_rate: Fraction
    excess: Fraction
    deficit_rate: Fraction
    deficit: Fraction


Row = TypeVar("Row", PhaseRow, InequalityRow)


def phase_rows(lines: str) -> tuple[PhaseRow, ...]:
    """Rows from lines of name, days, du, anomaly and speed. A line stops where the table is blank."""
    rows = []
    for name, *cells in map(str.split, lines.strip().splitlines()):
        days, du, anomaly = map(Fraction, [*cells, "0", "0"][:3])
        rows.append(PhaseRow(name, days, du, anomaly, Fraction(cells[3]) if cells[3:] else None))
    return tuple(rows)


def inequality_rows(excess: str, deficit: str = "") -> tuple[InequalityRow, ...]:
    """Rows from each half's `rate:du` pairs. Most planets have the same figures in both halves."""
    halves = ([map(Fraction, pair.split(":")) for pair in half.split()] for half in (excess, deficit or excess))
    return tuple(InequalityRow(*one, *other) for one, other in zip(*halves, strict=True))


def with_cells(row: int, **cells: str | None) -> Callable[[Sequence[Row]], tuple[Row, ...]]:
    """The switch of an emendation that alters some cells of one row."""
    values: dict[str, Any] = {name: cell and Fraction(cell) for name, cell in cells.items()}
    return lambda rows: tuple(each._replace(**values) if at == row else each for at, each in enumerate(rows))


def _with_sources(columns: list[Column], rows: list[list[Cell]], sources: Sequence[str]) -> Table:
    if not sources:
        return Table(columns, rows)
    return Table([*columns, Column("出處")], [[*row, source] for row, source in zip(rows, sources, strict=True)])


def phase_table(phases: Sequence[PhaseRow], headings: Sequence[str], sources: Sequence[str] = ()) -> Table:
    """`headings` are the text's terms for the name, the days and the mean motion."""
    name, days, du = headings
    columns = [Column(name), Column(days, "days"), Column(du, "du; negative if retrograde")]
    columns += [Column("限度", "du"), Column("初行率", "hundredths of a du")]
    rows: list[list[Cell]] = [[row.name, row.days, row.du or None, row.anomaly or None, row.speed] for row in phases]
    return _with_sources(columns, rows, sources)


def inequality_table(inequality: Sequence[InequalityRow], first: int, sources: Sequence[str] = ()) -> Table:
    """`first` is the number that the text gives to the first row."""
    rate = Column("損益率", "hundredths of a du")
    columns = [Column("策數"), rate, Column("盈積度", "du"), rate, Column("縮積度", "du")]
    return _with_sources(columns, [[number, *row] for number, row in enumerate(inequality, first)], sources)


def phase_cells(planet: str, passage: str, headings: tuple[str, str], phases: Sequence[PhaseRow]) -> list[Cells]:
    """A table of phases, for a system's index. `headings` are the text's terms for the days and the mean motion."""
    columns = {"days": headings[0], "du": headings[1], "anomaly": "限度", "speed": "初行率"}
    names = [row.name for row in phases]
    return [Cells(f"planets.{planet}.phases.*.{field}", passage, term, names) for field, term in columns.items()]


def inequality_cells(planet: str, passage: str, first: int) -> list[Cells]:
    columns = zip(InequalityRow._fields, ("損益率", "盈積度", "損益率", "縮積度"), strict=True)
    return [Cells(f"planets.{planet}.inequality.*.{field}", passage, term, first) for field, term in columns]
