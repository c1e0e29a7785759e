"""Finding inputs that take a procedure down each of its branches. It needs Python 3.12, for `sys.monitoring`."""

import random
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from fractions import Fraction
from pathlib import Path
from types import CodeType

import tuibu
from tests.record.cases import Case
from tuibu import TuibuError, treatise
from tuibu.core import inputs
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.registry import Procedure, procedures
from tuibu.running import find_procedure

Branch = tuple[CodeType, int, int]
_PACKAGE = Path(tuibu.__file__).parent
_DRAWS = 600


@contextmanager
def _watching(procedure: Procedure) -> Iterator[set[Branch]]:
    """The branches taken by a procedure and its helpers. Those of the procedures that it calls are their own."""
    monitoring, taken, depth = sys.monitoring, set[Branch](), 0
    tool, events = monitoring.COVERAGE_ID, monitoring.events
    folders = (str(_PACKAGE / procedure.system), str(_PACKAGE / "shared"))
    declared = {each.function.__code__ for each in procedures(procedure.system).values()}

    def branched(code: CodeType, source: int, target: int) -> object:
        if not code.co_filename.startswith(folders):
            return monitoring.DISABLE
        if depth == 1:
            taken.add((code, source, target))
        return None

    def moved(by: int, code: CodeType) -> None:
        nonlocal depth
        depth += by if code in declared else 0

    monitoring.use_tool_id(tool, "record")
    monitoring.restart_events()
    monitoring.register_callback(tool, events.BRANCH, branched)
    for event, by in ((events.PY_START, 1), (events.PY_RETURN, -1), (events.PY_UNWIND, -1)):
        monitoring.register_callback(tool, event, lambda code, *_, by=by: moved(by, code))
    for code in declared:
        monitoring.set_local_events(tool, code, events.PY_START | events.PY_RETURN)
    monitoring.set_events(tool, events.BRANCH | events.PY_UNWIND)
    try:
        yield taken
    finally:
        monitoring.set_events(tool, events.NO_EVENTS)
        for code in declared:
            monitoring.set_local_events(tool, code, events.NO_EVENTS)
        monitoring.free_tool_id(tool)


def _drawn(field: inputs.Field, years: range, chance: random.Random) -> str:
    if field is inputs.YEAR:
        return str(chance.choice(years))
    if isinstance(field, inputs.Date):
        return field.write(jdn_from_gregorian(chance.choice(years), 1, 1) + chance.randrange(365))
    return field.write(field.at(Fraction(chance.randrange(1001), 1000)))


def _candidates(procedure: Procedure) -> Iterator[Case]:
    """Cases in the system's own years first; then in far ones, in other variants, and with a reading switched."""
    chance, source = random.Random(procedure.id), treatise(procedure.system)
    settings = [("variant", each.key) for each in source.variants[1:]]
    settings += (("off" if each.adopted else "on", key) for key, each in source.emendations.items())
    yield from (Case(procedure.id, (setting,)) for setting in settings)
    for turn in range(_DRAWS if procedure.inputs else 0):
        years = source.in_force if turn < _DRAWS // 2 else range(inputs.YEAR.low + 1, inputs.YEAR.high)
        pairs = [(each.name, _drawn(each.field, years, chance)) for each in procedure.inputs]
        if settings and turn > _DRAWS * 3 // 4:
            pairs.append(chance.choice(settings))
        yield Case(procedure.id, tuple(pairs))


def _is_general(case: Case, procedure: Procedure) -> bool:
    """Whether a case has a result, and no input that is the example's or zero, which could hide a wrong sign."""
    try:
        working = case.run()
    except TuibuError:
        return False
    free = (each for each in procedure.inputs if not isinstance(each.field, inputs.Choice))
    apart = all(working.inputs[each.name] not in (each.default, 0) for each in free)
    return apart and working.inputs != Case(case.passage).run().inputs and any(s.is_result for s in working.steps)


def further_cases(passage: str, known: Sequence[Case]) -> list[Case]:
    """A general case if the known ones lack it, and each seeded case that takes a branch that none before it took."""
    procedure, found = find_procedure(passage), []
    candidates = list(_candidates(procedure))
    if not any(_is_general(case, procedure) for case in known):
        found += next(([case] for case in candidates if _is_general(case, procedure)), [])
    with _watching(procedure) as taken:
        for case in (*known, *found):
            with suppress(TuibuError):
                case.run()
        for case in candidates:
            before = len(taken)
            with suppress(TuibuError):
                case.run()
            if len(taken) > before:
                found.append(case)
    return found
