"""Arguments and flags that several commands share."""

import argparse
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NoReturn, TypeAlias

from tuibu.core.errors import TuibuError
from tuibu.systems import SYSTEMS, descriptor

if TYPE_CHECKING:
    Commands: TypeAlias = argparse._SubParsersAction[Any]
else:
    Commands = Any

_LONGEST_MESSAGE = 300


class Parser(argparse.ArgumentParser):
    """Reports a fault in one line, and takes `-719..-700` or `-719-02-22` for a value and not a flag."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)
        self._negative_number_matcher = re.compile(r"-[0-9]")

    def error(self, message: str) -> NoReturn:
        raise TuibuError(f"{' '.join(message.split())[:_LONGEST_MESSAGE]}; `{self.prog} --help` says what is accepted")

    def _print_message(self, message: str, file: Any = None) -> None:
        # argparse would pass over a failure to write the help.
        file.write(message)
        file.flush()

    def read(self, arguments: Sequence[str]) -> argparse.Namespace:
        """Parse, letting a command's `words` stand on either side of its flags."""
        options, rest = self.parse_known_args(arguments)
        if hasattr(options, "words") and not any(re.match("--?[a-z]", word) for word in rest):
            options.words += rest
        elif rest:
            self.error(f"unrecognized arguments: {' '.join(rest)}")
        return options


def add_formats(parser: argparse.ArgumentParser, rows: bool = True) -> None:
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--json", action="store_true", help="print JSON")
    if rows:
        formats.add_argument("--csv", action="store_true", help="print CSV")


def systems_help() -> str:
    return ", ".join(f"{name} {descriptor(name).chinese}" for name in SYSTEMS) + "; either name will do"


def variants_help() -> str:
    variants = {name: [each.key for each in descriptor(name).variants] for name in SYSTEMS}
    return "; ".join(f"for {name}: {', '.join(keys)}" for name, keys in variants.items() if keys)


def add_readings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--variant", metavar="NAME", help=variants_help())
    parser.add_argument("--as-transmitted", action="store_true", help="undo every emendation")
    parser.add_argument("--off", action="append", default=[], metavar="KEY", help="undo one emendation")
    parser.add_argument("--on", action="append", default=[], metavar="KEY", help="apply one that is not adopted")
    parser.add_argument(
        "--set", action="append", default=[], metavar="PATH=VALUE", help="try your own figure for a constant"
    )


def readings(options: argparse.Namespace) -> dict[str, Any]:
    """What `add_readings` read, as `Almanac` and `run` take it."""
    chosen = {name: getattr(options, name) for name in ("variant", "off", "on", "as_transmitted")}
    if options.set:
        from tuibu.core.figures import split_settings

        chosen["figures"] = split_settings(options.set, "=")
    return chosen


def add_calendar(parser: argparse.ArgumentParser, lunar: bool = False) -> None:
    """Sets `calendar` to "Julian", "Gregorian" or None; with `lunar`, also to "Chinese"."""
    group = parser.add_mutually_exclusive_group()
    for name in ("Julian", "Gregorian"):
        group.add_argument(
            f"--{name.lower()}", dest="calendar", action="store_const", const=name, help=f"a Western date is {name}"
        )
    if lunar:
        about = "1472-09-30 is a Chinese year, month and day"
        group.add_argument("--lunar", dest="calendar", action="store_const", const="Chinese", help=about)


def add_order(parser: argparse.ArgumentParser) -> None:
    """Sets `order` to "day-first", "month-first" or None."""
    group = parser.add_mutually_exclusive_group()
    for name, meaning in (("day-first", "3 April"), ("month-first", "March 4")):
        group.add_argument(f"--{name}", dest="order", action="store_const", const=name, help=f"3/4/1281 is {meaning}")
