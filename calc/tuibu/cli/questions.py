"""The commands that put whole questions to a system: `months`, `terms`, `eclipses`, `planets` and `day`."""

import argparse
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from tuibu.almanac import Almanac, WatchedAlmanac
from tuibu.cli.options import Commands, add_calendar, add_formats, add_order, add_readings, readings
from tuibu.cli.output import own_figures, print_csv, print_json, print_notes, print_table
from tuibu.core.arithmetic import decimal
from tuibu.core.days import clock, day_name, western_date
from tuibu.core.glossary import english
from tuibu.core.hours import double_hour
from tuibu.core.inputs import read_years
from tuibu.core.names import BODIES, PLANETS, month_name
from tuibu.core.system import refusing_what_breaks
from tuibu.plain import plain, plain_caveats
from tuibu.systems import SYSTEMS

Row: TypeAlias = dict[str, Any]
_PHASES = ("first_contact", "totality_begins", "greatest", "totality_ends", "last_contact")


def _almanac(options: argparse.Namespace) -> WatchedAlmanac:
    return Almanac(options.system, **readings(options)).watched()


def _rows(almanac: WatchedAlmanac, years: range, ask: Callable[[Almanac, int], Sequence[Any]], keys: str) -> list[Row]:
    """The named fields of every answer, each with the variant and the caveats that lie behind them."""
    rows = [
        {key: getattr(record, key) for key in keys.split()} | {"variant": almanac.variant_in(year)}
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
    times = (clock(row["phases"][name].fraction) if name in row["phases"] else "" for name in _PHASES)
    seen = "yes" if row["visible"] else "no"
    return row["kind"], *_day_cells(row["phases"]["greatest"].jdn), decimal(row["magnitude"], 2), seen, *times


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
        ("kind", "magnitude", "visible", *(f"{phase}_{key}" for phase in _PHASES for key in ("jdn", "fraction"))),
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


def _flat(row: Row) -> Row:
    """A row as CSV has it: each phase of an eclipse in two columns, and the caveats in one."""
    phases = {f"{name}_{key}": value for name, at in row.get("phases", {}).items() for key, value in plain(at).items()}
    return row | phases | {"caveats": " ".join(caveat["text"] for caveat in row["caveats"])}


def _cautions(rows: Iterable[Row]) -> Iterator[str]:
    return (f"Caution ({caveat['id']}): {caveat['text']}" for row in rows for caveat in row["caveats"])


def _variants_used(almanac: Almanac, years: range) -> Iterator[str]:
    for variant in dict.fromkeys(filter(None, map(almanac.variant_in, years))):
        used = [year for year in years if almanac.variant_in(year) == variant]
        yield f"Variant: {variant}, for {used[0]}{f'..{used[-1]}' if used[1:] else ''}."


def _list(options: argparse.Namespace) -> None:
    almanac, years = _almanac(options), read_years(options.years)
    with refusing_what_breaks(almanac.system_in(years[0])):
        _print_listing(options, almanac, years)


def _print_listing(options: argparse.Namespace, almanac: WatchedAlmanac, years: range) -> None:
    listing = _LISTINGS[options.command]
    rows = listing.rows(almanac, years)
    if options.json:
        print_json(plain(rows))
    elif options.csv:
        print_csv((*listing.columns, "variant", "caveats"), map(_flat, rows))
    else:
        print_table(listing.headings, map(listing.cells, rows))
        notes = own_figures(almanac.system_in(years[0]), almanac.reads_figures())
        print_notes((*_variants_used(almanac, years), *notes, *_cautions(rows)))


def _day(options: argparse.Namespace) -> None:
    from tuibu.dates import read_date

    almanac, jdn = _almanac(options), read_date(" ".join(options.words), options.calendar, order=options.order)
    with refusing_what_breaks(almanac.system_on(jdn)):
        _print_day(options, almanac, jdn)


def _print_day(options: argparse.Namespace, almanac: WatchedAlmanac, jdn: int) -> None:
    light, variant = almanac.daylight(jdn), almanac.system_on(jdn).variant
    bodies = {}
    for body in BODIES:
        watched = almanac.watched()
        lodge, du, from_solstice, _ = watched.place(jdn, body)
        caveats = plain_caveats(watched.caveats())
        bodies[body] = {"lodge": lodge, "du": du, "from_solstice": from_solstice, "caveats": caveats}
    rows: list[Row] = [{"body": body, "jdn": jdn, "variant": variant, **place} for body, place in bodies.items()]
    day: Row = {"jdn": jdn, "variant": variant, "sunrise": light.sunrise, "sunset": light.sunset}
    day |= {"shadow": light.shadow, "caveats": plain_caveats(almanac.caveats()), "bodies": bodies}
    if options.json:
        print_json(plain(day))
    elif options.csv:
        print_csv(("jdn", "body", "lodge", "du", "from_solstice", "variant", "caveats"), map(_flat, rows))
    else:
        print(f"{day_name(jdn)}  {western_date(jdn)}  JDN {jdn}{f'  variant {variant}' if variant else ''}")
        print(f"Sunrise {clock(light.sunrise)}, sunset {clock(light.sunset)}. Places at the midnight before:\n")
        print_table(("Body", "Lodge", "", "Du", "From solstice"), map(_place_cells, rows))
        print_notes((*own_figures(almanac.system_on(jdn), almanac.reads_figures()), *_cautions((day, *rows))))


def _place_cells(row: Row) -> tuple[object, ...]:
    return row["body"], row["lodge"], english(row["lodge"]), decimal(row["du"], 2), decimal(row["from_solstice"], 2)


def _add(commands: Commands, name: str, summary: str) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(name, help=summary, description=f"Print {summary}.")
    parser.add_argument("system", metavar="SYSTEM", help=", ".join(SYSTEMS))
    add_readings(parser)
    add_formats(parser)
    return parser


def add_commands(commands: Commands) -> None:
    for name, listing in _LISTINGS.items():
        parser = _add(commands, name, listing.summary)
        parser.add_argument("years", metavar="YEARS", help="1281 or 1281..1367, from -3000 to 3000")
        parser.set_defaults(handle=_list)
    parser = _add(commands, "day", "sunrise and the places of the Sun, Moon and planets")
    parser.add_argument("words", nargs="+", metavar="DATE", help="正統十四年八月壬戌, 1449-09-01 or JDN 2250549")
    add_calendar(parser)
    add_order(parser)
    parser.set_defaults(handle=_day)
