"""A system's constants as an immutable value, and the variants and emendations that give other such values."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Generic, Literal, NamedTuple, Self, TypeAlias, TypeVar

from tuibu.core.arithmetic import Exact
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.core.typed import spelled

Certainty: TypeAlias = Literal["certain", "likely", "conjecture", "open"]
# What a caveat doubts: a reading that is guessed, figures that no witness has, or only the last digits.
Grade: TypeAlias = Literal["conjecture", "unattested", "last digits"]
# Dotted paths to constants, each with its new value or with a function from the old value to the new.
Changes: TypeAlias = Mapping[str, object]
Figures: TypeAlias = tuple[tuple[str, Exact], ...]


@dataclass(frozen=True, eq=False, repr=False)
class System:
    """The constants of a treatise, chapter by chapter. Compared by identity, so cheap as a cache key."""

    name: str
    variant: str | None = None
    switched: frozenset[str] = frozenset()
    figures: Figures = field(default=(), kw_only=True)
    """Those that a reader has set."""
    altered: frozenset[str] = field(default=frozenset(), kw_only=True)
    """The paths at which those figures, and the ones derived from them, differ from the edition's."""

    def __repr__(self) -> str:
        switched = f", switched: {', '.join(sorted(self.switched))}" if self.switched else ""
        return f"<System {self.name}{f' ({self.variant})' if self.variant else ''}{switched}>"


class Emendation(NamedTuple):
    """A reading that changes a number or an operation, and that a reader can switch.

    The constants hold the edition's reading, and `switch` gives the other one: the transmitted
    text for an adopted emendation, the proposal for one that is not adopted.
    """

    key: str
    passage: str
    summary: str
    certainty: Certainty
    switch: Changes
    adopted: bool = True


class _CaveatFields(NamedTuple):
    path: str
    passage: str
    text: str


class Caveat(_CaveatFields):
    """A warning that goes with every result that reads the constant at `path`, or one beneath it."""

    # Beside the tuple and not in it, so that a caveat still unpacks into three.
    grade: Grade = "unattested"

    def __new__(cls, path: str, passage: str, text: str, grade: Grade = "unattested") -> Self:
        caveat = super().__new__(cls, path, passage, text)
        caveat.grade = grade
        return caveat


def distinct(caveats: Iterable[Caveat]) -> list[Caveat]:
    """The caveats, with one of each that is said of several constants."""
    return list({(each.passage, each.text): each for each in caveats}.values())


Readings: TypeAlias = tuple[Emendation | Caveat, ...]


class Variant(NamedTuple):
    key: str
    summary: str
    changes: Changes
    in_force: range | None = None


def is_named(word: object, names: Iterable[str]) -> bool:
    """Whether a reader's word is one of the names of a system or a variant, with or without 曆."""

    def stem(name: object) -> str:
        return re.sub("^the|(?<=.)(曆[法經经]?|li|system|calendar)$", "", spelled(name))

    return stem(word) in map(stem, names)


def read_variant(system: str, word: object, known: Mapping[str, Iterable[str]]) -> str:
    """The key of the variant that a reader's word names. `known` gives each key's other names."""
    if type(word) is str and word in known:
        return word
    if found := next((key for key, others in known.items() if is_named(word, (key, *others))), None):
        return found
    names = {"system": system, "variant": quoted(word), "known": listed(known)}
    if known:
        raise TuibuError(Message("{system} has no variant {variant}: give one of {known}", **names), "variant")
    raise TuibuError(Message("{system} has no variant {variant}: it has no variants, so give none", **names), "variant")


class Capital(NamedTuple):
    """Where the system's times and shadows hold. Degrees north and east, for the modern sky alone."""

    name: str
    latitude: float
    longitude: float


AnySystem = TypeVar("AnySystem", bound=System)


@dataclass(frozen=True, eq=False, repr=False)
class Treatise(Generic[AnySystem]):
    """One system in all its readings. The first variant, if there are any, is the printed text."""

    edited: AnySystem
    title: str
    chinese: str
    in_force: range
    capital: Capital
    readings: Readings
    variants: tuple[Variant, ...] = field(default=())
    variant_names: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.edited.name

    @property
    def emendations(self) -> dict[str, Emendation]:
        return {each.key: each for each in self.readings if isinstance(each, Emendation)}

    def rivals(self, key: str) -> list[str]:
        """The other proposals for the same figure as this one. Only one of them can be switched on."""
        proposals = {each.key: each.switch.keys() for each in self.emendations.values() if not each.adopted}
        return [other for other, paths in proposals.items() if other != key and paths == proposals.get(key)]

    def variant_in(self, year: int) -> str | None:
        """The variant in force in a year, or else the nearest in time."""
        spans = [(each.in_force, each.key) for each in self.variants if each.in_force]
        return min(spans, key=lambda span: max(span[0].start - year, year - span[0][-1]))[1] if spans else None

    def system(
        self,
        variant: str | None = None,
        off: Iterable[str] = (),
        on: Iterable[str] = (),
        as_transmitted: bool = False,
        figures: Mapping[str, object] | None = None,
    ) -> AnySystem:
        """The constants of a variant, with some emendations switched off or on. `as_transmitted` undoes them all.

        `figures` are a reader's own, by the paths that `tuibu constants` lists.
        """
        keys = {each.key: self.variant_names.get(each.key, ()) for each in self.variants}
        variant = None if variant is None else read_variant(self.name, variant, keys)
        off, on = self._known(off, "off"), self._known(on, "on")
        if both := off & on:
            raise TuibuError(Message("{key} is switched both on and off: choose one", key=min(both)), "on")
        if clash := min(((key, other) for key in on for other in self.rivals(key) if other in on), default=None):
            names = {"key": clash[0], "other": clash[1]}
            cause = Message("the readings {key} and {other} are rivals for one figure: switch on only one", **names)
            raise TuibuError(cause, "on")
        switched = frozenset(
            key
            for key, each in self.emendations.items()
            if (key in on or (each.adopted and not as_transmitted and key not in off)) != each.adopted
        )
        system: AnySystem = _build(self, variant or next(iter(keys), None), switched)
        if figures:
            from tuibu.core.figures import read_figures

            system = _with_figures(system, read_figures(self, figures))
        return system

    def _known(self, keys: Iterable[str], field_name: str) -> set[str]:
        wanted = {keys} if isinstance(keys, str) else set(keys or ())
        if unknown := wanted - self.emendations.keys():
            names = {"system": self.name, "key": quoted(min(unknown)), "known": listed(self.emendations)}
            raise TuibuError(Message("{system} has no emendation {key}: give {known}", **names), field_name)
        return wanted

    def __repr__(self) -> str:
        return f"<Treatise {self.title} {self.chinese}, {self.in_force.start}–{self.in_force[-1]}>"


@lru_cache(maxsize=64)
def _build(treatise: Treatise[Any], variant: str | None, switched: frozenset[str]) -> Any:
    system = replace(treatise.edited, variant=variant, switched=switched)
    changes = [each.switch for key, each in treatise.emendations.items() if key in switched]
    # A variant comes last: its own figure stands whatever the printed text had in that place.
    changes += [each.changes for each in treatise.variants if each.key == variant]
    for change in changes:
        for path, value in change.items():
            system = _changed(system, path.split("."), value)
    return system


@lru_cache(maxsize=16)
def _with_figures(edited: Any, figures: Figures) -> Any:
    from tuibu.core.figures import consequences

    system, changes = edited, consequences(edited, figures)
    for path, value in changes.items():
        system = _changed(system, path.split("."), value)
    return replace(system, figures=figures, altered=frozenset(changes))


def _changed(owner: Any, path: list[str], value: object) -> Any:
    name = path[0]
    old = owner[int(name)] if name.isdigit() else getattr(owner, name)
    new = _changed(old, path[1:], value) if path[1:] else value(old) if callable(value) else value
    if name.isdigit():
        return (*owner[: int(name)], new, *owner[int(name) + 1 :])
    return owner._replace(**{name: new}) if isinstance(owner, tuple) else replace(owner, **{name: new})  # type: ignore[attr-defined]


@contextmanager
def refusing_what_breaks(system: System) -> Iterator[None]:
    """The rules were never meant for every figure. One that breaks them is the reader's input, and not a fault here."""
    try:
        yield
    except TuibuError:
        raise
    except (ArithmeticError, LookupError, RecursionError, StopIteration, TypeError, ValueError) as error:
        if not system.figures:
            raise
        paths = listed(path for path, _ in system.figures)
        if isinstance(error, ZeroDivisionError):
            raise TuibuError(Message("with your figure for {paths} a divisor is zero", paths=paths), "set") from error
        cause = Message(
            "with your figure for {paths} the rules reach a case that they do not cover: give one nearer the text's",
            paths=paths,
        )
        raise TuibuError(cause, "set") from error
