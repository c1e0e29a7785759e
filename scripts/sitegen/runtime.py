"""Pyodide and the Python that it runs, as files whose names change whenever their content does."""

import ast
import gzip
import json
import os
import subprocess
import sys
import zipfile
from collections.abc import Iterator, Mapping
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from sitegen.npm import Package
from sitegen.page import PROJECT, Asset, cached, digest

PYODIDE = Package("pyodide", "0.29.5", "6749b10ee515a1458ecea36d860c8ce2a48366e85b3f92d749ad1840e4aff181")
# Bytecode holds for one version of Python. Under any other the build ships source, which starts more slowly.
COMPILES = sys.version_info[:2] == (3, 13)
_PYODIDE_CLI = Path(sys.executable).with_name("pyodide")
# Codecs are imported by name when a reader's file needs one, so no import statement shows them.
_CODECS = "ascii big5 big5hkscs cp1252 cp437 cp950 gb18030 gb2312 gbk latin_1 utf_16 utf_16_be utf_16_le utf_32"
_CODECS += " utf_32_be utf_32_le utf_8_sig"
_CONSOLE_ONLY = ("tuibu/cli/", "tuibu/__main__.py", "views/console.py")
_BEYOND_PASSAGES = ("tuibu/dates/", "tuibu/sky/", "views/dates", "views/workbench/")
# Pyodide starts an event loop and a package installer, which bring in a third of the library that it loads. The
# calculator uses neither, so its library has these in their place. The console's library is whole.
_STAND_INS = {
    "asyncio/__init__.py": b"class InvalidStateError(Exception): pass\n",
    "pyodide/webloop.py": b"def _initialize_event_loop(): pass\n",
    "pyodide/_package_loader.py": (
        b"class Folder:\n def __str__(self): return '/lib'\n"
        b"SITE_PACKAGES = DSO_DIR = Folder()\ndef init_loaded_packages(): pass\n"
    ),
}


class Runtime(NamedTuple):
    manifest: dict[str, object]
    """What the worker loads, from the site's root. Every page carries it."""
    assets: list[Asset]


def _sources(package: Path) -> dict[str, bytes]:
    files = sorted(file for file in package.rglob("*") if file.is_file() and "__pycache__" not in file.parts)
    return {file.relative_to(package.parent).as_posix(): file.read_bytes() for file in files}


def _write_zip(file: Path, files: Mapping[str, bytes]) -> Path:
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file


def _read_zip(file: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _compiled(files: Mapping[str, bytes], optimization: int) -> dict[str, bytes]:
    # The columns of each expression serve only to underline a traceback.
    settings = {**os.environ, "PYTHONNODEBUGRANGES": "1", "PYTHONOPTIMIZE": str(optimization)}
    with TemporaryDirectory() as folder:
        archive = _write_zip(Path(folder) / "modules.zip", files)
        subprocess.run([_PYODIDE_CLI, "py-compile", "--silent", "--no-keep", archive], check=True, env=settings)
        return _read_zip(archive)


def _packed(files: Mapping[str, bytes]) -> bytes:
    """A line that lists names and sizes, then the files, compressed as one: a zip would compress each alone."""
    listing = json.dumps([(name, len(content)) for name, content in files.items()])
    return gzip.compress(b"".join((listing.encode(), b"\n", *files.values())), mtime=0)


def _pack(name: str, files: Mapping[str, bytes], compiles: bool = COMPILES, optimization: int = 0) -> Asset:
    """Files for the worker to unpack. At an `optimization` of 2, their bytecode has no docstrings."""
    # Not .gz, which some hosts would undo on the way and others not.
    address = f"runtime/{name}-{digest(str((compiles, optimization)), *files, *files.values())}.pack"
    return Asset(address, cached(address, lambda: _packed(_compiled(files, optimization) if compiles else files)))


def _library_imports(sources: Mapping[str, bytes]) -> Iterator[str]:
    for name, source in sources.items():
        for node in ast.walk(ast.parse(source, name)) if name.endswith(".py") else ():
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            names += [node.module or ""] if isinstance(node, ast.ImportFrom) and not node.level else []
            yield from (each for each in names if each.partition(".")[0] in sys.stdlib_module_names)


def _trimmed_library(sources: Mapping[str, bytes]) -> dict[str, bytes]:
    """The part of the standard library that Pyodide and these sources load."""
    modules = sorted({*_library_imports(sources), *(f"encodings.{codec}" for codec in _CODECS.split())})

    library = _read_zip(PYODIDE.file("python_stdlib.zip")) | _STAND_INS
    script = Path(__file__).with_name("used_modules.mjs")

    def probe() -> bytes:
        for member in ("pyodide.asm.js", "pyodide.asm.wasm", "pyodide-lock.json"):
            PYODIDE.file(member)
        with TemporaryDirectory() as folder:
            archive = _write_zip(Path(folder) / "library.zip", library)
            return subprocess.check_output(["node", script, PYODIDE.file("pyodide.mjs"), archive, *modules])

    key = digest(PYODIDE.sha256, script.read_bytes(), *_STAND_INS, *_STAND_INS.values(), *modules)
    return {name: library[name] for name in cached(f"used-{key}.txt", probe).read_text().split() if name in library}


def _sky_sources() -> dict[str, bytes]:
    spec = find_spec("astronomy")
    assert spec is not None
    assert spec.origin is not None
    return _sources(Path(spec.origin).parent)


def build_runtime() -> Runtime:
    everything = _sources(PROJECT / "calc" / "tuibu") | _sources(PROJECT / "views")
    tools = {name: source for name, source in everything.items() if name.startswith(_BEYOND_PASSAGES)}
    apart = _CONSOLE_ONLY + _BEYOND_PASSAGES
    calculator = {name: source for name, source in everything.items() if not name.startswith(apart)}
    sky, folder = _sky_sources(), f"runtime/pyodide-{PYODIDE.version}/"
    parts = {
        # Every host knows the type of a .js file; not all know .mjs.
        "loader": Asset(folder + "pyodide.js", PYODIDE.file("pyodide.mjs")),
        "glue": Asset(folder + "pyodide.asm.js", PYODIDE.file("pyodide.asm.js")),
        "wasm": Asset(folder + "pyodide.asm.wasm", PYODIDE.file("pyodide.asm.wasm")),
        "wholeLibrary": Asset(folder + "python_stdlib.zip", PYODIDE.file("python_stdlib.zip")),
        "library": _pack("stdlib", _trimmed_library(calculator | tools | sky), optimization=2),
        "calculator": _pack("calculator", calculator),
        "tools": _pack("tools", tools),
        "sources": _pack("sources", everything, compiles=False),
        "sky": _pack("sky", sky),
    }
    manifest: dict[str, object] = {
        name: {"path": address, "size": Path(content).stat().st_size} for name, (address, content) in parts.items()
    }
    manifest["lock"] = {"info": json.loads(PYODIDE.file("pyodide-lock.json").read_text())["info"], "packages": {}}
    return Runtime(manifest, list(parts.values()))
