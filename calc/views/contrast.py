"""A result with a reader's readings or figures, set against the edition's."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tuibu import Run, TuibuError, treatise
from tuibu.core.arithmetic import decimal, exact_text
from tuibu.core.index import index, value_at
from tuibu.core.messages import Message, listed
from tuibu.core.steps import Step
from tuibu.core.system import System
from tuibu.running import find_procedure, traced
from views.markup import Html, chinese, join, mixed, tag
from views.request import Request

_TRANSMITTED, _EMENDED = Message("As transmitted"), Message("As emended")


def _with(system: System, switched: frozenset[str], figures: bool) -> System:
    source = treatise(system.name)
    off = {key for key in switched if source.emendations[key].adopted}
    own = {path: exact_text(value) for path, value in system.figures} if figures else None
    found: System = source.system(system.variant, off, switched - off, figures=own)
    return found


def editions_own(system: System) -> System:
    """The same variant as the edition reads it."""
    return _with(system, frozenset(), figures=False)


def captions(system: System) -> tuple[Message, Message]:
    """What to call the reader's result, and the edition's."""
    adopted = {treatise(system.name).emendations[key].adopted for key in system.switched}
    if system.figures or len(adopted) > 1:
        return Message("With your figure") if system.figures else Message("With your readings"), Message(
            "The edition’s"
        )
    return (_TRANSMITTED, _EMENDED) if adopted == {True} else (_EMENDED, _TRANSMITTED)


def _keyed(steps: Sequence[Step]) -> Iterator[tuple[object, Step]]:
    seen: Counter[object] = Counter()
    for step in steps:
        seen[step.term, step.row] += 1
        yield (step.term, step.row, seen[step.term, step.row]), step


def _rerun(worked: Run, system: System) -> Run | None:
    try:
        return traced(find_procedure(worked.id), system, worked.inputs)
    except TuibuError:
        return None


def _outcome(worked: Run | None) -> object:
    return worked and ([step.value for step in worked.steps], worked.remarks)


class Contrast(NamedTuple):
    edition: Run
    changed: dict[int, Step | None]
    """For the place of each step that differs, the edition's step, if it has one."""

    @staticmethod
    def of(worked: Run) -> "Contrast | None":
        """None if the readings are the edition's, or make no difference."""
        system = worked.system
        edition = _rerun(worked, editions_own(system)) if system.switched or system.figures else None
        if edition is None or _outcome(edition) == _outcome(worked):
            return None
        theirs = dict(_keyed(edition.steps))
        pairs = ((step, theirs.get(key)) for key, step in _keyed(worked.steps))
        return Contrast(edition, {at: old for at, (new, old) in enumerate(pairs) if not old or old.value != new.value})


def editions_value(system: System, old: Step | None) -> Html | None:
    """What stands under a changed step's value."""
    if old is None:
        return None
    was = Message("{reading}: {value}", reading=captions(system)[1], value=mixed(old.written.text))
    return tag("small", was, class_="was")


def _idle(worked: Run) -> Iterator[str]:
    """The readings and figures without which the steps would be the same."""
    system, read, outcome = worked.system, {each.key for each in worked.emendations}, _outcome(worked)

    def is_same(switched: frozenset[str], figures: bool) -> bool:
        return _outcome(_rerun(worked, _with(system, switched, figures))) == outcome

    yield from (key for key in sorted(system.switched) if key not in read or is_same(system.switched - {key}, True))
    if system.figures and is_same(system.switched, figures=False):
        yield Message("your figure")


def no_effect(worked: Run) -> Html | None:
    idle = [*_idle(worked)]
    return tag("p", Message("No effect here: {readings}.", readings=listed(idle)), class_="no-effect") if idle else None


def own_figures(request: Request, system: System) -> Html:
    """That results rest on a reader's figures, and which."""
    edition = _with(system, system.switched, figures=False)
    notices = []
    for path, value in system.figures:
        constant = index(system.name)[path]
        term = tag("a", chinese(constant.term), href=request.passage_url(constant.passage))
        figures = {"figure": decimal(value, 8), "edited": decimal(value_at(edition, path), 8)}
        words = Message("Your own figure, not the edition’s: {term} is {figure}, for {edited}.", term=term, **figures)
        notices.append(tag("p", words, class_="own-figure"))
    return join(notices)


def switches_in_words(system: System) -> list[Message]:
    emendations = treatise(system.name).emendations
    return [
        Message("{key} as transmitted", key=key) if emendations[key].adopted else Message("{key} as emended", key=key)
        for key in sorted(system.switched)
    ]


def readings_in_words(system: System) -> list[Message]:
    variant = [Message("variant {variant}", variant=system.variant)] if system.variant else []
    terms = (mixed(index(system.name)[path].term) for path, _ in system.figures)
    return [*variant, *switches_in_words(system), *(Message("your figure for {term}", term=term) for term in terms)]
