"""The commands that put whole questions to a system: `months`, `terms`, `eclipses`, `planets` and `day`."""

import argparse
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from tuibu.almanac import Almanac, WatchedAlmanac
from tuibu.arguments import read_years
from tuibu.cli.destination import add_output
from tuibu.cli.options import Commands, add_calendar, add_formats, add_order, add_readings, readings, systems_help
from tuibu.cli.output import own_figures, print_csv, print_json, print_notes, print_table
from tuibu.cli.remarks import not_as_issued, out_of_force
from tuibu.core.arithmetic import decimal
from tuibu.core.columns import Record, dates_of, time_of
from tuibu.core.days import FIRST_YEAR, LAST_YEAR, clock, day_name, western_date
from tuibu.core.errors import TuibuError
from tuibu.core.glossary import english
from tuibu.core.hours import double_hour
from tuibu.core.messages import Message, listed
from tuibu.core.names import BODIES, PLANETS, month_name
from tuibu.core.records import ECLIPSE_PHASES
from tuibu.core.system import refusing_what_breaks
from tuibu.plain import plain, plain_caveats
from tuibu.systems import SYSTEMS, system_named, unknown_system

Row: TypeAlias = dict[str, Any]
_ANSWER = "answer"
"""Where a row keeps the record that it was made from. JSON leaves it out."""
_LONGEST_NAME = 4  # words: the Revised Daming system


def _system_and_rest(options: argparse.Namespace, wanted: str, example: str) -> tuple[str, str]:
    """The system, which may stand first or last among the words, and what the others say."""
    words = options.words if options.system is None else [options.system, *options.words]
    names = {"wanted": wanted, "example": f"tuibu {options.command} {SYSTEMS[-1]} {example}"}
    for count in range(min(len(words), _LONGEST_NAME), 0, -1):
        for name, rest in ((words[:count], words[count:]), (words[-count:], words[:-count])):
            if system_named(" ".join(name)):
                if not rest:
                    raise TuibuError(Message("{wanted} is missing: give it after the system, as in {example}", **names))
                return " ".join(name), " ".join(rest)
    others = [word for word in words if not re.search(r"[\d年]|^(?i:JDN?)$", word)]
    if others:
        raise unknown_system(others[0])
    raise TuibuError(Message("SYSTEM is missing: give one of {known}, as in {example}", known=listed(SYSTEMS), **names))


def _rows(almanac: WatchedAlmanac, years: range, ask: Callable[[Almanac, int], Sequence[Any]], keys: str) -> list[Row]:
    """The named fields of every answer, each with the variant and the caveats that lie behind them."""
    rows = [
        {key: getattr(record, key) for key in keys.split()} | {"variant": almanac.variant_in(year), _ANSWER: record}
        for year in years
        for record in ask(almanac, year)
    ]
    caveats = plain_caveats(almanac.caveats())
    return [row | {"caveats": caveats} for row in rows]


def _planet_rows(almanac: WatchedAlmanac, years: range) -> list[Row]:
    def rows_of(planet: str) -> list[Row]:
        # A watch of its own, so that one planet's doubtful table casts no doubt on another.
        keys = "planet event jdn fraction"
        return _rows(almanac.watched(), years, lambda each, year: each.planet_events(year, planet), keys)

    return sorted((row for planet in PLANETS for row in rows_of(planet)), key=lambda row: (row["jdn"], row["fraction"]))


def _day_cells(jdn: int) -> tuple[object, ...]:
    return day_name(jdn), western_date(jdn), jdn


def _moment_cells(row: Row) -> tuple[object, ...]:
    return *_day_cells(row["jdn"]), f"{clock(row['fraction'])} {double_hour(row['fraction'])}"


def _eclipse_cells(row: Row) -> tuple[object, ...]:
    times = (clock(row["phases"][name].fraction) if name in row["phases"] else "" for name in ECLIPSE_PHASES)
    seen = "yes" if row["visible"] else "no"
    return row["kind"], *_day_cells(row["phases"]["greatest"].jdn), decimal(row["magnitude"], 2), seen, *times


def _for_each_phase(*columns: str) -> list[str]:
    return [f"{phase}_{column}" for phase in ECLIPSE_PHASES for column in columns]


class Listing(NamedTuple):
    summary: str
    rows: Callable[[WatchedAlmanac, range], list[Row]]
    columns: Sequence[str]
    headings: Sequence[str]
    cells: Callable[[Row], Sequence[object]]


_LISTINGS = {
    "months": Listing(
        "the months of a year, by the rules alone",
        lambda almanac, years: _rows(almanac, years, Almanac.months, "year month leap jdn days"),
        ("year", "month", "leap", "jdn", "days"),
        ("Year", "Month", "Days", "First day", "Date", "JDN"),
        lambda row: (row["year"], month_name(row["month"], row["leap"]), row["days"], *_day_cells(row["jdn"])),
    ),
    "terms": Listing(
        "the 24 mean terms, from the solstice in the December before",
        lambda almanac, years: _rows(almanac, years, Almanac.terms, "year name jdn fraction"),
        ("year", "name", "jdn", "fraction"),
        ("Year", "Term", "", "Day", "Date", "JDN", "Time"),
        lambda row: (row["year"], row["name"], english(row["name"]), *_moment_cells(row)),
    ),
    "eclipses": Listing(
        "the predicted eclipses, unseen ones too",
        lambda almanac, years: _rows(almanac, years, Almanac.eclipses, "kind magnitude visible phases"),
        (
            "kind",
            "magnitude",
            "visible",
            *_for_each_phase("jdn", "fraction"),
        ),
        ("Kind", "Day", "Date", "JDN", "Tenths", "Visible", "Begins", "Total", "Greatest", "Until", "Ends"),
        _eclipse_cells,
    ),
    "planets": Listing(
        "the planets' conjunctions, stations, appearances and disappearances",
        _planet_rows,
        ("planet", "event", "jdn", "fraction"),
        ("Planet", "Event", "Day", "Date", "JDN", "Time"),
        lambda row: (row["planet"], row["event"].replace("_", " "), *_moment_cells(row)),
    ),
}
_MOMENT = (*dates_of(None), *time_of(None))
# The columns of CSV that stand after the variant and the caveats.
_READABLE = {
    "months": (*dates_of(None), "month_name"),
    "terms": (*_MOMENT, "english"),
    "eclipses": ("magnitude_decimal", "side", *_for_each_phase(*_MOMENT)),
    "planets": _MOMENT,
}


def _flat(row: Row) -> Record:
    """A row as CSV has it, with the caveats in one column."""
    record: Record = row[_ANSWER].as_record()
    return row | record | {"caveats": " ".join(caveat["text"] for caveat in row["caveats"])}


def _cautions(rows: Iterable[Row]) -> Iterator[str]:
    return (f"Caution ({caveat['id']}): {caveat['text']}" for row in rows for caveat in row["caveats"])


def _variants_used(almanac: Almanac, years: range) -> Iterator[str]:
    for variant in dict.fromkeys(filter(None, map(almanac.variant_in, years))):
        used = [year for year in years if almanac.variant_in(year) == variant]
        yield f"Variant: {variant}, for {used[0]}{f'..{used[-1]}' if used[1:] else ''}."


def _list(options: argparse.Namespace) -> None:
    system, text = _system_and_rest(options, "YEARS", "1281")
    almanac, years = Almanac(system, **readings(options)).watched(), read_years(text)
    options.remarks += out_of_force(almanac, years)
    with refusing_what_breaks(almanac.system_in(years[0])):
        _print_listing(options, almanac, years)


def _print_listing(options: argparse.Namespace, almanac: WatchedAlmanac, years: range) -> None:
    listing = _LISTINGS[options.command]
    rows = listing.rows(almanac, years)
    if options.command == "months":
        options.remarks += not_as_issued(almanac, rows)
    if options.json:
        print_json(plain([{key: value for key, value in row.items() if key != _ANSWER} for row in rows]))
    elif options.csv:
        print_csv((*listing.columns, "variant", "caveats", *_READABLE[options.command]), map(_flat, rows))
    else:
        print_table(listing.headings, map(listing.cells, rows))
        notes = own_figures(almanac.system_in(years[0]), almanac.reads_figures())
        print_notes((*_variants_used(almanac, years), *notes, *_cautions(rows)))


def _day(options: argparse.Namespace) -> None:
    from tuibu.dates import read_date

    system, text = _system_and_rest(options, "DATE", "1281-03-21")
    almanac = Almanac(system, **readings(options)).watched()
    jdn = read_date(text, options.calendar, order=options.order)
    with refusing_what_breaks(almanac.system_on(jdn)):
        year = almanac.year_in_force(jdn)
        options.remarks += out_of_force(almanac, range(year, year + 1))
        _print_day(options, almanac, jdn)


def _print_day(options: argparse.Namespace, almanac: WatchedAlmanac, jdn: int) -> None:
    light, variant = almanac.daylight(jdn), almanac.system_on(jdn).variant
    bodies: Row = {}
    rows: list[Row] = []
    for body in BODIES:
        watched = almanac.watched()
        place = watched.place(jdn, body)
        caveats = plain_caveats(watched.caveats())
        bodies[body] = {"lodge": place.lodge, "du": place.du, "from_solstice": place.from_solstice, "caveats": caveats}
        rows.append({"body": body, "jdn": jdn, "variant": variant, **bodies[body], **dates_of(jdn), _ANSWER: place})
    day: Row = {"jdn": jdn, "variant": variant, "sunrise": light.sunrise, "sunset": light.sunset}
    day |= {"shadow": light.shadow, "caveats": plain_caveats(almanac.caveats()), "bodies": bodies}
    if options.json:
        print_json(plain(day))
    elif options.csv:
        columns = ("jdn", "body", "lodge", "du", "from_solstice", "variant", "caveats")
        print_csv((*columns, *dates_of(None), "du_decimal", "from_solstice_decimal"), map(_flat, rows))
    else:
        print(f"{day_name(jdn)}  {western_date(jdn)}  JDN {jdn}{f'  variant {variant}' if variant else ''}")
        print(f"Sunrise {clock(light.sunrise)}, sunset {clock(light.sunset)}. Places at the midnight before:\n")
        print_table(("Body", "Lodge", "", "Du", "From solstice"), map(_place_cells, rows))
        print_notes((*own_figures(almanac.system_on(jdn), almanac.reads_figures()), *_cautions((day, *rows))))


def _place_cells(row: Row) -> tuple[object, ...]:
    return row["body"], row["lodge"], english(row["lodge"]), decimal(row["du"], 2), decimal(row["from_solstice"], 2)


def _add(commands: Commands, name: str, summary: str, wanted: str, accepted: str) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(
        name, help=summary, description=f"Print {summary}.", usage=f"%(prog)s SYSTEM {wanted} [options]"
    )
    system = parser.add_argument("system", metavar="SYSTEM", help=systems_help())
    words = parser.add_argument("words", nargs="+", default=[], metavar=wanted, help=accepted)
    # Both are needed, but argparse would blame the second for the want of either. `_system_and_rest` tells which.
    system.required = words.required = False
    add_readings(parser)
    add_formats(parser)
    add_output(parser)
    return parser


def add_commands(commands: Commands) -> None:
    years = f"1281, 至元十八年, 1281..1367 or 1094–1100: any span within {FIRST_YEAR} to {LAST_YEAR}"
    for name, listing in _LISTINGS.items():
        _add(commands, name, listing.summary, "YEARS", years).set_defaults(handle=_list)
    summary = "sunrise and the places of the Sun, Moon and planets"
    parser = _add(commands, "day", summary, "DATE", "正統十四年八月壬戌, 1449-09-01 or JDN 2250549")
    add_calendar(parser)
    add_order(parser)
    parser.set_defaults(handle=_day)
