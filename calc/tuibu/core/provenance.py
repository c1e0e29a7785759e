"""Which constants a result rests on, found by watching what the computation reads.

So no procedure has to pass warnings along, and none can forget to.
"""

from collections.abc import Callable
from dataclasses import is_dataclass
from types import FunctionType, MethodType
from typing import Any, Generic, cast

from tuibu.core.index import value_at
from tuibu.core.messages import Message
from tuibu.core.system import AnySystem, Caveat, Emendation, Treatise


def _doubt(emendation: Emendation) -> Message | None:
    if emendation.certainty == "conjecture":
        return Message("Rests on a conjecture that no witness attests: {reading}.", reading=emendation.summary)
    if emendation.certainty == "open":
        return Message("Rests on an unsettled reading: {reading}.", reading=emendation.summary)
    return None


class StandIn:
    """Stands in for a dataclass of constants. Each is passed through `convert`, with its name, when first read."""

    def __init__(self, constants: object, convert: Callable[[str, Any], Any]) -> None:
        self._standing_for = constants, convert

    def __getattr__(self, name: str) -> Any:
        constants, convert = self._standing_for
        declared = getattr(type(constants), name, None)
        if isinstance(declared, property):
            return declared.__get__(self)
        if isinstance(declared, FunctionType):
            return MethodType(declared, self)
        value = convert(name, getattr(constants, name))
        setattr(self, name, value)
        return value


def _watched(constants: object, path: str, read: set[str]) -> StandIn:
    def noted(name: str, value: object) -> object:
        if is_dataclass(value):
            return _watched(value, f"{path}{name}.", read)
        read.add(path + name)
        return value

    return StandIn(constants, noted)


class Watch(Generic[AnySystem]):
    """Compute with `system`, then ask what the computation depended on."""

    def __init__(self, treatise: Treatise[AnySystem], system: AnySystem) -> None:
        self._treatise, self._constants = treatise, system
        self._read: set[str] = set()
        self.system = cast(AnySystem, _watched(system, "", self._read))

    @property
    def paths(self) -> frozenset[str]:
        """Those of the constants that were read."""
        return frozenset(self._read)

    def _was_read(self, path: str) -> bool:
        return path in self._read or any(each.startswith(path + ".") for each in self._read)

    def emendations(self) -> list[Emendation]:
        """The emendations, switched either way, whose constants were read."""
        return [each for each in self._treatise.emendations.values() if any(map(self._was_read, each.switch))]

    def reads_figures(self) -> bool:
        """Whether anything that a reader's figures altered was read. A column counts as read whole."""
        return any(f"{path}.".startswith(f"{read}.") for path in self._constants.altered for read in self._read)

    def _stands(self, emendation: Emendation, path: str) -> bool:
        """Whether a constant has the emended reading. A reader's figure can take its place, or put it there."""
        if path not in self._constants.altered:
            return emendation.adopted != (emendation.key in self._constants.switched)
        emended = value_at(self._treatise.edited, path) if emendation.adopted else emendation.switch[path]
        return bool(value_at(self._constants, path) == emended)

    def caveats(self) -> list[Caveat]:
        """What a reader must know before trusting the result."""
        declared = [each for each in self._treatise.readings if isinstance(each, Caveat) and self._was_read(each.path)]
        return declared + [
            Caveat(next(iter(each.switch)), each.passage, doubt, "conjecture")
            for each in self.emendations()
            if (doubt := _doubt(each))
            if any(self._was_read(path) and self._stands(each, path) for path in each.switch)
        ]
