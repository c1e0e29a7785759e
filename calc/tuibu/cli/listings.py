"""The commands that list what a system has: `list`, `emendations` and `constants`."""

import argparse
from collections.abc import Mapping, Sequence

from tuibu.cli.destination import add_output
from tuibu.cli.options import Commands, add_formats, systems_help, variants_help
from tuibu.cli.output import print_csv, print_json, print_table
from tuibu.core.arithmetic import exact_text
from tuibu.core.columns import decimals
from tuibu.core.figures import bounds, settable
from tuibu.core.index import Constant, value_at
from tuibu.core.registry import procedures
from tuibu.core.system import System
from tuibu.systems import SYSTEMS, read_system, treatise


def _print_rows(options: argparse.Namespace, columns: Sequence[str], rows: Sequence[Mapping[str, object]]) -> None:
    if options.json:
        print_json(rows)
    elif options.csv:
        print_csv(columns, rows)
    else:
        print_table(columns, ([row[column] for column in columns] for row in rows))


def _systems(options: argparse.Namespace) -> Sequence[str]:
    return [read_system(options.system)[0]] if options.system else SYSTEMS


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


def _constant_row(system: System, constant: Constant) -> dict[str, object]:
    least, most = bounds(treatise(system.name), constant)
    figures = {"value": value_at(system, constant.path), "least": least, "most": most}
    return {
        "path": constant.path,
        "id": constant.passage,
        "term": constant.term,
        **{name: exact_text(figure) for name, figure in figures.items()},
        "follows": list(constant.follows.sources) if constant.follows else [],
    }


def _constants(options: argparse.Namespace) -> None:
    name, variant = read_system(options.system, options.variant)
    system, columns = treatise(name).system(variant), ["path", "id", "term", "value"]
    rows = [_constant_row(system, each) for each in settable(name)]
    if options.csv:
        rows = [row | decimals(value=value_at(system, str(row["path"]))) for row in rows]
        columns.append("value_decimal")
    _print_rows(options, columns, rows)


def add_commands(commands: Commands) -> None:
    for name, summary, handle in (
        ("list", "list the procedures, with their example inputs", _list),
        ("emendations", "list the emendations that --off and --on switch", _emendations),
    ):
        parser = commands.add_parser(name, help=summary)
        parser.add_argument("system", nargs="?", metavar="SYSTEM", help=systems_help())
        add_formats(parser)
        add_output(parser)
        parser.set_defaults(handle=handle)
    parser = commands.add_parser("constants", help="list the figures that --set can change")
    parser.add_argument("system", metavar="SYSTEM", help=systems_help())
    parser.add_argument("--variant", metavar="NAME", help=variants_help())
    add_formats(parser)
    add_output(parser)
    parser.set_defaults(handle=_constants)
