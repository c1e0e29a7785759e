"""Python sources by their paths, and which of them a module needs."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path


def sources_of(package: str) -> dict[str, bytes]:
    """Every file of a package, data included."""
    spec = find_spec(package)
    assert spec is not None
    assert spec.origin is not None
    folder = Path(spec.origin).parent
    files = sorted(file for file in folder.rglob("*") if file.is_file() and "__pycache__" not in file.parts)
    return {file.relative_to(folder.parent).as_posix(): file.read_bytes() for file in files}


def module_of(file: str) -> str:
    return file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


@cache
def imports_in(source: bytes) -> frozenset[str]:
    """The modules that import statements name, within functions too."""
    found: set[str] = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            found.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            found.add(node.module)
    return frozenset(found)


@cache
def _candidates(source: bytes) -> frozenset[str]:
    """What may be a module: `from a import b` can name one."""
    nodes = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.ImportFrom))
    return imports_in(source) | {f"{node.module}.{alias.name}" for node in nodes for alias in node.names}


def _with_packages(module: str) -> Iterator[str]:
    while module:
        yield module
        module = module.rpartition(".")[0]


def needed_by(modules: Iterable[str], sources: Mapping[str, bytes]) -> set[str]:
    """The files among `sources` that some modules can import, their own included."""
    files = {module_of(file): file for file in sources if file.endswith(".py")}
    waiting, found = list(modules), set[str]()
    while waiting:
        for file in (files[each] for each in _with_packages(waiting.pop()) if each in files):
            if file not in found:
                found.add(file)
                waiting += _candidates(sources[file])
    return found
