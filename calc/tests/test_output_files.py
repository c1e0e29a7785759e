"""An output file is replaced whole or not at all."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tuibu import TuibuError
from tuibu.cli.files import replacing

CALC = Path(__file__).parents[1]


@pytest.fixture
def old(tmp_path):
    (file := tmp_path / "out.csv").write_bytes(b"old")
    return file


def is_untouched(file):
    return file.read_bytes() == b"old" and list(file.parent.iterdir()) == [file]


def python(code, *arguments, **settings):
    return subprocess.run([sys.executable, "-c", code, *arguments], cwd=CALC, **{"capture_output": True} | settings)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_leaves_the_old_file(old, number):
    code = f"""
import signal, sys
from tuibu.cli.files import replacing
signal.signal(signal.SIGINT, signal.default_int_handler), signal.signal(signal.SIGHUP, signal.SIG_DFL)
with replacing(sys.argv[1]) as file:
    file.write(b"new")
    signal.raise_signal({number})
"""
    assert python(code, old).returncode in (128 + number, -number)
    assert is_untouched(old)


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json"])
def test_a_disk_that_fills_gets_one_line_and_leaves_the_old_file(old, name, tmp_path_factory):
    (source := tmp_path_factory.mktemp("source") / "in.csv").write_text("".join(f"{2200000 + n}\n" for n in range(900)))
    old = old.rename(old.with_name(name))
    code = """
import resource, sys
from tuibu.cli import main
sys.dont_write_bytecode = True
resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))
sys.exit(main(["convert", sys.argv[1], "--output", sys.argv[2]]))
"""
    done = python(code, source, old)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"cannot write" in done.stderr
    assert is_untouched(old)


def test_a_link_is_followed_and_permissions_are_kept(old):
    old.chmod(0o640)
    (link := old.with_name("link")).symlink_to(old)
    with replacing(link) as file:
        file.write(b"new")
    assert (link.is_symlink(), old.read_bytes(), old.stat().st_mode & 0o777) == (True, b"new", 0o640)


def test_pipes_and_devices_are_written_directly(old):
    os.mkfifo(pipe := old.with_name("pipe"))
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        with replacing(pipe) as file:
            file.write(b"new")
        assert (reader.read(), pipe.is_fifo()) == (b"new", True)
    with old.open("rb+") as redirected:
        code = "from tuibu.cli.files import replacing\nwith replacing('/dev/stdout') as file: file.write(b'new')"
        python(code, capture_output=False, stdout=redirected)
        assert redirected.read() == b"new"


@pytest.mark.parametrize("name", ["", "missing/out.csv", "missing/"])
def test_a_place_that_cannot_be_written(tmp_path, name):
    with pytest.raises(TuibuError, match="cannot write"), replacing(f"{tmp_path}/{name}"):
        pass
    assert list(tmp_path.iterdir()) == []
