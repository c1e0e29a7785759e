"""Results as plain data, in the shapes that JSON output has."""

from dataclasses import fields, is_dataclass
from fractions import Fraction
from typing import Any

from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link, Step
from tuibu.core.system import Caveat, distinct
from tuibu.running import Run


def plain(value: Any) -> Any:
    """Records become mappings, and fractions become strings that `Fraction` reads."""
    if isinstance(value, Fraction):
        return str(value)
    if isinstance(value, Link):
        return {"id": value.passage, "inputs": written_inputs(value)}
    if hasattr(value, "_asdict"):
        return plain(value._asdict())
    if is_dataclass(value):
        return {each.name: plain(getattr(value, each.name)) for each in fields(value)}
    if isinstance(value, dict):
        return {str(key): plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple | range):
        return [plain(each) for each in value]
    return value


def plain_caveats(caveats: list[Caveat]) -> list[dict[str, str]]:
    return [{"id": each.passage, "text": each.text} for each in distinct(caveats)]


def _plain_step(working: Run, step: Step) -> dict[str, object]:
    # Counts from an epoch pass what a JSON reader's floats hold exactly, so a step's number is always a string.
    is_number = isinstance(step.value, int) and not isinstance(step.value, bool)
    return {
        "term": step.term,
        "name": step.name,
        "value": str(step.value) if is_number else plain(step.value),
        "clause": step.clause,
        "text": step.written.text,
        "gloss": step.written.gloss,
        "detail": step.detail,
        "row": step.row,
        "is_result": step.is_result,
        "source": plain(working.source_of(step)),
    }


def plain_run(working: Run) -> dict[str, object]:
    return {
        "id": working.id,
        "inputs": plain(working.inputs),
        "variant": working.system.variant,
        "switched": sorted(working.system.switched),
        "steps": [_plain_step(working, step) for step in working.steps],
        "result": plain(working.result),
        "remarks": working.remarks,
        "caveats": plain_caveats(working.caveats),
    }
