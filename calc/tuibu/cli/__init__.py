"""The `tuibu` command."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from tuibu.cli.options import Parser
from tuibu.core.errors import TuibuError
from tuibu.version import __version__

# Each module's `add_commands` sets `handle` on its parsers. A handler returns an exit status, or None for 0.
_MODULES = {
    "dates": ("date", "convert"),
    "questions": ("months", "terms", "eclipses", "planets", "day"),
    "passages": ("run", "working"),
    "listings": ("list", "emendations", "constants"),
}
BAD_INPUT, INTERRUPTED = 2, 130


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
    status: int = options.handle(options) or 0
    sys.stdout.flush()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and give its exit status."""
    if arguments is None:
        # The process ends with the command, and a last search for garbage would be a tenth of a short one's time.
        atexit.register(gc.freeze)
        # Loading makes many objects and no garbage, so the searches on the way can be rarer too.
        gc.set_threshold(50_000)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        return _dispatch(sys.argv[1:] if arguments is None else arguments)
    except TuibuError as error:
        print(f"tuibu: {error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        # The reader has all it wants. Python's last flush must not meet the closed pipe again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return INTERRUPTED
