"""The commands `date` and `convert`."""

import argparse
from typing import Any

from tuibu.cli.destination import add_output
from tuibu.cli.options import Commands, add_calendar, add_formats, add_order, variants_help
from tuibu.cli.output import print_csv, print_json, print_table
from tuibu.core.days import clock, day_name, western_date
from tuibu.core.registry import written_inputs
from tuibu.dates import Reading, convert, explain
from tuibu.dates.options import MOST_ROWS
from tuibu.dates.readings import COLUMNS
from tuibu.systems import SYSTEMS


def _settings(options: argparse.Namespace) -> dict[str, Any]:
    return {name: getattr(options, name) for name in ("calendar", "order", "system", "variant", "as_transmitted")}


def _in_calendar(reading: Reading, calendar: Any) -> str:
    ends = (reading.jdn, reading.last_jdn) if reading.is_span else (reading.jdn,)
    return " to ".join(western_date(jdn, calendar).iso for jdn in ends)


def _print_reading(reading: Reading) -> None:
    almanac = reading.rules.almanac
    variant = almanac.variant_in(reading.chinese_year)
    span = f" to {reading.last_jdn} ({reading.last_jdn - reading.jdn + 1} days)" if reading.is_span else ""
    rows = [
        ("Chinese", f"{reading.state or ''} {reading.chinese}  (year {reading.year_name})".strip()),
        ("Julian", _in_calendar(reading, "Julian")),
        ("Gregorian", _in_calendar(reading, "Gregorian")),
        ("JDN", f"{reading.jdn}{span}"),
        ("System", f"{almanac.treatise.title} {almanac.treatise.chinese}{f' ({variant})' if variant else ''}"),
        ("Basis", reading.basis),
    ]
    rows += [("Evidence" * (not at), line) for at, line in enumerate(reading.evidence)]
    rows += [("Source", f"{each.name}: {each.citation}") for each in reading.cited]
    print_table((), rows + [("Note", note) for note in reading.notes])


def _print_reasons(reading: Reading) -> None:
    reasons, rules = explain(reading), reading.rules
    jdn, fraction = reasons.new_moon
    term, rule = reasons.mid_term, reasons.by_rules.first_day.rule
    variant = reasons.system.variant
    flags = [f"--variant {variant}"] * bool(variant) + ["--as-transmitted"] * rules.as_transmitted
    rows = [
        (
            "New moon",
            f"{day_name(jdn)} {western_date(jdn)} {clock(fraction)}, by the rules. {rule}",
        ),
        ("Mid term", f"{term.name}, {day_name(term.jdn)} {western_date(term.jdn)}" if term else "none: a leap month"),
    ]
    for at, link in enumerate(reasons.links):
        inputs = (f"{name}={value}" for name, value in written_inputs(link).items())
        rows.append(("Working" * (not at), " ".join(("tuibu run", link.passage, *inputs, *flags))))
    print()
    print_table((), rows)


def _reading_json(reading: Reading) -> dict[str, object]:
    from tuibu.plain import plain, plain_caveats

    reasons = explain(reading)
    return reading.as_json() | {"links": plain(reasons.links), "caveats": plain_caveats(reasons.caveats)}


def _date(options: argparse.Namespace) -> None:
    found = convert(" ".join(options.words), **_settings(options))
    if options.json:
        print_json([_reading_json(reading) for reading in found])
    elif options.csv:
        print_csv(COLUMNS, (dict(zip(COLUMNS, each.as_cells(), strict=True)) for each in found))
    else:
        for number, reading in enumerate(found, 1):
            if len(found) > 1:
                print("\n" * (number > 1) + f"Reading {number} of {len(found)}")
            _print_reading(reading)
            if options.why:
                _print_reasons(reading)
            # An issued day stands on the tables too; a hypothetical one stands on the rules alone.
            for caveat in explain(reading).caveats if options.why or reading.hypothetical else ():
                print(f"Caution ({caveat.passage}): {caveat.text}")


def _convert(options: argparse.Namespace) -> int:
    # Imported here, so that `tuibu date` starts without the readers of files.
    from tuibu.cli.dates_files import convert_file

    return convert_file(options, _settings(options))


def _add_shared(parser: argparse.ArgumentParser) -> None:
    add_calendar(parser, lunar=True)
    add_order(parser)
    parser.add_argument("--system", metavar="NAME", help=f"compute by one of {', '.join(SYSTEMS)}, as a hypothesis")
    parser.add_argument("--variant", metavar="NAME", help=f"with --system, {variants_help()}")
    parser.add_argument("--as-transmitted", action="store_true", help="with --system: undo every emendation")
    add_formats(parser)


def add_commands(commands: Commands) -> None:
    summary = "convert a Chinese or Western date, as it was issued"
    date = commands.add_parser("date", help=summary, description=summary)
    date.add_argument("words", nargs="+", metavar="DATE", help="正統十四年八月壬戌, 1449-09-01 or JDN 2250549")
    date.add_argument("--why", action="store_true", help="show the new moon and the passages that fix the month")
    _add_shared(date)
    add_output(date)
    date.set_defaults(handle=_date)

    summary = "convert the dates in an .xlsx workbook, or a CSV, TSV or text file"
    table = commands.add_parser("convert", help=summary, description=summary)
    table.add_argument("file", metavar="FILE", help=f"at most {MOST_ROWS:,} rows; - is standard input")
    about = "its heading, or its number from 1; join parts with +, as in era+year=2; repeat for several dates"
    table.add_argument("--column", action="append", metavar="NAME", help=about)
    table.add_argument("--carry", action="store_true", help="take a missing era, year or month from the row above")
    table.add_argument("--sheet", metavar="NAME", help="its name, or its number from 1; else the first with dates")
    table.add_argument("--encoding", metavar="NAME", help="such as gb18030, big5 or cp1252")
    table.add_argument("-o", "--output", metavar="FILE", help="write here: .xlsx, .csv, .tsv or .json, by the name")
    _add_shared(table)
    table.set_defaults(handle=_convert)
