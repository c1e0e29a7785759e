"""One line of the released interface, and what it takes to keep it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias, cast

from edition.register import files

Kind: TypeAlias = Literal[
    "module",
    "name",
    "parameters",
    "keywords",
    "fields",
    "procedure",
    "result",
    "emendation",
    "variants",
    "command",
    "flags",
    "json",
    "csv",
    "file",
    "query",
]
# Programs take these by position, so they grow only at the end.
_ORDERED: tuple[Kind, ...] = ("parameters", "command", "csv")
# A tuple that gains a field no longer unpacks.
_CLOSED: tuple[Kind, ...] = ("fields",)
# A call written earlier cannot give one of these, so a new one needs a default.
_GIVEN_BY_CALLER: tuple[Kind, ...] = ("parameters", "keywords", "command")
_FILE = "interface.tsv"


class Promise(NamedTuple):
    """Something that a program may rely on, such as the columns of a CSV. An optional item holds `=`."""

    kind: Kind
    subject: str
    items: tuple[str, ...] = ()


def _breach(released: Promise, items: tuple[str, ...]) -> str | None:
    if lost := [item for item in released.items if item not in items]:
        return f"has lost {', '.join(lost)}"
    if released.kind in _CLOSED and items != released.items:
        return f"is now {', '.join(items)}"
    if released.kind in _ORDERED and items[: len(released.items)] != released.items:
        return f"no longer begins {', '.join(released.items)}"
    required = [item for item in items if item not in released.items and "=" not in item]
    return f"now requires {', '.join(required)}" if required and released.kind in _GIVEN_BY_CALLER else None


def broken(released: Iterable[Promise], present: Iterable[Promise]) -> Iterator[str]:
    now = {(each.kind, each.subject): each.items for each in present}
    for promise in released:
        items = now.get((promise.kind, promise.subject))
        if breach := "has vanished" if items is None else _breach(promise, items):
            yield f"{promise.kind} {promise.subject} {breach}"


def registered() -> list[Promise]:
    return [Promise(cast(Kind, kind), subject, tuple(items)) for kind, subject, *items in files.rows(_FILE)]


def unregistered(present: Sequence[Promise]) -> list[Promise]:
    known = set(registered())
    return [each for each in present if each not in known]


def extend(present: Sequence[Promise]) -> None:
    files.append(_FILE, ((each.kind, each.subject, *each.items) for each in unregistered(present)))
