"""What a procedure uses that is not in its own body: functions, constants and earlier procedures."""

import ast
import sys
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from importlib import import_module
from numbers import Rational
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from sitegen.parts.examples import example_runs
from tuibu import treatise
from tuibu.core.provenance import Watch
from tuibu.core.registry import Procedure, procedures

# The rest of the core reports steps and reads inputs, and computes nothing.
_ARITHMETIC = tuple(f"tuibu.core.{name}" for name in ("arithmetic", "days", "hours", "lodges", "months"))


class Definition(NamedTuple):
    """A name at the top of a module, or a field as `Class.field`."""

    module: str
    name: str

    @staticmethod
    def of(procedure: Procedure) -> "Definition":
        return Definition(*procedure.dotted_name.rsplit(".", 1))


class Constant(NamedTuple):
    """A field of the system's constants, and the paths to it. Each planet has one of its own."""

    definition: Definition
    paths: tuple[str, ...]


class Uses(NamedTuple):
    code: list[Definition]
    figures: list[Definition]
    """Constants that stand by themselves in a module, and that no reading changes."""
    constants: list[Constant]
    procedures: list[Procedure]


def source_of(module: str) -> str:
    return Path(str(import_module(module).__file__)).read_text(encoding="utf-8")


def names_defined(node: ast.stmt) -> list[str]:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return [node.name]
    targets = node.targets if isinstance(node, ast.Assign) else [node.target] if isinstance(node, ast.AnnAssign) else []
    return [each.id for target in targets for each in ast.walk(target) if isinstance(each, ast.Name)]


@cache
def _top_level(module: str) -> dict[str, ast.stmt | Definition]:
    """Each name's statement, or where it was imported from."""
    found: dict[str, ast.stmt | Definition] = {}
    for node in ast.parse(source_of(module)).body:
        if isinstance(node, ast.ImportFrom) and node.module:
            found |= {each.asname or each.name: Definition(node.module, each.name) for each in node.names}
        found |= dict.fromkeys(names_defined(node), node)
    return found


def _resolved(module: str, name: str) -> Definition | None:
    """Where a name is defined, if that is in a system, in the shared arithmetic or in the core's."""
    is_plumbing = module.startswith("tuibu.core.") and module not in _ARITHMETIC
    found = _top_level(module).get(name) if module.startswith("tuibu.") and not is_plumbing else None
    if isinstance(found, Definition):
        return _resolved(*found)
    return Definition(module, name) if found else None


def _run_time_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Annotations, decorators and defaults are left out: they describe a computation and are no part of it."""
    yield node
    for field, value in ast.iter_fields(node):
        if field not in ("annotation", "returns", "decorator_list", "defaults"):
            for child in value if isinstance(value, list) else [value]:
                yield from _run_time_nodes(child) if isinstance(child, ast.AST) else ()


def _last_name(node: ast.expr) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


@cache
def _mentions(definition: Definition) -> tuple[list[Definition], set[tuple[str, str]]]:
    """The definitions that one refers to, and each attribute that it reads, with the last name of its owner."""
    module, statement = definition.module, _top_level(definition.module)[definition.name]
    assert isinstance(statement, ast.stmt)
    nodes = list(_run_time_nodes(statement))
    local = {each.id for each in nodes if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)}
    local |= {each.arg for each in nodes if isinstance(each, ast.arg)}
    found, attributes = [], set()
    for node in nodes:
        if isinstance(node, ast.Name) and node.id not in local:
            found.append(_resolved(module, node.id))
        elif isinstance(node, ast.Attribute):
            attributes.add((owner := _last_name(node.value), node.attr))
            holder = vars(sys.modules[module]).get(owner) if isinstance(node.value, ast.Name) else None
            if isinstance(holder, ModuleType) and owner not in local:
                found.append(_resolved(holder.__name__, node.attr))
    return [each for each in dict.fromkeys(found) if each], attributes


def _fields(constants: Any, path: str = "") -> Iterator[tuple[str, Definition]]:
    kind = type(constants)
    properties = (name for name, member in vars(kind).items() if isinstance(member, property))
    for name in (*(each.name for each in fields(constants)), *properties):
        if is_dataclass(value := getattr(constants, name)):
            yield from _fields(value, f"{path}{name}.")
        elif path:
            yield path + name, Definition(kind.__module__, f"{kind.__name__}.{name}")


def _constants(procedure: Procedure, attributes: set[tuple[str, str]]) -> list[Constant]:
    """Those named with their chapter, as `moon.radius`; and those reached by another name, if a run reads them.

    Its own chapter's come first.
    """
    source, read = treatise(procedure.system), set[str]()
    for working in example_runs(procedure.id):
        watch = Watch(source, working.system)
        procedure.function(watch.system, **working.inputs)
        read |= watch.paths
    names, found = {name for _, name in attributes}, dict[Definition, list[str]]()
    for path, definition in _fields(source.edited):
        *_, owner, name = path.split(".")
        if (owner, name) in attributes or (name in names and path in read):
            found.setdefault(definition, []).append(path)
    constants = [Constant(definition, tuple(paths)) for definition, paths in found.items()]
    chapter = procedure.function.__module__.rpartition(".")[2].partition("_")[0]
    return sorted(constants, key=lambda each: not each.paths[0].startswith(f"{chapter}."))


def uses_of(procedure: Procedure) -> Uses:
    """Followed through every helper, as far as the core and the procedures that it draws on. The nearest come first."""
    declared = {Definition.of(each): each for each in procedures(procedure.system).values()}
    start = Definition.of(procedure)
    reached, attributes = [start], set[tuple[str, str]]()
    for definition in reached:
        if definition == start or not (definition in declared or definition.module in _ARITHMETIC):
            mentioned, read = _mentions(definition)
            reached += (each for each in mentioned if each not in reached)
            attributes |= read
    others = [each for each in reached[1:] if each not in declared]
    is_code = {each: isinstance(_top_level(each.module)[each.name], ast.FunctionDef | ast.ClassDef) for each in others}
    return Uses(
        [each for each in others if is_code[each]],
        [each for each in others if not is_code[each] and _is_figure(each)],
        _constants(procedure, attributes),
        [declared[each] for each in reached[1:] if each in declared],
    )


def _is_figure(definition: Definition) -> bool:
    """A number or a table of numbers, as against a unit, a clause or a type."""
    value = getattr(sys.modules[definition.module], definition.name)
    while isinstance(value, tuple | list) and value and not hasattr(value, "_fields"):
        value = value[0]
    return isinstance(value, Rational)
