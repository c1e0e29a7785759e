"""What a view is asked, and the addresses that it links to."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple, TypeVar

from tuibu import TuibuError
from tuibu.core.arithmetic import exact_text
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link
from tuibu.core.system import System
from tuibu.systems import treatise

Value = TypeVar("Value")

_NOTHING: Mapping[str, str] = MappingProxyType({})
_UNRESERVED = frozenset(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~")


def _no_progress(done: int, total: int) -> None:
    """At build time no one is waiting."""


def query(pairs: Iterable[tuple[str, str]]) -> str:
    """Pairs as an address's query. Importing urllib for this would slow the browser's first result."""

    def escaped(text: str) -> str:
        return "".join(chr(byte) if byte in _UNRESERVED else f"%{byte:02X}" for byte in text.encode())

    return "&".join(f"{escaped(name)}={escaped(value)}" for name, value in pairs)


def chapter_path(passage: str) -> str:
    """The page that holds a passage, from the site's root."""
    system, chapter, _ = passage.split(".")
    return f"{system}/{chapter}/"


def passage_path(passage: str) -> str:
    """A passage's own page, which is its permanent address."""
    return f"p/{passage}/"


def reading_pairs(system: System) -> list[tuple[str, str]]:
    """A system's variant, its switched emendations and the reader's figures, as an address carries them."""
    emendations = treatise(system.name).emendations
    switches = [("off" if emendations[key].adopted else "on", key) for key in sorted(system.switched)]
    return ([("variant", system.variant)] if system.variant else []) + switches + figure_pairs(system)


def figure_pairs(system: System) -> list[tuple[str, str]]:
    return [("set", f"{path}:{exact_text(value)}") for path, value in system.figures]


def computation_pairs(link: Link, system: System) -> list[tuple[str, str]]:
    return [("p", link.passage), *written_inputs(link).items(), *reading_pairs(system)]


class Request(NamedTuple):
    """A form's fields, in order. `root` leads from the page to the site's root, and ends in a slash or is empty."""

    fields: Sequence[tuple[str, str]]
    root: str = ""
    progress: Callable[[int, int], None] = _no_progress
    file: bytes | None = None
    catalogue: Mapping[str, str] = _NOTHING
    """The translations of the messages. Without any, the view is in English."""
    headings: Mapping[str, str] = _NOTHING
    """The edition's Chinese heading for each passage."""
    texts: Mapping[str, Any] = _NOTHING
    """The "passages" and the Concordance's "problems", for a view that sets the text beside its results."""

    def get(self, name: str, default: str = "") -> str:
        return next((value for key, value in self.fields if key == name), default)

    def all(self, name: str) -> list[str]:
        return [value for key, value in self.fields if key == name]

    def read(self, name: str, reader: Callable[[str], Value]) -> Value:
        """A field's value. An error names the field, so that its message stands beside it."""
        try:
            return reader(self.get(name))
        except TuibuError as error:
            raise TuibuError(error.message, name) from None

    def readings(self) -> dict[str, Any]:
        """The variant, switches and figures that the fields give, as `Almanac` and `Treatise.system` take them."""
        chosen: dict[str, Any] = {"variant": self.get("variant") or None, "off": self.all("off"), "on": self.all("on")}
        if self.all("set"):
            from tuibu.core.figures import split_settings

            chosen["figures"] = split_settings(self.all("set"), ":")
        return chosen

    def passage_url(self, passage: str) -> str:
        return f"{self.root}{chapter_path(passage)}#{passage}"

    def link_url(self, link: Link, system: System) -> str:
        """The address of a live passage, filled in with a link's inputs and a system's readings."""
        return f"{self.root}{chapter_path(link.passage)}?{query(computation_pairs(link, system))}#{link.passage}"

    def working_url(self, link: Link, system: System) -> str:
        """The address of a computation's whole working."""
        return f"{self.root}working/?{query(computation_pairs(link, system))}"
