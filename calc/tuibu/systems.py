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
from tuibu.core.system import Treatise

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


def _module(name: str, module: str) -> Any:
    if name not in SYSTEMS:
        unknown = Message("there is no system {name}: give one of {known}", name=quoted(name), known=listed(SYSTEMS))
        raise TuibuError(unknown, "system")
    return import_module(f"tuibu.{name}.{module}")


def descriptor(name: str) -> Descriptor:
    return cast(Descriptor, _module(name, "descriptor").DESCRIPTOR)


def treatise(name: str) -> Treatise[Any]:
    """A system's description, variants and emendations."""
    return cast(Treatise[Any], _module(name, "system").TREATISE)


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
