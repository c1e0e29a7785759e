"""The work of `tuibu convert`: files, pipes and progress."""

import argparse
import io
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from time import monotonic
from typing import IO, Any

from tuibu.cli.files import replacing
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.files import is_same_file
from tuibu.core.messages import Message
from tuibu.dates import Row, Sheet, Tally
from tuibu.dates.tables.choosing import sheet_names
from tuibu.dates.tables.formats import WORKBOOKS, format_named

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
            Message(
                "cannot read {name}: {cause}; give a workbook, a CSV, TSV or text file, or -", name=name, cause=cause
            )
        ) from None
    with source:
        if source.seekable():
            yield source
            return
        from shutil import copyfileobj
        from tempfile import TemporaryFile

        with ExitStack() as stack:
            try:
                copy = stack.enter_context(TemporaryFile(buffering=0))
                copyfileobj(source, buffered := io.BufferedRandom(copy))
                buffered.flush()
            except OSError as error:
                cause = Message("cannot keep a copy of the input: {cause}; give it as a file", cause=error.strerror)
                raise TuibuError(cause) from None
            yield buffered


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


def _format(options: argparse.Namespace) -> str:
    """What the flags ask for, or else the output's name."""
    named = format_named(options.output or "")
    flagged = "json" if options.json else "csv" if options.csv else None
    if flagged and named in WORKBOOKS:
        name = quoted(options.output, 200)
        raise TuibuError(
            Message("{name} names a workbook: leave out --{flag}, or give another", name=name, flag=flagged)
        )
    return flagged or named or "csv"


def _print(sheet: Sheet, source: IO[bytes], format: str) -> Tally:
    if is_same_file(source, sys.stdout):
        raise TuibuError(Message("standard output is the file being read: send it to another"))
    # The table is data, so it is UTF-8 whatever the terminal speaks.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    tally = (sheet.write_json if format == "json" else sheet.write_csv)(sys.stdout, _progress(sheet.total))
    sys.stdout.flush()
    return tally


def _save(sheet: Sheet, source: IO[bytes], format: str, path: str) -> Tally:
    if is_same_file(source, path):
        name = quoted(path, 200)
        raise TuibuError(Message("{name} is the file being read: give another name to --output", name=name))
    with replacing(path) as output:
        return sheet.write(output, format, _progress(sheet.total))


def _summary(sheet: Sheet, tally: Tally, format: str) -> str:
    column = f"column {' and '.join(quoted(heading, 120) for heading in sheet.date_headings)}"
    source = f"{column}, read as {sheet.encoding}" if sheet.sheet is None else f"sheet {quoted(sheet.sheet)}, {column}"
    clauses = [f"{source}: {tally}"]
    if tally.failed:
        name = "error" if format == "json" or sheet.date_headings[1:] else sheet.added[-1]
        clauses.append(f"the {name} column says why")
    if others := [name for name in sheet.sheets if name != sheet.sheet]:
        fate = "kept as they were" if format in WORKBOOKS else "left out"
        clauses.append(f"other sheets (--sheet), {fate}: {sheet_names(others)}")
    return "; ".join((*clauses, *sheet.remarks))


def convert_file(options: argparse.Namespace, settings: dict[str, Any]) -> int:
    """Convert the file that the options name, and give the exit status."""
    format = _format(options)
    with _opened(options.file) as file:
        sheet = Sheet(
            file, column=options.column, sheet=options.sheet, carry=options.carry, encoding=options.encoding, **settings
        )
        is_printed = options.output in (None, "", "-")
        tally = _print(sheet, file, format) if is_printed else _save(sheet, file, format, options.output)
    print(f"tuibu: {_summary(sheet, tally, format)}", file=sys.stderr)
    return SOME_ROWS_FAILED if tally.failed else 0
