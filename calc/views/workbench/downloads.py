"""A result's tables as CSV files. Each carries the result's notes, so that no figure leaves its caveats."""

import json
import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from tuibu.core.csv_writer import csv_file
from views.markup import Html, tag, text_of
from views.workbench.parts import NOTHING

_SIGNED_NUMBER = re.compile(r"[+−][0-9]+(\.[0-9]+)?")


def _cell(shown: Html) -> str:
    text = text_of(shown)
    return text.replace("−", "-").lstrip("+") if _SIGNED_NUMBER.fullmatch(text) else "" if text == NOTHING else text


class Downloads:
    def __init__(self) -> None:
        self._tables: dict[str, list[list[str]]] = {}
        self.notes: list[Html] = []

    def add(self, name: str, rows: Iterable[Sequence[Html]]) -> None:
        self._tables[name] = [list(map(_cell, row)) for row in rows]

    def html(self) -> Html:
        """The files, for `downloads.js` to save. It comes last, when all the notes are known."""
        notes = " ".join(dict.fromkeys(map(text_of, self.notes)))
        files = {
            name: csv_file([*row, note] for row, note in zip_longest(rows, ("Notes", notes)[: len(rows)], fillvalue=""))
            for name, rows in self._tables.items()
        }
        return tag("span", data_files=json.dumps(files, ensure_ascii=False))
