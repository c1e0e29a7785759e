"""Writing the file that `--output` names, so that a run which fails leaves it as it was."""

import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.files import written_whole
from tuibu.core.messages import Message


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """`written_whole` for a command: a fault is told in one line, and being killed leaves nothing behind."""
    try:
        with _unwinding_when_killed(), written_whole(path) as file:
            yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        name, cause = quoted(os.fspath(path), 200), error.strerror or str(error)
        raise TuibuError(
            Message("cannot write {name}: {cause}; give another --output", name=name, cause=cause)
        ) from None


@contextmanager
def _unwinding_when_killed() -> Iterator[None]:
    """Python cleans up after Ctrl-C, but by itself not after `kill` or a closed terminal."""

    def leave(number: int, _frame: object) -> None:
        raise SystemExit(128 + number)

    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    is_main = threading.current_thread() is threading.main_thread()
    caught = [number for number in known if is_main and signal.getsignal(number) == signal.SIG_DFL]
    for number in caught:
        signal.signal(number, leave)
    try:
        yield
    finally:
        for number in caught:
            signal.signal(number, signal.SIG_DFL)
