"""Packs: files compressed together for the worker to unpack, as bytecode where this Python can write Pyodide's."""

import gzip
import json
import os
import subprocess
import sys
import zipfile
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from sitegen.cache import cached, digest
from sitegen.npm import Package
from sitegen.output import Asset

PYODIDE = Package("pyodide", "0.29.5", "6749b10ee515a1458ecea36d860c8ce2a48366e85b3f92d749ad1840e4aff181")
# Bytecode holds for one version of Python. Under any other the build ships source, which starts more slowly.
COMPILES = sys.version_info[:2] == (3, 13)
_PYODIDE_CLI = Path(sys.executable).with_name("pyodide")


def write_zip(file: Path, files: Mapping[str, bytes]) -> Path:
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file


def read_zip(file: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _compiled(files: Mapping[str, bytes], optimization: int) -> dict[str, bytes]:
    # The columns of each expression serve only to underline a traceback.
    settings = {**os.environ, "PYTHONNODEBUGRANGES": "1", "PYTHONOPTIMIZE": str(optimization)}
    with TemporaryDirectory() as folder:
        archive = write_zip(Path(folder) / "modules.zip", files)
        subprocess.run([_PYODIDE_CLI, "py-compile", "--silent", "--no-keep", archive], check=True, env=settings)
        return read_zip(archive)


def _packed(files: Mapping[str, bytes]) -> bytes:
    """A line that lists names and sizes, then the files, compressed as one: a zip would compress each alone."""
    listing = json.dumps([(name, len(content)) for name, content in files.items()])
    return gzip.compress(b"".join((listing.encode(), b"\n", *files.values())), mtime=0)


def pack(name: str, files: Mapping[str, bytes], compiles: bool = COMPILES, optimization: int = 0) -> Asset:
    """Files for the worker to unpack. At an `optimization` of 2, their bytecode has no docstrings."""
    # Not .gz, which some hosts would undo on the way and others not.
    address = f"runtime/{name}-{digest(PYODIDE.sha256, str((compiles, optimization)), *files, *files.values())}.pack"
    return Asset(address, cached(address, lambda: _packed(_compiled(files, optimization) if compiles else files)))
