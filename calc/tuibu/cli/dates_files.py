"""The work of `tuibu convert`: files, pipes and progress."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import IO, Any

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates import Row, Sheet, Tally

SOME_ROWS_FAILED = 1
_QUIET_SECONDS = 2


@contextmanager
def _opened(path: str) -> Iterator[IO[bytes]]:
    """The file, or standard input for `-`. A pipe is first copied to disk, since a table is read twice."""
    try:
        source = sys.stdin.buffer if path == "-" else open(path, "rb")  # noqa: SIM115
    except (OSError, ValueError) as error:
        name, cause = quoted(path, 200), getattr(error, "strerror", error)
        raise TuibuError(
            Message("cannot read {name}: {cause}; give a CSV, TSV or text file, or -", name=name, cause=cause)
        ) from None
    with source:
        if source.seekable():
            yield source
            return
        from shutil import copyfileobj
        from tempfile import TemporaryFile

        with TemporaryFile() as copy:
            copyfileobj(source, copy)
            yield copy


def _is_same(source: IO[bytes], target: str | IO[str]) -> bool:
    """Whether the output would land in the file being read, which a shell may have opened for either."""
    try:
        status = os.stat(target if isinstance(target, str) else target.fileno())
        return os.path.samestat(os.fstat(source.fileno()), status)
    except (OSError, ValueError):
        return False


@contextmanager
def _output(options: argparse.Namespace, source: IO[bytes]) -> Iterator[IO[str]]:
    if options.output in (None, "", "-"):
        if _is_same(source, sys.stdout):
            raise TuibuError(Message("standard output is the file being read: send it to another"))
        # The table is data, so it is UTF-8 whatever the terminal speaks.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", newline="")
        yield sys.stdout
        return
    path, name = options.output, quoted(options.output, 200)
    try:
        if _is_same(source, path):
            raise TuibuError(Message("{name} is the file being read: give another name to --output", name=name))
        # Excel takes a CSV for UTF-8 only if it has a byte-order mark.
        with open(path, "w", encoding="utf-8" if options.json else "utf-8-sig", newline="") as file:
            yield file
    except OSError as error:
        raise TuibuError(
            Message("cannot write {name}: {cause}; give another --output", name=name, cause=error.strerror)
        ) from None


def _progress(total: int) -> Callable[[Row, int], None]:
    """Counts rows on standard error once the work proves long: in place on a terminal, now and then in a log."""
    on_terminal = sys.stderr.isatty()
    due = monotonic() + _QUIET_SECONDS

    def watch(_row: Row, done: int) -> None:
        nonlocal due
        if done % 500 == 0 and monotonic() > due:
            due = monotonic() + (0.2 if on_terminal else 5)
            print(f"{done:,} of {total:,} rows", end="\r" if on_terminal else "\n", file=sys.stderr, flush=True)

    return watch


def _write_json(sheet: Sheet, output: IO[str], watch: Callable[[Row, int], None]) -> Tally:
    import json

    tally = Tally()
    output.write("[")
    for done, row in enumerate(sheet, 1):
        found = [reading.as_json() for reading in row.readings]
        item = {"row": row.number, "cells": row.cells, "date": row.date, "readings": found, "error": row.error or None}
        output.write("," * (done > 1) + "\n" + json.dumps(item, ensure_ascii=False))
        tally = tally.plus(row)
        watch(row, done)
    output.write("\n]\n")
    return tally


def convert_file(options: argparse.Namespace, settings: dict[str, Any]) -> int:
    """Convert the file that the options name, and give the exit status."""
    with _opened(options.file) as file:
        sheet = Sheet(file, column=options.column, encoding=options.encoding, **settings)
        with _output(options, file) as output:
            watch = _progress(sheet.total)
            tally = _write_json(sheet, output, watch) if options.json else sheet.write_csv(output, watch)
            output.flush()
    reasons = f"; the {'error' if options.json else sheet.added[-1]} column says why" if tally.failed else ""
    print(f"tuibu: column {quoted(sheet.date_heading)}, read as {sheet.encoding}: {tally}{reasons}", file=sys.stderr)
    return SOME_ROWS_FAILED if tally.failed else 0
