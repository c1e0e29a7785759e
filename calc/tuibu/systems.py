"""The systems by name. Each part is imported when first asked for, so a question loads only what it needs."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, cast

from tuibu import moved
from tuibu.core import questions
from tuibu.core.descriptor import Descriptor, Question, Role
from tuibu.core.errors import NoRuleError, TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.core.registry import procedures
from tuibu.core.system import Treatise, is_named, read_variant

SYSTEMS = ("guantian", "daming", "shoushi")

_TOPICS: dict[Question, Message] = {
    "year": Message("months and terms"),
    "sun": Message("the Sun's place"),
    "moon": Message("the Moon's place"),
    "daylight": Message("sunrise and the shadow"),
    "eclipses": Message("eclipses"),
    "planets": Message("the planets"),
    "constants": Message("the chief constants"),
}


def unknown_system(name: object) -> TuibuError:
    cause = Message("there is no system {name}: give one of {known}", name=quoted(name), known=listed(SYSTEMS))
    return TuibuError(cause, "system")


def _module(name: str, module: str) -> Any:
    if name not in SYSTEMS:
        raise unknown_system(name)
    return import_module(f"tuibu.{name}.{module}")


def descriptor(name: str) -> Descriptor:
    return cast(Descriptor, _module(name, "descriptor").DESCRIPTOR)


def system_named(word: object) -> tuple[str, str | None] | None:
    """The system that a word names, and the variant if it names one too. None if it names no system."""
    if type(word) is str and word in SYSTEMS:
        return word, None
    for name in SYSTEMS:
        facts = descriptor(name)
        if is_named(word, (name, facts.title, facts.chinese, *facts.other_names)):
            return name, None
        for key in facts.successors:
            if is_named(word, (key, *facts.variant_names.get(key, ()))):
                return name, key
    return None


def read_system(word: object, variant: object = None) -> tuple[str, str | None]:
    """The keys of a system and its variant, from a reader's words for them: 授时历 and None, or 大統曆 alone."""
    if not (found := system_named(word)):
        raise unknown_system(word)
    if variant is None:
        return found
    name, implied = found
    facts = descriptor(name)
    key = read_variant(name, variant, {each.key: facts.variant_names.get(each.key, ()) for each in facts.variants})
    if implied not in (None, key):
        names = {"name": quoted(word), "implied": implied, "system": name, "variant": key}
        cause = Message("{name} is the variant {implied} of {system}: for {variant}, give the system {system}", **names)
        raise TuibuError(cause, "variant")
    return name, key


def treatise(name: str) -> Treatise[Any]:
    """A system's description, variants and emendations."""
    key, variant = read_system(name)
    if variant:
        # Its `system()` would be the printed text, and not what was asked for.
        names = {"name": quoted(name), "variant": variant, "system": key}
        cause = Message("{name} has no treatise of its own: give {system}, and then the variant {variant}", **names)
        raise TuibuError(cause, "system")
    return cast(Treatise[Any], _module(key, "system").TREATISE)


def _no_rule(name: str, topic: str) -> NoRuleError:
    cause = Message(
        "the {title} system has no rule for {topic}: choose another", title=descriptor(name).title, topic=topic
    )
    return NoRuleError(cause, "system")


def procedure_for(name: str, role: Role) -> Callable[..., Any]:
    """The function that plays a part in a system."""
    if role not in descriptor(name).passages:
        raise _no_rule(name, role)
    return procedures(name)[descriptor(name).passages[role]].function


@cache
def _answers(name: str, question: Question) -> Any:
    if question not in descriptor(name).questions:
        raise _no_rule(name, _TOPICS[question])
    return _module(name, f"answers.{question}")


def year_answers(name: str) -> questions.YearAnswers:
    return cast(questions.YearAnswers, _answers(name, "year"))


def sun_answers(name: str) -> questions.SunAnswers:
    return cast(questions.SunAnswers, _answers(name, "sun"))


def moon_answers(name: str) -> questions.MoonAnswers:
    return cast(questions.MoonAnswers, _answers(name, "moon"))


def daylight_answers(name: str) -> questions.DaylightAnswers:
    return cast(questions.DaylightAnswers, _answers(name, "daylight"))


def eclipse_answers(name: str) -> questions.EclipseAnswers:
    return cast(questions.EclipseAnswers, _answers(name, "eclipses"))


def planet_answers(name: str) -> questions.PlanetAnswers:
    return cast(questions.PlanetAnswers, _answers(name, "planets"))


def constant_answers(name: str) -> questions.ConstantAnswers:
    return cast(questions.ConstantAnswers, _answers(name, "constants"))


if not TYPE_CHECKING:
    __getattr__ = moved.former_names(__name__)
