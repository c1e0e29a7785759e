"""Chapter 5, 步月離: the lunar table, laid out for the reader."""

from fractions import Fraction

from tuibu.core.registry import table
from tuibu.core.tables import Cell, Column, Table
from tuibu.daming.system import Daming

_SOURCE = "Daizhige transcription"


@table("daming.5.17")
def lunar_table(system: Daming) -> Table:
    moon = system.moon
    rows: list[tuple[Cell, ...]] = []
    for day, (motion, arc, time) in enumerate(
        zip(moon.true_motions, moon.inequalities, moon.corrections, strict=True), 1
    ):
        arcs = Fraction(sum(moon.true_motions[: day - 1]), 100), Fraction(arc, 100)
        rows.append((day, motion, *arcs, time.rate, time.last_rate, time.total, _SOURCE))
    in_du = Column("轉定分", "1/100 du"), Column("轉積度", "du"), Column("遲疾度", "du")
    times = [Column(term, "parts") for term in ("損益率", "末率", "朓朒積")]
    return Table([Column("轉日"), *in_du, *times, Column("出處")], rows)
