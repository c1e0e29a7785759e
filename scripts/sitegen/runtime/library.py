"""The part of the standard library that the calculator's worker loads."""

import subprocess
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from sitegen.cache import cached, digest
from sitegen.output import BuildError
from sitegen.runtime.packs import PYODIDE, read_zip, write_zip

# Codecs are imported by name when a reader's file needs one, so no import statement shows them.
_CODECS = "ascii big5 big5hkscs cp1252 cp437 cp950 gb18030 gb2312 gbk latin_1 utf_16 utf_16_be utf_16_le utf_32"
_CODECS += " utf_32_be utf_32_le utf_8_sig"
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


def trimmed_library(imported: Iterable[str]) -> dict[str, bytes]:
    """The files that Pyodide loads in starting and in importing these modules."""
    modules = sorted({*imported, *(f"encodings.{codec}" for codec in _CODECS.split())})

    library = read_zip(PYODIDE.file("python_stdlib.zip")) | _STAND_INS
    script = Path(__file__).with_name("used_modules.mjs")

    def probe() -> bytes:
        for member in ("pyodide.asm.js", "pyodide.asm.wasm", "pyodide-lock.json"):
            PYODIDE.file(member)
        with TemporaryDirectory() as folder:
            archive = write_zip(Path(folder) / "library.zip", library)
            return subprocess.check_output(["node", script, PYODIDE.file("pyodide.mjs"), archive, *modules])

    key = digest(PYODIDE.sha256, script.read_bytes(), *_STAND_INS, *_STAND_INS.values(), *modules)
    used = cached(f"used-{key}.txt", probe).read_text().split()
    if lacking := [name for name in used if name not in library]:
        raise BuildError(f"Pyodide loaded {lacking[0]}, which is not in its library")
    return {name: library[name] for name in used}
