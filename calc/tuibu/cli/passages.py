"""The commands that show a computation step by step: `run` and `working`."""

import argparse
from collections.abc import Sequence

from tuibu.cli.destination import add_output
from tuibu.cli.options import Commands, add_formats, add_readings, readings
from tuibu.cli.output import own_figures, print_csv, print_json, print_notes, print_table
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link, Step, in_rows
from tuibu.core.system import Caveat, System
from tuibu.plain import WORKSHEET_COLUMNS, plain_run, plain_worksheet
from tuibu.running import Run, find_procedure, run_with
from tuibu.systems import treatise
from tuibu.worksheet import worksheet_of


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


def _print_series(steps: Sequence[Step]) -> None:
    columns, rows = in_rows(steps)
    cells = ([name, *("; ".join(each.written.text for each in cell) for cell in row)] for name, row in rows.items())
    print_table(["", *("= " * step.is_result + step.term for step in columns)], [["", *map(_name, columns)], *cells])


def _print_run(worked: Run, in_full: bool) -> None:
    """An equals sign marks what the procedure was asked for. Steps in rows are a table, unless they come `in_full`."""
    settings = written_inputs(Link(worked.id, worked.inputs)) | {"variant": worked.system.variant}
    print(f"{worked.id}  {find_procedure(worked.id).summary}")
    print("  ".join(f"{name}={value}" for name, value in settings.items() if value), end="\n\n")
    rows, series = [], [step for step in worked.steps if step.row is not None and not in_full]
    for step, line in zip(worked.steps, worked.lines().steps, strict=True):
        if step.row is None or in_full:
            source, term = worked.source_of(step), step.term if step.row is None else f"{step.term} [{step.row}]"
            making = f"← {source.passage}" if source else f"← {line.arithmetic}" if line else ""
            rows.append(("=" * step.is_result, term, _name(step), *step.written, making))
    print_table((), rows)
    if series:
        print(end="\n" if rows else "")
        _print_series(series)
    for remark in worked.remarks:
        print(remark)


def _print_warnings(system: System, caveats: Sequence[Caveat], reads_figures: bool) -> None:
    print_notes((*own_figures(system, reads_figures), *(f"Caution ({each.passage}): {each.text}" for each in caveats)))


def _asked(options: argparse.Namespace) -> Run:
    procedure = find_procedure(options.id)
    return run_with(procedure, treatise(procedure.system).system(**readings(options)), _given(options.words))


def _run(options: argparse.Namespace) -> None:
    worked = _asked(options)
    if options.json:
        print_json(plain_run(worked))
    elif options.csv:
        print_csv(WORKSHEET_COLUMNS, worked.as_records())
    else:
        _print_run(worked, in_full=False)
        _print_warnings(worked.system, worked.caveats, worked.reads_figures())


def _working(options: argparse.Namespace) -> None:
    worksheet = worksheet_of(_asked(options))
    if options.json:
        print_json(plain_worksheet(worksheet))
    elif options.csv:
        print_csv(WORKSHEET_COLUMNS, worksheet.as_records())
    else:
        for worked in worksheet.passages:
            _print_run(worked, in_full=True)
            print()
        _print_warnings(worksheet.system, worksheet.caveats, any(each.reads_figures() for each in worksheet.passages))


def add_commands(commands: Commands) -> None:
    for name, summary, handle in (
        ("run", "run one passage's procedure, and show its steps", _run),
        ("working", "show the whole working of a passage's result, from the epoch", _working),
    ):
        parser = commands.add_parser(name, help=summary)
        parser.add_argument("id", metavar="ID", help="a passage, such as guantian.1.18")
        parser.add_argument("words", nargs="*", default=[], metavar="name=value", help="inputs, such as year=1100")
        add_readings(parser)
        add_formats(parser)
        add_output(parser)
        parser.set_defaults(handle=handle)
