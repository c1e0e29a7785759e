"""Writing a table again as text, with columns added. What those columns are is the caller's matter."""

import csv
import io
import json
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import IO, NamedTuple

from tuibu.core.csv_writer import CsvWriter, inert


class Line(NamedTuple):
    """A row beneath the headings: its number in the source, its own cells, and those to be added."""

    number: int
    cells: Sequence[str]
    added: Sequence[str]


class Table(NamedTuple):
    """All that a writer needs. The titles, the headings and each line's own cells have one length."""

    titles: Sequence[Sequence[str]]
    headings: Sequence[str]
    heading_number: int | None
    """The headings' row in the source, from 1; None if they are made up."""
    added: Sequence[str]
    numeric: Collection[int]
    """The added columns, from 0, in which a whole number is a number and not text."""
    length: int
    lines: Iterable[Line]

    def rows(self) -> Iterator[list[str]]:
        for title in self.titles:
            yield [*title, *[""] * len(self.added)]
        yield [*self.headings, *self.added]
        for line in self.lines:
            yield [*line.cells, *line.added]


@contextmanager
def as_text(output: IO[bytes], encoding: str) -> Iterator[IO[str]]:
    """A binary file as one for text, which leaves it open."""
    text = io.TextIOWrapper(output, encoding, newline="")
    try:
        yield text
    finally:
        text.detach()


def write_csv(table: Table, output: IO[str]) -> None:
    writer = CsvWriter(output)
    for row in table.rows():
        writer.write(row)


def write_tsv(table: Table, output: IO[str]) -> None:
    csv.writer(output, delimiter="\t").writerows(map(inert, row) for row in table.rows())


def write_json(items: Iterable[object], output: IO[str]) -> None:
    """A list, one item a line."""
    output.write("[")
    for at, item in enumerate(items):
        output.write("," * bool(at) + "\n" + json.dumps(item, ensure_ascii=False))
    output.write("\n]\n")
