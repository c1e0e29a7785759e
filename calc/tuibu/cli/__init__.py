"""The `tuibu` command."""

import atexit
import errno
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import TextIO

from tuibu.cli.destination import destination
from tuibu.cli.options import Parser
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.version import __version__

# Each module's `add_commands` sets `handle` on its parsers. A handler returns an exit status, or None for 0.
# What it adds to `options.remarks` is said on standard error, once the result is safely written.
_MODULES = {
    "dates": ("date", "convert"),
    "questions": ("months", "terms", "eclipses", "planets", "day"),
    "passages": ("run", "working"),
    "listings": ("list", "emendations", "constants"),
}
BAD_INPUT, INTERRUPTED = 2, 130


class _Closed(io.TextIOBase):
    """Stands for a standard output that the shell has closed, to which Python would print nothing in silence."""

    def write(self, text: str) -> int:
        raise OSError(errno.EBADF, "standard output is closed")


def _drop_unwritten(stream: TextIO | _Closed) -> None:
    """Python's last flush must not meet the same fault again."""
    try:
        stream.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _say(line: object) -> None:
    with suppress(OSError):
        print(f"tuibu: {line}", file=sys.stderr)
    _drop_unwritten(sys.stderr)


def _parser(command: str) -> Parser:
    parser = Parser(prog="tuibu", description="Compute as Chinese astronomical systems prescribe.")
    parser.add_argument("--version", action="version", version=f"tuibu {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", dest="command")
    # Loading only the command asked for keeps the start quick.
    for module in [module for module, names in _MODULES.items() if command in names] or _MODULES:
        import_module(f"tuibu.cli.{module}").add_commands(commands)
    return parser


def _dispatch(arguments: Sequence[str]) -> int:
    options = _parser(next(iter(arguments), "")).read(arguments)
    if options.command is None:
        names = ", ".join(name for names in _MODULES.values() for name in names)
        raise TuibuError(f"no command was given: give one of {names}; --help says more")
    options.remarks = []
    with destination(options):
        status: int = options.handle(options) or 0
    sys.stdout.flush()
    for remark in options.remarks:
        _say(remark)
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and give its exit status."""
    if arguments is None:
        # The process ends with the command, and a last search for garbage would be a tenth of a short one's time.
        atexit.register(gc.freeze)
        # Loading makes many objects and no garbage, so the searches on the way can be rarer too.
        gc.set_threshold(50_000)
    # Without a standard error, Python would print messages among the results.
    sys.stdout, sys.stderr = sys.stdout or _Closed(), sys.stderr or io.StringIO()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        return _dispatch(sys.argv[1:] if arguments is None else arguments)
    except TuibuError as error:
        _say(error)
        return BAD_INPUT
    except BrokenPipeError:
        # The reader has all it wants.
        return 0
    except OSError as error:
        cause = error.strerror or str(error)
        if error.filename:
            _say(Message("cannot use {name}: {cause}", name=quoted(error.filename, 200), cause=cause))
        else:
            _say(Message("cannot write the result: {cause}", cause=cause))
        return BAD_INPUT
    except KeyboardInterrupt:
        _say(Message("interrupted"))
        return INTERRUPTED
    finally:
        _drop_unwritten(sys.stdout)
