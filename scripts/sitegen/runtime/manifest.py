"""The runtime's parts, and which of them each view needs."""

import json
import sys
from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module, metadata
from pathlib import Path
from typing import NamedTuple

from edition.messages import catalogues
from edition.model import Edition
from evidence.month_tables import BROWSERS_COPY, table_cut_to
from sitegen.cache import digest
from sitegen.output import Asset
from sitegen.parts.texts import texts
from sitegen.runtime.library import trimmed_library
from sitegen.runtime.modules import imports_in, module_of, needed_by, sources_of
from sitegen.runtime.packs import PYODIDE, pack
from tuibu import SYSTEMS, treatise
from tuibu.core.registry import procedures
from views import api, working

_WORKBOOKS = "tuibu/dates/tables/workbooks/"
_WORKBOOK_LIBRARIES = ("openpyxl", "et_xmlfile")


class Runtime(NamedTuple):
    manifest: dict[str, object]
    """What the worker loads, from the site's root. Every page carries it."""
    assets: list[Asset]


def _views(sources: Mapping[str, bytes]) -> Iterator[str]:
    modules = (module_of(file) for file in sources if file.startswith("views/") and file.endswith(".py"))
    return (each for each in modules if each != api.__name__ and hasattr(import_module(each), "render"))


def _for_a_passage(sources: Mapping[str, bytes]) -> set[str]:
    """What the first result needs. The systems are imported by name, and the glossary is opened as a file."""
    systems = (module_of(file) for file in sources if file.split("/")[1] in SYSTEMS)
    return needed_by((api.__name__, working.__name__, *systems), sources) | {
        file for file in sources if not file.endswith(".py")
    }


def _lightened(file: str, content: bytes) -> bytes:
    """The views use the glossary's English, and not its meanings."""
    if not file.endswith(".tsv"):
        return content
    return b"\n".join(b"\t".join(line.split(b"\t")[:2]) for line in content.splitlines())


def _json(name: str, mapping: Mapping[str, object]) -> Asset:
    content = json.dumps(mapping, ensure_ascii=False, separators=(",", ":"))
    return Asset(f"runtime/{name}-{digest(content)}.json", content)


def _size(content: str | Path) -> int:
    return content.stat().st_size if isinstance(content, Path) else len(content.encode())


def _month_table() -> dict[str, bytes]:
    spans = [treatise(name).in_force for name in SYSTEMS]
    years = range(min(each.start for each in spans), max(each.stop for each in spans))
    return {f"evidence/data/{BROWSERS_COPY.name}": table_cut_to(years).encode()}


def _month_tables_licence() -> Asset:
    return Asset(
        "assets/licences/sanmiao.txt",
        next(each for each in metadata.files("sanmiao") or () if each.name == "LICENSE").read_text(),
    )


def _workbook_licences() -> Asset:
    notices = (
        f"{name} {metadata.version(name)}: {each.name}\n\n{each.read_text()}"
        for name in _WORKBOOK_LIBRARIES
        for each in metadata.files(name) or ()
        if each.name.startswith(("LICENCE", "AUTHORS"))
    )
    return Asset("assets/licences/openpyxl.txt", "\n\n".join(notices))


def _standard_modules(python: Iterable[bytes]) -> set[str]:
    return {name for each in python for name in imports_in(each) if name.partition(".")[0] in sys.stdlib_module_names}


def _for_workbooks(own: Mapping[str, bytes], loaded: set[str]) -> dict[str, bytes]:
    """Our readers of workbooks, openpyxl, and what they need of the standard library beyond the modules `loaded`."""
    ours = {file: content for file, content in own.items() if file.startswith(_WORKBOOKS)}
    files = ours | {file: each for name in _WORKBOOK_LIBRARIES for file, each in sources_of(name).items()}
    modules = _standard_modules(content for file, content in files.items() if file.endswith(".py"))
    present = trimmed_library(loaded)
    return files | {file: each for file, each in trimmed_library(loaded | modules).items() if file not in present}


def _needs(view: str, files: set[str], sky: Mapping[str, bytes]) -> Iterator[str]:
    """The parts beyond the first result's. A view names those that its imports do not show, as `NEEDS`."""
    yield from ["tools", "headings"] * bool(files) + ["sky"] * bool(files & sky.keys())
    yield from getattr(import_module(f"views.{view}"), "NEEDS", ())


def build_runtime(edition: Edition) -> Runtime:
    own, sky = sources_of("tuibu") | sources_of("views"), sources_of("astronomy")
    measures = {file: content for file, content in sources_of("evidence").items() if file.endswith(".py")}
    # The worker fetches what reads a workbook only when one comes, so no view counts as needing it.
    sources = {file: content for file, content in own.items() if not file.startswith(_WORKBOOKS)} | sky | measures
    first = _for_a_passage(own)
    further = {view.removeprefix("views."): needed_by([view], sources) - first for view in _views(own)}
    used = set().union(*further.values())
    # An example asks for its points on the plots, and should not have to fetch every tool for them.
    points = further.pop("points")
    tools, evidence = (used - points) & own.keys(), {file: measures[file] for file in sorted(used & measures.keys())}
    library = _standard_modules(sources[file] for file in (*first, *used, *sky) if file.endswith(".py"))
    folder = f"runtime/pyodide-{PYODIDE.version}/"
    parts = {
        # Every host knows the type of a .js file; not all know .mjs.
        "loader": Asset(folder + "pyodide.js", PYODIDE.file("pyodide.mjs")),
        "glue": Asset(folder + "pyodide.asm.js", PYODIDE.file("pyodide.asm.js")),
        "wasm": Asset(folder + "pyodide.asm.wasm", PYODIDE.file("pyodide.asm.wasm")),
        "wholeLibrary": Asset(folder + "python_stdlib.zip", PYODIDE.file("python_stdlib.zip")),
        "library": pack("stdlib", trimmed_library(library), optimization=2),
        "calculator": pack("calculator", {file: _lightened(file, own[file]) for file in sorted(first)}, optimization=2),
        "tools": pack("tools", {file: own[file] for file in sorted(tools)}),
        "points": pack("points", {file: own[file] for file in sorted(points)}, optimization=2),
        "sources": pack("sources", own, compiles=False),
        "sky": pack("sky", sky),
        "workbooks": pack("workbooks", _for_workbooks(own, library), optimization=2),
        "evidence": pack("evidence", evidence | _month_table()),
        "texts": _json("texts", texts(edition)),
        "headings": _json("headings", {each: edition.headings[each] for name in SYSTEMS for each in procedures(name)}),
    }
    translations = {language: _json(f"messages-{language}", each) for language, each in catalogues().items()}
    manifest: dict[str, object] = {
        name: {"path": each.address, "size": _size(each.content)} for name, each in parts.items()
    }
    manifest["needs"] = {view: [*_needs(view, files, sky)] for view, files in further.items()} | {"points": ["points"]}
    manifest["catalogues"] = {language: each.address for language, each in translations.items()}
    manifest["lock"] = {"info": json.loads(PYODIDE.file("pyodide-lock.json").read_text())["info"], "packages": {}}
    return Runtime(manifest, [*parts.values(), *translations.values(), _month_tables_licence(), _workbook_licences()])
