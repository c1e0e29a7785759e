"""Writing the file that `--output` names, so that a run which fails leaves it as it was."""

import errno
import os
import signal
import stat
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """A binary file that takes the place of `path` if the block ends well. A device or a pipe is written directly."""
    try:
        with _unwinding_when_killed(), open(path, "wb") if _is_stream(path) else _beside(path) as file:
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


def _is_stream(path: str | os.PathLike[str]) -> bool:
    """Whether the path is no ordinary file, or is another name for one that the shell holds open."""
    if os.path.abspath(path).startswith(("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/")):
        return True
    return not os.path.basename(path) or (os.path.exists(path) and not os.path.isfile(path))


@contextmanager
def _beside(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    target = os.path.realpath(path)
    try:
        old = os.stat(target)
    except FileNotFoundError:
        old = None
    # Renaming would get round a file's protection.
    if old and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    temporary = os.path.join(os.path.dirname(target), f".tuibu-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            if old:
                # Some file systems keep no owners or permissions.
                with suppress(OSError, AttributeError):
                    os.chown(temporary, old.st_uid if os.geteuid() == 0 else -1, old.st_gid)
                with suppress(OSError):
                    os.chmod(temporary, stat.S_IMODE(old.st_mode))
            yield file
        os.replace(temporary, target)
    finally:
        with suppress(OSError):
            os.unlink(temporary)
