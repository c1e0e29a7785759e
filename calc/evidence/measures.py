"""The two kinds of measure. A module of this package lists its own as `COMPARISONS` and `SKY`."""

import csv
from collections.abc import Callable, Sequence
from math import sqrt
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

from tuibu import Almanac
from tuibu.core.days import CYCLE
from tuibu.core.steps import Link

Source: TypeAlias = Literal["months", "first days", "notices", "yuan", "ming", "xing", "other"]
"""What a comparison is with: the month tables; the histories' first days or their notices of eclipses; or the figures
of the Yuan astronomers, of the Ming bureau, of Xing Yunlu or of another."""
SkyKind: TypeAlias = Literal[
    "winter solstice",
    "sun",
    "solstice point",
    "new moon",
    "moon",
    "lunar time",
    "lunar magnitude",
    "solar time",
    "solar magnitude",
    "sunrise",
    "shadow",
    "declination",
    "dusk star",
    "conjunctions",
    "daily place",
    "stations",
    "visibility",
]


class Case(NamedTuple):
    """One outside figure beside ours. `label` names it among its fellows."""

    label: str
    agrees: bool
    expected: str
    computed: str
    margin: str
    """By how much a miss misses; for a record in the histories, its likely reason."""
    link: Link | None
    folios: tuple[str, ...] = ()
    verdict: str = ""
    """The kind of a miss, where a measure counts several: "not predicted"."""


class Comparison(NamedTuple):
    """A system against a calendar, a history or printed figures. `cases` gets an almanac of this system and variant."""

    title: str
    system: str
    variant: str | None
    reference: str
    """Where the outside figures come from, and how far they are independent of the rules."""
    cases: Callable[[Almanac], list[Case]]
    kind: Source
    years: range | None = None
    """Those of a run of months, or of records."""
    scores_emendations: bool = True
    """False for a measure that is too slow to take again for each."""

    def misses(self) -> list[str]:
        return [case.label for case in self.cases(Almanac(self.system, self.variant)) if not case.agrees]


class SkyMeasure(NamedTuple):
    """Any system against the modern sky. `errors` gives computed less true, for the samples of one year."""

    title: str
    unit: str
    method: str
    errors: Callable[[Almanac, int], list[float]]
    kind: SkyKind
    planet: str | None = None
    joint_title: str = ""
    """The title of this measure and the other planets' together."""


def rms(errors: Sequence[float]) -> float:
    return sqrt(sum(error * error for error in errors) / len(errors))


def days_between(first: str, second: str) -> int:
    """The days from one name of the cycle to another, the shorter way: negative if that is backward."""
    return (CYCLE.index(second) - CYCLE.index(first) + 30) % 60 - 30


def degrees_per_du(almanac: Almanac, year: int) -> float:
    """By the stated circuit, and not by the sum of the lodges, which a miscopied width would stretch."""
    system: Any = almanac.system_in(year)
    return 360 / float(system.sun.circuit)


def read_data(name: str) -> list[dict[str, str]]:
    """The rows of a file in `data/`."""
    with (Path(__file__).parent / "data" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
