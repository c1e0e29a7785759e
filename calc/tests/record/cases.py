"""The record's files, and how one computation is written in them."""

import json
import shlex
from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

from tuibu import SYSTEMS, Run, TuibuError, treatise
from tuibu.core.registry import procedures
from tuibu.core.steps import Step, in_rows
from tuibu.plain import plain
from tuibu.running import find_procedure, run_with

FOLDER = Path(__file__).parent / "steps"
_HEADER = """\
# A record of what the calculator gives, and no authority. scripts/record rewrites it.
# A case begins with its id and inputs, and ends with a digest of its exact values. "=" marks a result.
"""
_SETTINGS = ("variant", "off", "on")
_MOST_ROWS, _WIDTH = 30, 110


class Case(NamedTuple):
    """A passage, and its inputs and readings as an address gives them."""

    passage: str
    pairs: tuple[tuple[str, str], ...] = ()

    @staticmethod
    def read(line: str) -> "Case":
        passage, *words = shlex.split(line)
        return Case(passage, tuple((name, value) for name, _, value in (word.partition("=") for word in words)))

    def __str__(self) -> str:
        quoted = (f"{name}={shlex.quote(value) if ' ' in value else value}" for name, value in self.pairs)
        return " ".join((self.passage, *quoted))

    def run(self) -> Run:
        procedure = find_procedure(self.passage)
        variants, off, on = ([value for name, value in self.pairs if name == each] for each in _SETTINGS)
        system = treatise(procedure.system).system(next(iter(variants), None), off, on)
        return run_with(procedure, system, {name: value for name, value in self.pairs if name not in _SETTINGS})


def chapters() -> dict[str, list[str]]:
    """The ids of each chapter's procedures."""
    found: dict[str, list[str]] = {}
    for passage in (passage for system in SYSTEMS for passage in procedures(system)):
        found.setdefault(passage.rpartition(".")[0], []).append(passage)
    return found


def file_of(chapter: str) -> Path:
    return FOLDER / f"{chapter}.txt"


def recorded_cases(chapter: str) -> list[Case]:
    lines = file_of(chapter).read_text(encoding="utf-8").splitlines() if file_of(chapter).exists() else []
    return [Case.read(line) for line in lines if line.startswith(f"{chapter}.")]


def _label(step: Step) -> str:
    return f"{'=' if step.is_result else ' '} {step.term}{f' ({step.detail})' if step.detail else ''}:"


def _columns(steps: Sequence[Step]) -> Iterator[str]:
    """A long table is shown by rows at even intervals; the digest covers the rest."""
    columns, rows = in_rows(steps)
    stride = -(-len(rows) // _MOST_ROWS)
    shown = list(rows.items())[::stride]
    lines = [(f"  {len(rows)} rows:", [name for name, _ in shown])]
    for at, column in enumerate(columns):
        lines.append((_label(column), [", ".join(step.written.text for step in row[at]) for _, row in shown]))
    for label, cells in lines:
        # A cell is never cut in two, so that it can be searched for.
        text = " | ".join(cell.replace(" ", "") or "-" for cell in cells)
        yield from wrap(text, _WIDTH, initial_indent=f"{label} ", subsequent_indent="      ", break_on_hyphens=False)


def _digest(working: Run) -> str:
    steps = [(step.value, step.row, working.source_of(step)) for step in working.steps]
    return sha256(json.dumps(plain([steps, working.result])).encode()).hexdigest()[:10]


def _lines(case: Case) -> Iterator[str]:
    yield str(case)
    try:
        working = case.run()
    except TuibuError as error:
        yield f"  refused: {error}"
        return
    yield from (f"{_label(step)} {step.written.text}" for step in working.steps if step.row is None)
    if series := [step for step in working.steps if step.row is not None]:
        yield from _columns(series)
    yield from (f"  remark: {remark}" for remark in working.remarks)
    yield f"  exact: {_digest(working)}"


def written(cases: Iterable[Case]) -> str:
    """A chapter's file, as the calculator gives it now."""
    return "\n".join([_HEADER, *("\n".join(_lines(case)) + "\n" for case in cases)])
