"""Python run as a process of its own, so that nothing is cached from an earlier measurement."""

import os
import subprocess
import sys
from typing import NamedTuple

# What the installed `tuibu` command does.
TUIBU = ("-c", "import sys; from tuibu.cli import main; sys.exit(main())")


class Cost(NamedTuple):
    seconds: float
    """Processor time of the whole process, which a busy machine disturbs less than the clock."""
    megabytes: float


def cost_of(*arguments: str) -> Cost:
    """The processor time and peak memory of Python run with these arguments."""
    quiet = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    child = os.posix_spawn(sys.executable, [sys.executable, *arguments], os.environ, file_actions=quiet)
    _, status, usage = os.wait4(child, 0)
    if status:
        raise RuntimeError(f"python {' '.join(arguments)} ended with status {status}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10))


def figure_from(program: str, *arguments: str) -> float:
    """The number that a program prints."""
    return float(subprocess.check_output([sys.executable, "-c", program, *arguments]))
