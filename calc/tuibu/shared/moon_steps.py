"""Showing a run of a table's rows among a lunar procedure's own steps."""

from collections.abc import Sequence

from tuibu.core.carried import Number, tabulated


def sum_of_rows(cells: Sequence[Number], term: str, rows: Sequence[int], passage: str) -> Number:
    """累計: some cells of a column added up. A line lists their rows, since the cycle can pass one by."""
    return tabulated(sum(cells[1:], cells[0]), term, ", ".join(map(str, rows)), passage)
