"""Chapter 4, 步月離: the lunar table, laid out for the reader."""

from fractions import Fraction

from tuibu.core.registry import table
from tuibu.core.tables import Cell, Column, Table
from tuibu.guantian.system import Guantian

_REJECTED = {
    3: "true motion 1232",
    6: "rate of change 322",
    7: "equation rate 10, and no last rate",
    10: "equation rate 61",
    13: "true motion 1457",
    24: "true motion 1265",
    26: "true motion 1235",
    27: "accumulated time correction 1116",
}


@table("guantian.4.18")
def lunar_table(system: Guantian) -> Table:
    moon = system.moon
    rows: list[tuple[Cell, ...]] = []
    for day, (motion, arc, time) in enumerate(
        zip(moon.true_motions, moon.inequalities, moon.corrections, strict=True), 1
    ):
        source = f"Corrected; the transcription has {_REJECTED[day]}" if day in _REJECTED else "As transmitted"
        inequality = arc.rate, arc.last_rate, Fraction(arc.total, 100)
        rows.append((day, motion, *inequality, time.rate, time.last_rate, time.total, source))
    arcs = [Column(term, "1/100 du") for term in ("轉定分", "遲疾增減差", "末率")]
    times = [Column(term, "parts") for term in ("損益率", "末率", "朏朒積")]
    return Table([Column("轉日"), *arcs, Column("遲疾度", "du"), *times, Column("出處")], rows)
