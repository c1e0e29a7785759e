"""Where a command's result goes, and the format that the name of a file asks for."""

import argparse
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message

_OTHER_FORMATS = """
xlsx xlsm xlsb xls xltx xlt ods fods numbers et tsv tab doc docx odt rtf pages pdf html htm xml yaml yml toml tex md
jsonl ndjson ipynb parquet feather arrow pkl pickle h5 hdf5 npy npz rds rdata dta sav db sqlite sql ics png jpg svg
zip gz bz2 xz 7z tar zst
"""


def add_output(parser: argparse.ArgumentParser) -> None:
    """For a command that prints its result, and has `--csv` and `--json`."""
    parser.add_argument("-o", "--output", metavar="FILE", help="write here: x.csv opens in Excel, and x.json is JSON")
    parser.set_defaults(is_redirected=True)


def _take_format_from_name(options: argparse.Namespace) -> None:
    ending = os.path.splitext(options.output.rstrip(". "))[1][1:].lower()
    names = {"name": quoted(options.output, 200), "ending": ending}
    if ending in _OTHER_FORMATS.split():
        cause = Message(
            "{name} promises a .{ending} file, which this command does not write:"
            " end the name in .csv, which Excel opens, or in .json or .txt",
            **names,
        )
        raise TuibuError(cause)
    if other := {"csv": "json", "json": "csv"}.get(ending):
        if getattr(options, other):
            cause = Message("{name} promises a .{ending} file: drop --{other}, or rename it", **names, other=other)
            raise TuibuError(cause)
        setattr(options, ending, True)


@contextmanager
def destination(options: argparse.Namespace) -> Iterator[None]:
    """What is printed in the block goes to the file that `--output` names, if the block ends well."""
    if not getattr(options, "is_redirected", False) or options.output in (None, "-"):
        yield
        return
    from tuibu.cli.files import replacing
    from tuibu.core.csv_writer import MARK

    if not options.output:
        raise TuibuError(Message("--output names no file: give a name, such as months.csv"))
    _take_format_from_name(options)
    with replacing(options.output) as file:
        with redirect_stdout(io.StringIO(newline="\r\n" if options.csv else os.linesep)) as printed:
            yield
        file.write((MARK * options.csv + printed.getvalue()).encode(errors="backslashreplace"))
