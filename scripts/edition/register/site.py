"""What the built site offers a program: its data files, their keys and columns, and its addresses' parameters."""

import csv
import json
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from edition.register.command import json_keys
from edition.register.promises import Promise

_DATA_FILES = ("edition.json", "downloads/*")
# A passage's parameters are those of its procedure.
_PAGES_WITH_A_QUERY = (
    "dates/index.html",
    "workbench/*/index.html",
    "apparatus/index.html",
    "search/index.html",
    "compare/index.html",
)


class _ControlNames(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.names: dict[str, None] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        name = dict(attrs).get("name")
        if name and name.startswith("reading:"):
            # An emendation's radio button is sent under its value, `off` or `on`.
            name = dict(attrs).get("value")
        if tag in ("input", "select", "textarea") and name:
            self.names[name] = None


def _matching(site: Path, *patterns: str) -> Iterator[tuple[str, Path]]:
    for pattern in patterns:
        yield from ((file.relative_to(site).as_posix(), file) for file in sorted(site.glob(pattern)))


def promises(site: Path) -> Iterator[Promise]:
    yield from (Promise("file", address) for address, _ in _matching(site, *_DATA_FILES))
    edition = json.loads((site / "edition.json").read_text(encoding="utf-8"))
    yield Promise("json", "edition.json", tuple(dict.fromkeys(json_keys(edition))))
    for address, file in _matching(site, "tables/*.csv"):
        yield Promise("csv", address, tuple(next(csv.reader(file.read_text(encoding="utf-8-sig").splitlines()))))
    for address, file in _matching(site, *_PAGES_WITH_A_QUERY):
        controls = _ControlNames()
        controls.feed(file.read_text(encoding="utf-8").partition("<article")[2])
        yield Promise("query", "/" + address.removesuffix("index.html"), tuple(controls.names))
