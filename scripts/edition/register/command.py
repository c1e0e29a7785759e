"""What the command offers: its arguments and flags, and the keys and columns that it prints."""

import argparse
import csv
import io
import json
from collections.abc import Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

from edition.register.promises import Promise
from tuibu import cli

# For each command, questions whose answers between them have every key. FILE is a table of `_DATES`.
_DATES = ("至元十八年三月丙申", "1462-11-21", "至元十八年", "no date")
QUESTIONS = {
    "date": [[date] for date in _DATES[:-1]] + [["開禧三年十一月朔", "--system", "daming"]],
    "convert": [["FILE"]],
    "months": [["daming", "1200"]],
    "terms": [["shoushi", "1281"]],
    "eclipses": [["guantian", "1094..1102"]],
    "planets": [["daming", "1200"]],
    "day": [["daming", "1200-03-21"], ["shoushi", "1281-03-21"]],
    "run": [["guantian.1.19"], ["guantian.6.23"]],
    "working": [["guantian.1.19"], ["guantian.6.23"]],
    "constants": [["guantian"]],
    "list": [["guantian"]],
    "emendations": [["guantian"]],
}
# What these hold depends on the passage, or on which tables are in doubt.
_OPEN_KEYS = ("inputs", "result", "value", "caveats")


def json_keys(data: object, path: str = "") -> Iterator[str]:
    """The path to every key, such as `phases.greatest.jdn`."""
    if isinstance(data, list):
        for each in data:
            yield from json_keys(each, path)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield path + key
            yield from () if key in _OPEN_KEYS else json_keys(value, f"{path}{key}.")


def _printed(arguments: Sequence[str]) -> str:
    with TemporaryDirectory() as folder, redirect_stdout(io.StringIO()) as output, redirect_stderr(io.StringIO()):
        file = Path(folder, "dates.csv")
        file.write_text("\n".join(("date", *_DATES)), encoding="utf-8")
        cli.main([str(file) if each == "FILE" else each for each in arguments])
    return output.getvalue()


def _arguments(name: str, parser: argparse.ArgumentParser) -> Iterator[Promise]:
    actions = parser._actions
    positional = (each for each in actions if not each.option_strings)
    yield Promise("command", name, tuple(f"{each.metavar}{'=' * (each.nargs in ('?', '*'))}" for each in positional))
    flags = (flag + (" VALUE" if each.nargs != 0 else "") for each in actions for flag in each.option_strings)
    yield Promise("flags", name, tuple(flags))


def _output(name: str, parser: argparse.ArgumentParser) -> Iterator[Promise]:
    answers = [json.loads(_printed([name, *words, "--json"]) or "null") for words in QUESTIONS[name]]
    yield Promise("json", name, tuple(dict.fromkeys(json_keys(answers))))
    if "--csv" in parser._option_string_actions:
        table = _printed([name, *QUESTIONS[name][0], "--csv"])
        yield Promise("csv", name, tuple(next(csv.reader(io.StringIO(table)), ())))


def _caveat_keys() -> Promise:
    """From a result that rests on a conjecture."""
    answer = json.loads(_printed(["eclipses", "guantian", "1095", "--json"]))
    return Promise("json", "caveats", tuple(dict.fromkeys(json_keys(answer[0]["caveats"]))))


def promises() -> Iterator[Promise]:
    top = cli._parser("")
    yield from _arguments("tuibu", top)
    (commands,) = (each for each in top._actions if isinstance(each, argparse._SubParsersAction))
    for name, parser in commands.choices.items():
        yield from _arguments(name, parser)
        yield from _output(name, parser)
    yield _caveat_keys()
