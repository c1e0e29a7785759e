"""The commands about passages: `run`, `list` and `emendations`."""

import argparse
from collections.abc import Mapping, Sequence

from tuibu.cli.options import Commands, add_formats, add_readings
from tuibu.cli.output import print_csv, print_json, print_table
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.registry import procedures, written_inputs
from tuibu.core.steps import Link, Step, in_rows
from tuibu.plain import plain_run
from tuibu.running import find_procedure, run_with
from tuibu.systems import SYSTEMS, treatise


def _given(words: Sequence[str]) -> dict[str, str]:
    given: dict[str, str] = {}
    for word in words:
        name, equals, value = word.replace("＝", "=").partition("=")
        if not equals:
            raise TuibuError(f"{quoted(word)} is not an input: give name=value, such as year=1100")
        if name in given:
            raise TuibuError(f"{quoted(name)} is given twice: give each input once")
        given[name] = value
    return given


def _name(step: Step) -> str:
    return f"{step.name} ({step.detail})" if step.detail else step.name


def _print_steps(steps: Sequence[Step]) -> None:
    """An equals sign marks what the procedure was asked for."""
    single = [step for step in steps if step.row is None]
    print_table((), (("=" * step.is_result, step.term, _name(step), *step.written) for step in single))
    columns, rows = in_rows([step for step in steps if step.row is not None])
    if columns:
        cells = ([name, *("; ".join(each.written.text for each in cell) for cell in row)] for name, row in rows.items())
        print(end="\n" if single else "")
        print_table(
            ["", *("= " * step.is_result + step.term for step in columns)], [["", *map(_name, columns)], *cells]
        )


def _run(options: argparse.Namespace) -> None:
    procedure = find_procedure(options.id)
    system = treatise(procedure.system).system(options.variant, options.off, options.on, options.as_transmitted)
    working = run_with(procedure, system, _given(options.words))
    if options.json:
        print_json(plain_run(working))
        return
    settings = written_inputs(Link(working.id, working.inputs)) | {"variant": system.variant}
    print(f"{working.id}  {procedure.summary}")
    print("  ".join(f"{name}={value}" for name, value in settings.items() if value), end="\n\n")
    _print_steps(working.steps)
    for line in (*working.remarks, *(f"Caution ({each.passage}): {each.text}" for each in working.caveats)):
        print(line)


def _print_rows(options: argparse.Namespace, columns: Sequence[str], rows: Sequence[Mapping[str, object]]) -> None:
    if options.json:
        print_json(rows)
    elif options.csv:
        print_csv(columns, rows)
    else:
        print_table(columns, ([row[column] for column in columns] for row in rows))


def _systems(options: argparse.Namespace) -> Sequence[str]:
    return [treatise(options.system).name] if options.system else SYSTEMS


def _list(options: argparse.Namespace) -> None:
    rows = [
        {
            "id": each.id,
            "example": " ".join(f"{one.name}={one.field.write(one.default)}" for one in each.inputs),
            "summary": each.summary,
            "function": each.dotted_name,
        }
        for system in _systems(options)
        for each in procedures(system).values()
    ]
    _print_rows(options, ("id", "example", "summary"), rows)


def _emendations(options: argparse.Namespace) -> None:
    rows = [
        {"key": key, "id": each.passage, "certainty": each.certainty, "adopted": each.adopted, "summary": each.summary}
        for system in _systems(options)
        for key, each in treatise(system).emendations.items()
    ]
    _print_rows(options, ("key", "id", "certainty", "adopted", "summary"), rows)


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("run", help="run one passage's procedure, and show its steps")
    parser.add_argument("id", metavar="ID", help="a passage, such as guantian.1.18")
    parser.add_argument("words", nargs="*", default=[], metavar="name=value", help="inputs, such as year=1100")
    add_readings(parser)
    add_formats(parser, rows=False)
    parser.set_defaults(handle=_run)
    for name, summary, handle in (
        ("list", "list the procedures, with their example inputs", _list),
        ("emendations", "list the emendations that --off and --on switch", _emendations),
    ):
        parser = commands.add_parser(name, help=summary)
        parser.add_argument("system", nargs="?", metavar="SYSTEM", help=", ".join(SYSTEMS))
        add_formats(parser)
        parser.set_defaults(handle=handle)
