"""Which constants a result rests on, found by watching what the computation reads.

So no procedure has to pass warnings along, and none can forget to.
"""

from dataclasses import is_dataclass
from types import FunctionType, MethodType
from typing import Any, Generic, cast

from tuibu.core.messages import Message
from tuibu.core.system import AnySystem, Caveat, Emendation, Treatise


def _doubt(emendation: Emendation) -> Message | None:
    if emendation.certainty == "conjecture":
        return Message("Rests on a conjecture that no witness attests: {reading}.", reading=emendation.summary)
    if emendation.certainty == "open":
        return Message("Rests on an unsettled reading: {reading}.", reading=emendation.summary)
    return None


class _Watched:
    """Stands in for constants, and notes the path of each one that is read."""

    def __init__(self, constants: object, path: str, read: set[str]) -> None:
        self._watching = constants, path, read

    def __getattr__(self, name: str) -> Any:
        constants, path, read = self._watching
        declared = getattr(type(constants), name, None)
        if isinstance(declared, property):
            return declared.__get__(self)
        if isinstance(declared, FunctionType):
            return MethodType(declared, self)
        value = getattr(constants, name)
        if is_dataclass(value):
            value = _Watched(value, f"{path}{name}.", read)
        else:
            read.add(path + name)
        setattr(self, name, value)
        return value


class Watch(Generic[AnySystem]):
    """Compute with `system`, then ask what the computation depended on."""

    def __init__(self, treatise: Treatise[AnySystem], system: AnySystem) -> None:
        self._treatise, self._switched = treatise, system.switched
        self._read: set[str] = set()
        self.system = cast(AnySystem, _Watched(system, "", self._read))

    @property
    def paths(self) -> frozenset[str]:
        """Those of the constants that were read."""
        return frozenset(self._read)

    def _was_read(self, path: str) -> bool:
        return path in self._read or any(each.startswith(path + ".") for each in self._read)

    def emendations(self) -> list[Emendation]:
        """The emendations, switched either way, whose constants were read."""
        return [each for each in self._treatise.emendations.values() if any(map(self._was_read, each.switch))]

    def caveats(self) -> list[Caveat]:
        """What a reader must know before trusting the result."""
        declared = [each for each in self._treatise.readings if isinstance(each, Caveat) and self._was_read(each.path)]
        return declared + [
            Caveat(next(iter(each.switch)), each.passage, doubt, "conjecture")
            for each in self.emendations()
            if each.adopted != (each.key in self._switched) and (doubt := _doubt(each))
        ]
