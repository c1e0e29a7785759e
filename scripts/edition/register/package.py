"""What the Python package offers: its modules, the manual's names, the procedures and the readings."""

import inspect
import pkgutil
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import fields, is_dataclass
from functools import cached_property
from importlib import import_module
from types import ModuleType
from typing import Any

import tuibu
from edition.load import TEXT
from edition.register.promises import Promise
from tuibu.core.days import WesternDate
from tuibu.core.registry import procedures
from tuibu.core.steps import Link, Step
from tuibu.core.system import Capital, Caveat, Emendation, Variant
from tuibu.core.units import Written

_MANUAL = TEXT.parent / "manual" / "python.md"
_PACKAGES_WITH_EXPORTS = ("tuibu", "tuibu.dates")
# Programs read these from the results of the manual's functions, and do not make them.
_HANDED_OUT = (Step, Link, Written, Caveat, Emendation, Variant, Capital, WesternDate)


def _signature(name: str, function: Callable[..., Any], leaving_out: Iterable[str] = ("self",)) -> Iterator[Promise]:
    def written(parameter: inspect.Parameter) -> str:
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            return f"{'*' if parameter.kind == parameter.VAR_POSITIONAL else '**'}{parameter.name}="
        return parameter.name + ("" if parameter.default is parameter.empty else f"={parameter.default!r}")

    parameters = [each for each in inspect.signature(function).parameters.values() if each.name not in leaving_out]
    keywords = [each for each in parameters if each.kind in (each.KEYWORD_ONLY, each.VAR_KEYWORD)]
    yield Promise("parameters", name, tuple(written(each) for each in parameters if each not in keywords))
    if keywords:
        yield Promise("keywords", name, tuple(map(written, keywords)))


def _class(name: str, kind: type) -> Iterator[Promise]:
    own = [each for each in kind.__mro__ if each.__module__.partition(".")[0] == "tuibu"]
    members = {key: value for each in reversed(own) for key, value in vars(each).items() if not key.startswith("_")}
    properties = (key for key, value in members.items() if isinstance(value, property | cached_property))
    yield Promise("name", name, tuple(properties))
    if hasattr(kind, "_fields"):
        yield Promise("fields", name, kind._fields)
    yield from _signature(name, kind)
    for key, value in members.items():
        if inspect.isfunction(value) or isinstance(value, staticmethod | classmethod):
            yield from _signature(f"{name}.{key}", getattr(kind, key))


def _exports(module: ModuleType) -> Iterable[str]:
    own = (key for key, value in vars(module).items() if getattr(value, "__module__", None) == module.__name__)
    return getattr(module, "__all__", None) or [key for key in own if not key.startswith("_")]


def _named(name: str) -> Iterator[Promise]:
    thing = pkgutil.resolve_name(name)
    if isinstance(thing, ModuleType):
        for key in _exports(thing):
            yield from _named(f"{name}.{key}")
    elif inspect.isclass(thing):
        yield from _class(name, thing)
    elif inspect.isfunction(inspect.unwrap(thing)):
        yield from _signature(name, thing)
    else:
        yield Promise("name", name)


def _field_names(value: Any, path: str = "") -> Iterator[str]:
    """The fields of a result, which are the keys of its JSON. Those of a mapping are data, and are left out."""
    if hasattr(value, "_fields") or is_dataclass(value):
        for key in getattr(value, "_fields", None) or [each.name for each in fields(value)]:
            yield path + key
            yield from _field_names(getattr(value, key), f"{path}{key}.")
    elif isinstance(value, dict | list | tuple):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _field_names(each, path)


def _system(name: str) -> Iterator[Promise]:
    treatise = tuibu.treatise(name)
    yield Promise("variants", name, tuple(each.key for each in treatise.variants))
    for key, emendation in treatise.emendations.items():
        treatise.system(off=[key])
        treatise.system(on=[key])
        yield Promise("emendation", f"{name} {key}", (emendation.passage,))
    for procedure in procedures(name).values():
        function = pkgutil.resolve_name(procedure.dotted_name)
        yield Promise("procedure", procedure.id, (procedure.dotted_name,))
        yield from _signature(procedure.dotted_name, function, leaving_out=("step",))
        if keys := tuple(dict.fromkeys(_field_names(function(treatise.system())))):
            yield Promise("result", procedure.id, keys)


def _modules(released: Iterable[Promise]) -> Iterator[Promise]:
    """Today's modules, and those released ones that still import, wherever their code now is."""
    present = [each.name for each in pkgutil.walk_packages(tuibu.__path__, "tuibu.")]
    for name in dict.fromkeys((*present, *(each.subject for each in released if each.kind == "module"))):
        try:
            if not name.endswith(".__main__"):
                import_module(name)
        except ModuleNotFoundError:
            continue
        yield Promise("module", name)


def promises(released: Iterable[Promise]) -> Iterator[Promise]:
    yield from _modules(released)
    in_the_manual = re.findall(r"^::: (\S+)", _MANUAL.read_text(encoding="utf-8"), re.MULTILINE)
    for name in (*_PACKAGES_WITH_EXPORTS, *in_the_manual):
        yield from _named(name)
    for kind in _HANDED_OUT:
        attributes = (key for key in dir(kind) if not key.startswith("_") and not hasattr(tuple, key))
        yield Promise("name", f"{kind.__module__}.{kind.__name__}", tuple(attributes))
    for system in tuibu.SYSTEMS:
        yield from _system(system)
