"""Results as plain data, in the shapes that JSON output has."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from tuibu.core.arithmetic import exact_text
from tuibu.core.columns import Record
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link, Step
from tuibu.core.system import Caveat, distinct
from tuibu.running import Run
from tuibu.worksheet import Worksheet

if TYPE_CHECKING:
    from tuibu.tracing.lines import Line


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


def _plain_step(working: Run, step: Step, line: "Line | None") -> dict[str, object]:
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
        "arithmetic": line and line.arithmetic,
        "expression": line and line.expression,
    }


def plain_run(working: Run) -> dict[str, object]:
    figures = working.system.figures
    return {
        "id": working.id,
        "inputs": plain(working.inputs),
        "variant": working.system.variant,
        "switched": sorted(working.system.switched),
        "steps": [_plain_step(working, *each) for each in zip(working.steps, working.lines().steps, strict=True)],
        "result": plain(working.result),
        "remarks": working.remarks,
        "caveats": plain_caveats(working.caveats),
        **({"set": {path: exact_text(value) for path, value in figures}} if figures else {}),
    }


def plain_worksheet(worksheet: Worksheet) -> dict[str, object]:
    return {"id": worksheet.id, "inputs": plain(worksheet.inputs), "passages": [*map(plain_run, worksheet.passages)]}


_STEP_COLUMNS = ("term", "name", "detail", "row", "clause", "arithmetic", "expression", "text", "gloss", "is_result")
WORKSHEET_COLUMNS = (
    *("id", "inputs", *_STEP_COLUMNS, "value", "source", "variant", "switched", "set", "caveats"),
    *("value_decimal", "jdn", "day_name", "julian", "gregorian", "time", "fraction_decimal", "lodge", "du_decimal"),
)


def _in_words(settings: Mapping[str, object]) -> str:
    return " ".join(f"{name}={value}" for name, value in settings.items())


def step_rows(working: Run) -> Iterator[Record]:
    """A run as CSV has it: a row for each step and remark, with all that its figure rests on."""
    common: Record = dict.fromkeys(WORKSHEET_COLUMNS) | {
        "id": working.id,
        "inputs": _in_words(written_inputs(Link(working.id, working.inputs))),
        "variant": working.system.variant,
        "switched": " ".join(sorted(working.system.switched)),
        "set": _in_words({path: exact_text(value) for path, value in working.system.figures}),
        "caveats": " ".join(caveat.text for caveat in distinct(working.caveats)),
    }
    for step, line in zip(working.steps, working.lines().steps, strict=True):
        source, row = working.source_of(step), step.as_record()
        yield (
            common
            | row
            | {
                "arithmetic": line and line.arithmetic,
                "expression": line and line.expression,
                "value": step.value if isinstance(step.value, str) or row["value_decimal"] is not None else None,
                "source": source and f"{source.passage} {_in_words(written_inputs(source))}".strip(),
            }
        )
    yield from (common | {"gloss": remark} for remark in working.remarks)
