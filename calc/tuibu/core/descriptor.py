"""The facts about a system that the rest of the project needs. They can be read without loading its constants."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from types import MappingProxyType, ModuleType
from typing import Literal, NamedTuple, TypeAlias, get_args

from tuibu.core.system import AnySystem, Capital, Treatise, Variant

Question: TypeAlias = Literal["year", "sun", "moon", "daylight", "eclipses", "planets", "constants"]
EVERY_QUESTION: tuple[Question, ...] = get_args(Question)
Role: TypeAlias = Literal[
    "winter solstice",
    "true phase",
    "solstice on the equator",
    "ecliptic lodges",
    "declination",
    "culminating stars",
    "eclipse watches",
]


class Descriptor(NamedTuple):
    """Each system has one, as `DESCRIPTOR` in its `descriptor.py`."""

    title: str
    chinese: str
    in_force: range
    capital: Capital
    questions: tuple[Question, ...]
    """The modules of its `answers` package, as `tuibu.core.questions` describes them."""
    passages: Mapping[Role, str]
    """The procedures that are measured against outside figures. One that is missing is not measured."""
    states: tuple[str, ...] = ()
    """Those that issued their calendars by it. Without any, the converter uses it only as a hypothesis."""
    variants: tuple[Variant, ...] = ()
    """The first is the printed text. The chapters supply the changes."""
    lodge_epoch: int | None = None
    """The year for whose solstice the text's ecliptic lodges were worked out."""
    declination_time: Fraction = Fraction(0)
    """The part of the day for which its declination holds."""
    asides: tuple[str, ...] = ("shadow", "stars", "sun_lodges")
    """How the names of those modules begin that a whole working folds away, unless its answer is one of theirs."""
    work: str = ""
    """The book that holds its treatise, as a citation of the Siku copy names it."""
    other_names: tuple[str, ...] = ()
    """What a reader may call it, beside its key, its title and its Chinese name."""
    variant_names: Mapping[str, tuple[str, ...]] = MappingProxyType({})
    """What a reader may call each variant, beside its key."""
    successors: tuple[str, ...] = ()
    """The variants that were issued under names of their own, and so can be asked for as systems."""

    def treatise(self, edited: AnySystem, chapters: Sequence[ModuleType]) -> Treatise[AnySystem]:
        """The system in all its readings. A chapter's constants come with `READINGS`, and with any `VARIANTS`."""

        def with_changes(variant: Variant) -> Variant:
            changes = (getattr(chapter, "VARIANTS", {}).get(variant.key, {}) for chapter in chapters)
            return variant._replace(changes={path: value for each in changes for path, value in each.items()})

        readings = tuple(reading for chapter in chapters for reading in chapter.READINGS)
        variants = tuple(map(with_changes, self.variants))
        facts = self.title, self.chinese, self.in_force, self.capital
        return Treatise(edited, *facts, readings, variants, self.variant_names)
