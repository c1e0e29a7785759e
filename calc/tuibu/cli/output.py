"""Printing: tables for people, JSON and CSV for programs."""

import io
import sys
from collections.abc import Iterable, Mapping, Sequence
from unicodedata import east_asian_width

from tuibu.core.arithmetic import exact_text
from tuibu.core.system import System


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(2 if east_asian_width(char) in "WF" else 1 for char in text)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Columns that line up in a terminal, where a Chinese character is two cells wide."""
    lines = [[str(cell) for cell in row] for row in (headings, *rows) if row]
    widths = [max(map(_width, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(line, widths, strict=True)).rstrip())


def _speak_utf8() -> None:
    """Data is UTF-8, whatever the terminal speaks."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def print_json(data: object) -> None:
    import json

    # Escapes are UTF-8 too, and a program that reads the stream in its own encoding still gets the characters.
    is_unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")
    _speak_utf8()
    print(json.dumps(data, ensure_ascii=not is_unicode, indent=1))


def print_csv(columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    from tuibu.core.csv_writer import CsvWriter

    _speak_utf8()
    writer = CsvWriter(sys.stdout, line_end="\n")
    writer.write(columns)
    for row in rows:
        writer.write(row.get(column) for column in columns)


def print_notes(notes: Iterable[str]) -> None:
    """Warnings and remarks under a table, each once."""
    for note in dict.fromkeys(notes):
        print(note)


def own_figures(system: System, are_read: bool) -> list[str]:
    """The note that a result is the reader's, and not the edition's."""
    notes = [f"Your own figure, not the edition's: {path}={exact_text(value)}." for path, value in system.figures]
    if system.altered and not are_read:
        notes.append("No rule behind these answers reads a figure that you changed, so they are the edition's.")
    return notes
