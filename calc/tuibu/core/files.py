"""Writing a file whole or not at all."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import IO


def written_whole(path: str | os.PathLike[str]) -> AbstractContextManager[IO[bytes]]:
    """A binary file that takes the place of `path` if the block ends well. A device or a pipe is written directly."""
    return open(path, "wb") if _is_stream(path) else _beside(path)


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


def is_same_file(source: IO[bytes], target: str | os.PathLike[str] | IO[str]) -> bool:
    """Whether output would land in the file being read, which a shell may have opened for either."""
    try:
        status = os.stat(target if isinstance(target, str | os.PathLike) else target.fileno())
        return os.path.samestat(os.fstat(source.fileno()), status)
    except (OSError, ValueError):
        return False
