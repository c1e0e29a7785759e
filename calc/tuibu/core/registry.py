"""The register of procedures and tables, each declared once under its passage's id."""

import pkgutil
from collections.abc import Callable
from functools import cache, lru_cache
from importlib import import_module
from typing import Any, NamedTuple, TypeVar, cast

from tuibu.core.inputs import Field
from tuibu.core.steps import Link
from tuibu.core.tables import Table

Function = TypeVar("Function", bound=Callable[..., Any])
TableFunction = TypeVar("TableFunction", bound=Callable[[Any], Table])


class Input(NamedTuple):
    name: str
    field: Field
    default: object


class Procedure(NamedTuple):
    id: str
    function: Callable[..., Any]
    inputs: tuple[Input, ...]

    @property
    def system(self) -> str:
        return self.id.split(".")[0]

    @property
    def dotted_name(self) -> str:
        return f"{self.function.__module__}.{self.function.__name__}"

    @property
    def summary(self) -> str:
        """The first paragraph of the docstring: what the procedure finds."""
        return " ".join((self.function.__doc__ or "").split("\n\n")[0].split())

    def __repr__(self) -> str:
        return f"<Procedure {self.id}: {self.dotted_name}({', '.join(each.name for each in self.inputs)})>"


_procedures: dict[str, Procedure] = {}
_by_function: dict[Callable[..., Any], Procedure] = {}
_tables: dict[str, Callable[[Any], Table]] = {}


def _inputs_of(function: Callable[..., Any]) -> tuple[Input, ...]:
    code = function.__code__
    names = code.co_varnames[1 : code.co_argcount]
    defaults = function.__defaults__ or ()
    if names[-1:] != ("step",) or len(defaults) != len(names):
        raise TypeError(f"{function.__name__} must take the system, then inputs with defaults, then step")
    return tuple(
        Input(name, function.__annotations__[name].__metadata__[-1], default)
        for name, default in zip(names[:-1], defaults, strict=False)
    )


def procedure(passage: str, *, remember: bool = False) -> Callable[[Function], Function]:
    """Register a function as the procedure of a passage. Its defaults are the passage's example.

    `remember` keeps the latest results of one that later procedures ask for again and again; they must be
    immutable. A run of the passage itself always works it afresh.
    """

    def register(function: Function) -> Function:
        if passage in _procedures:
            raise ValueError(f"{passage} already has the procedure {_procedures[passage].dotted_name}")
        offered = cast(Function, lru_cache(maxsize=64)(function)) if remember else function
        declared = Procedure(passage, function, _inputs_of(function))
        _procedures[passage] = _by_function[function] = _by_function[offered] = declared
        return offered

    return register


def table(passage: str) -> Callable[[TableFunction], TableFunction]:
    """Register a function that lays out a passage's table from a system's constants."""

    def register(function: TableFunction) -> TableFunction:
        _tables[passage] = function
        return function

    return register


def procedure_of(function: Callable[..., Any]) -> Procedure:
    return _by_function[function]


def link(function: Callable[..., Any], **inputs: object) -> Link:
    """The address of a procedure's computation with these inputs."""
    return Link(_by_function[function].id, inputs)


def passage_order(passage: str) -> tuple[int, ...]:
    return tuple(int(number) for number in passage.split(".")[1:])


@cache
def _import_chapters(system: str) -> None:
    package = import_module(f"tuibu.{system}")
    for module in pkgutil.iter_modules(package.__path__):
        if not module.ispkg:
            import_module(f"{package.__name__}.{module.name}")


@cache
def procedures(system: str) -> dict[str, Procedure]:
    """A system's procedures by passage id, in the treatise's order."""
    _import_chapters(system)
    own = (passage for passage in _procedures if passage.startswith(system + "."))
    return {passage: _procedures[passage] for passage in sorted(own, key=passage_order)}


def tables(system: str) -> dict[str, Callable[[Any], Table]]:
    _import_chapters(system)
    return {passage: function for passage, function in _tables.items() if passage.startswith(system + ".")}


def written_inputs(address: Link) -> dict[str, str]:
    """A link's inputs as a form or a command takes them."""
    fields = {each.name: each.field for each in _procedures[address.passage].inputs}
    return {name: fields[name].write(value) for name, value in address.inputs.items()}
