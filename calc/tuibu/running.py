"""Running one passage's procedure by its id, with its steps."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from tuibu.arguments import read_input
from tuibu.core.columns import Record
from tuibu.core.errors import InputError, TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.core.provenance import Watch
from tuibu.core.registry import Procedure, procedure_of, procedures
from tuibu.core.results import html_table
from tuibu.core.steps import Link, Step, Trace
from tuibu.core.system import Caveat, Emendation, System, distinct, refusing_what_breaks
from tuibu.systems import system_named, treatise

if TYPE_CHECKING:
    from tuibu.tracing.lines import Lines


class Run(NamedTuple):
    """A procedure's working: what went in, each step, what came out, and what that rests on."""

    id: str
    system: System
    inputs: dict[str, object]
    steps: list[Step]
    result: Any
    remarks: list[str]
    caveats: list[Caveat]
    emendations: list[Emendation]
    """Those whose constants the procedure read."""

    def source_of(self, step: Step) -> Link | None:
        """Where a step's value was worked out. A bare procedure takes this run's inputs of the same names."""
        if step.source is None or isinstance(step.source, Link):
            return step.source
        source = procedure_of(step.source)
        shared = {each.name: self.inputs[each.name] for each in source.inputs if each.name in self.inputs}
        return Link(source.id, shared)

    def step_named(self, name: str) -> Step | None:
        """The step that `term`, `term / detail` or `term / row` names."""
        term, _, detail = name.partition(" / ")
        named = [step for step in self.steps if step.term == term and detail in ("", step.detail, step.row)]
        return next((step for step in named if step.detail == detail), next(iter(named), None))

    def lines(self) -> "Lines":
        """The arithmetic of each step. Finding it takes a second, slower run, so it waits until it is asked for."""
        from tuibu.tracing.lines import lines_of

        with refusing_what_breaks(self.system):
            return lines_of(find_procedure(self.id), self.system, [*self.inputs.values()])

    def reads_figures(self) -> bool:
        """Whether it read anything that a reader's figures altered. This too takes a second run."""
        if not self.system.altered:
            return False
        watch = Watch(treatise(self.system.name), self.system)
        find_procedure(self.id).function(watch.system, **self.inputs, step=Trace())
        return watch.reads_figures()

    def as_records(self) -> list[Record]:
        """A row for each step and remark, with all that its figure rests on."""
        from tuibu.plain import step_rows

        return list(step_rows(self))

    def _repr_html_(self) -> str:
        return steps_html([self])

    def __repr__(self) -> str:
        results = "; ".join(f"{step.term} {step.written.text}" for step in self.steps if step.is_result)
        return f"<Run {self.id}: {results[:200] or ' '.join(self.remarks)}>"


def steps_html(runs: Sequence[Run]) -> str:
    """Steps as a notebook shows them, under the inputs of the last run and over the warnings."""
    rows = [row for each in runs for row in each.as_records()]
    about = {name: row[name] for row in rows[-1:] for name in ("id", "inputs", "variant", "switched", "set")}
    columns = ["id"] * (len(runs) > 1) + ["term", "name", "detail", "row", "text", "gloss", "arithmetic"]
    steps = [{name: row[name] for name in columns} | {"result": "=" if row["is_result"] else ""} for row in rows]
    cautions = (
        Message("Caution ({id}): {text}", id=each.passage, text=each.text)
        for each in distinct(caveat for each in runs for caveat in each.caveats)
    )
    return html_table([about]) + html_table(steps, cautions)


def find_procedure(passage: str) -> Procedure:
    """The procedure of a passage."""
    word, _, number = str(passage).partition(".")
    name, variant = system_named(word) or (None, None)
    if name and variant:
        names = {"name": quoted(word), "id": f"{name}.{number[:10]}", "variant": variant}
        raise TuibuError(Message("{name} has no passages of its own: give {id}, with the variant {variant}", **names))
    if name and f"{name}.{number}" in procedures(name):
        return procedures(name)[f"{name}.{number}"]
    raise TuibuError(
        Message(
            "no procedure has the id {id}: give one such as guantian.1.18; `tuibu list` has all", id=quoted(passage)
        )
    )


def read_inputs(procedure: Procedure, given: Mapping[str, object]) -> dict[str, object]:
    """Every input of a procedure, checked. Those not given keep the example's values."""
    values = {each.name: each.default for each in procedure.inputs}
    fields = {each.name: each.field for each in procedure.inputs}
    for name, value in given.items():
        if name not in fields:
            names = {"id": procedure.id, "name": quoted(name), "known": listed(fields) or Message("none")}
            raise TuibuError(Message("{id} has no input {name}: it takes {known}", **names))
        try:
            values[name] = read_input(fields[name], value)
        except TuibuError as error:
            raise InputError(error.message, name) from None
    return values


def run(
    passage: str,
    /,
    *,
    variant: str | None = None,
    off: Iterable[str] = (),
    on: Iterable[str] = (),
    as_transmitted: bool = False,
    figures: Mapping[str, object] | None = None,
    **inputs: object,
) -> Run:
    """Run a passage's procedure, by default with the printed text's variant and the example's inputs."""
    procedure = find_procedure(passage)
    return run_with(procedure, treatise(procedure.system).system(variant, off, on, as_transmitted, figures), inputs)


def run_with(procedure: Procedure, system: System, given: Mapping[str, object]) -> Run:
    """Run a procedure with a system's constants, and with inputs as a form or a command gives them."""
    return traced(procedure, system, read_inputs(procedure, given))


def traced(procedure: Procedure, system: System, values: dict[str, object]) -> Run:
    """Run a procedure with a value for each of its inputs, in order."""
    watch, trace = Watch(treatise(system.name), system), Trace()
    with refusing_what_breaks(system):
        result = procedure.function(watch.system, **values, step=trace)
        if system.figures:
            # Steps are written only when they are shown, which is too late to refuse one that cannot be.
            _ = [step.written for step in trace.steps]
    return Run(procedure.id, system, values, trace.steps, result, trace.remarks, watch.caveats(), watch.emendations())
